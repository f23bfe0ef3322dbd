title: {en: Pressure on a journal, el: Πίεση σε στροφέα}
level: 2
question: single
text:
  en: >-
    A journal of diameter $d$ and length $l$ carries a radial load. By which area is the load divided to give the
    mean surface pressure?
  el: >-
    Στροφέας διαμέτρου $d$ και μήκους $l$ δέχεται ακτινικό φορτίο. Με ποιο εμβαδόν διαιρείται το φορτίο για να
    βρεθεί η μέση πίεση επιφάνειας;
options:
  - {en: "$d l$", el: "$d l$", right: yes}
  - {en: '$\pi d l$', el: '$\pi d l$'}
  - {en: '$\pi d l / 2$', el: '$\pi d l / 2$'}
  - {en: '$\pi d^2 / 4$', el: '$\pi d^2 / 4$'}
explain:
  en: The mean pressure is taken on the projected area, a rectangle of diameter by length.
  el: Η μέση πίεση υπολογίζεται στην προβολή της επιφάνειας, ένα ορθογώνιο με πλευρές τη διάμετρο και το μήκος.
