title: {en: Orders of surface deviation, el: Τάξεις αποκλίσεων της επιφάνειας}
level: 3
question: matching
text:
  en: Match each kind of surface deviation to its order in DIN 4760.
  el: Αντιστοιχίστε κάθε είδος απόκλισης της επιφάνειας με την τάξη του κατά DIN 4760.
pairs:
  - item: {en: Roughness, el: Τραχύτητα}
    match: {en: "3rd to 5th order", el: "3η έως 5η τάξη"}
  - item: {en: Error of form, el: Απόκλιση μορφής}
    match: {en: "1st order", el: "1η τάξη"}
  - item: {en: Lattice structure, el: Δομή του κρυσταλλικού πλέγματος}
    match: {en: "6th order", el: "6η τάξη"}
  - item: {en: Waviness, el: Κυμάτωση}
    match: {en: "2nd order", el: "2η τάξη"}
explain:
  en: The orders run from the coarsest deviation, over the whole surface, to the finest, in the material's lattice.
  el: >-
    Οι τάξεις προχωρούν από την πιο αδρή απόκλιση, που αφορά όλη την επιφάνεια, ως την πιο λεπτή, στο πλέγμα του
    υλικού.
