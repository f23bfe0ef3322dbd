title: {en: The meaning of the rating life, el: Η σημασία της ονομαστικής ζωής}
level: 3
question: true-false
text:
  en: >-
    In a large group of identical bearings under the same conditions, about one in ten is expected to show fatigue
    before the rating life $L_{10}$.
  el: >-
    Σε μεγάλο πλήθος όμοιων εδράνων που λειτουργούν στις ίδιες συνθήκες, περίπου ένα στα δέκα αναμένεται να
    εμφανίσει κόπωση πριν από την ονομαστική διάρκεια ζωής $L_{10}$.
answer: yes
explain:
  en: The rating life is the life that 90 % of the bearings reach or exceed.
  el: Το 90 % των εδράνων φτάνει ή ξεπερνά την ονομαστική διάρκεια ζωής.
