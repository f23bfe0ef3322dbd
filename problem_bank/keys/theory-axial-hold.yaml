title: {en: A key and axial forces, el: Σφήνα και αξονικές δυνάμεις}
level: 1
question: true-false
text:
  en: A parallel key by itself secures the hub against sliding along the shaft.
  el: Η παράλληλη σφήνα αρκεί από μόνη της για να ασφαλίσει την πλήμνη έναντι αξονικής μετατόπισης.
answer: no
explain:
  en: It bears only on its sides. A shoulder, a retaining ring or a nut must hold the hub axially.
  el: >-
    Η σφήνα πιέζει μόνο με τις πλευρές της. Για την αξονική ασφάλιση χρειάζεται πατούρα, ασφαλιστικός δακτύλιος ή
    περικόχλιο.
