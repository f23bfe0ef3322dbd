"""What a drawing may learn from its arguments. A hidden number is read nowhere else, so it cannot leak."""

from collections.abc import Sequence

from grader.drawings.geometry import clamp
from grader.drawings.measure import Measure
from grader.engine.errors import NoValue
from grader.messages import say

Value = Measure | None
Measures = tuple[Measure, ...] | None
Text = str | Measure | None
Choice = str | None


def fault(key: str, **fields: object) -> NoValue:
    return NoValue(say(key, "en", **fields), say(key, "el", **fields))


def known(value: Value) -> float | None:
    return None if value is None or value.text is None else value.number


def shown(name: str, value: Measure) -> float:
    """A number that decides what is drawn, so that it cannot be kept from the student."""
    if value.text is None:
        raise fault("drawings.must_show", name=name)
    return value.number


def all_known(values: Sequence[Value]) -> list[float] | None:
    numbers = [number for number in map(known, values) if number is not None]
    return numbers if len(numbers) == len(values) else None


def ratio(part: Value, whole: Value, typical: float, low: float, high: float) -> float:
    """The true proportion, within what stays legible; the typical one unless both are known."""
    above, below = known(part), known(whole)
    return typical if above is None or not below else clamp(above / below, low, high)


def counted(name: str, value: Value, low: int = 1, high: int = 1000) -> int | None:
    number = known(value)
    if number is None:
        return None
    if not (low <= number <= high and abs(number - round(number)) < 1e-9):
        raise fault("drawings.bad_count", name=name, low=low, high=high, value=f"{number:g}")
    return round(number)


def selected(name: str, value: Value, low: int, high: int) -> int:
    """A whole number that picks the form of the drawing; 0 if it was left out."""
    if value:
        shown(name, value)
    return counted(name, value, low, high) or 0


def chosen(name: str, choice: Choice, *options: str) -> str:
    """One of the options; the first by default."""
    if choice is None:
        return options[0]
    key = choice.lower().replace("_", "-")
    if key not in options:
        raise fault("drawings.bad_choice", name=name, value=choice, options=", ".join(options))
    return key


def sized(name: str, values: Sequence[object], *lengths: int) -> None:
    if len(values) not in lengths:
        raise fault("drawings.bad_length", name=name, found=len(values), lengths=", ".join(map(str, lengths)))


def listed(name: str, values: Measures, length: int) -> Sequence[Value]:
    """An optional list, with None in each place if it was left out."""
    if values is None:
        return [None] * length
    sized(name, values, length)
    return values


def spread(least: Sequence[float], weights: Sequence[float], total: float) -> list[float]:
    """Lengths that each hold their `least` and share the rest of `total` by weight."""
    spare, weight = max(0.0, total - sum(least)), sum(weights)
    shares = [part / weight if weight else 1 / len(least) for part in weights]
    return [length + spare * share for length, share in zip(least, shares, strict=True)]
