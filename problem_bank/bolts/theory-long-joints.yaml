title: {en: Many bolts in one line, el: Πολλοί κοχλίες στην ίδια ευθεία}
level: 3
question: single
text:
  en: Why is there a limit to the number of bolts in one line along the force?
  el: Γιατί περιορίζεται ο αριθμός των κοχλιών που μπαίνουν στην ίδια ευθεία κατά τη διεύθυνση της δύναμης;
options:
  - {en: The end bolts take more than their share, el: Οι ακραίοι κοχλίες φορτίζονται περισσότερο, right: yes}
  - {en: The middle bolts take more than their share, el: Οι μεσαίοι κοχλίες φορτίζονται περισσότερο}
  - {en: Each further hole shrinks the net section, el: Κάθε επιπλέον οπή μικραίνει τη χρήσιμη διατομή}
  - {en: Each further bolt removes a shear plane, el: Κάθε επιπλέον κοχλίας αφαιρεί μία τομή}
explain:
  en: >-
    The plates stretch between the bolts, so in a long line the load is no longer shared equally and the end bolts
    are overloaded.
  el: >-
    Τα ελάσματα επιμηκύνονται ανάμεσα στους κοχλίες, οπότε σε μακριά σύνδεση το φορτίο δεν ισοκατανέμεται και οι
    ακραίοι υπερφορτίζονται.
