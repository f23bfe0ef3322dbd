title: {en: Length factor $C_4$, el: Συντελεστής μήκους $C_4$}
columns:
  length: $L_w$
  profile: {en: Profile, el: Διατομή}
  factor: {heading: $C_4$, decimals: 2}
across: profile
