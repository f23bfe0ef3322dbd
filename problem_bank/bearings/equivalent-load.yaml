title: {en: Equivalent load of a ball bearing, el: Ισοδύναμο φορτίο ένσφαιρου εδράνου}
level: 2

given:
  bore: {hidden: yes, unit: mm, one_of: [20, 25, 30, 35, 40, 45, 50, 55, 60]}
  designation: {one_of: "column(ball_bearings.designation, bore=bore)"}
  static_rating: {symbol: C_0, unit: kN, formula: bearings.static_rating(designation), digits: 3}
  f0: {symbol: f_0, formula: bearings.static_factor(designation), digits: 3}
  radial: {symbol: F_r, unit: kN, range: [0.12 * static_rating, 0.4 * static_rating], step: 0.1}
  axial: {symbol: {en: F_a, el: F_α}, unit: kN, range: [0.13 * radial, 0.65 * radial], step: 0.05}

steps:
  relative_load:
    symbol: r
    formula: bearings.relative_axial_load(f0, axial, static_rating)
    ask: {en: the ratio $f_0 F_a / C_0$, el: τον λόγο $f_0 F_α / C_0$}
    explain: {en: The axial load is compared with the static rating., el: Το αξονικό φορτίο συγκρίνεται με το στατικό φορτίο του εδράνου.}
    mistakes:
      radial-load:
        formula: bearings.relative_axial_load(f0, radial, static_rating)
        say: {en: "The table is entered with the axial load, not the radial one.", el: Ο πίνακας διαβάζεται με το αξονικό φορτίο και όχι με το ακτινικό.}
  limit:
    symbol: e
    formula: bearings.axial_limit(relative_load)
    reading: 0.01
    ask: {en: the limit of $F_a / F_r$, el: το όριο του λόγου $F_α / F_r$}
    explain: {en: Interpolate between the two nearest rows., el: Με γραμμική παρεμβολή ανάμεσα στις δύο γειτονικές γραμμές.}
  load_ratio:
    symbol: k
    formula: axial / radial
    explain: {en: The axial load counts only if this ratio is above $e$., el: Το αξονικό φορτίο μετρά μόνο αν ο λόγος αυτός ξεπερνά το $e$.}
  x:
    symbol: X
    formula: 0.56 if load_ratio > limit else 1
    exact: yes
    ask: {en: the radial factor, el: τον συντελεστή του ακτινικού φορτίου}
    explain: {en: Compare the ratio of the loads with the limit., el: Συγκρίνουμε τον λόγο των φορτίων με το όριο.}
    mistakes:
      no-comparison:
        formula: 0.56
        say:
          en: The table's factors apply only when the ratio of the loads is above $e$.
          el: Οι συντελεστές του πίνακα ισχύουν μόνο όταν ο λόγος των φορτίων ξεπερνά το $e$.
  y:
    symbol: Y
    formula: bearings.axial_factor(relative_load) if load_ratio > limit else 0
    reading: 0.01
    ask: {en: the axial factor, el: τον συντελεστή του αξονικού φορτίου}
    explain:
      en: Above the limit it is interpolated between the same rows; otherwise it is zero.
      el: Πάνω από το όριο προκύπτει με παρεμβολή στις ίδιες γραμμές· αλλιώς είναι μηδέν.
  load:
    symbol: P
    unit: kN
    formula: bearings.equivalent_load(radial, axial, x, y)
    ask: {en: the equivalent dynamic load, el: το ισοδύναμο δυναμικό φορτίο}
    explain: {en: The purely radial load that gives the same life., el: Το καθαρά ακτινικό φορτίο που δίνει την ίδια διάρκεια ζωής.}
    mistakes:
      plain-sum:
        formula: radial + axial
        say: {en: Each load is multiplied by its factor before they are added., el: Κάθε φορτίο πολλαπλασιάζεται με τον συντελεστή του πριν από την πρόσθεση.}
      no-axial:
        formula: radial
        say: {en: The axial load was left out., el: Παραλείφθηκε το αξονικό φορτίο.}

require:
  - abs(load_ratio / limit - 1) >= 0.1

figure: rolling_bearing(radial=radial, axial=axial, designation=designation)
tables: [bearing_load_factors]

text:
  en: >
    A deep-groove ball bearing {{ designation.value }}, with a static load rating {{ static_rating }} and a factor {{ f0 }}, carries a
    radial load {{ radial }} and an axial load {{ axial }}. Interpolate linearly in the table. Find:
  el: >
    Το έδρανο (ρουλεμάν) {{ designation.value }}, ένσφαιρο με βαθύ αύλακα, έχει στατικό φορτίο {{ static_rating }} και συντελεστή {{ f0 }}.
    Δέχεται ακτινικό
    φορτίο {{ radial }} και αξονικό φορτίο {{ axial }}. Διαβάστε τον πίνακα με γραμμική παρεμβολή. Να βρείτε:
