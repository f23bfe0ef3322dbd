title: {en: Analysing an ISO fit, el: Ανάλυση συναρμογής ISO}
level: 2
variants: 2000

given:
  size: {symbol: N, unit: mm, range: [4, 250], step: 1}
  fit:
    one_of: [H11/c11, H9/d9, H8/e8, H8/f7, H7/f7, H7/g6, H7/h6, H7/js6, H7/j6, H6/k5, H7/k6, H7/m6, H7/n6, H7/p6, H7/r6,
             H7/s6, H8/u8, F8/h6, G7/h6, K7/h6, N7/h6, P7/h6, S7/h6, G7/k6]

steps:
  hole:
    formula: fits.hole_class(fit)
    explain: {en: "The hole is written first, in capitals.", el: "Η οπή γράφεται πρώτη, με κεφαλαία."}
  hole_letter: {like: fits/class.letter, with: &hole {
    tolerance_class: hole, letter: hole_letter, delta: hole_delta, tolerance: hole_tolerance, deviation: hole_deviation,
    upper: hole_upper, lower: hole_lower, largest: hole_max}}
  hole_delta: {like: fits/class.delta, with: *hole}
  hole_tolerance: {like: fits/class.tolerance, with: *hole, symbol: T_B}
  hole_deviation: {like: fits/class.deviation, with: *hole, symbol: A_B}
  hole_upper:
    like: fits/class.upper
    with: *hole
    symbol: A_oB
    ask: {en: "the hole's upper deviation (signed)", el: "την άνω απόκλιση της οπής (με πρόσημο)"}
  hole_lower:
    like: fits/class.lower
    with: *hole
    symbol: A_uB
    ask: {en: "the hole's lower deviation (signed)", el: "την κάτω απόκλιση της οπής (με πρόσημο)"}
  hole_max:
    like: fits/class.largest
    with: *hole
    symbol: D_max
    ask: {en: the largest size of the hole, el: τη μέγιστη διάσταση της οπής}
  hole_min:
    like: fits/class.smallest
    with: *hole
    symbol: D_min
    ask: {en: the smallest size of the hole, el: την ελάχιστη διάσταση της οπής}

  shaft:
    formula: fits.shaft_class(fit)
    explain: {en: "The shaft follows, in small letters.", el: "Ακολουθεί ο άξονας, με πεζά."}
  shaft_letter: {like: fits/class.letter, with: &shaft {
    tolerance_class: shaft, letter: shaft_letter, delta: shaft_delta, tolerance: shaft_tolerance,
    deviation: shaft_deviation, upper: shaft_upper, lower: shaft_lower, largest: shaft_max}}
  shaft_delta: {like: fits/class.delta, with: *shaft}
  shaft_tolerance: {like: fits/class.tolerance, with: *shaft, symbol: T_W}
  shaft_deviation: {like: fits/class.deviation, with: *shaft, symbol: A_W}
  shaft_upper:
    like: fits/class.upper
    with: *shaft
    symbol: A_oW
    ask: {en: "the shaft's upper deviation (signed)", el: "την άνω απόκλιση του άξονα (με πρόσημο)"}
  shaft_lower:
    like: fits/class.lower
    with: *shaft
    symbol: A_uW
    ask: {en: "the shaft's lower deviation (signed)", el: "την κάτω απόκλιση του άξονα (με πρόσημο)"}
  shaft_max:
    like: fits/class.largest
    with: *shaft
    symbol: d_max
    ask: {en: the largest size of the shaft, el: τη μέγιστη διάσταση του άξονα}
  shaft_min:
    like: fits/class.smallest
    with: *shaft
    symbol: d_min
    ask: {en: the smallest size of the shaft, el: την ελάχιστη διάσταση του άξονα}

  clearance_max:
    like: fits/clearances.clearance_max
    also: [hole_max - shaft_min]
    ask: {en: "the maximum clearance (signed)", el: "τη μέγιστη χάρη (με πρόσημο)"}
  clearance_min:
    like: fits/clearances.clearance_min
    also: [hole_min - shaft_max]
    ask: {en: "the minimum clearance (signed)", el: "την ελάχιστη χάρη (με πρόσημο)"}
  kind:
    like: fits/clearances.kind
    ask: {en: the kind of fit, el: το είδος της συναρμογής}

require:
  - fits.is_whole(size, hole) and fits.is_whole(size, shaft)

figure: fitted_parts(size=size, fit=fit)
solution_figure: >
  tolerance_zones(size=size, fit=fit, hole_upper=hole_upper, hole_lower=hole_lower, shaft_upper=shaft_upper,
  shaft_lower=shaft_lower, clearance_max=clearance_max, clearance_min=clearance_min)
tables: [iso286_grades, iso286_shafts, iso286_holes]

text:
  en: >
    A shaft and a bush of nominal size {{ size }} have the fit {{ fit }} to ISO 286. Use the tables, and do not round.
    An interference counts as a negative clearance. A minimum clearance of exactly zero makes a clearance fit, and a maximum
    clearance of exactly zero an interference fit. Find:
  el: >
    Ένας άξονας και ένας δακτύλιος με ονομαστική διάσταση {{ size }} έχουν συναρμογή {{ fit }} κατά ISO 286.
    Χρησιμοποιήστε τους πίνακες και μη στρογγυλοποιήσετε. Η σύσφιγξη λογίζεται ως αρνητική χάρη. Αν η ελάχιστη χάρη είναι
    ακριβώς μηδέν, η συναρμογή θεωρείται ελεύθερη· αν η μέγιστη χάρη είναι ακριβώς μηδέν, θεωρείται σφικτή. Να βρείτε:
