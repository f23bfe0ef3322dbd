title: {en: Sizing rivets that fill their holes, el: Εκλογή ήλων με βάση τη διάμετρο της οπής}
level: 2

given:
  steel: {one_of: [St 33, St 37, St 52]}
  load_case: {one_of: [H, HZ]}
  count: {symbol: n, range: [2, 6]}
  thickness: {symbol: t_1, unit: mm, one_of: [5, 6, 7, 8, 10, 12]}
  second_thickness: {symbol: t_2, unit: mm, one_of: [4, 5, 6, 7, 8, 10, 12, 14], between: [0.6 * thickness, 1.5 * thickness]}
  force: {symbol: P, unit: kN, range: ["12 [kN] * count", "80 [kN] * count"], step: 2}
  sizes: {unit: mm, formula: rivet_sizes.shank}

steps:
  allowable_shear:
    like: rivets/butt-check.allowable_shear
  least_hole:
    symbol: d_min
    unit: mm
    formula: joints.least_diameter(force, count, allowable_shear)
    also: [2 * sqrt(force / (count * allowable_shear * pi)), 1.13 * sqrt(force / (count * allowable_shear))]
    ask: {en: the least diameter of the holes that shear requires, el: την ελάχιστη διάμετρο οπής που απαιτεί η διάτμηση}
    explain: {en: Each rivet of a lap joint is cut in one section., el: Στην ήλωση επικάλυψης οι ήλοι είναι μονότμητοι.}
    mistakes:
      two-planes:
        formula: joints.least_diameter(force, count, allowable_shear, 2)
        say: {en: The rivets of a lap joint are in single shear., el: Οι ήλοι της ήλωσης επικάλυψης κόβονται σε μία μόνο διατομή.}
      one-rivet:
        formula: joints.least_diameter(force, 1, allowable_shear)
        say: {en: The load is shared by the rivets., el: Η δύναμη μοιράζεται στους ήλους.}
  shank:
    symbol: d_1
    unit: mm
    formula: next_up(joints.shank(least_hole), sizes)
    ask: {en: the shank of the smallest stock rivet that is adequate in shear, el: τον κορμό του μικρότερου τυποποιημένου ήλου που επαρκεί σε διάτμηση}
    explain:
      en: The shank may be 1 mm thinner than the hole; then take the next stock size.
      el: Ο κορμός μπορεί να είναι 1 mm λεπτότερος από την οπή· παίρνουμε την αμέσως μεγαλύτερη τυποποιημένη διάμετρο.
    mistakes:
      hole-for-shank:
        formula: next_up(least_hole, sizes)
        say:
          en: The computed diameter is the hole's; subtract 1 mm before choosing the rivet.
          el: Η διάμετρος που υπολογίστηκε είναι της οπής· αφαιρείται 1 mm πριν από την εκλογή του ήλου.
  hole:
    like: rivets/butt-check.hole
  bearing_thickness:
    symbol: t_min
    unit: mm
    formula: min(thickness, second_thickness)
    explain: {en: The thinner plate is pressed harder., el: Το λεπτότερο έλασμα πιέζεται περισσότερο.}
    mistakes:
      thicker-plate:
        formula: max(thickness, second_thickness)
        say: {en: The thinner plate governs., el: Καθοριστικό είναι το λεπτότερο έλασμα.}
      both-plates:
        formula: thickness + second_thickness
        say:
          en: Each plate carries the whole force, so their thicknesses do not add.
          el: Κάθε έλασμα φέρει όλη τη δύναμη, άρα τα πάχη δεν προστίθενται.
  bearing_stress:
    like: rivets/butt-check.bearing_stress
    ask: {en: the largest bearing stress with these rivets, el: τη μέγιστη τάση σύνθλιψης άντυγας με αυτούς τους ήλους}
    mistakes:
      shank-for-hole:
        formula: joints.bearing_stress(force, count, shank, bearing_thickness)
        say: {en: Here bearing is computed on the hole., el: Εδώ η σύνθλιψη υπολογίζεται με τη διάμετρο της οπής.}
  allowable_bearing:
    like: rivets/butt-check.allowable_bearing
  bearing_holds:
    like: rivets/lap-check.bearing_holds
    ask: {en: whether the joint is adequate in bearing, el: αν η ήλωση επαρκεί σε σύνθλιψη άντυγας}

require:
  - 10 [mm] <= shank <= 24 [mm]
  - 0.6 <= bearing_stress / allowable_bearing <= 1.4

figure: riveted_joint(shank=shank, count=count, thickness=thickness, second_thickness=second_thickness, force=force)
tables: [rivet_stresses]

text:
  en: >
    Two plates of {{ steel }}, {{ thickness }} and {{ second_thickness }} thick, are to form a lap joint with {{ count }} rivets.
    It carries {{ force }} in load case {{ load_case }}. The driven rivets fill their holes, so compute shear and bearing on the
    hole, {{ hole.formula }} mm. Rivets are stocked with shanks of {{ sizes.value }}. Take the allowable stresses from the table. Find:
  el: >
    Δύο ελάσματα από {{ steel }}, με πάχη {{ thickness }} και {{ second_thickness }}, θα συνδεθούν με ήλωση επικάλυψης με
    {{ count }} ήλους. Η ήλωση φέρει δύναμη {{ force }} στην περίπτωση φόρτισης {{ load_case }}. Οι διαμορφωμένοι ήλοι γεμίζουν
    τις οπές, γι' αυτό υπολογίστε τη διάτμηση και τη σύνθλιψη άντυγας με τη διάμετρο της οπής, {{ hole.formula }} mm.
    Οι τυποποιημένες διάμετροι κορμού είναι {{ sizes.value }}. Πάρτε τις επιτρεπόμενες τάσεις από τον πίνακα. Να βρείτε:
