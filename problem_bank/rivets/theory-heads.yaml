title: {en: Rivet heads, el: Κεφαλές ήλων}
level: 1
question: matching
text:
  en: Match each rivet to the name of its head.
  el: Αντιστοιχίστε κάθε ήλο με την ονομασία του, ανάλογα με τη μορφή της κεφαλής.
figure: rivet_heads()
items_drawn: yes
pairs:
  - item: {en: Sketch 1, el: Σχήμα 1}
    match: {en: Round (snap) head, el: Ημισφαιρικός}
  - item: {en: Sketch 2, el: Σχήμα 2}
    match: {en: Flat countersunk head, el: Βυθιζόμενος (φρεζάτος)}
  - item: {en: Sketch 3, el: Σχήμα 3}
    match: {en: Raised countersunk head, el: Ημιβυθιζόμενος}
  - item: {en: Sketch 4, el: Σχήμα 4}
    match: {en: Pan head, el: Πλατυκέφαλος}
explain:
  en: Round (1) and pan (4) heads sit on the plate; a countersunk head lies flush (2) or stands out as a low dome (3).
  el: >-
    Η κεφαλή του ημισφαιρικού (1) και του πλατυκέφαλου (4) πατά πάνω στο έλασμα· του βυθιζόμενου (2) δεν προεξέχει,
    ενώ του ημιβυθιζόμενου (3) προεξέχει λίγο.
