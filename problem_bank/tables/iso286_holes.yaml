table: iso286_shafts
title: {en: "Holes: fundamental deviations in µm (ISO 286)", el: "Οπές: βασικές αποκλίσεις σε µm (ISO 286)"}
# Dividing by 1 µm keeps the unit out of the narrow headings; the title states it.
columns:
  size_over: {en: over, el: άνω των}
  size_upto: {en: up to, el: έως και}
  C: {heading: C, formula: "-row.c / 1 [um]", signed: yes}
  D: {heading: D, formula: "-row.d / 1 [um]", signed: yes}
  E: {heading: E, formula: "-row.e / 1 [um]", signed: yes}
  F: {heading: F, formula: "-row.f / 1 [um]", signed: yes}
  G: {heading: G, formula: "-row.g / 1 [um]", signed: yes}
  H: {heading: H, formula: "-row.h / 1 [um]", signed: yes}
  J7: {heading: J7, formula: "fits.upper(row.size_upto, 'J7') / 1 [um]", signed: yes}
  K: {heading: K, formula: "-row.k4_7 / 1 [um]", signed: yes}
  M: {heading: M, formula: "-row.m / 1 [um]", signed: yes}
  N: {heading: N, formula: "-row.n / 1 [um]", signed: yes}
  P: {heading: P, formula: "-row.p / 1 [um]", signed: yes}
  R: {heading: R, formula: "-row.r / 1 [um]", signed: yes}
  S: {heading: S, formula: "-row.s / 1 [um]", signed: yes}
  delta6: {heading: $δ_6$, formula: "fits.delta(row.size_upto, 'K6') / 1 [um]"}
  delta7: {heading: $δ_7$, formula: "fits.delta(row.size_upto, 'K7') / 1 [um]"}
  delta8: {heading: $δ_8$, formula: "fits.delta(row.size_upto, 'K8') / 1 [um]"}
# From 3 to 250 mm, and further for a problem whose `size` lies outside.
where: (row.size_over >= 3 [mm] or size <= 3 [mm]) and (row.size_upto <= 250 [mm] or row.size_over < size)
note:
  en: >
    For C to H the table gives the lower deviation, and for J to S the upper. JS is ±IT/2.
    Add the $δ$ of the hole's grade for K, M, N up to IT8 and for P, R, S up to IT7.
  el: >
    Για C έως H ο πίνακας δίνει την κάτω απόκλιση και για J έως S την άνω. Το JS είναι ±IT/2.
    Προσθέστε το $δ$ της βαθμίδας της οπής για K, M, N έως και IT8 και για P, R, S έως και IT7.
