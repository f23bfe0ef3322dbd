title: {en: Power of a hollow shaft, el: Ισχύς κοίλης ατράκτου}
level: 2

given:
  diameter: {symbol: d_0, unit: mm, range: [50, 120], step: 5}
  bore: {symbol: d_i, unit: mm, range: [0.45 * diameter, 0.72 * diameter], step: 5}
  length: {symbol: ℓ, unit: mm, range: [1000, 3000], step: 250}
  speed: {symbol: n, unit: rpm, one_of: [120, 150, 200, 250, 300, 400, 500, 600]}
  angle: {symbol: {en: φ_allow, el: φ_επ}, unit: deg, one_of: [1, 1.5, 2]}
  allowable: {symbol: {en: τ_allow, el: τ_επ}, unit: N/mm^2, range: [30, 60], step: 5}
  shear_modulus: {symbol: G, unit: N/mm^2, one_of: [80000, 81000]}

steps:
  polar_inertia:
    symbol: I_p
    unit: mm^4
    formula: pi * (diameter^4 - bore^4) / 32
    also: [0.1 * (diameter^4 - bore^4)]
    ask: {en: the polar moment of area, el: την πολική ροπή αδρανείας}
    explain: {en: The full circle less the bore., el: Ο πλήρης κύκλος μείον την οπή.}
    mistakes:
      bending-inertia:
        formula: sections.tube_inertia(diameter, bore)
        say: {en: The polar moment is twice the one for bending., el: Η πολική ροπή αδρανείας είναι διπλάσια από εκείνη της κάμψης.}
  for_strength:
    symbol: M_τ
    unit: N*m
    formula: 2 * polar_inertia * allowable / diameter
    ask: {en: the torque that the stress allows, el: τη ροπή που επιτρέπει η αντοχή}
    explain: {en: The stress is largest at the outer surface., el: Η τάση είναι μέγιστη στην εξωτερική επιφάνεια.}
    mistakes:
      diameter-as-radius:
        formula: polar_inertia * allowable / diameter
        say: {en: "Divide by the outer radius, not the diameter.", el: "Διαιρούμε με την εξωτερική ακτίνα, όχι με τη διάμετρο."}
  for_twist:
    symbol: M_φ
    unit: N*m
    formula: stiffness.torque_for_twist(angle, length, shear_modulus, polar_inertia)
    ask: {en: the torque that the twist allows, el: τη ροπή που επιτρέπει η γωνία στρέψης}
    explain: {en: The factor $π / 180$ turns degrees into radians., el: Ο παράγοντας $π / 180$ μετατρέπει τις μοίρες σε ακτίνια.}
  torque:
    symbol: M_t
    unit: N*m
    formula: min(for_strength, for_twist)
    explain: {en: The smaller torque meets both conditions., el: Η μικρότερη ροπή ικανοποιεί και τις δύο συνθήκες.}
    mistakes:
      larger-torque:
        formula: max(for_strength, for_twist)
        say: {en: The smaller of the two torques decides., el: Καθοριστική είναι η μικρότερη από τις δύο ροπές.}
  power:
    symbol: P
    unit: kW
    formula: drives.power(torque, speed)
    also: [2 * pi * speed * torque]
    ask: {en: the largest power, el: τη μέγιστη ισχύ}
    explain: {en: The torque times the angular speed., el: Η ροπή επί τη γωνιακή ταχύτητα.}

figure: round_shaft(diameter=diameter, bore=bore, length=length, power=power, speed=speed)

text:
  en: >
    A hollow shaft has the outside diameter {{ diameter }}, the bore {{ bore }} and the length {{ length }}. It turns at {{ speed }}, in torsion
    alone. The shear stress may not exceed {{ allowable }}, nor the twist between its ends {{ angle }}. The shear modulus is
    {{ shear_modulus }}. Find:
  el: >
    Κοίλη άτρακτος έχει εξωτερική διάμετρο {{ diameter }}, εσωτερική διάμετρο {{ bore }} και μήκος {{ length }}. Στρέφεται με {{ speed }} και
    καταπονείται μόνο σε στρέψη. Η διατμητική τάση δεν πρέπει να ξεπερνά την τιμή {{ allowable }}, ούτε η γωνία στρέψης μεταξύ των άκρων την
    τιμή {{ angle }}. Το μέτρο διάτμησης είναι {{ shear_modulus }}. Να βρείτε:
