title: {en: Taking a riveted joint apart, el: Αποσυναρμολόγηση ήλωσης}
level: 1
question: true-false
text:
  en: A riveted joint can be taken apart only by destroying its rivets or the parts that they join.
  el: Μια ήλωση λύνεται μόνο αν καταστραφούν οι ήλοι ή τα τεμάχια που συνδέουν.
answer: yes
explain:
  en: "Riveting makes a permanent joint: the rivets must be cut or drilled out."
  el: "Η ήλωση είναι μόνιμη σύνδεση: οι ήλοι πρέπει να κοπούν ή να τρυπηθούν για να αφαιρεθούν."
