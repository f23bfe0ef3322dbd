title: {en: The job of a key, el: Ο σκοπός της σφήνας}
level: 1
question: single
text:
  en: What is the main job of a parallel key between a shaft and a hub?
  el: Ποιος είναι ο κύριος σκοπός μιας παράλληλης σφήνας ανάμεσα σε άτρακτο και πλήμνη;
options:
  - {en: To transmit torque, el: Να μεταφέρει ροπή στρέψης, right: yes}
  - {en: To take axial load, el: Να παραλαμβάνει αξονικό φορτίο}
  - {en: To reduce friction, el: Να μειώνει την τριβή}
  - {en: To strengthen the shaft, el: Να ενισχύει την άτρακτο}
explain:
  en: The key bears on the sides of both keyways, so shaft and hub turn together.
  el: Η σφήνα πιέζει τις πλευρές των δύο σφηνόδρομων, ώστε άτρακτος και πλήμνη να περιστρέφονται μαζί.
