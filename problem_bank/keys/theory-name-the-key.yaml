title: {en: Naming a key, el: Αναγνώριση σφήνας}
level: 1
question: single
text: {en: "Which key is shown in these two views?", el: Ποια σφήνα δείχνουν οι δύο όψεις του σχήματος;}
figure: key_kinds(only=4)
options:
  - {en: A Woodruff key, el: Δισκοειδή σφήνα, right: yes}
  - {en: A parallel key, el: Παράλληλη σφήνα}
  - {en: A gib-head key, el: Σφήνα με όνυχα}
  - {en: A tangential key, el: Εφαπτομενική σφήνα}
explain:
  en: A Woodruff key is a segment of a disc and sits in a curved pocket in the shaft.
  el: Η δισκοειδής σφήνα έχει μορφή κυκλικού τμήματος και εδράζεται σε καμπύλη υποδοχή της ατράκτου.
