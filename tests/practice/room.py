"""A small shelf whose numbers are fixed, so that its answers can be worked out by hand."""

from grader.practice.shelf import Shelf
from tests.fixed_problems import write

# A = π·20²/4 = 314.16 mm², τ = 31000/314.16 = 98.68 MPa, S = 150/98.68 = 1.520.
PIN = """
title: {en: A pin, el: Ένας πείρος}
level: 1
given:
  force: {symbol: F, unit: kN, value: 31}
  diameter: {symbol: d, unit: mm, value: 20}
  allowable: {symbol: τ_a, unit: MPa, value: 150}
steps:
  area: {symbol: A, unit: mm^2, formula: pi * diameter^2 / 4, explain: The section is a circle.}
  stress:
    symbol: τ
    unit: MPa
    formula: force / area
    ask: {en: the stress, el: την τάση}
    explain: Force over area.
    mistakes:
      two-planes: {formula: force / (2 * area), say: {en: There is one shear plane., el: Η τομή είναι μία.}}
      doubled: {formula: 2 * force / area, say: "It should be {{ stress }}."}
  safety:
    symbol: S
    formula: allowable / stress
    ask: {en: the safety factor, el: τον συντελεστή ασφαλείας}
    explain: "Divide by {{ stress }}."
  holds: {formula: stress <= allowable, ask: {en: whether it holds, el: αν αντέχει}}
text: A pin of {{ diameter }} carries {{ force }}, with {{ allowable }}.
"""
RIGHT = {"stress": "98.7", "safety": "1.52", "holds": "yes"}
SECRETS = ("98.6", "98.7", "98,6", "1.52", "1,52", "314.2")
TRUTH = (
    "title: Steel\nlevel: 1\nquestion: true-false\ntext: Steel is a metal.\nanswer: yes\nexplain: It is mostly iron.\n"
)


def own_folder(tmp_path):
    write(tmp_path / "own/theory.yaml", TRUTH)
    return write(tmp_path / "own/pin.yaml", PIN).parent


def own_shelf(tmp_path):
    return Shelf([own_folder(tmp_path)])
