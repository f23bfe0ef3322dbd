title: {en: Checking a shaft in torsion, el: Έλεγχος ατράκτου σε στρέψη}
level: 1

given:
  diameter: {symbol: d, unit: mm, one_of: [25, 28, 30, 32, 35, 40, 45, 50, 55, 60, 65, 70]}
  speed: {symbol: n, unit: rpm, one_of: [150, 200, 250, 300, 360, 400, 500, 600, 720, 900, 960, 1450]}
  allowable: {symbol: {en: τ_allow, el: τ_επ}, unit: N/mm^2, range: [15, 40], step: 5}
  limit: {hidden: yes, unit: kW, formula: "drives.power(sections.circle_polar_modulus(diameter) * allowable, speed)", digits: 3}
  power: {symbol: P, unit: kW, range: [0.65 * limit, 1.35 * limit], step: 0.5}

steps:
  torque:
    symbol: M_t
    unit: N*m
    formula: drives.torque(power, speed)
    also: ["drives.school_torque(power, speed)", power / (2 * pi * speed)]
    ask: {en: the torque, el: τη ροπή στρέψης}
    explain: {en: The power over the angular speed., el: Η ισχύς διά τη γωνιακή ταχύτητα.}
    mistakes:
      no-two-pi:
        formula: power / speed
        say: {en: One revolution is $2 π$ radians., el: Μία στροφή είναι $2 π$ ακτίνια.}
  modulus:
    symbol: W_t
    unit: mm^3
    formula: sections.circle_polar_modulus(diameter)
    also: [0.2 * diameter^3]
    ask: {en: the section modulus in torsion, el: τη ροπή αντιστάσεως σε στρέψη}
    explain: {en: The polar moment of area over the radius., el: Η πολική ροπή αδρανείας διά την ακτίνα.}
    mistakes:
      bending-modulus:
        formula: sections.circle_modulus(diameter)
        say: {en: "$π d^3 / 32$ is the modulus in bending; torsion takes $π d^3 / 16$.", el: "Το $π d^3 / 32$ ισχύει στην κάμψη· στη στρέψη ισχύει το $π d^3 / 16$."}
  stress:
    symbol: {en: τ, el: τ_υπ}
    unit: N/mm^2
    formula: strength.torsion_stress(torque, modulus)
    ask: {en: the largest shear stress, el: τη μέγιστη διατμητική τάση}
    explain: {en: The shear stress is largest at the shaft's surface., el: Η μέγιστη διατμητική τάση εμφανίζεται στην επιφάνεια της ατράκτου.}
  holds:
    like: strength/net-section.holds
    ask: {en: whether the shaft is adequate, el: αν η άτρακτος επαρκεί}

require:
  - abs(stress / allowable - 1) >= 0.03
  - power <= 150 [kW]

figure: round_shaft(diameter=diameter, torque=torque, power=power, speed=speed)

text:
  en: >
    A solid shaft of diameter {{ diameter }} transmits {{ power }} at {{ speed }}. It is loaded in torsion alone, and the allowable
    shear stress is {{ allowable }}. Find:
  el: >
    Συμπαγής άτρακτος διαμέτρου {{ diameter }} μεταφέρει ισχύ {{ power }} με {{ speed }}. Καταπονείται μόνο σε στρέψη και η επιτρεπόμενη
    διατμητική τάση είναι {{ allowable }}. Να βρείτε:
