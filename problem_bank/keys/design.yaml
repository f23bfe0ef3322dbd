title: {en: "Designing a shaft end, its hub and its key", el: "Υπολογισμός ατράκτου, πλήμνης και σφήνας"}
level: 3

given:
  power: {symbol: P, unit: kW, one_of: [3, 4, 5.5, 7.5, 11, 15, 18.5, 22, 30, 37, 45, 55, 75]}
  speed: {symbol: n, unit: rpm, range: [100, 1000], step: 20}
  allowable_shear: {symbol: {en: τ_allow, el: τ_επ}, unit: N/mm^2, range: [20, 40], step: 5}
  offered: {unit: mm, value: [25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 80, 85, 90, 95, 100]}
  hub:
    options:
      steel: {en: unhardened steel, el: άβαφος χάλυβας}
      cast_iron: {en: cast iron, el: χυτοσίδηρος}
  factor:
    symbol: k
    range: ['lookup(hub_dimensions.length_min, connection="parallel_key", material=hub)', 'lookup(hub_dimensions.length_max, connection="parallel_key", material=hub)']
    step: 0.1
  loading:
    options:
      repeated: {en: repeated, el: επαναλαμβανόμενη}
      shock: {en: shock, el: κρουστική}
  series: {unit: mm, formula: key_lengths.length}

steps:
  torque:
    like: keys/materials.torque
    ask: {en: the torque, el: τη ροπή στρέψης}
  least_diameter:
    symbol: d_min
    unit: mm
    formula: strength.torsion_diameter(torque, allowable_shear)
    also: ["cbrt(torque / (0.2 * allowable_shear))"]
    ask: {en: the least diameter for torsion, el: την ελάχιστη διάμετρο για στρέψη}
    explain: {en: At this diameter the torsional stress equals the allowable one., el: Με αυτή τη διάμετρο η τάση στρέψης γίνεται ίση με την επιτρεπόμενη.}
    mistakes:
      bending-modulus:
        formula: strength.bending_diameter(torque, allowable_shear)
        say: {en: The section modulus in torsion is $π d^3 / 16$., el: Η ροπή αντιστάσεως σε στρέψη είναι $π d^3 / 16$.}
  diameter:
    symbol: d
    unit: mm
    formula: keys.keyed_diameter(least_diameter, offered)
    ask: {en: the diameter of the shaft, el: τη διάμετρο της ατράκτου}
    explain:
      en: Try the diameters upward, each with its own $t_1$, until $d - t_1$ reaches the least diameter.
      el: Δοκιμάζουμε τις διαμέτρους με τη σειρά, την καθεμία με το δικό της $t_1$, ώσπου το $d - t_1$ να φτάσει την ελάχιστη διάμετρο.
    mistakes:
      no-keyway:
        formula: next_up(least_diameter, offered)
        say: {en: The keyway must not cut into the least diameter., el: Ο σφηνόδρομος δεν πρέπει να εισχωρεί στην ελάχιστη διάμετρο.}
  width:
    like: keys/check.width
    ask: {en: the width of the key, el: το πλάτος της σφήνας}
  height:
    like: keys/check.height
    ask: {en: the height of the key, el: το ύψος της σφήνας}
  hub_length:
    symbol: L
    unit: mm
    formula: factor * diameter
    exact: yes
    ask: {en: the length of the hub without rounding, el: το μήκος της πλήμνης χωρίς στρογγυλοποίηση}
    explain: {en: The factor times the shaft's diameter., el: Ο συντελεστής επί τη διάμετρο της ατράκτου.}
  length:
    like: keys/one-or-two.length
    ask: {en: the length of the key, el: το μήκος της σφήνας}
  effective_length:
    like: keys/check.effective_length
  pressure:
    like: keys/check.pressure
    ask: {en: the pressure on its flank, el: την πίεση στην πλευρά της}
  allowable_pressure:
    symbol: {en: p_allow, el: p_επ}
    unit: N/mm^2
    formula: keys.allowable_pressure(hub, loading)
    ask: {en: the allowable pressure of the joint, el: την επιτρεπόμενη πίεση της σύνδεσης}
    explain: {en: No part is weaker than the hub., el: Κανένα στοιχείο δεν είναι ασθενέστερο από την πλήμνη.}
    mistakes:
      key-material:
        formula: keys.allowable_pressure("steel", loading)
        say: {en: The cast-iron hub is weaker than the key., el: Η χυτοσιδηρή πλήμνη είναι ασθενέστερη από τη σφήνα.}
  holds:
    like: keys/check.holds
    ask: {en: whether one key is adequate, el: αν η μία σφήνα επαρκεί}

require:
  - least_diameter >= 20 [mm]
  - 0.6 <= pressure / allowable_pressure <= 1.7

figure: keyed_joint(diameter=diameter, width=width, height=height, length=length, hub_length=hub_length, torque=torque)
tables: [parallel_key_lengths, key_pressures]

text:
  en: |
    A shaft passes {{ power }} at {{ speed }} to a hub of {{ hub }}, under {{ loading }} loading, through one parallel key with round ends.
    The shaft and the key are of unhardened steel. The shaft is in torsion only, with {{ allowable_shear }}.

    - The shaft takes the smallest of the diameters {{ offered.value }} for which $d - t_1 >= d_min$.
    - The hub's length is {{ hub_length.formula }}, with {{ factor }}.
    - The key takes the longest standard length that does not exceed the hub's: {{ series.value }}.
    - The key bears on half its height. For the allowable pressure take the lower end of the table's range.

    Find:
  el: |
    Άτρακτος μεταφέρει ισχύ {{ power }} με {{ speed }} σε μια πλήμνη, με {{ loading }} φόρτιση, μέσω μίας παράλληλης σφήνας με
    στρογγυλεμένα άκρα. Η άτρακτος και η σφήνα είναι από άβαφο χάλυβα και το υλικό της πλήμνης είναι {{ hub }}.
    Η άτρακτος καταπονείται μόνο σε στρέψη, με {{ allowable_shear }}.

    - Για την άτρακτο επιλέγεται η μικρότερη από τις διαμέτρους {{ offered.value }} για την οποία $d - t_1 >= d_min$.
    - Το μήκος της πλήμνης είναι {{ hub_length.formula }}, με {{ factor }}.
    - Η σφήνα έχει το μεγαλύτερο τυποποιημένο μήκος που δεν ξεπερνά το μήκος της πλήμνης: {{ series.value }}.
    - Η σφήνα πιέζεται στο μισό ύψος της. Για την επιτρεπόμενη πίεση πάρτε το κάτω όριο της περιοχής του πίνακα.

    Να βρείτε:
