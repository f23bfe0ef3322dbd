title: {en: Limits of bolt spacing, el: Όρια στις αποστάσεις των κοχλιών}
level: 3
question: multiple
text:
  en: Which of these are reasons for an **upper** limit on the spacing of bolts?
  el: Ποιοι από τους παρακάτω λόγους επιβάλλουν **άνω** όριο στην απόσταση μεταξύ των κοχλιών;
options:
  - {en: The plates may gape and let in moisture, el: Τα ελάσματα μπορεί να ανοίξουν και να μπει υγρασία, right: yes}
  - {en: A compressed plate may buckle locally, el: Ένα θλιβόμενο έλασμα μπορεί να λυγίσει τοπικά, right: yes}
  - {en: The spanner may not fit between the nuts, el: Το κλειδί μπορεί να μη χωρά ανάμεσα στα περικόχλια}
  - {en: The plate may tear between two holes, el: Το έλασμα μπορεί να σχιστεί ανάμεσα σε δύο οπές}
explain:
  en: Bolts far apart do not hold the plates together. Room for the spanner and tearing set the lower limit.
  el: >-
    Οι πολύ αραιοί κοχλίες δεν κρατούν τα ελάσματα σε επαφή. Ο χώρος για το κλειδί και το σχίσιμο ορίζουν το κάτω
    όριο.
