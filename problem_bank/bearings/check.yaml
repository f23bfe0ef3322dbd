title: {en: Checking a bearing under radial and axial load, el: Έλεγχος εδράνου με ακτινικό και αξονικό φορτίο}
level: 2

given:
  bore: {hidden: yes, unit: mm, one_of: [25, 30, 35, 40, 45, 50]}
  designation: {one_of: "column(ball_bearings.designation, bore=bore)"}
  catalogue_rating: {hidden: yes, unit: kN, formula: bearings.rating(designation), digits: 3}
  radial: {symbol: F_r, unit: kN, range: [catalogue_rating / 17, catalogue_rating / 8], step: 0.1}
  axial: {symbol: {en: F_a, el: F_α}, unit: kN, range: [0.45 * radial, 0.8 * radial], step: 0.1}
  x: {symbol: X, value: 0.56}
  y:
    symbol: Y
    formula: >
      bearings.axial_factor(bearings.relative_axial_load(bearings.static_factor(designation), axial, bearings.static_rating(designation)))
    step: 0.01
  speed: {symbol: n, unit: rpm, range: [300, 1500], step: 50}
  estimate:
    hidden: yes
    unit: h
    formula: bearings.hours(bearings.life(catalogue_rating, bearings.equivalent_load(radial, axial, x, y), 3), speed)
    digits: 3
  required_hours: {symbol: {en: "L_{h,req}", el: "L_{h,απ}"}, unit: h, range: [0.6 * estimate, 1.4 * estimate], step: 1000}

steps:
  rating:
    symbol: C
    unit: kN
    formula: bearings.rating(designation)
    ask: {en: "the bearing's dynamic load rating, from the table", el: "το δυναμικό φορτίο του εδράνου, από τον πίνακα"}
    explain: {en: From the bearing's row of the table., el: Από τη γραμμή του εδράνου στον πίνακα.}
    mistakes:
      static-rating:
        formula: bearings.static_rating(designation)
        say: {en: "Life follows from the dynamic rating $C$, not the static $C_0$.", el: Η διάρκεια ζωής προκύπτει από το δυναμικό φορτίο $C$ και όχι από το στατικό $C_0$.}
  load:
    like: bearings/equivalent-load.load
    ask: {en: the equivalent dynamic load, el: το ισοδύναμο δυναμικό φορτίο}
  revolutions:
    symbol: L_10
    formula: bearings.life(rating, load, 3)
    counted_in: 1e6
    ask: {en: the rating life in millions of revolutions, el: την ονομαστική διάρκεια ζωής σε εκατομμύρια στροφές}
    explain: {en: The exponent of a ball bearing is 3., el: Ο εκθέτης για ένσφαιρο έδρανο είναι 3.}
    mistakes:
      roller-exponent:
        formula: bearings.life(rating, load, 10 / 3)
        say: {en: The exponent 10/3 is for rollers; balls take 3., el: Ο εκθέτης 10/3 ισχύει για κυλίνδρους· για σφαίρες είναι 3.}
  hours:
    like: bearings/life.hours
    also: ["500 [h] * (bearings.speed_factor(speed, 3) * rating / load)^3"]
    ask: {en: the life in hours, el: τη διάρκεια ζωής σε ώρες}
  holds:
    formula: hours >= required_hours
    ask: {en: whether the bearing is adequate, el: αν το έδρανο επαρκεί}
    explain: {en: Compare with the required life., el: Συγκρίνουμε με την απαιτούμενη διάρκεια ζωής.}

require:
  - 4000 [h] <= required_hours <= 40000 [h]

figure: rolling_bearing(radial=radial, axial=axial, speed=speed, designation=designation)
tables: [ball_bearings]

text:
  en: >
    A deep-groove ball bearing {{ designation.value }} turns at {{ speed }}, at normal temperature, under a radial load {{ radial }}
    and an axial load {{ axial }}. For these loads its factors are {{ x }} and {{ y }}. It must last {{ required_hours }}. Find:
  el: >
    Το έδρανο (ρουλεμάν) {{ designation.value }}, ένσφαιρο με βαθύ αύλακα, στρέφεται με {{ speed }}, σε κανονική θερμοκρασία, και δέχεται ακτινικό φορτίο
    {{ radial }} και αξονικό φορτίο {{ axial }}. Για τα φορτία αυτά οι συντελεστές του είναι {{ x }} και {{ y }}.
    Η απαιτούμενη διάρκεια ζωής είναι {{ required_hours }}. Να βρείτε:
