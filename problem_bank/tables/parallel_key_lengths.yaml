table: parallel_keys
title: {en: Parallel keys and their lengths (DIN 6885), el: Παράλληλες σφήνες και τα μήκη τους (DIN 6885)}
columns:
  d_over: {en: $d$ over, el: $d$ άνω των}
  d_upto: {en: $d$ up to, el: $d$ έως και}
  width: $b$
  height: $h$
  shaft_depth: $t_1$
  length_min: {en: $ℓ$ from, el: $ℓ$ από}
  length_max: {en: $ℓ$ to, el: $ℓ$ έως}
where: row.d_upto <= 130 [mm]
