format: 1
title: Sample homework 1
seed: hw1
folders: [own]
problems:
  - {id: own/bars, stages: [1], points: 6}
  - {id: own/square, points: 4}
