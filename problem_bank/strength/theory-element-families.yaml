title: {en: Families of machine elements, el: Κατηγορίες στοιχείων μηχανών}
level: 1
question: matching
text: {en: Match each machine element to its main job., el: Αντιστοιχίστε κάθε στοιχείο μηχανής με τον κύριο σκοπό του.}
pairs:
  - item: {en: Rivet, el: Ήλος}
    match: {en: Joining parts, el: Σύνδεση τεμαχίων}
  - item: {en: Rolling bearing, el: Έδρανο κύλισης}
    match: {en: Supporting a shaft, el: Στήριξη ατράκτου}
  - item: {en: Gear, el: Οδοντωτός τροχός}
    match: {en: Transmitting motion, el: Μετάδοση κίνησης}
  - item: {en: Pipe, el: Σωλήνας}
    match: {en: Carrying a fluid, el: Μεταφορά ρευστού}
explain:
  en: "Machine elements are grouped by job: they join, support, transmit motion or carry fluids."
  el: >-
    Τα στοιχεία μηχανών κατατάσσονται ανάλογα με τον σκοπό τους: σύνδεση, στήριξη, μετάδοση κίνησης ή μεταφορά
    ρευστών.
