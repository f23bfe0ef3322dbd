title: {en: Riveted joints by purpose, el: Ηλώσεις ανάλογα με τον σκοπό}
level: 1
question: matching
text:
  en: Match each structure to the kind of riveted joint that is typical of it.
  el: Αντιστοιχίστε κάθε κατασκευή με το είδος ήλωσης που τη χαρακτηρίζει.
pairs:
  - item: {en: The truss of a crane, el: Δικτύωμα γερανού}
    match: {en: "Structural: strength alone", el: Σταθερή ήλωση}
  - item: {en: "A shallow, open water tank", el: "Ρηχή, ανοιχτή δεξαμενή νερού"}
    match: {en: "Leak-tight: mainly sealing", el: Στεγανή ήλωση}
  - item: {en: A steam boiler, el: Ατμολέβητας}
    match: {en: Both structural and leak-tight, el: Στερεοστεγανή ήλωση}
  - item: {en: Thin cladding on a frame, el: Λεπτή επένδυση πάνω σε σκελετό}
    match: {en: "Attaching: only holding in place", el: Ήλωση προσκολλήσεως}
explain:
  en: A truss carries forces, a tank must not leak, a boiler needs both, and cladding only has to stay in place.
  el: >-
    Το δικτύωμα μεταφέρει δυνάμεις, η δεξαμενή θέλει στεγανότητα, ο λέβητας και τα δύο, ενώ η επένδυση αρκεί να
    μένει στη θέση της.
