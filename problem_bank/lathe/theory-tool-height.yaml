title: {en: The height of the tool, el: Το ύψος του κοπτικού εργαλείου}
level: 3
question: single
text:
  en: In external turning, the tool's tip is set above the axis of the work. How do its working angles change?
  el: >-
    Σε εξωτερική τόρνευση, η αιχμή του εργαλείου τοποθετείται ψηλότερα από τον άξονα του τεμαχίου. Πώς αλλάζουν οι
    ενεργές γωνίες του;
options:
  - en: The rake grows and the clearance shrinks
    el: Η γωνία αποβλίττου μεγαλώνει και η γωνία ελευθερίας μικραίνει
    right: yes
  - {en: The rake shrinks and the clearance grows, el: Η γωνία αποβλίττου μικραίνει και η γωνία ελευθερίας μεγαλώνει}
  - {en: The rake grows and the clearance grows, el: Η γωνία αποβλίττου μεγαλώνει και η γωνία ελευθερίας μεγαλώνει}
  - {en: The rake shrinks and the clearance shrinks, el: Η γωνία αποβλίττου μικραίνει και η γωνία ελευθερίας μικραίνει}
explain:
  en: Above the axis the work's surface tilts towards the tool's flank, and the rake gains what the clearance loses.
  el: >-
    Πάνω από τον άξονα η επιφάνεια του τεμαχίου πλησιάζει την ελεύθερη επιφάνεια του εργαλείου, και όσο μικραίνει η
    γωνία ελευθερίας τόσο μεγαλώνει η γωνία αποβλίττου.
