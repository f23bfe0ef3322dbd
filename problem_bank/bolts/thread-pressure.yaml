title: {en: Pressure on the threads of a nut, el: Πίεση στα σπειρώματα περικοχλίου}
level: 2
units: daN-cm
convention: kp=daN

given:
  thread: {one_of: [M16, M18, M20, M22, M24, M27, M30, M33, M36, M42, M48]}
  nominal: {symbol: d, unit: mm, formula: bolts.nominal(thread)}
  core: {symbol: d_1, unit: mm, formula: bolts.core(thread), step: 0.1}
  pitch: {symbol: h, unit: mm, formula: bolts.pitch(thread)}
  turns: {symbol: z, range: [6, 12]}
  allowable_pressure: {symbol: {en: p_allow, el: p_επ}, unit: daN/cm^2, range: [75, 200], step: 25}
  force:
    symbol: F
    unit: daN
    range:
      - 0.65 * turns * bolts.turn_area(nominal, core) * allowable_pressure
      - 1.35 * turns * bolts.turn_area(nominal, core) * allowable_pressure
    step: 50

steps:
  turn_area:
    symbol: A
    unit: cm^2
    formula: bolts.turn_area(nominal, core)
    also:
      - sections.circle_area(nominal) - sections.circle_area(core)
      - pi * ((nominal / 2)^2 - (core / 2)^2)
      - pi * (nominal / 2)^2 - pi * (core / 2)^2
    ask: {en: the bearing area of one turn, el: την επιφάνεια επαφής μίας σπείρας}
    explain: {en: The ring between the outside diameter and the core., el: Ο δακτύλιος ανάμεσα στην εξωτερική διάμετρο και τον πυρήνα.}
    mistakes:
      squared-difference:
        formula: pi / 4 * (nominal - core)^2
        say: {en: "Square each diameter first, then subtract.", el: Πρώτα υψώνεται κάθε διάμετρος στο τετράγωνο και μετά γίνεται η αφαίρεση.}
      core-section:
        formula: sections.circle_area(core)
        say: {en: "The threads bear on a ring, not on the core's section.", el: "Τα σπειρώματα πιέζονται σε δακτύλιο, όχι στη διατομή του πυρήνα."}
  pressure:
    symbol: p
    unit: daN/cm^2
    formula: bolts.thread_pressure(force, turn_area, turns)
    ask: {en: the pressure on the threads, el: την πίεση στα σπειρώματα}
    explain: {en: The engaged turns share the load., el: Το φορτίο μοιράζεται στις σπείρες που συνεργάζονται.}
    mistakes:
      one-turn:
        formula: bolts.thread_pressure(force, turn_area, 1)
        say: {en: "$z$ counts the engaged turns, not the screws.", el: "Το $z$ είναι ο αριθμός των σπειρών που συνεργάζονται, όχι των κοχλιών."}
  holds:
    like: keys/check.holds
    ask: {en: whether the nut is adequate, el: αν το περικόχλιο επαρκεί}
  least_turns:
    symbol: z_min
    formula: bolts.least_turns(force, turn_area, allowable_pressure)
    also: [ceil(turns * pressure / allowable_pressure)]
    ask: {en: the least whole number of turns that is adequate, el: τον ελάχιστο ακέραιο αριθμό σπειρών που επαρκεί}
    explain: {en: "The load over what one turn may carry, rounded up.", el: "Το φορτίο διά την αντοχή μίας σπείρας, με στρογγυλοποίηση προς τα πάνω."}
    mistakes:
      rounded-down:
        formula: floor(force / (turn_area * allowable_pressure))
        say: {en: With fewer turns the pressure is too high., el: Με λιγότερες σπείρες η πίεση ξεπερνά την επιτρεπόμενη.}
  nut_height:
    symbol: m
    unit: mm
    formula: bolts.nut_height(least_turns, pitch)
    exact: yes
    ask: {en: the height of a nut with that number of turns, el: το ύψος περικοχλίου με τόσες σπείρες}
    explain: {en: Each turn takes one pitch., el: Κάθε σπείρα καταλαμβάνει ένα βήμα.}

require:
  - force <= bolts.combined_capacity(core, 1200 [daN/cm^2])
  - 5 <= least_turns <= 14

figure: screw_and_nut(force=force, diameter=nominal, core=core, pitch=pitch, threads=turns)

text:
  en: >
    An {{ thread }} screw has an outside diameter {{ nominal }}, a core diameter {{ core }} and a pitch {{ pitch }}. It passes an axial
    load {{ force }} to a nut, in which {{ turns }} turns are engaged and share the load equally. The allowable pressure on the threads is
    {{ allowable_pressure }}. Each turn bears on the ring between the two diameters. Find:
  el: >
    Κοχλίας {{ thread }} έχει εξωτερική διάμετρο {{ nominal }}, διάμετρο πυρήνα {{ core }} και βήμα {{ pitch }}. Μεταφέρει αξονικό φορτίο
    {{ force }} σε περικόχλιο, όπου συνεργάζονται {{ turns }} σπείρες που μοιράζονται εξίσου το φορτίο. Η επιτρεπόμενη πίεση στα
    σπειρώματα είναι {{ allowable_pressure }}. Κάθε σπείρα πιέζεται στον δακτύλιο ανάμεσα στις δύο διαμέτρους. Να βρείτε:
