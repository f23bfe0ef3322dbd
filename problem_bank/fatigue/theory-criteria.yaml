title: {en: Goodman and Soderberg, el: Goodman και Soderberg}
level: 2
question: single
text:
  en: The same part under a tensile mean stress is checked by Goodman's line and by Soderberg's. Which gives the smaller safety factor?
  el: Το ίδιο εξάρτημα, με εφελκυστική μέση τάση, ελέγχεται με την ευθεία Goodman και με την ευθεία Soderberg. Ποια δίνει τον μικρότερο συντελεστή ασφαλείας;
options:
  - {en: "Soderberg's, because it ends at the yield point", el: "Η Soderberg, επειδή καταλήγει στο όριο διαρροής", right: yes}
  - {en: "Soderberg's, because it starts at a lower endurance limit", el: "Η Soderberg, επειδή ξεκινά από μικρότερο όριο κόπωσης"}
  - {en: "Goodman's, because it ends at the tensile strength", el: "Η Goodman, επειδή καταλήγει στο όριο θραύσης"}
  - {en: "Goodman's, because it starts at a lower endurance limit", el: "Η Goodman, επειδή ξεκινά από μικρότερο όριο κόπωσης"}
explain:
  en: Both lines start at the endurance limit. The yield point is below the tensile strength, so Soderberg's line lies lower.
  el: Και οι δύο ευθείες ξεκινούν από το όριο κόπωσης. Το όριο διαρροής είναι μικρότερο από το όριο θραύσης, άρα η ευθεία Soderberg βρίσκεται χαμηλότερα.
