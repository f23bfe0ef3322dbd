title: {en: The job of a lathe's part, el: Ο ρόλος ενός μέρους του τόρνου}
level: 1
question: single
text: {en: "What is the marked part used for?", el: Σε τι χρησιμεύει το σημειωμένο μέρος;}
figure: lathe_parts(only=5)
options:
  - {en: Supporting the free end of long work, el: Στηρίζει το ελεύθερο άκρο μακριών τεμαχίων, right: yes}
  - {en: Selecting the speed of the main spindle, el: Επιλέγει τις στροφές της κύριας ατράκτου}
  - {en: Feeding the turning tool along the work, el: Μετακινεί το εργαλείο τόρνευσης κατά μήκος}
  - {en: Driving the work round during the cut, el: Περιστρέφει το τεμάχιο κατά τη διάρκεια της κοπής}
explain:
  en: "It is the tailstock: its centre supports long work, and it can also hold a drill."
  el: "Είναι ο κεντροφορέας: στηρίζει με την πόντα του τα μακριά τεμάχια και μπορεί επίσης να συγκρατήσει τρυπάνι."
