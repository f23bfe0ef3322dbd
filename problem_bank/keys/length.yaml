title: {en: The length of a key, el: Υπολογισμός μήκους σφήνας}
level: 2

given:
  diameter: {symbol: d, unit: mm, one_of: [20, 22, 25, 28, 30, 32, 35, 38, 40, 42, 45, 48, 50, 55, 60, 65, 70, 75, 80, 90, 100]}
  # The torque stresses the shaft by 15 to 40 N/mm².
  torque:
    symbol: M_t
    unit: N*m
    range: ["15 [MPa] * 0.2 * diameter^3", "min(40 [MPa] * 0.2 * diameter^3, 5000 [N*m])"]
    step: 10
  allowable_pressure: {symbol: {en: p_allow, el: p_επ}, unit: N/mm^2, range: [50, 150], step: 10}
  ends:
    options:
      round: {en: round, el: στρογγυλεμένα}
      square: {en: square, el: ορθογώνια}
    one_of: [round, round, square]
  series: {unit: mm, formula: key_lengths.length}

steps:
  width:
    like: keys/check.width
    ask: {en: the width of the key, el: το πλάτος της σφήνας}
  height:
    like: keys/check.height
    ask: {en: the height of the key, el: το ύψος της σφήνας}
  least_effective:
    symbol: "ℓ_{n,min}"
    unit: mm
    formula: keys.least_effective_length(torque, diameter, height, allowable_pressure)
    also: [2 * torque / diameter / (height / 2 * allowable_pressure)]
    ask: {en: the least effective length, el: το ελάχιστο ενεργό μήκος}
    explain: {en: At this length the pressure equals the allowable one., el: Με αυτό το μήκος η πίεση γίνεται ίση με την επιτρεπόμενη.}
    mistakes:
      full-height:
        formula: keys.least_effective_length(torque, diameter, 2 * height, allowable_pressure)
        say:
          en: The key bears on half its height, and the force is the torque over the radius.
          el: Η σφήνα πιέζεται στο μισό ύψος της και η δύναμη είναι η ροπή διά την ακτίνα.
  least_length:
    symbol: ℓ_min
    unit: mm
    formula: least_effective + width if ends == "round" else least_effective
    explain:
      en: "{% if ends == 'round' %}The round ends carry no load, and come on top.{% else %}With square ends the whole length bears.{% endif %}"
      el: "{% if ends == 'round' %}Τα στρογγυλεμένα άκρα δεν φέρουν φορτίο και προστίθενται.{% else %}Με ορθογώνια άκρα φέρει φορτίο όλο το μήκος.{% endif %}"
    mistakes:
      no-ends:
        formula: least_effective
        small: yes
        say: {en: The width must be added for the round ends., el: Για τα στρογγυλεμένα άκρα πρέπει να προστεθεί το πλάτος.}
  length:
    symbol: ℓ
    unit: mm
    formula: keys.length_for_load(diameter, least_length)
    ask: {en: the shortest adequate standard length, el: το μικρότερο τυποποιημένο μήκος που επαρκεί}
    explain: {en: Take the next longer standard length., el: Επιλέγουμε το αμέσως μεγαλύτερο τυποποιημένο μήκος.}
    mistakes:
      rounded-down:
        formula: next_down(least_length, series)
        say: {en: A shorter key is overloaded., el: Κοντύτερη σφήνα υπερφορτίζεται.}

require:
  - 0.9 * diameter <= least_length <= 2 * diameter

figure: keyed_joint(diameter=diameter, width=width, height=height, length=length, torque=torque, ends=ends)
tables: [parallel_key_lengths]

text:
  en: >
    One parallel key with {{ ends }} ends is to pass a torque {{ torque }} from a shaft of diameter {{ diameter }} to a hub.
    The allowable pressure is {{ allowable_pressure }}. Take the key's section from the table, and assume that the key bears on half
    its height. The standard lengths are {{ series.value }}. Find:
  el: >
    Μία παράλληλη σφήνα με {{ ends }} άκρα θα μεταφέρει ροπή στρέψης {{ torque }} από άτρακτο διαμέτρου {{ diameter }} σε πλήμνη.
    Η επιτρεπόμενη πίεση είναι {{ allowable_pressure }}. Πάρτε τη διατομή της σφήνας από τον πίνακα και δεχθείτε ότι η σφήνα πιέζεται
    στο μισό ύψος της. Τα τυποποιημένα μήκη είναι {{ series.value }}. Να βρείτε:
