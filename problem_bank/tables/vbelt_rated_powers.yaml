title:
  en: Power $P_N$ of one belt in kW, by the small pulley's diameter and its speed in rpm
  el: Ειδική ισχύς $P_N$ ενός ιμάντα σε kW, κατά τη διάμετρο της μικρής τροχαλίας και τις στροφές της σε rpm
columns:
  profile: {en: Profile, el: Διατομή}
  diameter: $d_1$
  speed: $n_1$
  power: {heading: $P_N$, decimals: 2}
across: speed
where: row.speed <= 1450 [rpm] and row.diameter <= 280 [mm]
note: {en: Interpolate linearly between speeds., el: Για ενδιάμεσες στροφές κάντε γραμμική παρεμβολή.}
