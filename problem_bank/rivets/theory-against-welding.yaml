title: {en: Riveting or welding, el: Ήλωση ή συγκόλληση}
level: 2
question: multiple
text:
  en: Which of these are real advantages of riveting over welding?
  el: Ποια από τα παρακάτω είναι πραγματικά πλεονεκτήματα της ήλωσης έναντι της συγκόλλησης;
options:
  - {en: It joins metals that weld poorly, el: Συνδέει μέταλλα που συγκολλούνται δύσκολα, right: yes}
  - {en: It distorts the parts less by heat, el: Προκαλεί μικρότερες θερμικές παραμορφώσεις, right: yes}
  - {en: It leaves the plates' section whole, el: Αφήνει ακέραιη τη διατομή των ελασμάτων}
  - {en: It makes the structure lighter, el: Δίνει ελαφρύτερη κατασκευή}
explain:
  en: Nothing melts in riveting, but the holes weaken the plates and the overlaps add weight.
  el: Στην ήλωση δεν τήκεται υλικό, όμως οι οπές εξασθενίζουν τα ελάσματα και οι επικαλύψεις προσθέτουν βάρος.
