title: {en: Naming a gear's circle, el: Αναγνώριση κύκλου της οδόντωσης}
level: 1
question: single
text: {en: "What is the marked circle called?", el: Πώς ονομάζεται ο σημειωμένος κύκλος;}
figure: tooth_parts(only=2)
options:
  - {en: Pitch circle, el: Αρχικός κύκλος, right: yes}
  - {en: Tip circle, el: Κύκλος κεφαλής}
  - {en: Root circle, el: Κύκλος ποδός}
  - {en: Base circle, el: Βασικός κύκλος}
explain:
  en: The pitch circle, drawn as a chain line, divides each tooth into addendum and dedendum.
  el: Ο αρχικός κύκλος σχεδιάζεται με αξονική γραμμή και χωρίζει το δόντι σε κεφαλή και πόδι.
