title: {en: Diameter and torque, el: Διάμετρος και ροπή στρέψης}
level: 2
question: single
text:
  en: >-
    The diameter of a solid shaft is doubled. By what factor does the torque that it can carry at the same allowable
    stress grow?
  el: >-
    Η διάμετρος μιας συμπαγούς ατράκτου διπλασιάζεται. Επί πόσο πολλαπλασιάζεται η ροπή στρέψης που μπορεί να
    μεταφέρει με την ίδια επιτρεπόμενη τάση;
options:
  - {en: "8", el: "8", right: yes}
  - {en: "2", el: "2"}
  - {en: "4", el: "4"}
  - {en: "16", el: "16"}
explain:
  en: The section modulus in torsion, $W_t = \pi d^3 / 16$, grows with the cube of the diameter.
  el: Η ροπή αντιστάσεως σε στρέψη, $W_t = \pi d^3 / 16$, αυξάνεται με τον κύβο της διαμέτρου.
