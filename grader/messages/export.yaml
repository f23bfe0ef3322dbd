done:
  en: "Wrote {file} (questions: {questions}). The keys are in {folder}: keep that folder, and do not publish it."
  el: "Γράφτηκε το {file} (ερωτήσεις: {questions}). Οι σωστές απαντήσεις είναι στον φάκελο {folder}: κρατήστε τον και μην τον δημοσιεύσετε."
  page_en: "The quiz is ready (questions: {questions}). Its keys stay here, under the name {folder}."
  page_el: "Το κουίζ είναι έτοιμο (ερωτήσεις: {questions}). Οι σωστές απαντήσεις του μένουν εδώ, με το όνομα {folder}."
done_theory: {en: "Wrote {file} (questions: {questions}).", el: "Γράφτηκε το {file} (ερωτήσεις: {questions})."}
import_moodle:
  en: "In Moodle: Question bank > Import > Moodle XML format; then add to a quiz one random question from each numbered category, with its subcategories."
  el: "Στο Moodle: Τράπεζα ερωτήσεων > Εισαγωγή > Μορφή Moodle XML· έπειτα προσθέστε στο κουίζ μία τυχαία ερώτηση από κάθε αριθμημένη κατηγορία, μαζί με τις υποκατηγορίες της."
import_qti:
  en: "In Canvas: Settings > Import Course Content > QTI .zip file."
  el: "Στο Canvas: Settings > Import Course Content > QTI .zip file."
import_scorm:
  en: "Upload the zip as it is. Moodle: Add an activity > SCORM package. eClass: Learning path > Import. Canvas: SCORM > Upload."
  el: "Ανεβάστε το zip ως έχει. Moodle: Προσθήκη δραστηριότητας > Πακέτο SCORM. eClass: Γραμμή μάθησης > Εισαγωγή. Canvas: SCORM > Upload."
import_eclass:
  en: "In Open eClass: Exercises > Question bank > Import from IMS QTI."
  el: "Στο Open eClass: Ασκήσεις > Τράπεζα ερωτήσεων > Εισαγωγή από IMS QTI."
limits_moodle:
  en: "Moodle gives no follow-through credit and reads no units. For both, download the quiz's Responses report with the question text, and run: grader grade \"{folder}\" responses.csv"
  el: "Το Moodle δεν αναγνωρίζει απαντήσεις συνεπείς με προηγούμενο λάθος και δεν διαβάζει μονάδες μέτρησης. Για να ληφθούν υπόψη, κατεβάστε την αναφορά απαντήσεων του κουίζ με το κείμενο των ερωτήσεων και εκτελέστε: grader grade \"{folder}\" responses.csv"
  page_en: Moodle gives no follow-through credit and reads no units. For both, download the quiz's Responses report with the question text, and grade it here, under {folder} on the first page.
  page_el: Το Moodle δεν αναγνωρίζει τη σωστή συνέχεια μετά από λάθος και δεν διαβάζει μονάδες μέτρησης. Για να έχετε και τα δύο, κατεβάστε την αναφορά «Απαντήσεις» του κουίζ με το κείμενο των ερωτήσεων και βαθμολογήστε την εδώ, στο {folder} της αρχικής σελίδας.
limits_qti:
  en: "Canvas takes one answer a question, so each problem asks only its main result, for all its points; --all-parts asks every answer. It reads no units, and gives no credit or remark for a mistaken number."
  el: "Το Canvas δέχεται μία απάντηση ανά ερώτηση, οπότε κάθε θέμα ζητά μόνο το κύριο αποτέλεσμά του, για όλες τις μονάδες του· το --all-parts ζητά όλα τα ερωτήματα. Δεν διαβάζει μονάδες μέτρησης και δεν βαθμολογεί ούτε σχολιάζει τα γνωστά αριθμητικά λάθη."
  page_en: Canvas takes one answer a question, so each problem asks only its main result, for all its points. It reads no units, and gives no credit or remark for a mistaken number.
  page_el: Το Canvas δέχεται μία απάντηση ανά ερώτηση, οπότε κάθε θέμα ζητά μόνο το κύριο αποτέλεσμά του, για όλες τις μονάδες του. Δεν διαβάζει μονάδες μέτρησης και δεν δίνει βαθμό ή σχόλιο για λανθασμένο αριθμό.
limits_qti_parts:
  en: "Each variant is a quiz of its own: give each to some of the students with Assign To. Canvas gives no follow-through credit, reads no units, and gives no credit or remark for a mistaken number."
  el: "Κάθε παραλλαγή είναι χωριστό κουίζ: αναθέστε το καθένα σε μερικούς εξεταζομένους με το Assign To. Το Canvas δεν αναγνωρίζει απαντήσεις συνεπείς με προηγούμενο λάθος, δεν διαβάζει μονάδες μέτρησης και δεν βαθμολογεί ούτε σχολιάζει τα γνωστά αριθμητικά λάθη."
limits_scorm:
  en: "The package holds the keys and solutions, so it suits practice and not an exam; give an exam another seed. It gives no follow-through credit and converts no units."
  el: "Το πακέτο περιέχει τις σωστές απαντήσεις και τις λύσεις, άρα προσφέρεται για εξάσκηση και όχι για εξέταση· στην εξέταση δώστε άλλο seed. Δεν αναγνωρίζει απαντήσεις συνεπείς με προηγούμενο λάθος και δεν μετατρέπει μονάδες μέτρησης."
  page_en: The package holds the keys and solutions, so it suits practice and not an exam; give an exam new numbers. It gives no follow-through credit and converts no units.
  page_el: Το πακέτο περιέχει τις σωστές απαντήσεις και τις λύσεις, οπότε ταιριάζει σε εξάσκηση και όχι σε εξέταση· για εξέταση χρησιμοποιήστε νέους αριθμούς. Δεν αναγνωρίζει τη σωστή συνέχεια μετά από λάθος και δεν μετατρέπει μονάδες μέτρησης.
figures_moodle:
  en: "The questions ask for the exam's significant digits, but Moodle does not count them. They count when you grade the quiz's Responses report with grader."
  el: "Οι ερωτήσεις ζητούν τα σημαντικά ψηφία της εξέτασης, αλλά το Moodle δεν τα μετρά. Μετρούν όταν βαθμολογήσετε την αναφορά απαντήσεων του κουίζ με το grader."
figures:
  en: "This format cannot count significant digits, so significant_figures is left out: the questions ask for at least three, and any value in the accepted range earns all its points."
  el: "Η μορφή αυτή δεν μετρά σημαντικά ψηφία, οπότε το significant_figures παραλείπεται: οι ερωτήσεις ζητούν τουλάχιστον τρία, και κάθε τιμή μέσα στο αποδεκτό εύρος παίρνει όλες τις μονάδες της."
  page_en: "This format cannot count significant digits, so that setting is left out: the questions ask for at least three, and any value in the accepted range earns all its points."
  page_el: "Αυτή η μορφή δεν μετρά σημαντικά ψηφία, οπότε η ρύθμιση παραλείπεται: οι ερωτήσεις ζητούν τουλάχιστον τρία, και κάθε τιμή μέσα στο αποδεκτό εύρος παίρνει όλες τις μονάδες."
all_parts_is_qti:
  en: "--all-parts belongs to `export qti`. Leave it out: moodle and scorm always ask every answer."
  el: "Το --all-parts αφορά μόνο το `export qti`. Παραλείψτε το: τα moodle και scorm ζητούν πάντα όλα τα ερωτήματα."
other_file:
  en: "This is a folder, or a file of another kind that would be lost. Give --out the name of a file that ends in {suffix}."
  el: "Είναι φάκελος ή αρχείο άλλου είδους, που θα χανόταν. Δώστε στο --out όνομα αρχείου με κατάληξη {suffix}."
  page_en: A folder or a file of another kind has this name, and would be lost. Move it away, and try again.
  page_el: Το όνομα αυτό το έχει ένας φάκελος ή ένα αρχείο άλλου είδους, που θα χανόταν. Μετακινήστε το και δοκιμάστε ξανά.
not_drawn:
  en: "No variant drew these problems from their pool, so they are left out; ask for more --variants: {problems}."
  el: "Τα εξής θέματα δεν κληρώθηκαν σε καμία παραλλαγή και παραλείπονται· ζητήστε περισσότερες με το --variants: {problems}."
  page_en: "No variant drew these problems from their pool, so they are left out; ask for more variants: {problems}."
  page_el: "Καμία παραλλαγή δεν κλήρωσε αυτά τα εναλλακτικά θέματα, οπότε παραλείπονται· ζητήστε περισσότερες παραλλαγές: {problems}."
canvas_case:
  en: "Canvas does not tell capitals from small letters, which matter in {answer} (H7 is not h7). Look over those answers yourself."
  el: "Το Canvas δεν ξεχωρίζει κεφαλαία από πεζά, που έχουν σημασία στο {answer} (άλλο H7 και άλλο h7). Ελέγξτε εσείς αυτές τις απαντήσεις."
canvas_decimals:
  en: "Canvas keeps four decimals, too few for some keys of {answer}. Give that answer a wider tolerance in the exam file, or do not ask it."
  el: "Το Canvas κρατά τέσσερα δεκαδικά, που δεν αρκούν για κάποιες τιμές του {answer}. Δώστε στο ερώτημα μεγαλύτερη ανοχή στο αρχείο της εξέτασης ή μην το ζητήσετε."
no_theory:
  en: "eClass imports only theory questions without drawings, and this exam has none. Add some (`grader list --kind theory`), or use `grader export scorm`, which eClass also takes."
  el: "Το eClass εισάγει μόνο ερωτήσεις θεωρίας χωρίς σχήματα, και η εξέταση δεν έχει καμία. Προσθέστε μερικές (`grader list --kind theory`) ή χρησιμοποιήστε το `grader export scorm`, που επίσης το δέχεται το eClass."
  page_en: eClass imports only theory questions without drawings, and this exam has none. Add some from the bank, or choose the format SCORM, which eClass also takes.
  page_el: Το eClass εισάγει μόνο ερωτήσεις θεωρίας χωρίς σχήματα, και η εξέταση δεν έχει τέτοιες. Προσθέστε μερικές από την τράπεζα ή επιλέξτε τη μορφή SCORM, που επίσης δέχεται το eClass.
eclass_calculations:
  en: "eClass imports no calculations, so these are left out; `grader export scorm` carries them: {problems}."
  el: "Το eClass δεν εισάγει υπολογιστικά θέματα, οπότε παραλείπονται τα εξής· τα μεταφέρει το `grader export scorm`: {problems}."
  page_en: "eClass imports no calculations, so these are left out; the format SCORM carries them: {problems}."
  page_el: "Το eClass δεν εισάγει υπολογιστικά θέματα, οπότε τα εξής παραλείπονται (η μορφή SCORM τα περιλαμβάνει): {problems}."
eclass_drawings:
  en: "eClass imports no drawings, so these are left out: {problems}."
  el: "Το eClass δεν εισάγει σχήματα, οπότε παραλείπονται τα εξής: {problems}."
eclass_divided:
  en: "eClass imports no matching, gaps or order, no cost for wrong ticks and no second right option, so each of these became several questions that share its points: {problems}."
  el: "Το eClass δεν εισάγει αντιστοιχίσεις, κενά, σειρές, ποινή για λάθος επιλογές ή δεύτερη σωστή επιλογή, οπότε καθεμία από τις εξής ερωτήσεις χωρίστηκε σε περισσότερες, που μοιράζονται τις μονάδες της: {problems}."
question_name: {en: "{title}, variant {variant}", el: "{title}, παραλλαγή {variant}"}
one_of: {en: "One of {count} problems", el: "Ένα από {count} θέματα"}
tick_all:
  en: "Tick all the right answers. A wrong tick cancels a right one."
  el: "Επιλέξτε όλες τις σωστές απαντήσεις. Κάθε λάθος επιλογή ακυρώνει μία σωστή."
only_this: {en: "Only this answer is marked:", el: "Βαθμολογείται μόνο το εξής ερώτημα:"}
is_it_right: {en: "{question} Is this a right answer? “{option}”", el: "{question} Είναι σωστή η εξής απάντηση; «{option}»"}
open_left_out:
  en: "This format has no question that a person marks, so the open questions were left out: {problems}. The exports for Moodle and Canvas keep them."
  el: "Η μορφή αυτή δεν έχει ερωτήσεις που βαθμολογούνται με το χέρι, οπότε παραλείφθηκαν οι ερωτήσεις ανάπτυξης: {problems}. Οι εξαγωγές για Moodle και Canvas τις διατηρούν."
eclass_typed:
  en: "eClass imports no question in which a word is typed, so these were left out: {problems}. With a word bank they can be exported."
  el: "Το eClass δεν εισάγει ερωτήσεις όπου πληκτρολογείται λέξη, οπότε παραλείφθηκαν οι εξής: {problems}. Με κατάλογο λέξεων μπορούν να εξαχθούν."
eclass_last:
  en: "These have an option that must stay last: {problems}. It is last in the file, but the file cannot stop eClass from shuffling. Leave the shuffling of answers off in the exercise."
  el: "Οι εξής ερωτήσεις έχουν επιλογή που πρέπει να μείνει τελευταία: {problems}. Στο αρχείο είναι τελευταία, αλλά το αρχείο δεν μπορεί να εμποδίσει το eClass να τις ανακατέψει. Μην ενεργοποιήσετε το ανακάτεμα των απαντήσεων στην άσκηση."
order_by_places:
  en: "This format marks each place of an order by itself, so one item out of place can cost more than on paper: {problems}."
  el: "Σε αυτή τη μορφή κάθε θέση μιας σειράς βαθμολογείται χωριστά, οπότε ένα στοιχείο εκτός θέσης μπορεί να κοστίσει περισσότερο απ’ ό,τι στο χαρτί: {problems}."
listed_words_only:
  en: "This format accepts only the listed words in a gap, and sends no misspelt word to review: {problems}."
  el: "Σε αυτή τη μορφή γίνονται δεκτές στα κενά μόνο οι λέξεις που ορίσατε, και καμία ανορθόγραφη λέξη δεν πηγαίνει για έλεγχο: {problems}."
what_fills: {en: "{question} What goes in gap ({number})?", el: "{question} Τι μπαίνει στο κενό ({number});"}
what_stands: {en: "{question} What goes in place {number}?", el: "{question} Τι μπαίνει στη θέση {number};"}
what_matches: {en: "{question} What goes with “{item}”?", el: "{question} Τι αντιστοιχεί στο «{item}»;"}
moodle_typing:
  en: "Type each number without its unit, with a decimal point and no thousands separator. Keep at least three significant digits, and all the digits of an exact result such as a limit of size."
  el: "Γράψτε κάθε αριθμό χωρίς μονάδα και χωρίς διαχωριστικό χιλιάδων, με τουλάχιστον τρία σημαντικά ψηφία· στα ακριβή αποτελέσματα, όπως οι οριακές διαστάσεις, γράψτε όλα τα ψηφία. Υποδιαστολή είναι το κόμμα (η τελεία, αν βλέπετε το Moodle στα αγγλικά)."
canvas_typing:
  en: "Type the number without its unit. Keep at least three significant digits, and all the digits of an exact result such as a limit of size."
  el: "Γράψτε τον αριθμό χωρίς μονάδα, με τουλάχιστον τρία σημαντικά ψηφία· στα ακριβή αποτελέσματα, όπως οι οριακές διαστάσεις, γράψτε όλα τα ψηφία. Υποδιαστολή είναι το κόμμα (η τελεία, αν βλέπετε το Canvas στα αγγλικά)."
