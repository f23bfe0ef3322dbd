title: {en: The pinion's material, el: Το υλικό του μικρού τροχού}
level: 2
question: single
text:
  en: Why is the pinion usually made of a stronger material than the wheel that it drives?
  el: >-
    Γιατί ο μικρός τροχός (πινιόν) κατασκευάζεται συνήθως από ανθεκτικότερο υλικό απ' ό,τι ο μεγάλος τροχός που
    κινεί;
options:
  - {en: Its teeth mesh more often, el: Τα δόντια του εμπλέκονται συχνότερα, right: yes}
  - {en: It carries a larger torque, el: Μεταφέρει μεγαλύτερη ροπή στρέψης}
  - {en: Its pitch-line speed is higher, el: Έχει μεγαλύτερη περιφερειακή ταχύτητα}
  - {en: Its teeth have a smaller module, el: Τα δόντια του έχουν μικρότερο modul}
explain:
  en: >-
    Both gears share module, tooth force and pitch-line speed, but the pinion turns faster, so each tooth sees more
    load cycles.
  el: >-
    Οι δύο τροχοί έχουν ίδιο modul, ίδια δύναμη και ίδια περιφερειακή ταχύτητα, αλλά ο μικρός στρέφεται ταχύτερα και
    κάθε δόντι του φορτίζεται περισσότερες φορές.
