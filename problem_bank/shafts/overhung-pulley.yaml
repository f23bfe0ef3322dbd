title: {en: The journal beside an overhung pulley, el: Ο στροφέας ατράκτου με τροχαλία σε πρόβολο}
level: 2

given:
  span: {symbol: L, unit: mm, range: [200, 500], step: 20}
  overhang: {symbol: c, unit: mm, range: [0.2 * span, 0.4 * span], step: 5}
  position: {symbol: L + c, unit: mm, formula: span + overhang}
  speed: {symbol: n, unit: rpm, one_of: [300, 360, 400, 480, 500, 600, 720, 750, 960]}
  power: {symbol: P, unit: kW, one_of: motor_powers.power, between: ["3 [kW]", "22 [kW]"]}
  # A pull of two to three times the useful force, on a pulley of about 250 mm.
  pull:
    symbol: F
    unit: N
    range: ["drives.torque(power, speed) / 62 [mm]", "drives.torque(power, speed) / 42 [mm]"]
    step: 50
  steel: {one_of: [St 44, St 50, St 60, C 35, C 45]}
  stress_ratio: {symbol: α_0, one_of: [0.7, 0.75, 0.8, 0.82]}

steps:
  reaction_a:
    symbol: R_A
    unit: N
    formula: pull * overhang / span
    also: [pull * (span + overhang) / span - pull]
    ask: {en: the magnitude of the load on bearing A, el: το μέτρο του φορτίου στο έδρανο A}
    explain: {en: Moments about B. This reaction acts the same way as the pull., el: Ροπές ως προς το B. Η αντίδραση αυτή έχει τη φορά της έλξης.}
  reaction_b:
    symbol: R_B
    unit: N
    formula: pull * (span + overhang) / span
    also: [pull + reaction_a]
    ask: {en: the magnitude of the load on bearing B, el: το μέτρο του φορτίου στο έδρανο B}
    explain: {en: Moments about A., el: Ροπές ως προς το A.}
    mistakes:
      shared:
        formula: pull - reaction_a
        say:
          en: With an overhung load the nearer bearing takes more than the load itself.
          el: Με φορτίο σε πρόβολο το πλησιέστερο έδρανο δέχεται περισσότερο από το ίδιο το φορτίο.
  moment:
    symbol: M_b
    unit: N*m
    formula: pull * overhang
    also: [reaction_a * span]
    ask: {en: the largest bending moment, el: τη μέγιστη ροπή κάμψης}
    explain: {en: It lies at bearing B., el: Εμφανίζεται στο έδρανο B.}
    mistakes:
      arm-from-a:
        formula: pull * (span + overhang)
        say: {en: The lever arm is the overhang alone., el: Μοχλοβραχίονας είναι μόνο το μήκος του προβόλου.}
  torque:
    like: gears/forces.torque
    also: ["drives.school_torque(power, speed)"]
    ask: {en: the torque, el: τη ροπή στρέψης}
  equivalent_moment:
    like: shafts/diameter.equivalent_moment
    ask: {en: the equivalent bending moment at B, el: την ισοδύναμη ροπή κάμψης στο B}
    mistakes:
      plain-resultant:
        formula: shafts.resultant_moment(moment, torque)
        small: yes
        say: {en: The torque is weighed by $α_0$ and by 0.75., el: "Η ροπή στρέψης σταθμίζεται με το $α_0$ και με το 0,75."}
  allowable: {like: shafts/diameter.allowable}
  required:
    like: shafts/diameter.required
    ask: {en: the required diameter, el: την απαιτούμενη διάμετρο}
  journal:
    symbol: d
    unit: mm
    formula: shafts.journal(required)
    ask: {en: the diameter of the journal at B, el: τη διάμετρο του στροφέα στο B}
    explain: {en: The next bearing bore; there is no keyway here., el: Η αμέσως μεγαλύτερη οπή εδράνου· εδώ δεν υπάρχει σφηνόδρομος.}
    mistakes:
      rounded-down:
        formula: shafts.bore_below(required)
        say: {en: The journal may not be thinner than required., el: Ο στροφέας δεν επιτρέπεται να είναι λεπτότερος από την απαιτούμενη διάμετρο.}

require:
  - required >= 18 [mm]

figure: loaded_shaft(span=span, positions=[position], forces_y=[pull])
solution_figure:
  - before: reaction_a
    caption: {en: "Free-body diagram", el: "Διάγραμμα ελεύθερου σώματος"}
    drawing: shaft_free_body(span=span, positions=[position], forces_y=[pull], reactions_y=[reaction_a, reaction_b])
  - caption: {en: "Shear and moment diagrams", el: "Διαγράμματα τεμνουσών δυνάμεων και ροπών κάμψης"}
    drawing: shaft_diagrams(span=span, positions=[position], forces_y=[pull], names=["F"])
tables: [shaft_steels]

text:
  en: >
    A shaft of steel {{ steel }} runs in ball bearings A and B, {{ span }} apart. It takes in {{ power }} at {{ speed }}
    through a coupling beside A, and passes it to a pulley that overhangs B by {{ overhang }}. The belts pull on the pulley
    with {{ pull }}. Neglect the weights and take {{ equivalent_moment.formula }} with {{ stress_ratio }}. The table gives the
    allowable stress. The journal at B takes the next larger bearing bore (17, 20, 25, 30 mm and so on, in steps of 5 mm). Find:
  el: >
    Άτρακτος από χάλυβα {{ steel }} στηρίζεται στα ένσφαιρα έδρανα (ρουλεμάν) A και B, που απέχουν {{ span }}. Παίρνει ισχύ {{ power }} με
    {{ speed }} από σύνδεσμο δίπλα στο A και τη δίνει σε τροχαλία που βρίσκεται σε πρόβολο, {{ overhang }} πέρα από το B. Οι
    ιμάντες έλκουν την τροχαλία με δύναμη {{ pull }}. Αμελήστε τα βάρη και πάρτε {{ equivalent_moment.formula }} με {{ stress_ratio }}.
    Η επιτρεπόμενη τάση δίνεται στον πίνακα. Ο στροφέας στο B παίρνει την αμέσως μεγαλύτερη διάμετρο οπής εδράνου
    (17, 20, 25, 30 mm κ.ο.κ., ανά 5 mm). Να βρείτε:
