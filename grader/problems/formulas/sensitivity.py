"""How far rounding can move a result when a student works it by algebra that no formula lists.

Such a student rounds other numbers: a radius for a diameter, a ratio's inverse, the power after each stage. Their
digits are unknown, but there are about as many of them, each moves by at most half a percent, and the result is as
sensitive to them as to the formula's own intermediate results.
"""

import math
from collections.abc import Callable, Hashable, Iterable, Mapping
from contextlib import suppress
from functools import lru_cache
from typing import NamedTuple

from grader.problems.formulas.rounding import Span, is_power_of_ten, rounded
from grader.problems.formulas.tree import (
    CANNOT_COMPUTE,
    Call,
    Conditional,
    Constant,
    Expression,
    Formula,
    Name,
    Power,
    Product,
    Sum,
    Values,
    flat_factors,
)

WORST_ROUNDING = 0.005
"""The most that rounding to three digits changes a number, as 100.5 to 101 does."""
COVERAGE = 1.1
"""Roundings hardly ever all go the same way in full, so their squares are added. The root gets this margin."""
DECIDING_COVERAGE = 0.8
"""Less will do for a count or a verdict: a rare large error changes it only if a boundary also lies just there."""
_NUDGE = 1e-7
_JUMP = 1e-4
"""A nudge that changes a result by this share has crossed to another row of a table, which is no slope."""
_Effects = Mapping[Hashable, float]
"""What each cause adds to a result. A cause that enters twice may cancel, as F does in F - F·a/l."""
_NO_EFFECTS: _Effects = {}


class Estimate(NamedTuple):
    """A result, and what may move it before it is itself rounded."""

    value: float
    roundings: _Effects = _NO_EFFECTS
    """Each may go either way."""
    shifts: _Effects = _NO_EFFECTS
    """Each happens in full or not at all, as when 0.1·d³ stands for π·d³/32."""
    origin: Hashable = None
    """What names the rounding of this very result; None if nobody would round it."""
    is_product: bool = False
    """Its factors may be taken one by one, so that other numbers are rounded in its place."""

    @property
    def unrounded(self) -> Span:
        shifts = self.shifts.values()
        return self.value + sum(min(shift, 0) for shift in shifts), self.value + sum(max(shift, 0) for shift in shifts)

    def span(self, coverage: float = COVERAGE) -> Span:
        effects = self.roundings.values()
        allowance = min(sum(map(abs, effects)), coverage * math.hypot(*effects))
        low, high = self.unrounded
        return low - allowance, high + allowance

    def shifted(self, cause: Hashable, span: Span) -> "Estimate":
        """The estimate of a result that lies anywhere in `span` before anything is rounded."""
        ends: _Effects = {(cause, side): end - self.value for side, end in enumerate(span) if end != self.value}
        return self._replace(shifts=ends)

    def with_roundings(self, causes: Iterable[Hashable], share: float = WORST_ROUNDING) -> "Estimate":
        roundings = {**self.roundings, **dict.fromkeys(causes, share * self.value)} if share else self.roundings
        return Estimate(self.value, roundings, self.shifts, self.origin, self.is_product)

    def noted(self) -> "Estimate":
        """The result as it is written down, to be used in the next operation."""
        if self.origin is None or self.origin in self.roundings:
            return self
        return self.with_roundings([self.origin], WORST_ROUNDING if self.roundings else _known_rounding(self.value))

    def as_factor(self) -> "Estimate":
        """Even where d = m·z needs no rounding, a student who takes m and z one by one rounds something else."""
        return self.with_roundings([self.origin]) if self.is_product else self.noted()


@lru_cache(maxsize=4096)
def _known_rounding(value: float) -> float:
    """The share to allow where a number is known, and so is its half: none for 64, but some for 245."""
    share = max(abs(float(f"{x:.3g}") / x - 1) for x in (value, value / 2)) if value else 0.0
    # An unknown rounding is seldom as large as its bound, but this one is certain, so it weighs double.
    return min(2 * share, WORST_ROUNDING) if share > 1e-9 else 0.0


def _combined(value: float, parts: Iterable[tuple[float, Estimate]], origin: Hashable) -> Estimate:
    """Each part comes with the slope of the result along it."""
    roundings: dict[Hashable, float] = {}
    shifts: dict[Hashable, float] = {}
    for slope, part in parts:
        for cause, effect in part.roundings.items():
            roundings[cause] = roundings.get(cause, 0.0) + slope * effect
        for cause, effect in part.shifts.items():
            shifts[cause] = shifts.get(cause, 0.0) + slope * effect
    return Estimate(value, roundings, shifts, origin)


def _times(estimate: Estimate, factor: float) -> Estimate:
    scaled = _combined(estimate.value * factor, [(factor, estimate)], estimate.origin)
    return scaled._replace(is_product=estimate.is_product)


def _scaled(estimate: Estimate, scale: float, cause: Hashable) -> Estimate:
    if scale == 1.0:
        return estimate
    if is_power_of_ten(scale):
        return _times(estimate, scale)
    return _times(estimate.noted(), scale)._replace(origin=cause, is_product=True)


def _through(function: Callable[..., float], arguments: list[Estimate], origin: Hashable) -> Estimate:
    """Any function, with its slopes found by nudging each argument both ways."""
    values = [argument.value for argument in arguments]
    result, parts = function(*values), []
    for index, argument in enumerate(arguments):
        if argument.roundings or argument.shifts:
            slopes, size = [0.0], _NUDGE * (abs(argument.value) or 1)
            for nudge in (size, -size):
                with suppress(*CANNOT_COMPUTE):
                    nudged = function(*values[:index], argument.value + nudge, *values[index + 1 :])
                    slopes.append((nudged - result) / nudge)
            parts.append((max((s for s in slopes if abs(s) * size < _JUMP * (abs(result) or 1)), key=abs), argument))
    return _combined(result, parts, origin)


class Estimator:
    """Reads formulas, given the values of all names and the estimates of those that are numbers."""

    def __init__(self, values: Values, earlier: Mapping[str, Estimate]) -> None:
        self.values, self.earlier = values, earlier

    def formula(self, formula: Formula) -> Estimate:
        return _scaled(self.estimate(formula.expression), formula.scale, id(formula))

    def span(self, node: Expression) -> Span:
        """Of a number on which a verdict, a count or a table's row depends."""
        estimate = self.estimate(node)
        # Nobody finds a count from its inverse, so the last rounding is that of this very number.
        earlier = {cause: effect for cause, effect in estimate.roundings.items() if cause != estimate.origin}
        if not earlier:
            return estimate.value, estimate.value
        return rounded(*estimate._replace(roundings=earlier).span(DECIDING_COVERAGE))

    def estimate(self, node: Expression) -> Estimate:
        match node:
            case Name() if node.name in self.earlier:
                return _scaled(self.earlier[node.name], node.scale, id(node))
            case Call(role="rounding" | "lookup"):
                value = node.value(self.values)
                return Estimate(value, origin=id(node) if isinstance(value, float) else None)
            case Product():
                return self.product(node)
            case Sum(terms):
                parts = [(float(sign), self.estimate(term).noted()) for sign, term in terms]
                total = _combined(sum(sign * part.value for sign, part in parts), parts, id(node))
                return total.with_roundings((id(node), n) for n in range(len(terms) - 2)) if total.roundings else total
            case Power(base, exponent):
                return self.power(base, exponent, id(node))
            case Call(_, function, arguments, role):
                estimates = [self.estimate(argument) for argument in arguments]
                return _through(
                    function, estimates if role == "selection" else [e.noted() for e in estimates], id(node)
                )
            case Conditional(condition, then, otherwise):
                return self.estimate(then if condition.value(self.values) else otherwise)
        return Estimate(node.value(self.values))

    def power(self, base: Expression, exponent: Expression, origin: Hashable) -> Estimate:
        raised = self.estimate(base)
        if isinstance(base, Name) and raised.origin is None:
            # A given is taken as it stands, but its half may be rounded: r² for d²/4.
            raised = raised._replace(origin=base.name)
        # Even where d² needs no rounding, π·d² does.
        return _through(math.pow, [raised.noted(), self.estimate(exponent)], origin).with_roundings([origin])

    def product(self, node: Product) -> Estimate:
        tens, parts, divides = 1.0, [], False
        for power, factor in flat_factors(node):
            if isinstance(factor, Constant) and is_power_of_ten(abs(number := factor.value({}))):
                tens *= number**power
            else:
                parts.append((power, self.estimate(factor)))
                divides = divides or (power < 0 and not isinstance(factor, Constant))
        if len(parts) == 1 and parts[0][0] > 0:
            return _times(parts[0][1], tens)
        value = tens * math.prod(part.value**power for power, part in parts)
        # Of 60·n with round numbers nothing is rounded, however it is worked.
        is_exact = not (divides or _known_rounding(value) or any(part.noted().roundings for _, part in parts))
        factors = [(power, part if is_exact else part.as_factor()) for power, part in parts if part.value]
        slopes = [(power * value / factor.value, factor) for power, factor in factors]
        result = _combined(value, slopes, id(node))._replace(is_product=True)
        if len(parts) > 2 and not is_exact:
            return result.with_roundings((id(node), partial) for partial in range(len(parts) - 2))
        if not divides or not value:
            return result
        # A plain ratio has no partial product, but its inverse may be rounded in its place.
        share = WORST_ROUNDING if result.roundings else max(_known_rounding(value), _known_rounding(1 / value))
        return result.with_roundings([id(node)], share)
