"""The values that honest rounding can reach.

A span is the least and the greatest value that a result takes over every honest way of working it. Rounding never
reverses the order of two numbers, so rounding a span's two ends gives the ends of all rounded values: the span
holds the roundings that these very numbers give, not a worst-case bound.
"""

from collections.abc import Collection, Sequence
from functools import cache, lru_cache, reduce
from math import ceil, copysign, floor, inf, log10

Span = tuple[float, float]
MAX_FACTORS = 6
"""Every grouping of up to this many factors is tried; the first ones of a longer product are taken as written."""
_HALF = 0.5 + 1e-9


@lru_cache(maxsize=4096)
def rounded(low: float, high: float) -> Span:
    """The span with its values also rounded to three or more significant digits. A half may go either way."""
    return _lowest(low), _highest(high)


def _lowest(x: float) -> float:
    if x == 0:
        return 0.0
    return _down(x) if x > 0 else -_up(-x)


def _highest(x: float) -> float:
    if x == 0:
        return 0.0
    return _up(x) if x > 0 else -_down(-x)


def _down(x: float) -> float:
    """The lowest value that rounding x to three, four or five digits gives. Fewer digits move it further."""
    scale = 10.0 ** (2 - floor(log10(x)))
    y = x * scale
    for finer in (1.0, 10.0, 100.0):
        if (lower := ceil(y * finer - _HALF) / (scale * finer)) <= x:
            return lower
    return x


def _up(x: float) -> float:
    scale = 10.0 ** (2 - floor(log10(x)))
    y = x * scale
    for finer in (1.0, 10.0, 100.0):
        if (higher := floor(y * finer + _HALF) / (scale * finer)) >= x:
            return higher
    return x


def is_power_of_ten(value: float) -> bool:
    if value <= 0:
        return False
    exponent = log10(value)
    return abs(exponent - round(exponent)) < 1e-12


@lru_cache(maxsize=4096)
def as_written(low: float, high: float) -> Span:
    """The span of a final result, which may also be cut to three digits or rounded to two decimals."""
    return hull(rounded(low, high), *((x, x) for end in (low, high) for x in (_cut(end), *_two_decimals(end))))


def _cut(x: float) -> float:
    if x == 0:
        return 0.0
    scale = 10.0 ** (2 - floor(log10(abs(x))))
    return copysign(floor(abs(x) * scale + 1e-9) / scale, x)


def _two_decimals(x: float) -> list[float]:
    """Only where they leave two digits: 0.88 does, and 0.09 does not."""
    return [end for end in read_to((x, x), 0.01) if abs(end) > 0.0999]


def read_to(span: Span, resolution: float) -> Span:
    """The span with its values also read off to a multiple of `resolution`."""
    low, high = span
    read_low = ceil(low / resolution - _HALF) * resolution
    read_high = floor(high / resolution + _HALF) * resolution
    return min(low, read_low), max(high, read_high)


def hull(first: Span, *others: Span) -> Span:
    least, most = first
    for low, high in others:
        if low < least:
            least = low
        if high > most:
            most = high
    return least, most


def times(a: Span, b: Span) -> Span:
    corners = (a[0] * b[0], a[0] * b[1], a[1] * b[0], a[1] * b[1])
    return min(corners), max(corners)


def inverse(span: Span) -> Span:
    if span[0] <= 0 <= span[1]:
        raise ZeroDivisionError("rounding can make a divisor zero")
    return 1 / span[1], 1 / span[0]


def product(factors: Sequence[Span], above: int, constant: int, divisors: Collection[int]) -> Span:
    """The span of a product, worked in any order with any partial product rounded.

    Factors below the line come already inverted. The other arguments are bit sets over the factors: those above the
    line, those that are constants, and the groups that the formula itself writes as a divisor.
    """
    negative, spans = False, []
    for low, high in factors:
        if low <= 0 <= high:
            return reduce(lambda span, factor: rounded(*times(span, factor)), factors)
        if low < 0:
            negative = not negative
        spans.append((low, high) if low > 0 else (-high, -low))
    while len(spans) > MAX_FACTORS:
        first = times(spans[0], spans[1])
        spans[:2] = [rounded(*first) if above & 3 else inverse(rounded(*inverse(first)))]
        # The first two factors are now one: above the line if either was, and no longer a constant.
        above, constant, divisors = above >> 1 | above & 1, constant >> 1 & ~1, [group >> 1 for group in divisors]
    low, high = _any_order(tuple(spans), above, above & ~constant, tuple(divisors))
    return (-high, -low) if negative else (low, high)


@lru_cache(maxsize=4096)
def _any_order(factors: tuple[Span, ...], above: int, variables_above: int, divisors: tuple[int, ...]) -> Span:
    everything = (1 << len(factors)) - 1
    lows, highs = [0.0] * (everything + 1), [0.0] * (everything + 1)
    for index, (low, high) in enumerate(factors):
        lows[1 << index], highs[1 << index] = low, high
    for group, splits in _groups(len(factors)):
        low, high = inf, 0.0
        # This is the innermost loop of drawing and marking, and comparing is much quicker than calling min and max.
        for a, b in splits:
            if (lower := lows[a] * lows[b]) < low:
                low = lower
            if (higher := highs[a] * highs[b]) > high:
                high = higher
        least, most = low, high
        if group & above or group == everything:
            least, most = _down(low), _up(high)
        # A divisor, such as the area under a force, is rounded before it divides.
        if group & ~above and (not group & variables_above or group in divisors):
            least, most = min(least, 1 / _up(1 / low)), max(most, 1 / _down(1 / high))
        lows[group], highs[group] = least, most
    return lows[everything], highs[everything]


@cache
def _groups(count: int) -> list[tuple[int, list[tuple[int, int]]]]:
    """Each set of two or more factors, smaller sets first, with the ways to split it in two."""
    return [
        (group, [(part, group ^ part) for part in range(1, group) if part & group == part and part < group ^ part])
        for group in range(1, 1 << count)
        if group & (group - 1)
    ]
