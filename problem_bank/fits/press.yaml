title: {en: The torque of a press fit, el: Μεταφερόμενη ροπή σφικτής συναρμογής}
level: 2

given:
  diameter: {symbol: d, unit: mm, range: [30, 120], step: 5}
  hub_diameter: {symbol: D, unit: mm, range: [1.6 * diameter, 2.4 * diameter], step: 5}
  length: {symbol: L, unit: mm, range: [0.8 * diameter, 1.5 * diameter], step: 5}
  interference: {symbol: δ, unit: um, range: [0.0005 * diameter, 0.0012 * diameter], step: 1, constants_meant: yes}
  modulus: {symbol: E, unit: N/mm^2, one_of: [200000, 205000, 210000]}
  friction: {symbol: μ, one_of: [0.08, 0.1, 0.12, 0.14, 0.15]}

steps:
  pressure:
    symbol: p
    unit: N/mm^2
    formula: press_fits.pressure(interference, diameter, hub_diameter, modulus)
    ask: {en: the contact pressure, el: την πίεση επαφής}
    explain: {en: The hub widens and the shaft shrinks until the interference is taken up., el: Η πλήμνη διευρύνεται και η άτρακτος συμπιέζεται ώσπου να καλυφθεί η σύσφιγξη.}
    mistakes:
      radial:
        formula: press_fits.pressure(2 * interference, diameter, hub_diameter, modulus)
        say: {en: "The interference is on the diameter, not on the radius.", el: "Η σύσφιγξη αναφέρεται στη διάμετρο, όχι στην ακτίνα."}
      not-squared:
        formula: modulus * interference / (2 * diameter) * (1 - diameter / hub_diameter)
        say: {en: The ratio of the diameters is squared., el: Ο λόγος των διαμέτρων υψώνεται στο τετράγωνο.}
  axial_force:
    symbol: F_a
    unit: kN
    formula: press_fits.axial_force(pressure, diameter, length, friction)
    ask: {en: the axial force that presses the hub on, el: την αξονική δύναμη που χρειάζεται για το πρεσάρισμα}
    explain: {en: Friction acts on the whole cylindrical surface., el: Η τριβή ασκείται σε όλη την κυλινδρική επιφάνεια.}
    mistakes:
      projected:
        formula: friction * pressure * diameter * length
        say: {en: "The surface is $π d L$, not its projection.", el: "Η επιφάνεια είναι $π d L$, όχι η προβολή της."}
  torque:
    symbol: M_t
    unit: N*m
    formula: axial_force * diameter / 2
    ask: {en: the torque at which the hub slips, el: τη ροπή στρέψης με την οποία ολισθαίνει η πλήμνη}
    explain: {en: The same friction acts at the shaft's radius., el: Η ίδια δύναμη τριβής έχει βραχίονα την ακτίνα της ατράκτου.}
    mistakes:
      diameter-as-arm:
        formula: axial_force * diameter
        say: {en: "The arm is the radius, not the diameter.", el: "Βραχίονας είναι η ακτίνα, όχι η διάμετρος."}
  hub_stress:
    symbol: σ_t
    unit: N/mm^2
    formula: press_fits.hub_stress(pressure, diameter, hub_diameter)
    ask: {en: the hoop stress at the hub's bore, el: την εφαπτομενική τάση στην οπή της πλήμνης}
    explain: {en: The hub is a thick cylinder under inner pressure., el: Η πλήμνη είναι παχύτοιχος κύλινδρος με εσωτερική πίεση.}
    mistakes:
      thin-wall:
        formula: pressure * diameter / (hub_diameter - diameter)
        say: {en: The formula of a thin tube does not hold for a hub., el: Ο τύπος του λεπτότοιχου σωλήνα δεν ισχύει για την πλήμνη.}

figure: press_fit(diameter=diameter, hub_diameter=hub_diameter, length=length)

text:
  en: >
    A hub of outside diameter {{ hub_diameter }} and length {{ length }} is pressed onto a solid shaft of diameter {{ diameter }}. Both are
    of steel with the modulus {{ modulus }}, and stay elastic. The effective interference on the diameter is {{ interference }}, and the friction
    coefficient is {{ friction }} in every direction. For thick cylinders, {{ pressure.formula }} and {{ hub_stress.formula }}. Find:
  el: >
    Πλήμνη εξωτερικής διαμέτρου {{ hub_diameter }} και μήκους {{ length }} πρεσάρεται σε συμπαγή άτρακτο διαμέτρου {{ diameter }}. Και οι δύο
    είναι από χάλυβα με μέτρο ελαστικότητας {{ modulus }} και παραμορφώνονται ελαστικά. Η ενεργός σύσφιγξη στη διάμετρο είναι {{ interference }} και ο
    συντελεστής τριβής {{ friction }} σε κάθε διεύθυνση. Για παχύτοιχους κυλίνδρους ισχύουν {{ pressure.formula }} και {{ hub_stress.formula }}. Να βρείτε:
