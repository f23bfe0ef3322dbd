# What the instructor is told about copies of a homework's folder
copy:
  en: "{copy} is a copy of the homework in {folder}. Students' answers go to {folder} only, so open and grade that one."
  el: "Ο φάκελος {copy} είναι αντίγραφο της εργασίας του φακέλου {folder}. Οι απαντήσεις των εξεταζομένων πηγαίνουν μόνο στον {folder}, οπότε κάντε σε εκείνον τις ρυθμίσεις και τη βαθμολόγηση."
which_folder:
  en: "These folders hold the same homework, and it is not clear which is the copy: {folders}. No answers are taken until only one is left. Keep the one with the latest answers, and move the others out of the server's folder."
  el: "Οι εξής φάκελοι περιέχουν την ίδια εργασία και δεν είναι σαφές ποιος είναι το αντίγραφο: {folders}. Δεν γίνονται δεκτές απαντήσεις μέχρι να μείνει μόνο ένας. Κρατήστε εκείνον με τις πιο πρόσφατες απαντήσεις και μετακινήστε τους άλλους έξω από τον φάκελο του διακομιστή."
only_a_copy:
  en: "A homework's folder has gone, and only its copy is left: {folders}. The copy may lack answers, so it takes none. Put the folder back, or start the server again to go on with the copy."
  el: "Ο φάκελος μιας εργασίας λείπει και έχει μείνει μόνο το αντίγραφό του: {folders}. Από το αντίγραφο ίσως λείπουν απαντήσεις, γι’ αυτό δεν δέχεται νέες. Επαναφέρετε τον φάκελο, ή ξεκινήστε ξανά τον διακομιστή για να συνεχίσετε με το αντίγραφο."
