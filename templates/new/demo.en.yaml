format: 1
title: Sample exam
institution: Sample School of Engineering
course: Machine Elements I
duration: 90 minutes
language: en
seed: demo
problems:
  - rivets/lap-check
  - keys/check
  - pick: 1
    from: [bearings/life, gears/forces]
  - fits/analyse
