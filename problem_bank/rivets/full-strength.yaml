title: {en: A splice as strong as its bar, el: Ήλωση ίσης αντοχής με τη ράβδο}
level: 3

given:
  steel: {one_of: [St 33, St 37, St 52]}
  load_case: {one_of: [H, HZ]}
  thickness: {symbol: t, unit: mm, one_of: [8, 10, 12, 14, 15, 16, 18, 20]}
  cover: {symbol: t_1, unit: mm, one_of: [5, 6, 8, 10, 12, 14], between: [0.55 * thickness, 0.8 * thickness]}
  shank: {symbol: d_1, unit: mm, one_of: [12, 14, 16, 18, 20, 22, 24], between: [0.9 * thickness, 2 * thickness]}
  per_row: {symbol: n_1, range: [2, 3]}
  width: {symbol: b, unit: mm, range: [3.2 * per_row * joints.hole(shank), "min(5.5 * per_row * joints.hole(shank), 300 [mm])"], step: 10}

steps:
  hole:
    like: rivets/butt-check.hole
  net_area:
    like: rivets/lap-check.net_area
    with: {count: per_row}
    symbol: {en: A_n, el: F_n}
    unit: mm^2
    ask: {en: the net section of the bar, el: τη χρήσιμη διατομή της ράβδου}
  allowable_tension:
    symbol: {en: σ_allow, el: "σ_{z,επ}"}
    unit: N/mm^2
    formula: strength.allowable("tension_bending", steel, load_case)
    explain: {en: "From the table of members, for tension.", el: "Από τον πίνακα των μελών, για εφελκυσμό."}
  force:
    symbol: P
    unit: kN
    formula: strength.capacity(net_area, allowable_tension)
    ask: {en: the largest force that the bar may carry, el: τη μέγιστη δύναμη που μπορεί να φέρει η ράβδος}
    explain: {en: The first row of holes takes the whole force., el: Από την πρώτη σειρά οπών περνά όλη η δύναμη.}
    mistakes:
      compression:
        formula: strength.capacity(net_area, strength.allowable("compression_buckling", steel, load_case))
        say: {en: This uses the allowable stress in compression., el: Χρησιμοποιήθηκε η επιτρεπόμενη τάση σε θλίψη.}
  allowable_shear:
    like: rivets/butt-check.allowable_shear
    explain: {en: From the table of rivets., el: Από τον πίνακα των ήλων.}
  shear_capacity:
    symbol: N_τ
    unit: kN
    formula: joints.shear_capacity(hole, allowable_shear, 2)
    ask: {en: the load that one rivet may carry in shear, el: τη δύναμη που μπορεί να αναλάβει ένας ήλος σε διάτμηση}
    explain: {en: Between two covers each rivet is cut in two sections., el: Με δύο αρμοκαλύπτρες κάθε ήλος είναι δίτμητος.}
    mistakes:
      one-plane:
        formula: joints.shear_capacity(hole, allowable_shear)
        say: {en: Two cover plates put the rivet in double shear., el: Με δύο αρμοκαλύπτρες ο ήλος κόβεται σε δύο διατομές.}
      shank-for-hole:
        formula: joints.shear_capacity(shank, allowable_shear, 2)
        say: {en: Here shear is computed on the hole., el: Εδώ η διάτμηση υπολογίζεται με τη διάμετρο της οπής.}
  allowable_bearing:
    like: rivets/butt-check.allowable_bearing
  bearing_thickness:
    like: bolts/splice.bearing_thickness
  bearing_capacity:
    symbol: N_ℓ
    unit: kN
    formula: joints.bearing_capacity(hole, bearing_thickness, allowable_bearing)
    ask: {en: the load that one rivet may carry in bearing, el: τη δύναμη που μπορεί να αναλάβει ένας ήλος σε σύνθλιψη άντυγας}
    explain: {en: The rivet presses on the hole's projected area., el: Ο ήλος πιέζει την άντυγα στην προβολή της οπής.}
    mistakes:
      shank-for-hole:
        formula: joints.bearing_capacity(shank, bearing_thickness, allowable_bearing)
        say: {en: Here bearing is computed on the hole., el: Εδώ η σύνθλιψη υπολογίζεται με τη διάμετρο της οπής.}
  count:
    like: rivets/count.count
    symbol: n
    ask: {en: the least number of rivets on each side of the joint, el: τον ελάχιστο αριθμό ήλων σε κάθε πλευρά του αρμού}
  rows:
    symbol: k
    formula: ceil(count / per_row)
    ask: {en: the number of rows that they need on each side, el: τον αριθμό των σειρών που χρειάζονται σε κάθε πλευρά}
    explain: {en: A row that is not full counts too., el: Μετρά και η σειρά που δεν συμπληρώνεται.}

require:
  - per_row < count <= 12

figure: riveted_joint(shank=shank, rows=rows, per_row=per_row, covers=2, thickness=thickness, cover=cover, width=width, force=force)
tables: [allowable_stress_members, rivet_stresses]

text:
  en: >
    A flat bar of {{ steel }}, of width {{ width }} and thickness {{ thickness }}, is in tension in load case {{ load_case }}.
    It is spliced between two cover plates of the same width and steel, each {{ cover }} thick. The rivets have a shank diameter
    {{ shank }} and stand in rows of {{ per_row }} across the force. The splice must carry the largest force that the holed bar
    may carry. Compute shear and bearing on the hole, {{ hole.formula }} mm, and take the allowable stresses from the tables. Find:
  el: >
    Ράβδος ορθογωνικής διατομής από {{ steel }}, πλάτους {{ width }} και πάχους {{ thickness }}, εφελκύεται στην περίπτωση φόρτισης
    {{ load_case }}. Τα δύο τμήματά της ενώνονται μετωπικά με δύο αρμοκαλύπτρες
    ίδιου πλάτους και υλικού, πάχους {{ cover }} η καθεμία. Οι ήλοι έχουν διάμετρο
    κορμού {{ shank }} και τοποθετούνται σε σειρές των {{ per_row }}, κάθετες στη δύναμη. Η ήλωση πρέπει να φέρει τη μέγιστη δύναμη
    που επιτρέπεται στη διάτρητη ράβδο. Υπολογίστε τη διάτμηση και τη σύνθλιψη άντυγας με τη διάμετρο της οπής,
    {{ hole.formula }} mm, και πάρτε τις επιτρεπόμενες τάσεις από τους πίνακες. Να βρείτε:
