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
two_readings:
  en: "The separator could mark decimals or thousands; the reading that is right was taken."
  el: "Το διαχωριστικό μπορεί να δηλώνει δεκαδικά ή χιλιάδες· κρατήθηκε η ερμηνεία που δίνει τη σωστή τιμή."
two_answers:
  en: "Two different answers were given. Give one."
  el: "Δόθηκαν δύο διαφορετικές απαντήσεις. Δώστε μία."
one_letter:
  en: "Several letters were given where one is asked. Give one."
  el: "Δόθηκαν πολλά γράμματα ενώ ζητείται ένα. Δώστε ένα."
pairs: {en: "Right pairs: {good} of {all}.", el: "Σωστά ζεύγη: {good} από {all}."}
ticks:
  en: "Right letters: {good} of {all}. Wrong letters: {bad}; each cancels a right one."
  el: "Σωστά γράμματα: {good} από {all}. Λάθος γράμματα: {bad}· το καθένα ακυρώνει ένα σωστό."
