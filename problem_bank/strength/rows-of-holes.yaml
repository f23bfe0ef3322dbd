title: {en: Stresses along a bolted end, el: Τάσεις κατά μήκος κοχλιωμένου άκρου λάμας}
level: 2

given:
  hole: {symbol: d, unit: mm, one_of: [13, 17, 21, 23, 25]}
  rows: {symbol: k, one_of: [3, 4]}
  width: {symbol: b, unit: mm, range: [6 * hole, 8.5 * hole], step: 10}
  thickness: {symbol: t, unit: mm, one_of: [8, 10, 12, 14, 15, 16], between: [0.35 * hole, 0.8 * hole]}
  force: {symbol: {en: F, el: P}, unit: kN, range: ["60 [MPa] * width * thickness", "110 [MPa] * width * thickness"], step: 5}

steps:
  gross_stress:
    symbol: σ_0
    unit: N/mm^2
    formula: strength.stress(force, width * thickness)
    ask: {en: "the stress in the full section, ahead of the holes", el: "την τάση στην πλήρη διατομή, πριν από τις οπές"}
    explain: {en: The whole force on the whole area., el: Όλη η δύναμη σε όλο το εμβαδόν.}
  area:
    symbol: {en: A_n, el: F_n}
    unit: mm^2
    formula: strength.net_area(width, thickness, 2, hole)
    ask: {en: the area of the net section, el: το εμβαδόν της χρήσιμης διατομής}
    explain: {en: A section meets the two holes of one row., el: Μια διατομή συναντά τις δύο οπές μιας σειράς.}
    mistakes:
      one-hole:
        formula: strength.net_area(width, thickness, 1, hole)
        say: {en: Both holes of the row are deducted., el: Αφαιρούνται και οι δύο οπές της σειράς.}
  first_stress:
    symbol: σ_1
    unit: N/mm^2
    formula: strength.stress(force, area)
    also: [gross_stress * width / (width - 2 * hole)]
    ask: {en: the stress through the first row, el: την τάση στη διατομή της πρώτης σειράς}
    explain: {en: No bolt has yet taken any of the force., el: Κανένας κοχλίας δεν έχει παραλάβει ακόμη μέρος της δύναμης.}
    mistakes:
      shared:
        formula: strength.stress(force / rows, area)
        say: {en: The first row's section still carries the whole force., el: Η διατομή της πρώτης σειράς φέρει ακόμη όλη τη δύναμη.}
  second_stress:
    symbol: σ_2
    unit: N/mm^2
    formula: first_stress * (rows - 1) / rows
    also: ["strength.stress(strength.force_at_row(force, rows, 2), area)"]
    ask: {en: the stress through the second row, el: την τάση στη διατομή της δεύτερης σειράς}
    explain: {en: The first row has passed on its share., el: Η πρώτη σειρά έχει μεταβιβάσει το μερίδιό της.}
    mistakes:
      whole-force:
        formula: first_stress
        say: {en: Each row relieves the bar of its share of the force., el: Κάθε σειρά απαλλάσσει τη λάμα από το δικό της μερίδιο της δύναμης.}
  last_stress:
    symbol: σ_k
    unit: N/mm^2
    formula: strength.stress(force / rows, area)
    also:
      - first_stress / rows
      - (force - (rows - 1) * force / rows) / area
      - (force - (2 * rows - 2) * force / (2 * rows)) / area
      - second_stress / (rows - 1)
    ask: {en: the stress through the last row, el: την τάση στη διατομή της τελευταίας σειράς}
    explain: {en: Only one row's share is left., el: Απομένει μόνο το μερίδιο μιας σειράς.}

figure: bolted_joint(hole=hole, rows=rows, per_row=2, width=width, thickness=thickness, force=force)

text:
  en: >
    A flat bar of width {{ width }} and thickness {{ thickness }} carries a tensile force {{ force }}. Its end is bolted to a plate by
    {{ rows }} rows across the force, each of two bolts in holes of diameter {{ hole }}. All bolts carry equal shares. The last row is the one
    nearest to that end of the bar. Find, in the bar:
  el: >
    Λάμα πλάτους {{ width }} και πάχους {{ thickness }} εφελκύεται με δύναμη {{ force }}. Το άκρο της συνδέεται σε έλασμα με {{ rows }} σειρές
    κοχλιών, κάθετες στη δύναμη, με δύο κοχλίες η καθεμία σε οπές διαμέτρου {{ hole }}. Όλοι οι κοχλίες φορτίζονται εξίσου. Τελευταία
    σειρά είναι η πλησιέστερη σε αυτό το άκρο της λάμας. Για τη λάμα, να βρείτε:
