title: {en: Bolts for a splice, el: Κοχλίες για μια ένωση με αρμοκαλύπτρες}
level: 1
variants: 2000

given:
  shank: {symbol: d_1, unit: mm, one_of: [12, 16, 20, 22, 24, 27]}
  thickness: {symbol: t, unit: mm, one_of: [6, 8, 10, 12, 14, 15, 16, 18, 20, 22, 25], between: [0.45 * shank, 1.1 * shank]}
  cover: {symbol: t_1, unit: mm, one_of: [4, 5, 6, 8, 10, 12, 14, 15], between: [0.4 * thickness, 0.8 * thickness]}
  allowable_shear: {symbol: {en: τ_allow, el: "τ_{α,επ}"}, unit: N/mm^2, one_of: [112, 126, 140]}
  allowable_bearing: {symbol: {en: "σ_{ℓ,allow}", el: "σ_{ℓ,επ}"}, unit: N/mm^2, one_of: [220, 240, 250, 270, 280]}
  force: {symbol: P, unit: kN, range: ["300 [MPa] * shank * thickness", "min(1400 [MPa] * shank * thickness, 400 [kN])"], step: 5}

steps:
  shear_capacity:
    symbol: N_τ
    unit: kN
    formula: joints.shear_capacity(shank, allowable_shear, 2)
    ask: {en: the load that one bolt may carry in shear, el: τη δύναμη που μπορεί να αναλάβει ένας κοχλίας σε διάτμηση}
    explain: {en: Between two covers each bolt is cut in two sections., el: Με δύο αρμοκαλύπτρες κάθε κοχλίας είναι δίτμητος.}
    mistakes:
      one-plane:
        formula: joints.shear_capacity(shank, allowable_shear)
        say: {en: Two cover plates put the bolt in double shear., el: Με δύο αρμοκαλύπτρες ο κοχλίας κόβεται σε δύο διατομές.}
      hole-for-shank:
        formula: joints.shear_capacity(joints.hole(shank), allowable_shear, 2)
        say: {en: An ordinary bolt does not fill its hole; use the shank., el: Ο συνήθης κοχλίας δεν γεμίζει την οπή· μετρά ο κορμός.}
  bearing_thickness:
    symbol: t_min
    unit: mm
    formula: joints.bearing_thickness(thickness, cover, 2)
    exact: yes
    explain:
      en: The plate pulls one way and both covers the other; the smaller total counts.
      el: Το έλασμα έλκει προς τη μία φορά και οι δύο αρμοκαλύπτρες προς την άλλη· μετρά το μικρότερο συνολικό πάχος.
    mistakes:
      one-cover:
        formula: min(thickness, cover)
        say: {en: The two covers bear together; add their thicknesses., el: Οι δύο αρμοκαλύπτρες δουλεύουν μαζί· τα πάχη τους προστίθενται.}
      larger-thickness:
        formula: max(thickness, 2 * cover)
        say: {en: The smaller total thickness governs., el: Καθοριστικό είναι το μικρότερο συνολικό πάχος.}
  bearing_capacity:
    symbol: N_ℓ
    unit: kN
    formula: joints.bearing_capacity(shank, bearing_thickness, allowable_bearing)
    ask: {en: the load that one bolt may carry in bearing, el: τη δύναμη που μπορεί να αναλάβει ένας κοχλίας σε σύνθλιψη άντυγας}
    explain: {en: The shank presses on its projected area., el: Ο κορμός πιέζει την άντυγα με την προβολή του.}
    mistakes:
      two-planes:
        formula: 2 * joints.bearing_capacity(shank, bearing_thickness, allowable_bearing)
        say: {en: Shear planes play no part in bearing., el: Ο αριθμός των τομών δεν παίζει ρόλο στη σύνθλιψη άντυγας.}
      hole-for-shank:
        formula: joints.bearing_capacity(joints.hole(shank), bearing_thickness, allowable_bearing)
        say: {en: An ordinary bolt does not fill its hole; use the shank., el: Ο συνήθης κοχλίας δεν γεμίζει την οπή· μετρά ο κορμός.}
  capacity:
    symbol: N
    unit: kN
    formula: min(shear_capacity, bearing_capacity)
    explain: {en: A bolt carries the smaller of the two., el: Ο κοχλίας αναλαμβάνει τη μικρότερη από τις δύο δυνάμεις.}
    mistakes:
      larger-capacity:
        formula: max(shear_capacity, bearing_capacity)
        small: yes
        say: {en: The smaller of the two capacities governs., el: Καθοριστική είναι η μικρότερη από τις δύο δυνάμεις.}
  count:
    symbol: n
    formula: bolts.count(force, capacity)
    ask: {en: the number of bolts on each side of the joint, el: τον αριθμό των κοχλιών σε κάθε πλευρά του αρμού}
    explain: {en: "Round up, and use at least two.", el: "Στρογγυλοποιούμε προς τα πάνω, με ελάχιστο τους δύο κοχλίες."}
    mistakes:
      rounded-down:
        formula: floor(force / capacity)
        say: {en: A number of bolts is always rounded up., el: Ο αριθμός των κοχλιών στρογγυλοποιείται πάντα προς τα πάνω.}
      both-sides:
        formula: 2 * bolts.count(force, capacity)
        say: {en: This counts the bolts of both sides., el: Αυτός είναι ο αριθμός των κοχλιών και των δύο πλευρών μαζί.}

require:
  - 0.05 <= force / capacity - floor(force / capacity) <= 0.95
  - count <= 12

figure: bolted_joint(shank=shank, count=count, covers=2, thickness=thickness, cover=cover, force=force)

text:
  en: >
    Two plates of thickness {{ thickness }} meet end to end between two cover plates, each {{ cover }} thick, and carry a
    tensile force {{ force }}. The bolts have a plain shank of diameter {{ shank }}, on which shear and bearing are computed,
    with allowable stresses {{ allowable_shear }} and {{ allowable_bearing }}. Friction is neglected, and each side has
    at least two bolts. Find:
  el: >
    Δύο ελάσματα πάχους {{ thickness }} ενώνονται μετωπικά με δύο αρμοκαλύπτρες, πάχους {{ cover }} η καθεμία, και φέρουν
    εφελκυστική δύναμη {{ force }}. Η διάτμηση και η σύνθλιψη άντυγας υπολογίζονται με τη διάμετρο του κορμού των κοχλιών,
    {{ shank }}, και οι επιτρεπόμενες τάσεις τους είναι {{ allowable_shear }} και {{ allowable_bearing }} αντίστοιχα.
    Η τριβή αμελείται και κάθε
    πλευρά έχει τουλάχιστον δύο κοχλίες. Να βρείτε:
