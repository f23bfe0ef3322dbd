title: {en: The width of a bolted tie, el: Πλάτος εφελκυόμενης λάμας με οπές}
level: 2

given:
  steel: {one_of: [St 33, St 37, St 52]}
  load_case: {one_of: [H, HZ]}
  shank: {symbol: d_1, unit: mm, one_of: [12, 16, 20, 22]}
  holes: {symbol: n, one_of: [2, 3]}
  thickness: {symbol: t, unit: mm, one_of: [6, 8, 10, 12, 14, 15], between: [0.35 * shank, 0.8 * shank]}
  strip: {hidden: yes, unit: kN, formula: 'holes * shank * thickness * strength.allowable("tension_bending", steel, load_case)', digits: 3}
  force: {symbol: {en: F, el: P}, unit: kN, range: [2.1 * strip, 3.2 * strip], step: 2}

steps:
  allowable: {like: strength/net-section.allowable}
  area:
    symbol: {en: "A_{n,req}", el: "F_{n,απ}"}
    unit: mm^2
    formula: strength.required_area(force, allowable)
    ask: {en: the net area that is required, el: το απαιτούμενο εμβαδόν της χρήσιμης διατομής}
    explain: {en: The stress may just reach the allowable one., el: Η τάση επιτρέπεται να φτάσει μόλις την επιτρεπόμενη.}
  hole:
    symbol: d
    unit: mm
    formula: shank + 1 [mm]
    exact: yes
    explain: {en: The diameter of a hole., el: Η διάμετρος της οπής.}
  least_width:
    symbol: b_min
    unit: mm
    formula: area / thickness + holes * hole
    also: [(area + holes * hole * thickness) / thickness]
    ask: {en: "the least width, before rounding", el: "το ελάχιστο πλάτος, πριν από τη στρογγυλοποίηση"}
    explain: {en: The holes are added to the width that carries the force., el: Στο πλάτος που φέρει τη δύναμη προσθέτουμε τις οπές.}
    mistakes:
      no-holes:
        formula: area / thickness
        say: {en: The holes were not added., el: Δεν προστέθηκαν οι οπές.}
      shank-for-hole:
        formula: area / thickness + holes * shank
        small: yes
        say: {en: A hole is 1 mm wider than its bolt., el: Η οπή είναι 1 mm μεγαλύτερη από τον κοχλία.}
  width:
    symbol: b
    unit: mm
    formula: ceil(least_width, 10 [mm])
    ask: {en: the width to be ordered, el: το πλάτος που θα παραγγελθεί}
    explain: {en: Round up to the next size., el: Στρογγυλοποιούμε προς τα πάνω στο επόμενο μέγεθος.}
    mistakes:
      rounded-down:
        formula: floor(least_width, 10 [mm])
        say: {en: A required size is always rounded up., el: Μια απαιτούμενη διάσταση στρογγυλοποιείται πάντα προς τα πάνω.}

require:
  - width <= 250 [mm]

figure: holed_bar(width=width, thickness=thickness, holes=holes, force=force)
tables: [allowable_stress_members]

text:
  en: >
    A flat bar of {{ steel.value }}, of thickness {{ thickness }}, must carry a tensile force {{ force }} in load case {{ load_case.value }}.
    One cross-section has {{ holes }} holes for bolts of diameter {{ shank }}; each hole is 1 mm wider than its bolt.
    Bars come in widths that are multiples of 10 mm. Find:
  el: >
    Λάμα από {{ steel.value }}, πάχους {{ thickness }}, πρέπει να φέρει εφελκυστική δύναμη {{ force }} στην περίπτωση φόρτισης {{ load_case.value }}.
    Σε μία διατομή της υπάρχουν {{ holes }} οπές για κοχλίες διαμέτρου {{ shank }}. Κάθε οπή είναι 1 mm μεγαλύτερη από τον κοχλία της.
    Οι λάμες διατίθενται σε πλάτη πολλαπλάσια των 10 mm. Να βρείτε:
