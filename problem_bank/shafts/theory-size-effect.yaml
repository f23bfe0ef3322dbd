title: {en: Size and fatigue, el: Μέγεθος και κόπωση}
level: 3
question: true-false
text:
  en: >-
    With the same steel and finish, a thick shaft has a lower endurance limit in bending, in N/mm², than a thin test
    piece.
  el: >-
    Με τον ίδιο χάλυβα και την ίδια ποιότητα επιφάνειας, μια άτρακτος μεγάλης διαμέτρου έχει μικρότερο όριο κόπωσης
    σε κάμψη, σε N/mm², από ένα λεπτό δοκίμιο.
answer: yes
explain:
  en: More material lies near the peak stress, so a crack starts more easily; the size factor allows for this.
  el: >-
    Περισσότερο υλικό βρίσκεται κοντά στη μέγιστη τάση και η ρωγμή ξεκινά ευκολότερα. Αυτό εκφράζει ο συντελεστής
    μεγέθους.
