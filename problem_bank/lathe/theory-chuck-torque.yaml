title: {en: Torque at the chuck, el: Η ροπή στο τσοκ}
level: 2
question: true-false
text:
  en: In a geared lathe with constant motor power, the torque available at the chuck is greatest at the highest speed.
  el: >-
    Σε τόρνο με κιβώτιο ταχυτήτων και σταθερή ισχύ κινητήρα, η διαθέσιμη ροπή στο τσοκ είναι μέγιστη στον υψηλότερο
    αριθμό στροφών.
answer: no
explain:
  en: Torque is power divided by angular speed, so it peaks at the lowest speed.
  el: Η ροπή είναι η ισχύς διά τη γωνιακή ταχύτητα, άρα γίνεται μέγιστη στον χαμηλότερο αριθμό στροφών.
