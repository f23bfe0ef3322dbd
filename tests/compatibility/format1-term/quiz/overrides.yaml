format: 1
files:
  responses.csv, row 6: dan@example.invalid
  responses.csv, row 9: ignore
students:
  bob@example.invalid:
    answers:
      own/splice.count:
        points: 1
