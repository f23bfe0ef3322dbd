"""A small exam with every kind of answer, which does not change with the bank."""

import json
import math

from tests.fixed_problems import SPLICE, run, write

ODD = "a~b #1 {2:SA:=x} = 5% & <i> (n) ]]>"
PROBLEMS = {
    "splice": SPLICE,
    "parts": f"""
title: {{en: Parts / fits, el: Εξαρτήματα}}
given:
  size: {{symbol: d, unit: mm, range: [20, 60], step: 1}}
  allowance: {{unit: mm, value: 0.025}}
steps:
  limit: {{symbol: G, unit: mm, formula: size + allowance, exact: true, ask: the limit}}
  turns: {{symbol: L, formula: "sqrt(size / allowance / 40) - 10", counted_in: 1e6, ask: the millions}}
  fit: {{formula: '"H7/g6"', ask: the fit}}
  thread: {{formula: '"M12"', ask: the thread}}
  kind:
    formula: '"loose"'
    options: {{tight: "{ODD}", loose: {{en: loose, el: χαλαρή}}}}
    ask: the kind
    mistakes:
      swapped: {{formula: '"tight"', credit: 0.125, say: "a~b #1 = 5% & <i> }}"}}
figure: round_shaft(size)
text: "A shaft of {{{{ size }}}} turns (n) times; {{1:SA:=x}} ]]> <b>."
""",
    "single": """
title: Single
question: single
text: Which area bears?
options: [{en: $d l$, el: $d l$, right: true}, "$\\\\frac{d}{l}$", "none; really ~ none"]
explain: The projected one.
""",
    "multiple": """
title: Multiple
question: multiple
text: Which are metals?
options: [{en: steel, el: χάλυβας, right: true}, {en: brass, el: ορείχαλκος, right: true}, nylon, oak]
""",
    "matching": """
title: Matching
question: matching
text: Match them.
pairs: [{item: rivet, match: shear}, {item: belt, match: friction}, {item: key, match: pressure}]
options: [magic]
""",
    "truth": "title: Truth\nquestion: true-false\ntext: Steel floats.\nanswer: false\n",
}
EVERYTHING = "[" + ", ".join(f"own/{name}" for name in PROBLEMS) + "]"


def exported(folder, target, *options, entries=EVERYTHING, more="", variants=4, status=0):
    """Export into folder/quiz.xml or quiz.zip, beside the exam folder `quiz`."""
    for name, text in PROBLEMS.items():
        write(folder / f"own/{name}.yaml", text)
    exam = write(folder / "exam.yaml", f"title: Test\nseed: s\nfolders: [own]\nproblems: {entries}\n{more}")
    file = folder / ("quiz.xml" if target in ("moodle", "eclass") else "quiz.zip")
    return file, run("export", target, exam, "--variants", variants, "--out", file, *options, status=status)


def sheets(folder):
    """The problems of each sheet, from key.json."""
    students = json.loads((folder / "quiz/key.json").read_text(encoding="utf-8"))["students"]
    return {student["id"]: student["problems"] for student in students}


def splice_from(posed, area_factor=1.0):
    """The splice's five results, worked by hand by a student whose area is off by a factor."""
    force, diameter, planes, allowable = (
        posed["given"][n]["value"] for n in ("force", "diameter", "planes", "allowable")
    )
    area = math.pi * diameter**2 / 4
    capacity = planes * area * area_factor * allowable / 1000
    count = math.ceil(force / capacity)
    return [
        f"{capacity:.4g}",
        str(count),
        f"{1000 * force / (count * planes * area):.4g}",
        "yes" if count <= 6 else "no",
    ]
