title: {en: Diameter and spindle speed, el: Διάμετρος και στροφές}
level: 2
question: single
text:
  en: >-
    The next workpiece has half the diameter of the last, and is to be turned at the same cutting speed. What must the
    spindle speed be?
  el: >-
    Ένα τεμάχιο έχει τη μισή διάμετρο από το προηγούμενο και θα τορνευτεί με την ίδια ταχύτητα κοπής. Τι πρέπει να
    γίνει με τις στροφές της κύριας ατράκτου;
options:
  - {en: Twice as high, el: Να διπλασιαστούν, right: yes}
  - {en: Half as high, el: Να υποδιπλασιαστούν}
  - {en: Four times as high, el: Να τετραπλασιαστούν}
  - {en: The same as before, el: Να μείνουν ίδιες}
explain:
  en: The cutting speed is $v = \pi d n$, so $n$ is inversely proportional to $d$.
  el: Η ταχύτητα κοπής είναι $v = \pi d n$, άρα οι στροφές $n$ είναι αντιστρόφως ανάλογες της διαμέτρου $d$.
