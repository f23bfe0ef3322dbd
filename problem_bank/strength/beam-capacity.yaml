title: {en: The largest load on a tubular beam, el: Μέγιστο φορτίο σωληνωτής δοκού}
level: 2

given:
  diameter: {symbol: d_0, unit: mm, one_of: [50, 60, 70, 76, 80, 90, 100]}
  bore: {symbol: d_i, unit: mm, range: [0.68 * diameter, 0.86 * diameter], step: 2}
  span: {symbol: ℓ, unit: mm, range: [14 * diameter, 30 * diameter], step: 100}
  steel: {one_of: [St 33, St 37, St 52]}
  load_case: {one_of: [H, HZ]}

steps:
  inertia:
    symbol: I
    unit: mm^4
    formula: sections.tube_inertia(diameter, bore)
    also: [0.05 * (diameter^4 - bore^4), sections.circle_inertia(diameter) - sections.circle_inertia(bore)]
    ask: {en: the second moment of area, el: τη ροπή αδρανείας της διατομής}
    explain: {en: The outer circle less the inner one., el: Ο εξωτερικός κύκλος μείον τον εσωτερικό.}
    mistakes:
      polar:
        formula: 2 * sections.tube_inertia(diameter, bore)
        say: {en: "This is the polar moment, which belongs to torsion.", el: "Αυτή είναι η πολική ροπή αδρανείας, που αφορά τη στρέψη."}
      solid:
        formula: sections.circle_inertia(diameter)
        say: {en: The bore was not deducted., el: Δεν αφαιρέθηκε το εσωτερικό κενό.}
  modulus:
    symbol: W_b
    unit: mm^3
    formula: sections.modulus(inertia, diameter)
    also:
      - sections.tube_modulus(diameter, bore)
      - 0.1 * (diameter^4 - bore^4) / diameter
      - 0.1 * diameter^3 * (1 - (bore / diameter)^4)
    ask: {en: the section modulus, el: τη ροπή αντιστάσεως}
    explain: {en: "The second moment over the distance of the outer fibre, $d_0 / 2$.", el: "Η ροπή αδρανείας διά την απόσταση της ακραίας ίνας, $d_0 / 2$."}
    mistakes:
      moduli-subtracted:
        formula: pi * (diameter^3 - bore^3) / 32
        say: {en: Second moments may be subtracted; section moduli may not., el: Οι ροπές αδρανείας αφαιρούνται· οι ροπές αντιστάσεως όχι.}
      whole-diameter:
        formula: inertia / diameter
        say: {en: The outer fibre lies half a diameter from the axis., el: Η ακραία ίνα απέχει από τον άξονα μισή διάμετρο.}
  allowable: {like: strength/net-section.allowable, symbol: {en: "σ_{b,allow}", el: "σ_{b,επ}"}}
  moment:
    symbol: "M_{b,max}"
    unit: N*m
    formula: strength.moment_capacity(modulus, allowable)
    also: [allowable * inertia / (diameter / 2)]
    ask: {en: the largest bending moment that is allowed, el: τη μέγιστη επιτρεπόμενη ροπή κάμψης}
    explain: {en: The outer fibre just reaches the allowable stress., el: Η ακραία ίνα φτάνει μόλις την επιτρεπόμενη τάση.}
  force:
    symbol: {en: F_max, el: P_max}
    unit: kN
    formula: 4 * moment / span
    also: [2 * moment / (span / 2)]
    ask: {en: the largest load, el: το μέγιστο φορτίο}
    explain: {en: "Each reaction is half the load, and its arm is half the span.", el: Κάθε αντίδραση είναι το μισό φορτίο και έχει μοχλοβραχίονα το μισό άνοιγμα.}
    mistakes:
      cantilever:
        formula: moment / span
        say: {en: Force times span is the moment of a cantilever., el: Δύναμη επί μήκος είναι η ροπή ενός προβόλου.}

figure: beam(span=span, force=force, diameter=diameter, bore=bore)
solution_figure:
  - before: force
    caption: {en: "Free-body diagram", el: "Διάγραμμα ελεύθερου σώματος"}
    drawing: beam_free_body(span=span, force=force)
  - caption: {en: "Shear and moment diagrams", el: "Διαγράμματα τεμνουσών δυνάμεων και ροπών κάμψης"}
    drawing: beam_diagrams(span=span, force=force)
tables: [allowable_stress_members]

text:
  en: >
    A tube of {{ steel.value }}, of outer diameter {{ diameter }} and bore {{ bore }}, rests on two supports {{ span }} apart. It carries
    one load at mid-span, in load case {{ load_case.value }}. Neglect shear and the tube's own weight. Find:
  el: >
    Σωλήνας από {{ steel.value }}, εξωτερικής διαμέτρου {{ diameter }} και εσωτερικής {{ bore }}, εδράζεται σε δύο στηρίξεις που απέχουν {{ span }}.
    Στο μέσο του φέρει συγκεντρωμένο φορτίο. Η περίπτωση φόρτισης είναι {{ load_case.value }}. Αγνοήστε τη διάτμηση και το ίδιο βάρος. Να βρείτε:
