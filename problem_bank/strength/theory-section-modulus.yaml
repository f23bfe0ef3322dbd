title: {en: The height of a beam, el: Το ύψος μιας δοκού}
level: 2
question: single
text:
  en: >-
    The height of a rectangular beam is doubled; its width and the bending moment in the vertical plane stay the
    same. What becomes of the greatest bending stress?
  el: >-
    Το ύψος ορθογωνικής δοκού διπλασιάζεται, ενώ το πλάτος της και η ροπή κάμψης στο κατακόρυφο επίπεδο μένουν ίδια.
    Τι συμβαίνει στη μέγιστη τάση κάμψης;
options:
  - {en: It falls to a quarter, el: Μειώνεται στο ένα τέταρτο, right: yes}
  - {en: It falls to a half, el: Μειώνεται στο μισό}
  - {en: It falls to an eighth, el: Μειώνεται στο ένα όγδοο}
  - {en: It falls to a sixteenth, el: Μειώνεται στο ένα δέκατο έκτο}
explain:
  en: The section modulus $W_b = b h^2 / 6$ grows with the square of the height.
  el: Η ροπή αντιστάσεως $W_b = b h^2 / 6$ αυξάνεται με το τετράγωνο του ύψους.
