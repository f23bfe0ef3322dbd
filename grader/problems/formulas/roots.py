"""The root of an equation: finding it, and how far honest rounding can move it."""

import math
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise
from typing import Any

from grader.messages import message
from grader.problems.formulas.rounding import Span, rounded
from grader.problems.formulas.tree import (
    CANNOT_COMPUTE,
    Call,
    Expression,
    Power,
    Product,
    Values,
    names_in,
    no_value,
    walk,
)

_SAMPLES = 100
_HALVINGS = 60
_NOISE = 1e-7
"""A gap that has shrunk to this share of its size nearby is zero. At a pole or a jump it does not shrink."""
_PROBES = 16
_NUDGE = 1e-6
_LEAST_POWER = 0.3
"""Nobody works back from a part that follows the unknown less closely than its cube root does."""
_Gap = Callable[[float], float]
"""The left side less the right side; NaN where either has no value."""
_Point = tuple[float, float]


@dataclass(frozen=True, eq=False)
class Equation:
    """The function of a step with `solve`. It takes the two bounds, and then the values of its `names`."""

    unknown: str
    left: Expression
    right: Expression
    names: tuple[str, ...]

    @property
    def sides(self) -> tuple[Expression, Expression]:
        return self.left, self.right

    def __call__(self, low: float, high: float, *known: Any) -> float:
        roots = _roots_of(self, low, high, known)
        if len(roots) == 1:
            return roots[0]
        bounds = {"low": f"{low:.4g}", "high": f"{high:.4g}"}
        if not roots:
            raise no_value(message("formulas.no_root", **bounds))
        raise no_value(message("formulas.several_roots", first=f"{roots[0]:.4g}", second=f"{roots[1]:.4g}", **bounds))


def equation_of(node: Expression) -> Equation | None:
    return node.function if isinstance(node, Call) and isinstance(node.function, Equation) else None


@lru_cache(maxsize=4096)
def _roots_of(equation: Equation, low: float, high: float, known: tuple[Any, ...]) -> list[float]:
    values = dict(zip(equation.names, known, strict=True))

    def gap(x: float) -> float:
        values[equation.unknown] = x
        try:
            result = float(equation.left.value(values) - equation.right.value(values))
        except CANNOT_COMPUTE:
            return math.nan
        return result if math.isfinite(result) else math.nan

    return sorted(_roots(gap, low, high)) if low < high else []


def _roots(gap: _Gap, low: float, high: float) -> Iterator[float]:
    points = [(x, gap(x)) for x in _samples(low, high)]
    # A root may lie just before the equation ends, as under a square root, or just beside a pole.
    edges = [_edge(gap, a, b) for a, b in pairwise(points) if math.isnan(a[1]) != math.isnan(b[1])]
    points = sorted(dict(points + edges).items())
    yield from (x for x, y in points if y == 0)
    for a, b in pairwise(points):
        if a[1] * b[1] < 0:
            yield from _crossing(gap, a, b)
    # Two roots may lie between the same samples. The gap then dips towards zero there.
    for a, b, c in zip([points[0], *points[:-1]], points, [*points[1:], points[-1]], strict=True):
        if a[1] * b[1] > 0 and b[1] * c[1] > 0 and (a is b or abs(b[1]) < abs(a[1])) and abs(b[1]) <= abs(c[1]):
            yield from _in_dip(gap, a, c)


def _samples(low: float, high: float) -> list[float]:
    """Evenly spaced, and also by ratio towards zero, so that a generous range such as 0 to 10000 hides nothing."""
    even = [low + (high - low) * index / _SAMPLES for index in range(1, _SAMPLES)]
    small = [bound * 0.7**index for bound in (low, high) for index in range(1, _SAMPLES // 2)]
    inner = {float(f"{x:.10g}") for x in (*even, *small, 0.0)}
    return [low, *sorted(x for x in inner if low < x < high), high]


def _edge(gap: _Gap, a: _Point, b: _Point) -> _Point:
    """The last point between two at which the equation has a value."""
    inside, outside = (b, a[0]) if math.isnan(a[1]) else (a, b[0])
    for _ in range(_HALVINGS // 2):
        middle = (inside[0] + outside) / 2
        if math.isnan(y := gap(middle)):
            outside = middle
        else:
            inside = middle, y
    return inside


def _crossing(gap: _Gap, a: _Point, b: _Point) -> Iterator[float]:
    size = max(abs(a[1]), abs(b[1]))
    for _ in range(_HALVINGS):
        middle = (a[0] + b[0]) / 2
        y = gap(middle)
        a, b = ((middle, y), b) if y * a[1] > 0 else (a, (middle, y))
    if abs(a[1]) <= _NOISE * size and abs(b[1]) <= _NOISE * size:
        yield float(f"{b[0]:.13g}")


def _in_dip(gap: _Gap, a: _Point, c: _Point) -> Iterator[float]:
    """A root at which the sides only touch counts twice: the least rounding makes it two roots or none."""
    sign, low, high = math.copysign(1, a[1]), a[0], c[0]
    for _ in range(_HALVINGS // 2):
        first, second = low + 0.45 * (high - low), low + 0.55 * (high - low)
        low, high = (low, second) if sign * gap(first) < sign * gap(second) else (first, high)
    deepest = low, gap(low)
    if sign * deepest[1] < 0:
        yield from _crossing(gap, a, deepest)
        yield from _crossing(gap, deepest, c)
    elif a[0] < low and high < c[0] and abs(deepest[1]) <= _NOISE * min(abs(a[1]), abs(c[1])):
        yield from (low, low)


def root_span(node: Call, reaches: Mapping[str, Any], read: Callable[[Expression, Mapping[str, Any]], Span]) -> Span:
    """The trial values at which a student who rounds may find the two sides equal. `read` gives a side's span."""
    equation = equation_of(node)
    assert equation
    known = {name: reaches[name] for name in equation.names}
    middles = [min(reach) if isinstance(reach, frozenset) else (reach[0] + reach[1]) / 2 for reach in known.values()]
    root = equation(read(node.arguments[0], reaches)[0], read(node.arguments[1], reaches)[1], *middles)

    def balances(x: float) -> bool:
        trial = {**known, equation.unknown: (x, x)}
        with suppress(*CANNOT_COMPUTE):
            left, right = read(equation.left, trial), read(equation.right, trial)
            return left[0] <= right[1] and right[0] <= left[1]
        return False

    low, high = _farthest(balances, root, -abs(root)), _farthest(balances, root, abs(root))
    values = dict(zip(equation.names, middles, strict=True))
    parts = [part for side in equation.sides for part in walk(side)]
    found = [x for part in parts for end in (low, high) for x in _worked_back(part, equation.unknown, end, values)]
    return min([low, *found]), max([high, *found])


def _worked_back(part: Expression, unknown: str, x: float, values: Values) -> list[float]:
    """What a student gets who solves for a part first, such as √f, rounds that, and finds the unknown from it."""
    if not isinstance(part, Call | Power | Product) or unknown not in names_in(part):
        return []
    with suppress(*CANNOT_COMPUTE):
        here, beside = (part.value({**values, unknown: at}) for at in (x, x * (1 + _NUDGE)))
        if isinstance(here, float) and abs(power := (beside / here - 1) / _NUDGE) >= _LEAST_POWER:
            return [x * (1 + (end / here - 1) / power) for end in rounded(here, here)]
    return []


def _farthest(balances: Callable[[float], bool], root: float, limit: float) -> float:
    """Rounded sides move in steps, so the search looks on beyond the first trial value that fails."""
    share = 0.001
    while share < 1 and balances(root + share * limit):
        share *= 2
    step = 3 * share * limit / _PROBES
    inside = next((root + n * step for n in range(_PROBES, 0, -1) if balances(root + n * step)), root)
    for _ in range(3):
        step /= 2
        inside += step if balances(inside + step) else 0
    return inside + step
