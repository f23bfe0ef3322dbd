hint_idea: {en: "The idea", el: "Η ιδέα"}
hint_formula: {en: "The formula", el: "Ο τύπος"}
hint_numbers: {en: "The numbers", el: "Οι αριθμοί"}
general_idea:
  en: "Look for the relation or the table that links this to the data and to your earlier results."
  el: "Αναζητήστε τη σχέση ή τον πίνακα που συνδέει το ζητούμενο με τα δεδομένα και με όσα έχετε ήδη βρει."
own_results: {en: "From your own working: ", el: "Από τους δικούς σας υπολογισμούς: "}
no_more_hints:
  en: "There is no further hint. Type ! for the worked solution."
  el: "Δεν υπάρχει άλλη υπόδειξη. Γράψτε ! για την αναλυτική λύση."
guide:
  en: "Type each answer, with or without its unit. Or type ? for a hint, ! for the solution, pdf for the drawing, next for another problem, q to quit. Enter alone moves on."
  el: "Γράψτε κάθε απάντηση, με ή χωρίς μονάδα μέτρησης. Ή γράψτε ? για υπόδειξη, ! για τη λύση, pdf για το σχήμα, next για άλλο θέμα, q για έξοδο. Με σκέτο Enter προχωράτε."
again:
  en: "These numbers again: grader practice {problem} --code {code}"
  el: "Ξανά με τους ίδιους αριθμούς: grader practice {problem} --code {code}"
try_again:
  en: "Try again, type ? for a hint, or press Enter to move on."
  el: "Δοκιμάστε ξανά, γράψτε ? για υπόδειξη ή πατήστε Enter για να προχωρήσετε."
what_next: {en: "Enter for another problem, ! for the solution, q to quit", el: "Enter για άλλο θέμα, ! για τη λύση, q για έξοδο"}
go_on: {en: "Enter for another problem, q to quit", el: "Enter για άλλο θέμα, q για έξοδο"}
read_as: {en: "Read as {text}.", el: "Διαβάστηκε ως {text}."}
figure_in: {en: "The problem with its drawing: {path}", el: "Το θέμα με το σχήμα του: {path}"}
progress: {en: "Your progress", el: "Η πρόοδός σας"}
untried: {en: "not tried yet", el: "καμία προσπάθεια"}
standing: {en: "{percent}% · tries: {count}", el: "{percent}% · προσπάθειες: {count}"}
mock_guide:
  en: "Mock exam. Problems: {count}. Minutes: {minutes}. There are no hints, and the marks come at the end. Enter alone leaves an answer blank, pdf writes the drawing, and q hands in."
  el: "Δοκιμαστική εξέταση. Θέματα: {count}. Λεπτά: {minutes}. Δεν δίνονται υποδείξεις και η βαθμολογία βγαίνει στο τέλος. Με σκέτο Enter η απάντηση μένει κενή, με pdf γράφεται το σχήμα και με q παραδίδετε."
minutes_left: {en: "{minutes} min left", el: "απομένουν {minutes}′"}
time_up: {en: "Time is up. Later answers do not count.", el: "Ο χρόνος τελείωσε. Οι εκπρόθεσμες απαντήσεις δεν μετρούν."}
mock_result: {en: "Points: {points} of {most}", el: "Μονάδες: {points} από {most}"}
kept_whole:
  en: "An open answer. It is kept whole for the marker (characters: {count})."
  el: "Απάντηση ανάπτυξης. Κρατιέται ολόκληρη για τον βαθμολογητή (χαρακτήρες: {count})."
open_in_mock:
  en: "An open question is marked by a person, so a mock exam has none. Practise it by itself, and compare your answer with the model answer."
  el: "Οι ερωτήσεις ανάπτυξης βαθμολογούνται από άνθρωπο, γι’ αυτό δεν μπαίνουν σε δοκιμαστική εξέταση. Εξασκηθείτε σε αυτήν χωριστά και συγκρίνετε την απάντησή σας με την ενδεικτική."
check_yourself:
  en: "Answer in your own words, or sketch on paper. Then open the solution, and mark yourself by its rubric."
  el: "Απαντήστε με δικά σας λόγια ή σχεδιάστε σε χαρτί. Έπειτα ανοίξτε τη λύση και βαθμολογήστε τον εαυτό σας με τα κριτήριά της."
bad_minutes:
  en: "A mock exam lasts from 1 to {most} minutes."
  el: "Η δοκιμαστική εξέταση διαρκεί από 1 έως {most} λεπτά."
bad_code:
  en: "That is not the code of a variant. Copy it again."
  el: "Αυτός δεν είναι κωδικός παραλλαγής. Αντιγράψτε τον ξανά."
numbers_withheld:
  en: "This exercise is set in a homework, so it cannot be practised until that is over. Go back and ask for other numbers, or choose another problem."
  el: "Η άσκηση αυτή έχει δοθεί σε εργασία, γι’ αυτό δεν διατίθεται για εξάσκηση μέχρι να ολοκληρωθεί η εργασία. Γυρίστε πίσω και ζητήστε άλλους αριθμούς, ή επιλέξτε άλλο θέμα."
problem_withheld:
  en: "This problem is set in a homework, so it cannot be practised until that is over. Choose another problem."
  el: "Το θέμα αυτό έχει δοθεί σε εργασία, γι’ αυτό δεν διατίθεται για εξάσκηση μέχρι να ολοκληρωθεί η εργασία. Επιλέξτε άλλο θέμα."
code_needs_problem:
  en: "A code belongs to one problem. Name it too, as in: grader practice keys/check --code k7m2xq"
  el: "Ο κωδικός ανήκει σε ένα θέμα. Δώστε και το θέμα, π.χ.: grader practice keys/check --code k7m2xq"
  page_en: A code belongs to one problem. Choose the problem first.
  page_el: Ο κωδικός ανήκει σε ένα θέμα. Επιλέξτε πρώτα το θέμα.
left_out: {en: "A problem was left out. {cause}", el: "Ένα θέμα παραλείφθηκε. {cause}"}
newer_store:
  en: "This progress was saved by a later grader (format {found}; this one reads {supported}). Upgrade grader, or set GRADER_HOME to another folder."
  el: "Η πρόοδος αυτή αποθηκεύτηκε από νεότερο grader (μορφή {found}· αυτό διαβάζει την {supported}). Αναβαθμίστε το grader ή ορίστε άλλον φάκελο στο GRADER_HOME."
  page_en: This progress was saved by a later grader (format {found}; this one reads {supported}). Upgrade grader.
  page_el: Η πρόοδος αποθηκεύτηκε από νεότερη έκδοση του grader (μορφή {found}· αυτή διαβάζει την {supported}). Ενημερώστε το grader.
bad_store:
  en: "Progress cannot be kept in this file ({cause}). Move the file away to start anew, or set GRADER_HOME to another folder."
  el: "Η πρόοδος δεν μπορεί να φυλαχτεί σε αυτό το αρχείο ({cause}). Μετακινήστε το αλλού για να ξεκινήσετε από την αρχή, ή ορίστε άλλον φάκελο στο GRADER_HOME."
  page_en: Progress cannot be kept in this file ({cause}). Move the file away to start anew.
  page_el: Η πρόοδος δεν μπορεί να φυλαχτεί σε αυτό το αρχείο ({cause}). Μετακινήστε το αλλού για να ξεκινήσετε από την αρχή.
fact_student: {en: "Student", el: "Αριθμός μητρώου"}
fact_name: {en: "Name", el: "Ονοματεπώνυμο"}
fact_variant: {en: "Variant", el: "Ομάδα"}
fact_exam: {en: "Exam", el: "Εξέταση"}
no_files: {en: "There is no answer file here.", el: "Δεν υπάρχει αρχείο απαντήσεων."}
no_answers:
  en: "No answer is filled in. Check that you saved the file after typing."
  el: "Δεν έχει συμπληρωθεί καμία απάντηση. Ελέγξτε ότι αποθηκεύσατε το αρχείο αφού γράψατε τις απαντήσεις."
no_student:
  en: "The file does not say whose it is. To be safe, begin it with a line such as 'student: 0012345'."
  el: "Το αρχείο δεν γράφει σε ποιον ανήκει. Για σιγουριά, βάλτε στην αρχή μια γραμμή όπως «ΑΜ: 0012345»."
twice: {en: "This label is answered more than once. Keep one answer.", el: "Το ερώτημα έχει απαντηθεί πολλές φορές. Κρατήστε μία απάντηση."}
if_number: {en: "If a number is asked: {cause}", el: "Αν ζητείται αριθμός: {cause}"}
readable:
  en: "The file is readable. Check that all your answers are listed; this does not say whether they are right."
  el: "Το αρχείο διαβάζεται. Δείτε αν εμφανίζονται όλες οι απαντήσεις σας· ο έλεγχος δεν δείχνει αν είναι σωστές."
needs_mending:
  en: "Mend what is marked, and check again before you hand in."
  el: "Διορθώστε ό,τι σημειώνεται και ελέγξτε ξανά πριν από την παράδοση."
unfinished: {en: "Go on where you stopped", el: "Συνεχίστε από εκεί που σταματήσατε"}
leave_blank: {en: "Leave blank", el: "Χωρίς απάντηση"}
