title: {en: The motions in turning, el: Οι κινήσεις στην τόρνευση}
level: 1
question: true-false
text:
  en: In ordinary turning, the tool makes the main cutting motion and the work makes the feed motion.
  el: Στη συνήθη τόρνευση, το κοπτικό εργαλείο εκτελεί την κύρια κίνηση κοπής και το τεμάχιο την κίνηση πρόωσης.
answer: no
explain:
  en: "It is the other way round: the work turns and the tool is fed."
  el: "Ισχύει το αντίστροφο: το τεμάχιο περιστρέφεται και το εργαλείο εκτελεί την πρόωση."
