"""Moodle's Responses report of a quiz that was made of exported questions: a row for each attempt."""

import hashlib
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import groupby
from typing import NamedTuple

from grader.content.labels import label, open_label
from grader.content.spelling import fold
from grader.errors import InputError
from grader.exams.assembled import assembled_id
from grader.exams.columns import ColumnRole, role_of
from grader.files.spreadsheets import HEADER_ROWS, Row, Table
from grader.messages import message
from grader.problems.model import Problem
from grader.submissions.model import Account, Note, Submission
from grader.submissions.readers.dates import CLOCK, MONTHS, hour_of_day
from grader.submissions.readers.draft import Draft, Origin
from grader.submissions.readers.labels import Label

_CODE = re.compile(r"\[([0-9a-f]{8})-([0-9]{1,6})-([0-9]{1,3})([tme]?)\]", re.IGNORECASE)
_TICKS, _MATCHES, _ESSAY = "t", "m", "e"
_LETTER = re.compile(r"(?:^|; )\(([A-Z])\) ")
_FIRST_PART = re.compile(r"([^\W\d_][^\d;:]{0,20})1 ?:")
_NUMBERED = re.compile(r"(question|ερωτηση|response|αποκριση) ([0-9]{1,3})")
_STARTED = ("started on", "started", "ξεκινησε στισ", "εναρξη")
_COMPLETED = ("completed", "συμπληρωμενο", "ολοκληρωθηκε", "ολοκληρωθηκε στισ")
_GRADE = ("grade/", "βαθμοσ/")
_STATE = ("state", "status", "κατασταση")
_FINISHED = ("finished", "submitted", "ολοκληρωμενο", "ολοκληρωμενη", "ολοκληρωθηκε", "υποβληθηκε")
_TIME = re.compile(r"(\d\d?) ([^\W\d]+) (\d{4}),? +" + CLOCK)
_NOTHING = ("", "-")


def question_code(exam: str, sheet: str, number: int, problem: Problem) -> str:
    """Printed in a question's text, since no column of the report tells which question a student drew."""
    kind = "" if not problem.question else _MATCHES if problem.question.rows else _TICKS
    return f"[{exam}-{sheet}-{number}{_ESSAY if problem.is_open else kind}]"


class _Asked(NamedTuple):
    exam: str
    sheet: str
    number: str
    kind: str
    response: str


@dataclass(frozen=True)
class _Columns:
    titles: list[str]
    roles: Mapping[int, ColumnRole]
    questions: Mapping[int, int]
    responses: Mapping[int, int]
    """Both by the question's number in the quiz."""

    def cell(self, row: Row, titles: tuple[str, ...]) -> str:
        return next((row.cell(column) for column, title in enumerate(self.titles) if title in titles), "")


def read_quiz_responses(table: Table, origin: Origin) -> list[Submission] | None:
    for at, header in enumerate(table.rows[:HEADER_ROWS]):
        if columns := _columns(header):
            if not columns.questions:
                raise InputError(message("quiz.no_question_text"))
            rows = table.rows[at + 1 :]
            if not any(_CODE.search(row.cell(column)) for row in rows for column in columns.questions.values()):
                raise InputError(message("quiz.no_codes"))
            attempts = [(row, found) for row in rows for found in _attempt(row, columns, origin)]
            return _ordered_by_row(attempts, columns)
    return None


def _columns(header: Row) -> _Columns | None:
    if not any(cell.endswith(" 1") for cell in header.cells):
        return None
    titles = [fold(cell) for cell in header.cells]
    questions: dict[int, int] = {}
    responses: dict[int, int] = {}
    for column, title in enumerate(titles):
        if found := _NUMBERED.fullmatch(title):
            (questions if found[1] in ("question", "ερωτηση") else responses)[int(found[2])] = column
    first = min([*questions.values(), *responses.values()], default=0)
    roles = {column: role for column, cell in enumerate(header.cells[:first]) if (role := role_of(cell))}
    personal = {column: role for column, role in roles.items() if role not in ("variant", "exam")}
    return _Columns(titles, personal, questions, responses) if 1 in responses else None


def _attempt(row: Row, columns: _Columns, origin: Origin) -> Iterator[Submission]:
    digest, state = hashlib.sha256("\0".join(row.cells).encode()).hexdigest(), columns.cell(row, _STATE)
    attempt = Origin(f"{origin.file}, row {row.number}", digest=digest, table=origin.file)
    asked, foreign = [], []
    for number, column in columns.responses.items():
        if code := _CODE.search(text := row.cell(columns.questions.get(number))):
            asked.append(_Asked(code[1].lower(), code[2], code[3], code[4].lower(), row.cell(column)))
        elif text not in _NOTHING:
            foreign.append(str(number))
    if state in _NOTHING and not asked and not foreign:
        # The report may also list those who never began.
        return
    who = " ".join(row.cell(column) for column in columns.roles)
    completed = columns.cell(row, _COMPLETED)
    if state and fold(state) not in _FINISHED and not any(map(str.isdigit, completed)):
        yield attempt.unread(Note("unreadable", message("quiz.unfinished", who=who, state=state)))
        return
    if not asked:
        yield attempt.unread(Note("unreadable", message("quiz.no_codes")))
    exams = dict.fromkeys(question.exam for question in asked)
    for exam in exams:
        own = [question for question in asked if question.exam == exam]
        draft = _draft(row, columns, own)
        if foreign:
            draft.notes.append(Note("remark", message("quiz.foreign", numbers=", ".join(foreign))))
        named = attempt.file if len(exams) == 1 else f"{origin.file}, {exam}, row {row.number}"
        submission = draft.finish(attempt._replace(file=named))
        login = next(iter(draft.facts.get("email", ())), "")
        yield replace(
            submission,
            exam=exam,
            variant=assembled_id((question.sheet, int(question.number)) for question in own),
            assembled=True,
            account=Account("moodle", submission.name, login=login),
            # Two rows with only a name may be two people's, and then neither replaces the other.
            order=_order(completed, columns.cell(row, _STARTED)) if submission.student else None,
        )


def _draft(row: Row, columns: _Columns, asked: list[_Asked]) -> Draft:
    draft = Draft()
    for column, role in columns.roles.items():
        draft.state(role, row.cell(column))
    for number, question in enumerate(asked, 1):
        if question.kind == _ESSAY:
            text = "" if question.response in _NOTHING else question.response
            draft.passage(Label(open_label(number), str(number), "a"), text)
            continue
        parts = _parts(question.response)
        doubt = message("quiz.unsplit") if parts is None else None
        if parts is None:
            parts = [question.response]
        elif question.kind:
            parts = [_letters(parts, question.kind)]
        for index, text in enumerate(parts or [""]):
            name = label(number, index)
            draft.answer(Label(name, str(number), name.removeprefix(str(number))), text, doubt)
    return draft


def _parts(response: str) -> list[str] | None:
    """The gaps of `part 1: 12; part 2: ; part 3: yes`, whose word is in the student's own language."""
    if response in _NOTHING:
        return []
    if not (first := _FIRST_PART.match(response)):
        return None
    _, *pieces = re.split(rf"(?:^|; ){re.escape(first[1])}([0-9]+) ?:", response)
    in_turn = pieces[::2] == [str(number) for number in range(1, len(pieces) // 2 + 1)]
    return [text.strip() for text in pieces[1::2]] if in_turn else None


def _letters(parts: list[str], kind: str) -> str:
    """A theory answer as it would be written on the sheet, from options that read `(B) some words`."""
    return ",".join(
        f"{row if kind == _MATCHES else ''}{letter}"
        for row, text in enumerate(parts, 1)
        # An option that was reworded in Moodle stays whole, and so goes to review.
        for letter in _LETTER.findall(text) or filter(None, [text])
    )


def _ordered_by_row(attempts: list[tuple[Row, Submission]], columns: _Columns) -> list[Submission]:
    """Times are given to the minute. Within one, a student's later row is the later attempt, as Moodle lists them."""
    submissions = [submission for _, submission in attempts]
    timed = [(row, found.student, found.order) for row, found in attempts if found.order is not None]
    if _is_resorted(timed, columns):
        return submissions
    rows: dict[tuple[str, int | None], list[int]] = {}
    for row, student, order in timed:
        rows.setdefault((student, order), []).append(row.number)
    return [
        replace(found, order=found.order + rows[found.student, found.order].index(row.number)) if found.order else found
        for row, found in attempts
    ]


def _is_resorted(timed: list[tuple[Row, str, int]], columns: _Columns) -> bool:
    """Whether the report was sorted by something other than the student, so that its rows tell no order."""
    runs = [[order for _, _, order in run] for _, run in groupby(timed, key=lambda attempt: attempt[1])]
    if len(runs) > len({student for _, student, _ in timed}) or any(run != sorted(run) for run in runs):
        return True
    column = next((at for at, title in enumerate(columns.titles) if title.startswith(_GRADE)), None)
    cells = [row.cell(column).replace(",", ".") for row, _, _ in timed]
    grades = [float(cell) for cell in cells if re.fullmatch(r"[0-9]+(\.[0-9]+)?", cell)]
    # With fewer students or grades, the rows are often in order by chance.
    return len(runs) > 2 and len(set(grades)) > 2 and grades in (sorted(grades), sorted(grades, reverse=True))


def _order(*times: str) -> int | None:
    """The times, each as the digits of its year down to its second, in one number."""
    digits = ""
    for text in times:
        if not (found := _TIME.search(fold(text))):
            continue
        months = [number for name, number in MONTHS.items() if found[2].startswith(name)]
        if not months:
            return None
        hour = hour_of_day(int(found[4]), found[7])
        digits += f"{found[3]}{months[0]:02}{int(found[1]):02}{hour:02}{found[5]}{found[6] or '00'}"
    return int(digits.ljust(28, "0")) if digits else None
