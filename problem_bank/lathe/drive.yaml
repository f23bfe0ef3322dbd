title: {en: The motor of a lathe, el: Ο κινητήρας ενός τόρνου}
level: 2
variants: 2000

given:
  motor_speed: {symbol: n_I, unit: rpm, one_of: [750, 1000, 1500]}
  ratio_1: {symbol: i_12, one_of: [2, 2.5, 3]}
  ratio_2: {symbol: i_34, one_of: [2.5, 3, 3.5, 4]}
  belt_ratio: {symbol: {en: i_belt, el: i_ιμ}, one_of: [1.6, 2, 2.5]}
  torque: {symbol: M_t, unit: N*m, range: [150, 600], step: 10}
  bearing_loss: {symbol: {en: ζ_bearing, el: ζ_εδρ}, unit: "%", one_of: [0.5, 1]}
  mesh_loss: {symbol: {en: ζ_mesh, el: ζ_οδ}, unit: "%", one_of: [1.5, 2, 3]}
  belt_loss: {symbol: {en: ζ_belt, el: ζ_ιμ}, unit: "%", one_of: [3, 4, 5]}

steps:
  chuck_speed:
    symbol: n_IV
    unit: rpm
    formula: drives.driven_speed(motor_speed, ratio_1 * ratio_2 * belt_ratio)
    ask: {en: the speed of the chuck, el: τις στροφές του τσοκ}
    explain: {en: Ratios in series multiply., el: Οι σχέσεις διαδοχικών βαθμίδων πολλαπλασιάζονται.}
    mistakes:
      ratios-added:
        formula: motor_speed / (ratio_1 + ratio_2 + belt_ratio)
        say: {en: "Ratios in series are multiplied, not added.", el: "Οι σχέσεις διαδοχικών βαθμίδων πολλαπλασιάζονται, δεν προστίθενται."}
      no-belt:
        formula: motor_speed / (ratio_1 * ratio_2)
        say: {en: The belt also lowers the speed., el: Και η ιμαντοκίνηση μειώνει τις στροφές.}
  chuck_power:
    symbol: P_IV
    unit: kW
    formula: drives.power(torque, chuck_speed)
    ask: {en: the power at the chuck, el: την ισχύ στο τσοκ}
    explain: {en: From the chuck's own torque and speed., el: Από τη ροπή και τις στροφές του ίδιου του τσοκ.}
    mistakes:
      motor-speed:
        formula: drives.power(torque, motor_speed)
        say:
          en: The chuck's torque goes with the chuck's speed, not the motor's.
          el: Η ροπή του τσοκ συνδυάζεται με τις στροφές του τσοκ, όχι του κινητήρα.
  pair_efficiency:
    symbol: {en: η_bearings, el: η_εδρ}
    formula: lathe.bearing_pair(bearing_loss)
    exact: yes
    explain: {en: Each shaft has two bearings., el: Κάθε άτρακτος έχει δύο έδρανα.}
  mesh_efficiency:
    symbol: {en: η_mesh, el: η_οδ}
    formula: drives.efficiency(mesh_loss)
    exact: yes
    explain: {en: What a pair of gears passes on., el: Το μέρος της ισχύος που μεταδίδει ένα ζεύγος τροχών.}
  belt_efficiency:
    symbol: {en: η_belt, el: η_ιμ}
    formula: drives.efficiency(belt_loss)
    exact: yes
    explain: {en: What the belt passes on., el: Το μέρος της ισχύος που μεταδίδει η ιμαντοκίνηση.}
  efficiency:
    symbol: {en: η, el: η_ολ}
    formula: lathe.drive_efficiency(pair_efficiency, mesh_efficiency, belt_efficiency)
    ask: {en: the efficiency of the whole drive, el: τον ολικό βαθμό απόδοσης}
    explain:
      en: Four pairs of bearings, two meshes and the belt lie in series.
      el: Τέσσερα ζεύγη εδράνων, δύο ζεύγη τροχών και η ιμαντοκίνηση βρίσκονται σε σειρά.
    mistakes:
      one-bearing:
        formula: lathe.drive_efficiency(1 - bearing_loss, mesh_efficiency, belt_efficiency)
        say: {en: "Each shaft has two bearings, not one.", el: "Κάθε άτρακτος έχει δύο έδρανα, όχι ένα."}
      each-once:
        formula: pair_efficiency * mesh_efficiency * belt_efficiency
        say:
          en: Every shaft and every mesh takes its own loss.
          el: Κάθε άτρακτος και κάθε ζεύγος τροχών έχει τη δική του απώλεια.
      losses-added:
        formula: 1 - 8 * bearing_loss - 2 * mesh_loss - belt_loss
        small: yes
        say:
          en: Efficiencies are multiplied; the losses are not added up.
          el: Οι βαθμοί απόδοσης πολλαπλασιάζονται· οι απώλειες δεν αθροίζονται.
  required_power:
    symbol: {en: P_req, el: P_απ}
    unit: kW
    formula: drives.input_power(chuck_power, efficiency)
    # Part by part, from the chuck to the motor.
    also:
      - chuck_power / pair_efficiency / belt_efficiency / pair_efficiency / mesh_efficiency / pair_efficiency / mesh_efficiency / pair_efficiency
    ask: {en: the power that the motor must deliver, el: την ισχύ που πρέπει να αποδίδει ο κινητήρας}
    explain: {en: The motor also covers the losses., el: Ο κινητήρας καλύπτει και τις απώλειες.}
    mistakes:
      multiplied:
        formula: chuck_power * efficiency
        say:
          en: Going back towards the motor the power grows, so divide by the efficiency.
          el: Προς τον κινητήρα η ισχύς μεγαλώνει, άρα διαιρούμε με τον βαθμό απόδοσης.
  motor_power:
    symbol: {en: P_M, el: P_κιν}
    unit: kW
    formula: lathe.standard_motor(least_rating)
    ask: {en: the rating of the standard motor, el: την ονομαστική ισχύ του τυποποιημένου κινητήρα}
    explain: {en: The next standard rating., el: Η αμέσως μεγαλύτερη τυποποιημένη ισχύς.}
    mistakes:
      no-margin:
        formula: lathe.standard_motor(required_power)
        small: yes
        say: {en: The margin of 20 % was left out., el: Δεν προστέθηκε το περιθώριο 20 %.}
      rounded-down:
        formula: next_down(least_rating, motor_powers.power)
        say: {en: A smaller motor lacks the margin., el: Ένας μικρότερος κινητήρας δεν έχει το απαιτούμενο περιθώριο.}
  least_rating:
    symbol: P_min
    unit: kW
    formula: lathe.with_margin(required_power)
    explain: {en: Add the margin of 20 %., el: Προσθέτουμε το περιθώριο 20 %.}

require:
  - 0.75 [kW] <= least_rating <= 11 [kW]

figure: lathe_gearbox(motor_speed=motor_speed, ratio_1=ratio_1, ratio_2=ratio_2, belt_ratio=belt_ratio, torque=torque)
tables: [motor_powers]

text:
  en: >
    The motor of a lathe turns shaft I at {{ motor_speed }}. In low gear the power passes through gears 1–2 with
    {{ ratio_1 }}, gears 3–4 with {{ ratio_2 }} and a belt with {{ belt_ratio }} to the spindle IV, whose chuck must
    deliver {{ torque }}. Each ratio is the driving speed over the driven one.


    Each of the four shafts runs in two bearings. A bearing loses {{ bearing_loss }} of the power (so a shaft loses twice
    that), a gear mesh {{ mesh_loss }} and the belt {{ belt_loss }}. The motor is the smallest in the table whose rating is at least 20 %
    above the power that it must deliver. Find:
  el: >
    Ο κινητήρας ενός τόρνου στρέφει την άτρακτο I με {{ motor_speed }}. Στην αργή ταχύτητα η ισχύς περνά από τους τροχούς
    1–2 με {{ ratio_1 }}, τους τροχούς 3–4 με {{ ratio_2 }} και μια ιμαντοκίνηση με {{ belt_ratio }} στην κύρια άτρακτο IV,
    της οποίας το τσοκ πρέπει να αποδίδει ροπή {{ torque }}. Κάθε σχέση μετάδοσης είναι οι στροφές της κινητήριας προς τις
    στροφές της κινούμενης ατράκτου.


    Καθεμία από τις τέσσερις ατράκτους στηρίζεται σε δύο έδρανα. Σε κάθε έδρανο χάνεται το {{ bearing_loss }} της ισχύος
    (άρα σε κάθε άτρακτο το διπλάσιο), σε κάθε ζεύγος τροχών το {{ mesh_loss }} και στην ιμαντοκίνηση το {{ belt_loss }}.
    Επιλέγεται ο μικρότερος κινητήρας του πίνακα με ονομαστική ισχύ τουλάχιστον 20 % μεγαλύτερη από αυτήν που πρέπει να
    αποδίδει. Να βρείτε:
