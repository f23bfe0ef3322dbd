title: {en: Time and heat of a clutch's engagement, el: Χρόνος και θερμότητα σύμπλεξης}
level: 3
units: N-m

given:
  inertia: {symbol: J, unit: kg*m^2, range: [0.8, 6], step: 0.1}
  speed: {symbol: n, unit: rpm, one_of: [720, 750, 960, 1000, 1200, 1440, 1500]}
  torque: {symbol: M_R, unit: N*m, range: [100, 400], step: 10}
  load_torque: {symbol: M_L, unit: N*m, range: [0.2 * torque, 0.55 * torque], step: 5}
  mass: {symbol: m, unit: kg, range: [3, 10], step: 0.5}
  specific_heat: {symbol: c, unit: J/(kg*K), one_of: [460, 480, 500]}

steps:
  angular_speed:
    symbol: ω
    unit: rad/s
    formula: flywheels.angular_speed(speed)
    ask: {en: the motor's angular speed, el: τη γωνιακή ταχύτητα του κινητήρα}
    explain: {en: A revolution is 2π radians., el: Μία στροφή είναι 2π ακτίνια.}
  time:
    symbol: t
    unit: s
    formula: clutches.slip_time(inertia, angular_speed, torque, load_torque)
    ask: {en: the time for which the clutch slips, el: τον χρόνο ολίσθησης του συμπλέκτη}
    explain: {en: Only the torque beyond the load accelerates the machine., el: Τη μηχανή την επιταχύνει μόνο η ροπή που περισσεύει από το φορτίο.}
    mistakes:
      no-load:
        formula: inertia * angular_speed / torque
        say: {en: The load takes a part of the friction torque., el: Ένα μέρος της ροπής τριβής το απορροφά το φορτίο.}
  heat:
    symbol: Q
    unit: J
    formula: clutches.slip_heat(torque, angular_speed, time)
    ask: {en: the heat of one engagement, el: τη θερμότητα μίας σύμπλεξης}
    explain:
      en: The slip falls steadily to nothing, so its mean is half the motor's speed.
      el: Η σχετική ταχύτητα μειώνεται ομαλά ως το μηδέν, άρα η μέση τιμή της είναι η μισή ταχύτητα του κινητήρα.
    mistakes:
      motor-work:
        formula: torque * angular_speed * time
        say: {en: This is the motor's whole work; only half of it becomes heat., el: Αυτό είναι όλο το έργο του κινητήρα· θερμότητα γίνεται μόνο το μισό.}
      kinetic-energy:
        formula: inertia * angular_speed^2 / 2
        say: {en: The heat equals the kinetic energy only in a start without load., el: Η θερμότητα ισούται με την κινητική ενέργεια μόνο σε εκκίνηση χωρίς φορτίο.}
  rise:
    symbol: Δθ
    unit: K
    formula: heat / (mass * specific_heat)
    ask: {en: the rise in temperature, el: την αύξηση της θερμοκρασίας}
    explain: {en: The time is too short for any heat to escape., el: Ο χρόνος είναι πολύ μικρός για να διαφύγει θερμότητα.}

require:
  - 0.5 [s] <= time <= 6 [s]

text:
  en: >
    A motor runs at a constant speed {{ speed }} and starts a machine from rest through a friction clutch. While it slips, the clutch
    transmits a constant torque {{ torque }}. At the clutch's shaft the machine has a moment of inertia {{ inertia }} and resists with a
    constant torque {{ load_torque }}. All the heat stays in plates of mass {{ mass }} and specific heat {{ specific_heat }}. Find:
  el: >
    Κινητήρας με σταθερές στροφές {{ speed }} εκκινεί μια μηχανή από την ηρεμία μέσω συμπλέκτη τριβής. Όσο ολισθαίνει, ο συμπλέκτης
    μεταδίδει σταθερή ροπή {{ torque }}. Στην άτρακτο του συμπλέκτη η μηχανή έχει μαζική ροπή αδρανείας {{ inertia }} και
    σταθερή ροπή φορτίου {{ load_torque }}. Όλη η θερμότητα μένει σε δίσκους μάζας {{ mass }} και ειδικής θερμότητας {{ specific_heat }}. Να βρείτε:
