title: {en: Flywheel of a punching press, el: Σφόνδυλος πρέσας διάτρησης}
level: 3

given:
  work: {symbol: W, unit: J, range: [4000, 16000], step: 500}
  period: {symbol: T, unit: s, one_of: [3, 4, 5, 6]}
  duration: {symbol: t, unit: s, range: [0.15 * period, 0.4 * period], step: 0.1}
  max_speed: {symbol: n_max, unit: rpm, range: [200, 360], step: 10}
  min_speed: {symbol: n_min, unit: rpm, range: [0.76 * max_speed, 0.86 * max_speed], step: 5}
  diameter: {symbol: D, unit: m, range: [0.9, 1.4], step: 0.1}

steps:
  power:
    symbol: P
    unit: W
    formula: work / period
    ask: {en: the motor's power, el: την ισχύ του κινητήρα}
    explain: {en: The motor supplies the work over the whole cycle., el: Ο κινητήρας παρέχει το έργο σε όλη τη διάρκεια του κύκλου.}
    mistakes:
      no-flywheel:
        formula: work / duration
        say: {en: This is the power that a press without a flywheel would need., el: Αυτή την ισχύ θα χρειαζόταν μια πρέσα χωρίς σφόνδυλο.}
  energy:
    symbol: ΔE
    unit: J
    formula: work - power * duration
    ask: {en: the energy that the flywheel gives up, el: την ενέργεια που αποδίδει ο σφόνδυλος}
    explain: {en: The motor also works during the cut., el: Ο κινητήρας παρέχει έργο και κατά τη διάτρηση.}
    mistakes:
      no-motor:
        formula: work
        say: {en: The motor supplies a part of the work during the cut., el: Ο κινητήρας παρέχει μέρος του έργου κατά τη διάτρηση.}
  fast:
    symbol: ω_max
    unit: rad/s
    formula: flywheels.angular_speed(max_speed)
    explain: {en: Before the cut., el: Πριν από τη διάτρηση.}
  slow:
    symbol: ω_min
    unit: rad/s
    formula: flywheels.angular_speed(min_speed)
    explain: {en: After the cut., el: Μετά τη διάτρηση.}
  inertia:
    symbol: J
    unit: kg*m^2
    formula: flywheels.inertia_for_slowing(energy, fast, slow)
    cap: 8
    ask: {en: the required moment of inertia, el: την απαιτούμενη μαζική ροπή αδρανείας}
    explain: {en: The energy is the fall in $J * ω^2 / 2$., el: Η ενέργεια ισούται με τη μείωση του $J * ω^2 / 2$.}
    mistakes:
      difference-squared:
        formula: 2 * energy / (fast - slow)^2
        say: {en: "Take the difference of the squares, not the square of the difference.", el: "Χρειάζεται η διαφορά των τετραγώνων, όχι το τετράγωνο της διαφοράς."}
  mass: {like: shafts/flywheel.mass, cap: 8, ask: {en: the mass of the rim, el: τη μάζα της στεφάνης}}

figure: flywheel(diameter=diameter, mass=mass)

text:
  en: >
    A press punches one hole in each cycle of length {{ period }}. A cut takes the work {{ work }} and lasts {{ duration }}. The motor gives a
    constant power, and there are no losses. During the cut, the flywheel may slow from {{ max_speed }} to {{ min_speed }}. Take all its mass to
    lie in a thin rim of mean diameter {{ diameter }}. Find:
  el: >
    Πρέσα ανοίγει μία οπή σε κάθε κύκλο διάρκειας {{ period }}. Κάθε διάτρηση απαιτεί έργο {{ work }} και διαρκεί {{ duration }}. Ο κινητήρας
    αποδίδει σταθερή ισχύ και δεν υπάρχουν απώλειες. Κατά τη διάτρηση, οι στροφές του σφονδύλου επιτρέπεται να πέσουν από {{ max_speed }} σε
    {{ min_speed }}. Θεωρήστε ότι όλη η μάζα του βρίσκεται σε λεπτή στεφάνη μέσης διαμέτρου {{ diameter }}. Να βρείτε:
