title: {en: The length of a rivet, el: Το μήκος του ήλου}
level: 2
question: single
text:
  en: What does the nominal length of this rivet include?
  el: Τι περιλαμβάνει το ονομαστικό μήκος του ήλου του σχήματος;
figure: rivet_heads(only=2)
options:
  - {en: The shank and the whole head, el: Τον κορμό και ολόκληρη την κεφαλή, right: yes}
  - {en: The shank without the head, el: "Μόνο τον κορμό, χωρίς την κεφαλή"}
  - {en: The shank and half of the head, el: Τον κορμό και τη μισή κεφαλή}
  - {en: The part between the two heads after riveting, el: "Το τμήμα ανάμεσα στις δύο κεφαλές, μετά την ήλωση"}
explain:
  en: A countersunk head lies within the plate, so it counts in the length; a head that sits on the plate does not.
  el: >-
    Η βυθιζόμενη κεφαλή βρίσκεται μέσα στο έλασμα, γι' αυτό προσμετράται στο μήκος, ενώ η κεφαλή που πατά πάνω στο
    έλασμα όχι.
