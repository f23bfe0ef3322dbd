title: {en: The length of a V-belt, el: Το μήκος του τραπεζοειδούς ιμάντα}
level: 3
question: single
text:
  en: On the same pulleys at the same speed, a longer V-belt has a higher length factor and so a higher rating. Why?
  el: >-
    Με τις ίδιες τροχαλίες και τις ίδιες στροφές, ο μακρύτερος τραπεζοειδής ιμάντας έχει μεγαλύτερο συντελεστή
    μήκους, άρα και μεγαλύτερη επιτρεπόμενη ισχύ. Γιατί;
options:
  - {en: It is bent fewer times a second, el: Κάμπτεται λιγότερες φορές το δευτερόλεπτο, right: yes}
  - {en: It runs at a higher belt speed, el: Κινείται με μεγαλύτερη περιφερειακή ταχύτητα}
  - {en: It has a larger cross-section, el: Έχει μεγαλύτερο εμβαδόν διατομής}
  - {en: It has a higher coefficient of friction, el: Έχει μεγαλύτερο συντελεστή τριβής}
explain:
  en: Each point of a longer belt passes over the pulleys less often, so the belt fatigues more slowly.
  el: Κάθε σημείο του μακρύτερου ιμάντα περνά πιο αραιά από τις τροχαλίες, οπότε η κόπωση εξελίσσεται πιο αργά.
