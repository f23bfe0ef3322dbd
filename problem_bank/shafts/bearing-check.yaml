title: {en: Checking the bearing of a gearbox shaft, el: Έλεγχος του εδράνου μιας ατράκτου κιβωτίου}
level: 2

given:
  rolling:
    options:
      ball: {en: deep-groove ball bearing, el: ένσφαιρο έδρανο (ρουλεμάν) με βαθύ αύλακα}
      roller: {en: needle roller bearing, el: βελονοειδές έδρανο}
  bore: {symbol: d, unit: mm, one_of: [17, 20, 25, 30, 35, 40, 45, 50]}
  bearing: {formula: "bearings.select(bore, 0 [kN], rolling)"}
  rating: {symbol: C, unit: kN, formula: bearings.rating(bearing)}
  speed: {symbol: n, unit: rpm, one_of: [125, 200, 250, 300, 375, 500, 600, 750, 1000]}
  hours: {symbol: L_h, unit: h, range: [4000, 12000], step: 1000}
  carried:
    hidden: yes
    unit: N
    formula: rating / bearings.revolutions(hours, speed)^(1 / bearings.exponent(rolling))
    digits: 3
  reaction_y: {symbol: R_y, unit: N, range: [0.3 * carried, 0.6 * carried], step: 10}
  reaction_z: {symbol: R_z, unit: N, range: [0.55 * carried, 1.15 * carried], step: 10}

steps:
  load:
    symbol: P
    unit: N
    formula: shafts.resultant(reaction_y, reaction_z)
    ask: {en: the equivalent load of the bearing, el: το ισοδύναμο φορτίο του εδράνου}
    explain: {en: With no axial load it is the resultant reaction., el: Χωρίς αξονικό φορτίο ισούται με τη συνισταμένη αντίδραση.}
    mistakes:
      planes-added:
        formula: reaction_y + reaction_z
        say: {en: "The two planes add as vectors, not as numbers.", el: "Τα δύο επίπεδα προστίθενται διανυσματικά, όχι αριθμητικά."}
  exponent:
    symbol: x
    formula: bearings.exponent(rolling)
    explain: {en: "3 for balls, 10/3 for rollers and needles.", el: "3 για σφαίρες, 10/3 για κυλίνδρους και βελόνες."}
  speed_factor:
    symbol: f_n
    formula: bearings.speed_factor(speed, exponent)
    ask: {en: the speed factor, el: τον συντελεστή στροφών}
    explain: {en: The speed is compared with 33⅓ rpm., el: Οι στροφές συγκρίνονται με τις 33⅓ rpm.}
    mistakes:
      other-exponent:
        formula: bearings.speed_factor(speed, 3 if rolling == "roller" else 10 / 3)
        say: &exponent
          en: The exponent is 3 for balls, and 10/3 for rollers and needles.
          el: Ο εκθέτης είναι 3 για σφαίρες και 10/3 για κυλίνδρους και βελόνες.
  life_factor:
    symbol: f_L
    formula: bearings.life_factor(hours, exponent)
    ask: {en: the life factor, el: τον συντελεστή διάρκειας ζωής}
    explain: {en: The required life is compared with 500 hours., el: Η απαιτούμενη διάρκεια ζωής συγκρίνεται με τις 500 ώρες.}
    mistakes:
      other-exponent:
        formula: bearings.life_factor(hours, 3 if rolling == "roller" else 10 / 3)
        say: *exponent
  required_rating:
    symbol: {en: C_req, el: C_απ}
    unit: kN
    formula: bearings.required_rating(load, life_factor, speed_factor)
    ask: {en: the required dynamic load rating, el: το απαιτούμενο δυναμικό φορτίο}
    explain: {en: Longer life and higher speed both ask for more., el: Αυξάνεται με τη διάρκεια ζωής και με τις στροφές.}
    mistakes:
      times-speed-factor:
        formula: load * life_factor * speed_factor
        say: {en: The speed factor divides., el: Με τον συντελεστή στροφών διαιρούμε.}
  holds:
    formula: required_rating <= rating
    ask: {en: whether the bearing is adequate, el: αν το έδρανο επαρκεί}
    explain: {en: Compare with the bearing's rating., el: Συγκρίνουμε με το δυναμικό φορτίο του εδράνου.}
  revolutions:
    symbol: L_10
    formula: bearings.life(rating, load, exponent)
    explain: {en: The rating life in millions of revolutions., el: Η ονομαστική διάρκεια ζωής σε εκατομμύρια στροφές.}
  life:
    symbol: L_10h
    unit: h
    formula: bearings.hours(revolutions, speed)
    also: ["500 [h] * (speed_factor * rating / load)^exponent", hours * (rating / required_rating)^exponent]
    cap: 6
    ask: {en: the life that the bearing does reach, el: τη διάρκεια ζωής που φτάνει πράγματι το έδρανο}
    explain: {en: The same life in hours., el: Η ίδια διάρκεια ζωής σε ώρες.}

figure: rolling_bearing(rolling=rolling, bore=bore, radial=load, speed=speed, designation=bearing)

text:
  en: >
    A gearbox shaft turns at {{ speed }}. One journal runs in the {{ rolling }} {{ bearing }}, with a bore {{ bore }} and a
    dynamic load rating {{ rating }}. The reactions there are {{ reaction_y }} and {{ reaction_z }} in two planes at right
    angles; there is no axial load, and the bearing stays below 150 °C. It must last {{ hours }}.
    Use {{ speed_factor.formula }} and {{ life_factor.formula }}, where {{ exponent }} is the life exponent of this kind of bearing. Find:
  el: >
    Άτρακτος κιβωτίου στρέφεται με {{ speed }}. Ο ένας στροφέας της στηρίζεται στο {{ rolling }} {{ bearing }}, με οπή {{ bore }} και
    δυναμικό φορτίο {{ rating }}. Οι αντιδράσεις εκεί είναι {{ reaction_y }} και {{ reaction_z }} σε δύο κάθετα επίπεδα· αξονικό
    φορτίο δεν υπάρχει και η θερμοκρασία μένει κάτω από 150 °C. Απαιτείται διάρκεια ζωής {{ hours }}.
    Χρησιμοποιήστε τις σχέσεις {{ speed_factor.formula }} και {{ life_factor.formula }}, όπου {{ exponent }} ο εκθέτης διάρκειας ζωής για αυτό το είδος εδράνου. Να βρείτε:
