error: {en: "Error:", el: "Σφάλμα:"}
warning: {en: "Warning:", el: "Προσοχή:"}
wrote: {en: "Wrote {path}", el: "Γράφτηκε το {path}"}
solution: {en: "Solution", el: "Λύση"}
open_question: {en: "open", el: "ανάπτυξης"}
theory: {en: "theory", el: "θεωρία"}
calculation: {en: "calculation", el: "υπολογισμός"}
listed: {en: "Problems: {count}. The dots show the level.", el: "Θέματα: {count}. Οι κουκκίδες δείχνουν το επίπεδο."}
no_problem_files:
  en: "This folder holds no problem files (.yaml)."
  el: "Ο φάκελος δεν περιέχει αρχεία θεμάτων (.yaml)."
no_match: {en: "No problem passes these filters. Leave one out.", el: "Κανένα θέμα δεν ταιριάζει με αυτά τα κριτήρια. Αφαιρέστε κάποιο."}
exists:
  en: "This file exists, and was left as it is. Choose another name."
  el: "Το αρχείο υπάρχει ήδη και έμεινε όπως ήταν. Επιλέξτε άλλο όνομα."
after_new_exam:
  en: "Edit it, then: grader generate \"{path}\" --roster class.csv --out exam"
  el: "Επεξεργαστείτε το και έπειτα: grader generate \"{path}\" --roster class.csv --out exam"
after_new_course:
  en: "Edit it, then: grader course \"{path}\""
  el: "Επεξεργαστείτε το και έπειτα: grader course \"{path}\""
after_new_problem:
  en: "Edit it, then: grader check \"{path}\""
  el: "Επεξεργαστείτε το και έπειτα: grader check \"{path}\""
sample_student: {en: "Sample Student {number}", el: "Εικονικός Εξεταζόμενος {number}"}
sample_doubt: {en: "45 or 46", el: "45 ή 46"}
demo_in_exam:
  en: "This folder holds an exam of yours. Give the demo another folder with --out."
  el: "Ο φάκελος περιέχει δική σας εξέταση. Δώστε στην επίδειξη άλλον φάκελο με το --out."
demo_done:
  en: "Generated an exam for {count} sample students, and simulated their answers in {submissions}."
  el: "Δημιουργήθηκε εξέταση για {count} εικονικούς εξεταζομένους· οι προσομοιωμένες απαντήσεις τους είναι στο {submissions}."
demo_open:
  en: |-
    Open these:
      a sheet          {sheet}
      its solution     {solution}
      its feedback     {feedback}
      the grade table  {grades}
  el: |-
    Ανοίξτε:
      ένα φύλλο θεμάτων       {sheet}
      τη λύση του             {solution}
      την ανατροφοδότησή του  {feedback}
      τη βαθμολογία           {grades}
demo_scan:
  en: |-
    The same exam on paper: a sample answer sheet was filled in by a simulated pen, and graded from its scan.
    Boxes read: {count}, of which doubtful: {doubtful}.
      the scan         {scan}
      how it was read  {feedback}
      to confirm, run  grader serve --folder "{folder}"
  el: |-
    Η ίδια εξέταση σε χαρτί: ένα δείγμα φύλλου απαντήσεων συμπληρώθηκε με προσομοιωμένη γραφή και βαθμολογήθηκε από τη σάρωσή του.
    Πλαίσια που διαβάστηκαν: {count}, από τα οποία αμφίβολα: {doubtful}.
      η σάρωση         {scan}
      πώς διαβάστηκε   {feedback}
      για επιβεβαίωση  grader serve --folder "{folder}"
interrupted:
  en: "Stopped. Nothing was lost. Run the same command again to finish."
  el: "Η εκτέλεση διακόπηκε. Δεν χάθηκε τίποτα. Εκτελέστε ξανά την ίδια εντολή για να ολοκληρωθεί."
system:
  en: "The system refused ({cause}). Check the path, your permissions and the free space, then try again."
  el: "Το σύστημα αρνήθηκε την ενέργεια ({cause}). Ελέγξτε τη διαδρομή, τα δικαιώματα και τον ελεύθερο χώρο και δοκιμάστε ξανά."
no_command: {en: "There is no command '{name}'. {remedy}", el: "Δεν υπάρχει εντολή «{name}». {remedy}"}
no_option: {en: "This command has no option {name}. {remedy}", el: "Η εντολή δεν έχει επιλογή {name}. {remedy}"}
missing: {en: "{name} is missing.", el: "Λείπει το {name}."}
needs_choice: {en: "{name} must be one of: {choices}.", el: "Το {name} πρέπει να είναι ένα από τα: {choices}."}
needs_range:
  en: "{name} must be a whole number from {least} to {most}."
  el: "Το {name} πρέπει να είναι ακέραιος από {least} έως {most}."
needs_folder: {en: "{name} must name a folder that exists.", el: "Το {name} πρέπει να δηλώνει φάκελο που υπάρχει."}
needs_value: {en: "{name} needs a value after it.", el: "Μετά το {name} χρειάζεται τιμή."}
takes_no_value: {en: "{name} takes no value.", el: "Το {name} δεν δέχεται τιμή."}
extra:
  en: "'{words}' is left over. Put quotes round a name or a value that holds spaces."
  el: "Περισσεύει το «{words}». Βάλτε σε εισαγωγικά όποιο όνομα ή τιμή περιέχει κενά."
usage: {en: "{cause} For examples, run: {command} --help", el: "{cause} Για παραδείγματα εκτελέστε: {command} --help"}
