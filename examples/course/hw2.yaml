format: 1
title: Homework 2
course: Machine Elements I
seed: replace this with a secret of your own (hw2)
problems: [keys/check]
