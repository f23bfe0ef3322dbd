usage: {en: "Usage:", el: "Χρήση:"}
options: {en: Options, el: Επιλογές}
commands: {en: Commands, el: Εντολές}
examples: {en: "Examples:", el: "Παραδείγματα:"}
default: {en: "default:", el: "προεπιλογή:"}
required: {en: required, el: υποχρεωτικό}
option_help: {en: Show this help., el: Εμφανίζει αυτή τη βοήθεια.}
option_version: {en: Show the version., el: Εμφανίζει την έκδοση.}
grader:
  en: |
    Set and grade machine-elements exams, with different numbers for each student.

    Set GRADER_LANGUAGE=el for Greek.
    $ grader demo
    $ grader new exam exam.yaml
    $ grader generate exam.yaml --roster class.csv --out exam
    $ grader grade exam download.zip
  el: |
    Θέματα και βαθμολόγηση στα Στοιχεία Μηχανών, με άλλους αριθμούς για κάθε εξεταζόμενο.

    Για αγγλικά ορίστε GRADER_LANGUAGE=en.
    $ grader demo
    $ grader new exam exam.yaml
    $ grader generate exam.yaml --roster class.csv --out exam
    $ grader grade exam download.zip
list:
  en: |
    List the problems of the bank.

    WORD searches the topics, titles and statements, in Greek, Greeklish or English. The best fits come first.
    $ grader list --topic bearings --level 2
    $ grader list buckling
  el: |
    Κατάλογος των θεμάτων της τράπεζας.

    Το WORD αναζητείται στις ενότητες, στους τίτλους και στις εκφωνήσεις, στα ελληνικά, σε greeklish ή στα αγγλικά. Πρώτα έρχονται όσα ταιριάζουν καλύτερα.
    $ grader list --topic bearings --level 2
    $ grader list λυγισμός
show:
  en: |
    Show one variant of a problem.

    PROBLEM is an id from 'grader list', or a problem file.
    $ grader show keys/check --seed 7 --language el
    $ grader show keys/check --solution --pdf key.pdf
    $ grader show bearings/life --find rating --knowing hours
  el: |
    Εμφάνιση μιας παραλλαγής ενός θέματος.

    Το PROBLEM είναι αναγνωριστικό από το «grader list» ή αρχείο θέματος.
    $ grader show keys/check --seed 7 --language el
    $ grader show keys/check --solution --pdf key.pdf
    $ grader show bearings/life --find rating --knowing hours
solve:
  en: |
    Work a problem, with random values or with your own.
    $ grader solve keys/check --seed 7
    $ grader solve keys/check --set "torque=300 N*m" --set diameter=40 --set allowable_pressure=80
  el: |
    Επίλυση θέματος, με τυχαίες ή με δικές σας τιμές.
    $ grader solve keys/check --seed 7
    $ grader solve keys/check --set "torque=300 N*m" --set diameter=40 --set allowable_pressure=80
fit:
  en: |
    Look up an ISO 286 fit or tolerance class.
    $ grader fit "45 H6/k5" "29 n6"
  el: |
    Αποκλίσεις συναρμογής ή κλάσης ανοχής κατά ISO 286.
    $ grader fit "45 H6/k5" "29 n6"
check:
  en: |
    Prove problems over many variants.

    Name ids, topics, problem files, folders or exam files; with none, the whole bank is checked. For your own files or a few problems, one variant's keys are printed for you to compare. Exits with 1 if a fault is found.
    $ grader check my-problems
    $ grader check keys/check --variants 500 --why
  el: |
    Έλεγχος θεμάτων σε πολλές παραλλαγές.

    Δώστε αναγνωριστικά, ενότητες, αρχεία θεμάτων, φακέλους ή αρχεία εξετάσεων· χωρίς όρισμα ελέγχεται όλη η τράπεζα. Για δικά σας αρχεία ή για λίγα θέματα τυπώνονται οι απαντήσεις μιας παραλλαγής, για να τις συγκρίνετε. Αν βρεθεί σφάλμα, ο κωδικός εξόδου είναι 1.
    $ grader check my-problems
    $ grader check keys/check --variants 500 --why
option_seed: {en: "Any text; each gives another variant.", el: "Οποιοδήποτε κείμενο· το καθένα δίνει άλλη παραλλαγή."}
option_set:
  en: "Set a given or a step, in any fitting unit."
  el: "Ορίζει δεδομένο ή βήμα, σε οποιαδήποτε συμβατή μονάδα."
option_language: {en: "English or Greek.", el: "Αγγλικά ή ελληνικά."}
option_json: {en: "Print JSON alone.", el: "Τυπώνει μόνο JSON."}
option_course_results:
  en: "Where the workbook, the report and the uploads go. By default course-results, beside course.yaml."
  el: "Πού γράφονται το βιβλίο εργασίας, η αναφορά και τα αρχεία για την πλατφόρμα. Προεπιλογή: course-results, δίπλα στο course.yaml."
option_old_course: {en: "Copy this course into the folder PATH, with new seeds and no students.", el: "Αντιγράφει αυτό το μάθημα στον φάκελο PATH, με νέα seed και χωρίς φοιτητές."}
option_solution: {en: "Add the worked solution.", el: "Προσθέτει την αναλυτική λύση."}
option_pdf: {en: "Write a PDF, by default output/preview.pdf.", el: "Γράφει PDF, εξ ορισμού το output/preview.pdf."}
option_turned: {en: "Problems turned round: a result is stated, and a given is asked.", el: "Αντεστραμμένα θέματα: δίνεται ένα αποτέλεσμα και ζητείται ένα δεδομένο."}
option_find: {en: "Turn the problem round, and ask for this given.", el: "Αντιστρέφει το θέμα και ζητά αυτό το δεδομένο."}
option_knowing: {en: "With --find: the step whose result is stated.", el: "Με το --find: το βήμα του οποίου το αποτέλεσμα δίνεται."}
option_grid: {en: "Write a PDF of your own images under a 10 % grid, to place their labels.", el: "Γράφει PDF με τις δικές σας εικόνες και πλέγμα ανά 10 %, για να τοποθετήσετε τις ετικέτες."}
option_topic: {en: "Only this topic, such as gears.", el: "Μόνο αυτή την ενότητα, π.χ. gears."}
option_level: {en: "Only this level; 1 is the easiest.", el: "Μόνο αυτό το επίπεδο· το 1 είναι το ευκολότερο."}
option_kind: {en: "Only calculations or only theory.", el: "Μόνο υπολογισμούς ή μόνο θεωρία."}
option_folder: {en: "Also the problems in this folder.", el: "Και τα θέματα αυτού του φακέλου."}
option_checked_variants: {en: "Variants to try of each.", el: "Πόσες παραλλαγές δοκιμάζονται από κάθε θέμα."}
option_count:
  en: "Go on until each has shown its number of distinct variants."
  el: "Συνεχίζει τις κληρώσεις ώσπου κάθε θέμα να δώσει το πλήθος διαφορετικών παραλλαγών που δηλώνει."
option_why: {en: "List why sets of numbers were rejected.", el: "Δείχνει τους λόγους των επανακληρώσεων."}
demo:
  en: |
    Generate a sample exam, answer it and grade it.
    $ grader demo --language el
  el: |
    Επίδειξη: δημιουργία, απαντήσεις και βαθμολόγηση μιας εξέτασης.
    $ grader demo --language el
new:
  en: |
    Write a commented starting file.
    $ grader new exam midterm.yaml
    $ grader new problem my-problems/pin.yaml
    $ grader new course course.yaml
    $ grader new course 2027 --from 2026/course.yaml
  el: |
    Νέο αρχείο εξέτασης, θέματος ή μαθήματος, με σχόλια.
    $ grader new exam midterm.yaml
    $ grader new problem my-problems/pin.yaml
    $ grader new course course.yaml
    $ grader new course 2027 --from 2026/course.yaml
course:
  en: |
    Work out each student's grade for the whole course.

    The course file names the roster, the parts, their exam folders and their weights.
    $ grader new course course.yaml
    $ grader course course.yaml
  el: |
    Ο τελικός βαθμός κάθε φοιτητή στο μάθημα.

    Το αρχείο του μαθήματος ορίζει τον κατάλογο, τα μέρη, τους φακέλους των εξετάσεων και τους συντελεστές βαρύτητας.
    $ grader new course course.yaml
    $ grader course course.yaml
catalogue:
  en: |
    Write a PDF of the bank, to choose from.
    $ grader catalogue --language el
    $ grader catalogue --topic gears --out gears.pdf
  el: |
    Η τράπεζα θεμάτων σε PDF, για να διαλέξετε.
    $ grader catalogue --language el
    $ grader catalogue --topic gears --out gears.pdf
generate:
  en: |
    Make a sheet and a solution for each student.

    Run it again with a longer roster to add late students; nobody else's paper changes.
    $ grader generate exam.yaml --roster class.csv --out exam
    $ grader generate exam.yaml --variants 4 --out groups
  el: |
    Φύλλο θεμάτων και λύση για κάθε εξεταζόμενο.

    Εκτελέστε το ξανά με μεγαλύτερο κατάλογο για να προσθέσετε εξεταζομένους· τα φύλλα των άλλων δεν αλλάζουν.
    $ grader generate exam.yaml --roster class.csv --out exam
    $ grader generate exam.yaml --variants 4 --out groups
students:
  en: |
    List an exam's students; remove, merge or correct them, or give extra time.

    Nobody's numbers change. A sheet whose name, id or duration changes is printed again.
    $ grader students exam
    $ grader students exam --remove 1002
    $ grader students exam --duration 1001 "3 hours"
  el: |
    Οι εξεταζόμενοι μιας εξέτασης: αφαίρεση, συγχώνευση, διόρθωση, επιπλέον χρόνος.

    Οι αριθμοί των φύλλων δεν αλλάζουν. Όποιο φύλλο αλλάζει όνομα, ΑΜ ή διάρκεια τυπώνεται ξανά.
    $ grader students exam
    $ grader students exam --remove 1002
    $ grader students exam --duration 1001 "3 ώρες"
open:
  en: |
    Let the students of an exam answer online, each by a link of their own.

    Run it again to change the terms, or to see who has handed in. An option that is left out keeps its value, and
    'none' takes a value away. The links are in DIR/online/links.xlsx, and grader serve shows their pages.
    $ grader open hw1 --until "2027-01-15 20:00" --address https://grader.example.org
    $ grader open hw1 --extend 1001 2027-01-18
    $ grader open hw1 --marks now --solutions closed
  el: |
    Άνοιγμα μιας εξέτασης ως διαδικτυακής εργασίας, με προσωπικό σύνδεσμο για τον καθένα.

    Τρέξτε την ξανά για να αλλάξετε τους όρους ή να δείτε ποιοι παρέδωσαν. Όποια επιλογή παραλείπεται κρατά την τιμή της,
    ενώ το «none» την καταργεί. Οι σύνδεσμοι είναι στο DIR/online/links.xlsx, και τις σελίδες τους τις δείχνει η grader serve.
    $ grader open hw1 --until "15/1/2027 20:00" --address https://grader.example.org
    $ grader open hw1 --extend 1001 18/1/2027
    $ grader open hw1 --marks now --solutions closed
grade:
  en: |
    Grade answer files against each student's own key.

    DIR is the folder that 'generate' wrote. A SUBMISSION is a file, a class table, a scan of answer sheets, a folder or an LMS's zip. A later run adds late work and grades everything again.
    $ grader grade exam download.zip
    $ grader grade exam exam/answers.xlsx
    $ grader grade exam late/0012345.txt
    $ grader grade exam scans.pdf
    $ grader grade exam --points exam/points.xlsx
  el: |
    Βαθμολόγηση με τις σωστές απαντήσεις κάθε εξεταζομένου.

    Το DIR είναι ο φάκελος που έγραψε το «generate». SUBMISSION είναι αρχείο, πίνακας της τάξης, σάρωση φύλλων απαντήσεων, φάκελος ή το zip της πλατφόρμας. Μια επόμενη εκτέλεση προσθέτει τις νέες υποβολές και τα βαθμολογεί όλα ξανά.
    $ grader grade exam download.zip
    $ grader grade exam exam/answers.xlsx
    $ grader grade exam late/0012345.txt
    $ grader grade exam scans.pdf
    $ grader grade exam --points exam/points.xlsx
regrade:
  en: |
    Grade again under a corrected exam file.

    New points, tolerances, dropped answers and corrected problems take effect. Every student keeps their givens, and the marks that change are listed.
    $ grader regrade exam exam.yaml
  el: |
    Αναβαθμολόγηση με διορθωμένο αρχείο εξέτασης.

    Εφαρμόζονται νέες μονάδες, ανοχές, ακυρωμένα ερωτήματα και διορθωμένα θέματα. Όλοι κρατούν τα δεδομένα τους και εμφανίζονται οι βαθμοί που αλλάζουν.
    $ grader regrade exam exam.yaml
option_roster:
  en: "The class: any spreadsheet, or an LMS's export."
  el: "Ο κατάλογος της τάξης: υπολογιστικό φύλλο ή εξαγωγή από την πλατφόρμα."
option_variants: {en: "Numbered sheets that belong to nobody.", el: "Αριθμημένα φύλλα, χωρίς όνομα."}
option_exam_folder: {en: "The folder to write; by default in output.", el: "Ο φάκελος που θα γραφτεί· εξ ορισμού μέσα στο output."}
option_file: {en: "The file to write.", el: "Το αρχείο που θα γραφτεί."}
option_engine:
  en: "builtin needs no TeX; none writes only the key."
  el: "Το builtin δεν χρειάζεται TeX· το none γράφει μόνο το key.json."
option_force:
  en: "Replace the exam in the folder, which is moved to replaced/."
  el: "Αντικαθιστά την εξέταση του φακέλου, η οποία μεταφέρεται στο replaced/."
option_same:
  en: "The roster's row ID is the exam's student OLD; may be repeated."
  el: "Η γραμμή του καταλόγου με ΑΜ ID είναι ο εξεταζόμενος OLD της εξέτασης· μπορεί να επαναληφθεί."
option_new_student:
  en: "The roster's row ID is a new student; may be repeated."
  el: "Η γραμμή του καταλόγου με ΑΜ ID είναι νέος εξεταζόμενος· μπορεί να επαναληφθεί."
option_reprint:
  en: "Print the sheets that are out of date again, with the same numbers."
  el: "Τυπώνει ξανά, με τους ίδιους αριθμούς, τα φύλλα που δεν είναι ενημερωμένα."
option_remove: {en: "Take a student out of the exam.", el: "Αφαιρεί έναν εξεταζόμενο από την εξέταση."}
option_restore: {en: "Bring back a removed or merged student.", el: "Επαναφέρει εξεταζόμενο που αφαιρέθηκε ή συγχωνεύτηκε."}
option_merge:
  en: "Make two students one, who keeps the paper of KEEP."
  el: "Ενώνει δύο εξεταζομένους σε έναν, που κρατά το φύλλο του KEEP."
option_set_id: {en: "Correct a student's id.", el: "Διορθώνει τον ΑΜ ενός εξεταζομένου."}
option_set_name: {en: "Correct a student's name.", el: "Διορθώνει το όνομα ενός εξεταζομένου."}
option_until:
  en: "The deadline, as '2027-01-15 20:00'. A date alone is the end of that day."
  el: "Η προθεσμία, π.χ. «15/1/2027 20:00». Ημερομηνία χωρίς ώρα σημαίνει το τέλος της ημέρας."
option_opens:
  en: "When the links start to work. A date alone is the start of that day."
  el: "Πότε αρχίζουν να λειτουργούν οι σύνδεσμοι. Ημερομηνία χωρίς ώρα σημαίνει την αρχή της ημέρας."
option_zone:
  en: "The time zone, as Europe/Athens. At first it is this computer's."
  el: "Η ζώνη ώρας, π.χ. Europe/Athens. Αρχικά είναι του υπολογιστή."
option_time_limit: {en: "Minutes for each attempt, from its start.", el: "Λεπτά για κάθε προσπάθεια, από την έναρξή της."}
option_late_penalty:
  en: "Per cent of the points earned, lost for each day that has started since the deadline."
  el: "Ποσοστό των μονάδων που χάνεται για κάθε ημέρα καθυστέρησης, έστω και μη συμπληρωμένη."
option_late_days:
  en: "For how many days late work is taken. Otherwise, while the penalty leaves something."
  el: "Για πόσες ημέρες γίνονται δεκτές εκπρόθεσμες εργασίες. Αλλιώς, όσο η ποινή αφήνει μονάδες."
option_attempts: {en: "How many attempts each student has. At first 1.", el: "Πόσες προσπάθειες έχει ο καθένας. Αρχικά 1."}
option_new_numbers: {en: "Whether each attempt has new numbers.", el: "Αν κάθε προσπάθεια έχει νέους αριθμούς."}
option_counts: {en: "The attempt that counts. At first the best.", el: "Ποια προσπάθεια μετρά. Αρχικά η καλύτερη (best)."}
option_show_marks:
  en: "When students see their marks: never, now, hand-in, closed or a time. At first never."
  el: "Πότε φαίνονται οι βαθμοί: never (ποτέ), now (τώρα), hand-in (με την παράδοση), closed (όταν κλείσει) ή ημερομηνία. Αρχικά never."
option_show_solutions:
  en: "When they see the solutions, in the same words. Never while they can still answer."
  el: "Πότε φαίνονται οι λύσεις, με τις ίδιες λέξεις. Ποτέ σε όποιον μπορεί ακόμη να απαντήσει."
option_extend:
  en: "One student's own deadline, as a time or as '2 days'."
  el: "Παράταση για έναν εξεταζόμενο, ως ημερομηνία ή ως «2 ημέρες»."
option_extra_minutes: {en: "Minutes beyond the time limit, for one student.", el: "Λεπτά πέρα από το χρονικό όριο, για έναν εξεταζόμενο."}
option_extra_attempts: {en: "Further attempts for one student.", el: "Επιπλέον προσπάθειες για έναν εξεταζόμενο."}
option_extensions:
  en: "A spreadsheet of students with their deadline, extra minutes or extra attempts."
  el: "Πίνακας εξεταζομένων με προθεσμία, επιπλέον λεπτά ή επιπλέον προσπάθειες."
option_groups:
  en: "A spreadsheet of students with their team. It replaces all the teams."
  el: "Πίνακας εξεταζομένων με την ομάδα τους. Αντικαθιστά όλες τις ομάδες."
option_revoke: {en: "Stop this student's link. Their work stays.", el: "Ακυρώνει τον σύνδεσμο του εξεταζομένου. Οι απαντήσεις του μένουν."}
option_renew: {en: "Give this student a new link, and stop the old one.", el: "Δίνει νέο σύνδεσμο στον εξεταζόμενο και ακυρώνει τον παλιό."}
option_homework_address:
  en: "Where students reach grader serve, as https://grader.example.org."
  el: "Η διεύθυνση όπου οι εξεταζόμενοι βρίσκουν την grader serve, π.χ. https://grader.example.org."
option_receipt:
  en: "Say whose receipt this is. The status is 1 if it is nobody's."
  el: "Λέει τίνος είναι το αποδεικτικό. Ο κωδικός εξόδου είναι 1 αν δεν είναι κανενός."
option_own_duration:
  en: "One student's duration, as '3 hours' or '+ 30 minutes'; '-' takes it away."
  el: "Η διάρκεια για έναν εξεταζόμενο, π.χ. «3 ώρες» ή «+ 30 λεπτά»· το «-» την καταργεί."
option_id_column:
  en: "The roster's id column, by header or letter."
  el: "Η στήλη του αριθμού μητρώου, με την επικεφαλίδα ή το γράμμα της."
option_name_column: {en: "A name column; may be repeated.", el: "Στήλη ονόματος· μπορεί να επαναληφθεί."}
option_results: {en: "The results folder; by default DIR/results.", el: "Ο φάκελος των αποτελεσμάτων· εξ ορισμού DIR/results."}
option_fresh: {en: "Forget the answers read before.", el: "Αγνοεί τις απαντήσεις που διαβάστηκαν παλαιότερα."}
option_no_feedback: {en: "Write no feedback documents.", el: "Δεν γράφει έγγραφα ανατροφοδότησης."}
handout:
  en: |
    Pack each student's paper for the LMS, without keys.

    With Moodle's grading worksheet it writes a zip of feedback files. Otherwise it writes a folder to publish, with names that nobody can guess, and a table of links beside it.
    $ grader handout exam --gradebook Grades.csv --out papers.zip
    $ grader handout exam --out papers --base-url https://example.org/papers
  el: |
    Τα φύλλα των εξεταζομένων για την πλατφόρμα, χωρίς λύσεις.

    Με το φύλλο βαθμολόγησης του Moodle γράφει zip με αρχεία ανατροφοδότησης. Αλλιώς γράφει φάκελο για δημοσίευση, με ονόματα που δεν μαντεύονται, και δίπλα του πίνακα με τους συνδέσμους.
    $ grader handout exam --gradebook Βαθμοί.csv --out papers.zip
    $ grader handout exam --out papers --base-url https://example.org/papers
option_worksheet: {en: "Moodle's grading worksheet, or another LMS's gradebook.", el: "Το φύλλο βαθμολόγησης του Moodle ή το βαθμολόγιο άλλης πλατφόρμας."}
option_handout: {en: "The zip or the folder to write.", el: "Το zip ή ο φάκελος που θα γραφτεί."}
option_group_ids:
  en: "For Moodle's groups: the submissions of any group assignment of the course, which tell the groups' ids."
  el: "Για ομάδες του Moodle: οι υποβολές οποιασδήποτε ομαδικής εργασίας του μαθήματος, που δίνουν τα id των ομάδων."
option_base_url: {en: "Where the folder will be published.", el: "Η διεύθυνση όπου θα δημοσιευτεί ο φάκελος."}
option_id_roster:
  en: "The class, to match the ids on scanned numbered sheets against; it is remembered."
  el: "Ο κατάλογος της τάξης, για την αντιστοίχιση των αριθμών μητρώου σε σαρωμένα αριθμημένα φύλλα· ισχύει και στις επόμενες εκτελέσεις."
option_points_table:
  en: "Points that you gave by hand: DIR/points.xlsx, or any table of ids and problems. They are remembered."
  el: "Μονάδες που δώσατε με το χέρι: το DIR/points.xlsx ή άλλος πίνακας με ΑΜ και θέματα. Ισχύουν και στις επόμενες εκτελέσεις."
option_gradebook:
  en: "The LMS's grade export, to fill in; it is remembered."
  el: "Η εξαγωγή βαθμών της πλατφόρμας, για να συμπληρωθεί· ισχύει και στις επόμενες εκτελέσεις."
option_grade_column:
  en: "The assignment's column in a Canvas gradebook, by name."
  el: "Η στήλη της εργασίας στο βαθμολόγιο του Canvas, με το όνομά της."
practice:
  en: |
    Practise, with hints and instant marking.

    With no TOPIC or PROBLEM, you are offered what you are weakest at. Progress is kept on this computer.
    $ grader practice
    $ grader practice bearings --level 2
    $ grader practice gears --sheet gears.pdf
    $ grader practice --mock 45
  el: |
    Εξάσκηση, με υποδείξεις και άμεση διόρθωση.

    Χωρίς ενότητα ή θέμα, σας προτείνεται ό,τι σας δυσκολεύει περισσότερο. Η πρόοδος φυλάσσεται σε αυτόν τον υπολογιστή.
    $ grader practice
    $ grader practice bearings --level 2
    $ grader practice gears --sheet gears.pdf
    $ grader practice --mock 45
verify:
  en: |
    Check that an answer file is readable.

    Shows what grading will read from it, and says nothing of whether the answers are right. Exits with 1 if something needs mending.
    $ grader verify 0012345.txt
  el: |
    Έλεγχος ότι ένα αρχείο απαντήσεων διαβάζεται.

    Δείχνει τι θα διαβάσει η βαθμολόγηση, όχι αν οι απαντήσεις είναι σωστές. Αν κάτι θέλει διόρθωση, ο κωδικός εξόδου είναι 1.
    $ grader verify 0012345.txt
lti:
  en: |
    Connect to Moodle, Canvas or another LMS through LTI 1.3.
    $ grader lti address https://homework.example.org
    $ grader lti register moodle https://moodle.example.org --client-id AbC123 --deployment 4
    $ grader lti offer hw1 hw2
  el: |
    Σύνδεση με Moodle, Canvas ή άλλη πλατφόρμα μέσω LTI 1.3.
    $ grader lti address https://homework.example.org
    $ grader lti register moodle https://moodle.example.org --client-id AbC123 --deployment 4
    $ grader lti offer hw1 hw2
lti_address:
  en: |
    Say where students reach this server, and show what to enter in the LMS.
    $ grader lti address https://homework.example.org
  el: |
    Δηλώνει τη διεύθυνση του διακομιστή και δείχνει τι θα δώσετε στην πλατφόρμα.
    $ grader lti address https://homework.example.org
lti_register:
  en: |
    Register the LMS at URL.

    Registering it again corrects its addresses, and adds deployments.
    $ grader lti register moodle https://moodle.example.org --client-id AbC123 --deployment 4
  el: |
    Καταχωρίζει την πλατφόρμα που βρίσκεται στο URL.

    Μια νέα καταχώρισή της διορθώνει τις διευθύνσεις της και προσθέτει deployment ID.
    $ grader lti register moodle https://moodle.example.org --client-id AbC123 --deployment 4
lti_list:
  en: |
    List the tool's addresses, the platforms and their courses' homeworks.
    $ grader lti list
  el: |
    Δείχνει τις διευθύνσεις του εργαλείου, τις πλατφόρμες και τις εργασίες των μαθημάτων τους.
    $ grader lti list
lti_remove:
  en: |
    Remove the platform with this number in the list.
    $ grader lti remove 1
  el: |
    Αφαιρεί την πλατφόρμα που έχει αυτόν τον αριθμό στον κατάλογο.
    $ grader lti remove 1
lti_offer:
  en: |
    Make a code with which one course can link to these homeworks.
    $ grader lti offer hw1 hw2
  el: |
    Δημιουργεί κωδικό με τον οποίο ένα μάθημα συνδέεται με αυτές τις εργασίες.
    $ grader lti offer hw1 hw2
lti_send:
  en: |
    Send the grades that the LMS does not have yet.
    `grader serve` does this by itself. Here, failed grades do not wait for their next try. The exit status is 1 if any stay unsent.
    $ grader lti send hw1
  el: |
    Στέλνει τους βαθμούς που δεν έχει ακόμη η πλατφόρμα.
    Το `grader serve` το κάνει αυτόματα. Εδώ, οι βαθμοί των οποίων η αποστολή απέτυχε δεν περιμένουν την επόμενη απόπειρα. Ο κωδικός εξόδου είναι 1 αν κάποιοι δεν σταλούν.
    $ grader lti send hw1
lti_status:
  en: |
    Show whose grades are not in the LMS, and why.
    $ grader lti status
  el: |
    Δείχνει ποιοι βαθμοί δεν βρίσκονται στην πλατφόρμα, και γιατί.
    $ grader lti status
lti_roster:
  en: |
    Fetch a homework's students from the LMS.
    New students get a paper and a link. Nobody is removed.
    $ grader lti roster hw1
  el: |
    Παίρνει από την πλατφόρμα τους φοιτητές μιας εργασίας.
    Οι νέοι φοιτητές παίρνουν θέματα και σύνδεσμο. Δεν αφαιρείται κανείς.
    $ grader lti roster hw1
lti_withdraw:
  en: |
    Take a homework away from the course that links to it.
    $ grader lti withdraw hw1
  el: |
    Αποσύρει μια εργασία από το μάθημα που συνδέεται με αυτήν.
    $ grader lti withdraw hw1
option_client_id: {en: "The client ID that the LMS gave the tool.", el: "Το client ID που έδωσε η πλατφόρμα στο εργαλείο."}
option_deployment: {en: "A deployment ID that the LMS gave the tool.", el: "Ένα deployment ID που έδωσε η πλατφόρμα στο εργαλείο."}
option_issuer: {en: "For another LMS: its issuer, or platform ID.", el: "Για άλλη πλατφόρμα: ο εκδότης της (platform ID)."}
option_login_url: {en: "For another LMS: its authentication request URL.", el: "Για άλλη πλατφόρμα: η διεύθυνση ταυτοποίησής της."}
option_token_url: {en: "For another LMS: its access token URL.", el: "Για άλλη πλατφόρμα: η διεύθυνση για το διακριτικό πρόσβασης."}
option_keys_url: {en: "For another LMS: its public keyset URL.", el: "Για άλλη πλατφόρμα: η διεύθυνση των δημόσιων κλειδιών της."}
serve:
  en: |
    Homework, practice and the instructor's pages, in a browser.

    With --host, other computers reach only practice and the homework that is open below the folder. The instructor's pages stay on this computer, at the address printed.
    $ grader serve --open
    $ grader serve --host 0.0.0.0 --port 8000
  el: |
    Εργασίες, εξάσκηση και σελίδες του διδάσκοντα, στο πρόγραμμα περιήγησης.

    Με το --host οι άλλοι υπολογιστές βλέπουν μόνο την εξάσκηση και τις ανοιχτές εργασίες του φακέλου. Οι σελίδες του διδάσκοντα ανοίγουν μόνο σε αυτόν τον υπολογιστή, στη διεύθυνση που τυπώνεται.
    $ grader serve --open
    $ grader serve --host 0.0.0.0 --port 8000
