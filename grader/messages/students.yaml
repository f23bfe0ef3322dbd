unknown:
  en: "'{id}' does not name one student of this exam. 'grader students' lists them."
  el: "Το «{id}» δεν αντιστοιχεί σε συγκεκριμένο εξεταζόμενο αυτής της εξέτασης. Το «grader students» τους εμφανίζει όλους."
  page_en: "'{id}' does not name one student of this exam. The page 'Students' lists them."
  page_el: Το «{id}» δεν αντιστοιχεί σε συγκεκριμένο εξεταζόμενο αυτής της εξέτασης. Η σελίδα «Εξεταζόμενοι» τους εμφανίζει όλους.
is_removed:
  en: "{student} was removed from this exam. Bring them back first, with --restore {id}."
  el: "Ο εξεταζόμενος {student} έχει αφαιρεθεί από την εξέταση. Επαναφέρετέ τον πρώτα με --restore {id}."
  page_en: "{student} was removed from this exam. Bring them back first, with 'Restore' on the page 'Students'."
  page_el: Ο εξεταζόμενος {student} έχει αφαιρεθεί από την εξέταση. Επαναφέρετέ τον πρώτα με την «Επαναφορά» στη σελίδα «Εξεταζόμενοι».
not_removed:
  en: "'{id}' does not name one removed student. 'grader students' lists them."
  el: "Το «{id}» δεν αντιστοιχεί σε συγκεκριμένο εξεταζόμενο που αφαιρέθηκε. Το «grader students» τους εμφανίζει όλους."
  page_en: "'{id}' does not name one removed student. The page 'Students' lists them."
  page_el: Το «{id}» δεν αντιστοιχεί σε συγκεκριμένο εξεταζόμενο που αφαιρέθηκε. Η σελίδα «Εξεταζόμενοι» τους εμφανίζει όλους.
last:
  en: "An exam needs at least one student. Add the others before you remove this one."
  el: "Η εξέταση χρειάζεται τουλάχιστον έναν εξεταζόμενο. Προσθέστε τους άλλους πριν αφαιρέσετε αυτόν."
one_already:
  en: "'{first}' and '{second}' are already one student. Name two different students."
  el: "Τα «{first}» και «{second}» αντιστοιχούν ήδη στον ίδιο εξεταζόμενο. Δώστε δύο διαφορετικούς."
empty_id: {en: "An id cannot be empty. Type the new one.", el: "Ο ΑΜ δεν μπορεί να είναι κενός. Πληκτρολογήστε τον νέο."}
id_taken:
  en: "The id '{id}' belongs to {student}. Give that student another id first, or merge the two if they are one person."
  el: "Ο ΑΜ «{id}» ανήκει στον εξεταζόμενο {student}. Δώστε του πρώτα άλλον ΑΜ ή συγχωνεύστε τους δύο, αν είναι το ίδιο πρόσωπο."
numbered:
  en: "This exam has numbered sheets, which belong to nobody, so it has no students to change."
  el: "Η εξέταση έχει αριθμημένα φύλλα, χωρίς όνομα, οπότε δεν έχει εξεταζομένους για να αλλάξετε."
removed:
  en: "{student} was removed. Their paper is kept, and can be restored."
  el: "Ο εξεταζόμενος {student} αφαιρέθηκε. Το φύλλο του φυλάσσεται και μπορεί να επανέλθει."
restored:
  en: "{student} is back, with the same paper."
  el: "Ο εξεταζόμενος {student} επανήλθε, με το ίδιο φύλλο."
merged:
  en: "{kept} and {other} are now one student. The paper of {kept} is kept ({file}.pdf), and the other is withdrawn."
  el: "Οι {kept} και {other} είναι πλέον ένας εξεταζόμενος. Ισχύει το φύλλο του εξεταζομένου {kept} ({file}.pdf) και το άλλο αποσύρεται."
id_set:
  en: "{student} now has the id {id}, with the same paper. The old id still finds them."
  el: "Ο εξεταζόμενος {student} έχει πλέον ΑΜ {id}, με το ίδιο φύλλο. Ο παλιός ΑΜ εξακολουθεί να αναγνωρίζεται."
name_set: {en: "{id} now has the name '{name}'.", el: "Ο εξεταζόμενος {id} ονομάζεται πλέον «{name}»."}
duration_set: {en: "Duration for {student}: {duration}.", el: "Διάρκεια για τον εξεταζόμενο {student}: {duration}."}
printed: {en: "{file} was written again.", el: "Το {file} γράφτηκε ξανά."}
grade_again:
  en: "Grade the exam again to bring its results up to date."
  el: "Βαθμολογήστε ξανά την εξέταση για να ενημερωθούν τα αποτελέσματα."
listed: {en: "Students: {count}", el: "Εξεταζόμενοι: {count}"}
listed_removed: {en: "Removed or merged: {count}", el: "Αφαιρέθηκαν ή συγχωνεύτηκαν: {count}"}
changing: {en: "Updating the papers", el: "Ενημέρωση των φύλλων"}
page_link: {en: "Students: correct, remove, merge, give extra time", el: "Εξεταζόμενοι: διόρθωση, αφαίρεση, συγχώνευση, επιπλέον χρόνος"}
page_intro:
  en: "Open a student to change them. Their sheet is printed again, with the same numbers."
  el: "Επιλέξτε έναν εξεταζόμενο για να αλλάξετε τα στοιχεία του. Το φύλλο του τυπώνεται ξανά, με τους ίδιους αριθμούς."
page_duration: {en: "Own duration, as 3 hours or + 30 minutes", el: "Ατομική διάρκεια, π.χ. 3 ώρες ή + 30 λεπτά"}
page_remove: {en: "Remove from the exam", el: "Αφαίρεση από την εξέταση"}
page_restore: {en: "Restore", el: "Επαναφορά"}
page_merge_title: {en: "One person with two papers", el: "Ένα πρόσωπο με δύο φύλλα"}
page_keep: {en: "The paper to keep", el: "Το φύλλο που ισχύει"}
page_other: {en: "The paper to withdraw", el: "Το φύλλο που αποσύρεται"}
page_merge: {en: "Merge", el: "Συγχώνευση"}
page_outdated:
  en: "Sheets that no longer show the exam's points, wording or header: {count}."
  el: "Φύλλα που δεν δείχνουν πια τις μονάδες, τη διατύπωση ή την επικεφαλίδα της εξέτασης: {count}."
page_reprint: {en: "Print them again", el: "Επανεκτύπωση"}
