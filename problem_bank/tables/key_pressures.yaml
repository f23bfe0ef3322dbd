title: {en: Allowable pressure in keyed joints, el: Επιτρεπόμενη πίεση επιφάνειας σε συνδέσεις με σφήνα}
columns:
  material: {en: Material, el: Υλικό}
  loading: {en: Loading, el: Φόρτιση}
  low: {en: From, el: Από}
  high: {en: To, el: Έως}
where: row.material in ["steel", "hardened_steel", "cast_steel", "cast_iron", "copper_alloy"]
words:
  steel: {en: unhardened steel, el: άβαφος χάλυβας}
  hardened_steel: {en: hardened steel, el: βαμμένος χάλυβας}
  cast_steel: {en: cast steel, el: χυτοχάλυβας}
  cast_iron: {en: cast iron, el: χυτοσίδηρος}
  copper_alloy: {en: copper alloy, el: κράμα χαλκού}
  AlCuMg: {en: hardened AlCuMg, el: σκληρυμένο AlCuMg}
  AlMg: {en: "hardened AlMg, AlMn, AlMgSi", el: "σκληρυμένα AlMg, AlMn, AlMgSi"}
  cast_AlSi: {en: "cast AlSi, AlSiMg", el: "χυτά AlSi, AlSiMg"}
  static: {en: static, el: στατική}
  repeated: {en: repeated, el: επαναλαμβανόμενη}
  shock: {en: shock, el: κρουστική}
