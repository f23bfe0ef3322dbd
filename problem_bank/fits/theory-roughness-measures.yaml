title: {en: Measures of roughness, el: Μεγέθη τραχύτητας}
level: 3
question: matching
text:
  en: Match each measure of roughness to its definition.
  el: Αντιστοιχίστε κάθε μέγεθος τραχύτητας με τον ορισμό του.
pairs:
  - item: Ra
    match:
      en: Mean absolute distance of the profile from its mean line
      el: Μέση απόλυτη απόσταση του προφίλ από τη μέση γραμμή
  - item: Rz
    match:
      en: Mean of the peak-to-valley heights of five lengths
      el: Μέσος όρος των υψών κορυφής–κοιλάδας πέντε τμημάτων
  - item: Rmax
    match:
      en: Largest of the peak-to-valley heights of five lengths
      el: Το μεγαλύτερο από τα ύψη κορυφής–κοιλάδας πέντε τμημάτων
options:
  - en: Mean spacing of neighbouring peaks along the profile
    el: Μέση απόσταση γειτονικών κορυφών κατά μήκος του προφίλ
explain:
  en: Ra averages the whole profile, while Rz and Rmax use only its extremes, so Ra < Rz ≤ Rmax.
  el: >-
    Το Ra είναι μέσος όρος όλου του προφίλ, ενώ τα Rz και Rmax προκύπτουν μόνο από τα ακρότατά του, άρα Ra < Rz ≤
    Rmax.
