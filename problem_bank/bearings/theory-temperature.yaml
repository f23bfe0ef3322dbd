title: {en: A bearing that runs hot, el: Έδρανο σε υψηλή θερμοκρασία}
level: 2
question: true-false
text:
  en: >-
    For the same load, speed and life, a rolling bearing at 250 °C needs a lower catalogue rating $C$ than one at
    100 °C.
  el: >-
    Για το ίδιο φορτίο, τις ίδιες στροφές και την ίδια διάρκεια ζωής, ένα έδρανο κύλισης στους 250 °C απαιτεί
    μικρότερο δυναμικό φορτίο καταλόγου $C$ απ' ό,τι στους 100 °C.
answer: no
explain:
  en: "Heat softens the steel: the temperature factor falls below 1, so a higher rating is needed."
  el: >-
    Η θερμότητα μειώνει τη σκληρότητα του χάλυβα: ο συντελεστής θερμοκρασίας πέφτει κάτω από 1, άρα απαιτείται
    μεγαλύτερο δυναμικό φορτίο.
