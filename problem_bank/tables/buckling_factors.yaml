title: {en: Buckling factor $ω$ of St 33 and St 37, el: Συντελεστής λυγισμού $ω$ για St 33 και St 37}
columns:
  tens: {heading: $λ$, formula: 10 * floor(row.slenderness / 10)}
  ones: {heading: $λ$, formula: row.slenderness - 10 * floor(row.slenderness / 10), signed: yes}
  omega: {heading: $ω$, decimals: 2}
across: ones
where: 40 <= row.slenderness < 200
note:
  en: The row gives the tens of $λ$, and the column its units.
  el: Η γραμμή δίνει τις δεκάδες του $λ$ και η στήλη τις μονάδες του.
