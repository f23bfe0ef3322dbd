title: {en: Loading and allowable pressure, el: Φόρτιση και επιτρεπόμενη πίεση}
level: 1
question: true-false
text:
  en: The allowable pressure on a key is lower under shock loading than under static loading.
  el: Η επιτρεπόμενη πίεση σε μια σφήνα είναι μικρότερη σε κρουστική φόρτιση απ' ό,τι σε στατική.
answer: yes
explain:
  en: Shocks hammer the keyway's sides, so the limit falls from static to repeated to shock loading.
  el: >-
    Οι κρούσεις φθείρουν τις πλευρές του σφηνόδρομου, γι' αυτό το όριο μειώνεται από τη στατική στην
    επαναλαμβανόμενη και στην κρουστική φόρτιση.
