format: 1
title: Homework 3
course: Machine Elements I
seed: replace this with a secret of your own (hw3)
problems: [bearings/life]
