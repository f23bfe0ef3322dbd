title:
  en: Load of one ordinary bolt of class 4.6 in St 37, in shear and in tension
  el: Δύναμη που αναλαμβάνει ένας συνήθης κοχλίας 4.6 σε St 37, σε διάτμηση και σε εφελκυσμό
columns:
  bolt: {en: Bolt, el: Κοχλίας}
  load_case: {en: Load case, el: Φόρτιση}
  single_shear: {heading: {en: Single shear, el: Μονότμητος}, decimals: 2}
  double_shear: {heading: {en: Double shear, el: Δίτμητος}, decimals: 2}
  tension: {heading: {en: Tension, el: Εφελκυσμός}, decimals: 3}
