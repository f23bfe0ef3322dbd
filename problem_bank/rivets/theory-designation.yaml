title: {en: Reading a rivet's designation, el: Ανάγνωση του συμβολισμού ήλου}
level: 1
question: single
text:
  en: A rivet is designated 16 × 50 DIN 124. What do 16 and 50 give, in that order?
  el: Ένας ήλος συμβολίζεται 16 × 50 DIN 124. Τι δηλώνουν, με τη σειρά, οι αριθμοί 16 και 50;
options:
  - {en: Shank diameter and rivet length, el: Διάμετρο κορμού και μήκος ήλου, right: yes}
  - {en: Head diameter and rivet length, el: Διάμετρο κεφαλής και μήκος ήλου}
  - {en: Shank diameter and rivet pitch, el: Διάμετρο κορμού και βήμα ήλωσης}
  - {en: Hole diameter and plate thickness, el: Διάμετρο οπής και πάχος ελάσματος}
explain:
  en: The designation gives the shank's diameter and the length in mm, then the standard that fixes the head's shape.
  el: >-
    Ο συμβολισμός δίνει τη διάμετρο του κορμού και το μήκος σε mm, και έπειτα το πρότυπο που ορίζει τη μορφή της
    κεφαλής.
