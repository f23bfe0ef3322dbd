title: {en: Replacing a belt of a set, el: Αντικατάσταση ιμάντα σε ομάδα}
level: 2
question: true-false
text:
  en: When one V-belt of a well-worn set breaks, good practice is to replace that belt alone.
  el: >-
    Όταν κοπεί ένας από τους φθαρμένους τραπεζοειδείς ιμάντες μιας ομάδας, η σωστή πρακτική είναι να
    αντικατασταθεί μόνο αυτός.
answer: no
explain:
  en: The old belts have stretched and worn, so the new one would be overloaded. The whole set is replaced.
  el: >-
    Οι παλιοί ιμάντες έχουν επιμηκυνθεί και φθαρεί, οπότε ο καινούργιος θα υπερφορτιζόταν. Αντικαθίστανται όλοι
    μαζί.
