title: {en: Euler buckling of a flat strut, el: Λυγισμός ορθογωνικής ράβδου κατά Euler}
level: 2

given:
  ends:
    options:
      fixed-free: {en: fixed at one end and free at the other, el: πακτωμένη στο ένα άκρο και ελεύθερη στο άλλο}
      pinned-pinned: {en: pinned at both ends, el: αρθρωμένη και στα δύο άκρα}
      fixed-pinned: {en: fixed at one end and pinned at the other, el: πακτωμένη στο ένα άκρο και αρθρωμένη στο άλλο}
      fixed-fixed: {en: fixed at both ends, el: πακτωμένη και στα δύο άκρα}
  width: {symbol: b, unit: mm, range: [20, 50], step: 5}
  height: {symbol: h, unit: mm, range: [1.3 * width, 2.2 * width], step: 5}
  length: {symbol: ℓ, unit: mm, range: [32 * width / strength.length_factor(ends), 56 * width / strength.length_factor(ends)], step: 50}
  elasticity: {symbol: E, unit: N/mm^2, value: 210000}
  required: {symbol: {en: S_req, el: V_απ}, one_of: [2.5, 3, 3.5, 4, 5]}
  limit:
    hidden: yes
    unit: kN
    formula: strength.euler_load(elasticity, sections.rectangle_inertia(height, width), strength.length_factor(ends) * length) / required
    digits: 3
  force: {symbol: {en: F, el: P}, unit: kN, range: [0.65 * limit, 1.35 * limit], step: 0.5}

steps:
  factor:
    symbol: β
    formula: strength.length_factor(ends)
    explain: {en: The factor of these end conditions., el: Ο συντελεστής για αυτόν τον τρόπο στήριξης.}
  buckling_length:
    symbol: {en: s_k, el: s_κ}
    unit: mm
    formula: factor * length
    ask: {en: the buckling length, el: το μήκος λυγισμού}
    explain: {en: The length of the pinned strut that buckles alike., el: Το μήκος της αμφιαρθρωτής ράβδου που λυγίζει με το ίδιο φορτίο.}
    mistakes:
      real-length:
        formula: length
        say: {en: The end conditions were left out., el: Δεν λήφθηκε υπόψη ο τρόπος στήριξης.}
  inertia:
    symbol: I_min
    unit: mm^4
    formula: sections.rectangle_inertia(height, width)
    ask: {en: the second moment of area that governs buckling, el: τη ροπή αδρανείας που είναι καθοριστική για τον λυγισμό}
    explain: {en: "A strut buckles about its weak axis, so the shorter side is cubed.", el: "Η ράβδος λυγίζει ως προς τον ασθενή άξονα, άρα στον κύβο υψώνεται η μικρή πλευρά."}
    mistakes:
      strong-axis:
        formula: sections.rectangle_inertia(width, height)
        say: {en: A strut buckles about the axis with the least second moment., el: Η ράβδος λυγίζει ως προς τον άξονα με τη μικρότερη ροπή αδρανείας.}
  gyration:
    symbol: i_min
    unit: mm
    formula: sections.gyration(inertia, width * height)
    also: [width / sqrt(12)]
    explain: {en: The least radius of gyration., el: Η ελάχιστη ακτίνα αδρανείας.}
  slenderness:
    symbol: λ
    formula: strength.slenderness(buckling_length, gyration)
    also: [buckling_length * sqrt(width * height / inertia)]
    ask: {en: the slenderness, el: τον βαθμό λυγηρότητας}
    explain: {en: The buckling length over the radius of gyration., el: Το μήκος λυγισμού διά την ακτίνα αδρανείας.}
  critical_load:
    symbol: {en: F_cr, el: P_cr}
    unit: kN
    formula: strength.euler_load(elasticity, inertia, buckling_length)
    also: ["strength.euler_stress(elasticity, slenderness) * width * height"]
    ask: {en: the critical load, el: το κρίσιμο φορτίο λυγισμού}
    explain: {en: The strut is slender enough for Euler's formula., el: Η ράβδος είναι αρκετά λυγηρή ώστε να ισχύει ο τύπος του Euler.}
    mistakes:
      factor-not-squared:
        formula: strength.euler_load(elasticity, inertia, length) / factor
        say: {en: "The whole buckling length is squared, $β$ included.", el: "Στο τετράγωνο υψώνεται όλο το μήκος λυγισμού, μαζί με το $β$."}
  safety:
    symbol: {en: S, el: V_ασφ}
    formula: critical_load / force
    ask: {en: the safety factor against buckling, el: τον συντελεστή ασφαλείας έναντι λυγισμού}
    explain: {en: The critical load over the acting one., el: Το κρίσιμο φορτίο διά το υπάρχον.}
  holds:
    like: strength/safety-factor.holds
    ask: {en: whether the strut is adequate, el: αν η ράβδος επαρκεί}

require:
  - slenderness >= 105
  - length <= 4 [m]
  - abs(safety / required - 1) >= 0.03

figure: strut(ends=ends, length=length, force=force, width=width, height=height)
tables: [buckling_ends]

text:
  en: >
    A steel strut of length {{ length }} is {{ ends }}, alike in all planes. Its section is a rectangle with sides {{ width }} and
    {{ height }}, and the modulus of elasticity is {{ elasticity }}. It carries a compressive force {{ force }}, and a safety factor of at least {{ required }} against
    Euler buckling is required. Find:
  el: >
    Χαλύβδινη ράβδος μήκους {{ length }} είναι {{ ends }}, με τον ίδιο τρόπο σε όλα τα επίπεδα. Η διατομή της είναι ορθογωνική με πλευρές {{ width }} και
    {{ height }}, και το μέτρο ελαστικότητας είναι {{ elasticity }}. Θλίβεται με δύναμη {{ force }} και απαιτείται συντελεστής ασφαλείας έναντι λυγισμού κατά Euler
    τουλάχιστον {{ required }}. Να βρείτε:
