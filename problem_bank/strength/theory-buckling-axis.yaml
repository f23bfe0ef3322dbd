title: {en: The direction of buckling, el: Η διεύθυνση του λυγισμού}
level: 2
question: true-false
text:
  en: >-
    A compressed bar that is supported alike in all directions buckles about the axis with the smallest second
    moment of area.
  el: >-
    Θλιβόμενη ράβδος με την ίδια στήριξη προς όλες τις διευθύνσεις λυγίζει περί τον άξονα με τη μικρότερη ροπή
    αδρανείας.
answer: yes
explain:
  en: The critical load is proportional to the second moment of area, so it is reached first about the weak axis.
  el: Το κρίσιμο φορτίο είναι ανάλογο της ροπής αδρανείας, άρα ο λυγισμός εμφανίζεται πρώτα περί τον ασθενή άξονα.
