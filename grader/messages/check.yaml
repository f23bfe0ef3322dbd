one_language:
  en: "Line {name}: '{text}' is in one language only. Write it as {{en: ..., el: ...}}."
  el: "Γραμμή {name}: το «{text}» υπάρχει σε μία μόνο γλώσσα. Γράψτε το ως {{en: ..., el: ...}}."
unstated:
  en: "The text ({language}) does not state the given '{name}', which the answers need (seed {seed}). Add {{{{ {name} }}}} to it."
  el: "Η εκφώνηση ({language}) δεν αναφέρει το δεδομένο «{name}», που χρειάζεται για τις απαντήσεις (seed {seed}). Προσθέστε το {{{{ {name} }}}}."
unprinted_table:
  en: "The answers need the table '{name}', which the sheet does not print. Add it under 'tables'."
  el: "Οι απαντήσεις χρειάζονται τον πίνακα «{name}», που δεν τυπώνεται στο φύλλο. Προσθέστε τον στο «tables»."
key_fails:
  en: "The key of '{name}', {text}, does not earn its points when it is typed (seed {seed})."
  el: "Η σωστή απάντηση του «{name}», {text}, δεν παίρνει τις μονάδες της όταν πληκτρολογηθεί (seed {seed})."
honest_fails:
  en: "An honest student's {text} for '{name}' was refused; the key is {key} (seed {seed})."
  el: "Η θεμιτή απάντηση {text} στο «{name}» απορρίφθηκε· η σωστή τιμή είναι {key} (seed {seed})."
honest_stuck:
  en: "An honest student could not go on: {cause} (seed {seed})."
  el: "Ένας εξεταζόμενος που δουλεύει σωστά δεν μπόρεσε να συνεχίσει: {cause} (seed {seed})."
mistake_passes:
  en: "The mistake '{name}' was marked '{status}' and not recognised (seed {seed})."
  el: "Το λάθος «{name}» βαθμολογήθηκε ως «{status}» και δεν αναγνωρίστηκε (seed {seed})."
never_named:
  en: "The mistake '{name}' was never recognised: it equals the right formula or another mistake, or cannot be computed. Correct it, or mark it 'small: yes' if it is rare."
  el: "Το λάθος «{name}» δεν αναγνωρίστηκε ποτέ: συμπίπτει με τον σωστό τύπο ή με άλλο λάθος, ή δεν υπολογίζεται. Διορθώστε το ή, αν είναι σπάνιο, σημειώστε το με «small: yes»."
few_variants:
  en: "Only {found} distinct variants were found, of {wanted}. Widen the ranges, or set 'variants' to what the subject allows."
  el: "Βρέθηκαν μόνο {found} διαφορετικές παραλλαγές από τις {wanted}. Διευρύνετε τα όρια ή ορίστε στο «variants» όσες επιτρέπει το αντικείμενο."
line:
  en: "{distinct} distinct of {drawn} variants, {redrawn} % of draws put back"
  el: "{distinct} διαφορετικές από {drawn} παραλλαγές, απορρίφθηκε το {redrawn} % των κληρώσεων"
widest: {en: ", widest interval ±{width} % ({step})", el: ", ευρύτερο διάστημα ±{width} % ({step})"}
ok: {en: "ok", el: "εντάξει"}
fault: {en: "FAULT", el: "ΣΦΑΛΜΑ"}
total:
  en: "Problems checked: {count}. With faults: {faulty}."
  el: "Θέματα που ελέγχθηκαν: {count}. Με σφάλματα: {faulty}."
