format: 1
title: Bars
text: Equal bars are joined end to end.
given:
  x: {symbol: x, unit: mm, range: [101, 999], step: 1}
steps:
  two: {symbol: a, unit: mm, formula: 2 * x, ask: the length of two bars, caption: Two bars}
  three: {symbol: b, unit: mm, formula: 3 * x, ask: the length of three bars}
  four: {symbol: c, unit: mm, formula: 2 * two, ask: the length of four bars}
  seven: {symbol: d, unit: mm, formula: 7 * x, ask: the length of seven bars}
stages:
  - {first: two, title: Short rows, text: "A bar is {{ x }} long."}
  - {first: four, title: Long rows, text: The rows grow.}
