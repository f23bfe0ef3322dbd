title: {en: How a riveted joint fails, el: Τρόποι αστοχίας ήλωσης}
level: 2
question: matching
text:
  en: >-
    Two plates of width $b$ and thickness $s$ are lapped and joined by one rivet that fills its hole of diameter
    $d$. Match each check to the area on which its stress is computed.
  el: >-
    Δύο ελάσματα πλάτους $b$ και πάχους $s$ συνδέονται με επικάλυψη με έναν ήλο, που γεμίζει οπή διαμέτρου $d$.
    Αντιστοιχίστε κάθε έλεγχο με το εμβαδόν στο οποίο υπολογίζεται η τάση.
pairs:
  - item: {en: Shear of the rivet, el: Διάτμηση του ήλου}
    match: '$\pi d^2 / 4$'
  - item: {en: Bearing (crushing) at the hole, el: Σύνθλιψη άντυγας}
    match: "$d s$"
  - item: {en: Tension in the plate, el: Εφελκυσμός του ελάσματος}
    match: "$(b - d) s$"
options:
  - {en: '$\pi d s$', el: '$\pi d s$'}
  - {en: "$b s$", el: "$b s$"}
explain:
  en: Shear acts on the rivet's section, bearing on the hole's projected area, and tension on the plate's net section.
  el: >-
    Η διάτμηση αναφέρεται στη διατομή του ήλου, η σύνθλιψη στην προβολή της οπής και ο εφελκυσμός στη χρήσιμη
    διατομή του ελάσματος.
