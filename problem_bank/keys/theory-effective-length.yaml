title: {en: The effective length of a key, el: Το ενεργό μήκος της σφήνας}
level: 2
question: single
text:
  en: A parallel key with two round ends has length $ℓ$, width $b$ and height $h$. What is its effective length?
  el: >-
    Παράλληλη σφήνα με δύο στρογγυλεμένα άκρα έχει μήκος $ℓ$, πλάτος $b$ και ύψος $h$. Ποιο είναι το ενεργό μήκος
    της;
options:
  - {en: "$ℓ - b$", el: "$ℓ - b$", right: yes}
  - {en: "$ℓ - 2 b$", el: "$ℓ - 2 b$"}
  - {en: "$ℓ - h$", el: "$ℓ - h$"}
  - {en: "$ℓ - b / 2$", el: "$ℓ - b / 2$"}
explain:
  en: Only the straight sides bear, and each round end takes away half a width.
  el: Φορτίο φέρουν μόνο οι ευθείες πλευρές, και κάθε στρογγυλεμένο άκρο αφαιρεί μισό πλάτος.
