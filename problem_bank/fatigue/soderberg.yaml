title: {en: Sizing a rod by Soderberg, el: Διαστασιολόγηση ράβδου κατά Soderberg}
level: 2

given:
  max_force: {symbol: F_max, unit: kN, range: [40, 300], step: 5}
  min_force: {symbol: F_min, unit: kN, range: [-0.4 * max_force, 0.45 * max_force], step: 2}
  yield_point: {symbol: S_y, unit: N/mm^2, range: [280, 600], step: 10}
  endurance_limit: {symbol: S_e, unit: N/mm^2, range: [0.35 * yield_point, 0.6 * yield_point], step: 5}
  safety: {symbol: n, one_of: [1.5, 1.8, 2, 2.5]}

steps:
  amplitude:
    symbol: F_a
    unit: kN
    formula: (max_force - min_force) / 2
    ask: {en: the amplitude of the force, el: το πλάτος της δύναμης}
    explain: {en: Half the range of the force., el: Το μισό της διακύμανσης της δύναμης.}
    mistakes:
      whole-range:
        formula: max_force - min_force
        say: {en: The amplitude is half the range., el: Το πλάτος είναι το μισό της διακύμανσης.}
  mean:
    symbol: F_m
    unit: kN
    formula: (max_force + min_force) / 2
    ask: {en: the mean force, el: τη μέση δύναμη}
    explain: {en: The middle of the cycle., el: Το ημιάθροισμα των δύο ακραίων δυνάμεων.}
  area:
    symbol: A
    unit: mm^2
    formula: fatigue.required_area(amplitude, mean, endurance_limit, yield_point, safety)
    ask: {en: the required section, el: την απαιτούμενη διατομή}
    explain:
      en: Put $σ = F / A$ into Soderberg's line, $σ_a / S_e + σ_m / S_y = 1 / n$.
      el: Θέτουμε $σ = F / A$ στην ευθεία Soderberg, $σ_a / S_e + σ_m / S_y = 1 / n$.
    mistakes:
      static:
        formula: safety * max_force / yield_point
        say: {en: This sizes the rod for a steady force., el: Έτσι η ράβδος υπολογίζεται για σταθερή δύναμη.}
      no-safety:
        formula: amplitude / endurance_limit + mean / yield_point
        say: {en: The safety factor was left out., el: Παραλείφθηκε ο συντελεστής ασφαλείας.}
  diameter:
    symbol: d
    unit: mm
    formula: sections.circle_diameter(area)
    ask: {en: "the required diameter, not rounded up", el: την απαιτούμενη διάμετρο χωρίς στρογγυλοποίηση}
    explain: {en: The circle with this area., el: Ο κύκλος που έχει αυτό το εμβαδόν.}

require:
  - mean > 0 [kN]

figure: load_cycle(maximum=max_force, minimum=min_force)

text:
  en: >
    The axial force in a short round rod varies between {{ min_force }} and {{ max_force }}; tension is positive. The yield point is
    {{ yield_point }}. The rod's own endurance limit, with all its factors, is {{ endurance_limit }}. Use Soderberg's line, with the safety
    factor {{ safety }}. Find:
  el: >
    Η αξονική δύναμη σε κοντή ράβδο κυκλικής διατομής μεταβάλλεται μεταξύ {{ min_force }} και {{ max_force }}, με θετικό τον εφελκυσμό. Το όριο
    διαρροής είναι {{ yield_point }}. Το όριο κόπωσης της ίδιας της ράβδου, με όλους τους συντελεστές, είναι {{ endurance_limit }}.
    Χρησιμοποιήστε την ευθεία Soderberg, με συντελεστή ασφαλείας {{ safety }}. Να βρείτε:
