title: {en: Load cases H and HZ, el: Περιπτώσεις φόρτισης H και HZ}
level: 3
question: true-false
text:
  en: The allowable shear stress of a structural bolt is higher in load case HZ than in load case H.
  el: >-
    Η επιτρεπόμενη διατμητική τάση ενός κοχλία μεταλλικής κατασκευής είναι μεγαλύτερη στην περίπτωση φόρτισης HZ
    απ' ό,τι στην H.
answer: yes
explain:
  en: >-
    HZ counts additional loads on top of the main ones. They seldom all peak together, so a smaller margin is
    accepted.
  el: >-
    Η HZ περιλαμβάνει, εκτός από τα κύρια, και τα πρόσθετα φορτία. Σπάνια γίνονται όλα μέγιστα μαζί, γι' αυτό αρκεί
    μικρότερο περιθώριο ασφαλείας.
