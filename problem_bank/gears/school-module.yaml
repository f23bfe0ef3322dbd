title: {en: The module that a power needs, el: Υπολογισμός του modul από την ισχύ}
level: 2
convention: [kp=daN, HP=PS]

given:
  power: {symbol: P, unit: PS, range: [2, 60], step: 1}
  speed: {symbol: n, unit: rpm, one_of: [150, 200, 250, 300, 400, 500, 600, 750, 900, 1000, 1200, 1500]}
  teeth: {symbol: z, one_of: [18, 20, 22, 24, 25, 30]}
  width_ratio: {symbol: y, one_of: [2, 2.5, 3, 3.5]}
  load_factor: {symbol: c, unit: kp/cm^2, range: [25, 100], step: 5}

steps:
  least_pitch:
    symbol: {en: t_req, el: t_απ}
    unit: mm
    formula: gears.school_least_pitch(power, speed, teeth, width_ratio, load_factor)
    ask: {en: the least pitch, el: το ελάχιστο βήμα}
    explain: {en: "Power, speed and teeth are those of the same gear.", el: "Η ισχύς, οι στροφές και τα δόντια είναι του ίδιου τροχού."}
    mistakes:
      square-root:
        formula: 100 [mm] * (gears.school_least_pitch(power, speed, teeth, width_ratio, load_factor) / 100 [mm])^1.5
        say: {en: "The root is a cube root, not a square root.", el: "Η ρίζα είναι κυβική, όχι τετραγωνική."}
  least_module:
    symbol: {en: m_req, el: m_απ}
    unit: mm
    formula: least_pitch / pi
    ask: {en: the least module, el: το ελάχιστο modul}
    explain: {en: The module is the pitch over π., el: Το modul είναι το βήμα διά π.}
    mistakes:
      pitch-as-module:
        formula: least_pitch
        say: {en: This is the pitch; divide it by π., el: Αυτό είναι το βήμα· χρειάζεται διαίρεση με το π.}
  module:
    like: gears/module.module
    ask: {en: the standard module, el: το τυποποιημένο modul}
  pitch:
    like: gears/school-tooth.pitch
    ask: {en: the final pitch, el: το τελικό βήμα}
  pitch_diameter:
    like: gears/school-tooth.pitch_diameter
    ask: {en: the pitch diameter, el: την αρχική διάμετρο}
  face_width:
    symbol: b
    unit: mm
    formula: width_ratio * pitch
    ask: {en: the face width, el: το πλάτος του τροχού}
    explain: {en: With the final pitch., el: Με το τελικό βήμα.}
    mistakes:
      module-as-pitch:
        formula: width_ratio * module
        say: {en: "The width is a multiple of the pitch, not of the module.", el: "Το πλάτος είναι πολλαπλάσιο του βήματος, όχι του modul."}

require:
  - 1.5 [mm] <= module <= 12 [mm]

figure: gear_teeth(module=module, teeth=teeth, pitch=pitch, pitch_diameter=pitch_diameter)
tables: [gear_modules]

text:
  en: |
    A spur gear with {{ teeth }} teeth is to transmit {{ power }} at {{ speed }}. The ratio of its face width to its pitch is
    {{ width_ratio }}, and its material's strength factor is {{ load_factor }}. Round the module up to a standard one, and take the
    final sizes from it.

    - Least pitch in mm, in the units above: {{ least_pitch.formula }}

    Find:
  el: |
    Οδοντωτός τροχός με ευθεία οδόντωση και {{ teeth }} δόντια θα μεταδίδει ισχύ {{ power }} στις {{ speed }}. Ο λόγος του πλάτους του προς το βήμα είναι
    {{ width_ratio }} και ο συντελεστής αντοχής του υλικού {{ load_factor }}. Στρογγυλοποιήστε το modul προς τα πάνω σε τυποποιημένη τιμή
    και υπολογίστε με αυτό τις τελικές διαστάσεις.

    - Ελάχιστο βήμα σε mm, με τις παραπάνω μονάδες: {{ least_pitch.formula }}

    Να βρείτε:
