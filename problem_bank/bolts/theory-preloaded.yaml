title: {en: Preloaded bolts, el: Προεντεταμένοι κοχλίες}
level: 2
question: single
text:
  en: How does a preloaded joint that must not slip carry a force across the bolts' axes?
  el: >-
    Πώς μεταφέρει μια προεντεταμένη κοχλίωση, που δεν επιτρέπεται να ολισθήσει, δύναμη κάθετη στους άξονες των
    κοχλιών;
options:
  - {en: By friction between the plates, el: Με τριβή ανάμεσα στα ελάσματα, right: yes}
  - {en: By shear in the bolts' shanks, el: Με διάτμηση των κορμών των κοχλιών}
  - {en: By bearing on the walls of the holes, el: Με σύνθλιψη της άντυγας των οπών}
  - {en: By bending of the bolts' shanks, el: Με κάμψη των κορμών των κοχλιών}
explain:
  en: The preload presses the plates together so hard that friction carries the whole force.
  el: Η προένταση πιέζει τα ελάσματα μεταξύ τους τόσο, ώστε η τριβή να παραλαμβάνει όλη τη δύναμη.
