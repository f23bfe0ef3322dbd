title: {en: The countershaft of a two-stage gearbox, el: Η ενδιάμεση άτρακτος μειωτήρα δύο βαθμίδων}
level: 3

given:
  layout:
    options:
      opposite: {en: on opposite sides of it, el: σε αντίθετες πλευρές της}
      same: {en: on the same side of it, el: στην ίδια πλευρά της}
  speed: {symbol: n, unit: rpm, one_of: [200, 240, 250, 300, 320, 360, 400, 480, 500]}
  power: {symbol: P, unit: kW, one_of: motor_powers.power, between: ["2.2 [kW]", "15 [kW]"]}
  # The pinion is about twice as large as the shaft that its torque needs.
  pinion:
    symbol: d_3
    unit: mm
    range:
      - 2.3 * shafts.diameter_for_torque(drives.torque(power, speed), 30 [MPa])
      - 3 * shafts.diameter_for_torque(drives.torque(power, speed), 30 [MPa])
    step: 4
  wheel: {symbol: d_2, unit: mm, range: [1.5 * pinion, 2.4 * pinion], step: 10}
  span: {symbol: L, unit: mm, range: [2.5 * pinion, 4 * pinion], step: 10}
  wheel_at: {symbol: x_2, unit: mm, range: [0.25 * span, 0.5 * span], step: 5}
  pinion_at: {symbol: x_3, unit: mm, range: [0.74 * span, 0.9 * span], step: 5}

steps:
  torque:
    like: gears/forces.torque
    also: ["drives.school_torque(power, speed)"]
    ask: {en: the torque between the gears, el: τη ροπή στρέψης ανάμεσα στους τροχούς}
  wheel_force:
    symbol: {en: F_t2, el: P_t2}
    unit: N
    formula: drives.rim_force(torque, wheel)
    also: ["power / drives.rim_speed(wheel, speed)"]
    ask: {en: the tangential force on gear 2, el: την περιφερειακή δύναμη του τροχού 2}
    explain: {en: The torque over the pitch radius., el: Η ροπή διά την αρχική ακτίνα.}
    mistakes:
      diameter-as-arm:
        formula: torque / wheel
        say: {en: "The force's arm is the radius, not the diameter.", el: "Βραχίονας της δύναμης είναι η ακτίνα, όχι η διάμετρος."}
  pinion_force:
    symbol: {en: F_t3, el: P_t3}
    unit: N
    formula: drives.rim_force(torque, pinion)
    also: [wheel_force * wheel / pinion, "power / drives.rim_speed(pinion, speed)"]
    ask: {en: the tangential force on gear 3, el: την περιφερειακή δύναμη του τροχού 3}
    explain: {en: The same torque on a smaller radius., el: Η ίδια ροπή σε μικρότερη ακτίνα.}
  wheel_y:
    symbol: {en: F_r2, el: P_r2}
    unit: N
    formula: gears.radial_force(wheel_force)
    explain: {en: Both forces on gear 2 count as positive., el: Και οι δύο δυνάμεις του τροχού 2 θεωρούνται θετικές.}
  pinion_y:
    symbol: F_3y
    unit: N
    signed: yes
    formula: -gears.radial_force(pinion_force) if layout == "opposite" else gears.radial_force(pinion_force)
    explain:
      en: Each radial force points away from the mating shaft.
      el: Κάθε ακτινική δύναμη έχει φορά από τη συνεργαζόμενη άτρακτο προς την ενδιάμεση.
  pinion_z:
    symbol: F_3z
    unit: N
    signed: yes
    formula: pinion_force if layout == "opposite" else -pinion_force
    explain:
      en: The two tangential forces turn the shaft in opposite senses.
      el: Οι δύο περιφερειακές δυνάμεις δίνουν ροπές αντίθετης φοράς.
    mistakes:
      wrong-sense:
        formula: -pinion_force if layout == "opposite" else pinion_force
        say:
          en: The tangential forces point the same way if the meshes lie on opposite sides, and oppose if they lie on one side.
          el: Οι περιφερειακές δυνάμεις είναι ομόρροπες όταν οι συμπλέξεις βρίσκονται σε αντίθετες πλευρές, και αντίρροπες όταν βρίσκονται στην ίδια.
  reaction_ay:
    symbol: A_y
    unit: N
    formula: shafts.reaction_a(span, wheel_y, wheel_at, pinion_y, pinion_at)
    explain: {en: Moments about B in the plane of the radial forces., el: Ροπές ως προς το B στο επίπεδο των ακτινικών δυνάμεων.}
  reaction_az:
    symbol: A_z
    unit: N
    formula: shafts.reaction_a(span, wheel_force, wheel_at, pinion_z, pinion_at)
    explain: {en: Moments about B in the plane of the tangential forces., el: Ροπές ως προς το B στο επίπεδο των περιφερειακών δυνάμεων.}
  reaction_a:
    like: shafts/two-planes.reaction_a
    ask: {en: the resultant load on bearing A, el: το συνιστάμενο φορτίο του εδράνου A}
  reaction_by:
    symbol: B_y
    unit: N
    formula: shafts.reaction_b(span, wheel_y, wheel_at, pinion_y, pinion_at)
    also: [wheel_y + pinion_y - reaction_ay]
    explain: {en: Moments about A in the plane of the radial forces., el: Ροπές ως προς το A στο επίπεδο των ακτινικών δυνάμεων.}
  reaction_bz:
    symbol: B_z
    unit: N
    formula: shafts.reaction_b(span, wheel_force, wheel_at, pinion_z, pinion_at)
    also: [wheel_force + pinion_z - reaction_az]
    explain: {en: Moments about A in the plane of the tangential forces., el: Ροπές ως προς το A στο επίπεδο των περιφερειακών δυνάμεων.}
  reaction_b:
    like: shafts/two-planes.reaction_b
    ask: {en: the resultant load on bearing B, el: το συνιστάμενο φορτίο του εδράνου B}
  wheel_moment:
    symbol: M_b2
    unit: N*m
    formula: reaction_a * wheel_at
    also: ["shafts.resultant_moment(reaction_ay * wheel_at, reaction_az * wheel_at)"]
    ask: {en: the resultant bending moment at gear 2, el: τη συνιστάμενη ροπή κάμψης στον τροχό 2}
    explain: {en: Only bearing A lies to its left., el: Αριστερά του υπάρχει μόνο το έδρανο A.}
  pinion_moment:
    symbol: M_b3
    unit: N*m
    formula: reaction_b * (span - pinion_at)
    also: ["shafts.resultant_moment(reaction_by * (span - pinion_at), reaction_bz * (span - pinion_at))"]
    ask: {en: the resultant bending moment at gear 3, el: τη συνιστάμενη ροπή κάμψης στον τροχό 3}
    explain: {en: Only bearing B lies to its right., el: Δεξιά του υπάρχει μόνο το έδρανο B.}
    mistakes:
      arm-from-a:
        formula: reaction_b * pinion_at
        say: {en: The arm of B's reaction is measured from B., el: Ο μοχλοβραχίονας της αντίδρασης του B μετριέται από το B.}
  critical:
    formula: '"wheel" if wheel_moment > pinion_moment else "pinion"'
    options:
      wheel: {en: gear 2, el: τροχός 2, also: ["2"]}
      pinion: {en: gear 3, el: τροχός 3, also: ["3"]}
    ask: {en: the more heavily loaded seat, el: τη θέση με τη μεγαλύτερη καταπόνηση}
    explain:
      en: Both seats carry the same torque, so the bending moment decides.
      el: Η ροπή στρέψης είναι ίδια και στις δύο θέσεις, άρα κρίσιμη είναι η ροπή κάμψης.

# No arrows: finding their directions is the exercise.
figure: loaded_shaft(span=span, positions=[wheel_at, pinion_at], forces_y=[0, 0], names=["2", "3"])
solution_figure:
  - before: reaction_ay
    caption:
      en: "Free-body diagram, with each force in its true direction"
      el: "Διάγραμμα ελεύθερου σώματος, με κάθε δύναμη στην πραγματική της φορά"
    drawing: >
      shaft_free_body(span=span, positions=[wheel_at, pinion_at], forces_y=[wheel_y, pinion_y], forces_z=[wheel_force,
      pinion_z], reactions_y=[reaction_ay, reaction_by], reactions_z=[reaction_az, reaction_bz], names=["2", "3"])
  - caption: {en: "Shear and moment diagrams", el: "Διαγράμματα τεμνουσών δυνάμεων και ροπών κάμψης"}
    drawing: >
      shaft_diagrams(span=span, positions=[wheel_at, pinion_at], forces_y=[wheel_y, pinion_y], forces_z=[wheel_force,
      pinion_z], names=["2", "3"])

text:
  en: >
    The countershaft of a gearbox turns at {{ speed }} and carries {{ power }}. It runs in bearings A and B, {{ span }} apart.
    Gear 2, of pitch diameter {{ wheel }}, sits at {{ wheel_at }} from A and is driven by the input shaft. Gear 3, of pitch
    diameter {{ pinion }}, sits at {{ pinion_at }} from A and drives the output shaft. Both are spur gears with a pressure
    angle of 20°.


    The three axes lie in one plane, and the countershaft has the input and output shafts {{ layout }}. Work out the
    directions of the tooth forces from this, and neglect weights and losses. In each plane, find the reaction at A from
    moments about B. Take the bending moment at gear 2 from the side of A, and that at gear 3 from the side of B. Find:
  el: >
    Η ενδιάμεση άτρακτος ενός μειωτήρα στρέφεται με {{ speed }} και μεταφέρει ισχύ {{ power }}. Στηρίζεται στα έδρανα A και B,
    που απέχουν {{ span }}. Ο τροχός 2, αρχικής διαμέτρου {{ wheel }}, απέχει {{ wheel_at }} από το A και παίρνει κίνηση από την
    άτρακτο εισόδου. Ο τροχός 3, αρχικής διαμέτρου {{ pinion }}, απέχει {{ pinion_at }} από το A και κινεί την άτρακτο εξόδου.
    Οι τροχοί είναι μετωπικοί, με ευθεία οδόντωση και γωνία επαφής 20°.


    Οι τρεις άτρακτοι βρίσκονται στο ίδιο επίπεδο, και η ενδιάμεση έχει τις ατράκτους εισόδου και εξόδου {{ layout }}.
    Από τη διάταξη αυτή προσδιορίστε τη φορά των δυνάμεων στα δόντια. Αμελήστε τα βάρη και τις απώλειες. Σε κάθε επίπεδο,
    υπολογίστε την αντίδραση στο A από τις ροπές ως προς το B. Υπολογίστε τη ροπή κάμψης στον τροχό 2 από την πλευρά του A
    και στον τροχό 3 από την πλευρά του B. Να βρείτε:
