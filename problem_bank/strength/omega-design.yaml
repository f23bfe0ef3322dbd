title: {en: Sizing a strut by the ω method, el: Επιλογή διατομής με τη μέθοδο ω}
level: 3

given:
  buckling_length: {symbol: ℓ, unit: mm, range: [800, 2400], step: 50}
  force: {symbol: {en: F, el: P}, unit: kN, range: [40, 300], step: 5}
  allowable: {symbol: {en: "σ_{d,allow}", el: "σ_{d,επ}"}, unit: N/mm^2, one_of: [140, 160]}
  diameters: {symbol: d, unit: mm, value: [35, 40, 45, 50, 55, 60, 65, 70, 75, 80]}

steps:
  diameter:
    symbol: d
    unit: mm
    formula: strength.omega_diameter(force, buckling_length, allowable, diameters)
    ask: {en: the smallest of these diameters that is adequate, el: τη μικρότερη από αυτές τις διαμέτρους που επαρκεί}
    explain:
      en: The factor $ω$ depends on the diameter, so sizes are tried in turn. The deciding two trials follow.
      el: Το $ω$ εξαρτάται από τη διάμετρο, άρα δοκιμάζουμε τα μεγέθη με τη σειρά. Ακολουθούν οι δύο καθοριστικές δοκιμές.
  gyration:
    like: strength/euler-design.gyration
    also: []
  slenderness:
    like: strength/omega-check.slenderness
    ask: {en: "the slenderness with that diameter, before rounding", el: "τον βαθμό λυγηρότητας με αυτή τη διάμετρο, πριν από τη στρογγυλοποίηση"}
  omega:
    like: strength/omega-check.omega
    ask: {en: its buckling factor, el: τον αντίστοιχο συντελεστή λυγισμού}
  area: {like: strength/safety-factor.area}
  stress:
    like: strength/omega-check.stress
    ask: {en: "its stress, increased by the buckling factor", el: "την αντίστοιχη τάση, προσαυξημένη με τον συντελεστή λυγισμού"}
  smaller:
    symbol: d_1
    unit: mm
    formula: diameter - 5 [mm]
    exact: yes
    explain: {en: The next smaller size., el: Το αμέσως μικρότερο μέγεθος.}
  smaller_gyration:
    like: strength/euler-design.gyration
    with: {diameter: smaller}
    symbol: i_1
    also: []
    mistakes: {}
  smaller_slenderness:
    symbol: λ_1
    formula: strength.slenderness(buckling_length, smaller_gyration)
    explain: {en: A thinner bar is more slender., el: Η λεπτότερη ράβδος είναι πιο λυγηρή.}
  smaller_omega: {like: strength/omega-check.omega, with: {slenderness: smaller_slenderness}, symbol: ω_1}
  smaller_area: {like: strength/safety-factor.area, with: {diameter: smaller}, symbol: {en: A_1, el: F_1}, mistakes: {}}
  smaller_stress:
    symbol: σ_ω1
    unit: N/mm^2
    formula: strength.omega_stress(smaller_omega, force, smaller_area)
    ask: {en: the increased stress with the next smaller diameter, el: την προσαυξημένη τάση για την αμέσως μικρότερη διάμετρο}
    explain: {en: "This stress is above the allowable stress, so this size fails.", el: "Η τάση αυτή ξεπερνά την επιτρεπόμενη, άρα το μέγεθος αυτό δεν επαρκεί."}
    mistakes:
      same-omega:
        formula: strength.omega_stress(omega, force, smaller_area)
        say: {en: Each diameter has its own slenderness and its own $ω$., el: Κάθε διάμετρος έχει τη δική της λυγηρότητα και το δικό της $ω$.}

require:
  - diameter >= 40 [mm]
  - slenderness >= 45 and smaller_slenderness <= 195
  - stress <= 0.97 * allowable and smaller_stress >= 1.03 * allowable

figure: strut(length=buckling_length, force=force, diameter=diameter)
tables: [buckling_factors]

text:
  en: >
    A solid round strut of St 37, of length {{ buckling_length }} and pinned at both ends, must carry a compressive force {{ force }}, with
    an allowable stress {{ allowable }}. The diameters in stock are {{ diameters.value }}. Size it by trial with the $ω$ method,
    taking {{ gyration.formula }} and entering the table with $λ$ rounded up to a whole number; reject a size that is too slender for the table. Find:
  el: >
    Συμπαγής κυκλική ράβδος από St 37, μήκους {{ buckling_length }} και αρθρωμένη στα δύο άκρα, πρέπει να φέρει θλιπτική δύναμη {{ force }}, με
    επιτρεπόμενη τάση {{ allowable }}. Οι διαθέσιμες διάμετροι είναι {{ diameters.value }}. Επιλέξτε διάμετρο με δοκιμές κατά τη μέθοδο $ω$, με {{ gyration.formula }},
    διαβάζοντας τον πίνακα με το $λ$ στρογγυλοποιημένο προς τα πάνω σε ακέραιο· απορρίψτε όποιο μέγεθος δίνει $λ$ μεγαλύτερο από τις τιμές του πίνακα. Να βρείτε:
