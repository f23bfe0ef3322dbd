"""Class tables, which have a row for each student."""

import hashlib
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from grader.content.spelling import fold
from grader.errors import InputError
from grader.exams.columns import ColumnRole, heads_moodle_worksheet, role_of
from grader.files.spreadsheets import HEADER_ROWS, Row, Table
from grader.messages import message
from grader.submissions.model import Note, Submission, fault_of
from grader.submissions.readers import corrections, prose
from grader.submissions.readers.draft import Draft, Origin
from grader.submissions.readers.forms import FormExport, recognise_form
from grader.submissions.readers.labels import LETTERED, Label, leading_label, whole_label
from grader.submissions.readers.points_headings import problem_heading
from grader.submissions.readers.quizzes import read_quiz_responses
from grader.submissions.readers.remarks import Remarks
from grader.submissions.readers.rows import as_shown, cell_doubt, is_unit_header, labels_across, read_rows, units_across
from grader.submissions.readers.units import unit_alone

POINTS_AS_WRITTEN = "as-written"
"""The hidden worksheet of the workbook that is prepared for points by hand."""

_EXAM_IN_TITLE = re.compile(r"[·:]\s*([0-9a-f]{8})\b")
_SUMMARIES = ("total", "sum", "average", "mean", "συνολο", "μεσοσ οροσ")
_POINTS = re.compile(r"(?:100|\d\d?)(?:[.,]\d\d?)?(?: ?/ ?\d+| ?%| ?(?:pts?|points?|μον\w*)\.?)?")


@dataclass(frozen=True)
class _Header:
    row: Row
    labels: dict[int, Label]
    roles: dict[int, ColumnRole]
    form: FormExport | None


def read_class_table(table: Table, origin: Origin) -> list[Submission] | None:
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
    if rows and (labels := units_across(rows[0], header.labels)):
        header, rows = replace(header, labels=labels), rows[1:]
    if _holds_points(header, rows):
        return [origin.unread(Note("points-table", message("submissions.points_table")))]
    # Lines above, below or over the table may hold more answers, or correct one.
    loose = [row for row in table.rows if row is not header.row and _is_loose(row, header)]
    not_students = {row.number for row in loose} | {row.number for row in rows if _is_summary(row, header)}
    rows = [row for row in rows if row.number not in not_students]
    around = replace(table, rows=tuple(loose))
    is_one_student = len(rows) == 1 and not header.form
    orders = header.form.order(rows) if header.form else [origin.order] * len(rows)
    found: list[Submission] = []
    for row, order in zip(rows, orders, strict=True):
        if again := _header_again(row, header):
            header = again
            continue
        draft = _class_row(row, header, titles, origin.open_labels)
        if is_one_student:
            read_rows([around], draft)
        own = Origin(
            file=f"{origin.file}, row {row.number}",
            path=origin.path if is_one_student else "",
            account=header.form.account(row) if header.form else origin.account,
            order=order,
            digest=hashlib.sha256("\0".join(header.row.cells + row.cells).encode()).hexdigest(),
            table=origin.file,
            lettering=origin.lettering,
        )
        if _is_split(row, header.row, table.delimiter):
            found.append(own.unread(Note("shifted-row", message("submissions.split_cells")), draft.who()[0]))
        elif draft.is_answered():
            found.append(draft.finish(own))
        elif draft.unplaced:
            found.append(own.unread(Note("no-answers", message("submissions.no_answers")), draft.who()[0]))
    if not is_one_student and ((rest := read_rows([around])).is_answered() or rest.notes):
        text = " | ".join([*(" ".join(row.cells).strip() for row in loose), *table.boxes])
        found.append(origin.unread(Note("no-answers", message("submissions.not_used", text=text[:200]))))
    return found or [origin.unread(Note("empty", message("submissions.empty_table")))]


def _holds_points(header: _Header, rows: Sequence[Row]) -> bool:
    """Whole problems head the columns, and nearly every cell is a small plain number."""
    if header.form or not all(_is_problem(header.row.cell(at), label) for at, label in header.labels.items()):
        return False
    cells = [cell for row in rows for column in header.labels if (cell := row.cell(column).strip("-–"))]
    others = [cell for cell in cells if not _POINTS.fullmatch(cell)]
    return len(others) < len(cells) and not any(map(prose.is_plain_answer, others)) and 2 * len(others) <= len(cells)


def _is_problem(text: str, label: Label) -> bool:
    """In `Θέμα 2ο (max 4)`, ο is no answer's letter and `max 4` is no unit."""
    if not (label.letters or label.unit):
        return True
    heading = problem_heading(text)
    return heading is not None and not heading.is_part and (not label.unit or heading.most is not None)


def _is_summary(row: Row, header: _Header) -> bool:
    stated = [fold(row.cell(column)).rstrip(":") for column in header.roles if row.cell(column)]
    return len(stated) == 1 and stated[0] in _SUMMARIES


def _is_loose(row: Row, header: _Header) -> bool:
    """A row that is no student's: one above the header, or a sentence in a cell of its own."""
    filled = [column for column, cell in enumerate(row.cells) if cell]
    if row.number < header.row.number:
        return not role_of(": ".join(filter(None, row.cells)).partition(":")[0])
    if len(filled) != 1 or (filled[0] in header.labels and len(row.cells) > 1):
        return not filled
    return filled[0] == 0 and (len(row.cells) == 1 or " " in row.cells[0])


def _moodle_worksheet(table: Table, origin: Origin) -> list[Submission] | None:
    if not (table.rows and heads_moodle_worksheet(table.rows[0].cells)):
        return None
    return [origin.unread(Note("no-answers", message("submissions.moodle_worksheet")))]


# Each returns None for a table that is not of its kind.
RECOGNISERS: tuple[Callable[[Table, Origin], list[Submission] | None], ...] = (
    read_quiz_responses,
    read_class_table,
    _moodle_worksheet,
)


def read_many(table: Table, origin: Origin) -> list[Submission] | None:
    """The submissions in a table that holds a row a student; None for any other table."""
    return next((found for recognise in RECOGNISERS if (found := recognise(table, origin)) is not None), None)


def read_answer_tables(tables: Sequence[Table], origin: Origin) -> list[Submission]:
    if any(table.is_hidden and table.name == POINTS_AS_WRITTEN for table in tables):
        return [origin.unread(Note("points-table", message("submissions.points_table")))]
    found: list[Submission] = []
    others = []
    visible = [table for table in tables if not table.is_hidden]
    is_several = sum(bool(table.rows) for table in visible) > 1
    for table in visible:
        named = origin._replace(file=f"{origin.file}, {table.name}") if is_several else origin
        if (many := read_many(table, named)) is None:
            others.append(table)
        else:
            found += many
    draft = read_rows(others, Draft(origin.open_labels))
    if not found or draft.is_answered():
        try:
            found.append(draft.finish(origin))
        except InputError as error:
            found.append(origin.unread(fault_of(error), draft.who()[0]))
    for table in tables:
        if table.is_hidden and _holds_answers(table, origin):
            hidden = origin._replace(file=f"{origin.file}, {table.name}")
            found.append(hidden.unread(Note("unreadable", message("submissions.hidden_sheet")), draft.who()[0]))
    return found


def _holds_answers(table: Table, origin: Origin) -> bool:
    try:
        many = read_many(table, origin)
        return any(each.answers for each in many) if many else read_rows([table]).is_answered()
    except InputError:
        return False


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


def _heads_answers(row: Row, labels: dict[int, Label], roles: dict[int, ColumnRole], below: Sequence[Row]) -> bool:
    """Tell a header from rows such as `student, 12` and `3a, 1B, 2A`, which have more labels below them."""
    first = next(column for column, cell in enumerate(row.cells) if cell)
    starts = [other.cell(first) for other in below[:HEADER_ROWS]]
    lettered = [column for column in labels if LETTERED.match(row.cells[column])]
    labels_below = [label.key for cell in starts if LETTERED.match(cell) and (label := whole_label(cell))]
    if roles and not lettered:
        # `variant, 1` is followed by labels or by other such words, and `student, 1` by students.
        names_student = set(roles.values()) - {"variant", "exam"}
        if labels_below or not names_student or (len(labels) == 1 and any(map(role_of, starts))):
            return False
        titles = [row.cells[column] for column in labels]
        return len(labels) > 1 or (bool(below) and (titles == ["1"] or not titles[0].isdigit()))
    if roles:
        return len(labels) > 1 or "1a" not in labels_below
    # One student may give each problem a small table of its own.
    if any(labels_across(other) for other in below[:HEADER_ROWS] if other.cells != row.cells):
        return False
    typed = [label.key for label in labels.values()]
    return (
        len(lettered) > 1
        and typed[0] in ("1a", "1i")
        and len(set(typed)) == len(typed)
        and bool(below)
        and not labels_below
    )


def _read_title(row: Row, titles: Draft) -> None:
    line = ": ".join(filter(None, row.cells))
    if code := _EXAM_IN_TITLE.search(line):
        titles.state("exam", code[1])
    if role := role_of(line.partition(":")[0]):
        titles.state(role, line.partition(":")[2].strip(": "))


def _class_row(row: Row, header: _Header, titles: Draft, open_labels: frozenset[str]) -> Draft:
    draft = Draft(open_labels)
    for column, role in header.roles.items():
        draft.state(role, row.cell(column))
    # A title speaks for all the rows, but a name in it is the instructor's unless no column tells the student.
    shared = ("exam", "variant") if set(header.roles.values()) - {"exam", "variant"} or header.form else titles.facts
    draft.facts = {role: stated for role, stated in titles.facts.items() if role in shared} | draft.facts
    remarks = Remarks(draft)
    for column, label in header.labels.items():
        if draft.is_open(label):
            draft.passage(label, row.cell(column))
            continue
        shown, text = as_shown(label, row, column)
        draft.answer(shown, text, cell_doubt(row, column))
        remarks.aside(label, row.comments.get(column, ""))
        if corrections.SECOND_THOUGHTS.search(text):
            remarks.mentions(text)
    for column, cell in enumerate(row.cells):
        is_known = column in header.labels or column in header.roles or (header.form and column in header.form.own)
        if cell and not is_known:
            _read_spare(cell, header.row.cell(column), header.labels.get(column - 1), remarks, is_first=not column)
    remarks.settle()
    return draft


def _read_spare(cell: str, title: str, left: Label | None, remarks: Remarks, *, is_first: bool) -> None:
    """A cell in a column without a label: the unit of the answer to its left, a remark, or a stray answer."""
    draft = remarks.draft
    if left and unit_alone(cell) and (not title or is_unit_header(title) or left.typed in title):
        if left.key in draft.answers:
            remarks.aside(left, cell)
    elif title[:1].isdigit() or (not is_first and not title and prose.has_result(cell)):
        draft.unplaced.append(f"{title} {cell}".strip())
        if left and not title and left.key in draft.answers:
            remarks.follows(left, cell)
    elif not prose.is_plain_answer(cell) and not (remarks.corrects(cell) or remarks.mentions(cell)):
        remarks.speaks_of_units(cell)


def _is_split(row: Row, header: Row, delimiter: str) -> bool:
    """Whether an unquoted decimal comma may have pushed the cells of a CSV row to the right."""
    if not delimiter or len(row.cells) <= len(header.cells):
        return False
    halves = any(left[-1:].isdigit() and right[:1].isdigit() for left, right in pairwise(row.cells[1:]))
    return any(row.cells[len(header.cells) :]) or (delimiter == "," and halves)
