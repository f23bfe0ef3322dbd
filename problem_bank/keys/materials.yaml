title: {en: A keyed joint of three materials, el: Έλεγχος σφήνας με βάση τα υλικά}
level: 2

given:
  diameter: {symbol: d, unit: mm, one_of: [25, 28, 30, 32, 35, 38, 40, 42, 45, 48, 50, 55, 60, 65, 70, 75, 80]}
  speed: {symbol: n, unit: rpm, range: [100, 1000], step: 20}
  # The torque stresses the shaft by 15 to 40 N/mm².
  power:
    symbol: P
    unit: kW
    one_of: [2.2, 3, 4, 5.5, 7.5, 11, 15, 18.5, 22, 30, 37, 45, 55, 75]
    between: ["drives.power(15 [MPa] * 0.2 * diameter^3, speed)", "drives.power(40 [MPa] * 0.2 * diameter^3, speed)"]
  length: {symbol: ℓ, unit: mm, one_of: keys.lengths(diameter), between: [diameter, 2 * diameter]}
  count: {symbol: z, one_of: [1, 2]}
  hub:
    options:
      hardened_steel: {en: hardened steel, el: βαμμένος χάλυβας}
      cast_steel: {en: cast steel, el: χυτοχάλυβας}
      cast_iron: {en: cast iron, el: χυτοσίδηρος}
      copper_alloy: {en: a copper alloy, el: κράμα χαλκού}
  loading:
    options:
      static: {en: static, el: στατική}
      repeated: {en: repeated, el: επαναλαμβανόμενη}
      shock: {en: shock, el: κρουστική}

steps:
  torque:
    symbol: M_t
    unit: N*m
    formula: drives.torque(power, speed)
    also: ["drives.school_torque(power, speed)"]
    ask: {en: the torque, el: τη ροπή στρέψης}
    explain: {en: Power in kW and speed in rpm give N·m., el: Με την ισχύ σε kW και τις στροφές σε rpm προκύπτουν N·m.}
    mistakes:
      horsepower:
        formula: 7162 * power / speed
        empirical: {power: kW, speed: rpm}
        say: {en: That constant is for metric horsepower; for kW it is 9550., el: Η σταθερά αυτή ισχύει για ίππους· για kW είναι 9550.}
  shaft_limit:
    symbol: p_1
    unit: N/mm^2
    formula: keys.allowable_pressure("steel", loading)
    explain: {en: The lower value for the unhardened steel of the shaft., el: Η κατώτερη τιμή για τον άβαφο χάλυβα της ατράκτου.}
  key_limit:
    symbol: p_2
    unit: N/mm^2
    formula: keys.allowable_pressure("hardened_steel", loading)
    explain: {en: The lower value for the hardened steel of the key., el: Η κατώτερη τιμή για τον βαμμένο χάλυβα της σφήνας.}
  hub_limit:
    symbol: p_3
    unit: N/mm^2
    formula: keys.allowable_pressure(hub, loading)
    explain: {en: The lower value for the hub's material., el: Η κατώτερη τιμή για το υλικό της πλήμνης.}
  allowable_pressure:
    symbol: {en: p_allow, el: p_επ}
    unit: N/mm^2
    formula: min(shaft_limit, key_limit, hub_limit)
    ask: {en: the allowable pressure of the joint, el: την επιτρεπόμενη πίεση της σύνδεσης}
    explain: {en: The weakest material governs., el: Καθοριστικό είναι το ασθενέστερο υλικό.}
    mistakes:
      key-material:
        formula: key_limit
        say:
          en: The weakest of shaft, key and hub governs, and here it is not the key.
          el: Καθοριστικό είναι το ασθενέστερο από άτρακτο, σφήνα και πλήμνη, και εδώ δεν είναι η σφήνα.
      shaft-material:
        formula: shaft_limit
        say: {en: Here the hub is weaker than the shaft., el: Εδώ η πλήμνη είναι ασθενέστερη από την άτρακτο.}
  height:
    like: keys/check.height
    also: []
    explain: {en: The shaft's diameter sets the key's section., el: Η διάμετρος της ατράκτου καθορίζει τη διατομή της σφήνας.}
  pressure:
    symbol: {en: p, el: p_υπ}
    unit: N/mm^2
    formula: keys.pressure(torque, diameter, height, length, count)
    also: [2 * torque / diameter / (height / 2 * length * count)]
    ask: {en: the pressure on the flank, el: την πίεση στην πλευρά της σφήνας}
    explain: {en: With square ends the whole length bears., el: Με ορθογώνια άκρα φέρει φορτίο όλο το μήκος.}
    mistakes:
      round-ends:
        formula: keys.pressure(torque, diameter, height, length - keys.width(diameter), count)
        say: {en: Nothing is deducted for square ends., el: Για ορθογώνια άκρα δεν αφαιρείται τίποτα από το μήκος.}
      one-key:
        formula: keys.pressure(torque, diameter, height, length)
        say: {en: The two keys share the torque., el: Οι δύο σφήνες μοιράζονται τη ροπή.}
      full-height:
        formula: keys.pressure(torque, diameter, 2 * height, length, count)
        say:
          en: The key bears on half its height, and the force is the torque over the radius.
          el: Η σφήνα πιέζεται στο μισό ύψος της και η δύναμη είναι η ροπή διά την ακτίνα.
  holds:
    like: keys/check.holds
    ask: {en: whether the joint is adequate, el: αν η σύνδεση επαρκεί}

require:
  - 0.55 <= pressure / allowable_pressure <= 1.6

figure: keyed_joint(diameter=diameter, height=height, length=length, keys=count, ends="square")
tables: [parallel_keys, key_pressures]

text:
  en: >
    A shaft of unhardened steel, of diameter {{ diameter }}, passes {{ power }} at {{ speed }} to a hub of {{ hub }}, under
    {{ loading }} loading. They are joined by
    {% if count == 1 %}one parallel key{% else %}two parallel keys{% endif %} of hardened steel, with square ends and of length
    {{ length }}{% if count == 2 %}, which share the torque equally{% endif %}.
    Take the key's section and the lower end of each range of allowable pressure from the
    tables, and assume that a key bears on half its height. Find:
  el: >
    Άτρακτος από άβαφο χάλυβα, διαμέτρου {{ diameter }}, μεταφέρει ισχύ {{ power }} με {{ speed }} σε μια πλήμνη, με
    {{ loading }} φόρτιση. Το υλικό της πλήμνης είναι {{ hub }}. Η σύνδεση γίνεται με
    {% if count == 1 %}μία παράλληλη σφήνα{% else %}δύο παράλληλες σφήνες{% endif %} από βαμμένο χάλυβα, με ορθογώνια άκρα και
    μήκος {{ length }}{% if count == 2 %}, που μοιράζονται εξίσου τη ροπή{% endif %}.
    Πάρτε από τους πίνακες τη διατομή της σφήνας και το κάτω όριο κάθε περιοχής
    επιτρεπόμενης πίεσης, και δεχθείτε ότι η σφήνα πιέζεται στο μισό ύψος της. Να βρείτε:
