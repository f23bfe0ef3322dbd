title: {en: The length of a rivet, el: Το μήκος του ήλου}
level: 2
question: single
text:
  en: How is the nominal length of this rivet measured?
  el: Πώς μετριέται το ονομαστικό μήκος του ήλου του σχήματος;
figure: rivet_heads(only=2)
options:
  - {en: Over the shank and the whole head, el: Στον κορμό μαζί με ολόκληρη την κεφαλή, right: yes}
  - {en: Over the shank without the head, el: "Μόνο στον κορμό, χωρίς την κεφαλή"}
  - {en: Over the shank and half of the head, el: Στον κορμό μαζί με τη μισή κεφαλή}
  - {en: Between the two heads after riveting, el: "Ανάμεσα στις δύο κεφαλές, μετά την ήλωση"}
explain:
  en: A countersunk head lies within the plate, so it counts in the length; a head that sits on the plate does not.
  el: >-
    Η βυθιζόμενη κεφαλή βρίσκεται μέσα στο έλασμα, γι' αυτό προσμετράται στο μήκος, ενώ η κεφαλή που πατά πάνω στο
    έλασμα όχι.
