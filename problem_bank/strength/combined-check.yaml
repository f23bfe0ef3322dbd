title: {en: A shaft in bending and torsion, el: Έλεγχος ατράκτου σε κάμψη και στρέψη}
level: 2

given:
  diameter: {symbol: d, unit: mm, range: [30, 75], step: 5}
  allowable: {symbol: {en: "σ_{b,allow}", el: "σ_{b,επ}"}, unit: N/mm^2, range: [40, 80], step: 5}
  limit: {hidden: yes, unit: N*m, formula: sections.circle_modulus(diameter) * allowable, digits: 3}
  moment: {symbol: M_b, unit: N*m, range: [0.45 * limit, 1.05 * limit], step: 10}
  torque: {symbol: M_t, unit: N*m, range: [0.7 * moment, 1.6 * moment], step: 10}
  bach: {symbol: α_0, one_of: [0.6, 0.65, 0.7, 0.75, 0.8, 1]}

steps:
  modulus:
    symbol: W_b
    unit: mm^3
    formula: sections.circle_modulus(diameter)
    also: [0.1 * diameter^3, sections.circle_inertia(diameter) / (diameter / 2)]
    explain: {en: The section modulus in bending., el: Η ροπή αντιστάσεως σε κάμψη.}
    mistakes:
      torsion-modulus:
        formula: sections.circle_polar_modulus(diameter)
        say: {en: "$π d^3 / 16$ is the modulus in torsion; bending takes $π d^3 / 32$.", el: "Το $π d^3 / 16$ ισχύει στη στρέψη· στην κάμψη ισχύει το $π d^3 / 32$."}
  bending:
    like: strength/beam-check.stress
    ask: {en: the bending stress, el: την τάση κάμψης}
  polar_modulus:
    like: strength/torsion-check.modulus
    also: [0.2 * diameter^3, 2 * modulus]
  torsion:
    like: strength/torsion-check.stress
    with: {modulus: polar_modulus}
    symbol: τ
    ask: {en: the torsional stress, el: την τάση στρέψης}
  stress:
    symbol: σ_v
    unit: N/mm^2
    formula: strength.equivalent_stress(bending, torsion, bach)
    also: ["strength.equivalent_moment(moment, torque, bach) / modulus"]
    ask: {en: the equivalent stress, el: την ισοδύναμη τάση}
    explain: {en: The bending stress that alone would do the same harm., el: Η τάση κάμψης που μόνη της θα καταπονούσε εξίσου το υλικό.}
    mistakes:
      plain-sum:
        formula: bending + torsion
        say: {en: A normal and a shear stress cannot simply be added., el: Μια ορθή και μια διατμητική τάση δεν προστίθενται απλώς.}
      no-bach:
        formula: strength.equivalent_stress(bending, torsion, 1)
        say: {en: The factor $α_0$ was left out., el: Παραλείφθηκε ο συντελεστής $α_0$.}
  equivalent_moment:
    symbol: M_v
    unit: N*m
    formula: strength.equivalent_moment(moment, torque, bach)
    also: [stress * modulus]
    ask:
      en: the equivalent bending moment, which alone would give $σ_v$
      el: την ισοδύναμη ροπή κάμψης, που μόνη της θα έδινε τη $σ_v$
    explain: {en: The bending moment that alone gives the equivalent stress., el: Η ροπή κάμψης που μόνη της δίνει την ισοδύναμη τάση.}
    mistakes:
      no-three-quarters:
        formula: sqrt(moment^2 + (bach * torque)^2)
        small: yes
        say: {en: The factor 0.75 was left out., el: "Παραλείφθηκε ο συντελεστής 0,75."}
  holds:
    like: strength/net-section.holds
    ask: {en: whether the shaft is adequate, el: αν η άτρακτος επαρκεί}

require:
  - 0.03 <= abs(stress / allowable - 1) <= 0.5

figure: round_shaft(diameter=diameter, torque=torque, moment=moment)

text:
  en: >
    A section of a solid shaft, of diameter {{ diameter }}, carries a bending moment {{ moment }} and a torque {{ torque }}. The allowable bending
    stress is {{ allowable }} and Bach's factor is {{ bach }}.


    Use {{ stress.formula }}. Find:
  el: >
    Μια διατομή συμπαγούς ατράκτου, διαμέτρου {{ diameter }}, δέχεται ροπή κάμψης {{ moment }} και ροπή στρέψης {{ torque }}. Η επιτρεπόμενη τάση
    κάμψης είναι {{ allowable }} και ο συντελεστής Bach {{ bach }}.


    Χρησιμοποιήστε τη σχέση {{ stress.formula }}. Να βρείτε:
