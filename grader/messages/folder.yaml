# The page of a generated exam
hand_out: {en: "Hand out the sheets", el: "Διανομή των φύλλων"}
other_files: {en: "Single sheets, keys and solutions", el: "Μεμονωμένα φύλλα, σωστές απαντήσεις και λύσεις"}
optional: {en: "optional", el: "προαιρετικό"}
in_workbook: {en: "Give the points in a workbook", el: "Καταχώριση των μονάδων σε βιβλίο εργασίας"}
student: {en: "Student", el: "Εξεταζόμενος"}
each_student: {en: "Each student's marks ({count})", el: "Η βαθμολογία του καθενός ({count})"}
correct_exam: {en: "Correct the exam, and regrade", el: "Διόρθωση της εξέτασης και αναβαθμολόγηση"}
regrade_intro:
  en: "Open the exam and change its points or tolerances. Then regrade here: everyone keeps their numbers."
  el: "Ανοίξτε την εξέταση και αλλάξτε τις μονάδες ή τις ανοχές. Έπειτα αναβαθμολογήστε εδώ: όλοι κρατούν τα δεδομένα τους."

# The review list
nothing_decided:
  en: "Nothing was saved, because nothing was chosen or typed."
  el: "Δεν αποθηκεύτηκε τίποτα, γιατί δεν επιλέξατε και δεν γράψατε κάτι."
decided: {en: "Decisions saved: {count}.", el: "Αποφάσεις που αποθηκεύτηκαν: {count}."}
strays:
  en: "Some answers stand under a label that this student's sheet does not have. The rest was graded."
  el: "Υπάρχουν απαντήσεις με ετικέτα που δεν έχει το φύλλο του εξεταζομένου. Τα υπόλοιπα βαθμολογήθηκαν."
stray: {en: "Under {label} it says '{text}'", el: "Στο {label} γράφει «{text}»"}
undecided: {en: "Choose…", el: "Επιλέξτε…"}
move_to_blank: {en: "It is the answer to {label}, which is blank", el: "Είναι η απάντηση στο {label}, που έμεινε κενό"}
move_over: {en: "It is the answer to {label}, in place of '{text}'", el: "Είναι η απάντηση στο {label}, αντί για «{text}»"}
ignore_stray: {en: "Ignore this answer", el: "Παράβλεψη της απάντησης"}

# A student's page
sent_unread:
  en: "This student sent something that has not been graded."
  el: "Ο εξεταζόμενος έστειλε κάτι που δεν έχει βαθμολογηθεί."

# After an upload
is_gradebook:
  en: "{file} is your LMS's list of grades and holds no answers. It was used to make the files for your LMS."
  el: "Το {file} είναι το βαθμολόγιο της πλατφόρμας σας και δεν περιέχει απαντήσεις. Χρησιμοποιήθηκε για να δημιουργηθούν τα αρχεία για την πλατφόρμα."
unfit_gradebook:
  en: "{file} is your LMS's list of grades and holds no answers. It could not be used for the LMS's files: {cause}"
  el: "Το {file} είναι το βαθμολόγιο της πλατφόρμας σας και δεν περιέχει απαντήσεις. Δεν μπόρεσε να χρησιμοποιηθεί για τα αρχεία της πλατφόρμας: {cause}"
spare_gradebook:
  en: "{file} is another list of grades from an LMS. Only one can be used, so it was left out."
  el: "Το {file} είναι ένα ακόμη βαθμολόγιο πλατφόρμας. Μόνο ένα μπορεί να χρησιμοποιηθεί, οπότε παραλείφθηκε."
changes: {en: "Marks that changed", el: "Βαθμοί που άλλαξαν"}
more_changes:
  en: "Only the first {count} students are shown. The results hold the whole list."
  el: "Εμφανίζονται μόνο οι πρώτοι {count} εξεταζόμενοι. Ολόκληρη η λίστα βρίσκεται στα αποτελέσματα."
