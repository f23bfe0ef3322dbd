title: {en: Checking a strut by the ω method, el: Έλεγχος ράβδου σε λυγισμό με τη μέθοδο ω}
level: 2

given:
  ends:
    options:
      fixed-free: {en: fixed at one end and free at the other, el: πακτωμένη στο ένα άκρο και ελεύθερη στο άλλο}
      pinned-pinned: {en: pinned at both ends, el: αρθρωμένη και στα δύο άκρα}
      fixed-pinned: {en: fixed at one end and pinned at the other, el: πακτωμένη στο ένα άκρο και αρθρωμένη στο άλλο}
      fixed-fixed: {en: fixed at both ends, el: πακτωμένη και στα δύο άκρα}
  steel: {one_of: [St 33, St 37]}
  load_case: {one_of: [H, HZ]}
  diameter: {symbol: d, unit: mm, range: [30, 70], step: 5}
  length: {symbol: ℓ, unit: mm, range: [15 * diameter / strength.length_factor(ends), 42 * diameter / strength.length_factor(ends)], step: 50}
  limit:
    hidden: yes
    unit: kN
    formula: >
      strength.omega_capacity(strength.omega(4 * strength.length_factor(ends) * length / diameter), sections.circle_area(diameter),
      strength.allowable("compression_buckling", steel, load_case))
    digits: 3
  force: {symbol: {en: F, el: P}, unit: kN, range: [0.65 * limit, 1.35 * limit], step: 2}

steps:
  factor: {like: strength/euler-check.factor}
  buckling_length: {like: strength/euler-check.buckling_length}
  gyration:
    like: strength/euler-design.gyration
    also: []
    ask: {en: the radius of gyration, el: την ακτίνα αδρανείας}
  slenderness:
    like: strength/euler-check.slenderness
    also: ["ceil(strength.slenderness(buckling_length, gyration))"]
    ask: {en: "the slenderness, before rounding", el: "τον βαθμό λυγηρότητας, πριν από τη στρογγυλοποίηση"}
  omega:
    symbol: ω
    formula: strength.omega(slenderness)
    # The entry below is accepted too: it is at most 2 % away.
    also: [strength.omega(floor(slenderness))]
    ask: {en: the buckling factor, el: τον συντελεστή λυγισμού}
    explain: {en: "From the table, with $λ$ rounded up to a whole number.", el: "Από τον πίνακα, με το $λ$ στρογγυλοποιημένο προς τα πάνω σε ακέραιο."}
  area: {like: strength/safety-factor.area}
  stress:
    symbol: σ_ω
    unit: N/mm^2
    formula: strength.omega_stress(omega, force, area)
    ask: {en: the stress that the method compares with the allowable one, el: την τάση που η μέθοδος συγκρίνει με την επιτρεπόμενη}
    explain: {en: The force is increased by the buckling factor., el: Η δύναμη προσαυξάνεται με τον συντελεστή λυγισμού.}
    mistakes:
      no-omega:
        formula: strength.stress(force, area)
        say: {en: The buckling factor was left out., el: Παραλείφθηκε ο συντελεστής λυγισμού.}
  allowable:
    symbol: {en: "σ_{d,allow}", el: "σ_{d,επ}"}
    unit: N/mm^2
    formula: strength.allowable("compression_buckling", steel, load_case)
    ask: {en: the allowable stress, el: την επιτρεπόμενη τάση}
    explain: {en: From the table's rows for compression and buckling., el: Από τις γραμμές του πίνακα για θλίψη και λυγισμό.}
    mistakes:
      tension-row:
        formula: strength.allowable("tension_bending", steel, load_case)
        say: {en: Buckling takes the allowable stress for compression., el: Στον λυγισμό ισχύει η επιτρεπόμενη τάση θλίψης.}
  holds:
    like: strength/net-section.holds
    ask: {en: whether the strut is adequate, el: αν η ράβδος επαρκεί}

require:
  - length <= 4 [m]
  - abs(stress / allowable - 1) >= 0.03

figure: strut(ends=ends, length=length, force=force, diameter=diameter)
tables: [buckling_ends, buckling_factors, allowable_stress_members]

text:
  en: >
    A solid round strut of {{ steel.value }}, of diameter {{ diameter }} and length {{ length }}, is {{ ends }}. It carries a compressive force
    {{ force }} in load case {{ load_case.value }}. Check it by the $ω$ method, with {{ gyration.formula }},
    entering the table with $λ$ rounded up to a whole number. Find:
  el: >
    Συμπαγής κυκλική ράβδος από {{ steel.value }}, διαμέτρου {{ diameter }} και μήκους {{ length }}, είναι {{ ends }}. Θλίβεται με δύναμη {{ force }}
    στην περίπτωση φόρτισης {{ load_case.value }}. Ελέγξτε την με τη μέθοδο $ω$, με {{ gyration.formula }}, διαβάζοντας τον πίνακα με το $λ$ στρογγυλοποιημένο προς τα πάνω
    σε ακέραιο. Να βρείτε:
