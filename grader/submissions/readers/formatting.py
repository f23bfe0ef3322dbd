"""Formatting that changes what a document says: 10³ typed with a raised 3 is not 103, and a list numbers itself."""

import re
import unicodedata
from collections.abc import Iterable

from grader.files.spreadsheets import Row, Table, tidy

Cells = list[str]
# Stands for a picture or an embedded formula, so that an answer given as one is not taken for a blank.
UNREAD = "[?]"

_MARK = "\0"
_LATIN, _GREEK = "abcdefghijklmnopqrstuvwxyz", "αβγδε"


def raised(text: str) -> str:
    """Mark each character, since one exponent may come in several pieces."""
    return "".join(_MARK + character for character in text.replace(_MARK, ""))


def with_powers(text: str) -> str:
    """Write what was marked as raised with a `^`, if it is a number.

    >>> with_powers("10" + raised("-") + raised("3") + ", 1" + raised("st"))
    '10^-3, 1st'
    """
    return re.sub(rf"(?<!{_MARK}[-−–+\d])(?=(?:{_MARK}[-−–+])?{_MARK}\d)", "^", text).replace(_MARK, "")


def item_number(count: int, style: str) -> str:
    """An item's number, in a list that counts in the style "1", "a" or "α"."""
    letters = {"a": _LATIN, "α": _GREEK}.get(style)
    if letters is None:
        return str(count)
    # Past the letters that are certain, any ambiguous one sends the answer to review.
    return letters[count - 1] if 0 < count <= len(letters) else "ω"


def as_table(rows: Iterable[Cells]) -> Table:
    tidied = (tuple(tidy(unicodedata.normalize("NFC", with_powers(cell))) for cell in cells) for cells in rows)
    return Table(tuple(Row(number, cells) for number, cells in enumerate(tidied, 1) if cells))
