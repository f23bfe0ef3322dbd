"""Answers in tables: a class with a row a student, or one student with a row an answer."""

import hashlib
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from grader.errors import InputError
from grader.exams.columns import Role, role_of
from grader.exams.spelling import fold, words
from grader.files.spreadsheets import HEADER_ROWS, Row, Table
from grader.messages import Message, message
from grader.submissions.draft import Draft, Origin
from grader.submissions.forms import Form, recognise_form
from grader.submissions.labels import LETTERED, Label, leading_label, whole_label
from grader.submissions.lines import LineReader
from grader.submissions.model import Review, Submission

Found = list[Submission | Review]

_MONTH = r"(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|ιαν|φεβ|μαρ|απρ|μαι|ιουν|ιουλ|αυγ|σεπ|οκτ|νοε|δεκ)"
# What a spreadsheet writes into a CSV file for a number that it took for a date or a time.
_DATE = re.compile(
    rf"\d\d?[- ]{_MONTH}(?:[- ]\d+)?|{_MONTH}-\d+"
    r"|(?:\d\d?[/.]\d\d?[/.]\d{4}|\d\d?/\d\d?/\d\d|\d{4}-\d\d-\d\d)(?:[ t].*)?"
    r"|\d\d?:\d\d:\d\d.*"
)
_NUMBER = re.compile(r"[-+−]?[\d.,]+(?:[eE][-+]?\d+)?")
_EXAM_IN_TITLE = re.compile(r"[·:]\s*([0-9a-f]{8})\b")
_ANSWER_HEADERS = {"answer", "answers", "value", "result", "response", "απαντηση", "απαντησεισ", "τιμη", "αποτελεσμα"}
# In Moodle's quiz report, the column "Question 1" holds the question and not its answer.
_QUIZ_RESPONSE = {"response 1", "αποκριση 1"}
_UNIT_HEADERS = {"unit", "units", "μοναδα", "μοναδεσ"}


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
    for row in table.rows:
        if row.number < header.row.number:
            _read_title(row, titles)
    rows = [row for row in table.rows if row.number > header.row.number and row.cells != header.row.cells]
    orders = header.form.order(rows) if header.form else [origin.order] * len(rows)
    found: Found = []
    for row, order in zip(rows, orders, strict=True):
        file = f"{origin.file}, row {row.number}"
        draft = _class_row(row, header, titles)
        if _is_split(row, header.row, table.delimiter):
            found.append(Review(file, message("submissions.split_cells")))
        elif draft.is_answered():
            account = header.form.account(row) if header.form else origin.account
            digest = hashlib.sha256("\0".join(header.row.cells + row.cells).encode()).hexdigest()
            path = origin.path if len(rows) == 1 and not header.form else ""
            found.append(draft.finish(Origin(file, path, account, order, digest)))
    return found or [Review(origin.file, message("submissions.empty_table"))]


# Each returns None for a table that is not of its kind.
RECOGNISERS: tuple[Callable[[Table, Origin], Found | None], ...] = (read_class_table,)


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
            found.append(Review(origin.file, error.cause))
    return found


def _class_header(table: Table) -> _Header | None:
    for at, row in enumerate(table.rows[:HEADER_ROWS]):
        if len(row.cells) < 2:
            continue
        if _QUIZ_RESPONSE.intersection(map(fold, row.cells)):
            return None
        form = recognise_form(row)
        cells = {column: cell for column, cell in enumerate(row.cells) if not (form and column in form.own)}
        labels = {column: label for column, cell in cells.items() if (label := leading_label(cell))}
        roles = {column: role for column, cell in cells.items() if (role := role_of(cell))}
        if form and not labels:
            raise InputError(message("submissions.form_without_labels"))
        if labels and (form or _heads_answers(row, labels, roles, table.rows[at + 1 :])):
            return _Header(row, labels, roles, form)
    return None


def _heads_answers(row: Row, labels: dict[int, Label], roles: dict[int, Role], below: Sequence[Row]) -> bool:
    """Tell a header from rows such as `student, 12` and `3a, 1B, 2A`."""
    if len(labels) == 1 and row.cells[min(labels)].isdigit() and (row.cells[min(labels)] != "1" or not below):
        return False
    first = next(column for column, cell in enumerate(row.cells) if cell)
    starts = [label.latin for other in below[:HEADER_ROWS] if (label := leading_label(other.cell(first)))]
    lettered_below = any(LETTERED.match(other.cell(first)) for other in below[:HEADER_ROWS]) and "1a" in starts
    if roles:
        return not lettered_below or len(labels) > 1
    typed = [label.latin for label in labels.values()]
    lettered = [column for column in labels if LETTERED.match(row.cells[column])]
    return len(lettered) > 1 and typed[0] == "1a" and len(set(typed)) == len(typed) and bool(below) and not starts[1:2]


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
        draft.answer(label, row.cell(column), _date_doubt(row, column))
    for column, cell in enumerate(row.cells):
        title = header.row.cell(column)
        if cell and column not in header.labels and (title[:1].isdigit() or (column and not title)):
            if not (header.form and column in header.form.own):
                draft.unplaced.append(f"{title} {cell}".strip())
    return draft


def _is_split(row: Row, header: Row, delimiter: str) -> bool:
    """Whether an unquoted decimal comma may have pushed the cells of a CSV row to the right."""
    if not delimiter or len(row.cells) <= len(header.cells):
        return False
    halves = any(left[-1:].isdigit() and right[:1].isdigit() for left, right in pairwise(row.cells[1:]))
    return any(row.cells[len(header.cells) :]) or (delimiter == "," and halves)


def _date_doubt(row: Row, column: int) -> Message | None:
    cell = row.cell(column)
    if column in row.dates or (len(cell) > 4 and _DATE.fullmatch(fold(cell))):
        return message("submissions.date", text=cell)
    return None


def read_rows(tables: Sequence[Table]) -> Draft:
    """One student's answers: a label and its answer in a row, or a line of text in a single cell."""
    reader = LineReader()
    for table in tables:
        answer_column = unit_column = None
        for row in table.rows:
            filled = [column for column, cell in enumerate(row.cells) if cell]
            if not filled:
                reader.read("")
                continue
            first, rest = row.cells[filled[0]], filled[1:]
            label = whole_label(first)
            titles = {column: set(words(row.cells[column])[:2]) for column in rest}
            if label and (rest or (len(row.cells) > 1 and not first.isdigit())):
                reader.close()
                if answer_column is not None and (
                    len(row.cells) <= max(answer_column, unit_column or 0) + 1 or table.delimiter != ","
                ):
                    rest = [column for column in (answer_column, unit_column) if column and row.cell(column)]
                    rest = rest if row.cell(answer_column) else []
                doubt = next(filter(None, (_date_doubt(row, column) for column in rest)), None)
                for text in _texts([row.cells[column] for column in rest], table.delimiter):
                    reader.draft.answer(label, text, doubt)
            elif rest and role_of(first) and role_of(row.cell(filled[0] + 1)):
                # The header of a list of students, whose ids could pass for labels.
                break
            elif rest and (role := role_of(first)):
                _read_facts([row.cells[column] for column in filled], role, reader.draft)
            elif columns := [column for column in rest if titles[column] & _ANSWER_HEADERS]:
                answer_column = columns[0]
                unit_column = next((column for column in rest if titles[column] & _UNIT_HEADERS), None)
            else:
                for line in (table.delimiter or " ").join(row.cells[column] for column in filled).splitlines():
                    reader.read(line)
    return reader.finish()


def _read_facts(cells: Sequence[str], role: Role, draft: Draft) -> None:
    """`Name, A B, ΑΜ, 12`"""
    for cell in cells[1:]:
        if other := role_of(cell):
            role = other
        else:
            draft.state(role, cell)


def _texts(cells: list[str], delimiter: str) -> Iterator[str]:
    """The answer in the cells after a label, which may begin with the question and end with the unit."""
    if len(cells) > 1 and re.match(r"[^\W\d]{3,}[^\d]*$", cells[0]) and len(cells[0]) > 5:
        cells = cells[1:]
    if delimiter == "," and len(cells) > 1 and cells[0][-1].isdigit() and cells[1][0].isdigit():
        cells = [f"{cells[0]},{cells[1]}", *cells[2:]]
    if len(cells) == 2 and _NUMBER.fullmatch(cells[0]) and not _NUMBER.fullmatch(cells[1]):
        cells = [" ".join(cells)]
    if all(re.fullmatch(r"\d?[^\W\d]", cell) for cell in cells):
        cells = [",".join(cells)]
    yield from cells
