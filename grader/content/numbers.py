"""Numbers as they are printed."""

from decimal import ROUND_HALF_UP, Context, Decimal
from functools import lru_cache

from grader.engine.units import printed
from grader.messages import LANGUAGES, Language, Message, verbatim

EXACT = 12
"""Significant digits that show any given or table entry whole, and none of a float's noise."""
SHOWN = 4
"""Significant digits of a computed result."""


def significant(value: float, digits: int) -> float:
    """Round to significant digits, a half going up, as people do."""
    return float(_decimal(value, digits)) + 0.0


def _decimal(value: float, digits: int) -> Decimal:
    return Context(prec=digits, rounding=ROUND_HALF_UP).create_decimal(f"{value:.14g}")


@lru_cache(maxsize=4096)
def number_text(value: float, language: Language, digits: int = EXACT, signed: bool = False) -> str:
    """The number in positional form, with a true minus sign and the language's decimal mark.

    Digits before the mark are never rounded away, and thousands are not separated: in Greek a point there
    would be read as a decimal mark by half the class.
    """
    whole_digits = len(f"{abs(value):.0f}")
    text = f"{_decimal(abs(value), max(digits, min(whole_digits, 7))).normalize():f}"
    sign = "−" if value < 0 else "+" if signed and value > 0 else ""
    return sign + with_decimal_mark(text, language)


def with_decimal_mark(digits: str, language: Language) -> str:
    return digits.replace(".", ",") if language == "el" else digits


def points_text(points: float, language: Language, decimals: int = 2) -> str:
    """Points, a grade or a statistic of them."""
    return number_text(round(points, decimals), language)


def points_field(points: float, decimals: int = 2, signed: bool = False) -> Message:
    """Points or a grade in a message, whose reader's language is not known yet."""
    return verbatim(*(number_text(round(points, decimals), language, signed=signed) for language in LANGUAGES))


def quantity_text(value: float, unit: str, language: Language, digits: int = EXACT, signed: bool = False) -> str:
    """The number with its unit, as plain text: ``132,6 N/mm²``."""
    gap = "" if unit in ("", "deg") else " "
    return f"{number_text(value, language, digits, signed)}{gap}{printed(unit)}"
