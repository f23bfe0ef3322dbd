# A term: three homeworks, a laboratory, a final and a resit. In this folder, run for each exam file:
#   grader generate hw1.yaml --roster ../sample-roster.csv --out hw1
# and at any time:
#   grader course course.yaml
format: 1
title: Machine Elements I
language: en
roster: ../sample-roster.csv
parts:
  - {name: homework, exams: [hw1, hw2, hw3], best: 2, weight: 20}
  - {name: laboratory, marks: {file: laboratory.csv, column: Grade, max: 20}, weight: 10}
  - {name: final, exams: [june], resit: september, weight: 70, at_least: 4}
scale: {max: 10, step: 0.5, pass: 5}
cap: 4.5
excused:
  "0000004": [laboratory]
bonus:
  "0000002": 0.5
