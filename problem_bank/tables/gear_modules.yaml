title: {en: "Standard modules (DIN 780, series 1)", el: "Τυποποιημένα modul (DIN 780, σειρά 1)"}
columns:
  module: $m$
where: row.series == 1
