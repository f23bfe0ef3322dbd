"""The one set of answers that counts for a student who has several submissions."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import groupby
from typing import NamedTuple

from grader.content.labels import Lettering, printed_label
from grader.exams.roster import Student
from grader.messages import Message, listing, message
from grader.submissions.handwriting import Handwriting
from grader.submissions.model import Account, Answers, Online, Review, Submission, same_text
from grader.submissions.scan import StudentPage


@dataclass(frozen=True)
class StudentWork:
    """All that counts for one student."""

    student: Student
    answers: Answers
    doubts: Mapping[str, Message]
    files: tuple[str, ...]
    notes: tuple[Message, ...] = ()
    variant: str = ""
    """The numbered sheet that they answered, or the id of the student whose paper they did."""
    account: Account | None = None
    unplaced: tuple[Review, ...] = ()
    """Text without a label, which matters if an answer is missing."""
    seen: tuple[str, ...] = ()
    """Those of the files that the instructor has given to this student, and so has seen."""
    team: tuple[str, ...] = ()
    """The members of the group that handed it in."""
    is_variant_decided: bool = False
    pages: tuple[StudentPage, ...] = ()
    """Those that were scanned: the answer sheet's in order, and then the working."""
    boxes: Mapping[str, Handwriting] = field(default_factory=dict)
    """By label, for the answers that are known from a scan alone."""
    is_own: bool = True
    """Whether its files are the student's on their own evidence."""
    is_typed_in: bool = False
    """Whether all its answers were typed in by the instructor."""
    online: Online | None = None
    """If it is one online attempt."""
    late_days: int = 0
    penalty_percent: float = 0
    may_count: bool = True
    """False for an attempt that the terms or the instructor's choice rule out."""

    def page_with(self, label: str) -> StudentPage | None:
        return next((page for page in self.pages if label in page.scan.boxes), None)


class Claim(NamedTuple):
    """A submission as one student's. Its `variant` is the id of a paper, or empty."""

    submission: Submission
    decided_at: int | None = None
    """If the instructor gave it to the student: the last delivery that they had seen."""
    is_own: bool = True
    """Whether it is the student's on its own evidence."""
    is_variant_decided: bool = False
    team: tuple[str, ...] = ()
    is_guessed: bool = False
    """As a `StudentPage`'s."""


class _Merger:
    """The answers of files that agree with each other or complement each other."""

    def __init__(self) -> None:
        self.parts: list[Claim] = []
        self.answers: dict[str, tuple[str, ...]] = {}
        self.doubts: dict[str, Message] = {}
        self.variant = ""

    def differences(self, submission: Submission) -> list[str]:
        shared = (label for label in submission.answers if label in self.answers)
        labels = [label for label in shared if not same_text(submission.answers[label], self.answers[label])]
        if self.variant and submission.variant not in ("", self.variant):
            labels.append(f"{self.variant} ≠ {submission.variant}")
        return labels

    def add(self, claim: Claim) -> None:
        submission = claim.submission
        # An answer that one file gives plainly is not in doubt because of another.
        sure = (submission.answers.keys() - submission.doubts.keys()) | (self.answers.keys() - self.doubts.keys())
        self.doubts = {label: why for label, why in {**submission.doubts, **self.doubts}.items() if label not in sure}
        self.answers = {**submission.answers, **self.answers}
        self.variant = self.variant or submission.variant
        self.parts.append(claim)


