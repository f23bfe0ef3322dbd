examples: {en: "Examples:", el: "Παραδείγματα:"}
grader:
  en: |
    Set and grade machine-elements exams, with different numbers for each student.

    Set GRADER_LANGUAGE=el for Greek.
    $ grader demo
    $ grader new exam exam.yaml
    $ grader generate exam.yaml --roster class.csv --out exam
    $ grader grade exam download.zip
  el: |
    Θέματα και βαθμολόγηση στα Στοιχεία Μηχανών, με άλλους αριθμούς για κάθε εξεταζόμενο.

    Για αγγλικά ορίστε GRADER_LANGUAGE=en.
    $ grader demo
    $ grader new exam exam.yaml
    $ grader generate exam.yaml --roster class.csv --out exam
    $ grader grade exam download.zip
list:
  en: |
    List the problems of the bank.

    WORD keeps those whose id, title or text holds it, in either language.
    $ grader list --topic bearings --level 2
    $ grader list buckling
  el: |
    Κατάλογος των θεμάτων της τράπεζας.

    Με το WORD μένουν όσα περιέχουν τη λέξη στο όνομα, στον τίτλο ή στην εκφώνηση.
    $ grader list --topic bearings --level 2
    $ grader list λυγισμός
show:
  en: |
    Show one variant of a problem.

    PROBLEM is an id from 'grader list', or a problem file.
    $ grader show keys/check --seed 7 --language el
    $ grader show keys/check --solution --pdf key.pdf
  el: |
    Εμφάνιση μιας παραλλαγής ενός θέματος.

    Το PROBLEM είναι όνομα από το «grader list» ή αρχείο άσκησης.
    $ grader show keys/check --seed 7 --language el
    $ grader show keys/check --solution --pdf key.pdf
solve:
  en: |
    Work a problem, with drawn or with your own values.
    $ grader solve keys/check --seed 7
    $ grader solve keys/check --set "torque=300 N*m" --set diameter=40
  el: |
    Επίλυση άσκησης, με τυχαίες ή με δικές σας τιμές.
    $ grader solve keys/check --seed 7
    $ grader solve keys/check --set "torque=300 N*m" --set diameter=40
fit:
  en: |
    Look up an ISO 286 fit or tolerance class.
    $ grader fit "45 H6/k5" "29 n6"
  el: |
    Αποκλίσεις συναρμογής ή κλάσης ανοχής κατά ISO 286.
    $ grader fit "45 H6/k5" "29 n6"
check:
  en: |
    Prove problems over many variants.

    Name ids, topics, problem files, folders or exam files; with none, the whole bank is checked. Exits with 1 if a fault is found.
    $ grader check my-problems
    $ grader check keys/check --variants 500 --why
  el: |
    Έλεγχος ασκήσεων σε πολλές παραλλαγές.

    Δώστε ονόματα, ενότητες, αρχεία ασκήσεων, φακέλους ή αρχεία εξετάσεων· χωρίς όρισμα ελέγχεται όλη η τράπεζα. Αν βρεθεί σφάλμα, ο κωδικός εξόδου είναι 1.
    $ grader check my-problems
    $ grader check keys/check --variants 500 --why
option_seed: {en: "Any text; each gives another variant.", el: "Οποιοδήποτε κείμενο· το καθένα δίνει άλλη παραλλαγή."}
option_set:
  en: "Set a given or a step, in any fitting unit."
  el: "Ορίζει δεδομένο ή βήμα, σε οποιαδήποτε συμβατή μονάδα."
option_language: {en: "English or Greek.", el: "Αγγλικά ή ελληνικά."}
option_json: {en: "Print JSON alone.", el: "Τυπώνει μόνο JSON."}
option_solution: {en: "Add the worked solution.", el: "Προσθέτει την αναλυτική λύση."}
option_pdf: {en: "Write a PDF, by default output/preview.pdf.", el: "Γράφει PDF, εξ ορισμού το output/preview.pdf."}
option_topic: {en: "Only this topic, such as gears.", el: "Μόνο αυτή την ενότητα, π.χ. gears."}
option_level: {en: "Only this level; 1 is the easiest.", el: "Μόνο αυτό το επίπεδο· το 1 είναι το ευκολότερο."}
option_kind: {en: "Only calculations or only theory.", el: "Μόνο υπολογισμούς ή μόνο θεωρία."}
option_folder: {en: "Also the problems in this folder.", el: "Και τις ασκήσεις αυτού του φακέλου."}
option_checked_variants: {en: "Variants to try of each.", el: "Πόσες παραλλαγές δοκιμάζονται από την καθεμία."}
option_count:
  en: "Draw on until each has shown its number of distinct variants."
  el: "Συνεχίζει τις κληρώσεις ώσπου η καθεμία να δώσει το πλήθος διαφορετικών παραλλαγών που δηλώνει."
option_why: {en: "List the reasons for redrawing.", el: "Δείχνει τους λόγους των επανακληρώσεων."}
