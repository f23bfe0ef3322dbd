title: {en: Standard datum lengths of V-belts, el: Τυποποιημένα μήκη ενέργειας τραπεζοειδών ιμάντων}
columns:
  length: $L_w$
where: row.length <= 5000 [mm]
