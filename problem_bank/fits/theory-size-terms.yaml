title: {en: The terms of tolerancing, el: Οι όροι των ανοχών}
level: 1
question: matching
text: {en: Match each term to its definition., el: Αντιστοιχίστε κάθε όρο με τον ορισμό του.}
pairs:
  - item: {en: Upper deviation, el: Άνω απόκλιση}
    match: {en: Maximum size minus nominal size, el: Μέγιστη μείον ονομαστική διάσταση}
  - item: {en: Lower deviation, el: Κάτω απόκλιση}
    match: {en: Minimum size minus nominal size, el: Ελάχιστη μείον ονομαστική διάσταση}
  - item: {en: Tolerance, el: Ανοχή}
    match: {en: Maximum size minus minimum size, el: Μέγιστη μείον ελάχιστη διάσταση}
  - item: {en: Actual size, el: Πραγματική διάσταση}
    match: {en: The size measured on the finished part, el: Η διάσταση που μετριέται στο έτοιμο τεμάχιο}
options:
  - {en: The size that the zero line stands for, el: Η διάσταση που παριστάνει η μηδενική γραμμή}
explain:
  en: >-
    Deviations are measured from the nominal size (the zero line); the tolerance is the distance between the two
    limits.
  el: >-
    Οι αποκλίσεις μετριούνται από την ονομαστική διάσταση (μηδενική γραμμή), ενώ η ανοχή είναι η διαφορά των δύο
    οριακών διαστάσεων.
