one_language:
  en: "Line {name}: '{text}' is in one language only. Write it as {{en: ..., el: ...}}."
  el: "Γραμμή {name}: το «{text}» υπάρχει σε μία μόνο γλώσσα. Γράψτε το ως {{en: ..., el: ...}}."
  page_en: "'{text}' is in one language only. Write it in the other too."
  page_el: Το «{text}» υπάρχει σε μία μόνο γλώσσα. Γράψτε το και στην άλλη.
unstated:
  en: "The text ({language}) does not state the given '{name}', which the answers need (seed {seed}). Add {{{{ {name} }}}} to it."
  el: "Η εκφώνηση ({language}) δεν αναφέρει το δεδομένο «{name}», που χρειάζεται για τις απαντήσεις (seed {seed}). Προσθέστε το {{{{ {name} }}}}."
  page_en: The text ({language}) does not state the given '{name}', which the answers need (variant {seed}). Add {{{{ {name} }}}} to it.
  page_el: Η εκφώνηση ({language}) δεν αναφέρει το δεδομένο «{name}», που χρειάζεται για τις απαντήσεις (παραλλαγή {seed}). Προσθέστε το {{{{ {name} }}}}.
unprinted_table:
  en: "The answers need the table '{name}', which the sheet does not print. Add it under 'tables'."
  el: "Οι απαντήσεις χρειάζονται τον πίνακα «{name}», που δεν τυπώνεται στο φύλλο. Προσθέστε τον στο «tables»."
  page_en: The answers need the table '{name}', which the sheet does not print. Add it to the problem's printed tables.
  page_el: Οι απαντήσεις χρειάζονται τον πίνακα «{name}», που δεν τυπώνεται στο φύλλο. Προσθέστε τον στους πίνακες που τυπώνει το θέμα.
key_fails:
  en: "The key of '{name}', {text}, does not earn its points when it is typed (seed {seed})."
  el: "Η σωστή απάντηση του «{name}», {text}, δεν παίρνει τις μονάδες της όταν πληκτρολογηθεί (seed {seed})."
  page_en: The key of '{name}', {text}, does not earn its points when it is typed (variant {seed}).
  page_el: Η σωστή απάντηση του «{name}», {text}, δεν παίρνει τις μονάδες της όταν πληκτρολογηθεί (παραλλαγή {seed}).
honest_fails:
  en: "An honest student's {text} for '{name}' was refused; the key is {key} (seed {seed})."
  el: "Η θεμιτή απάντηση {text} στο «{name}» απορρίφθηκε· η σωστή τιμή είναι {key} (seed {seed})."
  page_en: An honest student's {text} for '{name}' was refused; the key is {key} (variant {seed}).
  page_el: Η θεμιτή απάντηση {text} στο «{name}» απορρίφθηκε· η σωστή τιμή είναι {key} (παραλλαγή {seed}).
honest_stuck:
  en: "An honest student could not go on: {cause} (seed {seed})."
  el: "Ένας εξεταζόμενος που δουλεύει σωστά δεν μπόρεσε να συνεχίσει: {cause} (seed {seed})."
  page_en: "An honest student could not go on: {cause} (variant {seed})."
  page_el: "Ένας εξεταζόμενος που δουλεύει σωστά δεν μπόρεσε να συνεχίσει: {cause} (παραλλαγή {seed})."
mistake_passes:
  en: "The mistake '{name}' was marked '{status}' and not recognised (seed {seed})."
  el: "Το λάθος «{name}» βαθμολογήθηκε ως «{status}» και δεν αναγνωρίστηκε (seed {seed})."
  page_en: The mistake '{name}' was marked '{status}' and not recognised (variant {seed}).
  page_el: Το λάθος «{name}» βαθμολογήθηκε ως «{status}» και δεν αναγνωρίστηκε (παραλλαγή {seed}).
never_named:
  en: "The mistake '{name}' was never recognised: it equals the right formula or another mistake, or cannot be computed. Correct it, or mark it 'small: yes' if it is rare."
  el: "Το λάθος «{name}» δεν αναγνωρίστηκε ποτέ: συμπίπτει με τον σωστό τύπο ή με άλλο λάθος, ή δεν υπολογίζεται. Διορθώστε το ή, αν είναι σπάνιο, σημειώστε το με «small: yes»."
  page_en: "The mistake '{name}' was never recognised: it equals the right formula or another mistake, or cannot be computed. Correct it, or tick that it may be too small to show."
  page_el: "Το λάθος «{name}» δεν αναγνωρίστηκε ποτέ: συμπίπτει με τον σωστό τύπο ή με άλλο λάθος, ή δεν υπολογίζεται. Διορθώστε το ή δηλώστε ότι μπορεί να είναι τόσο μικρό που να μη φαίνεται."
few_variants:
  en: "Only {found} distinct variants were found, of {wanted}. Widen the ranges, or set 'variants' to what the subject allows."
  el: "Βρέθηκαν μόνο {found} διαφορετικές παραλλαγές από τις {wanted}. Διευρύνετε τα όρια ή ορίστε στο «variants» όσες επιτρέπει το αντικείμενο."
  page_en: Only {found} distinct variants were found, of {wanted}. Widen the ranges, or add a given that varies.
  page_el: Βρέθηκαν μόνο {found} διαφορετικές παραλλαγές από τις {wanted}. Διευρύνετε τα όρια ή προσθέστε ένα δεδομένο που μεταβάλλεται.
line:
  en: "{distinct} distinct of {drawn} variants, {redrawn} % of tries rejected"
  el: "{distinct} διαφορετικές από {drawn} παραλλαγές, απορρίφθηκε το {redrawn} % των κληρώσεων"
widest: {en: ", widest interval ±{width} % ({step})", el: ", μεγαλύτερο εύρος ±{width} % ({step})"}
ok: {en: "ok", el: "εντάξει"}
fault: {en: "FAULT", el: "ΣΦΑΛΜΑ"}
total:
  en: "Problems checked: {count}. With faults: {faulty}."
  el: "Θέματα που ελέγχθηκαν: {count}. Με σφάλματα: {faulty}."
specimen_givens:
  en: "The givens of one variant (seed {seed}):"
  el: "Τα δεδομένα μιας παραλλαγής (seed {seed}):"
  page_en: "The givens of one variant:"
  page_el: "Τα δεδομένα μιας παραλλαγής:"
specimen_keys:
  en: "Its keys. Compare them with your own solution:"
  el: "Οι σωστές απαντήσεις της. Συγκρίνετέ τες με τη δική σας λύση:"
too_large:
  en: "{problem}: '{name}' reaches {size}, more than in any machine. Look for a wrong unit, or a constant that converts units."
  el: "{problem}: το «{name}» φτάνει τα {size}, τιμή μεγαλύτερη από ό,τι σε οποιαδήποτε μηχανή. Ψάξτε για λάθος μονάδα ή για σταθερά που μετατρέπει μονάδες."
too_small:
  en: "{problem}: '{name}' is at most {size}, less than in any machine. Look for a wrong unit, or a constant that converts units."
  el: "{problem}: το «{name}» είναι το πολύ {size}, τιμή μικρότερη από ό,τι σε οποιαδήποτε μηχανή. Ψάξτε για λάθος μονάδα ή για σταθερά που μετατρέπει μονάδες."
same_answer:
  en: "{problem}: one answer to '{name}' is right in {share} % of the variants, so it can be guessed or copied. Change the ranges of its givens, or give the step 'rarely_varies: yes' if this is meant."
  el: "{problem}: η ίδια απάντηση στο «{name}» είναι σωστή στο {share} % των παραλλαγών, άρα μπορεί κανείς να τη μαντέψει ή να την αντιγράψει. Αλλάξτε τα όρια των δεδομένων ή, αν αυτό είναι σκόπιμο, προσθέστε στο βήμα «rarely_varies: yes»."
  page_en: "{problem}: one answer to '{name}' is right in {share} % of the variants, so it can be guessed or copied. Change the ranges of its givens, unless this is meant."
  page_el: "{problem}: η ίδια απάντηση στο «{name}» είναι σωστή στο {share} % των παραλλαγών, άρα μπορεί κανείς να τη μαντέψει ή να την αντιγράψει. Αλλάξτε τα όρια των δεδομένων, εκτός αν αυτό είναι σκόπιμο."
repeats:
  en: "{problem}: about one sheet in {sheets} has all the same answers as a given other sheet. Widen the ranges or ask for one more answer. If the subject allows no more, say so with 'variants: {sheets}'."
  el: "{problem}: περίπου ένα φύλλο στα {sheets} έχει όλες τις απαντήσεις ίδιες με κάποιο συγκεκριμένο άλλο φύλλο. Διευρύνετε τα όρια ή ζητήστε μία ακόμη απάντηση. Αν το αντικείμενο δεν επιτρέπει περισσότερες παραλλαγές, δηλώστε το με «variants: {sheets}»."
  page_en: "{problem}: about one sheet in {sheets} has all the same answers as a given other sheet. Widen the ranges or ask for one more answer."
  page_el: "{problem}: περίπου ένα φύλλο στα {sheets} έχει όλες τις απαντήσεις ίδιες με κάποιο συγκεκριμένο άλλο φύλλο. Διευρύνετε τα όρια ή ζητήστε μία ακόμη απάντηση."
never_varies:
  en: "{problem}: every sheet has the same answers. Give a 'range' or 'one_of' to a given that they depend on, or write 'variants: 1' if this is meant."
  el: "{problem}: όλα τα φύλλα έχουν τις ίδιες απαντήσεις. Δώστε «range» ή «one_of» σε κάποιο δεδομένο από το οποίο εξαρτώνται ή, αν αυτό είναι σκόπιμο, γράψτε «variants: 1»."
  page_en: "{problem}: every sheet has the same answers. Unless this is meant, give a range or several values to a given that they depend on."
  page_el: "{problem}: όλα τα φύλλα έχουν τις ίδιες απαντήσεις. Αν αυτό δεν είναι σκόπιμο, δώστε εύρος ή περισσότερες τιμές σε κάποιο δεδομένο από το οποίο εξαρτώνται."
