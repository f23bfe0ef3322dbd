title: {en: Tolerances in a dimension chain, el: Ανοχές σε διαστασιολογική αλυσίδα}
level: 3
question: true-false
text:
  en: >-
    A size results as the difference of two toleranced sizes. In the worst case, its tolerance is the difference of
    their tolerances.
  el: >-
    Μια διάσταση προκύπτει ως διαφορά δύο διαστάσεων με ανοχή. Στη δυσμενέστερη περίπτωση, η ανοχή της ισούται με τη
    διαφορά των ανοχών τους.
answer: no
explain:
  en: Tolerances always add, also for links that are subtracted.
  el: Οι ανοχές πάντοτε προστίθενται, ακόμη και για τις διαστάσεις που αφαιρούνται.
