empty:
  en: "The roster has no students. Write a header such as id,name and then a row for each student."
  el: "Ο κατάλογος δεν έχει εξεταζομένους. Γράψτε μια επικεφαλίδα όπως ΑΜ,Ονοματεπώνυμο και μετά μία γραμμή για κάθε εξεταζόμενο."
no_id_column:
  en: "No column with the students' ids was found. The headers are: {headers}. Head that column 'id', or name it with --id-column."
  el: "Δεν βρέθηκε στήλη με τους αριθμούς μητρώου. Οι επικεφαλίδες είναι: {headers}. Ονομάστε τη στήλη «ΑΜ» ή δηλώστε την με το --id-column."
  page_en: "No column with the students' ids was found. The headers are: {headers}. Head that column 'id', or type its header in the field for the id column."
  page_el: "Δεν βρέθηκε στήλη με τους αριθμούς μητρώου. Οι επικεφαλίδες είναι: {headers}. Ονομάστε τη στήλη «ΑΜ» ή γράψτε την επικεφαλίδα της στο πεδίο για τη στήλη του αριθμού μητρώου."
no_such_column:
  en: "The roster has no column '{name}'. {remedy}"
  el: "Ο κατάλογος δεν έχει στήλη «{name}». {remedy}"
duplicate:
  en: "The id '{id}' is already in line {line}. Remove one of the two rows, or correct the id."
  el: "Ο ΑΜ «{id}» υπάρχει ήδη στη γραμμή {line}. Σβήστε τη μία από τις δύο γραμμές ή διορθώστε τον ΑΜ."
  page_en: The id '{id}' is already in row {line}. Remove one of the two rows, or correct the id.
  page_el: Ο ΑΜ «{id}» υπάρχει ήδη στη γραμμή {line}. Σβήστε τη μία από τις δύο γραμμές ή διορθώστε τον ΑΜ.
empty_id:
  en: "The row '{text}' has an empty id. Fill it in, or remove the row."
  el: "Η γραμμή «{text}» δεν έχει ΑΜ. Συμπληρώστε τον ή σβήστε τη γραμμή."
altered_id:
  en: "A spreadsheet turned this id into '{id}'. Format the column as text and enter the ids again."
  el: "Το υπολογιστικό φύλλο μετέτρεψε αυτόν τον ΑΜ σε «{id}». Μορφοποιήστε τη στήλη ως κείμενο και περάστε ξανά τους ΑΜ."
odd_id:
  en: "An id must be one line of at most {characters} ordinary characters. Type this one again."
  el: "Ο ΑΜ πρέπει να είναι μία γραμμή με έως {characters} συνηθισμένους χαρακτήρες. Πληκτρολογήστε τον ξανά."
too_many_cells:
  en: "This row has more cells than the header. Put a name that holds a comma in quotation marks."
  el: "Η γραμμή έχει περισσότερα κελιά από την επικεφαλίδα. Βάλτε σε εισαγωγικά (\") όποιο όνομα περιέχει κόμμα."
no_header:
  en: "The roster has no header, so its first row is taken as a student."
  el: "Ο κατάλογος δεν έχει επικεφαλίδα, οπότε η πρώτη γραμμή του θεωρείται εξεταζόμενος."
other_worksheets:
  en: "Several worksheets look like rosters. Only '{name}' was read."
  el: "Πολλά φύλλα εργασίας μοιάζουν με κατάλογο εξεταζομένων. Διαβάστηκε μόνο το «{name}»."
row_left_out:
  en: "Line {line} of the roster ('{text}') is not a student and was left out."
  el: "Η γραμμή {line} του καταλόγου («{text}») δεν αντιστοιχεί σε εξεταζόμενο και παραλείφθηκε."
  page_en: Row {line} of the roster ('{text}') is not a student and was left out.
  page_el: Η γραμμή {line} του καταλόγου («{text}») δεν αντιστοιχεί σε εξεταζόμενο και παραλείφθηκε.
other_id:
  en: "Line {line} of the roster has nothing under '{column}', so that student's id is {id}. If this is staff, run: grader students DIR --remove {id}"
  el: "Η γραμμή {line} του καταλόγου είναι κενή στη στήλη «{column}», οπότε ως ΑΜ χρησιμοποιείται το {id}. Αν πρόκειται για προσωπικό, εκτελέστε: grader students DIR --remove {id}"
  page_en: Row {line} of the roster has nothing under '{column}', so that student's id is {id}. If this is staff, remove them on the page 'Students'.
  page_el: Η γραμμή {line} του καταλόγου είναι κενή στη στήλη «{column}», οπότε ως ΑΜ χρησιμοποιείται το {id}. Αν πρόκειται για προσωπικό, αφαιρέστε την εγγραφή στη σελίδα «Εξεταζόμενοι».
alike:
  en: "The ids '{first}' and '{second}' are easy to confuse. They are kept as two students, and must be typed exactly."
  el: "Οι ΑΜ «{first}» και «{second}» συγχέονται εύκολα. Θεωρούνται δύο εξεταζόμενοι και πρέπει να γράφονται ακριβώς έτσι."
long_name:
  en: "The name has more than {characters} characters. Shorten it, or give the right column with --name-column."
  el: "Το όνομα έχει περισσότερους από {characters} χαρακτήρες. Συντομεύστε το ή δώστε τη σωστή στήλη με το --name-column."
  page_en: The name has more than {characters} characters. Shorten it, or head the right column 'name'.
  page_el: Το όνομα έχει περισσότερους από {characters} χαρακτήρες. Συντομεύστε το ή βάλτε στη σωστή στήλη την επικεφαλίδα «Ονοματεπώνυμο».
odd_duration:
  en: "A duration must be one line of at most {characters} ordinary characters, such as '3 hours'. Type it again."
  el: "Η διάρκεια πρέπει να είναι μία γραμμή με έως {characters} συνηθισμένους χαρακτήρες, όπως «3 ώρες». Πληκτρολογήστε την ξανά."
guessed_encoding:
  en: "The roster is not in UTF-8, so its encoding was guessed ({encoding}). Check that this reads right: {sample}. If not, save the roster as 'CSV UTF-8' or XLSX and run this again."
  el: "Ο κατάλογος δεν είναι σε UTF-8, οπότε η κωδικοποίησή του εκτιμήθηκε ({encoding}). Ελέγξτε αν διαβάζεται σωστά το εξής: {sample}. Αν όχι, αποθηκεύστε τον ως «CSV UTF-8» ή XLSX και επαναλάβετε."
  page_en: "The roster is not in UTF-8, so its encoding was guessed ({encoding}). Check that this reads right: {sample}. If not, save the roster as 'CSV UTF-8' or XLSX and choose it again."
  page_el: "Ο κατάλογος δεν είναι σε UTF-8, οπότε η κωδικοποίησή του εκτιμήθηκε ({encoding}). Ελέγξτε αν διαβάζεται σωστά το εξής: {sample}. Αν όχι, αποθηκεύστε τον ως «CSV UTF-8» ή XLSX και επιλέξτε τον ξανά."
no_paper:
  en: "No paper is made for the rows that say '{cause}': {students}. To give them one, clear that cell."
  el: "Δεν δημιουργείται φύλλο για τις γραμμές με την ένδειξη «{cause}»: {students}. Για να πάρουν φύλλο, αδειάστε αυτό το κελί."
nobody_sits:
  en: "Every row of the roster is marked as staff or as having left, as in '{cause}'. Correct that column, or remove it."
  el: "Όλες οι γραμμές του καταλόγου αφορούν προσωπικό ή άτομα που αποχώρησαν, π.χ. «{cause}». Διορθώστε αυτή τη στήλη ή σβήστε την."
maybe_staff:
  en: "Line {line} of the roster ({student}) may be staff, but gets a paper. If so, run: grader students DIR --remove {id}"
  el: "Η γραμμή {line} του καταλόγου ({student}) ίσως αφορά προσωπικό, αλλά παίρνει φύλλο. Αν είναι έτσι, εκτελέστε: grader students DIR --remove {id}"
  page_en: Row {line} of the roster ({student}) may be staff, but gets a paper. If so, remove them on the page 'Students'.
  page_el: Η γραμμή {line} του καταλόγου ({student}) ίσως αφορά προσωπικό, αλλά παίρνει φύλλο. Αν είναι έτσι, αφαιρέστε την εγγραφή στη σελίδα «Εξεταζόμενοι».
listed_twice:
  en: "The roster lists these students more than once, and each gets one paper: {students}."
  el: "Οι εξής εξεταζόμενοι εμφανίζονται στον κατάλογο περισσότερες από μία φορές και παίρνουν από ένα φύλλο: {students}."
maybe_twice:
  en: "Lines {first} and {second} of the roster have the same name and both have '{alias}', but other ids, so each gets a paper. If they are one person, run: grader students DIR --merge {keep} {other}"
  el: "Οι γραμμές {first} και {second} του καταλόγου έχουν το ίδιο όνομα και το ίδιο «{alias}», αλλά άλλον ΑΜ, οπότε παίρνουν από ένα φύλλο. Αν είναι το ίδιο πρόσωπο, εκτελέστε: grader students DIR --merge {keep} {other}"
  page_en: Rows {first} and {second} of the roster have the same name and both have '{alias}', but other ids, so each gets a paper. If they are one person, merge them on the page 'Students'.
  page_el: Οι γραμμές {first} και {second} του καταλόγου έχουν το ίδιο όνομα και το ίδιο «{alias}», αλλά άλλον ΑΜ, οπότε παίρνουν από ένα φύλλο. Αν είναι το ίδιο πρόσωπο, συγχωνεύστε τους στη σελίδα «Εξεταζόμενοι».
own_durations:
  en: "The roster gives these students a duration of their own, which their sheets show: {students}."
  el: "Ο κατάλογος δίνει στους εξής εξεταζομένους ατομική διάρκεια, που γράφεται στα φύλλα τους: {students}."
how_long:
  en: "Line {line} of the roster gives extra time, but not how much, so the sheet shows none. Write it as '30 minutes'."
  el: "Η γραμμή {line} του καταλόγου δίνει επιπλέον χρόνο χωρίς να λέει πόσο, οπότε το φύλλο δεν τον δείχνει. Γράψτε π.χ. «30 λεπτά»."
  page_en: Row {line} of the roster gives extra time, but not how much, so the sheet shows none. Write it as '30 minutes'.
  page_el: Η γραμμή {line} του καταλόγου δίνει επιπλέον χρόνο χωρίς να λέει πόσο, οπότε το φύλλο δεν τον δείχνει. Γράψτε π.χ. «30 λεπτά».
row:
  en: line {line} ({student})
  el: γραμμή {line} ({student})
  page_en: row {line} ({student})
  page_el: γραμμή {line} ({student})
unsure:
  en: "Nothing was changed, because it is not clear who some rows are (rows: {count}). Run it again with your replies.\n{questions}"
  el: "Δεν άλλαξε τίποτα, επειδή δεν είναι σαφές ποιον αφορούν κάποιες γραμμές (γραμμές: {count}). Επαναλάβετε, δίνοντας τις απαντήσεις σας.\n{questions}"
  page_en: "No paper was made, because it is not clear who some rows of the roster are (rows: {count}). Choose for each, and generate again."
  page_el: "Δεν δημιουργήθηκε κανένα φύλλο, επειδή δεν είναι σαφές ποιον αφορούν κάποιες γραμμές του καταλόγου (γραμμές: {count}). Επιλέξτε για καθεμία και δημιουργήστε ξανά τα φύλλα."
same_name:
  en: "- The id in {row} is new, but the exam has {student}, who is not on this roster. For the same person, add --same {id}={old}. For another person, add --new {id}."
  el: "- Ο ΑΜ στη {row} είναι νέος, αλλά η εξέταση έχει τον εξεταζόμενο {student}, που λείπει από τον κατάλογο. Για το ίδιο πρόσωπο, προσθέστε --same {id}={old}. Για άλλο πρόσωπο, προσθέστε --new {id}."
  page_en: "The id in {row} is new, but the exam has {student}, who is not on this roster."
  page_el: "Ο ΑΜ στη {row} είναι νέος, αλλά η εξέταση έχει τον εξεταζόμενο {student}, που λείπει από τον κατάλογο."
other_name:
  en: "- An id or address in {row} is that of {student}, who has another name. For the same person, add --same {id}={old}. For another person, add --new {id}."
  el: "- Ένας ΑΜ ή μια διεύθυνση στη {row} ανήκει στον εξεταζόμενο {student}, που έχει άλλο όνομα. Για το ίδιο πρόσωπο, προσθέστε --same {id}={old}. Για άλλο πρόσωπο, προσθέστε --new {id}."
  page_en: "An id or address in {row} is that of {student}, who has another name."
  page_el: "Ένας ΑΜ ή μια διεύθυνση στη {row} ανήκει στον εξεταζόμενο {student}, που έχει άλλο όνομα."
id_of_another:
  en: "- The id in {row} is that of {student}, who has another name. For the same person, add --same {id}={old}. For another person, correct the row's id; or, if it is right, give the earlier student their own (grader students DIR --set-id {old} NEW) and add --new {id}."
  el: "- Ο ΑΜ στη {row} ανήκει στον εξεταζόμενο {student}, που έχει άλλο όνομα. Για το ίδιο πρόσωπο, προσθέστε --same {id}={old}. Για άλλο πρόσωπο, διορθώστε τον ΑΜ της γραμμής· ή, αν είναι σωστός, δώστε στον προηγούμενο εξεταζόμενο τον δικό του (grader students DIR --set-id {old} ΝΕΟΣ) και προσθέστε --new {id}."
  page_en: "The id in {row} is that of {student}, who has another name. If this is another person, first correct one of the two ids: in the roster, or on the page 'Students'."
  page_el: "Ο ΑΜ στη {row} ανήκει στον εξεταζόμενο {student}, που έχει άλλο όνομα. Αν πρόκειται για άλλο πρόσωπο, διορθώστε πρώτα τον έναν από τους δύο ΑΜ: στον κατάλογο ή στη σελίδα «Εξεταζόμενοι»."
fits_two:
  en: "- Both {student} and {other} fit {row}. For the first, add --same {id}={old}. For the second, add --same {id}={other_id}. For neither, add --new {id}. If they are one person, run: grader students DIR --merge {old} {other_id}"
  el: "- Στη {row} ταιριάζουν και ο εξεταζόμενος {student} και ο {other}. Για τον πρώτο, προσθέστε --same {id}={old}. Για τον δεύτερο, προσθέστε --same {id}={other_id}. Για άλλο πρόσωπο, προσθέστε --new {id}. Αν οι δύο είναι το ίδιο πρόσωπο, εκτελέστε: grader students DIR --merge {old} {other_id}"
  page_en: "Both {student} and {other} fit {row}. If the two are one person, merge them on the page 'Students'."
  page_el: "Στη {row} ταιριάζουν και ο εξεταζόμενος {student} και ο {other}. Αν οι δύο είναι το ίδιο πρόσωπο, συγχωνεύστε τους στη σελίδα «Εξεταζόμενοι»."
two_rows:
  en: "- Both {other} and {row} fit {student}. If both are that person, add --same {id}={old}. If the second is another person, add --new {id}."
  el: "- Και η {other} και η {row} ταιριάζουν στον εξεταζόμενο {student}. Αν αφορούν και οι δύο αυτό το πρόσωπο, προσθέστε --same {id}={old}. Αν η δεύτερη αφορά άλλο πρόσωπο, προσθέστε --new {id}."
  page_en: "Both {other} and {row} fit {student}. Say who the second is."
  page_el: "Και η {other} και η {row} ταιριάζουν στον εξεταζόμενο {student}. Επιλέξτε ποιον αφορά η δεύτερη."
bad_same:
  en: "'{text}' is not a pair of ids. Write the id in the roster, then =, then the id in the exam: --same 1010=1001."
  el: "Το «{text}» δεν είναι ζεύγος ΑΜ. Γράψτε τον ΑΜ του καταλόγου, το = και τον ΑΜ της εξέτασης: --same 1010=1001."
  page_en: "'{text}' is not a pair of ids. Write the id in the roster, then =, then the id in the exam: 1010=1001."
  page_el: "Το «{text}» δεν είναι ζεύγος ΑΜ. Γράψτε τον ΑΜ του καταλόγου, το = και τον ΑΜ της εξέτασης: 1010=1001."
same_and_new:
  en: "'{id}' is given with both --same and --new. Keep one of them."
  el: "Ο ΑΜ «{id}» δόθηκε και με το --same και με το --new. Κρατήστε το ένα."
  page_en: "'{id}' is given both as the same person and as another. Keep one of them."
  page_el: Ο ΑΜ «{id}» δόθηκε και ως το ίδιο πρόσωπο και ως άλλο. Κρατήστε το ένα.
no_such_row:
  en: "--same or --new names '{id}', but no student of the roster has that id. Type it as the roster has it."
  el: "Το --same ή το --new αναφέρει τον ΑΜ «{id}», που δεν τον έχει κανένας εξεταζόμενος του καταλόγου. Γράψτε τον όπως είναι στον κατάλογο."
  page_en: Your replies name '{id}', but no student of the roster has that id. Type it as the roster has it.
  page_el: Οι απαντήσεις σας αναφέρουν τον ΑΜ «{id}», που δεν τον έχει κανένας εξεταζόμενος του καταλόγου. Γράψτε τον όπως είναι στον κατάλογο.
id_wanted_twice:
  en: "Both {first} and {second} would have the id '{id}', so nothing was changed. Correct the roster, or first change the earlier student with 'grader students DIR' and --set-id, --merge or --remove."
  el: "Οι εξεταζόμενοι {first} και {second} θα είχαν και οι δύο τον ΑΜ «{id}», οπότε δεν άλλαξε τίποτα. Διορθώστε τον κατάλογο ή αλλάξτε πρώτα τον προηγούμενο εξεταζόμενο με το «grader students DIR» και --set-id, --merge ή --remove."
  page_en: Both {first} and {second} would have the id '{id}', so nothing was changed. Correct the roster, or first change the earlier student on the page 'Students'.
  page_el: Οι εξεταζόμενοι {first} και {second} θα είχαν και οι δύο τον ΑΜ «{id}», οπότε δεν άλλαξε τίποτα. Διορθώστε τον κατάλογο ή αλλάξτε πρώτα τον προηγούμενο εξεταζόμενο στη σελίδα «Εξεταζόμενοι».
changed:
  en: "Students with a new id or name, who keep their papers ({count}): {students}."
  el: "Εξεταζόμενοι με νέο ΑΜ ή όνομα, που κρατούν τα φύλλα τους ({count}): {students}."
was_removed:
  en: "The roster lists {student}, who was removed from this exam and gets no paper. To bring them back, run: grader students DIR --restore {id}"
  el: "Ο κατάλογος περιέχει τον εξεταζόμενο {student}, που έχει αφαιρεθεί από την εξέταση και δεν παίρνει φύλλο. Για να επανέλθει, εκτελέστε: grader students DIR --restore {id}"
  page_en: The roster lists {student}, who was removed from this exam and gets no paper. To bring them back, press 'Restore' on the page 'Students'.
  page_el: Ο κατάλογος περιέχει τον εξεταζόμενο {student}, που έχει αφαιρεθεί από την εξέταση και δεν παίρνει φύλλο. Για να επανέλθει, πατήστε «Επαναφορά» στη σελίδα «Εξεταζόμενοι».
has_left:
  en: "{student} already has a paper, and keeps it. To take it away, run: grader students DIR --remove {id}"
  el: "Ο εξεταζόμενος {student} έχει ήδη φύλλο και το κρατά. Για να αφαιρεθεί, εκτελέστε: grader students DIR --remove {id}"
  page_en: "{student} already has a paper, and keeps it. To take it away, remove the student on the page 'Students'."
  page_el: Ο εξεταζόμενος {student} έχει ήδη φύλλο και το κρατά. Για να αφαιρεθεί, χρησιμοποιήστε τη σελίδα «Εξεταζόμενοι».
nobody_found:
  en: "Nobody on this roster was found in the exam, and its ids are of another kind, so all got new papers. If some had one already, run: grader students DIR --merge OLD NEW"
  el: "Κανένας από τον κατάλογο δεν βρέθηκε στην εξέταση και οι ΑΜ του είναι άλλου είδους, οπότε όλοι πήραν νέα φύλλα. Αν κάποιοι είχαν ήδη φύλλο, εκτελέστε: grader students DIR --merge ΠΑΛΙΟΣ ΝΕΟΣ"
  page_en: Nobody on this roster was found in the exam, and its ids are of another kind, so all got new papers. If some had one already, merge their two entries on the page 'Students'.
  page_el: Κανένας από τον κατάλογο δεν βρέθηκε στην εξέταση και οι ΑΜ του είναι άλλου είδους, οπότε όλοι πήραν νέα φύλλα. Αν κάποιοι είχαν ήδη φύλλο, συγχωνεύστε τις δύο εγγραφές τους στη σελίδα «Εξεταζόμενοι».
