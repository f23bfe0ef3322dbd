title: {en: Checking ordinary bolts, el: Έλεγχοι συνήθων κοχλιών}
level: 2
question: multiple
text:
  en: >-
    Ordinary bolts, not preloaded, carry a force across their axes in a steel structure. Which checks decide how
    many are needed?
  el: >-
    Συνήθεις κοχλίες, χωρίς προένταση, μεταφέρουν σε μεταλλική κατασκευή δύναμη κάθετη στους άξονές τους. Ποιοι
    έλεγχοι καθορίζουν πόσοι χρειάζονται;
options:
  - {en: Shear of the shanks, el: Διάτμηση των κορμών, right: yes}
  - {en: Bearing at the holes, el: Σύνθλιψη άντυγας των οπών, right: yes}
  - {en: Buckling of the shanks, el: Λυγισμός των κορμών}
  - {en: Pressure on the threads, el: Πίεση των σπειρωμάτων}
  - {en: Friction between the plates, el: Τριβή ανάμεσα στα ελάσματα}
explain:
  en: The shanks bear on the holes and are sheared between the plates; without preload, friction is not counted on.
  el: >-
    Οι κορμοί πιέζουν την άντυγα των οπών και διατέμνονται ανάμεσα στα ελάσματα. Χωρίς προένταση, η τριβή δεν
    λαμβάνεται υπόψη.
