title: {en: Two pulleys on one belt, el: Δύο τροχαλίες με κοινό ιμάντα}
level: 1
question: single
text:
  en: A belt joins two pulleys of different diameters without slip. Which quantity is the same for both?
  el: Ένας ιμάντας συνδέει χωρίς ολίσθηση δύο τροχαλίες διαφορετικής διαμέτρου. Ποιο μέγεθος είναι ίδιο και στις δύο;
options:
  - {en: The rim speed, el: Η περιφερειακή ταχύτητα, right: yes}
  - {en: The angular speed, el: Η γωνιακή ταχύτητα}
  - {en: The torque, el: Η ροπή στρέψης}
  - {en: The time of one revolution, el: Η διάρκεια μιας περιστροφής}
explain:
  en: Both rims move with the belt, so the small pulley turns faster and carries less torque.
  el: >-
    Και οι δύο περιφέρειες κινούνται μαζί με τον ιμάντα, άρα η μικρή τροχαλία έχει περισσότερες στροφές και
    μικρότερη ροπή.
