title: {en: A turning shaft under a fixed load, el: Περιστρεφόμενη άτρακτος με σταθερό φορτίο}
level: 2
question: single
text:
  en: >-
    A shaft turns under a transverse force of constant size and direction. How does the bending stress at a point of
    its surface behave?
  el: >-
    Μια άτρακτος περιστρέφεται υπό εγκάρσια δύναμη σταθερού μέτρου και σταθερής κατεύθυνσης. Πώς συμπεριφέρεται η
    τάση κάμψης σε ένα σημείο της επιφάνειάς της;
options:
  - {en: It alternates between tension and compression, el: Εναλλάσσεται μεταξύ εφελκυσμού και θλίψης, right: yes}
  - {en: It pulsates between zero and a tensile peak, el: Κυμαίνεται από το μηδέν ως έναν μέγιστο εφελκυσμό}
  - {en: It stays constant while the shaft turns, el: Μένει σταθερή όσο η άτρακτος περιστρέφεται}
  - {en: It grows steadily with the number of turns, el: Αυξάνεται συνεχώς με τον αριθμό των περιστροφών}
explain:
  en: >-
    In every turn the point passes through both the stretched and the compressed side, so the bending is fully
    reversed.
  el: >-
    Σε κάθε περιστροφή το σημείο περνά και από την εφελκυόμενη και από τη θλιβόμενη πλευρά, άρα η κάμψη είναι
    εναλλασσόμενη.
