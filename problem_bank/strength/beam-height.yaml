title: {en: The height of a uniformly loaded beam, el: Ύψος δοκού με ομοιόμορφο φορτίο}
level: 2

given:
  span: {symbol: ℓ, unit: m, range: [1.2, 3], step: 0.1}
  load: {symbol: q, unit: kN/m, range: [2, 12], step: 0.5}
  width: {symbol: b, unit: mm, one_of: [20, 25, 30, 35, 40, 50]}
  allowable: {symbol: {en: "σ_{b,allow}", el: "σ_{b,επ}"}, unit: N/mm^2, one_of: [100, 120, 125, 140, 160]}

steps:
  reaction:
    symbol: R
    unit: kN
    formula: load * span / 2
    ask: {en: the reaction at each support, el: την αντίδραση κάθε στήριξης}
    explain: {en: Each support takes half the total load., el: Κάθε στήριξη παίρνει το μισό του συνολικού φορτίου.}
    mistakes:
      whole-load:
        formula: load * span
        say: {en: The two supports share the load., el: Το φορτίο μοιράζεται στις δύο στηρίξεις.}
  moment:
    symbol: M_b
    unit: N*m
    formula: strength.uniform_load_moment(load, span)
    also:
      - reaction * span / 4
      - reaction * span / 2 - load * (span / 2)^2 / 2
      - reaction * span / 2 - load * span / 2 * span / 4
    ask: {en: the largest bending moment, el: τη μέγιστη ροπή κάμψης}
    explain: {en: The moment is largest at mid-span., el: Η μέγιστη ροπή εμφανίζεται στο μέσο του ανοίγματος.}
    mistakes:
      point-load:
        formula: load * span^2 / 4
        say: {en: A spread load gives half the moment of the same load at mid-span., el: Το κατανεμημένο φορτίο δίνει τη μισή ροπή από ίσο φορτίο συγκεντρωμένο στο μέσο.}
  modulus:
    like: strength/cantilever-design.modulus
    ask: {en: the section modulus that is required, el: την απαιτούμενη ροπή αντιστάσεως}
  height:
    symbol: h_min
    unit: mm
    formula: sqrt(6 * modulus / width)
    also: [sqrt(6 * modulus) / sqrt(width)]
    ask: {en: "the least height, not rounded to a stock size", el: "το ελάχιστο ύψος, χωρίς στρογγυλοποίηση σε τυποποιημένο μέγεθος"}
    explain: {en: Solve $W_b = b h^2 / 6$ for the height., el: Λύνουμε τη σχέση $W_b = b h^2 / 6$ ως προς το ύψος.}
    mistakes:
      twelfth:
        formula: sqrt(12 * modulus / width)
        say: {en: The 12 belongs to the second moment of area; the modulus has a 6., el: Το 12 ανήκει στη ροπή αδρανείας· η ροπή αντιστάσεως έχει 6.}
      laid-flat:
        formula: 6 * modulus / width^2
        say: {en: "The height is squared, not the width.", el: Στο τετράγωνο υψώνεται το ύψος και όχι το πλάτος.}

require:
  - 1.3 <= height / width <= 4

figure: beam(span=span, load=load, width=width, height=height)
solution_figure:
  - before: reaction
    caption: {en: "Free-body diagram", el: "Διάγραμμα ελεύθερου σώματος"}
    drawing: beam_free_body(span=span, load=load, reaction_a=reaction, reaction_b=reaction)
  - caption: {en: "Shear and moment diagrams", el: "Διαγράμματα τεμνουσών δυνάμεων και ροπών κάμψης"}
    drawing: beam_diagrams(span=span, load=load)

text:
  en: >
    A steel beam rests on two supports {{ span }} apart and carries a uniform load {{ load }} over its whole length, its own weight
    included. Its section is a rectangle of width {{ width }}, and the allowable bending stress is {{ allowable }}. Find:
  el: >
    Χαλύβδινη αμφιέρειστη δοκός ανοίγματος {{ span }} φέρει σε όλο το μήκος της ομοιόμορφο φορτίο {{ load }}, που περιλαμβάνει και το ίδιο βάρος της.
    Η διατομή της είναι ορθογωνική, πλάτους {{ width }}, και η επιτρεπόμενη τάση κάμψης είναι {{ allowable }}. Να βρείτε:
