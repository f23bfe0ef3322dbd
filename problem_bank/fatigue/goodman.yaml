title: {en: Safety factor by Goodman, el: Συντελεστής ασφαλείας κατά Goodman}
level: 1

given:
  tensile_strength: {symbol: S_u, unit: N/mm^2, range: [420, 900], step: 20}
  endurance_limit: {symbol: S_e, unit: N/mm^2, range: [0.22 * tensile_strength, 0.38 * tensile_strength], step: 5}
  max_stress: {symbol: σ_max, unit: N/mm^2, range: [0.5 * endurance_limit, 1.3 * endurance_limit], step: 2}
  min_stress: {symbol: σ_min, unit: N/mm^2, range: [-0.5 * max_stress, 0.45 * max_stress], step: 2}
  least_safety: {symbol: n_min, one_of: [1.5, 1.8, 2, 2.2]}

steps:
  amplitude:
    symbol: σ_a
    unit: N/mm^2
    formula: fatigue.amplitude(max_stress, min_stress)
    ask: {en: the stress amplitude, el: το πλάτος της τάσης}
    explain: {en: Half the range of the stress., el: Το μισό της διακύμανσης της τάσης.}
    mistakes:
      whole-range:
        formula: max_stress - min_stress
        say: {en: The amplitude is half the range., el: Το πλάτος είναι το μισό της διακύμανσης.}
      sign-dropped:
        formula: (max_stress - abs(min_stress)) / 2
        say: {en: A compressive stress keeps its minus sign., el: Η θλιπτική τάση κρατά το αρνητικό της πρόσημο.}
  mean:
    symbol: σ_m
    unit: N/mm^2
    formula: fatigue.mean(max_stress, min_stress)
    ask: {en: the mean stress, el: τη μέση τάση}
    explain: {en: The middle of the cycle., el: Το ημιάθροισμα των δύο ακραίων τάσεων.}
    mistakes:
      sign-dropped:
        formula: (max_stress + abs(min_stress)) / 2
        once: yes
        say: {en: A compressive stress keeps its minus sign., el: Η θλιπτική τάση κρατά το αρνητικό της πρόσημο.}
  safety:
    symbol: n
    formula: fatigue.safety(amplitude, max(mean, 0), endurance_limit, tensile_strength)
    ask: {en: the safety factor against fatigue, el: τον συντελεστή ασφαλείας σε κόπωση}
    explain:
      en: The amplitude is set against the endurance limit, and the mean stress, if tensile, against the tensile strength.
      el: Το πλάτος συγκρίνεται με το όριο κόπωσης και η μέση τάση, αν είναι εφελκυστική, με το όριο θραύσης.
    mistakes:
      no-mean:
        formula: endurance_limit / amplitude
        say: {en: A tensile mean stress lowers the safety factor., el: Η εφελκυστική μέση τάση μειώνει τον συντελεστή ασφαλείας.}
      not-inverted:
        formula: amplitude / endurance_limit + mean / tensile_strength
        say: {en: The sum of the two fractions is $1 / n$., el: Το άθροισμα των δύο κλασμάτων είναι το $1 / n$.}
  holds:
    formula: safety >= least_safety
    ask: {en: whether the part is adequate in fatigue, el: αν το εξάρτημα επαρκεί σε κόπωση}
    explain: {en: Compare with the least safety factor., el: Συγκρίνουμε με τον ελάχιστο συντελεστή ασφαλείας.}

require:
  - abs(safety / least_safety - 1) >= 0.03

figure: load_cycle(maximum=max_stress, minimum=min_stress)
solution_figure: limit_line(endurance=endurance_limit, strength=tensile_strength, amplitude=amplitude, mean=mean)

text:
  en: >
    The normal stress in a steel part varies between {{ min_stress }} and {{ max_stress }}; tension is positive. The tensile strength is
    {{ tensile_strength }}. The part's own endurance limit, with all its factors and the notch, is {{ endurance_limit }}.
    Use Goodman's line, with the amplitude and the mean stress growing in proportion. The safety factor must be at least
    {{ least_safety }}. Find:
  el: >
    Η ορθή τάση σε ένα χαλύβδινο εξάρτημα μεταβάλλεται μεταξύ {{ min_stress }} και {{ max_stress }}, με θετικό τον εφελκυσμό. Το όριο
    θραύσης είναι {{ tensile_strength }}. Το όριο κόπωσης του ίδιου του εξαρτήματος, με όλους τους συντελεστές και την εγκοπή, είναι
    {{ endurance_limit }}. Χρησιμοποιήστε την ευθεία Goodman, θεωρώντας ότι το πλάτος και η μέση τάση αυξάνονται ανάλογα. Ο συντελεστής
    ασφαλείας πρέπει να είναι τουλάχιστον {{ least_safety }}. Να βρείτε:
