format: 1
title: Δείγμα εξέτασης
institution: Δείγμα Σχολής Μηχανικών
course: Στοιχεία Μηχανών Ι
duration: 90 λεπτά
language: el
seed: demo
problems:
  - rivets/lap-check
  - keys/check
  - pick: 1
    from: [bearings/life, gears/forces]
  - fits/analyse
