title: {en: End conditions in buckling, el: Στηρίξεις και μήκος λυγισμού}
level: 2
question: matching
text:
  en: Match the supports of a bar of length $l$ to its theoretical buckling length.
  el: Αντιστοιχίστε τη στήριξη μιας ράβδου μήκους $l$ με το θεωρητικό μήκος λυγισμού της.
pairs:
  - item: {en: "One end fixed, the other free", el: Πάκτωση και ελεύθερο άκρο}
    match: "$2 l$"
  - item: {en: Both ends pinned, el: Άρθρωση και στα δύο άκρα}
    match: "$l$"
  - item: {en: "One end fixed, the other pinned", el: Πάκτωση και άρθρωση}
    match: "$0.7 l$"
  - item: {en: Both ends fixed, el: Πάκτωση και στα δύο άκρα}
    match: "$0.5 l$"
explain:
  en: The more firmly the ends are held, the shorter the buckling length and the higher the critical load.
  el: Όσο περισσότερο δεσμεύονται τα άκρα, τόσο μικραίνει το μήκος λυγισμού και μεγαλώνει το κρίσιμο φορτίο.
