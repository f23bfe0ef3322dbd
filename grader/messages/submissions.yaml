# Files that cannot be read
picture:
  en: "This is a photo or a scan. Type its answers into a text file or a class table, and grade that."
  el: "Είναι φωτογραφία ή σαρωμένο έγγραφο. Περάστε τις απαντήσεις σε αρχείο κειμένου ή σε πίνακα της τάξης και βαθμολογήστε εκείνο."
  page_en: "This is a photo or a scan, so its answers must be typed in."
  page_el: "Είναι φωτογραφία ή σαρωμένο έγγραφο, οπότε οι απαντήσεις του πρέπει να πληκτρολογηθούν."
other_format:
  en: "This kind of file is not read. Save it as text, DOCX, ODT, XLSX or ODS."
  el: "Αυτό το είδος αρχείου δεν διαβάζεται. Αποθηκεύστε το ως κείμενο, DOCX, ODT, XLSX ή ODS."
other_archive:
  en: "Of archives, only zip is read. Unpack this one and grade the files in it."
  el: "Από τα συμπιεσμένα αρχεία διαβάζονται μόνο τα zip. Αποσυμπιέστε το και βαθμολογήστε τα αρχεία του."
not_a_file:
  en: "This is a broken link or a device, not a file. Put the file itself in its place."
  el: "Είναι σπασμένος σύνδεσμος ή συσκευή, όχι αρχείο. Βάλτε στη θέση του το ίδιο το αρχείο."
empty_file:
  en: "The file is empty. Ask the student for another copy."
  el: "Το αρχείο είναι κενό. Ζητήστε από τον εξεταζόμενο άλλο αντίγραφο."
empty_zip:
  en: "The zip holds no files. Ask for another copy."
  el: "Το zip δεν περιέχει αρχεία. Ζητήστε άλλο αντίγραφο."
deep_zip:
  en: "Zips inside zips are read to a depth of {depth}, and this one lies deeper. Unpack it and grade its files."
  el: "Τα zip μέσα σε zip διαβάζονται έως βάθος {depth}, και αυτό βρίσκεται βαθύτερα. Αποσυμπιέστε το και βαθμολογήστε τα αρχεία του."
long_file:
  en: "The text is longer than {lines} lines or {characters} characters and was not read. Copy its answers into a shorter file."
  el: "Το κείμενο ξεπερνά τις {lines} γραμμές ή τους {characters} χαρακτήρες και δεν διαβάστηκε. Αντιγράψτε τις απαντήσεις σε μικρότερο αρχείο."
long_pdf:
  en: "The PDF has more than {pages} pages and was not read. Type its answers into a text file."
  el: "Το PDF έχει περισσότερες από {pages} σελίδες και δεν διαβάστηκε. Περάστε τις απαντήσεις σε αρχείο κειμένου."
failed:
  en: "The file could not be read ({cause}). Open it and save it again, or type its answers into a text file."
  el: "Το αρχείο δεν διαβάστηκε ({cause}). Ανοίξτε το και αποθηκεύστε το ξανά, ή περάστε τις απαντήσεις σε αρχείο κειμένου."
bad_json:
  en: "The JSON has a mistake in line {line}. Correct it; a number with a decimal comma or a unit needs quotation marks."
  el: "Το JSON έχει λάθος στη γραμμή {line}. Διορθώστε το· ένας αριθμός με υποδιαστολή κόμμα ή με μονάδα θέλει εισαγωγικά."
  page_en: The JSON has a mistake. Correct it; a number with a decimal comma or a unit needs quotation marks.
  page_el: Το αρχείο JSON έχει λάθος. Διορθώστε το· ένας αριθμός με υποδιαστολή κόμμα ή με μονάδα χρειάζεται εισαγωγικά.
no_answers:
  en: "No answers were found. Each needs its label, as in '1a: 132.6 MPa'; a class table needs a header such as student,1a,1b."
  el: "Δεν βρέθηκαν απαντήσεις. Καθεμία θέλει την ετικέτα της, όπως «1a: 132,6 MPa»· ο πίνακας της τάξης θέλει επικεφαλίδα όπως ΑΜ,1a,1b."
moodle_worksheet:
  en: "This is Moodle's grading worksheet, which was not read for answers. To get the files for Moodle, give it with --gradebook."
  el: "Αυτό είναι το φύλλο βαθμολόγησης του Moodle και δεν διαβάστηκε για απαντήσεις. Για να πάρετε τα αρχεία για το Moodle, δώστε το με την επιλογή --gradebook."
  page_en: "This is Moodle's grading worksheet, which was not read for answers. To get the files for Moodle, upload it by itself, outside any zip."
  page_el: "Αυτό είναι το φύλλο βαθμολόγησης του Moodle και δεν διαβάστηκε για απαντήσεις. Για να πάρετε τα αρχεία για το Moodle, ανεβάστε το χωριστά, έξω από αρχείο zip."
nothing_typed:
  en: "It is empty, or holds only a greeting."
  el: "Είναι κενό ή περιέχει μόνο έναν χαιρετισμό."
points_table:
  en: "This table seems to hold points and no answers, so it was not graded. To count them, give it with --points, or upload it under 'Points by hand'. If these are answers, head the columns with their labels: 1a, 2a and so on."
  el: "Ο πίνακας φαίνεται να περιέχει μονάδες και όχι απαντήσεις, γι’ αυτό δεν βαθμολογήθηκε. Για να μετρήσουν, δώστε τον με το --points ή ανεβάστε τον στη «Βαθμολόγηση με το χέρι». Αν είναι απαντήσεις, βάλτε στις στήλες τις ετικέτες τους: 1a, 2a κ.λπ."
  page_en: "This table seems to hold points and no answers, so it was not graded. To count them, upload it under 'Points by hand'. If these are answers, head the columns with their labels: 1a, 2a and so on."
  page_el: "Ο πίνακας φαίνεται να έχει μονάδες και όχι απαντήσεις, γι’ αυτό δεν βαθμολογήθηκε. Για να μετρήσουν, ανεβάστε τον στη «Βαθμολόγηση με το χέρι». Αν είναι απαντήσεις, βάλτε στις στήλες τις ετικέτες τους: 1a, 2a κ.λπ."
hidden_sheet:
  en: "This worksheet is hidden and holds answers, which were not graded. If they should count, unhide it and grade the file again."
  el: "Το φύλλο εργασίας είναι κρυφό και περιέχει απαντήσεις, που δεν βαθμολογήθηκαν. Αν πρέπει να μετρήσουν, εμφανίστε το και βαθμολογήστε ξανά το αρχείο."
empty_table:
  en: "No row of this table has an answer. Check that it was saved after the answers were typed."
  el: "Καμία γραμμή του πίνακα δεν έχει απάντηση. Ελέγξτε ότι αποθηκεύτηκε αφού γράφτηκαν οι απαντήσεις."
form_without_labels:
  en: "No question of this form begins with an answer's label. Begin each column's header with its label: 1a, 1b and so on."
  el: "Καμία ερώτηση της φόρμας δεν αρχίζει με ετικέτα απάντησης. Βάλτε στην αρχή κάθε επικεφαλίδας την ετικέτα της: 1a, 1b κ.λπ."
split_cells:
  en: "The row has more cells than the header, perhaps because a decimal comma split a number. Put such numbers in quotation marks."
  el: "Η γραμμή έχει περισσότερα κελιά από την επικεφαλίδα, ίσως επειδή η υποδιαστολή χώρισε έναν αριθμό. Βάλτε τέτοιους αριθμούς σε εισαγωγικά (\")."
written_on:
  en: "The answers seem to be written over the PDF's pages, not typed into its boxes. Type them into a text file, and grade that."
  el: "Οι απαντήσεις φαίνεται να γράφτηκαν πάνω στις σελίδες του PDF και όχι στα πλαίσια. Περάστε τις σε αρχείο κειμένου και βαθμολογήστε εκείνο."
uncertain_pdf:
  en: "This PDF has no answer fields, and its pages cannot be read with certainty. Ask for the sheet saved, not printed, or type its answers into a text file."
  el: "Το PDF δεν έχει πεδία απαντήσεων και οι σελίδες του δεν διαβάζονται με βεβαιότητα. Ζητήστε το φύλλο αποθηκευμένο, όχι εκτυπωμένο, ή περάστε τις απαντήσεις σε αρχείο κειμένου."

# Answers in doubt, and notes
date:
  en: "A spreadsheet turned this answer into the date or time '{text}'. Format the cell as text and type it again."
  el: "Το υπολογιστικό φύλλο μετέτρεψε την απάντηση στην ημερομηνία ή ώρα «{text}». Μορφοποιήστε το κελί ως κείμενο και γράψτε την ξανά."
long_answer:
  en: "The answer is longer than {characters} characters."
  el: "Η απάντηση ξεπερνά τους {characters} χαρακτήρες."
in_comment:
  en: "This answer was typed into a comment, after a # sign, and not beside its label."
  el: "Η απάντηση γράφτηκε μέσα σε σχόλιο, μετά το σύμβολο #, και όχι δίπλα στην ετικέτα της."
sign_or_mark:
  en: "In '{line}', the sign after the label may or may not belong to the number."
  el: "Στο «{line}» δεν είναι σαφές αν το σύμβολο μετά την ετικέτα ανήκει στον αριθμό."
greek_label:
  en: "The answer '{text}' has the label {label}, and the file does not show how its Greek letters or Roman numerals count. Use the Latin label of the sheet."
  el: "Η απάντηση «{text}» έχει την ετικέτα {label}, και από το αρχείο δεν προκύπτει πώς αριθμούνται τα ελληνικά γράμματα ή οι ρωμαϊκοί αριθμοί του. Χρησιμοποιήστε τη λατινική ετικέτα του φύλλου."
remark:
  en: "The student also wrote '{text}', which may change this answer."
  el: "Ο εξεταζόμενος έγραψε επίσης «{text}», που ίσως αλλάζει αυτή την απάντηση."
not_used:
  en: "The file also says '{text}'. This may change a mark, and was not used."
  el: "Το αρχείο γράφει επίσης «{text}». Αυτό ίσως αλλάζει κάποιον βαθμό και δεν λήφθηκε υπόψη."
scaled:
  en: "The label or heading says '{scale}', so the number may have to be multiplied."
  el: "Η ετικέτα ή η επικεφαλίδα γράφει «{scale}», οπότε ο αριθμός ίσως πρέπει να πολλαπλασιαστεί."
many_texts:
  en: "More than {count} different answers were given for this label."
  el: "Δόθηκαν περισσότερες από {count} διαφορετικές απαντήσεις για αυτή την ετικέτα."
unsure_cell:
  en: "The cell holds '{text}', but is struck out, shows another number, or has a formula that was never calculated. Open the file to see it."
  el: "Το κελί περιέχει «{text}», αλλά είναι διαγραμμένο, δείχνει άλλον αριθμό ή έχει τύπο που δεν υπολογίστηκε ποτέ. Ανοίξτε το αρχείο για να το δείτε."
lost_letters:
  en: "Some letters of this answer are in a font that the PDF does not include, and could not be read. Open the file to see them."
  el: "Κάποια γράμματα της απάντησης είναι σε γραμματοσειρά που λείπει από το PDF και δεν διαβάστηκαν. Ανοίξτε το αρχείο για να τα δείτε."
several_ticks:
  en: "Several boxes are ticked where one is asked. Open the file to see them."
  el: "Έχουν σημειωθεί πολλά τετράγωνα ενώ ζητείται ένα. Ανοίξτε το αρχείο για να τα δείτε."
under_field:
  en: "This answer is written on the PDF's page, and its box was left empty."
  el: "Η απάντηση είναι γραμμένη πάνω στη σελίδα του PDF, ενώ το πλαίσιό της έμεινε κενό."
unplaced:
  en: "Some text looks like answers but has no label, and was not graded: {lines}"
  el: "Κάποιο κείμενο μοιάζει με απαντήσεις αλλά δεν έχει ετικέτα και δεν βαθμολογήθηκε: {lines}"
also_written_on:
  en: "The PDF also has notes or handwriting over its pages, which were not read."
  el: "Το PDF έχει και σημειώσεις ή χειρόγραφο κείμενο πάνω στις σελίδες, που δεν διαβάστηκαν."
look:
  en: "{note} (To leave it so, give the file to {id} in overrides.yaml.)"
  el: "{note} (Για να μείνει έτσι, δώστε το αρχείο στον ΑΜ {id} στο overrides.yaml.)"
  page_en: "{note} (To leave it so, count the file for {id}.)"
  page_el: "{note} (Για να μείνει έτσι, επιλέξτε να μετρήσει το αρχείο για τον ΑΜ {id}.)"

# Whose it is
from_content: {en: "'{text}' inside the file", el: "«{text}» μέσα στο αρχείο"}
from_path: {en: "'{text}' in the file's path", el: "«{text}» στη διαδρομή του αρχείου"}
from_lms: {en: "'{text}' from the LMS", el: "«{text}» από την πλατφόρμα"}
nobody:
  en: "Neither the file nor its name tells which student's it is. Name the student in overrides.yaml."
  el: "Ούτε το αρχείο ούτε το όνομά του δείχνει σε ποιον εξεταζόμενο ανήκει. Δηλώστε τον εξεταζόμενο στο overrides.yaml."
  page_en: Neither the file nor its name tells which student's it is. Name the student.
  page_el: Ούτε το αρχείο ούτε το όνομά του δείχνει σε ποιον εξεταζόμενο ανήκει. Δηλώστε τον εξεταζόμενο.
unknown_student:
  en: "Unknown student: '{who}' is not on the roster. Name the student in overrides.yaml."
  el: "Άγνωστος εξεταζόμενος: το «{who}» δεν υπάρχει στον κατάλογο. Δηλώστε τον εξεταζόμενο στο overrides.yaml."
  page_en: "Unknown student: '{who}' is not on the roster. Name the student."
  page_el: "Άγνωστος εξεταζόμενος: το «{who}» δεν υπάρχει στον κατάλογο. Δηλώστε τον εξεταζόμενο."
several_fit:
  en: "It fits more than one student: {ids}. Name the right one in overrides.yaml."
  el: "Ταιριάζει σε περισσότερους από έναν εξεταζομένους: {ids}. Δηλώστε τον σωστό στο overrides.yaml."
  page_en: "It fits more than one student: {ids}. Name the right one."
  page_el: "Ταιριάζει σε περισσότερους από έναν εξεταζομένους: {ids}. Δηλώστε τον σωστό."
disagree:
  en: "The identities disagree: {first} is student {ids}, but {second} is student {other}. Name the right one in overrides.yaml."
  el: "Τα στοιχεία δεν συμφωνούν: το {first} αντιστοιχεί στον ΑΜ {ids}, ενώ το {second} στον ΑΜ {other}. Δηλώστε τον σωστό στο overrides.yaml."
  page_en: "The identities disagree: {first} is student {ids}, but {second} is student {other}. Name the right one."
  page_el: "Τα στοιχεία δεν συμφωνούν: το {first} αντιστοιχεί στον ΑΜ {ids}, ενώ το {second} στον ΑΜ {other}. Δηλώστε τον σωστό."
unknown_but:
  en: "The identities disagree: {known} is student {id}, but {unknown} is not on the roster. Name the student in overrides.yaml."
  el: "Τα στοιχεία δεν συμφωνούν: το {known} αντιστοιχεί στον ΑΜ {id}, ενώ το {unknown} δεν υπάρχει στον κατάλογο. Δηλώστε τον εξεταζόμενο στο overrides.yaml."
  page_en: "The identities disagree: {known} is student {id}, but {unknown} is not on the roster. Name the student."
  page_el: "Τα στοιχεία δεν συμφωνούν: το {known} αντιστοιχεί στον ΑΜ {id}, ενώ το {unknown} δεν υπάρχει στον κατάλογο. Δηλώστε τον εξεταζόμενο."
one_account:
  en: "The account '{account}' handed in files of different students: {ids}. Name each file's student in overrides.yaml."
  el: "Ο λογαριασμός «{account}» υπέβαλε αρχεία διαφορετικών εξεταζομένων: {ids}. Δηλώστε τον εξεταζόμενο κάθε αρχείου στο overrides.yaml."
  page_en: "The account '{account}' handed in files of different students: {ids}. Name each file's student."
  page_el: "Ο λογαριασμός «{account}» υπέβαλε αρχεία διαφορετικών εξεταζομένων: {ids}. Δηλώστε τον εξεταζόμενο κάθε αρχείου."
two_accounts:
  en: "Different accounts handed in files as student {id}: {accounts}. Name each file's student in overrides.yaml."
  el: "Διαφορετικοί λογαριασμοί υπέβαλαν αρχεία με τον ΑΜ {id}: {accounts}. Δηλώστε τον εξεταζόμενο κάθε αρχείου στο overrides.yaml."
  page_en: "Different accounts handed in files as student {id}: {accounts}. Name each file's student."
  page_el: "Διαφορετικοί λογαριασμοί υπέβαλαν αρχεία με τον ΑΜ {id}: {accounts}. Δηλώστε τον εξεταζόμενο κάθε αρχείου."
other_exam:
  en: "This is a sheet of another exam: its code is {code}, not {own}. Ask for the right one, or name its student in overrides.yaml to grade it anyway."
  el: "Είναι φύλλο άλλης εξέτασης: έχει κωδικό {code} και όχι {own}. Ζητήστε το σωστό, ή δηλώστε τον εξεταζόμενο στο overrides.yaml για να βαθμολογηθεί όπως είναι."
  page_en: "This is a sheet of another exam: its code is {code}, not {own}. Ask for the right one, or name its student to grade it anyway."
  page_el: "Είναι φύλλο άλλης εξέτασης: έχει κωδικό {code} και όχι {own}. Ζητήστε το σωστό, ή δηλώστε τον εξεταζόμενο για να βαθμολογηθεί όπως είναι."
settled_unknown:
  en: "overrides.yaml gives this file to '{id}', which is not one student of this exam. Correct the id there."
  el: "Το overrides.yaml δίνει αυτό το αρχείο στο «{id}», που δεν αντιστοιχεί σε έναν συγκεκριμένο εξεταζόμενο. Διορθώστε εκεί τον ΑΜ."
  page_en: You gave this file to '{id}', which is not one student of this exam. Give it to the right student.
  page_el: Δώσατε το αρχείο στο «{id}», που δεν αντιστοιχεί σε συγκεκριμένο εξεταζόμενο αυτής της εξέτασης. Δώστε το στον σωστό.
settled_unread:
  en: "This file is {id}'s, who has no answers yet. {cause}"
  el: "Το αρχείο ανήκει στον ΑΜ {id}, που δεν έχει ακόμη απαντήσεις. {cause}"
no_variant:
  en: It does not say which variant it answers. Add a 'variant' line or column, or give the file to 'ID, variant 3' in overrides.yaml.
  el: Δεν αναφέρει σε ποια ομάδα θεμάτων απαντά. Προσθέστε γραμμή ή στήλη «ομάδα», ή δώστε το αρχείο στο «ΑΜ, ομάδα 3» στο overrides.yaml.
  page_en: It does not say which variant it answers. Fill in its student and its variant.
  page_el: Δεν αναφέρει σε ποια ομάδα θεμάτων απαντά. Συμπληρώστε τον εξεταζόμενο και την ομάδα.
unknown_variant:
  en: It names the variant '{variant}', but the variants are 1 to {last}. Correct it, or give the file to 'ID, variant 3' in overrides.yaml.
  el: Αναφέρει την ομάδα «{variant}», ενώ οι ομάδες είναι 1 έως {last}. Διορθώστε την, ή δώστε το αρχείο στο «ΑΜ, ομάδα 3» στο overrides.yaml.
  page_en: It names the variant '{variant}', but the variants are 1 to {last}. Fill in its student and the right variant.
  page_el: Αναφέρει την ομάδα «{variant}», ενώ οι ομάδες είναι 1 έως {last}. Συμπληρώστε τον εξεταζόμενο και τη σωστή ομάδα.

# Several files of one student
files_disagree:
  en: "The files of student {id} disagree ({labels}), so none was graded: {files}. Name the one that counts in overrides.yaml."
  el: "Τα αρχεία με ΑΜ {id} δεν συμφωνούν ({labels}), οπότε δεν βαθμολογήθηκε κανένα: {files}. Δηλώστε ποιο μετρά στο overrides.yaml."
  page_en: "The files of student {id} disagree ({labels}), so none was graded: {files}. Name the one that counts."
  page_el: "Τα αρχεία με ΑΜ {id} δεν συμφωνούν ({labels}), οπότε δεν βαθμολογήθηκε κανένα: {files}. Δηλώστε ποιο μετρά."
replaced:
  en: "The student handed in different answers later, and those count: {winner}. To agree, have this file ignored in overrides.yaml."
  el: "Ο εξεταζόμενος υπέβαλε αργότερα διαφορετικές απαντήσεις, και μετρούν εκείνες: {winner}. Αν συμφωνείτε, δηλώστε ignore για αυτό το αρχείο στο overrides.yaml."
  page_en: "The student handed in different answers later, and those count: {winner}. To agree, ignore this file."
  page_el: "Ο εξεταζόμενος υπέβαλε αργότερα διαφορετικές απαντήσεις, και μετρούν εκείνες: {winner}. Αν συμφωνείτε, παραβλέψτε αυτό το αρχείο."
came_later:
  en: "This file of {id} came after you chose {winner}, and differs from it, so it does not count. Ignore it; or, to count it, ignore the other."
  el: "Το αρχείο αυτό του ΑΜ {id} ήρθε αφού επιλέξατε το {winner} και διαφέρει από εκείνο, οπότε δεν μετρά. Παραβλέψτε το· ή, για να μετρήσει, παραβλέψτε το άλλο."
displaced:
  en: "You gave {winner} to {id}, who had handed in {file} with other answers, so that no longer counts. If it was a slip, give {winner} to its own student; if not, ignore this file."
  el: "Δώσατε το {winner} στον ΑΜ {id}, που είχε υποβάλει το {file} με άλλες απαντήσεις, οπότε αυτό δεν μετρά πια. Αν έγινε κατά λάθος, δώστε το {winner} στον σωστό εξεταζόμενο· αν όχι, παραβλέψτε αυτό το αρχείο."
completed:
  en: "This later version of the file lacks the answers {labels}, so they were taken from the earlier one, {earlier}. To leave it so, give this file to {id}; to count it alone, ignore the earlier one in overrides.yaml."
  el: "Από αυτή τη νεότερη εκδοχή του αρχείου λείπουν οι απαντήσεις {labels}, οπότε λήφθηκαν από την προηγούμενη, {earlier}. Για να μείνει έτσι, δώστε το αρχείο στον ΑΜ {id}· για να μετρήσει μόνο του, δηλώστε ignore για το προηγούμενο στο overrides.yaml."
  page_en: This later version of the file lacks the answers {labels}, so they were taken from the earlier one, {earlier}. To leave it so, give this file to {id}; to count it alone, ignore the earlier one.
  page_el: Από αυτή τη νεότερη εκδοχή του αρχείου λείπουν οι απαντήσεις {labels}, οπότε λήφθηκαν από την προηγούμενη, {earlier}. Για να μείνει έτσι, δώστε το αρχείο στον ΑΜ {id}· για να μετρήσει μόνο του, παραβλέψτε το προηγούμενο.
left_table:
  en: "This row of {id} is no longer in the table, and still counts. To leave it so, give it to {id}; if it was there by mistake, ignore it."
  el: "Η γραμμή αυτή του ΑΜ {id} δεν υπάρχει πια στον πίνακα, αλλά εξακολουθεί να μετρά. Για να μείνει έτσι, δώστε την στον ΑΜ {id}· αν είχε γραφτεί κατά λάθος, παραβλέψτε την."
signed_anew:
  en: "A later file of this name gives the same answers under another student's id. This one still counts for {id}. To leave it so, give it to {id}; if the id was a mistake, ignore it."
  el: "Νεότερο αρχείο με το ίδιο όνομα δίνει τις ίδιες απαντήσεις με άλλον ΑΜ. Αυτό εδώ εξακολουθεί να μετρά για τον ΑΜ {id}. Για να μείνει έτσι, δώστε το στον ΑΜ {id}· αν ο ΑΜ ήταν λάθος, παραβλέψτε το."
outside_team:
  en: "A group handed this in, but it names {ids}, and the group's members are {members}. Give it to one of them, with the paper that it answers, as in 'ID, paper ID'."
  el: "Το υπέβαλε ομάδα, αλλά αναφέρει τον ΑΜ {ids}, ενώ μέλη της είναι οι ΑΜ {members}. Δώστε το σε ένα μέλος, μαζί με το φύλλο στο οποίο απαντά, π.χ. «ΑΜ, φύλλο ΑΜ»."
  page_en: A group handed this in, but it names {ids}, and the group's members are {members}. Give it to one of them, and then say on that student's page which paper it answers.
  page_el: Το υπέβαλε ομάδα, αλλά αναφέρει τον ΑΜ {ids}, ενώ τα μέλη της ομάδας είναι {members}. Δώστε το σε ένα από αυτά και έπειτα δηλώστε στη σελίδα του σε ποιο φύλλο απαντά.
removed_student:
  en: "This is from {ids}, who was removed from the exam. Restore the student with 'grader students', or ignore the file."
  el: "Προέρχεται από τον ΑΜ {ids}, που έχει αφαιρεθεί από την εξέταση. Επαναφέρετε τον εξεταζόμενο με το «grader students» ή παραβλέψτε το αρχείο."
  page_en: This is from {ids}, who was removed from the exam. Restore the student on the page 'Students', or ignore the file.
  page_el: Προέρχεται από τον εξεταζόμενο {ids}, που έχει αφαιρεθεί από την εξέταση. Επαναφέρετέ τον στη σελίδα «Εξεταζόμενοι» ή παραβλέψτε το αρχείο.
earlier_release:
  en: "An earlier release of grader was not sure how to read this. Grade the file again to see why."
  el: "Μια παλαιότερη έκδοση του grader δεν ήταν βέβαιη πώς να το διαβάσει. Βαθμολογήστε ξανά το αρχείο για να δείτε γιατί."
latest_counts:
  en: "The latest submission counts ({winner}), not the earlier one ({file})."
  el: "Μετρά η τελευταία υποβολή ({winner}) και όχι η προηγούμενη ({file})."
set_aside:
  en: "The instructor chose {winner}, so {file} does not count."
  el: "Ο διδάσκων επέλεξε το {winner}, οπότε το {file} δεν μετρά."
heavy_pdf:
  en: "The PDF needs more than {seconds} s or too much memory, and was not read. Type its answers into a text file."
  el: "Το PDF χρειάζεται πάνω από {seconds} s ή υπερβολική μνήμη και δεν διαβάστηκε. Περάστε τις απαντήσεις του σε αρχείο κειμένου."
