title: {en: Allowable pressure in a spherical tank, el: Επιτρεπόμενη πίεση σε σφαιρικό δοχείο}
level: 1

given:
  bore: {symbol: d_i, unit: mm, range: [1000, 4000], step: 100}
  thickness: {symbol: s, unit: mm, one_of: [8, 10, 12, 14, 16, 20]}
  yield_point: {symbol: σ_s, unit: N/mm^2, one_of: [235, 265, 295, 355]}
  safety: {symbol: {en: S, el: V_ασφ}, one_of: [1.5, 1.8, 2, 2.5]}
  efficiency: {symbol: η, one_of: [0.7, 0.8, 0.85, 0.9]}

steps:
  allowable:
    symbol: {en: σ_allow, el: σ_επ}
    unit: N/mm^2
    formula: strength.allowable_from_limit(yield_point, safety)
    ask: {en: the allowable stress of the plate away from the seams, el: την επιτρεπόμενη τάση του ελάσματος μακριά από τις ραφές}
    explain: {en: The yield point over the safety factor., el: Το όριο διαρροής διά τον συντελεστή ασφαλείας.}
  pressure:
    symbol: p
    unit: bar
    formula: vessels.sphere_pressure(thickness, bore, allowable, efficiency)
    ask: {en: the largest gauge pressure, el: τη μέγιστη υπερπίεση}
    explain:
      en: The stress $p * d_i / (4 s)$ may reach the share $η$ of the allowable one.
      el: Η τάση $p * d_i / (4 s)$ μπορεί να φτάσει το κλάσμα $η$ της επιτρεπόμενης.
    mistakes:
      cylinder:
        formula: 2 * thickness * allowable * efficiency / bore
        say: {en: A sphere has half the hoop stress of a cylinder., el: Η σφαίρα έχει τη μισή εφαπτομενική τάση από τον κύλινδρο.}
      no-seam:
        formula: 4 * thickness * allowable / bore
        say: {en: The seams are weaker than the plate., el: Οι ραφές είναι ασθενέστερες από το έλασμα.}

require:
  - thickness <= bore / 20

figure: pressure_wall(pressure=pressure, bore=bore, thickness=thickness)

text:
  en: >
    A welded spherical tank has the inside diameter {{ bore }} and the wall thickness {{ thickness }}. The plate's yield point is
    {{ yield_point }}, and the safety factor against yield is {{ safety }}. The seams have the share {{ efficiency }} of the plate's strength.
    Treat the wall as thin, and work with the inside diameter (1 bar = 0.1 N/mm²). Find:
  el: >
    Συγκολλητό σφαιρικό δοχείο έχει εσωτερική διάμετρο {{ bore }} και πάχος τοιχώματος {{ thickness }}. Το έλασμα έχει όριο διαρροής
    {{ yield_point }} και ο συντελεστής ασφαλείας έναντι διαρροής είναι {{ safety }}. Οι ραφές έχουν το κλάσμα {{ efficiency }} της αντοχής του
    ελάσματος. Θεωρήστε το τοίχωμα λεπτό και υπολογίστε με την εσωτερική διάμετρο (1 bar = 0,1 N/mm²). Να βρείτε:
