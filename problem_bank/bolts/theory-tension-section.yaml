title: {en: A bolt in tension, el: Κοχλίας σε εφελκυσμό}
level: 1
question: true-false
text:
  en: The tensile stress in a bolt's threaded part is calculated on a circle of the thread's outside diameter.
  el: >-
    Η εφελκυστική τάση στο τμήμα του κοχλία με σπείρωμα υπολογίζεται σε κυκλική διατομή με την εξωτερική διάμετρο
    του σπειρώματος.
answer: no
explain:
  en: The thread cuts into the section, so the smaller section at the core carries the load.
  el: Το σπείρωμα μειώνει τη διατομή, άρα το φορτίο το φέρει η μικρότερη διατομή του πυρήνα.
