"""Read one number with its unit, and compare such amounts."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from grader.engine.units import printed, tidy
from grader.marking.reading import spellings
from grader.marking.reading.asked import Asked, stems
from grader.marking.reading.clauses import NUMBER
from grader.marking.reading.numerals import Numeral, scan
from grader.marking.reading.text import SEVERAL, Unreadable, fold_upper, split_words, vocabulary
from grader.marking.reading.units import BARE, Conversion, read_unit
from grader.messages import message


class Amount(NamedTuple):
    number: float
    """As typed."""
    unit: str | None
    """The typed unit in ASCII; None for a bare number."""
    value: float | None
    """In the sheet's unit; None if the typed unit is of another dimension."""
    step: float
    """The size of the last typed digit in the sheet's unit; 0 for a fraction."""


NumberReading = tuple[Amount, ...] | Unreadable

ARITHMETIC = Unreadable(message("reading.arithmetic"), "malformed")
NO_NUMBER = Unreadable(message("reading.no_number"))
_OPERATOR = re.compile(
    r"[*/^+÷:√] ?[-(√0-9π]|\( ?-?[0-9]|[xχ] ?[0-9(]|[*^√]|(?:[xχ] )?(?:π|pi|sqrt|sin|cos|tan)(?![^\W\d])"
)
_AFTER_BARE_NUMBER = vocabulary(
    """
    i ok okay approx approximately about roughly each total in at max maximum minimum needed required maybe perhaps
    probably hopefully the which exactly yes holds fails safe per on recurring
    περίπου νομίζω πιστεύω μάλλον ίσως συνολικά τουλάχιστον ακριβώς ναι αντέχει επαρκεί εντάξει που ανά σε στον στην
    """
)
_NO_UNITS_IN_A_REMARK = spellings.LOOSE | vocabulary("min")
_MOST_UNIT_WORDS = 5


def read_amount(text: str, asked: Asked) -> tuple[NumberReading, str]:
    """The amount that starts the text, and the words that follow its unit."""
    scanned = scan(text, ratios=not asked.unit)
    # 1/min alone is the unit without its number.
    if scanned is None or re.fullmatch(r"1/[^\W\d]+", text):
        return NO_NUMBER, ""
    if isinstance(scanned, Unreadable):
        return scanned, ""
    numerals, rest = scanned
    # 14501/min may be 1450 1/min without its space.
    if rest.startswith("/") and (shorter := re.fullmatch(r"(.*[0-9])1", text.removesuffix(rest))):
        other = scan(shorter[1], ratios=False)
        numerals = numerals + other[0] if isinstance(other, tuple) and not other[1] else numerals
    said = rest.removeprefix(". ").split()
    if said and fold_upper(said[0]) in spellings.THOUSANDS:
        numerals, said = [Numeral(tidy(1000 * number), 1000 * step) for number, step in numerals], said[1:]
    for count in range(min(len(said), _MOST_UNIT_WORDS), -1, -1):
        unit, tail = " ".join(said[:count]), " ".join(said[count:])
        conversions = read_unit(unit.rstrip(".!?"), asked.unit, asked.conventions)
        if conversions and _may_follow(unit, tail, asked):
            return converted(numerals, conversions), tail
    return _why_not(" ".join(said), asked), ""


def converted(numerals: Iterable[Numeral], conversions: tuple[Conversion, ...]) -> tuple[Amount, ...]:
    numerals = list(numerals)
    return tuple(
        Amount(number, name, number if factor else None, step)
        if factor in (None, 1)
        else Amount(number, name, tidy(number * factor), tidy(step * factor))
        for name, factor in conversions
        for number, step in numerals
    )


def in_unit(bare: tuple[Amount, ...], conversions: tuple[Conversion, ...]) -> tuple[Amount, ...]:
    return converted((Numeral(amount.number, amount.step) for amount in bare), conversions)


def _may_follow(unit: str, tail: str, asked: Asked) -> bool:
    """Whether the tail is a remark or the next statement, and not more of the unit or of a formula."""
    if not tail:
        return True
    if _OPERATOR.match(tail) or re.match(r"[-+±~/.,]? ?[0-9]|[-/]", tail) or fold_upper(unit) in spellings.LOOSE:
        return False
    if not tail[0].isalpha():
        return True
    first, *others = split_words(tail)
    if fold_upper(first) in spellings.POWERS or (fold_upper(first) in ("PER", "ANA") and not _names_a_part(others)):
        return False
    if unit:
        return fold_upper(first) in _NO_UNITS_IN_A_REMARK or bool(others) or not is_unit(first, asked)
    is_label = len(first) > 3 and bool(NUMBER.search(tail))
    return is_label or fold_upper(first) in _AFTER_BARE_NUMBER or bool(stems(first) & asked.own.stems)


def _names_a_part(said: list[str]) -> bool:
    return bool(said) and fold_upper(said[0]) in spellings.COUNTED | spellings.SIDES


def is_unit(text: str, asked: Asked) -> bool:
    return read_unit(text, asked.unit, asked.conventions) not in ((), BARE)


def _why_not(rest: str, asked: Asked) -> Unreadable:
    """The reason why the text after a number cannot be read."""
    if _OPERATOR.match(rest):
        return ARITHMETIC
    if NUMBER.search(rest) or re.search(r"-[0-9]{2}", rest):
        return SEVERAL
    if asked.unit:
        return Unreadable(message("reading.unknown_unit", typed=rest, unit=printed(asked.unit)))
    return Unreadable(message("reading.extra_words", typed=rest))


def digits(amount: Amount) -> int:
    """The significant digits, of which 21000 and 4,0 have two and one."""
    return len(f"{abs(amount.number):.12e}".partition("e")[0].replace(".", "").rstrip("0"))


def are_equal(first: Amount, second: Amount, *, if_rounded: bool = False) -> bool:
    """Whether two amounts are one value, perhaps in two units. With `if_rounded`, 73,48 is also 73."""
    if first.value is None or second.value is None:
        return False
    size = max(abs(first.value), abs(second.value))
    margin = 1e-9 * size
    if if_rounded:
        margin += min(max(_last_place(first), _last_place(second)), 0.05 * size)
    elif first.unit and second.unit and first.unit != second.unit:
        margin += max(first.step, second.step, 0.005 * size)
    return abs(first.value - second.value) <= margin


def _last_place(amount: Amount) -> float:
    """The size of the last significant digit in the sheet's unit: 1000 for 21000, but 1 for 70."""
    if digits(amount) < 2:
        return amount.step
    return 10.0 ** (1 - digits(amount)) * abs(amount.value or 0) / _first_digits(amount)


def _first_digits(amount: Amount) -> float:
    """7.35 for 73,5 and for 0,735."""
    return float(f"{abs(amount.number):.12e}".partition("e")[0]) or 1.0


def have_same_digits(first: Amount, second: Amount) -> bool:
    """As 48250 and 48,25 have, where one of them lacks its unit."""
    one, other = _first_digits(first), _first_digits(second)
    return abs(one - other) <= 0.005 * one


def is_known(amounts: tuple[Amount, ...], asked: Asked, *, as_limit: bool = False) -> bool:
    """Whether this repeats a given or an earlier answer. A limit must also be of the asked dimension."""
    for number, unit in asked.known():
        factors = [factor for _, factor in read_unit(unit, asked.unit, asked.conventions) if factor]
        if bool(unit) != bool(asked.unit):
            factors = []
        for amount in amounts:
            if amount.value is not None and any(_is_close(amount.value, number * factor) for factor in factors):
                return True
            if not as_limit and amount.unit is None and _is_close(amount.number, number):
                return True
    return False


def _is_close(first: float, second: float) -> bool:
    return abs(first - second) <= 1e-3 * abs(second)
