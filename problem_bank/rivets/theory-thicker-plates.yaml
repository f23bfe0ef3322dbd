title: {en: Thicker plates in a lap joint, el: Παχύτερα ελάσματα σε ήλωση επικάλυψης}
level: 3
question: multiple
text:
  en: >-
    Both plates of a lap joint are made thicker; the load, the width and the rivets' number and diameter stay the
    same. Which nominal stresses fall?
  el: >-
    Σε ήλωση επικάλυψης αυξάνεται το πάχος και των δύο ελασμάτων, ενώ το φορτίο, το πλάτος, ο αριθμός και η
    διάμετρος των ήλων μένουν ίδια. Ποιες ονομαστικές τάσεις μειώνονται;
options:
  - {en: The bearing stress at the holes, el: Η τάση σύνθλιψης άντυγας στις οπές, right: yes}
  - {en: The tensile stress in the net section, el: Η εφελκυστική τάση στη χρήσιμη διατομή, right: yes}
  - {en: The shear stress in the rivets' shanks, el: Η διατμητική τάση στους κορμούς των ήλων}
explain:
  en: Thickness enters the bearing area and the net section, but not the rivets' cross-section.
  el: Το πάχος επηρεάζει την επιφάνεια σύνθλιψης και τη χρήσιμη διατομή, όχι όμως τη διατομή των ήλων.
