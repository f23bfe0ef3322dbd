"""What holds for every problem of the bank. CI also runs `grader check --count` on it."""

import math
import re

import pytest

from grader.checking.check import check
from grader.cli.blocks import working_text
from grader.content.blocks import Working
from grader.content.maths import Digits, Fenced, Fraction, Letter, MathsRow, Root, Scripts, Sign, Space, Word
from grader.problems.bank import entries, load
from grader.problems.draw import draw
from grader.problems.solution import solution
from grader.problems.topics import topics

ENTRIES = entries(with_retired=True)
CALCULATIONS = [entry.id for entry in ENTRIES if entry.kind == "calculation"]
DEGREE = math.pi / 180
CALCULATOR = {
    "pi": math.pi, "e": math.e, "exp": math.exp, "min": min, "max": max, "abs": abs, "ln": math.log, "lg": math.log10,
    "ceil": lambda x: math.ceil(round(x, 9)), "floor": lambda x: math.floor(round(x, 9)),
    "sin": lambda x: math.sin(x * DEGREE), "arcsin": lambda x: math.asin(x) / DEGREE,
    "cos": lambda x: math.cos(x * DEGREE), "arccos": lambda x: math.acos(x) / DEGREE,
    "tan": lambda x: math.tan(x * DEGREE), "arctan": lambda x: math.atan(x) / DEGREE,
}  # fmt: skip


def test_the_bank_covers_the_course():
    assert len(CALCULATIONS) >= 70 and len(ENTRIES) - len(CALCULATIONS) >= 80
    assert {(entry.topic, entry.kind) for entry in ENTRIES} == {
        (t, k) for t in topics() for k in ("calculation", "theory")
    }
    assert {entry.level for entry in ENTRIES} == {1, 2, 3}


@pytest.mark.parametrize("name", [entry.id for entry in ENTRIES])
def test_check_passes(name):
    assert [str(fault) for fault in check(load(name), 3).faults.values()] == []


@pytest.mark.parametrize("name", CALCULATIONS)
def test_every_step_is_explained_and_typical_mistakes_have_a_sentence(name):
    problem = load(name)
    mistakes = [mistake for shown in problem.mistakes.values() for mistake in shown]
    assert [step for step in problem.steps if step in problem.needed and not problem.steps[step].explanation] == []
    assert mistakes and all(mistake.feedback for mistake in mistakes)


def keys(node):
    """Printed mathematics as the keys that one would press."""
    match node:
        case MathsRow([Word("sin" | "cos" | "tan" as name), Space(), angle, *_]):
            return f"{name}({keys(angle)})"
        case MathsRow(items):
            return "".join(map(keys, items))
        case Fraction(above, below):
            return f"(({keys(above)})/({keys(below)}))"
        case Root(body, degree):
            return f"(({keys(body)})**(1/{degree}))"
        case Scripts(base, None, above):
            return f"({keys(base)}**({keys(above)}))"
        case Fenced(body, fences):
            return ("abs" if fences == "||" else "") + f"({keys(body)})"
        case Digits(text) | Sign(text) | Word(text) | Letter(text):
            return text.translate(str.maketrans({"·": "*", "−": "-", "π": "pi", "=": ""}))
    return " "


@pytest.mark.parametrize("name", CALCULATIONS)
def test_each_printed_line_keyed_into_a_calculator_gives_the_printed_result(name):
    problem = load(name)
    for seed in "123":
        for working in solution(draw(problem, seed), "en").workings:
            sides = [keys(p) for p in working.line if isinstance(p, MathsRow) and p.items[0] == Sign("=")]
            # The numbers are the last side that needs a calculator; the result follows them.
            sums = [n for n, side in enumerate(sides[:-1]) if not re.match(r"[+-]?[\d.]+(?: |°|$)", side)]
            if not sums or not re.search(r"\d", sides[sums[-1]]):
                continue
            numbers, result = sides[sums[-1] : sums[-1] + 2]
            printed = re.match(r"[+-]?\d+(?:\.(\d+))?", result)
            last_digit = (
                10.0 ** -len(printed[1] or "") if abs(float(printed[0])) < 1e7 else abs(float(printed[0])) * 1e-6
            )
            assert eval(numbers, dict(CALCULATOR)) == pytest.approx(float(printed[0]), abs=0.5001 * last_digit), (
                working.name
            )


@pytest.mark.parametrize("name", CALCULATIONS)
def test_a_greek_solution_has_no_question_marks_and_no_brackets_for_rounding(name):
    blocks = solution(draw(load(name), "1"), "el").blocks
    assert not set(";⌈⌊") & set(" ".join(working_text(block) for block in blocks if isinstance(block, Working)))


def test_topics_have_both_names_and_retired_problems_have_living_successors():
    assert all(topic.title.both and topic.title.en != topic.id for topic in topics().values())
    successors = {load(entry.id).retired.successor for entry in ENTRIES if entry.is_retired}
    assert successors <= {"", *(entry.id for entry in entries())}
