title: {en: The largest load on a bearing, el: Μέγιστο φορτίο εδράνου}
level: 2

given:
  rolling:
    options:
      ball: {en: ball bearing, el: ένσφαιρο έδρανο (ρουλεμάν)}
      roller: {en: roller bearing, el: κυλινδρικό έδρανο (ρουλεμάν)}
  rating: {symbol: C, unit: kN, range: [15, 120], step: 0.5}
  speed: {symbol: n, unit: rpm, range: [200, 2400], step: 50}
  hours: {symbol: L_h, unit: h, range: [5000, 30000], step: 1000}
  temperature: {symbol: θ, unit: degC, one_of: [70, 90, 110, 130, 170, 180, 190, 220, 230, 270]}

steps:
  exponent: {like: bearings/life.exponent}
  speed_factor:
    symbol: f_n
    formula: bearings.speed_factor(speed, exponent)
    also: ["(100 / 3)^(1 / exponent) / (speed / 1 [rpm])^(1 / exponent)"]
    ask: {en: the speed factor, el: τον συντελεστή στροφών}
    explain: {en: The speed is compared with 100/3 rpm., el: Οι στροφές συγκρίνονται με τις 100/3 rpm.}
  life_factor:
    symbol: f_L
    formula: bearings.life_factor(hours, exponent)
    ask: {en: the life factor, el: τον συντελεστή διάρκειας ζωής}
    explain: {en: The required life is compared with 500 hours., el: Η απαιτούμενη διάρκεια ζωής συγκρίνεται με τις 500 ώρες.}
  temperature_factor: {like: bearings/select.temperature_factor}
  load:
    symbol: P_max
    unit: kN
    formula: bearings.largest_load(rating, life_factor, speed_factor, temperature_factor)
    also: ["temperature_factor * rating / bearings.revolutions(hours, speed)^(1 / exponent)"]
    ask: {en: the largest equivalent load that the bearing may carry, el: το μέγιστο ισοδύναμο φορτίο που επιτρέπεται να δεχθεί το έδρανο}
    explain: {en: Solve the formula of the required rating for the load., el: Λύνουμε τη σχέση του απαιτούμενου δυναμικού φορτίου ως προς το φορτίο.}
    mistakes:
      no-temperature:
        formula: bearings.largest_load(rating, life_factor, speed_factor)
        say: {en: The temperature factor was left out., el: Παραλείφθηκε ο συντελεστής θερμοκρασίας.}
      over-temperature:
        formula: bearings.largest_load(rating, life_factor, speed_factor) / temperature_factor
        say: {en: "Heat lowers the load, so the temperature factor multiplies.", el: "Η θερμότητα μειώνει το φορτίο, άρα πολλαπλασιάζουμε με τον συντελεστή θερμοκρασίας."}

figure: rolling_bearing(rolling=rolling, radial=load, speed=speed)
tables: [bearing_temperature_factors]

text:
  en: |
    A {{ rolling }} with a dynamic load rating {{ rating }} must last {{ hours }} at {{ speed }} and {{ temperature }}.
    Take the temperature factor from the table without interpolating. Work out the two factors below, in which {{ exponent }} is
    the life exponent, to at least three significant digits.

    - Speed factor: {{ speed_factor.formula }}
    - Life factor: {{ life_factor.formula }}

    Find:
  el: |
    Ένα {{ rolling }} με δυναμικό φορτίο {{ rating }} στρέφεται με {{ speed }} σε θερμοκρασία {{ temperature }} και πρέπει να έχει
    διάρκεια ζωής {{ hours }}. Πάρτε τον συντελεστή θερμοκρασίας από τον πίνακα χωρίς παρεμβολή. Υπολογίστε με τρία τουλάχιστον
    σημαντικά ψηφία τους παρακάτω συντελεστές, όπου {{ exponent }} ο εκθέτης της διάρκειας ζωής.

    - Συντελεστής στροφών: {{ speed_factor.formula }}
    - Συντελεστής διάρκειας ζωής: {{ life_factor.formula }}

    Να βρείτε:
