# A problem. 'grader show FILE --solution' previews it, and 'grader check FILE' proves it.
format: 1
title: {en: A pin in double shear, el: Πείρος σε διπλή διάτμηση}
level: 1                    # 1 (easy) to 3

# Drawn for each student: from a range, from a list, or a fixed value.
given:
  force: {symbol: F, unit: kN, range: [10, 90], step: 0.5}
  diameter: {symbol: d, unit: mm, one_of: [12, 14, 16, 20, 25]}
  allowable: {symbol: {en: τ_allow, el: τ_επ}, unit: N/mm^2, range: [60, 140], step: 5}

# Worked in order. Units are converted and dimensions checked for you.
steps:
  area:
    symbol: A
    unit: mm^2
    formula: pi * diameter^2 / 4
    explain: {en: The pin's cross-section., el: Η διατομή του πείρου.}
  stress:
    symbol: τ
    unit: N/mm^2
    formula: force / (2 * area)
    ask: {en: the shear stress, el: τη διατμητική τάση}   # a step with 'ask' is an answer
    explain: {en: Two sections share the force., el: Η δύναμη μοιράζεται σε δύο διατομές.}
    mistakes:               # what a student might do instead
      one-plane:
        formula: force / area
        say: {en: The pin is cut in two sections., el: Ο πείρος κόβεται σε δύο διατομές.}
  holds:
    formula: stress <= allowable   # a comparison is a yes-or-no answer
    ask: {en: whether the pin is adequate, el: αν ο πείρος επαρκεί}

# A variant that fails one of these is drawn again.
require:
  - 0.6 <= stress / allowable <= 1.5

# {{ force }} prints the symbol, the value and the unit.
text:
  en: >
    A pin of diameter {{ diameter }} carries a force {{ force }} in double shear.
    The allowable stress is {{ allowable }}. Find:
  el: >
    Πείρος διαμέτρου {{ diameter }} φέρει δύναμη {{ force }} σε διπλή διάτμηση.
    Η επιτρεπόμενη τάση είναι {{ allowable }}. Να βρείτε:
