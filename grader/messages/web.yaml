# The terminal
serving_practice: {en: "Practice:    {url}", el: "Εξάσκηση:   {url}"}
serving_classroom: {en: "Classroom:   {url} (or this computer's IP address)", el: "Για την τάξη: {url} (ή η διεύθυνση IP αυτού του υπολογιστή)"}
serving_instructor:
  en: "Instructor:  {url}\n\nKeep the instructor's address to yourself; it opens the exams in {folder}.\nCtrl-C stops the server."
  el: "Διδάσκων:   {url}\n\nΜην κοινοποιείτε τη διεύθυνση του διδάσκοντα· ανοίγει τις εξετάσεις του φακέλου {folder}.\nΤερματισμός με Ctrl-C."

# Every page
subject: {en: "Machine Elements", el: "Στοιχεία Μηχανών"}
language_name: {en: "English", el: "Ελληνικά"}
skip: {en: "Skip to the content", el: "Μετάβαση στο περιεχόμενο"}
practice: {en: "Practice", el: "Εξάσκηση"}
mock: {en: "Mock exam", el: "Δοκιμαστική εξέταση"}
verify: {en: "Check a file", el: "Έλεγχος αρχείου"}
exams: {en: "Exams", el: "Εξετάσεις"}
bank: {en: "Problem bank", el: "Τράπεζα θεμάτων"}
topic: {en: "Topic", el: "Ενότητα"}
topics: {en: "Topics", el: "Ενότητες"}
all_topics: {en: "All topics", el: "Όλες οι ενότητες"}
level: {en: "Level", el: "Επίπεδο"}
level_1: {en: "Basic", el: "Βασικό"}
level_2: {en: "Intermediate", el: "Μεσαίο"}
level_3: {en: "Advanced", el: "Προχωρημένο"}
kind: {en: "Kind", el: "Είδος"}
any: {en: "Any", el: "Όλα"}
calculation: {en: "Calculations", el: "Υπολογισμοί"}
theory: {en: "Theory", el: "Θεωρία"}
tables: {en: "Tables", el: "Πίνακες"}
save: {en: "Save", el: "Αποθήκευση"}
back: {en: "Go back", el: "Πίσω"}
continue: {en: "Continue", el: "Συνέχεια"}
first_page: {en: "First page", el: "Αρχική σελίδα"}
drop: {en: "Choose a file or drop it in the frame. At most {limit} MB.", el: "Επιλέξτε αρχείο ή σύρετέ το στο πλαίσιο. Έως {limit} MB."}

# Refusals
not_done: {en: "That did not work", el: "Η ενέργεια δεν ολοκληρώθηκε"}
too_many_wrong_links:
  en: "There is no such page, and many wrong addresses have come from your network. A right link still works, so check that you copied the whole of yours."
  el: "Δεν υπάρχει τέτοια σελίδα, και από το δίκτυό σας έχουν έρθει πολλές λανθασμένες διευθύνσεις. Οι σωστοί σύνδεσμοι λειτουργούν κανονικά, οπότε ελέγξτε ότι αντιγράψατε ολόκληρο τον δικό σας."
out_of_service:
  en: "This page is not available just now. What was saved earlier is kept. Try again in a few minutes, and tell your instructor if it goes on."
  el: "Η σελίδα δεν είναι διαθέσιμη αυτή τη στιγμή. Ό,τι είχε ήδη αποθηκευτεί διατηρείται. Δοκιμάστε ξανά σε λίγα λεπτά και, αν το πρόβλημα συνεχίζεται, ενημερώστε τον διδάσκοντα."
not_found: {en: "There is no such page. Check the address.", el: "Δεν υπάρχει τέτοια σελίδα. Ελέγξτε τη διεύθυνση."}
bad_request: {en: "The request was not understood. Go back and reload the page.", el: "Το αίτημα δεν έγινε κατανοητό. Γυρίστε πίσω και ανανεώστε τη σελίδα."}
too_large: {en: "This is over the limit of {limit} MB.", el: "Ξεπερνά το όριο των {limit} MB."}
went_wrong:
  en: Something went wrong inside grader. The window in which it runs shows the cause.
  el: Παρουσιάστηκε εσωτερικό σφάλμα στο grader. Η αιτία φαίνεται στο παράθυρο όπου εκτελείται.
forged:
  en: "This form did not come from these pages, or is out of date. Go back, reload the page and try again; cookies must be allowed."
  el: "Η φόρμα δεν προέρχεται από αυτές τις σελίδες ή έχει λήξει. Γυρίστε πίσω, ανανεώστε τη σελίδα και δοκιμάστε ξανά· τα cookies πρέπει να επιτρέπονται."
foreign_host:
  en: These pages open only on the computer where grader runs, at the address that its window shows.
  el: Οι σελίδες αυτές ανοίγουν μόνο στον υπολογιστή όπου εκτελείται το grader, στη διεύθυνση που δείχνει το παράθυρό του.
needs_token:
  en: Open the whole instructor's address that grader's window shows, with the token at its end.
  el: Ανοίξτε ολόκληρη τη διεύθυνση του διδάσκοντα που δείχνει το παράθυρο του grader, μαζί με τον κωδικό (token) στο τέλος της.
no_files_here:
  en: A shared server takes no files. Paste your answers as text.
  el: Ένας κοινόχρηστος διακομιστής δεν δέχεται αρχεία. Επικολλήστε τις απαντήσεις σας ως κείμενο.
not_here:
  en: "This is not in the folder of your exams. It may have been moved or renamed."
  el: "Δεν βρίσκεται στον φάκελο των εξετάσεών σας. Ίσως μετακινήθηκε ή μετονομάστηκε."
changed_meanwhile:
  en: "The file has changed since this page was opened, so nothing was saved. Go back and reload the page."
  el: "Το αρχείο άλλαξε αφότου άνοιξε η σελίδα, γι’ αυτό δεν αποθηκεύτηκε τίποτα. Γυρίστε πίσω και ανανεώστε τη σελίδα."
nothing_ticked: {en: "No problem is ticked. Tick at least one.", el: "Δεν επιλέξατε κανένα θέμα. Επιλέξτε τουλάχιστον ένα."}
roster_or_count:
  en: "Give either a roster or a number of numbered sheets, not both."
  el: "Δώστε είτε κατάλογο της τάξης είτε πλήθος αριθμημένων φύλλων, όχι και τα δύο."
bad_points: {en: "'{text}' is not a number of points. Write it as in 1.5.", el: "Το «{text}» δεν είναι αριθμός μονάδων. Γράψτε π.χ. 1,5."}

# Practice
practice_intro:
  en: "Each try has new numbers. Every answer is judged at once, and hints lead you to the solution a step at a time."
  el: "Κάθε προσπάθεια έχει νέους αριθμούς. Οι απαντήσεις διορθώνονται αμέσως και οι υποδείξεις σάς οδηγούν βήμα βήμα στη λύση."
start: {en: "Start practising", el: "Έναρξη εξάσκησης"}
go_on_with: {en: "Suggested next: {topic}", el: "Προτεινόμενη συνέχεια: {topic}"}
choose_yourself: {en: "Choose for yourself", el: "Διαλέξτε εσείς"}
practise: {en: "Practise", el: "Εξάσκηση"}
practise_topic: {en: "Practise this topic", el: "Εξάσκηση στην ενότητα"}
print_sheet: {en: "Sheet with solutions (PDF)", el: "Φύλλο με λύσεις (PDF)"}
what_is_kept: {en: "What is kept about me?", el: "Τι φυλάσσεται για μένα;"}
kept:
  en: "Your answers, under a random code in this browser's cookie: no name, account or address. A topic's score is the mean of your last ten tries. An answer counts half after a hint or a correction, and nothing after the solution."
  el: "Οι απαντήσεις σας, με έναν τυχαίο κωδικό στο cookie αυτού του προγράμματος περιήγησης: κανένα όνομα, λογαριασμός ή διεύθυνση. Η επίδοση σε κάθε ενότητα είναι ο μέσος όρος των δέκα τελευταίων προσπαθειών. Μια απάντηση μετρά κατά το ήμισυ ύστερα από υπόδειξη ή διόρθωση, και καθόλου ύστερα από τη λύση."
forget: {en: "Delete my progress", el: "Διαγραφή της προόδου μου"}
ask_radio: {en: "Choose one.", el: "Επιλέξτε ένα."}
ask_checkbox:
  en: "Tick all that are right. A wrong tick cancels a right one."
  el: "Σημειώστε όλα τα σωστά. Κάθε λάθος επιλογή ακυρώνει μία σωστή."
ask_matching: {en: "Give each number its letter.", el: "Αντιστοιχίστε κάθε αριθμό με ένα γράμμα."}
check: {en: "Check", el: "Έλεγχος"}
hint: {en: "Hint", el: "Υπόδειξη"}
next_hint: {en: "Next hint", el: "Επόμενη υπόδειξη"}
all_right: {en: "Every answer is right.", el: "Όλες οι απαντήσεις είναι σωστές."}
show_solution: {en: "Show the solution", el: "Εμφάνιση λύσης"}
next_problem: {en: "Next problem", el: "Επόμενο θέμα"}
new_numbers: {en: "This problem with new numbers", el: "Το ίδιο θέμα με νέους αριθμούς"}
variant_link: {en: "Link to this variant ({code})", el: "Σύνδεσμος αυτής της παραλλαγής ({code})"}
mock_intro:
  en: "Calculations and theory questions to fit the time, with no hints. The clock runs on if you close the page. Marks and solutions come at the end."
  el: "Υπολογισμοί και ερωτήσεις θεωρίας ανάλογα με τον χρόνο, χωρίς υποδείξεις. Ο χρόνος τρέχει και αν κλείσετε τη σελίδα. Η βαθμολογία και οι λύσεις εμφανίζονται στο τέλος."
minutes: {en: "Minutes", el: "Λεπτά"}
start_clock: {en: "Start the clock", el: "Έναρξη"}
time_left: {en: "Time left", el: "Απομένουν"}
save_often:
  en: "Only answers saved in time count. Press Save often; it also updates the clock."
  el: "Μετρούν μόνο όσες απαντήσεις αποθηκευτούν εγκαίρως. Πατάτε συχνά «Αποθήκευση»· έτσι ενημερώνεται και το ρολόι."
hand_in: {en: "Hand in", el: "Παράδοση"}
another_mock: {en: "Another mock exam", el: "Νέα δοκιμαστική εξέταση"}
verify_intro:
  en: "See what grading will read from your answers before you hand them in. Nothing is kept, nothing is handed in, and no answer is judged."
  el: "Δείτε τι θα διαβάσει η βαθμολόγηση από τις απαντήσεις σας πριν τις παραδώσετε. Τίποτα δεν φυλάσσεται, δεν παραδίδεται και δεν βαθμολογείται."
answer_file: {en: "Your answer file", el: "Το αρχείο των απαντήσεών σας"}
paste: {en: "Your answers as text", el: "Οι απαντήσεις σας ως κείμενο"}
paste_example: {en: "student: 0012345\n1a: 132.6 MPa\n1b: 4", el: "ΑΜ: 0012345\n1a: 132,6 MPa\n1b: 4"}

# Composing
new_exam: {en: "New exam", el: "Νέα εξέταση"}
create: {en: "Create", el: "Δημιουργία"}
exam: {en: "Exam", el: "Εξέταση"}
paper_count: {en: "papers: {count}", el: "φύλλα: {count}"}
word: {en: "Word", el: "Λέξη"}
filter: {en: "Search", el: "Αναζήτηση"}
preview: {en: "Preview", el: "Προεπισκόπηση"}
label_grid: {en: "Grid for labels (PDF)", el: "Πλέγμα για ετικέτες (PDF)"}
own_wording: {en: "in your own wording", el: "με δική σας διατύπωση"}
other_numbers: {en: "Another variant", el: "Άλλη παραλλαγή"}
add: {en: "Add to the exam", el: "Προσθήκη στην εξέταση"}
add_as_pool: {en: "Add as a pool: one each", el: "Ως εναλλακτικά θέματα: ένα στον καθένα"}
create_first: {en: "Create an exam, to add problems to it.", el: "Δημιουργήστε μια εξέταση για να της προσθέσετε θέματα."}
field_title: {en: "Title", el: "Τίτλος"}
field_course: {en: "Course", el: "Μάθημα"}
problems: {en: "Problems", el: "Θέματα"}
total_points: {en: "Points in all: {points}", el: "Σύνολο μονάδων: {points}"}
pool: {en: "Picked from", el: "Κλήρωση από"}
points: {en: "Points", el: "Μονάδες"}
up: {en: "Move entry {number} up", el: "Μετακίνηση της καταχώρισης {number} προς τα πάνω"}
down: {en: "Move entry {number} down", el: "Μετακίνηση της καταχώρισης {number} προς τα κάτω"}
remove: {en: "Remove entry {number}", el: "Αφαίρεση της καταχώρισης {number}"}
add_from_bank: {en: "Add problems from the bank", el: "Προσθήκη θεμάτων από την τράπεζα"}
random_pool: {en: "Pick problems at random for each student", el: "Τυχαία θέματα για κάθε εξεταζόμενο"}
papers: {en: "Papers", el: "Φύλλα θεμάτων"}
roster: {en: "Roster: a spreadsheet, or your LMS's export", el: "Κατάλογος της τάξης: υπολογιστικό φύλλο ή εξαγωγή από την πλατφόρμα"}
or_numbered: {en: "Or this many numbered sheets, with no names", el: "Ή πλήθος αριθμημένων φύλλων, χωρίς ονόματα"}
id_column: {en: "The roster's id column, if it is not recognised", el: "Η στήλη του αριθμού μητρώου, αν δεν αναγνωριστεί"}
bad_folder:
  en: "'{name}' cannot be an exam's folder here. Give a plain name, such as midterm."
  el: Το «{name}» δεν μπορεί να είναι φάκελος εξέτασης. Δώστε ένα απλό όνομα, όπως proodos.
generate: {en: "Generate the papers", el: "Δημιουργία φύλλων"}
generating: {en: "Generating the papers", el: "Δημιουργία των φύλλων"}
starting: {en: "Working…", el: "Σε εξέλιξη…"}
export: {en: "Or set it as a quiz in your LMS", el: "Ή ως κουίζ στην πλατφόρμα σας"}
export_format: {en: "Format", el: "Μορφή"}
export_variants: {en: "Variants (optional)", el: "Παραλλαγές (προαιρετικά)"}
make_file: {en: "Make the file", el: "Δημιουργία αρχείου"}
exporting: {en: "A quiz for your LMS", el: "Κουίζ για την πλατφόρμα σας"}
as_text: {en: "Edit as text", el: "Επεξεργασία σε μορφή κειμένου"}

# Grading. A file_ key names a file of the exam folder.
file_print_part: {en: "More sheets for the printer: {name}", el: "Επιπλέον φύλλα για εκτύπωση: {name}"}
file_print.pdf: {en: "All sheets, for the printer", el: "Όλα τα φύλλα, για εκτύπωση"}
file_late_print: {en: "Only late or reprinted sheets, for the printer ({name})", el: "Μόνο τα νέα ή διορθωμένα φύλλα, για εκτύπωση ({name})"}
file_tables.pdf: {en: "The tables, a copy for each student", el: "Οι πίνακες, ένα αντίγραφο για κάθε εξεταζόμενο"}
file_sheets: {en: "Each student's sheet of problems", el: "Το φύλλο θεμάτων κάθε εξεταζομένου"}
file_answer-sheets: {en: "Each student's answer sheet, to be scanned", el: "Το φύλλο απαντήσεων κάθε εξεταζομένου, για σάρωση"}
file_answers: {en: "Blank answer forms", el: "Κενά έντυπα απαντήσεων"}
file_answers.xlsx: {en: "A class table, to type answers into", el: "Πίνακας της τάξης, για καταχώριση απαντήσεων"}
file_marking-key.pdf: {en: "The marking key (secret)", el: "Πίνακας σωστών απαντήσεων (απόρρητος)"}
file_solutions: {en: "Worked solutions (secret)", el: "Αναλυτικές λύσεις (απόρρητες)"}
file_report.html: {en: "The report", el: "Η αναφορά"}
file_grades.csv: {en: "The grade table", el: "Η βαθμολογία σε πίνακα CSV"}
file_grades.xlsx: {en: "The grades as a workbook", el: "Η βαθμολογία σε αρχείο Excel"}
file_feedback: {en: "Each student's feedback", el: "Η ανατροφοδότηση κάθε εξεταζομένου"}
file_changes.csv: {en: "Marks that changed in the last run", el: "Βαθμοί που άλλαξαν στην τελευταία βαθμολόγηση"}
file_upload: {en: "For your LMS: {name}", el: "Για την πλατφόρμα σας: {name}"}
handout: {en: "Pack the sheets for Moodle or a web server", el: "Πακέτο των φύλλων για το Moodle ή για ιστότοπο"}
handout_intro:
  en: "With Moodle's grading worksheet you get a zip to upload there. Without it you get the sheets under names that cannot be guessed, and a table of their links."
  el: "Με το φύλλο βαθμολόγησης του Moodle παίρνετε ένα zip για να το ανεβάσετε εκεί. Χωρίς αυτό παίρνετε τα φύλλα με ονόματα που δεν μαντεύονται και έναν πίνακα με τους συνδέσμους τους."
worksheet: {en: "Moodle's grading worksheet (optional)", el: "Το φύλλο βαθμολόγησης του Moodle (προαιρετικά)"}
base_url: {en: "The address where you will publish them (optional)", el: "Η διεύθυνση όπου θα τα δημοσιεύσετε (προαιρετικά)"}
pack: {en: "Pack the sheets", el: "Δημιουργία πακέτου"}
open_exam: {en: "Open the exam", el: "Άνοιγμα της εξέτασης"}
regrade: {en: "Regrade", el: "Αναβαθμολόγηση"}
marks_changed: {en: "Marks that changed: {count}.", el: "Βαθμοί που άλλαξαν: {count}."}
submissions: {en: "Submissions", el: "Υποβολές"}
submissions_field:
  en: "Your LMS's zip, answer files, a class table, or scans and photos of answer sheets. Late work is added to what is here."
  el: "Το zip της πλατφόρμας, αρχεία απαντήσεων, πίνακας της τάξης ή σαρώσεις και φωτογραφίες φύλλων απαντήσεων. Οι νέες υποβολές προστίθενται στις προηγούμενες."
sending: {en: "Sending the files…", el: "Αποστολή των αρχείων…"}
grade: {en: "Grade", el: "Βαθμολόγηση"}
grading: {en: "Grading", el: "Βαθμολόγηση"}
review: {en: "To review", el: "Για έλεγχο"}
review_intro:
  en: "Decide as many as you like, then save. Your decisions hold at every later grading."
  el: "Αποφασίστε για όσα θέλετε και αποθηκεύστε. Οι αποφάσεις σας ισχύουν σε κάθε επόμενη βαθμολόγηση."
nothing_to_review: {en: "Nothing is waiting for you.", el: "Δεν εκκρεμεί τίποτα."}
more_to_review: {en: "More appear as you settle these.", el: "Τα υπόλοιπα εμφανίζονται καθώς τακτοποιείτε αυτά."}
typed: {en: "The student wrote", el: "Ο εξεταζόμενος έγραψε"}
key: {en: "Key", el: "Σωστή απάντηση"}
meant: {en: "Mark as if it said", el: "Βαθμολόγηση σαν να έγραφε"}
or_points: {en: "Or give points, up to {most}", el: "Ή δώστε μονάδες, έως {most}"}
comment: {en: "Comment to the student", el: "Σχόλιο προς τον εξεταζόμενο"}
settle: {en: "Save the decisions", el: "Αποθήκευση των αποφάσεων"}
may_concern: {en: "It may concern:", el: "Μπορεί να αφορά:"}
belongs_to: {en: "It belongs to (id or full name)", el: "Ανήκει στον εξεταζόμενο (ΑΜ ή ονοματεπώνυμο)"}
count_for: {en: "Count it for {student}", el: "Να μετρήσει για: {student}"}
keep_points: {en: "Keep the points that I gave: {points}", el: "Να μείνουν οι μονάδες που έδωσα: {points}"}
keep_answer: {en: "Go on marking it as '{answer}'", el: "Να συνεχίσει να βαθμολογείται ως «{answer}»"}
withdraw: {en: "Take my decision back (points: {points})", el: "Να αναιρεθεί η απόφασή μου (μονάδες: {points})"}
mark_against: {en: "Mark against the paper of {paper}", el: "Να βαθμολογηθεί με το φύλλο {paper}"}
keep_paper: {en: "Leave the marks as they are", el: "Να μείνει η βαθμολογία όπως είναι"}
accept_fall: {en: "This is right", el: "Είναι σωστό"}
ignore_new: {en: "Ignore {file}", el: "Παράβλεψη του {file}"}
answered_paper: {en: "If they answered another paper: its id", el: "Αν απάντησε σε άλλο φύλλο: ο ΑΜ ή ο αριθμός που φέρει το φύλλο"}
not_saved:
  en: "Not saved: {count}. Each is marked below, with what you typed. All the others were saved."
  el: "Δεν αποθηκεύτηκαν: {count}. Σημειώνονται παρακάτω, μαζί με ό,τι γράψατε. Όλα τα υπόλοιπα αποθηκεύτηκαν."
changed_meanwhile:
  en: "This has changed since the page was opened. Look at it again, and save again if your decision stands."
  el: "Αυτό άλλαξε αφότου άνοιξε η σελίδα. Δείτε το πάλι και αποθηκεύστε ξανά, αν η απόφασή σας ισχύει."
one_choice:
  en: "These choices contradict each other. Keep one."
  el: "Οι επιλογές αυτές αντιφάσκουν. Κρατήστε μία."
comment_alone:
  en: "A comment alone does not settle the answer. Say how it is to be read, or give points."
  el: "Ένα σχόλιο μόνο του δεν τακτοποιεί την απάντηση. Γράψτε πώς πρέπει να διαβαστεί ή δώστε μονάδες."
ignore: {en: "Ignore this file", el: "Παράβλεψη του αρχείου"}
ignored: {en: "ignored", el: "παραβλέπεται"}
settled_files: {en: "Files that you have settled", el: "Αρχεία που έχετε τακτοποιήσει"}
undo: {en: "Undo", el: "Αναίρεση"}
results: {en: "Results", el: "Αποτελέσματα"}
behind:
  en: "The marks on this page hold your latest decisions; the report and the files do not yet."
  el: "Οι βαθμοί αυτής της σελίδας ακολουθούν τις τελευταίες αποφάσεις σας· η αναφορά και τα αρχεία όχι ακόμη."
update_results: {en: "Update the report and the files", el: "Ενημέρωση της αναφοράς και των αρχείων"}
for_lms: {en: "Fill in your LMS's gradebook", el: "Συμπλήρωση του βαθμολογίου της πλατφόρμας"}
gradebook:
  en: "The LMS's own grade export, which holds the ids that its upload needs"
  el: "Το βαθμολόγιο όπως το κατεβάσατε από την πλατφόρμα, με τα αναγνωριστικά των φοιτητών"
grade_column: {en: "In Canvas, the assignment's column (optional)", el: "Στο Canvas, η στήλη της εργασίας (προαιρετικά)"}
make_upload: {en: "Make the files for upload", el: "Δημιουργία αρχείων για ανέβασμα"}
students: {en: "Students", el: "Εξεταζόμενοι"}
final_grade: {en: "Grade", el: "Βαθμός"}
no_submission: {en: "Nothing was handed in.", el: "Δεν υπάρχει υποβολή."}
document_sheet: {en: "Sheet (PDF)", el: "Φύλλο θεμάτων (PDF)"}
document_solution: {en: "Solution (PDF)", el: "Λύση (PDF)"}
document_feedback: {en: "Feedback (PDF)", el: "Ανατροφοδότηση (PDF)"}
adjust: {en: "Points added to the total, or taken off with −", el: "Μονάδες που προστίθενται στο σύνολο, ή αφαιρούνται με −"}
overall_comment: {en: "Comment on the whole paper", el: "Σχόλιο για όλο το γραπτό"}
saved: {en: "Saved.", el: "Αποθηκεύτηκε."}