def merged(
    student: Student, claims: Sequence[Claim], lettering: Lettering = "latin"
) -> tuple[StudentWork | None, list[Review]]:
    """Nothing counts if files of equal standing disagree."""
    merger, outranked = _Merger(), []
    for rank in _ranks(claims):
        losers = [claim for claim in rank if merger.differences(claim.submission)]
        outranked += losers
        for claim in (claim for claim in rank if claim not in losers):
            if labels := merger.differences(claim.submission):
                return None, _disagreement(student, claims, [printed_label(label, lettering) for label in labels])
            merger.add(claim)
    parts, winner = [claim.submission for claim in merger.parts], merger.parts[0]
    notes = [_loser_note(loser, winner) for loser in outranked] + [note.said for part in parts for note in part.notes]
    unseen = [claim.submission for claim in merger.parts if claim.decided_at is None]
    pages = [StudentPage(c.submission.file, scan, c.is_guessed) for c in merger.parts if (scan := c.submission.scan)]
    typed = {label for part in parts if not part.scan for label in (*part.answers, *part.doubts)}
    work = StudentWork(
        student,
        merger.answers,
        merger.doubts,
        files=tuple(part.file for part in parts),
        notes=tuple(notes),
        variant=merger.variant,
        account=next(
            (claim.submission.account for claim in (*merger.parts, *claims) if claim.submission.account), None
        ),
        unplaced=tuple(_noted(unseen, "unplaced", student)),
        seen=tuple(claim.submission.file for claim in merger.parts if claim.decided_at is not None),
        team=max(claim.team for claim in merger.parts),
        is_variant_decided=any(claim.is_variant_decided for claim in merger.parts),
        pages=tuple(sorted(pages, key=lambda page: (page.scan.kind != "placed", page.scan.page))),
        boxes={label: box for page in pages for label, box in page.scan.boxes.items() if label not in typed},
        is_own=all(claim.is_own for claim in merger.parts),
        is_typed_in=bool(merger.answers) and all(part.typed_in for part in parts if part.answers),
    )
    review = [entry for loser in outranked if (entry := _loser_entry(loser, winner, student))]
    return work, [*review, *_noted(unseen, "unused", student)]


def _ranks(claims: Sequence[Claim]) -> Iterator[list[Claim]]:
    """A student's files in groups of equal standing: those that the instructor chose, then the latest first."""
    yield [claim for claim in claims if claim.decided_at is not None]
    rest = [claim for claim in claims if claim.decided_at is None]
    answered = [claim.submission for claim in rest if claim.submission.answers]
    clocks = {s.account.lms if s.account and s.order is not None else None for s in answered}
    if len(clocks) > 1 or None in clocks:
        yield rest
    else:
        rest.sort(key=lambda claim: -(claim.submission.order or 0))
        yield from (list(rank) for _, rank in groupby(rest, key=lambda claim: claim.submission.order))


def _disagreement(student: Student, claims: Sequence[Claim], labels: list[str]) -> list[Review]:
    files = [claim.submission.file for claim in claims]
    fields = {"id": student.id, "labels": ", ".join(labels), "files": listing(files, 5, "; ")}
    return [
        Review("files-disagree", file, message("submissions.files_disagree", **fields), (student.id,)) for file in files
    ]


def _loser_note(loser: Claim, winner: Claim) -> Message:
    if winner.decided_at is None:
        return message("submissions.latest_counts", file=loser.submission.file, winner=winner.submission.file)
    return message("submissions.set_aside", file=loser.submission.file, winner=winner.submission.file)


def _loser_entry(loser: Claim, winner: Claim, student: Student) -> Review | None:
    """None where the instructor chose between the student's own files, with both before them."""
    file, fields = loser.submission.file, {"id": student.id, "winner": winner.submission.file}
    if winner.decided_at is None:
        return Review("replaced", file, message("submissions.replaced", winner=fields["winner"]), (student.id,))
    if loser.submission.delivery > winner.decided_at:
        return Review("set-aside", file, message("submissions.came_later", **fields), (student.id,))
    if not winner.is_own:
        return Review("set-aside", file, message("submissions.displaced", file=file, **fields), (student.id,))
    return None


def _noted(submissions: Sequence[Submission], kind: str, student: Student) -> Iterator[Review]:
    """What the student gave and was not read, in files that otherwise count."""
    for submission in submissions:
        for note in submission.notes:
            if note.kind == kind:
                reason = message("submissions.look", note=note.said, id=student.id)
                yield Review("unused", submission.file, reason, (student.id,))
