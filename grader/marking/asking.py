"""Tell the readers what a step asks for, and what else stands on the student's sheet."""

from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache

from grader.content.plain import plain_maths
from grader.exams.paper import Posed
from grader.marking.reading import Asked, Names
from grader.messages import LANGUAGES
from grader.problems.model import Problem, Quantity, Step
from grader.problems.text import symbol_of


def asked_by(step: Step, problem: Problem, known: Callable[[], Iterable[tuple[float, str]]]) -> Asked:
    own, others = _names(step, problem)
    is_exact = step.kind == "exact"
    is_picked = is_exact and (step.rounds or not step.unit)
    return Asked(step.unit, problem.conventions, own, others, known, is_exact, is_picked, step.signed)


def givens_of(posed: Posed) -> Iterator[tuple[float, str]]:
    """The numbers that the sheet states, each with its unit."""
    for name, given in posed.problem.givens.items():
        if given.type == "number" and not given.hidden and name in posed.given:
            yield posed.given[name], given.unit


@lru_cache(maxsize=4096)
def _names(step: Step, problem: Problem) -> tuple[Names, Names]:
    return _names_of([step]), _names_of([item for item in problem.quantities.values() if item is not step])


def _names_of(items: list[Quantity]) -> Names:
    symbols = (plain_maths(symbol_of(item, language)) for item in items if item.symbol for language in LANGUAGES)
    prompts = (item.prompt for item in items if isinstance(item, Step) and item.prompt)
    return Names.of(symbols, (prompt[language] for prompt in prompts for language in LANGUAGES))
