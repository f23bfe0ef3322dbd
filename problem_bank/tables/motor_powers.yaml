title: {en: Standard motor ratings (IEC 60072-1), el: Τυποποιημένες ισχείς κινητήρων (IEC 60072-1)}
columns:
  power: {en: $P_M$, el: $P_κιν$}
where: row.power <= 22 [kW]
