"""What an answer's interval is, and whether a variant can be marked fairly."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

from grader.engine.maths import at_most
from grader.problems.formulas.rounding import Span, read_to, rounded
from grader.problems.formulas.spans import Reach, is_settled, point, reach_of, union
from grader.problems.formulas.tree import CANNOT_COMPUTE, RELATIONS, Formula, Values
from grader.problems.model import Answer, Mistake, Problem, Redraw, Step

FLOOR = 0.005
"""No computed answer is held tighter than this share of its value."""
_FAR = 0.3
"""A result this far from a value is out of the reach of rounding, for a step with the usual cap."""


def step_value(step: Step, values: Values, formula: Formula | None = None) -> Any:
    value = (formula or step.formula).value(values)
    return float(f"{value:.12g}") if step.kind == "exact" else value


def step_reach(problem: Problem, step: Step, reaches: Mapping[str, Reach], *formulas: Formula) -> Reach:
    """All that an honest student can get for a step, by its own formulas or by those given."""
    formulas = formulas or (step.formula, *step.alternatives)
    reach = union(*[reach_of(item, reaches, problem.exact_steps, step.rounds) for item in formulas])
    if step.kind != "number":
        return reach
    return rounded(*(read_to(reach, step.reading) if step.reading else reach))


def accepted(step: Step, value: float, reach: Span) -> Span:
    """The interval: the honest reach and the floor, with its ends moved out to five significant digits."""
    if step.kind == "exact":
        return value, value
    margin = FLOOR * abs(value)
    return -_ceiling(-min(reach[0], value - margin)) + 0.0, _ceiling(max(reach[1], value + margin))


def _ceiling(value: float) -> float:
    if value == 0:
        return 0.0
    exponent = math.floor(math.log10(abs(value))) - 4
    return float(f"{math.ceil(value / 10.0**exponent - 1e-7)}e{exponent}")


def within(value: float, low: float, high: float) -> bool:
    """A value on a bound is within it, despite the rounding errors of floats."""
    return at_most(low, value) and at_most(value, high)


def is_far(step: Step, value: float, other: float) -> bool:
    return abs(value - other) > max(_FAR, 3 * step.cap) * max(abs(value), abs(other))


def as_key(value: Any) -> float | str:
    """A value as the key holds it: a verdict is yes or no."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    return value if isinstance(value, str) else float(f"{value:.12g}") + 0.0


def answer(step: Step, value: Any, reach: Reach) -> Answer:
    key = as_key(value)
    if isinstance(key, str):
        return Answer(step.name, key)
    return Answer(step.name, key, step.unit, *accepted(step, key, reach))


def unfairness(problem: Problem, step: Step, values: Values, reaches: Mapping[str, Reach]) -> Redraw | None:
    """Why this step cannot be marked fairly with these numbers; None if it can."""
    value, reach = values[step.name], reaches[step.name]
    if step.kind != "number" and not is_settled(reach):
        return Redraw("flip", step.name, step.place)
    if step.name not in problem.mistakes:
        return None
    if step.kind == "number" and max(value - reach[0], reach[1] - value) > step.cap * abs(value):
        return Redraw("wide", step.name, step.place)
    for mistake in problem.mistakes[step.name]:
        if not mistake.small and _hides(problem, mistake, step, values, reaches):
            return Redraw("mistake", f"{step.name}.{mistake.name}", step.place)
    return None


def _hides(problem: Problem, mistake: Mistake, step: Step, values: Values, reaches: Mapping[str, Reach]) -> bool:
    if (wrong := mistaken_values(problem, mistake, step.name, values)) is None:
        return False
    value = values[step.name]
    if step.kind == "number" and is_far(step, value, wrong[step.name]):
        return False
    try:
        reach = mistaken_reach(problem, mistake, step.name, reaches)
    except CANNOT_COMPUTE:
        reach = point(wrong[step.name])
    if isinstance(reach, frozenset):
        return value in reach
    low, high = accepted(step, value, reaches[step.name])
    return at_most(low, reach[1]) and at_most(reach[0], high)


def _between(problem: Problem, first: str, last: str) -> list[Step]:
    """The steps after `first` that carry it into `last`."""
    if first == last:
        return []
    way = problem.ancestors[last] | {last}
    return [step for name, step in problem.steps.items() if name in way and first in problem.ancestors[name]]


def mistaken_values(problem: Problem, mistake: Mistake, last: str, values: Values) -> dict[str, Any] | None:
    """The values of a student who makes the mistake, up to a step. None where it is no mistake, or leads nowhere."""
    try:
        if mistake.when and not mistake.when.value(values):
            return None
        wrong = step_value(problem.steps[mistake.step], values, mistake.formula)
        if RELATIONS["="](wrong, values[mistake.step]):
            return None
        changed = {**values, mistake.step: wrong}
        for step in _between(problem, mistake.step, last):
            changed[step.name] = step_value(step, changed)
    except CANNOT_COMPUTE:
        return None
    return changed


def mistaken_reach(problem: Problem, mistake: Mistake, last: str, reaches: Mapping[str, Reach]) -> Reach:
    changed = Reaches(problem, {}, reaches)
    changed[mistake.step] = step_reach(problem, problem.steps[mistake.step], reaches, mistake.formula)
    for step in _between(problem, mistake.step, last):
        changed[step.name] = step_reach(problem, step, changed)
    return changed[last]


class Reaches(dict[str, Reach]):
    """The reach of each given and step, computed when it is first asked for."""

    def __init__(self, problem: Problem, values: Values, fallback: Mapping[str, Reach] | None = None) -> None:
        super().__init__()
        self.problem, self.known, self.fallback = problem, values, fallback
        self.formulas: Mapping[str, Sequence[Formula]] = {}
        """For steps that are worked by only some of their formulas."""

    def __missing__(self, name: str) -> Reach:
        if self.fallback is not None:
            return self.fallback[name]
        problem = self.problem
        if name not in problem.steps:
            return self.setdefault(name, point(self.known[name]))
        # In order, and not by recursion: a long chain of steps would exhaust the stack.
        if any(need in problem.steps and need not in self for need in problem.steps[name].needs):
            for earlier in problem.steps:
                if earlier in problem.ancestors[name] and earlier not in self:
                    self[earlier] = self._work(earlier)
        return self.setdefault(name, self._work(name))

    def _work(self, name: str) -> Reach:
        return step_reach(self.problem, self.problem.steps[name], self, *self.formulas.get(name, ()))
