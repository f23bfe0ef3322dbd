"""Write plain workbooks, in which users' text stays text."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime
from io import BytesIO

from grader.files.csvfile import OutputCell

CREATED = datetime(2000, 1, 1)
"""A fixed date, so that the same content gives the same file."""


@dataclass(frozen=True)
class OutputSheet:
    """With `headed`, the first row is a header that stays in view and can filter. `widths` are the first columns'."""

    name: str
    rows: Iterable[Sequence[OutputCell]]
    widths: Sequence[float] = ()
    headed: bool = True


def plain_cell(text: str) -> str:
    """The writer would take <r>…</r> for its own markup."""
    return f" {text}" if text.startswith("<r>") else text


def xlsx_bytes(worksheets: Iterable[OutputSheet]) -> bytes:
    from xlsxwriter import Workbook

    out = BytesIO()
    with Workbook(out, {"in_memory": True}) as book:
        book.set_properties({"created": CREATED})
        heading = book.add_format({"bold": True, "bottom": 1, "bg_color": "#EEEEEE", "text_wrap": True})
        for worksheet in worksheets:
            sheet = book.add_worksheet(worksheet.name)
            sheet.set_column(0, 255, 14)
            for column, width in enumerate(worksheet.widths):
                sheet.set_column(column, column, width)
            last_row = last_column = 0
            for number, row in enumerate(worksheet.rows):
                style = heading if worksheet.headed and not number else None
                for column, cell in enumerate(row):
                    if isinstance(cell, int | float):
                        sheet.write_number(number, column, cell, style)
                    elif cell:
                        sheet.write_string(number, column, plain_cell(cell), style)
                    else:
                        continue
                    last_row, last_column = number, max(column, last_column)
            if worksheet.headed:
                sheet.freeze_panes(1, 1)
                sheet.autofilter(0, 0, last_row, last_column)
    return out.getvalue()
