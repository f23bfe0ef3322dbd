title: {en: Gears and the position of the shafts, el: Οδοντωτοί τροχοί και θέση των ατράκτων}
level: 1
question: matching
text:
  en: Match each drive to the position of its shafts' axes.
  el: Αντιστοιχίστε κάθε μετάδοση με τη θέση των αξόνων των ατράκτων της.
pairs:
  - item: {en: Spur gears, el: Μετωπικοί τροχοί με ευθεία οδόντωση}
    match: {en: Parallel axes, el: Παράλληλοι άξονες}
  - item: {en: Straight bevel gears, el: Κωνικοί τροχοί με ευθεία οδόντωση}
    match: {en: Intersecting axes, el: Τεμνόμενοι άξονες}
  - item: {en: Worm and wheel, el: Ατέρμονας κοχλίας και τροχός}
    match: {en: Skew axes, el: Ασύμβατοι άξονες}
explain:
  en: Spur gears roll like cylinders, bevel gears like cones with one apex, and a worm passes across its wheel's rim.
  el: >-
    Οι μετωπικοί τροχοί κυλούν σαν κύλινδροι, οι κωνικοί σαν κώνοι με κοινή κορυφή, ενώ ο ατέρμονας περνά
    εφαπτομενικά από τον τροχό του.
