empty:
  en: "The roster has no students. Write a header such as id,name and then a row for each student."
  el: "Ο κατάλογος δεν έχει εξεταζομένους. Γράψτε μια επικεφαλίδα όπως ΑΜ,Ονοματεπώνυμο και μετά μία γραμμή για κάθε εξεταζόμενο."
no_id_column:
  en: "No column with the students' ids was found. The headers are: {headers}. Head that column 'id', or name it with --id-column."
  el: "Δεν βρέθηκε στήλη με τους αριθμούς μητρώου. Οι επικεφαλίδες είναι: {headers}. Ονομάστε τη στήλη «ΑΜ» ή δηλώστε την με το --id-column."
no_such_column:
  en: "The roster has no column '{name}'. {remedy}"
  el: "Ο κατάλογος δεν έχει στήλη «{name}». {remedy}"
duplicate:
  en: "The id '{id}' is already in line {line}. Remove one of the two rows, or correct the id."
  el: "Ο ΑΜ «{id}» υπάρχει ήδη στη γραμμή {line}. Σβήστε τη μία από τις δύο γραμμές ή διορθώστε τον ΑΜ."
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
other_id:
  en: "Line {line} of the roster has nothing under '{column}', so that student's id is {id}."
  el: "Η γραμμή {line} του καταλόγου είναι κενή στη στήλη «{column}», οπότε ως ΑΜ χρησιμοποιείται το {id}."
alike:
  en: "The ids '{first}' and '{second}' are easy to confuse. They are kept as two students, and must be typed exactly."
  el: "Οι ΑΜ «{first}» και «{second}» συγχέονται εύκολα. Θεωρούνται δύο εξεταζόμενοι και πρέπει να γράφονται ακριβώς έτσι."
long_name:
  en: "The name has more than {characters} characters. Shorten it, or give the right column with --name-column."
  el: "Το όνομα έχει περισσότερους από {characters} χαρακτήρες. Συντομεύστε το ή δώστε τη σωστή στήλη με το --name-column."
