title: {en: Roughness by process, el: Τραχύτητα ανά κατεργασία}
columns:
  process: {en: Process, el: Κατεργασία}
  ra_min: {en: $R_a$ from, el: $R_a$ από}
  ra_max: {en: $R_a$ to, el: $R_a$ έως}
  rz_min: {en: $R_z$ from, el: $R_z$ από}
  rz_max: {en: $R_z$ to, el: $R_z$ έως}
words:
  casting: {en: sand casting, el: χύτευση σε άμμο}
  forging: {en: forging, el: σφυρηλασία}
  turning: {en: turning, el: τόρνευση}
  planing: {en: planing, el: πλάνισμα}
  drilling: {en: drilling, el: διάνοιξη οπών}
  grinding: {en: grinding, el: λείανση}
  polishing: {en: polishing, el: στίλβωση}
