title: {en: Roughness by process in µm, el: Τραχύτητα ανά κατεργασία σε µm}
# Dividing by 1 µm keeps the unit out of the narrow headings; the title states it.
columns:
  process: {en: Process, el: Κατεργασία}
  ra_min: {heading: {en: $R_a$ from, el: $R_a$ από}, formula: "row.ra_min / 1 [um]"}
  ra_max: {heading: {en: $R_a$ to, el: $R_a$ έως}, formula: "row.ra_max / 1 [um]"}
  rz_min: {heading: {en: $R_z$ from, el: $R_z$ από}, formula: "row.rz_min / 1 [um]"}
  rz_max: {heading: {en: $R_z$ to, el: $R_z$ έως}, formula: "row.rz_max / 1 [um]"}
words:
  casting: {en: sand casting, el: χύτευση σε άμμο}
  forging: {en: forging, el: σφυρηλασία}
  turning: {en: turning, el: τόρνευση}
  planing: {en: planing, el: πλάνισμα}
  drilling: {en: drilling, el: διάνοιξη οπών}
  grinding: {en: grinding, el: λείανση}
  polishing: {en: polishing, el: στίλβωση}
