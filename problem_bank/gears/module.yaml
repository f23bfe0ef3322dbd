title: {en: Sizing a gear pair from the pinion's shaft, el: Υπολογισμός ζεύγους τροχών από την άτρακτο}
level: 3

given:
  speed: {symbol: n_1, unit: rpm, one_of: [250, 300, 360, 400, 480, 500, 600, 720, 750, 900, 960, 1000, 1200, 1450, 1500]}
  power: {symbol: P, unit: kW, range: ["drives.power(20 [N*m], speed)", "drives.power(400 [N*m], speed)"], step: 0.5}
  steel: {one_of: shaft_steels.steel}
  ratio: {symbol: i, one_of: [1.6, 1.8, 2, 2.24, 2.5, 2.8, 3, 3.15, 3.55, 4, 4.5, 5]}
  # The teeth are usual ones for the speed of the trial pitch circle.
  expected_seat:
    unit: mm
    formula: shafts.keyed_seat(shafts.diameter_for_torque(drives.torque(power, speed), shafts.allowable_torsion(steel)))
    hidden: yes
  teeth: {symbol: z_1, one_of: "gears.usual_teeth(drives.rim_speed(gears.trial_diameter(expected_seat), speed))"}

steps:
  torque:
    like: gears/forces.torque
    ask: {en: the torque on the pinion, el: τη ροπή στρέψης του πινιόν}
  allowable:
    symbol: {en: τ_allow, el: τ_επ}
    unit: N/mm^2
    formula: shafts.allowable_torsion(steel)
    explain: {en: From the table of shaft steels., el: Από τον πίνακα των χαλύβων για ατράκτους.}
  least_diameter:
    symbol: d_τ
    unit: mm
    formula: shafts.diameter_for_torque(torque, allowable)
    also: [cbrt(torque / (0.2 * allowable))]
    ask: {en: the diameter that torsion needs, el: τη διάμετρο που απαιτεί η στρέψη}
    explain: {en: Bending is not yet known; the low allowable stress covers it., el: Η κάμψη δεν είναι ακόμη γνωστή· την καλύπτει η χαμηλή επιτρεπόμενη τάση.}
  seat:
    symbol: d_s
    unit: mm
    formula: shafts.keyed_seat(least_diameter)
    ask: {en: the diameter of the seat, el: τη διάμετρο της ατράκτου στη θέση του πινιόν}
    explain: {en: That diameter must be left under the keyway., el: Η διάμετρος αυτή πρέπει να απομένει κάτω από τον σφηνόδρομο.}
    mistakes:
      no-keyway:
        formula: next_up(least_diameter, seat_diameters.diameter)
        small: yes
        say: {en: The depth of the keyway was not allowed for., el: Δεν λήφθηκε υπόψη το βάθος του σφηνόδρομου.}
  trial_diameter:
    symbol: d_0
    unit: mm
    formula: gears.trial_diameter(seat)
    exact: yes
    ask: {en: the pinion's trial pitch diameter, el: την προσωρινή αρχική διάμετρο του πινιόν}
    explain: {en: A keyed pinion needs room for its hub., el: Το σφηνωμένο πινιόν χρειάζεται χώρο για την πλήμνη του.}
  least_module:
    symbol: {en: m_req, el: m_απ}
    unit: mm
    formula: trial_diameter / teeth
    explain: {en: The module that would give exactly the trial diameter., el: Το modul που θα έδινε ακριβώς την προσωρινή διάμετρο.}
  module:
    symbol: m
    unit: mm
    formula: gears.standard_module(least_module)
    ask: {en: the standard module, el: το τυποποιημένο modul}
    explain: {en: The smallest standard module that is not below it., el: Το μικρότερο τυποποιημένο modul που δεν υπολείπεται του απαιτούμενου.}
    mistakes:
      rounded-down:
        formula: next_down(least_module, column(gear_modules.module, series=1))
        say:
          en: Take the next larger module, even if a smaller one is nearer.
          el: Παίρνουμε το αμέσως μεγαλύτερο modul, ακόμη κι αν ένα μικρότερο είναι πλησιέστερο.
  pitch_diameter:
    like: gears/forces.pitch_diameter
    ask: {en: the pinion's final pitch diameter, el: την τελική αρχική διάμετρο του πινιόν}
  mate_teeth:
    symbol: z_2
    formula: gears.mate_teeth(teeth, ratio)
    exact: yes
    ask: {en: the number of teeth of the wheel, el: τον αριθμό των δοντιών του μεγάλου τροχού}
    explain: {en: "The ratio times the pinion's teeth, to the nearest whole number.", el: "Η σχέση μετάδοσης επί τα δόντια του πινιόν, στον πλησιέστερο ακέραιο."}
    mistakes:
      inverted:
        formula: round(teeth / ratio)
        say: {en: The slower gear has more teeth., el: Ο πιο αργός τροχός έχει περισσότερα δόντια.}
  mate_diameter:
    like: gears/forces.mate_diameter
    ask: {en: the wheel's pitch diameter, el: την αρχική διάμετρο του μεγάλου τροχού}
  centre_distance:
    like: gears/forces.centre_distance
    ask: {en: the centre distance, el: την απόσταση των αξόνων}

figure: gear_pair(teeth=teeth, mate_teeth=mate_teeth, speed=speed, power=power, diameter=pitch_diameter, mate_diameter=mate_diameter, distance=centre_distance)
tables: [shaft_steels, seat_diameters, gear_modules]

text:
  en: |
    A pair of spur gears is to transmit {{ power }} with the ratio $i = n_1 / n_2 = {{ ratio.number }}$. The pinion has {{ teeth }}
    teeth, turns at {{ speed }} and is keyed to a shaft of {{ steel }}.

    - Size the shaft for torsion alone, in N and mm: {{ least_diameter.formula }}
    - Take as the pinion's seat {{ seat }} the smallest listed diameter with $d_s - t_1 >= d_τ$.
    - Start from a pitch diameter {{ trial_diameter.formula }}, and round the module up to a standard one.
    - Round the wheel's number of teeth to the nearest whole number, a half upwards. Do not round the pitch diameters.

    Find:
  el: |
    Ζεύγος μετωπικών οδοντωτών τροχών θα μεταδίδει ισχύ {{ power }} με σχέση μετάδοσης $i = n_1 / n_2 = {{ ratio.number }}$. Το πινιόν
    έχει {{ teeth }} δόντια, στρέφεται με {{ speed }} και σφηνώνεται σε άτρακτο από {{ steel }}.

    - Υπολογίστε την άτρακτο μόνο σε στρέψη, σε N και mm: {{ least_diameter.formula }}
    - Πάρτε ως διάμετρο {{ seat }} στη θέση του πινιόν τη μικρότερη του πίνακα με $d_s - t_1 >= d_τ$.
    - Ξεκινήστε από προσωρινή αρχική διάμετρο {{ trial_diameter.formula }} και στρογγυλοποιήστε το modul προς τα πάνω σε τυποποιημένη τιμή.
    - Στρογγυλοποιήστε τον αριθμό δοντιών του μεγάλου τροχού στον πλησιέστερο ακέραιο (το μισό προς τα πάνω). Μη στρογγυλοποιήσετε τις αρχικές διαμέτρους.

    Να βρείτε:
