title: {en: Checking a needle bearing, el: Έλεγχος βελονοειδούς εδράνου}
level: 2

given:
  diameter: {symbol: d, unit: mm, one_of: [15, 17, 20, 25, 30, 35, 40, 45, 50, 55, 60]}
  speed: {symbol: n, unit: rpm, range: [150, 1500], step: 50}
  hours: {symbol: L_h, unit: h, range: [4000, 16000], step: 1000}
  limit:
    hidden: yes
    unit: N
    formula: >
      bearings.largest_load(lookup(needle_bearings.rating, bore=diameter), bearings.life_factor(hours, 10 / 3), bearings.speed_factor(speed, 10 / 3))
    digits: 3
  reaction_y: {symbol: R_y, unit: N, range: [0.25 * limit, 0.5 * limit], step: 50}
  reaction_z: {symbol: R_z, unit: N, range: [0.6 * limit, 1.2 * limit], step: 50}

steps:
  load:
    symbol: P
    unit: N
    formula: sqrt(reaction_y^2 + reaction_z^2)
    ask: {en: the radial load on the bearing, el: το ακτινικό φορτίο του εδράνου}
    explain: {en: The resultant of the two components., el: Η συνισταμένη των δύο συνιστωσών.}
    mistakes:
      plain-sum:
        formula: reaction_y + reaction_z
        say: {en: Perpendicular forces add as vectors., el: Οι κάθετες δυνάμεις προστίθενται διανυσματικά.}
  exponent:
    symbol: x
    formula: bearings.exponent("roller")
    explain: {en: Needles are rollers., el: Οι βελόνες είναι κύλινδροι.}
    mistakes:
      ball-exponent:
        formula: 3
        say: {en: "Needles are rollers, so the exponent is 10/3.", el: "Οι βελόνες είναι κύλινδροι, άρα ο εκθέτης είναι 10/3."}
  speed_factor:
    like: bearings/largest-load.speed_factor
    ask: {en: the speed factor, el: τον συντελεστή στροφών}
  life_factor:
    like: bearings/largest-load.life_factor
    ask: {en: the life factor, el: τον συντελεστή διάρκειας ζωής}
  required_rating:
    symbol: {en: C_req, el: C_απ}
    unit: kN
    formula: bearings.required_rating(load, life_factor, speed_factor)
    ask: {en: the required dynamic load rating, el: το απαιτούμενο δυναμικό φορτίο}
    explain: {en: At normal temperature the temperature factor is 1., el: Σε κανονική θερμοκρασία ο συντελεστής θερμοκρασίας είναι 1.}
  rating:
    symbol: C
    unit: kN
    formula: lookup(needle_bearings.rating, bore=diameter)
    explain: {en: From the table's row with this bore., el: Από τη γραμμή του πίνακα με αυτή την οπή.}
  holds:
    formula: required_rating <= rating
    ask: {en: whether the bearing is adequate, el: αν το έδρανο επαρκεί}
    explain: {en: Its rating must reach the required one., el: Το δυναμικό φορτίο του πρέπει να φτάνει το απαιτούμενο.}

require:
  - abs(required_rating / rating - 1) >= 0.03

figure: rolling_bearing(rolling="roller", bore=diameter, radial=load, speed=speed)
tables: [needle_bearings]

text:
  en: |
    A gearbox shaft turns at {{ speed }} in a needle bearing of series NA 49 with a bore {{ diameter }}. The reaction there has two
    radial components at right angles, {{ reaction_y }} and {{ reaction_z }}. The bearing runs at normal temperature and must last
    {{ hours }}. Work out the two factors below, in which {{ exponent }} is the life exponent, to at least three significant digits.

    - Speed factor: {{ speed_factor.formula }}
    - Life factor: {{ life_factor.formula }}

    Find:
  el: |
    Η άτρακτος ενός κιβωτίου στρέφεται με {{ speed }} σε βελονοειδές έδρανο της σειράς NA 49 με οπή {{ diameter }}. Η αντίδραση στο
    έδρανο έχει δύο ακτινικές συνιστώσες, κάθετες μεταξύ τους, {{ reaction_y }} και {{ reaction_z }}. Το έδρανο λειτουργεί σε κανονική
    θερμοκρασία και πρέπει να έχει διάρκεια ζωής {{ hours }}. Υπολογίστε με τρία τουλάχιστον σημαντικά ψηφία τους παρακάτω
    συντελεστές, όπου {{ exponent }} ο εκθέτης της διάρκειας ζωής.

    - Συντελεστής στροφών: {{ speed_factor.formula }}
    - Συντελεστής διάρκειας ζωής: {{ life_factor.formula }}

    Να βρείτε:
