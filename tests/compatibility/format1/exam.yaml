format: 1
title: Δείγμα εξέτασης
language: el
seed: format 1
folders: [my-problems]
scale: {max: 20, step: 0.5, pass: 10}
credit: {follow_through: 0.8}
problems:
  - id: keys/check
    points: 20
    answers: {pressure: {tolerance: 2 %}}
  - pick: 1
    from: [bearings/life, gears/forces]
  - my-problems/fillet-weld
  - keys/theory-axial-hold
