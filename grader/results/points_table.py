"""Read a table of points given by hand: a row for each student, and a column for each problem."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

from grader.content.spelling import fold, words
from grader.errors import InputError, Place
from grader.exams.columns import columns_by_role, id_columns, name_parts, role_of
from grader.files.spreadsheets import HEADER_ROWS, Row, Table, read_tables
from grader.messages import Message, clipped, message
from grader.results.point_cells import at_cell, cell_name, cell_points, compact, is_absent
from grader.submissions.identity.directory import Directory
from grader.submissions.readers.points_headings import ProblemHeading, is_summary, problem_heading

CLEAR: Literal["clear"] = "clear"
CellValue = float | Literal["clear"]
CLEAR_WORDS = ("clear", "διαγραφή")


@dataclass(frozen=True)
class PointsCell:
    where: Message
    heading: ProblemHeading
    value: CellValue
    out_of: float | None = None
    """The 4 of 3/4."""


@dataclass(frozen=True)
class PointsRow:
    where: Message
    """The cell that says whose it is."""
    id: str
    name: str
    sheet: str
    """The number of a numbered sheet."""
    cells: tuple[PointsCell, ...]
    worksheet: str


@dataclass
class PointsTable:
    rows: list[PointsRow] = field(default_factory=list)
    """Those that hold any points."""
    faults: list[Message] = field(default_factory=list)
    warnings: list[Message] = field(default_factory=list)
    hidden: list[Table] = field(default_factory=list)


@dataclass(frozen=True)
class _Header:
    row: Row
    problems: Mapping[int, ProblemHeading]
    id: int | None
    names: Sequence[int]
    sheet: int | None


def read_points(path: Path, directory: Directory) -> PointsTable:
    """`directory` only helps to tell which column holds the ids."""
    tables = read_tables(path, with_hidden=True)
    found = PointsTable(hidden=[table for table in tables if table.is_hidden])
    headers = [(table, _first_header(table, directory)) for table in tables if not table.is_hidden]
    if not any(header for _, header in headers):
        raise InputError(message("hand.no_headings"), Place(path))
    for table, header in headers:
        if header:
            _read_worksheet(table, header, directory, found)
        else:
            found.warnings.append(message("hand.worksheet_unused", file=path.name, name=table.name))
    return found


def _first_header(table: Table, directory: Directory) -> _Header | None:
    """A title may hold a number too, so the row that names the most columns wins."""
    headers = filter(None, (_header(row, table, directory) for row in table.rows[:HEADER_ROWS]))
    return max(headers, key=lambda h: (any(map(role_of, h.row.cells)), len(h.problems)), default=None)


def _header(row: Row, table: Table, directory: Directory) -> _Header | None:
    headings = {at: problem_heading(cell) for at, cell in enumerate(row.cells) if not role_of(cell)}
    problems = {at: heading for at, heading in headings.items() if heading and at not in row.dates}
    if not problems:
        return None
    roles = columns_by_role(row.cells)
    if not roles:
        # Under a merged heading, the problems' numbers stand a row lower than the other headings.
        above = [other for other in table.rows[:HEADER_ROWS] if other.number == row.number - 1]
        roles = columns_by_role(above[0].cells) if above and not any(row.cells[: min(problems)]) else {}
    below = [other for other in table.rows[: 4 * HEADER_ROWS] if other.number > row.number]

    def known(column: int) -> int:
        return sum(bool(directory.by_id(other.cell(column))) for other in below)

    ids, names = id_columns(roles), name_parts(roles)
    if not ids:
        free = (at for at in range(min(problems)) if not _is_counter(row.cell(at)) and not role_of(row.cell(at)))
        ids = [at for at in free if known(at)]
        # A student's own row, whose points could pass for the numbers of problems.
        if any(directory.by_id(row.cell(at)) or row.cell(at).isdigit() for at in ids) or not (ids or names):
            return None
    return _Header(row, problems, max(ids, key=known, default=None), names, next(iter(roles.get("variant", ())), None))


def _is_counter(heading: str) -> bool:
    return heading == "#" or "".join(words(heading)) in ("αα", "aa", "no", "n", "nr")


def _read_worksheet(table: Table, header: _Header, directory: Directory, found: PointsTable) -> None:
    rows = [row for row in table.rows if row.number > header.row.number]
    found.warnings += _unused_columns(table, header, rows)
    columns = _columns(table, header, found)
    for row in rows:
        if role_of(row.cell(header.id)) and (again := _header(row, table, directory)):
            header, columns = again, _columns(table, again, found)
            continue
        who, name = row.cell(header.id), " ".join(filter(None, map(row.cell, header.names)))
        others = " ".join(cell for at, cell in enumerate(row.cells) if at not in header.problems)
        if not directory.by_id(who) and not who.isdigit() and not directory.by_name(name) and is_summary(others):
            continue
        where = cell_name(table, row, header.names[0] if header.id is None else header.id)
        if table.delimiter == "," and len(row.cells) > len(header.row.cells):
            found.faults.append(at_cell(where, message("hand.split_row")))
            continue
        cells = []
        for column, heading in columns.items():
            try:
                cells += _cell(row, column, heading, cell_name(table, row, column))
            except InputError as fault:
                found.faults.append(at_cell(cell_name(table, row, column), fault.cause))
        if cells:
            found.rows.append(PointsRow(where, who, name, row.cell(header.sheet), tuple(cells), table.name))


def _columns(table: Table, header: _Header, found: PointsTable) -> dict[int, ProblemHeading]:
    """The points of a problem's parts may stand beside their sum, but not in its place."""
    whole = {at: heading for at, heading in header.problems.items() if not heading.is_part}
    numbers = [heading.number for heading in whole.values()]
    for at, heading in header.problems.items():
        fields = {"heading": clipped(header.row.cell(at)), "number": heading.number}
        if heading.number not in numbers:
            found.faults.append(at_cell(cell_name(table, header.row, at), message("hand.part_column", **fields)))
        elif at in whole and numbers.count(heading.number) > 1:
            found.faults.append(at_cell(cell_name(table, header.row, at), message("hand.column_twice", **fields)))
    return whole


def _unused_columns(table: Table, header: _Header, rows: Sequence[Row]) -> Iterator[Message]:
    for at in range(max((len(row.cells) for row in rows), default=0)):
        heading = header.row.cell(at)
        is_known = at in header.problems or at in (header.id, header.sheet) or role_of(heading)
        if is_known or is_summary(heading) or _is_counter(heading):
            continue
        if any(re.fullmatch(r"\d\d?(?:[.,]\d+)?", row.cell(at)) for row in rows):
            yield message("hand.column_unused", where=cell_name(table, header.row, at), heading=clipped(heading))


def _cell(row: Row, column: int, heading: ProblemHeading, where: Message) -> list[PointsCell]:
    if is_absent(row.cell(column)):
        return []
    if compact(row.cell(column)) in map(fold, CLEAR_WORDS):
        return [PointsCell(where, heading, CLEAR)]
    if not (found := cell_points(row, column)):
        raise InputError(message("hand.not_points", text=clipped(row.cell(column))))
    return [PointsCell(where, heading, *found)]
