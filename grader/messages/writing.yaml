disk_full:
  en: "The disk is full. Free some space and run the command again; the earlier files are whole."
  el: "Ο δίσκος γέμισε. Ελευθερώστε χώρο και εκτελέστε ξανά την εντολή· τα προηγούμενα αρχεία είναι άθικτα."
  page_en: The disk is full. Free some space and try again; the earlier files are whole.
  page_el: Ο δίσκος γέμισε. Ελευθερώστε χώρο και δοκιμάστε ξανά· τα προηγούμενα αρχεία είναι άθικτα.
in_use:
  en: "This cannot be written. If it is open in a spreadsheet or viewer, close it; otherwise choose a folder that you may write to. Then run the command again."
  el: "Η εγγραφή δεν επιτρέπεται. Αν το αρχείο είναι ανοιχτό σε υπολογιστικό φύλλο ή άλλο πρόγραμμα, κλείστε το· αλλιώς επιλέξτε φάκελο όπου έχετε δικαίωμα εγγραφής. Έπειτα εκτελέστε ξανά την εντολή."
  page_en: This cannot be written. If it is open in a spreadsheet or viewer, close it; otherwise choose a folder that you may write to. Then try again.
  page_el: Η εγγραφή δεν επιτρέπεται. Αν το αρχείο είναι ανοιχτό σε υπολογιστικό φύλλο ή άλλο πρόγραμμα, κλείστε το· αλλιώς επιλέξτε φάκελο όπου έχετε δικαίωμα εγγραφής. Έπειτα δοκιμάστε ξανά.
failed:
  en: "This cannot be written ({cause}). Choose another place with --out."
  el: "Η εγγραφή απέτυχε ({cause}). Επιλέξτε άλλη θέση με το --out."
  page_en: This cannot be written ({cause}). Check that the disk is connected and can be written to, and try again.
  page_el: Η εγγραφή απέτυχε ({cause}). Ελέγξτε ότι ο δίσκος είναι συνδεδεμένος και επιτρέπει την εγγραφή, και δοκιμάστε ξανά.
busy:
  en: "Another run of grader is working in this folder. Wait for it to end, then try again."
  el: "Μια άλλη εκτέλεση του grader δουλεύει σε αυτόν τον φάκελο. Περιμένετε να τελειώσει και δοκιμάστε ξανά."
damaged:
  en: "This file is damaged, or was not written by grader ({cause}). {remedy}"
  el: "Το αρχείο είναι κατεστραμμένο ή δεν γράφτηκε από το grader ({cause}). {remedy}"
  page_en: A file that is kept here is damaged, or was not written by grader. {remedy}
  page_el: Ένα αρχείο που φυλάσσεται εδώ είναι κατεστραμμένο ή δεν γράφτηκε από το grader. {remedy}
missing:
  en: "This file is missing, and the marks depend on it. {remedy}"
  el: "Το αρχείο λείπει, και η βαθμολογία εξαρτάται από αυτό. {remedy}"
  page_en: A file that is kept here is missing, and the marks depend on it. {remedy}
  page_el: Λείπει ένα αρχείο που φυλασσόταν εδώ, και η βαθμολογία εξαρτάται από αυτό. {remedy}
restore:
  en: Restore it from a copy.
  el: Επαναφέρετέ το από αντίγραφο.
  page_en: Restore the whole folder from a copy.
  page_el: Επαναφέρετε ολόκληρο τον φάκελο από αντίγραφο.
delete_results:
  en: "Delete it and grade again: it is written anew, and only the list of changed marks is lost."
  el: "Διαγράψτε το και βαθμολογήστε ξανά: θα γραφτεί από την αρχή και θα χαθεί μόνο η λίστα των βαθμών που άλλαξαν."
  page_en: "Delete the exam's folder of results, and grade again: it is written anew, and only the list of changed marks is lost."
  page_el: "Διαγράψτε τον υποφάκελο results της εξέτασης και βαθμολογήστε ξανά: θα γραφτεί από την αρχή και θα χαθεί μόνο η λίστα των βαθμών που άλλαξαν."
grade_afresh:
  en: "Restore it from a copy, or grade all the submissions again with --fresh."
  el: "Επαναφέρετέ το από αντίγραφο ή βαθμολογήστε ξανά όλες τις υποβολές με --fresh."
  page_en: Restore the exam's folder from a copy.
  page_el: Επαναφέρετε τον φάκελο της εξέτασης από αντίγραφο.
is_folder:
  en: "This is a folder, and a file is to be written. Give the name of a file."
  el: "Αυτό είναι φάκελος, ενώ πρέπει να γραφτεί αρχείο. Δώστε όνομα αρχείου."
is_file:
  en: "A file stands where this needs a folder. Choose another place, or move that file."
  el: "Στη θέση όπου χρειάζεται φάκελος υπάρχει αρχείο. Επιλέξτε άλλη θέση ή μετακινήστε το αρχείο."
not_pdf:
  en: "This file is not a PDF, and would be lost. Give a name that ends in .pdf."
  el: "Το αρχείο δεν είναι PDF και θα χανόταν. Δώστε όνομα που τελειώνει σε .pdf."
