# The first page
new: {en: "New course", el: "Νέο μάθημα"}

# The settings
settings: {en: "The course's settings", el: "Ρυθμίσεις του μαθήματος"}
language: {en: "Language of the files", el: "Γλώσσα των αρχείων"}
as_exams: {en: "That of the exams", el: "Αυτή των εξετάσεων"}
roster: {en: "Roster (Excel or CSV)", el: "Κατάλογος της τάξης (Excel ή CSV)"}
other_roster: {en: "Roster: {file}. Replace it with", el: "Κατάλογος: {file}. Αντικατάσταση με"}
id_column: {en: "Column of the student numbers", el: "Στήλη των αριθμών μητρώου"}
found_itself: {en: "Found by its heading", el: "Εντοπίζεται από την επικεφαλίδα"}
part: {en: "Part {number}", el: "Μέρος {number}"}
part_name: {en: "Name", el: "Όνομα"}
part_name_hint: {en: "Such as Homework or Final.", el: "Π.χ. Εργασίες ή Τελική."}
role: {en: "It counts", el: "Μετρά"}
role_weight: {en: "With a weight", el: "Με συντελεστή βαρύτητας"}
role_bonus: {en: "As a bonus", el: "Ως μπόνους"}
weight: {en: "Weight, or greatest bonus", el: "Συντελεστής ή μέγιστο μπόνους"}
weight_hint: {en: "Such as 20, for 20 %.", el: "Π.χ. 20, για 20 %."}
part_exams: {en: "Its exams", el: "Οι εξετάσεις του"}
coming: {en: "Add an exam that you will create later", el: "Προσθήκη εξέτασης που θα δημιουργήσετε αργότερα"}
coming_title: {en: "Its title", el: "Ο τίτλος της"}
coming_hint:
  en: "When you create an exam with this title, it takes this place. Separate several titles by commas."
  el: "Όταν δημιουργήσετε εξέταση με αυτόν τον τίτλο, θα πάρει αυτή τη θέση. Χωρίστε πολλούς τίτλους με κόμμα."
coming_resit: {en: "Or the title of a resit that you will create later", el: "Ή ο τίτλος επαναληπτικής που θα δημιουργήσετε αργότερα"}
coming_resit_hint:
  en: "When you create an exam with this title, it becomes the resit."
  el: "Όταν δημιουργήσετε εξέταση με αυτόν τον τίτλο, θα γίνει η επαναληπτική."
part_rules: {en: "Best marks only, a minimum, or a resit", el: "Μόνο οι καλύτεροι βαθμοί, ελάχιστος βαθμός ή επαναληπτική"}
not_generated: {en: "{title} (no papers yet)", el: "{title} (χωρίς φύλλα ακόμη)"}
outside: {en: "Add marks from outside, such as a laboratory's", el: "Προσθήκη βαθμών από αλλού, π.χ. εργαστηρίου"}
outside_file: {en: "A table with student numbers and marks (Excel or CSV)", el: "Πίνακας με αριθμούς μητρώου και βαθμούς (Excel ή CSV)"}
add_table: {en: "Add the table", el: "Προσθήκη του πίνακα"}
table: {en: "Marks from {file}", el: "Βαθμοί από το {file}"}
column: {en: "Column of the marks", el: "Στήλη των βαθμών"}
table_max: {en: "Full marks there", el: "Το άριστα του πίνακα"}
table_name: {en: "Name (optional)", el: "Όνομα (προαιρετικό)"}
worksheets: {en: "Worksheets to read", el: "Φύλλα εργασίας που θα διαβαστούν"}
newer_table: {en: "Replace it with a newer table", el: "Αντικατάσταση με νεότερο πίνακα"}
table_is_resit: {en: "These are the resit's marks", el: "Είναι οι βαθμοί της επαναληπτικής"}
remove_table: {en: "Remove this table", el: "Αφαίρεση του πίνακα"}
best: {en: "How many of the best count", el: "Πόσοι από τους καλύτερους βαθμούς μετρούν"}
best_hint: {en: "If empty, all count.", el: "Αν μείνει κενό, μετρούν όλοι."}
at_least: {en: "Minimum for a pass", el: "Ελάχιστο όριο για επιτυχία"}
at_least_hint: {en: "If empty, there is none.", el: "Αν μείνει κενό, δεν υπάρχει όριο."}
resit: {en: "Resit", el: "Επαναληπτική εξέταση"}
no_resit: {en: "None", el: "Καμία"}
resit_counts: {en: "The resit counts", el: "Η επαναληπτική μετρά"}
resit_always: {en: "Whenever it is sat", el: "Για όποιον συμμετέχει"}
resit_better: {en: "Only if it is better", el: "Μόνο αν είναι καλύτερη"}
remove_part: {en: "Remove this part", el: "Αφαίρεση αυτού του μέρους"}
add_part: {en: "Add a part", el: "Προσθήκη μέρους"}
max: {en: "Top grade", el: "Άριστα"}
max_hint: {en: "If empty, 10.", el: "Αν μείνει κενό, 10."}
pass: {en: "Pass mark", el: "Βάση"}
pass_hint: {en: "If empty, half the top grade.", el: "Αν μείνει κενό, το μισό του άριστα."}
step: {en: "Step of the grades", el: "Βήμα των βαθμών"}
step_hint: {en: "Such as 0.5.", el: "Π.χ. 0,5."}
round: {en: "Rounding", el: "Στρογγυλοποίηση"}
nearest: {en: "To the nearest", el: "Στο πλησιέστερο"}
up: {en: "Up", el: "Προς τα πάνω"}
down: {en: "Down", el: "Προς τα κάτω"}
cap: {en: "Highest grade for a missed minimum", el: "Μέγιστος βαθμός όποιου δεν φτάνει ένα ελάχιστο όριο"}
cap_hint:
  en: "If empty, such a student keeps the grade, even above the pass mark, and has not passed."
  el: "Αν μείνει κενό, ο φοιτητής κρατά τον βαθμό του, ακόμη και πάνω από τη βάση, αλλά δεν περνά."
bonus_can_pass: {en: "A bonus can turn a fail into a pass", el: "Το μπόνους μπορεί να κάνει έναν βαθμό προβιβάσιμο"}
personal_elsewhere:
  en: "One student's excuses and bonus are set on that student's page, which opens from the list of grades."
  el: "Οι απαλλαγές και το μπόνους κάθε φοιτητή ορίζονται στη σελίδα του, που ανοίγει από τη λίστα των βαθμών."
forget: {en: "Remove the excuses, bonus and other numbers of", el: "Αφαίρεση των απαλλαγών, του μπόνους και των άλλων αριθμών μητρώου για"}
ignore: {en: "People who have marks but do not belong to the course", el: "Άτομα που έχουν βαθμούς αλλά δεν ανήκουν στο μάθημα"}
ignore_hint: {en: "Their student numbers, separated by commas. They raise no warning.", el: "Οι αριθμοί μητρώου τους, χωρισμένοι με κόμμα. Δεν εμφανίζεται προειδοποίηση γι’ αυτούς."}
name_column: {en: "Take the names from the column {column}", el: "Τα ονόματα διαβάζονται από τη στήλη {column}"}
as_text: {en: "Mend the course's file as text", el: "Διόρθωση του αρχείου του μαθήματος σε μορφή κειμένου"}
mend_text: {en: "The course's file cannot be read. Mend it here.", el: "Το αρχείο του μαθήματος δεν διαβάζεται. Διορθώστε το εδώ."}

# Faults
not_saved: {en: "Nothing was saved. Correct what is marked below, and save again.", el: "Δεν αποθηκεύτηκε τίποτα. Διορθώστε ό,τι επισημαίνεται παρακάτω και αποθηκεύστε ξανά."}
changed_meanwhile:
  en: "The course was changed elsewhere after this page was opened. Save again to replace that change with what you see here."
  el: "Το μάθημα άλλαξε από αλλού αφότου άνοιξε η σελίδα. Αποθηκεύστε ξανά για να αντικαταστήσετε εκείνη την αλλαγή με ό,τι βλέπετε εδώ."
needs_number: {en: "Write a number from {least} to {most}.", el: "Γράψτε έναν αριθμό από {least} έως {most}."}
needs_roster: {en: "Choose the file with the class's students.", el: "Επιλέξτε το αρχείο με τους φοιτητές της τάξης."}
needs_part: {en: "The course needs at least one part with a weight.", el: "Το μάθημα χρειάζεται τουλάχιστον ένα μέρος με συντελεστή βαρύτητας."}
needs_name: {en: "Give this part a name.", el: "Δώστε ένα όνομα σε αυτό το μέρος."}
needs_exam: {en: "Tick at least one exam, or add marks from outside.", el: "Επιλέξτε τουλάχιστον μία εξέταση ή προσθέστε βαθμούς από αλλού."}
needs_best: {en: "Write a whole number from 1 to {count}, or leave it empty.", el: "Γράψτε έναν ακέραιο από 1 έως {count} ή αφήστε το κενό."}
needs_column: {en: "Choose the column that holds the marks.", el: "Επιλέξτε τη στήλη με τους βαθμούς."}
bonus_minimum: {en: "A bonus is optional, so it has no minimum. Leave this empty.", el: "Το μπόνους είναι προαιρετικό, άρα δεν έχει ελάχιστο όριο. Αφήστε το κενό."}
resit_is_exam: {en: "This exam is ticked above too. Untick it there, or choose another resit.", el: "Η εξέταση αυτή είναι επιλεγμένη και παραπάνω. Αφαιρέστε την από εκεί ή επιλέξτε άλλη επαναληπτική."}
one_resit: {en: "A part has one resit: an exam or a table.", el: "Κάθε μέρος έχει μία επαναληπτική: μία εξέταση ή έναν πίνακα."}
cap_passes: {en: "Write a number below the pass mark, {mark}, or leave it empty.", el: "Γράψτε έναν αριθμό κάτω από τη βάση, {mark}, ή αφήστε το κενό."}
id_taken: {en: "{id} belongs to {student}.", el: "Το {id} ανήκει σε άλλον φοιτητή: {student}."}
no_grades: {en: "The grades cannot be worked out yet", el: "Οι βαθμοί δεν μπορούν ακόμη να υπολογιστούν"}

# The grades
summary: {en: "Students: {count}. Passed: {passed}. Waiting: {waiting}.", el: "Φοιτητές: {count}. Επιτυχόντες: {passed}. Σε εκκρεμότητα: {waiting}."}
provisional:
  en: "The grades are not final. They count 0 for what is still to come: {names}."
  el: "Οι βαθμοί δεν είναι τελικοί. Ό,τι δεν έχει γίνει ακόμη μετρά 0: {names}."
warnings: {en: "Check these before you hand in the grades: {count}", el: "Σημεία για έλεγχο πριν καταθέσετε τους βαθμούς: {count}"}
waiting_here: {en: "waiting: {count}", el: "σε εκκρεμότητα: {count}"}
change: {en: "Change the rules or the roster", el: "Αλλαγή κανόνων ή καταλόγου"}
file_report: {en: "Report: the distribution, weak topics, and who is falling behind", el: "Αναφορά: κατανομή, αδύναμες ενότητες και ποιοι μένουν πίσω"}
file_workbook: {en: "Workbook: how each grade arose (Excel)", el: "Βιβλίο εργασίας: πώς προέκυψε κάθε βαθμός (Excel)"}
file_registry: {en: "Grades for the registry (CSV)", el: "Βαθμοί για τη γραμματεία (CSV)"}
file_everything: {en: "Everything in one zip", el: "Όλα σε ένα zip"}
gradebook: {en: "The gradebook, as Moodle, Canvas or eClass exports it", el: "Το βαθμολόγιο, όπως το εξάγει το Moodle, το Canvas ή το eClass"}
other_gradebook: {en: "Gradebook: {file}. Replace it with", el: "Βαθμολόγιο: {file}. Αντικατάσταση με"}
canvas_column: {en: "The Canvas assignment that gets the course grade", el: "Η εργασία του Canvas που θα πάρει τον βαθμό του μαθήματος"}
copy: {en: "Copy the course for next year", el: "Αντιγραφή του μαθήματος για την επόμενη χρονιά"}
copy_about:
  en: "The copy has the same rules and problems, with new numbers. It has no students, marks, excuses or bonus."
  el: "Το αντίγραφο έχει τους ίδιους κανόνες και τα ίδια θέματα, με νέους αριθμούς. Δεν έχει φοιτητές, βαθμούς, απαλλαγές ή μπόνους."
copy_folder: {en: "A name for the copy, such as the year", el: "Ένα όνομα για το αντίγραφο, π.χ. το έτος"}
copied: {en: "The course was copied", el: "Το μάθημα αντιγράφηκε"}
copied_about:
  en: "Give the copy this year's roster. Its exams are on the first page, ready to generate."
  el: "Δώστε στο αντίγραφο τον φετινό κατάλογο. Οι εξετάσεις του βρίσκονται στην αρχική σελίδα, έτοιμες για δημιουργία φύλλων."
needs_folder: {en: "Write a name of letters and digits, such as 2028.", el: "Γράψτε ένα όνομα με γράμματα και ψηφία, π.χ. 2028."}
folder_taken: {en: "This name is taken. Choose another.", el: "Το όνομα αυτό χρησιμοποιείται ήδη. Επιλέξτε άλλο."}
copy_now: {en: "Copy", el: "Αντιγραφή"}
students_about:
  en: "Open a student to see how the grade arose, or to give an excuse or a bonus."
  el: "Επιλέξτε έναν φοιτητή για να δείτε πώς προέκυψε ο βαθμός του ή για να δώσετε απαλλαγή ή μπόνους."
so_far: {en: "So far", el: "Ως τώρα"}
total: {en: "Total", el: "Σύνολο"}

# One student
personal: {en: "Excuses and bonus", el: "Απαλλαγές και μπόνους"}
excused: {en: "Excused from", el: "Απαλλαγή από"}
bonus_hint: {en: "Added to the total before it is rounded.", el: "Προστίθεται στο σύνολο πριν από τη στρογγυλοποίηση."}
other_ids: {en: "Other student numbers", el: "Άλλοι αριθμοί μητρώου"}
other_ids_hint: {en: "If an exam knows this student by another number. Separate several by commas.", el: "Αν κάποια εξέταση έχει τον φοιτητή με άλλον αριθμό. Χωρίστε τους με κόμμα."}
saved: {en: "Saved.", el: "Αποθηκεύτηκε."}
