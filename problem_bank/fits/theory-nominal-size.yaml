title: {en: The nominal size and the limits, el: Η ονομαστική διάσταση και τα όρια}
level: 2
question: true-false
text:
  en: A shaft that measures exactly its nominal size can be out of tolerance.
  el: Ένας άξονας με πραγματική διάσταση ακριβώς ίση με την ονομαστική μπορεί να είναι εκτός ανοχής.
answer: yes
explain:
  en: "Both deviations may have the same sign: in class g6 both limits lie below the nominal size."
  el: >-
    Οι δύο αποκλίσεις μπορεί να είναι ομόσημες: στην κλάση g6 και οι δύο οριακές διαστάσεις είναι μικρότερες από την
    ονομαστική.
