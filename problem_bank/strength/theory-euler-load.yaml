title: {en: Euler's critical load, el: Το κρίσιμο φορτίο κατά Euler}
level: 3
question: multiple
text:
  en: >-
    A slender steel bar, pinned at both ends, buckles elastically. Which changes raise its critical load
    substantially?
  el: >-
    Λυγηρή χαλύβδινη ράβδος, αρθρωμένη στα δύο άκρα, λυγίζει ελαστικά. Ποιες αλλαγές αυξάνουν ουσιαστικά το κρίσιμο
    φορτίο της;
options:
  - {en: Making the bar shorter, el: Η μείωση του μήκους της, right: yes}
  - {en: Fixing both of its ends, el: Η πάκτωση των δύο άκρων της, right: yes}
  - {en: Raising its least second moment of area, el: Η αύξηση της ελάχιστης ροπής αδρανείας της, right: yes}
  - {en: Using a steel with a higher yield point, el: Η χρήση χάλυβα με υψηλότερο όριο διαρροής}
  - {en: Hardening and polishing its surface, el: Η σκλήρυνση και στίλβωση της επιφάνειάς της}
explain:
  en: Euler's load depends only on $E$, $I_{min}$ and the buckling length, and all steels have nearly the same $E$.
  el: >-
    Το φορτίο Euler εξαρτάται μόνο από τα $E$, $I_{min}$ και το μήκος λυγισμού, και όλοι οι χάλυβες έχουν σχεδόν το
    ίδιο $E$.
