# On the page
problem: {en: "Problem {number}. {title}", el: "Θέμα {number}. {title}"}
one_point: {en: "1 point", el: "1 μονάδα"}
points: {en: "{points} points", el: "{points} μονάδες"}
answer_points: {en: "{points} pt", el: "{points} μ."}
tick_several:
  en: "Tick all the right answers. A wrong tick cancels a right one."
  el: "Σημειώστε όλες τις σωστές απαντήσεις. Κάθε λάθος επιλογή ακυρώνει μία σωστή."
tick_pairs: {en: "Tick one letter for each number.", el: "Σημειώστε ένα γράμμα για κάθε αριθμό."}
name: {en: "Name", el: "Ονοματεπώνυμο"}
student_id: {en: "Student ID", el: "Αριθμός μητρώου"}
variant: {en: "Variant", el: "Ομάδα"}
numbered: {en: "Variant {variant}", el: "Ομάδα {variant}"}
duration: {en: "Duration", el: "Διάρκεια"}
total: {en: "Points", el: "Μονάδες"}
grade: {en: "Grade", el: "Βαθμός"}
page: {en: "page", el: "σελίδα"}
of: {en: "of", el: "από"}
room: {en: "Working for problem {number}", el: "Υπολογισμοί για το θέμα {number}"}
write_here: {en: "{label}: write your answer here", el: "{label}: γράψτε εδώ την απάντησή σας"}
sketch_here: {en: "{label}: draw your sketch here", el: "{label}: σχεδιάστε εδώ το σκαρίφημά σας"}
write_apart:
  en: "Write your answer on the answer sheet's page “Working”, under the number {number}."
  el: "Γράψτε την απάντησή σας στη σελίδα «Πορεία λύσης» του φύλλου απαντήσεων, με τον αριθμό {number}."
sketch_apart:
  en: "Draw your sketch on the answer sheet's page “Working”, under the number {number}."
  el: "Σχεδιάστε το σκαρίφημά σας στη σελίδα «Πορεία λύσης» του φύλλου απαντήσεων, με τον αριθμό {number}."
tables: {en: "Tables", el: "Πίνακες"}
tables_apart:
  en: "The tables that you need are handed out separately ({file})."
  el: "Οι πίνακες που θα χρειαστείτε δίνονται χωριστά ({file})."
continued: {en: " (continued)", el: " (συνέχεια)"}
formulas: {en: "Formula sheet", el: "Τυπολόγιο"}
solution: {en: "Worked solution", el: "Αναλυτική λύση"}
solutions: {en: "Worked solutions", el: "Αναλυτικές λύσεις"}
marking_key: {en: "Marking key", el: "Πίνακας σωστών απαντήσεων"}
key_guide:
  en: "Each problem has its givens, the intermediate values, which earn no points, and the answers, each after its label. An answer is followed by its accepted range, limits included, and its [points]. A key with no range is exact."
  el: "Σε κάθε θέμα δίνονται τα δεδομένα, οι ενδιάμεσες τιμές, που δεν βαθμολογούνται, και οι απαντήσεις με τις ετικέτες τους. Κάθε απάντηση ακολουθείται από το εύρος των δεκτών τιμών, μαζί με τα άκρα του, και από τις [μονάδες] της. Όπου δεν δίνεται εύρος, ζητείται η ακριβής τιμή."
key_between: {en: "Intermediate:", el: "Ενδιάμεσα:"}
range: {en: "{low} to {high}", el: "{low} έως {high}"}
accepted_range: {en: "Accepted: {range}", el: "Δεκτές τιμές: {range}"}
practice: {en: "Practice problems", el: "Θέματα για εξάσκηση"}
catalogue: {en: "Catalogue of problems", el: "Κατάλογος θεμάτων"}
grid_guide:
  en: "Read a label's x along the top edge and its y along the left edge. Both are percentages, and give the label's centre."
  el: "Διαβάστε το x μιας ετικέτας στην επάνω άκρη και το y στην αριστερή. Είναι ποσοστά και δίνουν το κέντρο της ετικέτας."
catalogue_guide:
  en: "One variant of each problem. To set a problem, write its id in the exam file."
  el: "Μία παραλλαγή από κάθε θέμα. Για να βάλετε ένα θέμα, γράψτε το αναγνωριστικό του στο αρχείο της εξέτασης."
id: {en: "Id", el: "Αναγνωριστικό"}
title: {en: "Title", el: "Τίτλος"}
answer_count: {en: "Answers", el: "Απαντήσεις"}

# Feedback
feedback: {en: "Feedback", el: "Ανατροφοδότηση"}
points_lost: {en: "Where you lost points", el: "Πού χάσατε μονάδες"}
points_earned: {en: "Your answers with full points", el: "Οι απαντήσεις σας που πήραν όλες τις μονάδες"}
in_brackets: {en: "[points]", el: "[μονάδες]"}
nothing_lost: {en: "Every answer earned full points.", el: "Όλες οι απαντήσεις σας πήραν όλες τις μονάδες."}
prompt_verb: {en: "Find", el: "Να βρείτε"}
typed: {en: "You wrote", el: "Γράψατε"}
read_as: {en: "Read as", el: "Διαβάστηκε ως"}
key: {en: "Key", el: "Σωστή απάντηση"}
accepted: {en: "Accepted", el: "Δεκτές τιμές"}
reason: {en: "Reason", el: "Αιτιολογία"}
comment: {en: "Comment", el: "Σχόλιο"}

# The blank form and the workbook
form_guide:
  en: |-
    Type each answer after its label, for example  1a: 12.5
    A bare number is in the unit in brackets. You may add another unit.
    Lines that start with # are ignored. Leave the labels and the exam line as they are.
  el: |-
    Γράψτε κάθε απάντηση μετά την ετικέτα της, για παράδειγμα  1a: 12,5
    Ένας σκέτος αριθμός νοείται στη μονάδα μέσα στις αγκύλες. Μπορείτε να γράψετε και άλλη μονάδα.
    Οι γραμμές που αρχίζουν με # αγνοούνται. Μην αλλάξετε τις ετικέτες και τη γραμμή exam.
digits:
  en: "Keep at least three significant digits in your working and your answers, unless a problem says otherwise."
  el: "Κρατήστε τουλάχιστον τρία σημαντικά ψηφία σε πράξεις και απαντήσεις, εκτός αν ορίζεται αλλιώς."
figures:
  en: "Give each computed answer to exactly {count} significant digits, and keep at least {count} in your working. Write counts, standard sizes and other exact results in full."
  el: "Δώστε κάθε αποτέλεσμα υπολογισμού με ακριβώς {count} σημαντικά ψηφία και κρατήστε τουλάχιστον {count} στις πράξεις. Πλήθη, τυποποιημένα μεγέθη και άλλα ακριβή αποτελέσματα γράφονται με όλα τα ψηφία τους."
form_explain:
  en: "Write your answer after the label, in as many lines as you need."
  el: "Γράψτε την απάντησή σας μετά την ετικέτα, σε όσες γραμμές χρειάζεστε."
form_sketch:
  en: "Hand in your sketch as a photo or a PDF. You may add notes after the label."
  el: "Παραδώστε το σκαρίφημά σας ως φωτογραφία ή PDF. Μπορείτε να προσθέσετε σημειώσεις μετά την ετικέτα."
form_student:
  en: "Type your student ID after student:"
  el: "Γράψτε τον αριθμό μητρώου σας μετά το student:"
workbook_sheet: {en: "Answers", el: "Απαντήσεις"}

# Warnings and errors
missing_glyphs:
  en: "The fonts have no letter for {characters}, in '{text}'. A box is printed in its place; spell the text another way."
  el: "Οι γραμματοσειρές δεν έχουν χαρακτήρα για {characters}, στο «{text}». Στη θέση του τυπώνεται ένα πλαίσιο· γράψτε το κείμενο αλλιώς."
bad_template:
  en: "This template cannot be filled in: {cause}. Correct it, or remove it to use the standard one."
  el: "Το πρότυπο δεν μπορεί να συμπληρωθεί: {cause}. Διορθώστε το ή αφαιρέστε το, για να χρησιμοποιηθεί το προεπιλεγμένο."
typst_failed:
  en: "'{document}' could not be typeset. Check your templates and images. Typst reports:\n{log}"
  el: "Το «{document}» δεν στοιχειοθετήθηκε. Ελέγξτε τα πρότυπα και τις εικόνες σας. Το Typst αναφέρει:\n{log}"
tex_failed:
  en: "{program} could not compile the papers. Check your templates and your TeX installation, or use --engine builtin. Its log says:\n{log}"
  el: "Το {program} δεν μπόρεσε να μεταγλωττίσει τα φύλλα. Ελέγξτε τα πρότυπά σας και την εγκατάσταση του TeX ή χρησιμοποιήστε --engine builtin. Το αρχείο καταγραφής λέει:\n{log}"
tex_too_slow:
  en: "{program} had not finished after {seconds} s. Look for an endless loop in your templates, or use --engine builtin."
  el: "Το {program} δεν τελείωσε σε {seconds} s. Ελέγξτε τα πρότυπά σας για ατέρμονο βρόχο ή χρησιμοποιήστε --engine builtin."
no_tex:
  en: |-
    --engine latex needs {programs}, which was not found. Use --engine builtin, which needs no TeX, or install:
      Debian, Ubuntu: sudo apt install texlive-latex-recommended texlive-lang-greek texlive-fonts-recommended lmodern cm-super
      Windows: MiKTeX or TeX Live
      macOS: MacTeX
  el: |-
    Το --engine latex χρειάζεται το {programs}, που δεν βρέθηκε. Χρησιμοποιήστε --engine builtin, που δεν χρειάζεται TeX, ή εγκαταστήστε:
      Debian, Ubuntu: sudo apt install texlive-latex-recommended texlive-lang-greek texlive-fonts-recommended lmodern cm-super
      Windows: MiKTeX ή TeX Live
      macOS: MacTeX
unknown_tex:
  en: "GRADER_TEX names '{program}'. {remedy}"
  el: "Η μεταβλητή GRADER_TEX ορίζει το «{program}». {remedy}"
no_tex_document:
  en: "The LaTeX template must keep \\begin{{document}} and \\end{{document}}."
  el: "Το πρότυπο LaTeX πρέπει να διατηρεί τα \\begin{{document}} και \\end{{document}}."
damaged_sheet:
  en: "This sheet cannot be added to print.pdf. Delete it and generate again."
  el: "Το φύλλο αυτό δεν μπορεί να προστεθεί στο print.pdf. Διαγράψτε το και εκτελέστε ξανά το generate."
logo: {en: "Logo", el: "Λογότυπο"}
tex_untagged:
  en: "LaTeX cannot make the tagged PDFs that 'accessible: yes' asks for, so the builtin engine set the sheets and the solutions."
  el: "Το LaTeX δεν παράγει τα PDF με ετικέτες που ζητά το «accessible: yes», γι’ αυτό τα φύλλα και οι λύσεις στοιχειοθετήθηκαν με την ενσωματωμένη μηχανή."
  page_en: LaTeX cannot make the tagged PDFs that an accessible exam needs, so the builtin engine set the sheets and the solutions.
  page_el: Το LaTeX δεν φτιάχνει τα PDF με ετικέτες που χρειάζεται μια προσβάσιμη εξέταση, οπότε τα φύλλα και οι λύσεις στοιχειοθετήθηκαν με την ενσωματωμένη μηχανή.
not_accessible:
  en: "The PDFs are tagged, but not all meet the PDF/UA-1 standard for accessibility. If you have templates of your own, check them. Typst says: {cause}"
  el: "Τα PDF έχουν ετικέτες, αλλά δεν πληρούν όλα το πρότυπο προσβασιμότητας PDF/UA-1. Αν έχετε δικά σας πρότυπα σελίδας, ελέγξτε τα. Το Typst αναφέρει: {cause}"
volumes:
  en: "The class is too large for one print file. print.pdf holds the first {count} sheets; also print {files}."
  el: "Οι εξεταζόμενοι είναι πάρα πολλοί για ένα αρχείο εκτύπωσης. Το print.pdf έχει τα πρώτα {count} φύλλα· τυπώστε και τα {files}."
workbook_kept:
  en: "{file} has been typed in, so it is left as it is. Rename it and generate again to get a blank one for the whole class."
  el: "Το {file} έχει συμπληρωθεί, γι’ αυτό μένει ως έχει. Για ένα κενό με όλη την τάξη, μετονομάστε το και εκτελέστε ξανά το generate."
endless_template:
  en: "These templates need more than {seconds} s or too much memory for one document. Look for an endless loop in them."
  el: "Αυτά τα πρότυπα χρειάζονται πάνω από {seconds} s ή υπερβολική μνήμη για ένα έγγραφο. Ελέγξτε τα για ατέρμονο βρόχο."
linked_template:
  en: "This template is a link to a file outside its folder. Put a copy of that file in its place."
  el: "Το πρότυπο είναι σύνδεσμος προς αρχείο έξω από τον φάκελό του. Βάλτε στη θέση του ένα αντίγραφο του αρχείου."
long_word:
  en: "'{word}' has no space to break at, and may run off the page. Look at the sheet, or shorten it."
  el: "Το «{word}» δεν έχει κενό για αλλαγή γραμμής και ίσως βγει έξω από τη σελίδα. Δείτε το φύλλο ή συντομεύστε το."
