title: {en: A second gear pair on the same shafts, el: Δεύτερο ζεύγος τροχών στις ίδιες ατράκτους}
level: 3

given:
  module: {symbol: m_12, unit: mm, one_of: [2, 2.5, 3, 4, 5]}
  teeth: {symbol: z_1, range: [17, 24], step: 1}
  mate_teeth: {symbol: z_2, range: [2.5 * teeth, 4.5 * teeth], step: 1}
  second_module: {symbol: m_34, unit: mm, one_of: "column(gear_modules.module, series=1)", between: [module, 1.5 * module]}
  ratio: {symbol: i_34, one_of: [1.12, 1.2, 1.25, 1.3, 1.4, 1.5, 1.6, 1.7, 1.8, 2]}
  limit: {symbol: {en: Δ_allow, el: Δ_επ}, unit: "%", one_of: [1, 1.5, 2, 3]}

steps:
  distance:
    symbol: a
    unit: mm
    formula: module * (teeth + mate_teeth) / 2
    exact: yes
    ask: {en: the exact centre distance, el: την ακριβή απόσταση των αξόνων}
    explain: {en: The first pair fixes it for both., el: Το πρώτο ζεύγος την καθορίζει και για τα δύο.}
    mistakes:
      not-halved:
        formula: module * (teeth + mate_teeth)
        say: {en: "The radii add up, not the diameters.", el: "Προστίθενται οι ακτίνες, όχι οι διάμετροι."}
  ideal_diameter:
    symbol: d_3
    unit: mm
    formula: gears.driver_diameter(distance, ratio)
    ask: {en: the pitch diameter of gear 3 that would give the ratio exactly, el: την αρχική διάμετρο του τροχού 3 που θα έδινε ακριβώς τη σχέση}
    explain: {en: The two diameters add up to twice the centre distance., el: Οι δύο διάμετροι έχουν άθροισμα το διπλάσιο της απόστασης των αξόνων.}
    mistakes:
      inverted:
        formula: gears.driver_diameter(distance, 1 / ratio)
        say: {en: The driver of a reducing pair is the smaller gear., el: Σε ζεύγος που μειώνει τις στροφές κινητήριος είναι ο μικρότερος τροχός.}
  ideal_mate_diameter:
    symbol: d_4
    unit: mm
    formula: 2 * distance - ideal_diameter
    also: [ratio * ideal_diameter]
    ask: {en: the pitch diameter of gear 4 that would give the ratio exactly, el: την αρχική διάμετρο του τροχού 4 που θα έδινε ακριβώς τη σχέση}
    explain: {en: Gear 4 takes the rest., el: Ο τροχός 4 παίρνει το υπόλοιπο.}
  teeth_sum:
    symbol: {en: z_sum, el: z_ολ}
    formula: gears.teeth_sum(distance, second_module)
    exact: yes
    ask: {en: the sum of the teeth of gears 3 and 4, el: το άθροισμα των δοντιών των τροχών 3 και 4}
    explain: {en: The centre distance and the module fix the sum., el: Η απόσταση των αξόνων και το modul καθορίζουν το άθροισμα.}
    mistakes:
      first-module:
        formula: gears.teeth_sum(distance, module)
        say: {en: The second pair has its own module., el: Το δεύτερο ζεύγος έχει το δικό του modul.}
  second_teeth:
    symbol: z_3
    formula: gears.driver_teeth(teeth_sum, ratio)
    also: [round(ideal_diameter / second_module)]
    ask: {en: the teeth of gear 3, el: τα δόντια του τροχού 3}
    explain: {en: Share the sum in the wanted ratio and round., el: Μοιράζουμε το άθροισμα κατά τη ζητούμενη σχέση και στρογγυλοποιούμε.}
  second_mate_teeth:
    symbol: z_4
    formula: teeth_sum - second_teeth
    exact: yes
    ask: {en: the teeth of gear 4, el: τα δόντια του τροχού 4}
    explain: {en: The sum must stay as it is., el: Το άθροισμα πρέπει να μείνει το ίδιο.}
    mistakes:
      from-ratio:
        formula: gears.mate_teeth(second_teeth, ratio)
        say: {en: With these teeth the pair no longer fits the centre distance., el: Με αυτά τα δόντια το ζεύγος δεν ταιριάζει πια στην απόσταση των αξόνων.}
  real_ratio:
    symbol: {en: i_real, el: i_πρ}
    formula: gears.ratio(second_teeth, second_mate_teeth)
    ask: {en: the real ratio of the second pair, el: την πραγματική σχέση μετάδοσης του δεύτερου ζεύγους}
    explain: {en: Whole numbers of teeth seldom give the ratio exactly., el: Οι ακέραιοι αριθμοί δοντιών σπάνια δίνουν ακριβώς τη σχέση.}
    mistakes:
      wanted-ratio:
        formula: ratio
        say: {en: This is the wanted ratio; the real one follows from the teeth., el: Αυτή είναι η ζητούμενη σχέση· η πραγματική προκύπτει από τα δόντια.}
  # Not asked: a difference of two near numbers magnifies an honest rounding to a third of its value.
  error:
    symbol: Δ
    unit: "%"
    formula: abs(drives.ratio_error(real_ratio, ratio))
    explain: {en: The deviation as a share of the wanted ratio., el: Η απόκλιση ως ποσοστό της ζητούμενης σχέσης.}
  holds:
    formula: error <= limit
    ask: {en: whether the pair is acceptable, el: αν το ζεύγος είναι αποδεκτό}
    explain: {en: Compare with the allowed deviation., el: Συγκρίνουμε με την επιτρεπόμενη απόκλιση.}

require:
  - teeth_sum == round(teeth_sum)
  - second_teeth >= 17
  - error >= 0.5 [%]

figure: sliding_pair(teeth=[teeth, mate_teeth, second_teeth, second_mate_teeth], distance=distance)

text:
  en: >
    Two shafts of a gearbox are joined by a pair of spur gears with {{ teeth }} and {{ mate_teeth }} teeth of module {{ module }}.
    A second, sliding pair of module {{ second_module }} is to join the same shafts with the ratio
    $i_34 = z_4 / z_3 = {{ ratio.number }}$. Round the number of teeth of the driver, gear 3, to the nearest whole number (a half upwards),
    and keep the centre distance exactly. The real ratio may deviate from the wanted one by at most {{ limit }}. Find:
  el: >
    Δύο άτρακτοι ενός κιβωτίου ταχυτήτων συνδέονται με ζεύγος μετωπικών τροχών με {{ teeth }} και {{ mate_teeth }} δόντια και modul
    {{ module }}. Ένα δεύτερο, συρόμενο ζεύγος με modul {{ second_module }} θα συνδέει τις ίδιες ατράκτους με σχέση μετάδοσης
    $i_34 = z_4 / z_3 = {{ ratio.number }}$. Στρογγυλοποιήστε τον αριθμό δοντιών του κινητήριου τροχού 3 στον πλησιέστερο ακέραιο (το μισό προς τα
    πάνω) και διατηρήστε ακριβώς την απόσταση των αξόνων. Η πραγματική σχέση επιτρέπεται να αποκλίνει από τη ζητούμενη το πολύ κατά {{ limit }}.
    Να βρείτε:
