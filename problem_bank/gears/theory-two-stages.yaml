title: {en: The ratio of a gear train, el: Η ολική σχέση μετάδοσης}
level: 1
question: true-false
text:
  en: The overall ratio of a two-stage gear train is the sum of the ratios of its stages.
  el: Η ολική σχέση μετάδοσης ενός μειωτήρα δύο βαθμίδων είναι το άθροισμα των σχέσεων μετάδοσης των βαθμίδων του.
answer: no
explain:
  en: Each stage acts on the output speed of the one before, so the ratios multiply, as do the efficiencies.
  el: >-
    Κάθε βαθμίδα μεταβάλλει τις στροφές εξόδου της προηγούμενης, άρα οι σχέσεις πολλαπλασιάζονται, όπως και οι
    βαθμοί απόδοσης.
