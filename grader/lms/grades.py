"""What the grade files of all LMSs share: who gets a grade, on which scale, and with which comment."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

from grader.content.numbers import points_text
from grader.exams.roster import Student
from grader.exams.settings import Scale
from grader.lms.people import Person, match
from grader.messages import Message, listing, message, say
from grader.results.attempts import lateness
from grader.results.model import Result, Results
from grader.submissions.model import Account, Lms


@dataclass(frozen=True)
class Upload:
    """A file for an LMS: its text or bytes, or a zip's entries. `where` says where it goes."""

    name: str
    content: str | bytes | Mapping[str, Path]
    where: Message


@dataclass
class Uploads:
    files: list[Upload] = field(default_factory=list)
    notes: list[Message] = field(default_factory=list)
    options: list[Message] = field(default_factory=list)
    """Notes that name an option of the command, and so mean nothing on a page."""


@dataclass(frozen=True)
class ListedGrade:
    student: Student
    grade: float
    share: float | None
    """Of the top grade, for an LMS that has another scale."""
    summary: str = ""
    """How the grade arose, in a line."""
    comment: str = ""
    """The instructor's own words."""
    is_adjusted: bool = False
    file_name: str = ""
    """Of the feedback document."""

    @property
    def feedback(self) -> str:
        return " ".join([*self.summary.split(), *self.comment.split()])


@dataclass(frozen=True)
class GradeList:
    """What an LMS is to get, of an exam or of a course. `students` includes those who have no grade."""

    title: str
    scale: Scale
    students: Sequence[Student]
    graded: Sequence[ListedGrade]
    accounts: Mapping[str, Account] = field(default_factory=dict)
    """Through which each student's work came."""
    may_overwrite: bool = True
    """Whether a gradebook's only assignment is taken to be the right one even if it has grades."""


Pairs = list[tuple[ListedGrade, Person]]


def exam_grade_list(results: Results) -> GradeList:
    return GradeList(
        results.record.layout.title,
        results.record.exam.scale,
        [result.student for result in results.students],
        [_listed(result, results) for result in results.graded],
        {r.student.id: r.work.account for r in results.students if r.work and r.work.account},
    )


def _listed(result: Result, results: Results) -> ListedGrade:
    scale, language = results.record.exam.scale, results.record.layout.language
    # The share of the points and not of the grade, so that it is rounded only once.
    share = result.points / result.max_points if result.max_points else None
    if share is not None and result.passed:
        share = max(share, scale.pass_mark / scale.top)
    figure = partial(points_text, language=language)
    parts = "; ".join(f"{n}: {figure(points)}" for n, points in enumerate(result.problem_points, 1))
    summary = say("lms.comment", language, points=figure(result.points), top=figure(result.max_points), parts=parts)
    if late := lateness(result):
        summary += f" {late.text(language)}"
    return ListedGrade(
        result.student, result.grade, share, summary, result.comment, bool(result.adjustment), result.file_name
    )


def accounts_in(grades: GradeList, lms: Lms) -> dict[str, Account]:
    return {student: account for student, account in grades.accounts.items() if account.lms == lms}


def paired(grades: GradeList, people: Sequence[Person], lms: Lms) -> Pairs:
    users = match(people, grades.students, accounts_in(grades, lms))
    return [(listed, users[listed.student.id]) for listed in grades.graded if listed.student.id in users]


def left_out(grades: GradeList, included: Pairs, why: Message) -> list[Message]:
    done = {listed.student.id for listed, _ in included}
    others = [listed.student.id for listed in grades.graded if listed.student.id not in done]
    return [message("lms.left_out", count=len(others), students=listing(others), why=why)] if others else []


def scaled(listed: ListedGrade, grades: GradeList, maximum: float) -> float:
    if maximum == grades.scale.top or listed.share is None:
        return listed.grade
    return min(round(listed.share * maximum, 2), maximum)
