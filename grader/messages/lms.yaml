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
missing_column:
  en: "This file is from {lms}, but its column '{column}' is missing. Download it again and give it unedited."
  el: "Το αρχείο προέρχεται από το {lms}, αλλά λείπει η στήλη «{column}». Κατεβάστε το ξανά και δώστε το χωρίς αλλαγές."
worksheet_scale:
  en: "The worksheet gives neither a maximum grade nor a scale. Set the assignment's grade type to Point or Scale in Moodle, and download it again."
  el: "Το φύλλο βαθμολόγησης δεν δίνει ούτε μέγιστο βαθμό ούτε κλίμακα. Ορίστε στο Moodle αριθμητικό τύπο βαθμού ή κλίμακα για την εργασία και κατεβάστε το ξανά."
canvas_no_points:
  en: "The row 'Points Possible' gives no points for '{title}'. Give the assignment its points in Canvas and export the gradebook again."
  el: "Η γραμμή «Points Possible» δεν δίνει μονάδες για το «{title}». Ορίστε τις μονάδες της εργασίας στο Canvas και εξαγάγετε ξανά το βαθμολόγιο."
no_such_column:
  en: "'{name}' does not name one assignment of this gradebook. {remedy}"
  el: "Το «{name}» δεν προσδιορίζει μία εργασία αυτού του βαθμολογίου. {remedy}"
column_needs_canvas:
  en: "--grade-column names a column of Canvas's gradebook. Give that too, with --gradebook."
  el: "Το --grade-column ορίζει στήλη του βαθμολογίου του Canvas. Δώστε και το βαθμολόγιο, με το --gradebook."
  page_en: The assignment's column is one of Canvas's gradebook. Choose that file too.
  page_el: Η στήλη της εργασίας ανήκει στο βαθμολόγιο του Canvas. Επιλέξτε και εκείνο το αρχείο.

# Where each file goes
upload: {en: "Upload {path} in {where}", el: "Ανεβάστε το {path} στο {where}"}
moodle_worksheet:
  en: "Moodle: the assignment > View all submissions > Upload grading worksheet; tick 'Allow updating records…'."
  el: "Moodle: εργασία > Προβολή όλων των υποβολών > ανέβασμα φύλλου βαθμολόγησης· επιλέξτε «Να επιτρέπεται η ενημέρωση των εγγραφών…»."
moodle_feedback:
  en: "Moodle: the assignment > View all submissions > Upload multiple feedback files in a zip."
  el: "Moodle: εργασία > Προβολή όλων των υποβολών > ανέβασμα πολλών αρχείων ανατροφοδότησης σε zip."
moodle_gradebook:
  en: "Moodle: Grades > Import > CSV file; match users by e-mail address. The grades are out of {top}."
  el: "Moodle: Βαθμοί > Εισαγωγή > Αρχείο CSV, με αντιστοίχιση χρηστών κατά e-mail. Οι βαθμοί έχουν άριστα το {top}."
canvas_grades:
  en: "Canvas: Grades > Import. It fills '{title}', out of {top}."
  el: "Canvas: Grades > Import. Συμπληρώνει το «{title}», με άριστα το {top}."
eclass_assignment:
  en: "eClass: Assignments > the assignment > Import grades. Its maximum grade must be {top}."
  el: "eClass: Εργασίες > η εργασία > Εισαγωγή βαθμών. Η μέγιστη βαθμολογία της πρέπει να είναι {top}."
eclass_gradebook:
  en: "eClass: Gradebook > the activity > Import grades. The gradebook's range must be {top}."
  el: "eClass: Βαθμολόγιο > η δραστηριότητα > Εισαγωγή βαθμών. Η κλίμακα του βαθμολογίου πρέπει να είναι {top}."
moodle_scale:
  en: "The assignment is graded by a scale. Grades out of {top} became its items like this: {steps}. Check that you agree."
  el: "Η εργασία βαθμολογείται με κλίμακα. Οι βαθμοί με άριστα το {top} αντιστοιχίστηκαν στις βαθμίδες της ως εξής: {steps}. Ελέγξτε ότι συμφωνείτε."
below_scale:
  en: "The scale has no item for a fail, so these students get no grade in Moodle ({count}): {students}"
  el: "Η κλίμακα δεν έχει βαθμίδα για την αποτυχία, οπότε οι εξής δεν παίρνουν βαθμό στο Moodle ({count}): {students}"
