title: {en: "One key or two?", el: "Μία ή δύο σφήνες;"}
level: 2

given:
  diameter: {symbol: d, unit: mm, one_of: [20, 22, 25, 28, 30, 32, 35, 38, 40, 42, 45, 48, 50, 55, 60, 65, 70, 75, 80, 90, 100]}
  # The torque stresses the shaft by 15 to 40 N/mm².
  torque:
    symbol: M_t
    unit: N*m
    range: ["15 [MPa] * 0.2 * diameter^3", "min(40 [MPa] * 0.2 * diameter^3, 5000 [N*m])"]
    step: 10
  hub_length: {symbol: L, unit: mm, range: [1.2 * diameter, 2 * diameter], step: 5}
  allowable_pressure: {symbol: {en: p_allow, el: p_επ}, unit: N/mm^2, range: [50, 120], step: 10}
  series: {unit: mm, formula: key_lengths.length}

steps:
  length:
    symbol: ℓ
    unit: mm
    formula: keys.length_for_hub(diameter, hub_length)
    ask: {en: the length of the key, el: το μήκος της σφήνας}
    explain: {en: The longest standard length within the hub., el: Το μεγαλύτερο τυποποιημένο μήκος που χωρά στην πλήμνη.}
    mistakes:
      too-long:
        formula: next_up(hub_length, series)
        say: {en: This key would stand out of the hub., el: Η σφήνα αυτή θα προεξείχε από την πλήμνη.}
      not-standard:
        formula: hub_length
        say: {en: The hub's length is no standard key length., el: Το μήκος της πλήμνης δεν είναι τυποποιημένο μήκος σφήνας.}
  width:
    like: keys/check.width
  height:
    like: keys/check.height
  effective_length:
    like: keys/check.effective_length
    ask: {en: its effective length, el: το ενεργό μήκος της}
  pressure:
    like: keys/check.pressure
    ask: {en: the pressure if there is one key, el: την πίεση αν τοποθετηθεί μία σφήνα}
  count:
    symbol: z
    formula: 1 if pressure <= allowable_pressure else 2
    ask: {en: the number of keys needed, el: τον αριθμό των σφηνών που χρειάζονται}
    explain: {en: A second key is fitted only if one is overloaded., el: Δεύτερη σφήνα μπαίνει μόνο αν η μία υπερφορτίζεται.}
  largest_torque:
    like: keys/capacity.largest_torque
    also: [torque * allowable_pressure / (pressure / count)]
    ask: {en: the largest torque that the joint may then carry, el: τη μέγιστη ροπή που μπορεί τότε να μεταφέρει η σύνδεση}

require:
  - 0.6 <= pressure / allowable_pressure <= 1.9

figure: keyed_joint(diameter=diameter, length=length, hub_length=hub_length, torque=torque)
tables: [parallel_key_lengths]

text:
  en: >
    A hub of length {{ hub_length }} is to take a torque {{ torque }} from a shaft of diameter {{ diameter }}, with an allowable pressure
    {{ allowable_pressure }}. Use a parallel key with round ends, of the longest standard length that does not exceed the hub's.
    If one key is not adequate, two are fitted at 120° and share the torque equally. Take the section from the table, and assume that a
    key bears on half its height. The standard lengths are {{ series.value }}. Find:
  el: >
    Πλήμνη μήκους {{ hub_length }} θα δέχεται ροπή στρέψης {{ torque }} από άτρακτο διαμέτρου {{ diameter }}, με επιτρεπόμενη πίεση
    {{ allowable_pressure }}. Χρησιμοποιήστε παράλληλη σφήνα με στρογγυλεμένα άκρα και με το μεγαλύτερο τυποποιημένο μήκος που δεν
    ξεπερνά το μήκος της πλήμνης. Αν η μία σφήνα δεν επαρκεί, τοποθετούνται δύο σε γωνία 120°, που μοιράζονται εξίσου τη ροπή.
    Πάρτε τη διατομή από τον πίνακα και δεχθείτε ότι η σφήνα πιέζεται στο μισό ύψος της. Τα τυποποιημένα μήκη είναι
    {{ series.value }}. Να βρείτε:
