title: {en: Choosing the cutting speed, el: Επιλογή της ταχύτητας κοπής}
level: 2
question: multiple
text:
  en: Which changes allow a higher cutting speed for the same tool life?
  el: Ποιες αλλαγές επιτρέπουν μεγαλύτερη ταχύτητα κοπής για την ίδια διάρκεια ζωής του εργαλείου;
options:
  - {en: Carbide in place of high-speed steel, el: Σκληρομέταλλο αντί για ταχυχάλυβα, right: yes}
  - {en: Coolant in place of dry cutting, el: Υγρό κοπής αντί για ξηρή κοπή, right: yes}
  - {en: A harder material for the workpiece, el: Σκληρότερο υλικό τεμαχίου}
  - {en: A larger feed and a thicker chip, el: Μεγαλύτερη πρόωση και παχύτερο απόβλιττο}
explain:
  en: >-
    Heat limits the speed: carbide stands more of it and coolant removes it, while hard work and thick chips make
    more.
  el: >-
    Το όριο το θέτει η θερμοκρασία της κόψης: το σκληρομέταλλο αντέχει σε υψηλότερη και το υγρό ψύχει, ενώ το σκληρό
    υλικό και το παχύ απόβλιττο παράγουν περισσότερη θερμότητα.
