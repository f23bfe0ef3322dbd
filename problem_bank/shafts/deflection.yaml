title: {en: Deflection and slope of a shaft, el: Βέλος κάμψης και κλίση ατράκτου}
level: 2

given:
  diameter: {symbol: d, unit: mm, range: [30, 70], step: 5}
  span: {symbol: ℓ, unit: mm, range: [8 * diameter, 14 * diameter], step: 20}
  position: {symbol: a, unit: mm, range: [0.25 * span, 0.42 * span], step: 10}
  elasticity: {symbol: E, unit: N/mm^2, value: 210000}
  allowable: {symbol: {en: f_allow, el: f_επ}, unit: mm, formula: span / 3000, step: 0.01}
  limit:
    hidden: yes
    unit: kN
    formula: 3 * allowable * elasticity * sections.circle_inertia(diameter) * span / (position * (span - position))^2
    digits: 3
  force: {symbol: F, unit: kN, range: [0.65 * limit, 1.35 * limit], step: 0.1}

steps:
  inertia:
    symbol: I
    unit: mm^4
    formula: sections.circle_inertia(diameter)
    also: [0.05 * diameter^4]
    ask: {en: the second moment of area, el: τη ροπή αδρανείας της διατομής}
    explain: {en: Of a solid round section in bending., el: Για συμπαγή κυκλική διατομή σε κάμψη.}
    mistakes:
      polar:
        formula: pi * diameter^4 / 32
        say: {en: "$π d^4 / 32$ is for torsion; bending takes $π d^4 / 64$.", el: "Το $π d^4 / 32$ ισχύει στη στρέψη· στην κάμψη ισχύει το $π d^4 / 64$."}
  deflection:
    symbol: f
    unit: mm
    formula: stiffness.deflection(force, position, span, elasticity, inertia)
    cap: 6
    ask: {en: the deflection under the gear, el: το βέλος κάμψης στη θέση του τροχού}
    explain: {en: A simply supported beam with one load., el: Αμφιέρειστη δοκός με ένα συγκεντρωμένο φορτίο.}
    mistakes:
      midspan:
        formula: stiffness.midspan_deflection(force, span, elasticity, inertia)
        say: {en: The load is not in the middle of the span., el: Το φορτίο δεν βρίσκεται στο μέσο του ανοίγματος.}
  slope:
    symbol: α_A
    unit: rad
    formula: stiffness.slope(force, position, span, elasticity, inertia)
    cap: 6
    ask: {en: the magnitude of the slope at bearing A, el: το μέτρο της γωνίας κλίσης στο έδρανο A}
    explain: {en: The slope is larger at the bearing nearer the load., el: Η κλίση είναι μεγαλύτερη στο έδρανο που είναι πιο κοντά στο φορτίο.}
    mistakes:
      far-bearing:
        formula: stiffness.slope(force, span - position, span, elasticity, inertia)
        say: {en: This is the slope at bearing B., el: Αυτή είναι η κλίση στο έδρανο B.}
  holds:
    formula: deflection <= allowable
    ask: {en: whether the shaft is adequate in stiffness, el: αν η άτρακτος επαρκεί σε δυσκαμψία}
    explain: {en: Compare with the allowable deflection., el: Συγκρίνουμε με το επιτρεπόμενο βέλος.}

require:
  - position < span
  - abs(deflection / allowable - 1) >= 0.04

figure: shaft_on_bearings(span=span, position=position, force=force, body=diameter)

text:
  en: >
    A solid shaft of diameter {{ diameter }}, with {{ elasticity }}, is simply supported in bearings A and B, {{ span }} apart. A gear at
    {{ position }} from A loads it with the transverse force {{ force }}. Take the diameter as constant, and leave out all weights. The
    deflection under the gear may not exceed {{ allowable }}. That deflection and the slope at A are:


    - {{ deflection.formula }}

    - {{ slope.formula }}


    Find:
  el: >
    Συμπαγής άτρακτος διαμέτρου {{ diameter }}, με {{ elasticity }}, στηρίζεται απλά στα έδρανα A και B, που απέχουν {{ span }}. Οδοντωτός τροχός
    σε απόσταση {{ position }} από το A τη φορτίζει με εγκάρσια δύναμη {{ force }}. Θεωρήστε τη διάμετρο σταθερή και αγνοήστε τα βάρη. Το βέλος
    κάμψης στη θέση του τροχού δεν πρέπει να ξεπερνά το {{ allowable }}. Το βέλος αυτό και η κλίση στο A είναι:


    - {{ deflection.formula }}

    - {{ slope.formula }}


    Να βρείτε:
