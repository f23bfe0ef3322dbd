title: {en: Bending in two planes, el: Κάμψη σε δύο επίπεδα}
level: 3
question: single
text:
  en: >-
    At one section of a round shaft, the bending moments in two perpendicular planes are 30 N·m and 40 N·m. What is
    the resultant bending moment?
  el: >-
    Σε μια διατομή κυκλικής ατράκτου, οι ροπές κάμψης σε δύο κάθετα μεταξύ τους επίπεδα είναι 30 N·m και 40 N·m.
    Πόση είναι η συνισταμένη ροπή κάμψης;
options:
  - {en: "50 N·m", el: "50 N·m", right: yes}
  - {en: "70 N·m", el: "70 N·m"}
  - {en: "40 N·m", el: "40 N·m"}
  - {en: "35 N·m", el: "35 N·m"}
explain:
  en: The moments are perpendicular vectors, so the resultant is $\sqrt{30^2 + 40^2} = 50$ N·m.
  el: Οι ροπές είναι κάθετα μεταξύ τους διανύσματα, άρα η συνισταμένη είναι $\sqrt{30^2 + 40^2} = 50$ N·m.
