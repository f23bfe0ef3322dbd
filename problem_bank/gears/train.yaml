title: {en: Speeds and torques in a two-stage gearbox, el: Στροφές και ροπές σε μειωτήρα δύο βαθμίδων}
level: 2

given:
  speed: {symbol: n_1, unit: rpm, one_of: [480, 500, 700, 720, 750, 1400, 1450, 1500]}
  high_speed: {symbol: "n_{1,max}", unit: rpm, formula: 2 * speed}
  power: {symbol: P, unit: kW, one_of: [1.1, 1.5, 2.2, 3, 4, 5.5, 7.5, 11, 15]}
  teeth_1: {symbol: z_1, range: [17, 25], step: 1}
  teeth_2: {symbol: z_2, range: [1.6 * teeth_1, 4.5 * teeth_1], step: 1}
  teeth_3: {symbol: z_3, range: [17, 25], step: 1}
  teeth_4: {symbol: z_4, range: [1.6 * teeth_3, 4.5 * teeth_3], step: 1}
  efficiency: {symbol: η, one_of: [0.94, 0.95, 0.96, 0.97]}
  sense:
    options: &senses
      clockwise: {en: clockwise, el: δεξιόστροφα, also: [cw, δεξιόστροφη, ωρολογιακά, ωρολογιακή]}
      anticlockwise: {en: anticlockwise, el: αριστερόστροφα, also: [ccw, counterclockwise, counter-clockwise, anti-clockwise, αριστερόστροφη, αντιωρολογιακά, αντιωρολογιακή]}

steps:
  first_ratio:
    symbol: i_12
    formula: gears.ratio(teeth_1, teeth_2)
    explain: {en: Driven teeth over driving teeth., el: Τα δόντια του κινούμενου διά τα δόντια του κινητήριου.}
  second_ratio:
    symbol: i_34
    formula: gears.ratio(teeth_3, teeth_4)
    explain: {en: Likewise for the second stage., el: Ομοίως για τη δεύτερη βαθμίδα.}
  middle_speed:
    symbol: n_2
    unit: rpm
    formula: drives.driven_speed(speed, first_ratio)
    ask: {en: the speed of the middle shaft, el: τις στροφές της ενδιάμεσης ατράκτου}
    explain: {en: The gear with more teeth turns more slowly., el: Ο τροχός με τα περισσότερα δόντια στρέφεται πιο αργά.}
    mistakes:
      inverted:
        formula: speed * first_ratio
        say: {en: The larger gear turns more slowly., el: Ο μεγαλύτερος τροχός στρέφεται πιο αργά.}
  output_speed:
    symbol: n_3
    unit: rpm
    formula: drives.driven_speed(middle_speed, second_ratio)
    also: [speed / (first_ratio * second_ratio)]
    ask: {en: the speed of the output shaft, el: τις στροφές της ατράκτου εξόδου}
    explain: {en: Gears 2 and 3 turn together., el: Οι τροχοί 2 και 3 στρέφονται μαζί.}
    mistakes:
      ratios-added:
        formula: speed / (first_ratio + second_ratio)
        say: {en: The ratios of stages in series multiply., el: Οι σχέσεις μετάδοσης διαδοχικών βαθμίδων πολλαπλασιάζονται.}
  torque:
    like: gears/forces.torque
    symbol: M_t1
    ask: {en: the torque on the motor's shaft, el: τη ροπή στρέψης στην άτρακτο του κινητήρα}
  middle_torque:
    symbol: M_t2
    unit: N*m
    formula: drives.output_torque(torque, first_ratio, efficiency)
    also: ["drives.torque(efficiency * power, middle_speed)"]
    ask: {en: the torque on the middle shaft, el: τη ροπή στρέψης στην ενδιάμεση άτρακτο}
    explain: {en: "The torque grows by the ratio, less the losses.", el: "Η ροπή αυξάνεται με τη σχέση μετάδοσης, μειωμένη κατά τις απώλειες."}
    mistakes:
      no-losses:
        formula: torque * first_ratio
        small: yes
        say: {en: The efficiency is missing., el: Λείπει ο βαθμός απόδοσης.}
  output_torque:
    symbol: M_t3
    unit: N*m
    formula: drives.output_torque(middle_torque, second_ratio, efficiency)
    also: ["drives.torque(efficiency^2 * power, output_speed)"]
    ask: {en: the torque on the output shaft, el: τη ροπή στρέψης στην άτρακτο εξόδου}
    explain: {en: The second stage has its own losses., el: Η δεύτερη βαθμίδα έχει τις δικές της απώλειες.}
    mistakes:
      one-loss:
        formula: middle_torque * second_ratio
        small: yes
        say: {en: Each stage has the given efficiency., el: Ο βαθμός απόδοσης ισχύει για κάθε βαθμίδα χωριστά.}
  middle_sense:
    formula: '"anticlockwise" if sense == "clockwise" else "clockwise"'
    options: *senses
    ask: {en: which way the middle shaft turns, el: πώς στρέφεται η ενδιάμεση άτρακτος}
    explain: {en: Every external mesh reverses the rotation., el: Κάθε εξωτερική σύμπλεξη αντιστρέφει τη φορά.}
  output_sense:
    formula: '"anticlockwise" if middle_sense == "clockwise" else "clockwise"'
    options: *senses
    ask: {en: which way the output shaft turns, el: πώς στρέφεται η άτρακτος εξόδου}
    explain: {en: The second mesh reverses it again., el: Η δεύτερη σύμπλεξη την αντιστρέφει ξανά.}
  high_output_speed:
    symbol: "n_{3,max}"
    unit: rpm
    formula: drives.driven_speed(high_speed, first_ratio * second_ratio)
    also: [output_speed * high_speed / speed]
    ask: {en: the output speed at the motor's high speed, el: τις στροφές εξόδου στις υψηλές στροφές του κινητήρα}
    explain: {en: The overall ratio stays the same., el: Η ολική σχέση μετάδοσης μένει η ίδια.}

figure: gear_train(teeth=[teeth_1, teeth_2, teeth_3, teeth_4], speed=speed, power=power, output_speed=output_speed, output_torque=output_torque)

text:
  en: >
    A two-speed motor drives a gearbox. Gear 1 ({{ teeth_1 }}) on the motor's shaft drives gear 2 ({{ teeth_2 }}) on the middle shaft,
    where gear 3 ({{ teeth_3 }}) drives gear 4 ({{ teeth_4 }}) on the output shaft. Each stage has the efficiency {{ efficiency }}.
    All shafts are seen from the same side. The motor turns {{ sense }}. Unless a question says otherwise, it runs at its low speed, {{ speed }},
    and delivers {{ power }}.
    Its high speed is {{ high_speed }}. Find:
  el: >
    Κινητήρας δύο ταχυτήτων κινεί έναν μειωτήρα. Ο τροχός 1 ({{ teeth_1 }}) στην άτρακτο του κινητήρα κινεί τον τροχό 2 ({{ teeth_2 }})
    της ενδιάμεσης ατράκτου, όπου ο τροχός 3 ({{ teeth_3 }}) κινεί τον τροχό 4 ({{ teeth_4 }}) της ατράκτου εξόδου. Κάθε βαθμίδα έχει βαθμό
    απόδοσης {{ efficiency }}. Βλέπουμε όλες τις ατράκτους από την ίδια πλευρά. Ο κινητήρας στρέφεται {{ sense }}.
    Αν δεν ορίζεται διαφορετικά, λειτουργεί στις χαμηλές του στροφές, {{ speed }}, και αποδίδει ισχύ {{ power }}. Οι υψηλές του στροφές είναι {{ high_speed }}. Να βρείτε:
