"""What practice must not show while a homework's key is secret.

A homework's problem may extend or copy one of the shelf under another id, and its record does not say so. Problems are
therefore compared by what they hold.
"""

from collections.abc import Iterable, Mapping
from math import isclose
from typing import Any

from grader.engine.errors import NoValue
from grader.engine.units import convert
from grader.exams.paper import Paper
from grader.problems.model import Problem, Variant, Words

_SHARED_GIVENS = 0.75
"""Two calculations are akin if they share a step, and this much of the shorter list of givens."""
_ROUNDING = 0.02
"""How far a stated value may lie from the same value when it is computed, as in a problem that is turned round."""


class Withheld:
    """The questions and the numbers of some papers."""

    def __init__(self, papers: Iterable[Paper] = ()) -> None:
        self._givens: dict[Problem, list[Mapping[str, Any]]] = {}
        for paper in papers:
            for posed in paper.problems:
                self._givens.setdefault(posed.problem, []).append(posed.given)

    def concerns(self, problem: Problem) -> bool:
        return any(_are_akin(problem, set_problem) for set_problem in self._givens)

    def is_betrayed_by(self, variant: Variant) -> bool:
        """A theory question betrays its key in any order; a calculation only with the numbers of a paper."""
        return any(
            problem.question is not None or any(_has_numbers(variant, problem, given) for given in givens)
            for problem, givens in self._givens.items()
            if _are_akin(variant.problem, problem)
        )


def _are_akin(one: Problem, other: Problem) -> bool:
    if one.kind != other.kind:
        return False
    if one.id == other.id:
        return True
    if one.question:
        return bool(_wordings(one) & _wordings(other))
    one, other = (problem.whole or problem.forward for problem in (one, other))
    fewer = min(len(one.givens), len(other.givens))
    shared = len(one.givens.keys() & other.givens.keys())
    return shared >= _SHARED_GIVENS * fewer and bool(one.steps.keys() & other.steps.keys())


def _wordings(problem: Problem) -> set[frozenset[str]]:
    """The parts of a theory question. Whoever extends it keeps at least one, or has written another question."""
    question = problem.question
    assert question
    parts: list[tuple[Words, ...]] = [(problem.title,), (problem.text,)]
    parts += [(words,) for words in (question.explanation, question.model_answer) if words]
    if question.options and question.type != "true-false":
        parts.append(question.options)
    return {frozenset(words[language] for words in part) for part in parts for language in ("en", "el")}


def _has_numbers(variant: Variant, problem: Problem, given: Mapping[str, Any]) -> bool:
    """Whether the variant works out a step of the paper, and agrees with it in the givens that its answers need."""
    own = variant.problem
    shown = problem.needed & own.quantities.keys()
    return bool(shown & problem.steps.keys()) and all(
        _is_same(
            _in_unit(given[name], problem.givens[name].unit, own.quantities[name].unit),
            variant.values[name],
            1e-9 if name in own.givens else _ROUNDING,
        )
        for name in shown & given.keys()
    )


def _in_unit(value: Any, unit: str, wanted: str) -> Any:
    if unit == wanted or not isinstance(value, float):
        return value
    try:
        return convert(value, unit, wanted)
    except NoValue:
        return value


def _is_same(one: Any, other: Any, tolerance: float) -> bool:
    if isinstance(one, int | float) and isinstance(other, int | float):
        return isclose(one, other, rel_tol=tolerance)
    return bool(one == other)
