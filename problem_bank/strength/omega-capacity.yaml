title: {en: The capacity of a tube by the ω method, el: Φέρουσα ικανότητα σωλήνα με τη μέθοδο ω}
level: 2

given:
  ends:
    options:
      fixed-free: {en: fixed at one end and free at the other, el: πακτωμένη στο ένα άκρο και ελεύθερη στο άλλο}
      pinned-pinned: {en: pinned at both ends, el: αρθρωμένη και στα δύο άκρα}
      fixed-pinned: {en: fixed at one end and pinned at the other, el: πακτωμένη στο ένα άκρο και αρθρωμένη στο άλλο}
      fixed-fixed: {en: fixed at both ends, el: πακτωμένη και στα δύο άκρα}
  steel: {one_of: [St 33, St 37]}
  load_case: {one_of: [H, HZ]}
  diameter: {symbol: d_0, unit: mm, one_of: [40, 50, 60, 70, 76, 80, 90]}
  bore: {symbol: d_i, unit: mm, range: [0.7 * diameter, 0.86 * diameter], step: 2}
  length: {symbol: ℓ, unit: mm, range: [17 * diameter / strength.length_factor(ends), 48 * diameter / strength.length_factor(ends)], step: 100}

steps:
  area:
    like: strength/post-check.area
    ask: {en: the area of the section, el: το εμβαδόν της διατομής}
  gyration:
    symbol: i
    unit: mm
    formula: sections.tube_gyration(diameter, bore)
    ask: {en: the radius of gyration, el: την ακτίνα αδρανείας}
    explain: {en: "The root of the second moment over the area, simplified for a ring.", el: "Η ρίζα του λόγου της ροπής αδρανείας προς το εμβαδόν, απλοποιημένη για δακτύλιο."}
    mistakes:
      solid:
        formula: sections.circle_gyration(diameter)
        say: {en: A quarter of the diameter holds for a solid bar only., el: Το ένα τέταρτο της διαμέτρου ισχύει μόνο για συμπαγή ράβδο.}
  factor: {like: strength/euler-check.factor}
  buckling_length: {like: strength/euler-check.buckling_length}
  slenderness:
    like: strength/omega-check.slenderness
    ask: {en: "the slenderness, before rounding", el: "τον βαθμό λυγηρότητας, πριν από τη στρογγυλοποίηση"}
  omega:
    like: strength/omega-check.omega
    ask: {en: the buckling factor, el: τον συντελεστή λυγισμού}
  allowable: {like: strength/omega-check.allowable}
  force:
    symbol: {en: F_max, el: P_max}
    unit: kN
    formula: strength.omega_capacity(omega, area, allowable)
    ask: {en: the largest compressive force, el: τη μέγιστη θλιπτική δύναμη}
    explain: {en: The buckling factor reduces what a short bar would carry., el: Ο συντελεστής λυγισμού μειώνει τη δύναμη που θα έφερε μια κοντή ράβδος.}
    mistakes:
      no-omega:
        formula: strength.capacity(area, allowable)
        say: {en: The buckling factor was left out., el: Παραλείφθηκε ο συντελεστής λυγισμού.}
      times-omega:
        formula: omega * strength.capacity(area, allowable)
        say: {en: "Buckling lowers the capacity, so $ω$ divides.", el: "Ο λυγισμός μειώνει τη φέρουσα ικανότητα, άρα διαιρούμε με το $ω$."}

require:
  - length <= 4.5 [m]

figure: strut(ends=ends, length=length, force=force, diameter=diameter, bore=bore)
tables: [buckling_ends, buckling_factors, allowable_stress_members]

text:
  en: >
    A tubular strut of {{ steel.value }}, of outer diameter {{ diameter }}, bore {{ bore }} and length {{ length }}, is {{ ends }}. The load case is
    {{ load_case.value }}. Use the $ω$ method, with {{ gyration.formula }}, entering the table with $λ$ rounded up to a whole number. Find:
  el: >
    Σωληνωτή ράβδος από {{ steel.value }}, εξωτερικής διαμέτρου {{ diameter }}, εσωτερικής {{ bore }} και μήκους {{ length }}, είναι {{ ends }}. Η περίπτωση
    φόρτισης είναι {{ load_case.value }}. Εφαρμόστε τη μέθοδο $ω$, με {{ gyration.formula }}, διαβάζοντας τον πίνακα με το $λ$ στρογγυλοποιημένο προς τα πάνω σε ακέραιο. Να βρείτε:
