title: {en: Layouts of a belt drive, el: Διατάξεις ιμαντοκίνησης}
level: 1
question: matching
text: {en: Match each sketch to the name of its layout., el: Αντιστοιχίστε κάθε σχήμα με την ονομασία της διάταξης.}
figure: belt_layouts()
items_drawn: yes
pairs:
  - item: {en: Sketch 1, el: Σχήμα 1}
    match: {en: "Open, without an idler", el: "Ανοιχτή, χωρίς τροχό τάσης"}
  - item: {en: Sketch 2, el: Σχήμα 2}
    match: {en: Crossed, el: Διασταυρούμενη}
  - item: {en: Sketch 3, el: Σχήμα 3}
    match: {en: Half-crossed, el: Ημιδιασταυρούμενη}
  - item: {en: Sketch 4, el: Σχήμα 4}
    match: {en: "Open, with an idler", el: "Ανοιχτή, με τροχό τάσης"}
explain:
  en: >-
    Open (1) and crossed (2) belts join parallel shafts, a half-crossed belt (3) joins skew shafts, and an idler (4)
    tensions the belt.
  el: >-
    Η ανοιχτή (1) και η διασταυρούμενη (2) διάταξη συνδέουν παράλληλες ατράκτους, η ημιδιασταυρούμενη (3) ασύμβατες,
    ενώ ο τροχός τάσης (4) τεντώνει τον ιμάντα.
