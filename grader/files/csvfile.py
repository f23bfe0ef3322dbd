"""CSV for spreadsheets, in which users' text stays text."""

import csv
import io
import re
from collections.abc import Iterable

OutputCell = str | float | None
_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")
# A formula that can do harm calls a function or another program.
_CALL = re.compile(r"^\s*=|\w\(|\|")


class Verbatim(str):
    """A cell that is written as it is, because the program that reads the file would keep an apostrophe."""


def inert(text: str) -> str:
    """A spreadsheet would run a cell such as =1+1; an apostrophe before it says that it is text."""
    if text == "-" or isinstance(text, Verbatim):
        return text
    return "'" + text if text.startswith(_FORMULA_STARTS) or text.lstrip().startswith("=") else text


def copied(cell: str) -> str:
    """A cell of an LMS's own file goes back unchanged, unless it is a formula, which a student may have typed."""
    return cell if _CALL.search(cell) else Verbatim(cell)


def csv_text(rows: Iterable[Iterable[OutputCell]], *, byte_order_mark: bool = True) -> str:
    """The byte-order mark makes Excel read Greek."""
    out = io.StringIO()
    csv.writer(out).writerows(
        [inert(cell) if isinstance(cell, str) else "" if cell is None else f"{cell:.10g}" for cell in row]
        for row in rows
    )
    return ("\ufeff" if byte_order_mark else "") + out.getvalue()
