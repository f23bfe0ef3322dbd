"""Read marks that were given elsewhere, such as a laboratory's, from one column of a table."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from pathlib import Path

from grader.content.spelling import words
from grader.course.exact import exact
from grader.course.matching import Entrant
from grader.course.model import Earned, MarksColumn
from grader.errors import InputError, Place, first_faults, suggest
from grader.exams.columns import columns_by_role, id_columns, name_parts
from grader.exams.roster import Student
from grader.files.codepages import names_encoding
from grader.files.spreadsheets import HEADER_ROWS, Row, Table, read_tables
from grader.messages import Message, clipped, message
from grader.results.point_cells import at_cell, cell_name, cell_points, is_absent
from grader.submissions.identity.directory import Directory
from grader.submissions.readers.points_headings import is_summary

_PERCENTAGE = re.compile(r"(\d{1,3}(?:[.,]\d+)?)\s*%")
_REMARK = re.compile(r"\s*[(\[/].*", re.DOTALL)


@dataclass
class MarksTable:
    entrants: list[Entrant] = field(default_factory=list)
    warnings: list[Message] = field(default_factory=list)
    faults: list[Message] = field(default_factory=list)


@dataclass(frozen=True)
class _Columns:
    header: Row
    mark: int
    ids: tuple[int, ...]
    """The best first."""
    names: tuple[int, ...]


def read_marks(path: Path, column: MarksColumn, roster: Directory) -> MarksTable:
    """`roster` only helps to tell which columns hold the ids. Every cell that cannot be read is an error."""
    found = MarksTable()
    try:
        for table, header in _headed(read_tables(path, names_encoding), column):
            _read_worksheet(table, _columns(table, header, column.heading, roster), column, roster, found)
    except InputError as error:
        raise error.at(Place(path)) from None
    if found.faults:
        raise InputError(first_faults(found.faults), Place(path))
    found.warnings += _low_marks(found.entrants, column)
    found.warnings = [message("course.in_file", file=path.name, cause=warning) for warning in found.warnings]
    return found


def _places(row: Row, heading: str) -> list[int]:
    """The columns with that heading. "Grade" also finds "Grade (max 10)", unless a column is called just that."""
    same = [at for at, cell in enumerate(row.cells) if cell and words(cell) == words(heading)]
    return same or [at for at, cell in enumerate(row.cells) if cell and words(_REMARK.sub("", cell)) == words(heading)]


def _header(table: Table, heading: str) -> Row | None:
    """A title above the table may be the same word, so the row that names the most columns wins."""
    rows = [row for row in table.rows[:HEADER_ROWS] if _places(row, heading)]
    return max(rows, key=lambda row: (len(columns_by_role(row.cells)), sum(map(bool, row.cells)) > 1), default=None)


def _headed(tables: Sequence[Table], column: MarksColumn) -> list[tuple[Table, Row]]:
    by_name = {tuple(words(table.name)): table for table in tables}
    for name in column.worksheets:
        if tuple(words(name)) not in by_name:
            remedy = suggest(name, [table.name for table in tables if table.name])
            raise InputError(message("course.no_worksheet", name=name, remedy=remedy))
    chosen = [by_name[tuple(words(name))] for name in column.worksheets] or tables
    headed = [(table, header) for table in chosen if (header := _header(table, column.heading))]
    if len(headed) < max(len(column.worksheets), 1):
        lacking = [table for table in chosen if table.rows and not _header(table, column.heading)]
        rows = [max(table.rows[:HEADER_ROWS], key=lambda row: len(columns_by_role(row.cells))) for table in lacking]
        remedy = suggest(column.heading, [clipped(cell) for row in rows for cell in row.cells if cell])
        raise InputError(message("course.no_column", heading=column.heading, remedy=remedy))
    if len(headed) > 1 and not column.worksheets:
        names = ", ".join(table.name for table, _ in headed)
        raise InputError(message("course.several_worksheets", heading=column.heading, names=names))
    return headed


def _columns(table: Table, header: Row, heading: str, roster: Directory) -> _Columns:
    mark, *others = _places(header, heading)
    if others:
        raise InputError(at_cell(cell_name(table, header, others[0]), message("course.column_twice", heading=heading)))
    # Under a merged heading, the marks' headings stand a row lower than those of the ids and names.
    above = next((row for row in table.rows if row.number == header.number - 1), header)
    roles = columns_by_role(header.cells) or columns_by_role(above.cells)
    rows = [row for row in table.rows if row.number > header.number]

    def known(column: int) -> int:
        return sum(bool(row.cell(column) and roster.by_login(row.cell(column))) for row in rows)

    headed = id_columns(roles)
    ids = [column for column in headed if known(column)]
    names = name_parts(roles) or [column for column in roles.get("student", ()) if column not in ids]
    if not ids:
        # Under an unknown heading, small numbers may be a count of rows or other marks that happen to fit some ids.
        unheaded = [at for at in range(mark) if 2 * known(at) > len(rows) and not _is_count(rows, at)]
        ids = unheaded or [column for column in headed if column not in names and not _is_count(rows, column)]
    if not ids and not names:
        raise InputError(at_cell(cell_name(table, header, 0), message("course.no_id_column")))
    first = max(ids, key=known, default=None)
    accounts = [column for column in ids if column not in roles.get("id", ()) and column in headed and column != first]
    return _Columns(header, mark, () if first is None else (first, *accounts), tuple(names))


def _is_count(rows: Sequence[Row], column: int) -> bool:
    return all(row.cell(column) == str(number) for number, row in enumerate(rows[:3], 1))


def _read_worksheet(table: Table, columns: _Columns, column: MarksColumn, roster: Directory, found: MarksTable) -> None:
    header = columns.header
    for row in table.rows:
        if row.number <= header.number or row.cells == header.cells:
            continue
        ids = [text for text in map(row.cell, columns.ids) if words(text)] or [""]
        student = Student(ids[0], " ".join(filter(None, map(row.cell, columns.names)))).known_also_as(ids)
        if _is_summary(row, student, roster):
            continue
        where = cell_name(table, row, columns.mark)
        try:
            if table.delimiter == "," and any(row.cells[len(header.cells) :]):
                raise InputError(message("hand.split_row"))
            earned = _earned(row, columns.mark, column.top)
        except InputError as fault:
            found.faults.append(at_cell(where, fault.cause))
            continue
        if student.id_and_name and (earned or row.cell(columns.mark)):
            found.entrants.append(Entrant(student, earned))
        elif earned:
            found.warnings.append(at_cell(where, message("course.nobodys_mark")))


def _is_summary(row: Row, student: Student, roster: Directory) -> bool:
    """A row of means or maxima; Canvas calls its own "Points Possible"."""
    if student.id.isdigit() or (student.id and roster.by_login(student.id)) or roster.by_name(student.name):
        return False
    first = next(filter(None, row.cells), "")
    return is_summary(f"{first} {student.id_and_name}") or words(first) == ["points", "possible"]


def _earned(row: Row, column: int, top: Fraction) -> Earned | None:
    text = row.cell(column)
    if is_absent(text):
        return None
    fields = {"text": clipped(text), "top": f"{float(top):g}"}
    percentage = _PERCENTAGE.fullmatch(text)
    if percentage:
        row = replace(row, cells=(*row.cells[:column], percentage[1]))
    if not (found := cell_points(row, column)):
        raise InputError(message("course.not_a_mark", text=clipped(text)))
    number, out_of = found
    if out_of is not None and out_of != float(top):
        raise InputError(message("course.other_maximum", **fields))
    if not 0 <= number <= (100 if percentage else float(top) + 1e-9):
        raise InputError(message("course.out_of_range", **fields))
    points = exact(round(number, 13))
    return Earned(points * top / 100 if percentage else min(points, top), top)


def _low_marks(entrants: Sequence[Entrant], column: MarksColumn) -> Iterator[Message]:
    """Marks out of 10 in a column that is said to be out of 20 or 100."""
    marks = [entrant.earned.points for entrant in entrants if entrant.earned]
    if len(marks) > 2 and 0 < max(marks) <= column.top / 2:
        fields = {"best": f"{float(max(marks)):g}", "top": f"{float(column.top):g}"}
        yield message("course.low_marks", heading=column.heading, **fields)
