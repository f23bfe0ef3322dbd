"""Read the digits at the start of a text: decimal marks, thousands, powers of ten, fractions and angles."""

import math
import re
from typing import NamedTuple

from grader.marking.reading.text import Unreadable
from grader.messages import message


class Numeral(NamedTuple):
    number: float
    step: float
    """The size of the last typed digit; 0 for a fraction."""


_DIGITS = r"(?:[1-9]\d{0,2}(?:[ ']\d{3})+(?!\d)(?:[.,]\d+)?|\d+(?:[.,]\d+)*|[.,]\d+)"
_EXPONENT = r" ?(?:\^|\*\*) ?(?:[({] ?([-+]?\d+) ?[)}]|([-+]?\d+))"
_SIGN = re.compile(r"([-+]?) ?")
_DECIMAL = re.compile(_DIGITS, re.ASCII)
_E_NOTATION = re.compile(r" ?[eEΕε]([-+]?\d+)", re.ASCII)
_TIMES_TEN = re.compile(rf"(?: ?[*xXχΧ] ?| )10{_EXPONENT}| ?[*xXχΧ] ?10(-\d)(?!\d)", re.ASCII)
_POWER_OF_TEN = re.compile(rf"10{_EXPONENT}", re.ASCII)
_DOT_FOR_TIMES = re.compile(r"^(\d+,\d+)\.(?=10\^)", re.ASCII)
_SHORT = r"(\d{1,4}(?:[.,]\d{1,6})?)"
_FRACTION = re.compile(rf"{_SHORT} ?([/:]) ?{_SHORT}(?![.,]?\d)", re.ASCII)
_ANGLE = re.compile(rf"(\d{{1,3}}) ?° ?{_SHORT} ?'(?!')(?: ?{_SHORT} ?(?:\"|''))?", re.ASCII)
_UNGROUPED = re.compile(r"(\d*)(?:[.,](\d+))?")
_GROUPED = re.compile(r"([1-9]\d{0,2}([., '])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?")
_LARGEST_POWER = 100

Scanned = tuple[list[Numeral], str]
"""The readings of a numeral, likeliest first, and the text after it."""


def scan(text: str, *, ratios: bool) -> Scanned | Unreadable | None:
    """Read the numeral that starts cleaned text, or None if none does. With `ratios`, 3:1 is a numeral."""
    sign = _SIGN.match(text)
    assert sign
    text = text[sign.end() :]
    # With a plus, +25/9 is a pair of deviations.
    found = _angle(text) or (None if sign[1] == "+" else _fraction(text, ratios)) or _decimal(text)
    if isinstance(found, tuple) and sign[1] == "-":
        return [Numeral(0.0 - number, step) for number, step in found[0]], found[1]
    return found


def _readings(digits: str, power: int = 0) -> list[Numeral]:
    """The digits with their one mark as the decimal mark, then with marks between thousands."""
    splits = []
    if plain := _UNGROUPED.fullmatch(digits):
        splits.append((plain[1], plain[2] or ""))
    if grouped := _GROUPED.fullmatch(digits):
        splits.append((grouped[1].replace(grouped[2], ""), grouped[3] or ""))
    return [Numeral(float(f"{whole}.{part}e{power}"), float(f"1e{power - len(part)}")) for whole, part in splits]


def _decimal(text: str) -> Scanned | Unreadable | None:
    if "10" in text:
        text = _DOT_FOR_TIMES.sub(r"\1*", "1*" + text if _POWER_OF_TEN.match(text) else text)
    digits = _DECIMAL.match(text)
    if not digits:
        return None
    scale = _E_NOTATION.match(text, digits.end()) or _TIMES_TEN.match(text, digits.end())
    power = int(scale[scale.lastindex or 0]) if scale else 0
    if abs(power) > _LARGEST_POWER or len(digits[0]) > _LARGEST_POWER:
        return Unreadable(message("reading.out_of_range"), "malformed")
    readings = _readings(digits[0], power)
    if not readings:
        return Unreadable(message("reading.marks", digits=digits[0]), "malformed")
    # Calculators write 1.250e3, and they never group thousands.
    return readings[:1] if scale and scale.re is _E_NOTATION else readings, text[(scale or digits).end() :]


def _fraction(text: str, ratios: bool) -> Scanned | Unreadable | None:
    found = _FRACTION.match(text)
    if not found:
        return None
    above, bar, below = found.groups()
    if (bar == ":" and not ratios) or not ("1" in (above, below) or (above + below).isdigit()):
        return None
    # Beside a unit, 12/14 is more likely two sizes than six sevenths.
    if not ratios and (above + below).isdigit() and math.gcd(int(above), int(below)) > 1:
        return None
    pairs = [(a.number, b.number) for a in _readings(above) for b in _readings(below)]
    if not all(b for _, b in pairs):
        return Unreadable(message("reading.out_of_range"), "malformed")
    return [Numeral(a / b, 0.0) for a, b in pairs], text[found.end() :]


def _angle(text: str) -> Scanned | None:
    found = _ANGLE.match(text)
    if not found:
        return None
    parts = [_readings(part)[0] for part in found.groups() if part]
    if any(part.number >= 60 for part in parts[1:]):
        return None
    degrees = math.fsum(part.number / 60**place for place, part in enumerate(parts))
    return [Numeral(degrees, parts[-1].step / 60 ** (len(parts) - 1))], "°" + text[found.end() :]
