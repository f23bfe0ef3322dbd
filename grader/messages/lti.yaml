not_installed:
  en: 'Connecting to an LMS needs an extra part of the program. Install it with: pip install "grader[lti]"'
  el: 'Η σύνδεση με πλατφόρμα χρειάζεται ένα πρόσθετο μέρος του προγράμματος. Εγκαταστήστε το με: pip install "grader[lti]"'
store_failed:
  en: "The list of LMS connections cannot be read or written ({cause}). Check the disk's free space, or restore the file from a backup."
  el: "Ο κατάλογος των συνδέσεων με πλατφόρμες δεν διαβάζεται ή δεν γράφεται ({cause}). Ελέγξτε τον ελεύθερο χώρο του δίσκου ή επαναφέρετε το αρχείο από αντίγραφο ασφαλείας."
