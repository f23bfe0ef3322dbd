title: {en: Shafts and axles, el: Άτρακτοι και άξονες}
level: 1
question: single
text: {en: "What distinguishes a shaft from an axle?", el: Τι διακρίνει την άτρακτο από τον άξονα;}
options:
  - {en: A shaft transmits torque, el: Η άτρακτος μεταφέρει ροπή στρέψης, right: yes}
  - {en: A shaft is never bent, el: Η άτρακτος δεν καταπονείται ποτέ σε κάμψη}
  - {en: A shaft is always solid, el: Η άτρακτος είναι πάντοτε συμπαγής}
  - {en: A shaft needs no bearings, el: Η άτρακτος δεν χρειάζεται έδρανα}
explain:
  en: An axle only supports parts and is loaded in bending; a shaft also carries torque.
  el: Ο άξονας απλώς στηρίζει εξαρτήματα και καταπονείται σε κάμψη, ενώ η άτρακτος μεταφέρει και ροπή στρέψης.
