title: {en: The parts of a rolling bearing, el: Τα μέρη ενός εδράνου κύλισης (ρουλεμάν)}
level: 1
question: matching
text: {en: Match each numbered part to its name., el: Αντιστοιχίστε κάθε αριθμημένο μέρος με την ονομασία του.}
figure: bearing_parts()
items_drawn: yes
pairs:
  - item: {en: Part 1, el: Μέρος 1}
    match: {en: Outer ring, el: Εξωτερικός δακτύλιος}
  - item: {en: Part 2, el: Μέρος 2}
    match: {en: Rolling element, el: Στοιχείο κύλισης}
  - item: {en: Part 3, el: Μέρος 3}
    match: {en: Cage, el: Κλωβός}
  - item: {en: Part 4, el: Μέρος 4}
    match: {en: Inner ring, el: Εσωτερικός δακτύλιος}
options:
  - {en: Split shell, el: Διαιρούμενος τριβέας}
explain:
  en: The balls (2) roll between the outer ring (1) and the inner ring (4), held apart by the cage (3).
  el: >-
    Οι σφαίρες (2) κυλούν ανάμεσα στον εξωτερικό (1) και στον εσωτερικό δακτύλιο (4), και ο κλωβός (3) τις κρατά σε
    απόσταση.
