title: {en: Hardening gear teeth, el: Σκλήρυνση των δοντιών}
level: 2
question: single
text:
  en: Which combination do gear teeth need in order to resist both wear and shocks?
  el: Ποιον συνδυασμό χρειάζονται τα δόντια ενός τροχού για να αντέχουν και στη φθορά και στις κρούσεις;
options:
  - {en: A hard surface and a tough core, el: Σκληρή επιφάνεια και δύσθραυστο πυρήνα, right: yes}
  - {en: A soft surface and a hard core, el: Μαλακή επιφάνεια και σκληρό πυρήνα}
  - {en: A hard surface and a brittle core, el: Σκληρή επιφάνεια και ψαθυρό πυρήνα}
  - {en: A soft surface and a tough core, el: Μαλακή επιφάνεια και δύσθραυστο πυρήνα}
explain:
  en: The hardened layer resists wear, while the tough core takes shocks without breaking.
  el: Το σκληρυμένο στρώμα αντέχει στη φθορά, ενώ ο δύσθραυστος πυρήνας παραλαμβάνει τις κρούσεις χωρίς να σπάει.
