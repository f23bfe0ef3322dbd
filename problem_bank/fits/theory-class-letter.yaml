title: {en: Reading a tolerance class, el: Ανάγνωση κλάσης ανοχής}
level: 1
question: single
text:
  en: What does the letter of a tolerance class such as g6 fix?
  el: Τι καθορίζει το γράμμα σε μια κλάση ανοχής όπως η g6;
options:
  - {en: The position of the tolerance zone, el: Τη θέση του πεδίου ανοχής, right: yes}
  - {en: The width of the tolerance zone, el: Το εύρος του πεδίου ανοχής}
  - {en: The greatest roughness of the surface, el: Τη μέγιστη τραχύτητα της επιφάνειας}
  - {en: The nominal size of the part, el: Την ονομαστική διάσταση του τεμαχίου}
explain:
  en: The letter places the zone relative to the zero line; the number, the grade, sets its width.
  el: Το γράμμα τοποθετεί το πεδίο ως προς τη μηδενική γραμμή, ενώ ο αριθμός, δηλαδή η βαθμίδα, ορίζει το εύρος του.
