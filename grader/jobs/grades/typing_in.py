"""A paper that the instructor types in. Its answers are the student's own, so it enters the ledger as a submission."""

import hashlib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from grader.errors import InputError
from grader.exams.paper import Paper
from grader.exams.roster import Student
from grader.jobs.grades.decisions import OnFile, decide_in, deciding, note_page_change
from grader.jobs.grades.grading import Grading
from grader.jobs.grades.marking import forget_standing
from grader.messages import message, say
from grader.results.examinees import Identities
from grader.submissions.identity.sorting import owner_and_paper
from grader.submissions.model import Submission, TypedIn


@dataclass(frozen=True)
class TypedPaper:
    student: Student
    paper: Paper
    answers: Mapping[str, str] = field(default_factory=dict)
    """By label. With none, an earlier typing is taken back."""
    corrects: str = ""
    """The digest of the typing that the page showed."""
    photos: Sequence[str] = ()
    """The names of the unread files that the answers were copied from."""


class TypedMeanwhile(InputError):
    """The student has a typed paper that the page did not show."""

    def __init__(self, earlier: Submission) -> None:
        super().__init__(message("typing.typed_already", id=earlier.student))
        self.digest = earlier.digest


def typed_papers(grading: Grading) -> dict[str | None, Submission]:
    """Those that count, by their students' identities."""
    identities, found = Identities(grading.record), {}
    for version in grading.intake.versions:
        if version.reading.typed_in and version.decision is not None:
            owner, sheet = owner_and_paper(version.decision)
            own = version.submission
            own = replace(own, student=owner or own.student, variant=sheet or own.variant)
            found[identities.of(own.student)] = own
    return found


def type_in(folder: Path, typed: TypedPaper) -> None:
    """Nothing is added if the paper is as it was."""
    with deciding(folder) as grading:
        identity, new = Identities(grading.record).of(typed.student.id), _submission(typed, grading)
        standing = typed_papers(grading)
        earlier = standing.get(identity)
        is_same = earlier is not None and _content(earlier) == _content(new)
        if earlier and not is_same and earlier.digest != typed.corrects:
            raise TypedMeanwhile(earlier)
        is_correction = any(own.digest == typed.corrects for own in standing.values())
        if not is_same and (new.answers or is_correction):
            grading.ledger.receive([new])
            # A grade that falls by the instructor's own correction needs no review.
            forget_standing(grading, identity)
            grading.judge()
            note_page_change(folder)
        unread = {version.name for version in grading.intake.versions if version.reading.fault}
        if new.answers:
            decide_in(grading, {name: OnFile(name, typed.student.id) for name in typed.photos if name in unread})


def _content(submission: Submission) -> object:
    return submission.answers, submission.student, submission.name, submission.variant


def _submission(typed: TypedPaper, grading: Grading) -> Submission:
    record, student = grading.record, typed.student
    return Submission(
        say("typing.file_name", record.layout.language, id=student.id),
        {label: (text,) for label, text in typed.answers.items()},
        student=student.id,
        name=student.name if record.numbered else "",
        variant=typed.paper.student.id if record.numbered else "",
        # With the ledger's page in it, a paper that was ignored and is typed again is a new one.
        digest=hashlib.sha256(repr((grading.ledger.pages, student.id, typed.answers)).encode()).hexdigest(),
        typed_in=TypedIn(_own_paper(student, grading), typed.corrects),
    )


def _own_paper(student: Student, grading: Grading) -> str:
    return "" if grading.record.numbered else grading.examinee(student.id).identity
