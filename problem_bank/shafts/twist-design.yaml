title: {en: Diameter for strength and for twist, el: Διάμετρος από την αντοχή και από τη γωνία στρέψης}
level: 2

given:
  power: {symbol: P, unit: kW, range: [10, 150], step: 2}
  speed: {symbol: n, unit: rpm, one_of: [120, 150, 200, 250, 300, 400, 500, 600, 720]}
  length: {symbol: ℓ, unit: mm, range: [1000, 3000], step: 250}
  angle: {symbol: {en: φ_allow, el: φ_επ}, unit: deg, one_of: [1, 1.5, 2]}
  allowable: {symbol: {en: τ_allow, el: τ_επ}, unit: N/mm^2, range: [25, 60], step: 5}
  shear_modulus: {symbol: G, unit: N/mm^2, one_of: [80000, 81000]}

steps:
  torque: {like: strength/torsion-check.torque, ask: {en: the torque, el: τη ροπή στρέψης}}
  for_strength:
    symbol: d_τ
    unit: mm
    formula: strength.torsion_diameter(torque, allowable)
    also: [cbrt(torque / (0.2 * allowable)), "shafts.diameter_for_torque(torque, allowable)"]
    ask: {en: the diameter that the stress requires, el: τη διάμετρο που απαιτεί η αντοχή}
    explain: {en: The shear stress reaches its allowable value., el: Η διατμητική τάση φτάνει την επιτρεπόμενη τιμή της.}
    mistakes:
      bending-modulus:
        formula: strength.bending_diameter(torque, allowable)
        say: {en: This takes the section modulus for bending., el: Χρησιμοποιήθηκε η ροπή αντιστάσεως σε κάμψη.}
  polar_inertia:
    symbol: I_p
    unit: mm^4
    formula: stiffness.polar_inertia_for_twist(torque, length, shear_modulus, angle)
    explain: {en: The twist reaches its allowable value., el: Η γωνία στρέψης φτάνει την επιτρεπόμενη τιμή της.}
    mistakes:
      degrees:
        formula: stiffness.polar_inertia_for_twist(torque, length, shear_modulus, angle) / 57.296
        say: {en: The angle must be turned into radians., el: Η γωνία πρέπει να μετατραπεί σε ακτίνια.}
  for_twist:
    symbol: d_φ
    unit: mm
    formula: (32 * polar_inertia / pi)^(1 / 4)
    also: [(polar_inertia / 0.1)^(1 / 4)]
    ask: {en: the diameter that the twist requires, el: τη διάμετρο που απαιτεί η γωνία στρέψης}
    explain: {en: From $I_p = π d^4 / 32$., el: Από τη σχέση $I_p = π d^4 / 32$.}
  diameter:
    symbol: d
    unit: mm
    formula: ceil(max(for_strength, for_twist), 5 [mm])
    ask: {en: the diameter to be chosen, el: τη διάμετρο που επιλέγεται}
    explain: {en: The larger diameter meets both conditions., el: Η μεγαλύτερη διάμετρος ικανοποιεί και τις δύο συνθήκες.}

figure: round_shaft(diameter=diameter, length=length, torque=torque, power=power, speed=speed)

text:
  en: >
    A solid shaft of length {{ length }} is to transmit {{ power }} at {{ speed }}, in torsion alone. The shear stress may not exceed
    {{ allowable }}, nor the twist between its ends {{ angle }}. The shear modulus is {{ shear_modulus }}. The diameter is rounded up to a
    multiple of 5 mm. Find:
  el: >
    Συμπαγής άτρακτος μήκους {{ length }} θα μεταφέρει ισχύ {{ power }} με {{ speed }} και καταπονείται μόνο σε στρέψη. Η διατμητική τάση δεν
    πρέπει να ξεπερνά την τιμή {{ allowable }}, ούτε η γωνία στρέψης μεταξύ των άκρων την τιμή {{ angle }}. Το μέτρο διάτμησης είναι
    {{ shear_modulus }}. Η διάμετρος στρογγυλοποιείται προς τα πάνω σε πολλαπλάσιο των 5 mm. Να βρείτε:
