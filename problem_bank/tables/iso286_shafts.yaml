title: {en: "Shafts: fundamental deviations in µm (ISO 286)", el: "Άξονες: βασικές αποκλίσεις σε µm (ISO 286)"}
# Dividing by 1 µm keeps the unit out of the narrow headings; the title states it.
columns:
  size_over: {en: over, el: άνω των}
  size_upto: {en: up to, el: έως και}
  c: {heading: c, formula: "row.c / 1 [um]", signed: yes}
  d: {heading: d, formula: "row.d / 1 [um]", signed: yes}
  e: {heading: e, formula: "row.e / 1 [um]", signed: yes}
  f: {heading: f, formula: "row.f / 1 [um]", signed: yes}
  g: {heading: g, formula: "row.g / 1 [um]", signed: yes}
  h: {heading: h, formula: "row.h / 1 [um]", signed: yes}
  j5_6: {heading: j5/6, formula: "row.j5_6 / 1 [um]", signed: yes}
  j7: {heading: j7, formula: "row.j7 / 1 [um]", signed: yes}
  k4_7: {heading: k, formula: "row.k4_7 / 1 [um]", signed: yes}
  m: {heading: m, formula: "row.m / 1 [um]", signed: yes}
  n: {heading: n, formula: "row.n / 1 [um]", signed: yes}
  p: {heading: p, formula: "row.p / 1 [um]", signed: yes}
  r: {heading: r, formula: "row.r / 1 [um]", signed: yes}
  s: {heading: s, formula: "row.s / 1 [um]", signed: yes}
  u: {heading: u, formula: "row.u / 1 [um]", signed: yes}
# From 3 to 250 mm, and further for a problem whose `size` lies outside.
where: (row.size_over >= 3 [mm] or size <= 3 [mm]) and (row.size_upto <= 250 [mm] or row.size_over < size)
note:
  en: >
    For c to h the table gives the upper deviation, and for j to u the lower. js is ±IT/2.
    Column k holds for IT4 to IT7. In other grades the lower deviation of k is 0.
  el: >
    Για c έως h ο πίνακας δίνει την άνω απόκλιση και για j έως u την κάτω. Το js είναι ±IT/2.
    Η στήλη k ισχύει για IT4 έως IT7. Στις άλλες βαθμίδες η κάτω απόκλιση του k είναι 0.
