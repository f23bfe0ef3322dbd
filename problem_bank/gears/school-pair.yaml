title: {en: A gear pair for a given centre distance, el: Ζεύγος τροχών για δοσμένη απόσταση αξόνων}
level: 2

given:
  module: {symbol: m, unit: mm, one_of: [2, 2.5, 3, 4, 5, 6, 8]}
  # The ratio is printed as the fraction above/below.
  above: {symbol: k_1, one_of: [1, 2, 3]}
  below: {symbol: k_2, one_of: "[2, 3, 4, 5] if above == 1 else [3, 5, 7] if above == 2 else [4, 5, 7, 8]"}
  multiple: {range: [18 / above, "min(40 / above, 120 / below)"], step: 1, hidden: yes}
  distance: {symbol: α, unit: mm, formula: module * multiple * (above + below) / 2, step: 0.25}
  speed: {symbol: n_1, unit: rpm, one_of: [420, 480, 600, 720, 840, 900, 960, 1200, 1440]}

steps:
  ratio:
    symbol: i
    formula: above / below
    explain: {en: The ratio is given as a fraction $k_1 / k_2$., el: Η σχέση μετάδοσης δίνεται ως κλάσμα $k_1 / k_2$.}
  teeth:
    symbol: z_1
    formula: round(gears.school_driver_teeth(distance, module, ratio))
    exact: yes
    ask: {en: the teeth of the driver, el: τα δόντια του κινητήριου τροχού}
    explain:
      en: Solve $α = m (z_1 + z_2) / 2$ with $z_2 = z_1 / i$.
      el: Λύνουμε τη σχέση $α = m (z_1 + z_2) / 2$ με $z_2 = z_1 / i$.
    mistakes:
      inverted:
        formula: round(gears.school_driver_teeth(distance, module, 1 / ratio))
        say: {en: The driver of a reducing pair is the smaller gear., el: Σε ζεύγος που μειώνει τις στροφές κινητήριος είναι ο μικρότερος τροχός.}
      not-doubled:
        formula: gears.school_driver_teeth(distance / 2, module, ratio)
        say: {en: The pitch diameters add up to twice the centre distance., el: Οι αρχικές διάμετροι έχουν άθροισμα το διπλάσιο της απόστασης των αξόνων.}
  mate_teeth:
    symbol: z_2
    formula: round(teeth / ratio)
    ask: {en: the teeth of the driven gear, el: τα δόντια του κινούμενου τροχού}
    explain: {en: From $i = z_1 / z_2$., el: Από τη σχέση $i = z_1 / z_2$.}
  pitch_diameter:
    like: gears/forces.pitch_diameter
    symbol: d_o1
    ask: {en: the driver's pitch diameter, el: την αρχική διάμετρο του κινητήριου}
  mate_diameter:
    like: gears/forces.mate_diameter
    symbol: d_o2
    ask: {en: the driven gear's pitch diameter, el: την αρχική διάμετρο του κινούμενου}
  driven_speed:
    like: belts/flat-speeds.driven_speed
    ask: {en: the speed of the driven gear, el: τις στροφές του κινούμενου τροχού}

figure: gear_pair(teeth=teeth, mate_teeth=mate_teeth, module=module, speed=speed, diameter=pitch_diameter, mate_diameter=mate_diameter, distance=distance)

text:
  en: >
    Two parallel shafts lie {{ distance }} apart and are to be joined by spur gears of module {{ module }}, with the ratio
    $i = n_2 / n_1 = {{ above.number }} / {{ below.number }}$. The driver turns at {{ speed }}. Do not round the diameters. Find:
  el: >
    Δύο παράλληλες άτρακτοι απέχουν {{ distance }} και θα συνδεθούν με ζεύγος οδοντωτών τροχών που έχει modul {{ module }} και σχέση μετάδοσης
    $i = n_2 / n_1 = {{ above.number }} / {{ below.number }}$. Ο κινητήριος τροχός στρέφεται με {{ speed }}. Μη στρογγυλοποιήσετε τις
    διαμέτρους. Να βρείτε:
