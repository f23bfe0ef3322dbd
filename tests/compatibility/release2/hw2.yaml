format: 1
title: Sample homework 2
seed: hw2
folders: [own]
problems:
  - {id: own/bars, stages: [2], same_as: hw1, points: 6}
  - {id: own/square, find: side, knowing: perimeter, points: 4}
