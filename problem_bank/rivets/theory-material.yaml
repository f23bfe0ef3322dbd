title: {en: The material of a rivet, el: Το υλικό του ήλου}
level: 2
question: single
text:
  en: Why should rivets be of the same metal as the plates that they join?
  el: Γιατί οι ήλοι πρέπει να είναι από το ίδιο μέταλλο με τα ελάσματα που συνδέουν;
options:
  - {en: To avoid galvanic corrosion, el: Για να αποφεύγεται η γαλβανική διάβρωση, right: yes}
  - {en: To let them fuse with the plates, el: Για να συντήκονται με τα ελάσματα}
  - {en: To rule out shear in the shank, el: Για να μην καταπονείται ο κορμός σε διάτμηση}
  - {en: To keep the joint detachable, el: Για να παραμένει η σύνδεση λυόμενη}
explain:
  en: Two different metals in contact form a galvanic cell when damp, and the less noble one corrodes.
  el: >-
    Δύο διαφορετικά μέταλλα σε επαφή σχηματίζουν με την υγρασία γαλβανικό στοιχείο, και το λιγότερο ευγενές
    διαβρώνεται.
