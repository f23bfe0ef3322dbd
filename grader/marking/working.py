"""A student's own way through a problem: what each step gives from the answers that they wrote before it."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from grader.errors import InputError
from grader.exams.paper import Posed
from grader.exams.settings import Tolerance
from grader.problems.formulas.spans import Reach, point
from grader.problems.formulas.tree import CANNOT_COMPUTE, RELATIONS
from grader.problems.model import Mistake, Problem, Step
from grader.problems.solve import evaluate
from grader.problems.tolerance import (
    FLOOR,
    Reaches,
    accepted,
    is_far,
    mistaken_reach,
    mistaken_values,
    step_value,
    within,
)  # fmt: skip

_same = RELATIONS["="]


@dataclass
class Way:
    """The values along one way of working, and the reach of rounding around them."""

    problem: Problem
    values: dict[str, Any]
    written: dict[str, Reach] = field(default_factory=dict)
    """The steps at which this way takes a value over, and does not compute it."""

    @cached_property
    def reaches(self) -> Reaches:
        reaches = Reaches(self.problem, self.values)
        reaches.update(self.written)
        return reaches

    def gives(self, step: Step, typed: Any, tolerance: Tolerance | None = None, mistake: Mistake | None = None) -> bool:
        """Whether an honest student on this way, making that mistake if one is named, can arrive at `typed`."""
        values = mistaken_values(self.problem, mistake, step.name, self.values) if mistake else self.values
        if values is None:
            return False
        value = values[step.name]
        if tolerance:
            return within(typed, *tolerance.around(value))
        if _same(typed, value) or (step.kind == "number" and abs(typed - value) <= FLOOR * abs(value)):
            return True
        if (step.kind == "number" and is_far(step, value, typed)) or not step.rounds:
            return False
        try:
            reach = (
                mistaken_reach(self.problem, mistake, step.name, self.reaches) if mistake else self.reaches[step.name]
            )
        except CANNOT_COMPUTE:
            return False
        if step.kind != "number":
            # The student's own numbers may lie on a boundary, and then either side follows.
            return any(_same(typed, end) for end in reach)
        return within(typed, *accepted(step, value, reach)) and abs(typed - value) <= 2 * step.cap * abs(value)


class Working:
    def __init__(self, posed: Posed) -> None:
        self.posed, self.problem = posed, posed.problem
        self.own: dict[str, tuple[Any, Reach]] = {}
        """The student's values that differ from the key."""
        self.open: set[str] = set()
        """Answers that were left blank or cannot be read."""

    @cached_property
    def key(self) -> Way | None:
        """The way of the key itself. Where the engine has changed since, the recorded answers still win."""
        recorded = {key.name: key.value for key in self.posed.keys if not isinstance(key.value, str)}
        try:
            return Way(self.problem, evaluate(self.problem, {**self.posed.given, **recorded}))
        except InputError:
            return None

    def carry(self, step: Step, value: Any, last_digit: float = 0) -> None:
        """Take the student's value forward. They may have kept more digits than they wrote."""
        margin = min(last_digit / 2, FLOOR * abs(value)) if step.kind == "number" else 0
        self.own[step.name] = value, (value - margin, value + margin) if margin else point(value)

    def sources(self, step: Step) -> list[str]:
        """The student's own values that lead into a step."""
        return [name for name in self.own if name in self.problem.ancestors[step.name]]

    def ways(self, step: Step) -> Iterator[Way]:
        """From the student's own answers. A blank one is the key's, or else was worked out and not written down."""
        if not (key := self.key) or not self.sources(step):
            return
        ancestors = self.problem.ancestors[step.name]
        for through_blanks in (False, True) if self.open & ancestors else (False,):
            way = Way(self.problem, dict(key.values))
            try:
                self._follow(
                    way, key, [*(name for name in self.problem.steps if name in ancestors), step.name], through_blanks
                )
            except CANNOT_COMPUTE:
                continue
            yield way

    def _follow(self, way: Way, key: Way, names: list[str], through_blanks: bool) -> None:
        changed: set[str] = set()
        for name in names:
            if name in self.own and name != names[-1]:
                way.values[name], way.written[name] = self.own[name]
            elif changed.isdisjoint(self.problem.steps[name].needs):
                continue
            elif name in self.problem.mistakes and name != names[-1] and not (through_blanks and name in self.open):
                # An answer that stands on the sheet as the key's cuts off the slips before it.
                way.written[name] = key.reaches[name]
                continue
            else:
                way.values[name] = step_value(self.problem.steps[name], way.values)
            changed.add(name)
