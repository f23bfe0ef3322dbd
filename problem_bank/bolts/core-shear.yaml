title: {en: Sizing bolts in shear, el: Υπολογισμός κοχλιών σε διάτμηση}
level: 2
units: daN-cm
convention: kp=daN

given:
  count: {symbol: x, range: [2, 8]}
  force: {symbol: Q, unit: daN, range: ["300 [daN] * count", 10000], step: 100}
  allowable: {symbol: {en: τ_allow, el: τ_επ}, unit: daN/cm^2, range: [400, 1000], step: 50}

steps:
  least_area:
    symbol: A_min
    unit: cm^2
    formula: strength.required_area(force / count, allowable)
    ask: {en: the section that each bolt needs, el: την απαιτούμενη διατομή κάθε κοχλία}
    explain: {en: Each bolt takes an equal share in one section., el: Κάθε κοχλίας παίρνει ίσο μερίδιο σε μία διατομή.}
    mistakes:
      one-bolt:
        formula: strength.required_area(force, allowable)
        say: {en: The load is shared by the bolts., el: Το φορτίο μοιράζεται στους κοχλίες.}
  least_core:
    symbol: "d_{1,min}"
    unit: mm
    formula: sections.circle_diameter(least_area)
    also: [2 * sqrt(least_area / pi), 1.13 * sqrt(least_area)]
    ask: {en: the least core diameter, el: την ελάχιστη διάμετρο πυρήνα}
    explain: {en: The diameter of a circle of that area., el: Η διάμετρος του κύκλου με αυτό το εμβαδόν.}
    mistakes:
      radius:
        formula: sqrt(least_area / pi)
        say: {en: This is the radius; the area is $π d^2 / 4$., el: Αυτή είναι η ακτίνα· το εμβαδόν είναι $π d^2 / 4$.}
  thread:
    like: bolts/core-tension.thread
    with: {sizes: '"preferred"'}
    ask: {en: the smallest adequate first-choice thread, el: το μικρότερο σπείρωμα της πρώτης σειράς προτίμησης που επαρκεί}
  core:
    symbol: d_1
    unit: mm
    formula: bolts.core(thread)
    explain: {en: The thread's core is in the table., el: Ο πυρήνας του σπειρώματος δίνεται στον πίνακα.}
    mistakes:
      nominal-for-core:
        formula: bolts.nominal(thread)
        say: {en: "The load acts on the core, not on the outside diameter.", el: "Το φορτίο το φέρει ο πυρήνας, όχι η εξωτερική διάμετρος."}
  largest_load:
    symbol: Q_max
    unit: daN
    formula: joints.shear_capacity(core, allowable, count=count)
    also: [count * pi * (core / 2)^2 * allowable, force * (core / least_core)^2]
    ask: {en: the largest load of the joint with those bolts, el: το μέγιστο φορτίο της σύνδεσης με αυτούς τους κοχλίες}
    explain: {en: All the cores at the allowable stress., el: Όλοι οι πυρήνες με την επιτρεπόμενη τάση.}
    mistakes:
      one-bolt:
        formula: joints.shear_capacity(core, allowable)
        say: {en: This is the load of a single bolt., el: Αυτό είναι το φορτίο ενός μόνο κοχλία.}

require:
  - least_core > 4.8 [mm]

figure: loaded_bolt(loading="shear", force=force, count=count, core=core)
tables: [metric_threads]

text:
  en: >
    Two plates are joined by {{ count }} bolts, which share a shear load {{ force }} equally. Each bolt is sheared in one section,
    through the core of its thread. The allowable shear stress is {{ allowable }}. Choose the thread from the table. Find:
  el: >
    Δύο ελάσματα συνδέονται με {{ count }} κοχλίες, που μοιράζονται εξίσου διατμητικό φορτίο {{ force }}. Κάθε κοχλίας καταπονείται σε
    διάτμηση σε μία διατομή, στον πυρήνα του σπειρώματος. Η επιτρεπόμενη διατμητική τάση είναι {{ allowable }}. Επιλέξτε το σπείρωμα
    από τον πίνακα. Να βρείτε:
