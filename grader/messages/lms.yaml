# The gradebook
unknown_gradebook:
  en: "This is not a Moodle grading worksheet or grade export (in English or Greek), a Canvas gradebook export, or an eClass list with usernames. Download it again and give it unedited."
  el: "Δεν είναι φύλλο βαθμολόγησης ή εξαγωγή βαθμών του Moodle (στα ελληνικά ή στα αγγλικά), εξαγωγή βαθμολογίου του Canvas ή κατάλογος του eClass με ονόματα χρήστη. Κατεβάστε το ξανά και δώστε το χωρίς αλλαγές."
no_students:
  en: "This gradebook lists no students. Clear any filter in the LMS and download it again."
  el: "Το βαθμολόγιο δεν περιέχει εξεταζομένους. Αφαιρέστε τυχόν φίλτρα στην πλατφόρμα και κατεβάστε το ξανά."
worksheet_edited:
  en: "Moodle would refuse this worksheet, as its columns are not those that Moodle wrote. Download it again and give it unedited."
  el: "Το Moodle θα απέρριπτε αυτό το φύλλο βαθμολόγησης, επειδή οι στήλες του έχουν αλλάξει. Κατεβάστε το ξανά και δώστε το χωρίς αλλαγές."
worksheet_scale:
  en: "The worksheet gives no maximum grade. Set the assignment's grade type to Point in Moodle, and download it again."
  el: "Το φύλλο βαθμολόγησης δεν δίνει μέγιστο βαθμό. Ορίστε στο Moodle αριθμητικό τύπο βαθμού για την εργασία και κατεβάστε το ξανά."
canvas_no_points:
  en: "The row 'Points Possible' gives no points for '{title}'. Give the assignment its points in Canvas and export the gradebook again."
  el: "Η γραμμή «Points Possible» δεν δίνει μονάδες για το «{title}». Ορίστε τις μονάδες της εργασίας στο Canvas και εξαγάγετε ξανά το βαθμολόγιο."
no_such_column:
  en: "'{name}' does not name one assignment of this gradebook. {remedy}"
  el: "Το «{name}» δεν προσδιορίζει μία εργασία αυτού του βαθμολογίου. {remedy}"
column_needs_canvas:
  en: "--grade-column names a column of Canvas's gradebook. Give that too, with --gradebook."
  el: "Το --grade-column ορίζει στήλη του βαθμολογίου του Canvas. Δώστε και το βαθμολόγιο, με το --gradebook."

# Where each file goes
upload: {en: "Upload {path} in {where}", el: "Ανεβάστε το {path} στο {where}"}
moodle_worksheet:
  en: "Moodle: the assignment > Submissions > Upload grading worksheet; tick 'Allow updating records…'."
  el: "Moodle: εργασία > Υποβολές > ανέβασμα φύλλου βαθμολόγησης· επιλέξτε «Να επιτρέπεται η ενημέρωση των εγγραφών…»."
moodle_feedback:
  en: "Moodle: the assignment > Submissions > Upload multiple feedback files in a zip."
  el: "Moodle: εργασία > Υποβολές > ανέβασμα πολλών αρχείων ανατροφοδότησης σε zip."
moodle_gradebook:
  en: "Moodle: Grades > Import > CSV file; match users by e-mail address. The grades are out of {top}."
  el: "Moodle: Βαθμοί > Εισαγωγή > Αρχείο CSV, με αντιστοίχιση χρηστών κατά e-mail. Οι βαθμοί έχουν άριστα το {top}."
canvas_grades:
  en: "Canvas: Grades > Import. It fills '{title}', out of {top}; --grade-column names another assignment."
  el: "Canvas: Grades > Import. Συμπληρώνει το «{title}», με άριστα το {top}· άλλη εργασία ορίζεται με το --grade-column."
eclass_assignment:
  en: "eClass: Assignments > the assignment > Import grades. Its maximum grade must be {top}."
  el: "eClass: Εργασίες > η εργασία > Εισαγωγή βαθμών. Η μέγιστη βαθμολογία της πρέπει να είναι {top}."
eclass_gradebook:
  en: "eClass: Gradebook > the activity > Import grades. The gradebook's range must be {top}."
  el: "eClass: Βαθμολόγιο > η δραστηριότητα > Εισαγωγή βαθμών. Η κλίμακα του βαθμολογίου πρέπει να είναι {top}."
comment: {en: "Points: {points}/{top} ({parts}).", el: "Μονάδες: {points}/{top} ({parts})."}

# What is still needed
moodle_needs_worksheet:
  en: "To give Moodle the grades, download the assignment's grading worksheet and grade again with --gradebook FILE."
  el: "Για να περάσουν οι βαθμοί στο Moodle, κατεβάστε το φύλλο βαθμολόγησης της εργασίας και βαθμολογήστε ξανά με --gradebook ΑΡΧΕΙΟ."
moodle_needs_export:
  en: "Their e-mail addresses are not known; export the course's grades from Moodle and grade again with --gradebook FILE."
  el: "Τα e-mail τους δεν είναι γνωστά· εξαγάγετε τους βαθμούς του μαθήματος από το Moodle και βαθμολογήστε ξανά με --gradebook ΑΡΧΕΙΟ."
canvas_needs_gradebook:
  en: "To give Canvas the grades, export its gradebook (Grades > Export) and grade again with --gradebook FILE."
  el: "Για να περάσουν οι βαθμοί στο Canvas, εξαγάγετε το βαθμολόγιό του (Grades > Export) και βαθμολογήστε ξανά με --gradebook ΑΡΧΕΙΟ."
canvas_which:
  en: "Which Canvas assignment is this? Grade again with --grade-column and one of: {titles}"
  el: "Ποια εργασία του Canvas είναι αυτή; Βαθμολογήστε ξανά με το --grade-column και μία από τις: {titles}"
left_out:
  en: "Graded, but not in the upload ({count}): {students}. {why}"
  el: "Βαθμολογήθηκαν, αλλά λείπουν από το αρχείο για την πλατφόρμα ({count}): {students}. {why}"
not_in:
  en: "No single row of {file} is theirs; give a newer --gradebook, or enter these by hand."
  el: "Δεν τους αντιστοιχεί με βεβαιότητα γραμμή του {file}· δώστε νεότερο --gradebook ή περάστε τους βαθμούς με το χέρι."
eclass_needs_list:
  en: "The download does not tell their usernames; export the assignment's grade list and grade again with --gradebook FILE."
  el: "Τα ονόματα χρήστη τους δεν προκύπτουν από το zip· εξαγάγετε τη βαθμολογία της εργασίας και βαθμολογήστε ξανά με --gradebook ΑΡΧΕΙΟ."
eclass_no_submission:
  en: "eClass takes grades only for users who submitted there; enter these by hand."
  el: "Το eClass δέχεται βαθμούς μόνο για όσους υπέβαλαν εκεί εργασία· περάστε τους με το χέρι."
other_assignment:
  en: "The participant numbers in {file} are not those of the download. Check that it is this assignment's worksheet."
  el: "Οι αριθμοί συμμετεχόντων στο {file} δεν είναι εκείνοι του zip. Ελέγξτε ότι είναι το φύλλο βαθμολόγησης αυτής της εργασίας."
other_lms:
  en: "{file} is from another LMS than the submissions. Check that it is the file you meant."
  el: "Το {file} προέρχεται από άλλη πλατφόρμα απ’ ό,τι οι υποβολές. Ελέγξτε ότι είναι το σωστό αρχείο."
may_change:
  en: "In the upload, but still on the review list ({count}): {students}. Settle these before you upload."
  el: "Περιλαμβάνονται στο αρχείο για την πλατφόρμα, αλλά είναι ακόμη στη λίστα ελέγχου ({count}): {students}. Τακτοποιήστε τα πριν ανεβάσετε τους βαθμούς."

# Handouts
no_sheet:
  en: "This sheet is missing. Run 'grader generate' again, without '--engine none'."
  el: "Αυτό το φύλλο λείπει. Εκτελέστε ξανά το «grader generate», χωρίς το «--engine none»."
zip_needs_worksheet:
  en: "A zip is for Moodle, and needs the assignment's grading worksheet: add --gradebook FILE. For another LMS, name a folder."
  el: "Το zip προορίζεται για το Moodle και χρειάζεται το φύλλο βαθμολόγησης της εργασίας: προσθέστε --gradebook ΑΡΧΕΙΟ. Για άλλη πλατφόρμα δώστε φάκελο."
nobody_matches:
  en: "Nobody in this worksheet is on the exam's roster, by e-mail address, number or name. Check the course, and switch anonymous submissions off."
  el: "Κανείς από αυτό το φύλλο βαθμολόγησης δεν υπάρχει στον κατάλογο της εξέτασης, με e-mail, ΑΜ ή όνομα. Ελέγξτε το μάθημα και απενεργοποιήστε τις ανώνυμες υποβολές."
not_ours:
  en: "This file exists and is not a handout. Choose another name."
  el: "Το αρχείο υπάρχει ήδη και δεν είναι πακέτο φύλλων. Επιλέξτε άλλο όνομα."
not_empty:
  en: "This holds other files, which would be published too. Name a new or empty folder."
  el: "Περιέχει και άλλα αρχεία, που θα δημοσιεύονταν μαζί. Δώστε νέο ή άδειο φάκελο."
no_user:
  en: "No single row of the worksheet is theirs, so they get no paper ({count}): {students}"
  el: "Δεν τους αντιστοιχεί με βεβαιότητα γραμμή του φύλλου βαθμολόγησης, οπότε δεν παίρνουν φύλλο θεμάτων ({count}): {students}"
no_paper:
  en: "In the worksheet, but with no paper ({count}): {students}. Add them to the roster and generate again."
  el: "Υπάρχουν στο φύλλο βαθμολόγησης, αλλά δεν έχουν φύλλο θεμάτων ({count}): {students}. Προσθέστε τους στον κατάλογο και εκτελέστε ξανά το «generate»."
packed: {en: "Papers packed: {count}.", el: "Φύλλα στο πακέτο: {count}."}
publish:
  en: "Publish {path} ({count} papers) where visitors cannot list the folder."
  el: "Δημοσιεύστε τον φάκελο {path} ({count} φύλλα) εκεί όπου οι επισκέπτες δεν βλέπουν τη λίστα των αρχείων του."
links:
  en: "Send each student their link from {path}, and keep that table private."
  el: "Στείλτε σε κάθε εξεταζόμενο τον σύνδεσμό του από το {path}· μη δημοσιεύσετε τον πίνακα."
no_base:
  en: "For whole links, add --base-url with the folder's address; the names stay the same."
  el: "Για πλήρεις συνδέσμους, προσθέστε το --base-url με τη διεύθυνση του φακέλου· τα ονόματα δεν αλλάζουν."
