"""The formula sheet at the end of a sheet."""

from collections.abc import Iterable

from grader.content.blocks import Strong, Working
from grader.content.maths import Maths, MathsRow, Space
from grader.messages import Language, say
from grader.problems.formulary import formulary
from grader.problems.model import Problem
from grader.typeset.document import Part, SolutionStep, Title


def formula_sheet(problems: Iterable[Problem], language: Language) -> list[Part]:
    """Each problem's title and formulas. None is printed twice."""
    printed: set[Maths] = set()
    steps = []
    for problem in problems:
        formulas = formulary(problem, language)
        if line := tuple(
            MathsRow((formula, Space(wide=True), Space(wide=True))) for formula in formulas if formula not in printed
        ):
            steps.append(SolutionStep(Working("", (Strong(problem.title[language]),), None, line, (), asked=False)))
        printed.update(formulas)
    return [Title(say("typeset.formulas", language)), *steps] if steps else []
