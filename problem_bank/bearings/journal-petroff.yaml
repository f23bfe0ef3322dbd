title: {en: "A lightly loaded journal bearing, by Petroff", el: Ελαφρά φορτισμένο έδρανο ολίσθησης κατά Petroff}
level: 2

given:
  diameter: {symbol: d, unit: mm, range: [40, 120], step: 5}
  length: {symbol: ℓ, unit: mm, range: [0.8 * diameter, 1.4 * diameter], step: 5}
  clearance: {symbol: c, unit: um, range: [0.0005 * diameter, 0.0009 * diameter], step: 5, constants_meant: yes}
  speed: {symbol: n, unit: rpm, range: [900, 1800], step: 60}
  viscosity: {symbol: η, unit: mPa*s, range: [15, 50], step: 1}
  force: {symbol: F, unit: N, range: ["0.15 [MPa] * diameter * length", "0.4 [MPa] * diameter * length"], step: 50}

steps:
  pressure:
    symbol: p
    unit: N/mm^2
    formula: force / (diameter * length)
    ask: {en: the mean pressure, el: τη μέση πίεση επιφάνειας}
    explain: {en: The load over the projected area., el: Το φορτίο διά το εμβαδόν της προβολής.}
    mistakes:
      whole-surface:
        formula: force / (pi * diameter * length)
        say: {en: "The projected area counts, not the cylinder's surface.", el: Μετρά η προβολή και όχι η επιφάνεια του κυλίνδρου.}
  relative_clearance:
    symbol: ψ
    formula: 2 * clearance / diameter
    explain: {en: The radial clearance over the radius., el: Η ακτινική χάρη διά την ακτίνα.}
    mistakes:
      over-diameter:
        formula: clearance / diameter
        say: {en: "The radial clearance goes with the radius, not the diameter.", el: "Η ακτινική χάρη διαιρείται με την ακτίνα, όχι με τη διάμετρο."}
  friction:
    symbol: μ
    formula: journals.petroff_friction(viscosity, speed, pressure, relative_clearance)
    ask: {en: the coefficient of friction, el: τον συντελεστή τριβής}
    explain: {en: The oil is sheared evenly all round the journal., el: Το λάδι διατέμνεται ομοιόμορφα σε όλη την περιφέρεια του στροφέα.}
    mistakes:
      per-minute:
        formula: 60 * journals.petroff_friction(viscosity, speed, pressure, relative_clearance)
        say: {en: The speed must be in revolutions a second., el: Οι στροφές πρέπει να είναι ανά δευτερόλεπτο.}
  friction_torque:
    like: bearings/friction.friction_torque
    ask: {en: the friction torque, el: τη ροπή τριβής}
  loss:
    symbol: P_R
    unit: W
    formula: 2 * pi * speed * friction_torque
    also: ["friction * force * drives.rim_speed(diameter, speed)"]
    ask: {en: the power lost to friction, el: την ισχύ τριβής}
    explain: {en: Torque times angular speed., el: Ροπή επί γωνιακή ταχύτητα.}

figure: journal(diameter=diameter, length=length, force=force, speed=speed)

text:
  en: >
    A journal of diameter {{ diameter }} turns at {{ speed }} in a bearing of length {{ length }}, with the radial clearance {{ clearance }}.
    The oil's dynamic viscosity is {{ viscosity }}. The radial load {{ force }} is so light that the journal runs in the centre, as Petroff assumes. Find:
  el: >
    Στροφέας διαμέτρου {{ diameter }} στρέφεται με {{ speed }} σε έδρανο μήκους {{ length }}, με ακτινική χάρη {{ clearance }}.
    Το δυναμικό ιξώδες του λαδιού είναι {{ viscosity }}. Το ακτινικό φορτίο {{ force }} είναι τόσο μικρό, ώστε ο στροφέας μένει ομόκεντρος, όπως δέχεται ο Petroff. Να βρείτε:
