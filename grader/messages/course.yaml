# The course file
is_an_exam:
  en: "This is an exam file, not a course file. A course file has a 'roster' and 'parts'."
  el: "Αυτό είναι αρχείο εξέτασης και όχι μαθήματος. Το αρχείο μαθήματος έχει «roster» και «parts»."
needs_path:
  en: "'{field}' needs the name of a folder or a file."
  el: "Το «{field}» χρειάζεται το όνομα ενός φακέλου ή αρχείου."
needs_positive:
  en: "'{field}' must be more than 0."
  el: "Το «{field}» πρέπει να είναι μεγαλύτερο από 0."
cap_passes:
  en: "'cap' is the highest grade of a student who misses a minimum, so it must be below the pass mark, {mark}."
  el: "Το «cap» είναι ο μέγιστος βαθμός όποιου δεν φτάνει ένα ελάχιστο όριο, άρα πρέπει να είναι κάτω από τη βάση, {mark}."
  page_en: The highest grade of a student who misses a minimum must be below the pass mark, {mark}.
  page_el: Ο μέγιστος βαθμός όποιου δεν φτάνει ένα ελάχιστο όριο πρέπει να είναι κάτω από τη βάση, {mark}.
empty_part:
  en: "The part '{name}' has nothing to grade. Give it 'exams', as in exams: [hw1, hw2], or 'marks' from a table."
  el: "Το μέρος «{name}» δεν έχει ούτε εξετάσεις ούτε βαθμούς. Δώστε του «exams», όπως exams: [hw1, hw2], ή «marks» από πίνακα."
  page_en: The part '{name}' has nothing to grade. Tick an exam for it, or add marks from outside.
  page_el: Το μέρος «{name}» δεν έχει ούτε εξετάσεις ούτε βαθμούς. Επιλέξτε μια εξέταση ή προσθέστε βαθμούς από αλλού.
weight_or_bonus:
  en: "The part '{name}' needs either a 'weight', as in weight: 20, or the most that it adds to the grade, as in bonus: 1."
  el: "Το μέρος «{name}» χρειάζεται είτε συντελεστή βαρύτητας, όπως weight: 20, είτε το μέγιστο που προσθέτει στον βαθμό, όπως bonus: 1."
  page_en: The part '{name}' needs either a weight, or the most that it adds to the grade as a bonus.
  page_el: Το μέρος «{name}» χρειάζεται είτε συντελεστή βαρύτητας είτε το μέγιστο μπόνους που προσθέτει στον βαθμό.
bonus_minimum:
  en: "A part that gives a bonus is optional, so it cannot have 'at_least'. Remove it, or give the part a 'weight'."
  el: "Ένα μέρος που δίνει μπόνους είναι προαιρετικό, άρα δεν μπορεί να έχει «at_least». Αφαιρέστε το ή δώστε στο μέρος «weight»."
  page_en: A part that gives a bonus is optional, so it cannot have a minimum. Remove it, or give the part a weight.
  page_el: Ένα μέρος που δίνει μπόνους είναι προαιρετικό, άρα δεν μπορεί να έχει ελάχιστο όριο. Αφαιρέστε το ή δώστε στο μέρος συντελεστή βαρύτητας.
one_resit:
  en: "A part has one resit. Name one folder here."
  el: "Κάθε μέρος έχει μία επαναληπτική εξέταση. Γράψτε εδώ έναν φάκελο."
marks_form:
  en: "'marks' needs the table, its column and the full marks, as in marks: {{file: lab.xlsx, column: Grade, max: 10}}."
  el: "Το «marks» χρειάζεται τον πίνακα, τη στήλη του και το άριστα, όπως marks: {{file: lab.xlsx, column: Βαθμός, max: 10}}."
no_weights:
  en: "No part has a 'weight'. Give one to at least one part."
  el: "Κανένα μέρος δεν έχει συντελεστή βαρύτητας. Δώστε «weight» σε ένα τουλάχιστον μέρος."
  page_en: No part has a weight. Give one to at least one part.
  page_el: Κανένα μέρος δεν έχει συντελεστή βαρύτητας. Δώστε συντελεστή σε ένα τουλάχιστον μέρος.
part_twice:
  en: "Two parts are called '{name}'. Rename one."
  el: "Δύο μέρη λέγονται «{name}». Μετονομάστε το ένα."
name_twice:
  en: "Two different sets of marks are called '{name}'. Give the table a 'name' of its own."
  el: "Δύο διαφορετικές βαθμολογίες λέγονται «{name}». Δώστε στον πίνακα δικό του «name»."
  page_en: Two different sets of marks are called '{name}'. Give the table a name of its own.
  page_el: Δύο διαφορετικές βαθμολογίες λέγονται «{name}». Δώστε στον πίνακα δικό του όνομα.
listed_twice:
  en: "'{name}' is in the part '{part}' twice. Remove one."
  el: "Το «{name}» υπάρχει δύο φορές στο μέρος «{part}». Αφαιρέστε το ένα."
excused_form:
  en: "Under 'excused', give each student a line with what they are excused from, as in 1001: [hw2]."
  el: "Κάτω από το «excused» γράψτε μία γραμμή για κάθε φοιτητή, με ό,τι αφορά η απαλλαγή του, όπως 1001: [hw2]."
bonus_form:
  en: "Under 'bonus', give each student a line with their bonus, as in 1001: 0.5."
  el: "Κάτω από το «bonus» γράψτε μία γραμμή για κάθε φοιτητή, με το μπόνους του, όπως 1001: 0.5."
same_form:
  en: "Under 'same', give each student a line with their id in the roster and their other id, as in 1010: 1001."
  el: "Κάτω από το «same» γράψτε μία γραμμή για κάθε φοιτητή, με τον αριθμό του στον κατάλογο και τον άλλο αριθμό του, όπως 1010: 1001."
part_or_exam:
  en: "'{name}' is the name of a part and also of one exam, so it is not clear what is excused. Rename the part."
  el: "Το «{name}» είναι όνομα μέρους αλλά και μίας εξέτασης, οπότε δεν είναι σαφές τι αφορά η απαλλαγή. Μετονομάστε το μέρος."
unknown_work:
  en: "The course has no part or exam called '{name}'. {remedy}"
  el: "Το μάθημα δεν έχει μέρος ή εξέταση με το όνομα «{name}». {remedy}"
weights_miss:
  en: "The weights add up to {total}, not {whole}. They were shared out in proportion: {shares}."
  el: "Οι συντελεστές βαρύτητας έχουν άθροισμα {total} και όχι {whole}. Μοιράστηκαν αναλογικά: {shares}."
in_two_parts:
  en: "'{name}' is in more than one part, and counts in each."
  el: "Το «{name}» υπάρχει σε περισσότερα από ένα μέρη και μετρά σε όλα."

# Folders and exams
misspelt:
  en: "'{name}' was not found. Did you mean '{meant}'? If that is something else, give it a name that is less alike."
  el: "Το «{name}» δεν βρέθηκε. Μήπως εννοείτε «{meant}»; Αν αυτό είναι κάτι άλλο, δώστε του όνομα που να μοιάζει λιγότερο."
not_an_exam_folder:
  en: "'{name}' is not an exam folder. Name the folder in which the exam was generated, which holds key.json. Marks from a table go under 'marks'."
  el: "Το «{name}» δεν είναι φάκελος εξέτασης. Γράψτε τον φάκελο όπου δημιουργήθηκε η εξέταση, ο οποίος περιέχει το key.json. Οι βαθμοί από πίνακα μπαίνουν στο «marks»."
  page_en: "'{name}' is not an exam with papers. Choose another in the course's settings, where marks from a table can be added too."
  page_el: Το «{name}» δεν είναι εξέταση με φύλλα. Επιλέξτε άλλη στις ρυθμίσεις του μαθήματος, όπου προστίθενται και βαθμοί από πίνακα.
not_held:
  en: "'{name}' was not found, and is taken as not yet held. Until it is there, it counts as 0 for everybody."
  el: "Το «{name}» δεν βρέθηκε και θεωρείται ότι δεν έχει γίνει ακόμη. Ως τότε μετρά ως 0 για όλους."
unnamed_exams:
  en: "These exam folders are not in the course: {folders}."
  el: "Αυτοί οι φάκελοι εξετάσεων δεν ανήκουν στο μάθημα: {folders}."
not_graded:
  en: "Nobody has been graded in '{name}' yet. If you graded it into a results folder of your own, grade it once without one."
  el: "Κανείς δεν έχει βαθμολογηθεί ακόμη στο «{name}». Αν το βαθμολογήσατε σε δικό σας φάκελο αποτελεσμάτων, βαθμολογήστε το μία φορά χωρίς αυτόν."
  page_en: Nobody has been graded in '{name}' yet.
  page_el: Κανείς δεν έχει βαθμολογηθεί ακόμη στο «{name}».
still_open:
  en: "These students can still hand in '{name}' online. Until they do, it counts as 0 for them: {students}."
  el: "Αυτοί οι φοιτητές μπορούν ακόμη να παραδώσουν το «{name}» διαδικτυακά. Ως τότε μετρά ως 0 γι’ αυτούς: {students}."
nobodys_files:
  en: "In '{name}', files that belong to nobody yet wait for review: {files}. Until you assign them, their students count as not having sat."
  el: "Στο «{name}» περιμένουν έλεγχο αρχεία που δεν ανήκουν ακόμη σε κανέναν: {files}. Μέχρι να τα αποδώσετε, οι φοιτητές τους θεωρούνται απόντες."
unnamed_links:
  en: "In '{name}', these numbered sheets were answered online, and each sheet's number is taken for a student's id: {sheets}. If a link went to somebody else, name that student in the exam's overrides.yaml."
  el: "Στο «{name}», τα εξής αριθμημένα φύλλα απαντήθηκαν διαδικτυακά, και ο αριθμός κάθε φύλλου εκλαμβάνεται ως ΑΜ: {sheets}. Αν κάποιος σύνδεσμος δόθηκε σε άλλον, δηλώστε τον φοιτητή στο overrides.yaml της εξέτασης."
  page_en: "In '{name}', these numbered sheets were answered online, and each sheet's number is taken for a student's id: {sheets}. If a link went to somebody else, enter the sheet's number under 'Other student numbers' on that student's page."
  page_el: "Στο «{name}», τα εξής αριθμημένα φύλλα απαντήθηκαν διαδικτυακά, και ο αριθμός κάθε φύλλου εκλαμβάνεται ως ΑΜ: {sheets}. Αν κάποιος σύνδεσμος δόθηκε σε άλλον, γράψτε τον αριθμό του φύλλου στο «Άλλοι αριθμοί μητρώου», στη σελίδα εκείνου του φοιτητή."
may_change:
  en: "In '{name}', these students have a grade that an open review entry may still change: {students}."
  el: "Στο «{name}» ο βαθμός αυτών των φοιτητών μπορεί ακόμη να αλλάξει από έλεγχο που εκκρεμεί: {students}."

# Whose marks they are
not_listed:
  en: "The roster has no student '{id}'. {remedy}"
  el: "Ο κατάλογος δεν έχει φοιτητή «{id}». {remedy}"
fits_several:
  en: "'{id}' fits more than one student: {students}. Write the id as the roster has it."
  el: "Το «{id}» ταιριάζει σε περισσότερους από έναν φοιτητές: {students}. Γράψτε τον αριθμό όπως είναι στον κατάλογο."
same_twice:
  en: "Under 'same', '{id}' is given to two students. Remove one."
  el: "Κάτω από το «same» το «{id}» δίνεται σε δύο φοιτητές. Αφαιρέστε το από τον έναν."
  page_en: "'{id}' is given as another student number to two students. Remove one."
  page_el: Το «{id}» δίνεται ως άλλος αριθμός μητρώου σε δύο φοιτητές. Αφαιρέστε το από τον έναν.
unsure:
  en: "In '{name}', it is not sure whether {who} is the roster's {students}, who has no course grade until this is settled. In the course file write same: {{{id}: {other}}} if it is one student, or ignore: [{other}] if it is somebody else."
  el: "Στο «{name}» δεν είναι βέβαιο αν η εγγραφή {who} αντιστοιχεί στην εγγραφή {students} του καταλόγου, που μένει χωρίς τελικό βαθμό μέχρι να ξεκαθαριστεί. Στο αρχείο του μαθήματος γράψτε same: {{{id}: {other}}} αν είναι ο ίδιος φοιτητής, ή ignore: [{other}] αν είναι άλλος."
  page_en: In '{name}', it is not sure whether {who} is the roster's {students}, who has no course grade until this is settled. If it is one student, enter {other} under 'Other student numbers' on their page. If not, enter it in the course's settings among the people who do not belong to the course.
  page_el: Στο «{name}» δεν είναι βέβαιο αν η εγγραφή {who} αντιστοιχεί στην εγγραφή {students} του καταλόγου, που μένει χωρίς τελικό βαθμό μέχρι να ξεκαθαριστεί. Αν είναι ο ίδιος φοιτητής, γράψτε {other} στο «Άλλοι αριθμοί μητρώου» της σελίδας του. Αν όχι, γράψτε το στις ρυθμίσεις του μαθήματος, στα άτομα που δεν ανήκουν σε αυτό.
strangers:
  en: "These have marks in '{name}', but are not on the roster and get no course grade: {students}. Add them to the roster. Or, in the course file, say under 'same' who they are, or leave them out with ignore: [{other}]."
  el: "Έχουν βαθμό στο «{name}», αλλά δεν είναι στον κατάλογο και δεν παίρνουν τελικό βαθμό: {students}. Προσθέστε τους στον κατάλογο. Αλλιώς, στο αρχείο του μαθήματος, δηλώστε στο «same» ποιοι είναι ή παραλείψτε τους με ignore: [{other}]."
  page_en: "These have marks in '{name}', but are not on the roster and get no course grade: {students}. Add them to the roster. Or enter each number on its student's page, under 'Other student numbers', or in the course's settings among the people who do not belong to the course."
  page_el: "Έχουν βαθμό στο «{name}», αλλά δεν είναι στον κατάλογο και δεν παίρνουν τελικό βαθμό: {students}. Προσθέστε τους στον κατάλογο. Αλλιώς γράψτε κάθε αριθμό στη σελίδα του φοιτητή του, στο «Άλλοι αριθμοί μητρώου», ή στις ρυθμίσεις του μαθήματος, στα άτομα που δεν ανήκουν σε αυτό."
marked_twice:
  en: "{student} has different marks in '{name}', as {others}, and so has no course grade yet. Keep one row in the table, or merge the two students in the exam."
  el: "Για την εγγραφή {student} υπάρχουν διαφορετικοί βαθμοί στο «{name}», ως {others}, οπότε δεν βγαίνει ακόμη τελικός βαθμός. Κρατήστε μία γραμμή στον πίνακα ή συγχωνεύστε τους δύο φοιτητές στην εξέταση."
one_student:
  en: "An exam knows these two rows of the roster as one student: {students}. Their marks are split between the rows until you remove {other} from the roster."
  el: "Σε μια εξέταση αυτές οι δύο γραμμές του καταλόγου είναι ο ίδιος φοιτητής: {students}. Οι βαθμοί του μοιράζονται στις δύο γραμμές, μέχρι να αφαιρέσετε το {other} από τον κατάλογο."
unlisted:
  en: "'{name}' has no entry for {count} of the roster's students, so they count as not having sat it: {students}."
  el: "Το «{name}» δεν έχει εγγραφή για {count} από τους φοιτητές του καταλόγου, οπότε θεωρούνται απόντες: {students}."

# Marks from a table
in_file: {en: "{file}: {cause}", el: "{file}: {cause}"}
no_worksheet:
  en: "There is no worksheet '{name}'. {remedy}"
  el: "Δεν υπάρχει φύλλο εργασίας «{name}». {remedy}"
no_column:
  en: "No column has the heading '{heading}'. {remedy}"
  el: "Καμία στήλη δεν έχει την επικεφαλίδα «{heading}». {remedy}"
several_worksheets:
  en: "Several worksheets have a column '{heading}'. In the course file, name those that count, as in worksheet: [{names}]."
  el: "Στήλη «{heading}» υπάρχει σε πολλά φύλλα εργασίας. Γράψτε στο αρχείο του μαθήματος ποια μετρούν, όπως worksheet: [{names}]."
  page_en: "Several worksheets have a column '{heading}'. In the course's settings, choose the worksheets to read: {names}."
  page_el: "Στήλη «{heading}» υπάρχει σε πολλά φύλλα εργασίας. Επιλέξτε στις ρυθμίσεις του μαθήματος ποια θα διαβαστούν: {names}."
column_twice:
  en: "A second column is called '{heading}'. Give each its own heading."
  el: "Δύο στήλες έχουν την επικεφαλίδα «{heading}». Δώστε σε καθεμία δική της επικεφαλίδα."
no_id_column:
  en: "No column says whose the marks are. Head the column of student numbers 'id'."
  el: "Καμία στήλη δεν δείχνει σε ποιον ανήκουν οι βαθμοί. Βάλτε στη στήλη των αριθμών μητρώου την επικεφαλίδα «ΑΜ»."
not_a_mark:
  en: "'{text}' is not a mark. Type a number or 'absent'. To excuse the student, empty the cell and name them under 'excused' in the course file."
  el: "Το «{text}» δεν είναι βαθμός. Γράψτε αριθμό ή «απών». Για απαλλαγή, αδειάστε το κελί και γράψτε τον φοιτητή στο «excused» του αρχείου του μαθήματος."
  page_en: "'{text}' is not a mark. Type a number or 'absent'. To excuse the student, empty the cell and excuse them on their page of the course."
  page_el: Το «{text}» δεν είναι βαθμός. Γράψτε αριθμό ή «απών». Για απαλλαγή, αδειάστε το κελί και δώστε την απαλλαγή στη σελίδα του φοιτητή.
other_maximum:
  en: "{text} is not out of {top}, as the course file says. Correct the cell or 'max'."
  el: "Το {text} δεν έχει άριστα το {top}, όπως ορίζει το αρχείο του μαθήματος. Διορθώστε το κελί ή το «max»."
  page_en: "{text} is not out of {top}. Correct the cell, or the table's full marks in the course's settings."
  page_el: Το {text} δεν έχει άριστα το {top}. Διορθώστε το κελί ή το άριστα του πίνακα στις ρυθμίσεις του μαθήματος.
out_of_range:
  en: "{text} is not between 0 and {top}. Correct the cell, or 'max' in the course file."
  el: "Το {text} δεν είναι μεταξύ 0 και {top}. Διορθώστε το κελί ή το «max» στο αρχείο του μαθήματος."
  page_en: "{text} is not between 0 and {top}. Correct the cell, or the table's full marks in the course's settings."
  page_el: Το {text} δεν είναι μεταξύ 0 και {top}. Διορθώστε το κελί ή το άριστα του πίνακα στις ρυθμίσεις του μαθήματος.
nobodys_mark:
  en: "This mark has no id or name beside it, and was not used."
  el: "Ο βαθμός αυτός δεν έχει δίπλα του αριθμό μητρώου ή όνομα και δεν χρησιμοποιήθηκε."
low_marks:
  en: "The best mark under '{heading}' is {best} of {top}. Check that 'max' in the course file is right."
  el: "Ο καλύτερος βαθμός στη στήλη «{heading}» είναι {best} στα {top}. Ελέγξτε αν είναι σωστό το «max» στο αρχείο του μαθήματος."
  page_en: The best mark under '{heading}' is {best} of {top}. Check the table's full marks in the course's settings.
  page_el: Ο καλύτερος βαθμός στη στήλη «{heading}» είναι {best} στα {top}. Ελέγξτε το άριστα του πίνακα στις ρυθμίσεις του μαθήματος.
empty_column:
  en: "The table of '{name}' holds no marks yet."
  el: "Ο πίνακας του «{name}» δεν έχει ακόμη βαθμούς."

# The grades
looks_passed:
  en: "These students miss a minimum and have not passed, but their grade looks like a pass: {students}. To limit such grades, set the highest grade of a student who misses a minimum (cap)."
  el: "Αυτοί οι φοιτητές δεν φτάνουν ένα ελάχιστο όριο και δεν περνούν, αλλά ο βαθμός τους φαίνεται προβιβάσιμος: {students}. Για να περιορίσετε τέτοιους βαθμούς, ορίστε στους κανόνες τον μέγιστο βαθμό όποιου δεν φτάνει ένα ελάχιστο όριο (cap)."
  page_en: "These students miss a minimum and have not passed, but their grade looks like a pass: {students}. To limit such grades, set the highest grade of a student who misses a minimum."
  page_el: "Αυτοί οι φοιτητές δεν φτάνουν ένα ελάχιστο όριο και δεν περνούν, αλλά ο βαθμός τους φαίνεται προβιβάσιμος: {students}. Για να περιορίσετε τέτοιους βαθμούς, ορίστε στους κανόνες τον μέγιστο βαθμό όποιου δεν φτάνει ένα ελάχιστο όριο."
all_excused:
  en: "These students are excused from every part, and so have no grade: {students}."
  el: "Αυτοί οι φοιτητές έχουν απαλλαγή από όλα τα μέρη και έτσι δεν έχουν βαθμό: {students}."
excused_but_sat:
  en: "These students are excused from '{name}', so the marks that they have in it do not count: {students}."
  el: "Αυτοί οι φοιτητές έχουν απαλλαγή από το «{name}», οπότε ο βαθμός που έχουν σε αυτό δεν μετρά: {students}."
heading_id: {en: Id, el: ΑΜ}
heading_name: {en: Name, el: Ονοματεπώνυμο}
heading_bonus: {en: Bonus, el: Μπόνους}
heading_grade: {en: Grade, el: Βαθμός}
heading_so_far: {en: Mean so far, el: Μέσος όρος ως τώρα}
verdict_passed: {en: passed, el: επιτυχία}
verdict_below_pass: {en: not passed, el: αποτυχία}
verdict_below_minimum: {en: "not passed: below the minimum in {parts}", el: "αποτυχία: κάτω από το ελάχιστο όριο ({parts})"}
verdict_waiting: {en: waits, el: εκκρεμεί}
verdict_excused: {en: excused, el: απαλλαγή}
summary:
  en: "With a course grade: {graded} of {count}. Passed: {passed}."
  el: "Με τελικό βαθμό: {graded} από {count}. Επιτυχόντες: {passed}."
waiting_in:
  en: "No grade until '{name}' is settled: {students}."
  el: "Χωρίς βαθμό μέχρι να κλείσουν οι εκκρεμότητες στο «{name}»: {students}."
to_come:
  en: "Not yet held: {names}."
  el: "Δεν έχουν γίνει ακόμη: {names}."
provisional:
  en: "Not yet held: {names}. The grades are provisional, because what is missing counts as 0."
  el: "Δεν έχουν γίνει ακόμη: {names}. Οι βαθμοί είναι προσωρινοί, γιατί ό,τι λείπει μετρά ως 0."

# Next year's course
only_a_course:
  en: "Only a course can be copied with --from: grader new course NEW --from OLD/course.yaml"
  el: "Με το --from αντιγράφεται μόνο μάθημα: grader new course ΝΕΟ --from ΠΑΛΙΟ/course.yaml"
copy_in_place:
  en: "The new course needs a folder of its own, or it would use last year's students and marks. Name another folder."
  el: "Το νέο μάθημα χρειάζεται δικό του φάκελο, αλλιώς θα χρησιμοποιούσε τους περσινούς φοιτητές και βαθμούς. Δώστε άλλον φάκελο."
not_copied:
  en: "A file could not be read, and was not copied. {cause}"
  el: "Ένα αρχείο δεν διαβάστηκε και δεν αντιγράφηκε. {cause}"
no_exam_file:
  en: "No exam file was found in the course's folder for: {names}. Copy it yourself, and give it a new seed."
  el: "Στον φάκελο του μαθήματος δεν βρέθηκε αρχείο εξέτασης για: {names}. Αντιγράψτε το εσείς και δώστε του νέο seed."
  page_en: "These exams were not found in the course's folder, and were not copied: {names}. Create them anew."
  page_el: "Οι εξής εξετάσεις δεν βρέθηκαν στον φάκελο του μαθήματος και δεν αντιγράφηκαν: {names}. Δημιουργήστε τες από την αρχή."
copy_faulty:
  en: "A copied exam file needs a correction. {cause}"
  el: "Ένα αρχείο εξέτασης που αντιγράφηκε χρειάζεται διόρθωση. {cause}"
old_dates:
  en: "Change last year's date in: {files}."
  el: "Αλλάξτε την περσινή ημερομηνία σε: {files}."
after_copy:
  en: "The exams have new seeds. No students, marks, excuses or links were copied. Add this year's roster, then generate each exam."
  el: "Οι εξετάσεις έχουν νέο seed. Δεν αντιγράφηκαν φοιτητές, βαθμοί, απαλλαγές ή σύνδεσμοι. Προσθέστε τον φετινό κατάλογο και έπειτα δημιουργήστε κάθε εξέταση."
  page_en: The exams have new numbers. No students, marks, excuses or links were copied. Add this year's roster, then generate each exam.
  page_el: Οι εξετάσεις έχουν νέους αριθμούς. Δεν αντιγράφηκαν φοιτητές, βαθμοί, απαλλαγές ή σύνδεσμοι. Προσθέστε τον φετινό κατάλογο και έπειτα δημιουργήστε κάθε εξέταση.
