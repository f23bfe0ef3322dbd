title: {en: Mean stress and amplitude, el: Μέση τάση και πλάτος τάσης}
level: 2
question: matching
text:
  en: Match each kind of loading to its mean stress and amplitude (half the stress range).
  el: Αντιστοιχίστε κάθε είδος φόρτισης με τη μέση τάση και το πλάτος της τάσης (το μισό της διακύμανσης).
pairs:
  - item: {en: Static, el: Στατική}
    match: {en: The amplitude is zero, el: Το πλάτος είναι μηδέν}
  - item: {en: "Pulsating, from zero to a peak", el: "Επαναλαμβανόμενη, από το μηδέν ως ένα μέγιστο"}
    match: {en: The mean stress equals the amplitude, el: Η μέση τάση ισούται με το πλάτος}
  - item: {en: Fully reversed, el: Πλήρως εναλλασσόμενη}
    match: {en: The mean stress is zero, el: Η μέση τάση είναι μηδέν}
options:
  - {en: The mean stress is twice the amplitude, el: Η μέση τάση είναι διπλάσια από το πλάτος}
explain:
  en: >-
    The mean stress is half the sum of the largest and smallest stresses, and the amplitude is half their
    difference.
  el: Η μέση τάση είναι το ημιάθροισμα της μέγιστης και της ελάχιστης τάσης, και το πλάτος η ημιδιαφορά τους.
