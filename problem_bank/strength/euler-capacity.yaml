title: {en: The allowable load of a tubular prop, el: Επιτρεπόμενο φορτίο σωληνωτής ράβδου κατά Euler}
level: 2

given:
  ends:
    options:
      fixed-free: {en: fixed at one end and free at the other, el: πακτωμένη στο ένα άκρο και ελεύθερη στο άλλο}
      pinned-pinned: {en: pinned at both ends, el: αρθρωμένη και στα δύο άκρα}
      fixed-pinned: {en: fixed at one end and pinned at the other, el: πακτωμένη στο ένα άκρο και αρθρωμένη στο άλλο}
      fixed-fixed: {en: fixed at both ends, el: πακτωμένη και στα δύο άκρα}
  diameter: {symbol: d_0, unit: mm, one_of: [30, 35, 40, 45, 50, 55, 60, 70]}
  bore: {symbol: d_i, unit: mm, range: [0.65 * diameter, 0.85 * diameter], step: 1}
  length: {symbol: ℓ, unit: mm, range: [35 * diameter / strength.length_factor(ends), 58 * diameter / strength.length_factor(ends)], step: 100}
  safety: {symbol: {en: S, el: V_ασφ}, one_of: [2.5, 3, 3.5, 4, 5]}
  elasticity: {symbol: E, unit: N/mm^2, value: 210000}

steps:
  factor: {like: strength/euler-check.factor}
  buckling_length:
    like: strength/euler-check.buckling_length
    ask: {en: the buckling length, el: το μήκος λυγισμού}
  inertia:
    like: strength/beam-capacity.inertia
    ask: {en: the second moment of area, el: τη ροπή αδρανείας της διατομής}
  critical_load:
    like: strength/euler-check.critical_load
    also: [(pi / buckling_length)^2 * elasticity * inertia]
    ask: {en: the critical load, el: το κρίσιμο φορτίο λυγισμού}
  force:
    symbol: {en: F_allow, el: P_επ}
    unit: kN
    formula: critical_load / safety
    ask: {en: the allowable compressive force, el: την επιτρεπόμενη θλιπτική δύναμη}
    explain: {en: The safety factor divides the critical load., el: Το κρίσιμο φορτίο διαιρείται με τον συντελεστή ασφαλείας.}
    mistakes:
      multiplied:
        formula: critical_load * safety
        say: {en: The allowable force is below the critical load., el: Η επιτρεπόμενη δύναμη είναι μικρότερη από το κρίσιμο φορτίο.}

require:
  - strength.slenderness(buckling_length, sections.tube_gyration(diameter, bore)) >= 105
  - length <= 4.5 [m]

figure: strut(ends=ends, length=length, force=force, diameter=diameter, bore=bore)
tables: [buckling_ends]

text:
  en: >
    A tubular steel prop of length {{ length }} is {{ ends }}. Its outer diameter is {{ diameter }}, its bore {{ bore }}, and its modulus of elasticity {{ elasticity }}.
    It is slender enough for Euler's formula, {{ critical_load.formula }}, and the safety factor against buckling is {{ safety }}. Find:
  el: >
    Χαλύβδινη σωληνωτή ράβδος μήκους {{ length }} είναι {{ ends }}. Έχει εξωτερική διάμετρο {{ diameter }}, εσωτερική {{ bore }} και μέτρο ελαστικότητας {{ elasticity }}.
    Είναι αρκετά λυγηρή ώστε να ισχύει ο τύπος του Euler, {{ critical_load.formula }}, και ο συντελεστής ασφαλείας έναντι λυγισμού είναι {{ safety }}. Να βρείτε:
