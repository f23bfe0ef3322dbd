title: {en: Reading a thread's designation, el: Ανάγνωση του συμβολισμού σπειρώματος}
level: 1
question: single
text:
  en: Which size of a bolt does the number in M20 give?
  el: Ποια διάσταση του κοχλία δηλώνει ο αριθμός στον συμβολισμό M20;
options:
  - {en: The thread's outside diameter, el: Την εξωτερική διάμετρο του σπειρώματος, right: yes}
  - {en: The thread's core diameter, el: Τη διάμετρο του πυρήνα}
  - {en: The length of the threaded part, el: Το μήκος του τμήματος με σπείρωμα}
  - {en: The head's width across flats, el: Το άνοιγμα κλειδιού της κεφαλής}
explain:
  en: M stands for a metric thread, and the number is its nominal (outside) diameter in mm.
  el: Το M δηλώνει μετρικό σπείρωμα και ο αριθμός την ονομαστική (εξωτερική) διάμετρό του σε mm.
