title: {en: Preferred numbers (DIN 323), el: Τυποποιημένοι αριθμοί (DIN 323)}
# The decade is folded into five columns of eight terms, so that a row belongs to the same series all the way across.
columns:
  r5: {heading: R5, formula: row.coarsest <= 5}
  r10: {heading: R10, formula: row.coarsest <= 10}
  r20: {heading: R20, formula: row.coarsest <= 20}
  r40: {heading: R40, formula: row.coarsest <= 40}
  value: {heading: I, decimals: 2}
  second: {heading: II, formula: "lookup(preferred_numbers.value, index=row.index + 8)", decimals: 2}
  third: {heading: III, formula: "lookup(preferred_numbers.value, index=row.index + 16)", decimals: 2}
  fourth: {heading: IV, formula: "lookup(preferred_numbers.value, index=row.index + 24)", decimals: 2}
  fifth: {heading: V, formula: "lookup(preferred_numbers.value, index=row.index + 32)", decimals: 2}
where: row.index < 8
note:
  en: >
    A series has the terms of the rows marked •. Read down column I, then II, and so on.
    For larger sizes, multiply by 10, 100 and so on.
  el: >
    Κάθε σειρά έχει τους όρους των γραμμών με •. Διαβάστε προς τα κάτω τη στήλη I, μετά τη II κ.ο.κ.
    Για μεγαλύτερες τιμές πολλαπλασιάστε επί 10, 100 κ.λπ.
