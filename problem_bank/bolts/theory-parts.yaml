title: {en: The parts of a bolted joint, el: Τα μέρη μιας κοχλίωσης}
level: 1
question: matching
text: {en: Match each numbered part to its name., el: Αντιστοιχίστε κάθε αριθμημένο μέρος με την ονομασία του.}
figure: bolt_parts()
items_drawn: yes
pairs:
  - item: {en: Part 1, el: Μέρος 1}
    match: {en: Head, el: Κεφαλή}
  - item: {en: Part 2, el: Μέρος 2}
    match: {en: Plain shank, el: Λείος κορμός}
  - item: {en: Part 3, el: Μέρος 3}
    match: {en: Washer, el: Ροδέλα}
  - item: {en: Part 4, el: Μέρος 4}
    match: {en: Nut, el: Περικόχλιο}
  - item: {en: Part 5, el: Μέρος 5}
    match: {en: Thread, el: Σπείρωμα}
options:
  - {en: Split pin, el: Ασφαλιστική περόνη}
explain:
  en: The bolt has a head (1), a shank (2) and a thread (5); the nut (4) is tightened on a washer (3).
  el: Ο κοχλίας έχει κεφαλή (1), κορμό (2) και σπείρωμα (5), και το περικόχλιο (4) σφίγγει πάνω σε ροδέλα (3).
