"""The mathematics of formulas: angles in degrees, and rounding that binary noise cannot tip.

>>> ceil(0.1 * 3 / 0.3), nearest(17, [12, 14, 20]), next_up(1420.8, [1400, 1600])
(1, 20, 1600)
"""

import math
from collections.abc import Iterable, Sequence
from itertools import pairwise
from math import cbrt, exp, log, log10, pi, sqrt

from grader.engine.errors import NoValue

__all__ = [
    "acos", "asin", "at_most", "atan", "cbrt", "ceil", "cos", "exp", "floor", "interpolate", "log", "log10",
    "nearest", "next_down", "next_up", "pi", "radians", "round_half_up", "sin", "sqrt", "tan",
]  # fmt: skip

NOISE = 1e-11
"""Relative differences below this are the float's, not the engineer's."""


def at_most(a: float, b: float) -> bool:
    return a <= b or a - b <= NOISE * max(abs(a), abs(b))


def radians(angle: float) -> float:
    return angle * pi / 180


def sin(angle: float) -> float:
    return 0.0 if angle % 180 == 0 else math.sin(radians(angle))


def cos(angle: float) -> float:
    return 0.0 if angle % 180 == 90 else math.cos(radians(angle))


def tan(angle: float) -> float:
    return sin(angle) / cos(angle)


def asin(value: float) -> float:
    return math.degrees(math.asin(value))


def acos(value: float) -> float:
    return math.degrees(math.acos(value))


def atan(value: float) -> float:
    return math.degrees(math.atan(value))


def ceil(value: float) -> int:
    return math.ceil(value - NOISE * abs(value))


def floor(value: float) -> int:
    return math.floor(value + NOISE * abs(value))


def round_half_up(value: float) -> int:
    """The nearest whole number; a half goes away from zero, as it is taught."""
    return floor(value + 0.5) if value >= 0 else -floor(0.5 - value)


def next_up(value: float, series: Iterable[float]) -> float:
    """The smallest member of the series that is at least `value`."""
    least = value - NOISE * abs(value)
    found = min((member for member in series if member >= least), default=None)
    if found is None:
        raise NoValue(f"No listed size reaches {value:g}.", f"Κανένα μέγεθος της σειράς δεν φτάνει το {value:g}.")
    return found


def next_down(value: float, series: Iterable[float]) -> float:
    """The largest member of the series that is at most `value`."""
    most = value + NOISE * abs(value)
    found = max((member for member in series if member <= most), default=None)
    if found is None:
        raise NoValue(f"Every listed size is above {value:g}.", f"Όλα τα μεγέθη της σειράς ξεπερνούν το {value:g}.")
    return found


def nearest(value: float, series: Iterable[float]) -> float:
    """The member of the series nearest to `value`; the larger one on a tie."""
    return min(series, key=lambda member: (round(abs(member - value), 9), -member))


class Interpolated(float):
    """A number that knows where in the table it was read, so that a solution can show the arithmetic."""

    at: float
    rows: tuple[tuple[float, float], tuple[float, float]]


def interpolate(value: float, xs: Sequence[float], ys: Sequence[float]) -> float:
    """Linear interpolation, inside the table only."""
    points = sorted(zip(xs, ys, strict=True))
    for (x0, y0), (x1, y1) in pairwise(points):
        if x0 < x1 and at_most(x0, value) and at_most(value, x1):
            result = Interpolated(y0 + (y1 - y0) * (value - x0) / (x1 - x0))
            result.at, result.rows = value, ((x0, y0), (x1, y1))
            return result
    raise NoValue(f"{value:g} lies outside the table.", f"Το {value:g} βρίσκεται έξω από τον πίνακα.")
