title: {en: Allowable stresses of shaft steels, el: Επιτρεπόμενες τάσεις χαλύβων για ατράκτους}
columns:
  steel: {en: Steel, el: Χάλυβας}
  torsion: {en: "$τ_allow$", el: "$τ_επ$"}
  bending: {en: "$σ_{b,allow}$", el: "$σ_{b,επ}$"}
