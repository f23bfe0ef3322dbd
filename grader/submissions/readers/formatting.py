"""Formatting that changes what a document says: 10³ typed with a raised 3 is not 103, and a list numbers itself."""

import re
import unicodedata
from collections.abc import Iterable, Sequence

from grader.files.spreadsheets import Row, Table, tidy
from grader.submissions.readers.labels import ROMAN

Cells = list[str]
# Stands for a picture or an embedded formula, so that an answer given as one is not taken for a blank.
UNREAD = "[?]"

_MARK = "\0"
_ASIDE = re.compile("\1([^\1\2]*)\2")
_LATIN, _GREEK = "abcdefghijklmnopqrstuvwxyz", "αβγδε"


def raised(text: str) -> str:
    """Mark each character, since one exponent may come in several pieces."""
    return "".join(_MARK + character for character in _ASIDE.sub("", text).replace(_MARK, "")) + "".join(
        map(aside, _ASIDE.findall(text))
    )


def aside(text: str) -> str:
    """Mark a comment or a footnote, which is no part of the text that it stands in."""
    return "\1" + _ASIDE.sub(r" \g<1>", text).replace(_MARK, "") + "\2"


def with_powers(text: str) -> str:
    """Write what was marked as raised with a `^`, if it is a number.

    >>> with_powers("10" + raised("-") + raised("3") + ", 1" + raised("st"))
    '10^-3, 1st'
    """
    return re.sub(rf"(?<!{_MARK}[-−–+\d])(?=(?:{_MARK}[-−–+])?{_MARK}\d)", "^", text).replace(_MARK, "")


def item_number(count: int, style: str) -> str:
    """An item's number, in a list that counts in the style "1", "a", "α", "i" or "I"."""
    styles: dict[str, Sequence[str]] = {"a": _LATIN, "α": _GREEK, "i": ROMAN, "I": [each.upper() for each in ROMAN]}
    letters = styles.get(style if style == "I" else style.lower())
    if letters is None:
        return str(count)
    # Past the letters that are certain, any ambiguous one sends the answer to review.
    return letters[count - 1] if 0 < count <= len(letters) else "ω"


def as_table(rows: Iterable[Cells], margins: Iterable[Cells] = ()) -> Table:
    return Table(
        tuple(_row(number, cells) for number, cells in enumerate(rows, 1) if cells),
        margins=tuple(line for cells in margins for line in "\t".join(map(_plain, cells)).splitlines()),
    )


def _row(number: int, cells: Cells) -> Row:
    comments = {column: "\n".join(found) for column, cell in enumerate(cells) if (found := _ASIDE.findall(cell))}
    return Row(number, tuple(map(_plain, cells)), comments=comments)


def _plain(cell: str) -> str:
    return tidy(unicodedata.normalize("NFC", with_powers(_ASIDE.sub("", cell))))
