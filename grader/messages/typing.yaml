# The page on which the instructor types in a paper's answers
title: {en: "Type in the papers", el: "Πληκτρολόγηση γραπτών"}
count: {en: "Typed in: {count}", el: "Καταχωρίστηκαν: {count}"}
file_name: {en: "typed in ({id})", el: "πληκτρολόγηση ({id})"}
intro:
  en: "Type each answer as the student wrote it. Enter moves on. Leave a blank answer empty; for a wholly blank paper, type one dash."
  el: "Γράψτε κάθε απάντηση όπως την έγραψε ο εξεταζόμενος. Με το Enter προχωράτε. Αφήστε κενό ό,τι δεν απαντήθηκε· για λευκή κόλλα γράψτε μία παύλα."
correcting:
  en: "This paper is typed in already. Correct it and save, or empty every field to take it back."
  el: "Το γραπτό αυτό έχει ήδη καταχωριστεί. Διορθώστε το και αποθηκεύστε, ή αδειάστε όλα τα πεδία για να το αποσύρετε."
find: {en: "Whose paper? Type an id or a name", el: "Σε ποιον ανήκει το γραπτό; Γράψτε ΑΜ ή όνομα"}
find_other: {en: "Another student: id or name (Shift+Tab)", el: "Άλλος εξεταζόμενος: ΑΜ ή όνομα (Shift+Tab)"}
go: {en: "Go", el: "Μετάβαση"}
nobody: {en: "No student's id or name fits '{text}'.", el: "Κανένας ΑΜ και κανένα όνομα δεν ταιριάζει με το «{text}»."}
several:
  en: "Several students fit '{text}'. Type more of the name, or the id."
  el: "Με το «{text}» ταιριάζουν πολλοί εξεταζόμενοι. Γράψτε περισσότερα γράμματα ή τον ΑΜ."
id: {en: "Student id", el: "Αριθμός μητρώου"}
name: {en: "Name", el: "Ονοματεπώνυμο"}
sheet: {en: "Sheet number", el: "Αριθμός φύλλου"}
to_answers: {en: "On to the answers", el: "Συνέχεια στις απαντήσεις"}
needs_id: {en: "Type the student's id.", el: "Γράψτε τον αριθμό μητρώου."}
needs_sheet:
  en: "Type the number that is printed on the sheet, from 1 to {last}."
  el: "Γράψτε τον αριθμό που είναι τυπωμένος στο φύλλο, από 1 έως {last}."
other_labels:
  en: "This sheet does not ask {labels}. Empty those fields first, or check the sheet's number."
  el: "Το φύλλο αυτό δεν ζητά τα {labels}. Αδειάστε πρώτα τα πεδία αυτά ή ελέγξτε τον αριθμό του φύλλου."
kind_text: {en: "The words, in their order", el: "Οι λέξεις, με τη σειρά τους"}
kind_radio: {en: "The letter that was chosen", el: "Το γράμμα που επιλέχθηκε"}
kind_checkbox: {en: "The letters that were chosen, with commas between them", el: "Τα γράμματα που επιλέχθηκαν, χωρισμένα με κόμμα"}
kind_matching: {en: "Each number with its letter, such as {example}", el: "Κάθε αριθμός με το γράμμα του, όπως {example}"}
open_question: {en: "Nothing to type: this question is marked by hand.", el: "Δεν πληκτρολογείται: το θέμα αυτό βαθμολογείται με το χέρι."}
handed_in: {en: "Already handed in: {text}", el: "Έχει ήδη υποβληθεί: {text}"}
two_faced:
  en: "'{letter}' could mean yes or no. Type {yes} for yes, or {no} for no."
  el: "Το «{letter}» μπορεί να σημαίνει και ναι και όχι. Γράψτε {yes} για ναι ή {no} για όχι."
sent: {en: "What the student sent", el: "Τι έστειλε ο εξεταζόμενος"}
save: {en: "Save and go to the next", el: "Αποθήκευση και επόμενο γραπτό"}
saved: {en: "Saved: {student}. Answers: {count}.", el: "Αποθηκεύτηκε: {student}. Απαντήσεις: {count}."}
nothing_saved: {en: "{student} has no typed answers.", el: "{student}: δεν έχουν καταχωριστεί απαντήσεις."}
open_again: {en: "Open it again", el: "Επιστροφή στο γραπτό"}
unreadable:
  en: "Answers that could not be read wait in the review list: {labels}."
  el: "Οι απαντήσεις που δεν διαβάστηκαν περιμένουν στη λίστα ελέγχου: {labels}."
disagrees:
  en: "It differs from what the student handed in. Choose in the review list which of the two counts."
  el: "Διαφέρει από όσα υπέβαλε ο εξεταζόμενος. Επιλέξτε στη λίστα ελέγχου ποιο από τα δύο μετρά."
typed_already:
  en: "Another paper has been typed in for {id}. Save again if this one should replace it."
  el: "Για τον ΑΜ {id} έχει καταχωριστεί άλλο γραπτό. Αν θέλετε να αντικατασταθεί με αυτό εδώ, αποθηκεύστε ξανά."
id_taken:
  en: "Another paper has been typed in for {id}. Check the id, or take that paper back first."
  el: "Για τον ΑΜ {id} έχει καταχωριστεί άλλο γραπτό. Ελέγξτε τον ΑΜ ή αποσύρετε πρώτα εκείνο το γραπτό."
done: {en: "No other student is without answers.", el: "Δεν υπάρχει άλλος εξεταζόμενος χωρίς απαντήσεις."}

# Links to it
start: {en: "Or type in the papers", el: "Ή πληκτρολογήστε τα γραπτά"}
this_file: {en: "Type in its answers", el: "Πληκτρολόγηση των απαντήσεών του"}
this_student: {en: "Type in the answers", el: "Πληκτρολόγηση των απαντήσεων"}
correct: {en: "Correct the typed answers", el: "Διόρθωση των απαντήσεων που πληκτρολογήσατε"}
