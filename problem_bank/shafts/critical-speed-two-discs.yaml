title: {en: Critical speed by Dunkerley, el: Κρίσιμες στροφές κατά Dunkerley}
level: 3

given:
  diameter: {symbol: d, unit: mm, range: [30, 60], step: 5}
  span: {symbol: ℓ, unit: mm, range: [18 * diameter, 26 * diameter], step: 50}
  position_1: {symbol: a_1, unit: mm, range: [0.2 * span, 0.4 * span], step: 10}
  position_2: {symbol: a_2, unit: mm, range: [0.6 * span, 0.8 * span], step: 10}
  mass_1: {symbol: m_1, unit: kg, range: [30, 100], step: 5}
  mass_2: {symbol: m_2, unit: kg, range: [30, 100], step: 5}
  elasticity: {symbol: E, unit: N/mm^2, value: 210000}
  gravity: {symbol: g, unit: m/s^2, value: 9.81}

steps:
  inertia: {like: shafts/deflection.inertia, ask: {en: the second moment of area, el: τη ροπή αδρανείας της διατομής}}
  weight_1: {symbol: F_1, unit: N, formula: mass_1 * gravity, explain: {en: The weight of disc 1., el: Το βάρος του δίσκου 1.}}
  weight_2: {symbol: F_2, unit: N, formula: mass_2 * gravity, explain: {en: The weight of disc 2., el: Το βάρος του δίσκου 2.}}
  deflection_1:
    symbol: f_1
    unit: mm
    formula: stiffness.deflection(weight_1, position_1, span, elasticity, inertia)
    ask: {en: the deflection under disc 1 from its weight alone, el: το βέλος στη θέση του δίσκου 1 μόνο από το βάρος του}
    explain: {en: Disc 2 is taken away., el: Αφαιρούμε νοητά τον δίσκο 2.}
  deflection_2:
    symbol: f_2
    unit: mm
    formula: stiffness.deflection(weight_2, position_2, span, elasticity, inertia)
    ask: {en: the deflection under disc 2 from its weight alone, el: το βέλος στη θέση του δίσκου 2 μόνο από το βάρος του}
    explain: {en: Disc 1 is taken away., el: Αφαιρούμε νοητά τον δίσκο 1.}
  critical_1:
    symbol: n_1
    unit: rpm
    formula: stiffness.critical_speed(deflection_1)
    explain: {en: "The critical speed with disc 1 alone, with $g$ in mm/s².", el: "Οι κρίσιμες στροφές μόνο με τον δίσκο 1, με το $g$ σε mm/s²."}
  critical_2:
    symbol: n_2
    unit: rpm
    formula: stiffness.critical_speed(deflection_2)
    explain: {en: The same with disc 2 alone., el: Το ίδιο μόνο με τον δίσκο 2.}
  critical:
    symbol: n_cr
    unit: rpm
    formula: stiffness.dunkerley(critical_1, critical_2)
    also: [stiffness.critical_speed(deflection_1 + deflection_2)]
    ask: {en: the first critical speed with both discs, el: τις πρώτες κρίσιμες στροφές με τους δύο δίσκους}
    explain: {en: The inverse squares of the speeds add up., el: Αθροίζονται τα αντίστροφα των τετραγώνων των στροφών.}
    mistakes:
      lower-speed:
        formula: min(critical_1, critical_2)
        say: {en: The two discs together lower the speed more than either alone., el: Οι δύο δίσκοι μαζί μειώνουν τις κρίσιμες στροφές περισσότερο από τον καθένα χωριστά.}
      no-squares:
        formula: 1 / (1 / critical_1 + 1 / critical_2)
        say: {en: Dunkerley's formula takes the squares of the speeds., el: Ο τύπος του Dunkerley έχει τα τετράγωνα των στροφών.}

require:
  - position_1 < position_2 < span

figure: shaft_with_discs(span=span, masses=[mass_1, mass_2], positions=[position_1, position_2], diameter=diameter)

text:
  en: >
    A horizontal solid shaft of diameter {{ diameter }}, with {{ elasticity }}, is simply supported in two bearings {{ span }} apart. It carries
    discs of masses {{ mass_1 }} and {{ mass_2 }}, at {{ position_1 }} and {{ position_2 }} from the left bearing. A force $F$ at the distance $a$
    deflects its own point by


    $f = \frac{F * a^2 * (ℓ - a)^2}{3 E * I * ℓ}$


    Leave out the shaft's own mass, take {{ gravity }}, and use
    Dunkerley's formula. Find:
  el: >
    Οριζόντια συμπαγής άτρακτος διαμέτρου {{ diameter }}, με {{ elasticity }}, στηρίζεται απλά σε δύο έδρανα που απέχουν {{ span }}. Φέρει δίσκους
    με μάζες {{ mass_1 }} και {{ mass_2 }}, σε αποστάσεις {{ position_1 }} και {{ position_2 }} από το αριστερό έδρανο. Δύναμη $F$ σε απόσταση $a$
    προκαλεί στο σημείο εφαρμογής της βέλος


    $f = \frac{F * a^2 * (ℓ - a)^2}{3 E * I * ℓ}$


    Αγνοήστε τη μάζα της ατράκτου, πάρτε {{ gravity }} και
    χρησιμοποιήστε τον τύπο του Dunkerley. Να βρείτε:
