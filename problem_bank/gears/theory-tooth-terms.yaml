title: {en: The terms of gear teeth, el: Τα στοιχεία της οδόντωσης}
level: 2
question: matching
text:
  en: Match each numbered circle or size to its name.
  el: Αντιστοιχίστε κάθε αριθμημένο κύκλο ή μέγεθος με την ονομασία του.
figure: tooth_parts()
items_drawn: yes
pairs:
  - item: {en: Mark 1, el: Ένδειξη 1}
    match: {en: Tip circle, el: Κύκλος κεφαλής}
  - item: {en: Mark 2, el: Ένδειξη 2}
    match: {en: Pitch circle, el: Αρχικός κύκλος}
  - item: {en: Mark 3, el: Ένδειξη 3}
    match: {en: Root circle, el: Κύκλος ποδός}
  - item: {en: Mark 4, el: Ένδειξη 4}
    match: {en: Circular pitch, el: Βήμα της οδόντωσης}
  - item: {en: Mark 5, el: Ένδειξη 5}
    match: {en: Addendum, el: Ύψος κεφαλής}
  - item: {en: Mark 6, el: Ένδειξη 6}
    match: {en: Dedendum, el: Ύψος ποδιού}
  - item: {en: Mark 7, el: Ένδειξη 7}
    match: {en: Tooth thickness, el: Πάχος δοντιού}
explain:
  en: >-
    Pitch (4) and thickness (7) are measured on the pitch circle (2); the addendum (5) reaches the tip circle (1)
    and the dedendum (6) the root circle (3).
  el: >-
    Το βήμα (4) και το πάχος (7) μετριούνται στον αρχικό κύκλο (2). Το ύψος κεφαλής (5) φτάνει ως τον κύκλο κεφαλής
    (1) και το ύψος ποδιού (6) ως τον κύκλο ποδός (3).
