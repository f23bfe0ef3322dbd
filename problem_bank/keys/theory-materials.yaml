title: {en: A key in a cast-iron hub, el: Σφήνα σε πλήμνη από χυτοσίδηρο}
level: 2
question: true-false
text:
  en: With a steel key and shaft in a weaker cast-iron hub, the allowable pressure of the steel governs the joint.
  el: >-
    Όταν η σφήνα και η άτρακτος είναι χαλύβδινες και η πλήμνη από ασθενέστερο χυτοσίδηρο, καθοριστική για τη σύνδεση
    είναι η επιτρεπόμενη πίεση του χάλυβα.
answer: no
explain:
  en: The pressure acts on the hub as well, so the weakest material governs, here the cast iron.
  el: Η πίεση ασκείται και στην πλήμνη, άρα καθοριστικό είναι το ασθενέστερο υλικό, εδώ ο χυτοσίδηρος.