comment: {en: "Points: {points}/{top} ({parts}).", el: "Μονάδες: {points}/{top} ({parts})."}

# What is still needed
moodle_needs_worksheet:
  en: "To give Moodle the grades, download the assignment's grading worksheet and grade again with --gradebook FILE."
  el: "Για να περάσουν οι βαθμοί στο Moodle, κατεβάστε το φύλλο βαθμολόγησης της εργασίας και βαθμολογήστε ξανά με --gradebook ΑΡΧΕΙΟ."
  page_en: To give Moodle the grades, download the assignment's grading worksheet and give it under 'Fill in your LMS's gradebook'.
  page_el: Για να περάσουν οι βαθμοί στο Moodle, κατεβάστε το φύλλο βαθμολόγησης της εργασίας και δώστε το στη «Συμπλήρωση του βαθμολογίου της πλατφόρμας».
moodle_needs_export:
  en: "Their e-mail addresses are not known; export the course's grades from Moodle and grade again with --gradebook FILE."
  el: "Τα e-mail τους δεν είναι γνωστά· εξαγάγετε τους βαθμούς του μαθήματος από το Moodle και βαθμολογήστε ξανά με --gradebook ΑΡΧΕΙΟ."
  page_en: Their e-mail addresses are not known; export the course's grades from Moodle and give them under 'Fill in your LMS's gradebook'.
  page_el: Τα e-mail τους δεν είναι γνωστά· εξαγάγετε τους βαθμούς του μαθήματος από το Moodle και δώστε τους στη «Συμπλήρωση του βαθμολογίου της πλατφόρμας».
canvas_needs_gradebook:
  en: "To give Canvas the grades, export its gradebook (Grades > Export) and grade again with --gradebook FILE."
  el: "Για να περάσουν οι βαθμοί στο Canvas, εξαγάγετε το βαθμολόγιό του (Grades > Export) και βαθμολογήστε ξανά με --gradebook ΑΡΧΕΙΟ."
  page_en: To give Canvas the grades, export its gradebook (Grades > Export) and give it under 'Fill in your LMS's gradebook'.
  page_el: Για να περάσουν οι βαθμοί στο Canvas, εξαγάγετε το βαθμολόγιό του (Grades > Export) και δώστε το στη «Συμπλήρωση του βαθμολογίου της πλατφόρμας».
canvas_column_option:
  en: "To choose the Canvas assignment, run the command again with --grade-column NAME."
  el: "Για να επιλέξετε την εργασία του Canvas, εκτελέστε ξανά την εντολή με --grade-column ΟΝΟΜΑ."
  page_en: To choose the Canvas assignment, give its column under 'Fill in your LMS's gradebook'.
  page_el: Για να επιλέξετε την εργασία του Canvas, δώστε τη στήλη της στη «Συμπλήρωση του βαθμολογίου της πλατφόρμας».
canvas_which:
  en: "Which Canvas assignment is this? Choose one of: {titles}"
  el: "Ποια εργασία του Canvas είναι αυτή; Επιλέξτε μία από τις: {titles}"
left_out:
  en: "Graded, but not in the upload ({count}): {students}. {why}"
  el: "Βαθμολογήθηκαν, αλλά λείπουν από το αρχείο για την πλατφόρμα ({count}): {students}. {why}"
not_in:
  en: "No single row of {file} is theirs; give a newer gradebook, or enter these by hand."
  el: "Δεν τους αντιστοιχεί με βεβαιότητα γραμμή του {file}· δώστε νεότερο βαθμολόγιο ή περάστε τους βαθμούς με το χέρι."
eclass_needs_list:
  en: "The download does not tell their usernames; export the assignment's grade list and grade again with --gradebook FILE."
  el: "Τα ονόματα χρήστη τους δεν προκύπτουν από το zip· εξαγάγετε τη βαθμολογία της εργασίας και βαθμολογήστε ξανά με --gradebook ΑΡΧΕΙΟ."
  page_en: The download does not tell their usernames; export the assignment's grade list and give it under 'Fill in your LMS's gradebook'.
  page_el: Τα ονόματα χρήστη τους δεν προκύπτουν από το zip· εξαγάγετε τη βαθμολογία της εργασίας και δώστε την στη «Συμπλήρωση του βαθμολογίου της πλατφόρμας».
eclass_no_submission:
  en: "eClass takes grades only for users who submitted there; enter these by hand."
  el: "Το eClass δέχεται βαθμούς μόνο για όσους υπέβαλαν εκεί εργασία· περάστε τους με το χέρι."
other_assignment:
  en: "The participant numbers or groups in {file} are not those of the download. Check that it is this assignment's worksheet."
  el: "Οι αριθμοί συμμετεχόντων ή οι ομάδες στο {file} δεν συμφωνούν με το zip. Ελέγξτε ότι είναι το φύλλο βαθμολόγησης αυτής της εργασίας."
other_lms:
  en: "{file} is from another LMS than the submissions. Check that it is the file you meant."
  el: "Το {file} προέρχεται από άλλη πλατφόρμα απ’ ό,τι οι υποβολές. Ελέγξτε ότι είναι το σωστό αρχείο."
may_change:
  en: "In the upload, but still on the review list ({count}): {students}. Settle these before you upload."
  el: "Περιλαμβάνονται στο αρχείο για την πλατφόρμα, αλλά είναι ακόμη στη λίστα ελέγχου ({count}): {students}. Τακτοποιήστε τα πριν ανεβάσετε τους βαθμούς."
anonymous:
  en: "This anonymous submission, of participant {number}, does not say whose it is. Reveal the identities in Moodle and grade again with a new worksheet as --gradebook, or name the student in overrides.yaml."
  el: "Αυτή η ανώνυμη υποβολή, του συμμετέχοντος {number}, δεν δηλώνει σε ποιον ανήκει. Αποκαλύψτε τις ταυτότητες στο Moodle και βαθμολογήστε ξανά με νέο φύλλο βαθμολόγησης ως --gradebook, ή δηλώστε τον εξεταζόμενο στο overrides.yaml."
  page_en: This anonymous submission, of participant {number}, does not say whose it is. Reveal the identities in Moodle and give a new worksheet under 'Fill in your LMS's gradebook', or say whose it is.
  page_el: Αυτή η ανώνυμη υποβολή, του συμμετέχοντος {number}, δεν δηλώνει σε ποιον ανήκει. Αποκαλύψτε τις ταυτότητες στο Moodle και δώστε νέο φύλλο βαθμολόγησης στη «Συμπλήρωση του βαθμολογίου της πλατφόρμας», ή δηλώστε σε ποιον ανήκει.

# Groups
group_needs_worksheet:
  en: "'{group}' seems to be a group, and its members are not known. Grade again with this assignment's grading worksheet as --gradebook, or name the student in overrides.yaml."
  el: "Το «{group}» φαίνεται να είναι ομάδα, και τα μέλη της δεν είναι γνωστά. Βαθμολογήστε ξανά με το φύλλο βαθμολόγησης αυτής της εργασίας ως --gradebook, ή δηλώστε τον εξεταζόμενο στο overrides.yaml."
  page_en: "'{group}' seems to be a group, and its members are not known. Give this assignment's grading worksheet under 'Fill in your LMS's gradebook', or say whose the file is."
  page_el: Το «{group}» φαίνεται να είναι ομάδα, και τα μέλη της δεν είναι γνωστά. Δώστε το φύλλο βαθμολόγησης αυτής της εργασίας στη «Συμπλήρωση του βαθμολογίου της πλατφόρμας», ή δηλώστε σε ποιον ανήκει το αρχείο.
group_unsupported:
  en: "'{group}' seems to be a group, and this LMS does not tell its members. In overrides.yaml, name the student whose paper it solved; then give the others that grade by hand."
  el: "Το «{group}» φαίνεται να είναι ομάδα, και η πλατφόρμα δεν δίνει τα μέλη της. Δηλώστε στο overrides.yaml τον εξεταζόμενο του οποίου το φύλλο έλυσε· έπειτα περάστε τον ίδιο βαθμό στους υπόλοιπους με το χέρι."
  page_en: "'{group}' seems to be a group, and this LMS does not tell its members. Name the student whose paper it solved; then give the others that grade by hand."
  page_el: Το «{group}» φαίνεται να είναι ομάδα, και η πλατφόρμα δεν δίνει τα μέλη της. Δηλώστε τον εξεταζόμενο του οποίου το φύλλο έλυσε· έπειτα περάστε τον ίδιο βαθμό στους υπόλοιπους με το χέρι.
group_graded_alone:
  en: "These students seem to have submitted for a group ({count}): {students}. This LMS does not tell the other members; give them the grade by hand."
  el: "Οι εξής φαίνεται να υπέβαλαν για λογαριασμό ομάδας ({count}): {students}. Η πλατφόρμα δεν δίνει τα υπόλοιπα μέλη· περάστε τους τον βαθμό με το χέρι."
no_group_feedback:
  en: "No download tells the id of these groups, so the feedback zip has nothing for them: {groups}. Attach their feedback in Moodle by hand."
  el: "Το id αυτών των ομάδων δεν προκύπτει από τις υποβολές, οπότε το zip ανατροφοδότησης δεν έχει αρχείο τους: {groups}. Επισυνάψτε την ανατροφοδότησή τους στο Moodle με το χέρι."
paper_a_group:
  en: "This is a group assignment, with one paper for each group ({count}). {table} lists them."
  el: "Η εργασία είναι ομαδική, με ένα φύλλο για κάθε ομάδα ({count}). Αναγράφονται στο {table}."
group_ids_unknown:
  en: |-
    Moodle takes a group's file only by the group's id, which the worksheet does not hold, so no zip was made for: {groups}. Do one of these:
    - In Moodle open Participants > Groups, choose a group and press 'Edit group settings'. Its id is the number after '&id=' in the page's address. Type the ids into {table} and repeat this step.
    - Add --group-ids with the 'Download all submissions' zip of an earlier group assignment of this course.
    - Send each group its paper from {folder} yourself.
  el: |-
    Το Moodle δέχεται το αρχείο μιας ομάδας μόνο με το id της, που δεν υπάρχει στο φύλλο βαθμολόγησης, οπότε δεν δημιουργήθηκε zip για τις ομάδες: {groups}. Κάντε ένα από τα εξής:
    - Στο Moodle ανοίξτε Συμμετέχοντες > Ομάδες, επιλέξτε μια ομάδα και ανοίξτε τις ρυθμίσεις της. Το id της είναι ο αριθμός μετά το «&id=» στη διεύθυνση της σελίδας. Γράψτε τα id στο {table} και επαναλάβετε αυτό το βήμα.
    - Προσθέστε το --group-ids με το zip «Λήψη όλων των υποβολών» μιας παλαιότερης ομαδικής εργασίας του μαθήματος.
    - Στείλτε εσείς σε κάθε ομάδα το φύλλο της από τον φάκελο {folder}.
  page_en: "Moodle takes a group's file only by the group's id, which the worksheet does not hold, so no zip was made for: {groups}. Do one of these:\n- In Moodle open Participants > Groups, choose a group and press 'Edit group settings'. Its id is the number after '&id=' in the page's address. Type the ids into {table} and repeat this step.\n- Send each group its paper from {folder} yourself."
  page_el: "Το Moodle δέχεται το αρχείο μιας ομάδας μόνο με το id της, που δεν υπάρχει στο φύλλο βαθμολόγησης, οπότε δεν δημιουργήθηκε zip για τις ομάδες: {groups}. Κάντε ένα από τα εξής:\n- Στο Moodle ανοίξτε Συμμετέχοντες > Ομάδες, επιλέξτε μια ομάδα και ανοίξτε τις ρυθμίσεις της. Το id της είναι ο αριθμός μετά το «&id=» στη διεύθυνση της σελίδας. Γράψτε τα id στο {table} και επαναλάβετε αυτό το βήμα.\n- Στείλτε εσείς σε κάθε ομάδα το φύλλο της από τον φάκελο {folder}."
default_group:
  en: "Students who are in no group share one submission, '{group}', for which Moodle takes no files. Put them in groups and download the worksheet again, or send them their paper from {folder}."
  el: "Όσοι δεν ανήκουν σε ομάδα μοιράζονται μία υποβολή, την «{group}», για την οποία το Moodle δεν δέχεται αρχεία. Εντάξτε τους σε ομάδες και κατεβάστε ξανά το φύλλο βαθμολόγησης, ή στείλτε τους το φύλλο τους από τον φάκελο {folder}."
in_no_group:
  en: "In no single group of the worksheet, so they get no paper ({count}): {students}"
  el: "Δεν ανήκουν σε μία συγκεκριμένη ομάδα του φύλλου βαθμολόγησης, οπότε δεν παίρνουν φύλλο θεμάτων ({count}): {students}"
no_groups:
  en: "This is a group assignment, but nobody in the worksheet has a group. Make the groups in Moodle and download it again."
  el: "Η εργασία είναι ομαδική, αλλά κανείς στο φύλλο βαθμολόγησης δεν έχει ομάδα. Δημιουργήστε τις ομάδες στο Moodle και κατεβάστε το ξανά."
group_paper_changed:
  en: "The groups have changed, and these now have another paper than last time: {groups}. Make sure that they solve the new one."
  el: "Οι ομάδες άλλαξαν, και οι εξής έχουν τώρα άλλο φύλλο από την προηγούμενη φορά: {groups}. Βεβαιωθείτε ότι θα λύσουν το νέο."
group_ids_need_groups:
  en: "--group-ids is for a Moodle group assignment. Give its grading worksheet too, with --gradebook."
  el: "Το --group-ids αφορά ομαδική εργασία του Moodle. Δώστε και το φύλλο βαθμολόγησής της, με το --gradebook."
no_group_in_download:
  en: "This names none of the worksheet's groups. Give the 'Download all submissions' zip of a group assignment of the same course."
  el: "Δεν αναφέρει καμία από τις ομάδες του φύλλου βαθμολόγησης. Δώστε το zip «Λήψη όλων των υποβολών» μιας ομαδικής εργασίας του ίδιου μαθήματος."
not_group_table:
  en: "This is not the table of groups, as it has no columns 'group' and 'id'. Move it away, or choose another name for the zip."
  el: "Δεν είναι ο πίνακας των ομάδων, αφού δεν έχει στήλες «group» και «id». Μετακινήστε τον ή επιλέξτε άλλο όνομα για το zip."
bad_group_id:
  en: "'{text}' is not a group's id. Type the number after '&id=' in the address of the group's settings, or paste that address."
  el: "Το «{text}» δεν είναι id ομάδας. Γράψτε τον αριθμό μετά το «&id=» στη διεύθυνση των ρυθμίσεων της ομάδας, ή επικολλήστε ολόκληρη τη διεύθυνση."
group_twice:
  en: "The group '{group}' occurs twice, so its id is not certain. Keep only one of the two."
  el: "Η ομάδα «{group}» εμφανίζεται δύο φορές, οπότε το id της δεν είναι βέβαιο. Κρατήστε μόνο τη μία."
group_id_twice:
  en: "Two groups have the id {id}. Type the number after '&id=' in the address of each group's settings, not the one after 'courseid='."
  el: "Δύο ομάδες έχουν το id {id}. Γράψτε τον αριθμό μετά το «&id=» στη διεύθυνση των ρυθμίσεων κάθε ομάδας, όχι εκείνον μετά το «courseid=»."

# Handouts
no_sheet:
  en: "This sheet is missing. Run 'grader generate' again, without '--engine none'."
  el: "Αυτό το φύλλο λείπει. Εκτελέστε ξανά το «grader generate», χωρίς το «--engine none»."
  page_en: This sheet is missing. Open the exam, and generate the papers again.
  page_el: Αυτό το φύλλο λείπει. Ανοίξτε την εξέταση και δημιουργήστε ξανά τα φύλλα.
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
  el: "Υπάρχουν στο φύλλο βαθμολόγησης, αλλά δεν έχουν φύλλο θεμάτων ({count}): {students}. Προσθέστε τους στον κατάλογο και δημιουργήστε ξανά τα φύλλα."
packed: {en: "Papers packed: {count}.", el: "Φύλλα στο πακέτο: {count}."}
publish:
  en: "Publish {path} ({count} papers) where visitors cannot list the folder."
  el: "Δημοσιεύστε τον φάκελο {path} ({count} φύλλα) εκεί όπου οι επισκέπτες δεν βλέπουν τη λίστα των αρχείων του."
tables_published:
  en: "Also send everyone the link to the tables: {link}"
  el: "Στείλτε επίσης σε όλους τον σύνδεσμο για τους πίνακες: {link}"
links:
  en: "Send each student their link from {path}, and keep that table private."
  el: "Στείλτε σε κάθε εξεταζόμενο τον σύνδεσμό του από το {path}· μη δημοσιεύσετε τον πίνακα."
no_base:
  en: "For whole links, add --base-url with the folder's address; the names stay the same."
  el: "Για πλήρεις συνδέσμους, προσθέστε το --base-url με τη διεύθυνση του φακέλου· τα ονόματα δεν αλλάζουν."
  page_en: For whole links, pack the sheets again with the address where you will publish them; the names stay the same.
  page_el: Για πλήρεις συνδέσμους, δημιουργήστε ξανά το πακέτο με τη διεύθυνση όπου θα το δημοσιεύσετε· τα ονόματα δεν αλλάζουν.
