title: {en: Naming a kind of loading, el: Αναγνώριση καταπόνησης}
level: 1
question: single
text: {en: "Which kind of loading does the sketch show?", el: Ποιο είδος καταπόνησης παριστάνει το σχήμα;}
figure: loading_kinds(only=4)
options:
  - {en: Shear, el: Διάτμηση, right: yes}
  - {en: Torsion, el: Στρέψη}
  - {en: Buckling, el: Λυγισμό}
  - {en: Tension, el: Εφελκυσμό}
explain:
  en: Two opposite transverse forces, very close together, make neighbouring sections slide past each other.
  el: >-
    Δύο αντίθετες εγκάρσιες δυνάμεις, πολύ κοντά η μία στην άλλη, κάνουν τις γειτονικές διατομές να ολισθαίνουν
    μεταξύ τους.
