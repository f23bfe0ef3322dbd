unbalanced:
  en: "The mathematics '{text}' cannot be read. Check its brackets and braces, and give each symbol one subscript and one superscript at most."
  el: "Η μαθηματική έκφραση «{text}» δεν διαβάζεται. Ελέγξτε παρενθέσεις και άγκιστρα και δώστε σε κάθε σύμβολο το πολύ έναν δείκτη και έναν εκθέτη."
unknown_command:
  en: "The command {command} is not available in mathematics. {remedy}"
  el: "Η εντολή {command} δεν διατίθεται στις μαθηματικές εκφράσεις. {remedy}"