start:
  en: |
    Open the instructor's pages in the browser, as a double click does.

    Your exams are kept in the folder grader-exams, in your Documents. If the pages are running already, it leads to them.
    $ grader start
    $ grader start --shortcut
  el: |
    Ανοίγει τις σελίδες του διδάσκοντα στο πρόγραμμα περιήγησης, όπως το διπλό κλικ.

    Οι εξετάσεις σας φυλάσσονται στον φάκελο grader-exams, μέσα στα Έγγραφά σας. Αν οι σελίδες λειτουργούν ήδη, οδηγεί σε αυτές.
    $ grader start
    $ grader start --shortcut
option_shortcut: {en: "Only put a file on the desktop that starts grader by a double click.", el: "Απλώς τοποθετεί στην επιφάνεια εργασίας ένα αρχείο που ξεκινά το grader με διπλό κλικ."}
option_open_browser: {en: "Open the instructor's pages in the browser.", el: "Ανοίγει τις σελίδες του διδάσκοντα στο πρόγραμμα περιήγησης."}
option_port: {en: "The port of the practice pages, by default 8000; 0 takes a free one.", el: "Η θύρα των σελίδων εξάσκησης, εξ ορισμού η 8000· με 0 επιλέγεται μια ελεύθερη."}
option_host: {en: "Listen here; 0.0.0.0 lets a classroom in.", el: "Η διεύθυνση στην οποία δέχεται συνδέσεις· με 0.0.0.0 συνδέεται όλη η τάξη."}
option_workspace: {en: "The folder of your exams; by default this one.", el: "Ο φάκελος των εξετάσεών σας· εξ ορισμού ο τρέχων."}
option_code: {en: "Bring back the variant with this code.", el: "Επαναφέρει την παραλλαγή με αυτόν τον κωδικό."}
option_sheet: {en: "Write a PDF to print, with its solutions.", el: "Γράφει PDF για εκτύπωση, με τις λύσεις."}
option_mock: {en: "Sit a mock exam of this many minutes.", el: "Δοκιμαστική εξέταση τόσων λεπτών."}
option_progress: {en: "Show your progress by topic.", el: "Δείχνει την πρόοδό σας ανά ενότητα."}
export:
  en: |
    Write an exam as questions that an LMS asks by itself.

    moodle: a question bank. qti: Canvas quizzes. scorm: a practice package for any LMS. eclass: theory questions for Open eClass. The exam folder, with the keys, is written beside the file.
    $ grader export moodle exam.yaml --variants 30 --out quiz.xml
    $ grader export qti exam.yaml --variants 4 --all-parts --out quiz.zip
    $ grader export scorm practice.yaml --out practice.zip
  el: |
    Εξαγωγή εξέτασης ως ερωτήσεων που τις θέτει η ίδια η πλατφόρμα.

    moodle: τράπεζα ερωτήσεων. qti: κουίζ του Canvas. scorm: πακέτο εξάσκησης για κάθε πλατφόρμα. eclass: ερωτήσεις θεωρίας για το Open eClass. Ο φάκελος της εξέτασης, με τις σωστές απαντήσεις, γράφεται δίπλα στο αρχείο.
    $ grader export moodle exam.yaml --variants 30 --out quiz.xml
    $ grader export qti exam.yaml --variants 4 --all-parts --out quiz.zip
    $ grader export scorm practice.yaml --out practice.zip
option_export_variants: {en: "How many variants of the exam; by default 20.", el: "Πόσες παραλλαγές της εξέτασης· εξ ορισμού 20."}
option_export_file: {en: "The file to write; by default in output.", el: "Το αρχείο που θα γραφτεί· εξ ορισμού μέσα στο output."}
option_all_parts: {en: "qti: one quiz a variant, with every answer.", el: "qti: ένα κουίζ ανά παραλλαγή, με όλα τα ερωτήματα."}
option_export_force: {en: "Replace the folder of an earlier export that differs.", el: "Αντικαθιστά τον φάκελο προηγούμενης, διαφορετικής εξαγωγής."}
option_practice_problems: {en: "Also offer this folder's problems for practice.", el: "Προσφέρει για εξάσκηση και τα θέματα αυτού του φακέλου."}
option_instructor_port: {en: "The port of the instructor's pages; by default a free one.", el: "Η θύρα των σελίδων του διδάσκοντα· εξ ορισμού μια ελεύθερη."}
