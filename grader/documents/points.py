"""The points of a problem's answers, as they are printed."""

from collections.abc import Mapping, Sequence
from fractions import Fraction
from functools import lru_cache
from math import floor

from grader.content.numbers import points_text
from grader.messages import Language

_LARGEST_ERROR = 0.125
"""As a share of the answer's points."""


def shown_points(points: Mapping[str, float], language: Language) -> dict[str, str]:
    """Short numbers that add up to the problem's points. Marks are given from the exact ones.

    Seven answers that share 10 points show 1.5, 1.5 and five times 1.4. Eleven that share 2 points show 2/11,
    because tenths would misstate them.
    """
    return dict(zip(points, _texts(tuple(points.values()), language), strict=True))


@lru_cache(maxsize=256)
def _texts(exact: tuple[float, ...], language: Language) -> list[str]:
    tenths = _rounded(exact, 10)
    fractions = [Fraction(value).limit_denominator(15) for value in exact]
    if all(_is_same(value, round(value, 2)) for value in exact):
        return [points_text(value, language) for value in exact]
    if _is_same(sum(tenths), sum(exact)) and all(
        abs(shown - value) <= _LARGEST_ERROR * value for shown, value in zip(tenths, exact, strict=True)
    ):
        return [points_text(value, language) for value in tenths]
    if all(_is_same(float(fraction), value) for fraction, value in zip(fractions, exact, strict=True)):
        return list(map(str, fractions))
    return [points_text(value, language) for value in _rounded(exact, 100)]


def _rounded(values: Sequence[float], parts: int) -> list[float]:
    """Round down to 1/`parts`, then give what is left over to the values that lost most."""
    counts = [floor(value * parts + 1e-6) for value in values]
    by_loss = sorted(range(len(values)), key=lambda index: round(counts[index] - values[index] * parts, 6))
    for index in by_loss[: round(sum(values) * parts) - sum(counts)]:
        counts[index] += 1
    return [count / parts for count in counts]


def _is_same(first: float, second: float) -> bool:
    return abs(first - second) < 1e-6
