no_question_text:
  en: "This report of a Moodle quiz lacks the questions' text, which tells each student's variant. Under Results > Responses tick \"question text\", press Show report, and download it again."
  el: "Από την αναφορά του κουίζ λείπει το κείμενο των ερωτήσεων, που δείχνει την παραλλαγή κάθε εξεταζομένου. Στο Moodle, στα Αποτελέσματα > Απαντήσεις, επιλέξτε να εμφανίζεται το κείμενο ερώτησης και κατεβάστε την ξανά."
no_codes:
  en: "No question here carries the code in square brackets that `grader export moodle` prints, so the variants cannot be told. Only attempts at exported questions can be graded."
  el: "Καμία ερώτηση δεν έχει τον κωδικό σε αγκύλες που τυπώνει το `grader export moodle`, άρα οι παραλλαγές δεν αναγνωρίζονται. Βαθμολογούνται μόνο προσπάθειες σε ερωτήσεις που έχουν εξαχθεί έτσι."
  page_en: No question here carries the code in square brackets that the export for Moodle adds, so the variants cannot be told. Only attempts at exported questions can be graded.
  page_el: Καμία ερώτηση δεν έχει τον κωδικό σε αγκύλες που προσθέτει η εξαγωγή για το Moodle, άρα οι παραλλαγές δεν αναγνωρίζονται. Βαθμολογούνται μόνο προσπάθειες σε ερωτήσεις που έχουν εξαχθεί έτσι.
unfinished:
  en: "This attempt of {who} was not handed in ({state}), so it does not count. Once it is finished, download the report again."
  el: "Η προσπάθεια αυτή ({who}) δεν υποβλήθηκε ({state}) και δεν μετρά. Όταν ολοκληρωθεί, κατεβάστε ξανά την αναφορά."
foreign:
  en: "These questions of the quiz are not the exam's, and are not counted here: {numbers}."
  el: "Οι εξής ερωτήσεις του κουίζ δεν ανήκουν στην εξέταση και δεν προσμετρώνται εδώ: {numbers}."
unsplit:
  en: "Moodle's response cannot be split into its parts."
  el: "Η απόκριση του Moodle δεν χωρίζεται στα μέρη της."
not_exported:
  en: "This is an attempt at a Moodle quiz, whose numbers are not those of the roster's sheets. Grade it with the folder that `grader export` wrote beside its file."
  el: "Πρόκειται για προσπάθεια σε κουίζ του Moodle, με άλλα δεδομένα από τα φύλλα του καταλόγου. Βαθμολογήστε την με τον φάκελο που έγραψε το `grader export` δίπλα στο αρχείο του."
  page_en: This is an attempt at a Moodle quiz, whose numbers are not those of the roster's sheets. Grade it under the quiz's own entry on the first page.
  page_el: Πρόκειται για προσπάθεια σε κουίζ του Moodle, με άλλα δεδομένα από τα φύλλα του καταλόγου. Βαθμολογήστε την στην καταχώριση του ίδιου του κουίζ, στην αρχική σελίδα.
unknown_problem:
  en: "A question of the quiz names problem {number} of sheet {sheet}, which does not exist: its code was changed. Mend the code in the report, and grade it again with --fresh."
  el: "Μια ερώτηση του κουίζ παραπέμπει στο θέμα {number} του φύλλου {sheet}, που δεν υπάρχει: ο κωδικός της άλλαξε. Διορθώστε τον στην αναφορά και βαθμολογήστε ξανά με --fresh."
  page_en: "A question of the quiz names problem {number} of sheet {sheet}, which does not exist: its code was changed. Mend the code in the report, and grade it again."
  page_el: "Μια ερώτηση του κουίζ παραπέμπει στο θέμα {number} του φύλλου {sheet}, που δεν υπάρχει: ο κωδικός της άλλαξε. Διορθώστε τον στην αναφορά και βαθμολογήστε ξανά."
