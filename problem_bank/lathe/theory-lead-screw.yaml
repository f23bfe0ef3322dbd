title: {en: Lead screw and feed rod, el: Άτρακτος σπειρωμάτων και ράβδος προώσεων}
level: 2
question: single
text:
  en: >-
    Which operation needs the carriage to move in an exact ratio to the spindle's turns, and so to be driven by a
    screw?
  el: >-
    Ποια κατεργασία απαιτεί να κινείται το εργαλειοφορείο σε ακριβή σχέση με τις περιστροφές της κύριας ατράκτου,
    άρα μέσω κοχλία;
options:
  - {en: Thread cutting, el: Η κοπή σπειρώματος, right: yes}
  - {en: Rough turning, el: Η τόρνευση ξεχονδρίσματος}
  - {en: Facing an end, el: Η μετωπική τόρνευση}
  - {en: Parting off, el: Η αποκοπή}
explain:
  en: To cut a thread, the tool must advance exactly one lead a revolution. Ordinary feeds come from the feed rod.
  el: >-
    Στην κοπή σπειρώματος το εργαλείο πρέπει να προχωρά ακριβώς ένα βήμα ανά περιστροφή. Τις συνήθεις προώσεις τις
    δίνει η ράβδος προώσεων.
