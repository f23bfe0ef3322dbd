title: {en: A stronger steel for a shaft, el: Άτρακτος από ανθεκτικότερο χάλυβα}
level: 3
question: true-false
text:
  en: A steel with twice the yield point roughly halves the elastic deflection of a shaft of the same size and load.
  el: >-
    Χάλυβας με διπλάσιο όριο διαρροής μειώνει περίπου στο μισό το ελαστικό βέλος κάμψης μιας ατράκτου με τις ίδιες
    διαστάσεις και το ίδιο φορτίο.
answer: no
explain:
  en: Deflection depends on the modulus of elasticity, which is nearly the same for all steels.
  el: Το βέλος κάμψης εξαρτάται από το μέτρο ελαστικότητας, που είναι σχεδόν ίδιο σε όλους τους χάλυβες.
