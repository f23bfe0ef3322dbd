title: {en: The width of riveted plates, el: Πλάτος ελασμάτων ήλωσης}
level: 1
units: daN-cm
convention: kp=daN

given:
  thickness: {symbol: s, unit: mm, one_of: [5, 6, 8, 10, 12]}
  shank: {symbol: d, unit: mm, one_of: [12, 14, 16, 18, 20, 22, 24], between: [2 * thickness, 3 * thickness]}
  rows: {range: [2, 3]}
  per_row: {symbol: {en: z_r, el: z_κρ}, range: [2, 4]}
  allowable: {symbol: {en: σ_allow, el: σ_επ}, unit: daN/cm^2, range: [1000, 1400], step: 100}
  force:
    symbol: Q
    unit: daN
    range: [2 * per_row * joints.hole(shank) * thickness * allowable, 2.8 * per_row * joints.hole(shank) * thickness * allowable]
    step: 100

steps:
  net_area:
    symbol: A_n
    unit: cm^2
    formula: strength.required_area(force, allowable)
    ask: {en: the net section that a plate needs, el: την απαιτούμενη χρήσιμη διατομή του ελάσματος}
    explain: {en: The first row of holes takes the whole load., el: Από την πρώτη σειρά οπών περνά όλο το φορτίο.}
    mistakes:
      shared:
        formula: strength.required_area(force / 2, allowable)
        say: {en: Each plate carries the whole load., el: Κάθε έλασμα φέρει όλο το φορτίο.}
  hole:
    like: rivets/lap-check.hole
  least_width:
    symbol: b_min
    unit: mm
    formula: joints.least_width(net_area, thickness, per_row, hole)
    also: [(net_area + per_row * hole * thickness) / thickness]
    ask: {en: the least width of the plates, el: το ελάχιστο πλάτος των ελασμάτων}
    explain: {en: Add the holes of one row to the net width., el: Στο χρήσιμο πλάτος προστίθενται οι οπές μίας σειράς.}
    mistakes:
      no-holes:
        formula: net_area / thickness
        say: {en: This is the net width; the holes come on top., el: Αυτό είναι το χρήσιμο πλάτος· πρέπει να προστεθούν οι οπές.}
      all-holes:
        formula: joints.least_width(net_area, thickness, rows * per_row, hole)
        say: {en: A section passes through the holes of one row only., el: Η διατομή περνά μόνο από τις οπές μίας σειράς.}
      shank-for-hole:
        formula: joints.least_width(net_area, thickness, per_row, shank)
        small: yes
        say: {en: "The plate loses the hole's diameter, not the shank's.", el: "Από το έλασμα λείπει η διάμετρος της οπής, όχι του κορμού."}
  width:
    symbol: b
    unit: mm
    formula: ceil(least_width, 10 [mm])
    ask: {en: that width rounded up to a multiple of 10 mm, el: το πλάτος αυτό στρογγυλοποιημένο προς τα πάνω σε πολλαπλάσιο των 10 mm}
    explain: {en: A narrower plate would be overloaded., el: Στενότερο έλασμα θα υπερφορτιζόταν.}

require:
  - force <= 20000 [daN]
  - joints.shear_stress(force, rows * per_row, shank) <= 1100 [daN/cm^2]

figure: riveted_joint(shank=shank, rows=rows, per_row=per_row, thickness=thickness, width=width, force=force)

text:
  en: >
    A lap joint of two plates of thickness {{ thickness }} is to carry {{ force }}. It has {{ rows.value }} rows across the force,
    each of {{ per_row }} rivets with shank diameter {{ shank }}, in holes 1 mm wider. The plates' allowable tensile stress is
    {{ allowable }}. Find:
  el: >
    Ήλωση επικάλυψης δύο ελασμάτων πάχους {{ thickness }} πρόκειται να φέρει φορτίο {{ force }}. Έχει {{ rows.value }} σειρές
    κάθετες στη δύναμη, την καθεμία με {{ per_row }} ήλους διαμέτρου κορμού {{ shank }}, σε οπές 1 mm μεγαλύτερες.
    Η επιτρεπόμενη τάση εφελκυσμού των ελασμάτων είναι {{ allowable }}. Να βρείτε:
