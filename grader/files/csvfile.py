"""CSV for spreadsheets, in which users' text stays text."""

import csv
import io
from collections.abc import Iterable

Cell = str | float | None
_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")


def inert(text: str) -> str:
    """A spreadsheet would run a cell such as =1+1; an apostrophe before it says that it is text."""
    if text == "-":
        return text
    return "'" + text if text.startswith(_FORMULA_STARTS) or text.lstrip().startswith("=") else text


def csv_text(rows: Iterable[Iterable[Cell]]) -> str:
    """With the byte-order mark that makes Excel read Greek."""
    out = io.StringIO()
    csv.writer(out).writerows(
        [inert(cell) if isinstance(cell, str) else "" if cell is None else f"{cell:.10g}" for cell in row]
        for row in rows
    )
    return "\ufeff" + out.getvalue()
