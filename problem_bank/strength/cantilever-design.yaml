title: {en: The diameter of a cantilever, el: Διάμετρος προβόλου}
level: 1

given:
  span: {symbol: ℓ, unit: mm, range: [300, 800], step: 25}
  force: {symbol: {en: F, el: P}, unit: kN, range: [1, 8], step: 0.2}
  allowable: {symbol: {en: "σ_{b,allow}", el: "σ_{b,επ}"}, unit: N/mm^2, one_of: [80, 90, 100, 120, 140, 160]}

steps:
  moment:
    symbol: M_b
    unit: N*m
    formula: strength.cantilever_moment(force, span)
    ask: {en: "the largest bending moment, as a positive number", el: "τη μέγιστη ροπή κάμψης, ως θετικό αριθμό"}
    explain: {en: The moment is largest at the fixed end., el: Η μέγιστη ροπή εμφανίζεται στην πάκτωση.}
    mistakes:
      simple-span:
        formula: force * span / 4
        say: {en: That is the moment of a beam on two supports., el: Αυτή είναι η ροπή μιας αμφιέρειστης δοκού.}
  modulus:
    symbol: {en: "W_{b,req}", el: "W_{b,απ}"}
    unit: mm^3
    formula: strength.required_modulus(moment, allowable)
    ask: {en: the section modulus that is required, el: την απαιτούμενη ροπή αντιστάσεως}
    explain: {en: The stress may just reach the allowable one., el: Η τάση επιτρέπεται να φτάσει μόλις την επιτρεπόμενη.}
  least_diameter:
    symbol: d_min
    unit: mm
    formula: cbrt(32 * modulus / pi)
    also: [cbrt(modulus / 0.1), 2.17 * cbrt(modulus), cbrt(32 * modulus) / cbrt(pi)]
    ask: {en: "the least diameter, before rounding", el: "την ελάχιστη διάμετρο, πριν από τη στρογγυλοποίηση"}
    explain: {en: Solve $W_b = π d^3 / 32$ for the diameter., el: Λύνουμε τη σχέση $W_b = π d^3 / 32$ ως προς τη διάμετρο.}
    mistakes:
      torsion-modulus:
        formula: cbrt(16 * modulus / pi)
        say: {en: "$π d^3 / 16$ is the modulus in torsion; bending takes $π d^3 / 32$.", el: "Το $π d^3 / 16$ ισχύει στη στρέψη· στην κάμψη ισχύει το $π d^3 / 32$."}
  diameter:
    symbol: d
    unit: mm
    formula: ceil(least_diameter, 5 [mm])
    ask: {en: the diameter to be ordered, el: τη διάμετρο που θα παραγγελθεί}
    explain: {en: Round up to the next size., el: Στρογγυλοποιούμε προς τα πάνω στο επόμενο μέγεθος.}
    mistakes:
      rounded-down:
        formula: floor(least_diameter, 5 [mm])
        say: {en: A required size is always rounded up., el: Μια απαιτούμενη διάσταση στρογγυλοποιείται πάντα προς τα πάνω.}

figure: beam(support="cantilever", span=span, force=force, diameter=diameter)
solution_figure:
  - before: moment
    caption: {en: "Free-body diagram", el: "Διάγραμμα ελεύθερου σώματος"}
    drawing: beam_free_body(support="cantilever", span=span, force=force, moment=moment)
  - caption: {en: "Shear and moment diagrams", el: "Διαγράμματα τεμνουσών δυνάμεων και ροπών κάμψης"}
    drawing: beam_diagrams(support="cantilever", span=span, force=force)

text:
  en: >
    A solid round bar is fixed in a wall and projects by {{ span }}. A load {{ force }} hangs from its free end. The allowable bending
    stress is {{ allowable }}, and bars come in diameters that are multiples of 5 mm. Neglect shear and the bar's own weight. Find:
  el: >
    Συμπαγής κυκλική ράβδος είναι πακτωμένη σε τοίχο και προεξέχει κατά {{ span }}. Από το ελεύθερο άκρο της αναρτάται φορτίο {{ force }}.
    Η επιτρεπόμενη τάση κάμψης είναι {{ allowable }} και οι ράβδοι διατίθενται σε διαμέτρους πολλαπλάσιες των 5 mm.
    Αγνοήστε τη διάτμηση και το ίδιο βάρος. Να βρείτε:
