title: Πείρος
level: 2
given:
  F: {symbol: F, unit: kN, value: 31.4}
  d: {symbol: d, unit: mm, value: 20}
steps:
  tau: {symbol: τ, unit: N/mm², formula: 4·F/(pi·d²), ask: την τάση}
text: Δίνονται {{ F }} και {{ d }}.
