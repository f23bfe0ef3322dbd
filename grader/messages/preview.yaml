heading: {en: "Preview", el: "Προεπισκόπηση"}
keys: {en: "Right answers", el: "Σωστές απαντήσεις"}
answer: {en: "Answer", el: "Απάντηση"}
key: {en: "Right value", el: "Σωστή τιμή"}
accepted: {en: "Accepted", el: "Δεκτές τιμές"}
sound: {en: "A quick check found nothing wrong.", el: "Ένας γρήγορος έλεγχος δεν βρήκε κανένα πρόβλημα."}
waiting: {en: "The preview appears when the marked fields are corrected.", el: "Η προεπισκόπηση θα εμφανιστεί όταν διορθωθούν τα σημειωμένα πεδία."}
no_reply:
  en: "The preview could not be renewed, so it shows an earlier state. What you typed is still here."
  el: "Η προεπισκόπηση δεν ανανεώθηκε και δείχνει παλαιότερη μορφή. Ό,τι πληκτρολογήσατε παραμένει εδώ."
out_of_time:
  en: "With these values, no usable numbers were found in a few seconds. Bring the ranges closer to those of a real machine."
  el: "Με αυτές τις τιμές δεν βρέθηκαν κατάλληλοι αριθμοί μέσα σε λίγα δευτερόλεπτα. Φέρτε τα όρια πιο κοντά σε εκείνα μιας πραγματικής μηχανής."
never_required:
  en: "These values give no sensible problem: its condition on {names} is not met. Change the ranges, so that they suit each other."
  el: "Αυτές οι τιμές δεν δίνουν ρεαλιστικό θέμα: δεν ικανοποιείται η συνθήκη του για {names}. Αλλάξτε τα όρια, ώστε να ταιριάζουν μεταξύ τους."
never_fair:
  en: "With these values, {names} cannot be marked fairly: honest rounding changes it too much, or a mistake gives the same result. Widen or move the ranges."
  el: "Με αυτές τις τιμές το {names} δεν βαθμολογείται δίκαια: οι θεμιτές στρογγυλοποιήσεις το αλλάζουν πολύ ή κάποιο λάθος δίνει το ίδιο αποτέλεσμα. Διευρύνετε ή μετακινήστε τα όρια."
no_value:
  en: "With these values, {names} cannot be computed ({detail}). Change the ranges."
  el: "Με αυτές τις τιμές το {names} δεν υπολογίζεται ({detail}). Αλλάξτε τα όρια."
unstated:
  en: "The statement does not give {names}, which the answers need. Insert what is missing."
  el: "Η εκφώνηση δεν δίνει κάτι που χρειάζεται για τις απαντήσεις: {names}. Προσθέστε ό,τι λείπει."
absurd_size:
  en: "{names} comes to {size}, a size that no machine has. Check the values and their units."
  el: "Το {names} φτάνει τα {size}, μέγεθος που δεν συναντάται σε καμία μηχανή. Ελέγξτε τις τιμές και τις μονάδες τους."
never_varies:
  en: "Every student gets the same answers. Give a range to one of the givens, unless you mean this."
  el: "Όλοι οι εξεταζόμενοι έχουν τις ίδιες απαντήσεις. Αν δεν το θέλετε, δώστε εύρος τιμών σε κάποιο δεδομένο."
few_variants:
  en: "There are only about {count} different sets of answers, so some students will share theirs. Widen a range, or make its step smaller."
  el: "Υπάρχουν μόνο περίπου {count} διαφορετικές παραλλαγές, οπότε κάποιοι εξεταζόμενοι θα έχουν ίδιες απαντήσεις. Διευρύνετε κάποιο εύρος ή μικρύνετε το βήμα του."
same_answer:
  en: "In {label}, one answer is right on {share} % of the sheets, so it can be guessed or copied."
  el: "Στο {label} η ίδια απάντηση είναι σωστή στο {share} % των φύλλων, άρα μπορεί κανείς να τη μαντέψει ή να την αντιγράψει."
