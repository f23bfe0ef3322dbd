"""The other units in which a given can be printed, or an answer asked, while the problem stays the same."""

import math
import re
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache

from grader.engine.units import printed, unit
from grader.messages import LANGUAGES
from grader.problems.formulas.compiler import parse
from grader.problems.formulas.rounding import is_power_of_ten
from grader.problems.formulas.textbook import as_a_book_means
from grader.problems.model import Derived, Given, OneOf, Problem, Step, Variant
from grader.problems.solve import evaluate
from grader.problems.text import texts_of

_FAMILIES = (
    ("N", "daN", "kN", "kp", "t", "lbf"),
    ("um", "mm", "cm", "m", "in"),
    ("mm^2", "cm^2", "m^2", "in^2"),
    ("mm^3", "cm^3", "in^3"),
    ("mm^4", "cm^4", "in^4"),
    ("N/mm^2", "MPa", "GPa", "bar", "daN/cm^2", "daN/mm^2", "kp/cm^2", "kp/mm^2", "psi", "ksi"),
    ("N*mm", "N*m", "kN*m", "daN*cm", "daN*m", "kp*cm", "kp*m", "lbf*in", "lbf*ft"),
    ("J", "kJ"),
    ("W", "kW", "PS", "HP"),
    ("mm/min", "m/min", "m/s", "km/h"),
    ("N/mm", "kN/mm", "kN/m", "kp/cm", "lbf/in"),
    ("g", "kg"),
    ("l/s", "l/min"),
)
"""Times, angles and temperatures are left out, as texts name their units in words: "its life in hours"."""


def other_units(problem: Problem, name: str) -> list[str]:
    """The usual units that fit a quantity, its own among them."""
    own = problem.forward.quantities[name].unit
    family = next((family for family in _FAMILIES if own in family), (own,))
    return [each for each in family if each == own or fits(problem, name, each)]


@lru_cache(maxsize=4096)
def fits(problem: Problem, name: str, new_unit: str) -> bool:
    problem = problem.forward
    item = problem.quantities[name]
    if item.type != "number" or not item.unit or unit(item.unit).dimension != unit(new_unit).dimension:
        return False
    factor = unit(item.unit).to(unit(new_unit))
    if item.is_temperature or (factor != 1 and _relies_on_its_unit(problem, item)):
        return False
    if factor != 1 and _has_constant_like_a_conversion(problem, item, new_unit):
        return False
    return is_power_of_ten(factor) or not (problem.conventions or _must_stay_round(problem, item))


def _relies_on_its_unit(problem: Problem, item: Given | Step) -> bool:
    """Whether a text or a formula has bare numbers that are meant in the quantity's unit."""
    bare = re.compile(rf"\b{re.escape(item.name)}\.number\b")
    if any(bare.search(words[language]) for words, _ in texts_of(problem) for language in LANGUAGES):
        return True
    if isinstance(item, Given):
        return False
    written = problem.definition["steps"][item.name]
    formulas = (item.formula, *item.alternatives, *(mistake.formula for mistake in item.mistakes))
    if item.reading or item.counted_in or "solve" in written or any(formula.is_empirical for formula in formulas):
        return True
    named = re.compile(rf"(?<!\w){re.escape(printed(item.unit))}(?!\w)")
    return bool(item.prompt and any(named.search(item.prompt[language]) for language in LANGUAGES))


def _has_constant_like_a_conversion(problem: Problem, item: Given | Step, new_unit: str) -> bool:
    """A book's 9550 is one, and the 1000 of d / 1000 would look like one if d were in other units."""
    names = {name: problem.scope.names[name] for name in problem.quantities}
    scope = replace(problem.scope, names=names | {item.name: replace(names[item.name], unit=unit(new_unit))})
    for owner, formula in problem.formulas():
        if (owner is not item and item.name not in formula.names) or formula.is_empirical:
            continue
        if formula.is_reread:
            return True
        is_mistake = isinstance(owner, Step) and owner.is_mistaken(formula)
        target = None if formula.type != "number" else new_unit if owner is item else formula.unit
        if not is_mistake and as_a_book_means(parse(formula.source), scope, target)[1]:
            return True
    return False


def _must_stay_round(problem: Problem, item: Given | Step) -> bool:
    """A standard size has no round value in inches, and an exact answer cannot have endless digits."""
    if isinstance(item, Step):
        return item.kind == "exact" or not item.rounds
    if isinstance(item.source, OneOf) or (isinstance(item.source, Derived) and item.needs):
        return True
    derived = (given for given in problem.givens.values() if isinstance(given.source, Derived))
    if any(item.name in given.needs for given in derived):
        return True
    steps = (step for step in problem.steps.values() if item.name in problem.ancestors[step.name])
    dimension = unit(item.unit).dimension
    return any(not step.rounds or (step.kind == "exact" and unit(step.unit).dimension == dimension) for step in steps)


def changed_results(original: Problem, variant: Variant) -> Iterator[str]:
    """The steps that come out otherwise than the original problem has them, for the same givens in its own units."""
    was, now = original.forward, variant.problem.forward

    def in_original_unit(name: str) -> object:
        value, own = variant.values[name], was.quantities[name].unit
        return value * unit(now.quantities[name].unit).to(unit(own)) if isinstance(value, float) and own else value

    expected = evaluate(was, {name: in_original_unit(name) for name in now.givens})
    for name in now.steps:
        found, wanted = in_original_unit(name), expected[name]
        if found != wanted and not _are_close(found, wanted):
            yield name


def _are_close(first: object, second: object) -> bool:
    if not isinstance(first, float) or not isinstance(second, float):
        return False
    return math.isclose(first, second, rel_tol=1e-7, abs_tol=1e-9)
