title: {en: Deep-groove ball bearings, el: Ένσφαιρα έδρανα (ρουλεμάν) με βαθύ αύλακα}
columns:
  designation: {en: Bearing, el: Έδρανο}
  bore: $d$
  outside: $D$
  width: $B$
  rating: $C$
  static_rating: $C_0$
  f0: $f_0$
where: 20 [mm] <= row.bore <= 50 [mm]
