"""Raised text. Without its formatting, 10³ typed with a raised 3 would be read as 103."""

import re

_MARK = "\0"


def raised(text: str) -> str:
    """Mark each character, since one exponent may come in several pieces."""
    return "".join(_MARK + character for character in text.replace(_MARK, ""))


def with_powers(text: str) -> str:
    """Write what was marked as raised with a `^`, if it is a number.

    >>> with_powers("10" + raised("-") + raised("3") + ", 1" + raised("st"))
    '10^-3, 1st'
    """
    return re.sub(rf"(?<!{_MARK}[-−–+\d])(?=(?:{_MARK}[-−–+])?{_MARK}\d)", "^", text).replace(_MARK, "")
