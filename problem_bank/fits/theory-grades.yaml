title: {en: Comparing tolerance grades, el: Σύγκριση βαθμίδων ανοχής}
level: 1
question: true-false
text:
  en: At the same nominal size, grade IT11 has a smaller tolerance than grade IT6.
  el: Για την ίδια ονομαστική διάσταση, η βαθμίδα IT11 έχει μικρότερη ανοχή από τη βαθμίδα IT6.
answer: no
explain:
  en: "The tolerance grows with the grade's number: IT11 is about ten times as wide as IT6, and cheaper to make."
  el: >-
    Η ανοχή μεγαλώνει με τον αριθμό της βαθμίδας: η IT11 έχει περίπου δεκαπλάσιο εύρος από την IT6 και κοστίζει
    λιγότερο.
