title: {en: Load factors of deep-groove ball bearings, el: Συντελεστές φορτίου ένσφαιρων εδράνων με βαθύ αύλακα}
columns:
  relative_load: {en: $f_0 F_a / C_0$, el: $f_0 F_α / C_0$}
  limit: {heading: $e$, decimals: 2}
  axial_factor: {heading: $Y$, decimals: 2}
note:
  en: If $F_a / F_r > e$, then $X = 0.56$ and $Y$ is that of the table. Otherwise $X = 1$ and $Y = 0$.
  el: Αν $F_α / F_r > e$, τότε $X = 0.56$ και το $Y$ δίνεται από τον πίνακα. Αλλιώς $X = 1$ και $Y = 0$.
