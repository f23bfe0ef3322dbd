title: {en: What a reducer does, el: Τι κάνει ο μειωτήρας}
level: 1
question: multiple
text:
  en: A real gear reducer has small losses. Which quantities are smaller at its output than at its input?
  el: >-
    Ένας πραγματικός μειωτήρας έχει μικρές απώλειες. Ποια μεγέθη είναι μικρότερα στην έξοδό του απ' ό,τι στην
    είσοδο;
options:
  - {en: The rotational speed, el: Οι στροφές, right: yes}
  - {en: The power, el: Η ισχύς, right: yes}
  - {en: The torque, el: Η ροπή στρέψης}
  - {en: The time of one revolution, el: Η διάρκεια μιας περιστροφής}
explain:
  en: A reducer trades speed for torque, and friction takes a little of the power.
  el: Ο μειωτήρας μειώνει τις στροφές και αυξάνει τη ροπή, ενώ ένα μικρό μέρος της ισχύος χάνεται σε τριβές.
