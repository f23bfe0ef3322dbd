title: {en: Service factor $C$ by hours of work a day, el: Συντελεστής φόρτισης $C$ κατά τις ώρες λειτουργίας την ημέρα}
columns:
  load: {en: Driven machine, el: Κινούμενη μηχανή}
  start: {en: Starting torque, el: Ροπή εκκίνησης}
  hours:
    heading: {en: Hours, el: Ώρες}
    formula: '"short" if row.hours_upto <= 10 [h] else "long" if row.hours_upto <= 16 [h] else "all-day"'
  factor: {heading: $C$, decimals: 1}
across: hours
words:
  light: {en: "Centrifugal pumps, small fans", el: "Φυγόκεντρες αντλίες, μικροί ανεμιστήρες"}
  medium: {en: "Machine tools, generators", el: "Εργαλειομηχανές, γεννήτριες"}
  heavy: {en: "Piston compressors, mills", el: "Εμβολοφόροι συμπιεστές, μύλοι"}
  very-heavy: {en: "Crushers, winches", el: "Θραυστήρες, βαρούλκα"}
  normal: {en: normal, el: κανονική}
  high: {en: high, el: υψηλή}
  short: ≤ 10 h
  long: ">\_10…16\_h"  # \_ is a space that does not break
  all-day: "> 16 h"
