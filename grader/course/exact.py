"""Grades as exact fractions, so that no float's last digit decides a pass."""

import math
from fractions import Fraction

from grader.exams.settings import Scale

_TYPED_DECIMALS = 4
_LARGEST_DENOMINATOR = 1000


def exact(value: float, decimals: int = 12) -> Fraction:
    """The fraction that was meant by a number which is known to so many decimals.

    >>> exact(4.95), exact(3.333333, decimals=6), exact(3.333333)
    (Fraction(99, 20), Fraction(10, 3), Fraction(3333333, 1000000))
    """
    written = Fraction(repr(value))
    if round(written, _TYPED_DECIMALS) == written:
        return written
    simple = written.limit_denominator(_LARGEST_DENOMINATOR)
    return simple if abs(simple - written) <= Fraction(1, 2 * 10**decimals) else written


def rounded(total: Fraction, scale: Scale) -> Fraction:
    """To the scale's step. A half goes up."""
    step = exact(scale.step)
    steps = total / step
    whole = {"nearest": math.floor(steps + Fraction(1, 2)), "up": math.ceil(steps), "down": math.floor(steps)}
    return min(whole[scale.rounding] * step, exact(scale.top))


def as_float(value: Fraction | None) -> float | None:
    return None if value is None else float(value)


def cut(value: Fraction, decimals: int = 2) -> float:
    """For showing an unrounded grade. It never seems to reach a mark that it misses.

    >>> cut(Fraction("3.999")), cut(Fraction("4.949"))
    (3.99, 4.94)
    """
    return float(Fraction(math.floor(value * 10**decimals), 10**decimals))
