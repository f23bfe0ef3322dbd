title: {en: An idler gear, el: Ενδιάμεσος οδοντωτός τροχός}
level: 3
question: single
text:
  en: >-
    A single idler gear is placed between two external spur gears that used to mesh directly. The driving gear turns
    as before. How does the driven gear turn, compared with before?
  el: >-
    Ανάμεσα σε δύο τροχούς με εξωτερική οδόντωση, που συνεργάζονταν απευθείας, παρεμβάλλεται ένας ενδιάμεσος τροχός.
    Ο κινητήριος τροχός στρέφεται όπως πριν. Τι συμβαίνει στον κινούμενο, σε σύγκριση με πριν;
options:
  - {en: It reverses and keeps its speed, el: Αλλάζει φορά και διατηρεί τις στροφές του, right: yes}
  - {en: It reverses and changes its speed, el: Αλλάζει και φορά και στροφές}
  - {en: It keeps its direction and its speed, el: Διατηρεί και τη φορά και τις στροφές του}
  - {en: It keeps its direction and changes its speed, el: Διατηρεί τη φορά του και αλλάζει στροφές}
explain:
  en: The idler's teeth cancel out of the ratio, but each external mesh reverses the rotation.
  el: >-
    Ο αριθμός δοντιών του ενδιάμεσου απλοποιείται στη σχέση μετάδοσης, αλλά κάθε εξωτερική εμπλοκή αντιστρέφει τη
    φορά.
