title: {en: The effective length of a key, el: Το ενεργό μήκος της σφήνας}
level: 2
question: single
text:
  en: A parallel key with two round ends has length $l$, width $b$ and height $h$. What is its effective length?
  el: >-
    Παράλληλη σφήνα με δύο στρογγυλεμένα άκρα έχει μήκος $l$, πλάτος $b$ και ύψος $h$. Ποιο είναι το ενεργό μήκος
    της;
options:
  - {en: "$l - b$", el: "$l - b$", right: yes}
  - {en: "$l - 2 b$", el: "$l - 2 b$"}
  - {en: "$l - h$", el: "$l - h$"}
  - {en: "$l - b / 2$", el: "$l - b / 2$"}
explain:
  en: Only the straight sides bear, and each round end takes away half a width.
  el: Φορτίο φέρουν μόνο οι ευθείες πλευρές, και κάθε στρογγυλεμένο άκρο αφαιρεί μισό πλάτος.
