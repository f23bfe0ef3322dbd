syntax:
  en: "This is not valid YAML ({problem}). Indent with spaces, and put quotes round text that holds a colon, a #, braces or square brackets."
  el: "Το αρχείο δεν είναι έγκυρο YAML ({problem}). Κάντε τις εσοχές με κενά και βάλτε σε εισαγωγικά κάθε κείμενο με άνω-κάτω τελεία, #, άγκιστρα ή αγκύλες."
  page_en: "The text cannot be read. Indent with spaces, and put quotes round text that holds a colon, a #, braces or square brackets."
  page_el: "Το κείμενο δεν διαβάζεται. Κάντε τις εσοχές με κενά και βάλτε σε εισαγωγικά κάθε κείμενο με άνω-κάτω τελεία, #, άγκιστρα ή αγκύλες."
two_documents:
  en: "A second document starts here. Remove the line of three dashes."
  el: "Εδώ αρχίζει δεύτερο έγγραφο. Σβήστε τη γραμμή με τις τρεις παύλες."
unknown_alias:
  en: "*{alias} refers to nothing. Put quotes round text that starts with an asterisk."
  el: "Το *{alias} δεν αναφέρεται σε τίποτα. Βάλτε σε εισαγωγικά το κείμενο που αρχίζει με αστερίσκο."
too_big:
  en: "The file passes the limit of {nodes} values or {depth} levels. Make it smaller."
  el: "Το αρχείο ξεπερνά το όριο των {nodes} τιμών ή των {depth} επιπέδων. Κάντε το μικρότερο."
repeated:
  en: "'{field}' already stands on line {line}. Keep one of the two."
  el: "Το «{field}» υπάρχει ήδη στη γραμμή {line}. Κρατήστε ένα από τα δύο."
  page_en: "'{field}' is there twice. Keep one of the two."
  page_el: Το «{field}» υπάρχει δύο φορές. Κρατήστε το ένα.
quote_braces:
  en: "Put quotes round text that starts with braces, or holds them inside other braces."
  el: "Βάλτε σε εισαγωγικά το κείμενο που αρχίζει με άγκιστρα ή τα περιέχει μέσα σε άλλα άγκιστρα."
quote_commas:
  en: "Inside braces a comma ends the value: put quotes round text that holds one, and write decimals with a point."
  el: "Μέσα σε άγκιστρα το κόμμα τερματίζει την τιμή: βάλτε το κείμενο σε εισαγωγικά και γράψτε τους δεκαδικούς με τελεία."
needs_text:
  en: "'{field}' must be one value. Put quotes round it if it holds a colon, brackets or braces."
  el: "Το «{field}» πρέπει να είναι μία τιμή. Βάλτε την σε εισαγωγικά αν περιέχει άνω-κάτω τελεία, αγκύλες ή άγκιστρα."
needs_number:
  en: "'{field}' must be a number with a point as its decimal mark, such as 12.5, not '{found}'."
  el: "Το «{field}» πρέπει να είναι αριθμός με τελεία για υποδιαστολή, όπως 12.5, όχι «{found}»."
  page_en: "'{found}' is not a number. Write it as in 12.5."
  page_el: Το «{found}» δεν είναι αριθμός. Γράψτε π.χ. 12.5.
needs_whole:
  en: "'{field}' must be a whole number, not {found}."
  el: "Το «{field}» πρέπει να είναι ακέραιος, όχι {found}."
  page_en: A whole number is needed, not {found}.
  page_el: Χρειάζεται ακέραιος αριθμός, όχι {found}.
too_small:
  en: "'{field}' is {found}, but must be at least {least}."
  el: "Το «{field}» είναι {found}, ενώ πρέπει να είναι τουλάχιστον {least}."
  page_en: "{found} is too small. The least is {least}."
  page_el: Η τιμή {found} είναι πολύ μικρή. Η ελάχιστη είναι {least}.
too_large:
  en: "'{field}' is {found}, but must be at most {most}."
  el: "Το «{field}» είναι {found}, ενώ πρέπει να είναι το πολύ {most}."
  page_en: "{found} is too large. The most is {most}."
  page_el: Η τιμή {found} είναι πολύ μεγάλη. Η μέγιστη είναι {most}.
needs_flag:
  en: "'{field}' must be yes or no, not '{found}'."
  el: "Το «{field}» πρέπει να είναι yes ή no, όχι «{found}»."
needs_mapping:
  en: "'{field}' must hold fields, written as 'name: value' with a space after the colon."
  el: "Το «{field}» πρέπει να περιέχει πεδία της μορφής «όνομα: τιμή», με κενό μετά την άνω-κάτω τελεία."
needs_fields:
  en: "The file must hold fields, written as 'name: value' with a space after the colon."
  el: "Το αρχείο πρέπει να περιέχει πεδία της μορφής «όνομα: τιμή», με κενό μετά την άνω-κάτω τελεία."
unknown_value:
  en: "'{field}' cannot be '{found}'. {remedy}"
  el: "Το «{field}» δεν μπορεί να είναι «{found}». {remedy}"
  page_en: "'{found}' cannot be used here. {remedy}"
  page_el: Το «{found}» δεν μπορεί να χρησιμοποιηθεί εδώ. {remedy}
unknown_field:
  en: "Unknown field '{field}'. {remedy}"
  el: "Άγνωστο πεδίο «{field}». {remedy}"
missing_field:
  en: "The field '{missing}' is missing here. Add it."
  el: "Εδώ λείπει το πεδίο «{missing}». Προσθέστε το."
newer_format:
  en: "This is format {found}, from a newer grader; this one reads up to format {supported}. Update grader."
  el: "Η μορφή {found} προέρχεται από νεότερο grader· αυτό διαβάζει έως τη μορφή {supported}. Ενημερώστε το grader."
decimal_comma:
  en: "'{found}' would be read as two values. Write decimals with a point, as in 2.5, and put a space after a comma that separates values."
  el: "Το «{found}» θα διαβαζόταν ως δύο τιμές. Γράψτε τους δεκαδικούς με τελεία, όπως 2.5, και βάλτε κενό μετά το κόμμα που χωρίζει τιμές."
hash:
  en: "'{found}' would be cut at the #, which starts a comment. Put quotes round the text; or, if it is a comment, a space after the #."
  el: "Το «{found}» θα κοβόταν στο #, που αρχίζει σχόλιο. Βάλτε το κείμενο σε εισαγωγικά ή, αν πρόκειται για σχόλιο, κενό μετά το #."
backslash:
  en: "Between double quotes, {found} would lose its first letter. Use single quotes, or write the backslash twice."
  el: "Μέσα σε διπλά εισαγωγικά το {found} θα έχανε το πρώτο του γράμμα. Χρησιμοποιήστε μονά εισαγωγικά ή γράψτε δύο φορές την ανάποδη κάθετο."
tagged:
  en: "'{found}' would lose its first word. Put quotes round text that starts with an exclamation mark."
  el: "Το «{found}» θα έχανε την πρώτη του λέξη. Βάλτε σε εισαγωγικά το κείμενο που αρχίζει με θαυμαστικό."
