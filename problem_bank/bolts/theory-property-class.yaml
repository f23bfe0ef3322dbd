title: {en: Reading a property class, el: Ανάγνωση της κλάσης αντοχής}
level: 2
question: single
text:
  en: What is the nominal yield point of a bolt of property class 4.6?
  el: Ποιο είναι το ονομαστικό όριο διαρροής ενός κοχλία κλάσης αντοχής 4.6;
options:
  - {en: "240 N/mm²", el: "240 N/mm²", right: yes}
  - {en: "400 N/mm²", el: "400 N/mm²"}
  - {en: "460 N/mm²", el: "460 N/mm²"}
  - {en: "600 N/mm²", el: "600 N/mm²"}
explain:
  en: The 4 gives a tensile strength of 400 N/mm², and the 6 says that the yield point is six tenths of it.
  el: Το 4 δίνει αντοχή σε εφελκυσμό 400 N/mm² και το 6 δηλώνει ότι το όριο διαρροής είναι τα έξι δέκατά της.
