# A course. Remove the # before a setting to use it. Files and folders are named from this file's folder.
format: 1
title: Machine Elements I
language: en                    # or el
roster: class.csv               # everybody who gets a course grade

# An exam is the folder that 'grader generate --out' made. It need not exist yet.
# Weights are any positive numbers: 20 and 80 mean the same as 1 and 4.
parts:
  - name: homework
    exams: [hw1, hw2, hw3]
    best: 2                     # the two best count
    weight: 20

  # - name: laboratory          # marks from a spreadsheet
  #   marks: {file: lab.xlsx, column: Grade, max: 10}
  #   weight: 10

  - name: final
    exams: [june]
    weight: 80
    at_least: 4                 # below this in the part, the student has not passed
    resit: september            # for those who sit it, it replaces the part's grade
    # resit_counts: better      # only if it is better

  # - name: project             # optional work, which adds up to one point
  #   exams: [project]
  #   bonus: 1

scale: {max: 10, step: 0.5, pass: 5}    # only the course grade is rounded
# cap: 4.5                      # the highest grade of a student who misses a minimum
# bonus_can_pass: no            # a bonus goes only to those who pass without it

# excused:                      # from an exam, or from a whole part
#   "0000001": [hw2]
# bonus:                        # added to the course grade
#   "0000002": 0.5
