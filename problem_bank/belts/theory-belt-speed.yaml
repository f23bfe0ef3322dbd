title: {en: Belt speed and force, el: Ταχύτητα ιμάντα και δύναμη}
level: 2
question: true-false
text:
  en: At the same power, a faster belt transmits a smaller tangential force.
  el: Για την ίδια ισχύ, ο ταχύτερος ιμάντας μεταφέρει μικρότερη περιφερειακή δύναμη.
answer: yes
explain:
  en: Power is force times speed, so the force falls as the speed rises.
  el: Η ισχύς είναι το γινόμενο δύναμης και ταχύτητας, άρα η δύναμη μειώνεται όταν αυξάνεται η ταχύτητα.
