title: {en: Sizing an engine's flywheel, el: Υπολογισμός σφονδύλου κινητήρα}
level: 2

given:
  power: {symbol: P, unit: kW, range: [20, 150], step: 5}
  speed: {symbol: n, unit: rpm, one_of: [200, 240, 300, 360, 400, 480]}
  energy_share: {symbol: C_E, range: [0.1, 0.3], step: 0.02}
  fluctuation: {symbol: δ, one_of: [0.01, 0.015, 0.02, 0.025, 0.03]}
  diameter: {symbol: D, unit: m, range: [0.8, 1.2], step: 0.05}

steps:
  work:
    symbol: W
    unit: J
    formula: power / speed
    constants_meant: yes
    explain: {en: The work of one revolution., el: Το έργο μιας στροφής.}
  energy:
    symbol: ΔE
    unit: J
    formula: energy_share * work
    ask: {en: the largest fluctuation of energy, el: τη μέγιστη διακύμανση της ενέργειας}
    explain: {en: The flywheel stores this energy and gives it back., el: Ο σφόνδυλος αποθηκεύει και επιστρέφει αυτή την ενέργεια.}
  angular_speed:
    symbol: ω
    unit: rad/s
    formula: flywheels.angular_speed(speed)
    ask: {en: the mean angular speed, el: τη μέση γωνιακή ταχύτητα}
    explain: {en: One revolution is $2 π$ radians., el: Μία στροφή είναι $2 π$ ακτίνια.}
  inertia:
    symbol: J
    unit: kg*m^2
    formula: flywheels.required_inertia(energy, fluctuation, angular_speed)
    ask: {en: the required moment of inertia, el: την απαιτούμενη μαζική ροπή αδρανείας}
    explain: {en: The kinetic energy changes by $J * ω^2 * δ$., el: Η κινητική ενέργεια μεταβάλλεται κατά $J * ω^2 * δ$.}
    mistakes:
      half-kept:
        formula: 2 * flywheels.required_inertia(energy, fluctuation, angular_speed)
        say: {en: "The ½ of the kinetic energy cancels: $ΔE = J * ω^2 * δ$.", el: "Το ½ της κινητικής ενέργειας απλοποιείται: $ΔE = J * ω^2 * δ$."}
  mass:
    symbol: m
    unit: kg
    formula: 4 * inertia / diameter^2
    also: [inertia / (diameter / 2)^2]
    ask: {en: the mass of the rim, el: τη μάζα της στεφάνης}
    explain: {en: All the mass lies at the radius $D / 2$., el: Όλη η μάζα βρίσκεται στην ακτίνα $D / 2$.}
    mistakes:
      solid-disc:
        formula: 8 * inertia / diameter^2
        say: {en: "This is for a solid disc, not a rim.", el: "Αυτό ισχύει για συμπαγή δίσκο, όχι για στεφάνη."}
      diameter-as-radius:
        formula: inertia / diameter^2
        say: {en: The moment of inertia takes the radius., el: Η ροπή αδρανείας υπολογίζεται με την ακτίνα.}

require:
  - 40 [kg] <= mass <= 1200 [kg]

figure: flywheel(diameter=diameter, mass=mass, speed=speed)

text:
  en: >
    An engine gives {{ power }} at the mean speed {{ speed }}. Its largest fluctuation of energy is the share {{ energy_share }} of the work of
    one revolution. The coefficient of fluctuation of the speed, $(n_max - n_min) / n$, is to be {{ fluctuation }}. Take all the flywheel's
    mass to lie in a thin rim of mean diameter {{ diameter }}. Find:
  el: >
    Κινητήρας αποδίδει ισχύ {{ power }} με μέσες στροφές {{ speed }}. Η μέγιστη διακύμανση της ενέργειας είναι το κλάσμα {{ energy_share }} του
    έργου μιας στροφής. Ο βαθμός ανομοιομορφίας, $(n_max - n_min) / n$, πρέπει να είναι {{ fluctuation }}. Θεωρήστε ότι όλη η μάζα του σφονδύλου
    βρίσκεται σε λεπτή στεφάνη μέσης διαμέτρου {{ diameter }}. Να βρείτε:
