title: {en: "Grades in the LMS", el: "Βαθμοί στην πλατφόρμα"}
intro:
  en: "While grader runs, each grade goes to the LMS by itself once the student can see their marks, and again whenever it changes."
  el: "Όσο λειτουργεί το grader, κάθε βαθμός στέλνεται αυτόματα στην πλατφόρμα μόλις ο φοιτητής μπορεί να δει τη βαθμολογία του, και ξανά κάθε φορά που αλλάζει."
no_links:
  en: "No course of an LMS has opened a link to this homework yet. Add the link to your course, and open it once."
  el: "Κανένα μάθημα πλατφόρμας δεν έχει ανοίξει ακόμη σύνδεσμο προς αυτή την εργασία. Προσθέστε τον σύνδεσμο στο μάθημά σας και ανοίξτε τον μία φορά."
no_links_at_all:
  en: "No course of an LMS has opened a link to a homework in {folder} yet. Add the link to your course and open it once, or name the served folder with --folder."
  el: "Κανένα μάθημα πλατφόρμας δεν έχει ανοίξει ακόμη σύνδεσμο προς εργασία του φακέλου {folder}. Προσθέστε τον σύνδεσμο στο μάθημά σας και ανοίξτε τον μία φορά, ή δώστε με το --folder τον φάκελο του διακομιστή."
summary:
  en: "Sent: {sent}. Not sent: {unsent}. With no grade to send yet: {others}."
  el: "Στάλθηκαν: {sent}. Δεν στάλθηκαν: {unsent}. Χωρίς βαθμό για αποστολή ακόμη: {others}."
send: {en: "Send again", el: "Νέα αποστολή"}
sending: {en: "Sending grades", el: "Αποστολή βαθμών"}
fetch: {en: "Fetch the roster", el: "Λήψη καταλόγου"}
fetching: {en: "Fetching the roster", el: "Λήψη του καταλόγου"}
forget: {en: "Forget this link", el: "Αφαίρεση του συνδέσμου"}
about_forget:
  en: "Forget a link that you deleted in the LMS. No work is lost, and a link that is opened again comes back."
  el: "Αφαιρέστε έναν σύνδεσμο που διαγράψατε στην πλατφόρμα. Δεν χάνεται καμία απάντηση, και όποιος σύνδεσμος ανοιχτεί ξανά επανέρχεται."
grade: {en: "Grade: {grade}", el: "Βαθμός: {grade}"}
in_lms: {en: "The last grade that the LMS accepted is {grade}.", el: "Ο τελευταίος βαθμός που δέχτηκε η πλατφόρμα είναι {grade}."}

state_sent: {en: "Sent.", el: "Στάλθηκε."}
state_due: {en: "About to be sent.", el: "Πρόκειται να σταλεί."}
state_failed: {en: "{cause} Next try: {time}.", el: "{cause} Επόμενη αποστολή: {time}."}
state_unknown:
  en: "Their account in this course is not known. Fetch the roster, or let them open the homework from the LMS."
  el: "Ο λογαριασμός του σε αυτό το μάθημα δεν είναι γνωστός. Πατήστε «Λήψη καταλόγου» ή ζητήστε του να ανοίξει την εργασία από την πλατφόρμα."
state_waiting: {en: "Their work waits for your review or your points.", el: "Το γραπτό του περιμένει τον έλεγχό σας ή τις μονάδες σας."}
state_held: {en: "Their marks are not released yet.", el: "Η βαθμολογία του δεν έχει ανακοινωθεί ακόμη."}
state_no_work: {en: "Nothing is handed in.", el: "Δεν έχει παραδώσει."}

reply: {en: " (its reply: {reply})", el: " (η απάντησή της: {reply})"}
fault_unreachable:
  en: "The LMS did not answer, or is out of service{reply}."
  el: "Η πλατφόρμα δεν απάντησε ή είναι εκτός λειτουργίας{reply}."
fault_not_admitted:
  en: "The LMS did not let grader in{reply}. If this lasts, ask its administrator whether the tool is active, has its services allowed, and can be reached from the LMS."
  el: "Η πλατφόρμα δεν δέχτηκε τη σύνδεση του grader{reply}. Αν αυτό συνεχιστεί, ρωτήστε τον διαχειριστή της αν το εργαλείο είναι ενεργό, αν επιτρέπονται οι υπηρεσίες του και αν η πλατφόρμα έχει πρόσβαση σε αυτό."
fault_failing:
  en: "The LMS is busy, or had a fault of its own{reply}."
  el: "Η πλατφόρμα είναι υπερφορτωμένη ή παρουσίασε εσωτερικό σφάλμα{reply}."
fault_newer:
  en: "The LMS holds a grade with a later time{reply}. If this lasts, check the clocks of the two servers."
  el: "Η πλατφόρμα έχει βαθμό με μεταγενέστερη ώρα{reply}. Αν αυτό συνεχιστεί, ελέγξτε τα ρολόγια των δύο διακομιστών."
fault_foreign:
  en: "The LMS named an address outside its registered site, so it was not called. Register the LMS again with the address that it uses today."
  el: "Η πλατφόρμα έδωσε διεύθυνση εκτός του καταχωρισμένου ιστοτόπου της, οπότε δεν έγινε σύνδεση. Καταχωρίστε ξανά την πλατφόρμα με τη σημερινή της διεύθυνση."
fault_forbidden:
  en: "The LMS does not allow this in that course{reply}. Check that the course has not ended, and that the tool is still allowed in it."
  el: "Η πλατφόρμα δεν το επιτρέπει σε αυτό το μάθημα{reply}. Ελέγξτε ότι το μάθημα δεν έχει λήξει και ότι το εργαλείο εξακολουθεί να επιτρέπεται σε αυτό."
fault_gone:
  en: "The LMS no longer has the course or its grade column{reply}. If you made the link anew, open it once."
  el: "Η πλατφόρμα δεν έχει πια το μάθημα ή τη στήλη βαθμολογίας του{reply}. Αν δημιουργήσατε τον σύνδεσμο από την αρχή, ανοίξτε τον μία φορά."
fault_refused:
  en: "The LMS refused{reply}. Check that the course and the activity are published, and that the student is enrolled."
  el: "Η πλατφόρμα απέρριψε το αίτημα{reply}. Ελέγξτε ότι το μάθημα και η δραστηριότητα έχουν δημοσιευτεί και ότι ο φοιτητής είναι εγγεγραμμένος."

no_column:
  en: "This link has no grade column in the LMS. To get the grades there, let the activity accept grades from the tool, and open the link once more."
  el: "Αυτός ο σύνδεσμος δεν έχει στήλη βαθμολογίας στην πλατφόρμα. Για να στέλνονται εκεί οι βαθμοί, επιτρέψτε στη δραστηριότητα να δέχεται βαθμούς από το εργαλείο και ανοίξτε ξανά τον σύνδεσμο."
no_homework:
  en: "The homework of this link was moved, deleted or replaced by another, so its course gets nothing. Put it back, or make a new link in the LMS."
  el: "Η εργασία αυτού του συνδέσμου μετακινήθηκε, διαγράφηκε ή αντικαταστάθηκε από άλλη, οπότε στο μάθημά του δεν στέλνεται τίποτα. Επαναφέρετέ την ή δημιουργήστε νέο σύνδεσμο στην πλατφόρμα."
late_comment:
  en: "Handed in late: {time}. This cost {points} of the {top} points, and they are already taken off."
  el: "Εκπρόθεσμη παράδοση: {time}. Η ποινή είναι {points} από τις {top} μονάδες και έχει ήδη αφαιρεθεί."

no_roster:
  en: "The LMS does not offer this course's roster. Ask its administrator to allow the tool's names and roles service, and open the link once more."
  el: "Η πλατφόρμα δεν δίνει τον κατάλογο αυτού του μαθήματος. Ζητήστε από τον διαχειριστή της να επιτρέψει στο εργαλείο την υπηρεσία ονομάτων και ρόλων και ανοίξτε ξανά τον σύνδεσμο."
not_fetched:
  en: "The roster was not fetched, and nothing was changed. {cause}"
  el: "Η λήψη του καταλόγου απέτυχε και δεν άλλαξε τίποτα. {cause}"
fetched:
  en: "Students in the LMS: {count}. New, with a paper and a link: {new}. Teachers, test students and others left out: {others}."
  el: "Φοιτητές στην πλατφόρμα: {count}. Νέοι, με θέματα και σύνδεσμο: {new}. Διδάσκοντες, δοκιμαστικοί φοιτητές και άλλοι που παραλείφθηκαν: {others}."
added:
  en: "New: {students}. If any of them is staff, remove them from the homework's students."
  el: "Νέοι: {students}. Αν κάποιος ανήκει στο προσωπικό, αφαιρέστε τον από τους φοιτητές της εργασίας."
not_listed:
  en: "No account in this course was found for some students ({count}), who keep their papers: {students}."
  el: "Δεν βρέθηκε λογαριασμός σε αυτό το μάθημα για κάποιους φοιτητές ({count}), οι οποίοι κρατούν τα θέματά τους: {students}."
anonymous:
  en: "The LMS gives no e-mail address and no student number for some students ({count}). They get their papers when they open the homework. The LMS's administrator can let the tool see these."
  el: "Η πλατφόρμα δεν δίνει ούτε διεύθυνση e-mail ούτε ΑΜ για κάποιους φοιτητές ({count}). Θα πάρουν τα θέματά τους όταν ανοίξουν την εργασία. Ο διαχειριστής της πλατφόρμας μπορεί να επιτρέψει στο εργαλείο να βλέπει αυτά τα στοιχεία."
stay_removed:
  en: "The LMS still lists students whom you removed from the homework. They stay removed: {students}."
  el: "Η πλατφόρμα έχει ακόμη φοιτητές που αφαιρέσατε από την εργασία. Παραμένουν εκτός: {students}."
namesake:
  en: "{new} got a new paper, but may be {old}. If they are one person, merge the two students."
  el: "Ο φοιτητής {new} πήρε νέα θέματα, αλλά ίσως είναι ο {old}. Αν πρόκειται για το ίδιο πρόσωπο, συγχωνεύστε τους δύο φοιτητές."
