# The course file
is_an_exam:
  en: "This is an exam file, not a course file. A course file has a 'roster' and 'parts'."
  el: "Αυτό είναι αρχείο εξέτασης και όχι μαθήματος. Το αρχείο μαθήματος έχει 'roster' και 'parts'."
needs_path:
  en: "'{field}' needs the name of a folder or a file."
  el: "Το '{field}' χρειάζεται το όνομα ενός φακέλου ή αρχείου."
decimal_comma:
  en: "'{field}' stands alone here. If it is the end of a number with a decimal comma, write a point: 0.5."
  el: "Το '{field}' στέκεται μόνο του. Αν είναι το τέλος αριθμού με υποδιαστολή, γράψτε τελεία: 0.5."
needs_positive:
  en: "'{field}' must be more than 0."
  el: "Το '{field}' πρέπει να είναι μεγαλύτερο από 0."
cap_passes:
  en: "'cap' is the highest grade of a student who misses a minimum, so it must be below the pass mark, {mark}."
  el: "Το 'cap' είναι ο μέγιστος βαθμός όποιου δεν πιάνει ένα ελάχιστο όριο, άρα πρέπει να είναι κάτω από τη βάση, {mark}."
empty_part:
  en: "The part '{name}' has nothing to grade. Give it 'exams', as in exams: [hw1, hw2], or 'marks' from a table."
  el: "Το μέρος '{name}' δεν έχει τίποτα να βαθμολογηθεί. Δώστε του 'exams', όπως exams: [hw1, hw2], ή 'marks' από πίνακα."
weight_or_bonus:
  en: "The part '{name}' needs either a 'weight', as in weight: 20, or the most that it adds to the grade, as in bonus: 1."
  el: "Το μέρος '{name}' χρειάζεται είτε συντελεστή βαρύτητας, όπως weight: 20, είτε το μέγιστο που προσθέτει στον βαθμό, όπως bonus: 1."
bonus_minimum:
  en: "A part that gives a bonus is optional, so it cannot have 'at_least'. Remove it, or give the part a 'weight'."
  el: "Ένα μέρος που δίνει μπόνους είναι προαιρετικό, άρα δεν μπορεί να έχει 'at_least'. Αφαιρέστε το ή δώστε στο μέρος 'weight'."
one_resit:
  en: "A part has one resit. Name one folder here."
  el: "Κάθε μέρος έχει μία επαναληπτική εξέταση. Γράψτε εδώ έναν φάκελο."
marks_form:
  en: "'marks' needs the table, its column and the full marks, as in marks: {{file: lab.xlsx, column: Grade, max: 10}}."
  el: "Το 'marks' χρειάζεται τον πίνακα, τη στήλη του και το άριστα, όπως marks: {{file: lab.xlsx, column: Βαθμός, max: 10}}."
no_weights:
  en: "No part has a 'weight'. Give one to at least one part."
  el: "Κανένα μέρος δεν έχει συντελεστή βαρύτητας. Δώστε 'weight' σε ένα τουλάχιστον μέρος."
part_twice:
  en: "Two parts are called '{name}'. Rename one."
  el: "Δύο μέρη λέγονται '{name}'. Μετονομάστε το ένα."
name_twice:
  en: "Two different sets of marks are called '{name}'. Give the table a 'name' of its own."
  el: "Δύο διαφορετικές βαθμολογίες λέγονται '{name}'. Δώστε στον πίνακα δικό του 'name'."
listed_twice:
  en: "'{name}' is in the part '{part}' twice. Remove one."
  el: "Το '{name}' υπάρχει δύο φορές στο μέρος '{part}'. Αφαιρέστε το ένα."
excused_form:
  en: "Under 'excused', give each student a line with what they are excused from, as in 1001: [hw2]."
  el: "Κάτω από το 'excused' γράψτε μία γραμμή για κάθε φοιτητή, με ό,τι αφορά η απαλλαγή του, όπως 1001: [hw2]."
bonus_form:
  en: "Under 'bonus', give each student a line with their bonus, as in 1001: 0.5."
  el: "Κάτω από το 'bonus' γράψτε μία γραμμή για κάθε φοιτητή, με το μπόνους του, όπως 1001: 0.5."
same_form:
  en: "Under 'same', give each student a line with their id in the roster and their other id, as in 1010: 1001."
  el: "Κάτω από το 'same' γράψτε μία γραμμή για κάθε φοιτητή, με τον αριθμό του στον κατάλογο και τον άλλο αριθμό του, όπως 1010: 1001."
part_or_exam:
  en: "'{name}' is the name of a part and also of one exam, so it is not clear what is excused. Rename the part."
  el: "Το '{name}' είναι όνομα μέρους αλλά και μίας εξέτασης, οπότε δεν είναι σαφές τι αφορά η απαλλαγή. Μετονομάστε το μέρος."
unknown_work:
  en: "The course has no part or exam called '{name}'. {remedy}"
  el: "Το μάθημα δεν έχει μέρος ή εξέταση με το όνομα '{name}'. {remedy}"
weights_miss:
  en: "The weights add up to {total}, not {whole}. They were shared out in proportion: {shares}."
  el: "Οι συντελεστές βαρύτητας έχουν άθροισμα {total} και όχι {whole}. Μοιράστηκαν αναλογικά: {shares}."
in_two_parts:
  en: "'{name}' is in more than one part, and counts in each."
  el: "Το '{name}' υπάρχει σε περισσότερα από ένα μέρη και μετρά σε όλα."
