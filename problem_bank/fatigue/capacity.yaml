title: {en: Reversed load on a bar with a hole, el: Εναλλασσόμενο φορτίο σε λάμα με οπή}
level: 2

given:
  width: {symbol: b, unit: mm, range: [40, 100], step: 5}
  hole: {symbol: d, unit: mm, range: [0.15 * width, 0.4 * width], step: 1}
  thickness: {symbol: s, unit: mm, one_of: [10, 12, 15, 20, 25, 30]}
  tensile_strength: {symbol: S_u, unit: N/mm^2, range: [400, 700], step: 20}
  surface: {symbol: k_a, range: [0.6, 0.85], step: 0.01}
  size: {symbol: k_b, one_of: [0.85, 0.9, 1]}
  reliability: {symbol: k_c, one_of: [0.897, 0.868, 0.814]}
  loading: {symbol: k_d, one_of: [0.8, 0.85, 0.9]}
  concentration: {symbol: K_t, formula: fatigue.hole_concentration(hole / width), step: 0.01}
  sensitivity: {symbol: q, range: [0.7, 0.86], step: 0.02}
  safety: {symbol: n, one_of: [1.5, 1.8, 2, 2.5]}

steps:
  specimen: {like: fatigue/endurance-limit.specimen}
  notch: {like: fatigue/endurance-limit.notch, ask: {en: the fatigue notch factor, el: τον συντελεστή εγκοπής σε κόπωση}}
  endurance_limit:
    symbol: S_e
    unit: N/mm^2
    formula: fatigue.endurance_limit(specimen, surface, size, reliability, loading, notch)
    ask: {en: "the bar's endurance limit, with the notch", el: το όριο κόπωσης της λάμας μαζί με την εγκοπή}
    explain: {en: Each factor and the notch lower the specimen's limit., el: Κάθε συντελεστής και η εγκοπή μειώνουν το όριο του δοκιμίου.}
    mistakes:
      no-notch:
        formula: surface * size * reliability * loading * specimen
        say: {en: The notch was left out., el: Παραλείφθηκε η εγκοπή.}
  area: {like: fatigue/notch.area, ask: {en: the net section, el: τη χρήσιμη διατομή}}
  force:
    symbol: F_a
    unit: kN
    formula: endurance_limit * area / safety
    ask: {en: the largest allowable amplitude of the force, el: το μέγιστο επιτρεπόμενο πλάτος της δύναμης}
    explain: {en: The nominal stress may reach $S_e / n$., el: Η ονομαστική τάση μπορεί να φτάσει το $S_e / n$.}
    mistakes:
      no-safety:
        formula: endurance_limit * area
        say: {en: The safety factor was left out., el: Παραλείφθηκε ο συντελεστής ασφαλείας.}

figure: holed_bar(width=width, thickness=thickness, hole=hole, holes=1, rows=1, force=force)

text:
  en: >
    A short flat bar of width {{ width }} and thickness {{ thickness }} has a central hole of diameter {{ hole }}. It must carry a fully
    reversed axial force for an unlimited life, with the safety factor {{ safety }}. The steel's tensile strength is {{ tensile_strength }},
    and a polished specimen has the endurance limit {{ specimen.formula }}. The factors are {{ surface }} for the surface, {{ size }} for
    size, {{ reliability }} for reliability and {{ loading }} for axial loading. The hole has the stress concentration factor
    {{ concentration }}, referred to the net section, and the notch sensitivity is {{ sensitivity }}. Find:
  el: >
    Κοντή λάμα πλάτους {{ width }} και πάχους {{ thickness }} έχει κεντρική οπή διαμέτρου {{ hole }}. Πρέπει να φέρει πλήρως εναλλασσόμενη
    αξονική δύναμη για απεριόριστη διάρκεια ζωής, με συντελεστή ασφαλείας {{ safety }}. Ο χάλυβας έχει όριο θραύσης {{ tensile_strength }}
    και το όριο κόπωσης λείου δοκιμίου είναι {{ specimen.formula }}. Οι συντελεστές είναι {{ surface }} για την επιφάνεια, {{ size }} για το
    μέγεθος, {{ reliability }} για την αξιοπιστία και {{ loading }} για την αξονική φόρτιση. Η οπή έχει θεωρητικό συντελεστή συγκέντρωσης
    τάσεων {{ concentration }}, ως προς τη χρήσιμη διατομή, και η ευαισθησία σε εγκοπή είναι {{ sensitivity }}. Να βρείτε:
