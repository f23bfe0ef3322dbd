title: {en: A tie rod from its fracture stress, el: Διάμετρος εφελκυόμενης ράβδου από την τάση θραύσης}
level: 1
units: daN-cm
convention: kp=daN

given:
  force: {symbol: F, unit: daN, range: [1000, 12000], step: 100}
  fracture: {symbol: {en: σ_B, el: σ_θρ}, unit: daN/cm^2, one_of: [3700, 4200, 5000, 6000, 7000]}
  safety: {symbol: {en: S, el: V_ασφ}, one_of: [2, 2.5, 3, 3.5, 4, 5]}

steps:
  allowable:
    symbol: {en: σ_allow, el: σ_επ}
    unit: daN/cm^2
    formula: strength.allowable_from_limit(fracture, safety)
    ask: {en: the allowable stress, el: την επιτρεπόμενη τάση}
    explain: {en: The safety factor divides the fracture stress., el: Η τάση θραύσης διαιρείται με τον συντελεστή ασφαλείας.}
    mistakes:
      multiplied:
        formula: fracture * safety
        say: {en: The allowable stress is below the fracture stress., el: Η επιτρεπόμενη τάση είναι μικρότερη από την τάση θραύσης.}
  area:
    symbol: A
    unit: cm^2
    formula: strength.required_area(force, allowable)
    also: [force * safety / fracture]
    ask: {en: the area that is required, el: το απαιτούμενο εμβαδόν της διατομής}
    explain: {en: The stress may just reach the allowable one., el: Η τάση επιτρέπεται να φτάσει μόλις την επιτρεπόμενη.}
    mistakes:
      no-safety:
        formula: strength.required_area(force, fracture)
        say: {en: "A part is sized with the allowable stress, not the fracture stress.", el: Η διατομή υπολογίζεται με την επιτρεπόμενη τάση και όχι με την τάση θραύσης.}
  least_diameter:
    symbol: d_min
    unit: mm
    formula: sections.circle_diameter(area)
    also: [2 * sqrt(area / pi), 1.13 * sqrt(area)]
    ask: {en: "the least diameter, before rounding", el: "την ελάχιστη διάμετρο, πριν από τη στρογγυλοποίηση"}
    explain: {en: Solve the area of a circle for its diameter., el: Λύνουμε το εμβαδόν του κύκλου ως προς τη διάμετρο.}
    mistakes:
      radius:
        formula: sqrt(area / pi)
        say: {en: This is the radius., el: Αυτή είναι η ακτίνα.}
  diameter:
    symbol: d
    unit: mm
    formula: ceil(least_diameter, 2 [mm])
    ask: {en: the diameter to be ordered, el: τη διάμετρο που θα παραγγελθεί}
    explain: {en: Round up to the next size., el: Στρογγυλοποιούμε προς τα πάνω στο επόμενο μέγεθος.}
    mistakes:
      rounded-down:
        formula: floor(least_diameter, 2 [mm])
        say: {en: A required size is always rounded up., el: Μια απαιτούμενη διάσταση στρογγυλοποιείται πάντα προς τα πάνω.}

figure: tie_bar(force=force, diameter=diameter)

text:
  en: >
    A solid round rod must carry a tensile force {{ force }}. Its steel has a fracture stress {{ fracture }}, and the safety factor
    against fracture is {{ safety }}. Rods come in diameters that are multiples of 2 mm. Find:
  el: >
    Συμπαγής κυκλική ράβδος πρέπει να φέρει εφελκυστική δύναμη {{ force }}. Ο χάλυβάς της έχει τάση θραύσης {{ fracture }} και ο συντελεστής
    ασφαλείας έναντι θραύσης είναι {{ safety }}. Οι ράβδοι διατίθενται σε διαμέτρους πολλαπλάσιες των 2 mm. Να βρείτε:
