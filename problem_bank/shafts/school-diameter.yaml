title: {en: "A shaft's diameter from its power, without a calculator", el: "Διάμετρος ατράκτου από την ισχύ, χωρίς αριθμομηχανή"}
level: 1
variants: 60
units: kp-cm
convention: [kp=daN, HP=PS]

given:
  # Each speed cancels against 71620, and the power is worked back from a round diameter.
  speed: {symbol: n, unit: rpm, one_of: [71.62, 143.24, 358.1, 716.2, 1432.4], ask: {en: the speed of the shaft, el: τις στροφές της ατράκτου}}
  allowable:
    symbol: {en: τ_allow, el: τ_επ}
    unit: kp/cm^2
    one_of: [100, 150, 200, 250, 300, 400]
    ask: {en: the allowable shear stress, el: την επιτρεπόμενη διατμητική τάση}
  aim:
    unit: cm
    one_of: [2, 3, 4, 5, 6, 8, 10]
    between:
      - cbrt(drives.school_torque(2 [PS], speed) / (0.2 * allowable))
      - cbrt(drives.school_torque(100 [PS], speed) / (0.2 * allowable))
    hidden: yes
  power:
    symbol: P
    unit: PS
    formula: drives.school_power(0.2 * aim^3 * allowable, speed)
    digits: 4
    ask: {en: the largest power, el: τη μέγιστη ισχύ}

steps:
  torque:
    symbol: M_t
    unit: kp*cm
    formula: drives.school_torque(power, speed)
    ask: {en: the torque, el: τη ροπή στρέψης}
    explain: {en: The constant takes PS and rpm and gives kp·cm., el: Η σταθερά ισχύει για PS και rpm και δίνει kp·cm.}
    mistakes:
      metres:
        formula: drives.school_torque(power, speed) / 100
        say: {en: "716.2 gives kp·m; for kp·cm the constant is 71620.", el: "Το 716,2 δίνει kp·m· για kp·cm η σταθερά είναι 71620."}
  diameter:
    symbol: d
    unit: cm
    formula: cbrt(torque / (0.2 * allowable))
    ask: {en: the least diameter of the shaft, el: την ελάχιστη διάμετρο της ατράκτου}
    explain: {en: At this diameter the stress equals the allowable one., el: Με αυτή τη διάμετρο η τάση γίνεται ίση με την επιτρεπόμενη.}
    mistakes:
      bending-modulus:
        formula: cbrt(torque / (0.1 * allowable))
        say: {en: "In torsion the section modulus is $0.2 d^3$, not $0.1 d^3$.", el: "Στη στρέψη η ροπή αντιστάσεως είναι $0.2 d^3$, όχι $0.1 d^3$."}
      square-root:
        formula: sqrt(torque / (0.2 * allowable * 1 [cm]))
        say: {en: "The root is a cube root, not a square root.", el: "Η ρίζα είναι κυβική, όχι τετραγωνική."}

figure: round_shaft(diameter=diameter, torque=torque, power=power, speed=speed)

text:
  en: >
    A solid shaft transmits a power {{ power }} at a speed {{ speed }}, and is loaded in torsion alone. Its allowable shear stress is
    {{ allowable }}. Take {{ torque.formula }} in kp·cm, and $0.2 d^3$ as the section modulus. Do not round the diameter up to a standard size. Find:
  el: >
    Συμπαγής άτρακτος μεταφέρει ισχύ {{ power }} με στροφές {{ speed }} και καταπονείται μόνο σε στρέψη. Η επιτρεπόμενη διατμητική τάση της είναι
    {{ allowable }}. Πάρτε {{ torque.formula }} σε kp·cm και ροπή αντιστάσεως $0.2 d^3$. Μη στρογγυλοποιήσετε τη διάμετρο σε τυποποιημένη τιμή. Να βρείτε:
