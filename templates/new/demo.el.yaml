format: 1
title: Δείγμα εξέτασης
institution: Σχολή Μηχανικών (δείγμα)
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
