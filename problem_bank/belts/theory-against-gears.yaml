title: {en: Belts or gears, el: Ιμάντες ή οδοντωτοί τροχοί}
level: 1
question: multiple
text:
  en: What are the advantages of a flat-belt or V-belt drive over a gear drive?
  el: Ποια πλεονεκτήματα έχει η μετάδοση με επίπεδο ή τραπεζοειδή ιμάντα έναντι της μετάδοσης με οδοντωτούς τροχούς;
options:
  - {en: It damps shocks, el: Αποσβένει τις κρούσεις, right: yes}
  - {en: It needs no lubrication, el: Δεν χρειάζεται λίπανση, right: yes}
  - {en: It spans long distances cheaply, el: Καλύπτει μεγάλες αποστάσεις αξόνων με μικρό κόστος, right: yes}
  - {en: It keeps an exact ratio, el: Διατηρεί ακριβή σχέση μετάδοσης}
  - {en: It takes up less space, el: Καταλαμβάνει λιγότερο χώρο}
explain:
  en: A belt is elastic, runs dry and is cheap to make long, but it slips a little and needs more room.
  el: >-
    Ο ιμάντας είναι ελαστικός, δουλεύει στεγνός και καλύπτει φθηνά μεγάλες αποστάσεις, αλλά ολισθαίνει λίγο και
    θέλει περισσότερο χώρο.
