title: {en: Kinds of key, el: Είδη σφηνών}
level: 1
question: matching
text: {en: Match each sketch to its name., el: Αντιστοιχίστε κάθε σχήμα με την ονομασία του.}
figure: key_kinds()
items_drawn: yes
pairs:
  - item: {en: Sketch 1, el: Σχήμα 1}
    match: {en: Parallel key, el: Παράλληλη σφήνα (οδηγός)}
  - item: {en: Sketch 2, el: Σχήμα 2}
    match: {en: Taper key without a head, el: Κωνική σφήνα χωρίς όνυχα}
  - item: {en: Sketch 3, el: Σχήμα 3}
    match: {en: Gib-head key, el: Κωνική σφήνα με όνυχα}
  - item: {en: Sketch 4, el: Σχήμα 4}
    match: {en: Woodruff key, el: Δισκοειδής σφήνα}
  - item: {en: Sketch 5, el: Σχήμα 5}
    match: {en: Spline, el: Πολύσφηνο}
explain:
  en: >-
    A parallel key (1) has a constant height; taper keys (2, 3) slope at 1:100; a Woodruff key (4) is part of a
    disc; splines (5) are cut in the shaft.
  el: >-
    Η παράλληλη σφήνα (1) έχει σταθερό ύψος, οι κωνικές (2, 3) κλίση 1:100, η δισκοειδής (4) είναι τμήμα δίσκου και
    το πολύσφηνο (5) διαμορφώνεται στην ίδια την άτρακτο.
