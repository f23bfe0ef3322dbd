title: {en: Mean roughness from a profile, el: Μέση τραχύτητα από το προφίλ}
level: 2

given:
  y1: {symbol: y_1, unit: um, range: [1, 12], step: 1}
  y2: {symbol: y_2, unit: um, range: [8, 19], step: 1}
  y3: {symbol: y_3, unit: um, range: [1, 10], step: 1}
  y4: {symbol: y_4, unit: um, range: [8, 19], step: 1}
  y5: {symbol: y_5, unit: um, range: [3, 16], step: 1}
  y6: {symbol: y_6, unit: um, range: [1, 10], step: 1}
  y7: {symbol: y_7, unit: um, range: [8, 19], step: 1}
  # The last ordinate puts the mean line on a whole or a half micrometre.
  about: {hidden: yes, unit: um, range: [2, 12], step: 1}
  y8: {symbol: y_8, unit: um, formula: "ceil(y1 + y2 + y3 + y4 + y5 + y6 + y7 + about, 4 [um]) - (y1 + y2 + y3 + y4 + y5 + y6 + y7)"}
  allowed: {symbol: {en: "R_{a,allow}", el: "R_{a,επ}"}, unit: um, one_of: [3.2, 4, 5]}

steps:
  mean:
    symbol: y_m
    unit: um
    exact: yes
    formula: (y1 + y2 + y3 + y4 + y5 + y6 + y7 + y8) / 8
    ask: {en: the height of the mean line, el: το ύψος της μέσης γραμμής}
    explain: {en: The mean of the ordinates., el: Ο μέσος όρος των τεταγμένων.}
  distances:
    symbol: S
    unit: um
    exact: yes
    formula: >
      abs(y1 - mean) + abs(y2 - mean) + abs(y3 - mean) + abs(y4 - mean)
      + abs(y5 - mean) + abs(y6 - mean) + abs(y7 - mean) + abs(y8 - mean)
    explain:
      en: Add their distances from the mean line, all as positive.
      el: Προσθέτουμε τις αποστάσεις τους από τη μέση γραμμή, όλες ως θετικές.
  roughness:
    symbol: R_a
    unit: um
    formula: distances / 8
    ask: {en: the mean roughness, el: τη μέση τραχύτητα}
    explain: {en: The mean of those distances., el: Ο μέσος όρος των αποστάσεων αυτών.}
    mistakes:
      signed:
        formula: 0 [um]
        say:
          en: Without absolute values, peaks and valleys cancel.
          el: Χωρίς απόλυτες τιμές, οι κορυφές και οι κοιλάδες αλληλοαναιρούνται.
      from-base:
        formula: mean
        say: {en: The distances are measured from the mean line., el: Οι αποστάσεις μετριούνται από τη μέση γραμμή.}
  adequate:
    formula: roughness <= allowed
    ask: {en: whether the finish is adequate, el: αν η ποιότητα της επιφάνειας επαρκεί}
    explain: {en: Compare with the drawing's limit., el: Συγκρίνουμε με το όριο του σχεδίου.}

figure: roughness_profile(ordinates=[y1, y2, y3, y4, y5, y6, y7, y8])
solution_figure: roughness_profile(ordinates=[y1, y2, y3, y4, y5, y6, y7, y8], mean=mean)

text:
  en: >
    At eight equally spaced points, the profile of a surface lies {{ y1.number }}, {{ y2.number }}, {{ y3.number }},
    {{ y4.number }}, {{ y5.number }}, {{ y6.number }}, {{ y7.number }} and {{ y8.value }} above a reference line.
    The drawing allows a mean roughness of at most {{ allowed }}. Find:
  el: >
    Σε οκτώ ισαπέχοντα σημεία, το προφίλ μιας επιφάνειας βρίσκεται {{ y1.number }}, {{ y2.number }}, {{ y3.number }},
    {{ y4.number }}, {{ y5.number }}, {{ y6.number }}, {{ y7.number }} και {{ y8.value }} πάνω από μια γραμμή αναφοράς.
    Το σχέδιο επιτρέπει μέση τραχύτητα το πολύ {{ allowed }}. Να βρείτε:
