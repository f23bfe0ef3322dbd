disk_full:
  en: "The disk is full. Free some space and run the command again; the earlier files are whole."
  el: "Ο δίσκος γέμισε. Ελευθερώστε χώρο και εκτελέστε ξανά την εντολή· τα προηγούμενα αρχεία είναι ακέραια."
in_use:
  en: "This cannot be written. If it is open in a spreadsheet or viewer, close it; otherwise choose a folder that you may write to. Then run the command again."
  el: "Η εγγραφή δεν επιτρέπεται. Αν το αρχείο είναι ανοιχτό σε υπολογιστικό φύλλο ή άλλο πρόγραμμα, κλείστε το· αλλιώς επιλέξτε φάκελο όπου έχετε δικαίωμα εγγραφής. Έπειτα εκτελέστε ξανά την εντολή."
failed:
  en: "This cannot be written ({cause}). Choose another place with --out."
  el: "Η εγγραφή απέτυχε ({cause}). Επιλέξτε άλλη θέση με το --out."
busy:
  en: "Another run of grader is working in this folder. Wait for it to end, then try again."
  el: "Μια άλλη εκτέλεση του grader δουλεύει σε αυτόν τον φάκελο. Περιμένετε να τελειώσει και δοκιμάστε ξανά."
damaged:
  en: "This file is damaged, or was not written by grader ({cause}). Restore it from a copy."
  el: "Το αρχείο είναι κατεστραμμένο ή δεν γράφτηκε από το grader ({cause}). Επαναφέρετέ το από αντίγραφο."
