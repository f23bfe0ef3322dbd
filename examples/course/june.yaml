format: 1
title: Final exam
course: Machine Elements I
seed: replace this with a secret of your own (june)
problems:
  - keys/check
  - pick: 1
    from: [gears/forces, springs/compression]
