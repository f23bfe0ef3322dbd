title: {en: Shear stress in a beam, el: Διατμητική τάση σε δοκό}
level: 3
question: single
text:
  en: A beam of rectangular section carries a vertical shear force. Where in the section is the shear stress greatest?
  el: >-
    Δοκός ορθογωνικής διατομής δέχεται κατακόρυφη τέμνουσα δύναμη. Σε ποια θέση της διατομής είναι μέγιστη η
    διατμητική τάση;
options:
  - {en: At half its height, el: Στο μέσο του ύψους της, right: yes}
  - {en: At its top and bottom edges, el: Στην άνω και στην κάτω ακμή της}
  - {en: At a quarter of its height, el: Στο ένα τέταρτο του ύψους της}
  - {en: At its compressed edge, el: Στη θλιβόμενη ακμή της}
explain:
  en: Shear stress is zero at the top and bottom and peaks at the neutral axis, where the bending stress is zero.
  el: >-
    Η διατμητική τάση μηδενίζεται στην άνω και στην κάτω ακμή και γίνεται μέγιστη στον ουδέτερο άξονα, όπου η τάση
    κάμψης είναι μηδέν.
