format: 1
title: Sample course
roster: class.csv
parts:
  - {name: homework, exams: [hw1, hw2], weight: 30}
  - {name: laboratory, marks: {file: lab.csv, column: Grade, max: 20}, weight: 10}
  - {name: final, exams: [final], weight: 60, at_least: 4}
scale: {max: 10, step: 0.1, pass: 5}
excused: {"1004": [hw2]}
bonus: {"1002": 0.5}
