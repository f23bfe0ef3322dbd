title: {en: The power that a gear can carry, el: Μέγιστη ισχύς οδοντωτού τροχού}
level: 2
convention: [kp=daN, HP=PS]

given:
  module: {symbol: m, unit: mm, one_of: [3, 4, 5, 6, 8]}
  speed: {symbol: n, unit: rpm, one_of: [150, 200, 250, 300, 400, 500, 600, 750, 900, 1000, 1200]}
  teeth: {symbol: z, range: [18, 32], step: 1}
  width_ratio: {symbol: y, one_of: [2, 2.5, 3, 3.5]}
  load_factor: {symbol: c, unit: kp/cm^2, range: [25, 100], step: 5}
  power:
    symbol: {en: P_load, el: P_φ}
    unit: PS
    range:
      - 0.6 * gears.school_power(pi * module, speed, teeth, width_ratio, load_factor)
      - 1.4 * gears.school_power(pi * module, speed, teeth, width_ratio, load_factor)
    step: 0.5

steps:
  pitch:
    like: gears/school-tooth.pitch
    ask: {en: the pitch, el: το βήμα της οδόντωσης}
  capacity:
    symbol: P_max
    unit: PS
    formula: gears.school_power(pitch, speed, teeth, width_ratio, load_factor)
    ask: {en: the largest power that the teeth can carry, el: τη μέγιστη ισχύ που μπορούν να μεταφέρουν τα δόντια}
    explain: {en: The formula of the pitch solved for the power., el: Ο τύπος του βήματος λυμένος ως προς την ισχύ.}
    mistakes:
      module-as-pitch:
        formula: gears.school_power(module, speed, teeth, width_ratio, load_factor)
        say: {en: "The formula takes the pitch, not the module.", el: "Στον τύπο μπαίνει το βήμα, όχι το modul."}
      squared:
        formula: gears.school_power(pitch, speed, teeth, width_ratio, load_factor) * 100 [mm] / pitch
        say: {en: A cube root is undone by the third power., el: Η κυβική ρίζα αναιρείται με την τρίτη δύναμη.}
  holds:
    formula: power <= capacity
    ask: {en: whether the gear is adequate, el: αν ο τροχός επαρκεί}
    explain: {en: Compare with the power to be carried., el: Συγκρίνουμε με την ισχύ που πρέπει να μεταφερθεί.}

require:
  - 2 [PS] <= power <= 60 [PS]

figure: gear_teeth(module=module, teeth=teeth, pitch=pitch)

text:
  en: |
    A spur gear with {{ teeth }} teeth of module {{ module }} is to carry {{ power }} at {{ speed }}. The ratio of its face width to
    its pitch is {{ width_ratio }}, and its material's strength factor is {{ load_factor }}.

    - Least pitch in mm for a power $P$, in the units above: $t = 100 * \sqrt[3]{\frac{450 * P}{n * z * y * c}}$

    Find:
  el: |
    Οδοντωτός τροχός με ευθεία οδόντωση, {{ teeth }} δόντια και modul {{ module }} πρέπει να μεταφέρει ισχύ {{ power }} στις {{ speed }}. Ο λόγος του
    πλάτους του προς το βήμα είναι {{ width_ratio }} και ο συντελεστής αντοχής του υλικού {{ load_factor }}.

    - Ελάχιστο βήμα σε mm για ισχύ $P$, με τις παραπάνω μονάδες: $t = 100 * \sqrt[3]{\frac{450 * P}{n * z * y * c}}$

    Να βρείτε:
