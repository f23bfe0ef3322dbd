title: {en: Load and life, el: Φορτίο και διάρκεια ζωής}
level: 2
question: single
text:
  en: The equivalent load on a ball bearing is doubled. What becomes of its rating life?
  el: Το ισοδύναμο φορτίο ενός ένσφαιρου εδράνου (ρουλεμάν) διπλασιάζεται. Τι συμβαίνει στην ονομαστική διάρκεια ζωής του;
options:
  - {en: It falls to an eighth, el: Μειώνεται στο ένα όγδοο, right: yes}
  - {en: It falls to a half, el: Μειώνεται στο μισό}
  - {en: It falls to a quarter, el: Μειώνεται στο ένα τέταρτο}
  - {en: It falls to a sixteenth, el: Μειώνεται στο ένα δέκατο έκτο}
explain:
  en: A ball bearing's life is inversely proportional to the cube of the load.
  el: Η διάρκεια ζωής ενός ένσφαιρου εδράνου είναι αντιστρόφως ανάλογη του κύβου του φορτίου.
