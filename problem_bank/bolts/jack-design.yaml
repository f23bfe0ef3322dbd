title: {en: Designing a jack's screw and nut, el: Υπολογισμός κοχλία και περικοχλίου γρύλου}
level: 3
units: daN-cm
convention: kp=daN

given:
  force: {symbol: F, unit: daN, range: [600, 8000], step: 100}
  allowable: {symbol: {en: σ_allow, el: σ_επ}, unit: daN/cm^2, range: [500, 1000], step: 50}
  allowable_pressure: {symbol: {en: p_allow, el: p_επ}, unit: daN/cm^2, range: [100, 200], step: 25}

steps:
  least_core:
    symbol: "d_{1,min}"
    unit: mm
    formula: bolts.least_combined_core(force, allowable)
    ask: {en: the least core diameter, el: την ελάχιστη διάμετρο πυρήνα}
    explain: {en: Solve the formula for the core., el: Λύνουμε τον τύπο ως προς τη διάμετρο του πυρήνα.}
    mistakes:
      no-torsion:
        formula: bolts.least_core(force, allowable)
        say: {en: A screw that is turned under load is also twisted., el: Ο κοχλίας που στρέφεται υπό φορτίο καταπονείται και σε στρέψη.}
  thread:
    like: bolts/core-tension.thread
    with: {sizes: '"preferred"'}
    ask: {en: the smallest adequate first-choice thread, el: το μικρότερο σπείρωμα της πρώτης σειράς προτίμησης που επαρκεί}
  nominal:
    like: bolts/press-capacity.nominal
  core:
    like: bolts/core-shear.core
    mistakes:
      least-for-actual:
        formula: least_core
        small: yes
        say: {en: Use the core of the chosen thread., el: Χρειάζεται ο πυρήνας του σπειρώματος που επιλέχθηκε.}
  turn_area:
    like: bolts/thread-pressure.turn_area
    also: []
    ask: {en: the bearing area of one turn of that thread, el: την επιφάνεια επαφής μίας σπείρας του σπειρώματος αυτού}
  least_turns:
    like: bolts/thread-pressure.least_turns
    also: []
    ask: {en: the least whole number of turns in the nut, el: τον ελάχιστο ακέραιο αριθμό σπειρών του περικοχλίου}
  pitch:
    symbol: h
    unit: mm
    formula: bolts.pitch(thread)
    explain: {en: The pitch is in the table., el: Το βήμα δίνεται στον πίνακα.}
  nut_height:
    like: bolts/thread-pressure.nut_height
    ask: {en: the height of the nut with those turns, el: το ύψος του περικοχλίου με τόσες σπείρες}

require:
  - 5 <= least_turns <= 12

figure: screw_and_nut(force=force, diameter=nominal, core=core, height=nut_height, threads=least_turns, loading="compression")
tables: [metric_threads]

text:
  en: >
    The screw of a jack lifts {{ force }}. It is turned under load, so that a core of diameter $d_1$ may carry
    $F = 0.6 * d_1^2 * σ_allow$, with {{ allowable }}. In the nut each turn bears on the ring between the outside and core diameters,
    {{ turn_area.formula }}, with an allowable pressure {{ allowable_pressure }}. Choose the thread from the table, and neglect buckling. Find:
  el: >
    Ο κοχλίας ενός γρύλου ανυψώνει φορτίο {{ force }}. Στρέφεται υπό φορτίο (σύνθετη καταπόνηση), οπότε πυρήνας διαμέτρου $d_1$
    μπορεί να φέρει $F = 0.6 * d_1^2 * σ_επ$, με {{ allowable }}. Στο περικόχλιο κάθε σπείρα πιέζεται στον δακτύλιο ανάμεσα στην εξωτερική
    διάμετρο και τον πυρήνα, {{ turn_area.formula }},
    με επιτρεπόμενη πίεση {{ allowable_pressure }}. Επιλέξτε το σπείρωμα από τον πίνακα και αμελήστε τον
    λυγισμό. Να βρείτε:
