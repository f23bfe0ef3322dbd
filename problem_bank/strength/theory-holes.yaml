title: {en: A bar with rivet holes, el: Ράβδος με οπές ήλων}
level: 2
question: single
text:
  en: A short steel bar has holes that are filled by rivets. In which check are the holes deducted from its section?
  el: Κοντή χαλύβδινη ράβδος έχει οπές γεμάτες με ήλους. Σε ποιον έλεγχο αφαιρούνται οι οπές από τη διατομή της;
options:
  - {en: In tension but not in compression, el: "Στον εφελκυσμό, όχι όμως στη θλίψη", right: yes}
  - {en: In compression but not in tension, el: "Στη θλίψη, όχι όμως στον εφελκυσμό"}
  - {en: In both tension and compression, el: Και στον εφελκυσμό και στη θλίψη}
  - {en: In neither tension nor compression, el: Ούτε στον εφελκυσμό ούτε στη θλίψη}
explain:
  en: A rivet passes compression across its hole by contact, but it cannot pass tension.
  el: Ο ήλος μεταφέρει με την επαφή τη θλίψη από τη μία πλευρά της οπής στην άλλη, όχι όμως και τον εφελκυσμό.
