title: {en: Helical or straight teeth, el: Κεκλιμένη ή ευθεία οδόντωση}
level: 2
question: multiple
text:
  en: Which statements hold for a pair of single-helical gears, compared with spur gears?
  el: >-
    Ποιες προτάσεις ισχύουν για ζεύγος μετωπικών τροχών με απλή κεκλιμένη οδόντωση, σε σύγκριση με τροχούς με ευθεία
    δόντια;
options:
  - {en: They run more quietly, el: Λειτουργούν με λιγότερο θόρυβο, right: yes}
  - {en: They load the bearings axially, el: Φορτίζουν αξονικά τα έδρανα, right: yes}
  - {en: They suit only low speeds, el: Είναι κατάλληλοι μόνο για λίγες στροφές}
  - {en: They produce no radial force, el: Δεν αναπτύσσουν ακτινική δύναμη}
explain:
  en: Slanted teeth engage gradually, which makes them quiet at speed, but the slant adds an axial force.
  el: >-
    Τα κεκλιμένα δόντια εμπλέκονται σταδιακά και είναι αθόρυβα σε πολλές στροφές, όμως η κλίση προσθέτει αξονική
    δύναμη.
