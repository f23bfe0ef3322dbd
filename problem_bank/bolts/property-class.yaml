title: {en: What a property class tells, el: Κλάση αντοχής κοχλία}
level: 1

given:
  property_class:
    options: {"4.6": "4.6", "4.8": "4.8", "5.6": "5.6", "5.8": "5.8", "6.8": "6.8", "8.8": "8.8", "10.9": "10.9", "12.9": "12.9"}
  thread: {one_of: [M6, M8, M10, M12, M14, M16, M20, M24, M27, M30, M36]}
  count: {symbol: x, one_of: [2, 4, 6, 8]}
  safety: {symbol: {en: S, el: ν_ασφ}, one_of: [1.5, 2, 2.5, 3]}

steps:
  tensile_strength:
    symbol: R_m
    unit: N/mm^2
    formula: bolts.tensile_strength(property_class)
    ask: {en: the nominal tensile strength, el: την ονομαστική αντοχή σε εφελκυσμό}
    explain: {en: 100 times the class's first number., el: Ο πρώτος αριθμός της κλάσης επί 100.}
  yield_strength:
    symbol: R_e
    unit: N/mm^2
    formula: bolts.yield_strength(property_class)
    ask: {en: the nominal yield point, el: το ονομαστικό όριο διαρροής}
    explain: {en: 10 times the product of its two numbers., el: Το γινόμενο των δύο αριθμών της επί 10.}
    mistakes:
      second-number:
        formula: 1000 [MPa] * bolts.yield_strength(property_class) / bolts.tensile_strength(property_class)
        say:
          en: The second number gives the yield point as tenths of the tensile strength.
          el: Ο δεύτερος αριθμός δίνει το όριο διαρροής σε δέκατα της αντοχής σε εφελκυσμό.
  allowable:
    symbol: {en: σ_allow, el: σ_επ}
    unit: N/mm^2
    formula: strength.allowable_from_limit(yield_strength, safety)
    ask: {en: the allowable stress, el: την επιτρεπόμενη τάση}
    explain: {en: The yield point over the safety factor., el: Το όριο διαρροής διά τον συντελεστή ασφαλείας.}
    mistakes:
      from-fracture:
        formula: strength.allowable_from_limit(tensile_strength, safety)
        say: {en: This safety factor is against yield., el: Εδώ ο συντελεστής ασφαλείας αναφέρεται στη διαρροή.}
  area:
    symbol: A_s
    unit: mm^2
    formula: bolts.stress_area(thread)
    explain: {en: The stress area is in the table., el: Η διατομή τάσης δίνεται στον πίνακα.}
    mistakes:
      core-section:
        formula: sections.circle_area(bolts.core(thread))
        say: {en: "Here the load acts on the stress area, not on the core.", el: "Εδώ χρησιμοποιείται η διατομή τάσης, όχι του πυρήνα."}
      nominal-section:
        formula: sections.circle_area(bolts.nominal(thread))
        say: {en: The thread weakens the bolt; use the stress area., el: Το σπείρωμα εξασθενίζει τον κοχλία· χρειάζεται η διατομή τάσης.}
  largest_load:
    like: bolts/core-check.largest_load
    also: [count * area * yield_strength / safety]
    unit: kN
    ask: {en: the largest load that the bolts may carry together, el: το μέγιστο φορτίο που μπορούν να φέρουν όλοι μαζί οι κοχλίες}
    explain: {en: All the bolts at the allowable stress., el: Όλοι οι κοχλίες με την επιτρεπόμενη τάση.}

figure: loaded_bolt(loading="tension", force=largest_load, count=count, thread=thread)
tables: [metric_threads]

text:
  en: >
    A bracket hangs from {{ count }} bolts of size {{ thread }} and property class {{ property_class }} (ISO 898-1), which share an axial load
    equally. The safety factor against yield is {{ safety }}. Use the nominal strengths that the class's numbers stand for, and the
    stress area {{ area }} of the table. Neglect preload. Find:
  el: >
    Ένα στήριγμα αναρτάται από {{ count }} κοχλίες {{ thread }} κλάσης αντοχής {{ property_class }} (ISO 898-1), που μοιράζονται εξίσου
    αξονικό φορτίο. Ο συντελεστής ασφαλείας έναντι διαρροής είναι {{ safety }}. Χρησιμοποιήστε τις ονομαστικές αντοχές που δηλώνουν
    οι αριθμοί της κλάσης και τη διατομή τάσης {{ area }} του πίνακα. Αμελήστε την προένταση. Να βρείτε:
