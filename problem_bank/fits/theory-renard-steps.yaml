title: {en: Steps of the Renard series, el: Λόγοι των σειρών Renard}
level: 2
question: matching
text:
  en: Match each series of preferred numbers to the approximate ratio of a term to the one before it.
  el: Αντιστοιχίστε κάθε σειρά τυποποιημένων αριθμών με τον κατά προσέγγιση λόγο ενός όρου προς τον προηγούμενό του.
pairs:
  - item: R5
    match: "$1.60$"
  - item: R10
    match: "$1.25$"
  - item: R20
    match: "$1.12$"
  - item: R40
    match: "$1.06$"
options:
  - {en: "$2.00$", el: "$2.00$"}
explain:
  en: The number in the name counts the steps in a decade, so the ratios are the 5th, 10th, 20th and 40th roots of 10.
  el: Ο αριθμός της σειράς δείχνει τα βήματα ανά δεκάδα, άρα οι λόγοι είναι η 5η, η 10η, η 20ή και η 40ή ρίζα του 10.
