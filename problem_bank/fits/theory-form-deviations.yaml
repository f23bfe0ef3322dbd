title: {en: Orders of surface deviation, el: Τάξεις αποκλίσεων της επιφάνειας}
level: 3
question: matching
text:
  en: Match each order of surface deviation in DIN 4760 to its name.
  el: Αντιστοιχίστε κάθε τάξη απόκλισης της επιφάνειας κατά DIN 4760 με την ονομασία της.
pairs:
  - item: {en: "1st order", el: "1η τάξη"}
    match: {en: Error of form, el: Απόκλιση μορφής}
  - item: {en: "2nd order", el: "2η τάξη"}
    match: {en: Waviness, el: Κυμάτωση}
  - item: {en: "3rd to 5th order", el: "3η έως 5η τάξη"}
    match: {en: Roughness, el: Τραχύτητα}
  - item: {en: "6th order", el: "6η τάξη"}
    match: {en: Lattice structure, el: Δομή του κρυσταλλικού πλέγματος}
explain:
  en: The orders run from the coarsest deviation, over the whole surface, to the finest, in the material's lattice.
  el: >-
    Οι τάξεις προχωρούν από την πιο αδρή απόκλιση, που αφορά όλη την επιφάνεια, ως την πιο λεπτή, στο πλέγμα του
    υλικού.
