title: {en: Speed and life, el: Στροφές και διάρκεια ζωής}
level: 2
question: true-false
text:
  en: At the same load and temperature, doubling a rolling bearing's speed halves its basic rating life in hours.
  el: >-
    Με το ίδιο φορτίο και την ίδια θερμοκρασία, ο διπλασιασμός των στροφών ενός εδράνου κύλισης μειώνει στο μισό την
    ονομαστική διάρκεια ζωής του σε ώρες.
answer: yes
explain:
  en: The load fixes the life in revolutions, and these are used up twice as fast.
  el: Το φορτίο ορίζει τη ζωή σε περιστροφές, και αυτές συμπληρώνονται στον μισό χρόνο.
