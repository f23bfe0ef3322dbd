"""Give each student the one set of answers that counts, and send every doubtful file to review."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import groupby

from grader.content.spelling import loose_id
from grader.exams.assembled import sources
from grader.exams.roster import Student
from grader.messages import Message, listing, message
from grader.submissions.identity.directory import Directory
from grader.submissions.identity.owners import Owner, own_owners, roster_owners
from grader.submissions.model import Account, Answers, Review, Submission

_VARIANT = re.compile(r"(?:[^\W\d]+\W*)?0*(\d+)(?:[.,]0|η|st|nd|rd|th)?")
_NEEDS_A_LOOK = ("unused",)
# The instructor may also say which numbered sheet a file answers: "1001, variant 3".
_SETTLED_VARIANT = re.compile(r"(.+?),\s*(?:variant|group|παραλλαγή|ομάδα)\s*(\d+)", re.IGNORECASE)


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
    # Text without a label, which matters if an answer is missing.
    unplaced: tuple[Review, ...] = ()
    # Those of the files that the instructor has given to this student, and so has seen.
    seen: tuple[str, ...] = ()


@dataclass(frozen=True)
class Assignment:
    """`works` is keyed by student id, and holds only those who have something that counts."""

    works: Mapping[str, Work]
    review: tuple[Review, ...]


def assign(
    submissions: Iterable[Submission],
    students: Sequence[Student],
    exam_code: str,
    numbered: bool,
    settled: Mapping[str, str | None],
) -> Assignment:
    """`settled` holds the instructor's decisions: a file's student, or None to ignore the file.

    With `numbered`, `students` are the sheets, and the real students are those who submitted.
    """
    directory = Directory(students)
    review: list[Review] = []
    decided: list[tuple[Submission, Owner]] = []
    undecided: list[Submission] = []
    for submission in submissions:
        if submission.assembled and not numbered and settled.get(submission.file, "") is not None:
            review.append(Review(submission.file, message("quiz.not_exported")))
        elif submission.file in settled:
            if (decision := settled[submission.file]) is not None:
                decided.append(_settle(submission, decision, directory, numbered))
        elif submission.exam and exam_code and submission.exam != exam_code.lower():
            review.append(
                Review(submission.file, message("submissions.other_exam", code=submission.exam, own=exam_code))
            )
        else:
            undecided.append(submission)
    owners = own_owners(undecided) if numbered else roster_owners(undecided, directory)

    by_student: dict[str, tuple[Student, list[Submission]]] = {}
    for submission, owner in (*decided, *zip(undecided, owners, strict=True)):
        if isinstance(owner, Message):
            review.append(Review(submission.file, owner))
        else:
            by_student.setdefault(loose_id(owner.id) if numbered else owner.id, (owner, []))[1].append(submission)

    works = {}
    for student, own in by_student.values():
        work = _merge(student, own, numbered, settled, review)
        if work and numbered and not all(sheet in directory.students for sheet in _sheets(work, own)):
            reason = message("submissions.no_variant")
            if work.variant:
                reason = message("submissions.unknown_variant", variant=work.variant, last=len(students))
            review += [Review(file, reason) for file in work.files]
        elif work:
            if settled:
                work = replace(work, seen=tuple(file for file in work.files if file in settled))
            if work.notes:
                review += _unread_parts(own, work, _NEEDS_A_LOOK)
                work = replace(work, unplaced=tuple(_unread_parts(own, work, ("unplaced",))))
            works[student.id] = work
    return Assignment(works, tuple(sorted(review, key=lambda item: item.file)))


def _sheets(work: Work, own: list[Submission]) -> list[str]:
    """Only a quiz may take problems from several sheets; a student who types such a variant may not."""
    from_quiz = any(submission.assembled and submission.variant == work.variant for submission in own)
    return [sheet for sheet, _ in sources(work.variant)] if from_quiz else [work.variant]


def _unread_parts(own: list[Submission], work: Work, kinds: tuple[str, ...]) -> list[Review]:
    """Answers that the student gave and that were not read, in files that otherwise count."""
    files, student = set(work.files) - set(work.seen), work.student.id
    return [
        Review(s.file, message("submissions.look", note=note.said, id=student), (student,), ungraded=False)
        for s in own
        if s.file in files
        for note in s.notes
        if note.kind in kinds
    ]


def _settle(submission: Submission, decision: str, directory: Directory, numbered: bool) -> tuple[Submission, Owner]:
    if numbered:
        if both := _SETTLED_VARIANT.fullmatch(decision):
            submission, decision = replace(submission, variant=both[2]), both[1]
        return submission, Student(decision, submission.name)
    ids = directory.by_id(decision)
    if len(ids) != 1:
        return submission, message("submissions.settled_unknown", id=decision)
    return submission, directory.students[next(iter(ids))]


def _variant(submission: Submission) -> str:
    found = _VARIANT.fullmatch(submission.variant)
    return found[1] if found else submission.variant


class _Merger:
    """The answers of files that agree with each other or complement each other."""

    def __init__(self, numbered: bool) -> None:
        self.numbered = numbered
        self.parts: list[Submission] = []
        self.answers: dict[str, tuple[str, ...]] = {}
        self.doubts: dict[str, Message] = {}
        self.variant = ""

    def differences(self, submission: Submission) -> list[str]:
        labels = [
            label
            for label, texts in submission.answers.items()
            if label in self.answers and _plain(texts) != _plain(self.answers[label])
        ]
        if self.numbered and self.variant and _variant(submission) not in ("", self.variant):
            labels.append(f"{self.variant} ≠ {submission.variant}")
        return labels

    def add(self, submission: Submission) -> None:
        # An answer that one file gives plainly is not in doubt because of another.
        sure = {label for label in submission.answers if label not in submission.doubts}
        sure |= {label for label in self.answers if label not in self.doubts}
        self.doubts = {label: why for label, why in {**submission.doubts, **self.doubts}.items() if label not in sure}
        self.answers = {**submission.answers, **self.answers}
        self.variant = self.variant or (_variant(submission) if self.numbered else "")
        self.parts.append(submission)


def _plain(texts: tuple[str, ...]) -> set[str]:
    return {text.replace(" ", "").replace(",", ".") for text in texts}


def _merge(
    student: Student, own: list[Submission], numbered: bool, settled: Mapping[str, str | None], review: list[Review]
) -> Work | None:
    if len(own) == 1:
        (only,) = own
        variant = _variant(only) if numbered else ""
        return Work(
            student, only.answers, only.doubts, (only.file,), tuple(n.said for n in only.notes), variant, only.account
        )
    merger, notes, replaced = _Merger(numbered), [], []
    for rank in _ranks(own, settled):
        earlier = [submission for submission in rank if merger.differences(submission)]
        for submission in earlier:
            winner = merger.parts[0].file
            if winner in settled:
                notes.append(message("submissions.set_aside", file=submission.file, winner=winner))
            else:
                notes.append(message("submissions.latest_counts", file=submission.file, winner=winner))
                reason = message("submissions.replaced", winner=winner)
                replaced.append(Review(submission.file, reason, (student.id,), ungraded=False))
        outranked = set(map(id, earlier))
        for submission in rank:
            if id(submission) in outranked:
                continue
            if labels := merger.differences(submission):
                files = listing([other.file for other in own], 5, "; ")
                reason = message("submissions.files_disagree", id=student.id, labels=", ".join(labels), files=files)
                review += [Review(other.file, reason, (student.id,)) for other in own]
                return None
            merger.add(submission)
    review += replaced
    notes += [note.said for part in merger.parts for note in part.notes]
    files_read = tuple(part.file for part in merger.parts)
    account = next((part.account for part in (*merger.parts, *own) if part.account), None)
    return Work(student, merger.answers, merger.doubts, files_read, tuple(notes), merger.variant, account)


def _ranks(own: list[Submission], settled: Mapping[str, str | None]) -> Iterator[list[Submission]]:
    """A student's files in groups of equal standing: those that the instructor chose, then the latest first."""
    yield [submission for submission in own if submission.file in settled]
    rest = [submission for submission in own if submission.file not in settled]
    answered = [submission for submission in rest if submission.answers]
    clocks = {s.account.lms if s.account and s.order is not None else None for s in answered}
    if len(clocks) > 1 or None in clocks:
        yield rest
    else:
        rest.sort(key=lambda submission: -(submission.order or 0))
        yield from (list(rank) for _, rank in groupby(rest, key=lambda submission: submission.order))
