"""The students of a class, from an LMS's own export or any spreadsheet."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from os import PathLike

from grader.content.spelling import loose_id, words
from grader.errors import InputError, Place, placed, suggest
from grader.exams.columns import ID_ROLES, columns_by_role, name_parts
from grader.exams.enrolment import Enrolment, is_closing_line, is_only_a_tick, sounds_like_staff
from grader.exams.names import may_be_same
from grader.files import limits
from grader.files.codepages import names_encoding
from grader.files.spreadsheets import HEADER_ROWS, Row, Table, read_tables
from grader.files.workbooks import column_number
from grader.messages import Message, clipped, listing, message

# Marks the alias that is a Canvas user id, so that it is never taken for a student number.
CANVAS_ALIAS = "canvas:"


_ID_LIKE = re.compile(r"\S*[\d@]\S*")
_PLACE = re.compile(r"[A-Za-z]|[1-9]\d?")
_PARTICIPANT = re.compile(r"(Participant|Συμμετέχ\w+?)\s*\d+", re.IGNORECASE)
_ROUNDED = re.compile(r"\d[.,]\d+E\+\d+|\dE\+\d+", re.IGNORECASE)
_SUMMARY = re.compile(r"(grand )?totals?|(overall )?average|(γενικο )?συνολο( \w+)?|(γενικοσ )?μεσοσ οροσ")
_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f]")
_CANVAS_ONLY = {"sis user id", "sis login id", "section"}
_CANVAS_TEST_STUDENT = (["student", "test"], ["test", "student"])


@dataclass(frozen=True)
class Student:
    """`aliases` are the other things that identify them: an earlier id, an e-mail address, an LMS's account."""

    id: str
    name: str = ""
    aliases: tuple[str, ...] = ()
    duration: str = ""
    """Printed on their sheet in place of the exam's; or after it, if it begins with a plus."""

    @property
    def id_and_name(self) -> str:
        return f"{self.id} {self.name}".strip()

    @property
    def identifiers(self) -> tuple[str, ...]:
        return (self.id, *self.aliases)

    def known_also_as(self, texts: Iterable[str]) -> "Student":
        return replace(self, aliases=tuple(dict.fromkeys(text for text in (*self.aliases, *texts) if text != self.id)))

    def with_id(self, identifier: str) -> "Student":
        """The old id stays as an alias."""
        return replace(self, id=identifier).known_also_as([self.id])

    def time_allowed(self, usual: str) -> str:
        if self.duration.startswith("+"):
            return f"{usual} {self.duration}".strip()
        return self.duration or usual


@dataclass(frozen=True)
class Roster:
    students: tuple[Student, ...]
    warnings: tuple[Message, ...] = ()
    file: str = ""
    lines: Mapping[str, int] = field(default_factory=dict)
    """Where each student stands in the file, by their id."""
    stand_ins: frozenset[str] = frozenset()
    """The ids that are an address or an account, for want of a student number."""
    left_out: tuple[Student, ...] = ()
    """Staff, and students who have left the course."""


@dataclass(frozen=True)
class _RosterColumns:
    """`ids` are the columns that identify a student, the best first. With `strict`, only the first gives the id."""

    header: Row
    rows: tuple[Row, ...]
    ids: tuple[int, ...]
    names: tuple[int, ...]
    strict: bool
    canvas: int | None
    numbers: tuple[int, ...]
    """Those of `ids` that hold student numbers."""


def read_roster(path: str | PathLike[str], id_column: str | None = None, name_columns: Sequence[str] = ()) -> Roster:
    """A column is named by its header, its letter or its number."""
    guessed: list[str] = []

    def guess(data: bytes) -> str:
        guessed.append(names_encoding(data))
        return guessed[0]

    tables = [table for table in read_tables(path, guess) if table.rows]
    if not tables:
        raise InputError(message("roster.empty"), Place(path))
    # A column's letter or number is no help in finding the header: any cell may hold a 2 or a B.
    named = [name for name in (id_column, *name_columns) if name and not _PLACE.fullmatch(name)]
    headed = [(table, header) for table in tables if (header := _find_header(table, named))]
    table, header = max(headed, key=lambda found: _header_score(found[1], named)) if headed else (tables[0], None)
    warnings = [message("roster.other_worksheets", name=table.name)] if len(headed) > 1 else []
    if header is None:
        header = _unrecognised_header(table)
        if not header.number:
            warnings.append(message("roster.no_header"))
    with placed(Place(path, header.number or None)):
        table = _without_hashes(table, header)
        layout = _find_columns(table, header, id_column, name_columns)
    roster = _roster(layout, path)
    if guessed:
        texts = (*(student.name for student in roster.students), *(cell for row in table.rows for cell in row.cells))
        sample = [clipped(text) for text in dict.fromkeys(texts) if not text.isascii()][:3]
        warnings.append(message("roster.guessed_encoding", encoding=guessed[0], sample="; ".join(sample)))
    return replace(roster, warnings=(*warnings, *roster.warnings, *_doubts(roster)))


def _header_score(row: Row, named: Sequence[str]) -> tuple[int, bool, int]:
    roles = columns_by_role(row.cells)
    cells = [words(cell) for cell in row.cells if cell]
    return sum(words(name) in cells for name in named), any(role in roles for role in ID_ROLES), len(roles)


def _find_header(table: Table, named: Sequence[str]) -> Row | None:
    best = max(table.rows[:HEADER_ROWS], key=lambda row: _header_score(row, named))
    return best if any(_header_score(best, named)) else None


def _unrecognised_header(table: Table) -> Row:
    """The first full row, or a row numbered 0 if that one is already a student's."""
    width = max(sum(map(bool, row.cells)) for row in table.rows)
    first = next(row for row in table.rows if sum(map(bool, row.cells)) >= min(width, 2))
    return Row(0, ("",) * len(first.cells)) if any(map(_ID_LIKE.fullmatch, first.cells)) else first


def _without_hashes(table: Table, header: Row) -> Table:
    """Brightspace writes # before each id and username, so that a spreadsheet keeps them as text."""
    if not any("".join(words(cell)) == "orgdefinedid" for cell in header.cells):
        return table
    rows = (replace(row, cells=tuple(cell.removeprefix("#") for cell in row.cells)) for row in table.rows)
    return replace(table, rows=tuple(row for row in rows if any(row.cells)))


def _find_columns(table: Table, header: Row, id_column: str | None, name_columns: Sequence[str]) -> _RosterColumns:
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
        for role in ID_ROLES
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
    accounts = [canvas, *roles.get("email", ()), *roles.get("username", ())]
    numbers = tuple(column for column in ids if column not in accounts)
    return _RosterColumns(header, rows, tuple(ids), tuple(names), strict, canvas, numbers)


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
    if _PLACE.fullmatch(name):
        column = int(name) - 1 if name.isdigit() else column_number(name.upper())
        if column < len(header.cells):
            return column
    valid = [cell or str(column) for column, cell in enumerate(header.cells, 1)]
    raise InputError(message("roster.no_such_column", name=name, remedy=suggest(name, valid)))


def _roster(layout: _RosterColumns, path: str | PathLike[str]) -> Roster:
    enrolment = Enrolment.under(layout.header)
    students: dict[str, Student] = {}
    lines: dict[str, int] = {}
    left_out: dict[str, list[Student]] = {}
    warnings: list[Message] = []
    stand_ins, repeated = set(), []
    for row in _people(layout, warnings):
        if cause := enrolment.why_no_paper(row):
            # Staff often have no id, and need none here.
            identifiers = [text for text in map(row.cell, layout.ids) if text] or [""]
            name = " ".join(map(row.cell, layout.names))
            left_out.setdefault(cause, []).append(Student(identifiers[0], name, tuple(identifiers[1:])))
            continue
        if is_only_a_tick(duration := enrolment.duration(row)):
            warnings.append(message("roster.how_long", line=row.number))
            duration = ""
        with placed(Place(path, row.number)):
            student = _student(row, layout, duration)
            if student.id in students:
                students[student.id] = _listed_again(students[student.id], student, lines[student.id])
                repeated.append(student.id)
                continue
        if not row.cell(layout.ids[0]):
            column = layout.header.cell(layout.ids[0])
            warnings.append(message("roster.other_id", line=row.number, column=column, id=student.id))
        if "@" in student.id or student.id not in map(row.cell, layout.numbers):
            stand_ins.add(student.id)
        students[student.id], lines[student.id] = student, row.number
    if not students:
        reason = message("roster.nobody_sits", cause=next(iter(left_out))) if left_out else message("roster.empty")
        raise InputError(reason, Place(path))
    # Someone who dropped one section and joined another is still a student.
    absent = {cause: [each for each in people if each.id not in students] for cause, people in left_out.items()}
    for cause, people in absent.items():
        if people:
            names = listing([each.id_and_name for each in people], separator="; ")
            warnings.append(message("roster.no_paper", cause=cause, students=names))
    if repeated:
        warnings.append(message("roster.listed_twice", students=listing(list(dict.fromkeys(repeated)))))
    everyone_absent = tuple(each for people in absent.values() for each in people if each.id)
    return Roster(tuple(students.values()), tuple(warnings), str(path), lines, frozenset(stand_ins), everyone_absent)


def _listed_again(first: Student, second: Student, line: int) -> Student:
    """A list by sections has a row for each section of a student. Only the very same name shows that it is one."""
    if sorted(words(first.name)) != sorted(words(second.name)) or (not first.name and first.aliases != second.aliases):
        raise InputError(message("roster.duplicate", id=first.id, line=line))
    return replace(first, duration=first.duration or second.duration).known_also_as(second.aliases)


def _people(layout: _RosterColumns, warnings: list[Message]) -> Iterator[Row]:
    is_below = False
    last = max((row.number for row in layout.rows if _has_id(row, layout)), default=layout.rows[-1].number)
    for row in layout.rows:
        if layout.canvas is not None and not row.cell(layout.canvas):
            continue
        # Below a closing line, with no id after it, stands the name of whoever signs.
        if (is_below and sum(map(bool, row.cells)) == 1) or _is_no_student(row, layout):
            warnings.append(message("roster.row_left_out", line=row.number, text=next(filter(None, row.cells))))
            is_below = row.number > last
        else:
            yield row


def _has_id(row: Row, layout: _RosterColumns) -> bool:
    texts = map(row.cell, layout.ids)
    return any(_ID_LIKE.fullmatch(text) and not is_closing_line(text) for text in texts)


def _is_no_student(row: Row, layout: _RosterColumns) -> bool:
    """Canvas's test student, a line of totals, a comment, or the signature and date below the list."""
    name = " ".join(map(row.cell, layout.names)).strip()
    if layout.canvas is not None:
        return words(name) in _CANVAS_TEST_STUDENT
    filled = [cell for cell in row.cells if cell]
    if filled[0].startswith("# "):
        return True
    if not _ID_LIKE.fullmatch(filled[0]) and _SUMMARY.fullmatch(" ".join(w for w in words(filled[0]) if w.isalpha())):
        return True
    if _has_id(row, layout):
        return False
    identifier = row.cell(layout.ids[0])
    # With a name beside it, a single word is a username, and a date is an id that a spreadsheet has spoilt.
    is_one_word = re.fullmatch(r"\S*[^\s:]", identifier)
    if words(name) and is_one_word and not (is_closing_line(identifier) and is_closing_line(name)):
        return False
    return any(is_closing_line(cell) for cell in filled if words(cell)) or not words("".join(filled))


def _student(row: Row, layout: _RosterColumns, duration: str) -> Student:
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
    aliases = [row.cell(column) for column in columns]
    if layout.canvas is not None:
        aliases.append(CANVAS_ALIAS + row.cell(layout.canvas))
    student = Student(identifier, " ".join(_CONTROL.sub(" ", name).split()), duration=duration).known_also_as(aliases)
    check_student(student)
    return student


def check_student(student: Student) -> None:
    """Refuse what would not fit on a sheet."""
    if len(student.id) > limits.ID_CHARACTERS or not student.id.isprintable():
        raise InputError(message("roster.odd_id", characters=limits.ID_CHARACTERS))
    if len(student.name) > limits.NAME_CHARACTERS:
        raise InputError(message("roster.long_name", characters=limits.NAME_CHARACTERS))
    if len(student.duration) > limits.NAME_CHARACTERS or not student.duration.isprintable():
        raise InputError(message("roster.odd_duration", characters=limits.NAME_CHARACTERS))


def _doubts(roster: Roster) -> Iterator[Message]:
    """What the instructor should look at, although every row got a paper."""
    by_id: dict[str, Student] = {}
    by_alias: dict[str, Student] = {}
    for student in roster.students:
        line = roster.lines[student.id]
        if (other := by_id.setdefault(loose_id(student.id), student)) is not student:
            yield message("roster.alike", first=other.id, second=student.id)
        holders = {by_alias.setdefault(text.casefold(), student): text for text in student.identifiers}
        for other, alias in holders.items():
            if other is not student and student.name and may_be_same(other.name, student.name):
                places = {"first": roster.lines[other.id], "second": line}
                yield message("roster.maybe_twice", **places, alias=alias, keep=other.id, other=student.id)
        if sounds_like_staff(student.name):
            yield message("roster.maybe_staff", line=line, student=student.id_and_name, id=student.id)
    if timed := [f"{student.id}: {student.duration}" for student in roster.students if student.duration]:
        yield message("roster.own_durations", students=listing(timed, 5, "; "))
