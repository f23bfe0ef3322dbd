title: {en: From the chuck to the motor, el: Από το τσοκ στον κινητήρα}
level: 3
question: single
text:
  en: >-
    A motor drives the chuck through a belt drive of efficiency $η_1$ and then a gearbox of efficiency $η_2$.
    The chuck needs power $P$. What power must the motor deliver?
  el: >-
    Ο κινητήρας κινεί το τσοκ μέσω ιμαντοκίνησης με βαθμό απόδοσης $η_1$ και, στη συνέχεια, κιβωτίου με βαθμό
    απόδοσης $η_2$. Το τσοκ χρειάζεται ισχύ $P$. Πόση ισχύ πρέπει να αποδίδει ο κινητήρας;
options:
  - {en: "$P / (η_1 η_2)$", el: "$P / (η_1 η_2)$", right: yes}
  - {en: "$P η_1 η_2$", el: "$P η_1 η_2$"}
  - {en: "$P / (η_1 + η_2)$", el: "$P / (η_1 + η_2)$"}
  - {en: "$P η_1 / η_2$", el: "$P η_1 / η_2$"}
explain:
  en: >-
    Efficiencies in series multiply, and the motor must cover the losses, so the chuck's power is divided by their
    product.
  el: >-
    Οι διαδοχικοί βαθμοί απόδοσης πολλαπλασιάζονται και ο κινητήρας καλύπτει και τις απώλειες, άρα η ισχύς στο τσοκ
    διαιρείται με το γινόμενό τους.
