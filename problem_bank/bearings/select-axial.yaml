title: {en: Choosing a ball bearing under axial load, el: Επιλογή ένσφαιρου εδράνου με αξονικό φορτίο}
level: 3

given:
  diameter: {symbol: d, unit: mm, one_of: [25, 30, 35, 40, 45, 50]}
  light: {formula: "bearings.designation(2, diameter)"}
  heavy: {formula: "bearings.designation(3, diameter)"}
  speed: {symbol: n, unit: rpm, one_of: [400, 500, 650, 750, 900, 1000, 1200, 1450]}
  hours: {symbol: L_h, unit: h, range: [6000, 20000], step: 2000}
  limit:
    hidden: yes
    unit: kN
    formula: bearings.largest_load(bearings.rating(light), bearings.life_factor(hours, 3), bearings.speed_factor(speed, 3))
    digits: 3
  radial: {symbol: F_r, unit: kN, range: [0.5 * limit, 1.05 * limit], step: 0.1}
  axial: {symbol: {en: F_a, el: F_α}, unit: kN, range: [0.45 * radial, 0.8 * radial], step: 0.1}

steps:
  speed_factor: {like: bearings/select.speed_factor}
  life_factor: {like: bearings/select.life_factor}
  static_rating_2:
    symbol: "C_{0,2}"
    unit: kN
    formula: bearings.static_rating(light)
    explain: {en: The static rating of the bearing of series 62., el: Το στατικό φορτίο του εδράνου της σειράς 62.}
  f0_2:
    symbol: "f_{0,2}"
    formula: bearings.static_factor(light)
    explain: {en: From the same row of the table., el: Από την ίδια γραμμή του πίνακα.}
  relative_2:
    like: bearings/equivalent-load.relative_load
    with: {f0: f0_2, static_rating: static_rating_2}
    symbol: r_2
  limit_2: {like: bearings/equivalent-load.limit, with: {relative_load: relative_2}, symbol: e_2}
  y_2:
    symbol: Y_2
    formula: bearings.axial_factor(relative_2)
    reading: 0.01
    explain: {en: Interpolate between the same rows., el: Με παρεμβολή στις ίδιες γραμμές.}
  load_2:
    symbol: P_2
    unit: kN
    formula: bearings.deep_groove_load(radial, axial, limit_2, y_2)
    ask: {en: the equivalent load on the bearing of series 62, el: το ισοδύναμο φορτίο για το έδρανο της σειράς 62}
    explain: {en: "The ratio of the loads is above $e$, so the axial load counts.", el: "Ο λόγος των φορτίων ξεπερνά το $e$, άρα το αξονικό φορτίο μετρά."}
    mistakes:
      plain-sum:
        formula: radial + axial
        say: {en: Each load is multiplied by its factor before they are added., el: Κάθε φορτίο πολλαπλασιάζεται με τον συντελεστή του πριν από την πρόσθεση.}
      no-axial:
        formula: radial
        say: {en: The axial load was left out., el: Παραλείφθηκε το αξονικό φορτίο.}
  required_2:
    like: bearings/needle.required_rating
    with: {load: load_2}
    symbol: {en: "C_{req,2}", el: "C_{απ,2}"}
    ask: {en: the dynamic load rating required in series 62, el: το απαιτούμενο δυναμικό φορτίο για τη σειρά 62}
  static_rating_3:
    symbol: "C_{0,3}"
    unit: kN
    formula: bearings.static_rating(heavy)
    explain: {en: The static rating of the bearing of series 63., el: Το στατικό φορτίο του εδράνου της σειράς 63.}
  f0_3:
    symbol: "f_{0,3}"
    formula: bearings.static_factor(heavy)
    explain: {en: From the same row of the table., el: Από την ίδια γραμμή του πίνακα.}
  relative_3:
    like: bearings/equivalent-load.relative_load
    with: {f0: f0_3, static_rating: static_rating_3}
    symbol: r_3
  limit_3: {like: bearings/equivalent-load.limit, with: {relative_load: relative_3}, symbol: e_3}
  y_3:
    symbol: Y_3
    formula: bearings.axial_factor(relative_3)
    reading: 0.01
    explain: {en: Interpolate between the same rows., el: Με παρεμβολή στις ίδιες γραμμές.}
  load_3:
    symbol: P_3
    unit: kN
    formula: bearings.deep_groove_load(radial, axial, limit_3, y_3)
    ask: {en: the equivalent load on the bearing of series 63, el: το ισοδύναμο φορτίο για το έδρανο της σειράς 63}
    explain: {en: The axial load counts here too., el: Το αξονικό φορτίο μετρά και εδώ.}
    mistakes:
      same-load:
        formula: load_2
        say: {en: "$Y$ depends on the bearing, so each has its own equivalent load.", el: "Το $Y$ εξαρτάται από το έδρανο, άρα το καθένα έχει το δικό του ισοδύναμο φορτίο."}
  required_3:
    like: bearings/needle.required_rating
    with: {load: load_3}
    also: [required_2 * load_3 / load_2]
    symbol: {en: "C_{req,3}", el: "C_{απ,3}"}
    ask: {en: the dynamic load rating required in series 63, el: το απαιτούμενο δυναμικό φορτίο για τη σειρά 63}
  rating_2:
    symbol: C_2
    unit: kN
    formula: bearings.rating(light)
    explain: {en: The rating of the lighter bearing., el: Το δυναμικό φορτίο του ελαφρύτερου εδράνου.}
  bearing:
    formula: light if required_2 <= rating_2 else heavy
    ask: {en: the designation of the bearing to be chosen, el: τον συμβολισμό του εδράνου που πρέπει να επιλεγεί}
    explain:
      en: The lighter bearing if its rating is enough; otherwise the heavier one.
      el: Το ελαφρύτερο έδρανο, αν το δυναμικό φορτίο του αρκεί· αλλιώς το βαρύτερο.

require:
  - axial / radial >= 1.1 * limit_2
  - abs(required_2 / rating_2 - 1) >= 0.03
  - required_3 <= 0.97 * bearings.rating(heavy)

figure: rolling_bearing(bore=diameter, radial=radial, axial=axial, speed=speed)
tables: [ball_bearings, bearing_load_factors]

text:
  en: >
    A shaft of diameter {{ diameter }} turns at {{ speed }}. Its deep-groove ball bearing carries a radial load {{ radial }} and an axial
    load {{ axial }} at normal temperature, and must last {{ hours }}. The candidates are {{ light.value }} and {{ heavy.value }};
    the first is lighter, and is chosen if it is adequate. Interpolate the load factors linearly. Find:
  el: >
    Άτρακτος διαμέτρου {{ diameter }} στρέφεται με {{ speed }} σε ένσφαιρο έδρανο (ρουλεμάν) με βαθύ αύλακα. Το έδρανο δέχεται ακτινικό φορτίο
    {{ radial }} και αξονικό φορτίο {{ axial }} σε κανονική θερμοκρασία, και πρέπει να έχει διάρκεια ζωής {{ hours }}. Υποψήφια είναι τα {{ light.value }} και
    {{ heavy.value }}. Το πρώτο είναι ελαφρύτερο και προτιμάται, αν επαρκεί. Διαβάστε τους συντελεστές φορτίου με γραμμική παρεμβολή. Να βρείτε:
