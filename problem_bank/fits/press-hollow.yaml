title: {en: A hub of another material on a hollow shaft, el: Πλήμνη από άλλο υλικό σε κοίλη άτρακτο}
level: 3

given:
  diameter: {symbol: d, unit: mm, range: [30, 120], step: 5}
  hub_diameter: {symbol: D, unit: mm, range: [1.6 * diameter, 2.4 * diameter], step: 5}
  length: {symbol: L, unit: mm, range: [0.8 * diameter, 1.5 * diameter], step: 5}
  bore: {symbol: d_i, unit: mm, range: [0.35 * diameter, 0.7 * diameter], step: 5}
  interference: {symbol: δ, unit: um, range: [0.0005 * diameter, 0.0012 * diameter], step: 1, constants_meant: yes}
  shaft_modulus: {symbol: E_W, unit: N/mm^2, value: 210000}
  shaft_poisson: {symbol: ν_W, value: 0.3}
  hub_modulus: {symbol: E_B, unit: N/mm^2, one_of: [70000, 100000, 110000, 170000]}
  hub_poisson: {symbol: ν_B, formula: "0.33 if hub_modulus < 80000 [MPa] else 0.25 if hub_modulus < 150000 [MPa] else 0.28"}
  friction: {symbol: μ, one_of: [0.06, 0.08, 0.1, 0.12]}
  allowable: {symbol: {en: σ_allow, el: σ_επ}, unit: N/mm^2, range: [0.00035 * hub_modulus, 0.0007 * hub_modulus], step: 5}

steps:
  hub_factor:
    symbol: C_B
    formula: press_fits.ring_factor(diameter, hub_diameter)
    ask: {en: the factor of the hub, el: τον συντελεστή της πλήμνης}
    explain: {en: From the hub's two diameters., el: Από τις δύο διαμέτρους της πλήμνης.}
  shaft_factor:
    symbol: C_W
    formula: press_fits.ring_factor(bore, diameter)
    ask: {en: the factor of the shaft, el: τον συντελεστή της ατράκτου}
    explain: {en: A solid shaft would have 1., el: Για συμπαγή άτρακτο θα ήταν 1.}
  pressure:
    symbol: p
    unit: N/mm^2
    formula: press_fits.general_pressure(interference, diameter, hub_factor, hub_modulus, hub_poisson, shaft_factor, shaft_modulus, shaft_poisson)
    ask: {en: the contact pressure, el: την πίεση επαφής}
    explain: {en: The hub's widening and the shaft's shrinking add up to the interference., el: Η διεύρυνση της πλήμνης και η συμπίεση της ατράκτου δίνουν μαζί τη σύσφιγξη.}
    mistakes:
      radius:
        formula: press_fits.general_pressure(interference, diameter / 2, hub_factor, hub_modulus, hub_poisson, shaft_factor, shaft_modulus, shaft_poisson)
        say: {en: An interference on the diameter goes with the diameter., el: Η σύσφιγξη στη διάμετρο διαιρείται με τη διάμετρο.}
  torque:
    symbol: M_t
    unit: N*m
    formula: press_fits.torque(pressure, diameter, length, friction)
    ask: {en: the torque at which the hub slips, el: τη ροπή στρέψης με την οποία ολισθαίνει η πλήμνη}
    explain: {en: The friction on the surface $π d L$ acts at the shaft's radius., el: Η τριβή στην επιφάνεια $π d L$ έχει βραχίονα την ακτίνα της ατράκτου.}
    mistakes:
      diameter-as-arm:
        formula: 2 * press_fits.torque(pressure, diameter, length, friction)
        say: {en: "The arm is the radius, not the diameter.", el: "Βραχίονας είναι η ακτίνα, όχι η διάμετρος."}
  hub_stress:
    symbol: σ_t
    unit: N/mm^2
    formula: pressure * hub_factor
    ask: {en: the hoop stress at the hub's bore, el: την εφαπτομενική τάση στην οπή της πλήμνης}
    explain: {en: It is the largest tensile stress in the hub., el: Είναι η μέγιστη εφελκυστική τάση της πλήμνης.}
  holds:
    formula: hub_stress <= allowable
    ask: {en: whether that stress is allowed, el: αν η τάση αυτή είναι επιτρεπτή}
    explain: {en: Compare with the allowable stress., el: Συγκρίνουμε με την επιτρεπόμενη τάση.}

figure: press_fit(diameter=diameter, hub_diameter=hub_diameter, length=length, bore=bore)

text:
  en: |
    A hub (B) of outside diameter {{ hub_diameter }} and length {{ length }} is pressed onto a hollow shaft (W) with the diameters {{ diameter }} and {{ bore }}. The effective interference on the diameter is {{ interference }}, and the friction coefficient {{ friction }}. The hub has {{ hub_modulus }} and {{ hub_poisson }}, and allows the hoop stress {{ allowable }}. The shaft has {{ shaft_modulus }} and {{ shaft_poisson }}. Both stay elastic, so that:

    - {{ hub_factor.formula }} and {{ shaft_factor.formula }}
    - {{ pressure.formula }} and {{ hub_stress.formula }}

    Find:
  el: |
    Πλήμνη (B) εξωτερικής διαμέτρου {{ hub_diameter }} και μήκους {{ length }} πρεσάρεται σε κοίλη άτρακτο (W) με διαμέτρους {{ diameter }} και {{ bore }}. Η ενεργός σύσφιγξη στη διάμετρο είναι {{ interference }} και ο συντελεστής τριβής {{ friction }}. Η πλήμνη έχει {{ hub_modulus }}, {{ hub_poisson }} και επιτρεπόμενη εφαπτομενική τάση {{ allowable }}. Η άτρακτος έχει {{ shaft_modulus }} και {{ shaft_poisson }}. Και οι δύο παραμορφώνονται ελαστικά, οπότε:

    - {{ hub_factor.formula }} και {{ shaft_factor.formula }}
    - {{ pressure.formula }} και {{ hub_stress.formula }}

    Να βρείτε:
