unreadable:
  en: "{student}, answer {label} ('{text}'): {cause}"
  el: "{student}, απάντηση {label} («{text}»): {cause}"
strays:
  en: "{student} answered {labels}, which their sheet does not ask. The rest was graded; see whether a label slipped, then put '{label}: ignore' among their answers in overrides.yaml."
  el: "{student}: υπάρχουν απαντήσεις στα {labels}, που δεν ζητούνται στο φύλλο. Τα υπόλοιπα βαθμολογήθηκαν· δείτε μήπως μπερδεύτηκαν οι ετικέτες και γράψτε «{label}: ignore» στις απαντήσεις του εξεταζομένου στο overrides.yaml."
drift:
  en: "This version of grader no longer reproduces the recorded key of {problem}. The recorded key was used; 'grader regrade' works it out anew."
  el: "Αυτή η έκδοση του grader δεν αναπαράγει πια τις καταγεγραμμένες σωστές απαντήσεις του θέματος {problem}. Χρησιμοποιήθηκαν οι καταγεγραμμένες· το «grader regrade» τις υπολογίζει ξανά."
other_results:
  en: "These results belong to another exam. Choose another folder with --out, or add --fresh to start over."
  el: "Τα αποτελέσματα αυτά ανήκουν σε άλλη εξέταση. Επιλέξτε άλλον φάκελο με το --out ή προσθέστε το --fresh για να ξεκινήσετε από την αρχή."
override_student:
  en: "This exam has no student '{name}'. {remedy}"
  el: "Η εξέταση δεν έχει εξεταζόμενο «{name}». {remedy}"
override_answer:
  en: "This student's sheet has no answer '{name}'. {remedy}"
  el: "Το φύλλο αυτού του εξεταζομένου δεν έχει απάντηση «{name}». {remedy}"
override_twice:
  en: "Answer {label} is overridden twice, by name and by label. Keep one."
  el: "Η απάντηση {label} ορίζεται δύο φορές, με το όνομα και με την ετικέτα της. Κρατήστε τη μία."
override_points:
  en: "{points} points are more than this answer's {worth}. Give at most that, and any bonus with 'adjust'."
  el: "Οι {points} μονάδες ξεπερνούν τις {worth} της απάντησης. Δώστε έως τόσες και τυχόν επιπλέον με το «adjust»."
override_file:
  en: "Say whose '{field}' is: a student's id, or ignore."
  el: "Δηλώστε σε ποιον ανήκει το «{field}»: έναν αριθμό μητρώου ή ignore."
override_unused:
  en: "overrides.yaml names the file '{file}', which has not been read. Copy its name from the review list."
  el: "Το overrides.yaml αναφέρει το αρχείο «{file}», που δεν έχει διαβαστεί. Αντιγράψτε το όνομά του από τη λίστα ελέγχου."
overrides_head:
  en: |
    # Your own decisions. They apply at every run of 'grader grade'. For example:
    #
    # files:                              # by the name in the review list
    #   "download.zip/answers.txt": "0012345"
    #   "download.zip/photo.jpg": ignore
    # students:
    #   "0012345":
    #     adjust: -2                      # points added to the total
    #     comment: Handed in late.
    #     answers:                        # by problem and step, or by the label on the sheet
    #       keys/check.pressure: {{points: 1.5, comment: Right method.}}
    #       2b: {{answer: "132.6"}}         # marked in place of what was typed
    #       4c: ignore                    # a label that the sheet does not have

  el: |
    # Οι δικές σας αποφάσεις. Ισχύουν σε κάθε εκτέλεση του «grader grade». Για παράδειγμα:
    #
    # files:                              # με το όνομα της λίστας ελέγχου
    #   "download.zip/answers.txt": "0012345"
    #   "download.zip/photo.jpg": ignore
    # students:
    #   "0012345":
    #     adjust: -2                      # μονάδες που προστίθενται στο σύνολο
    #     comment: Εκπρόθεσμη υποβολή.
    #     answers:                        # με θέμα και βήμα, ή με την ετικέτα του φύλλου
    #       keys/check.pressure: {{points: 1.5, comment: Σωστή μέθοδος.}}
    #       2b: {{answer: "132.6"}}         # βαθμολογείται στη θέση αυτού που γράφτηκε
    #       4c: ignore                    # ετικέτα που δεν υπάρχει στο φύλλο

adjusted:
  en: "The instructor changed the total by {points} points."
  el: "Ο διδάσκων μετέβαλε το σύνολο κατά {points} μονάδες."
by_instructor: {en: "Decided by the instructor.", el: "Με απόφαση του διδάσκοντα."}
dropped: {en: "This answer counts for nobody.", el: "Το ερώτημα αυτό δεν μετρά για κανέναν."}
summary:
  en: "Graded {graded} of {count}. Mean grade {mean} of {top}; passed: {passed}."
  el: "Βαθμολογήθηκαν {graded} από {count}. Μέσος βαθμός {mean} στα {top}· επιτυχόντες: {passed}."
nothing:
  en: "Nothing has been graded yet. Name the answer files, their folder or the LMS's zip after the exam folder."
  el: "Δεν έχει βαθμολογηθεί ακόμη τίποτα. Δώστε, μετά τον φάκελο της εξέτασης, τα αρχεία απαντήσεων, τον φάκελό τους ή το zip της πλατφόρμας."
missing: {en: "No answers from {count}: {students}", el: "Χωρίς απαντήσεις ({count}): {students}"}
waiting: {en: "Waiting for review, with no grade yet ({count}): {students}", el: "Περιμένουν έλεγχο, χωρίς βαθμό ακόμη ({count}): {students}"}
none_graded: {en: "No file could be graded yet.", el: "Δεν ήταν ακόμη δυνατό να βαθμολογηθεί κανένα αρχείο."}
report_in: {en: "Report:   {path}", el: "Αναφορά: {path}"}
no_report:
  en: "With --no-feedback, a class of more than {count} gets no report.html and no grades.xlsx. Grade without it to have them."
  el: "Με το --no-feedback, για τάξη άνω των {count} εξεταζομένων δεν γράφονται τα report.html και grades.xlsx. Για να τα έχετε, βαθμολογήστε χωρίς αυτό."
to_review:
  en: "To review ({count}); settle these in {overrides} and grade again:"
  el: "Για έλεγχο ({count})· τακτοποιήστε τα στο {overrides} και βαθμολογήστε ξανά:"
changed: {en: "Marks that changed since the last run ({count}):", el: "Βαθμοί που άλλαξαν από την προηγούμενη εκτέλεση ({count}):"}
grade: {en: "grade", el: "βαθμός"}
more: {en: "… and {count} more in {file}", el: "… και {count} ακόμη στο {file}"}
grades_in: {en: "Grades:   {path}", el: "Βαθμολογία: {path}"}
feedback_in: {en: "Feedback: {path}", el: "Ανατροφοδότηση: {path}"}
templates_gone:
  en: "The folder of your templates, {folder}, is not there, so the standard ones are used. To use yours, run 'grader generate' on the exam file again."
  el: "Ο φάκελος των προτύπων σας, {folder}, δεν υπάρχει, οπότε χρησιμοποιούνται τα προεπιλεγμένα. Για να χρησιμοποιηθούν τα δικά σας, εκτελέστε ξανά το «grader generate» με το αρχείο της εξέτασης."
set_aside:
  en: "Not counted, as overrides.yaml gives the student another file ({count}):"
  el: "Δεν μετρούν, επειδή το overrides.yaml δίνει στον εξεταζόμενο άλλο αρχείο ({count}):"
