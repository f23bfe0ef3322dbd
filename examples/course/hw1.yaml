format: 1
title: Homework 1
course: Machine Elements I
seed: replace this with a secret of your own (hw1)
problems: [fits/analyse]
