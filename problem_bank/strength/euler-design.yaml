title: {en: Sizing a round strut by Euler's formula, el: Διάμετρος θλιβόμενης ράβδου κατά Euler}
level: 2

given:
  ends:
    options:
      fixed-free: {en: fixed at one end and free at the other, el: πακτωμένη στο ένα άκρο και ελεύθερη στο άλλο}
      pinned-pinned: {en: pinned at both ends, el: αρθρωμένη και στα δύο άκρα}
      fixed-pinned: {en: fixed at one end and pinned at the other, el: πακτωμένη στο ένα άκρο και αρθρωμένη στο άλλο}
      fixed-fixed: {en: fixed at both ends, el: πακτωμένη και στα δύο άκρα}
  length: {symbol: ℓ, unit: mm, range: ["1000 [mm] / strength.length_factor(ends)", "2000 [mm] / strength.length_factor(ends)"], step: 50}
  force: {symbol: {en: F, el: P}, unit: kN, range: [5, 50], step: 1}
  safety: {symbol: {en: S, el: V_ασφ}, one_of: [2.5, 3, 3.5, 4, 5]}
  elasticity: {symbol: E, unit: N/mm^2, value: 210000}

steps:
  factor: {like: strength/euler-check.factor}
  buckling_length:
    like: strength/euler-check.buckling_length
    ask: {en: the buckling length, el: το μήκος λυγισμού}
  inertia:
    symbol: {en: I_req, el: I_απ}
    unit: mm^4
    formula: strength.euler_inertia(safety * force, buckling_length, elasticity)
    ask: {en: the second moment of area that is required, el: την απαιτούμενη ροπή αδρανείας}
    explain: {en: The critical load must be the force times the safety factor., el: Το κρίσιμο φορτίο πρέπει να είναι η δύναμη επί τον συντελεστή ασφαλείας.}
    mistakes:
      no-safety:
        formula: strength.euler_inertia(force, buckling_length, elasticity)
        say: {en: The safety factor was left out., el: Παραλείφθηκε ο συντελεστής ασφαλείας.}
  least_diameter:
    symbol: d_min
    unit: mm
    formula: sections.circle_diameter_for_inertia(inertia)
    also: [(inertia / 0.05)^(1 / 4), sqrt(sqrt(64 * inertia / pi)), sqrt(sqrt(20 * inertia))]
    ask: {en: "the least diameter, before rounding", el: "την ελάχιστη διάμετρο, πριν από τη στρογγυλοποίηση"}
    explain: {en: Solve $I = π d^4 / 64$ for the diameter., el: Λύνουμε τη σχέση $I = π d^4 / 64$ ως προς τη διάμετρο.}
    mistakes:
      polar:
        formula: sections.circle_diameter_for_inertia(inertia / 2)
        say: {en: "$π d^4 / 32$ is the polar moment; buckling takes $π d^4 / 64$.", el: "Το $π d^4 / 32$ είναι η πολική ροπή αδρανείας· στον λυγισμό ισχύει το $π d^4 / 64$."}
  diameter:
    like: strength/cantilever-design.diameter
    ask: {en: the diameter to be ordered, el: τη διάμετρο που θα παραγγελθεί}
  gyration:
    symbol: i
    unit: mm
    formula: sections.circle_gyration(diameter)
    also:
      - sections.gyration(sections.circle_inertia(diameter), sections.circle_area(diameter))
      - sections.gyration(0.05 * diameter^4, sections.circle_area(diameter))
    explain: {en: The radius of gyration of a circle., el: Η ακτίνα αδρανείας του κύκλου.}
    mistakes:
      radius:
        formula: diameter / 2
        say: {en: A circle's radius of gyration is a quarter of its diameter., el: Η ακτίνα αδρανείας του κύκλου είναι το ένα τέταρτο της διαμέτρου του.}
  slenderness:
    like: strength/euler-check.slenderness
    also: []
    ask: {en: the slenderness with that diameter, el: τον βαθμό λυγηρότητας με αυτή τη διάμετρο}
    explain: {en: Euler's formula holds for St 37 from $λ = 105$., el: Για St 37 ο τύπος του Euler ισχύει από $λ = 105$ και πάνω.}

require:
  - 105 <= slenderness <= 250

figure: strut(ends=ends, length=length, force=force, diameter=diameter)
tables: [buckling_ends]

text:
  en: >
    A solid round strut of St 37, of length {{ length }} and modulus of elasticity {{ elasticity }}, is {{ ends }}. It must carry a compressive force {{ force }}
    with a safety factor {{ safety }} against Euler buckling. Bars come in diameters that are multiples of 5 mm. Find:
  el: >
    Συμπαγής κυκλική ράβδος από St 37, μήκους {{ length }} και μέτρου ελαστικότητας {{ elasticity }}, είναι {{ ends }}. Πρέπει να φέρει θλιπτική δύναμη {{ force }}
    με συντελεστή ασφαλείας {{ safety }} έναντι λυγισμού κατά Euler. Οι ράβδοι διατίθενται σε διαμέτρους πολλαπλάσιες των 5 mm. Να βρείτε:
