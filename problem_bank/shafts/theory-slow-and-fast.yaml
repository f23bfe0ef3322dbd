title: {en: Two shafts at the same power, el: Δύο άτρακτοι με την ίδια ισχύ}
level: 1
question: true-false
text:
  en: >-
    Two solid shafts of one material, sized for torsion, transmit the same power. The slower one needs the larger
    diameter.
  el: >-
    Δύο συμπαγείς άτρακτοι από το ίδιο υλικό υπολογίζονται σε στρέψη και μεταφέρουν την ίδια ισχύ. Η πιο αργή
    χρειάζεται τη μεγαλύτερη διάμετρο.
answer: yes
explain:
  en: At the same power, the torque is inversely proportional to the speed.
  el: Για την ίδια ισχύ, η ροπή στρέψης είναι αντιστρόφως ανάλογη των στροφών.
