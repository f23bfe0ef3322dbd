title: {en: Choosing a system of fits, el: Επιλογή συστήματος συναρμογών}
level: 2
question: single
text:
  en: Why is the hole-basis system usually cheaper than the shaft-basis system?
  el: Γιατί το σύστημα βασικής οπής είναι συνήθως οικονομικότερο από το σύστημα βασικού άξονα;
options:
  - {en: It needs fewer reamers and plug gauges, el: Χρειάζεται λιγότερα γλύφανα και ελεγκτήρες οπών, right: yes}
  - {en: It leaves the shafts without any tolerance, el: Αφήνει τους άξονες χωρίς καμία ανοχή}
  - {en: It allows a softer material for the hubs, el: Επιτρέπει μαλακότερο υλικό για τις πλήμνες}
  - {en: It makes inspecting the holes unnecessary, el: Κάνει περιττό τον έλεγχο των διαστάσεων των οπών}
explain:
  en: Each size of hole needs its own tools and gauges, while one tool turns or grinds a shaft to any size.
  el: >-
    Κάθε διάσταση οπής θέλει δικά της εργαλεία και ελεγκτήρες, ενώ ο άξονας τορνεύεται ή λειαίνεται σε κάθε διάσταση
    με το ίδιο εργαλείο.
