title: {en: Endurance limits under reversed load, el: Δυναμική αντοχή σε εναλλασσόμενη φόρτιση}
columns:
  steel: {en: Steel, el: Χάλυβας}
  tensile: $σ_B$
  bending_reversed: $σ_bW$
  torsion_reversed: $τ_tW$
