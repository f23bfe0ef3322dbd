title: {en: Clamping the tool, el: Στερέωση του κοπτικού εργαλείου}
level: 1
question: true-false
text:
  en: A turning tool should stick out of the tool post as little as possible.
  el: Το εργαλείο τόρνευσης πρέπει να προεξέχει από τον εργαλειοδέτη όσο το δυνατόν λιγότερο.
answer: yes
explain:
  en: "The tool is a cantilever: a long overhang bends and chatters."
  el: "Το εργαλείο λειτουργεί ως πρόβολος: με μεγάλη προεξοχή κάμπτεται και ταλαντώνεται."
