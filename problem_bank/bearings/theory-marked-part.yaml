title: {en: The job of a bearing's part, el: Ο ρόλος ενός μέρους του εδράνου}
level: 2
question: single
text:
  en: What is the job of the marked part, shaded grey?
  el: Ποιος είναι ο ρόλος του σημειωμένου μέρους, που φαίνεται με γκρι χρώμα;
figure: bearing_parts(only=3)
options:
  - {en: It keeps the balls evenly spaced, el: Κρατά τις σφαίρες σε ίσες αποστάσεις, right: yes}
  - {en: It carries most of the load, el: Φέρει το μεγαλύτερο μέρος του φορτίου}
  - {en: It locks the bearing on the shaft, el: Ασφαλίζει το έδρανο πάνω στην άτρακτο}
  - {en: It presses the two rings together, el: Πιέζει τους δύο δακτυλίους μεταξύ τους}
explain:
  en: >-
    It is the cage, which guides the balls and keeps them from touching; the load passes through the rings and
    balls.
  el: >-
    Είναι ο κλωβός, που οδηγεί τις σφαίρες και δεν τις αφήνει να ακουμπούν μεταξύ τους. Το φορτίο περνά από τους
    δακτυλίους και τις σφαίρες.
