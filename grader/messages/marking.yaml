correct: {en: "correct", el: "σωστό"}
follow-through: {en: "follows from your earlier answer", el: "συνεπές με προηγούμενη απάντηση"}
unit-slip: {en: "wrong unit", el: "λάθος μονάδα μέτρησης"}
wrong: {en: "wrong", el: "λάθος"}
blank: {en: "not answered", el: "αναπάντητο"}
unreadable: {en: "cannot be read", el: "δεν διαβάζεται"}
follows:
  en: "This differs from the key, but follows correctly from your {labels}."
  el: "Διαφέρει από τη σωστή τιμή, αλλά προκύπτει σωστά από ό,τι απαντήσατε στο {labels}."
follows_mistake:
  en: "This differs from the key only through the mistake that was already counted."
  el: "Διαφέρει από τη σωστή τιμή μόνο εξαιτίας του λάθους που έχει ήδη μετρηθεί."
unit_slip:
  en: "The number is right in {unit}, but you wrote another unit."
  el: "Ο αριθμός είναι σωστός σε {unit}, αλλά γράψατε άλλη μονάδα."
no_unit:
  en: "The number is right, but this answer has no unit.{unit}"
  el: "Ο αριθμός είναι σωστός, αλλά η απάντηση αυτή δεν έχει μονάδα μέτρησης.{unit}"
other_quantity:
  en: "This unit measures another kind of quantity."
  el: "Η μονάδα αυτή μετρά άλλο φυσικό μέγεθος."
named: {en: "A known mistake: {name}.", el: "Γνωστό λάθος: {name}."}
sign: {en: "The size is right, but the sign is not.", el: "Η απόλυτη τιμή είναι σωστή, όχι όμως το πρόσημο."}
too_large:
  en: "The digits are right, but the value is {factor} times too large. Check your units."
  el: "Τα ψηφία είναι σωστά, αλλά η τιμή είναι {factor} φορές μεγαλύτερη. Ελέγξτε τις μονάδες μέτρησης."
too_small:
  en: "The digits are right, but the value is {factor} times too small. Check your units."
  el: "Τα ψηφία είναι σωστά, αλλά η τιμή είναι {factor} φορές μικρότερη. Ελέγξτε τις μονάδες μέτρησης."
few_digits:
  en: "This is rounded too far. Give at least three significant digits."
  el: "Η στρογγυλοποίηση είναι υπερβολική. Δώστε τουλάχιστον τρία σημαντικά ψηφία."
close:
  en: "This is close, but outside the accepted range. Rounding too far, here or in an earlier step, can cause that."
  el: "Η τιμή είναι κοντά στη σωστή, αλλά έξω από το αποδεκτό εύρος. Αυτό μπορεί να οφείλεται σε υπερβολική στρογγυλοποίηση, εδώ ή σε προηγούμενο βήμα."
figures:
  en: "The value is accepted, but the exam asks for {count} significant digits."
  el: "Η τιμή είναι αποδεκτή, αλλά η εξέταση ζητά {count} σημαντικά ψηφία."
contradiction:
  en: "Your own {labels} leads to the opposite answer. A conclusion must agree with the values that you found."
  el: "Από ό,τι απαντήσατε στο {labels} προκύπτει το αντίθετο. Το συμπέρασμα πρέπει να συμφωνεί με τις τιμές που βρήκατε."
convention:
  en: "The size is right, but you took the opposite direction as positive. This costs points only here."
  el: "Η απόλυτη τιμή είναι σωστή, αλλά θεωρήσατε θετική την αντίθετη φορά. Αυτό κοστίζει μονάδες μόνο εδώ."
same_convention:
  en: "The sign follows your own convention, which was already counted."
  el: "Το πρόσημο ακολουθεί τη δική σας σύμβαση, που έχει ήδη μετρηθεί."
free_convention:
  en: "The key takes the opposite direction as positive. The problem left that choice to you."
  el: "Η λύση θεωρεί θετική την αντίθετη φορά. Η εκφώνηση άφηνε την επιλογή σε εσάς."
mixed_signs:
  en: "The size is right, but the sign does not follow the convention of your other answers."
  el: "Η απόλυτη τιμή είναι σωστή, αλλά το πρόσημο δεν ακολουθεί τη σύμβαση των άλλων απαντήσεών σας."
withheld: {en: "needs a supporting result", el: "χρειάζεται αποτέλεσμα που να το στηρίζει"}
withheld_follows:
  en: "This follows from your earlier answer. That earns its points once some result of the problem can be traced to the data on your sheet, and here none could be. If your working shows one, show it to your instructor."
  el: "Προκύπτει από προηγούμενη απάντησή σας. Παίρνει τις μονάδες του όταν κάποιο αποτέλεσμα του θέματος προκύπτει από τα δεδομένα του φύλλου σας, και εδώ δεν βρέθηκε τέτοιο. Αν υπάρχει στις πράξεις σας, δείξτε τις στον διδάσκοντα."
withheld_picked:
  en: "A yes, a no or a choice earns its points together with some result that can be traced to the data on your sheet, and here none could be. If your working shows one, show it to your instructor."
  el: "Ένα ναι, ένα όχι ή μια επιλογή παίρνει τις μονάδες της μαζί με κάποιο αποτέλεσμα που προκύπτει από τα δεδομένα του φύλλου σας, και εδώ δεν βρέθηκε τέτοιο. Αν υπάρχει στις πράξεις σας, δείξτε τις στον διδάσκοντα."
two_readings:
  en: "The separator could mark decimals or thousands; the reading that is right was taken."
  el: "Το διαχωριστικό μπορεί να δηλώνει δεκαδικά ή χιλιάδες· κρατήθηκε η ερμηνεία που δίνει τη σωστή τιμή."
two_answers:
  en: "Two different answers were given. Give one."
  el: "Δόθηκαν δύο διαφορετικές απαντήσεις. Δώστε μία."
one_letter:
  en: "Several letters were given where one is asked. Give one."
  el: "Δόθηκαν πολλά γράμματα ενώ ζητείται ένα. Δώστε ένα."
gaps: {en: "Right gaps: {good} of {all}.", el: "Σωστά κενά: {good} από {all}."}
order: {en: "Items out of place or missing: {moved} of {all}.", el: "Στοιχεία που είναι εκτός θέσης ή λείπουν: {moved} από {all}."}
close_word:
  en: "“{word}” in gap {gap} is not an accepted word, but is close to one. Gaps that are right without it: {good} of {all}."
  el: "Το «{word}» στο κενό {gap} δεν είναι από τις δεκτές λέξεις, αλλά μοιάζει με μία από αυτές. Σωστά κενά χωρίς αυτό: {good} από {all}."
pairs: {en: "Right pairs: {good} of {all}.", el: "Σωστά ζεύγη: {good} από {all}."}
ticks:
  en: "Right letters: {good} of {all}. Wrong letters: {bad}; each cancels a right one."
  el: "Σωστά γράμματα: {good} από {all}. Λάθος γράμματα: {bad}· το καθένα ακυρώνει ένα σωστό."
