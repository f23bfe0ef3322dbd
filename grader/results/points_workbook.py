"""The workbook in which the instructor types points by hand.

A hidden worksheet says what each cell held when it was written. So only the cells that were changed count when it comes
back, however old it is.
"""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from io import BytesIO
from itertools import groupby
from pathlib import Path
from typing import Any

from grader.content.numbers import points_text
from grader.exams.paper import Paper, Posed
from grader.exams.record import Record
from grader.exams.roster import Student
from grader.files.spreadsheets import Table
from grader.files.stored import refuse_newer
from grader.files.workbooks import column_letters
from grader.files.xlsxfile import CREATED, plain_cell
from grader.messages import Language, clipped, say
from grader.results.hand_marks import UNMARKED, HandPoints, most_by_hand
from grader.results.points_table import CLEAR_WORDS
from grader.results.rubrics import ROUNDING
from grader.submissions.readers.tables import POINTS_AS_WRITTEN

FORMAT = 1
_HEADER_ROW = 3
"""From 0; the title and the guide stand above it."""
_RECEIPTS = "receipts"
"""A second hidden worksheet, of a homework."""


@dataclass(frozen=True)
class WorkbookRow:
    student: Student
    paper: Paper
    hand: Mapping[str, HandPoints]
    receipt: str = ""
    """Of the online attempt that the row is for."""


@dataclass(frozen=True)
class WrittenCell:
    points: float | None
    most: float


@dataclass(frozen=True)
class AsWritten:
    code: str
    """The exam's."""
    cells: Mapping[str, Mapping[int, WrittenCell]]
    """By the student's id then, and the problem's number."""
    receipts: Mapping[str, str]
    """By the student's id then."""


def points_workbook(record: Record, students: Sequence[WorkbookRow]) -> bytes:
    from xlsxwriter import Workbook

    # A numbered sheet that nobody has handed in gets a row, for the instructor to type whose it is.
    used = {row.paper.id for row in students}
    spare = [paper for paper in record.papers if record.numbered and paper.id not in used]
    rows = [*students, *(WorkbookRow(Student(""), paper, {}) for paper in spare)]
    out = BytesIO()
    with Workbook(out, {"in_memory": True}) as book:
        book.set_properties({"created": CREATED})
        _write_points(book, record, rows)
        hidden = book.add_worksheet(POINTS_AS_WRITTEN)
        hidden.hide()
        hidden.write_string(0, 0, record.code)
        hidden.write_string(0, 1, str(FORMAT))
        for at, row in enumerate(students, 1):
            hidden.write_string(at, 0, plain_cell(row.student.id))
            for index, posed in enumerate(row.paper.problems):
                hidden.write_row(at, 1 + 2 * index, (most_by_hand(posed), _points(row, posed)))
        if online := [row for row in students if row.receipt]:
            receipts = book.add_worksheet(_RECEIPTS)
            receipts.hide()
            for at, row in enumerate(online):
                receipts.write_string(at, 0, plain_cell(row.student.id))
                receipts.write_string(at, 1, row.receipt)
    return out.getvalue()


def as_written(hidden: Sequence[Table], path: Path) -> AsWritten | None:
    """None for a table of the instructor's own."""
    table = next((table for table in hidden if table.name == POINTS_AS_WRITTEN and table.rows), None)
    if table is None:
        return None
    cells: dict[str, dict[int, WrittenCell]] = defaultdict(dict)
    try:
        refuse_newer(path, int(table.rows[0].cell(1) or FORMAT), FORMAT)
        for row in table.rows[1:]:
            for number, column in enumerate(range(1, len(row.cells), 2), 1):
                most, points = row.cell(column), row.cell(column + 1)
                cells[row.cell(0)][number] = WrittenCell(float(points) if points else None, float(most or 0))
    except ValueError:
        return None
    receipts = {row.cell(0): row.cell(1) for other in hidden if other.name == _RECEIPTS for row in other.rows}
    return AsWritten(table.rows[0].cell(0), cells, receipts)


def _points(row: WorkbookRow, posed: Posed) -> float | None:
    points = row.hand.get(posed.item.key, UNMARKED).points
    return None if points is None else round(points, 3)


def _write_points(book: Any, record: Record, rows: Sequence[WorkbookRow]) -> None:
    language = record.layout.language
    sheet = book.add_worksheet(say("report.points", language))
    text = book.add_format({"num_format": "@"})
    heading = book.add_format({"bold": True, "bottom": 1, "bg_color": "#EEEEEE", "text_wrap": True, "valign": "top"})
    working = book.add_format({"bg_color": "#FFF6CC", "border": 1, "border_color": "#CCCCCC"})
    known = ["typeset.student_id", "typeset.name", *(["typeset.variant"] if record.numbered else [])]
    sheet.set_column(0, 0, 16, text)
    sheet.set_column(1, 1, 32, text)
    sheet.write_string(0, 0, plain_cell(record.layout.title or record.code), book.add_format({"bold": True}))
    sheet.write_string(1, 0, say("hand.workbook_guide", language))
    sheet.write_string(2, 0, say("hand.workbook_clear", language))
    sheet.write_row(_HEADER_ROW, 0, [say(key, language) for key in known], heading)
    sheet.set_row(_HEADER_ROW, 64)
    for at, row in enumerate(rows, _HEADER_ROW + 1):
        for column, cell in enumerate((row.student.id, row.student.name, row.paper.student.id)[: len(known)]):
            sheet.write_string(at, column, plain_cell(cell), text)
        for column, posed in enumerate(row.paper.problems, len(known)):
            sheet.write(at, column, _points(row, posed), working if posed.by_hand else None)
    for index in range(max((len(row.paper.problems) for row in rows), default=0)):
        column, problems = len(known) + index, [row.paper.problems[index] for row in rows]
        sheet.set_column(column, column, 26)
        sheet.write_string(_HEADER_ROW, column, _heading(index + 1, problems, language), heading)
        first = _HEADER_ROW + 1
        for _, run in groupby(problems, key=lambda posed: posed.item.key):
            posed, *others = run
            rule = _validation(posed, f"{column_letters(column)}{first + 1}", language)
            sheet.data_validation(first, column, first + len(others), column, rule)
            first += 1 + len(others)
    sheet.freeze_panes(_HEADER_ROW + 1, len(known))
    sheet.set_landscape()
    sheet.fit_to_pages(1, 0)
    sheet.repeat_rows(_HEADER_ROW)


def _heading(number: int, problems: Sequence[Posed], language: Language) -> str:
    """Where the sheets differ, each cell says what it is for when it is selected."""
    titles = {posed.problem.title[language] for posed in problems}
    meanings = {_meaning(posed, language) for posed in problems}
    meaning = meanings.pop() if len(meanings) == 1 else say("hand.column_varies", language)
    title = [clipped(titles.pop(), 48)] if len(titles) == 1 else []
    return "\n".join([say("hand.column", language, number=number, meaning=meaning), *title])


def _meaning(posed: Posed, language: Language) -> str:
    key = "hand.column_working" if posed.by_hand and posed.keys else "hand.column_whole"
    return say(key, language, most=points_text(most_by_hand(posed), language))


def _validation(posed: Posed, cell: str, language: Language) -> dict[str, str]:
    most = most_by_hand(posed)
    cleared = ",".join(f'{cell}="{word}"' for word in CLEAR_WORDS)
    return {
        "validate": "custom",
        "value": f"=OR({cleared},AND(ISNUMBER({cell}),{cell}>=0,{cell}<={most + ROUNDING:.4f}))",
        "input_message": f"{clipped(posed.problem.title[language], 100)}: {_meaning(posed, language)}",
        "error_message": say("hand.workbook_refuses", language, most=points_text(most, language)),
    }
