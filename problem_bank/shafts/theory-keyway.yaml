title: {en: A keyway in a shaft, el: Σφηνόδρομος σε άτρακτο}
level: 2
question: multiple
text:
  en: Why is a shaft made thicker where it has a keyway?
  el: Γιατί αυξάνεται η διάμετρος της ατράκτου στη θέση όπου έχει σφηνόδρομο;
options:
  - {en: The keyway removes part of the section, el: Ο σφηνόδρομος αφαιρεί μέρος της διατομής, right: yes}
  - {en: The keyway concentrates the stress, el: Ο σφηνόδρομος προκαλεί συγκέντρωση τάσεων, right: yes}
  - {en: The keyway raises the bending moment, el: Ο σφηνόδρομος αυξάνει τη ροπή κάμψης}
  - {en: The keyway lowers the modulus of elasticity, el: Ο σφηνόδρομος μειώνει το μέτρο ελαστικότητας}
explain:
  en: A keyway both shrinks the section and acts as a notch; it changes neither the load nor the material.
  el: Ο σφηνόδρομος μικραίνει τη διατομή και δρα ως εγκοπή, χωρίς να αλλάζει ούτε το φορτίο ούτε το υλικό.
