title:
  en: Bearing load in tonnes of one ordinary bolt in St 37, by the thickness $t_min$ in mm
  el: Δύναμη σύνθλιψης άντυγας ενός συνήθους κοχλία σε St 37, σε τόνους, ανά πάχος $t_min$ σε mm
columns:
  bolt: {en: Bolt, el: Κοχλίας}
  load_case: {en: Load case, el: Φόρτιση}
  thickness: $t_min$
  bearing: {heading: $N_ℓ$, decimals: 2}
across: thickness
note:
  en: $t_min$ is the smaller of the two total thicknesses that pull against each other.
  el: Από τα δύο συνολικά πάχη που έλκουν προς αντίθετες φορές, $t_min$ είναι το μικρότερο.
where: row.thickness in [6 [mm], 8 [mm], 10 [mm], 12 [mm], 14 [mm], 16 [mm], 18 [mm], 20 [mm]]
