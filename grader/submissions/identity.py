"""Give each submission to its student."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from grader.exams.roster import Student
from grader.messages import Message
from grader.submissions.model import Account, Answers, Review, Submission


@dataclass(frozen=True)
class Work:
    """All that counts for one student. `variant` is the id of their sheet when sheets are numbered."""

    student: Student
    answers: Answers
    doubts: Mapping[str, Message]
    files: tuple[str, ...]
    notes: tuple[Message, ...] = ()
    variant: str = ""
    account: Account | None = None


@dataclass(frozen=True)
class Assignment:
    """`works` is keyed by student id, and holds only those who submitted."""

    works: Mapping[str, Work]
    review: tuple[Review, ...]


def assign(
    submissions: Iterable[Submission],
    students: Sequence[Student],
    exam_code: str,
    numbered: bool,
    settled: Mapping[str, str | None],
) -> Assignment:
    known = {student.id: student for student in students}
    found = (s for s in submissions if s.student in known)
    return Assignment({s.student: Work(known[s.student], s.answers, s.doubts, (s.file,)) for s in found}, ())
