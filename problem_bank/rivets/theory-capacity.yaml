title: {en: The capacity of a riveted joint, el: Η φέρουσα ικανότητα ήλωσης}
level: 2
question: true-false
text:
  en: >-
    The allowable load of a riveted joint is the largest of the loads allowed by rivet shear, by bearing and by
    plate tension.
  el: >-
    Το επιτρεπόμενο φορτίο μιας ήλωσης είναι το μεγαλύτερο από τα φορτία που επιτρέπουν η διάτμηση των ήλων, η
    σύνθλιψη άντυγας και ο εφελκυσμός του ελάσματος.
answer: no
explain:
  en: All three checks must pass together, so the smallest of the three loads governs.
  el: Οι τρεις έλεγχοι πρέπει να ικανοποιούνται ταυτόχρονα, άρα καθοριστικό είναι το μικρότερο από τα τρία φορτία.
