format: 1
title: Resit
course: Machine Elements I
seed: replace this with a secret of your own (september)
problems:
  - keys/check
  - pick: 1
    from: [gears/forces, springs/compression]
