# Scanned answer sheets, from the delivery to the review list. The faults of one page are in scan_pages.yaml.
read_as: {en: "was read as “{text}”", el: "διαβάστηκε ως «{text}»"}
read_as_blank: {en: "was read as blank", el: "διαβάστηκε ως κενό"}
unsure: {en: "another reading would change the mark", el: "μια άλλη ανάγνωση θα άλλαζε τη βαθμολόγηση"}
no_answer: {en: "that is no answer to the question", el: "αυτό δεν αποτελεί απάντηση στο ερώτημα"}
flaw_faint: {en: "the writing is faint", el: "η γραφή είναι αχνή"}
flaw_crossed-out: {en: "something is crossed out", el: "κάτι έχει διαγραφεί"}
flaw_overwritten: {en: "something is written over", el: "κάτι έχει γραφτεί πάνω σε άλλο"}
flaw_stray-ink: {en: "there is ink outside the cells", el: "υπάρχει μελάνι έξω από τα κελιά"}
flaw_corrected: {en: "the student corrected it", el: "ο εξεταζόμενος το διόρθωσε"}
flaw_cut-off: {en: "the scan does not show all of it", el: "η σάρωση δεν το δείχνει ολόκληρο"}
flaw_words: {en: "it holds words, which you must read", el: "περιέχει λέξεις, που πρέπει να διαβάσετε εσείς"}
doubtful_box:
  en: "Box {printed} of {id} {read}, but {cause}. Confirm it on the pages, or give the `answer` of {label}."
  el: "Το πλαίσιο {printed} του εξεταζομένου {id} {read}, αλλά {cause}. Επιβεβαιώστε το στις σελίδες της εφαρμογής ή δώστε το `answer` του {label}."
  page_en: Box {printed} of {id} {read}, but {cause}. Confirm it under 'Confirm the readings'.
  page_el: Το πλαίσιο {printed} του εξεταζομένου {id} {read}, αλλά {cause}. Δείτε το στην «Επιβεβαίωση των αναγνώσεων».
doubtful_boxes:
  en: "{count} boxes are doubtful (students who wait for them: {students}). Run `grader serve` and confirm them there; results.json lists each one."
  el: "{count} πλαίσια είναι αμφίβολα (εξεταζόμενοι σε αναμονή γι’ αυτά: {students}). Εκτελέστε `grader serve` και επιβεβαιώστε τα εκεί· το results.json τα αναφέρει ένα προς ένα."
  page_en: "{count} boxes are doubtful (students who wait for them: {students}). Confirm them under 'Confirm the readings'."
  page_el: "{count} πλαίσια είναι αμφίβολα (εξεταζόμενοι σε αναμονή γι’ αυτά: {students}). Δείτε τα στην «Επιβεβαίωση των αναγνώσεων»."
missing_page:
  en: "Page {page} of {pages} of the answer sheet of {id} is missing. Scan it and grade it. If it was not handed in, add `missing_pages: [{page}]` to the student."
  el: "Λείπει η σελίδα {page} από τις {pages} του φύλλου απαντήσεων του εξεταζομένου {id}. Σαρώστε τη και βαθμολογήστε τη. Αν δεν παραδόθηκε, προσθέστε στον εξεταζόμενο `missing_pages: [{page}]`."
  page_en: Page {page} of {pages} of the answer sheet of {id} is missing. Scan it and grade it. Or choose 'It was not handed in' under 'Scanned pages'.
  page_el: Λείπει η σελίδα {page} από τις {pages} του φύλλου απαντήσεων του εξεταζομένου {id}. Σαρώστε τη και βαθμολογήστε τη. Αλλιώς επιλέξτε «Δεν παραδόθηκε» στις «Σαρωμένες σελίδες».
missing_sheet:
  en: "{id} has working, but no answer sheet. Scan it and grade it, or if it was taken for working, give that page to `{id}, page 1`. If none was handed in, add `missing_pages: [1]` to the student."
  el: "Ο εξεταζόμενος {id} έχει υπολογισμούς, αλλά όχι φύλλο απαντήσεων. Σαρώστε το και βαθμολογήστε το ή, αν θεωρήθηκε σελίδα υπολογισμών, δώστε εκείνη τη σελίδα στο `{id}, page 1`. Αν δεν παραδόθηκε, προσθέστε στον εξεταζόμενο `missing_pages: [1]`."
  page_en: "{id} has working, but no answer sheet. Scan it and grade it, or if it was taken for working, make that page the first of the answer sheet under 'Scanned pages'. If there was none, choose 'It was not handed in' there."
  page_el: Ο εξεταζόμενος {id} έχει υπολογισμούς, αλλά όχι φύλλο απαντήσεων. Σαρώστε το και βαθμολογήστε το ή, αν θεωρήθηκε σελίδα υπολογισμών, ορίστε την ως σελίδα 1 του φύλλου απαντήσεων στις «Σαρωμένες σελίδες». Αν δεν υπάρχει, επιλέξτε εκεί «Δεν παραδόθηκε».
twice:
  en: "{file} was scanned more than once, and is used once ({others})."
  el: "Η σελίδα {file} σαρώθηκε περισσότερες από μία φορές και χρησιμοποιείται μία φορά ({others})."
doubled:
  en: "Pages that were scanned twice, and are used once ({count}): {files}"
  el: "Σελίδες που σαρώθηκαν δύο φορές και χρησιμοποιούνται μία φορά ({count}): {files}"
rescanned:
  en: "{new} replaces the earlier scan {old}."
  el: "Η σελίδα {new} αντικαθιστά την προηγούμενη σάρωση {old}."
rescan_differs:
  en: "The later scan {file} counts, and reads otherwise in {labels}. Ignore this page to agree, or give it to the student to count it instead."
  el: "Μετρά η νεότερη σάρωση {file}, που διαβάζεται αλλιώς στα {labels}. Παραβλέψτε αυτή τη σελίδα αν συμφωνείτε, ή δώστε τη στον εξεταζόμενο για να μετρήσει αυτή."
other_ink:
  en: "Page {page} of the answer sheet of {id} came more than once, with different writing ({files}). Give the right one to the student, and give each other one to its writer or ignore it."
  el: "Η σελίδα {page} του φύλλου απαντήσεων του εξεταζομένου {id} ήρθε περισσότερες από μία φορές, με διαφορετικό περιεχόμενο ({files}). Δώστε τη σωστή στον εξεταζόμενο, και κάθε άλλη δώστε τη σε όποιον την έγραψε ή παραβλέψτε τη."
other_ink_left:
  en: "You gave {winner} to {id}, and this page has the same code and other writing. Give it to its writer, or ignore it."
  el: "Δώσατε τη σελίδα {winner} στον εξεταζόμενο {id}, και αυτή εδώ έχει τον ίδιο κωδικό με διαφορετικό περιεχόμενο. Δώστε τη σε όποιον την έγραψε ή παραβλέψτε τη."
withdrawn:
  en: "This is the answer sheet of {id}, whose paper was withdrawn. Give it to the student who wrote on it, or ignore it."
  el: "Είναι το φύλλο απαντήσεων του εξεταζομένου {id}, του οποίου το φύλλο έχει αποσυρθεί. Δώστε το στον εξεταζόμενο που το συμπλήρωσε ή παραβλέψτε το."
other_sender:
  en: "This is the answer sheet of {id}, but {ids} handed it in. Give it to the student who wrote on it."
  el: "Είναι το φύλλο απαντήσεων του εξεταζομένου {id}, αλλά το υπέβαλε ο εξεταζόμενος {ids}. Δώστε το σε όποιον το συμπλήρωσε."
other_exam:
  en: "This is a page of another exam, whose code is {code}. Grade it there, and ignore it here."
  el: "Είναι σελίδα άλλης εξέτασης, με κωδικό {code}. Βαθμολογήστε τη εκεί και παραβλέψτε τη εδώ."
unknown_paper:
  en: "This page is of a paper that the exam folder does not hold. It may have been printed from a copy of the folder: grade it there, and ignore it here."
  el: "Η σελίδα ανήκει σε φύλλο που δεν υπάρχει στον φάκελο της εξέτασης. Ίσως τυπώθηκε από αντίγραφο του φακέλου: βαθμολογήστε τη εκεί και παραβλέψτε τη εδώ."
older_layout:
  en: "This is page {page} of the answer sheet of {id} in an older layout, which printed-layouts no longer holds, so it cannot be read. Give it to the student and type its answers in, or ignore it."
  el: "Είναι η σελίδα {page} του φύλλου απαντήσεων του {id} σε παλαιότερη διάταξη, που δεν υπάρχει πια στον φάκελο printed-layouts, και έτσι δεν μπορεί να διαβαστεί. Δώστε τη στον εξεταζόμενο και πληκτρολογήστε τις απαντήσεις της, ή παραβλέψτε τη."
  page_en: This is page {page} of the answer sheet of {id} in an older layout, which the exam no longer holds, so it cannot be read. Give it to the student and type its answers in, or ignore it.
  page_el: Είναι η σελίδα {page} του φύλλου απαντήσεων του {id} σε παλαιότερη διάταξη, που δεν υπάρχει πια στην εξέταση, και έτσι δεν μπορεί να διαβαστεί. Δώστε τη στον εξεταζόμενο και πληκτρολογήστε τις απαντήσεις της, ή παραβλέψτε τη.
failed:
  en: "This page could not be read ({cause}). Scan it again."
  el: "Η σελίδα δεν ήταν δυνατό να διαβαστεί ({cause}). Σαρώστε τη ξανά."
all_blank: {en: "Its pages are blank.", el: "Οι σελίδες του είναι κενές."}
which_sheet:
  en: "Say which numbered sheet this is too, as in `{id}, variant 3, page 1`."
  el: "Δηλώστε και ποιο αριθμημένο φύλλο είναι, όπως στο `{id}, variant 3, page 1`."
  page_en: Say which numbered sheet this is too.
  page_el: Δηλώστε και ποιο αριθμημένο φύλλο είναι.
which_page:
  en: "Say which page of the answer sheet this is, from 1 to {pages}, by adding `, page 1` to the student."
  el: "Δηλώστε ποια σελίδα του φύλλου απαντήσεων είναι, από 1 έως {pages}, προσθέτοντας `, page 1` μετά τον εξεταζόμενο."
  page_en: Say which page of the answer sheet this is, from 1 to {pages}.
  page_el: Δηλώστε ποια σελίδα του φύλλου απαντήσεων είναι, από 1 έως {pages}.
not_as_assigned:
  en: "It cannot be read as page {page} of the answer sheet of {id} either. Scan it again, or add `, working` to the student and type its answers in."
  el: "Δεν μπορεί να διαβαστεί ούτε ως σελίδα {page} του φύλλου απαντήσεων του {id}. Σαρώστε τη ξανά, ή προσθέστε `, working` μετά τον εξεταζόμενο και πληκτρολογήστε τις απαντήσεις της."
  page_en: It cannot be read as page {page} of the answer sheet of {id} either. Scan it again, or give it to the student as working and type its answers in.
  page_el: Δεν μπορεί να διαβαστεί ούτε ως σελίδα {page} του φύλλου απαντήσεων του {id}. Σαρώστε τη ξανά, ή δώστε τη στον εξεταζόμενο ως σελίδα υπολογισμών και πληκτρολογήστε τις απαντήσεις της.
scan_lost:
  en: "The ledger no longer holds this scan, so the page cannot be read again. Grade the scan once more."
  el: "Η σάρωση δεν υπάρχει πια στον φάκελο ledger, και έτσι η σελίδα δεν μπορεί να ξαναδιαβαστεί. Βαθμολογήστε τη σάρωση άλλη μία φορά."
  page_en: The exam no longer holds this scan, so the page cannot be read again. Grade the scan once more.
  page_el: Η σάρωση δεν υπάρχει πια στην εξέταση, και έτσι η σελίδα δεν μπορεί να ξαναδιαβαστεί. Βαθμολογήστε τη σάρωση άλλη μία φορά.
several_first:
  en: "Several students wrote on copies of sheet {variant}, and this page {page} does not show whose it is. Give it to its student."
  el: "Πολλοί εξεταζόμενοι έγραψαν σε αντίγραφα του φύλλου {variant}, και αυτή η σελίδα {page} δεν δείχνει ποιανού είναι. Δώστε τη στον εξεταζόμενό της."
no_first:
  en: "This is page {page} of sheet {variant}, whose first page, with the student’s id, is missing. Scan that one, or give this page to its student."
  el: "Είναι η σελίδα {page} του φύλλου {variant}, και λείπει η πρώτη του σελίδα, με τον αριθμό μητρώου. Σαρώστε την, ή δώστε αυτή τη σελίδα στον εξεταζόμενό της."
two_sheets:
  en: "The id {id} is on more than one sheet ({variants}). Give each sheet to its student, or ignore it."
  el: "Ο αριθμός μητρώου {id} βρίσκεται σε περισσότερα από ένα φύλλα ({variants}). Δώστε κάθε φύλλο στον εξεταζόμενό του ή παραβλέψτε το."
doubtful_id:
  en: "Sheet {variant}: {cause}. Give the page to its student."
  el: "Φύλλο {variant}: {cause}. Δώστε τη σελίδα στον εξεταζόμενό της."
no_id: {en: "no id could be read on it", el: "δεν διαβάστηκε αριθμός μητρώου"}
id_unsure:
  en: "the id seems to be {text}, but that is not certain"
  el: "ο αριθμός μητρώου φαίνεται να είναι {text}, αλλά αυτό δεν είναι βέβαιο"
id_not_listed:
  en: "the id seems to be {text}, which is not on the roster"
  el: "ο αριθμός μητρώου φαίνεται να είναι {text}, που δεν υπάρχει στον κατάλογο"
id_may_be:
  en: "the id seems to be {text}, and on the roster it may be {ids}"
  el: "ο αριθμός μητρώου φαίνεται να είναι {text}, και στον κατάλογο μπορεί να είναι {ids}"
no_pages:
  en: "On the roster, but with no page and no file so far ({count}): {students}"
  el: "Στον κατάλογο, αλλά χωρίς σελίδα ή αρχείο ως τώρα ({count}): {students}"
blank_sheets:
  en: "Answer sheets with no answer on them ({count}): {students}. They count as handed in. If the student was absent, ignore these pages in overrides.yaml."
  el: "Φύλλα απαντήσεων χωρίς καμία απάντηση ({count}): {students}. Θεωρείται ότι παραδόθηκαν. Αν ο εξεταζόμενος απουσίαζε, παραβλέψτε αυτές τις σελίδες στο overrides.yaml."
  page_en: "Answer sheets with no answer on them ({count}): {students}. They count as handed in. If the student was absent, ignore these pages under 'Scanned pages'."
  page_el: "Φύλλα απαντήσεων χωρίς καμία απάντηση ({count}): {students}. Θεωρείται ότι παραδόθηκαν. Αν ο εξεταζόμενος απουσίαζε, παραβλέψτε αυτές τις σελίδες στις «Σαρωμένες σελίδες»."
whose_working:
  en: "This page has no code, and no answer sheet comes before it in its file. Give it to a student as working, add `, page 1` if it is an answer sheet, or ignore it."
  el: "Η σελίδα δεν έχει κωδικό, και στο αρχείο της δεν προηγείται φύλλο απαντήσεων. Δώστε τη σε εξεταζόμενο ως σελίδα υπολογισμών, προσθέστε `, page 1` αν είναι φύλλο απαντήσεων, ή παραβλέψτε τη."
  page_en: This page has no code, and no answer sheet comes before it in its file. Give it to a student as working or as a page of the answer sheet, or ignore it.
  page_el: Η σελίδα δεν έχει κωδικό, και στο αρχείο της δεν προηγείται φύλλο απαντήσεων. Δώστε τη σε εξεταζόμενο ως σελίδα υπολογισμών ή ως σελίδα του φύλλου απαντήσεων, ή παραβλέψτε τη.
working_taken:
  en: "{file} has no code, and is taken as this student’s working."
  el: "Η σελίδα {file} δεν έχει κωδικό και θεωρείται σελίδα υπολογισμών αυτού του εξεταζομένου."
working_guessed:
  en: "Pages with no code ({count}) are kept as working, each with the answer sheet before it in its file, or with the student who sent the file. To move one, give it to its student in overrides.yaml."
  el: "Οι σελίδες χωρίς κωδικό ({count}) κρατούνται ως σελίδες υπολογισμών, η καθεμία με το φύλλο απαντήσεων που προηγείται στο αρχείο της ή με τον εξεταζόμενο που έστειλε το αρχείο. Για να μετακινήσετε κάποια, δώστε τη στον εξεταζόμενό της στο overrides.yaml."
  page_en: Pages with no code ({count}) are kept as working, each with the answer sheet before it in its file, or with the student who sent the file. To move one, give it to its student under 'Scanned pages'.
  page_el: Οι σελίδες χωρίς κωδικό ({count}) κρατούνται ως σελίδες υπολογισμών, η καθεμία με το φύλλο απαντήσεων που προηγείται στο αρχείο της ή με τον εξεταζόμενο που έστειλε το αρχείο. Για να μετακινήσετε κάποια, δώστε τη στον εξεταζόμενό της στις «Σαρωμένες σελίδες».
roster_needs_numbered:
  en: "--roster is for numbered sheets. This exam has its own roster, which `grader students` changes."
  el: "Το --roster αφορά αριθμημένα φύλλα. Αυτή η εξέταση έχει δικό της κατάλογο, που αλλάζει με το `grader students`."
  page_en: A roster is given here only for numbered sheets. This exam has its own, which the page 'Students' changes.
  page_el: Κατάλογος δίνεται εδώ μόνο για αριθμημένα φύλλα. Αυτή η εξέταση έχει δικό της, που αλλάζει στη σελίδα «Εξεταζόμενοι».
