title: {en: Cutting force and power, el: Δύναμη και ισχύς κοπής}
level: 1

given:
  diameter: {symbol: D, unit: mm, range: [40, 160], step: 5}
  speed:
    symbol: n
    unit: rpm
    one_of: "[50 [rpm], 71 [rpm], 100 [rpm], 140 [rpm], 200 [rpm], 280 [rpm], 400 [rpm], 560 [rpm], 800 [rpm]]"
    between: ["lathe.spindle_speed(30 [m/min], diameter)", "lathe.spindle_speed(110 [m/min], diameter)"]
  depth: {symbol: t, unit: mm, range: [1.5, 5], step: 0.5}
  feed: {symbol: s, unit: mm, one_of: [0.2, 0.25, 0.3, 0.4, 0.5, 0.6]}
  specific_force: {symbol: k, unit: N/mm^2, range: [1500, 2200], step: 50}
  efficiency: {symbol: η, one_of: [0.75, 0.78, 0.8, 0.82, 0.85]}
  motor_power:
    symbol: {en: P_M, el: P_κιν}
    unit: kW
    one_of: motor_powers.power
    between: [0.7 * required_power, 1.45 * required_power]

steps:
  force:
    symbol: F
    unit: N
    formula: lathe.cutting_force(specific_force, depth, feed)
    ask: {en: the cutting force, el: τη δύναμη κοπής}
    explain: {en: The chip's section is the depth times the feed., el: Η διατομή του αποβλίττου είναι το βάθος κοπής επί την πρόωση.}
    mistakes:
      depth-doubled:
        formula: lathe.cutting_force(specific_force, 2 * depth, feed)
        say:
          en: "The chip is as wide as the depth of cut, not as the change in diameter."
          el: "Το πλάτος του αποβλίττου είναι το βάθος κοπής, όχι η μείωση της διαμέτρου."
  torque:
    symbol: M_t
    unit: N*m
    formula: lathe.cutting_torque(force, diameter)
    ask: {en: the torque at the chuck, el: τη ροπή στρέψης στο τσοκ}
    explain: {en: The force acts at the bar's radius., el: Η δύναμη ασκείται στην ακτίνα της ράβδου.}
    mistakes:
      diameter-as-arm:
        formula: force * diameter
        say: {en: "The force's arm is the radius, not the diameter.", el: "Βραχίονας της δύναμης είναι η ακτίνα, όχι η διάμετρος."}
  cutting_speed:
    like: lathe/cutting-speed.cutting_speed
    also: [diameter * speed / 0.318, "drives.rim_speed(diameter, speed)"]
    ask: {en: the cutting speed, el: την ταχύτητα κοπής}
  power:
    symbol: P
    unit: kW
    formula: lathe.cutting_power(force, cutting_speed)
    also: ["drives.power(torque, speed)", 2 * pi * speed * torque, "drives.school_power(torque, speed)"]
    ask: {en: the cutting power, el: την ισχύ κοπής}
    explain: {en: Force times speed., el: Δύναμη επί ταχύτητα.}
    mistakes:
      per-minute:
        formula: 60 * lathe.cutting_power(force, cutting_speed)
        say: {en: "The speed is in metres a minute: divide by 60.", el: "Η ταχύτητα είναι σε μέτρα ανά λεπτό: χρειάζεται διαίρεση με το 60."}
  required_power:
    like: lathe/drive.required_power
    with: {chuck_power: power}
    also: []
    ask: {en: the power that the motor must deliver, el: την ισχύ που πρέπει να αποδίδει ο κινητήρας}
  holds:
    formula: required_power <= motor_power
    ask: {en: whether the motor is adequate, el: αν ο κινητήρας επαρκεί}
    explain: {en: Compare with the motor's rating., el: Συγκρίνουμε με την ονομαστική ισχύ του κινητήρα.}

require:
  - 1 [kW] <= required_power <= 12 [kW]

figure: turning(diameter=diameter, depth=depth, feed=feed, speed=speed, force=force)

text:
  en: >
    A steel bar of diameter {{ diameter }} is turned at {{ speed }}, with a depth of cut {{ depth }} and a feed of {{ feed }} a
    revolution. The specific cutting force is {{ specific_force }}. Take the force and the cutting speed at the diameter $D$. The
    lathe's drive has the efficiency {{ efficiency }}, and its motor is rated at {{ motor_power }}. Find:
  el: >
    Χαλύβδινη ράβδος διαμέτρου {{ diameter }} τορνεύεται με {{ speed }}, με βάθος κοπής {{ depth }} και πρόωση {{ feed }} ανά στροφή.
    Η ειδική αντίσταση κοπής είναι {{ specific_force }}. Πάρτε τη δύναμη και την ταχύτητα κοπής στη διάμετρο $D$. Η μετάδοση
    κίνησης του τόρνου έχει βαθμό απόδοσης {{ efficiency }} και ο κινητήρας ονομαστική ισχύ {{ motor_power }}. Να βρείτε:
