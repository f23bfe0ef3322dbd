title: {en: Shear planes in a butt joint, el: Τομές σε ήλωση με αρμοκαλύπτρα}
level: 2
question: true-false
text:
  en: In a butt joint with a single cover plate, the rivets are in double shear.
  el: Σε ήλωση με μία μόνο αρμοκαλύπτρα, οι ήλοι είναι δίτμητοι (διπλής τομής).
answer: no
explain:
  en: Each rivet passes through one plate and one cover, so it has one shear plane. Double shear needs two covers.
  el: >-
    Κάθε ήλος διαπερνά ένα έλασμα και μία αρμοκαλύπτρα, άρα έχει μία τομή. Για διπλή τομή χρειάζονται δύο
    αρμοκαλύπτρες.
