guide:
  en: "The first check of each try counts, and your best try at each problem is kept."
  el: "Σε κάθε προσπάθεια μετρά ο πρώτος έλεγχος, και για κάθε θέμα κρατιέται η καλύτερη προσπάθειά σας."
typing:
  en: "Give numbers in the unit shown, with at least three significant digits, and exact results such as limits of size in full. A decimal point or comma will do."
  el: "Δώστε τους αριθμούς στη μονάδα που αναγράφεται, με τουλάχιστον τρία σημαντικά ψηφία, και τα ακριβή αποτελέσματα, όπως οι οριακές διαστάσεις, με όλα τα ψηφία τους. Υποδιαστολή είναι το κόμμα ή η τελεία."
problems: {en: Problems, el: Θέματα}
check: {en: Check, el: Έλεγχος}
solve: {en: Show the solution, el: Εμφάνιση λύσης}
again: {en: New numbers, el: Νέοι αριθμοί}
again_theory: {en: New try, el: Νέα προσπάθεια}
next: {en: Next problem, el: Επόμενο θέμα}
solution: {en: Solution, el: Λύση}
total: {en: "Score: {points} of {most} ({percent}%)", el: "Βαθμολογία: {points} στα {most} ({percent}%)"}
right: {en: "Right.", el: "Σωστό."}
partly: {en: "Partly right.", el: "Εν μέρει σωστό."}
wrong: {en: "Wrong.", el: "Λάθος."}
blank: {en: "No answer.", el: "Χωρίς απάντηση."}
unreadable:
  en: "Type one number, such as 12.5 or 1.2e4, in the unit shown."
  el: "Γράψτε έναν αριθμό, όπως 12,5 ή 1,2e4, στη μονάδα που αναγράφεται."
mend:
  en: "Nothing was marked yet: an answer cannot be read."
  el: "Δεν έγινε ακόμη βαθμολόγηση: κάποια απάντηση δεν διαβάζεται."
empty: {en: "Give an answer first.", el: "Δώστε πρώτα μια απάντηση."}
counted: {en: "This try earns {points} of {most}.", el: "Η προσπάθεια αυτή παίρνει {points} στα {most}."}
not_counted:
  en: "Now {points} of {most}. To raise your score, start a new try."
  el: "Τώρα {points} στα {most}. Για να ανεβάσετε τη βαθμολογία σας, ξεκινήστε νέα προσπάθεια."
no_lms:
  en: "No LMS was found, so your score stays in this browser."
  el: "Δεν βρέθηκε πλατφόρμα, οπότε η βαθμολογία σας μένει σε αυτό το πρόγραμμα περιήγησης."
not_saved:
  en: "The LMS did not save your score. Check your connection; your next check sends it again."
  el: "Η πλατφόρμα δεν αποθήκευσε τη βαθμολογία σας. Ελέγξτε τη σύνδεση· με τον επόμενο έλεγχο θα σταλεί ξανά."
