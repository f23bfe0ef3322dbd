title: {en: A fit from its tolerance zones, el: Η συναρμογή από τα πεδία ανοχών}
level: 2
question: single
text:
  en: What kind of fit do these tolerance zones give?
  el: Τι είδους συναρμογή δίνουν τα πεδία ανοχών του σχήματος;
figure: fit_kinds(only=2)
options:
  - {en: A transition fit, el: Αμφίβολη συναρμογή, right: yes}
  - {en: A clearance fit, el: Ελεύθερη συναρμογή}
  - {en: An interference fit, el: Σφικτή συναρμογή}
explain:
  en: The zones overlap, so a pair of parts may have either clearance or interference.
  el: Τα πεδία επικαλύπτονται, άρα ένα ζεύγος τεμαχίων μπορεί να έχει είτε χάρη είτε σύσφιγξη.
