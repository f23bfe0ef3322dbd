title: {en: A gear that slides, el: Ολισθαίνων οδοντωτός τροχός}
level: 2
question: single
text:
  en: A gear must slide along its shaft to change speed, and carry a large torque. Which joint suits it?
  el: >-
    Ένας οδοντωτός τροχός πρέπει να ολισθαίνει στην άτρακτό του για την αλλαγή ταχύτητας και να μεταφέρει μεγάλη
    ροπή. Ποια σύνδεση είναι κατάλληλη;
options:
  - {en: A spline, el: Πολύσφηνο, right: yes}
  - {en: A taper key, el: Κωνική σφήνα}
  - {en: An interference fit, el: Σφικτή συναρμογή}
  - {en: A cross pin, el: Εγκάρσιος πείρος}
explain:
  en: A spline shares the torque among many teeth and lets the hub slide; the other joints lock it in place.
  el: >-
    Το πολύσφηνο μοιράζει τη ροπή σε πολλά δόντια και αφήνει την πλήμνη να ολισθαίνει, ενώ οι άλλες συνδέσεις την
    ακινητοποιούν.
