# A problem of one's own, with a table (throats.csv) and an image (lap-joint.svg) beside it.
title: {en: A lap joint with side welds, el: Σύνδεση επικάλυψης με πλευρικές ραφές}
level: 1
data:
  throats: throats.csv
given:
  thickness: {symbol: t, unit: mm, one_of: [5, 6, 8, 10, 12, 15, 16, 20]}
  length:    {symbol: l, unit: mm, range: [6 * thickness, 14 * thickness], step: 5}
  allowable: {symbol: {en: τ_allow, el: τ_επ}, unit: N/mm^2, range: [80, 135], step: 5}
  # The range follows the size of the joint, so that few draws fail the requirement below.
  force:     {symbol: F, unit: kN, range: [0.5 * allowable * thickness * length, 1.2 * allowable * thickness * length], step: 1}
steps:
  throat:
    symbol: a
    unit: mm
    formula: lookup(throats.throat, t=thickness)
    ask: {en: the throat of the welds, el: το πάχος των ραφών}
    explain: {en: The table gives it for the strap's thickness., el: Το δίνει ο πίνακας για το πάχος της λάμας.}
  effective_length:
    symbol: {en: l_eff, el: l_ωφ}
    unit: mm
    formula: length - 2 * throat
    ask: {en: the effective length of one weld, el: το ωφέλιμο μήκος της μίας ραφής}
    explain: {en: The crater at each end carries nothing., el: Ο κρατήρας σε κάθε άκρο δεν φέρει φορτίο.}
    mistakes:
      one-crater:
        formula: length - throat
        say: {en: A weld has a crater at each of its two ends., el: Η ραφή έχει κρατήρα και στα δύο άκρα της.}
  stress:
    symbol: τ
    unit: N/mm^2
    formula: force / (2 * throat * effective_length)
    ask: {en: the shear stress in the welds, el: τη διατμητική τάση στις ραφές}
    explain: {en: Two welds share the force., el: Η δύναμη μοιράζεται σε δύο ραφές.}
    mistakes:
      one-weld:
        formula: force / (throat * effective_length)
        say: {en: There is a weld on each side of the strap., el: Υπάρχει μία ραφή σε κάθε πλευρά της λάμας.}
      whole-length:
        formula: force / (2 * throat * length)
        credit: 0.5
        say: {en: Only the effective length carries load., el: Φορτίο φέρει μόνο το ωφέλιμο μήκος.}
  holds:
    formula: stress <= allowable
    ask: {en: whether the welds are adequate, el: αν οι ραφές επαρκούν}
    explain: {en: Compare with the allowable stress., el: Συγκρίνουμε με την επιτρεπόμενη τάση.}
require:
  - 0.6 <= stress / allowable <= 1.4
text:
  en: >
    A strap of thickness {{ thickness }} is joined to a thicker plate by two side fillet welds, each of length
    {{ length }}, and is pulled with {{ force }}. The table gives the throat {{ throat }}. At each end of a weld,
    a length equal to the throat carries no load. The allowable shear stress is {{ allowable }}. Find:
  el: >
    Λάμα πάχους {{ thickness }} συγκολλάται σε παχύτερο έλασμα με δύο πλευρικές γωνιακές ραφές, μήκους
    {{ length }} η καθεμία, και εφελκύεται με δύναμη {{ force }}. Το πάχος {{ throat }} της ραφής δίνεται στον πίνακα.
    Σε κάθε άκρο της ραφής, μήκος ίσο με το πάχος της δεν φέρει φορτίο. Η επιτρεπόμενη διατμητική τάση είναι
    {{ allowable }}. Να βρείτε:
figure:
  image: lap-joint.svg
  width: 90
  description: {en: A strap welded to a plate along both sides, el: Λάμα συγκολλημένη σε έλασμα στις δύο πλευρές της}
tables:
  - table: throats
    title: {en: Throat of a fillet weld (sample values), el: Πάχος γωνιακής ραφής (ενδεικτικές τιμές)}
    columns:
      t_over: {en: $t$ over, el: $t$ πάνω από}
      t_upto: {en: $t$ up to, el: $t$ έως και}
      throat: $a$
