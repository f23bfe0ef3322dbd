title: {en: The largest force of a bolted splice, el: Μέγιστη δύναμη κοχλιωτής ένωσης}
level: 3

given:
  steel: {one_of: [St 33, St 37]}
  load_case: {one_of: [H, HZ]}
  shank: {symbol: d_1, unit: mm, one_of: [12, 16, 20, 22, 24]}
  thickness: {symbol: t, unit: mm, one_of: [6, 8, 10, 12, 14, 15, 16, 18, 20], between: [0.5 * shank, 1.1 * shank]}
  cover: {symbol: t_1, unit: mm, one_of: [4, 5, 6, 8, 10, 12, 14], between: [0.55 * thickness, 0.8 * thickness]}
  rows: {symbol: k, range: [2, 3]}
  per_row: {symbol: n_1, range: [2, 3]}
  # Wide enough for the least spacing and edge distances.
  width: {symbol: b, unit: mm, range: [(3.5 * per_row - 0.5) * joints.hole(shank), "min(6 * per_row * joints.hole(shank), 300 [mm])"], step: 10}

steps:
  allowable_shear:
    like: bolts/lap-check.allowable_shear
    explain: {en: From the table of bolts., el: Από τον πίνακα των κοχλιών.}
  shear_capacity:
    like: bolts/splice.shear_capacity
    ask: {en: the load that one bolt may carry in shear, el: τη δύναμη που μπορεί να αναλάβει ένας κοχλίας σε διάτμηση}
  allowable_bearing:
    like: bolts/lap-check.allowable_bearing
  bearing_thickness:
    like: bolts/splice.bearing_thickness
  bearing_capacity:
    like: bolts/splice.bearing_capacity
    ask: {en: the load that one bolt may carry in bearing, el: τη δύναμη που μπορεί να αναλάβει ένας κοχλίας σε σύνθλιψη άντυγας}
  bolts_load:
    symbol: {en: P_b, el: P_κ}
    unit: kN
    formula: rows * per_row * min(shear_capacity, bearing_capacity)
    ask: {en: the force that the bolts together may pass on, el: τη δύναμη που μπορούν να μεταφέρουν όλοι μαζί οι κοχλίες}
    explain:
      en: Each bolt of one side carries the smaller of its two loads.
      el: Κάθε κοχλίας της μίας πλευράς αναλαμβάνει τη μικρότερη από τις δύο δυνάμεις.
    mistakes:
      larger-capacity:
        formula: rows * per_row * max(shear_capacity, bearing_capacity)
        say: {en: The smaller of the two capacities governs., el: Καθοριστική είναι η μικρότερη από τις δύο δυνάμεις.}
      both-sides:
        formula: 2 * rows * per_row * min(shear_capacity, bearing_capacity)
        say: {en: Count the bolts on one side of the joint only., el: Μετρούν μόνο οι κοχλίες της μίας πλευράς του αρμού.}
  hole:
    like: rivets/butt-check.hole
  net_area:
    like: rivets/full-strength.net_area
    explain: {en: Every hole of one cross-section is deducted., el: Αφαιρούνται όλες οι οπές μίας διατομής.}
  allowable_tension:
    like: rivets/full-strength.allowable_tension
  bar_load:
    like: rivets/full-strength.force
    symbol: {en: P_n, el: P_ρ}
    ask: {en: the force that the bar's net section may carry, el: τη δύναμη που μπορεί να φέρει η χρήσιμη διατομή της ράβδου}
    explain: {en: The whole force passes the first holes., el: Από τη διατομή των πρώτων οπών περνά όλη η δύναμη.}
  largest_force:
    symbol: P_max
    unit: kN
    formula: min(bolts_load, bar_load)
    ask: {en: the largest force of the splice, el: τη μέγιστη δύναμη της ένωσης}
    explain: {en: The weaker of the bolts and the bar decides., el: Καθοριστικό είναι το ασθενέστερο από τους κοχλίες και τη ράβδο.}
    mistakes:
      stronger:
        formula: max(bolts_load, bar_load)
        say: {en: The smaller of the two forces governs., el: Καθοριστική είναι η μικρότερη από τις δύο δυνάμεις.}

figure: bolted_joint(shank=shank, rows=rows, per_row=per_row, covers=2, thickness=thickness, cover=cover, width=width, force=largest_force)
tables: [allowable_stress_members, bolt_stresses]

text:
  en: >
    A flat bar of {{ steel }}, of width {{ width }} and thickness {{ thickness }}, is in tension in load case {{ load_case }}.
    It is spliced between two cover plates of the same width and steel, each {{ cover }} thick. Each side of the joint has
    {{ rows }} rows across the force, each of {{ per_row }} ordinary bolts of class 4.6.
    Shear and bearing are computed on their plain shank, of diameter
    {{ shank }}; the holes are 1 mm wider. Neglect friction, and take the allowable stresses from the tables. Find:
  el: >
    Ράβδος ορθογωνικής διατομής από {{ steel }}, πλάτους {{ width }} και πάχους {{ thickness }}, εφελκύεται στην περίπτωση φόρτισης
    {{ load_case }}. Τα δύο τμήματά της ενώνονται μετωπικά με δύο αρμοκαλύπτρες
    ίδιου πλάτους και υλικού, πάχους {{ cover }} η καθεμία. Σε κάθε πλευρά του αρμού υπάρχουν {{ rows }} σειρές,
    κάθετες στη δύναμη, η καθεμία με {{ per_row }} συνήθεις κοχλίες κλάσης 4.6. Η διάτμηση και η σύνθλιψη άντυγας
    υπολογίζονται με τη διάμετρο του κορμού, {{ shank }}. Οι οπές είναι 1 mm μεγαλύτερες. Αμελήστε την τριβή και πάρτε τις
    επιτρεπόμενες τάσεις από τους πίνακες. Να βρείτε:
