"""The students of a class, from an LMS's own export or any spreadsheet."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from os import PathLike

from grader.content.spelling import loose_id, words
from grader.errors import InputError, Place, placed, suggest
from grader.exams.columns import Role, columns_by_role, name_parts
from grader.files import limits
from grader.files.spreadsheets import HEADER_ROWS, Row, Table, read_tables
from grader.files.workbooks import column_number
from grader.messages import Message, message

# Marks the alias that is a Canvas user id, so that it is never taken for a student number.
CANVAS_ALIAS = "canvas:"

_ID_ROLES: tuple[Role, ...] = ("number", "id", "student", "email", "username")
_ID_LIKE = re.compile(r"\S*[\d@]\S*")
_PARTICIPANT = re.compile(r"(Participant|Συμμετέχ\w+?)\s*\d+", re.IGNORECASE)
_ROUNDED = re.compile(r"\d[.,]\d+E\+\d+|\dE\+\d+", re.IGNORECASE)
_SUMMARY = re.compile(r"(grand )?totals?|(overall )?average|(γενικο )?συνολο( \w+)?|(γενικοσ )?μεσοσ οροσ")
_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f]")
_CANVAS_ONLY = {"sis user id", "sis login id", "section"}
_CANVAS_TEST_STUDENT = (["student", "test"], ["test", "student"])


@dataclass(frozen=True)
class Student:
    """`aliases` are the other things that identify them: an e-mail address, a username, `canvas:` and a user id."""

    id: str
    name: str = ""
    aliases: tuple[str, ...] = ()
    duration: str = ""
    """Printed on their sheet in place of the exam's; or after it, if it begins with a plus."""

    @property
    def id_and_name(self) -> str:
        return f"{self.id} {self.name}".strip()


@dataclass(frozen=True)
class Roster:
    students: tuple[Student, ...]
    warnings: tuple[Message, ...] = ()


@dataclass(frozen=True)
class _Layout:
    """`ids` are the columns that identify a student, the best first. With `strict`, only the first gives the id."""

    header: Row
    rows: tuple[Row, ...]
    ids: tuple[int, ...]
    names: tuple[int, ...]
    strict: bool
    canvas: int | None


def read_roster(path: str | PathLike[str], id_column: str | None = None, name_columns: Sequence[str] = ()) -> Roster:
    """A column is named by its header, its letter or its number."""
    tables = [table for table in read_tables(path) if table.rows]
    if not tables:
        raise InputError(message("roster.empty"), Place(path))
    named = [id_column, *name_columns] if id_column else name_columns
    headed = [(table, header) for table in tables if (header := _find_header(table, named))]
    table, header = max(headed, key=lambda found: _header_score(found[1], named)) if headed else (tables[0], None)
    warnings = [message("roster.other_worksheets", name=table.name)] if len(headed) > 1 else []
    if header is None:
        header = _unrecognised_header(table)
        if not header.number:
            warnings.append(message("roster.no_header"))
    with placed(Place(path, header.number or None)):
        layout = _layout(table, header, id_column, name_columns)
    students = tuple(_students(layout, path, warnings))
    if not students:
        raise InputError(message("roster.empty"), Place(path))
    return Roster(students, (*warnings, *_alike(students)))


def _header_score(row: Row, named: Sequence[str]) -> tuple[int, bool, int]:
    roles = columns_by_role(row.cells)
    cells = [words(cell) for cell in row.cells if cell]
    return sum(words(name) in cells for name in named), any(role in roles for role in _ID_ROLES), len(roles)


def _find_header(table: Table, named: Sequence[str]) -> Row | None:
    best = max(table.rows[:HEADER_ROWS], key=lambda row: _header_score(row, named))
    return best if any(_header_score(best, named)) else None


def _unrecognised_header(table: Table) -> Row:
    """The first full row, or a row numbered 0 if that one is already a student's."""
    width = max(sum(map(bool, row.cells)) for row in table.rows)
    first = next(row for row in table.rows if sum(map(bool, row.cells)) >= min(width, 2))
    return Row(0, ("",) * len(first.cells)) if any(map(_ID_LIKE.fullmatch, first.cells)) else first


def _layout(table: Table, header: Row, id_column: str | None, name_columns: Sequence[str]) -> _Layout:
    rows = tuple(row for row in table.rows if row.number > header.number and row.cells != header.cells)
    if not rows:
        raise InputError(message("roster.empty"))
    roles = columns_by_role(header.cells)
    titles = [" ".join(words(cell)) for cell in header.cells]
    is_canvas = titles[0] in ("student", "lastname") and "id" in titles[1:3] and not _CANVAS_ONLY.isdisjoint(titles)
    canvas = titles.index("id") if is_canvas else None
    names = name_parts(roles)
    ids = [
        column
        for role in _ID_ROLES
        for column in roles.get(role, ())
        if column != canvas and not any(_PARTICIPANT.fullmatch(row.cell(column)) for row in rows)
    ]
    # `Student` heads ids in some tables and names in others.
    for column in roles.get("student", ()):
        if not names and (is_canvas or len(ids) > 1) and not all(_ID_LIKE.fullmatch(r.cell(column)) for r in rows):
            ids.remove(column)
            names = [column]
    ids = [column for column in ids if any(row.cell(column) for row in rows)]
    if canvas is not None and not ids:
        ids = [canvas]
    if not header.number:
        ids, names = _by_content(rows)
    if id_column:
        ids.insert(0, _column(id_column, header))
    if not ids:
        raise InputError(message("roster.no_id_column", headers=", ".join(filter(None, header.cells or rows[0].cells))))
    names = [_column(name, header) for name in name_columns] or names
    strict = bool(id_column) or ids[0] in roles.get("id", []) + roles.get("student", [])
    return _Layout(header, rows, tuple(ids), tuple(names), strict, canvas)


def _by_content(rows: Sequence[Row]) -> tuple[list[int], list[int]]:
    """The id and name columns of a list with no header. With two columns of numbers, nothing tells which is the id."""
    columns = range(len(rows[0].cells))
    emails = [column for column in columns if "@" in rows[0].cell(column)]
    ids = [column for column in columns if _ID_LIKE.fullmatch(rows[0].cell(column)) and column not in emails]
    names = [column for column in columns if rows[0].cell(column) and column not in ids + emails]
    return (ids + emails if len(ids) <= 1 else []), names[:2]


def _column(name: str, header: Row) -> int:
    for same in (str.strip, words):
        for column, cell in enumerate(header.cells):
            if cell and same(cell) == same(name):
                return column
    if re.fullmatch(r"[A-Z]|[1-9]\d?", name.upper()):
        column = int(name) - 1 if name.isdigit() else column_number(name.upper())
        if column < len(header.cells):
            return column
    valid = [cell or str(column) for column, cell in enumerate(header.cells, 1)]
    raise InputError(message("roster.no_such_column", name=name, remedy=suggest(name, valid)))


def _students(layout: _Layout, path: str | PathLike[str], warnings: list[Message]) -> Iterator[Student]:
    lines: dict[str, int] = {}
    for row in layout.rows:
        if layout.canvas is not None and not row.cell(layout.canvas):
            continue
        if _is_no_student(row, layout):
            warnings.append(message("roster.row_left_out", line=row.number, text=next(filter(None, row.cells))))
            continue
        with placed(Place(path, row.number)):
            student = _student(row, layout)
        if student.id in lines:
            cause = message("roster.duplicate", id=student.id, line=lines[student.id])
            raise InputError(cause, Place(path, row.number))
        if not row.cell(layout.ids[0]):
            column = layout.header.cell(layout.ids[0])
            warnings.append(message("roster.other_id", line=row.number, column=column, id=student.id))
        lines[student.id] = row.number
        yield student


def _is_no_student(row: Row, layout: _Layout) -> bool:
    """Canvas's test student, or a line of totals or a comment."""
    if layout.canvas is not None:
        return words(" ".join(map(row.cell, layout.names))) in _CANVAS_TEST_STUDENT
    first = next(filter(None, row.cells))
    if first.startswith("# "):
        return True
    return not _ID_LIKE.fullmatch(first) and bool(_SUMMARY.fullmatch(" ".join(w for w in words(first) if w.isalpha())))


def _student(row: Row, layout: _Layout) -> Student:
    name = " ".join(map(row.cell, layout.names))
    width = len(layout.header.cells)
    if any(row.cells[width:]):
        # An unquoted "Surname, Name" is harmless only in the last column.
        if layout.names != (width - 1,):
            raise InputError(message("roster.too_many_cells"))
        name = ", ".join(filter(None, row.cells[width - 1 :]))
    columns = [column for column in layout.ids if row.cell(column) not in ("", "-")]
    if not columns or (layout.strict and columns[0] != layout.ids[0]):
        raise InputError(message("roster.empty_id", text=", ".join(filter(None, row.cells))[:80]))
    identifier = row.cell(columns[0])
    if columns[0] in row.dates or _ROUNDED.fullmatch(identifier):
        raise InputError(message("roster.altered_id", id=identifier))
    if len(identifier) > limits.ID_CHARACTERS or not identifier.isprintable():
        raise InputError(message("roster.odd_id", characters=limits.ID_CHARACTERS))
    if len(name) > limits.NAME_CHARACTERS:
        raise InputError(message("roster.long_name", characters=limits.NAME_CHARACTERS))
    aliases = [row.cell(column) for column in columns if row.cell(column) != identifier]
    if layout.canvas is not None:
        aliases.append(CANVAS_ALIAS + row.cell(layout.canvas))
    return Student(identifier, " ".join(_CONTROL.sub(" ", name).split()), tuple(dict.fromkeys(aliases)))


def _alike(students: Sequence[Student]) -> Iterator[Message]:
    seen: dict[str, str] = {}
    for student in students:
        other = seen.setdefault(loose_id(student.id), student.id)
        if other != student.id:
            yield message("roster.alike", first=other, second=student.id)
