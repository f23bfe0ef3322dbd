no_stages:
  en: "{problem} has no stages. Remove 'stages', or choose its answers with 'ask'."
  el: "Το θέμα {problem} δεν έχει στάδια. Αφαιρέστε το «stages» ή επιλέξτε τα ερωτήματά του με το «ask»."
  page_en: "{problem} has no stages. Choose its answers instead."
  page_el: Το θέμα {problem} δεν έχει στάδια. Επιλέξτε απευθείας τα ερωτήματά του.
unknown_stage:
  en: "Write the numbers of the stages as a list, such as [1, 2]. The stages of {problem} are: {stages}."
  el: "Γράψτε τους αριθμούς των σταδίων ως λίστα, π.χ. [1, 2]. Τα στάδια του θέματος {problem} είναι: {stages}."
nothing_asked:
  en: "These stages ask nothing. Add a stage that has an answer."
  el: "Αυτά τα στάδια δεν ζητούν τίποτα. Προσθέστε ένα στάδιο που έχει ερώτημα."
asked_elsewhere:
  en: "'{name}' is not an answer of the chosen stages. Add its stage to 'stages', or take it out of 'ask'."
  el: "Το «{name}» δεν είναι ερώτημα των σταδίων που επιλέξατε. Προσθέστε το στάδιό του στο «stages» ή αφαιρέστε το από το «ask»."
  page_en: "'{name}' is not an answer of the chosen stages. Choose its stage too, or do not ask it."
  page_el: Το «{name}» δεν είναι ερώτημα των σταδίων που επιλέξατε. Επιλέξτε και το στάδιό του ή μην το ζητήσετε.
gives_away:
  en: "These stages need '{stated}' to be stated, which would give the answer '{answer}' away. Add stage {stage}."
  el: "Αυτά τα στάδια χρειάζονται ως δεδομένο το «{stated}», που θα αποκάλυπτε την απάντηση «{answer}». Προσθέστε το στάδιο {stage}."
twice:
  en: "The exam sets {problem} twice, so each student gets two different designs. For one design, list all its stages or answers in one entry."
  el: "Η εξέταση θέτει το θέμα {problem} δύο φορές, οπότε κάθε εξεταζόμενος παίρνει δύο διαφορετικές μελέτες. Για μία μελέτη, γράψτε όλα τα στάδια ή τα ερωτήματά της σε μία καταχώριση."
two_designs:
  en: "{problem} has other givens here than in {folder}, although the seed is the same (papers: {count}). To continue that design, add 'same_as' with that folder to the entry, and generate again with --force."
  el: "Το θέμα {problem} έχει εδώ άλλα δεδομένα απ’ ό,τι στον φάκελο {folder}, αν και το «seed» είναι ίδιο (φύλλα: {count}). Για να συνεχιστεί εκείνη η μελέτη, προσθέστε στο θέμα το «same_as» με εκείνον τον φάκελο και δημιουργήστε ξανά την εξέταση με --force."
  page_en: "{problem} has other givens here than in {folder} (papers: {count}). To continue that design, choose that exam under 'Each student keeps the givens of', tick 'Start over' and generate again."
  page_el: "Το θέμα {problem} έχει εδώ άλλα δεδομένα απ’ ό,τι στον φάκελο {folder} (φύλλα: {count}). Για να συνεχιστεί εκείνη η μελέτη, επιλέξτε εκείνη την εξέταση στο «Ο καθένας κρατά τα δεδομένα από», έπειτα «Από την αρχή», και δημιουργήστε ξανά τα φύλλα."
needs_folder:
  en: "'same_as' takes the exam folder of an earlier instalment, such as hw1."
  el: "Το «same_as» δέχεται τον φάκελο εξέτασης ενός προηγούμενου μέρους της εργασίας, π.χ. hw1."
  page_en: Choose the earlier exam from which the givens are taken.
  page_el: Επιλέξτε την προηγούμενη εξέταση από την οποία θα ληφθούν τα δεδομένα.
theory:
  en: "A theory question has no givens to keep. Remove 'same_as'."
  el: "Μια ερώτηση θεωρίας δεν έχει δεδομένα για να διατηρηθούν. Αφαιρέστε το «same_as»."
  page_en: A theory question has no givens to keep. It cannot continue an earlier exam.
  page_el: Μια ερώτηση θεωρίας δεν έχει δεδομένα για να διατηρηθούν. Δεν μπορεί να συνεχίσει προηγούμενη εξέταση.
no_folder:
  en: "'same_as' leads to {folder}, which holds no generated exam. Generate that instalment first, or correct the path. It starts from the folder of the exam file, as in output/hw1."
  el: "Το «same_as» οδηγεί στο {folder}, όπου δεν υπάρχει εξέταση που έχει δημιουργηθεί. Δημιουργήστε πρώτα εκείνο το μέρος ή διορθώστε τη διαδρομή. Αυτή ξεκινά από τον φάκελο του αρχείου της εξέτασης, π.χ. output/hw1."
  page_en: The givens are to come from {folder}, which has no papers yet. Generate that instalment first, or choose another exam.
  page_el: Τα δεδομένα λαμβάνονται από την εξέταση {folder}, που δεν έχει ακόμη φύλλα. Δημιουργήστε πρώτα εκείνα ή επιλέξτε άλλη εξέταση.
own_folder:
  en: "'same_as' names {folder}, which is also where this exam would be written. Give each instalment a folder of its own."
  el: "Το «same_as» δείχνει στον φάκελο {folder}, όπου θα γραφόταν και αυτή η εξέταση. Δώστε σε κάθε μέρος της εργασίας δικό του φάκελο."
  page_en: The givens are to come from {folder}, which is also where this exam would be written. Give each instalment a folder of its own.
  page_el: Τα δεδομένα λαμβάνονται από τον φάκελο {folder}, όπου θα γραφόταν και αυτή η εξέταση. Δώστε σε κάθε μέρος της εργασίας δικό του φάκελο.
no_problem:
  en: "'same_as' names {folder}, whose exam does not set {problem}. It sets: {problems}. Name a folder that has this problem, or remove 'same_as'."
  el: "Το «same_as» δείχνει στον φάκελο {folder}, η εξέταση του οποίου δεν έχει το θέμα {problem}. Έχει τα: {problems}. Δώστε έναν φάκελο που έχει αυτό το θέμα ή αφαιρέστε το «same_as»."
  page_en: "The givens are to come from {folder}, which does not set {problem}. It sets: {problems}. Choose an exam that has this problem, or none."
  page_el: "Τα δεδομένα λαμβάνονται από την εξέταση {folder}, που δεν έχει το θέμα {problem}. Έχει τα: {problems}. Επιλέξτε εξέταση που έχει αυτό το θέμα, ή καμία."
has_numbered:
  en: "'same_as' leads to {folder}, whose numbered sheets belong to nobody, so a student's givens cannot be found there. Generate numbered sheets here too, or remove 'same_as'."
  el: "Το «same_as» οδηγεί στον φάκελο {folder}, που έχει αριθμημένα φύλλα χωρίς ονόματα, οπότε δεν μπορούν να βρεθούν εκεί τα δεδομένα κάθε εξεταζομένου. Δημιουργήστε και εδώ αριθμημένα φύλλα ή αφαιρέστε το «same_as»."
  page_en: The givens are to come from {folder}, whose numbered sheets belong to nobody, so a student's givens cannot be found there. Generate numbered sheets here too, or let the problem have new givens.
  page_el: Τα δεδομένα λαμβάνονται από τον φάκελο {folder}, που έχει αριθμημένα φύλλα χωρίς ονόματα, οπότε δεν μπορούν να βρεθούν εκεί τα δεδομένα κάθε εξεταζομένου. Δημιουργήστε και εδώ αριθμημένα φύλλα ή αφήστε το θέμα να πάρει νέα δεδομένα.
has_roster:
  en: "'same_as' leads to {folder}, whose sheets belong to students, so numbered sheets and exported quizzes cannot continue them. Generate this exam with a roster, or remove 'same_as'."
  el: "Το «same_as» οδηγεί στον φάκελο {folder}, τα φύλλα του οποίου ανήκουν σε εξεταζομένους, οπότε δεν μπορούν να τα συνεχίσουν αριθμημένα φύλλα ή κουίζ που εξάγονται. Δημιουργήστε την εξέταση με κατάλογο της τάξης ή αφαιρέστε το «same_as»."
  page_en: The givens are to come from {folder}, whose sheets belong to students, so numbered sheets and exported quizzes cannot continue them. Generate this exam with a roster, or let the problem have new givens.
  page_el: Τα δεδομένα λαμβάνονται από τον φάκελο {folder}, τα φύλλα του οποίου ανήκουν σε εξεταζομένους, οπότε δεν μπορούν να τα συνεχίσουν αριθμημένα φύλλα ή κουίζ που εξάγονται. Δημιουργήστε την εξέταση με κατάλογο της τάξης ή αφήστε το θέμα να πάρει νέα δεδομένα.
other_givens:
  en: "In {folder}, {problem} has no given '{name}' of the same kind and unit, so its design cannot be continued. Set the problem as it was set there, or remove 'same_as'."
  el: "Στον φάκελο {folder} το θέμα {problem} δεν έχει δεδομένο «{name}» του ίδιου είδους και με την ίδια μονάδα, οπότε η μελέτη δεν μπορεί να συνεχιστεί. Ορίστε το θέμα όπως εκεί ή αφαιρέστε το «same_as»."
  page_en: In {folder}, {problem} has no given '{name}' of the same kind and unit, so its design cannot be continued. Set the problem as it was set there, or let it have new givens.
  page_el: Στον φάκελο {folder} το θέμα {problem} δεν έχει δεδομένο «{name}» του ίδιου είδους και με την ίδια μονάδα, οπότε η μελέτη δεν μπορεί να συνεχιστεί. Ορίστε το θέμα όπως εκεί ή αφήστε το να πάρει νέα δεδομένα.
not_taken:
  en: "The sheets in {folder} did not take their givens from the exam that is now in {earlier}. Generate again with --force to replace them, or remove 'same_as' to keep them."
  el: "Τα φύλλα του φακέλου {folder} δεν πήραν τα δεδομένα τους από την εξέταση που βρίσκεται τώρα στον φάκελο {earlier}. Δημιουργήστε τα ξανά με --force για να αντικατασταθούν ή αφαιρέστε το «same_as» για να τα κρατήσετε."
  page_en: The sheets in {folder} did not take their givens from the exam that is now in {earlier}. Tick 'Start over' to replace them. To keep them, do not take the givens from that exam.
  page_el: Τα φύλλα του φακέλου {folder} δεν πήραν τα δεδομένα τους από την εξέταση που βρίσκεται τώρα στον φάκελο {earlier}. Επιλέξτε «Από την αρχή» για να αντικατασταθούν. Για να τα κρατήσετε, μην παίρνετε τα δεδομένα από εκείνη την εξέταση.
in_folder:
  en: "While looking for the students in {folder}, which 'same_as' leads to: {cause}"
  el: "Κατά την αναζήτηση των εξεταζομένων στον φάκελο {folder}, όπου οδηγεί το «same_as»: {cause}"
  page_en: "While looking for the students in {folder}, where the givens come from: {cause}"
  page_el: "Κατά την αναζήτηση των εξεταζομένων στον φάκελο {folder}, από όπου λαμβάνονται τα δεδομένα: {cause}"
newcomers:
  en: "These had no {problem} in {folder}, so they get new numbers, which they keep in later instalments (papers: {count}): {students}."
  el: "Οι παρακάτω δεν είχαν το θέμα {problem} στον φάκελο {folder} και παίρνουν νέους αριθμούς, τους οποίους κρατούν στα επόμενα μέρη (φύλλα: {count}): {students}."
unfair:
  en: "The givens of {problem} in {folder} were not picked for the answers that are asked here. On these papers honest rounding can change an answer, so look over their marks (papers: {count}): {students}."
  el: "Τα δεδομένα του θέματος {problem} στον φάκελο {folder} δεν επιλέχθηκαν για τα ερωτήματα που τίθενται εδώ. Σε αυτά τα φύλλα μια θεμιτή στρογγυλοποίηση μπορεί να αλλάξει μια απάντηση, γι’ αυτό ελέγξτε τη βαθμολογία τους (φύλλα: {count}): {students}."
