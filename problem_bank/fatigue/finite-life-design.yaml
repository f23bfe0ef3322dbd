title: {en: Sizing for a finite life, el: Διαστασιολόγηση για πεπερασμένη διάρκεια ζωής}
level: 2

given:
  tensile_strength: {symbol: S_u, unit: N/mm^2, range: [500, 1000], step: 20}
  endurance_limit: {symbol: S_e, unit: N/mm^2, range: [0.2 * tensile_strength, 0.4 * tensile_strength], step: 5}
  cycles: {symbol: N, one_of: [10000, 20000, 30000, 50000, 80000, 100000, 150000, 200000, 300000]}
  moment: {symbol: M_b, unit: N*m, range: [100, 1500], step: 20}
  safety: {symbol: n, one_of: [1.3, 1.5, 1.8, 2]}

steps:
  start: {like: fatigue/finite-life.start}
  exponent: {like: fatigue/finite-life.exponent, ask: {en: the exponent of the S–N line, el: τον εκθέτη της καμπύλης Wöhler}}
  strength:
    symbol: S_f
    unit: N/mm^2
    formula: fatigue.strength_at(cycles, start, exponent)
    also: [endurance_limit * (1000000 / cycles)^(1 / exponent)]
    constants_meant: yes
    ask: {en: the fatigue strength for this life, el: την αντοχή σε κόπωση για αυτή τη διάρκεια ζωής}
    explain: {en: The product $σ^k * N$ is the same as at $10^3$ cycles., el: Το γινόμενο $σ^k * N$ είναι το ίδιο όπως στους $10^3$ κύκλους.}
    mistakes:
      linear:
        formula: start - (start - endurance_limit) * (cycles - 1000) / 999000
        say: {en: The line is straight only on logarithmic axes., el: Η καμπύλη είναι ευθεία μόνο σε λογαριθμικούς άξονες.}
  diameter:
    symbol: d
    unit: mm
    formula: cbrt(32 * safety * moment / (pi * strength))
    also: [cbrt(safety * moment / (0.1 * strength))]
    ask: {en: "the required diameter, not rounded up", el: την απαιτούμενη διάμετρο χωρίς στρογγυλοποίηση}
    explain: {en: The bending stress may reach $S_f / n$., el: Η τάση κάμψης μπορεί να φτάσει το $S_f / n$.}
    mistakes:
      unlimited-life:
        formula: cbrt(32 * safety * moment / (pi * endurance_limit))
        say: {en: This sizes the axle for an unlimited life., el: Έτσι ο άξονας υπολογίζεται για απεριόριστη διάρκεια ζωής.}
      no-safety:
        formula: cbrt(32 * moment / (pi * strength))
        say: {en: The safety factor was left out., el: Παραλείφθηκε ο συντελεστής ασφαλείας.}

require:
  - 1000 <= cycles <= 1000000

figure: life_line(start=start, endurance=endurance_limit, stress=strength, cycles=cycles)

text:
  en: >
    A solid round axle must last {{ cycles }} cycles of a fully reversed bending moment of amplitude {{ moment }}, with the safety factor
    {{ safety }} on the stress. The tensile strength is {{ tensile_strength }}, and the axle's own endurance limit is {{ endurance_limit }}.
    On logarithmic axes, the S–N curve is a straight line from {{ start.formula }} at $10^3$ cycles to $S_e$ at $10^6$ cycles, so that
    $σ^k * N$ is constant. Keep four significant digits as you work. Find:
  el: >
    Συμπαγής άξονας πρέπει να αντέξει {{ cycles }} κύκλους πλήρως εναλλασσόμενης ροπής κάμψης με πλάτος {{ moment }}, με συντελεστή ασφαλείας
    {{ safety }} ως προς την τάση. Το όριο θραύσης είναι {{ tensile_strength }} και το όριο κόπωσης του ίδιου του άξονα {{ endurance_limit }}.
    Σε λογαριθμικούς άξονες, η καμπύλη Wöhler είναι ευθεία από το {{ start.formula }} στους $10^3$ κύκλους ως το $S_e$ στους $10^6$ κύκλους,
    ώστε το $σ^k * N$ να είναι σταθερό. Κρατήστε τέσσερα σημαντικά ψηφία στις πράξεις. Να βρείτε:
