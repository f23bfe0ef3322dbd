title: {en: Brakes on a long descent, el: Τα φρένα σε μεγάλη κατηφόρα}
level: 1
question: single
text: {en: "Why may a brake lose torque (fade) on a long descent?", el: "Γιατί μπορεί ένα φρένο να χάσει ροπή πέδησης σε μεγάλη κατηφόρα;"}
options:
  - {en: The lining overheats and its coefficient of friction falls, el: Η επένδυση υπερθερμαίνεται και ο συντελεστής τριβής της πέφτει, right: yes}
  - {en: The air cools the lining and makes it hard, el: Ο αέρας ψύχει την επένδυση και τη σκληραίνει}
  - {en: The disc's moment of inertia grows, el: Η ροπή αδρανείας του δίσκου αυξάνεται}
  - {en: The friction radius shrinks as the speed rises, el: Η ακτίνα τριβής μικραίνει όσο αυξάνεται η ταχύτητα}
explain:
  en: The brake turns the vehicle's potential energy into heat faster than it can shed it.
  el: Το φρένο μετατρέπει τη δυναμική ενέργεια του οχήματος σε θερμότητα γρηγορότερα απ' όσο μπορεί να την αποβάλει.
