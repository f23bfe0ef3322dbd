title: {en: What sets a key's section, el: Τι καθορίζει τη διατομή της σφήνας}
level: 1
question: single
text:
  en: Which quantity selects the width and height of a parallel key in the standard's table?
  el: Με βάση ποιο μέγεθος διαβάζονται από τον πίνακα του προτύπου το πλάτος και το ύψος μιας παράλληλης σφήνας;
options:
  - {en: The shaft's diameter, el: Τη διάμετρο της ατράκτου, right: yes}
  - {en: The transmitted torque, el: Τη μεταφερόμενη ροπή στρέψης}
  - {en: The hub's length, el: Το μήκος της πλήμνης}
  - {en: The shaft's speed, el: Τις στροφές της ατράκτου}
explain:
  en: The diameter sets the section; the torque then sets the length that is needed.
  el: Η διάμετρος ορίζει τη διατομή, και η ροπή καθορίζει έπειτα το απαιτούμενο μήκος.
