title: {en: Temperature factor of rolling bearings, el: Συντελεστής θερμοκρασίας εδράνων κύλισης}
columns:
  temperature_upto: {en: Temperature up to, el: Θερμοκρασία έως και}
  factor: {heading: $f_t$, decimals: 2}
