"""One student's answers in a spreadsheet or a document: a label and its answer in a row, or a line in a cell."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from grader.content.spelling import fold, words
from grader.exams.columns import Role, role_of
from grader.files.spreadsheets import Row, Table
from grader.messages import Message, message
from grader.submissions.readers.dates import MONTHS
from grader.submissions.readers.draft import Draft
from grader.submissions.readers.labels import LETTERED, whole_label
from grader.submissions.readers.lines import LineReader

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


def date_doubt(row: Row, column: int) -> Message | None:
    cell = row.cell(column)
    if column in row.dates or (len(cell) > 4 and _DATE.fullmatch(fold(cell))):
        return message("submissions.date", text=cell)
    return None


def read_rows(tables: Sequence[Table]) -> Draft:
    reader = LineReader()
    for table in tables:
        header: _Header | None = None
        for row in table.rows:
            filled = [column for column, cell in enumerate(row.cells) if cell]
            if len(filled) > 1 and all(map(role_of, row.cells[filled[0] : filled[0] + 2])):
                # The header of a list of students, whose ids could pass for labels.
                break
            if found := _Header.of(row):
                header = found
            elif not _read_pair(row, header.arranged(row, filled) if header else filled, table.delimiter, reader):
                text = (table.delimiter or " ").join(row.cells[column] for column in filled)
                for line in text.splitlines() or [""]:
                    reader.read(line)
    return reader.finish()


@dataclass(frozen=True)
class _Header:
    """A row such as `Label, Question, Answer, Unit`."""

    width: int
    answer: int
    unit: int | None

    @classmethod
    def of(cls, row: Row) -> "_Header | None":
        if len(row.cells) < 2 or any(map(whole_label, row.cells)):
            return None
        titles = [" ".join(words(cell)) for cell in row.cells]
        answers = [column for column, title in enumerate(titles) if _ANSWER_HEADER.fullmatch(title)]
        units = [column for column, title in enumerate(titles) if title in _UNIT_HEADERS]
        if not answers or sum(map(bool, titles)) < 2:
            return None
        return cls(len(titles), answers[-1], units[0] if units else None)

    def arranged(self, row: Row, filled: list[int]) -> list[int]:
        """The columns of the label, the answer and its unit. A row of another width is not of this table."""
        if len(row.cells) > self.width or len(row.cells) == 1:
            return filled
        others = [column for column in filled if column not in (self.answer, self.unit)]
        keys = [column for column in others if LETTERED.match(row.cells[column])] or others
        unit = [self.unit] if self.unit is not None and self.unit in filled else []
        return keys[:1] + ([self.answer, *unit] if keys and self.answer in filled else [])


def _read_pair(row: Row, columns: list[int], delimiter: str, reader: LineReader) -> bool:
    """Read a row that begins with a label or with a word such as `student`."""
    if not columns or len(row.cells) == 1:
        return False
    key, *cells = (row.cells[column] for column in columns)
    if (label := whole_label(key)) and (cells or LETTERED.match(key)):
        reader.close()
        reader.count_statement()
        doubt = next(filter(None, (date_doubt(row, column) for column in columns[1:])), None)
        for text in _texts(cells, delimiter):
            reader.draft.answer(label, text, doubt)
        return True
    if role := role_of(key):
        _read_facts(cells, role, reader.draft)
    return role is not None


def _read_facts(cells: Sequence[str], role: Role, draft: Draft) -> None:
    """`Name, A B, ΑΜ, 12`"""
    for cell in cells:
        if other := role_of(cell):
            role = other
        else:
            draft.state(role, cell)


def _texts(cells: list[str], delimiter: str) -> list[str]:
    """The answer in the cells after a label, which may begin with the question and end with the unit."""
    if len(cells) > 1 and len(cells[0]) > 5 and re.match(r"[^\W\d]{3}\D*$|\D+ \D+$", cells[0]):
        cells = cells[1:]
    if delimiter == "," and len(cells) > 1 and cells[0][-1].isdigit() and cells[1][0].isdigit():
        cells = [f"{cells[0]},{cells[1]}", *cells[2:]]
    if len(cells) == 2 and _NUMBER.fullmatch(cells[0]) and not _NUMBER.fullmatch(cells[1]):
        return [" ".join(cells)]
    return [",".join(cells)] if all(re.fullmatch(r"\d?[^\W\d]", cell) for cell in cells) else cells
