format: 1
students:
  "1001":
    answers:
      1a: {answer: "416"}
