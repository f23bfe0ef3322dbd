title: {en: The power that a bent shaft can carry, el: Η ισχύς που μπορεί να μεταφέρει καμπτόμενη άτρακτος}
level: 2

given:
  seat: {symbol: d, unit: mm, one_of: [25, 28, 30, 32, 35, 40, 45, 50, 55, 60]}
  steel: {one_of: shaft_steels.steel}
  moment:
    symbol: M_b
    unit: N*m
    range:
      - 0.04 * shafts.allowable_bending(steel) * (seat - keys.shaft_depth(seat))^3
      - 0.065 * shafts.allowable_bending(steel) * (seat - keys.shaft_depth(seat))^3
    step: 5
  stress_ratio: {symbol: α_0, one_of: [0.7, 0.75, 0.8, 0.82]}
  speed: {symbol: n, unit: rpm, one_of: [120, 150, 200, 250, 300, 360, 400, 480, 500, 600, 720]}

steps:
  depth: {like: shafts/torque-seat.depth}
  core:
    like: shafts/torque-seat.core
    ask: {en: the diameter that remains under the keyway, el: τη διάμετρο που απομένει κάτω από τον σφηνόδρομο}
  allowable: {like: shafts/diameter.allowable}
  equivalent_moment:
    symbol: M_v
    unit: N*m
    formula: strength.moment_capacity(sections.circle_modulus(core), allowable)
    also: [0.1 * core^3 * allowable, allowable * (core / 2.17)^3, allowable * core^3 / 2.17^3]
    ask: {en: the largest equivalent moment that the seat can take, el: τη μέγιστη ισοδύναμη ροπή που αντέχει η διατομή}
    explain: {en: The core's section modulus times the allowable stress., el: Η ροπή αντιστάσεως του πυρήνα επί την επιτρεπόμενη τάση.}
    mistakes:
      full-diameter:
        formula: strength.moment_capacity(sections.circle_modulus(seat), allowable)
        say: {en: Only the diameter under the keyway counts., el: Μετρά μόνο η διάμετρος κάτω από τον σφηνόδρομο.}
      torsion-modulus:
        formula: strength.moment_capacity(sections.circle_polar_modulus(core), allowable)
        say: {en: This takes the section modulus for torsion., el: Χρησιμοποιήθηκε η ροπή αντιστάσεως της στρέψης.}
  torque:
    symbol: M_t
    unit: N*m
    formula: strength.largest_torque(equivalent_moment, moment, stress_ratio)
    also: [sqrt(equivalent_moment^2 - moment^2) / (0.866 * stress_ratio)]
    cap: 6
    ask: {en: the largest torque, el: τη μέγιστη ροπή στρέψης}
    explain: {en: The equivalent moment solved for the torque., el: Ο τύπος της ισοδύναμης ροπής λυμένος ως προς τη ροπή στρέψης.}
    mistakes:
      subtracted:
        formula: (equivalent_moment - moment) / (sqrt(0.75) * stress_ratio)
        say: {en: "The squares of the moments are subtracted, not the moments.", el: "Αφαιρούνται τα τετράγωνα των ροπών, όχι οι ροπές."}
      no-ratio:
        formula: strength.largest_torque(equivalent_moment, moment, 1)
        say: {en: The factor $α_0$ was left out., el: Παραλείφθηκε ο συντελεστής $α_0$.}
  power:
    symbol: P
    unit: kW
    formula: drives.power(torque, speed)
    cap: 6
    ask: {en: the largest power, el: τη μέγιστη ισχύ}
    explain: {en: From that torque and the speed., el: Από αυτή τη ροπή και τις στροφές.}

figure: shaft_seat(diameter=seat, depth=depth, core=core, moment=moment, torque=torque)
tables: [shaft_steels, seat_diameters]

text:
  en: >
    A shaft of steel {{ steel }} turns at {{ speed }}. At a keyed seat of diameter {{ seat }} the belt pull causes a bending
    moment {{ moment }}, whatever the power. Count only the round section that remains under the keyway, whose depth is {{ depth }},
    and take $M_v = \sqrt{M_b^2 + 0.75 (α_0 M_t)^2}$ with {{ stress_ratio }}. The table gives the allowable stress. Find:
  el: >
    Άτρακτος από χάλυβα {{ steel }} στρέφεται με {{ speed }}. Σε διατομή με σφηνόδρομο, διαμέτρου {{ seat }}, η έλξη του ιμάντα
    προκαλεί ροπή κάμψης {{ moment }}, ανεξάρτητη από την ισχύ. Λάβετε υπόψη μόνο την κυκλική διατομή που απομένει κάτω από
    τον σφηνόδρομο, βάθους {{ depth }}, και πάρτε $M_v = \sqrt{M_b^2 + 0.75 (α_0 M_t)^2}$ με {{ stress_ratio }}. Η επιτρεπόμενη τάση δίνεται στον πίνακα. Να βρείτε:
