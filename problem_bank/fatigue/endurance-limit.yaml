title: {en: Endurance limit of a stepped axle, el: Όριο κόπωσης βαθμιδωτού άξονα}
level: 2

given:
  tensile_strength: {symbol: S_u, unit: N/mm^2, range: [440, 900], step: 20}
  diameter: {symbol: d, unit: mm, one_of: [20, 25, 28, 30, 32, 35, 40, 45, 50]}
  surface: {symbol: k_a, range: [0.7, 0.9], step: 0.01}
  size: {symbol: k_b, range: [0.8, 0.9], step: 0.01}
  reliability: {symbol: k_c, one_of: [0.897, 0.868, 0.814]}
  concentration: {symbol: K_t, range: [1.5, 2.4], step: 0.05}
  sensitivity: {symbol: q, range: [0.7, 0.9], step: 0.02}
  least_safety: {symbol: n_min, one_of: [1.5, 1.8, 2]}
  limit: {hidden: yes, unit: N*m, formula: "sections.circle_modulus(diameter) * tensile_strength / 7 / least_safety / 1.1", digits: 3}
  moment: {symbol: M_b, unit: N*m, range: [0.8 * limit, 1.5 * limit], step: 5}

steps:
  specimen:
    symbol: S_e0
    unit: N/mm^2
    formula: fatigue.specimen_limit(tensile_strength)
    explain: {en: The endurance limit of a polished specimen., el: Το όριο κόπωσης ενός λείου δοκιμίου.}
    mistakes:
      not-halved:
        formula: tensile_strength
        say: {en: The factors apply to half the tensile strength., el: Οι συντελεστές εφαρμόζονται στο μισό του ορίου θραύσης.}
  notch:
    symbol: K_f
    formula: fatigue.notch_factor(concentration, sensitivity)
    ask: {en: the fatigue notch factor, el: τον συντελεστή εγκοπής σε κόπωση}
    explain: {en: The material feels only a part of the stress concentration., el: Το υλικό επηρεάζεται μόνο από ένα μέρος της συγκέντρωσης τάσεων.}
    mistakes:
      product:
        formula: sensitivity * concentration
        say: {en: The sensitivity multiplies only $K_t - 1$., el: Η ευαισθησία πολλαπλασιάζει μόνο το $K_t - 1$.}
  endurance_limit:
    symbol: S_e
    unit: N/mm^2
    formula: surface * size * reliability * specimen / notch
    ask: {en: "the part's endurance limit, with the notch", el: το όριο κόπωσης του εξαρτήματος μαζί με την εγκοπή}
    explain: {en: Each factor and the notch lower the specimen's limit., el: Κάθε συντελεστής και η εγκοπή μειώνουν το όριο του δοκιμίου.}
    mistakes:
      notch-multiplied:
        formula: surface * size * reliability * specimen * notch
        say: {en: "A notch weakens the part, so its factor divides.", el: "Η εγκοπή εξασθενεί το εξάρτημα, άρα ο συντελεστής της διαιρεί."}
      no-notch:
        formula: surface * size * reliability * specimen
        say: {en: The notch was left out., el: Παραλείφθηκε η εγκοπή.}
  amplitude:
    symbol: σ_a
    unit: N/mm^2
    formula: 32 * moment / (pi * diameter^3)
    also: ["shafts.bending_amplitude(moment, diameter)"]
    ask: {en: the amplitude of the nominal stress, el: το πλάτος της ονομαστικής τάσης}
    explain: {en: "The axle turns, so the whole bending stress alternates.", el: "Ο άξονας στρέφεται, άρα όλη η τάση κάμψης εναλλάσσεται."}
    mistakes:
      torsion-modulus:
        formula: 16 * moment / (pi * diameter^3)
        say: {en: This takes the section modulus for torsion., el: Χρησιμοποιήθηκε η ροπή αντιστάσεως σε στρέψη.}
  safety:
    symbol: n
    formula: endurance_limit / amplitude
    ask: {en: the safety factor against fatigue, el: τον συντελεστή ασφαλείας σε κόπωση}
    explain: {en: There is no mean stress., el: Δεν υπάρχει μέση τάση.}
    mistakes:
      notch-twice:
        formula: endurance_limit / (notch * amplitude)
        say: {en: The notch is already in the endurance limit., el: Η εγκοπή περιέχεται ήδη στο όριο κόπωσης.}
  holds:
    like: fatigue/goodman.holds
    ask: {en: whether the axle is adequate, el: αν ο άξονας επαρκεί}

require:
  - abs(safety / least_safety - 1) >= 0.03
  - safety >= 1.05

figure: shaft_seat(diameter=diameter, moment=moment, keyway=false)

text:
  en: >
    At a shoulder, a turning axle has the diameter {{ diameter }} and carries a bending moment {{ moment }} of fixed direction. The steel's
    tensile strength is {{ tensile_strength }}, and a polished specimen has the endurance limit {{ specimen.formula }}. The factors
    are {{ surface }} for the surface, {{ size }} for size and {{ reliability }} for reliability. The shoulder has the stress concentration
    factor {{ concentration }} and the notch sensitivity {{ sensitivity }}. Count the notch in the endurance limit, not in the stress.
    The safety factor must be at least {{ least_safety }}. Find:
  el: >
    Σε μια διαβάθμιση, περιστρεφόμενος άξονας έχει διάμετρο {{ diameter }} και δέχεται ροπή κάμψης {{ moment }} σταθερής διεύθυνσης. Ο χάλυβας
    έχει όριο θραύσης {{ tensile_strength }} και το όριο κόπωσης λείου δοκιμίου είναι {{ specimen.formula }}. Οι συντελεστές είναι
    {{ surface }} για την επιφάνεια, {{ size }} για το μέγεθος και {{ reliability }} για την αξιοπιστία. Η διαβάθμιση έχει θεωρητικό
    συντελεστή συγκέντρωσης τάσεων {{ concentration }} και ευαισθησία σε εγκοπή {{ sensitivity }}. Συνυπολογίστε την εγκοπή στο όριο
    κόπωσης, όχι στην τάση. Ο συντελεστής ασφαλείας πρέπει να είναι τουλάχιστον {{ least_safety }}. Να βρείτε:
