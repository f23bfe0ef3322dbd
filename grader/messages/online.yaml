weekdays:
  en: Monday Tuesday Wednesday Thursday Friday Saturday Sunday
  el: Δευτέρα Τρίτη Τετάρτη Πέμπτη Παρασκευή Σάββατο Κυριακή
months:
  en: January February March April May June July August September October November December
  el: Ιανουαρίου Φεβρουαρίου Μαρτίου Απριλίου Μαΐου Ιουνίου Ιουλίου Αυγούστου Σεπτεμβρίου Οκτωβρίου Νοεμβρίου Δεκεμβρίου
no_zone:
  en: "'{text}' is not a time zone, such as Europe/Athens. {remedy}"
  el: "Το «{text}» δεν είναι ζώνη ώρας, όπως η Europe/Athens. {remedy}"
bad_time:
  en: "'{text}' is not a date and time. Write it as 2027-01-15 20:00, or with the day first as 15/1/2027 20:00."
  el: "Το «{text}» δεν είναι ημερομηνία και ώρα. Γράψτε π.χ. 15/1/2027 20:00 (πρώτα την ημέρα) ή 2027-01-15 20:00."
skipped_time:
  en: "There is no '{text}' in {zone}, because the clocks go forward then. Choose a time an hour later."
  el: "Η ώρα «{text}» δεν υπάρχει στη ζώνη {zone}, γιατί τότε τα ρολόγια πάνε μπροστά. Βάλτε μία ώρα αργότερα."
repeated_time:
  en: "'{text}' comes twice in {zone}, because the clocks go back then. Write {first} for the first or {second} for the second."
  el: "Η ώρα «{text}» υπάρχει δύο φορές στη ζώνη {zone}, γιατί τότε τα ρολόγια πάνε πίσω. Γράψτε {first} για την πρώτη ή {second} για τη δεύτερη."

not_opened:
  en: This exam has not been opened as a homework. Open it first.
  el: Αυτή η εξέταση δεν έχει ανοίξει ως εργασία. Ανοίξτε την πρώτα.
newer_inbox:
  en: "A newer grader stored these online answers (format {found}; this one reads {supported}). Update grader."
  el: "Αυτές τις διαδικτυακές απαντήσεις τις αποθήκευσε νεότερη έκδοση του grader (μορφή {found}· αυτή διαβάζει την {supported}). Ενημερώστε το grader."
damaged_inbox:
  en: "The file of online answers is damaged ({cause}). Put it back from a backup."
  el: "Το αρχείο των διαδικτυακών απαντήσεων είναι κατεστραμμένο ({cause}). Επαναφέρετέ το από αντίγραφο ασφαλείας."
unusable_inbox:
  en: "The file of online answers cannot be used now ({cause}). Check that the disk has room and that the folder can be written to, and try again."
  el: "Το αρχείο των διαδικτυακών απαντήσεων δεν μπορεί να χρησιμοποιηθεί τώρα ({cause}). Ελέγξτε ότι ο δίσκος έχει χώρο και ότι επιτρέπεται η εγγραφή στον φάκελο, και δοκιμάστε ξανά."

large_photo:
  en: "This photo is larger than {megabytes} MB. Take it again at a lower resolution."
  el: "Η φωτογραφία ξεπερνά τα {megabytes} MB. Τραβήξτε την ξανά με μικρότερη ανάλυση."
many_pixels:
  en: "This photo has more than {millions} million pixels. Take it again at a lower resolution."
  el: "Η φωτογραφία ξεπερνά τα {millions} εκατομμύρια εικονοστοιχεία. Τραβήξτε την ξανά με μικρότερη ανάλυση."
bad_photo:
  en: This file is not a photo that can be read. Attach a JPEG, PNG or WebP picture.
  el: Το αρχείο δεν είναι φωτογραφία που να διαβάζεται. Επισυνάψτε εικόνα JPEG, PNG ή WebP.
many_photos:
  en: "At most {most} photos can be attached. Remove one first."
  el: "Μπορείτε να επισυνάψετε έως {most} φωτογραφίες. Αφαιρέστε πρώτα μία."
