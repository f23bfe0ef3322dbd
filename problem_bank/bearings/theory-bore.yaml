title: {en: Reading a bearing's designation, el: Ανάγνωση του συμβολισμού εδράνου}
level: 1
question: single
text: {en: "What is the bore of a 6308 bearing?", el: Ποια είναι η εσωτερική διάμετρος του εδράνου 6308;}
options:
  - {en: "40 mm", el: "40 mm", right: yes}
  - {en: "8 mm", el: "8 mm"}
  - {en: "30 mm", el: "30 mm"}
  - {en: "63 mm", el: "63 mm"}
explain:
  en: For codes 04 to 96, the last two digits times 5 give the bore in mm.
  el: Για τους κωδικούς 04 έως 96, τα δύο τελευταία ψηφία επί 5 δίνουν την εσωτερική διάμετρο σε mm.
