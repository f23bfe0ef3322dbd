
title: {en: Splice, el: Ένωση}
given:
  force: {symbol: F, unit: kN, range: [40, 160], step: 2}
  diameter: {symbol: d, unit: mm, one_of: [12, 14, 16, 20]}
  planes: {symbol: m, one_of: [1, 2]}
  allowable: {symbol: τ_allow, unit: MPa, range: [100, 160], step: 5}
steps:
  area:
    symbol: A
    unit: mm^2
    formula: pi * diameter^2 / 4
    mistakes:
      no-quarter: {formula: pi * diameter^2, say: {en: That is four times the area., el: Τετραπλάσια διατομή.}}
  capacity:
    symbol: N
    unit: kN
    formula: planes * area * allowable
    ask: {en: the load of one rivet, el: το φορτίο ενός ήλου}
    mistakes:
      one-plane: {formula: area * allowable, credit: 0.25, say: {en: "There are {{ planes.value }}.", el: Είναι δύο.}}
  count:
    symbol: z
    formula: ceil(force / capacity)
    ask: {en: the number of rivets, el: τον αριθμό των ήλων}
  stress:
    symbol: τ
    unit: MPa
    formula: force / (count * planes * area)
    ask: {en: the stress, el: την τάση}
  fits:
    formula: count <= 6
    ask: {en: whether one row is enough, el: αν αρκεί μία σειρά}
require: [2 <= count <= 12]
text:
  en: A splice carries {{ force }} on rivets of {{ diameter }}, with {{ planes }} and {{ allowable }}.
  el: Ένωση φέρει {{ force }} με ήλους {{ diameter }}, με {{ planes }} και {{ allowable }}.
