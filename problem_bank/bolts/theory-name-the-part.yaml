title: {en: Naming a part of a bolted joint, el: Αναγνώριση μέρους κοχλίωσης}
level: 1
question: single
text: {en: "What is the marked part called?", el: Πώς ονομάζεται το σημειωμένο μέρος;}
figure: bolt_parts(only=3)
options:
  - {en: Washer, el: Ροδέλα, right: yes}
  - {en: Lock nut, el: Κόντρα περικόχλιο}
  - {en: Cover plate, el: Αρμοκαλύπτρα}
  - {en: Gusset plate, el: Κομβοέλασμα}
explain:
  en: The washer lies under the nut, spreads its pressure and protects the plate while the nut turns.
  el: Η ροδέλα μπαίνει κάτω από το περικόχλιο, κατανέμει την πίεσή του και προστατεύει το έλασμα κατά το σφίξιμο.
