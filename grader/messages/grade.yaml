unreadable:
  en: "{student}, answer {label} ('{text}'): {cause}"
  el: "{student}, απάντηση {label} («{text}»): {cause}"
strays:
  en: "{student} answered {labels}, which their sheet does not ask. The rest was graded; see whether a label slipped, then put '{label}: ignore' among their answers in overrides.yaml."
  el: "{student}: υπάρχουν απαντήσεις στα {labels}, που δεν ζητούνται στο φύλλο. Τα υπόλοιπα βαθμολογήθηκαν· δείτε μήπως μπερδεύτηκαν οι ετικέτες και γράψτε «{label}: ignore» στις απαντήσεις του εξεταζομένου στο overrides.yaml."
  page_en: "{student} answered {labels}, which their sheet does not ask. The rest was graded; see whether a label slipped. If none did, ignore {label}."
  page_el: "{student}: υπάρχουν απαντήσεις στα {labels}, που δεν ζητούνται στο φύλλο. Τα υπόλοιπα βαθμολογήθηκαν· δείτε μήπως μπερδεύτηκαν οι ετικέτες. Αν όχι, παραβλέψτε το {label}."
drift:
  en: "This version of grader no longer reproduces the recorded key of {problem}. The recorded key was used; 'grader regrade' works it out anew."
  el: "Αυτή η έκδοση του grader δεν αναπαράγει πια τις καταγεγραμμένες σωστές απαντήσεις του θέματος {problem}. Χρησιμοποιήθηκαν οι καταγεγραμμένες· το «grader regrade» τις υπολογίζει ξανά."
  page_en: This version of grader no longer reproduces the recorded key of {problem}. The recorded key was used; 'Regrade' works it out anew.
  page_el: Αυτή η έκδοση του grader δεν αναπαράγει πια τις καταγεγραμμένες σωστές απαντήσεις του θέματος {problem}. Χρησιμοποιήθηκαν οι καταγεγραμμένες· η «Αναβαθμολόγηση» τις υπολογίζει ξανά.
other_results:
  en: "These results belong to another exam. Choose another folder with --out, or add --fresh to start over."
  el: "Τα αποτελέσματα αυτά ανήκουν σε άλλη εξέταση. Επιλέξτε άλλον φάκελο με το --out ή προσθέστε το --fresh για να ξεκινήσετε από την αρχή."
  page_en: These results belong to another exam. Move them out of this exam's folder, and grade again.
  page_el: Τα αποτελέσματα αυτά ανήκουν σε άλλη εξέταση. Βγάλτε τα από τον φάκελο αυτής της εξέτασης και βαθμολογήστε ξανά.
override_student:
  en: "This exam has no student '{name}'. {remedy}"
  el: "Η εξέταση δεν έχει εξεταζόμενο «{name}». {remedy}"
namesakes:
  en: "'{name}' fits more than one student: {students}. Type the id."
  el: "Το «{name}» ταιριάζει σε περισσότερους από έναν εξεταζομένους: {students}. Γράψτε τον ΑΜ."
override_answer:
  en: "This student's sheet has no answer '{name}'. {remedy}"
  el: "Το φύλλο αυτού του εξεταζομένου δεν έχει απάντηση «{name}». {remedy}"
override_twice:
  en: "Answer {label} is overridden twice, by name and by label. Keep one."
  el: "Η απάντηση {label} ορίζεται δύο φορές, με το όνομα και με την ετικέτα της. Κρατήστε τη μία."
override_points:
  en: "The points given, {points}, are more than this answer's {worth}. Give at most that, and any bonus with 'adjust'."
  el: "Οι μονάδες που δώσατε ({points}) ξεπερνούν το άριστα της απάντησης ({worth}). Δώστε έως το άριστα και τυχόν επιπλέον με το «adjust»."
  page_en: The points given, {points}, are more than this answer's {worth}. Give at most that, and add any bonus to the student's total.
  page_el: Οι μονάδες που δώσατε ({points}) ξεπερνούν το άριστα της απάντησης ({worth}). Δώστε έως το άριστα και προσθέστε τυχόν επιπλέον στο σύνολο του εξεταζομένου.
override_file:
  en: "Say whose '{field}' is: a student's id, or ignore."
  el: "Δηλώστε σε ποιον ανήκει το «{field}»: έναν αριθμό μητρώου ή ignore."
override_unused:
  en: "overrides.yaml names the file '{file}', which has not been read. Copy its name from the review list."
  el: "Το overrides.yaml αναφέρει το αρχείο «{file}», που δεν έχει διαβαστεί. Αντιγράψτε το όνομά του από τη λίστα ελέγχου."
  page_en: One of your decisions is about the file '{file}', which has not been read. Grade that file, or undo the decision under 'Files that you have settled'.
  page_el: Μια απόφασή σας αφορά το αρχείο «{file}», που δεν έχει διαβαστεί. Βαθμολογήστε το ή αναιρέστε την απόφαση στα «Αρχεία που έχετε τακτοποιήσει».
overrides_head:
  en: |
    # Your own decisions. They apply at every run of 'grader grade'. For example:
    #
    # files:                              # by the name in the review list
    #   "download.zip/answers.txt": "0012345"
    #   "download.zip/photo.jpg": ignore
    #   "scans.pdf, page 31": "0012346, page 2"
    # students:
    #   "0012345":
    #     adjust: -2                      # points added to the total
    #     comment: Handed in late.
    #     paper: "0012399"                # they answered this student's paper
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
    #   "scans.pdf, page 31": "0012346, page 2"
    # students:
    #   "0012345":
    #     adjust: -2                      # μονάδες που προστίθενται στο σύνολο
    #     comment: Εκπρόθεσμη υποβολή.
    #     paper: "0012399"                # απάντησε στο φύλλο αυτού του εξεταζομένου
    #     answers:                        # με θέμα και βήμα, ή με την ετικέτα του φύλλου
    #       keys/check.pressure: {{points: 1.5, comment: Σωστή μέθοδος.}}
    #       2b: {{answer: "132.6"}}         # βαθμολογείται στη θέση αυτού που γράφτηκε
    #       4c: ignore                    # ετικέτα που δεν υπάρχει στο φύλλο

adjusted:
  en: "The instructor changed the total by {points} points."
  el: "Ο διδάσκων μετέβαλε το σύνολο των μονάδων κατά {points}."
by_instructor: {en: "Decided by the instructor.", el: "Με απόφαση του διδάσκοντα."}
dropped: {en: "This answer counts for nobody.", el: "Το ερώτημα αυτό δεν μετρά για κανέναν."}
summary:
  en: "Graded {graded} of {count}. Mean grade {mean} of {top}; passed: {passed}."
  el: "Βαθμολογήθηκαν {graded} από {count}. Μέσος βαθμός {mean} στα {top}· επιτυχόντες: {passed}."
nothing:
  en: "Nothing has been graded yet. Name the answer files, their folder or the LMS's zip after the exam folder."
  el: "Δεν έχει βαθμολογηθεί ακόμη τίποτα. Δώστε, μετά τον φάκελο της εξέτασης, τα αρχεία απαντήσεων, τον φάκελό τους ή το zip της πλατφόρμας."
  page_en: Nothing has been graded yet. Choose the answer files or the LMS's zip, and press 'Grade'.
  page_el: Δεν έχει βαθμολογηθεί ακόμη τίποτα. Επιλέξτε τα αρχεία απαντήσεων ή το zip της πλατφόρμας και πατήστε «Βαθμολόγηση».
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
  page_en: The folder of your templates, {folder}, is not there, so the standard ones are used. To use yours, open the exam and generate the papers again.
  page_el: Ο φάκελος των προτύπων σας, {folder}, δεν υπάρχει, οπότε χρησιμοποιούνται τα προεπιλεγμένα. Για να χρησιμοποιηθούν τα δικά σας, ανοίξτε την εξέταση και δημιουργήστε ξανά τα φύλλα.
override_paper:
  en: "This exam has no paper '{name}'. {remedy}"
  el: "Η εξέταση δεν έχει φύλλο «{name}». {remedy}"
override_unreadable:
  en: "The answer '{text}' cannot be read either. {cause}"
  el: "Ούτε η απάντηση «{text}» διαβάζεται. {cause}"
overrides_renamed:
  en: "An id now belongs to another student, so overrides.yaml was rewritten with the students' present ids."
  el: "Ένας ΑΜ ανήκει πλέον σε άλλον εξεταζόμενο, οπότε το overrides.yaml γράφτηκε ξανά με τους τωρινούς ΑΜ."
  page_en: An id now belongs to another student, so your decisions were brought up to date with the students' present ids.
  page_el: Ένας ΑΜ ανήκει πλέον σε άλλον εξεταζόμενο, οπότε οι αποφάσεις σας ενημερώθηκαν με τους τωρινούς ΑΜ.

# Decisions that return to review
outdated:
  en: "{student}, answer {label}: {cause} Your decision does not count for now. To keep it, add 'seen: {seen}' to it in overrides.yaml; otherwise change it or remove it."
  el: "{student}, απάντηση {label}: {cause} Η απόφασή σας προς το παρόν δεν μετρά. Για να ισχύσει, προσθέστε της «seen: {seen}» στο overrides.yaml· αλλιώς αλλάξτε την ή σβήστε την."
  page_en: "{student}, answer {label}: {cause} Your decision does not count for now. Keep it, change it or take it back."
  page_el: "{student}, απάντηση {label}: {cause} Η απόφασή σας προς το παρόν δεν μετρά. Κρατήστε την, αλλάξτε την ή αναιρέστε την."
text_changed:
  en: "The answer has changed since you decided on it, from '{was}' to '{now}'."
  el: "Η απάντηση άλλαξε μετά την απόφασή σας, από «{was}» σε «{now}»."
key_changed:
  en: "The key, or the range that it accepts, has changed since you gave points."
  el: "Η σωστή απάντηση ή το αποδεκτό εύρος της άλλαξε αφότου δώσατε μονάδες."
adjust_outdated:
  en: "You changed the total of {id} by {points} when the paper had {was} points, and it now has {now}. The change still counts. Give a new 'adjust' in overrides.yaml, or add 'seen: {seen}' beside it to keep it."
  el: "Μεταβάλατε το σύνολο των μονάδων του ΑΜ {id} κατά {points} όταν το άριστα του φύλλου ήταν {was}, ενώ τώρα είναι {now}. Η μεταβολή εξακολουθεί να μετρά. Δώστε νέο «adjust» στο overrides.yaml ή, για να μείνει, προσθέστε δίπλα του «seen: {seen}»."
  page_en: You changed the total of {id} by {points} when the paper had {was} points, and it now has {now}. The change still counts. Type it again to keep it, or type another.
  page_el: Μεταβάλατε το σύνολο των μονάδων του ΑΜ {id} κατά {points} όταν το άριστα του φύλλου ήταν {was}, ενώ τώρα είναι {now}. Η μεταβολή εξακολουθεί να μετρά. Γράψτε την ξανά για να μείνει, ή γράψτε άλλη.

# Surprising results
no_points:
  en: "The paper of {id} has no points left to earn, so there is no grade. Give its problems points again and regrade, or mark the student against another paper."
  el: "Στο φύλλο του ΑΜ {id} δεν απομένουν μονάδες, οπότε δεν υπάρχει βαθμός. Δώστε πάλι μονάδες στα θέματά του και αναβαθμολογήστε, ή βαθμολογήστε τον εξεταζόμενο με άλλο φύλλο."
fits_other_paper:
  en: "{fits} of the {count} numbers of {id} fit the paper of {other}, and only {right} fit the paper that they were marked against. If they were handed that paper, write 'paper: {other}' for this student in overrides.yaml; if the file is not theirs, ignore it; to leave the marks as they are, write 'paper: {own}'."
  el: "Από τους {count} αριθμούς του ΑΜ {id}, ταιριάζουν {fits} στο φύλλο {other} και μόνο {right} στο φύλλο με το οποίο βαθμολογήθηκε. Αν του δόθηκε εκείνο το φύλλο, γράψτε «paper: {other}» για τον εξεταζόμενο στο overrides.yaml· αν το αρχείο δεν είναι δικό του, παραβλέψτε το· για να μείνει η βαθμολογία όπως είναι, γράψτε «paper: {own}»."
  page_en: "{fits} of the {count} numbers of {id} fit the paper of {other}, and only {right} fit the paper that they were marked against. If they were handed that paper, mark against it. If the file is not theirs, ignore it. Otherwise leave the marks as they are."
  page_el: Από τους {count} αριθμούς του ΑΜ {id}, ταιριάζουν {fits} στο φύλλο {other} και μόνο {right} στο φύλλο με το οποίο βαθμολογήθηκε. Αν του δόθηκε εκείνο το φύλλο, βαθμολογήστε τον με εκείνο. Αν το αρχείο δεν είναι δικό του, παραβλέψτε το. Αλλιώς αφήστε τη βαθμολογία όπως είναι.
fits_other_exam:
  en: "{fits} of the {count} numbers of {id} fit the paper of {other} in another exam, {folder}, and only {right} fit this one. Ask for the right file and ignore this one; or, to leave the marks as they are, write 'paper: {own}' for this student in overrides.yaml."
  el: "Από τους {count} αριθμούς του ΑΜ {id}, ταιριάζουν {fits} στο φύλλο {other} άλλης εξέτασης ({folder}) και μόνο {right} σε αυτή. Ζητήστε το σωστό αρχείο και παραβλέψτε αυτό· ή, για να μείνει η βαθμολογία όπως είναι, γράψτε «paper: {own}» για τον εξεταζόμενο στο overrides.yaml."
  page_en: "{fits} of the {count} numbers of {id} fit the paper of {other} in another exam, {folder}, and only {right} fit this one. Ask for the right file and ignore this one, or leave the marks as they are."
  page_el: Από τους {count} αριθμούς του ΑΜ {id}, ταιριάζουν {fits} στο φύλλο {other} άλλης εξέτασης ({folder}) και μόνο {right} σε αυτή. Ζητήστε το σωστό αρχείο και παραβλέψτε αυτό, ή αφήστε τη βαθμολογία όπως είναι.
fell_by_files:
  en: "The grade of {id} fell from {before} to {after} when new files came; these count now: {files}. If that is right, write 'accept: {after}' for this student in overrides.yaml; if not, ignore the new file."
  el: "Ο βαθμός του ΑΜ {id} έπεσε από {before} σε {after} όταν ήρθαν νέα αρχεία· τώρα μετρούν τα εξής: {files}. Αν είναι σωστό, γράψτε «accept: {after}» για τον εξεταζόμενο στο overrides.yaml· αν όχι, παραβλέψτε το νέο αρχείο."
  page_en: "The grade of {id} fell from {before} to {after} when new files came; these count now: {files}. Choose 'This is right', or ignore the new file."
  page_el: "Ο βαθμός του ΑΜ {id} έπεσε από {before} σε {after} όταν ήρθαν νέα αρχεία· τώρα μετρούν τα εξής: {files}. Επιλέξτε «Είναι σωστό» ή παραβλέψτε το νέο αρχείο."
fell:
  en: "The grade of {id} fell from {before} to {after} with no new file, decision or regrade. The roster, the gradebook or the version of grader may have changed, or key.json is an older copy. If the grade is right, write 'accept: {after}' for this student in overrides.yaml."
  el: "Ο βαθμός του ΑΜ {id} έπεσε από {before} σε {after} χωρίς νέο αρχείο, απόφαση ή αναβαθμολόγηση. Ίσως άλλαξε ο κατάλογος, το βαθμολόγιο ή η έκδοση του grader, ή το key.json είναι παλαιότερο αντίγραφο. Αν ο βαθμός είναι σωστός, γράψτε «accept: {after}» για τον εξεταζόμενο στο overrides.yaml."
  page_en: The grade of {id} fell from {before} to {after} with no new file, decision or regrade. The roster, the gradebook or the version of grader may have changed, or the exam was restored from an older copy. If you agree with the grade, choose 'This is right'.
  page_el: Ο βαθμός του ΑΜ {id} έπεσε από {before} σε {after} χωρίς νέο αρχείο, απόφαση ή αναβαθμολόγηση. Ίσως άλλαξε ο κατάλογος, το βαθμολόγιο ή η έκδοση του grader, ή η εξέταση επανήλθε από παλαιότερο αντίγραφο. Αν συμφωνείτε με τον βαθμό, επιλέξτε «Είναι σωστό».
vanished:
  en: "{id} had the grade {before} and now has no answers: a corrected table, roster or gradebook gives them to somebody else. If that is right, write 'accept: 0' for this student in overrides.yaml."
  el: "Ο ΑΜ {id} είχε βαθμό {before} και τώρα δεν έχει απαντήσεις: ένας διορθωμένος πίνακας, κατάλογος ή βαθμολόγιο τις αποδίδει σε άλλον. Αν είναι σωστό, γράψτε «accept: 0» για τον εξεταζόμενο στο overrides.yaml."
  page_en: "{id} had the grade {before} and now has no answers: a corrected table, roster or gradebook gives them to somebody else. If you agree, choose 'This is right'."
  page_el: "Ο ΑΜ {id} είχε βαθμό {before} και τώρα δεν έχει απαντήσεις: ένας διορθωμένος πίνακας, κατάλογος ή βαθμολόγιο τις αποδίδει σε άλλον. Αν συμφωνείτε, επιλέξτε «Είναι σωστό»."
cause_files: {en: "a new file", el: "νέο αρχείο"}
cause_online: {en: "another online attempt, or changed terms", el: "άλλη διαδικτυακή προσπάθεια ή αλλαγή των όρων"}
cause_decision: {en: "your decisions", el: "δικές σας αποφάσεις"}
cause_regrade: {en: "the regrade", el: "αναβαθμολόγηση"}
cause_unknown: {en: "no new file, decision or regrade", el: "χωρίς νέο αρχείο, απόφαση ή αναβαθμολόγηση"}

# Stored files
overrides_lost:
  en: "overrides.yaml was found missing or empty, so your earlier decisions do not count. They are in {file}: put that in its place, or delete it if you meant to drop them."
  el: "Το overrides.yaml έλειπε ή ήταν κενό, οπότε οι προηγούμενες αποφάσεις σας δεν μετρούν. Βρίσκονται στο {file}: βάλτε το στη θέση του, ή διαγράψτε το αν θέλατε να τις αποσύρετε."
overrides_gone:
  en: "overrides.yaml no longer holds the decisions on: {names}."
  el: "Το overrides.yaml δεν περιέχει πια τις αποφάσεις για: {names}."
  page_en: "Your decisions on these are no longer there: {names}."
  page_el: "Δεν υπάρχουν πια οι αποφάσεις σας για: {names}."
conflicted:
  en: "'{file}' looks like a conflicted copy of {own}, and is not read. Bring whatever counts into {own}, then remove the copy from the exam's folder."
  el: "Το «{file}» μοιάζει με αντίγραφο του {own} από διένεξη συγχρονισμού και δεν διαβάζεται. Μεταφέρετε ό,τι μετρά στο {own} και βγάλτε το αντίγραφο από τον φάκελο της εξέτασης."
conflicted_ledger:
  en: "'{file}' is a conflicted copy: this folder was graded on two computers, and what one of them received is not counted. Grade those files again, then remove the copy."
  el: "Το «{file}» είναι αντίγραφο από διένεξη συγχρονισμού: ο φάκελος βαθμολογήθηκε σε δύο υπολογιστές και όσα παρέλαβε ο ένας δεν μετρούν. Βαθμολογήστε ξανά εκείνα τα αρχεία και διαγράψτε το αντίγραφο."
originals_lost:
  en: "'{file}' is missing. The marks are not affected, but the students' own files in it cannot be opened. Restore it from a copy, or grade those files again."
  el: "Λείπει το «{file}». Η βαθμολογία δεν επηρεάζεται, αλλά τα αρχεία των εξεταζομένων που περιείχε δεν ανοίγουν. Επαναφέρετέ το από αντίγραφο ή βαθμολογήστε ξανά εκείνα τα αρχεία."
