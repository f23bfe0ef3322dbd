title: {en: The sense of rotation, el: Η φορά περιστροφής}
level: 1
question: true-false
text:
  en: In the drive shown, both pulleys turn in the same direction.
  el: Στην ιμαντοκίνηση του σχήματος, οι δύο τροχαλίες περιστρέφονται με την ίδια φορά.
figure: belt_layouts(only=2)
answer: no
explain:
  en: The belt is crossed, which reverses the rotation; an open belt keeps it.
  el: Ο ιμάντας είναι διασταυρούμενος και αντιστρέφει τη φορά, ενώ η ανοιχτή διάταξη τη διατηρεί.
