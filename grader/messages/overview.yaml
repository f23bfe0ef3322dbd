# What needs attention. Each is the text of a link.
pages_unplaced: {en: "Say whose the scanned pages are ({count})", el: "Ορίστε σε ποιον ανήκουν οι σαρωμένες σελίδες ({count})"}
pages_doubled: {en: "Choose between pages that were scanned twice ({count})", el: "Επιλέξτε ανάμεσα σε σελίδες που σαρώθηκαν δύο φορές ({count})"}
pages_missing: {en: "Look for the pages that are missing ({count})", el: "Αναζητήστε τις σελίδες που λείπουν ({count})"}
boxes: {en: "Confirm how scanned answers were read ({count})", el: "Επιβεβαιώστε πώς διαβάστηκαν οι σαρωμένες απαντήσεις ({count})"}
review: {en: "Settle the entries to review ({count})", el: "Αποφασίστε για όσα χρειάζονται έλεγχο ({count})"}
by_hand: {en: "Mark the working by hand ({count})", el: "Βαθμολογήστε με το χέρι την πορεία λύσης ({count})"}
sheets: {en: "Print the sheets that are out of date again ({count})", el: "Τυπώστε ξανά τα φύλλα που δεν είναι ενημερωμένα ({count})"}
hand_ins: {en: "See the new hand-ins ({count})", el: "Δείτε τις νέες παραδόσεις ({count})"}
results_behind: {en: "Bring the results up to date", el: "Ενημερώστε τα αποτελέσματα"}
closing:
  en: "The deadline is {time}. See who has not handed in ({count})"
  el: "Η προθεσμία λήγει: {time}. Δείτε ποιοι δεν έχουν παραδώσει ({count})"
unreleased: {en: "The homework has closed. Release the marks", el: "Η εργασία έκλεισε. Ανακοινώστε τους βαθμούς"}
unsent: {en: "See the grades that have not reached the LMS ({count})", el: "Δείτε τους βαθμούς που δεν έφτασαν στην πλατφόρμα ({count})"}
no_course_grade: {en: "See the students who have no course grade yet ({count})", el: "Δείτε τους φοιτητές που δεν έχουν ακόμη βαθμό μαθήματος ({count})"}
damaged: {en: "It cannot be opened. See why", el: "Δεν ανοίγει. Δείτε γιατί"}

# What usually follows
choose_problems: {en: "Choose the problems", el: "Επιλέξτε θέματα"}
generate: {en: "Generate the sheets", el: "Δημιουργήστε τα φύλλα"}
print: {en: "Print the sheets, and then upload the answers", el: "Τυπώστε τα φύλλα και έπειτα ανεβάστε τις απαντήσεις"}
upload: {en: "Upload the answers", el: "Ανεβάστε τις απαντήσεις"}
follow_homework: {en: "See who has handed in", el: "Δείτε ποιοι έχουν παραδώσει"}
see_results: {en: "See the results", el: "Δείτε τα αποτελέσματα"}

# The first page
graded: {en: "{graded} of {count} graded", el: "Βαθμολογήθηκαν {graded} από {count}"}
draft: {en: "Draft", el: "Πρόχειρο"}
exported: {en: "Exported for an LMS", el: "Έχει εξαχθεί για πλατφόρμα"}
attention: {en: "Needs your attention", el: "Εκκρεμότητες"}
all_done: {en: "Nothing needs your attention.", el: "Δεν υπάρχει καμία εκκρεμότητα."}
checking: {en: "Being checked…", el: "Ελέγχεται…"}
still_checking: {en: "Some exams are still being checked.", el: "Ορισμένες εξετάσεις ελέγχονται ακόμη."}
look_again: {en: "Look again", el: "Ανανέωση"}
next_step: {en: "Next step", el: "Επόμενο βήμα"}
other_exams: {en: "Exams outside a course", el: "Εξετάσεις εκτός μαθήματος"}
course_grades: {en: "Course grades", el: "Βαθμοί μαθήματος"}
your_exams: {en: "Your exams", el: "Οι εξετάσεις σας"}
to_come: {en: "It does not exist yet", el: "Δεν υπάρχει ακόμη"}
elsewhere: {en: "It is kept with other work, which these pages do not open", el: "Φυλάσσεται αλλού, όπου δεν έχουν πρόσβαση αυτές οι σελίδες"}
create_it: {en: "Make this exam", el: "Δημιουργήστε αυτή την εξέταση"}
lti_intro:
  en: "Students open their homework inside Moodle or Canvas, and the grades go back there."
  el: "Οι φοιτητές ανοίγουν τις εργασίες μέσα από το Moodle ή το Canvas, και οι βαθμοί επιστρέφουν εκεί."
course_intro:
  en: "A course joins exams and homework into one final grade."
  el: "Ένα μάθημα συνδυάζει εξετάσεις και εργασίες σε έναν τελικό βαθμό."
welcome: {en: "Make your first exam", el: "Δημιουργήστε την πρώτη σας εξέταση"}
welcome_intro:
  en: "Give it a title, and choose problems from the bank. Each student gets a sheet with their own numbers, and the answers are marked for you."
  el: "Δώστε της έναν τίτλο και επιλέξτε θέματα από την τράπεζα. Κάθε εξεταζόμενος παίρνει φύλλο με δικούς του αριθμούς, και οι απαντήσεις βαθμολογούνται αυτόματα."
sample_title: {en: "Would you like to look round first?", el: "Θέλετε πρώτα να ρίξετε μια ματιά;"}
sample_intro:
  en: "The sample is a finished exam of twelve made-up students, with its sheets, answers and results."
  el: "Το δείγμα είναι μια ολοκληρωμένη εξέταση δώδεκα υποθετικών εξεταζομένων, με τα φύλλα, τις απαντήσεις και τα αποτελέσματά της."
sample: {en: "Try a sample exam", el: "Δοκιμάστε ένα δείγμα εξέτασης"}
making_sample: {en: "Making the sample exam", el: "Δημιουργία του δείγματος"}
where: {en: "Where is my work kept?", el: "Πού φυλάσσεται η δουλειά μου;"}
where_text:
  en: "In the folder '{name}'. The window in which grader runs says where that is. Copy the folder to make a backup."
  el: "Στον φάκελο «{name}». Το παράθυρο όπου εκτελείται το grader γράφει πού βρίσκεται. Αντιγράψτε τον για να έχετε αντίγραφο ασφαλείας."
