title: {en: The safety factor of a hanger, el: Συντελεστής ασφαλείας ράβδου ανάρτησης}
level: 1

given:
  diameter: {symbol: d, unit: mm, one_of: [10, 12, 14, 16, 18, 20, 22, 25, 28, 30, 32, 36, 40]}
  yield_point: {symbol: σ_s, unit: N/mm^2, one_of: [235, 275, 295, 335, 355]}
  required: {symbol: {en: S_req, el: V_απ}, one_of: [1.5, 1.8, 2, 2.5, 3]}
  limit: {hidden: yes, unit: kN, formula: sections.circle_area(diameter) * yield_point / required, digits: 3}
  force: {symbol: {en: F, el: P}, unit: kN, range: [0.65 * limit, 1.3 * limit], step: 0.5}

steps:
  area:
    symbol: {en: A, el: F}
    unit: mm^2
    formula: sections.circle_area(diameter)
    also: [pi * (diameter / 2)^2]
    explain: {en: The bar's cross-section., el: Η διατομή της ράβδου.}
    mistakes:
      diameter-as-radius:
        formula: pi * diameter^2
        say: {en: The diameter was taken for the radius., el: Η διάμετρος χρησιμοποιήθηκε ως ακτίνα.}
  stress:
    symbol: {en: σ, el: σ_υπ}
    unit: N/mm^2
    formula: strength.stress(force, area)
    ask: {en: the tensile stress, el: την τάση εφελκυσμού}
    explain: {en: The force spreads evenly over the section., el: Η δύναμη κατανέμεται ομοιόμορφα στη διατομή.}
  safety:
    symbol: {en: S, el: V_ασφ}
    formula: yield_point / stress
    also: [yield_point * area / force]
    ask: {en: the safety factor that the rod has against yielding, el: τον υπάρχοντα συντελεστή ασφαλείας έναντι διαρροής}
    explain: {en: How many times the stress fits into the yield point., el: Πόσες φορές χωρά η τάση στο όριο διαρροής.}
    mistakes:
      inverted:
        formula: stress / yield_point
        say: {en: The safety factor is the limit over the acting stress., el: Ο συντελεστής ασφαλείας είναι το όριο διά την υπάρχουσα τάση.}
  holds:
    formula: safety >= required
    ask: {en: whether the rod is adequate, el: αν η ράβδος επαρκεί}
    explain: {en: Compare with the required safety factor., el: Συγκρίνουμε με τον απαιτούμενο συντελεστή ασφαλείας.}
  capacity:
    symbol: {en: F_max, el: P_max}
    unit: kN
    formula: strength.capacity(area, strength.allowable_from_limit(yield_point, required))
    also: [force * safety / required, force * (yield_point / required) / stress]
    ask: {en: the largest force at the required safety factor, el: τη μέγιστη δύναμη με τον απαιτούμενο συντελεστή ασφαλείας}
    explain: {en: The area times the allowable stress., el: Το εμβαδόν επί την επιτρεπόμενη τάση.}
    mistakes:
      no-safety:
        formula: strength.capacity(area, yield_point)
        say: {en: This force makes the rod yield; the safety factor was left out., el: Με αυτή τη δύναμη η ράβδος διαρρέει· παραλείφθηκε ο συντελεστής ασφαλείας.}

require:
  - abs(safety / required - 1) >= 0.03

figure: tie_bar(force=force, diameter=diameter)

text:
  en: >
    A load {{ force }} hangs from a solid round rod of diameter {{ diameter }}. The steel's yield point is {{ yield_point }}, and a safety
    factor of at least {{ required }} against yielding is required. Find:
  el: >
    Φορτίο {{ force }} αναρτάται από συμπαγή κυκλική ράβδο διαμέτρου {{ diameter }}. Το όριο διαρροής του χάλυβα είναι {{ yield_point }} και
    απαιτείται συντελεστής ασφαλείας έναντι διαρροής τουλάχιστον {{ required }}. Να βρείτε:
