"""Class tables, which have a row for each student."""

import hashlib
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import pairwise

from grader.errors import InputError
from grader.exams.columns import Role, role_of
from grader.files.spreadsheets import HEADER_ROWS, Row, Table
from grader.messages import message
from grader.submissions.model import Note, Submission, fault_of
from grader.submissions.readers.draft import Draft, Origin
from grader.submissions.readers.forms import Form, recognise_form
from grader.submissions.readers.labels import LETTERED, Label, leading_label, whole_label
from grader.submissions.readers.quizzes import read_quiz_responses
from grader.submissions.readers.rows import date_doubt, read_rows

Found = list[Submission]

_EXAM_IN_TITLE = re.compile(r"[·:]\s*([0-9a-f]{8})\b")


@dataclass(frozen=True)
class _Header:
    row: Row
    labels: dict[int, Label]
    roles: dict[int, Role]
    form: Form | None


def read_class_table(table: Table, origin: Origin) -> Found | None:
    """`student, 1a, 1b` and a row for each student, as typed by hand or exported from a form."""
    if not (header := _class_header(table)):
        return None
    titles = Draft()
    if code := _EXAM_IN_TITLE.search(table.name):
        titles.state("exam", code[1])
    for row in table.rows:
        if row.number < header.row.number:
            _read_title(row, titles)
    rows = [row for row in table.rows if row.number > header.row.number and row.cells != header.row.cells]
    orders = header.form.order(rows) if header.form else [origin.order] * len(rows)
    found: Found = []
    for row, order in zip(rows, orders, strict=True):
        if again := _header_again(row, header):
            header = again
            continue
        draft = _class_row(row, header, titles)
        own = Origin(
            file=f"{origin.file}, row {row.number}",
            path=origin.path if len(rows) == 1 and not header.form else "",
            account=header.form.account(row) if header.form else origin.account,
            order=order,
            digest=hashlib.sha256("\0".join(header.row.cells + row.cells).encode()).hexdigest(),
            table=origin.file,
        )
        if _is_split(row, header.row, table.delimiter):
            found.append(own.unread(Note("shifted-row", message("submissions.split_cells")), draft.who()[0]))
        elif draft.is_answered():
            found.append(draft.finish(own))
    return found or [origin.unread(Note("empty", message("submissions.empty_table")))]


# Each returns None for a table that is not of its kind.
RECOGNISERS: tuple[Callable[[Table, Origin], Found | None], ...] = (read_quiz_responses, read_class_table)


def read_many(table: Table, origin: Origin) -> Found | None:
    """The submissions in a table that holds a row a student; None for any other table."""
    return next((found for recognise in RECOGNISERS if (found := recognise(table, origin)) is not None), None)


def read_tables(tables: Sequence[Table], origin: Origin) -> Found:
    found: Found = []
    others = []
    for table in tables:
        named = origin._replace(file=f"{origin.file}, {table.name}") if len(tables) > 1 else origin
        if (many := read_many(table, named)) is None:
            others.append(table)
        else:
            found += many
    draft = read_rows(others)
    if not found or draft.is_answered():
        try:
            found.append(draft.finish(origin))
        except InputError as error:
            found.append(origin.unread(fault_of(error)))
    return found


def _class_header(table: Table) -> _Header | None:
    for at, row in enumerate(table.rows[:HEADER_ROWS]):
        if len(row.cells) < 2:
            continue
        form = recognise_form(row)
        cells = {column: cell for column, cell in enumerate(row.cells) if not (form and column in form.own)}
        labels = {column: label for column, cell in cells.items() if (label := leading_label(cell))}
        roles = {column: role for column, cell in cells.items() if (role := role_of(cell))}
        if form and not labels:
            raise InputError(message("submissions.form_without_labels"))
        if labels and (form or _heads_answers(row, labels, roles, table.rows[at + 1 :])):
            return _Header(row, labels, roles, form)
    return None


def _header_again(row: Row, header: _Header) -> _Header | None:
    """A second table below the first may have other columns."""
    if header.form or not header.roles or not role_of(row.cell(min(header.roles))):
        return None
    return _class_header(Table((row,)))


def _heads_answers(row: Row, labels: dict[int, Label], roles: dict[int, Role], below: Sequence[Row]) -> bool:
    """Tell a header from rows such as `student, 12` and `3a, 1B, 2A`, which have more labels below them."""
    first = next(column for column, cell in enumerate(row.cells) if cell)
    starts = [other.cell(first) for other in below[:HEADER_ROWS]]
    lettered = [column for column in labels if LETTERED.match(row.cells[column])]
    labels_below = [label.latin for cell in starts if LETTERED.match(cell) and (label := whole_label(cell))]
    if roles and len(labels) > 1:
        return True
    if roles:
        return "1a" not in labels_below and (bool(lettered) or (row.cells[min(labels)] == "1" and bool(below)))
    typed = [label.latin for label in labels.values()]
    return len(lettered) > 1 and typed[0] == "1a" and len(set(typed)) == len(typed) and bool(below) and not labels_below


def _read_title(row: Row, titles: Draft) -> None:
    line = ": ".join(filter(None, row.cells))
    if code := _EXAM_IN_TITLE.search(line):
        titles.state("exam", code[1])
    if role := role_of(line.partition(":")[0]):
        titles.state(role, line.partition(":")[2].strip(": "))


def _class_row(row: Row, header: _Header, titles: Draft) -> Draft:
    draft = Draft()
    for column, role in header.roles.items():
        draft.state(role, row.cell(column))
    # A title speaks for all the rows, but a name in it is the instructor's unless no column tells the student.
    shared = ("exam", "variant") if set(header.roles.values()) - {"exam", "variant"} or header.form else titles.facts
    draft.facts = {role: stated for role, stated in titles.facts.items() if role in shared} | draft.facts
    for column, label in header.labels.items():
        draft.answer(label, row.cell(column), date_doubt(row, column))
    for column, cell in enumerate(row.cells):
        title = header.row.cell(column)
        known = column in header.labels or (header.form and column in header.form.own)
        if cell and not known and (title[:1].isdigit() or (column and not title)):
            draft.unplaced.append(f"{title} {cell}".strip())
    return draft


def _is_split(row: Row, header: Row, delimiter: str) -> bool:
    """Whether an unquoted decimal comma may have pushed the cells of a CSV row to the right."""
    if not delimiter or len(row.cells) <= len(header.cells):
        return False
    halves = any(left[-1:].isdigit() and right[:1].isdigit() for left, right in pairwise(row.cells[1:]))
    return any(row.cells[len(header.cells) :]) or (delimiter == "," and halves)
