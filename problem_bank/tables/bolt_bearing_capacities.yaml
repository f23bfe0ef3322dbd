title:
  en: Bearing load in t of one ordinary bolt in St 37, by the thickness $t_min$ in mm
  el: Δύναμη σύνθλιψης άντυγας σε t ενός συνήθους κοχλία σε St 37, ανά πάχος $t_min$ σε mm
columns:
  bolt: {en: Bolt, el: Κοχλίας}
  load_case: {en: Load case, el: Φόρτιση}
  thickness: $t_min$
  bearing: {heading: $N_ℓ$, decimals: 2}
across: thickness
where: row.thickness in [6 [mm], 8 [mm], 10 [mm], 12 [mm], 14 [mm], 16 [mm], 18 [mm], 20 [mm]]
