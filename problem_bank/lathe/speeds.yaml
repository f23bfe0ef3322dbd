title: {en: The four speeds of a lathe, el: Οι τέσσερις ταχύτητες ενός τόρνου}
level: 1

given:
  motor_speed: {symbol: n_I, unit: rpm, one_of: [700, 720, 750, 1400, 1450, 1500]}
  teeth_1: {symbol: z_1, range: [18, 24], step: 1}
  teeth_2: {symbol: z_2, range: [2 * teeth_1, 3 * teeth_1], step: 1}
  teeth_3: {symbol: z_3, range: [18, 24], step: 1}
  teeth_4: {symbol: z_4, range: [3 * teeth_3, 4 * teeth_3], step: 1}
  teeth_5: {symbol: z_5, range: [0.42 * (teeth_3 + teeth_4), 0.48 * (teeth_3 + teeth_4)], step: 1}
  teeth_6: {symbol: z_6, formula: teeth_3 + teeth_4 - teeth_5}
  small: {symbol: D_1, unit: mm, one_of: [125, 140, 160, 180]}
  large: {symbol: D_2, unit: mm, one_of: vbelt_pulleys.diameter, between: [1.5 * small, 2.6 * small]}

steps:
  low_ratio:
    symbol: {en: i_low, el: i_αργ}
    formula: gears.ratio(teeth_1, teeth_2) * gears.ratio(teeth_3, teeth_4) * (large / small)
    ask: {en: the overall ratio in low gear, el: την ολική σχέση μετάδοσης στην αργή ταχύτητα}
    explain: {en: Ratios in series multiply., el: Οι σχέσεις διαδοχικών βαθμίδων πολλαπλασιάζονται.}
    mistakes:
      ratios-added:
        formula: teeth_2 / teeth_1 + teeth_4 / teeth_3 + large / small
        say: {en: "Ratios in series are multiplied, not added.", el: "Οι σχέσεις διαδοχικών βαθμίδων πολλαπλασιάζονται, δεν προστίθενται."}
      inverted:
        formula: teeth_1 * teeth_3 * small / (teeth_2 * teeth_4 * large)
        say:
          en: Here the ratio is the motor's speed over the chuck's.
          el: Εδώ η σχέση είναι οι στροφές του κινητήρα προς τις στροφές του τσοκ.
      no-belt:
        formula: teeth_2 * teeth_4 / (teeth_1 * teeth_3)
        say: {en: The belt also lowers the speed., el: Και η ιμαντοκίνηση μειώνει τις στροφές.}
  high_ratio:
    symbol: {en: i_high, el: i_γρ}
    formula: gears.ratio(teeth_1, teeth_2) * gears.ratio(teeth_5, teeth_6) * (large / small)
    ask: {en: the overall ratio in high gear, el: την ολική σχέση μετάδοσης στη γρήγορη ταχύτητα}
    explain: {en: Gears 5–6 take the place of gears 3–4., el: Οι τροχοί 5–6 παίρνουν τη θέση των τροχών 3–4.}
    mistakes:
      both-pairs:
        formula: low_ratio * teeth_6 / teeth_5
        say: {en: Only one of the two pairs is in mesh at a time., el: Κάθε φορά συμπλέκεται μόνο το ένα από τα δύο ζεύγη.}
  first_speed:
    symbol: n_1
    unit: rpm
    formula: drives.driven_speed(motor_speed, low_ratio)
    also: [motor_speed * teeth_1 / teeth_2 * teeth_3 / teeth_4 * small / large]
    ask: {en: "the chuck's speed in low gear, at the lower motor speed", el: "τις στροφές του τσοκ στην αργή ταχύτητα, με τις χαμηλές στροφές του κινητήρα"}
    explain: {en: The ratio divides the speed., el: Οι στροφές διαιρούνται με τη σχέση μετάδοσης.}
  second_speed:
    symbol: n_2
    unit: rpm
    formula: drives.driven_speed(2 * motor_speed, low_ratio)
    also: [2 * first_speed]
    ask:
      en: the chuck's speed in low gear, at the higher motor speed
      el: τις στροφές του τσοκ στην αργή ταχύτητα, με τις υψηλές στροφές του κινητήρα
    explain: {en: The motor turns twice as fast., el: Ο κινητήρας έχει διπλάσιες στροφές.}
  third_speed:
    symbol: n_3
    unit: rpm
    formula: drives.driven_speed(motor_speed, high_ratio)
    also: [motor_speed * teeth_1 / teeth_2 * teeth_5 / teeth_6 * small / large]
    ask: {en: "the chuck's speed in high gear, at the lower motor speed", el: "τις στροφές του τσοκ στη γρήγορη ταχύτητα, με τις χαμηλές στροφές του κινητήρα"}
    explain: {en: With the smaller ratio., el: Με τη μικρότερη σχέση μετάδοσης.}
  fourth_speed:
    symbol: n_4
    unit: rpm
    formula: drives.driven_speed(2 * motor_speed, high_ratio)
    also: [2 * third_speed]
    ask:
      en: the chuck's speed in high gear, at the higher motor speed
      el: τις στροφές του τσοκ στη γρήγορη ταχύτητα, με τις υψηλές στροφές του κινητήρα
    explain: {en: The highest speed of the lathe., el: Οι μέγιστες στροφές του τόρνου.}

figure: lathe_gearbox(motor_speed=motor_speed)

text:
  en: >
    The two-speed motor of a lathe turns shaft I at {{ motor_speed }}, or at twice that. Gear 1 with {{ teeth_1 }} teeth drives gear 2
    with {{ teeth_2 }}. Shaft II then drives shaft III either in low gear, with {{ teeth_3 }} and {{ teeth_4 }}, or in high gear,
    with {{ teeth_5 }} and {{ teeth_6 }}. A belt runs from a pulley of {{ small }} on shaft III to one of {{ large }} on the spindle.
    Neglect its slip, and take a ratio as the motor's speed over the chuck's. Work out each ratio from its own wheels, and
    each speed from the motor's. Find:
  el: >
    Ο κινητήρας δύο ταχυτήτων ενός τόρνου στρέφει την άτρακτο I με {{ motor_speed }} ή με τις διπλάσιες στροφές. Ο τροχός 1, με
    {{ teeth_1 }} δόντια, κινεί τον τροχό 2, με {{ teeth_2 }}. Η άτρακτος II κινεί την III είτε στην αργή ταχύτητα, με {{ teeth_3 }} και
    {{ teeth_4 }}, είτε στη γρήγορη, με {{ teeth_5 }} και {{ teeth_6 }}. Ιμάντας συνδέει τροχαλία {{ small }} της ατράκτου III με τροχαλία
    {{ large }} της κύριας ατράκτου. Αμελήστε τη διολίσθηση και πάρτε ως σχέση μετάδοσης τις στροφές του κινητήρα προς τις στροφές
    του τσοκ. Υπολογίστε κάθε σχέση από τους δικούς της τροχούς και κάθε ταχύτητα από τις στροφές του κινητήρα. Να βρείτε:
