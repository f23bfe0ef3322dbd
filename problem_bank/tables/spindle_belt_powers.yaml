table: vbelt_rated_powers
title:
  en: Power $P_N$ of one {{ profile }} belt in kW, by the small pulley and its speed in rpm
  el: Ειδική ισχύς $P_N$ ενός ιμάντα {{ profile }} σε kW, κατά τη μικρή τροχαλία και τις στροφές της σε rpm
columns:
  diameter: $D_1$
  speed: $n$
  power: {heading: $P_N$, decimals: 2}
across: speed
where: row.profile == profile and row.speed <= 400 [rpm] and 125 [mm] <= row.diameter <= 280 [mm]
note: {en: Interpolate linearly between speeds., el: Για ενδιάμεσες στροφές κάντε γραμμική παρεμβολή.}
