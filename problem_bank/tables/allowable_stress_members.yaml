title:
  en: Allowable stresses of steel members in N/mm², by load case
  el: Επιτρεπόμενες τάσεις χαλύβδινων μελών σε N/mm², ανά περίπτωση φόρτισης
columns:
  kind: {en: Loading, el: Καταπόνηση}
  steel: {en: Steel, el: Χάλυβας}
  load_case: {en: Load case, el: Περίπτωση φόρτισης}
  allowable: $σ$
across: load_case
where: row.kind in ["tension_bending", "compression_buckling", "shear_mean"]
words:
  compression_buckling: {en: "compression, buckling", el: "θλίψη, λυγισμός"}
  tension_bending: {en: "tension, bending", el: "εφελκυσμός, κάμψη"}
  shear_mean: {en: mean shear, el: μέση διάτμηση}
  equivalent_stress: {en: equivalent stress, el: ισοδύναμη τάση}
  bearing_ordinary_bolts: {en: "bearing, ordinary bolts", el: "σύνθλιψη άντυγας, συνήθεις κοχλίες"}
  bearing_rivets_fitted_bolts: {en: "bearing, rivets and fitted bolts", el: "σύνθλιψη άντυγας, ήλοι και εφαρμοσμένοι κοχλίες"}
note:
  en: "H: main loads. HZ: main and additional loads."
  el: "H: κύρια φορτία. HZ: κύρια και πρόσθετα φορτία."
