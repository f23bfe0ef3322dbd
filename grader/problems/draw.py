"""Draw a variant: givens from the seed, redrawn until the variant is sensible and can be marked fairly."""

from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field, replace
from functools import lru_cache
from time import thread_time
from typing import Any

from grader.engine.maths import at_most, ceil, floor
from grader.errors import InputError, suggest
from grader.messages import message
from grader.problems import seeds, theory
from grader.problems.formulas.tree import CANNOT_COMPUTE, Values, no_value, why_no_value
from grader.problems.model import Derived, Given, OneOf, Problem, Redraw, Requirement, Step, Turn, Variant
from grader.problems.solve import carried_over, derive
from grader.problems.tolerance import Reaches, answer, step_value, unfairness, within
from grader.problems.turning.stating import is_whole, stated_result

MAX_DRAWS = 5000
MAX_UNFAIR_DRAWS = 500
"""Draws that reach the test of fairness cost more, so fewer are tried."""
MAX_CAUTIOUS_DRAWS = 80
"""After this many unfair draws, numbers need only be fair to the listed routes. Fixed givens may allow no better."""
MAX_SECONDS = 10
"""Of computing, for one variant. Every problem in the bank needs less than one."""
STAGE_RETRIES = 12
"""How often a later stage draws its own givens again before the whole variant starts over."""
_TRIALS, _BRIEF = 3, 0.15
_callers_deadline = ContextVar("deadline", default=float("inf"))


class Hopeless(InputError):
    """No draw gave a variant."""

    commonest: Redraw


class OutOfTime(Exception):
    """The time of `time_limit` has run out. It is no `InputError`, as the problem may be sound."""


@contextmanager
def time_limit(seconds: float) -> Iterator[None]:
    """Of computing, for all the draws inside. It ends a search, and never changes which variant is found."""
    token = _callers_deadline.set(thread_time() + seconds)
    try:
        yield
    finally:
        _callers_deadline.reset(token)


@dataclass
class _Segment:
    """A run of quantities that is redrawn as one, each followed by the requirements that it completes."""

    work: list[Given | Step | Requirement] = field(default_factory=list)
    trial: list[Given | Step | Requirement | Turn] = field(default_factory=list)
    """Of a turned problem: the forward work that comes first, and gives all its givens."""

    @property
    def draws(self) -> bool:
        return any(isinstance(item, Given) and not isinstance(item.source, Derived) for item in self.work)


def draw(problem: Problem, seed: str, student: str = "") -> Variant:
    """The variant of a problem that a seed gives a student."""
    if problem.question:
        return theory.draw_question(problem, seed, student)
    if problem.whole:
        design = draw(problem.whole, seed, student)
        return replace(carried_over(problem, design.given), redraws=design.redraws)
    found = _search(problem, seed, student, any_route=True)
    if not isinstance(found, Variant):
        found = _search(problem, seed, student, any_route=False)
    if not isinstance(found, Variant):
        raise _hopeless(found)
    return found


def is_easily_drawn(problem: Problem) -> bool:
    """Whether a few seeds all give variants that are fair to any route, well before the search would give up."""
    found = (_search(problem, f"trial{number}", "", any_route=True, patience=_BRIEF) for number in range(_TRIALS))
    return all(isinstance(variant, Variant) for variant in found)


def _search(problem: Problem, seed: str, student: str, any_route: bool, patience: float = 1) -> Variant | list[Redraw]:
    """The first variant that is sensible and fair, or else why each draw was put back."""
    redraws: list[Redraw] = []
    unfair = attempt = 0
    deadline = thread_time() + MAX_SECONDS
    most_unfair = MAX_CAUTIOUS_DRAWS if any_route else MAX_UNFAIR_DRAWS

    def fills(segment: _Segment, tries: int) -> bool:
        nonlocal unfair
        for retry in range(tries):
            path = (seed, student, problem.id, f"{attempt}.{retry}" if retry else attempt)
            redraw = _fill(problem, segment, values, reaches, path, deadline, any_route)
            if redraw is None:
                return True
            redraws.append(redraw)
            unfair += redraw.is_unfair
        return False

    first, *later = _segments(problem)
    while len(redraws) < patience * MAX_DRAWS and unfair < patience * most_unfair:
        values: dict[str, Any] = {}
        reaches = Reaches(problem, values)
        if fills(first, 1) and all(fills(segment, STAGE_RETRIES) for segment in later):
            answers = tuple(answer(problem.steps[name], reaches) for name in problem.asked)
            given = {name: values[name] for name in problem.givens}
            return Variant(problem, given, values, answers, tuple(redraws))
        attempt += 1
    return redraws


def _fill(
    problem: Problem,
    segment: _Segment,
    values: dict[str, Any],
    reaches: Reaches,
    path: tuple[str | int, ...],
    deadline: float,
    any_route: bool,
) -> Redraw | None:
    """Put the segment's quantities into `values`. Gives the reason if they must be drawn again."""
    _check_time(problem, deadline)
    for item in (*segment.trial, *segment.work):
        if isinstance(item, Turn):
            if redraw := _state(problem, item, values, path):
                return redraw
            continue
        try:
            if isinstance(item, Requirement):
                if not item.formula.value(values):
                    return Redraw("require", item.formula.source, item.place)
                continue
            reaches.forget(item.name)
            value = values[item.name] = (
                step_value(item, values) if isinstance(item, Step) else _given(item, values, path)
            )
        except CANNOT_COMPUTE as error:
            name = item.formula.source if isinstance(item, Requirement) else item.name
            return Redraw("no-value", name, item.place, why_no_value(error))
        if item.options and value not in item.options:
            remedy = suggest(str(value), item.options)
            raise InputError(message("problems.not_an_option", name=item.name, value=value, remedy=remedy), item.place)
    for step in segment.work:
        if isinstance(step, Step) and step.name in problem.needed:
            _check_time(problem, deadline)
            try:
                if redraw := unfairness(step, reaches, any_route):
                    return redraw
            except CANNOT_COMPUTE:
                return Redraw("flip", step.name, step.place)
    return None


def _state(problem: Problem, turn: Turn, values: dict[str, Any], path: tuple[str | int, ...]) -> Redraw | None:
    """Put the result that a turned problem states in the place of the trial's."""
    try:
        values[turn.knowing] = _given(turn.setting, values, path) if turn.setting else stated_result(problem, values)
        if turn.setting and not is_whole(problem, values):
            raise no_value(message("turning.not_whole"))
    except CANNOT_COMPUTE as error:
        return Redraw("no-value", turn.find, turn.unknown.place, why_no_value(error))
    return None


def _check_time(problem: Problem, deadline: float) -> None:
    now = thread_time()
    if now > _callers_deadline.get():
        raise OutOfTime
    if now > deadline:
        raise InputError(message("problems.too_slow", seconds=MAX_SECONDS), problem.place)


def _given(given: Given, values: Values, path: tuple[str | int, ...]) -> Any:
    source = given.source
    if isinstance(source, Derived):
        return derive(source, values)
    if isinstance(source, OneOf):
        candidates = source.values.value(values)
        if source.between:
            low, high = (bound.value(values) for bound in source.between)
            candidates = [value for value in candidates if within(value, low, high)]
        if not candidates:
            raise no_value(message("problems.empty_list"))
        return candidates[seeds.below(len(candidates), *path, given.name)]
    low, high = source.low.value(values), source.high.value(values)
    if source.low.names:
        # A computed bound is not a round number, so the values are the multiples of the step.
        low = ceil(low / source.step) * source.step
    if not at_most(low, high):
        raise no_value(message("problems.empty_range"))
    count = floor(max(high - low, 0) / source.step) + 1
    return round(low + source.step * seeds.below(count, *path, given.name), 10) + 0.0


@lru_cache(maxsize=512)
def _segments(problem: Problem) -> list[_Segment]:
    if problem.turn:
        forward = [item for segment in _segments(problem.forward) for item in segment.work]
        return [_Segment([*problem.steps.values(), *problem.requirements], [*forward, problem.turn])]
    order = list(problem.quantities)
    due: dict[str, list[Requirement]] = {}
    for requirement in problem.requirements:
        due.setdefault(max(requirement.formula.names, key=order.index, default=order[0]), []).append(requirement)
    firsts = {stage.first for stage in problem.stages}
    used = {need for item in problem.quantities.values() for need in item.needs}
    pieces, pending = [_Segment()], _Segment()
    for name, item in problem.quantities.items():
        pending.work += [item, *due.get(name, ())]
        if name in firsts:
            pieces.append(_Segment())
        # Givens wait for the step that first uses them, and join its stage.
        if isinstance(item, Step) or name in firsts or name not in used:
            pieces[-1].work += pending.work
            pending = _Segment()
    pieces[-1].work += pending.work
    segments = pieces[:1]
    for piece in pieces[1:]:
        if piece.draws and segments[-1].draws:
            segments.append(piece)
        else:
            segments[-1].work += piece.work
    return segments


def _hopeless(redraws: list[Redraw]) -> Hopeless:
    commonest, count = Counter(redraws).most_common(1)[0]
    kind = commonest.kind.replace("-", "_")
    cause = message(f"problems.never_{kind}", name=" ".join(commonest.subject.split()), detail=commonest.detail)
    share = round(100 * count / len(redraws))
    error = Hopeless(message("problems.hopeless", draws=len(redraws), share=share, cause=cause), commonest.place)
    error.commonest = commonest
    return error
