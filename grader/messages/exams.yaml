empty_seed:
  en: "'seed' is empty. Type any text that students cannot guess."
  el: Το «seed» είναι κενό. Γράψτε οποιοδήποτε κείμενο που δεν μπορούν να μαντέψουν οι εξεταζόμενοι.
  page_en: The exam's seed, from which its numbers come, is empty. Edit the exam as text, and type a seed that students cannot guess.
  page_el: Το seed της εξέτασης, από το οποίο προκύπτουν οι αριθμοί της, είναι κενό. Επεξεργαστείτε την ως κείμενο και γράψτε κάτι που δεν μπορούν να μαντέψουν οι εξεταζόμενοι.
no_folder:
  en: "There is no folder '{name}' beside the exam file. {remedy}"
  el: "Δεν υπάρχει φάκελος «{name}» δίπλα στο αρχείο της εξέτασης. {remedy}"
no_logo:
  en: "There is no image '{name}'. Give its path from the exam file's folder."
  el: "Δεν υπάρχει εικόνα «{name}». Δώστε τη διαδρομή της από τον φάκελο του αρχείου της εξέτασης."
  page_en: There is no image '{name}'. Choose the logo again.
  page_el: Δεν υπάρχει εικόνα «{name}». Επιλέξτε ξανά το λογότυπο.
no_problem_file:
  en: "There is no problem file '{name}'. Give its path from the exam file's folder."
  el: "Δεν υπάρχει αρχείο θέματος «{name}». Δώστε τη διαδρομή του από τον φάκελο του αρχείου της εξέτασης."
  page_en: Your problem '{name}' was not found. Put its file back, or remove it from the exam.
  page_el: Το θέμα σας «{name}» δεν βρέθηκε. Επαναφέρετε το αρχείο του ή αφαιρέστε το από την εξέταση.
problem_count:
  en: "'problems' must list 1 to {limit} entries, each on a line that starts with a dash."
  el: "Το «problems» πρέπει να έχει 1 έως {limit} καταχωρίσεις, καθεμία σε γραμμή που αρχίζει με παύλα."
  page_en: An exam needs 1 to {limit} problems. Add some from the bank, or remove some.
  page_el: Μια εξέταση χρειάζεται 1 έως {limit} θέματα. Προσθέστε θέματα από την τράπεζα ή αφαιρέστε μερικά.
pool_source:
  en: "A pool needs either 'from' with a list of problems, or any of 'topic', 'level' and 'kind'."
  el: "Ένα σύνολο εναλλακτικών θεμάτων χρειάζεται είτε «from» με λίστα θεμάτων είτε κάποιο από τα «topic», «level» και «kind»."
  page_en: A pool needs either a list of problems, or a topic, a level or a kind.
  page_el: Ένα σύνολο εναλλακτικών θεμάτων χρειάζεται είτε λίστα θεμάτων είτε ενότητα, επίπεδο ή είδος.
open_by_hand:
  en: "All the points of an open question are given by hand. Remove `by_hand`, and set its `points`."
  el: "Όλες οι μονάδες μιας ερώτησης ανάπτυξης δίνονται με το χέρι. Αφαιρέστε το `by_hand` και ορίστε τις μονάδες της με το `points`."
  page_en: All the points of an open question are given by hand. Set only its points, and none for the working.
  page_el: Όλες οι μονάδες μιας ερώτησης ανάπτυξης δίνονται με το χέρι. Ορίστε μόνο τις μονάδες της, χωρίς μονάδες για την πορεία λύσης.
rubric_needs_by_hand:
  en: "A rubric shares out the points that are given by hand, and this problem has none. Add `by_hand`, as in by_hand: 4."
  el: "Τα κριτήρια βαθμολόγησης μοιράζουν τις μονάδες που δίνονται με το χέρι, και το θέμα δεν έχει τέτοιες. Προσθέστε το `by_hand`, π.χ. by_hand: 4."
  page_en: A rubric shares out the points that are given by hand, and this problem has none. Give some of its points to the working.
  page_el: Τα κριτήρια βαθμολόγησης μοιράζουν τις μονάδες που δίνονται με το χέρι, και το θέμα δεν έχει τέτοιες. Δώστε μερικές από τις μονάδες του στην πορεία λύσης.
pool_points:
  en: "The pool carries the points, so that all students have the same maximum. Move 'points' beside 'pick'."
  el: "Οι μονάδες ορίζονται μία φορά για όλα τα εναλλακτικά θέματα, ώστε όλοι να έχουν το ίδιο άριστα. Μεταφέρετε το «points» δίπλα στο «pick»."
  page_en: The pool carries the points, so that all students have the same maximum. Give the points to the pool, and not to its problems.
  page_el: Οι μονάδες ορίζονται μία φορά για όλα τα εναλλακτικά θέματα, ώστε όλοι να έχουν το ίδιο άριστα. Δώστε τις μονάδες στο σύνολο και όχι στα θέματά του.
pool_too_small:
  en: "'pick' is {pick}, but the pool holds {size}. Pick fewer, or widen the pool; 'grader list' shows the bank."
  el: "Το «pick» είναι {pick}, αλλά το πλήθος των εναλλακτικών θεμάτων είναι {size}. Επιλέξτε λιγότερα ή προσθέστε θέματα· το «grader list» δείχνει την τράπεζα θεμάτων."
  page_en: Each student is to get {pick} of these problems, but the pool holds {size}. Draw fewer, or widen the pool.
  page_el: Κάθε εξεταζόμενος πρέπει να πάρει {pick} από αυτά τα θέματα, αλλά το πλήθος τους είναι {size}. Κληρώστε λιγότερα ή προσθέστε θέματα.
unknown_given:
  en: "{problem} has no given '{field}'. {remedy}"
  el: "Το θέμα {problem} δεν έχει δεδομένο «{field}». {remedy}"
wording_unstated:
  en: "Your wording of {problem} leaves out data that the answers need, so nobody could solve it. Add to the text: {fields}"
  el: "Η διατύπωσή σας για το θέμα {problem} παραλείπει δεδομένα που χρειάζονται για τις απαντήσεις, άρα το θέμα δεν λύνεται. Προσθέστε στην εκφώνηση: {fields}"
wording_unused:
  en: "{place}: This wording has no '{language}', the exam's language, so the sheets keep the problem's own words. Add '{language}', or change the exam's 'language'."
  el: "{place}: Η διατύπωση δεν έχει «{language}», δηλαδή τη γλώσσα της εξέτασης, οπότε στα φύλλα μένει το αρχικό κείμενο του θέματος. Προσθέστε το «{language}» ή αλλάξτε το «language» της εξέτασης."
  page_en: "{place}: This wording has no '{language}', the exam's language, so the sheets keep the problem's own words. Write it in that language too, or change the language of the papers."
  page_el: "{place}: Η διατύπωση δεν έχει «{language}», δηλαδή τη γλώσσα της εξέτασης, οπότε στα φύλλα μένει το αρχικό κείμενο του θέματος. Γράψτε την και σε εκείνη τη γλώσσα ή αλλάξτε τη γλώσσα των φύλλων."
wording_empty:
  en: "'{field}' is empty. Write your wording, or remove the field to keep the problem's own."
  el: "Το «{field}» είναι κενό. Γράψτε τη διατύπωσή σας ή αφαιρέστε το πεδίο, για να μείνει η αρχική."
answer_points:
  en: "The answers' points add up to {given}, but the problem is worth {points}. Change either."
  el: "Οι μονάδες των απαντήσεων έχουν άθροισμα {given}, ενώ το θέμα αξίζει {points}. Αλλάξτε ένα από τα δύο."
tolerance_on_text:
  en: "'{name}' is no number, so it has no tolerance. Remove this line."
  el: "Το «{name}» δεν είναι αριθμός, άρα δεν έχει ανοχή. Σβήστε αυτή τη γραμμή."
  page_en: "'{name}' is no number, so it has no tolerance. Remove the tolerance."
  page_el: Το «{name}» δεν είναι αριθμός, άρα δεν έχει ανοχή. Αφαιρέστε την ανοχή.
tolerance_form:
  en: "Write the tolerance '{found}' with its unit and a decimal point: 1.5 %, or for a single answer also 0.5 mm."
  el: "Γράψτε την ανοχή «{found}» με τη μονάδα της και με τελεία για υποδιαστολή: 1.5 % ή, για μία απάντηση, και 0.5 mm."
no_record:
  en: "This is not a generated exam: it has no key.json. Name the folder that 'grader generate' wrote."
  el: "Δεν είναι φάκελος εξέτασης: λείπει το key.json. Δώστε τον φάκελο που έγραψε το «grader generate»."
  page_en: This exam has no papers yet. Open it from the first page, and generate them.
  page_el: Η εξέταση δεν έχει ακόμη φύλλα. Ανοίξτε την από την αρχική σελίδα και δημιουργήστε τα.
pools_too_large:
  en: "An exam may choose among at most {limit} problems. Make its pools smaller."
  el: "Μια εξέταση μπορεί να επιλέγει το πολύ από {limit} θέματα. Μειώστε τα εναλλακτικά θέματα."
few_figures:
  en: "The accepted ranges assume three significant digits. Ask for 3 to 6, or delete this line."
  el: "Τα αποδεκτά εύρη τιμών προϋποθέτουν τρία σημαντικά ψηφία. Ζητήστε από 3 έως 6 ή διαγράψτε αυτή τη γραμμή."
  page_en: The accepted ranges assume three significant digits. Ask for 3 to 6, or leave it empty.
  page_el: Τα αποδεκτά εύρη τιμών προϋποθέτουν τρία σημαντικά ψηφία. Ζητήστε από 3 έως 6 ή αφήστε το κενό.
by_hand_points:
  en: "'by_hand' is {by_hand}, but the problem has only {points} points. 'by_hand' is a part of them: lower it, or raise 'points'."
  el: "Το «by_hand» είναι {by_hand}, αλλά το θέμα έχει μόνο {points} μονάδες. Το «by_hand» είναι μέρος τους: μειώστε το ή αυξήστε το «points»."
  page_en: The working gets {by_hand} points, but the whole problem has only {points}. Give the working fewer, or the problem more.
  page_el: Η πορεία λύσης παίρνει {by_hand} μονάδες, αλλά όλο το θέμα έχει μόνο {points}. Δώστε λιγότερες στην πορεία ή περισσότερες στο θέμα.
answer_points_by_hand:
  en: "The answers' points add up to {given}, but {points} are left for them after the {by_hand} of 'by_hand'. Change one of these numbers."
  el: "Οι μονάδες των απαντήσεων έχουν άθροισμα {given}, αλλά μετά τις {by_hand} του «by_hand» απομένουν για αυτές {points}. Αλλάξτε έναν από αυτούς τους αριθμούς."
  page_en: The answers' points add up to {given}, but {points} are left for them after the {by_hand} for the working. Change one of these numbers.
  page_el: Οι μονάδες των απαντήσεων έχουν άθροισμα {given}, αλλά μετά τις {by_hand} της πορείας λύσης απομένουν για αυτές {points}. Αλλάξτε έναν από αυτούς τους αριθμούς.
unit_misfit:
  en: "'{name}' cannot be asked in {unit}: that unit does not fit it, or its key relies on its own unit. Keep the problem's unit."
  el: "Το «{name}» δεν μπορεί να ζητηθεί σε {unit}: η μονάδα δεν του ταιριάζει ή η σωστή τιμή του βασίζεται στη δική του μονάδα. Κρατήστε τη μονάδα του θέματος."
unit_of_no_step:
  en: "'{name}' is not one of the problem's results. If it is a given that is asked, write its unit under 'given', as 'convert_to'."
  el: "Το «{name}» δεν είναι αποτέλεσμα του θέματος. Αν είναι δεδομένο που ζητείται, γράψτε τη μονάδα του στο «given», ως «convert_to»."
  page_en: "'{name}' is a given that is asked, so choose its unit among the givens."
  page_el: "Το «{name}» είναι δεδομένο που ζητείται, άρα επιλέξτε τη μονάδα του στα δεδομένα."
