title: {en: Choosing a ball bearing for a hot place, el: Επιλογή ένσφαιρου εδράνου με συντελεστή θερμοκρασίας}
level: 2

given:
  diameter: {symbol: d, unit: mm, one_of: [20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70]}
  speed: {symbol: n, unit: rpm, one_of: [200, 250, 300, 400, 500, 600, 750, 900, 1000, 1200, 1450, 1800, 2000, 2400, 2900]}
  hours: {symbol: L_h, unit: h, range: [5000, 30000], step: 1000}
  temperature: {symbol: θ, unit: degC, one_of: [60, 80, 100, 120, 170, 180, 190, 220, 230]}
  # The load that the lightest and the heaviest series would just carry bound the draw.
  per_rating:
    hidden: yes
    formula: bearings.speed_factor(speed, 3) * bearings.temperature_factor(temperature) / bearings.life_factor(hours, 3)
    digits: 3
  load:
    symbol: F_r
    unit: kN
    range:
      - 0.7 * per_rating * lookup(ball_bearings.rating, bore=diameter, series=60)
      - 0.95 * per_rating * lookup(ball_bearings.rating, bore=diameter, series=63)
    step: 0.1

steps:
  speed_factor:
    symbol: f_n
    formula: bearings.speed_factor(speed, 3)
    ask: {en: the speed factor, el: τον συντελεστή στροφών}
    explain: {en: The exponent of a ball bearing is 3., el: Ο εκθέτης για ένσφαιρο έδρανο είναι 3.}
    mistakes:
      roller-exponent:
        formula: bearings.speed_factor(speed, 10 / 3)
        say: {en: The exponent 10/3 is for rollers; balls take 3., el: Ο εκθέτης 10/3 ισχύει για κυλίνδρους· για σφαίρες είναι 3.}
  life_factor:
    symbol: f_L
    formula: bearings.life_factor(hours, 3)
    ask: {en: the life factor, el: τον συντελεστή διάρκειας ζωής}
    explain: {en: The required life is compared with 500 hours., el: Η απαιτούμενη διάρκεια ζωής συγκρίνεται με τις 500 ώρες.}
    mistakes:
      roller-exponent:
        formula: bearings.life_factor(hours, 10 / 3)
        say: {en: The exponent 10/3 is for rollers; balls take 3., el: Ο εκθέτης 10/3 ισχύει για κυλίνδρους· για σφαίρες είναι 3.}
  temperature_factor:
    symbol: f_t
    formula: bearings.temperature_factor(temperature)
    ask: {en: the temperature factor, el: τον συντελεστή θερμοκρασίας}
    explain: {en: From the first row of the table that covers the temperature., el: Από την πρώτη γραμμή του πίνακα που καλύπτει τη θερμοκρασία.}
  required_rating:
    symbol: {en: C_req, el: C_απ}
    unit: kN
    formula: bearings.required_rating(load, life_factor, speed_factor, temperature_factor)
    ask: {en: the required dynamic load rating, el: το απαιτούμενο δυναμικό φορτίο}
    explain:
      en: With no axial load, the equivalent load is the radial one.
      el: Χωρίς αξονικό φορτίο, το ισοδύναμο φορτίο είναι το ακτινικό.
    mistakes:
      times-temperature:
        formula: bearings.required_rating(load, life_factor, speed_factor) * temperature_factor
        say:
          en: Heat weakens a bearing, so the temperature factor divides.
          el: Η θερμότητα εξασθενεί το έδρανο, άρα διαιρούμε με τον συντελεστή θερμοκρασίας.
      no-temperature:
        formula: bearings.required_rating(load, life_factor, speed_factor)
        say: {en: The temperature factor was left out., el: Παραλείφθηκε ο συντελεστής θερμοκρασίας.}
  bearing:
    formula: bearings.select(diameter, required_rating)
    ask: {en: the designation of the lightest bearing that is adequate, el: τον συμβολισμό του ελαφρύτερου εδράνου που επαρκεί}
    explain:
      en: The first series at this bore whose rating reaches the required one.
      el: Για αυτή την οπή, η πρώτη σειρά με δυναμικό φορτίο τουλάχιστον ίσο με το απαιτούμενο.

require:
  - load >= 0.5 [kN]
  - required_rating / load <= 20

figure: rolling_bearing(bore=diameter, radial=load, speed=speed)
tables: [ball_bearing_ratings, bearing_temperature_factors]

text:
  en: |
    A shaft of diameter {{ diameter }} turns at {{ speed }} in a deep-groove ball bearing, which carries a radial load
    {{ load }} and no axial load. The bearing runs at {{ temperature }} and must last {{ hours }}. Take the temperature factor
    from the table without interpolating. Work out the two factors below to at least three significant digits.

    - Speed factor: {{ speed_factor.formula }}
    - Life factor: {{ life_factor.formula }}

    Find:
  el: |
    Άτρακτος διαμέτρου {{ diameter }} στρέφεται με {{ speed }} σε ένσφαιρο έδρανο (ρουλεμάν) με βαθύ αύλακα, που δέχεται μόνο ακτινικό
    φορτίο {{ load }}. Το έδρανο λειτουργεί σε θερμοκρασία {{ temperature }} και πρέπει να έχει διάρκεια ζωής {{ hours }}.
    Πάρτε τον συντελεστή θερμοκρασίας από τον πίνακα χωρίς παρεμβολή. Υπολογίστε τους παρακάτω συντελεστές με τρία τουλάχιστον
    σημαντικά ψηφία.

    - Συντελεστής στροφών: {{ speed_factor.formula }}
    - Συντελεστής διάρκειας ζωής: {{ life_factor.formula }}

    Να βρείτε:
