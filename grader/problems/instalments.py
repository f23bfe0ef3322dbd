"""Some stages of a long problem, set alone. What they need from the other stages is stated."""

from collections.abc import Collection, Iterator
from dataclasses import replace

from grader.content.numbers import SHOWN
from grader.files.yamlfile import Node
from grader.messages import verbatim
from grader.problems.formulas.tree import Call, Conditional, Expression, Name
from grader.problems.model import Figure, Given, Image, PrintedTable, Problem, Step, Words
from grader.problems.text import names_in_text

INSTALMENT = "instalment"
"""The field of a definition that lists the stages which are set."""


def instalment(problem: Problem, whole: Problem, chosen: Node) -> Problem:
    """`whole` is the same problem with every answer asked and nothing stated."""
    numbers = _numbers(problem, chosen)
    own = {name for name, number in _stage_of_steps(problem).items() if number in numbers}
    asked = tuple(name for name in problem.asked if name in own)
    if not asked:
        raise chosen.fault("instalments.nothing_asked")
    worked, inputs = _work_for(problem, asked, own)
    stated = inputs & problem.steps.keys()
    for name in sorted(stated):
        if told := [each for each in _passed_on(problem, Name(name)) if each in asked]:
            stage = _stage_of_steps(problem)[name]
            raise chosen.fault("instalments.gives_away", stated=name, answer=told[0], stage=stage)
    unknown = problem.steps.keys() - own - stated
    quantities: dict[str, Given | Step] = {}
    for name, item in problem.quantities.items():
        if isinstance(item, Given):
            quantities[name] = _named(item)
        elif name in stated:
            quantities[name] = _named(item.as_given(SHOWN))
        else:
            # Another route may start from a result that this sheet neither states nor asks.
            routes = tuple(route for route in item.alternatives if unknown.isdisjoint(route.names))
            quantities[name] = replace(item, alternatives=routes)
    return replace(
        problem,
        whole=whole,
        quantities=quantities,
        asked=asked,
        stages=tuple(stage for number, stage in enumerate(problem.stages, 1) if number in numbers),
        tables=tuple(table for table in problem.tables if _is_needed(table, problem, numbers, worked)),
        solution_figures=tuple(
            figure for figure in problem.solution_figures if figure.before or unknown.isdisjoint(_names_in(figure))
        ),
    )


def _numbers(problem: Problem, chosen: Node) -> set[int]:
    if not problem.stages:
        raise chosen.fault("instalments.no_stages", problem=problem.id)
    offered = {str(number): stage.title for number, stage in enumerate(problem.stages, 1)}
    if not chosen.items() or any(item.text() not in offered for item in chosen.items()):
        english = "; ".join(f"{number} {title.en}" for number, title in offered.items())
        greek = " · ".join(f"{number} {title.el}" for number, title in offered.items())
        raise chosen.fault("instalments.unknown_stage", problem=problem.id, stages=verbatim(english, greek))
    return {int(item.text()) for item in chosen.items()}


def _stage_of_steps(problem: Problem) -> dict[str, int]:
    """Steps that stand before the first stage belong to it."""
    firsts = {stage.first: number for number, stage in enumerate(problem.stages, 1)}
    found, number = {}, 1
    for name in problem.quantities:
        number = firsts.get(name, number)
        if name in problem.steps:
            found[name] = number
    return found


def _work_for(problem: Problem, asked: Collection[str], own: Collection[str]) -> tuple[set[str], set[str]]:
    """The steps of its `own` stages that the answers need, and the other names that those steps use."""
    needed = set(asked)
    for name, step in reversed(problem.steps.items()):
        if name in needed and name in own:
            needed.update(step.formula.names)
    return needed.intersection(own), needed.difference(own)


def _passed_on(problem: Problem, node: Expression) -> Iterator[str]:
    """The names whose very value an expression may have, as max(a, b) has that of a or b."""
    match node:
        case Name(name):
            yield name
            if name in problem.steps:
                yield from _passed_on(problem, problem.steps[name].formula.expression)
        case Call(role="selection"):
            for argument in node.arguments:
                yield from _passed_on(problem, argument)
        case Conditional(_, then, otherwise):
            yield from _passed_on(problem, then)
            yield from _passed_on(problem, otherwise)


def _named(given: Given) -> Given:
    """In the list of data, a bare value would not say what it is."""
    if given.symbol or given.caption:
        return given
    name = given.name.replace("_", " ")
    return replace(given, caption=Words(name, name, given.place))


def _is_needed(table: PrintedTable, problem: Problem, numbers: Collection[int], worked: Collection[str]) -> bool:
    if table.stages:
        return any(number in numbers for number in table.stages)
    # The engine reads standard tables unseen, so only the formulas' use of the author's own tables is known.
    name = table.data.name
    readers = {step.name for step in problem.steps.values() if name in step.formula.tables}
    return name not in problem.scope.tables or not readers or not readers.isdisjoint(worked)


def _names_in(figure: Figure) -> set[str]:
    if isinstance(figure, Image):
        return {name for label in figure.labels for name in names_in_text(label.text)}
    return {name for _, formula in figure.formulas() for name in formula.names}
