title: {en: A reducer for a given output, el: Μειωτήρας για δοσμένη έξοδο}
level: 2

given:
  speed: {symbol: n_1, unit: rpm, one_of: [720, 750, 950, 960, 1400, 1450, 1500]}
  teeth_1: {symbol: z_1, range: [17, 25], step: 1}
  teeth_2: {symbol: z_2, range: [2.5 * teeth_1, 4.5 * teeth_1], step: 1}
  teeth_3: {symbol: z_3, range: [17, 22], step: 1}
  wanted_speed: {symbol: n_3, unit: rpm, range: [speed * teeth_1 / teeth_2 / 3.2, speed * teeth_1 / teeth_2 / 1.6], step: 5}
  output_torque: {symbol: M_t3, unit: N*m, range: [150, 900], step: 10}
  mesh_efficiency: {symbol: {en: η_mesh, el: η_οδ}, one_of: [0.96, 0.97, 0.98]}
  bearing_efficiency: {symbol: {en: η_brg, el: η_εδρ}, one_of: [0.98, 0.99]}

steps:
  total_ratio:
    symbol: {en: i_tot, el: i_ολ}
    formula: drives.ratio(speed, wanted_speed)
    ask: {en: the overall ratio that is wanted, el: την απαιτούμενη ολική σχέση μετάδοσης}
    explain: {en: Input speed over output speed., el: Οι στροφές εισόδου διά τις στροφές εξόδου.}
    mistakes:
      inverted:
        formula: wanted_speed / speed
        say: {en: Here a ratio is the input speed over the output speed., el: Εδώ σχέση μετάδοσης είναι οι στροφές εισόδου διά τις στροφές εξόδου.}
  first_ratio: {like: gears/train.first_ratio}
  second_ratio:
    symbol: i_34
    formula: total_ratio / first_ratio
    ask: {en: the ratio that the second stage must have, el: τη σχέση μετάδοσης που πρέπει να έχει η δεύτερη βαθμίδα}
    explain: {en: The ratios of stages in series multiply., el: Οι σχέσεις μετάδοσης διαδοχικών βαθμίδων πολλαπλασιάζονται.}
    mistakes:
      subtracted:
        formula: total_ratio - first_ratio
        say: {en: The ratios of the stages multiply; they do not add., el: "Οι σχέσεις των βαθμίδων πολλαπλασιάζονται, δεν προστίθενται."}
  teeth_4:
    like: gears/module.mate_teeth
    with: {teeth: teeth_3, ratio: second_ratio}
    symbol: z_4
    ask: {en: the number of teeth of gear 4, el: τον αριθμό των δοντιών του τροχού 4}
  output_power:
    symbol: P_3
    unit: kW
    formula: drives.power(output_torque, wanted_speed)
    ask: {en: the output power, el: την ισχύ εξόδου}
    explain: {en: From the output shaft's torque and speed., el: Από τη ροπή και τις στροφές της ατράκτου εξόδου.}
    mistakes:
      motor-speed:
        formula: drives.power(output_torque, speed)
        say: {en: Torque and speed must be those of the same shaft., el: Η ροπή και οι στροφές πρέπει να είναι της ίδιας ατράκτου.}
  efficiency:
    symbol: {en: η_tot, el: η_ολ}
    formula: mesh_efficiency^2 * bearing_efficiency^3
    ask: {en: the overall efficiency, el: τον ολικό βαθμό απόδοσης}
    explain: {en: The power passes two meshes and three shafts., el: Η ισχύς περνά από δύο συμπλέξεις και τρεις ατράκτους.}
    mistakes:
      once-each:
        formula: mesh_efficiency * bearing_efficiency
        say: {en: Every mesh and every shaft has its own losses., el: Κάθε σύμπλεξη και κάθε άτρακτος έχει τις δικές της απώλειες.}
  power:
    symbol: P_1
    unit: kW
    formula: drives.input_power(output_power, efficiency)
    ask: {en: the power that the motor must deliver, el: την ισχύ που πρέπει να αποδίδει ο κινητήρας}
    explain: {en: The motor also covers the losses., el: Ο κινητήρας καλύπτει και τις απώλειες.}
    mistakes:
      multiplied:
        formula: drives.output_power(output_power, efficiency)
        say: {en: "Towards the motor the power grows: divide by the efficiency.", el: "Προς τον κινητήρα η ισχύς αυξάνεται: διαιρούμε με τον βαθμό απόδοσης."}

figure: gear_train(teeth=[teeth_1, teeth_2, teeth_3, teeth_4], speed=speed, power=power, output_speed=wanted_speed, output_torque=output_torque)

text:
  en: >
    A conveyor needs the torque {{ output_torque }} at {{ wanted_speed }}. A motor with {{ speed }} drives it through a two-stage reducer.
    The first stage has {{ teeth_1 }} and {{ teeth_2 }} teeth, and the pinion of the second {{ teeth_3 }}. Each mesh has the efficiency
    {{ mesh_efficiency }}, and the bearings of each of the three shafts together {{ bearing_efficiency }}. A ratio is the driving speed over
    the driven speed. Round the number of teeth to the nearest whole number, but work out the powers at the wanted output speed. Find:
  el: >
    Μια μεταφορική ταινία χρειάζεται ροπή {{ output_torque }} στις {{ wanted_speed }}. Την κινεί κινητήρας με {{ speed }} μέσω μειωτήρα δύο
    βαθμίδων. Η πρώτη βαθμίδα έχει {{ teeth_1 }} και {{ teeth_2 }} δόντια και το πινιόν της δεύτερης {{ teeth_3 }}. Κάθε σύμπλεξη έχει βαθμό
    απόδοσης {{ mesh_efficiency }} και το ζεύγος εδράνων καθεμιάς από τις τρεις ατράκτους {{ bearing_efficiency }}. Σχέση μετάδοσης είναι οι στροφές
    του κινητήριου διά τις στροφές του κινούμενου. Στρογγυλοποιήστε τον αριθμό δοντιών στον πλησιέστερο ακέραιο, αλλά υπολογίστε
    την ισχύ με τις ζητούμενες στροφές εξόδου. Να βρείτε:
