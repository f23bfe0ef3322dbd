title: {en: The angle of wrap, el: Η γωνία περιέλιξης}
level: 2
question: true-false
text:
  en: >-
    In an open drive with unequal pulleys, shortening the centre distance reduces the angle of wrap on the small
    pulley.
  el: >-
    Σε ανοιχτή ιμαντοκίνηση με άνισες τροχαλίες, η μείωση της απόστασης αξόνων μικραίνει τη γωνία περιέλιξης στη
    μικρή τροχαλία.
answer: yes
explain:
  en: The two runs diverge more, so the wrap falls further below 180° and the belt can carry less.
  el: >-
    Οι δύο κλάδοι αποκλίνουν περισσότερο, οπότε η γωνία πέφτει ακόμη πιο κάτω από τις 180° και ο ιμάντας μεταφέρει
    λιγότερη ισχύ.
