title: {en: Checking a flywheel, el: Έλεγχος σφονδύλου}
level: 2

given:
  diameter: {symbol: D, unit: m, range: [0.6, 1.6], step: 0.05}
  speed: {symbol: n, unit: rpm, range: ["18 [m/s] / (pi * diameter)", "38 [m/s] / (pi * diameter)"], step: 20}
  mass: {symbol: m, unit: kg, range: ["150 [kg/m^2] * diameter^2", "350 [kg/m^2] * diameter^2"], step: 10}
  density: {symbol: ρ, unit: kg/m^3, value: 7200}
  allowable: {symbol: {en: σ_allow, el: σ_επ}, unit: N/mm^2, one_of: [5, 5.5, 6, 7]}
  typical: {hidden: yes, unit: J, formula: 0.02 * mass * (pi * diameter * speed)^2, digits: 3}
  energy: {symbol: ΔE, unit: J, range: [0.5 * typical, 2 * typical], step: 50}

steps:
  inertia:
    symbol: J
    unit: kg*m^2
    formula: mass * diameter^2 / 4
    ask: {en: the moment of inertia, el: τη μαζική ροπή αδρανείας}
    explain: {en: All the mass lies at the radius $D / 2$., el: Όλη η μάζα βρίσκεται στην ακτίνα $D / 2$.}
    mistakes:
      solid-disc:
        formula: mass * diameter^2 / 8
        say: {en: "This is for a solid disc, not a rim.", el: "Αυτό ισχύει για συμπαγή δίσκο, όχι για στεφάνη."}
  angular_speed: {like: shafts/flywheel.angular_speed, ask: {en: the mean angular speed, el: τη μέση γωνιακή ταχύτητα}}
  fluctuation:
    symbol: δ
    formula: flywheels.fluctuation(energy, inertia, angular_speed)
    ask: {en: the coefficient of fluctuation of the speed, el: τον βαθμό ανομοιομορφίας}
    explain: {en: The kinetic energy changes by $J * ω^2 * δ$., el: Η κινητική ενέργεια μεταβάλλεται κατά $J * ω^2 * δ$.}
  rim_speed:
    symbol: υ
    unit: m/s
    formula: angular_speed * diameter / 2
    also: [pi * diameter * speed]
    ask: {en: the rim speed, el: την περιφερειακή ταχύτητα της στεφάνης}
    explain: {en: The angular speed times the mean radius., el: Η γωνιακή ταχύτητα επί τη μέση ακτίνα.}
    mistakes:
      diameter-as-radius:
        formula: angular_speed * diameter
        say: {en: The angular speed is multiplied by the radius., el: Η γωνιακή ταχύτητα πολλαπλασιάζεται με την ακτίνα.}
  stress:
    symbol: σ
    unit: N/mm^2
    formula: flywheels.rim_stress(density, rim_speed)
    ask: {en: the hoop stress in the rim, el: την εφαπτομενική τάση στη στεφάνη}
    explain: {en: The centrifugal forces stretch the rim., el: Οι φυγόκεντρες δυνάμεις εφελκύουν τη στεφάνη.}
  holds: {like: strength/net-section.holds, ask: {en: whether the rim is adequate, el: αν η στεφάνη επαρκεί}}

require:
  - abs(stress / allowable - 1) >= 0.04

figure: flywheel(diameter=diameter, mass=mass, speed=speed)

text:
  en: >
    A cast-iron flywheel turns at the mean speed {{ speed }}, and takes up a fluctuation of energy {{ energy }}. Take all its mass {{ mass }} to
    lie in a thin rim of mean diameter {{ diameter }}, and leave out the spokes. The density is {{ density }}, and the allowable stress at the
    mean speed is {{ allowable }}. The coefficient of fluctuation of the speed is $δ = (n_max - n_min) / n$. Find:
  el: >
    Χυτοσιδηρός σφόνδυλος στρέφεται με μέσες στροφές {{ speed }} και παραλαμβάνει διακύμανση ενέργειας {{ energy }}. Θεωρήστε ότι όλη η μάζα του,
    {{ mass }}, βρίσκεται σε λεπτή στεφάνη μέσης διαμέτρου {{ diameter }} και αγνοήστε τους βραχίονες. Η πυκνότητα είναι {{ density }} και η
    επιτρεπόμενη τάση στις μέσες στροφές {{ allowable }}. Ο βαθμός ανομοιομορφίας είναι $δ = (n_max - n_min) / n$. Να βρείτε:
