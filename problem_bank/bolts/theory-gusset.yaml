title: {en: Members at a gusset plate, el: Ράβδοι σε κομβοέλασμα}
level: 2
question: true-false
text:
  en: The centroidal axes of the truss members that are bolted to a gusset plate should meet at one point.
  el: >-
    Οι κεντροβαρικοί άξονες των ράβδων δικτυώματος που κοχλιώνονται σε ένα κομβοέλασμα πρέπει να συντρέχουν στο ίδιο
    σημείο.
answer: yes
explain:
  en: Otherwise the forces act off centre and their moment bends the members and the joint.
  el: Διαφορετικά οι δυνάμεις δρουν έκκεντρα και η ροπή τους κάμπτει τις ράβδους και τον κόμβο.
