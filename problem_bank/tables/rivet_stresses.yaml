table: allowable_stress_fasteners
title: {en: Allowable stresses of rivets, el: Επιτρεπόμενες τάσεις ήλων}
columns:
  steel: {en: Plates, el: Ελάσματα}
  material: {en: Rivets, el: Ήλοι}
  load_case: {en: Load case, el: Περίπτωση φόρτισης}
  shear: {en: Shear, el: Διάτμηση}
  bearing: {en: Bearing, el: Σύνθλιψη άντυγας}
where: row.fastener == "rivet"
