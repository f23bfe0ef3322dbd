"""One cell of a table in which a person typed points or marks."""

import re

from grader.content.spelling import fold
from grader.errors import InputError
from grader.files.spreadsheets import Row, Table
from grader.files.workbooks import column_letters
from grader.messages import Message, clipped, message

_ABSENT = ("absent", "abs", "n/a", "no show", "απών", "απούσα", "απουσία", "απ", "δεν προσήλθε", "δεν παρέδωσε")
_NUMBER = r"(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[-+]?\d\d?)?"
_POINTS = re.compile(
    rf"=?\+?(?P<sum>-?{_NUMBER}(?:\+{_NUMBER})*)(?:/(?P<most>{_NUMBER}))?(?:(?:pts?|points?|μον\w*)\.?)?"
)
_DATE = re.compile(r"\d{1,4}([-/.])\d\d?\1\d{1,4}.*|\d\d?[-/][^\W\d]{3,4}(?:[-/]\d+)?|[^\W\d]{3,4}-\d\d|\d\d?:\d\d.*")
_FRACTIONS = str.maketrans({"½": "+.5", "¼": "+.25", "¾": "+.75", "−": "-", "٫": "."})


def is_absent(text: str) -> bool:
    """An empty cell, a dash or a word for absent. `#N/A` is none of them, but a formula that failed."""
    return _bare(text) in map(_bare, _ABSENT) or not text.strip("-–— ")


def _bare(text: str) -> str:
    return re.sub(r"[-\s./()]", "", fold(text))


def compact(text: str) -> str:
    return fold("".join(text.translate(_FRACTIONS).split()))


def cell_points(row: Row, column: int) -> tuple[float, float | None] | None:
    """The points, and the 4 of 3/4. None for other text. Raises `InputError` for what a spreadsheet has spoilt."""
    shown, text = clipped(row.cell(column)), compact(row.cell(column))
    if column in row.dates or _DATE.fullmatch(text):
        raise InputError(message("hand.date", text=shown))
    # "1 2" is not twelve.
    found = None if re.search(r"\d\s+\d", row.cell(column)) else _POINTS.fullmatch(text)
    if not found or (found["most"] and text.startswith("=")):
        if text.startswith("="):
            raise InputError(message("hand.uncalculated", text=shown))
        return None
    if column in row.unsure and not text.startswith("="):
        raise InputError(message("hand.unsure", text=shown))
    points = sum(float(term.replace(",", ".")) for term in re.findall(f"-?{_NUMBER}", found["sum"]))
    return points, float(found["most"].replace(",", ".")) if found["most"] else None


def cell_name(table: Table, row: Row, column: int) -> Message:
    cell = f"{column_letters(column)}{row.number}"
    return message("hand.cell_of", cell=cell, name=table.name) if table.name else message("hand.cell", cell=cell)


def at_cell(where: Message, cause: Message) -> Message:
    return message("hand.at_cell", where=where, cause=cause)
