title: {en: Plain or rolling bearings, el: Έδρανα ολίσθησης ή κύλισης}
level: 2
question: multiple
text:
  en: What are the usual advantages of oil-lubricated plain bearings over rolling bearings?
  el: Ποια είναι τα συνήθη πλεονεκτήματα των εδράνων ολίσθησης με λίπανση λαδιού έναντι των εδράνων κύλισης;
options:
  - {en: They run more quietly, el: Λειτουργούν πιο αθόρυβα, right: yes}
  - {en: They are easier to make in two halves, el: Κατασκευάζονται ευκολότερα διαιρούμενα, right: yes}
  - {en: They stand shocks better, el: Αντέχουν καλύτερα στις κρούσεις, right: yes}
  - {en: They have less friction at starting, el: Έχουν μικρότερη τριβή στην εκκίνηση}
  - {en: They depend less on lubrication, el: Εξαρτώνται λιγότερο από τη λίπανση}
explain:
  en: >-
    The oil film damps noise and shocks, and shells are easily split; but the film needs a steady oil supply and is
    not yet formed at starting.
  el: >-
    Το φιλμ λαδιού αποσβένει θόρυβο και κρούσεις και ο τριβέας διαιρείται εύκολα. Το φιλμ όμως θέλει συνεχή λίπανση
    και στην εκκίνηση δεν έχει ακόμη σχηματιστεί.
