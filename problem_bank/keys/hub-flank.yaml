title: {en: Hub pressure and shear of a key, el: Πίεση στην πλήμνη και διάτμηση σφήνας}
level: 2

given:
  diameter: {symbol: d, unit: mm, one_of: [20, 22, 25, 28, 30, 32, 35, 38, 40, 42, 45, 48, 50, 55, 60, 65, 70, 75, 80, 90, 100]}
  # The torque stresses the shaft by 15 to 40 N/mm².
  torque:
    symbol: M_t
    unit: N*m
    range: ["15 [MPa] * 0.2 * diameter^3", "min(40 [MPa] * 0.2 * diameter^3, 5000 [N*m])"]
    step: 10
  length: {symbol: ℓ, unit: mm, one_of: keys.lengths(diameter), between: [diameter, 2 * diameter]}
  allowable_pressure: {symbol: {en: p_allow, el: p_επ}, unit: N/mm^2, range: [70, 150], step: 10}

steps:
  force:
    symbol: F
    unit: kN
    formula: 2 * torque / diameter
    ask: {en: the force on the key at the shaft's surface, el: την περιφερειακή δύναμη στη σφήνα}
    explain: {en: The torque over the shaft's radius., el: Η ροπή διά την ακτίνα της ατράκτου.}
    mistakes:
      over-diameter:
        formula: torque / diameter
        say: {en: "The force's arm is the radius, not the diameter.", el: "Βραχίονας της δύναμης είναι η ακτίνα, όχι η διάμετρος."}
  width:
    like: keys/check.width
  height:
    like: keys/check.height
  shaft_depth:
    like: keys/section.shaft_depth
  effective_length:
    like: keys/check.effective_length
    ask: {en: the effective length of the key, el: το ενεργό μήκος της σφήνας}
  pressure:
    symbol: {en: p, el: p_υπ}
    unit: N/mm^2
    formula: keys.hub_flank_pressure(force, height, shaft_depth, effective_length)
    also: [2 * torque / (diameter * (height - shaft_depth) * effective_length)]
    ask: {en: the pressure on the hub, el: την πίεση στην πλήμνη}
    explain: {en: Only the part that stands out of the shaft presses on the hub., el: Την πλήμνη την πιέζει μόνο το τμήμα που προεξέχει από την άτρακτο.}
    mistakes:
      half-height:
        formula: force / (height / 2 * effective_length)
        say: {en: "Here the height that bears is $h - t_1$, not half the key's.", el: "Εδώ το ύψος που πιέζεται είναι $h - t_1$, όχι το μισό της σφήνας."}
      shaft-flank:
        formula: force / (shaft_depth * effective_length)
        say: {en: This is the pressure on the shaft., el: Αυτή είναι η πίεση στην άτρακτο.}
  holds:
    like: keys/check.holds
    ask: {en: whether the joint is adequate for this pressure, el: αν η σύνδεση επαρκεί για την πίεση αυτή}
  shear_stress:
    symbol: τ
    unit: N/mm^2
    formula: keys.shear_stress(force, width, effective_length)
    also: [pressure * (height - shaft_depth) / width]
    ask: {en: the shear stress in the key, el: τη διατμητική τάση της σφήνας}
    explain: {en: The key would be cut across its width., el: Η σφήνα τείνει να κοπεί κατά το πλάτος της.}
    mistakes:
      cross-section:
        formula: force / (width * height)
        say: {en: "The key is cut along its length, not through its cross-section.", el: "Η σφήνα κόβεται κατά μήκος, όχι στην εγκάρσια διατομή της."}

require:
  - 0.6 <= pressure / allowable_pressure <= 1.4

figure: keyed_joint(diameter=diameter, width=width, height=height, shaft_depth=shaft_depth, length=length, torque=torque)
tables: [parallel_keys]

text:
  en: >
    One parallel key with round ends, of length {{ length }}, passes a torque {{ torque }} from a shaft of diameter {{ diameter }} to a hub
    with an allowable pressure {{ allowable_pressure }}. Assume that the hub bears only on the height $h - t_1$ that stands out of the
    shaft, and that the effective length alone carries pressure and shear. Take the key's section from the table. Find:
  el: >
    Μία παράλληλη σφήνα με στρογγυλεμένα άκρα, μήκους {{ length }}, μεταφέρει ροπή στρέψης {{ torque }} από άτρακτο διαμέτρου
    {{ diameter }} σε πλήμνη με επιτρεπόμενη πίεση {{ allowable_pressure }}. Δεχθείτε ότι η πλήμνη πιέζεται μόνο στο ύψος $h - t_1$ που
    προεξέχει από την άτρακτο και ότι μόνο το ενεργό μήκος δέχεται πίεση και διάτμηση. Πάρτε τη διατομή της σφήνας από τον πίνακα.
    Να βρείτε:
