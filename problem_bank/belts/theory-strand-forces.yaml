title: {en: The forces in a belt, el: Οι δυνάμεις στον ιμάντα}
level: 3
question: single
text:
  en: >-
    The tight side of a belt pulls with $T_1$ and the slack side with $T_2$. What torque acts on a pulley of
    diameter $d$?
  el: >-
    Ο έλκων κλάδος ενός ιμάντα ασκεί δύναμη $T_1$ και ο χαλαρός $T_2$. Ποια ροπή στρέψης δέχεται τροχαλία διαμέτρου
    $d$;
options:
  - {en: "$(T_1 - T_2) d / 2$", el: "$(T_1 - T_2) d / 2$", right: yes}
  - {en: "$(T_1 + T_2) d / 2$", el: "$(T_1 + T_2) d / 2$"}
  - {en: "$(T_1 - T_2) d$", el: "$(T_1 - T_2) d$"}
  - {en: "$(T_1 + T_2) d$", el: "$(T_1 + T_2) d$"}
explain:
  en: The two sides turn the pulley opposite ways, each with the radius as its arm.
  el: Οι δύο κλάδοι τείνουν να στρέψουν την τροχαλία με αντίθετη φορά, και ο καθένας έχει μοχλοβραχίονα την ακτίνα.
