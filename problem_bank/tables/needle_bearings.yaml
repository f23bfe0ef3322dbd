title: {en: "Needle roller bearings, series NA 49", el: Βελονοειδή έδρανα της σειράς NA 49}
columns:
  designation: {en: Bearing, el: Έδρανο}
  bore: $d$
  outside: $D$
  width: $B$
  rating: $C$
  static_rating: $C_0$
where: row.bore <= 70 [mm]
