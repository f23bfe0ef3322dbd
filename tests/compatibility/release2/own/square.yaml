format: 1
title: A square
text: A square has a side of {{ side }}.
given:
  side: {symbol: a, unit: mm, range: [11, 99], step: 1}
steps:
  perimeter: {symbol: U, unit: mm, formula: 4 * side, ask: its perimeter}
