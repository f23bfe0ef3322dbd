title: {en: Holding the work, el: Συγκράτηση του τεμαχίου}
level: 2
question: matching
text:
  en: Match each workpiece to the most suitable way of holding it.
  el: Αντιστοιχίστε κάθε τεμάχιο με τον καταλληλότερο τρόπο συγκράτησης.
pairs:
  - item: {en: "A short round blank, 80 mm in diameter", el: Κοντό κυλινδρικό τεμάχιο διαμέτρου 80 mm}
    match: {en: In a three-jaw chuck, el: Σε τσοκ τριών σιαγόνων}
  - item: {en: A casting of irregular shape, el: Χυτό ακανόνιστου σχήματος}
    match: {en: On a faceplate, el: Σε πλατώ}
  - item: {en: "A long shaft, turned from end to end", el: Μακριά άτρακτος που τορνεύεται σε όλο το μήκος}
    match: {en: Between centres, el: Μεταξύ κέντρων}
  - item: {en: "A small part from thin, bright bar", el: "Μικρό τεμάχιο από λεπτή, λεία ράβδο"}
    match: {en: In a collet, el: Σε τσιμπίδα}
explain:
  en: >-
    A chuck centres round work, a faceplate takes any shape, centres support both ends, and a collet grips thin bar
    all round.
  el: >-
    Το τσοκ κεντράρει κυλινδρικά τεμάχια, το πλατώ δέχεται κάθε σχήμα, τα κέντρα στηρίζουν και τα δύο άκρα και η
    τσιμπίδα σφίγγει ολόγυρα τη λεπτή ράβδο.
