table: ball_bearings
title:
  en: "Deep-groove ball bearings: dynamic load rating $C$ in kN, by series"
  el: "Ένσφαιρα έδρανα (ρουλεμάν) με βαθύ αύλακα: δυναμικό φορτίο $C$ σε kN, ανά σειρά"
columns:
  bore: $d$
  series: {en: Series, el: Σειρά}
  rating: $C$
across: series
where: row.bore <= 70 [mm]
note:
  en: Series 60 is the lightest and 63 the heaviest. A designation is the series followed by two digits, $d/5$; the bores 10, 12, 15 and 17 mm take 00, 01, 02 and 03.
  el: Ελαφρύτερη είναι η σειρά 60 και βαρύτερη η 63. Ο συμβολισμός είναι η σειρά και δύο ψηφία, $d/5$. Οι οπές 10, 12, 15 και 17 mm παίρνουν 00, 01, 02 και 03.
