title: {en: A keyed seat from the torque, el: Διάμετρος ατράκτου με σφηνόδρομο από τη ροπή στρέψης}
level: 1

given:
  speed: {symbol: n, unit: rpm, one_of: [120, 150, 180, 200, 250, 300, 360, 400, 480, 500, 600, 720, 750, 960, 1000, 1450]}
  power: {symbol: P, unit: kW, range: ["drives.power(40 [N*m], speed)", "min(drives.power(800 [N*m], speed), 45 [kW])"], step: 0.5}
  steel: {one_of: shaft_steels.steel}

steps:
  torque:
    like: gears/forces.torque
    also: ["drives.school_torque(power, speed)", power / (2 * pi * speed)]
    ask: {en: the torque, el: τη ροπή στρέψης}
  allowable:
    symbol: {en: τ_allow, el: τ_επ}
    unit: N/mm^2
    formula: shafts.allowable_torsion(steel)
    explain: {en: The steel's allowable stress in torsion., el: Η επιτρεπόμενη τάση του χάλυβα σε στρέψη.}
  required:
    symbol: {en: d_req, el: d_απ}
    unit: mm
    formula: shafts.diameter_for_torque(torque, allowable)
    also: ["strength.torsion_diameter(torque, allowable)", cbrt(torque / (0.2 * allowable))]
    ask: {en: the diameter that the torque requires, el: τη διάμετρο που απαιτεί η ροπή στρέψης}
    explain: {en: The torque goes under the root in N·mm., el: Η ροπή μπαίνει στη ρίζα σε N·mm.}
    mistakes:
      bending-allowable:
        formula: shafts.diameter_for_torque(torque, shafts.allowable_bending(steel))
        say: {en: This takes the allowable stress in bending., el: Χρησιμοποιήθηκε η επιτρεπόμενη τάση σε κάμψη.}
      bending-constant:
        formula: shafts.diameter_for_moment(torque, allowable)
        say:
          en: The constant 2.17 is for bending; torsion has twice the section modulus.
          el: "Η σταθερά 2,17 ισχύει για κάμψη· στη στρέψη η ροπή αντιστάσεως είναι διπλάσια."
  seat:
    symbol: d
    unit: mm
    formula: shafts.keyed_seat(required)
    ask: {en: the diameter of the seat, el: τη διάμετρο της ατράκτου στη θέση της πλήμνης}
    explain:
      en: The first diameter of the table for which $d - t_1$ reaches the required one.
      el: Η πρώτη διάμετρος του πίνακα για την οποία το $d - t_1$ φτάνει την απαιτούμενη.
    mistakes:
      no-keyway:
        formula: next_up(required, seat_diameters.diameter)
        say:
          en: The required diameter must remain under the keyway.
          el: Η απαιτούμενη διάμετρος πρέπει να απομένει κάτω από τον σφηνόδρομο.
  depth:
    symbol: t_1
    unit: mm
    formula: keys.shaft_depth(seat)
    explain: {en: The keyway of that seat., el: Ο σφηνόδρομος αυτής της διαμέτρου.}
  core:
    symbol: d_k
    unit: mm
    formula: shafts.core(seat, depth)
    exact: yes
    ask: {en: the diameter that remains under the keyway, el: τη διάμετρο που απομένει κάτω από τον σφηνόδρομο}
    explain: {en: The keyway is cut on one side only., el: Ο σφηνόδρομος ανοίγεται μόνο στη μία πλευρά.}
    mistakes:
      both-sides:
        formula: seat - 2 * depth
        say: {en: The keyway's depth is deducted once., el: Το βάθος του σφηνόδρομου αφαιρείται μία φορά.}

figure: shaft_seat(diameter=seat, depth=depth, core=core, torque=torque)
tables: [shaft_steels, seat_diameters]

text:
  en: >
    A shaft of steel {{ steel }} transmits {{ power }} at {{ speed }} through a keyed coupling, and is loaded in torsion
    alone. The table gives the allowable stress.
    The seat of the coupling takes the smallest standard diameter {{ seat }} that leaves at least the required
    diameter under the keyway, whose depth is {{ depth }}. Find:
  el: >
    Άτρακτος από χάλυβα {{ steel }} μεταφέρει ισχύ {{ power }} με {{ speed }} μέσω συνδέσμου με σφήνα και καταπονείται μόνο
    σε στρέψη. Η επιτρεπόμενη τάση δίνεται στον πίνακα.
    Στη θέση της πλήμνης επιλέγεται η μικρότερη τυποποιημένη διάμετρος {{ seat }} που αφήνει τουλάχιστον την
    απαιτούμενη διάμετρο κάτω από τον σφηνόδρομο, βάθους {{ depth }}. Να βρείτε:
