title: {en: The length of an end journal, el: Μήκος ακραίου στροφέα}
level: 2

given:
  diameter: {symbol: d, unit: mm, range: [30, 100], step: 5}
  allowable: {symbol: {en: p_allow, el: p_επ}, unit: N/mm^2, one_of: [4, 5, 6, 7, 8, 10, 12]}
  force: {symbol: {en: F, el: P}, unit: kN, range: [0.7 * allowable * diameter^2, 1.45 * allowable * diameter^2], step: 0.5}
  allowable_bending: {symbol: {en: "σ_{b,allow}", el: "σ_{b,επ}"}, unit: N/mm^2, one_of: [40, 45, 50, 60]}

steps:
  least_length:
    symbol: ℓ_min
    unit: mm
    formula: strength.journal_length(force, diameter, allowable)
    ask: {en: "the least length of the bearing, before rounding", el: "το ελάχιστο μήκος του εδράνου, πριν από τη στρογγυλοποίηση"}
    explain: {en: The pressure on the projected area just reaches the allowable one., el: Η πίεση στην προβολή του στροφέα φτάνει μόλις την επιτρεπόμενη.}
    mistakes:
      whole-surface:
        formula: strength.journal_length(force, pi * diameter, allowable)
        say: {en: "The projected area counts, not the cylinder's surface.", el: Μετρά η προβολή και όχι η επιφάνεια του κυλίνδρου.}
  length:
    symbol: ℓ
    unit: mm
    formula: ceil(least_length, 5 [mm])
    ask: {en: "its length, rounded up to a multiple of 5 mm", el: "το μήκος του, στρογγυλοποιημένο προς τα πάνω σε πολλαπλάσιο των 5 mm"}
    explain: {en: Round up to the next size., el: Στρογγυλοποιούμε προς τα πάνω στο επόμενο μέγεθος.}
    mistakes:
      rounded-down:
        formula: floor(least_length, 5 [mm])
        say: {en: A required size is always rounded up., el: Μια απαιτούμενη διάσταση στρογγυλοποιείται πάντα προς τα πάνω.}
  pressure:
    symbol: {en: p, el: p_υπ}
    unit: N/mm^2
    formula: strength.journal_pressure(force, diameter, length)
    also: [allowable * least_length / length]
    ask: {en: the mean pressure with that length, el: τη μέση πίεση με αυτό το μήκος}
    explain: {en: The load over the projected area., el: Το φορτίο διά το εμβαδόν της προβολής.}
  moment:
    symbol: M_b
    unit: N*m
    formula: force * length / 2
    explain: {en: The load acts half a length from the shoulder., el: Το φορτίο απέχει μισό μήκος από την πατούρα.}
    mistakes:
      full-arm:
        formula: force * length
        say: {en: The load acts at the middle of the journal., el: Το φορτίο ασκείται στο μέσο του στροφέα.}
  modulus: {like: strength/combined-check.modulus}
  stress:
    like: strength/beam-check.stress
    ask: {en: the bending stress at the journal's root, el: την τάση κάμψης στη βάση του στροφέα}
  holds:
    like: strength/net-section.holds
    with: {allowable: allowable_bending}
    ask: {en: whether the journal is adequate in bending, el: αν ο στροφέας επαρκεί σε κάμψη}

require:
  - 0.03 <= abs(stress / allowable_bending - 1) <= 0.6

figure: journal(diameter=diameter, length=length, force=force)
solution_figure:
  - before: moment
    caption:
      en: "Free-body diagram of the journal, with the load at its middle"
      el: "Διάγραμμα ελεύθερου σώματος του στροφέα, με το φορτίο στο μέσο του"
    drawing: beam_free_body(support="cantilever", span=length, force=force, position=length / 2, moment=moment)

text:
  en: >
    An axle ends in a journal of diameter {{ diameter }}, which carries a radial load {{ force }} in a plain bearing as long as the journal.
    The allowable pressure is {{ allowable }} and the allowable bending stress {{ allowable_bending }}. Treat the journal as a cantilever from
    the axle's shoulder, with the load at the middle of its length. Find:
  el: >
    Άξονας καταλήγει σε στροφέα διαμέτρου {{ diameter }}, που δέχεται ακτινικό φορτίο {{ force }} σε έδρανο ολίσθησης ίσου μήκους με αυτόν.
    Η επιτρεπόμενη πίεση είναι {{ allowable }} και η επιτρεπόμενη τάση κάμψης {{ allowable_bending }}. Θεωρήστε τον στροφέα πρόβολο που ξεκινά από
    την πατούρα του άξονα, με το φορτίο στο μέσο του μήκους του. Να βρείτε:
