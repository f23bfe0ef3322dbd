refused:
  en: "This folder holds another exam: {cause} Choose another folder with --out, or add --force to replace every student's paper."
  el: "Ο φάκελος περιέχει άλλη εξέταση: {cause} Επιλέξτε άλλον φάκελο με το --out ή προσθέστε το --force για να αντικατασταθούν τα φύλλα όλων."
other_seed: {en: "its seed differs.", el: "έχει άλλο seed."}
other_students:
  en: "one is for a roster and the other of numbered sheets."
  el: "η μία αφορά κατάλογο εξεταζομένων και η άλλη αριθμημένα φύλλα."
other_problems: {en: "its problems differ.", el: "έχει άλλα θέματα."}
changed_problem:
  en: "{problem} has changed ('grader regrade' corrects a problem and keeps the givens)."
  el: "το θέμα {problem} έχει αλλάξει (το «grader regrade» διορθώνει ένα θέμα κρατώντας τα δεδομένα)."
other_marking:
  en: "The points, tolerances or grade scale differ from those of the exam in this folder. Apply them with 'grader regrade', which keeps every paper, or add --force to start over."
  el: "Οι μονάδες, οι ανοχές ή η κλίμακα διαφέρουν από εκείνες της εξέτασης που υπάρχει στον φάκελο. Εφαρμόστε τις με το «grader regrade», που κρατά όλα τα φύλλα, ή προσθέστε το --force για να ξεκινήσετε από την αρχή."
frozen:
  en: "The bank's {problem} has changed since this exam was generated. Everyone keeps the version in the folder."
  el: "Το θέμα {problem} της τράπεζας άλλαξε αφότου δημιουργήθηκε η εξέταση. Όλοι κρατούν την έκδοση του φακέλου."
replaced:
  en: "The earlier exam was moved to {folder}."
  el: "Η προηγούμενη εξέταση μεταφέρθηκε στο {folder}."
regrade_seed:
  en: "The exam file has another seed than this exam. Name the file that it was generated from."
  el: "Το αρχείο έχει άλλο seed από αυτή την εξέταση. Δώστε το αρχείο από το οποίο δημιουργήθηκε."
regrade_missing:
  en: "The sheets hold {problem}, which the exam file no longer lists. Put it back; 'drop: yes' makes it count for nobody."
  el: "Τα φύλλα περιέχουν το θέμα {problem}, που δεν υπάρχει πια στο αρχείο. Επαναφέρετέ το· με «drop: yes» δεν μετρά για κανέναν."
regrade_asked:
  en: "The sheets asked these answers of {problem}, in this order: {asked}. Ask the same ones; 'drop: yes' under 'answers' makes one count for nobody."
  el: "Τα φύλλα ζητούσαν από το θέμα {problem} τα εξής, με αυτή τη σειρά: {asked}. Ζητήστε τα ίδια· με «drop: yes» στο «answers» ένα ερώτημα δεν μετρά για κανέναν."
newly_asked:
  en: "{problem} now also asks {names}, which the sheets did not. The exam keeps the answers that the sheets asked, and they share the problem's points."
  el: "Το θέμα {problem} ζητά πλέον και τα εξής, που δεν υπήρχαν στα φύλλα: {names}. Η εξέταση κρατά τα ερωτήματα των φύλλων, και αυτά μοιράζονται τις μονάδες του θέματος."
pool_grew:
  en: "A pool now also finds {problems}. The exam keeps the problems that it was generated with."
  el: "Ένα σύνολο εναλλακτικών θεμάτων περιλαμβάνει πλέον και τα εξής: {problems}. Η εξέταση κρατά τα θέματα με τα οποία δημιουργήθηκε."
regrade_unit:
  en: "On the sheets '{name}' is in {unit}. Keep its unit and its kind."
  el: "Στα φύλλα το «{name}» είναι σε {unit}. Κρατήστε τη μονάδα και το είδος του."
regrade_added:
  en: "The exam file has other entries than the sheets. A regrade cannot add or remove problems."
  el: "Το αρχείο έχει άλλες καταχωρίσεις από τα φύλλα. Η αναβαθμολόγηση δεν προσθέτει ούτε αφαιρεί θέματα."
roster_or_variants:
  en: "Give either --roster FILE, for a paper for each student, or --variants N, for numbered sheets."
  el: "Δώστε είτε --roster ΑΡΧΕΙΟ, για ένα φύλλο ανά εξεταζόμενο, είτε --variants N, για αριθμημένα φύλλα."
done:
  en: "Papers in {folder}: {count}, of which {added} new."
  el: "Φύλλα στον φάκελο {folder}: {count} (νέα: {added})."
next:
  en: |-
    To print:   {print}
    To send:    {sheets} (fillable), or pack them with 'grader handout'
    Keep secret: key.json, marking-key.pdf and the solutions folder
  el: |-
    Για εκτύπωση: {print}
    Για αποστολή: {sheets} (συμπληρώνονται ηλεκτρονικά), ή πακετάρετέ τα με το «grader handout»
    Κρατήστε κρυφά: τα key.json και marking-key.pdf και τον φάκελο solutions
tables:
  en: "Give every student a copy of {file}: the sheets point to it for their tables."
  el: "Δώστε σε κάθε εξεταζόμενο ένα αντίγραφο του {file}: τα φύλλα παραπέμπουν σε αυτό για τους πίνακες."
tables_changed:
  en: "{file} has changed, as the students now need other rows or tables. Hand out the new one."
  el: "Το {file} άλλαξε, γιατί οι εξεταζόμενοι χρειάζονται τώρα άλλες γραμμές ή άλλους πίνακες. Μοιράστε το νέο."
late_print:
  en: "To print only the sheets that are new or changed: {file}"
  el: "Για να τυπώσετε μόνο τα νέα ή διορθωμένα φύλλα: {file}"
regrade_kind:
  en: "On the sheets {problem} is another kind of problem, or has other rows. Keep those as they were; 'drop: yes' makes it count for nobody."
  el: "Στα φύλλα το θέμα {problem} είναι άλλου είδους ή έχει άλλες γραμμές. Κρατήστε τα όπως ήταν· με «drop: yes» δεν μετρά για κανέναν."
regrade_option:
  en: "On the sheets '{name}' can be '{option}'. Keep that option, under the same name."
  el: "Στα φύλλα το «{name}» μπορεί να είναι «{option}». Κρατήστε αυτή την επιλογή, με το ίδιο όνομα."
repeats:
  en: "This exam repeats the numbers of the one in {folder} (papers: {count}), so answers to that one are right here too. For new numbers, change 'seed' in the exam file and generate it again with --force."
  el: "Η εξέταση επαναλαμβάνει τους αριθμούς εκείνης του φακέλου {folder} (φύλλα: {count}), οπότε οι απαντήσεις εκείνης είναι σωστές και εδώ. Για νέους αριθμούς, αλλάξτε το «seed» στο αρχείο της εξέτασης και δημιουργήστε την ξανά με --force."
twins:
  en: "{count} sheets have the same numbers as another sheet: {sheets}. More problems or wider ranges would make them differ."
  el: "{count} φύλλα έχουν τους ίδιους αριθμούς με κάποιο άλλο: {sheets}. Με περισσότερα θέματα ή μεγαλύτερα εύρη τιμών θα διέφεραν."
outdated:
  en: "Sheets that are out of date ({count}): {students}. Their points, wording or header changed after they were printed. To print them again with the same numbers, run: grader students DIR --reprint"
  el: "Φύλλα που δεν είναι ενημερωμένα ({count}): {students}. Οι μονάδες, η διατύπωση ή η κεφαλίδα τους άλλαξαν αφού τυπώθηκαν. Για να τυπωθούν ξανά με τους ίδιους αριθμούς, εκτελέστε: grader students DIR --reprint"
print_run_outdated:
  en: "print.pdf and the marking key are out of date: they still hold the earlier list of students. To write them again, run: grader students DIR --reprint"
  el: "Το print.pdf και το marking-key.pdf δεν είναι ενημερωμένα: περιέχουν τους προηγούμενους εξεταζομένους. Για να γραφτούν ξανά, εκτελέστε: grader students DIR --reprint"
header_for_all:
  en: "The header changed for everyone, also for the students who are not on this roster ({count}). For one student's extra time, generate with the earlier header again, and run: grader students DIR --duration ID \"3 hours\""
  el: "Η κεφαλίδα άλλαξε για όλους, ακόμη και για τους εξεταζομένους που λείπουν από αυτόν τον κατάλογο ({count}). Για επιπλέον χρόνο σε έναν εξεταζόμενο, δημιουργήστε ξανά την εξέταση με την προηγούμενη κεφαλίδα και εκτελέστε: grader students DIR --duration ΑΜ \"3 ώρες\""
