title: {en: The largest load of a press screw, el: Μέγιστο φορτίο κοχλία πρέσας}
level: 2
units: daN-cm
convention: kp=daN

given:
  thread: {one_of: [M16, M18, M20, M22, M24, M27, M30, M33, M36, M39, M42, M48]}
  allowable: {symbol: {en: σ_allow, el: σ_επ}, unit: daN/cm^2, range: [500, 1000], step: 50}
  turns: {symbol: z, range: [6, 12]}
  allowable_pressure: {symbol: {en: p_allow, el: p_επ}, unit: daN/cm^2, range: [125, 200], step: 25}

steps:
  core:
    like: bolts/core-shear.core
  screw_load:
    symbol: F_σ
    unit: daN
    formula: bolts.combined_capacity(core, allowable)
    ask: {en: the load that the screw's core allows, el: το φορτίο που επιτρέπει ο πυρήνας του κοχλία}
    explain: {en: Torsion takes up a quarter of the core's strength., el: Η στρέψη δεσμεύει το ένα τέταρτο της αντοχής του πυρήνα.}
    mistakes:
      no-torsion:
        formula: strength.capacity(sections.circle_area(core), allowable)
        say: {en: A screw that is turned under load is also twisted., el: Ο κοχλίας που στρέφεται υπό φορτίο καταπονείται και σε στρέψη.}
  nominal:
    symbol: d
    unit: mm
    formula: bolts.nominal(thread)
    explain: {en: The thread's name gives its outside diameter., el: Η ονομασία του σπειρώματος δίνει την εξωτερική διάμετρο.}
  turn_area:
    like: bolts/thread-pressure.turn_area
    ask: {en: the bearing area of one turn, el: την επιφάνεια επαφής μίας σπείρας}
  nut_load:
    symbol: F_p
    unit: daN
    formula: strength.capacity(turns * turn_area, allowable_pressure)
    ask: {en: the load that the pressure on the threads allows, el: το φορτίο που επιτρέπει η πίεση στα σπειρώματα}
    explain: {en: All the engaged turns at the allowable pressure., el: Όλες οι σπείρες που συνεργάζονται με την επιτρεπόμενη πίεση.}
    mistakes:
      one-turn:
        formula: strength.capacity(turn_area, allowable_pressure)
        say: {en: This is the load of a single turn., el: Αυτό είναι το φορτίο μίας μόνο σπείρας.}
  largest_load:
    symbol: F_max
    unit: daN
    formula: min(screw_load, nut_load)
    ask: {en: the largest load of the press, el: το μέγιστο φορτίο της πρέσας}
    explain: {en: The weaker of the core and the threads decides., el: Καθοριστικό είναι το ασθενέστερο από τον πυρήνα και τα σπειρώματα.}
    mistakes:
      stronger:
        formula: max(screw_load, nut_load)
        say: {en: The smaller of the two loads governs., el: Καθοριστικό είναι το μικρότερο από τα δύο φορτία.}

figure: screw_and_nut(force=largest_load, thread=thread, core=core, threads=turns, loading="compression")
tables: [metric_threads]

text:
  en: >
    The screw of a hand press has an {{ thread }} thread and an allowable stress {{ allowable }}. It is turned under load, so that its
    core allows {{ screw_load.formula }}. In its nut {{ turns }} turns are engaged, each bearing on the ring between the outside and
    core diameters, with an allowable pressure {{ allowable_pressure }}. Take the core's diameter from the table, and neglect buckling. Find:
  el: >
    Ο κοχλίας μιας χειροκίνητης πρέσας έχει σπείρωμα {{ thread }} και επιτρεπόμενη τάση {{ allowable }}. Στρέφεται υπό φορτίο (σύνθετη
    καταπόνηση), οπότε ο πυρήνας του επιτρέπει φορτίο {{ screw_load.formula }}. Στο περικόχλιο συνεργάζονται {{ turns }} σπείρες, που
    πιέζονται στον δακτύλιο ανάμεσα στην εξωτερική διάμετρο και τον πυρήνα, με επιτρεπόμενη πίεση {{ allowable_pressure }}.
    Πάρτε τη διάμετρο του πυρήνα από τον πίνακα και αμελήστε τον λυγισμό. Να βρείτε:
