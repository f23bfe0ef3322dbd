title: {en: The power that a hollow shaft transmits, el: Μέγιστη ισχύς κοίλης ατράκτου}
level: 2

given:
  diameter: {symbol: d_0, unit: mm, range: [40, 90], step: 5}
  bore: {symbol: d_i, unit: mm, range: [0.5 * diameter, 0.8 * diameter], step: 2}
  allowable: {symbol: {en: τ_allow, el: τ_επ}, unit: N/mm^2, range: [15, 40], step: 5}
  speed: {symbol: n, unit: rpm, one_of: [100, 120, 150, 200, 250, 300, 360, 400, 500, 600, 720]}

steps:
  modulus:
    symbol: W_t
    unit: mm^3
    formula: sections.tube_polar_modulus(diameter, bore)
    also:
      - 0.2 * (diameter^4 - bore^4) / diameter
      - pi * diameter^3 / 16 * (1 - (bore / diameter)^4)
      - 0.2 * diameter^3 * (1 - (bore / diameter)^4)
    ask: {en: the section modulus in torsion, el: τη ροπή αντιστάσεως σε στρέψη}
    explain: {en: The ring's polar moment over the outer radius., el: Η πολική ροπή αδρανείας του δακτυλίου διά την εξωτερική ακτίνα.}
    mistakes:
      moduli-subtracted:
        formula: pi * (diameter^3 - bore^3) / 16
        say: {en: Polar moments may be subtracted; section moduli may not., el: Οι πολικές ροπές αδρανείας αφαιρούνται· οι ροπές αντιστάσεως όχι.}
      bending-modulus:
        formula: sections.tube_modulus(diameter, bore)
        say: {en: This is the modulus in bending; that in torsion is twice as large., el: Αυτή είναι η ροπή αντιστάσεως σε κάμψη· σε στρέψη είναι διπλάσια.}
      solid:
        formula: sections.circle_polar_modulus(diameter)
        say: {en: The bore was not deducted., el: Δεν αφαιρέθηκε το εσωτερικό κενό.}
  torque:
    symbol: "M_{t,max}"
    unit: N*m
    formula: strength.moment_capacity(modulus, allowable)
    ask: {en: the largest torque, el: τη μέγιστη ροπή στρέψης}
    explain: {en: The surface just reaches the allowable stress., el: Η επιφάνεια φτάνει μόλις την επιτρεπόμενη τάση.}
  power:
    symbol: P_max
    unit: kW
    formula: drives.power(torque, speed)
    ask: {en: the largest power, el: τη μέγιστη ισχύ}
    explain: {en: The torque times the angular speed., el: Η ροπή επί τη γωνιακή ταχύτητα.}
    mistakes:
      no-two-pi:
        formula: torque * speed
        say: {en: One revolution is $2 π$ radians., el: Μία στροφή είναι $2 π$ ακτίνια.}

figure: round_shaft(diameter=diameter, bore=bore, torque=torque, speed=speed)

text:
  en: >
    A hollow shaft of outer diameter {{ diameter }} and bore {{ bore }} turns at {{ speed }}. It is loaded in torsion alone, and the
    allowable shear stress is {{ allowable }}. Find:
  el: >
    Κοίλη άτρακτος εξωτερικής διαμέτρου {{ diameter }} και εσωτερικής {{ bore }} περιστρέφεται με {{ speed }}. Καταπονείται μόνο σε στρέψη και η
    επιτρεπόμενη διατμητική τάση είναι {{ allowable }}. Να βρείτε:
