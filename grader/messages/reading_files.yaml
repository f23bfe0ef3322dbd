missing:
  en: "There is no such file. Check the name and the folder."
  el: "Δεν υπάρχει τέτοιο αρχείο. Ελέγξτε το όνομα και τον φάκελο."
folder:
  en: "This is a folder, and a file is needed."
  el: "Αυτό είναι φάκελος, ενώ χρειάζεται αρχείο."
cannot_open:
  en: "It cannot be opened ({cause}). Close any program that is using it, and check that you may read it."
  el: "Δεν ανοίγει ({cause}). Κλείστε όποιο πρόγραμμα το χρησιμοποιεί και ελέγξτε ότι έχετε δικαίωμα ανάγνωσης."
too_large:
  en: "The content is over the limit of {megabytes} MB and was not read. Save a smaller copy."
  el: "Το περιεχόμενο ξεπερνά το όριο των {megabytes} MB και δεν διαβάστηκε. Αποθηκεύστε ένα μικρότερο αντίγραφο."
binary:
  en: "This is not a text file. Save it as plain text (UTF-8)."
  el: "Δεν είναι αρχείο κειμένου. Αποθηκεύστε το ως απλό κείμενο (UTF-8)."
open_quote:
  en: "A quotation mark (\") in line {line} is never closed, so the rows after it cannot be told apart. Remove or close it."
  el: "Ένα εισαγωγικό (\") στη γραμμή {line} δεν κλείνει, οπότε οι επόμενες γραμμές δεν ξεχωρίζουν. Σβήστε το ή κλείστε το."
  page_en: A quotation mark (") in row {line} is never closed, so the rows after it cannot be told apart. Remove or close it.
  page_el: Ένα εισαγωγικό (") στη γραμμή {line} δεν κλείνει, οπότε οι επόμενες γραμμές δεν ξεχωρίζουν. Σβήστε το ή κλείστε το.
bad_workbook:
  en: "This is not a spreadsheet that can be read: it may be damaged or have a password. Save it again as XLSX or CSV."
  el: "Δεν διαβάζεται ως υπολογιστικό φύλλο: ίσως είναι κατεστραμμένο ή έχει κωδικό πρόσβασης. Αποθηκεύστε το ξανά ως XLSX ή CSV."
too_many_cells:
  en: "The spreadsheet spans more than {cells} cells. Copy the part in use to a new one."
  el: "Το υπολογιστικό φύλλο εκτείνεται σε περισσότερα από {cells} κελιά. Αντιγράψτε το χρήσιμο μέρος σε ένα νέο."
damaged:
  en: "The file is damaged or incomplete. Download it again, or ask for another copy."
  el: "Το αρχείο είναι κατεστραμμένο ή ελλιπές. Κατεβάστε το ξανά ή ζητήστε άλλο αντίγραφο."
password:
  en: "The file has a password. Ask for a copy without one."
  el: "Το αρχείο έχει κωδικό πρόσβασης. Ζητήστε αντίγραφο χωρίς κωδικό."
compression:
  en: "It is packed with an unusual method. Unpack the zip and grade the folder."
  el: "Είναι συμπιεσμένο με ασυνήθιστη μέθοδο. Αποσυμπιέστε το zip και βαθμολογήστε τον φάκελο."
too_many_entries:
  en: "The zip holds more than {entries} files and was not read. Split it, or unpack it and grade the folder."
  el: "Το zip έχει περισσότερα από {entries} αρχεία και δεν διαβάστηκε. Χωρίστε το ή αποσυμπιέστε το και βαθμολογήστε τον φάκελο."
long_document:
  en: "The document is too long and was not read. Copy its answers into a shorter file."
  el: "Το έγγραφο είναι υπερβολικά μεγάλο και δεν διαβάστηκε. Αντιγράψτε τις απαντήσεις του σε μικρότερο αρχείο."
too_many_rows:
  en: "The table has more than {rows} rows or {columns} columns. Copy the part in use to a new one."
  el: "Ο πίνακας έχει περισσότερες από {rows} γραμμές ή {columns} στήλες. Αντιγράψτε το χρήσιμο μέρος σε έναν νέο."
