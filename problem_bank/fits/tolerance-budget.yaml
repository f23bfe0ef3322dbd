title: {en: What a chain leaves for a spacer, el: Η ανοχή που απομένει για έναν αποστάτη}
level: 2

given:
  hub: {symbol: L_2, unit: mm, range: [20, 90], step: 2}
  spacer: {symbol: L_3, unit: mm, range: [8, 40], step: 1}
  size: {symbol: L_1, unit: mm, formula: "hub + spacer + 1 [mm]"}
  seat_grade: {symbol: {en: grade, el: βαθμίδα}, one_of: [9, 10, 11]}
  hub_grade: {symbol: {en: grade, el: βαθμίδα}, one_of: [8, 9, 10]}
  spacer_grade: {symbol: {en: grade, el: βαθμίδα}, one_of: [7, 8, 9]}
  used: {hidden: yes, unit: um, formula: "fits.standard_tolerance(size, seat_grade) + fits.standard_tolerance(hub, hub_grade)"}
  variation: {symbol: T_0, unit: um, range: ["used - 30 [um]", "used + 110 [um]"], step: 10}

steps:
  seat_tolerance:
    symbol: T_1
    unit: um
    formula: fits.standard_tolerance(size, seat_grade)
    ask: {en: the tolerance of the seat, el: την ανοχή της έδρας}
    explain: &table {en: "From the table, by size and grade.", el: "Από τον πίνακα, με τη διάσταση και τη βαθμίδα."}
  hub_tolerance:
    symbol: T_2
    unit: um
    formula: fits.standard_tolerance(hub, hub_grade)
    ask: {en: the tolerance of the hub, el: την ανοχή της πλήμνης}
    explain: *table
  left:
    symbol: T_3
    unit: um
    signed: yes
    exact: yes
    formula: variation - seat_tolerance - hub_tolerance
    ask:
      en: the tolerance left for the spacer (negative if the others already exceed $T_0$)
      el: την ανοχή που απομένει για τον αποστάτη (αρνητική αν οι άλλες ήδη ξεπερνούν την $T_0$)
    explain:
      en: The tolerances of all links add up, those of subtracted links too.
      el: Οι ανοχές όλων των διαστάσεων προστίθενται, ακόμη και όσων αφαιρούνται.
    mistakes:
      subtracted:
        formula: variation - seat_tolerance + hub_tolerance
        say:
          en: A subtracted link uses up tolerance just as an added one does.
          el: Μια διάσταση που αφαιρείται καταναλώνει ανοχή όπως και μία που προστίθεται.
  achievable:
    symbol: {en: T_shop, el: T_κατ}
    unit: um
    formula: fits.standard_tolerance(spacer, spacer_grade)
    ask: {en: the finest tolerance that the workshop can hold on the spacer, el: τη μικρότερη ανοχή που πετυχαίνει το μηχανουργείο στον αποστάτη}
    explain: *table
  adequate:
    formula: achievable <= left
    exact: yes
    ask: {en: whether the workshop's accuracy is adequate, el: αν η ακρίβεια του μηχανουργείου επαρκεί}
    explain: {en: Its tolerance must fit in what is left., el: Η ανοχή που πετυχαίνει πρέπει να χωρά σε όση απομένει.}

figure: spaced_hub(seat=size, hub=hub, spacer=spacer)
tables: [iso286_grades]

text:
  en: >
    A hub of length {{ hub }} and a spacer of length {{ spacer }} sit side by side on a seat of length {{ size }}.
    The axial gap $L_1 - L_2 - L_3$ may have a tolerance of at most {{ variation }} in the worst case. The seat's length is
    made to IT{{ seat_grade.number }} and the hub's to IT{{ hub_grade.number }}. The workshop can make the spacer to IT{{ spacer_grade.number }}
    at best. Find:
  el: >
    Μια πλήμνη μήκους {{ hub }} και ένας αποστάτης μήκους {{ spacer }} τοποθετούνται δίπλα δίπλα σε έδρα μήκους {{ size }}.
    Το αξονικό διάκενο $L_1 - L_2 - L_3$ επιτρέπεται να έχει ανοχή το πολύ {{ variation }} στη δυσμενέστερη περίπτωση. Το μήκος της
    έδρας κατασκευάζεται σε βαθμίδα IT{{ seat_grade.number }} και της πλήμνης σε IT{{ hub_grade.number }}. Η ακριβέστερη βαθμίδα που
    πετυχαίνει το μηχανουργείο για τον αποστάτη είναι η IT{{ spacer_grade.number }}. Να βρείτε:
