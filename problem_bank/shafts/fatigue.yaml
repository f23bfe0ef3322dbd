title: {en: Fatigue safety of a shaft, el: Ασφάλεια ατράκτου σε κόπωση}
level: 3

given:
  diameter: {symbol: d, unit: mm, one_of: [22, 25, 28, 30, 32, 35, 40, 45, 50, 55, 60]}
  steel: {one_of: endurance_limits.steel}
  moment: {symbol: M_b, unit: N*m, range: ["25 [MPa] * 0.1 * diameter^3", "60 [MPa] * 0.1 * diameter^3"], step: 5, constants_meant: yes}
  torque: {symbol: M_t, unit: N*m, range: [moment, 2 * moment], step: 5}
  surface: {symbol: α_ob, range: [0.82, 0.94], step: 0.01}
  size_torsion: {symbol: α_gt, formula: shafts.size_factor(diameter), step: 0.01}
  size_bending: {symbol: α_gb, range: [size_torsion - 0.1, size_torsion - 0.03], step: 0.01}
  notch_bending: {symbol: β_kb, range: [1.6, 2.3], step: 0.05}
  notch_torsion: {symbol: β_kt, range: [0.7 * notch_bending, 0.85 * notch_bending], step: 0.05}
  least_safety: {symbol: N_min, value: 2, continuous: yes}

steps:
  bending:
    symbol: σ_a
    unit: N/mm^2
    formula: shafts.bending_amplitude(moment, diameter)
    ask: {en: the amplitude of the bending stress, el: το πλάτος της τάσης κάμψης}
    explain:
      en: The shaft turns under a fixed load, so the whole bending stress alternates.
      el: Η άτρακτος στρέφεται υπό σταθερό φορτίο, άρα όλη η τάση κάμψης εναλλάσσεται.
    mistakes:
      torsion-modulus:
        formula: shafts.torsion_amplitude(moment, diameter)
        say: {en: This takes the section modulus for torsion., el: Χρησιμοποιήθηκε η ροπή αντιστάσεως της στρέψης.}
  torsion:
    symbol: τ_a
    unit: N/mm^2
    formula: shafts.torsion_amplitude(torque, diameter)
    also: [bending * (torque / moment) / 2]
    ask: {en: the amplitude of the torsional stress, el: το πλάτος της τάσης στρέψης}
    explain: {en: The torque also reverses fully., el: Και η ροπή στρέψης εναλλάσσεται πλήρως.}
    mistakes:
      bending-modulus:
        formula: shafts.bending_amplitude(torque, diameter)
        say: {en: This takes the section modulus for bending., el: Χρησιμοποιήθηκε η ροπή αντιστάσεως της κάμψης.}
  surface_torsion:
    symbol: α_ot
    formula: shafts.torsion_surface_factor(surface)
    explain: {en: Roughness matters less in torsion., el: Η τραχύτητα επηρεάζει λιγότερο τη στρέψη.}
  bending_share:
    symbol: K_b
    formula: shafts.reduction(surface, size_bending, notch_bending)
    ask: {en: the overall factor in bending, el: τον συνολικό συντελεστή μείωσης σε κάμψη}
    explain:
      en: Roughness, size and the notch all lower the endurance limit.
      el: Η τραχύτητα, το μέγεθος και η εγκοπή μειώνουν τη δυναμική αντοχή.
    mistakes:
      notch-multiplied:
        formula: surface * size_bending * notch_bending
        say: {en: "A notch weakens the shaft, so its factor divides.", el: "Η εγκοπή εξασθενεί την άτρακτο, άρα ο συντελεστής της διαιρεί."}
  torsion_share:
    symbol: K_t
    formula: shafts.reduction(surface_torsion, size_torsion, notch_torsion)
    ask: {en: the overall factor in torsion, el: τον συνολικό συντελεστή μείωσης σε στρέψη}
    explain: {en: The same with the factors for torsion., el: Το ίδιο με τους συντελεστές της στρέψης.}
    mistakes:
      bending-surface:
        formula: shafts.reduction(surface, size_torsion, notch_torsion)
        small: yes
        say: {en: Torsion has its own surface factor., el: Η στρέψη έχει δικό της συντελεστή επιφανειακής κατάστασης.}
  bending_endurance:
    symbol: σ_bW
    unit: N/mm^2
    formula: shafts.bending_endurance(steel)
    explain: {en: The steel's endurance limit in reversed bending., el: Η δυναμική αντοχή του χάλυβα σε εναλλασσόμενη κάμψη.}
  torsion_endurance:
    symbol: τ_tW
    unit: N/mm^2
    formula: shafts.torsion_endurance(steel)
    explain: {en: The steel's endurance limit in reversed torsion., el: Η δυναμική αντοχή του χάλυβα σε εναλλασσόμενη στρέψη.}
  bending_limit:
    symbol: σ_A
    unit: N/mm^2
    formula: bending_share * bending_endurance
    also: [bending_endurance * surface * size_bending / notch_bending]
    ask: {en: the shaft's fatigue strength in bending, el: τη δυναμική αντοχή της ατράκτου σε κάμψη}
    explain: {en: What remains of the limit in bending., el: Το μέρος που απομένει από την αντοχή σε κάμψη.}
  torsion_limit:
    symbol: τ_A
    unit: N/mm^2
    formula: torsion_share * torsion_endurance
    also: [torsion_endurance * surface_torsion * size_torsion / notch_torsion]
    ask: {en: the shaft's fatigue strength in torsion, el: τη δυναμική αντοχή της ατράκτου σε στρέψη}
    explain: {en: What remains of the limit in torsion., el: Το μέρος που απομένει από την αντοχή σε στρέψη.}
  equivalent:
    symbol: σ_va
    unit: N/mm^2
    formula: shafts.equivalent_amplitude(bending, torsion, bending_limit, torsion_limit)
    ask: {en: the equivalent stress amplitude, el: το ισοδύναμο πλάτος τάσης}
    explain:
      en: The torsional stress counts in the ratio of the two strengths.
      el: Η τάση στρέψης σταθμίζεται με τον λόγο των δύο αντοχών.
    mistakes:
      no-torsion:
        formula: bending
        say: {en: The torsion was left out., el: Παραλείφθηκε η στρέψη.}
      static-criterion:
        formula: sqrt(bending^2 + 3 * torsion^2)
        small: yes
        say:
          en: In fatigue the torsional stress is weighed by $σ_A / τ_A$, not by $\sqrt{3}$.
          el: Στην κόπωση η τάση στρέψης σταθμίζεται με το $σ_A / τ_A$, όχι με το $\sqrt{3}$.
  safety:
    symbol: N
    formula: bending_limit / equivalent
    also: ["shafts.fatigue_safety(bending, torsion, bending_limit, torsion_limit)"]
    ask: {en: the safety factor, el: τον συντελεστή ασφαλείας}
    explain: {en: The shaft's strength over the equivalent amplitude., el: Η αντοχή της ατράκτου διά το ισοδύναμο πλάτος τάσης.}
    mistakes:
      unreduced:
        formula: bending_endurance / equivalent
        say:
          en: The table's limit holds for a polished specimen, not for the shaft.
          el: Η αντοχή του πίνακα ισχύει για λείο δοκίμιο, όχι για την άτρακτο.
  holds:
    formula: safety >= least_safety
    ask: {en: whether the shaft is adequate, el: αν η άτρακτος επαρκεί}
    explain: {en: Compare with the least safety factor., el: Συγκρίνουμε με τον ελάχιστο συντελεστή ασφαλείας.}

require:
  - 1.2 <= safety <= 4

figure: shaft_seat(diameter=diameter, moment=moment, torque=torque, keyway=false)
tables: [endurance_limits]

text:
  en: >
    At a shoulder, a shaft of steel {{ steel }} has the diameter {{ diameter }} and carries a bending moment {{ moment }} and
    a torque {{ torque }}. Both stresses reverse fully. The surface factor is {{ surface }} in bending and
    {{ surface_torsion.formula }} in torsion, the size factors are {{ size_bending }} and {{ size_torsion }}, and the notch
    factors {{ notch_bending }} and {{ notch_torsion }}.


    Take the section moduli as $0.1 d^3$ and $0.2 d^3$, and {{ equivalent.formula }}, where {{ bending_limit.formula }} and
    {{ torsion_limit.formula }}. The overall factors are $K_b = α_ob * α_gb / β_kb$ and $K_t = α_ot * α_gt / β_kt$.
    The safety factor must be at least {{ least_safety }}. Find:
  el: >
    Σε μια διαβάθμιση, άτρακτος από χάλυβα {{ steel }} έχει διάμετρο {{ diameter }} και δέχεται ροπή κάμψης {{ moment }} και
    ροπή στρέψης {{ torque }}. Και οι δύο τάσεις είναι πλήρως εναλλασσόμενες. Ο συντελεστής επιφανειακής κατάστασης είναι
    {{ surface }} σε κάμψη και {{ surface_torsion.formula }} σε στρέψη, οι συντελεστές μεγέθους {{ size_bending }} και
    {{ size_torsion }} και οι συντελεστές εγκοπής {{ notch_bending }} και {{ notch_torsion }}.


    Πάρτε τις ροπές αντιστάσεως $0.1 d^3$ και $0.2 d^3$, και {{ equivalent.formula }}, όπου {{ bending_limit.formula }} και
    {{ torsion_limit.formula }}. Οι συνολικοί συντελεστές μείωσης είναι $K_b = α_ob * α_gb / β_kb$ και
    $K_t = α_ot * α_gt / β_kt$. Ο συντελεστής ασφαλείας πρέπει να είναι τουλάχιστον {{ least_safety }}. Να βρείτε:
