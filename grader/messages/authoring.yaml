# The list
own_problems: {en: "My problems", el: "Τα θέματά μου"}
link: {en: "Write or change a problem of your own", el: "Γράψτε ή αλλάξτε δικό σας θέμα"}
write_new: {en: "Write a new problem", el: "Σύνταξη νέου θέματος"}
drafts: {en: "Unfinished", el: "Πρόχειρα"}
finished: {en: "Saved", el: "Αποθηκευμένα"}
untitled: {en: "(no title yet)", el: "(χωρίς τίτλο ακόμη)"}
unsaved_changes: {en: "Unsaved changes", el: "Μη αποθηκευμένες αλλαγές"}
kind_calculation: {en: "Calculation", el: "Υπολογιστικό θέμα"}
about_calculation: {en: "Each student gets other numbers", el: "Άλλα δεδομένα για κάθε εξεταζόμενο"}
kind_single: {en: "One right option", el: "Μία σωστή επιλογή"}
about_single: {en: "The student ticks one", el: "Ο εξεταζόμενος σημειώνει μία"}
kind_multiple: {en: "Several right options", el: "Πολλές σωστές επιλογές"}
about_multiple: {en: "The student ticks all that hold", el: "Ο εξεταζόμενος σημειώνει όσες ισχύουν"}
kind_true-false: {en: "True or false", el: "Σωστό ή λάθος"}
about_true-false: {en: "One sentence to judge", el: "Μία πρόταση, σωστή ή λανθασμένη"}
kind_matching: {en: "Matching", el: "Αντιστοίχιση"}
about_matching: {en: "Pairs from two columns", el: "Ζεύγη από δύο στήλες"}
kind_order: {en: "Order", el: "Σωστή σειρά"}
about_order: {en: "Items to put in order", el: "Στοιχεία που μπαίνουν σε σειρά"}
kind_gaps: {en: "Gaps", el: "Συμπλήρωση κενών"}
about_gaps: {en: "A text with missing words", el: "Κείμενο από το οποίο λείπουν λέξεις"}
kind_explain: {en: "Open question", el: "Ερώτηση ανάπτυξης"}
about_explain: {en: "You mark it, with a rubric", el: "Τη βαθμολογείτε εσείς, με κριτήρια"}
kind_sketch: {en: "Sketch", el: "Σκαρίφημα"}
about_sketch: {en: "You mark it, with a rubric", el: "Το βαθμολογείτε εσείς, με κριτήρια"}

# Every form
title: {en: "Title", el: "Τίτλος"}
no_topic: {en: "Other problems", el: "Άλλα θέματα"}
languages: {en: "Language", el: "Γλώσσα"}
in_el: {en: "Greek", el: "Ελληνικά"}
in_en: {en: "English", el: "Αγγλικά"}
in_both: {en: "Both", el: "Και οι δύο"}
statement: {en: "Statement", el: "Εκφώνηση"}
text: {en: "Text", el: "Κείμενο"}
text_hint_calculation:
  en: "{{{{ F }}}} prints as F = 60 kN, with each student's value. End with \"Find:\"."
  el: "Το {{{{ F }}}} τυπώνεται ως F = 60 kN, με την τιμή κάθε εξεταζομένου. Τελειώστε με το «Να βρείτε:»."
text_hint_gaps:
  en: "Put each missing word in double square brackets: A key joins a shaft to a [[hub]]."
  el: "Βάλτε κάθε λέξη που λείπει σε διπλές αγκύλες: Η σφήνα συνδέει την άτρακτο με την [[πλήμνη]]."
text_hint_theory:
  en: "Symbols and formulas go between dollar signs: $σ_b$."
  el: "Τα σύμβολα και οι τύποι μπαίνουν ανάμεσα σε δύο σύμβολα δολαρίου: $σ_b$."
insert: {en: "Insert a given:", el: "Εισαγωγή δεδομένου:"}
picture: {en: "Picture", el: "Εικόνα"}
picture_file: {en: "A PNG, JPEG or SVG picture", el: "Εικόνα PNG, JPEG ή SVG"}
other_picture: {en: "Replace the picture", el: "Αντικατάσταση της εικόνας"}
upload: {en: "Add the picture", el: "Προσθήκη της εικόνας"}
no_picture: {en: "Remove the picture", el: "Αφαίρεση της εικόνας"}
description: {en: "What the picture shows", el: "Τι δείχνει η εικόνα"}
description_hint:
  en: "A few words, for those who cannot see it."
  el: "Λίγες λέξεις, για όσους δεν μπορούν να τη δουν."
width: {en: "Width in mm", el: "Πλάτος σε mm"}
up: {en: "{row}: move up", el: "{row}: μετακίνηση προς τα πάνω"}
down: {en: "{row}: move down", el: "{row}: μετακίνηση προς τα κάτω"}
remove: {en: "{row}: remove", el: "{row}: αφαίρεση"}
bring_back: {en: "Bring back what was removed", el: "Επαναφορά αυτού που αφαιρέθηκε"}
later: {en: "Go on later", el: "Συνέχεια αργότερα"}
save_copy: {en: "Save as a new problem", el: "Αποθήκευση ως νέο θέμα"}
discarding: {en: "Throw this work away", el: "Απόρριψη του προχείρου"}
discard_draft: {en: "Yes, delete this draft", el: "Ναι, να διαγραφεί το πρόχειρο"}
discard_changes: {en: "Yes, go back to the saved problem", el: "Ναι, επαναφορά του αποθηκευμένου θέματος"}
deleting: {en: "Delete this problem", el: "Διαγραφή αυτού του θέματος"}
deleting_hint:
  en: "This cannot be undone. Papers that were already made keep the problem, and are graded as before."
  el: "Η διαγραφή δεν αναιρείται. Τα φύλλα που έχουν ήδη δημιουργηθεί κρατούν το θέμα και βαθμολογούνται όπως πριν."
delete: {en: "Yes, delete the problem", el: "Ναι, να διαγραφεί το θέμα"}
still_needed:
  en: "The problem was not deleted, because it is used by: {users}. Take it out there first."
  el: "Το θέμα δεν διαγράφηκε, γιατί χρησιμοποιείται εδώ: {users}. Αφαιρέστε το πρώτα από εκεί."
saved:
  en: "The problem passed its check, and is saved in your bank."
  el: "Το θέμα πέρασε τον έλεγχο και αποθηκεύτηκε στην τράπεζά σας."
to_exam: {en: "Add it to an exam", el: "Προσθέστε το σε εξέταση"}
refused:
  en: "The problem is not ready, so it was kept only as a draft. Correct what is marked here and in the preview, and save again."
  el: "Το θέμα δεν είναι έτοιμο, γι’ αυτό κρατήθηκε μόνο ως πρόχειρο. Διορθώστε ό,τι σημειώνεται εδώ και στην προεπισκόπηση και αποθηκεύστε ξανά."
has_draft:
  en: "You have changes that are not saved. Exams use the problem as it was last saved."
  el: "Έχετε αλλαγές που δεν έχουν αποθηκευτεί. Οι εξετάσεις χρησιμοποιούν το θέμα όπως αποθηκεύτηκε τελευταία φορά."
unfinished:
  en: "Some fields are still empty. What you write is kept as a draft."
  el: "Κάποια πεδία είναι ακόμη κενά. Ό,τι γράφετε κρατιέται ως πρόχειρο."
is_generated:
  en: "Sheets have been made with this problem. Saving changes neither them nor their marks. To correct a wrong key, save and then regrade the exam: everyone keeps their numbers. For other givens or questions, save it as a new problem. It is used in:"
  el: "Με αυτό το θέμα έχουν δημιουργηθεί φύλλα. Η αποθήκευση δεν αλλάζει ούτε αυτά ούτε τους βαθμούς τους. Για να διορθώσετε λάθος στη λύση, αποθηκεύστε και μετά αναβαθμολογήστε την εξέταση: όλοι κρατούν τα δεδομένα τους. Για άλλα δεδομένα ή ερωτήματα, αποθηκεύστε το ως νέο θέμα. Χρησιμοποιείται σε:"
breaks_exam:
  en: "The change was kept only as a draft, because the exam \"{exam}\" would no longer open: {cause} Change that exam first, or save this as a new problem."
  el: "Η αλλαγή κρατήθηκε μόνο ως πρόχειρο, γιατί η εξέταση «{exam}» δεν θα άνοιγε πια: {cause} Αλλάξτε πρώτα εκείνη την εξέταση ή αποθηκεύστε το ως νέο θέμα."
kept:
  en: "This was written outside the form, and stays as it is."
  el: "Αυτό γράφτηκε εκτός φόρμας και παραμένει όπως είναι."

# A calculation
givens: {en: "Givens", el: "Δεδομένα"}
givens_hint:
  en: "Write symbols and units as in your book: F in kN, τ_1 in N/mm², d_1 in mm. An _ begins a subscript."
  el: "Γράψτε σύμβολα και μονάδες όπως στο βιβλίο σας: F σε kN, τ_επ σε N/mm², d_1 σε mm. Με το _ αρχίζει ο δείκτης."
row_given: {en: "Given {number}", el: "Δεδομένο {number}"}
add_given: {en: "Given", el: "Δεδομένο"}
symbol: {en: "Symbol", el: "Σύμβολο"}
by_name: {en: "In formulas: {name}", el: "Στους τύπους: {name}"}
unit: {en: "Unit", el: "Μονάδα"}
source: {en: "Its value", el: "Η τιμή του"}
source_range: {en: "From a range", el: "Από εύρος"}
source_one_of: {en: "From a list", el: "Από λίστα"}
source_value: {en: "Fixed", el: "Σταθερή"}
source_formula: {en: "From others", el: "Από άλλα δεδομένα"}
from: {en: "From", el: "Από"}
to: {en: "To", el: "Έως"}
step: {en: "In steps of", el: "Ανά"}
one_of: {en: "Values", el: "Τιμές"}
one_of_hint: {en: "Such as 12; 16; 20.5", el: "Για παράδειγμα 12; 16; 20,5"}
value: {en: "Value", el: "Τιμή"}
derived_hint:
  en: "Rounded to the step beside it, or else to three digits."
  el: "Στρογγυλοποιείται με το βήμα του πεδίου «Ανά» ή, αν αυτό είναι κενό, σε τρία ψηφία."
steps: {en: "Steps of the solution", el: "Βήματα της λύσης"}
steps_hint:
  en: "One formula for each step, such as π·d²/4. A comparison, such as τ ≤ τ_1, is answered with yes or no, and needs no symbol."
  el: "Ένας τύπος σε κάθε βήμα, όπως π·d²/4. Μια σύγκριση, όπως τ ≤ τ_επ, απαντιέται με ναι ή όχι και δεν χρειάζεται σύμβολο."
row_step: {en: "Step {number}", el: "Βήμα {number}"}
add_step: {en: "Step", el: "Βήμα"}
formula: {en: "Formula", el: "Τύπος"}
asked: {en: "The student is asked for it", el: "Ζητείται από τον εξεταζόμενο"}
ask: {en: "The question", el: "Το ερώτημα"}
ask_hint:
  en: "It follows \"Find:\", as in \"the shear stress\" or \"whether the pin is adequate\"."
  el: "Συνεχίζει το «Να βρείτε:», όπως «τη διατμητική τάση» ή «αν ο πείρος επαρκεί»."
mistakes: {en: "Typical mistakes", el: "Συνηθισμένα λάθη"}
mistakes_hint:
  en: "A student whose answer comes from the wrong formula is told what went wrong."
  el: "Όποιος απαντήσει με βάση τον λανθασμένο τύπο μαθαίνει ποιο ήταν το λάθος του."
row_mistake: {en: "Mistake {number}", el: "Λάθος {number}"}
add_mistake: {en: "Mistake", el: "Λάθος"}
wrong_formula: {en: "The wrong formula", el: "Ο λανθασμένος τύπος"}
say: {en: "What to tell the student", el: "Τι θα διαβάσει ο εξεταζόμενος"}
small:
  en: "It may be too small to show in the answer"
  el: "Μπορεί να είναι τόσο μικρό που να μη φαίνεται στην απάντηση"
more: {en: "Explanation, other formulas and more", el: "Εξήγηση, άλλοι τύποι και ρυθμίσεις"}
step_explain: {en: "A few words for the solution", el: "Λίγα λόγια για τη λύση"}
also: {en: "Other right formulas", el: "Άλλοι σωστοί τύποι"}
also_hint:
  en: "One on each line, such as 0.2·d³ beside π·d³/16. Their results are accepted too."
  el: "Ένας σε κάθε γραμμή, όπως 0,2·d³ δίπλα στο π·d³/16. Γίνονται δεκτά και τα δικά τους αποτελέσματα."
exact: {en: "The result is exact, and may not be rounded", el: "Το αποτέλεσμα είναι ακριβές και δεν στρογγυλοποιείται"}
rarely_varies:
  en: "The answer is meant to be nearly always the same"
  el: "Η απάντηση είναι σκόπιμα σχεδόν πάντα η ίδια"
empirical:
  en: "Empirical formula: the numbers go in as they are, and no unit is converted"
  el: "Εμπειρικός τύπος: οι αριθμοί μπαίνουν όπως είναι, χωρίς μετατροπή μονάδων"
constants_meant: {en: "No constant in the formula converts units", el: "Καμία σταθερά του τύπου δεν μετατρέπει μονάδες"}
requirements: {en: "Conditions that the numbers must meet", el: "Συνθήκες που πρέπει να ικανοποιούν οι αριθμοί"}
requirements_hint:
  en: "Numbers that fail a condition, such as 0.6 ≤ τ/τ_1 ≤ 1.5, are picked again."
  el: "Αν δεν ισχύει μια συνθήκη, όπως 0,6 ≤ τ/τ_επ ≤ 1,5, οι αριθμοί κληρώνονται ξανά."
row_requirement: {en: "Condition {number}", el: "Συνθήκη {number}"}
add_requirement: {en: "Condition", el: "Συνθήκη"}
condition: {en: "It must hold that", el: "Πρέπει να ισχύει"}
printed_tables: {en: "Tables to print with the sheet", el: "Πίνακες που τυπώνονται με το φύλλο"}
help: {en: "How to write a formula", el: "Πώς γράφεται ένας τύπος"}
help_signs:
  en: "Every product needs its sign, · or *. You may also type d^2, sqrt(x), pi, <= and >=."
  el: "Σε κάθε γινόμενο γράφετε το σύμβολο · ή *. Μπορείτε επίσης να γράφετε d^2, sqrt(x), pi, <= και >=."
help_units:
  en: "Units convert by themselves. A constant takes its unit in square brackets."
  el: "Οι μονάδες μετατρέπονται αυτόματα. Η μονάδα μιας σταθεράς γράφεται σε αγκύλες."
help_verdict:
  en: "Yes or no. Ask whether the part is adequate, so that \"yes\" means that it holds."
  el: "Ναι ή όχι. Ρωτήστε αν το στοιχείο επαρκεί, ώστε το «ναι» να σημαίνει ότι αντέχει."
help_cases:
  en: "The first value if the condition holds, and otherwise the second."
  el: "Η πρώτη τιμή αν ισχύει η συνθήκη, αλλιώς η δεύτερη."
help_rounding:
  en: "The greater of two, rounded up to the next 5 mm. A semicolon parts a function's values."
  el: "Το μεγαλύτερο από τα δύο, στρογγυλεμένο προς τα πάνω ανά 5 mm. Τα ορίσματα μιας συνάρτησης χωρίζονται με το σημείο ;"
help_table:
  en: "A cell of a standard table. Tick that table below the statement, so that the student has it."
  el: "Μια τιμή από τυποποιημένο πίνακα. Σημειώστε τον πίνακα κάτω από την εκφώνηση, για να τον έχει ο εξεταζόμενος."
functions: {en: "Functions:", el: "Συναρτήσεις:"}
table_columns: {en: "The tables and their columns", el: "Οι πίνακες και οι στήλες τους"}

# A theory question
answer: {en: "Answer", el: "Απάντηση"}
options_hint:
  en: "Each student gets the options in another order, so never refer to one by its letter."
  el: "Κάθε εξεταζόμενος παίρνει τις επιλογές με άλλη σειρά, γι’ αυτό μην αναφέρεστε σε καμία με το γράμμα της."
row_option: {en: "Option {number}", el: "Επιλογή {number}"}
add_option: {en: "Option", el: "Επιλογή"}
right: {en: "Right", el: "Σωστή"}
last: {en: "Always at the end", el: "Πάντα στο τέλος"}
is_true: {en: "The sentence is", el: "Η πρόταση χαρακτηρίζεται"}
row_pair: {en: "Pair {number}", el: "Ζεύγος {number}"}
add_pair: {en: "Pair", el: "Ζεύγος"}
item: {en: "Item", el: "Στοιχείο"}
match: {en: "It matches", el: "Αντιστοιχεί σε"}
row_spare: {en: "Spare option {number}", el: "Επιλογή που περισσεύει {number}"}
add_spare: {en: "Spare option", el: "Επιλογή που περισσεύει"}
order_hint:
  en: "Write the items in their right order. The sheet shuffles them."
  el: "Γράψτε τα στοιχεία με τη σωστή σειρά. Στο φύλλο ανακατεύονται."
row_item: {en: "Item {number}", el: "Στοιχείο {number}"}
add_item: {en: "Item", el: "Στοιχείο"}
word_bank:
  en: "Print the words to choose from. Without them, list all that you accept: [[hub|boss]]"
  el: "Να τυπώνονται οι λέξεις για επιλογή. Χωρίς αυτές, γράψτε όλες όσες δέχεστε: [[άτρακτο|άξονα]]"
model_answer: {en: "Model answer", el: "Ενδεικτική απάντηση"}
rubric_hint:
  en: "The question is worth the sum of its criteria. One with negative points takes points off."
  el: "Οι μονάδες της ερώτησης είναι το άθροισμα των κριτηρίων της. Ένα κριτήριο με αρνητικές μονάδες αφαιρεί μονάδες."
row_criterion: {en: "Criterion {number}", el: "Κριτήριο {number}"}
add_criterion: {en: "Criterion", el: "Κριτήριο"}
criterion: {en: "What you look for", el: "Τι αναζητάτε στην απάντηση"}
points: {en: "Points", el: "Μονάδες"}
room:
  en: "Room for the answer in mm, if not the usual"
  el: "Χώρος για την απάντηση σε mm, αν θέλετε άλλον από τον συνηθισμένο"
explain: {en: "Explanation", el: "Εξήγηση"}
explain_hint: {en: "The student reads it in the solution.", el: "Ο εξεταζόμενος τη διαβάζει στη λύση."}

# Faults
needed: {en: "Fill this in.", el: "Συμπληρώστε αυτό το πεδίο."}
nothing_asked:
  en: "Tick at least one step that the student is asked for."
  el: "Σημειώστε τουλάχιστον ένα βήμα που ζητείται από τον εξεταζόμενο."
tick_the_right:
  en: "Tick what is right. At least one option must be right, and at least one wrong."
  el: "Σημειώστε τι είναι σωστό. Τουλάχιστον μία επιλογή πρέπει να είναι σωστή και τουλάχιστον μία λανθασμένη."
more_rows: {en: "Fill in at least {count} here.", el: "Συμπληρώστε εδώ τουλάχιστον {count}."}
unknown_kind:
  en: "The form does not know questions of the kind '{kind}'."
  el: "Η φόρμα δεν γνωρίζει ερωτήσεις του είδους «{kind}»."
bad_symbol:
  en: "'{symbol}' cannot be a symbol. Write letters, and an _ before a subscript: F, d_1, σ_{{b,max}}. π is always 3.14."
  el: "Το «{symbol}» δεν μπορεί να είναι σύμβολο. Γράψτε γράμματα, και _ πριν από τον δείκτη: F, d_1, σ_{{b,max}}. Το π είναι πάντα 3,14."
symbol_twice:
  en: "Another row has a symbol that prints as {symbol}. Give one of them a subscript."
  el: "Υπάρχει και άλλη γραμμή με σύμβολο που τυπώνεται ως {symbol}. Δώστε δείκτη στο ένα από τα δύο."
unknown_symbol:
  en: "'{symbol}' is no given or step. If it is a product, write · or * between its factors. The symbols are: {known}"
  el: "Το «{symbol}» δεν είναι δεδομένο ή βήμα. Αν είναι γινόμενο, βάλτε · ή * ανάμεσα στους παράγοντες. Τα σύμβολα είναι: {known}"
alike_symbol:
  en: "'{symbol}' is no given or step. Do you mean {alike}? Look at capitals, Greek and Latin letters, and the _."
  el: "Το «{symbol}» δεν είναι δεδομένο ή βήμα. Μήπως εννοείτε το {alike}; Προσέξτε τα κεφαλαία, τα ελληνικά και λατινικά γράμματα και το _."
missing_sign:
  en: "A sign is missing between '{left}' and '{right}'. Write a product with · or *, a whole divisor in brackets as in F/(2·A), and a unit as in 5 [mm]."
  el: "Λείπει σύμβολο πράξης ανάμεσα στα «{left}» και «{right}». Γράψτε το γινόμενο με · ή *, όλο τον παρονομαστή σε παρένθεση, όπως F/(2·A), και τη μονάδα όπως 5 [mm]."
stray_sign:
  en: "A formula cannot hold '{sign}'. Use + − · / ^ and round brackets."
  el: "Ένας τύπος δεν μπορεί να περιέχει το «{sign}». Χρησιμοποιήστε + − · / ^ και παρενθέσεις."
which_power:
  en: "It is not clear whether all of {fraction} is the power. If it is, write ^({fraction}). If not, put the power in brackets, as in (h^2)/3."
  el: "Δεν είναι σαφές αν εκθέτης είναι όλο το {fraction}. Αν είναι, γράψτε ^({fraction}). Αλλιώς βάλτε τη δύναμη σε παρένθεση, όπως στο (h^2)/3."
power_of_e:
  en: "In '{formula}', only the first factor after the ^ is the power: e^a·b is (e^a)·b. If you mean e^(a·b), add the brackets."
  el: "Στο «{formula}» εκθέτης είναι μόνο ο πρώτος παράγοντας μετά το ^: το e^a·b σημαίνει (e^a)·b. Αν εννοείτε e^(a·b), βάλτε την παρένθεση."
quotient:
  en: "In '{formula}', only the first factor after the / divides: a/b·c is (a/b)·c. If you mean a/(b·c), add the brackets."
  el: "Στο «{formula}» διαιρεί μόνο ο πρώτος παράγοντας μετά το /: το a/b·c σημαίνει (a/b)·c. Αν εννοείτε a/(b·c), βάλτε την παρένθεση."
brackets: {en: "A bracket is missing: each ( needs its ).", el: "Λείπει παρένθεση: όποια ανοίγει πρέπει και να κλείνει."}
unstated:
  en: "The answers need {symbols}. Insert what is missing with the buttons below."
  el: "Για τις απαντήσεις χρειάζεται ακόμη: {symbols}. Εισαγάγετε ό,τι λείπει με τα παρακάτω κουμπιά."
which_logarithm:
  en: "Say which logarithm you mean: log10(…) or ln(…)."
  el: "Δηλώστε ποιον λογάριθμο εννοείτε: log10(…) ή ln(…)."
which_comma:
  en: "'{text}' may be one number or two. Put a semicolon between the values, as in max(1.5; x)."
  el: "Το «{text}» μπορεί να είναι ένας αριθμός ή δύο. Χωρίστε τις τιμές με το σημείο ; όπως στο max(1,5; x)."
not_a_number:
  en: "'{text}' is not a number. Write only its digits, such as 12.5."
  el: "Το «{text}» δεν είναι αριθμός. Γράψτε μόνο τα ψηφία του, όπως 12,5."
thousands:
  en: "'{text}' can be read in two ways. Write {whole} for thousands, or {decimal} for decimals."
  el: "Το «{text}» διαβάζεται με δύο τρόπους. Γράψτε {whole} για χιλιάδες ή {decimal} για δεκαδικά."
list_form:
  en: "Write two values or more, with a semicolon between them and no spaces inside a number: 12; 16; 20."
  el: "Γράψτε δύο ή περισσότερες τιμές, χωρισμένες με το σημείο ; και χωρίς κενά μέσα στους αριθμούς: 12; 16; 20."
