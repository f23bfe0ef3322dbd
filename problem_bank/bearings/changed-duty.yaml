title: {en: Life after a change of load and speed, el: Διάρκεια ζωής μετά από αλλαγή φορτίου και στροφών}
level: 1

given:
  rolling:
    options:
      ball: {en: ball bearing, el: ένσφαιρο έδρανο (ρουλεμάν)}
      roller: {en: roller bearing, el: κυλινδρικό έδρανο (ρουλεμάν)}
  hours: {symbol: L_h, unit: h, range: [8000, 40000], step: 1000}
  load_factor: {symbol: k_P, one_of: [0.75, 0.8, 1.2, 1.25, 1.3, 1.4, 1.5, 1.6, 1.8, 2]}
  speed_factor: {symbol: k_n, one_of: [0.5, 0.6, 0.75, 0.8, 1.2, 1.25, 1.5, 2, 2.5]}

steps:
  exponent: {like: bearings/life.exponent}
  after_load:
    symbol: L_h1
    unit: h
    formula: hours / load_factor^exponent
    also: [hours * (1 / load_factor)^exponent, hours * (load_factor^exponent)^(-1)]
    ask: {en: the life if only the load changes, el: τη διάρκεια ζωής αν αλλάξει μόνο το φορτίο}
    explain:
      en: Life is inversely proportional to the load raised to the exponent.
      el: Η διάρκεια ζωής είναι αντιστρόφως ανάλογη του φορτίου υψωμένου στον εκθέτη.
    mistakes:
      linear:
        formula: hours / load_factor
        say: {en: The load's factor must be raised to the life exponent., el: Ο συντελεστής του φορτίου πρέπει να υψωθεί στον εκθέτη της διάρκειας ζωής.}
  after_speed:
    symbol: L_h2
    unit: h
    formula: hours / speed_factor
    also: [hours * speed_factor^(-1)]
    ask: {en: the life if only the speed changes, el: τη διάρκεια ζωής αν αλλάξουν μόνο οι στροφές}
    explain:
      en: The bearing makes the same number of revolutions, at another rate.
      el: Το έδρανο κάνει συνολικά τις ίδιες περιστροφές, με άλλο ρυθμό.
    mistakes:
      with-exponent:
        formula: hours / speed_factor^exponent
        say: {en: The exponent applies to the load alone., el: Ο εκθέτης αφορά μόνο το φορτίο.}
  after_both:
    symbol: L_h3
    unit: h
    formula: after_load / speed_factor
    also:
      - after_speed / load_factor^exponent
      - hours * (1 / load_factor)^exponent / speed_factor
      - after_load * after_speed / hours
      - hours / (load_factor^exponent * speed_factor)
    ask: {en: the life if both change, el: τη διάρκεια ζωής αν αλλάξουν και τα δύο}
    explain: {en: The two effects multiply., el: Οι δύο επιδράσεις πολλαπλασιάζονται.}

text:
  en: >
    A {{ rolling }} has a life {{ hours }} in its present duty. In a new duty its load is multiplied by {{ load_factor }}
    and its speed by {{ speed_factor }}. Find:
  el: >
    Ένα {{ rolling }} έχει διάρκεια ζωής {{ hours }} στις τωρινές συνθήκες λειτουργίας. Σε νέες συνθήκες το φορτίο του
    πολλαπλασιάζεται επί {{ load_factor }} και οι στροφές του επί {{ speed_factor }}. Να βρείτε:
