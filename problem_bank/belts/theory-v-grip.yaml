title: {en: The grip of a V-belt, el: Η πρόσφυση του τραπεζοειδούς ιμάντα}
level: 2
question: single
text:
  en: Why does a V-belt transmit more force than a flat belt of the same material and tension?
  el: Γιατί ο τραπεζοειδής ιμάντας μεταφέρει μεγαλύτερη δύναμη από έναν επίπεδο με το ίδιο υλικό και την ίδια τάνυση;
options:
  - {en: Wedging raises the force on its flanks, el: Η σφήνωση αυξάνει τη δύναμη στις πλευρές του, right: yes}
  - {en: It presses on the bottom of the groove, el: Πατά με δύναμη στον πυθμένα του αυλακιού}
  - {en: It meshes with teeth cut in the pulley, el: Εμπλέκεται με δόντια που έχει η τροχαλία}
  - {en: Centrifugal force pushes it into the groove, el: Η φυγόκεντρη δύναμη τον σπρώχνει μέσα στο αυλάκι}
explain:
  en: The groove's sloping sides multiply the normal force, and so the friction. The belt must not touch the bottom.
  el: >-
    Οι κεκλιμένες πλευρές του αυλακιού πολλαπλασιάζουν την κάθετη δύναμη, άρα και την τριβή. Ο ιμάντας δεν πρέπει να
    ακουμπά στον πυθμένα.
