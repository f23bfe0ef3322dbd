title: {en: The dynamic load rating, el: Το δυναμικό φορτίο C}
level: 3
question: single
text:
  en: What is the dynamic load rating $C$ of a rolling bearing?
  el: Τι εκφράζει το δυναμικό φορτίο $C$ ενός εδράνου κύλισης (ρουλεμάν);
options:
  - en: The load for a rating life of one million revolutions
    el: Το φορτίο για ονομαστική ζωή ενός εκατομμυρίου περιστροφών
    right: yes
  - {en: The load for a rating life of one million hours, el: Το φορτίο για ονομαστική ζωή ενός εκατομμυρίου ωρών}
  - en: The load below which the bearing never suffers fatigue
    el: Το φορτίο κάτω από το οποίο το έδρανο δεν παθαίνει ποτέ κόπωση
  - en: The load that dents the raceways of a bearing at rest
    el: Το φορτίο που παραμορφώνει μόνιμα το έδρανο όταν είναι ακίνητο
explain:
  en: In $L_{10} = (C / P)^x$ million revolutions, $P = C$ gives exactly one million.
  el: Από τη σχέση $L_{10} = (C / P)^x$, σε εκατομμύρια περιστροφές, για $P = C$ προκύπτει ακριβώς ένα εκατομμύριο.
