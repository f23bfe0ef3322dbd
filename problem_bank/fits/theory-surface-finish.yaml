title: {en: Processes and roughness, el: Κατεργασίες και τραχύτητα}
level: 1
question: single
text: {en: "Which process can give the lowest roughness?", el: Ποια μέθοδος μπορεί να δώσει τη μικρότερη τραχύτητα;}
options:
  - {en: Grinding, el: Λείανση, right: yes}
  - {en: Drilling, el: Διάτρηση}
  - {en: Rough turning, el: Τόρνευση ξεχονδρίσματος}
  - {en: Sand casting, el: Χύτευση σε άμμο}
explain:
  en: The fine grains of a grinding wheel take very small chips and leave the shallowest marks.
  el: Οι λεπτοί κόκκοι του λειαντικού τροχού αφαιρούν πολύ μικρά απόβλιττα και αφήνουν τα πιο ρηχά ίχνη.
