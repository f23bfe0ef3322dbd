title: {en: Critical speed of a shaft with one disc, el: Κρίσιμες στροφές ατράκτου με έναν δίσκο}
level: 2

given:
  diameter: {symbol: d, unit: mm, range: [25, 50], step: 5}
  span: {symbol: ℓ, unit: mm, range: [16 * diameter, 26 * diameter], step: 50}
  mass: {symbol: m, unit: kg, range: [30, 150], step: 5}
  elasticity: {symbol: E, unit: N/mm^2, value: 210000}
  gravity: {symbol: g, unit: m/s^2, value: 9.81}
  speed: {symbol: n, unit: rpm, one_of: [1450, 1750, 2000, 2400, 2900]}

steps:
  weight:
    symbol: F
    unit: N
    formula: mass * gravity
    explain: {en: The disc's weight., el: Το βάρος του δίσκου.}
    mistakes:
      mass-as-weight:
        formula: mass * 1 [m/s^2]
        say: {en: The mass must be multiplied by $g$., el: Η μάζα πρέπει να πολλαπλασιαστεί με το $g$.}
  inertia: {like: shafts/deflection.inertia, ask: {en: the second moment of area, el: τη ροπή αδρανείας της διατομής}}
  deflection:
    symbol: f
    unit: mm
    formula: stiffness.midspan_deflection(weight, span, elasticity, inertia)
    ask: {en: the static deflection under the disc, el: το στατικό βέλος κάμψης στη θέση του δίσκου}
    explain: {en: A simply supported beam with a load in the middle., el: Αμφιέρειστη δοκός με φορτίο στο μέσο.}
  critical:
    symbol: n_cr
    unit: rpm
    formula: stiffness.critical_speed(deflection)
    ask: {en: the critical speed, el: τις κρίσιμες στροφές}
    explain:
      en: The natural frequency is $ω = \sqrt{g / f}$, here with $g$ in mm/s².
      el: Η κυκλική ιδιοσυχνότητα είναι $ω = \sqrt{g / f}$, εδώ με το $g$ σε mm/s².
  ratio:
    symbol: r
    formula: speed / critical
    explain: {en: The running speed against the critical one., el: Οι στροφές λειτουργίας ως προς τις κρίσιμες.}
  holds:
    formula: abs(ratio - 1) >= 0.25
    ask: {en: whether the margin from the critical speed is adequate, el: αν η απόσταση από τις κρίσιμες στροφές επαρκεί}
    explain: {en: The shaft may run well below or well above its critical speed., el: Η άτρακτος μπορεί να λειτουργεί αρκετά κάτω ή αρκετά πάνω από τις κρίσιμες στροφές.}

require:
  - abs(abs(ratio - 1) - 0.25) >= 0.03

figure: shaft_with_discs(span=span, masses=[mass], diameter=diameter)

text:
  en: >
    A horizontal solid shaft of diameter {{ diameter }}, with {{ elasticity }}, is simply supported in two bearings {{ span }} apart. In the
    middle it carries a disc of mass {{ mass }}. Leave out the shaft's own mass, and take {{ gravity }}. The running speed {{ speed }} must
    differ from the critical speed by at least 25 % of the latter. Find:
  el: >
    Οριζόντια συμπαγής άτρακτος διαμέτρου {{ diameter }}, με {{ elasticity }}, στηρίζεται απλά σε δύο έδρανα που απέχουν {{ span }}. Στο μέσο της
    φέρει δίσκο μάζας {{ mass }}. Αγνοήστε τη μάζα της ατράκτου και πάρτε {{ gravity }}. Οι στροφές λειτουργίας {{ speed }} πρέπει να διαφέρουν
    από τις κρίσιμες τουλάχιστον κατά το 25 % των κρίσιμων. Να βρείτε:
