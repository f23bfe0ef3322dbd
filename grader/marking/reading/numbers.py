"""Read a number with its unit."""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from grader.engine.units import printed, tidy
from grader.marking.reading.numerals import scan
from grader.marking.reading.text import DOUBTS, Unreadable, clean, fold, prepare, sentence, vocabulary, words
from grader.marking.reading.units import BARE, Conversion, read_unit
from grader.marking.reading.working import SEVERAL, Result, find_result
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


Reading = tuple[Amount, ...] | Unreadable

# Most answers: plain digits, then perhaps a unit.
_PLAIN = re.compile(r"(-?[0-9]{1,12})(?:[.,]([0-9]{1,17}))?(?: ?([A-Za-z%°μ][A-Za-z/*·^2-4²³]{0,11}))?").fullmatch
_STEPS = [float(f"1e-{places}") for places in range(18)]
_ARITHMETIC = Unreadable(message("reading.arithmetic"))
_LEADING = vocabulary(
    """
    about approx approximately around roughly ca circa answer ans result total at least need
    needs needed required we i it equal to
    περίπου περ απάντηση απ αποτέλεσμα σύνολο συνολικά τουλάχιστον
    θέλουμε χρειάζονται χρειάζεται χρειαζόμαστε απαιτούνται απαιτείται θα με ίση ίσο ίσος
    """
)
_MINUS = vocabulary("minus μείον πλην")
_TRAILING = re.compile(
    r"(?i),? (?:approx|approximately|each|(?<=mm )min|(?:in )?total|at least|max|minimum|maximum"
    r"|(?:are )?(?:needed|required)|per (?:rivet|bolt|belt|side)|περ[ίι]που|συνολικ[άα]|τουλ[άα]χιστον|λειτουργ[ίι]ας"
    r"|αν[άα] (?:[ήη]λο|κοχλ[ίι]α|ιμ[άα]ντα|πλευρ[άα]))$"
)
_FIRST_WORD = re.compile(r"([^\W\d_]+)(?:\. |[.,]? |\.(?=[^\W\d]))")
_DIAMETER = re.compile(r"^[ØΦφ] ?(?=[0-9])")
_PLUS_MINUS_ZERO = re.compile(r"^± ?(?=0(?![0-9.,]))")
_SCALING = _MINUS | vocabulary("negative αρνητικό αρνητική thousand thousands χιλιάδες billion δισ not όχι wrong λάθος")
_SHORT_REMARKS = vocabulary("ok max min yes ναι οπή hole χάρη")
_INTERFERENCE = vocabulary("interference σύσφιγξη σύσφιξη σύσφιγξης σύσφιξης")
_SPELT = {
    word: str(count)
    for count, listing in enumerate(
        (
            *("zero μηδέν", "one ένα ένας μία", "two δύο", "three τρία τρεις", "four τέσσερα τέσσερις", "five πέντε"),
            *("six έξι", "seven επτά εφτά", "eight οκτώ οχτώ", "nine εννέα εννιά", "ten δέκα", "eleven έντεκα"),
            "twelve δώδεκα",
        )
    )
    for word in vocabulary(listing)
}
_LABEL_UNIT = re.compile(r"(?:[(\[]|\b(?:in|σε) )([^()\[\]]+)[)\]]?$")
_RUN_ON = re.compile(r"([-+]?[0-9](?:.*[^-+*/^x×:(])?) ([^\W\d]\w*)")
_ENDS_IN_FACTOR = re.compile(r"[-+*/^x:(] ?[0-9][0-9.,]*$")


