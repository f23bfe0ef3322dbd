title: {en: Seven kinds of loading, el: Επτά είδη καταπόνησης}
level: 1
question: matching
text:
  en: Match each sketch to the kind of loading that it shows.
  el: Αντιστοιχίστε κάθε σχήμα με το είδος καταπόνησης που παριστάνει.
figure: loading_kinds()
items_drawn: yes
pairs:
  - item: {en: Sketch 1, el: Σχήμα 1}
    match: {en: Tension, el: Εφελκυσμός}
  - item: {en: Sketch 2, el: Σχήμα 2}
    match: {en: Compression, el: Θλίψη}
  - item: {en: Sketch 3, el: Σχήμα 3}
    match: {en: Bending, el: Κάμψη}
  - item: {en: Sketch 4, el: Σχήμα 4}
    match: {en: Shear, el: Διάτμηση}
  - item: {en: Sketch 5, el: Σχήμα 5}
    match: {en: Torsion, el: Στρέψη}
  - item: {en: Sketch 6, el: Σχήμα 6}
    match: {en: Buckling, el: Λυγισμός}
  - item: {en: Sketch 7, el: Σχήμα 7}
    match: {en: Surface pressure, el: Πίεση επιφάνειας}
explain:
  en: >-
    Axial forces stretch (1), compress (2) or buckle (6); transverse forces bend (3) or shear (4); torques twist
    (5); contact gives pressure (7).
  el: >-
    Οι αξονικές δυνάμεις προκαλούν εφελκυσμό (1), θλίψη (2) ή λυγισμό (6), οι εγκάρσιες κάμψη (3) ή διάτμηση (4), οι
    ροπές περί τον άξονα στρέψη (5) και η επαφή πίεση (7).
