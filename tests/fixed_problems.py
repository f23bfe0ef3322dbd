"""Small problems that do not change with the bank, and shortcuts for using them."""

import json
from pathlib import Path

from click.testing import CliRunner

from grader.cli import main
from grader.files.yamlfile import parse_yaml
from grader.problems.definition import expand
from grader.problems.inherited import build_fitting
from grader.problems.library import Library

SPLICE = """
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
"""


def problem(text, name="test/fixed"):
    return build_fitting(name, expand(parse_yaml(text, "fixed.yaml"), Path(), Library()))


def small(steps, given="x: {unit: mm, value: 20}", more=""):
    """A problem from one-line mappings."""
    return problem(f"title: T\ntext: T\ngiven: {{{given}}}\nsteps: {{{steps}}}\n{more}")


def run(*arguments, status=0):
    result = CliRunner().invoke(main, [str(argument) for argument in arguments], catch_exceptions=False)
    assert result.exit_code == status, result.output
    return result


def write(path, text):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, encoding="utf-8")
    return path


def contents(folder):
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def generated(
    folder, entries="[own/splice]", ids=("001", "002", "003"), more="", options=("--engine", "none"), status=0
):
    """Generate an exam of the splice into folder/exam."""
    if not (folder / "own/splice.yaml").exists():
        write(folder / "own/splice.yaml", SPLICE)
    exam = write(folder / "exam.yaml", f"title: Test\nfolders: [own]\nproblems: {entries}\n{more}")
    if "seed" not in more:
        write(exam, exam.read_text(encoding="utf-8") + "\nseed: s\n")
    roster = write(folder / "class.csv", "id,name\n" + "".join(f"{id},Sample {id}\n" for id in ids))
    return run("generate", exam, "--roster", roster, "--out", folder / "exam", *options, status=status)


def keys(folder):
    return {s["id"]: s for s in json.loads((folder / "exam/key.json").read_text(encoding="utf-8"))["students"]}


def right_answers(student, **changed):
    """An answer file from key.json; a1b="7" changes answer 1b."""
    answers = [answer for posed in student["problems"] for answer in posed["answers"]]
    lines = [f"{a['label']}: {changed.get('a' + a['label'], a['value'])}" for a in answers]
    return f"student: {student['id']}\n" + "\n".join(lines) + "\n"
