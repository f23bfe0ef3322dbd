title: {en: An overloaded key, el: Υπερφορτισμένη σφήνα}
level: 3
question: multiple
text:
  en: The pressure on a parallel key exceeds the allowable one. Which changes lower the acting pressure at the same torque?
  el: >-
    Η πίεση σε μια παράλληλη σφήνα ξεπερνά την επιτρεπόμενη. Ποιες αλλαγές μειώνουν την ασκούμενη πίεση, για την
    ίδια ροπή στρέψης;
options:
  - {en: A longer key in a longer hub, el: Μακρύτερη σφήνα σε μακρύτερη πλήμνη, right: yes}
  - {en: A second key of the same size, el: Δεύτερη σφήνα ίδιων διαστάσεων, right: yes}
  - {en: A larger diameter of the shaft, el: Μεγαλύτερη διάμετρος ατράκτου, right: yes}
  - {en: A stronger steel for the key, el: Ανθεκτικότερος χάλυβας για τη σφήνα}
  - {en: A larger outside diameter of the hub, el: Μεγαλύτερη εξωτερική διάμετρος πλήμνης}
explain:
  en: >-
    The pressure falls as the diameter, the effective length and the number of keys grow. A material changes only
    the allowable pressure, and the hub's outside diameter does not enter.
  el: >-
    Η πίεση μειώνεται όσο αυξάνονται η διάμετρος της ατράκτου, το ενεργό μήκος και ο αριθμός των σφηνών. Το υλικό
    αλλάζει μόνο την επιτρεπόμενη πίεση, ενώ η εξωτερική διάμετρος της πλήμνης δεν υπεισέρχεται.