def read_number(text: str, unit: str, equal: frozenset[str] = frozenset()) -> Reading:
    """The honest readings of one typed number, likeliest first.

    `unit` is the sheet's unit, and `equal` holds the problem's conventions: "kp=daN" and "HP=PS".
    """
    if plain := _PLAIN(text):
        whole, part, typed = plain.groups("")
        number, step = float(f"{whole}.{part}") + 0.0, _STEPS[len(part)]
        if len(part) != 3 and (not typed or typed == unit):
            return (tuple.__new__(Amount, (number, typed or None, number, step)),)
        if conversions := _plain_unit(typed, unit, equal):
            numerals = [(number, step)]
            if len(part) == 3 and len(digits := whole.lstrip("-")) <= 3 and digits[0] != "0":
                numerals.append((float(whole + part), 1.0))
            return _amounts(numerals, conversions)
    return _read_in_full(text, unit, equal)


@lru_cache(maxsize=1024)
def _plain_unit(typed: str, unit: str, equal: frozenset[str]) -> tuple[Conversion, ...]:
    return read_unit(clean(typed), unit, equal)


def _read_in_full(text: str, unit: str, equal: frozenset[str]) -> Reading:
    cleaned = prepare(text)
    result = cleaned if isinstance(cleaned, Unreadable) else find_result(cleaned)
    return result if isinstance(result, Unreadable) else _read_result(result, unit, equal)


def _amounts(numerals: Sequence[tuple[float, float]], conversions: tuple[Conversion, ...]) -> tuple[Amount, ...]:
    amounts = []
    for name, factor in conversions:
        for number, step in numerals:
            if factor is None or factor == 1:
                amounts.append(tuple.__new__(Amount, (number, name, number if factor else None, step)))
            else:
                amounts.append(Amount(number, name, tidy(number * factor), tidy(step * factor)))
    return tuple(amounts)


def _read_result(result: Result, unit: str, equal: frozenset[str]) -> Reading:
    """Read the result in the light of what stands around it, which may hold its unit or a second value."""
    amounts = _read_amount(result.text, unit, equal)
    if isinstance(amounts, Unreadable):
        return amounts
    if any(_runs_on(member, unit, equal) for member in result.statement):
        return SEVERAL
    earlier = _read_amount(result.before, unit, equal)
    if unit == "%" and amounts[0].unit is None and isinstance(earlier, tuple) and earlier[0].unit == "%":
        # 96 % = 0,96 ends in the same share, not in a hundredth of it.
        amounts = earlier if amounts[0].number <= 1 < earlier[0].number else amounts
    if amounts[0].unit is None and (named := _unit_nearby(result, amounts[0], earlier, unit, equal)):
        return _amounts([(amount.number, amount.step) for amount in amounts], named)
    return _despite_remark(amounts, result.remark, unit, equal) if result.remark else amounts


def _despite_remark(amounts: tuple[Amount, ...], remark: str, unit: str, equal: frozenset[str]) -> Reading:
    """The amounts, unless the remark in brackets gives another value, sign, scale or unit."""
    if read_unit(remark, unit, equal) == BARE:
        return amounts
    if re.search(r"(?<![^\W\d])(?<!\^)[0-9]", remark):
        other = _read_amount(remark.lstrip("=≈~ "), unit, equal)
        return amounts if other == _ARITHMETIC or _agree(amounts, other) else SEVERAL
    said = words(sentence(remark))
    if not DOUBTS.isdisjoint(said):
        return SEVERAL
    if amounts[0].unit is None:
        doubtful = _may_hold_unit(remark, unit, equal) or (remark == "-" and bool(unit))
    else:
        named = read_unit(remark, unit, equal)
        doubtful = bool(
            named and named[0].factor and named[0].factor != read_unit(amounts[0].unit, unit, equal)[0].factor
        )
    # "13 (interference)" may stand for a clearance of -13.
    doubtful |= amounts[0].number > 0 and not _INTERFERENCE.isdisjoint(said)
    if doubtful or not _SCALING.isdisjoint(said):
        return Unreadable(message("reading.remark", remark=remark))
    return amounts


def _runs_on(member: str, unit: str, equal: frozenset[str]) -> bool:
    """Whether a member is a value and then the symbol of another statement, as in the middle of ``b = 12 h = 8``."""
    found = _RUN_ON.fullmatch(member)
    if not found:
        return False
    amounts = _read_amount(member, unit, equal)
    if isinstance(amounts, Unreadable):
        # 60 kN / 452 mm2 is one formula.
        return not _ENDS_IN_FACTOR.search(found[1])
    return amounts[0].value is None


def _unit_nearby(
    result: Result, bare: Amount, earlier: Reading, unit: str, equal: frozenset[str]
) -> tuple[Conversion, ...]:
    """The unit of a bare result, from ``15,8 (kN)``, ``F [kN] = 15,8`` or ``15,83 kN ≈ 16``."""
    if result.remark:
        named = read_unit(re.sub("^(?:in|σε) ", "", result.remark), unit, equal)
        return () if named == BARE or (fold(result.remark) == "MIN" and named[0].factor is None) else named
    if isinstance(earlier, Unreadable):
        label = _LABEL_UNIT.search(result.before)
        named = read_unit(label[1], unit, equal) if label else ()
        return named if named and named[0].factor else ()
    first = earlier[0]
    if first.unit and first.value and 0.5 < bare.number / first.number < 2:
        return read_unit(first.unit, unit, equal)
    return ()


def _may_hold_unit(remark: str, unit: str, equal: frozenset[str]) -> bool:
    said = [word for word in words(remark) if fold(word) not in _SHORT_REMARKS]
    if unit and len(said) == 1 and len(said[0]) <= 4:
        return True
    return any(factor not in (None, 1) for word in said for _, factor in read_unit(word, unit, equal))


def _agree(first: tuple[Amount, ...], second: Reading) -> bool:
    """Whether a value in brackets only repeats the result in another unit."""
    return not isinstance(second, Unreadable) and any(
        a.unit != b.unit and abs(a.value - b.value) <= max(a.step, b.step) / 2 + 1e-9 * abs(a.value)
        for a in first
        for b in second
        if a.value is not None and b.value is not None
    )


def _without_words(text: str) -> str:
    """The amount without words that change nothing, and with a sign or a small count in words made figures."""
    while (first := _FIRST_WORD.match(text)) and fold(first[1]) in _LEADING:
        text = text[first.end() :]
    head, _, rest = text.partition(" ")
    if (word := fold(head)) in _MINUS:
        text = "-" + rest
    elif word in _SPELT:
        text = f"{_SPELT[word]} {rest}"
    return _DIAMETER.sub("", _TRAILING.sub("", text))


def _read_amount(text: str, unit: str, equal: frozenset[str]) -> Reading:
    text = _without_words(_PLUS_MINUS_ZERO.sub("", text))
    scanned = scan(text, ratios=not unit)
    # 1/min alone is the unit without its number.
    if scanned is None or re.fullmatch(r"1/[^\W\d]+", text):
        return SEVERAL if "±" in text else Unreadable(message("reading.no_number"))
    if isinstance(scanned, Unreadable):
        return scanned
    numerals, rest = scanned
    conversions = read_unit(rest.removeprefix(". ").strip(), unit, equal)
    if not conversions:
        return _why_not(rest.strip(), unit)
    # 14501/min may be 1450 1/min without its space.
    if rest.startswith("/") and (shorter := re.fullmatch(r"(.*[0-9])1", text.removesuffix(rest))):
        other = scan(shorter[1], ratios=False)
        numerals = numerals + other[0] if isinstance(other, tuple) and not other[1] else numerals
    return _amounts(numerals, conversions)


def _why_not(rest: str, unit: str) -> Unreadable:
    """The reason why the text after a number cannot be read."""
    if re.match(r"[*/^+÷:(√] ?[-(√0-9π]|[xχ] ?[0-9]|\*\*|\*? ?(?:π|pi)\b", rest):
        return _ARITHMETIC
    if re.search(r"(?<![^\W\d])(?<!\^)[0-9]", rest):
        return SEVERAL
    if unit:
        return Unreadable(message("reading.unknown_unit", typed=rest, unit=printed(unit)))
    return Unreadable(message("reading.extra_words", typed=rest))
