title: {en: Shafts and axles, el: Άτρακτοι και άξονες}
level: 1
question: single
text:
  en: Which loading is typical of a shaft but not of an axle?
  el: Ποια καταπόνηση χαρακτηρίζει την άτρακτο, όχι όμως τον άξονα;
options:
  - {en: Torsion, el: Η στρέψη, right: yes}
  - {en: Bending, el: Η κάμψη}
  - {en: Buckling, el: Ο λυγισμός}
  - {en: Surface pressure, el: Η πίεση επιφάνειας}
explain:
  en: An axle only supports parts and is loaded in bending; a shaft also carries torque.
  el: Ο άξονας απλώς στηρίζει εξαρτήματα και καταπονείται σε κάμψη, ενώ η άτρακτος μεταφέρει και ροπή στρέψης.
