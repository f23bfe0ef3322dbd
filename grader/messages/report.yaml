title: {en: "Report on the class", el: "Αναφορά βαθμολόγησης"}
private: {en: "For the instructor: it names students.", el: "Για τον διδάσκοντα: περιέχει ονόματα εξεταζομένων."}
graded: {en: "graded, of {count}", el: "βαθμολογήθηκαν, από {count}"}
passed_count: {en: "passed", el: "επιτυχόντες"}
mean: {en: "mean, of {top}", el: "μέσος όρος, στα {top}"}
median: {en: "median", el: "διάμεσος"}
deviation: {en: "standard deviation", el: "τυπική απόκλιση"}
distribution: {en: "Distribution of grades", el: "Κατανομή βαθμών"}
pass_mark: {en: "pass mark {grade}", el: "βάση {grade}"}
nearly_all_wrong: {en: "Answers that nearly everyone got wrong", el: "Ερωτήματα που σχεδόν κανείς δεν απάντησε σωστά"}
nearly_all_wrong_about:
  en: "Check the wording and the key of these. 'grader regrade' applies a correction or drops an answer."
  el: "Ελέγξτε την εκφώνηση και τη λύση τους. Το «grader regrade» εφαρμόζει μια διόρθωση ή ακυρώνει ένα ερώτημα."
  page_en: Check the wording and the key of these. A regrade applies a correction or drops an answer.
  page_el: Ελέγξτε τη διατύπωση και τη σωστή απάντησή τους. Με την αναβαθμολόγηση εφαρμόζεται μια διόρθωση ή ακυρώνεται ένα ερώτημα.
right_of: {en: "right: {right} of {count}", el: "σωστές: {right} στις {count}"}
answers_about:
  en: "Difficulty is the share of the points that was earned, so a low figure marks a hard answer. Discrimination is the correlation with the rest of the paper: below 0.2, strong students did little better than weak ones. In a small class both are rough."
  el: "Ο δείκτης δυσκολίας είναι το ποσοστό των μονάδων που κερδήθηκαν, άρα χαμηλή τιμή σημαίνει δύσκολο ερώτημα. Ο δείκτης διάκρισης είναι η συσχέτιση με το υπόλοιπο γραπτό: κάτω από 0,2, οι δυνατοί δεν τα πήγαν αισθητά καλύτερα από τους αδύναμους. Σε μικρή τάξη και οι δύο είναι ενδεικτικοί."
mistakes: {en: "Commonest mistakes", el: "Συχνότερα λάθη"}
mistake: {en: "Mistake", el: "Λάθος"}
no_mistakes: {en: "No wrong answer fits a known mistake.", el: "Καμία λανθασμένη απάντηση δεν αντιστοιχεί σε γνωστό λάθος."}
sign: {en: "Wrong sign.", el: "Λάθος πρόσημο."}
power-of-ten: {en: "Off by a power of ten.", el: "Λάθος κατά δύναμη του δέκα."}
no_review: {en: "Nothing is left to review.", el: "Δεν μένει τίποτα για έλεγχο."}
copying: {en: "Possible copying", el: "Πιθανή αντιγραφή"}
no_copying:
  en: "Nobody's wrong answers fit another sheet's key beyond chance."
  el: "Δεν βρέθηκαν λανθασμένες απαντήσεις που να ταιριάζουν στις λύσεις άλλου φύλλου περισσότερο απ’ όσο εξηγεί η σύμπτωση."
not_tested:
  en: "Not tested for the attempts of a quiz, which draws each problem from another sheet."
  el: "Δεν ελέγχεται για τις προσπάθειες ενός κουίζ, το οποίο παίρνει κάθε θέμα από άλλο φύλλο."
copying_about:
  en: "These students' wrong answers fit one other sheet's key. No points were taken. It is a reason to ask, not proof: a student may have been handed the wrong sheet, and the other student may know nothing of it. An honest class is flagged less than {percent} % of the time."
  el: "Οι λανθασμένες απαντήσεις τους ταιριάζουν στις λύσεις ενός άλλου φύλλου. Δεν αφαιρέθηκαν μονάδες. Είναι αφορμή για ερώτηση, όχι απόδειξη: ίσως δόθηκε λάθος φύλλο, και ο άλλος εξεταζόμενος ίσως δεν γνωρίζει τίποτα. Σε τάξη χωρίς αντιγραφή, η πιθανότητα επισήμανσης είναι κάτω από {percent} %."
student: {en: "Student", el: "Εξεταζόμενος"}
source: {en: "Fits the key of", el: "Ταιριάζει στις λύσεις του φύλλου"}
variant: {en: "variant {number}", el: "ομάδα {number}"}
fits: {en: "{count} of {wrong}: {labels}", el: "{count} από {wrong}: {labels}"}
by_chance: {en: "By chance", el: "Πιθανότητα σύμπτωσης"}
odds: {en: "less than 1 in {odds}", el: "κάτω από 1 στις {odds}"}

# Headings of tables and worksheets
grades: {en: "Grades", el: "Βαθμοί"}
answers: {en: "Answers", el: "Απαντήσεις"}
review: {en: "To review", el: "Για έλεγχο"}
id: {en: "Id", el: "ΑΜ"}
name: {en: "Name", el: "Ονοματεπώνυμο"}
state: {en: "Result", el: "Αποτέλεσμα"}
grade: {en: "Grade", el: "Βαθμός"}
points: {en: "Points", el: "Μονάδες"}
max_points: {en: "Out of", el: "Άριστα"}
adjustment: {en: "Adjustment", el: "Προσαρμογή"}
comment: {en: "Comment", el: "Σχόλιο"}
sheet: {en: "Variant", el: "Ομάδα"}
problem: {en: "Problem", el: "Θέμα"}
step: {en: "Step", el: "Βήμα"}
label: {en: "Label", el: "Ετικέτα"}
answer: {en: "Answer", el: "Απάντηση"}
question: {en: "Question", el: "Ερώτημα"}
asks_for: {en: "Asks for", el: "Ζητά"}
students: {en: "Students", el: "Πλήθος"}
outcomes: {en: "Outcomes", el: "Αποτελέσματα"}
difficulty: {en: "Difficulty", el: "Δείκτης δυσκολίας"}
discrimination: {en: "Discrimination", el: "Δείκτης διάκρισης"}
file: {en: "File", el: "Αρχείο"}
reason: {en: "Reason", el: "Αιτία"}
passed: {en: "Passed", el: "Επιτυχία"}
failed: {en: "Failed", el: "Αποτυχία"}
waiting: {en: "Waiting for review", el: "Περιμένει έλεγχο"}
missing: {en: "No answers", el: "Χωρίς απαντήσεις"}
correct: {en: "Correct", el: "Σωστή"}
follow-through: {en: "Follow-through", el: "Συνεπής με προηγούμενη"}
contradiction: {en: "A conclusion against the student's own values", el: "Συμπέρασμα αντίθετο με τις τιμές του ίδιου του γραπτού"}
significant-figures: {en: "Other significant digits than asked", el: "Άλλο πλήθος σημαντικών ψηφίων από το ζητούμενο"}
withheld:
  en: "Points withheld: no result of the problem could be traced to the sheet's own data"
  el: "Δεν δόθηκαν οι μονάδες: κανένα αποτέλεσμα του θέματος δεν προκύπτει από τα δεδομένα του φύλλου"
unit-slip: {en: "Wrong unit", el: "Λάθος μονάδα μέτρησης"}
wrong: {en: "Wrong", el: "Λανθασμένη"}
unreadable: {en: "Unreadable", el: "Δεν διαβάζεται"}
blank: {en: "Blank", el: "Κενή"}
hand_comments: {en: "Comments to students", el: "Σχόλια προς τους εξεταζομένους"}
by_hand: {en: "Points given by hand", el: "Μονάδες που δόθηκαν με το χέρι"}
mean_points: {en: "Mean points", el: "Μέσος όρος μονάδων"}
