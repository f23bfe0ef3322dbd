title: {en: Replacing a lost gear, el: Αντικατάσταση χαμένου οδοντωτού τροχού}
level: 2

given:
  true_module: {unit: mm, one_of: [1.5, 2, 2.5, 3, 4, 5, 6], hidden: yes}
  teeth: {symbol: z_1, range: [17, 32], step: 1}
  true_mate_teeth: {range: [1.5 * teeth, 4 * teeth], step: 1, hidden: yes}
  wear: {unit: mm, one_of: [0.1, 0.2, 0.3], hidden: yes}
  measured: {symbol: d_a1, unit: mm, formula: true_module * (teeth + 2) - wear, step: 0.1}
  distance: {symbol: a, unit: mm, formula: true_module * (teeth + true_mate_teeth) / 2, step: 0.25}

steps:
  measured_module:
    symbol: {en: m_meas, el: m_μετρ}
    unit: mm
    formula: gears.module_from_tip(measured, teeth)
    explain: {en: The tip diameter is two modules more than the pitch diameter., el: Η διάμετρος κεφαλής ξεπερνά την αρχική κατά δύο modul.}
  module:
    symbol: m
    unit: mm
    formula: gears.nearest_module(measured_module)
    ask: {en: the standard module, el: το τυποποιημένο modul}
    explain: {en: Wear explains the small difference., el: Η μικρή διαφορά οφείλεται στη φθορά.}
    mistakes:
      tip-as-pitch:
        formula: measured / teeth
        say: {en: "The calipers measure the tip diameter, not the pitch diameter.", el: "Το παχύμετρο μετρά τη διάμετρο κεφαλής, όχι την αρχική."}
  pitch_diameter:
    like: gears/forces.pitch_diameter
    ask: {en: the pinion's pitch diameter, el: την αρχική διάμετρο του πινιόν}
  mate_diameter:
    symbol: d_2
    unit: mm
    formula: 2 * distance - pitch_diameter
    exact: yes
    ask: {en: the pitch diameter of the lost wheel, el: την αρχική διάμετρο του χαμένου τροχού}
    explain: {en: The two pitch radii make up the centre distance., el: Οι δύο αρχικές ακτίνες έχουν άθροισμα την απόσταση των αξόνων.}
    mistakes:
      radius:
        formula: distance - pitch_diameter / 2
        say: {en: This is the pitch radius., el: Αυτή είναι η αρχική ακτίνα.}
  mate_teeth:
    symbol: z_2
    formula: mate_diameter / module
    exact: yes
    ask: {en: the lost wheel's number of teeth, el: τον αριθμό των δοντιών του χαμένου τροχού}
    explain: {en: Gears in mesh have the same module., el: Οι συνεργαζόμενοι τροχοί έχουν το ίδιο modul.}
  blank:
    like: gears/dimensions.mate_tip_diameter
    ask: {en: the outside diameter to which the new wheel is turned, el: την εξωτερική διάμετρο στην οποία θα τορνευτεί ο νέος τροχός}
    explain: {en: This is the tip diameter., el: Είναι η διάμετρος κεφαλής.}
  ratio:
    symbol: i
    formula: gears.ratio(teeth, mate_teeth)
    ask: {en: the ratio, el: τη σχέση μετάδοσης}
    explain: {en: The speeds are in inverse proportion to the teeth., el: Οι στροφές είναι αντιστρόφως ανάλογες των δοντιών.}
    mistakes:
      inverted:
        formula: teeth / mate_teeth
        say: {en: Here the ratio is the driver's speed over the driven gear's., el: Εδώ η σχέση μετάδοσης είναι οι στροφές του κινητήριου διά τις στροφές του κινούμενου.}

figure: gear_pair(teeth=teeth, mate_teeth=mate_teeth, diameter=pitch_diameter, mate_diameter=mate_diameter, distance=distance)
tables: [gear_modules]

text:
  en: >
    The wheel of a spur gear pair has been lost. The pinion that drove it has {{ teeth }} standard teeth, and across their slightly worn
    tips it measures {{ measured }}. The shafts are {{ distance }} apart. Take the nearest standard module, and do not round the
    diameters. The ratio is defined as $i = n_1 / n_2$. Find:
  el: >
    Από ένα ζεύγος μετωπικών οδοντωτών τροχών χάθηκε ο μεγάλος τροχός. Το πινιόν που τον κινούσε έχει {{ teeth }} κανονικά δόντια και η
    εξωτερική του διάμετρος, λίγο φθαρμένη, μετρήθηκε {{ measured }}. Η απόσταση των αξόνων είναι {{ distance }}. Πάρτε το πλησιέστερο
    τυποποιημένο modul και μη στρογγυλοποιήσετε τις διαμέτρους. Η σχέση μετάδοσης ορίζεται ως $i = n_1 / n_2$. Να βρείτε:
