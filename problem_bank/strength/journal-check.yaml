title: {en: The pressure in a plain bearing, el: Πίεση επιφάνειας σε έδρανο ολίσθησης}
level: 1

given:
  diameter: {symbol: d, unit: mm, range: [25, 100], step: 5}
  length: {symbol: ℓ, unit: mm, range: [0.6 * diameter, 1.5 * diameter], step: 5}
  allowable: {symbol: {en: p_allow, el: p_επ}, unit: N/mm^2, one_of: [2, 2.5, 3, 4, 5, 6, 8, 10, 12]}
  force: {symbol: {en: F, el: P}, unit: kN, range: [0.65 * allowable * diameter * length, 1.35 * allowable * diameter * length], step: 0.5}

steps:
  area:
    symbol: {en: A, el: F}
    unit: mm^2
    formula: diameter * length
    ask: {en: the area on which the mean pressure is calculated, el: το εμβαδόν με το οποίο υπολογίζεται η μέση πίεση}
    explain: {en: The journal's projection across the load., el: Η προβολή του στροφέα σε επίπεδο κάθετο στο φορτίο.}
    mistakes:
      whole-surface:
        formula: pi * diameter * length
        say: {en: "The projected area counts, not the cylinder's surface.", el: Μετρά η προβολή και όχι η επιφάνεια του κυλίνδρου.}
      half-surface:
        formula: pi * diameter * length / 2
        say: {en: "The projected area counts, not the surface of the half shell.", el: Μετρά η προβολή και όχι η επιφάνεια του ημικυλίνδρου.}
      cross-section:
        formula: sections.circle_area(diameter)
        say: {en: "A radial load presses on the journal's side, not on its cross-section.", el: Το ακτινικό φορτίο πιέζει την πλευρά του στροφέα και όχι τη διατομή του.}
  pressure:
    symbol: {en: p, el: p_υπ}
    unit: N/mm^2
    formula: strength.stress(force, area)
    ask: {en: the mean pressure, el: τη μέση πίεση επιφάνειας}
    explain: {en: The load over the projected area., el: Το φορτίο διά το εμβαδόν της προβολής.}
  holds:
    formula: pressure <= allowable
    ask: {en: whether the bearing is adequate, el: αν το έδρανο επαρκεί}
    explain: {en: Compare with the allowable pressure., el: Συγκρίνουμε με την επιτρεπόμενη πίεση.}
  capacity:
    symbol: {en: F_max, el: P_max}
    unit: kN
    formula: strength.capacity(area, allowable)
    also: [force * allowable / pressure]
    ask: {en: the largest load that it may carry, el: το μέγιστο φορτίο που επιτρέπεται να φέρει}
    explain: {en: The projected area times the allowable pressure., el: Το εμβαδόν της προβολής επί την επιτρεπόμενη πίεση.}

require:
  - abs(pressure / allowable - 1) >= 0.03

figure: journal(diameter=diameter, length=length, force=force)

text:
  en: >
    A journal of diameter {{ diameter }} runs in a plain bearing of length {{ length }} under a radial load {{ force }}. The allowable
    pressure of the bearing's lining is {{ allowable }}. Find:
  el: >
    Στροφέας διαμέτρου {{ diameter }} περιστρέφεται σε έδρανο ολίσθησης μήκους {{ length }} υπό ακτινικό φορτίο {{ force }}. Η επιτρεπόμενη
    πίεση της επένδυσης του εδράνου είναι {{ allowable }}. Να βρείτε:
