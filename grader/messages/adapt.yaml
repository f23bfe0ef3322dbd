link: {en: "Adapt", el: "Προσαρμογή"}
link_to: {en: "Adapt: {title}", el: "Προσαρμογή: {title}"}
add_adapted: {en: "Adapt and add", el: "Προσαρμογή και προσθήκη"}
generated:
  en: "This exam's papers have been made. New points, tolerances and dropped answers count once you regrade. New numbers, units or questions need new papers."
  el: "Τα φύλλα αυτής της εξέτασης έχουν ήδη δημιουργηθεί. Οι νέες μονάδες βαθμολογίας, οι ανοχές και οι ακυρώσεις απαντήσεων ισχύουν μετά την αναβαθμολόγηση. Για άλλους αριθμούς, άλλες μονάδες μέτρησης ή άλλα ζητούμενα χρειάζονται νέα φύλλα."
refused: {en: "Nothing was saved yet. Correct what is marked in red.", el: "Δεν αποθηκεύτηκε τίποτα ακόμη. Διορθώστε ό,τι σημειώνεται με κόκκινο."}
reset: {en: "Reset to the original", el: "Επαναφορά του αρχικού θέματος"}
see_preview: {en: "See the preview", el: "Στην προεπισκόπηση"}

givens: {en: "Givens", el: "Δεδομένα"}
steering: {en: "Values that are not printed, and steer the others", el: "Τιμές που δεν τυπώνονται, αλλά καθορίζουν τις άλλες"}
mode: {en: "Values", el: "Τιμές"}
mode_follows: {en: "Automatic", el: "Αυτόματα"}
mode_range: {en: "A range", el: "Εύρος"}
mode_list: {en: "A list", el: "Λίστα"}
mode_fixed: {en: "One value", el: "Μία τιμή"}
follows: {en: "It is chosen to suit the other givens.", el: "Επιλέγεται ώστε να ταιριάζει με τα άλλα δεδομένα."}
low: {en: "From", el: "Από"}
high: {en: "To", el: "Έως"}
step: {en: "Step", el: "Βήμα"}
values: {en: "With ; between them", el: "Χωρισμένες με το σημείο ;"}
value: {en: "Value", el: "Τιμή"}
unit: {en: "Unit", el: "Μονάδα μέτρησης"}

answers: {en: "What is asked", el: "Ζητούμενα"}
marking: {en: "Marking", el: "Βαθμολόγηση"}
unknown: {en: "The unknown", el: "Ο άγνωστος"}
as_written: {en: "As in the original problem", el: "Όπως στο αρχικό θέμα"}
way: {en: "Find {find}, knowing {knowing}", el: "Ζητείται το {find}, αν γνωρίζουμε {knowing}"}
own_way: {en: "As it was set before", el: "Όπως είχε οριστεί"}
share: {en: "{label} · points: {points}", el: "{label} · μονάδες: {points}"}
more: {en: "Points, unit, tolerance", el: "Βαθμολογία, μονάδα μέτρησης, ανοχή"}
more_of_text: {en: "Points", el: "Μονάδες"}
problem_points: {en: "Points of the problem", el: "Μονάδες του θέματος"}
pool_points: {en: "Its points are those of its pool, on the exam's page.", el: "Οι μονάδες του ορίζονται για όλα τα εναλλακτικά θέματα μαζί, στη σελίδα της εξέτασης."}
tolerance: {en: "Tolerance", el: "Ανοχή"}
automatic: {en: "automatic", el: "αυτόματα"}
drop_answer: {en: "Dropped after the exam: it counts for nobody", el: "Ακυρώθηκε μετά την εξέταση: δεν μετρά για κανέναν"}
drop_problem: {en: "The whole problem is dropped: it counts for nobody", el: "Ακυρώνεται όλο το θέμα: δεν μετρά για κανέναν"}

wording: {en: "Wording", el: "Διατύπωση"}
title: {en: "Title", el: "Τίτλος"}
text: {en: "Statement", el: "Εκφώνηση"}
text_hint:
  en: "Each student gets their own value in place of a symbol in square brackets. Keep the assumptions that the statement makes, because the key relies on them."
  el: "Στη θέση κάθε συμβόλου σε αγκύλες τυπώνεται η τιμή του κάθε εξεταζομένου. Κρατήστε τις παραδοχές της εκφώνησης, γιατί σε αυτές βασίζεται η λύση."
gaps_hint: {en: "The words in [[ ]] become the gaps, and are the right answers.", el: "Οι λέξεις μέσα σε [[ ]] γίνονται τα κενά και είναι οι σωστές απαντήσεις."}
question_hint: {en: "The options and the right answer stay the same.", el: "Οι επιλογές και η σωστή απάντηση μένουν ίδιες."}
insert: {en: "Insert a given:", el: "Εισαγωγή δεδομένου:"}
prompts: {en: "Your own words for what is asked", el: "Δική σας διατύπωση των ζητουμένων"}
prompt: {en: "In place of “{words}”", el: "Αντί για «{words}»"}
part_value: {en: "value", el: "τιμή"}
part_number: {en: "number", el: "αριθμός"}
part_symbol: {en: "symbol", el: "σύμβολο"}
part_unit: {en: "unit", el: "μονάδα"}
part_formula: {en: "formula", el: "τύπος"}
tag_if: {en: "if", el: "αν"}
tag_elif: {en: "or if", el: "αλλιώς αν"}
tag_else: {en: "otherwise", el: "αλλιώς"}
tag_endif: {en: "end", el: "τέλος"}

empty: {en: "Type a number here.", el: "Γράψτε εδώ έναν αριθμό."}
needs_list: {en: "Write the values with ; between them and no spaces inside a number, as in 20; 22.5; 25.", el: "Χωρίστε τις τιμές με το σημείο ; και μην αφήνετε κενά μέσα στους αριθμούς: 20; 22,5; 25."}
tick_one: {en: "Tick at least one.", el: "Επιλέξτε τουλάχιστον ένα."}
step_positive: {en: "The step must be greater than zero.", el: "Το βήμα πρέπει να είναι μεγαλύτερο από το μηδέν."}
ends_swapped: {en: "The range ends below its start. Raise this value, or lower the first.", el: "Το άνω όριο είναι μικρότερο από το κάτω. Διορθώστε ένα από τα δύο."}
whole_numbers: {en: "This is a count, so it takes whole numbers.", el: "Το δεδομένο αυτό είναι πλήθος, άρα παίρνει ακέραιες τιμές."}
not_negative: {en: "This cannot be negative.", el: "Η τιμή αυτή δεν μπορεί να είναι αρνητική."}
unknown_is_asked: {en: "This is the unknown, so it must be asked.", el: "Αυτός είναι ο άγνωστος, άρα πρέπει να ζητείται."}
unstated:
  en: "The statement leaves out data that the answers need, so nobody could solve it. Insert: {markers}"
  el: "Η εκφώνηση παραλείπει δεδομένα που χρειάζονται για τις απαντήσεις, άρα το θέμα δεν λύνεται. Προσθέστε: {markers}"
other_key:
  en: "A formula of this problem holds only in the original units, so the key would be wrong. Go back to the original unit."
  el: "Ένας τύπος του θέματος ισχύει μόνο με τις αρχικές μονάδες μέτρησης, οπότε η λύση θα ήταν λανθασμένη. Επαναφέρετε την αρχική μονάδα."
tolerance_form:
  en: "Write a percentage, as in 2 %, or an amount with a unit that fits the answer, as in 0.5 mm."
  el: "Γράψτε ποσοστό, π.χ. 2 %, ή τιμή με μονάδα που ταιριάζει στην απάντηση, π.χ. 0,5 mm."
percentage_form: {en: "Write a percentage of at most 100, as in 2 %.", el: "Γράψτε ποσοστό έως 100, π.χ. 2 %."}
