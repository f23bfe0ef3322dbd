same_numbers:
  en: "'{title}' keeps the same numbers in a later attempt, as it is part of a project or has too few others."
  el: "Το «{title}» έχει τα ίδια δεδομένα και σε επόμενη προσπάθεια, γιατί είναι μέρος θέματος με στάδια ή δεν έχει αρκετές άλλες τιμές."
