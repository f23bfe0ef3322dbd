title: {en: Pressure on the threads, el: Πίεση στα σπειρώματα}
level: 2
question: true-false
text:
  en: For the same thread and axial load, a taller nut lowers the mean pressure on the threads.
  el: Για το ίδιο σπείρωμα και το ίδιο αξονικό φορτίο, ένα ψηλότερο περικόχλιο μειώνει τη μέση πίεση στα σπειρώματα.
answer: yes
explain:
  en: More turns are engaged, so the load is spread over a larger area.
  el: Εμπλέκονται περισσότερες σπείρες, άρα το φορτίο κατανέμεται σε μεγαλύτερη επιφάνεια.
