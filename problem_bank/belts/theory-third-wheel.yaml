title: {en: A third wheel on the belt, el: Τρίτος τροχός στον ιμάντα}
level: 2
question: multiple
text:
  en: What does the small wheel that presses on the belt do? Neglect slip.
  el: Τι κάνει ο μικρός τροχός που πιέζει τον ιμάντα; Η ολίσθηση θεωρείται αμελητέα.
figure: belt_layouts(only=4)
options:
  - {en: It keeps the belt tensioned, el: Διατηρεί τον ιμάντα τεντωμένο, right: yes}
  - {en: It enlarges the angle of wrap, el: Αυξάνει τη γωνία περιέλιξης, right: yes}
  - {en: It changes the transmission ratio, el: Αλλάζει τη σχέση μετάδοσης}
  - {en: It reverses the driven pulley, el: Αντιστρέφει τη φορά της κινούμενης τροχαλίας}
explain:
  en: The idler takes up slack and wraps the belt further round the pulleys; their diameters alone set the ratio.
  el: >-
    Ο τροχός τάσης τεντώνει τον ιμάντα και τον τυλίγει περισσότερο στις τροχαλίες. Τη σχέση μετάδοσης την ορίζουν
    μόνο οι διάμετροί τους.
