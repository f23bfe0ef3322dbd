title: {en: A shaft's diameter from Bach's factor, el: Διάμετρος ατράκτου με τον συντελεστή Bach}
level: 3

given:
  moment: {symbol: M_b, unit: N*m, range: [100, 2000], step: 20}
  torque: {symbol: M_t, unit: N*m, range: [0.7 * moment, 1.5 * moment], step: 20}
  torque_kind:
    options:
      pulsating: {en: "rises and falls back to zero but never reverses", el: "αυξάνεται και μηδενίζεται περιοδικά χωρίς να αλλάζει φορά"}
      alternating: {en: "keeps reversing", el: "αλλάζει συνεχώς φορά"}
  alternating_bending: {symbol: σ_w, unit: N/mm^2, range: [180, 320], step: 20}
  pulsating_bending: {symbol: σ_sch, unit: N/mm^2, formula: 1.55 * alternating_bending, step: 10}
  alternating_torsion: {symbol: τ_w, unit: N/mm^2, range: [0.58 * alternating_bending, 0.66 * alternating_bending], step: 5}
  pulsating_torsion: {symbol: τ_sch, unit: N/mm^2, range: [0.76 * alternating_bending, 0.9 * alternating_bending], step: 10}
  allowable: {symbol: {en: "σ_{b,allow}", el: "σ_{b,επ}"}, unit: N/mm^2, formula: alternating_bending / 4.5, step: 5}

steps:
  shear_limit:
    symbol: τ_D
    unit: N/mm^2
    formula: pulsating_torsion if torque_kind == "pulsating" else alternating_torsion
    exact: yes
    explain: {en: The limit that matches how the torque varies., el: Το όριο που αντιστοιχεί στον τρόπο μεταβολής της ροπής στρέψης.}
    mistakes:
      other-limit:
        formula: alternating_torsion if torque_kind == "pulsating" else pulsating_torsion
        say:
          en: A torque that reverses is alternating; one that keeps its direction is pulsating.
          el: Η ροπή που αλλάζει φορά είναι εναλλασσόμενη· αυτή που κρατά τη φορά της είναι επαναλαμβανόμενη.
  bach:
    symbol: α_0
    formula: strength.bach_factor(alternating_bending, shear_limit)
    reading: 0.01
    ask: {en: Bach's factor, el: τον συντελεστή Bach}
    explain:
      en: A turning shaft under a fixed load is bent to and fro, so its bending alternates.
      el: Άτρακτος που περιστρέφεται υπό σταθερό φορτίο κάμπτεται πότε από τη μία και πότε από την άλλη πλευρά, άρα η κάμψη είναι εναλλασσόμενη.
    mistakes:
      no-root-three:
        formula: alternating_bending / shear_limit
        say: {en: The 1.73 was left out., el: "Παραλείφθηκε το 1,73."}
      pulsating-bending:
        formula: strength.bach_factor(pulsating_bending, shear_limit)
        say: {en: The bending of a turning shaft alternates., el: Η κάμψη ατράκτου που περιστρέφεται είναι εναλλασσόμενη.}
  equivalent_moment:
    symbol: M_v
    unit: N*m
    formula: strength.equivalent_moment(moment, torque, bach)
    ask: {en: the equivalent bending moment, el: την ισοδύναμη ροπή κάμψης}
    explain: {en: The bending moment that alone would do the same harm., el: Η ροπή κάμψης που μόνη της θα καταπονούσε εξίσου την άτρακτο.}
    mistakes:
      no-bach:
        formula: strength.equivalent_moment(moment, torque, 1)
        small: yes
        say: {en: The factor $α_0$ was left out., el: Παραλείφθηκε ο συντελεστής $α_0$.}
      no-three-quarters:
        formula: sqrt(moment^2 + (bach * torque)^2)
        say: {en: The factor 0.75 was left out., el: "Παραλείφθηκε ο συντελεστής 0,75."}
  least_diameter:
    symbol: d_min
    unit: mm
    formula: strength.bending_diameter(equivalent_moment, allowable)
    also: [cbrt(equivalent_moment / (0.1 * allowable)), 2.17 * cbrt(equivalent_moment / allowable)]
    ask: {en: "the least diameter, before rounding", el: "την ελάχιστη διάμετρο, πριν από τη στρογγυλοποίηση"}
    explain: {en: The shaft is sized as if in bending alone., el: Η άτρακτος υπολογίζεται σαν να καταπονείται μόνο σε κάμψη.}
    mistakes:
      torsion-modulus:
        formula: strength.torsion_diameter(equivalent_moment, allowable)
        say: {en: "The equivalent moment bends, so it takes $π d^3 / 32$.", el: "Η ισοδύναμη ροπή είναι ροπή κάμψης, άρα ισχύει το $π d^3 / 32$."}
  diameter:
    like: strength/cantilever-design.diameter
    ask: {en: "the diameter, rounded up to a multiple of 5 mm", el: "τη διάμετρο, στρογγυλοποιημένη προς τα πάνω σε πολλαπλάσιο των 5 mm"}

figure: round_shaft(diameter=diameter, torque=torque, moment=moment)

text:
  en: >
    A solid shaft turns under loads of fixed direction, which give a bending moment {{ moment }}. Its torque {{ torque_kind }}, with a peak
    {{ torque }}. The steel's fatigue limits are {{ alternating_bending }} and {{ alternating_torsion }} under alternating load, and
    {{ pulsating_bending }} and {{ pulsating_torsion }} under pulsating load; the allowable bending stress is {{ allowable }}.


    Use {{ equivalent_moment.formula }} and $α_0 = σ_D / (1.73 τ_D)$, where $σ_D$ and $τ_D$ are the limits that match how the bending stress
    and the torsional stress vary in time. Find:
  el: >
    Συμπαγής άτρακτος περιστρέφεται υπό φορτία σταθερής διεύθυνσης, που δίνουν ροπή κάμψης {{ moment }}. Η ροπή στρέψης της {{ torque_kind }}, με μέγιστη τιμή
    {{ torque }}. Τα όρια κόπωσης του χάλυβα είναι {{ alternating_bending }} και {{ alternating_torsion }} σε εναλλασσόμενη φόρτιση, και
    {{ pulsating_bending }} και {{ pulsating_torsion }} σε επαναλαμβανόμενη· η επιτρεπόμενη τάση κάμψης είναι {{ allowable }}.


    Χρησιμοποιήστε τις σχέσεις {{ equivalent_moment.formula }} και $α_0 = σ_D / (1.73 τ_D)$, όπου $σ_D$ και $τ_D$ τα όρια που αντιστοιχούν στον
    τρόπο με τον οποίο μεταβάλλονται χρονικά η τάση κάμψης και η τάση στρέψης. Να βρείτε:
