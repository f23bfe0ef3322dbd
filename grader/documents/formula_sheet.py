"""The formula sheet at the end of a sheet."""

from collections.abc import Iterable, Iterator, Sequence

from grader.content.blocks import Heading, Working
from grader.content.maths import Maths, MathsRow, Space, Word
from grader.messages import Language, say
from grader.problems.formulary import formula_maths, formulary
from grader.problems.model import Problem
from grader.problems.step_formulas import step_formulas
from grader.typeset.document import Part, SolutionStep, Title

_Line = tuple[str, tuple[Maths, ...]]
"""A group's title and its formulas."""


def formula_sheet(problems: Iterable[Problem], language: Language) -> list[Part]:
    """The formulas of each topic that has a calculation on the sheet. No group of them is printed twice."""
    topics: dict[_Line, str] = {}
    for problem in problems:
        if problem.kind == "calculation":
            for topic, line in _lines(problem, language):
                topics.setdefault(line, topic)
    parts: list[Part] = []
    for topic in dict.fromkeys(topics.values()):
        parts.append(Heading((topic,)))
        parts += (_row(*line) for line, own in topics.items() if own == topic)
    return [Title(say("typeset.formulas", language)), *parts] if parts else []


def _lines(problem: Problem, language: Language) -> Iterator[tuple[str, _Line]]:
    """Each with its heading. A problem whose topic has no formulas file gives the formulas of its steps."""
    if general := formulary(problem):
        for group in general.groups:
            formulas = tuple(formula_maths(formula, language) for formula in group.formulas)
            yield general.title[language], (group.title[language], formulas)
    elif formulas := step_formulas(problem.forward, language):
        yield problem.title[language], ("", formulas)


def _row(title: str, formulas: Sequence[Maths]) -> SolutionStep:
    lead = [MathsRow((Word(f"{title}:"), Space(wide=True)))] if title else []
    line = (*lead, *(MathsRow((formula, Space(wide=True), Space(), Space())) for formula in formulas))
    return SolutionStep(Working("", (), None, line, (), asked=False))
