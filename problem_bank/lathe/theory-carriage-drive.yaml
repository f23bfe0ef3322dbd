title: {en: Driving the carriage, el: Η κίνηση του εργαλειοφορείου}
level: 2
question: single
text:
  en: Which operation needs the carriage to move in an exact ratio to the spindle's turns?
  el: Ποια κατεργασία απαιτεί να κινείται το εργαλειοφορείο σε ακριβή σχέση με τις περιστροφές της κύριας ατράκτου;
options:
  - {en: Thread cutting, el: Η κοπή σπειρώματος, right: yes}
  - {en: Rough turning, el: Η τόρνευση ξεχονδρίσματος}
  - {en: Facing an end, el: Η μετωπική τόρνευση}
  - {en: Parting off, el: Η αποκοπή}
explain:
  en: >-
    To cut a thread, the tool must advance exactly one lead a revolution, which the lead screw ensures. Ordinary
    feeds come from the feed rod.
  el: >-
    Στην κοπή σπειρώματος το εργαλείο πρέπει να προχωρά ακριβώς ένα βήμα ανά περιστροφή, κάτι που εξασφαλίζει η
    άτρακτος σπειρωμάτων. Τις συνήθεις προώσεις τις δίνει η ράβδος προώσεων.
