title: {en: The buckling factor ω, el: Ο συντελεστής λυγισμού ω}
level: 2
question: true-false
text:
  en: >-
    In the ω method, a bar of slenderness 120 has a larger factor ω than a bar of the same steel with slenderness
    60.
  el: >-
    Στη μέθοδο ω, ράβδος με βαθμό λυγηρότητας 120 έχει μεγαλύτερο συντελεστή ω από ράβδο του ίδιου χάλυβα με βαθμό
    λυγηρότητας 60.
answer: yes
explain:
  en: The factor ω multiplies the compressive stress in the check, and above λ = 20 it grows with the slenderness.
  el: >-
    Ο συντελεστής ω πολλαπλασιάζει στον έλεγχο τη θλιπτική τάση και, πάνω από λ = 20, αυξάνεται με τον βαθμό
    λυγηρότητας.
