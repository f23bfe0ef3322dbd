table: allowable_stress_fasteners
title: {en: Allowable stresses of bolts, el: Επιτρεπόμενες τάσεις κοχλιών}
columns:
  fastener: {en: Bolts, el: Κοχλίες}
  material: {en: Class, el: Κλάση}
  steel: {en: Plates, el: Ελάσματα}
  load_case: {en: Load case, el: Φόρτιση}
  shear: {en: Shear, el: Διάτμηση}
  bearing: {en: Bearing, el: Σύνθλιψη}
where: row.fastener != "rivet"
words:
  ordinary_bolt: {en: ordinary, el: συνήθεις}
  fitted_bolt: {en: fitted, el: εφαρμοσμένοι}
