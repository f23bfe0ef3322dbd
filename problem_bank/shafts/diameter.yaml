title: {en: A keyed seat under bending and torsion, el: Διάμετρος ατράκτου σε κάμψη και στρέψη}
level: 2

given:
  moment: {symbol: M_b, unit: N*m, range: [40, 600], step: 5}
  torque: {symbol: M_t, unit: N*m, range: [0.9 * moment, 2.5 * moment], step: 10}
  steel: {one_of: shaft_steels.steel}
  stress_ratio: {symbol: α_0, one_of: [0.7, 0.75, 0.78, 0.8, 0.82]}

steps:
  equivalent_moment:
    symbol: M_v
    unit: N*m
    formula: strength.equivalent_moment(moment, torque, stress_ratio)
    ask: {en: the equivalent bending moment, el: την ισοδύναμη ροπή κάμψης}
    explain:
      en: One bending moment stands for bending and torsion together.
      el: Μία ροπή κάμψης αντικαθιστά την κάμψη και τη στρέψη μαζί.
    mistakes:
      no-ratio:
        formula: strength.equivalent_moment(moment, torque, 1)
        say: {en: The factor $α_0$ was left out., el: Παραλείφθηκε ο συντελεστής $α_0$.}
      plain-resultant:
        formula: shafts.resultant_moment(moment, torque)
        say: {en: The torque is weighed by $α_0$ and by 0.75., el: "Η ροπή στρέψης σταθμίζεται με το $α_0$ και με το 0,75."}
      ratio-not-squared:
        formula: sqrt(moment^2 + 0.75 * stress_ratio * torque^2)
        small: yes
        say: {en: The factor $α_0$ is squared with the torque., el: Ο συντελεστής $α_0$ υψώνεται στο τετράγωνο μαζί με τη ροπή.}
  allowable:
    symbol: {en: "σ_{b,allow}", el: "σ_{b,επ}"}
    unit: N/mm^2
    formula: shafts.allowable_bending(steel)
    explain: {en: The steel's allowable stress in bending., el: Η επιτρεπόμενη τάση του χάλυβα σε κάμψη.}
  required:
    symbol: {en: d_req, el: d_απ}
    unit: mm
    formula: shafts.diameter_for_moment(equivalent_moment, allowable)
    also: ["strength.bending_diameter(equivalent_moment, allowable)", cbrt(equivalent_moment / (0.1 * allowable))]
    ask: {en: the required diameter, el: την απαιτούμενη διάμετρο}
    explain: {en: The moment goes under the root in N·mm., el: Η ροπή μπαίνει στη ρίζα σε N·mm.}
    mistakes:
      torsion-allowable:
        formula: shafts.diameter_for_moment(equivalent_moment, shafts.allowable_torsion(steel))
        say:
          en: The equivalent moment goes with the allowable stress in bending.
          el: Η ισοδύναμη ροπή συνδυάζεται με την επιτρεπόμενη τάση σε κάμψη.
      torsion-constant:
        formula: shafts.diameter_for_torque(equivalent_moment, allowable)
        say: {en: The constant 1.72 is for torsion alone., el: "Η σταθερά 1,72 ισχύει μόνο για στρέψη."}
  seat:
    like: shafts/torque-seat.seat
    ask: {en: the diameter of the seat, el: τη διάμετρο της ατράκτου στη θέση του τροχού}
  key_width:
    symbol: b
    unit: mm
    formula: keys.width(seat)
    ask: {en: the width of its key, el: το πλάτος της σφήνας}
    explain: {en: The seat's full diameter sets the key., el: Τη σφήνα την καθορίζει η πλήρης διάμετρος της ατράκτου.}
    mistakes:
      from-required:
        formula: keys.width(required)
        small: yes
        say:
          en: The key goes with the seat, not with the required diameter.
          el: Η σφήνα επιλέγεται από την τελική διάμετρο, όχι από την απαιτούμενη.
  key_height:
    symbol: h
    unit: mm
    formula: keys.height(seat)
    ask: {en: the height of its key, el: το ύψος της σφήνας}
    explain: {en: From the same row of the table., el: Από την ίδια γραμμή του πίνακα.}

figure: shaft_seat(diameter=seat, moment=moment, torque=torque)
tables: [shaft_steels, seat_diameters, parallel_keys]

text:
  en: >
    At the keyed seat of a gear, a shaft of steel {{ steel }} carries a bending moment {{ moment }} and a torque
    {{ torque }}. Take $M_v = \sqrt{M_b^2 + 0.75 (α_0 M_t)^2}$ with {{ stress_ratio }}, and the allowable stress from the table.
    The seat takes the smallest standard diameter {{ seat }} that leaves at least the required diameter under the keyway,
    whose depth is $t_1$. Find:
  el: >
    Στη θέση ενός σφηνωμένου τροχού, άτρακτος από χάλυβα {{ steel }} δέχεται ροπή κάμψης {{ moment }} και ροπή στρέψης
    {{ torque }}. Πάρτε $M_v = \sqrt{M_b^2 + 0.75 (α_0 M_t)^2}$ με {{ stress_ratio }}, και την επιτρεπόμενη τάση από τον πίνακα.
    Επιλέγεται η μικρότερη τυποποιημένη διάμετρος {{ seat }} που αφήνει τουλάχιστον την απαιτούμενη διάμετρο κάτω από τον
    σφηνόδρομο, βάθους $t_1$. Να βρείτε:
