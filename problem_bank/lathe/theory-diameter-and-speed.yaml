title: {en: Diameter and spindle speed, el: Διάμετρος και στροφές}
level: 2
question: single
text:
  en: A workpiece of half the diameter is to be turned at the same cutting speed. What must the spindle speed be?
  el: >-
    Τεμάχιο με τη μισή διάμετρο πρόκειται να τορνευτεί με την ίδια ταχύτητα κοπής. Πώς πρέπει να αλλάξουν οι στροφές
    της κύριας ατράκτου;
options:
  - {en: Twice as high, el: Να διπλασιαστούν, right: yes}
  - {en: Half as high, el: Να υποδιπλασιαστούν}
  - {en: Four times as high, el: Να τετραπλασιαστούν}
  - {en: The same as before, el: Να μείνουν ίδιες}
explain:
  en: The cutting speed is $v = \pi d n$, so $n$ is inversely proportional to $d$.
  el: Η ταχύτητα κοπής είναι $v = \pi d n$, άρα οι στροφές $n$ είναι αντιστρόφως ανάλογες της διαμέτρου $d$.
