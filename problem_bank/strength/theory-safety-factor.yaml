title: {en: The safety factor, el: Ο συντελεστής ασφαλείας}
level: 1
question: true-false
text:
  en: For the same material, a larger safety factor gives a larger allowable stress.
  el: Για το ίδιο υλικό, μεγαλύτερος συντελεστής ασφαλείας δίνει μεγαλύτερη επιτρεπόμενη τάση.
answer: no
explain:
  en: The allowable stress is the material's strength divided by the safety factor, so it falls.
  el: Η επιτρεπόμενη τάση είναι η αντοχή του υλικού διά τον συντελεστή ασφαλείας, άρα μικραίνει.
