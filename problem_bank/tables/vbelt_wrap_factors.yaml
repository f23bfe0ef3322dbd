title: {en: Wrap factor $C_2$, el: Συντελεστής περιέλιξης $C_2$}
columns:
  angle: $β$
  factor: {heading: $C_2$, decimals: 2}
where: row.angle >= 100 [deg]
note: {en: Interpolate linearly., el: Για ενδιάμεσες τιμές κάντε γραμμική παρεμβολή.}
