title: {en: Checking a riveted butt joint, el: Έλεγχος μετωπικής ήλωσης}
level: 2

given:
  covers: {symbol: {en: covers, el: αρμοκαλύπτρες}, one_of: [1, 2]}
  steel: {one_of: [St 33, St 37, St 52]}
  load_case: {one_of: [H, HZ]}
  shank: {symbol: d_1, unit: mm, one_of: [12, 14, 16, 18, 20, 22, 24]}
  thickness: {symbol: t, unit: mm, one_of: [5, 6, 8, 10, 12, 14, 16, 18, 20], between: [0.18 * (1 + covers) * shank, 0.5 * covers * shank]}
  cover:
    symbol: t_1
    unit: mm
    one_of: [4, 5, 6, 8, 10, 12, 14, 15]
    between: [0.8 * thickness / covers, 1.4 * thickness / covers]
  rows: {symbol: k, range: [1, 3]}
  per_row: {symbol: n_1, range: [2, 4]}
  force:
    symbol: P
    unit: kN
    range:
      - 0.55 * joints.shear_capacity(shank, joints.allowable_shear("rivet", steel, load_case), covers, rows * per_row)
      - 1.45 * joints.shear_capacity(shank, joints.allowable_shear("rivet", steel, load_case), covers, rows * per_row)
    step: 5

steps:
  count:
    symbol: n
    formula: rows * per_row
    exact: yes
    explain:
      en: The rivets on one side of the joint carry the whole force.
      el: Όλη τη δύναμη τη φέρουν οι ήλοι της μίας πλευράς του αρμού.
  planes:
    symbol: m
    formula: joints.shear_planes(covers)
    explain:
      en: Only two cover plates put a rivet in double shear.
      el: Ο ήλος είναι δίτμητος μόνο όταν υπάρχουν δύο αρμοκαλύπτρες.
    mistakes:
      one-plane:
        formula: 1
        say: {en: Between two cover plates a rivet is cut in two sections., el: Με δύο αρμοκαλύπτρες ο ήλος κόβεται σε δύο διατομές.}
  hole:
    like: rivets/lap-check.hole
    symbol: d
  shear_stress:
    symbol: {en: τ, el: τ_υπ}
    unit: N/mm^2
    formula: joints.shear_stress(force, count, hole, planes)
    ask: {en: the shear stress in the rivets, el: τη διατμητική τάση των ήλων}
    explain: {en: The driven rivet fills its hole., el: Ο διαμορφωμένος ήλος γεμίζει την οπή.}
    mistakes:
      both-sides:
        formula: joints.shear_stress(force, 2 * count, hole, planes)
        say:
          en: Count the rivets on one side of the joint only, and two sections each only under two covers.
          el: Μετρούν μόνο οι ήλοι της μίας πλευράς του αρμού, με δύο διατομές μόνο αν υπάρχουν δύο αρμοκαλύπτρες.
      shank-for-hole:
        formula: joints.shear_stress(force, count, shank, planes)
        say: {en: Here shear is computed on the hole., el: Εδώ η διάτμηση υπολογίζεται με τη διάμετρο της οπής.}
  allowable_shear:
    symbol: {en: τ_allow, el: "τ_{α,επ}"}
    unit: N/mm^2
    formula: joints.allowable_shear("rivet", steel, load_case)
    explain: {en: "From the table, by steel and load case.", el: "Από τον πίνακα, για τον χάλυβα και την περίπτωση φόρτισης."}
  shear_holds:
    like: rivets/lap-check.shear_holds
    ask: {en: whether the rivets are adequate in shear, el: αν οι ήλοι επαρκούν σε διάτμηση}
  bearing_thickness:
    symbol: t_min
    unit: mm
    formula: joints.bearing_thickness(thickness, cover, covers)
    exact: yes
    explain:
      en: Of the two total thicknesses that pull against each other, the smaller counts.
      el: Από τα δύο συνολικά πάχη που έλκουν προς αντίθετες φορές μετρά το μικρότερο.
    mistakes:
      one-cover:
        formula: min(thickness, cover)
        say: {en: The two covers bear together; add their thicknesses., el: Οι δύο αρμοκαλύπτρες δουλεύουν μαζί· τα πάχη τους προστίθενται.}
      larger-thickness:
        formula: max(thickness, covers * cover)
        say: {en: The smaller total thickness governs., el: Καθοριστικό είναι το μικρότερο συνολικό πάχος.}
  bearing_stress:
    symbol: {en: σ_ℓ, el: "σ_{ℓ,υπ}"}
    unit: N/mm^2
    formula: joints.bearing_stress(force, count, hole, bearing_thickness)
    ask: {en: the largest bearing stress, el: τη μέγιστη τάση σύνθλιψης άντυγας}
    explain: {en: Each rivet presses on the hole's projected area., el: Κάθε ήλος πιέζει την άντυγα στην προβολή της οπής.}
    mistakes:
      halved:
        formula: joints.bearing_stress(force, 2 * count, hole, bearing_thickness)
        say:
          en: Count the rivets on one side only; shear planes play no part in bearing.
          el: Μετρούν μόνο οι ήλοι της μίας πλευράς· ο αριθμός των τομών δεν παίζει ρόλο στη σύνθλιψη.
      shank-for-hole:
        formula: joints.bearing_stress(force, count, shank, bearing_thickness)
        say: {en: Here bearing is computed on the hole., el: Εδώ η σύνθλιψη υπολογίζεται με τη διάμετρο της οπής.}
  allowable_bearing:
    symbol: {en: "σ_{ℓ,allow}", el: "σ_{ℓ,επ}"}
    unit: N/mm^2
    formula: joints.allowable_bearing("rivet", steel, load_case)
    explain: {en: From the same row of the table., el: Από την ίδια γραμμή του πίνακα.}
  bearing_holds:
    like: rivets/lap-check.bearing_holds
    ask: {en: whether the joint is adequate in bearing, el: αν η ήλωση επαρκεί σε σύνθλιψη άντυγας}

require:
  - force <= 800 [kN]
  - bearing_stress <= 1.5 * allowable_bearing

figure: riveted_joint(shank=shank, rows=rows, per_row=per_row, covers=covers, thickness=thickness, cover=cover, force=force)
tables: [rivet_stresses]

text:
  en: >
    Two plates of {{ steel }}, of thickness {{ thickness }}, meet in a butt joint with
    {% if covers == 2 %}two cover plates, each{% else %}one cover plate,{% endif %} {{ cover }} thick. On each side of the joint
    there {% if rows == 1 %}is one row{% else %}are {{ rows.value }} rows{% endif %} of {{ per_row.value }} rivets with shank diameter {{ shank }}.
    The joint carries {{ force }} in load case {{ load_case }}. The driven rivets fill their holes, so compute shear and bearing
    on the hole, {{ hole.formula }} mm. Take the allowable stresses from the table. Find:
  el: >
    Δύο ελάσματα από {{ steel }}, πάχους {{ thickness }}, ενώνονται μετωπικά με
    {% if covers == 2 %}δύο αρμοκαλύπτρες πάχους {{ cover }} η καθεμία{% else %}μία αρμοκαλύπτρα πάχους {{ cover }}{% endif %}.
    Σε κάθε πλευρά του αρμού {% if rows == 1 %}υπάρχει μία σειρά{% else %}υπάρχουν {{ rows.value }} σειρές{% endif %} των {{ per_row.value }} ήλων
    με διάμετρο κορμού {{ shank }}. Η ήλωση φέρει δύναμη {{ force }} στην περίπτωση φόρτισης {{ load_case }}. Οι διαμορφωμένοι
    ήλοι γεμίζουν τις οπές, γι' αυτό υπολογίστε τη διάτμηση και τη σύνθλιψη άντυγας με τη διάμετρο της οπής,
    {{ hole.formula }} mm. Πάρτε τις επιτρεπόμενες τάσεις από τον πίνακα. Να βρείτε:
