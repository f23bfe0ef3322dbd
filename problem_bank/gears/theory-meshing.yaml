title: {en: Gears that mesh, el: Συνεργαζόμενοι τροχοί}
level: 1
question: single
text:
  en: What must two spur gears have in common in order to mesh?
  el: Τι πρέπει να έχουν κοινό δύο οδοντωτοί τροχοί με ευθεία οδόντωση για να συνεργάζονται;
options:
  - {en: The module, el: Το διαμετρικό βήμα (modul), right: yes}
  - {en: The number of teeth, el: Τον αριθμό των δοντιών}
  - {en: The pitch diameter, el: Την αρχική διάμετρο}
  - {en: The material, el: Το υλικό κατασκευής τους}
explain:
  en: The teeth of both gears must be spaced alike, and the circular pitch is π times the module.
  el: Οι δύο οδοντώσεις πρέπει να έχουν το ίδιο βήμα, και το βήμα ισούται με π επί το modul.
