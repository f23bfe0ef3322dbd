title: {en: A flat bar with holes in tension, el: Εφελκυσμός λάμας με οπές}
level: 1

given:
  steel: {one_of: [St 33, St 37, St 52]}
  load_case: {one_of: [H, HZ]}
  shank: {symbol: d_1, unit: mm, one_of: [12, 16, 20, 22, 24]}
  holes: {symbol: n, one_of: [2, 3]}
  width: {symbol: b, unit: mm, range: [3.2 * holes * shank, 4.2 * holes * shank], step: 10}
  thickness: {symbol: t, unit: mm, one_of: [6, 8, 10, 12, 14, 15, 16], between: [0.35 * shank, 0.8 * shank]}
  gross_capacity: {hidden: yes, unit: kN, formula: 'width * thickness * strength.allowable("tension_bending", steel, load_case)', digits: 3}
  force: {symbol: {en: F, el: P}, unit: kN, range: [0.48 * gross_capacity, 0.9 * gross_capacity], step: 5}

steps:
  hole:
    symbol: d
    unit: mm
    formula: shank + 1 [mm]
    exact: yes
    explain: {en: The diameter of a hole., el: Η διάμετρος της οπής.}
    mistakes:
      shank-for-hole:
        formula: shank
        say: {en: "The hole is deducted, and it is 1 mm wider than the shank.", el: "Αφαιρείται η οπή, που είναι 1 mm μεγαλύτερη από τον κορμό."}
  area:
    symbol: {en: A_n, el: F_n}
    unit: mm^2
    formula: strength.net_area(width, thickness, holes, hole)
    ask: {en: the area of the net section, el: το εμβαδόν της χρήσιμης διατομής}
    explain: {en: The critical section runs through the holes., el: Η επικίνδυνη διατομή περνά από τις οπές.}
    mistakes:
      gross-area:
        formula: width * thickness
        say: {en: In tension the holes are deducted., el: Στον εφελκυσμό οι οπές αφαιρούνται.}
      one-hole:
        formula: strength.net_area(width, thickness, 1, hole)
        say: {en: Every hole in the section is deducted., el: Αφαιρούνται όλες οι οπές της διατομής.}
  stress:
    symbol: {en: σ, el: σ_υπ}
    unit: N/mm^2
    formula: strength.stress(force, area)
    ask: {en: the largest tensile stress, el: τη μέγιστη τάση εφελκυσμού}
    explain: {en: The whole force passes through the net section., el: Όλη η δύναμη περνά από τη χρήσιμη διατομή.}
  allowable:
    symbol: {en: σ_allow, el: σ_επ}
    unit: N/mm^2
    formula: strength.allowable("tension_bending", steel, load_case)
    ask: {en: the allowable stress, el: την επιτρεπόμενη τάση}
    explain: {en: From the table's rows for tension and bending., el: Από τις γραμμές του πίνακα για εφελκυσμό και κάμψη.}
    mistakes:
      compression-row:
        formula: strength.allowable("compression_buckling", steel, load_case)
        say: {en: This is the value for compression and buckling., el: Αυτή είναι η τιμή για θλίψη και λυγισμό.}
  holds:
    formula: stress <= allowable
    ask: {en: whether the bar is adequate, el: αν η λάμα επαρκεί}
    explain: {en: Compare with the allowable stress., el: Συγκρίνουμε με την επιτρεπόμενη τάση.}

require:
  - abs(stress / allowable - 1) >= 0.03
  - width <= 250 [mm] and force <= 500 [kN]

figure: holed_bar(width=width, thickness=thickness, holes=holes, force=force)
tables: [allowable_stress_members]

text:
  en: >
    A flat bar of {{ steel.value }}, of width {{ width }} and thickness {{ thickness }}, carries a tensile force {{ force }} in load case
    {{ load_case.value }}. One cross-section has {{ holes }} holes for bolts of diameter {{ shank }}. Each hole is 1 mm wider than its bolt. Find:
  el: >
    Λάμα από {{ steel.value }}, πλάτους {{ width }} και πάχους {{ thickness }}, εφελκύεται με δύναμη {{ force }} στην περίπτωση φόρτισης
    {{ load_case.value }}. Σε μία διατομή της υπάρχουν {{ holes }} οπές για κοχλίες διαμέτρου {{ shank }}. Κάθε οπή είναι 1 mm μεγαλύτερη
    από τον κοχλία της. Να βρείτε:
