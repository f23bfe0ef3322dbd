title: {en: A shaft's fatigue strength, el: Η αντοχή της ατράκτου σε κόπωση}
level: 2
question: multiple
text:
  en: Which changes raise the fatigue strength of a stepped shaft?
  el: Ποιες αλλαγές αυξάνουν την αντοχή σε κόπωση μιας βαθμιδωτής ατράκτου;
options:
  - {en: A larger fillet radius at the shoulder, el: Μεγαλύτερη ακτίνα καμπυλότητας στην αλλαγή διαμέτρου, right: yes}
  - {en: A ground surface in place of a rough one, el: Λειασμένη επιφάνεια αντί για τραχιά, right: yes}
  - {en: A sharp corner in place of the shoulder's fillet, el: Αιχμηρή γωνία αντί για καμπυλότητα στην αλλαγή διαμέτρου}
  - {en: A cross hole at the most loaded section, el: Εγκάρσια οπή στην πιο φορτισμένη διατομή}
explain:
  en: Fatigue cracks start at notches and tool marks, so gentle transitions and smooth surfaces help.
  el: >-
    Οι ρωγμές κόπωσης ξεκινούν από εγκοπές και ίχνη κατεργασίας, γι' αυτό ωφελούν οι ομαλές μεταβάσεις και οι λείες
    επιφάνειες.
