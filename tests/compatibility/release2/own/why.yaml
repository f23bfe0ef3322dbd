format: 1
title: Why
question: explain
text: Why does a bolted joint hold?
model_answer: By friction.
rubric:
  - {points: 3, text: Names friction}
  - {points: 1, text: Gives the formula}
  - {points: -1, text: Speaks of glue}
