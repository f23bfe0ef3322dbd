title: {en: "Accept, rework or scrap", el: "Δεκτό, επανακατεργασία ή σκάρτο"}
level: 2

given:
  size: {symbol: N, unit: mm, range: [10, 180], step: 5}
  tolerance_class: {one_of: [d9, e8, f7, g6, h7, h9, k6, m6, n6, p6, D10, E9, F8, G7, H7, H8, K7, N7]}
  # The parts scatter over the zone and most of a tolerance to each side.
  spread: {hidden: yes, unit: um, formula: "0.7 * fits.tolerance(size, tolerance_class)", step: 1}
  size_1: {symbol: L_1, unit: mm, step: 0.001, range: &scatter [
    "size + fits.lower(size, tolerance_class) - spread", "size + fits.upper(size, tolerance_class) + spread"]}
  size_2: {symbol: L_2, unit: mm, step: 0.001, range: *scatter}
  size_3: {symbol: L_3, unit: mm, step: 0.001, range: *scatter}

steps:
  letter: {like: fits/class.letter}
  delta: {like: fits/class.delta}
  tolerance: {like: fits/class.tolerance}
  deviation: {like: fits/class.deviation}
  upper: {like: fits/class.upper, ask: {en: "the upper deviation (signed)", el: "την άνω απόκλιση (με πρόσημο)"}}
  lower: {like: fits/class.lower, ask: {en: "the lower deviation (signed)", el: "την κάτω απόκλιση (με πρόσημο)"}}
  deviation_1:
    like: fits/limits.deviation
    with: {measured: size_1}
    symbol: A_1
    unit: um
    ask: {en: "the deviation of part 1 (signed)", el: "την απόκλιση του τεμαχίου 1 (με πρόσημο)"}
  part_1:
    formula: >
      ("rework" if fits.is_hole(tolerance_class) else "scrap") if deviation_1 < lower
      else ("scrap" if fits.is_hole(tolerance_class) else "rework") if deviation_1 > upper else "good"
    exact: yes
    options: &outcomes
      good: {en: accept, el: δεκτό, also: [accepted, acceptable, ok, αποδεκτό, αποδοχή, καλό]}
      rework: {en: rework, el: επανακατεργασία, also: [remachine, διόρθωση, διορθώνεται]}
      scrap: {en: scrap, el: σκάρτο, also: [scrapped, άχρηστο]}
    explain: &why
      en: A part from $A_u$ to $A_o$ is accepted. Outside them, only a shaft that is too large or a hole that is too small can be saved.
      el: Δεκτό είναι το τεμάχιο από $A_u$ έως $A_o$. Εκτός ορίων διορθώνεται μόνο άξονας που βγήκε μεγαλύτερος ή οπή που βγήκε μικρότερη.
    ask: {en: the decision on part 1, el: την απόφαση για το τεμάχιο 1}
  deviation_2:
    like: fits/limits.deviation
    with: {measured: size_2}
    symbol: A_2
    unit: um
    ask: {en: "the deviation of part 2 (signed)", el: "την απόκλιση του τεμαχίου 2 (με πρόσημο)"}
  part_2:
    formula: >
      ("rework" if fits.is_hole(tolerance_class) else "scrap") if deviation_2 < lower
      else ("scrap" if fits.is_hole(tolerance_class) else "rework") if deviation_2 > upper else "good"
    exact: yes
    options: *outcomes
    explain: *why
    ask: {en: the decision on part 2, el: την απόφαση για το τεμάχιο 2}
  deviation_3:
    like: fits/limits.deviation
    with: {measured: size_3}
    symbol: A_3
    unit: um
    ask: {en: "the deviation of part 3 (signed)", el: "την απόκλιση του τεμαχίου 3 (με πρόσημο)"}
  part_3:
    formula: >
      ("rework" if fits.is_hole(tolerance_class) else "scrap") if deviation_3 < lower
      else ("scrap" if fits.is_hole(tolerance_class) else "rework") if deviation_3 > upper else "good"
    exact: yes
    options: *outcomes
    explain: *why
    ask: {en: the decision on part 3, el: την απόφαση για το τεμάχιο 3}

require:
  - size_1 != size_2 and size_2 != size_3 and size_1 != size_3
  - part_1 != part_2 or part_2 != part_3

figure: toleranced_part(size=size, tolerance_class=tolerance_class)
tables: [iso286_grades, iso286_shafts, iso286_holes]

text:
  en: >
    A diameter of nominal size {{ size }} has the class {{ tolerance_class }} to ISO 286. Three parts measure
    {{ size_1 }}, {{ size_2 }} and {{ size_3 }}; a part's deviation is its actual size minus the nominal.
    A part within the limits, or on one, is accepted. Any other is reworked if removing more material can bring it
    within them, and is otherwise scrap. Find:
  el: >
    Μια διάμετρος με ονομαστική διάσταση {{ size }} έχει κλάση {{ tolerance_class }} κατά ISO 286. Σε τρία τεμάχια μετρήθηκαν
    {{ size_1 }}, {{ size_2 }} και {{ size_3 }}. Απόκλιση τεμαχίου είναι η πραγματική του διάσταση μείον την ονομαστική.
    Τεμάχιο μέσα στα όρια, ή πάνω σε όριο, είναι δεκτό. Κάθε άλλο πηγαίνει για επανακατεργασία, αν η αφαίρεση υλικού μπορεί
    να το φέρει μέσα στα όρια, αλλιώς είναι σκάρτο. Να βρείτε:
