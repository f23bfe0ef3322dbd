title: {en: Checking a bolted lap joint, el: Έλεγχος μονότμητης κοχλίωσης}
level: 1

given:
  steel: {one_of: [St 33, St 37]}
  load_case: {one_of: [H, HZ]}
  shank: {symbol: d_1, unit: mm, one_of: [12, 16, 20, 22, 24, 27]}
  thickness: {symbol: t_1, unit: mm, one_of: [4, 5, 6, 7, 8, 10, 12, 14], between: [0.28 * shank, 0.55 * shank]}
  second_thickness: {symbol: t_2, unit: mm, one_of: [4, 5, 6, 7, 8, 10, 12, 14, 16], between: [0.8 * thickness, 1.5 * thickness]}
  count: {symbol: n, range: [2, 6]}
  force:
    symbol: P
    unit: kN
    range:
      - max(joints.shear_capacity(shank, 75 [MPa], count=count), 20 [kN])
      - joints.shear_capacity(shank, 150 [MPa], count=count)
    step: 2

steps:
  shear_stress:
    symbol: {en: τ, el: τ_υπ}
    unit: N/mm^2
    formula: joints.shear_stress(force, count, shank)
    ask: {en: the shear stress in the bolts, el: τη διατμητική τάση των κοχλιών}
    explain: {en: Each bolt is cut in one section of its shank., el: Κάθε κοχλίας κόβεται σε μία διατομή του κορμού του.}
    mistakes:
      two-planes:
        formula: joints.shear_stress(force, count, shank, 2)
        say: {en: The bolts of a lap joint are in single shear., el: Με δύο μόνο ελάσματα οι κοχλίες είναι μονότμητοι.}
      hole-for-shank:
        formula: joints.shear_stress(force, count, joints.hole(shank))
        say: {en: An ordinary bolt does not fill its hole; use the shank., el: Ο συνήθης κοχλίας δεν γεμίζει την οπή· μετρά ο κορμός.}
      one-bolt:
        formula: joints.shear_stress(force, 1, shank)
        say: {en: The force is shared by all the bolts., el: Η δύναμη μοιράζεται σε όλους τους κοχλίες.}
  allowable_shear:
    like: rivets/butt-check.allowable_shear
    formula: joints.allowable_shear("ordinary_bolt", steel, load_case)
    mistakes:
      fitted:
        formula: joints.allowable_shear("fitted_bolt", steel, load_case)
        small: yes
        say: {en: Ordinary bolts are allowed less than fitted ones., el: Οι συνήθεις κοχλίες έχουν χαμηλότερο όριο από τους εφαρμοσμένους.}
  shear_holds:
    like: rivets/lap-check.shear_holds
    ask: {en: whether the bolts are adequate in shear, el: αν οι κοχλίες επαρκούν σε διάτμηση}
  bearing_thickness:
    like: rivets/filled-hole.bearing_thickness
  bearing_stress:
    symbol: {en: σ_ℓ, el: "σ_{ℓ,υπ}"}
    unit: N/mm^2
    formula: joints.bearing_stress(force, count, shank, bearing_thickness)
    ask: {en: the largest bearing stress, el: τη μέγιστη τάση σύνθλιψης άντυγας}
    explain: {en: The shank presses on its projected area., el: Ο κορμός πιέζει την άντυγα με την προβολή του.}
    mistakes:
      hole-for-shank:
        formula: joints.bearing_stress(force, count, joints.hole(shank), bearing_thickness)
        say: {en: An ordinary bolt does not fill its hole; use the shank., el: Ο συνήθης κοχλίας δεν γεμίζει την οπή· μετρά ο κορμός.}
  allowable_bearing:
    like: rivets/butt-check.allowable_bearing
    formula: joints.allowable_bearing("ordinary_bolt", steel, load_case)
  bearing_holds:
    like: rivets/lap-check.bearing_holds
    ask: {en: whether the joint is adequate in bearing, el: αν η κοχλίωση επαρκεί σε σύνθλιψη άντυγας}

require:
  - force <= 400 [kN]
  - bearing_stress <= 1.5 * allowable_bearing

figure: bolted_joint(shank=shank, count=count, thickness=thickness, second_thickness=second_thickness, force=force)
tables: [bolt_stresses]

text:
  en: >
    Two plates of {{ steel }}, {{ thickness }} and {{ second_thickness }} thick, overlap and are joined by {{ count }} ordinary bolts
    of class 4.6 with a plain shank of diameter {{ shank }}. The joint carries {{ force }} in load case {{ load_case }}.
    Neglect friction, compute shear and bearing on the shank, and take the allowable stresses from the table. Find:
  el: >
    Δύο ελάσματα από {{ steel }}, με πάχη {{ thickness }} και {{ second_thickness }}, συνδέονται με επικάλυψη με {{ count }} συνήθεις
    κοχλίες κλάσης 4.6, με διάμετρο κορμού {{ shank }}. Η κοχλίωση φέρει δύναμη {{ force }} στην περίπτωση φόρτισης {{ load_case }}.
    Αμελήστε την τριβή, υπολογίστε τη διάτμηση και τη σύνθλιψη άντυγας με τη διάμετρο του κορμού και πάρτε τις επιτρεπόμενες
    τάσεις από τον πίνακα. Να βρείτε:
