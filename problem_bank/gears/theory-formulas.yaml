title: {en: The sizes of a spur gear, el: Διαστάσεις τροχού με ευθεία οδόντωση}
level: 2
question: matching
text:
  en: A standard spur gear has module $m$ and $z$ teeth. Match each size to its formula.
  el: >-
    Τροχός με κανονική ευθεία οδόντωση έχει διαμετρικό βήμα (modul) $m$ και $z$ δόντια. Αντιστοιχίστε κάθε μέγεθος
    με τον τύπο του.
pairs:
  - item: {en: Pitch diameter, el: Αρχική διάμετρος}
    match: "$m z$"
  - item: {en: Tip diameter, el: Διάμετρος κεφαλής}
    match: "$m (z + 2)$"
  - item: {en: Circular pitch, el: Βήμα της οδόντωσης}
    match: '$\pi m$'
  - item: {en: Addendum, el: Ύψος κεφαλής}
    match: "$m$"
options:
  - {en: "$m (z + 1)$", el: "$m (z + 1)$"}
explain:
  en: The pitch circle holds $z$ pitches of $\pi m$, and the tip diameter adds one addendum $m$ on each side.
  el: >-
    Ο αρχικός κύκλος χωρά $z$ βήματα μήκους $\pi m$, και η διάμετρος κεφαλής προσθέτει ένα ύψος κεφαλής $m$ σε κάθε
    πλευρά.
