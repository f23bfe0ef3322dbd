title: {en: The hand of the helix, el: Η φορά της έλικας}
level: 3
question: true-false
text:
  en: Two external helical gears that mesh on parallel shafts have helices of opposite hands.
  el: >-
    Δύο συνεργαζόμενοι τροχοί με εξωτερική κεκλιμένη οδόντωση, σε παράλληλες ατράκτους, έχουν έλικες αντίθετης
    φοράς.
answer: yes
explain:
  en: The helix angles are equal, with one gear right-handed and the other left-handed.
  el: Οι γωνίες κλίσης είναι ίσες, αλλά ο ένας τροχός είναι δεξιόστροφος και ο άλλος αριστερόστροφος.
