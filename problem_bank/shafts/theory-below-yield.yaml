title: {en: Stress below the yield point, el: Τάση κάτω από το όριο διαρροής}
level: 1
question: true-false
text:
  en: A shaft cannot break by fatigue as long as its nominal stress stays below the yield point.
  el: Μια άτρακτος δεν μπορεί να σπάσει από κόπωση όσο η ονομαστική τάση της μένει κάτω από το όριο διαρροής.
answer: no
explain:
  en: Many load cycles can grow a crack at stresses well below the yield point.
  el: Με πολλούς κύκλους φόρτισης μπορεί να αναπτυχθεί ρωγμή σε τάσεις πολύ μικρότερες από το όριο διαρροής.
