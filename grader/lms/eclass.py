"""Open eClass: the grade imports of an assignment and of the gradebook. One bad row makes it refuse the whole file."""

from dataclasses import replace
from pathlib import Path

from grader.content.numbers import points_field
from grader.content.spelling import fold
from grader.exams.roster import Student
from grader.files.csvfile import OutputCell
from grader.files.xlsxfile import OutputSheet, xlsx_bytes
from grader.lms.gradebook import Gradebook
from grader.lms.grades import GradeList, Pairs, Upload, Uploads, accounts_in, left_out, paired
from grader.lms.people import people_of
from grader.messages import Message, message
from grader.submissions.identity.directory import eclass_spelling

ASSIGNMENT, GRADEBOOK = "eclass-grades.xlsx", "eclass-gradebook.xlsx"
_DATE = (
    "Date",
    "Submission date",
    "Ημερομηνία",
    "Ημ/νία",
    "Ημ/νία αποστολής",
    "Ημερομηνία αποστολής",
    "Ημερομηνία υποβολής",
)


def eclass_uploads(grades: GradeList, book: Gradebook | None) -> Uploads:
    accounts = accounts_in(grades, "eclass")
    if book is None:
        pairs = paired(grades, people_of(accounts.values()), "eclass")
        pairs = [(listed, replace(p, username=_username(p.username, listed.student))) for listed, p in pairs]
        return _assignment(grades, pairs, message("lms.eclass_needs_list"))
    pairs, date = paired(grades, book.people, "eclass"), book.column(*_DATE)
    if not accounts and date is None:
        return _gradebook(grades, book, pairs)
    handed_in = [(own, p) for own, p in pairs if own.student.id in accounts or p.row.cell(date) not in ("", "-")]
    return _assignment(grades, handed_in, message("lms.eclass_no_submission"))


def _username(in_zip: str, student: Student) -> str:
    """In a download's names an underscore also stands for a point and the like, so only the roster can tell."""
    known = (text for text in (student.id, *student.aliases) if eclass_spelling(text) == fold(in_zip))
    return in_zip if "_" not in in_zip else next(known, "")


def _assignment(grades: GradeList, pairs: Pairs, why: Message) -> Uploads:
    uploads = Uploads()
    pairs = [(listed, person) for listed, person in pairs if person.username]
    if pairs:
        rows: list[list[OutputCell]] = [[person.username, listed.grade, listed.feedback] for listed, person in pairs]
        where = message("lms.eclass_assignment", top=points_field(grades.scale.top))
        uploads.files.append(Upload(ASSIGNMENT, xlsx_bytes([OutputSheet("grades", rows, headed=False)]), where))
    uploads.notes += left_out(grades, pairs, why)
    return uploads


def _gradebook(grades: GradeList, book: Gradebook, pairs: Pairs) -> Uploads:
    """For work that did not come through an assignment: usernames in column D and grades in F, from row 5."""
    pairs = [(listed, person) for listed, person in pairs if person.username]
    head = [[grades.title], [], ["name", "", "id", "username", "email", "grade"], []]
    rows: list[list[OutputCell]] = [
        [p.name, "", listed.student.id, p.username, p.email, listed.grade] for listed, p in pairs
    ]
    content = xlsx_bytes([OutputSheet("grades", [*head, *rows], headed=False)])
    where = message("lms.eclass_gradebook", top=points_field(grades.scale.top))
    notes = left_out(grades, pairs, message("lms.not_in", file=Path(book.file)))
    return Uploads([Upload(GRADEBOOK, content, where)], notes)
