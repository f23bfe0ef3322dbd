"""Keep the unknown off the sheet: no given, wording, table or drawing may give it away."""

import re
from collections.abc import Collection
from functools import lru_cache

from grader.messages import LANGUAGES
from grader.problems.formulas.tree import Call, Formula, walk
from grader.problems.model import Derived, DrawingCall, Figure, Given, Problem
from grader.problems.text import in_conditions, is_template, names_in_text, texts_of
from grader.problems.turning.rearranging import refusal

_FIGURE = re.compile(r"\b(figure|drawing|sketch|shown|σχήμα|σχέδιο|σκαρίφημα|εικόνα)", re.IGNORECASE)


def discreet_figures(problem: Problem, unknown: Given, following: Collection[str]) -> tuple[Figure, ...]:
    """The figures that may stay. Raises `InputError` if the sheet gives the unknown away even without the others.

    `following` are the steps that are computed from the unknown.
    """
    name = unknown.name
    if isinstance(unknown.source, Derived) and _reads_table(unknown.source.formula):
        raise refusal("from_table", name)
    if isinstance(unknown.source, Derived) and unknown.needs and not _has_own_chance(problem, unknown):
        raise refusal("follows", name)
    telling = {name, *following}
    for item in problem.quantities.values():
        if isinstance(item, Given) and isinstance(item.source, Derived) and telling.intersection(item.needs):
            if _has_own_chance(problem, item) and not item.listed:
                continue
            if not item.hidden or item.name in problem.needed:
                raise refusal("told_by_given", name, item.name)
            telling.add(item.name)
    if telling & _in_wording(problem):
        raise refusal("told_by_text", name)
    for table in problem.tables:
        formulas = [*([table.where] if table.where else []), *(column.formula for column in table.columns.values())]
        used = {need for formula in formulas for need in formula.names}
        used |= {need for words in (table.title, table.note) if words for need in names_in_text(words)}
        if used & (telling - set(following)):
            raise refusal("told_by_table", name)
    figures = tuple(
        figure
        for figure in problem.figures
        if not (isinstance(figure, DrawingCall) and _is_drawn(figure, unknown, telling - set(following)))
    )
    if len(figures) < len(problem.figures) and any(_FIGURE.search(text) for text in _on_sheet(problem)):
        raise refusal("told_by_drawing", name)
    return figures


@lru_cache(maxsize=512)
def _in_wording(problem: Problem) -> set[str]:
    """The names whose values decide what the sheet says."""
    return {name for text in _on_sheet(problem) if is_template(text) for name in in_conditions(text)}


def _on_sheet(problem: Problem) -> list[str]:
    return [words[language] for words, on_sheet in texts_of(problem) if on_sheet for language in LANGUAGES]


def _reads_table(formula: Formula) -> bool:
    return any(isinstance(part, Call) and part.role in ("lookup", "reading") for part in walk(formula.expression))


def _has_own_chance(problem: Problem, given: Given) -> bool:
    """Whether a derived given takes in a hidden draw. Its formula then only steers it, and tells a student nothing."""
    assert isinstance(given.source, Derived)
    if _reads_table(given.source.formula):
        return False
    hidden = [item for name in given.needs if (item := problem.givens.get(name)) and item.hidden]
    return any(not isinstance(item.source, Derived) or _has_own_chance(problem, item) for item in hidden)


def _is_drawn(figure: DrawingCall, unknown: Given, telling: set[str]) -> bool:
    """A measure is labelled by its symbol alone. But rivets can be counted, and a case can be seen; teeth cannot."""
    for parameter, formula in figure.formulas():
        can_be_counted = unknown.is_count and "teeth" not in parameter
        if telling.intersection(formula.names) and (can_be_counted or formula.type not in ("number", "numbers")):
            return True
    return False
