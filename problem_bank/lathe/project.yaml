title: {en: The gearbox of a lathe, el: Το κιβώτιο ταχυτήτων ενός τόρνου}
level: 3
variants: 1000

given:
  motor_speed: {symbol: n_I, unit: rpm, one_of: [750, 1500]}
  ratio_1: {symbol: i_12, one_of: [2, 2.5, 3]}
  ratio_2: {symbol: i_34, one_of: [2.5, 3, 4]}
  ratio_3: {symbol: i_56, one_of: "[1, 1.25, 1.5]", between: [1, ratio_2 / 2.4]}
  belt_ratio: {symbol: {en: i_belt, el: i_ιμ}, one_of: [1.6, 2, 2.5]}
  torque:
    symbol: M_t
    unit: N*m
    range: ["max(150 [N*m], drives.torque(0.6 [kW], chuck_speed))", "min(600 [N*m], drives.torque(5.2 [kW], chuck_speed))"]
    step: 10
  bearing_loss: {symbol: {en: ζ_bearing, el: ζ_εδρ}, unit: "%", one_of: [0.5, 1]}
  mesh_loss: {symbol: {en: ζ_mesh, el: ζ_οδ}, unit: "%", one_of: [1.5, 2, 3]}
  belt_loss: {symbol: {en: ζ_belt, el: ζ_ιμ}, unit: "%", one_of: [3, 4, 5]}

  steel: {one_of: [St 50, St 60]}
  teeth_1: {symbol: z_1, one_of: "lathe.pinion_teeth(drives.rim_speed(trial_diameter_1, motor_speed), ratio_1)"}
  teeth_3: {symbol: z_3, one_of: "lathe.pinion_teeth(drives.rim_speed(trial_diameter_3, speed_2), ratio_2)"}

  profile: {one_of: [SPA, SPB]}
  small:
    symbol: D_1
    unit: mm
    one_of: vbelt_pulleys.diameter
    between:
      - 125 [mm] if profile == "SPA" else 160 [mm]
      - min(250 [mm] if profile == "SPA" else 280 [mm], 2 * distance_34 - 1.3 * trial_seat_3 - 12 [mm])
  service_factor: {symbol: C, one_of: [1.1, 1.2, 1.3]}
  friction: {symbol: μ, one_of: [0.3, 0.4, 0.5]}
  slip: {symbol: ψ, value: 0.015}
  groove_angle: {symbol: γ, unit: deg, value: 38}

  # Neighbours on a shaft clear each other, also while shaft II slides. Gears are 10·m wide.
  face_12: {hidden: yes, unit: mm, formula: 10 * module_12}
  face_34: {hidden: yes, unit: mm, formula: 10 * module_34}
  pulley_width: {hidden: yes, unit: mm, formula: '(count + 0.4) * (15 [mm] if profile == "SPA" else 19 [mm])'}
  travel: {hidden: yes, unit: mm, formula: "ceil(face_34 + 2 [mm], 5 [mm])"}
  gap_1: {symbol: ℓ_1, unit: mm, range: ["(face_12 + travel) / 2 + 12 [mm]", "(face_12 + travel) / 2 + 32 [mm]"], step: 5}
  gap_c5: {symbol: ℓ_C5, unit: mm, range: ["face_34 / 2 + 15 [mm]", "face_34 / 2 + 30 [mm]"], step: 5}
  gap_53: {symbol: ℓ_53, unit: mm, formula: gap_64 + travel}
  gap_32: {symbol: ℓ_32, unit: mm, range: ["(face_34 + face_12) / 2 + 5 [mm]", "(face_34 + face_12) / 2 + 20 [mm]"], step: 5}
  gap_2d: {symbol: ℓ_2D, unit: mm, range: ["face_12 / 2 + travel + 10 [mm]", "face_12 / 2 + travel + 20 [mm]"], step: 5}
  gap_ep: {symbol: {en: ℓ_EP, el: "ℓ_{E,τρ}"}, unit: mm, range: ["pulley_width / 2 + 15 [mm]", "pulley_width / 2 + 30 [mm]"], step: 5}
  gap_p6:
    symbol: {en: ℓ_P6, el: "ℓ_{τρ,6}"}
    unit: mm
    range: ["(pulley_width + face_34) / 2 + travel + 2 [mm]", "(pulley_width + face_34) / 2 + travel + 15 [mm]"]
    step: 5
  gap_64: {symbol: ℓ_64, unit: mm, range: [face_34, "face_34 + 10 [mm]"], step: 5}
  gap_4f: {symbol: ℓ_4F, unit: mm, range: ["face_34 / 2 + 15 [mm]", "face_34 / 2 + 35 [mm]"], step: 5}

  stress_ratio:
    symbol: α_0
    formula: shafts.bending_endurance(steel) / (sqrt(3) * shafts.torsion_endurance(steel))
    step: 0.01
  surface: {symbol: α_ob, formula: "shafts.surface_factor(6.3 [um], shafts.tensile_strength(steel))", step: 0.01}
  notch_bending: {symbol: β_kb, formula: shafts.keyway_notch_bending(shafts.tensile_strength(steel)), step: 0.01}
  notch_torsion: {symbol: β_kt, formula: shafts.keyway_notch_torsion(notch_bending), step: 0.01}
  size_1: {symbol: "α_{g,I}", formula: shafts.size_factor(seat_1), step: 0.01}
  size_2: {symbol: "α_{g,II}", formula: shafts.size_factor(seat_2), step: 0.01}
  size_3: {symbol: "α_{g,III}", formula: shafts.size_factor(seat_3), step: 0.01}
  hours: {symbol: L_h, unit: h, range: [4000, 12000], step: 1000}

steps:
  # 1. Speeds
  speed_2:
    symbol: n_II
    unit: rpm
    formula: drives.driven_speed(motor_speed, ratio_1)
    ask: {en: the speed of shaft II, el: τις στροφές της ατράκτου II}
    caption: {en: Speed of shaft II, el: Στροφές της ατράκτου II}
    explain: {en: Each stage divides the speed by its ratio., el: Κάθε βαθμίδα διαιρεί τις στροφές με τη σχέση της.}
    mistakes:
      inverted:
        formula: motor_speed * ratio_1
        say: {en: A ratio above 1 lowers the speed., el: Σχέση μεγαλύτερη από 1 μειώνει τις στροφές.}
  speed_3:
    symbol: n_III
    unit: rpm
    formula: drives.driven_speed(speed_2, ratio_2)
    ask: {en: the speed of shaft III in low gear, el: τις στροφές της ατράκτου III στην αργή ταχύτητα}
    caption: {en: Speed of shaft III in low gear, el: Στροφές της ατράκτου III στην αργή ταχύτητα}
    explain: {en: Through gears 1–2 and 3–4., el: Μέσω των τροχών 1–2 και 3–4.}
  speed_3_high:
    symbol: n_III′
    unit: rpm
    formula: drives.driven_speed(speed_2, ratio_3)
    ask: {en: the speed of shaft III in high gear, el: τις στροφές της ατράκτου III στη γρήγορη ταχύτητα}
    caption: {en: Speed of shaft III in high gear, el: Στροφές της ατράκτου III στη γρήγορη ταχύτητα}
    explain: {en: Through gears 1–2 and 5–6., el: Μέσω των τροχών 1–2 και 5–6.}
  chuck_speed:
    symbol: n_IV
    unit: rpm
    formula: drives.driven_speed(speed_3, belt_ratio)
    ask: {en: the lowest speed of the chuck, el: τις ελάχιστες στροφές του τσοκ}
    caption: {en: Lowest speed of the chuck, el: Ελάχιστες στροφές του τσοκ}
    explain: {en: "Low gear, at the lower motor speed.", el: "Αργή ταχύτητα, με τις χαμηλές στροφές του κινητήρα."}
  top_speed:
    symbol: n_{IV,max}
    unit: rpm
    formula: drives.driven_speed(2 * speed_3_high, belt_ratio)
    ask: {en: the highest speed of the chuck, el: τις μέγιστες στροφές του τσοκ}
    explain: {en: "High gear, at the doubled motor speed.", el: "Γρήγορη ταχύτητα, με τις διπλάσιες στροφές του κινητήρα."}
    mistakes:
      lower-motor-speed:
        formula: speed_3_high / belt_ratio
        say: {en: The motor also runs at twice the speed., el: Ο κινητήρας λειτουργεί και με τις διπλάσιες στροφές.}

  # 2. Power at the chuck
  chuck_power:
    like: lathe/drive.chuck_power
    ask: {en: the power at the chuck, el: την ισχύ στο τσοκ}
    caption: {en: Power at the chuck, el: Ισχύς στο τσοκ}

  # 3. Power chain
  pair_efficiency: {like: lathe/drive.pair_efficiency}
  mesh_efficiency: {like: lathe/drive.mesh_efficiency}
  belt_efficiency: {like: lathe/drive.belt_efficiency}
  pulley_power:
    symbol: {en: P_P, el: P_τρ}
    unit: kW
    formula: drives.input_power(chuck_power, pair_efficiency * belt_efficiency)
    ask: {en: the power at the pulley of shaft III, el: την ισχύ στην τροχαλία της ατράκτου III}
    caption: {en: Power at the driving pulley, el: Ισχύς στην κινητήρια τροχαλία}
    explain:
      en: The pulley also supplies what the belts and the bearings of shaft IV lose.
      el: Η τροχαλία καλύπτει και τις απώλειες στους ιμάντες και στα έδρανα της ατράκτου IV.
    mistakes:
      multiplied:
        formula: chuck_power * pair_efficiency * belt_efficiency
        say:
          en: Going back towards the motor the power grows, so divide by the efficiency.
          el: Προς τον κινητήρα η ισχύς μεγαλώνει, άρα διαιρούμε με τον βαθμό απόδοσης.
  power_4:
    symbol: P_4
    unit: kW
    formula: drives.input_power(pulley_power, pair_efficiency)
    ask: {en: the power at gear 4, el: την ισχύ στον τροχό 4}
    caption: {en: Power at gear 4, el: Ισχύς στον τροχό 4}
    explain: {en: Add the losses in the bearings of shaft III., el: Προσθέτουμε τις απώλειες στα έδρανα της ατράκτου III.}
  power_3:
    symbol: P_3
    unit: kW
    formula: drives.input_power(power_4, mesh_efficiency)
    ask: {en: the power at gear 3, el: την ισχύ στον τροχό 3}
    caption: {en: Power at gear 3, el: Ισχύς στον τροχό 3}
    explain: {en: Add the loss in the mesh 3–4., el: Προσθέτουμε τις απώλειες στο ζεύγος 3–4.}
  power_2:
    symbol: P_2
    unit: kW
    formula: drives.input_power(power_3, pair_efficiency)
    ask: {en: the power at gear 2, el: την ισχύ στον τροχό 2}
    caption: {en: Power at gear 2, el: Ισχύς στον τροχό 2}
    explain: {en: Add the losses in the bearings of shaft II., el: Προσθέτουμε τις απώλειες στα έδρανα της ατράκτου II.}
  power_1:
    symbol: P_1
    unit: kW
    formula: drives.input_power(power_2, mesh_efficiency)
    ask: {en: the power at gear 1, el: την ισχύ στον τροχό 1}
    caption: {en: Power at gear 1, el: Ισχύς στον τροχό 1}
    explain: {en: Add the loss in the mesh 1–2., el: Προσθέτουμε τις απώλειες στο ζεύγος 1–2.}
  required_power:
    symbol: {en: P_req, el: P_απ}
    unit: kW
    formula: drives.input_power(power_1, pair_efficiency)
    ask: {en: the power that the motor must deliver, el: την ισχύ που πρέπει να αποδίδει ο κινητήρας}
    caption: {en: Power that the motor must deliver, el: Ισχύς που πρέπει να αποδίδει ο κινητήρας}
    explain: {en: Add the losses in the bearings of shaft I., el: Προσθέτουμε τις απώλειες στα έδρανα της ατράκτου I.}

  # 4. Motor
  least_rating: {like: lathe/drive.least_rating}
  motor_power:
    like: lathe/drive.motor_power
    ask: {en: the rating of the standard motor, el: την ονομαστική ισχύ του τυποποιημένου κινητήρα}

  # 5. Torques
  torque_1:
    like: gears/forces.torque
    with: {power: power_1, speed: motor_speed}
    symbol: M_t1
    ask: {en: the torque of gear 1, el: τη ροπή στρέψης του τροχού 1}
    caption: {en: Torque of gear 1, el: Ροπή στρέψης του τροχού 1}
    mistakes:
      motor-rating:
        formula: drives.torque(motor_power, motor_speed)
        say:
          en: The whole train is designed for the power that the chuck demands, not for the motor's rating.
          el: Όλο το κιβώτιο υπολογίζεται με την ισχύ που ζητά το τσοκ, όχι με την ονομαστική ισχύ του κινητήρα.
  torque_2:
    like: gears/forces.torque
    with: {power: power_2, speed: speed_2}
    symbol: M_t2
    ask: {en: the torque of gear 2, el: τη ροπή στρέψης του τροχού 2}
    caption: {en: Torque of gear 2, el: Ροπή στρέψης του τροχού 2}
    explain: {en: Its own power and speed., el: Με τη δική του ισχύ και τις δικές του στροφές.}
  torque_3:
    like: gears/forces.torque
    with: {power: power_3, speed: speed_2}
    symbol: M_t3
    ask: {en: the torque of gear 3, el: τη ροπή στρέψης του τροχού 3}
    caption: {en: Torque of gear 3, el: Ροπή στρέψης του τροχού 3}
    explain: {en: Gear 5 carries the same torque in high gear., el: Την ίδια ροπή έχει ο τροχός 5 στη γρήγορη ταχύτητα.}
  torque_4:
    like: gears/forces.torque
    with: {power: power_4, speed: speed_3}
    symbol: M_t4
    ask: {en: the torque of gear 4, el: τη ροπή στρέψης του τροχού 4}
    caption: {en: Torque of gear 4 in low gear, el: Ροπή στρέψης του τροχού 4 στην αργή ταχύτητα}
    explain: {en: Shaft III in low gear., el: Η άτρακτος III στην αργή ταχύτητα.}
  pulley_torque:
    like: gears/forces.torque
    with: {power: pulley_power, speed: speed_3}
    symbol: {en: M_tP, el: "M_{t,τρ}"}
    ask: {en: the torque of the pulley on shaft III, el: τη ροπή στρέψης της τροχαλίας στην άτρακτο III}
    caption: {en: Torque of that pulley, el: Ροπή στρέψης της τροχαλίας}
    explain: {en: The pulley turns with gear 4., el: Η τροχαλία στρέφεται μαζί με τον τροχό 4.}

  # 6. Gears
  allowable_torsion: {like: gears/module.allowable}
  least_diameter_1:
    like: gears/module.least_diameter
    with: {torque: torque_1, allowable: allowable_torsion}
    symbol: d_τ1
    ask: {en: the diameter that torsion needs under gear 1, el: τη διάμετρο που απαιτεί η στρέψη στη θέση του τροχού 1}
    also: []
  trial_seat_1:
    like: gears/module.seat
    with: {least_diameter: least_diameter_1}
    symbol: d_s1
    ask: {en: the trial seat of gear 1, el: την προσωρινή διάμετρο της ατράκτου στη θέση του τροχού 1}
  trial_diameter_1: {like: gears/module.trial_diameter, with: {seat: trial_seat_1}, symbol: d_01}
  least_module_12:
    like: gears/module.least_module
    with: {trial_diameter: trial_diameter_1, teeth: teeth_1}
    symbol: {en: "m_{12,req}", el: "m_{12,απ}"}
  module_12:
    like: gears/module.module
    with: {least_module: least_module_12}
    symbol: m_12
    ask: {en: the module of gears 1–2, el: το modul των τροχών 1–2}
  teeth_2:
    like: gears/module.mate_teeth
    with: {teeth: teeth_1, ratio: ratio_1}
    symbol: z_2
    ask: {en: the teeth of gear 2, el: τα δόντια του τροχού 2}
  diameter_1:
    like: gears/forces.pitch_diameter
    with: {module: module_12, teeth: teeth_1}
    symbol: d_1
    ask: {en: the pitch diameter of gear 1, el: την αρχική διάμετρο του τροχού 1}
    caption: {en: Pitch diameter of gear 1, el: Αρχική διάμετρος του τροχού 1}
  diameter_2:
    like: gears/forces.mate_diameter
    with: {module: module_12, mate_teeth: teeth_2}
    symbol: d_2
  distance_12:
    like: gears/forces.centre_distance
    with: {pitch_diameter: diameter_1, mate_diameter: diameter_2}
    symbol: a_12
    ask: {en: the centre distance of gears 1–2, el: την απόσταση αξόνων των τροχών 1–2}
  least_diameter_3:
    like: gears/module.least_diameter
    with: {torque: torque_3, allowable: allowable_torsion}
    symbol: d_τ3
    ask: {en: the diameter that torsion needs under gear 3, el: τη διάμετρο που απαιτεί η στρέψη στη θέση του τροχού 3}
    also: []
  trial_seat_3:
    like: gears/module.seat
    with: {least_diameter: least_diameter_3}
    symbol: d_s3
    ask: {en: the trial seat of gear 3, el: την προσωρινή διάμετρο της ατράκτου στη θέση του τροχού 3}
  trial_diameter_3: {like: gears/module.trial_diameter, with: {seat: trial_seat_3}, symbol: d_03}
  least_module_34:
    like: gears/module.least_module
    with: {trial_diameter: trial_diameter_3, teeth: teeth_3}
    symbol: {en: "m_{34,req}", el: "m_{34,απ}"}
  module_34:
    like: gears/module.module
    with: {least_module: least_module_34}
    symbol: m_34
    ask: {en: the module of gears 3–4, el: το modul των τροχών 3–4}
  teeth_4:
    like: gears/module.mate_teeth
    with: {teeth: teeth_3, ratio: ratio_2}
    symbol: z_4
    ask: {en: the teeth of gear 4, el: τα δόντια του τροχού 4}
  diameter_3:
    like: gears/forces.pitch_diameter
    with: {module: module_34, teeth: teeth_3}
    symbol: d_3
    ask: {en: the pitch diameter of gear 3, el: την αρχική διάμετρο του τροχού 3}
    caption: {en: Pitch diameter of gear 3, el: Αρχική διάμετρος του τροχού 3}
  diameter_4:
    like: gears/forces.mate_diameter
    with: {module: module_34, mate_teeth: teeth_4}
    symbol: d_4
  distance_34:
    like: gears/forces.centre_distance
    with: {pitch_diameter: diameter_3, mate_diameter: diameter_4}
    symbol: a_34
    ask: {en: the centre distance of gears 3–4, el: την απόσταση αξόνων των τροχών 3–4}
  teeth_sum:
    symbol: Σz
    formula: teeth_3 + teeth_4
    explain:
      en: The same module and centre distance mean the same sum of teeth.
      el: Ίδιο modul και ίδια απόσταση αξόνων σημαίνουν ίδιο άθροισμα δοντιών.
    exact: yes
  teeth_5:
    symbol: z_5
    formula: gears.driver_teeth(teeth_sum, ratio_3)
    ask: {en: the teeth of gear 5, el: τα δόντια του τροχού 5}
    explain: {en: The ratio shares out the sum., el: Το άθροισμα μοιράζεται κατά τη σχέση μετάδοσης.}
    exact: yes
  teeth_6:
    symbol: z_6
    formula: teeth_sum - teeth_5
    ask: {en: the teeth of gear 6, el: τα δόντια του τροχού 6}
    explain: {en: The rest of the sum., el: Το υπόλοιπο του αθροίσματος.}
    exact: yes
  diameter_5:
    like: gears/forces.pitch_diameter
    with: {module: module_34, teeth: teeth_5}
    symbol: d_5
    ask: {en: the pitch diameter of gear 5, el: την αρχική διάμετρο του τροχού 5}
    caption: {en: Pitch diameter of gear 5, el: Αρχική διάμετρος του τροχού 5}

  # 7. Belt
  design_power:
    like: belts/number.design_power
    with: {power: pulley_power}
    ask: {en: the design power, el: την ισχύ σχεδιασμού}
  wanted_large:
    symbol: {en: "D_{2,req}", el: "D_{2,απ}"}
    unit: mm
    formula: belts.driven_diameter(small, belt_ratio, slip)
    explain:
      en: Slip lowers the speed too, so the pulley is a little smaller.
      el: Και η διολίσθηση μειώνει τις στροφές, άρα η τροχαλία βγαίνει λίγο μικρότερη.
  large:
    symbol: D_2
    unit: mm
    formula: belts.standard_pulley(wanted_large)
    ask: {en: the diameter of the large pulley, el: τη διάμετρο της μεγάλης τροχαλίας}
    explain: {en: The nearest standard diameter., el: Η πλησιέστερη τυποποιημένη διάμετρος.}
  trial_distance:
    symbol: a_0
    unit: mm
    formula: belts.trial_distance(small, large)
    explain: {en: A first centre distance., el: Μια πρώτη απόσταση αξόνων.}
  trial_length: {like: belts/geometry.trial_length}
  length:
    like: belts/geometry.length
    ask: {en: the standard length of the belts, el: το τυποποιημένο μήκος των ιμάντων}
  p: {like: belts/geometry.p}
  q: {like: belts/geometry.q}
  distance:
    like: belts/geometry.distance
    ask: {en: the centre distance of the pulleys, el: την απόσταση αξόνων των τροχαλιών}
  strand_angle: {like: belts/geometry.strand_angle}
  wrap_angle:
    like: belts/geometry.wrap_angle
    ask: {en: the wrap angle on the small pulley, el: τη γωνία περιέλιξης στη μικρή τροχαλία}
  wrap_factor: {like: belts/number.wrap_factor}
  length_factor: {like: belts/number.length_factor}
  rated_power:
    symbol: P_N
    unit: kW
    formula: belts.rated_power(profile, small, speed_3)
    ask: {en: "the power of one belt, from the table", el: "την ειδική ισχύ ενός ιμάντα, από τον πίνακα"}
    explain:
      en: Interpolate at the lowest speed of the small pulley.
      el: Με παρεμβολή, στις ελάχιστες στροφές της μικρής τροχαλίας.
    reading: 0.01
  least_count:
    like: belts/number.least_count
    mistakes:
      no-service-factor:
        formula: belts.least_count(pulley_power, rated_power, wrap_factor, length_factor)
        small: yes
        say: {en: The belts are sized for the design power., el: Οι ιμάντες υπολογίζονται με την ισχύ σχεδιασμού.}
  count:
    like: belts/number.count
    ask: {en: the number of belts, el: τον αριθμό των ιμάντων}
  useful_force:
    like: belts/forces.useful_force
    with: {torque: pulley_torque}
    ask: {en: the tangential force of the whole set, el: την περιφερειακή δύναμη όλων των ιμάντων μαζί}
  tension_ratio:
    like: belts/forces.tension_ratio
    symbol: m_T
  slack_force:
    symbol: T_2
    unit: N
    formula: useful_force / (tension_ratio - 1)
    explain:
      en: The least force in the slack strands that keeps the belts from sliding.
      el: Η ελάχιστη δύναμη στους ελκόμενους κλάδους με την οποία οι ιμάντες δεν ολισθαίνουν.
  tight_force:
    symbol: T_1
    unit: N
    formula: useful_force + slack_force
    ask: {en: the force in the tight strands of the whole set, el: τη δύναμη στους έλκοντες κλάδους όλων των ιμάντων μαζί}
    explain:
      en: The strand forces differ by the tangential force.
      el: Οι δυνάμεις των κλάδων διαφέρουν κατά την περιφερειακή δύναμη.
    mistakes:
      one-belt:
        formula: (useful_force + slack_force) / count
        say: {en: This is the force in one belt; the whole set is asked for., el: Αυτή είναι η δύναμη ενός ιμάντα· ζητείται το σύνολο.}
  belt_y:
    symbol: F_y
    unit: N
    formula: (tight_force + slack_force) * cos(strand_angle)
    ask: {en: the pull on shaft III along the line of centres, el: την έλξη στην άτρακτο III κατά τη διάκεντρο}
    caption: {en: Belt pull along the line of centres, el: Έλξη των ιμάντων κατά τη διάκεντρο}
    explain: {en: Both strands pull., el: Έλκουν και οι δύο κλάδοι.}
  belt_z:
    like: belts/forces.load_across
    ask: {en: the size of the pull across that line, el: το μέτρο της έλξης κάθετα στη διάκεντρο}
    caption: {en: Belt pull across that line, el: Έλξη των ιμάντων κάθετα στη διάκεντρο}

  # 8. Tooth forces, reactions and moments
  tangential_12:
    like: gears/forces.tangential_force
    with: {torque: torque_1, pitch_diameter: diameter_1}
    symbol: {en: F_t12, el: P_t12}
    also: []
    ask: {en: the tangential force of gears 1–2, el: την περιφερειακή δύναμη των τροχών 1–2}
    mistakes:
      diameter-as-arm: {formula: torque_1 / diameter_1, say: &arm {en: "The force's arm is the radius, not the diameter.", el: "Βραχίονας της δύναμης είναι η ακτίνα, όχι η διάμετρος."}}
  radial_12:
    like: gears/forces.radial_force
    with: {tangential_force: tangential_12}
    symbol: {en: F_r12, el: P_r12}
    ask: {en: the radial force of gears 1–2, el: την ακτινική δύναμη των τροχών 1–2}
    mistakes:
      sine: {formula: "tangential_12 * sin(20 [deg])", small: yes, say: &sine {en: "The ratio of the two forces is the tangent, not the sine.", el: "Ο λόγος των δύο δυνάμεων είναι η εφαπτομένη, όχι το ημίτονο."}}
  tangential_34:
    like: gears/forces.tangential_force
    with: {torque: torque_3, pitch_diameter: diameter_3}
    symbol: {en: F_t34, el: P_t34}
    also: []
    ask: {en: the tangential force of gears 3–4, el: την περιφερειακή δύναμη των τροχών 3–4}
    mistakes:
      diameter-as-arm: {formula: torque_3 / diameter_3, say: *arm}
  radial_34:
    like: gears/forces.radial_force
    with: {tangential_force: tangential_34}
    symbol: {en: F_r34, el: P_r34}
    ask: {en: the radial force of gears 3–4, el: την ακτινική δύναμη των τροχών 3–4}
    mistakes:
      sine: {formula: "tangential_34 * sin(20 [deg])", small: yes, say: *sine}
  tangential_56:
    like: gears/forces.tangential_force
    with: {torque: torque_3, pitch_diameter: diameter_5}
    symbol: {en: F_t56, el: P_t56}
    also: []
    ask: {en: the tangential force of gears 5–6, el: την περιφερειακή δύναμη των τροχών 5–6}
    mistakes:
      diameter-as-arm: {formula: torque_3 / diameter_5, say: *arm}
  radial_56:
    like: gears/forces.radial_force
    with: {tangential_force: tangential_56}
    symbol: {en: F_r56, el: P_r56}
    ask: {en: the radial force of gears 5–6, el: την ακτινική δύναμη των τροχών 5–6}
    mistakes:
      sine: {formula: "tangential_56 * sin(20 [deg])", small: yes, say: *sine}
  reaction_a:
    symbol: R_A
    unit: N
    formula: shafts.resultant(radial_12, tangential_12) / 2
    ask: {en: the load on each of the bearings A and B, el: το φορτίο καθενός από τα έδρανα A και B}
    caption: {en: Load on each of the bearings A and B, el: Φορτίο καθενός από τα έδρανα A και B}
    explain: {en: Gear 1 sits at mid-span., el: Ο τροχός 1 βρίσκεται στη μέση.}
    also: ["shafts.resultant(radial_12 / 2, tangential_12 / 2)"]
  moment_1:
    symbol: M_{b,I}
    unit: N*m
    formula: reaction_a * gap_1
    ask: {en: the largest bending moment of shaft I, el: τη μέγιστη ροπή κάμψης της ατράκτου I}
    caption: {en: Bending moment of shaft I, el: Ροπή κάμψης της ατράκτου I}
    explain: {en: Under gear 1., el: Στη θέση του τροχού 1.}
  at_3:
    symbol: x_3
    unit: mm
    formula: gap_c5 + gap_53
    explain: {en: "The position of gear 3, from bearing C.", el: "Η θέση του τροχού 3, από το έδρανο C."}
    exact: yes
  at_2:
    symbol: x_2
    unit: mm
    formula: at_3 + gap_32
    explain: {en: The position of gear 2., el: Η θέση του τροχού 2.}
    exact: yes
  span_2:
    symbol: L_II
    unit: mm
    formula: at_2 + gap_2d
    explain: {en: The span of shaft II., el: Το άνοιγμα της ατράκτου II.}
    exact: yes
  reaction_cy:
    symbol: R_Cy
    unit: N
    formula: shafts.reaction_a(span_2, -radial_34, at_3, radial_12, at_2)
    explain:
      en: "Low gear: moments about D in the x–y plane. The load on a bearing counts as positive along $+y$ or $+z$."
      el: "Αργή ταχύτητα: ροπές ως προς το D στο επίπεδο x–y. Το φορτίο ενός εδράνου είναι θετικό κατά το $+y$ ή το $+z$."
  reaction_cz:
    symbol: R_Cz
    unit: N
    formula: shafts.reaction_a(span_2, tangential_34, at_3, tangential_12, at_2)
    explain: {en: "Low gear: moments about D in the x–z plane.", el: "Αργή ταχύτητα: ροπές ως προς το D στο επίπεδο x–z."}
    mistakes:
      opposed:
        formula: shafts.reaction_a(span_2, tangential_34, at_3, -tangential_12, at_2)
        small: yes
        say:
          en: The two tangential forces on shaft II point the same way.
          el: Οι δύο περιφερειακές δυνάμεις στην άτρακτο II είναι ομόρροπες.
  reaction_c:
    like: shafts/two-planes.reaction_a
    with: {reaction_ay: reaction_cy, reaction_az: reaction_cz}
    symbol: R_C
    ask: {en: the load on bearing C in low gear, el: το φορτίο του εδράνου C στην αργή ταχύτητα}
    caption: {en: Load on bearing C in low gear, el: Φορτίο του εδράνου C στην αργή ταχύτητα}
  reaction_dy:
    symbol: R_Dy
    unit: N
    formula: shafts.reaction_b(span_2, -radial_34, at_3, radial_12, at_2)
    explain: {en: "Low gear: moments about C in the x–y plane.", el: "Αργή ταχύτητα: ροπές ως προς το C στο επίπεδο x–y."}
  reaction_dz:
    symbol: R_Dz
    unit: N
    formula: shafts.reaction_b(span_2, tangential_34, at_3, tangential_12, at_2)
    explain: {en: "Low gear: moments about C in the x–z plane.", el: "Αργή ταχύτητα: ροπές ως προς το C στο επίπεδο x–z."}
  reaction_d:
    like: shafts/two-planes.reaction_a
    with: {reaction_ay: reaction_dy, reaction_az: reaction_dz}
    symbol: R_D
    ask: {en: the load on bearing D in low gear, el: το φορτίο του εδράνου D στην αργή ταχύτητα}
    caption: {en: Load on bearing D in low gear, el: Φορτίο του εδράνου D στην αργή ταχύτητα}
  moment_2:
    symbol: M_{b,II}
    unit: N*m
    formula: max(reaction_c * at_3, reaction_d * gap_2d)
    ask: {en: the largest bending moment of shaft II in low gear, el: τη μέγιστη ροπή κάμψης της ατράκτου II στην αργή ταχύτητα}
    caption: {en: Bending moment of shaft II, el: Ροπή κάμψης της ατράκτου II}
    explain: {en: Under gear 3 or under gear 2., el: Στη θέση του τροχού 3 ή του τροχού 2.}
  reaction_cy_high:
    symbol: R_Cy′
    unit: N
    formula: shafts.reaction_a(span_2, -radial_56, gap_c5, radial_12, at_2)
    explain: {en: "High gear: moments about D in the x–y plane.", el: "Γρήγορη ταχύτητα: ροπές ως προς το D στο επίπεδο x–y."}
  reaction_cz_high:
    symbol: R_Cz′
    unit: N
    formula: shafts.reaction_a(span_2, tangential_56, gap_c5, tangential_12, at_2)
    explain: {en: "High gear: moments about D in the x–z plane.", el: "Γρήγορη ταχύτητα: ροπές ως προς το D στο επίπεδο x–z."}
  reaction_c_high:
    like: shafts/two-planes.reaction_a
    with: {reaction_ay: reaction_cy_high, reaction_az: reaction_cz_high}
    symbol: R_C′
    ask: {en: the load on bearing C in high gear, el: το φορτίο του εδράνου C στη γρήγορη ταχύτητα}
    caption: {en: Load on bearing C in high gear, el: Φορτίο του εδράνου C στη γρήγορη ταχύτητα}
  reaction_dy_high:
    symbol: R_Dy′
    unit: N
    formula: shafts.reaction_b(span_2, -radial_56, gap_c5, radial_12, at_2)
    explain: {en: "High gear: moments about C in the x–y plane.", el: "Γρήγορη ταχύτητα: ροπές ως προς το C στο επίπεδο x–y."}
  reaction_dz_high:
    symbol: R_Dz′
    unit: N
    formula: shafts.reaction_b(span_2, tangential_56, gap_c5, tangential_12, at_2)
    explain: {en: "High gear: moments about C in the x–z plane.", el: "Γρήγορη ταχύτητα: ροπές ως προς το C στο επίπεδο x–z."}
  reaction_d_high:
    like: shafts/two-planes.reaction_a
    with: {reaction_ay: reaction_dy_high, reaction_az: reaction_dz_high}
    symbol: R_D′
    ask: {en: the load on bearing D in high gear, el: το φορτίο του εδράνου D στη γρήγορη ταχύτητα}
    caption: {en: Load on bearing D in high gear, el: Φορτίο του εδράνου D στη γρήγορη ταχύτητα}
  moment_2_high:
    symbol: M_{b,II}′
    unit: N*m
    formula: max(reaction_c_high * gap_c5, reaction_d_high * gap_2d)
    ask: {en: the largest bending moment of shaft II in high gear, el: τη μέγιστη ροπή κάμψης της ατράκτου II στη γρήγορη ταχύτητα}
    explain: {en: Under gear 5 or under gear 2., el: Στη θέση του τροχού 5 ή του τροχού 2.}
  at_6:
    symbol: x_6
    unit: mm
    formula: gap_ep + gap_p6
    explain: {en: "The position of gear 6, from bearing E.", el: "Η θέση του τροχού 6, από το έδρανο E."}
    exact: yes
  at_4:
    symbol: x_4
    unit: mm
    formula: at_6 + gap_64
    explain: {en: The position of gear 4., el: Η θέση του τροχού 4.}
    exact: yes
  span_3:
    symbol: L_III
    unit: mm
    formula: at_4 + gap_4f
    explain: {en: The span of shaft III., el: Το άνοιγμα της ατράκτου III.}
    exact: yes
  reaction_ey:
    symbol: R_Ey
    unit: N
    formula: shafts.reaction_a(span_3, belt_y, gap_ep, radial_34, at_4)
    explain: {en: "Low gear: moments about F in the x–y plane.", el: "Αργή ταχύτητα: ροπές ως προς το F στο επίπεδο x–y."}
  reaction_ez:
    symbol: R_Ez
    unit: N
    formula: shafts.reaction_a(span_3, belt_z, gap_ep, -tangential_34, at_4)
    explain: {en: "Low gear: moments about F in the x–z plane.", el: "Αργή ταχύτητα: ροπές ως προς το F στο επίπεδο x–z."}
  reaction_e:
    like: shafts/two-planes.reaction_a
    with: {reaction_ay: reaction_ey, reaction_az: reaction_ez}
    symbol: R_E
    ask: {en: the load on bearing E in low gear, el: το φορτίο του εδράνου E στην αργή ταχύτητα}
    caption: {en: Load on bearing E in low gear, el: Φορτίο του εδράνου E στην αργή ταχύτητα}
  reaction_fy:
    symbol: R_Fy
    unit: N
    formula: shafts.reaction_b(span_3, belt_y, gap_ep, radial_34, at_4)
    explain: {en: "Low gear: moments about E in the x–y plane.", el: "Αργή ταχύτητα: ροπές ως προς το E στο επίπεδο x–y."}
  reaction_fz:
    symbol: R_Fz
    unit: N
    formula: shafts.reaction_b(span_3, belt_z, gap_ep, -tangential_34, at_4)
    explain: {en: "Low gear: moments about E in the x–z plane.", el: "Αργή ταχύτητα: ροπές ως προς το E στο επίπεδο x–z."}
  reaction_f:
    like: shafts/two-planes.reaction_a
    with: {reaction_ay: reaction_fy, reaction_az: reaction_fz}
    symbol: R_F
    ask: {en: the load on bearing F in low gear, el: το φορτίο του εδράνου F στην αργή ταχύτητα}
    caption: {en: Load on bearing F in low gear, el: Φορτίο του εδράνου F στην αργή ταχύτητα}
  moment_3:
    symbol: M_{b,III}
    unit: N*m
    formula: max(reaction_e * gap_ep, reaction_f * gap_4f)
    ask: {en: the largest bending moment of shaft III in low gear, el: τη μέγιστη ροπή κάμψης της ατράκτου III στην αργή ταχύτητα}
    caption: {en: Bending moment of shaft III, el: Ροπή κάμψης της ατράκτου III}
    explain: {en: Under the pulley or under gear 4., el: Στη θέση της τροχαλίας ή του τροχού 4.}
  reaction_ey_high:
    symbol: R_Ey′
    unit: N
    formula: shafts.reaction_a(span_3, belt_y, gap_ep, radial_56, at_6)
    explain: {en: "High gear: moments about F in the x–y plane.", el: "Γρήγορη ταχύτητα: ροπές ως προς το F στο επίπεδο x–y."}
  reaction_ez_high:
    symbol: R_Ez′
    unit: N
    formula: shafts.reaction_a(span_3, belt_z, gap_ep, -tangential_56, at_6)
    explain: {en: "High gear: moments about F in the x–z plane.", el: "Γρήγορη ταχύτητα: ροπές ως προς το F στο επίπεδο x–z."}
  reaction_e_high:
    like: shafts/two-planes.reaction_a
    with: {reaction_ay: reaction_ey_high, reaction_az: reaction_ez_high}
    symbol: R_E′
    ask: {en: the load on bearing E in high gear, el: το φορτίο του εδράνου E στη γρήγορη ταχύτητα}
    caption: {en: Load on bearing E in high gear, el: Φορτίο του εδράνου E στη γρήγορη ταχύτητα}
  reaction_fy_high:
    symbol: R_Fy′
    unit: N
    formula: shafts.reaction_b(span_3, belt_y, gap_ep, radial_56, at_6)
    explain: {en: "High gear: moments about E in the x–y plane.", el: "Γρήγορη ταχύτητα: ροπές ως προς το E στο επίπεδο x–y."}
  reaction_fz_high:
    symbol: R_Fz′
    unit: N
    formula: shafts.reaction_b(span_3, belt_z, gap_ep, -tangential_56, at_6)
    explain: {en: "High gear: moments about E in the x–z plane.", el: "Γρήγορη ταχύτητα: ροπές ως προς το E στο επίπεδο x–z."}
  reaction_f_high:
    like: shafts/two-planes.reaction_a
    with: {reaction_ay: reaction_fy_high, reaction_az: reaction_fz_high}
    symbol: R_F′
    ask: {en: the load on bearing F in high gear, el: το φορτίο του εδράνου F στη γρήγορη ταχύτητα}
    caption: {en: Load on bearing F in high gear, el: Φορτίο του εδράνου F στη γρήγορη ταχύτητα}
  moment_3_high:
    symbol: M_{b,III}′
    unit: N*m
    formula: max(reaction_e_high * gap_ep, reaction_f_high * (gap_64 + gap_4f))
    ask: {en: the largest bending moment of shaft III in high gear, el: τη μέγιστη ροπή κάμψης της ατράκτου III στη γρήγορη ταχύτητα}
    explain: {en: Under the pulley or under gear 6., el: Στη θέση της τροχαλίας ή του τροχού 6.}

  # 9. Seats and keys
  allowable_bending: {like: shafts/diameter.allowable}
  equivalent_1:
    like: shafts/diameter.equivalent_moment
    with: {moment: moment_1, torque: torque_1}
    symbol: M_{v,I}
    ask: {en: the equivalent moment of shaft I, el: την ισοδύναμη ροπή κάμψης της ατράκτου I}
    mistakes:
      plain-resultant: {formula: "shafts.resultant_moment(moment_1, torque_1)", small: yes, say: &weighed {en: The torque is weighed by $α_0$ and by 0.75., el: "Η ροπή στρέψης σταθμίζεται με το $α_0$ και με το 0,75."}}
  required_1:
    like: shafts/diameter.required
    with: {equivalent_moment: equivalent_1, allowable: allowable_bending}
    symbol: {en: "d_{req,I}", el: "d_{απ,I}"}
    ask: {en: the required diameter of shaft I, el: την απαιτούμενη διάμετρο της ατράκτου I}
    also: []
  seat_1:
    like: shafts/diameter.seat
    with: {required: required_1}
    symbol: d_I
    ask: {en: the seat diameter of shaft I, el: τη διάμετρο της ατράκτου I στις θέσεις των σφηνών}
    caption: {en: Seat diameter of shaft I, el: Διάμετρος της ατράκτου I στις θέσεις των σφηνών}
  key_width_1:
    like: shafts/diameter.key_width
    with: {seat: seat_1, required: required_1}
    symbol: b_I
    ask: {en: the key width of shaft I, el: το πλάτος των σφηνών της ατράκτου I}
  key_height_1:
    like: shafts/diameter.key_height
    with: {seat: seat_1}
    symbol: h_I
    ask: {en: the key height of shaft I, el: το ύψος των σφηνών της ατράκτου I}
  equivalent_2:
    like: shafts/diameter.equivalent_moment
    with: {moment: moment_2, torque: torque_2}
    symbol: M_{v,II}
    ask: {en: the equivalent moment of shaft II, el: την ισοδύναμη ροπή κάμψης της ατράκτου II}
    mistakes:
      plain-resultant: {formula: "shafts.resultant_moment(moment_2, torque_2)", small: yes, say: *weighed}
  required_2:
    like: shafts/diameter.required
    with: {equivalent_moment: equivalent_2, allowable: allowable_bending}
    symbol: {en: "d_{req,II}", el: "d_{απ,II}"}
    ask: {en: the required diameter of shaft II, el: την απαιτούμενη διάμετρο της ατράκτου II}
    also: []
  seat_2:
    like: shafts/diameter.seat
    with: {required: required_2}
    symbol: d_II
    ask: {en: the seat diameter of shaft II, el: τη διάμετρο της ατράκτου II στις θέσεις των σφηνών}
    caption: {en: Seat diameter of shaft II, el: Διάμετρος της ατράκτου II στις θέσεις των σφηνών}
  key_width_2:
    like: shafts/diameter.key_width
    with: {seat: seat_2, required: required_2}
    symbol: b_II
    ask: {en: the key width of shaft II, el: το πλάτος των σφηνών της ατράκτου II}
  key_height_2:
    like: shafts/diameter.key_height
    with: {seat: seat_2}
    symbol: h_II
    ask: {en: the key height of shaft II, el: το ύψος των σφηνών της ατράκτου II}
  equivalent_3:
    like: shafts/diameter.equivalent_moment
    with: {moment: moment_3, torque: torque_4}
    symbol: M_{v,III}
    ask: {en: the equivalent moment of shaft III, el: την ισοδύναμη ροπή κάμψης της ατράκτου III}
    mistakes:
      plain-resultant: {formula: "shafts.resultant_moment(moment_3, torque_4)", small: yes, say: *weighed}
  required_3:
    like: shafts/diameter.required
    with: {equivalent_moment: equivalent_3, allowable: allowable_bending}
    symbol: {en: "d_{req,III}", el: "d_{απ,III}"}
    ask: {en: the required diameter of shaft III, el: την απαιτούμενη διάμετρο της ατράκτου III}
    also: []
  seat_3:
    like: shafts/diameter.seat
    with: {required: required_3}
    symbol: d_III
    ask: {en: the seat diameter of shaft III, el: τη διάμετρο της ατράκτου III στις θέσεις των σφηνών}
    caption: {en: Seat diameter of shaft III, el: Διάμετρος της ατράκτου III στις θέσεις των σφηνών}
  key_width_3:
    like: shafts/diameter.key_width
    with: {seat: seat_3, required: required_3}
    symbol: b_III
    ask: {en: the key width of shaft III, el: το πλάτος των σφηνών της ατράκτου III}
  key_height_3:
    like: shafts/diameter.key_height
    with: {seat: seat_3}
    symbol: h_III
    ask: {en: the key height of shaft III, el: το ύψος των σφηνών της ατράκτου III}

  # 10. Fatigue
  bending_endurance: {like: shafts/fatigue.bending_endurance}
  torsion_endurance: {like: shafts/fatigue.torsion_endurance}
  surface_torsion: {like: shafts/fatigue.surface_torsion}
  bending_1:
    like: shafts/fatigue.bending
    with: {moment: moment_1, diameter: seat_1}
    symbol: σ_{a,I}
    ask: {en: the amplitude of the bending stress in shaft I, el: το πλάτος της τάσης κάμψης στην άτρακτο I}
  torsion_1:
    like: shafts/fatigue.torsion
    # Not by proportion from the bending stress: here the moment is itself rounded, and would count twice.
    also: []
    with: {torque: torque_1, diameter: seat_1}
    symbol: τ_{a,I}
    ask: {en: the amplitude of the torsional stress in shaft I, el: το πλάτος της τάσης στρέψης στην άτρακτο I}
  bending_limit_1:
    symbol: σ_{A,I}
    unit: N/mm^2
    formula: shafts.reduction(surface, size_1, notch_bending) * bending_endurance
    ask: {en: the fatigue strength of shaft I in bending, el: τη δυναμική αντοχή της ατράκτου I σε κάμψη}
    explain:
      en: Roughness, size and the keyway lower the limit.
      el: Η τραχύτητα, το μέγεθος και ο σφηνόδρομος μειώνουν την αντοχή.
  torsion_limit_1:
    symbol: τ_{A,I}
    unit: N/mm^2
    formula: shafts.reduction(surface_torsion, size_1, notch_torsion) * torsion_endurance
    explain: {en: The same in torsion., el: Το ίδιο σε στρέψη.}
  safety_1:
    symbol: N_I
    formula: shafts.fatigue_safety(bending_1, torsion_1, bending_limit_1, torsion_limit_1)
    ask: {en: the safety factor of shaft I, el: τον συντελεστή ασφαλείας της ατράκτου I}
    explain: {en: Each stress counts against its own strength., el: Κάθε τάση συγκρίνεται με τη δική της αντοχή.}
    mistakes:
      unreduced:
        formula: shafts.fatigue_safety(bending_1, torsion_1, bending_endurance, torsion_endurance)
        say: &polished
          en: The table's limits hold for a polished specimen, not for the shaft.
          el: Οι αντοχές του πίνακα ισχύουν για λείο δοκίμιο, όχι για την άτρακτο.
  bending_2:
    like: shafts/fatigue.bending
    with: {moment: moment_2, diameter: seat_2}
    symbol: σ_{a,II}
    ask: {en: the amplitude of the bending stress in shaft II, el: το πλάτος της τάσης κάμψης στην άτρακτο II}
  torsion_2:
    like: shafts/fatigue.torsion
    also: []
    with: {torque: torque_2, diameter: seat_2}
    symbol: τ_{a,II}
    ask: {en: the amplitude of the torsional stress in shaft II, el: το πλάτος της τάσης στρέψης στην άτρακτο II}
  bending_limit_2:
    symbol: σ_{A,II}
    unit: N/mm^2
    formula: shafts.reduction(surface, size_2, notch_bending) * bending_endurance
    ask: {en: the fatigue strength of shaft II in bending, el: τη δυναμική αντοχή της ατράκτου II σε κάμψη}
    explain:
      en: Roughness, size and the keyway lower the limit.
      el: Η τραχύτητα, το μέγεθος και ο σφηνόδρομος μειώνουν την αντοχή.
  torsion_limit_2:
    symbol: τ_{A,II}
    unit: N/mm^2
    formula: shafts.reduction(surface_torsion, size_2, notch_torsion) * torsion_endurance
    explain: {en: The same in torsion., el: Το ίδιο σε στρέψη.}
  safety_2:
    symbol: N_II
    formula: shafts.fatigue_safety(bending_2, torsion_2, bending_limit_2, torsion_limit_2)
    ask: {en: the safety factor of shaft II, el: τον συντελεστή ασφαλείας της ατράκτου II}
    explain: {en: Each stress counts against its own strength., el: Κάθε τάση συγκρίνεται με τη δική της αντοχή.}
    mistakes:
      unreduced:
        formula: shafts.fatigue_safety(bending_2, torsion_2, bending_endurance, torsion_endurance)
        say: *polished
  bending_3:
    like: shafts/fatigue.bending
    with: {moment: moment_3, diameter: seat_3}
    symbol: σ_{a,III}
    ask: {en: the amplitude of the bending stress in shaft III, el: το πλάτος της τάσης κάμψης στην άτρακτο III}
  torsion_3:
    like: shafts/fatigue.torsion
    also: []
    with: {torque: torque_4, diameter: seat_3}
    symbol: τ_{a,III}
    ask: {en: the amplitude of the torsional stress in shaft III, el: το πλάτος της τάσης στρέψης στην άτρακτο III}
  bending_limit_3:
    symbol: σ_{A,III}
    unit: N/mm^2
    formula: shafts.reduction(surface, size_3, notch_bending) * bending_endurance
    ask: {en: the fatigue strength of shaft III in bending, el: τη δυναμική αντοχή της ατράκτου III σε κάμψη}
    explain:
      en: Roughness, size and the keyway lower the limit.
      el: Η τραχύτητα, το μέγεθος και ο σφηνόδρομος μειώνουν την αντοχή.
  torsion_limit_3:
    symbol: τ_{A,III}
    unit: N/mm^2
    formula: shafts.reduction(surface_torsion, size_3, notch_torsion) * torsion_endurance
    explain: {en: The same in torsion., el: Το ίδιο σε στρέψη.}
  safety_3:
    symbol: N_III
    formula: shafts.fatigue_safety(bending_3, torsion_3, bending_limit_3, torsion_limit_3)
    ask: {en: the safety factor of shaft III, el: τον συντελεστή ασφαλείας της ατράκτου III}
    explain: {en: Each stress counts against its own strength., el: Κάθε τάση συγκρίνεται με τη δική της αντοχή.}
    mistakes:
      unreduced:
        formula: shafts.fatigue_safety(bending_3, torsion_3, bending_endurance, torsion_endurance)
        say: *polished

  # 11. Bearings
  ball_life:
    symbol: f_L
    formula: bearings.life_factor(hours, 3)
    explain: {en: The life factor of the ball bearings., el: Ο συντελεστής διάρκειας ζωής των ένσφαιρων εδράνων.}
  speed_factor_1:
    symbol: f_{n,I}
    formula: bearings.speed_factor(motor_speed, 3)
    explain: {en: The speed factor of shaft I., el: Ο συντελεστής στροφών της ατράκτου I.}
  rating_1:
    symbol: C_I
    unit: kN
    formula: bearings.required_rating(reaction_a, ball_life, speed_factor_1)
    ask: {en: the rating that the bearings of shaft I need, el: το απαιτούμενο δυναμικό φορτίο των εδράνων της ατράκτου I}
    explain:
      en: With no axial load, the equivalent load is the reaction.
      el: Χωρίς αξονικό φορτίο, ισοδύναμο φορτίο είναι η αντίδραση.
  bore_1:
    symbol: d_{L,I}
    unit: mm
    formula: shafts.bore_below(seat_1)
    explain: {en: The next bearing bore below the seats leaves a shoulder., el: Η αμέσως μικρότερη οπή εδράνου αφήνει πατούρα.}
  bearing_1:
    like: bearings/select.bearing
    with: {diameter: bore_1, required_rating: rating_1}
    ask: {en: the designation of the bearings of shaft I, el: τον συμβολισμό των εδράνων της ατράκτου I}
  needle_life:
    symbol: f_{L,II}
    formula: bearings.life_factor(hours, 10 / 3)
    explain: {en: Needles take the exponent 10/3., el: Για βελονοειδή έδρανα ο εκθέτης είναι 10/3.}
  speed_factor_2:
    symbol: f_{n,II}
    formula: bearings.speed_factor(speed_2, 10 / 3)
    explain: {en: The speed factor of shaft II., el: Ο συντελεστής στροφών της ατράκτου II.}
  load_2:
    symbol: R_II
    unit: N
    formula: max(reaction_c, reaction_d, reaction_c_high, reaction_d_high)
    explain:
      en: Shaft II turns at the same speed in both gears, so its largest load decides.
      el: Η άτρακτος II έχει τις ίδιες στροφές και στις δύο ταχύτητες, άρα κρίσιμο είναι το μέγιστο φορτίο.
  rating_2:
    symbol: C_II
    unit: kN
    formula: bearings.required_rating(load_2, needle_life, speed_factor_2)
    ask: {en: the rating that the bearings of shaft II need, el: το απαιτούμενο δυναμικό φορτίο των εδράνων της ατράκτου II}
    explain: {en: With the factors for needles., el: Με τους συντελεστές των βελονοειδών εδράνων.}
    mistakes:
      ball-exponent:
        formula: bearings.required_rating(load_2, ball_life, bearings.speed_factor(speed_2, 3))
        small: yes
        say: {en: Needle bearings take the exponent 10/3., el: Για βελονοειδή έδρανα ο εκθέτης είναι 10/3.}
  bore_2:
    symbol: d_{L,II}
    unit: mm
    formula: shafts.bore_below(seat_2)
    explain: {en: Again the next bore below the seats., el: Πάλι η αμέσως μικρότερη οπή εδράνου.}
  bearing_2:
    formula: bearings.select(bore_2, rating_2, "roller")
    ask: {en: the designation of the bearings of shaft II, el: τον συμβολισμό των εδράνων της ατράκτου II}
    explain: {en: The needle bearing of that bore is strong enough., el: Το βελονοειδές έδρανο με αυτή την οπή επαρκεί.}
  speed_factor_3:
    symbol: f_{n,III}
    formula: bearings.speed_factor(speed_3, 3)
    explain: {en: The speed factor of shaft III in low gear., el: Ο συντελεστής στροφών της ατράκτου III στην αργή ταχύτητα.}
  rating_3:
    symbol: C_III
    unit: kN
    formula: bearings.required_rating(max(reaction_e, reaction_f), ball_life, speed_factor_3)
    ask:
      en: the rating that the bearings of shaft III need in low gear
      el: το απαιτούμενο δυναμικό φορτίο των εδράνων της ατράκτου III στην αργή ταχύτητα
    explain: {en: For the more heavily loaded bearing., el: Για το έδρανο με το μεγαλύτερο φορτίο.}
  speed_factor_3_high:
    symbol: f_{n,III}′
    formula: bearings.speed_factor(speed_3_high, 3)
    explain: {en: The same in high gear., el: Το ίδιο στη γρήγορη ταχύτητα.}
  rating_3_high:
    symbol: C_III′
    unit: kN
    formula: bearings.required_rating(max(reaction_e_high, reaction_f_high), ball_life, speed_factor_3_high)
    ask:
      en: the rating that the bearings of shaft III need in high gear
      el: το απαιτούμενο δυναμικό φορτίο των εδράνων της ατράκτου III στη γρήγορη ταχύτητα
    explain:
      en: The belts pull as hard as before, at a higher speed.
      el: Οι ιμάντες έλκουν όπως πριν, αλλά οι στροφές είναι περισσότερες.
  largest_rating_3:
    symbol: C_{III,max}
    unit: kN
    formula: max(rating_3, rating_3_high)
    explain: {en: The worse gear decides., el: Κρατάμε τη δυσμενέστερη από τις δύο ταχύτητες.}
  bore_3:
    symbol: d_{L,III}
    unit: mm
    formula: shafts.bore_below(seat_3)
    explain: {en: Again the next bore below the seats., el: Πάλι η αμέσως μικρότερη οπή εδράνου.}
  bearing_3:
    like: bearings/select.bearing
    with: {diameter: bore_3, required_rating: largest_rating_3}
    ask: {en: the designation of the bearings of shaft III, el: τον συμβολισμό των εδράνων της ατράκτου III}

require:
  - 0.75 [kW] <= least_rating <= 7.5 [kW]
  # The gears give their ratios, and their teeth are not overloaded.
  - abs(drives.ratio_error(gears.ratio(teeth_5, teeth_6), ratio_3)) <= 0.03
  - drives.rim_force(torque_1, diameter_1) / (10 * module_12^2) <= 100 [MPa]
  - drives.rim_force(torque_3, diameter_3) / (10 * module_34^2) <= 100 [MPa]
  # The final seats are seldom thinner than this, so gears that cannot pass the later tests are put back at once.
  - gears.rim_thickness(gears.tip_diameter(diameter_1, module_12), 1.1 * trial_seat_1, 3.3 [mm]) >= 4 * module_12
  - gears.rim_thickness(gears.tip_diameter(diameter_3, module_34), 1.2 * trial_seat_3, 3.3 [mm]) >= 4 * module_34
  - distance_12 - (gears.tip_diameter(diameter_5, module_34) + 1.1 * trial_seat_1) / 2 >= 2 [mm]
  # The belt, also at the highest speed.
  - abs(drives.ratio_error(belts.real_ratio(small, large, slip), belt_ratio)) <= 0.03
  - 2 <= count <= 6
  - wrap_angle >= 120 [deg]
  - 0.7 <= distance / (small + large) <= 2
  - drives.rim_speed(small, 2 * speed_3_high) <= 25 [m/s]
  - belts.bending_frequency(drives.rim_speed(small, 2 * speed_3_high), length) <= 50 [1/s]
  # Each pinion keeps a rim on its final seat, and every wheel clears the shafts beside it.
  - gears.rim_thickness(gears.tip_diameter(diameter_1, module_12), seat_1, keys.hub_depth(seat_1)) >= 4 * module_12
  - gears.rim_thickness(gears.tip_diameter(diameter_3, module_34), seat_2, keys.hub_depth(seat_2)) >= 4 * module_34
  - distance_34 - (gears.tip_diameter(diameter_2, module_12) + seat_3) / 2 >= 2 [mm]
  - distance_12 - (gears.tip_diameter(diameter_5, module_34) + seat_1) / 2 >= 2 [mm]
  - distance_34 - (small + 8 [mm] + seat_2) / 2 >= 2 [mm]
  - distance - gears.tip_diameter(diameter_4, module_34) / 2 >= 50 [mm]
  # Low gear governs the seats, as the text says.
  - moment_2_high <= moment_2
  - strength.equivalent_moment(moment_3_high, torque_4 * ratio_3 / ratio_2, stress_ratio) <= equivalent_3
  - 2 <= safety_1 <= 6
  - 2 <= safety_2 <= 6
  - 2 <= safety_3 <= 6
  # The motor's torque passes through a journal of shaft I.
  - bore_1 >= least_diameter_1

figure: >
  lathe_gearbox(motor_speed=motor_speed, ratio_1=ratio_1, ratio_2=ratio_2, ratio_3=ratio_3, belt_ratio=belt_ratio,
  torque=torque)
solution_figure:
  - before: belt_y
    caption:
      en: "The small pulley: the strand forces, and the shaft's reactions"
      el: "Η μικρή τροχαλία: οι δυνάμεις των κλάδων και οι αντιδράσεις της ατράκτου"
    drawing: pulley_free_body(tight=tight_force, slack=slack_force, along=belt_y, across=belt_z)
  - before: reaction_a
    caption: {en: "Shaft I: free-body diagram", el: "Άτρακτος I: διάγραμμα ελεύθερου σώματος"}
    drawing: >
      shaft_free_body(span=2 * gap_1, positions=[gap_1], forces_y=[radial_12], forces_z=[tangential_12], signs_y=[-1],
      signs_z=[-1], names=["1"])
  - before: reaction_cy
    caption:
      en: "Shaft II in low gear: free-body diagram"
      el: "Άτρακτος II στην αργή ταχύτητα: διάγραμμα ελεύθερου σώματος"
    drawing: >
      shaft_free_body(span=span_2, positions=[at_3, at_2], forces_y=[radial_34, radial_12], signs_y=[-1, 1],
      forces_z=[tangential_34, tangential_12], reactions_y=[reaction_cy, reaction_dy], reactions_z=[reaction_cz,
      reaction_dz], names=["3", "2"], bearings=["C", "D"])
  - before: reaction_cy_high
    caption:
      en: "Shaft II in high gear: free-body diagram"
      el: "Άτρακτος II στη γρήγορη ταχύτητα: διάγραμμα ελεύθερου σώματος"
    drawing: >
      shaft_free_body(span=span_2, positions=[gap_c5, at_2], forces_y=[radial_56, radial_12], signs_y=[-1, 1],
      forces_z=[tangential_56, tangential_12], reactions_y=[reaction_cy_high, reaction_dy_high],
      reactions_z=[reaction_cz_high, reaction_dz_high], names=["5", "2"], bearings=["C", "D"])
  - before: reaction_ey
    caption:
      en: "Shaft III in low gear: free-body diagram"
      el: "Άτρακτος III στην αργή ταχύτητα: διάγραμμα ελεύθερου σώματος"
    drawing: >
      shaft_free_body(span=span_3, positions=[gap_ep, at_4], forces_y=[belt_y, radial_34], forces_z=[belt_z,
      tangential_34], signs_z=[1, -1], reactions_y=[reaction_ey, reaction_fy], reactions_z=[reaction_ez, reaction_fz],
      names=["P", "4"], bearings=["E", "F"])
  - before: reaction_ey_high
    caption:
      en: "Shaft III in high gear: free-body diagram"
      el: "Άτρακτος III στη γρήγορη ταχύτητα: διάγραμμα ελεύθερου σώματος"
    drawing: >
      shaft_free_body(span=span_3, positions=[gap_ep, at_6], forces_y=[belt_y, radial_56], forces_z=[belt_z,
      tangential_56], signs_z=[1, -1], reactions_y=[reaction_ey_high, reaction_fy_high], reactions_z=[reaction_ez_high,
      reaction_fz_high], names=["P", "6"], bearings=["E", "F"])
  - before: moment_2
    caption:
      en: "Shaft II in low gear: shear and moment diagrams"
      el: "Άτρακτος II στην αργή ταχύτητα: διαγράμματα $Q$ και $M$"
    drawing: >
      shaft_diagrams(span=span_2, positions=[at_3, at_2], forces_y=[-radial_34, radial_12],
      forces_z=[tangential_34, tangential_12], names=["3", "2"], bearings=["C", "D"])
  - before: moment_3
    caption:
      en: "Shaft III in low gear: shear and moment diagrams (P is the pulley)"
      el: "Άτρακτος III στην αργή ταχύτητα: διαγράμματα $Q$ και $M$ (P: η τροχαλία)"
    drawing: >
      shaft_diagrams(span=span_3, positions=[gap_ep, at_4], forces_y=[belt_y, radial_34],
      forces_z=[belt_z, -tangential_34], names=["P", "4"], bearings=["E", "F"])

tables:
  - {table: motor_powers, stages: [4]}
  - {table: shaft_steels, where: 'row.steel in ["St 37", "St 44", "St 50", "St 60"]', stages: [6, 9]}
  - {table: seat_diameters, stages: [6, 9]}
  - {table: gear_modules, stages: [6]}
  - {table: vbelt_pulleys, stages: [7]}
  - {table: vbelt_length_factors, where: row.profile == profile, stages: [7]}
  - {table: vbelt_wrap_factors, stages: [7]}
  - {table: spindle_belt_powers, stages: [7]}
  - {table: parallel_keys, where: "row.d_upto <= 65 [mm]", stages: [9]}
  - {table: endurance_limits, stages: [10]}
  - {table: ball_bearing_ratings, stages: [11]}
  - {table: needle_bearings, stages: [11]}

text:
  en: >
    Design the gearbox of a lathe. A two-speed motor turns shaft I at {{ motor_speed }}, or at twice that. Gears 1–2, with
    {{ ratio_1 }}, drive shaft II. That shaft slides, and drives shaft III either through gears 3–4 with {{ ratio_2 }}
    (**low gear**) or through gears 5–6 with {{ ratio_3 }} (**high gear**, primed symbols). V-belts with {{ belt_ratio }} drive the
    spindle IV, which carries the chuck.


    Each ratio is the driving speed over the driven one; use these nominal ratios for all speeds. Unless a part says
    otherwise, work at the lower motor speed and in low gear. Each part builds on the ones before it, so keep at least four
    significant digits.
  el: >
    Μελετήστε το κιβώτιο ταχυτήτων ενός τόρνου. Κινητήρας δύο ταχυτήτων στρέφει την άτρακτο I με {{ motor_speed }} ή με τις
    διπλάσιες στροφές. Οι τροχοί 1–2, με {{ ratio_1 }}, κινούν την άτρακτο II. Αυτή μετατοπίζεται αξονικά και κινεί την άτρακτο
    III είτε με τους τροχούς 3–4, με {{ ratio_2 }} (**αργή ταχύτητα**), είτε με τους τροχούς 5–6, με {{ ratio_3 }} (**γρήγορη
    ταχύτητα**, τονούμενα σύμβολα). Τραπεζοειδείς ιμάντες με {{ belt_ratio }} κινούν την κύρια άτρακτο IV, που φέρει το τσοκ.


    Κάθε σχέση μετάδοσης είναι οι στροφές της κινητήριας προς τις στροφές της κινούμενης ατράκτου· για όλες τις στροφές
    χρησιμοποιήστε αυτές τις ονομαστικές σχέσεις. Όπου δεν λέγεται κάτι άλλο, εργαστείτε με τις χαμηλές στροφές του κινητήρα και
    στην αργή ταχύτητα. Κάθε μέρος στηρίζεται στα προηγούμενα, γι' αυτό κρατήστε τουλάχιστον τέσσερα σημαντικά ψηφία.

stages:
  - first: speed_2
    title: {en: Speeds, el: Στροφές}
    text: {en: "Find:", el: "Να βρείτε:"}
  - first: chuck_power
    title: {en: Power at the chuck, el: Ισχύς στο τσοκ}
    text:
      en: "At its lowest speed the chuck must deliver {{ torque }}. Find:"
      el: "Στις ελάχιστες στροφές του το τσοκ πρέπει να αποδίδει ροπή {{ torque }}. Να βρείτε:"
  - first: pair_efficiency
    title: {en: Power chain, el: Ροή της ισχύος}
    text:
      en: >
        Each of the four shafts runs in two bearings. A bearing loses {{ bearing_loss }} of the power (so a shaft loses twice
        that, between the point where the power enters it and the point where it leaves), a gear mesh {{ mesh_loss }} and the
        belt drive {{ belt_loss }}. Working back from the chuck, find:
      el: >
        Καθεμία από τις τέσσερις ατράκτους στηρίζεται σε δύο έδρανα. Σε κάθε έδρανο χάνεται το {{ bearing_loss }} της ισχύος
        (άρα σε κάθε άτρακτο το διπλάσιο, από την είσοδο ως την έξοδο της ισχύος), σε κάθε ζεύγος τροχών το {{ mesh_loss }} και
        στην ιμαντοκίνηση το {{ belt_loss }}. Ξεκινώντας από το τσοκ, να βρείτε:
  - first: least_rating
    title: {en: Motor, el: Κινητήρας}
    text:
      en: "Take the smallest motor of the table whose rating is at least 20 % above the power that it must deliver. Find:"
      el: >
        Επιλέξτε τον μικρότερο κινητήρα του πίνακα με ονομαστική ισχύ τουλάχιστον 20 % μεγαλύτερη από αυτήν που πρέπει να
        αποδίδει. Να βρείτε:
  - first: torque_1
    title: {en: Torques, el: Ροπές στρέψης}
    text:
      en: "Use the powers of the chain, not the motor's rating. Find:"
      el: "Χρησιμοποιήστε την ισχύ κάθε στοιχείου, όχι την ονομαστική ισχύ του κινητήρα. Να βρείτε:"
  - first: allowable_torsion
    title: {en: Gears, el: Οδοντωτοί τροχοί}
    text:
      en: |
        The gears are spur gears, keyed to shafts of {{ steel }}. The pinions have {{ teeth_1 }} and {{ teeth_3 }} teeth. Size each pinion from its own torque:

        - Torsion alone needs the shaft diameter $d_τ = 1.72 \sqrt[3]{M_t / τ_allow}$, in N and mm.
        - The trial seat $d_s$ is the smallest listed diameter with $d_s - t_1 >= d_τ$.
        - The module is the smallest standard one that gives a pitch diameter of at least $2 d_s$.

        Gears 5–6 have the module and the centre distance of gears 3–4. Round the teeth of gear 5 to the nearest whole number, a half upwards. Find:
      el: |
        Οι τροχοί είναι μετωπικοί, με ευθεία οδόντωση, και σφηνώνονται σε ατράκτους από {{ steel }}. Τα πινιόν έχουν {{ teeth_1 }} και {{ teeth_3 }} δόντια. Υπολογίστε κάθε πινιόν από τη δική του ροπή:

        - Η στρέψη μόνη της απαιτεί διάμετρο ατράκτου $d_τ = 1.72 \sqrt[3]{M_t / τ_επ}$, σε N και mm.
        - Η προσωρινή διάμετρος $d_s$ της ατράκτου είναι η μικρότερη του πίνακα με $d_s - t_1 >= d_τ$.
        - Το modul είναι το μικρότερο τυποποιημένο που δίνει αρχική διάμετρο τουλάχιστον $2 d_s$.

        Οι τροχοί 5–6 έχουν το modul και την απόσταση αξόνων των τροχών 3–4. Στρογγυλοποιήστε τα δόντια του τροχού 5 στον πλησιέστερο ακέραιο (το μισό προς τα πάνω). Να βρείτε:
  - first: design_power
    title: {en: Belt drive, el: Ιμαντοκίνηση}
    figure: >
      belt_drive(driver=small, driven=large, distance=distance, speed=speed_3, wrap_angle=wrap_angle, tight=tight_force,
      slack=slack_force)
    text:
      en: |
        The belts have the profile {{ profile }}, and the pulley on shaft III has the diameter {{ small }}.

        - The design power is {{ design_power.formula }}, with the service factor {{ service_factor }}.
        - The large pulley is the standard one nearest to {{ wanted_large.formula }}, with the slip {{ slip }}.
        - Start from {{ trial_distance.formula }} and $L_0 = 2 a_0 + π (D_1 + D_2) / 2 + (D_2 - D_1)^2 / (4 a_0)$, and take the next larger length {{ length }} in the table of length factors.
        - Then {{ distance.formula }}, with $p = L_w / 4 - π (D_1 + D_2) / 8$ and $q = (D_2 - D_1)^2 / 8$.
        - The wrap angle follows from $\cos(β / 2) = (D_2 - D_1) / (2 a)$.
        - For the number of belts, round $P_d / (P_N * C_2 * C_4)$ up.

        The belts are just tight enough not to slide: $T_1 / T_2 = e^{μ β / \sin(γ / 2)}$, with the friction coefficient {{ friction }}, the groove angle {{ groove_angle }} and $β$ in radians. Take the strand forces from the pulley's torque, without the service factor, and neglect the centrifugal force. Resolve the pull of the two strands along the line of centres and across it. Find:
      el: |
        Οι ιμάντες έχουν διατομή {{ profile }} και η τροχαλία της ατράκτου III έχει διάμετρο {{ small }}.

        - Η ισχύς σχεδιασμού είναι {{ design_power.formula }}, με συντελεστή φόρτισης {{ service_factor }}.
        - Η μεγάλη τροχαλία έχει την τυποποιημένη διάμετρο που πλησιάζει περισσότερο την {{ wanted_large.formula }}, με διολίσθηση {{ slip }}.
        - Ξεκινήστε από {{ trial_distance.formula }} και $L_0 = 2 a_0 + π (D_1 + D_2) / 2 + (D_2 - D_1)^2 / (4 a_0)$, και πάρτε το αμέσως μεγαλύτερο μήκος {{ length }} από τον πίνακα του συντελεστή μήκους.
        - Τότε {{ distance.formula }}, όπου $p = L_w / 4 - π (D_1 + D_2) / 8$ και $q = (D_2 - D_1)^2 / 8$.
        - Η γωνία περιέλιξης προκύπτει από τη σχέση $\cos(β / 2) = (D_2 - D_1) / (2 a)$.
        - Για τον αριθμό των ιμάντων στρογγυλοποιήστε το $P_d / (P_N * C_2 * C_4)$ προς τα πάνω.

        Οι ιμάντες είναι τεντωμένοι ακριβώς όσο χρειάζεται για να μην ολισθαίνουν: $T_1 / T_2 = e^{μ β / \sin(γ / 2)}$, με συντελεστή τριβής {{ friction }}, γωνία αυλακιού {{ groove_angle }} και τη $β$ σε ακτίνια. Υπολογίστε τις δυνάμεις των κλάδων από τη ροπή της τροχαλίας, χωρίς τον συντελεστή φόρτισης, και αμελήστε τη φυγόκεντρη δύναμη. Αναλύστε την έλξη των δύο κλάδων κατά τη διάκεντρο και κάθετα σε αυτήν. Να βρείτε:
  - first: tangential_12
    title: {en: "Tooth forces, reactions and moments", el: "Δυνάμεις στα δόντια, αντιδράσεις και ροπές κάμψης"}
    figure: >
      lathe_gearbox(gaps_1=[gap_1, gap_1], gaps_2=[gap_c5, gap_53, gap_32, gap_2d], gaps_3=[gap_ep, gap_p6, gap_64, gap_4f])
    text:
      en: |
        The pressure angle is 20°. Find each mesh's forces from its driving gear; gear 5 has the torque of gear 3. The four axes lie in one plane, and $y$ points from shaft I towards shaft IV. Neglect the weights, and take the distances as the same in both gears.

        - Shaft I: gear 1 lies {{ gap_1 }} from each bearing.
        - Shaft II, from C to D: {{ gap_c5 }}, {{ gap_53 }}, {{ gap_32 }}, {{ gap_2d }}. The radial force acts along $+y$ on gear 2, and along $-y$ on gear 3 or 5. Both tangential forces act along $+z$.
        - Shaft III, from E to F: {{ gap_ep }}, {{ gap_p6 }}, {{ gap_64 }}, {{ gap_4f }}. On gear 4 or 6 the radial force acts along $+y$ and the tangential one along $-z$. The belts pull on the pulley P with {{ belt_y }} along $+y$ and {{ belt_z }} along $+z$, with the same values in both gears.

        Give bearing loads and bending moments as resultants of the two planes. Find:
      el: |
        Η γωνία επαφής είναι 20°. Υπολογίστε τις δυνάμεις κάθε ζεύγους από τον κινητήριο τροχό του· ο τροχός 5 έχει τη ροπή του τροχού 3. Οι τέσσερις άτρακτοι βρίσκονται στο ίδιο επίπεδο και ο άξονας $y$ έχει φορά από την άτρακτο I προς την IV. Αμελήστε τα βάρη και θεωρήστε τις αποστάσεις ίδιες και στις δύο ταχύτητες.

        - Άτρακτος I: ο τροχός 1 απέχει {{ gap_1 }} από κάθε έδρανο.
        - Άτρακτος II, από το C ως το D: {{ gap_c5 }}, {{ gap_53 }}, {{ gap_32 }}, {{ gap_2d }}. Η ακτινική δύναμη έχει φορά $+y$ στον τροχό 2 και $-y$ στον τροχό 3 ή 5. Και οι δύο περιφερειακές δυνάμεις έχουν φορά $+z$.
        - Άτρακτος III, από το E ως το F: {{ gap_ep }}, {{ gap_p6 }}, {{ gap_64 }}, {{ gap_4f }}. Στον τροχό 4 ή 6 η ακτινική δύναμη έχει φορά $+y$ και η περιφερειακή $-z$. Οι ιμάντες έλκουν την τροχαλία με {{ belt_y }} κατά το $+y$ και {{ belt_z }} κατά το $+z$, με τις ίδιες τιμές και στις δύο ταχύτητες.

        Δώστε τα φορτία των εδράνων και τις ροπές κάμψης ως συνισταμένες των δύο επιπέδων. Να βρείτε:
  - first: allowable_bending
    title: {en: Seats and keys, el: Διάμετροι ατράκτων και σφήνες}
    text:
      en: |
        Size shafts I, II and III, of {{ steel }}, each for its largest bending moment in low gear, together with the torque of gear 1, 2 and 4 respectively:

        - The equivalent moment is $M_v = \sqrt{M_b^2 + 0.75 (α_0 M_t)^2}$, with {{ stress_ratio }}.
        - The required diameter is $d_req = 2.17 \sqrt[3]{M_v / σ_{b,allow}}$, in N and mm.
        - All keyed seats of a shaft take the smallest listed diameter with $d - t_1 >= d_req$.

        Find:
      el: |
        Υπολογίστε τις ατράκτους I, II και III, από {{ steel }}, καθεμία με τη μέγιστη ροπή κάμψης της στην αργή ταχύτητα και με τη ροπή στρέψης του τροχού 1, 2 και 4 αντίστοιχα:

        - Η ισοδύναμη ροπή είναι $M_v = \sqrt{M_b^2 + 0.75 (α_0 M_t)^2}$, με {{ stress_ratio }}.
        - Η απαιτούμενη διάμετρος είναι $d_απ = 2.17 \sqrt[3]{M_v / σ_{b,επ}}$, σε N και mm.
        - Στις θέσεις των σφηνών η άτρακτος παίρνει τη μικρότερη διάμετρο του πίνακα με $d - t_1 >= d_απ$.

        Να βρείτε:
  - first: bending_endurance
    title: {en: Fatigue, el: Κόπωση}
    text:
      en: |
        Check shafts I, II and III, of {{ steel }}, each at its worst seat, with the bending moment for which it was sized and the torque of gear 1, 2 and 4 respectively. Both reverse fully.

        - The stress amplitudes $σ_a$ and $τ_a$ take the section moduli $0.1 d^3$ and $0.2 d^3$ of the full seat.
        - The shaft's fatigue strengths are $σ_A = α_ob * α_g * σ_bW / β_kb$ and $τ_A = α_ot * α_g * τ_tW / β_kt$.
        - Surface factors: {{ surface }} and {{ surface_torsion.formula }}.
        - Notch factors of the keyway: {{ notch_bending }} and {{ notch_torsion }}.
        - Size factors: {{ size_1 }}, {{ size_2 }} and {{ size_3 }}.
        - The safety factor is $N = 1 / \sqrt{(σ_a / σ_A)^2 + (τ_a / τ_A)^2}$.

        Find:
      el: |
        Ελέγξτε τις ατράκτους I, II και III, από {{ steel }}, καθεμία στη δυσμενέστερη θέση σφήνας, με τη ροπή κάμψης με την οποία υπολογίστηκε και με τη ροπή στρέψης του τροχού 1, 2 και 4 αντίστοιχα. Και οι δύο είναι πλήρως εναλλασσόμενες.

        - Για τα πλάτη $σ_a$ και $τ_a$ των τάσεων πάρτε τις ροπές αντιστάσεως $0.1 d^3$ και $0.2 d^3$ της πλήρους διατομής.
        - Οι δυναμικές αντοχές της ατράκτου είναι $σ_A = α_ob * α_g * σ_bW / β_kb$ και $τ_A = α_ot * α_g * τ_tW / β_kt$.
        - Συντελεστές επιφανειακής κατάστασης: {{ surface }} και {{ surface_torsion.formula }}.
        - Συντελεστές εγκοπής του σφηνόδρομου: {{ notch_bending }} και {{ notch_torsion }}.
        - Συντελεστές μεγέθους: {{ size_1 }}, {{ size_2 }} και {{ size_3 }}.
        - Ο συντελεστής ασφαλείας είναι $N = 1 / \sqrt{(σ_a / σ_A)^2 + (τ_a / τ_A)^2}$.

        Να βρείτε:
  - first: ball_life
    title: {en: Bearings, el: Έδρανα}
    text:
      en: |
        Shafts I and III run in deep-groove ball bearings (A, B and E, F; $x = 3$), and shaft II in needle bearings (C, D; $x = 10/3$). There is no axial load. The bearings must last {{ hours }} at the lower motor speed, in whichever gear is worse for them.

        - The two bearings of a shaft are alike, and are sized for the larger of their loads $R$.
        - The required rating is $C = R * f_L / f_n$, with $f_L = (L_h / 500)^{1/x}$ and $f_n = (100 / (3 n))^{1/x}$.
        - Their bore is the largest in the bearing table that is smaller than the shaft's seats.
        - Of the ball bearings, choose the lightest series that is adequate.

        Find:
      el: |
        Οι άτρακτοι I και III στηρίζονται σε ένσφαιρα έδρανα (ρουλεμάν) με βαθύ αύλακα (A, B και E, F· $x = 3$) και η II σε βελονοειδή (C, D· $x = 10/3$). Αξονικό φορτίο δεν υπάρχει. Τα έδρανα πρέπει να έχουν διάρκεια ζωής {{ hours }} με τις χαμηλές στροφές του κινητήρα, στη δυσμενέστερη από τις δύο ταχύτητες.

        - Τα δύο έδρανα κάθε ατράκτου είναι ίδια και υπολογίζονται με το μεγαλύτερο από τα φορτία τους $R$.
        - Το απαιτούμενο δυναμικό φορτίο είναι $C = R * f_L / f_n$, με $f_L = (L_h / 500)^{1/x}$ και $f_n = (100 / (3 n))^{1/x}$.
        - Για οπή πάρτε τη μεγαλύτερη του πίνακα που είναι μικρότερη από τη διάμετρο της ατράκτου στις θέσεις των σφηνών.
        - Από τα ένσφαιρα έδρανα επιλέξτε την ελαφρύτερη σειρά που επαρκεί.

        Να βρείτε:
