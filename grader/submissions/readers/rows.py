"""One student's answers in a spreadsheet or a document: a label and its answer in a row, or a line in a cell."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from grader.content.spelling import fold, words
from grader.exams.columns import ColumnRole, role_of
from grader.files.spreadsheets import Row, Table
from grader.messages import Message, message
from grader.submissions.readers import prose
from grader.submissions.readers.dates import MONTHS
from grader.submissions.readers.draft import Draft
from grader.submissions.readers.formatting import UNREAD
from grader.submissions.readers.heads import are_in_turn
from grader.submissions.readers.labels import LETTERED, LETTERS, Label, leading_label, make_label, whole_label
from grader.submissions.readers.lines import LineReader
from grader.submissions.readers.units import unit_alone, unit_in

_MONTH = f"(?:{'|'.join(MONTHS)})"
# What a spreadsheet writes into a CSV file for a number that it took for a date or a time.
_DATE = re.compile(
    rf"\d\d?[- ]{_MONTH}(?:[- ]\d+)?|{_MONTH}-\d+"
    r"|(?:\d\d?[/.]\d\d?[/.]\d{4}|\d\d?/\d\d?/\d\d|\d{4}-\d\d-\d\d)(?:[ t].*)?"
    r"|\d\d?:\d\d:\d\d.*"
)
_NUMBER = re.compile(r"[-+−]?[\d.,]+(?:[eE][-+]?\d+)?")
_ANSWER_HEADER = re.compile(
    r"(?:(?:your|my|final|η|τελικη) )?(?:answers?|values?|results?|response|απαντησ\w+|τιμη|αποτελεσμα)(?: σασ| μου)?"
)
_UNIT_HEADERS = {"unit", "units", "μοναδα", "μοναδα μετρησησ", "μοναδεσ μετρησησ"}
_PART = re.compile(rf"\(?({LETTERS})[).]?", re.IGNORECASE)
_PART_HEADER = re.compile(r"part|sub|item|question|label|ερωτη|υποερ|σκελοσ")
_REMARK_HEADER = re.compile(r"$|comment|remark|note|correct|final|σχολι|παρατηρ|σημειωσ|διορθ|τελικ")


def is_unit_header(title: str) -> bool:
    return " ".join(words(title)) in _UNIT_HEADERS


def cell_doubt(row: Row, column: int) -> Message | None:
    cell = row.cell(column)
    if column in row.dates or (len(cell) > 4 and _DATE.fullmatch(fold(cell))):
        return message("submissions.date", text=cell)
    return message("submissions.unsure_cell", text=cell) if column in row.unsure else None


def as_shown(label: Label, row: Row, column: int) -> tuple[Label, str]:
    """A cell's text, with what its format shows after the number."""
    suffix = row.suffixes.get(column, "")
    if unit := unit_alone(suffix):
        return replace(label, unit=unit), row.cell(column)
    return label, f"{row.cell(column)} {suffix}".strip()


def labels_across(row: Row) -> dict[int, Label]:
    """The labels of a row such as `2a, 2b, 2c`, whose answers stand below. `3a, 1B, 2A` is not one."""
    labels = {
        column: label for column, cell in enumerate(row.cells) if (label := leading_label(cell)) and label.letters
    }
    others = [cell for column, cell in enumerate(row.cells) if cell and column not in labels]
    if len(labels) < 2 or len(others) > 1 or any(map(prose.is_plain_answer, others)):
        return {}
    first, second, *_ = labels.values()
    is_matching = all(prose.PAIRS.fullmatch(row.cells[column]) for column in list(labels)[1:])
    is_bare = not any(re.search(r"[:=)]\s*[-−]?\d", cell) for cell in row.cells)
    return labels if is_bare and (first.number == second.number or not is_matching) else {}


def read_rows(tables: Sequence[Table], draft: Draft | None = None) -> Draft:
    reader = LineReader(draft)
    for table in tables:
        for line in table.margins:
            reader.margin(line)
        _read_table(table, reader)
        for line in [*table.boxes, *([UNREAD] if table.has_picture else [])]:
            reader.read_apart(line)
    return reader.finish()


def _read_table(table: Table, reader: LineReader) -> None:
    header: _Header | None = None
    rows = list(reversed(table.rows))
    while rows:
        row = rows.pop()
        filled = [column for column, cell in enumerate(row.cells) if cell]
        if len(filled) > 1 and all(map(role_of, (row.cells[column] for column in filled[:2]))) and _is_bare(row):
            _read_students(row, rows, reader.draft)
        elif (labels := labels_across(row)) and rows and len(rows[-1].cells) > 1 and not labels_across(rows[-1]):
            _read_across(labels, rows, reader)
        elif parts := _parts_across(row):
            _read_grid(parts, rows, reader)
        elif found := _Header.of(row):
            header = found
        elif not (header and header.read(row, filled, reader)) and not _read_pair(row, filled, table.delimiter, reader):
            text = (table.delimiter or " ").join(f"{row.cells[at]} {row.suffixes.get(at, '')}".strip() for at in filled)
            for line in text.splitlines() or [""]:
                reader.read(line)
            for comment in row.comments.values():
                reader.aside(comment)
            for column in row.unsure:
                reader.doubt_last(row.cells[column], message("submissions.unsure_cell", text=row.cells[column]))


def _is_bare(row: Row) -> bool:
    """Unlike `student: 12`, a header states nothing."""
    return not any(re.search(r":\s*\S", cell) for cell in row.cells if role_of(cell))


def _read_students(header: Row, rows: list[Row], draft: Draft) -> None:
    """Take the rows of a list of students, whose ids could pass for labels. A list of one is a title block."""
    listed = []
    while rows and not _ends_list(rows[-1], header):
        listed.append(rows.pop())
    if len(listed) > 1 and not any(whole_label(row.cell(0)) and prose.is_choice(row.cell(1)) for row in listed):
        draft.other_lines += [" ".join(row.cells) for row in listed]
        return
    rows += reversed(listed[1:])
    for row in listed[:1]:
        for title, cell in zip(header.cells, row.cells, strict=False):
            if role := role_of(title):
                draft.state(role, cell)
            elif cell:
                draft.other_lines.append(f"{title} {cell}")


def _ends_list(row: Row, header: Row) -> bool:
    first = next(filter(None, row.cells), "")
    found = LETTERED.match(first)
    is_paragraph = len(row.cells) == 1 and len(header.cells) > 1
    return is_paragraph or bool(found and leading_label(first)) or _Header.of(row) is not None


def units_across(row: Row, labels: dict[int, Label]) -> dict[int, Label]:
    """The labels with their units, if the row below them holds units and nothing else."""
    units = {column: unit_alone(row.cell(column)) for column in labels}
    others = [cell for column, cell in enumerate(row.cells) if not units.get(column) and cell.strip("-–—[]() ")]
    if not any(units.values()) or not all(
        is_unit_header(cell) or re.fullmatch(r"\D+/\D+|μον[αά]δες", cell, re.IGNORECASE) for cell in others
    ):
        return {}
    return {column: replace(label, unit=units[column] or label.unit) for column, label in labels.items()}


def _read_across(labels: dict[int, Label], rows: list[Row], reader: LineReader) -> None:
    if len(rows) > 1 and (with_units := units_across(rows[-1], labels)):
        labels = with_units
        rows.pop()
    row = rows.pop()
    if rows and (with_units := units_across(rows[-1], labels)):
        labels = with_units
        rows.pop()
    for column, label in labels.items():
        shown, text = as_shown(label, row, column)
        reader.answer(shown, [text], cell_doubt(row, column))
        reader.aside(row.comments.get(column, ""))
    for column, cell in enumerate(row.cells):
        if column not in labels:
            reader.remarks.aside(None, cell)


def _parts_across(row: Row) -> dict[int, str]:
    """The letters of a header such as `Problem, a, b, c`, above a row for each problem."""
    parts = {column: found[1] for column, cell in enumerate(row.cells) if (found := _PART.fullmatch(cell))}
    others = [cell for column, cell in enumerate(row.cells) if cell and column not in parts]
    is_header = len(parts) > 1 and 0 not in parts and len(others) < 2 and not re.search(r"\d", "".join(others))
    return parts if is_header and are_in_turn([fold(letters) for letters in parts.values()]) else {}


def _read_grid(parts: dict[int, str], rows: list[Row], reader: LineReader) -> None:
    while rows and (problem := whole_label(rows[-1].cell(min(parts) - 1))) and not problem.letters:
        number = problem.number
        labels = {at: make_label(number, letters) for at, letters in parts.items() if rows[-1].cell(at)}
        cells = tuple("" if at == min(parts) - 1 else cell for at, cell in enumerate(rows[-1].cells))
        rows[-1] = replace(rows[-1], cells=cells)
        _read_across(labels, rows, reader)


@dataclass(frozen=True)
class _Header:
    """A row such as `Label, Question, Answer, Unit`."""

    row: Row
    answers: list[int]
    unit: int | None

    @classmethod
    def of(cls, row: Row) -> "_Header | None":
        if len(row.cells) < 2 or any(map(whole_label, row.cells)):
            return None
        titles = [" ".join(words(re.sub(r"(?:[(\[,]| in | σε ).*", "", cell))) for cell in row.cells]
        answers = [column for column, title in enumerate(titles) if _ANSWER_HEADER.fullmatch(title)]
        units = [column for column, title in enumerate(titles) if title in _UNIT_HEADERS]
        cells = [cell for cell in row.cells if cell.lower() != "no."]
        if not answers or sum(map(bool, titles)) < 2 or any(map(prose.is_plain_answer, cells)):
            return None
        return cls(row, answers, units[0] if units else None)

    def read(self, row: Row, filled: list[int], reader: LineReader) -> bool:
        """False for a row that is not of this table."""
        if len(row.cells) > len(self.row.cells) or len(row.cells) == 1:
            return False
        answer = max((column for column in self.answers if column in filled), default=self.answers[-1])
        others = [column for column in filled if column not in (*self.answers, self.unit)]
        if not (keys := [column for column in others if LETTERED.match(row.cells[column])] or others):
            return False
        key, text = row.cells[keys[0]], row.cell(answer)
        if role := role_of(key):
            reader.draft.state(role, text)
            return bool(text)
        label = leading_label(key)
        parts = [at for at in others if _PART_HEADER.match(fold(self.row.cell(at))) and _PART.fullmatch(row.cells[at])]
        # The problem's cell is often filled in only beside its first part, or merged over all of them.
        if parts and not (label and label.letters) and (number := label.number if label else reader.problem):
            label = make_label(number, row.cells[parts[0]].strip("()."), " ")
        if not (label := label or reader.part(key)):
            if prose.is_plain_answer(text):
                reader.draft.unplaced.append(f"{key} {text}")
            return False
        spare = [column for column in others if column not in (keys[0], *parts[:1])]
        questions = [row.cells[column] for column in spare if column < answer and len(row.cells[column]) > 1]
        stated = [unit_alone(row.cell(self.unit)), label.unit, *map(unit_in, [*questions, self.row.cell(answer)])]
        label, text = as_shown(replace(label, unit=next(filter(None, stated), "")), row, answer)
        if _NUMBER.fullmatch(text) and (unit := row.cell(self.unit).strip("-–—[]() ")) and answer not in row.suffixes:
            label, text = replace(label, unit=""), f"{text} {unit}"
        if label.letters or text:
            reader.answer(label, [text], cell_doubt(row, answer))
        else:
            reader.read(f"{label.number}.")
        remarks = [column for column in spare if column > answer and _REMARK_HEADER.match(fold(self.row.cell(column)))]
        for remark in [*(row.cells[column] for column in remarks), *row.comments.values()]:
            reader.aside(remark)
        if not text:
            results = [row.cells[column] for column in spare if not _is_about_question(self.row.cell(column))]
            reader.draft.unplaced += [
                f"{key} {cell}" for cell in results if prose.has_result(cell) and not re.fullmatch(r"[^\W\d]", cell)
            ]
        return True


def _is_about_question(title: str) -> bool:
    return bool(re.match(r"points|marks|max|no\b|#|α/α|μοναδεσ|βαθμ|problem|θεμα", fold(title)))


def _read_pair(row: Row, columns: list[int], delimiter: str, reader: LineReader) -> bool:
    """Read a row that begins with a label or with a word such as `student`."""
    if not columns or len(row.cells) == 1:
        return False
    key, *cells = (row.cells[column] for column in columns)
    label = whole_label(key)
    if label and not label.letters and cells[1:] and (part := _part_after(label, cells)):
        return _read_cells(part, row, columns[2:], delimiter, reader)
    if not label and cells and not re.search(r"[:=]\s*\S|\s[-−]?\d", key):
        label = leading_label(key) or reader.part(key)
    if label and (cells or label.letters):
        return _read_cells(label, row, columns[1:], delimiter, reader)
    if (role := role_of(key)) and ":" not in key.rstrip(":"):
        _read_facts(cells, role, reader.draft)
        return True
    return False


def _part_after(number: Label, cells: list[str]) -> Label | None:
    """`1, a, 132`, or a serial number before the label. But `3, 1B, 2A` and `3, a, c` are answers."""
    if prose.PAIRS.fullmatch(cells[0]) or (len(cells[0]) == 1 and prose.LETTERS.fullmatch(cells[1])):
        return None
    part = whole_label(number.number + cells[0] if re.fullmatch(r"[a-zα-ω]{1,3}\)?", cells[0]) else cells[0])
    return part if part and part.letters else None


def _read_cells(label: Label, row: Row, columns: list[int], delimiter: str, reader: LineReader) -> bool:
    """The cells after a label, which may begin with the question or a unit, and go on to more labels."""
    for at, column in enumerate(columns[:-1]):
        following = whole_label(row.cells[column])
        if at and following and following.letters and not prose.PAIRS.fullmatch(row.cells[column]):
            _read_cells(label, row, columns[:at], delimiter, reader)
            return _read_cells(following, row, columns[at + 1 :], delimiter, reader)
    doubt = next(filter(None, (cell_doubt(row, column) for column in columns)), None)
    cells = []
    for column in columns:
        label, cell = as_shown(label, row, column)
        cells.append(cell)
    while cells[1:] and _introduces(cells[0], cells[1]):
        first = cells.pop(0)
        # A single letter before a number is its symbol.
        label = replace(label, unit=label.unit or (unit_in(first) if len(first) > 1 else ""))
    texts = _texts(cells, delimiter)
    is_clear = bool(texts) and prose.has_result(texts[0])
    remarks = [text for text in texts[1:] if is_clear and len(words(text)) > 1 and not prose.is_plain_answer(text)]
    reader.answer(label, [text for text in texts if text not in remarks], doubt)
    for remark in [*remarks, *row.comments.values()]:
        reader.aside(remark)
    return True


def _introduces(cell: str, following: str) -> bool:
    """Whether a cell holds the question, a symbol or a unit, and the answer comes after it."""
    if (prose.is_choice(cell) and not (cell.islower() and prose.is_value(following))) or prose.VERDICT.match(
        fold(cell)
    ):
        return False
    if prose.is_value(following) and (unit_alone(cell) or re.fullmatch(r"(?![MΜ]\d)[^\W\d]\S{0,5} ?=?", cell)):
        return True
    return prose.is_question(cell) or (
        len(cell) > 5 and bool(re.match(r"[^\W\d]{3}\D*$|\D+ \D+$", re.sub(r"\[.*\]", "", cell)))
    )


def _read_facts(cells: Sequence[str], role: ColumnRole, draft: Draft) -> None:
    """`Name, A B, ΑΜ, 12`"""
    for cell in cells:
        if other := role_of(cell):
            role = other
        else:
            draft.state(role, cell)


def _texts(cells: list[str], delimiter: str) -> list[str]:
    """Join the cells that are one answer: the halves of 132,6, a number and its unit, the letters of a choice."""
    if delimiter == "," and len(cells) > 1 and cells[0][-1].isdigit() and cells[1][0].isdigit():
        cells = [f"{cells[0]},{cells[1]}", *cells[2:]]
    if len(cells) > 1 and _NUMBER.fullmatch(cells[0]):
        is_word = len(cells) == 2 and not _NUMBER.fullmatch(cells[1]) and len(words(cells[1])) < 2
        if is_word or unit_alone(cells[1]):
            return [f"{cells[0]} {unit_alone(cells[1]) or cells[1]}", *cells[2:]]
    return [",".join(cells)] if all(re.fullmatch(r"\d?[^\W\d]", cell) for cell in cells) else cells
