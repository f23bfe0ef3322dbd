title: {en: The largest load of a riveted joint, el: Μέγιστο φορτίο ήλωσης}
level: 2
units: kp-cm
convention: kp=daN

given:
  thickness: {symbol: s, unit: mm, one_of: [4, 5, 6, 8, 10]}
  shank: {symbol: d, unit: mm, one_of: rivet_sizes.shank, between: [2 * thickness, "min(4 * thickness, 24 [mm])"]}
  rows: {symbol: k, one_of: [1, 1, 2, 3]}
  per_row: {symbol: {en: z_r, el: z_κρ}, range: [2, 4]}
  width: {symbol: b, unit: mm, range: [3 * per_row * joints.hole(shank), 4.5 * per_row * joints.hole(shank)], step: 10}
  plate_allowable: {symbol: {en: σ_allow, el: σ_επ}, unit: kp/cm^2, range: [1200, 1600], step: 100}
  allowable_bearing: {symbol: {en: "σ_{L,allow}", el: "σ_{L,επ}"}, unit: kp/cm^2, range: [2500, 3000], step: 250}
  allowable_shear: {symbol: {en: τ_allow, el: τ_επ}, unit: kp/cm^2, range: [800, 1100], step: 50}

steps:
  count:
    like: rivets/butt-check.count
    symbol: z
    explain: {en: Every rivet of a lap joint carries load., el: Στην ήλωση επικάλυψης φέρουν φορτίο όλοι οι ήλοι.}
  shear_load:
    symbol: Q_τ
    unit: kp
    formula: joints.shear_capacity(shank, allowable_shear, count=count)
    ask: {en: the load that shear of the rivets allows, el: το φορτίο που επιτρέπει η διάτμηση των ήλων}
    explain: {en: Each rivet is cut in one section., el: Κάθε ήλος κόβεται σε μία διατομή.}
    mistakes:
      one-rivet:
        formula: joints.shear_capacity(shank, allowable_shear)
        say: {en: This is the load of a single rivet., el: Αυτό είναι το φορτίο ενός μόνο ήλου.}
      hole-for-shank:
        formula: joints.shear_capacity(joints.hole(shank), allowable_shear, count=count)
        say: {en: Here shear is computed on the shank., el: Εδώ η διάτμηση υπολογίζεται με τη διάμετρο του κορμού.}
  bearing_load:
    symbol: Q_L
    unit: kp
    formula: joints.bearing_capacity(shank, thickness, allowable_bearing, count)
    ask: {en: the load that bearing allows, el: το φορτίο που επιτρέπει η σύνθλιψη}
    explain: {en: Each rivet presses on diameter times thickness., el: Κάθε ήλος πιέζει επιφάνεια ίση με διάμετρο επί πάχος.}
    mistakes:
      both-plates:
        formula: joints.bearing_capacity(shank, 2 * thickness, allowable_bearing, count)
        say:
          en: Each plate carries the whole load, so only one thickness counts.
          el: Κάθε έλασμα φέρει όλο το φορτίο, άρα μετρά μόνο το ένα πάχος.
  hole:
    like: rivets/lap-check.hole
  net_area:
    like: rivets/lap-check.net_area
    with: {count: per_row}
  plate_load:
    symbol: Q_σ
    unit: kp
    formula: strength.capacity(net_area, plate_allowable)
    ask: {en: the load that tension in the plates allows, el: το φορτίο που επιτρέπει ο εφελκυσμός των ελασμάτων}
    explain: {en: The net section carries the whole load., el: Η χρήσιμη διατομή φέρει όλο το φορτίο.}
    mistakes:
      all-holes:
        formula: strength.capacity(strength.net_area(width, thickness, count, hole), plate_allowable)
        say: {en: A section passes through the holes of one row only., el: Η διατομή περνά μόνο από τις οπές μίας σειράς.}
  largest_load:
    symbol: Q_max
    unit: kp
    formula: min(shear_load, bearing_load, plate_load)
    ask: {en: the largest load of the joint, el: το μέγιστο φορτίο της ήλωσης}
    explain: {en: The joint is as strong as its weakest part., el: Η ήλωση αντέχει όσο το ασθενέστερο στοιχείο της.}
    mistakes:
      strongest:
        formula: max(shear_load, bearing_load, plate_load)
        say: {en: The smallest of the three loads governs., el: Καθοριστικό είναι το μικρότερο από τα τρία φορτία.}
  governs:
    formula: >
      "tension" if plate_load < min(shear_load, bearing_load) else "shear" if shear_load <= bearing_load else "bearing"
    options:
      shear: {en: shear, el: διάτμηση, also: [ψαλιδισμός, ψαλιδισμό]}
      bearing: {en: bearing, el: σύνθλιψη, also: [crushing, σύνθλιψη άντυγας]}
      tension: {en: tension, el: εφελκυσμός, also: [plate, έλασμα]}
    ask: {en: what limits it, el: ποια καταπόνηση το περιορίζει}
    explain: {en: The one that allows the smallest load., el: Εκείνη που επιτρέπει το μικρότερο φορτίο.}

require:
  - width <= 300 [mm]

figure: riveted_joint(shank=shank, rows=rows, per_row=per_row, thickness=thickness, width=width, force=largest_load)

text:
  en: >
    A lap joint of two plates of width {{ width }} and thickness {{ thickness }} has
    {% if rows == 1 %}one row{% else %}{{ rows.value }} rows{% endif %} of {{ per_row }} rivets across the force, with shank
    diameter {{ shank }}, in holes 1 mm wider. The allowable stresses are {{ allowable_shear }} in shear, {{ allowable_bearing }}
    in bearing and {{ plate_allowable }} for the plates in tension. Compute shear and bearing on the shank's diameter. Find:
  el: >
    Ήλωση επικάλυψης δύο ελασμάτων πλάτους {{ width }} και πάχους {{ thickness }} έχει
    {% if rows == 1 %}μία σειρά, κάθετη στη δύναμη, με{% else %}{{ rows.value }} σειρές, κάθετες στη δύναμη, την καθεμία με{% endif %}
    {{ per_row }} ήλους διαμέτρου κορμού {{ shank }}, σε οπές 1 mm μεγαλύτερες. Οι επιτρεπόμενες τάσεις είναι {{ allowable_shear }}
    σε διάτμηση, {{ allowable_bearing }} σε σύνθλιψη και {{ plate_allowable }} για τον εφελκυσμό των ελασμάτων. Υπολογίστε τη
    διάτμηση και τη σύνθλιψη με τη διάμετρο του κορμού. Να βρείτε:
