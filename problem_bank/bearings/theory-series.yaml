title: {en: Comparing two bearings, el: Σύγκριση δύο εδράνων}
level: 2
question: multiple
text: {en: "Compared with a 6206 bearing, what does a 6306 have?", el: Τι έχει το έδρανο 6306 σε σύγκριση με το 6206;}
options:
  - {en: A larger outside diameter, el: Μεγαλύτερη εξωτερική διάμετρο, right: yes}
  - {en: A higher dynamic load rating, el: Μεγαλύτερο δυναμικό φορτίο καταλόγου, right: yes}
  - {en: A larger bore diameter, el: Μεγαλύτερη εσωτερική διάμετρο}
  - {en: Rollers in place of the balls, el: Κυλίνδρους στη θέση των σφαιρών}
explain:
  en: Both are deep-groove ball bearings with a 30 mm bore; series 3 is larger and stronger than series 2.
  el: >-
    Και τα δύο είναι ένσφαιρα έδρανα με βαθύ αύλακα και οπή 30 mm, αλλά η σειρά 3 είναι μεγαλύτερη και ισχυρότερη
    από τη σειρά 2.
