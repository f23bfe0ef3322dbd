kept: {en: "What you typed earlier is back in the form. It is not saved yet.", el: "Ό,τι είχατε γράψει επανήλθε στη φόρμα. Δεν έχει αποθηκευτεί ακόμη."}
discard: {en: "Discard it", el: "Απόρριψη"}

# The heading and the layout. A control's label has its name, and an option has the control's name and its own.
heading: {en: "Heading", el: "Επικεφαλίδα"}
title: {en: "Title", el: "Τίτλος"}
course: {en: "Course", el: "Μάθημα"}
institution: {en: "Institution", el: "Ίδρυμα ή σχολείο"}
date: {en: "Date", el: "Ημερομηνία"}
duration: {en: "Duration", el: "Διάρκεια"}
language: {en: "Language of the papers", el: "Γλώσσα των φύλλων"}
language_en: {en: "English", el: "English"}
language_el: {en: "Ελληνικά", el: "Ελληνικά"}
instructions: {en: "Instructions", el: "Οδηγίες"}
layout: {en: "How the papers look", el: "Μορφή των φύλλων"}
logo: {en: "Logo (PNG, JPEG or SVG)", el: "Λογότυπο (PNG, JPEG ή SVG)"}
present_logo: {en: "The present logo", el: "Το τωρινό λογότυπο"}
no_logo: {en: "Remove the logo", el: "Αφαίρεση του λογοτύπου"}
paper: {en: "Paper size", el: "Μέγεθος χαρτιού"}
paper_a4: {en: "A4", el: "A4"}
paper_letter: {en: "US Letter", el: "US Letter"}
tables: {en: "Standard tables", el: "Πίνακες τυποποίησης"}
tables_yes: {en: "On each sheet", el: "Σε κάθε φύλλο"}
tables_separate: {en: "In a booklet of their own", el: "Σε χωριστό τεύχος"}
tables_no: {en: "None: students bring theirs", el: "Καθόλου: φέρνουν δικούς τους"}
labels: {en: "Labels of the answers", el: "Αρίθμηση των ερωτημάτων"}
labels_latin: {en: "1a, 1b, 1c", el: "1a, 1b, 1c"}
labels_greek: {en: "1α, 1β, 1γ", el: "1α, 1β, 1γ"}
working_room: {en: "Room for working, in mm", el: "Χώρος για υπολογισμούς, σε mm"}
templates: {en: "Design of the sheets", el: "Πρότυπο των φύλλων"}
built_in: {en: "The usual one", el: "Το συνηθισμένο"}
answer_sheet: {en: "On paper, with an answer sheet to scan", el: "Σε χαρτί, με φύλλο απαντήσεων για σάρωση"}
formula_sheet: {en: "Add a formula sheet", el: "Με τυπολόγιο"}
shuffle: {en: "Shuffle the problems", el: "Τυχαία σειρά θεμάτων"}
accessible: {en: "PDFs for screen readers", el: "PDF κατάλληλα για αναγνώστες οθόνης"}

# Marking
marking: {en: "Marking and the grade scale", el: "Βαθμολόγηση και κλίμακα"}
points-calculation: {en: "Usual points of a calculation", el: "Προεπιλεγμένες μονάδες υπολογιστικού θέματος"}
points-theory: {en: "Usual points of a theory question", el: "Προεπιλεγμένες μονάδες ερώτησης θεωρίας"}
tolerance: {en: "Tolerance, in %", el: "Ανοχή, σε %"}
automatic: {en: "automatic", el: "αυτόματα"}
significant_figures: {en: "Significant digits to ask for", el: "Απαιτούμενα σημαντικά ψηφία"}
any_figures: {en: "Any number", el: "Όσα θέλουν"}
feedback_solutions: {en: "The feedback holds the worked solutions", el: "Η ανατροφοδότηση περιέχει τις αναλυτικές λύσεις"}
credit: {en: "Partial credit, in % of an answer's points", el: "Μερική βαθμολογία, σε % των μονάδων του ερωτήματος"}
credit-follow_through: {en: "Right working from an earlier wrong answer", el: "Σωστή συνέχεια από προηγούμενο λάθος"}
credit-unit_slip: {en: "A slip of units", el: "Λάθος στις μονάδες μέτρησης"}
credit-mistake: {en: "A known mistake", el: "Γνωστό λάθος"}
credit-unsupported: {en: "Answers with no calculation behind them", el: "Απαντήσεις που δεν στηρίζονται σε υπολογισμό"}
credit-figures: {en: "Other significant digits than asked", el: "Άλλο πλήθος σημαντικών ψηφίων"}
scale: {en: "Grade scale", el: "Βαθμολογική κλίμακα"}
scale-max: {en: "Top grade", el: "Άριστα"}
scale-pass: {en: "Pass mark", el: "Βάση"}
scale-step: {en: "In steps of", el: "Βήμα"}
scale-round: {en: "Rounding", el: "Στρογγυλοποίηση"}
scale-round_nearest: {en: "To the nearest", el: "Στο πλησιέστερο"}
scale-round_up: {en: "Up", el: "Προς τα πάνω"}
scale-round_down: {en: "Down", el: "Προς τα κάτω"}

# The problems
no_problems: {en: "The exam has no problems yet.", el: "Η εξέταση δεν έχει ακόμη θέματα."}
points: {en: "Points", el: "Μονάδες"}
points_each: {en: "Points for each question", el: "Μονάδες ανά θέμα"}
pick: {en: "How many", el: "Πλήθος"}
pool_settings: {en: "Settings of the pool", el: "Ρυθμίσεις της κλήρωσης"}
more: {en: "More settings", el: "Περισσότερες ρυθμίσεις"}
by_hand: {en: "Of these, given by hand for the working", el: "Πόσες από τις μονάδες δίνετε με το χέρι, για την πορεία λύσης"}
own_givens_tag: {en: "with your own givens", el: "με δικά σας δεδομένα"}
own_asks_tag: {en: "with your choice of answers", el: "με ζητούμενα της επιλογής σας"}
by_hand_tag: {en: "by hand: {points}", el: "με το χέρι: {points}"}
rubric: {en: "Rubric for the points by hand", el: "Κριτήρια για τις μονάδες με το χέρι"}
rubric_text: {en: "Item {number}", el: "Κριτήριο {number}"}
rubric_points: {en: "Worth", el: "Αξία"}
rubric_hint: {en: "An item with a minus takes points off. To remove one, empty it.", el: "Ένα κριτήριο με αρνητικό πρόσημο αφαιρεί μονάδες. Για να διαγράψετε ένα κριτήριο, σβήστε το περιεχόμενό του."}
more_rubric: {en: "More items", el: "Περισσότερα κριτήρια"}
drop: {en: "Cancel it: it counts for nobody", el: "Ακύρωση: δεν μετρά για κανέναν"}
dropped: {en: "cancelled", el: "ακυρωμένο"}
stages: {en: "Set only these stages", el: "Μόνο αυτά τα στάδια"}
stages_tag: {en: "stages {stages}", el: "στάδια {stages}"}
same_as: {en: "Each student keeps the givens of", el: "Ο καθένας κρατά τα δεδομένα από"}
same_as_tag: {en: "with the givens of {exam}", el: "με τα δεδομένα από: {exam}"}
own_givens: {en: "No other exam", el: "Καμία άλλη εξέταση"}
topic: {en: "Topics (all, if none is ticked)", el: "Ενότητες (όλες, αν δεν επιλέξετε καμία)"}
level: {en: "Levels (all, if none is ticked)", el: "Επίπεδα (όλα, αν δεν επιλέξετε κανένα)"}
kind: {en: "Kind", el: "Είδος"}
kind_calculation: {en: "Calculations", el: "Υπολογισμοί"}
kind_theory: {en: "Theory", el: "Θεωρία"}
kind_open: {en: "Open questions", el: "Ερωτήσεις ανάπτυξης"}
turned: {en: "Turn them round, so that the unknown varies", el: "Αντιστροφή των θεμάτων, ώστε να αλλάζει ο άγνωστος"}
remove_member: {en: "Remove from the pool: {title}", el: "Αφαίρεση από τα εναλλακτικά θέματα: {title}"}
add_members: {en: "Add problems to this pool", el: "Προσθήκη εναλλακτικών θεμάτων"}
add_to_pool: {en: "Add to the pool", el: "Προσθήκη στα εναλλακτικά θέματα"}
ticked: {en: "Your choice so far", el: "Οι επιλογές σας ως τώρα"}
mend_first: {en: "This exam cannot be read. Open it and mend it first.", el: "Η εξέταση αυτή δεν διαβάζεται. Ανοίξτε την πρώτα και διορθώστε την."}

# The papers
behind: {en: "The exam has changed: bring its papers and the file for the printer up to date", el: "Η εξέταση άλλαξε: ενημερώστε τα φύλλα και το αρχείο για εκτύπωση"}
open_papers: {en: "Its papers and grades", el: "Τα φύλλα και οι βαθμοί της"}
drift_sheets:
  en: "The exam has changed, so the sheets and the file for the printer are out of date. Everyone keeps their numbers when you update them."
  el: "Η εξέταση άλλαξε, οπότε τα φύλλα και το αρχείο για εκτύπωση δεν είναι ενημερωμένα. Με την ενημέρωση όλοι κρατούν τους αριθμούς τους."
drift_marking:
  en: "The marking or a problem has changed since the papers were made, so they and the file for the printer are out of date. A regrade applies the change, and everyone keeps their numbers. For other ranges or other answers, start over in step 3."
  el: "Η βαθμολόγηση ή κάποιο θέμα άλλαξε αφότου δημιουργήθηκαν τα φύλλα, οπότε αυτά και το αρχείο για εκτύπωση δεν είναι ενημερωμένα. Η αναβαθμολόγηση εφαρμόζει την αλλαγή και όλοι κρατούν τους αριθμούς τους. Για άλλα εύρη τιμών ή άλλα ερωτήματα, ξεκινήστε από την αρχή στο βήμα 3."
drift_problems:
  en: "The papers and the file for the printer are out of date: they hold other problems than the exam has now. For new ones, tick 'Start over' in step 3."
  el: "Τα φύλλα και το αρχείο για εκτύπωση δεν είναι ενημερωμένα: έχουν άλλα θέματα από τα τωρινά της εξέτασης. Για νέα φύλλα, επιλέξτε «Από την αρχή» στο βήμα 3."
reprint: {en: "Update the papers", el: "Ενημέρωση των φύλλων"}
students: {en: "For whom", el: "Για ποιους"}
students_uploaded: {en: "The roster that you chose: {file}", el: "Ο κατάλογος που επιλέξατε: {file}"}
students_before: {en: "Those who already have a paper ({count})", el: "Όσοι έχουν ήδη φύλλο ({count})"}
students_course: {en: "The roster of the course {title}", el: "Ο κατάλογος του μαθήματος {title}"}
students_other: {en: "Another roster, or numbered sheets", el: "Άλλος κατάλογος ή αριθμημένα φύλλα"}
late: {en: "For late students, give the longer roster. Only they get a paper, in a print file of their own.", el: "Για νέους εξεταζομένους, δώστε τον πλήρη κατάλογο. Φύλλο παίρνουν μόνο αυτοί, σε χωριστό αρχείο για εκτύπωση."}
needs_students:
  en: "Choose either a roster, or type how many numbered sheets you want."
  el: "Επιλέξτε τον κατάλογο της τάξης ή γράψτε πόσα αριθμημένα φύλλα θέλετε."
needs_count: {en: "Type a whole number from 1 to {most}.", el: "Γράψτε έναν ακέραιο από 1 έως {most}."}
force: {en: "Start over: put the earlier papers and grades aside", el: "Από την αρχή: τα προηγούμενα φύλλα και οι βαθμοί φυλάσσονται χωριστά"}
new_numbers: {en: "Start over with new numbers for everyone", el: "Από την αρχή, με νέους αριθμούς για όλους"}
out: {en: "A name, to keep these papers as a separate set", el: "Όνομα, αν θέλετε χωριστή σειρά φύλλων"}
who: {en: "Who are these?", el: "Ποιοι είναι οι παρακάτω;"}
same_person: {en: "The same person as {student}", el: "Το ίδιο πρόσωπο με: {student}"}
new_person: {en: "Another person", el: "Άλλο πρόσωπο"}
quiz_results: {en: "Grade its results", el: "Βαθμολόγηση των αποτελεσμάτων του"}

# Saving
has_faults: {en: "Something needs mending. It is marked in red below.", el: "Κάτι χρειάζεται διόρθωση. Σημειώνεται παρακάτω με κόκκινο."}
text: {en: "The whole exam", el: "Όλη η εξέταση"}
unreadable: {en: "This text cannot be read. Mend it and save.", el: "Το κείμενο δεν διαβάζεται. Διορθώστε το και αποθηκεύστε."}
text_unreadable:
  en: "Your other changes were saved. This text cannot be read, so it was not. Mend it and save again: it will then replace the whole exam."
  el: "Οι άλλες αλλαγές σας αποθηκεύτηκαν. Το κείμενο αυτό δεν διαβάζεται, γι’ αυτό δεν αποθηκεύτηκε. Διορθώστε το και αποθηκεύστε ξανά: τότε θα αντικαταστήσει όλη την εξέταση."
text_changed_meanwhile:
  en: "The exam was changed elsewhere since this page was opened, so this text was not saved. If you save again, it replaces that change."
  el: "Η εξέταση άλλαξε από αλλού αφότου άνοιξε η σελίδα, γι’ αυτό το κείμενο δεν αποθηκεύτηκε. Αν αποθηκεύσετε ξανά, θα αντικαταστήσει εκείνη την αλλαγή."
