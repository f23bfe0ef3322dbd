title: {en: Angle of twist of a shaft, el: Γωνία στρέψης ατράκτου}
level: 1

given:
  diameter: {symbol: d, unit: mm, range: [30, 80], step: 5}
  length: {symbol: ℓ, unit: mm, range: [1200, 4000], step: 100}
  speed: {symbol: n, unit: rpm, one_of: [150, 200, 250, 300, 400, 500, 600, 720, 960]}
  shear_modulus: {symbol: G, unit: N/mm^2, one_of: [80000, 81000]}
  allowable: {symbol: {en: θ_allow, el: θ_επ}, unit: deg/m, one_of: [0.25, 0.3, 0.4, 0.5]}
  limit:
    hidden: yes
    unit: kW
    formula: drives.power(stiffness.torque_for_twist(allowable * length, length, shear_modulus, pi * diameter^4 / 32), speed)
    digits: 3
  power: {symbol: P, unit: kW, range: [0.65 * limit, 1.35 * limit], step: 0.1}

steps:
  torque: {like: strength/torsion-check.torque, ask: {en: the torque, el: τη ροπή στρέψης}}
  polar_inertia:
    symbol: I_p
    unit: mm^4
    formula: pi * diameter^4 / 32
    also: [0.1 * diameter^4]
    ask: {en: the polar moment of area, el: την πολική ροπή αδρανείας}
    explain: {en: Of a solid round section., el: Για συμπαγή κυκλική διατομή.}
    mistakes:
      bending-inertia:
        formula: sections.circle_inertia(diameter)
        say: {en: "$π d^4 / 64$ is for bending; torsion takes $π d^4 / 32$.", el: "Το $π d^4 / 64$ ισχύει στην κάμψη· στη στρέψη ισχύει το $π d^4 / 32$."}
  angle:
    symbol: φ
    unit: deg
    formula: stiffness.twist(torque, length, shear_modulus, polar_inertia)
    ask: {en: the angle of twist between the ends, el: τη γωνία στρέψης μεταξύ των άκρων}
    explain: {en: The factor $180 / π$ turns radians into degrees., el: Ο παράγοντας $180 / π$ μετατρέπει τα ακτίνια σε μοίρες.}
  per_length:
    symbol: θ
    unit: deg/m
    formula: angle / length
    ask: {en: the twist per metre, el: τη γωνία στρέψης ανά μέτρο}
    explain: {en: The twist grows evenly along the shaft., el: Η γωνία αυξάνεται ομοιόμορφα κατά μήκος της ατράκτου.}
  holds:
    formula: per_length <= allowable
    ask: {en: whether the shaft is adequate in stiffness, el: αν η άτρακτος επαρκεί σε δυστρεψία}
    explain: {en: Compare with the allowable twist., el: Συγκρίνουμε με την επιτρεπόμενη γωνία.}

require:
  - abs(per_length / allowable - 1) >= 0.04

figure: round_shaft(diameter=diameter, length=length, torque=torque, power=power, speed=speed)

text:
  en: >
    A solid shaft of diameter {{ diameter }} and length {{ length }} transmits {{ power }} at {{ speed }}. The shear modulus is
    {{ shear_modulus }}, and the allowable twist is {{ allowable }}. Find:
  el: >
    Συμπαγής άτρακτος διαμέτρου {{ diameter }} και μήκους {{ length }} μεταφέρει ισχύ {{ power }} με {{ speed }}. Το μέτρο διάτμησης είναι
    {{ shear_modulus }} και η επιτρεπόμενη γωνία στρέψης ανά μονάδα μήκους {{ allowable }}. Να βρείτε:
