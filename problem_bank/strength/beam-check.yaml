title: {en: A beam on two supports, el: Αμφιέρειστη δοκός σε κάμψη}
level: 2

given:
  span: {symbol: ℓ, unit: mm, range: [600, 2400], step: 100}
  position: {symbol: a, unit: mm, range: [0.2 * span, 0.43 * span], step: 50}
  height: {symbol: h, unit: mm, one_of: [40, 50, 60, 70, 80, 90, 100], between: [span / 28, span / 12]}
  width: {symbol: b, unit: mm, range: [0.3 * height, 0.65 * height], step: 5}
  allowable: {symbol: {en: "σ_{b,allow}", el: "σ_{b,επ}"}, unit: N/mm^2, one_of: [100, 120, 125, 140, 160]}
  limit: {hidden: yes, unit: kN, formula: "allowable * sections.rectangle_modulus(width, height) * span / (position * (span - position))", digits: 3}
  force: {symbol: {en: F, el: P}, unit: kN, range: [0.65 * limit, 1.3 * limit], step: 0.2}

steps:
  reaction_a:
    like: bearings/two-supports.reaction_a
    symbol: R_A
    ask: {en: the reaction at A, el: την αντίδραση στο A}
  reaction_b:
    like: bearings/two-supports.reaction_b
    symbol: R_B
    ask: {en: the reaction at B, el: την αντίδραση στο B}
  moment:
    symbol: M_b
    unit: N*m
    formula: reaction_a * position
    also: ["strength.point_load_moment(force, position, span)", reaction_b * (span - position)]
    ask: {en: the largest bending moment, el: τη μέγιστη ροπή κάμψης}
    explain: {en: The moment is largest under the load., el: Η μέγιστη ροπή εμφανίζεται κάτω από το φορτίο.}
    mistakes:
      mid-span:
        formula: force * span / 4
        small: yes
        say: {en: That formula holds only for a load at mid-span., el: Ο τύπος αυτός ισχύει μόνο για φορτίο στο μέσο.}
      cantilever:
        formula: strength.cantilever_moment(force, span)
        say: {en: Force times span is the moment of a cantilever., el: Δύναμη επί μήκος είναι η ροπή ενός προβόλου.}
      load-times-arm:
        formula: force * position
        say: {en: "The moment under the load comes from the reaction, not from the load.", el: Η ροπή κάτω από το φορτίο προκύπτει από την αντίδραση και όχι από το φορτίο.}
  modulus:
    symbol: W_b
    unit: mm^3
    formula: sections.rectangle_modulus(width, height)
    also: ["sections.rectangle_inertia(width, height) / (height / 2)"]
    ask: {en: the section modulus, el: τη ροπή αντιστάσεως της διατομής}
    explain: {en: The side along the load is squared., el: Στο τετράγωνο υψώνεται η πλευρά που είναι παράλληλη στο φορτίο.}
    mistakes:
      laid-flat:
        formula: sections.rectangle_modulus(height, width)
        say: {en: Width and height were swapped., el: Το πλάτος και το ύψος μπήκαν αντίστροφα.}
  stress:
    symbol: σ_b
    unit: N/mm^2
    formula: strength.bending_stress(moment, modulus)
    ask: {en: the largest bending stress, el: τη μέγιστη τάση κάμψης}
    explain: {en: The bending stress is largest in the outer fibres., el: Η μέγιστη τάση κάμψης εμφανίζεται στις ακραίες ίνες.}
  holds:
    like: strength/net-section.holds
    ask: {en: whether the beam is adequate, el: αν η δοκός επαρκεί}

require:
  - abs(stress / allowable - 1) >= 0.03
  - 1 [kN] <= force <= 30 [kN]

figure: beam(span=span, force=force, position=position, width=width, height=height)
solution_figure:
  - before: reaction_a
    caption: {en: "Free-body diagram", el: "Διάγραμμα ελεύθερου σώματος"}
    drawing: beam_free_body(span=span, force=force, position=position, reaction_a=reaction_a, reaction_b=reaction_b)
  - caption: {en: "Shear and moment diagrams", el: "Διαγράμματα τεμνουσών δυνάμεων και ροπών κάμψης"}
    drawing: beam_diagrams(span=span, force=force, position=position)

text:
  en: >
    A beam rests on a support A at its left end and B at its right, {{ span }} apart. It carries a vertical load {{ force }} at {{ position }}
    from A. Its section is a rectangle of width {{ width }} and height {{ height }}, and the allowable bending stress is {{ allowable }}.
    Neglect its own weight. Find:
  el: >
    Δοκός στηρίζεται στο αριστερό άκρο της A και στο δεξιό B, που απέχουν {{ span }}. Φέρει κατακόρυφο φορτίο {{ force }} σε απόσταση {{ position }}
    από το A. Η διατομή της είναι ορθογωνική, πλάτους {{ width }} και ύψους {{ height }}, και η επιτρεπόμενη τάση κάμψης είναι {{ allowable }}.
    Αγνοήστε το ίδιο βάρος της. Να βρείτε:
