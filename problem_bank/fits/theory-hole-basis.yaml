title: {en: Recognising the system of a fit, el: Αναγνώριση του συστήματος συναρμογής}
level: 2
question: multiple
text:
  en: Which of these fits belong to the hole-basis system?
  el: Ποιες από τις παρακάτω συναρμογές ανήκουν στο σύστημα βασικής οπής;
options:
  - {en: "40 H7/g6", el: "40 H7/g6", right: yes}
  - {en: "40 H7/s6", el: "40 H7/s6", right: yes}
  - {en: "40 F8/h7", el: "40 F8/h7"}
  - {en: "40 K7/h6", el: "40 K7/h6"}
  - {en: "40 D10/h9", el: "40 D10/h9"}
explain:
  en: Capitals stand for holes, and a basic hole is H. A small h marks a basic shaft.
  el: Τα κεφαλαία δηλώνουν οπές και η βασική οπή είναι η H. Το πεζό h δηλώνει βασικό άξονα.
