known:
  en: "We also know {what}: {value}."
  el: "Γνωρίζουμε επίσης {what}: {value}."
find:
  en: "Find:"
  el: "Να βρείτε:"
sought:
  en: "(unknown)"
  el: "(ζητείται)"
ask:
  en: "the value of {symbol}"
  el: "την τιμή του {symbol}"
ask_count:
  en: "the value of {symbol}, as a whole number"
  el: "την τιμή του {symbol}, ως ακέραιο αριθμό"
solve:
  en: "Solve {formula} for {symbol}."
  el: "Λύνουμε τη σχέση {formula} ως προς {symbol}."
ways:
  en: "It can be turned round, with 'find' and 'knowing':"
  el: "Μπορεί να αντιστραφεί, με τα «find» και «knowing»:"
ways_in_a_line:
  en: "Turned round (find: knowing): {ways}"
  el: "Αντιστροφές (find: knowing): {ways}"
heading:
  en: "Turn it round"
  el: "Αντιστροφή του θέματος"
way:
  en: "find {find}, knowing {knowing}"
  el: "ζητείται το {find}, με γνωστό το {knowing}"
find_only:
  en: "find {find}"
  el: "ζητείται το {find}"
as_written:
  en: "The problem as it is written"
  el: "Το θέμα όπως είναι γραμμένο"
practise:
  en: "This problem turned round"
  el: "Το ίδιο θέμα αντεστραμμένο"
practise_topic:
  en: "Practise with another unknown"
  el: "Εξάσκηση με άλλον άγνωστο"
proved:
  en: ", ways to turn it round: {count}"
  el: ", τρόποι αντιστροφής: {count}"
none_can:
  en: "None of these problems can be turned round. Choose others, or set them as they are."
  el: "Κανένα από αυτά τα θέματα δεν αντιστρέφεται. Επιλέξτε άλλα ή χρησιμοποιήστε τα όπως είναι."
member_cannot:
  en: "{problem} cannot be turned round. Take it out of this pool, or remove 'turned'."
  el: "Το θέμα {problem} δεν αντιστρέφεται. Βγάλτε το από αυτή την ομάδα ή αφαιρέστε το «turned»."
  page_en: "{problem} cannot be turned round. Take it out of this pool, or set the problems as they are written."
  page_el: Το θέμα {problem} δεν μπορεί να τεθεί με άλλον άγνωστο. Βγάλτε το από τα εναλλακτικά θέματα ή αφήστε τα όπως είναι γραμμένα.
needs_problem:
  en: "--find needs one problem, as in: grader practice bearings/life --find rating --knowing hours"
  el: "Το --find χρειάζεται ένα συγκεκριμένο θέμα, π.χ.: grader practice bearings/life --find rating --knowing hours"
  page_en: Choose a problem first, and then its unknown.
  page_el: Επιλέξτε πρώτα θέμα και έπειτα τον άγνωστό του.
no_mock:
  en: "A mock exam sets problems as they are written. Leave out --turned and --find."
  el: "Στη δοκιμαστική εξέταση τα θέματα τίθενται όπως είναι γραμμένα. Παραλείψτε τα --turned και --find."
  page_en: A mock exam sets problems as they are written.
  page_el: Η δοκιμαστική εξέταση θέτει τα θέματα όπως είναι γραμμένα.
count_rounded:
  en: "With these values '{name}' does not come out whole, and it has been rounded."
  el: "Με αυτές τις τιμές το «{name}» δεν προκύπτει ακέραιο, και στρογγυλοποιήθηκε."
needs_find:
  en: "'knowing' goes with 'find', which names the given to be asked."
  el: "Το «knowing» συνοδεύει το «find», που ορίζει ποιο δεδομένο ζητείται."
  page_en: Choose the given that is to be asked too.
  page_el: Επιλέξτε και το δεδομένο που θα ζητείται.
unknown_given:
  en: "'find' takes a given, and {problem} has no given '{name}'. {remedy}"
  el: "Το «find» δέχεται ένα δεδομένο, και το θέμα {problem} δεν έχει δεδομένο «{name}». {remedy}"
  page_en: "{problem} has no given '{name}' to ask for. {remedy}"
  page_el: Το θέμα {problem} δεν έχει δεδομένο «{name}» για να ζητηθεί. {remedy}
unknown_step:
  en: "'knowing' takes a step, and {problem} has no step '{name}'. {remedy}"
  el: "Το «knowing» δέχεται ένα βήμα, και το θέμα {problem} δεν έχει βήμα «{name}». {remedy}"
  page_en: "{problem} has no step '{name}' to state. {remedy}"
  page_el: Το θέμα {problem} δεν έχει βήμα «{name}» για να δοθεί. {remedy}
which_step:
  en: "'{name}' can be found from several results. Add 'knowing' with one of these: {steps}."
  el: "Το «{name}» μπορεί να βρεθεί από περισσότερα αποτελέσματα. Προσθέστε το «knowing» με ένα από τα εξής: {steps}."
  page_en: "'{name}' can be found from several results. Choose the one that is known: {steps}."
  page_el: "Το «{name}» μπορεί να βρεθεί από πολλά αποτελέσματα. Επιλέξτε ποιο θα είναι γνωστό: {steps}."
theory:
  en: "{problem} is a theory question. Only a calculation can be turned round, so remove 'find' and 'knowing'."
  el: "Το {problem} είναι ερώτηση θεωρίας. Μόνο οι υπολογισμοί αντιστρέφονται, οπότε αφαιρέστε τα «find» και «knowing»."
  page_en: "{problem} is a theory question. Only a calculation can be turned round."
  page_el: Το {problem} είναι ερώτηση θεωρίας. Μόνο ένα υπολογιστικό θέμα μπορεί να τεθεί με άλλον άγνωστο.
refused:
  en: "{problem} cannot ask for '{name}' knowing '{step}'. {cause} {remedy}"
  el: "Το θέμα {problem} δεν μπορεί να ζητά το «{name}» με γνωστό το «{step}». {cause} {remedy}"
other_steps:
  en: "'{name}' can be found knowing: {steps}."
  el: "Το «{name}» μπορεί να βρεθεί με γνωστό ένα από τα: {steps}."
other_givens:
  en: "These givens can be asked: {names}."
  el: "Μπορούν να ζητηθούν τα δεδομένα: {names}."
no_way:
  en: "This problem cannot be turned round in any way."
  el: "Το θέμα αυτό δεν αντιστρέφεται με κανέναν τρόπο."
staged:
  en: "A problem in stages is set as it is written."
  el: "Ένα θέμα με στάδια τίθεται όπως είναι γραμμένο."
no_number:
  en: "'{name}' is not a single number that the sheet shows."
  el: "Το «{name}» δεν είναι ένας αριθμός που εμφανίζεται στο φύλλο."
no_symbol:
  en: "'{name}' has no symbol by which the text could name it; give it a 'symbol'."
  el: "Το «{name}» δεν έχει σύμβολο για να αναφερθεί στην εκφώνηση· δώστε του «symbol»."
  page_en: "'{name}' has no symbol by which the text could name it; give it one."
  page_el: Το «{name}» δεν έχει σύμβολο για να το αναφέρει η εκφώνηση· δώστε του ένα.
no_prompt:
  en: "'{step}' has no 'ask', so there are no words to state it with."
  el: "Το «{step}» δεν έχει «ask», οπότε λείπουν οι λέξεις με τις οποίες θα δοθεί."
  page_en: "'{step}' is never asked, so there are no words to state it with."
  page_el: Το «{step}» δεν ζητείται ποτέ, άρα δεν υπάρχει διατύπωση για να δοθεί.
unrelated:
  en: "'{step}' is not computed from '{name}'."
  el: "Το «{step}» δεν υπολογίζεται από το «{name}»."
table:
  en: "'{name}' goes into '{step}' through a table look-up, which cannot be undone."
  el: "Το «{name}» μπαίνει στο «{step}» μέσω αναζήτησης σε πίνακα, που δεν αντιστρέφεται."
