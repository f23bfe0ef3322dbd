# An exam that sets a problem of one's own beside one from the bank. docs/authoring.md describes problem files.
# grader generate examples/own-problems.yaml --variants 4 --out output/joints
format: 1
title: Joints
language: en
seed: replace this with a secret of your own
folders: [my-problems]
problems:
  - my-problems/fillet-weld
  - keys/check
