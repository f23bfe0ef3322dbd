# On the answer sheet
title: {en: "Answer sheet", el: "Φύλλο απαντήσεων"}
page: {en: "page {number} of {count}", el: "σελίδα {number} από {count}"}
guide:
  en: "Write in blue or black pen, one character in each cell; the point and the sign take a cell each. Leave out the unit. Mark a choice with ×. To correct a number or a choice, cross it out and write the whole new answer in the box at its right."
  el: "Γράψτε με μπλε ή μαύρο στυλό, έναν χαρακτήρα σε κάθε κελί, χωρίς μονάδα. Το κόμμα και το πρόσημο έχουν δικό τους κελί. Σημειώστε τις επιλογές με ×. Για να διορθώσετε αριθμό ή επιλογή, διαγράψτε το λάθος και γράψτε όλη τη νέα απάντηση στο πλαίσιο δεξιά."
example: {en: "−12.5", el: "−12,5"}
correction: {en: "Correction", el: "Διόρθωση"}
working: {en: "Working", el: "Πορεία λύσης"}
working_guide:
  en: "Begin each part with its problem's number. A person marks this page. Keep the codes in the corners clean."
  el: "Ξεκινήστε κάθε μέρος με τον αριθμό του θέματος. Τη σελίδα αυτή τη βαθμολογεί ο εξεταστής. Μη γράφετε πάνω στους κωδικούς των γωνιών."

# On the problem sheets
notice: {en: "Write your answers on the answer sheet.", el: "Γράψτε τις απαντήσεις σας στο φύλλο απαντήσεων."}
write: {en: "On the answer sheet:", el: "Στο φύλλο απαντήσεων:"}

# For the instructor
next:
  en: |-
    To print:   {print}, at actual size. It holds the answer sheets too
    Afterwards: scan the answer sheets, and run 'grader grade {folder} SCAN.pdf'
    Keep secret: key.json, marking-key.pdf and the solutions folder
  el: |-
    Για εκτύπωση: {print}, σε πραγματικό μέγεθος. Περιέχει και τα φύλλα απαντήσεων
    Μετά την εξέταση: σαρώστε τα φύλλα απαντήσεων και εκτελέστε «grader grade {folder} SCAN.pdf»
    Κρατήστε κρυφά: τα key.json και marking-key.pdf και τον φάκελο solutions
not_for_handout:
  en: "This is a paper exam: its sheets have no boxes to type into, and the answer sheets are not packed. For fillable sheets, remove 'answer_sheet: yes' from the exam file and generate again."
  el: "Η εξέταση γίνεται σε χαρτί: τα φύλλα της δεν έχουν πλαίσια για πληκτρολόγηση και τα φύλλα απαντήσεων δεν πακετάρονται. Για συμπληρώσιμα φύλλα, αφαιρέστε το «answer_sheet: yes» από το αρχείο της εξέτασης και εκτελέστε ξανά το generate."
  page_en: "This is a paper exam: its sheets have no boxes to type into, and the answer sheets are not packed. For fillable sheets, untick the answer sheet on the exam's page and generate again."
  page_el: "Είναι εξέταση σε χαρτί: τα φύλλα της δεν έχουν πεδία για πληκτρολόγηση, και τα φύλλα απαντήσεων δεν μπαίνουν στο πακέτο. Για φύλλα που συμπληρώνονται ηλεκτρονικά, αποεπιλέξτε το φύλλο απαντήσεων στη σελίδα της εξέτασης και δημιουργήστε τα ξανά."
too_long:
  en: "In {problem}, a key needs more than the {count} cells of the answer sheet. The problem's numbers have plain boxes on such sheets, and you will have to read them yourself. To avoid this, ask for the answer in a more suitable unit."
  el: "Στο {problem}, μια σωστή απάντηση δεν χωρά στα {count} κελιά του φύλλου απαντήσεων. Σε τέτοια φύλλα οι αριθμοί του θέματος έχουν απλά πλαίσια, που θα πρέπει να τα διαβάσετε εσείς. Για να το αποφύγετε, ζητήστε την απάντηση σε καταλληλότερη μονάδα."