rounding:
  en: "'{name}' goes into '{step}' through a rounding, so many values give the same result."
  el: "Το «{name}» μπαίνει στο «{step}» μέσω στρογγυλοποίησης, οπότε πολλές τιμές δίνουν το ίδιο αποτέλεσμα."
selection:
  en: "'{name}' goes into '{step}' through a min or a max, so the result may not depend on it."
  el: "Το «{name}» μπαίνει στο «{step}» μέσω min ή max, οπότε το αποτέλεσμα μπορεί να μην εξαρτάται από αυτό."
equation:
  en: "'{step}' is the root of an equation, which is not rearranged for '{name}'."
  el: "Το «{step}» είναι ρίζα εξίσωσης, η οποία δεν λύνεται ως προς «{name}»."
roots:
  en: "The formula of '{step}' has more than one root for '{name}'."
  el: "Ο τύπος του «{step}» έχει περισσότερες από μία ρίζες ως προς «{name}»."
no_inverse:
  en: "'{name}' goes into '{step}' through a function that cannot be undone."
  el: "Το «{name}» μπαίνει στο «{step}» μέσω συνάρτησης που δεν αντιστρέφεται."
several_times:
  en: "'{name}' goes into '{step}' more than once, so there may be more than one root."
  el: "Το «{name}» μπαίνει στο «{step}» περισσότερες από μία φορές, οπότε οι ρίζες μπορεί να είναι περισσότερες από μία."
cases:
  en: "The formula of '{step}' has cases, and '{name}' chooses among them or is missing from one."
  el: "Ο τύπος του «{step}» έχει περιπτώσεις, και το «{name}» είτε καθορίζει ποια ισχύει είτε λείπει από κάποια."
same_number:
  en: "'{step}' is just '{name}' under another name."
  el: "Το «{step}» είναι το ίδιο το «{name}» με άλλο όνομα."
from_table:
  en: "'{name}' is itself looked up in a table."
  el: "Το «{name}» προκύπτει το ίδιο από πίνακα."
follows:
  en: "'{name}' follows from other givens, which would give it away."
  el: "Το «{name}» προκύπτει από άλλα δεδομένα, που θα το φανέρωναν."
told_by_given:
  en: "The given '{step}' is computed from '{name}', and would give it away."
  el: "Το δεδομένο «{step}» υπολογίζεται από το «{name}» και θα το φανέρωνε."
told_by_text:
  en: "The wording depends on '{name}', and would give it away."
  el: "Η διατύπωση εξαρτάται από το «{name}» και θα το φανέρωνε."
told_by_table:
  en: "A printed table depends on '{name}', and would give it away."
  el: "Ένας τυπωμένος πίνακας εξαρτάται από το «{name}» και θα το φανέρωνε."
told_by_drawing:
  en: "The drawing shows '{name}', and would give it away."
  el: "Το σχήμα δείχνει το «{name}» και θα το φανέρωνε."
unstated:
  en: "Turned round, the problem needs the given '{name}', which its text does not state. Write {{{{ {name} }}}} in it."
  el: "Το αντεστραμμένο θέμα χρειάζεται το δεδομένο «{name}», που λείπει από την εκφώνηση. Γράψτε σε αυτήν {{{{ {name} }}}}."
no_round_result:
  en: "no rounded result leads back to a sensible value"
  el: "κανένα στρογγυλεμένο αποτέλεσμα δεν οδηγεί πίσω σε λογική τιμή"
not_whole:
  en: "with this result the count does not come out whole"
  el: "με αυτό το αποτέλεσμα το πλήθος δεν προκύπτει ακέραιο"
not_proved:
  en: "Turned round for '{name}' (seed {seed}), the key {key} gives {step} = {found}, but the sheet states {stated}."
  el: "Στην αντιστροφή ως προς «{name}» (seed {seed}), η λύση {key} δίνει {step} = {found}, ενώ το φύλλο δίνει {stated}."
  page_en: Turned round for '{name}' (variant {seed}), the key {key} gives {step} = {found}, but the sheet states {stated}.
  page_el: Στην αντιστροφή ως προς «{name}» (παραλλαγή {seed}), η λύση {key} δίνει {step} = {found}, ενώ το φύλλο δίνει {stated}.
