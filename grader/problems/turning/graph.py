"""From a problem to the ordinary problem that is its reverse.

The steps that led from the given to the result are undone one by one, last first. The other steps stay as they are.
"""

from collections.abc import Collection, Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from itertools import pairwise

from grader.engine.maths import round_half_up
from grader.errors import InputError
from grader.problems.formulas.tree import (
    Call,
    Comparison,
    Conditional,
    Constant,
    Expression,
    Formula,
    Logic,
    Name,
    Product,
    walk,
)
from grader.problems.model import Derived, Figure, Given, Image, Mistake, Problem, Step, Turn, Words
from grader.problems.turning import phrasing
from grader.problems.turning.rearranging import obstacle, rearranged, refusal
from grader.problems.turning.secrecy import discreet_figures


def turn(problem: Problem, find: str, knowing: str, setting: Given | None = None) -> Problem:
    """Raises `InputError` with the reason if it cannot be turned so. `setting` is an author's choice of the result."""
    unknown, known = problem.givens[find], problem.steps[knowing]
    _check_ends(problem, unknown, known)
    following = _following(problem, find)
    way = _way(problem, find, knowing, following)
    undone = _undone(problem, way, is_set=setting is not None)
    if all(isinstance(step.formula.expression, Name) for step in undone.values()):
        raise refusal("same_number", find, knowing)
    figures = discreet_figures(problem, unknown, following)
    as_drawn = Formula(knowing, Name(knowing, 1.0, known.unit), "number", known.unit, known.unit, 1.0, (knowing,))
    stated = replace(Given(**known.shared_fields(), source=Derived(as_drawn)), needs=())
    quantities = {name: item for name, item in problem.quantities.items() if name != find and name not in following}
    quantities |= {knowing: stated, **undone}
    quantities |= {name: problem.steps[name] for name in following if name not in way}
    quantities = {name: _reworded(item, find, knowing) for name, item in _settled(quantities, undone).items()}
    steps = {name: item for name, item in quantities.items() if isinstance(item, Step)}
    changed = {*following, knowing}
    asked = [name for name in steps if name == find or name in problem.asked]
    return replace(
        problem,
        text=phrasing.stating(phrasing.marked(phrasing.without_value(problem.text, find), unknown), known),
        figures=tuple(_relabelled(figure, find) for figure in figures),
        quantities=quantities,
        asked=tuple(n for n in asked if n == find or n not in changed or not _is_trivial(steps[n], steps, asked, find)),
        turn=Turn(problem, find, knowing, setting),
    )


def _check_ends(problem: Problem, unknown: Given, known: Step) -> None:
    if problem.stages:
        raise refusal("staged", unknown.name)
    if unknown.type != "number" or unknown.hidden:
        raise refusal("no_number", unknown.name)
    if not (unknown.symbol or unknown.prompt):
        raise refusal("no_symbol", unknown.name)
    if known.type != "number":
        raise refusal("no_number", known.name)
    if not known.prompt:
        raise refusal("no_prompt", unknown.name, known.name)


def _following(problem: Problem, find: str) -> list[str]:
    """The steps that are computed from a given, in order."""
    found: list[str] = []
    for name, step in problem.steps.items():
        if any(need == find or need in found for need in step.formula.names):
            found.append(name)
    return found


def _way(problem: Problem, find: str, knowing: str, following: Collection[str]) -> list[str]:
    """The names from the result back to the given."""
    if knowing not in following:
        raise refusal("unrelated", find, knowing)
    leading = {knowing}
    for name, step in reversed(problem.steps.items()):
        if name in leading:
            leading.update(need for need in step.formula.names if need == find or need in following)
    steps = [step for name, step in problem.steps.items() if name in leading]
    for step in steps:
        for name in step.formula.names:
            if name in leading and (error := obstacle(step, name)):
                raise error
    if any(len(leading.intersection(step.formula.names)) > 1 for step in steps):
        raise refusal("several_times", find, knowing)
    return [*(step.name for step in reversed(steps)), find]


def _undone(problem: Problem, way: list[str], is_set: bool) -> dict[str, Step]:
    """A step for each name on the way back, whose formula is that of the step after it, rearranged."""
    steps: dict[str, Step] = {}
    is_exact = True
    for result, name in pairwise(way):
        later, item = problem.steps[result], problem.quantities[name]
        formula = rearranged(problem, later, later.formula, name)
        # Only what follows from an exactly stated result by exact steps is itself exact.
        is_exact = is_exact and not later.rounds and (isinstance(item, Given) or not item.rounds)
        # A quotient of numbers that the author has set may have no end.
        is_exact = is_exact and not (is_set and any(isinstance(part, Product) for part in walk(formula.expression)))
        if isinstance(item, Given):
            prompt = phrasing.prompt_for(item)
            item = Step(
                **item.shared_fields(), formula=formula, kind="number", rounds=True, prompt=prompt, explanation=None
            )
        steps[name] = replace(
            item,
            formula=formula,
            needs=formula.names,
            kind="exact" if is_exact else "number",
            rounds=not is_exact,
            explanation=phrasing.explanation_for(name, later),
            shows_case=later.shows_case,
            reading=None,
            alternatives=(),
            mistakes=(),
        )
    for result in way[:-1]:
        later = problem.steps[result]
        for alternative in later.alternatives:
            for name, formula in _carried(problem, later, alternative, way):
                steps[name] = replace(steps[name], alternatives=(*steps[name].alternatives, formula))
        for mistake in later.mistakes:
            for name, formula in _carried(problem, later, mistake.formula, way):
                if all(other.name != mistake.name for other in steps[name].mistakes):
                    carried = replace(mistake, step=name, formula=formula)
                    steps[name] = replace(steps[name], mistakes=(*steps[name].mistakes, carried))
    if problem.givens[way[-1]].is_count:
        steps[way[-1]] = _counted(steps[way[-1]])
    return steps


def _carried(problem: Problem, step: Step, formula: Formula, way: list[str]) -> Iterator[tuple[str, Formula]]:
    """Another formula of a step, solved for the one name in it that is still unknown; nothing if it cannot be."""
    sought = [name for name in way[way.index(step.name) + 1 :] if name in formula.names]
    if len(sought) == 1 and not obstacle(replace(step, formula=formula), sought[0]):
        with suppress(InputError):
            yield sought[0], rearranged(problem, step, formula, sought[0])


def _counted(step: Step) -> Step:
    def whole(formula: Formula) -> Formula:
        amount = formula.expression
        amount = amount if formula.scale == 1 else Product(((1, amount), (1, Constant(formula.scale))))
        rounded = Call("round", round_half_up, (amount,), "rounding")
        return replace(formula, expression=rounded, working_unit=formula.unit, scale=1.0)

    if not step.rounds:
        return step
    return replace(
        step,
        kind="exact",
        formula=whole(step.formula),
        alternatives=tuple(map(whole, step.alternatives)),
        # Two counts differ too often for a variant to be put back whenever a mistake comes near.
        mistakes=tuple(replace(mistake, formula=whole(mistake.formula), small=True) for mistake in step.mistakes),
    )


def _settled(quantities: Mapping[str, Given | Step], undone: Collection[str]) -> dict[str, Given | Step]:
    """Each step without the routes and mistakes that now look ahead, and no longer exact if its inputs are not."""
    known = {name for name, item in quantities.items() if isinstance(item, Given)}
    inexact: set[str] = set()
    settled = dict(quantities)
    for name, step in quantities.items():
        if isinstance(step, Given):
            continue
        alternatives = tuple(formula for formula in step.alternatives if known.issuperset(formula.names))
        mistakes = tuple(mistake for mistake in step.mistakes if known.issuperset(_names(mistake)))
        step = replace(step, alternatives=alternatives, mistakes=mistakes)
        if name not in undone and inexact.intersection(step.formula.names):
            is_loosened = step.kind == "exact" and not _is_picked(step.formula.expression)
            step = replace(step, rounds=True, kind="number" if is_loosened else step.kind)
        if step.kind == "number" and (name in undone or inexact.intersection(step.formula.names)):
            inexact.add(name)
        settled[name] = step
        known.add(name)
    return settled


def _names(mistake: Mistake) -> tuple[str, ...]:
    return (*mistake.formula.names, *(mistake.when.names if mistake.when else ()))


def _is_picked(node: Expression) -> bool:
    """A count, a standard size or a table's entry stays exact, whatever it is picked for."""
    match node:
        case Conditional(_, then, otherwise):
            return _is_picked(then) and _is_picked(otherwise)
        case Call(role="selection"):
            return all(map(_is_picked, node.arguments))
    return isinstance(node, Constant) or (isinstance(node, Call) and node.role in ("rounding", "lookup"))


def _is_trivial(step: Step, steps: Mapping[str, Step], asked: Collection[str], find: str) -> bool:
    """Whether it only repeats or compares numbers that are stated, or repeats another answer."""
    node = step.formula.expression
    if isinstance(node, Name):
        return node.scale * step.formula.scale == 1 and (node.name not in steps or node.name in asked)
    if steps[find].formula.expression == Name(step.name, 1.0, step.unit):
        return True
    only_compares = all(isinstance(part, Name | Constant | Comparison | Logic) for part in walk(node))
    return only_compares and not any(name in steps for name in step.formula.names)


def _reworded(item: Given | Step, find: str, knowing: str) -> Given | Step:
    def changed(words: Words | None) -> Words | None:
        return phrasing.by_symbol(phrasing.without_value(words, find), knowing) if words else None

    if isinstance(item, Given):
        return replace(item, caption=changed(item.caption))
    mistakes = tuple(replace(mistake, feedback=changed(mistake.feedback)) for mistake in item.mistakes)
    # The answers come in a new order, so no prompt may lean on the one before.
    prompt = item.prompt and (item.known_as or item.prompt)
    return replace(item, prompt=changed(prompt), explanation=changed(item.explanation), mistakes=mistakes)


def _relabelled(figure: Figure, find: str) -> Figure:
    if not isinstance(figure, Image):
        return figure
    labels = tuple(replace(label, text=phrasing.without_value(label.text, find)) for label in figure.labels)
    return replace(figure, labels=labels)
