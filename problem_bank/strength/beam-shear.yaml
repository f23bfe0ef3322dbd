title: {en: Shear and bending of a short I-beam, el: Διάτμηση και κάμψη κοντής δοκού διπλού ταυ}
level: 3

given:
  height: {symbol: h, unit: mm, range: [120, 240], step: 20}
  width: {symbol: b, unit: mm, range: [0.5 * height, 0.7 * height], step: 10}
  flange: {symbol: t, unit: mm, one_of: [10, 12, 14, 15]}
  web: {symbol: s, unit: mm, one_of: [5, 6, 7, 8]}
  span: {symbol: ℓ, unit: mm, range: [1.5 * height, 3 * height], step: 50}
  steel: {one_of: [St 33, St 37, St 52]}
  load_case: {one_of: [H, HZ]}
  limit: {hidden: yes, unit: kN, formula: 'sections.web_area(height, web, flange) * strength.allowable("shear_mean", steel, load_case)', digits: 3}
  force: {symbol: {en: F, el: P}, unit: kN, range: [0.65 * limit, 1.35 * limit], step: 2}

steps:
  web_area:
    symbol: {en: A_w, el: F_κ}
    unit: mm^2
    formula: sections.web_area(height, web, flange)
    explain: {en: The web between the flanges takes the shear force., el: Την τέμνουσα δύναμη την παραλαμβάνει ο κορμός ανάμεσα στα πέλματα.}
    mistakes:
      with-flanges:
        formula: sections.web_area(height, web, flange) + 2 * width * flange
        say: {en: The flanges take almost no shear force and are left out., el: Τα πέλματα δεν παραλαμβάνουν σχεδόν καθόλου τέμνουσα και δεν υπολογίζονται.}
      full-height:
        formula: height * web
        say: {en: The web is measured between the flanges., el: Ο κορμός μετριέται ανάμεσα στα πέλματα.}
  shear_stress:
    symbol: {en: τ, el: τ_υπ}
    unit: N/mm^2
    formula: strength.stress(force, web_area)
    ask: {en: the mean shear stress in the web, el: τη μέση διατμητική τάση στον κορμό}
    explain: {en: In a cantilever the shear force equals the load., el: Στον πρόβολο η τέμνουσα δύναμη ισούται με το φορτίο.}
  allowable_shear:
    symbol: {en: τ_allow, el: τ_επ}
    unit: N/mm^2
    formula: strength.allowable("shear_mean", steel, load_case)
    explain: {en: From the table's rows for mean shear., el: Από τις γραμμές του πίνακα για μέση διάτμηση.}
  shear_holds:
    formula: shear_stress <= allowable_shear
    ask: {en: whether the beam is adequate in shear, el: αν η δοκός επαρκεί σε διάτμηση}
    explain: {en: Compare with the allowable shear stress., el: Συγκρίνουμε με την επιτρεπόμενη διατμητική τάση.}
  inertia:
    symbol: I_x
    unit: cm^4
    formula: sections.i_inertia(width, height, web, flange)
    also:
      - web * (height - 2 * flange)^3 / 12 + 2 * (width * flange^3 / 12 + width * flange * ((height - flange) / 2)^2)
      - width * height^3 / 12 - 2 * (width - web) / 2 * (height - 2 * flange)^3 / 12
    ask: {en: the second moment of area about the bending axis, el: τη ροπή αδρανείας ως προς τον άξονα της κάμψης}
    explain: {en: The outer rectangle less the two spaces beside the web., el: Το περιγεγραμμένο ορθογώνιο μείον τα δύο κενά δίπλα στον κορμό.}
    mistakes:
      solid:
        formula: sections.rectangle_inertia(width, height)
        say: {en: The spaces beside the web were not deducted., el: Δεν αφαιρέθηκαν τα κενά δίπλα στον κορμό.}
  modulus:
    symbol: W_b
    unit: mm^3
    formula: sections.modulus(inertia, height)
    explain: {en: "The second moment over the distance of the outer fibre, $h / 2$.", el: "Η ροπή αδρανείας διά την απόσταση της ακραίας ίνας, $h / 2$."}
    mistakes:
      whole-height:
        formula: inertia / height
        say: {en: The outer fibre lies half the height from the axis., el: Η ακραία ίνα απέχει από τον άξονα το μισό ύψος.}
  moment: {like: strength/cantilever-design.moment}
  stress:
    like: strength/beam-check.stress
    ask: {en: "the largest bending stress, as a positive number", el: "τη μέγιστη τάση κάμψης, ως θετικό αριθμό"}
  allowable: {like: strength/net-section.allowable, symbol: {en: "σ_{b,allow}", el: "σ_{b,επ}"}, mistakes: {}}
  holds:
    like: strength/net-section.holds
    ask: {en: whether the beam is adequate in bending, el: αν η δοκός επαρκεί σε κάμψη}

require:
  - abs(shear_stress / allowable_shear - 1) >= 0.03
  - 0.03 <= abs(stress / allowable - 1) <= 0.5

figure: beam(support="cantilever", span=span, force=force, width=width, height=height, web=web, flange=flange)
solution_figure:
  - before: web_area
    caption: {en: "Free-body diagram", el: "Διάγραμμα ελεύθερου σώματος"}
    drawing: beam_free_body(support="cantilever", span=span, force=force, moment=moment)
  - caption: {en: "Shear and moment diagrams", el: "Διαγράμματα τεμνουσών δυνάμεων και ροπών κάμψης"}
    drawing: beam_diagrams(support="cantilever", span=span, force=force)
tables: [allowable_stress_members]

text:
  en: >
    A cantilever of {{ steel.value }}, of length {{ span }}, carries {{ force }} at its free end in load case {{ load_case.value }}. Its section is
    a welded I of total height {{ height }}, with flanges of width {{ width }} and thickness {{ flange }}, and a web of thickness {{ web }}.
    Assume that the web between the flanges takes all the shear force, and neglect the beam's own weight. Find:
  el: >
    Πρόβολος από {{ steel.value }}, μήκους {{ span }}, φέρει στο ελεύθερο άκρο του φορτίο {{ force }} στην περίπτωση φόρτισης {{ load_case.value }}.
    Η διατομή του είναι συγκολλητό διπλό ταυ ολικού ύψους {{ height }}, με πέλματα πλάτους {{ width }} και πάχους {{ flange }} και κορμό πάχους {{ web }}.
    Δεχθείτε ότι όλη την τέμνουσα δύναμη την παραλαμβάνει ο κορμός ανάμεσα στα πέλματα, και αγνοήστε το ίδιο βάρος. Να βρείτε:
