title: {en: Parallel keys (DIN 6885), el: Παράλληλες σφήνες (DIN 6885)}
columns:
  d_over: {en: $d$ over, el: $d$ άνω των}
  d_upto: {en: $d$ up to, el: $d$ έως και}
  width: $b$
  height: $h$
  shaft_depth: $t_1$
  hub_depth: $t_2$
where: row.d_upto <= 130 [mm]
