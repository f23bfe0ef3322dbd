format: 1
files:
  submissions/late.txt: "002"
students:
  "002":
    adjust: -1
    comment: Εκπρόθεσμη υποβολή.
    answers:
      keys/check.height: {answer: "16"}
