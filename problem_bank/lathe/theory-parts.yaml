title: {en: The parts of a lathe, el: Τα μέρη του τόρνου}
level: 1
question: matching
text: {en: Match each numbered part to its name., el: Αντιστοιχίστε κάθε αριθμημένο μέρος με την ονομασία του.}
figure: lathe_parts()
items_drawn: yes
pairs:
  - item: {en: Part 1, el: Μέρος 1}
    match: {en: Headstock, el: Κιβώτιο ταχυτήτων}
  - item: {en: Part 2, el: Μέρος 2}
    match: {en: Chuck, el: Σφιγκτήρας (τσοκ)}
  - item: {en: Part 3, el: Μέρος 3}
    match: {en: Tool post, el: Εργαλειοδέτης}
  - item: {en: Part 4, el: Μέρος 4}
    match: {en: Carriage, el: Εργαλειοφορείο}
  - item: {en: Part 5, el: Μέρος 5}
    match: {en: Tailstock, el: Κεντροφορέας (κουκουβάγια)}
  - item: {en: Part 6, el: Μέρος 6}
    match: {en: Bed, el: Σώμα (κρεβάτι)}
  - item: {en: Part 7, el: Μέρος 7}
    match: {en: Lead screw, el: Άτρακτος σπειρωμάτων}
  - item: {en: Part 8, el: Μέρος 8}
    match: {en: Feed gearbox, el: Κιβώτιο προώσεων}
explain:
  en: >-
    The headstock (1) turns the chuck (2), opposite the tailstock (5); the feed gearbox (8) and lead screw (7) move
    the carriage (4) and tool post (3) along the bed (6).
  el: >-
    Το κιβώτιο ταχυτήτων (1) στρέφει το τσοκ (2), απέναντι από τον κεντροφορέα (5). Το κιβώτιο προώσεων (8) και η
    άτρακτος σπειρωμάτων (7) κινούν το εργαλειοφορείο (4) με τον εργαλειοδέτη (3) πάνω στο σώμα (6).
