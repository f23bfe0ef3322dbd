title: {en: Choosing a kind of belt, el: Επιλογή είδους ιμάντα}
level: 1
question: single
text: {en: "Which belt keeps two shafts exactly in step?", el: Ποιος ιμάντας κρατά δύο ατράκτους σε ακριβή συγχρονισμό;}
options:
  - {en: A toothed belt, el: Ο οδοντωτός ιμάντας, right: yes}
  - {en: A narrow V-belt, el: Ο στενός τραπεζοειδής ιμάντας}
  - {en: A multilayer flat belt, el: Ο επίπεδος ιμάντας πολλών στρώσεων}
  - {en: A round belt, el: Ο ιμάντας κυκλικής διατομής}
explain:
  en: Its teeth engage the pulleys; the others drive by friction and always slip a little.
  el: >-
    Τα δόντια του εμπλέκονται με τις τροχαλίες, ενώ οι άλλοι μεταδίδουν την κίνηση με τριβή και πάντα ολισθαίνουν
    λίγο.
