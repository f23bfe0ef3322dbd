title: {en: Three pairs of tolerance zones, el: Τρία ζεύγη πεδίων ανοχών}
level: 1
question: matching
text: {en: Match each sketch to its kind of fit., el: Αντιστοιχίστε κάθε σχήμα με το είδος της συναρμογής.}
figure: fit_kinds()
items_drawn: yes
pairs:
  - item: {en: Sketch 1, el: Σχήμα 1}
    match: {en: Clearance fit, el: Ελεύθερη συναρμογή}
  - item: {en: Sketch 2, el: Σχήμα 2}
    match: {en: Transition fit, el: Αμφίβολη συναρμογή}
  - item: {en: Sketch 3, el: Σχήμα 3}
    match: {en: Interference fit, el: Σφικτή συναρμογή}
explain:
  en: >-
    A shaft zone wholly below the hole's gives clearance, one wholly above it interference, and an overlap may give
    either.
  el: >-
    Όταν το πεδίο του άξονα είναι όλο κάτω από το πεδίο της οπής υπάρχει χάρη, και όταν είναι όλο πάνω από αυτό,
    σύσφιγξη. Αν επικαλύπτονται, είναι δυνατά και τα δύο.
