title: {en: The size of a lathe, el: Το μέγεθος του τόρνου}
level: 1
question: multiple
text:
  en: Which of these limit the dimensions of the work that a centre lathe can take?
  el: Ποια από τα παρακάτω περιορίζουν τις διαστάσεις του τεμαχίου που δέχεται ένας παράλληλος τόρνος;
options:
  - {en: The height of the centres above the bed, el: Το ύψος των κέντρων πάνω από το κρεβάτι, right: yes}
  - {en: The greatest distance between the centres, el: Η μέγιστη απόσταση μεταξύ των κέντρων, right: yes}
  - {en: The number of speeds in the headstock, el: Το πλήθος των ταχυτήτων του κιβωτίου}
  - {en: The pitch of the thread on the lead screw, el: Το βήμα της ατράκτου σπειρωμάτων}
explain:
  en: The centre height limits the work's diameter, and the distance between centres its length.
  el: Το ύψος των κέντρων περιορίζει τη διάμετρο του τεμαχίου και η απόστασή τους το μήκος του.
