"""What was handed in, as raw text, and what the instructor must look at."""

import hashlib
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime
from typing import Literal

from grader.errors import InputError, Place
from grader.messages import Message
from grader.submissions.scan import Scan

Lms = Literal["moodle", "canvas", "eclass", "google-forms", "microsoft-forms"]
Answers = Mapping[str, tuple[str, ...]]
NoteKind = Literal["remark", "unplaced", "unused", "unreadable", "no-answers", "empty", "shifted-row", "points-table"]


@dataclass(frozen=True)
class Note:
    """What a reader found, beside the answers. Only its kind decides what becomes of it.

    Of a submission that was read:
        remark        is only passed on
        unplaced      text that looks like an answer and has no label; for review if an answer is missing
        unused        something that could change a mark was not used; always for review
    Of one that was not:
        unreadable    a photo, a damaged file, an unknown format
        no-answers    it has content, but no answer could be found in it
        empty         nothing in it could be an answer: an LMS's empty text box, a greeting, a blank table
        shifted-row   the cells of a table's row may have moved
        points-table  a table of points, not of answers
    """

    kind: NoteKind
    said: Message


class NotRead(InputError):
    """A file gives no answers, for a cause of a known kind. Any other `InputError` makes it "unreadable"."""

    def __init__(self, cause: Message, place: Place | None = None, kind: NoteKind = "no-answers") -> None:
        super().__init__(cause, place)
        self.kind = kind


def fault_of(error: InputError) -> Note:
    return Note(error.kind if isinstance(error, NotRead) else "unreadable", error.cause)


@dataclass(frozen=True)
class Account:
    """Who handed a file in, as the LMS tells it."""

    lms: Lms
    # As the LMS spells it: Canvas joins the words, and eClass writes Greek in Latin letters.
    name: str = ""
    # Moodle's participant number, or Canvas's user id.
    number: str = ""
    # eClass's username, in which `_` may stand for `.` and the like, or the e-mail address that a form collected.
    login: str = ""
    # The student number (ΑΜ) that eClass puts in a file's name.
    student_number: str = ""
    # Canvas's attachment id.
    attachment: str = ""


@dataclass(frozen=True)
class Online:
    """What is known of a hand-in on a homework's page, as `online.model.HandIn` tells it. Students are papers' ids."""

    receipt: str
    # The handle of the inbox that it came from.
    inbox: str
    paper: str
    team: tuple[str, ...]
    attempt: int
    numbers: int
    time: datetime
    changed: datetime
    # The inbox keeps the photos under these ids.
    photos: tuple[str, ...] = ()
    by_clock: bool = False


@dataclass(frozen=True)
class TypedIn:
    """What is known of a paper whose answers the instructor typed in."""

    # The id of the student's own paper; empty when the sheets are numbered.
    paper: str = ""
    # The digest of the typing whose place it takes.
    corrects: str = ""


@dataclass(frozen=True)
class Submission:
    """One file, one row of a class table, one online hand-in, or one paper that was typed in.

    `answers` holds every distinct text given for a label; a label in `doubts` is unreadable, whatever its text.
    """

    file: str
    answers: Answers = field(default_factory=dict)
    doubts: Mapping[str, Message] = field(default_factory=dict)
    # What it says of itself.
    student: str = ""
    name: str = ""
    variant: str = ""
    exam: str = ""
    # The part of its path that may tell whose it is; none for a row of a class table.
    path: str = ""
    account: Account | None = None
    # Larger is later, among the submissions of one LMS.
    order: int | None = None
    digest: str = ""
    notes: tuple[Note, ...] = ()
    # A quiz attempt, whose `variant` names a sheet for each problem.
    assembled: bool = False
    # The labels that it holds and leaves blank.
    blank: tuple[str, ...] = ()
    # The labels whose text answers an open question.
    passages: tuple[str, ...] = ()
    # For one of the many in a file, such as a row: the name of that table.
    table: str = ""
    # Why it could not be read.
    fault: Note | None = None
    # The digest of the whole file, under which the ledger keeps it.
    original: str = ""
    # The name of that file, if this is only a part of it.
    part_of: str = ""
    # The number of the ledger's page that received it.
    delivery: int = 0
    # Of a scanned page. `answers` then holds the best reading of each box, and `blank` those that read as blank.
    scan: Scan | None = None
    online: Online | None = None
    typed_in: TypedIn | None = None

    @property
    def id(self) -> str:
        """Tells it from its namesakes."""
        return hashlib.sha256(f"{self.digest} {self.file}".encode(errors="replace")).hexdigest()[:12]

    def with_scan(self, scan: Scan, fault: Note | None = None) -> "Submission":
        answers = {label: (box.text,) for label, box in scan.boxes.items() if box.text}
        blank = tuple(label for label in scan.boxes if label not in answers)
        return replace(self, scan=scan, answers=answers, blank=blank, fault=fault)


ReviewKind = Literal[
    "unread", "not-typed-in", "owner", "other-exam", "variant", "files-disagree",
    "replaced", "set-aside", "completed", "left-table", "unused", "stray-label",
    "unreadable-answer", "outdated-decision", "outdated-adjustment", "outdated-points",
    "other-paper", "grade-fell", "no-points", "stored-file",
    "doubtful-box", "doubtful-id", "missing-page", "unplaced-page", "pages-disagree",
    "online-and-file", "other-attempt", "only-photos",
]  # fmt: skip
_UNGRADED: tuple[ReviewKind, ...] = (
    "unread", "not-typed-in", "owner", "other-exam", "variant", "files-disagree",
    "doubtful-id", "unplaced-page", "pages-disagree",
)  # fmt: skip
_HOLDING: tuple[ReviewKind, ...] = (
    "doubtful-box", "doubtful-id", "missing-page", "pages-disagree", "online-and-file", "only-photos",
)  # fmt: skip


@dataclass(frozen=True)
class Review:
    """Something that needs the instructor, and why. docs/reference/review.md explains the kinds."""

    kind: ReviewKind
    file: str
    reason: Message
    # Whose grade it may change.
    students: tuple[str, ...] = ()
    # The answer that it is about, if it is about one.
    label: str = ""
    # The paper that fits better.
    paper: str = ""
    # The page of the answer sheet that it is about, if that is missing or came twice.
    page: int = 0

    @property
    def ungraded(self) -> bool:
        """Nothing in the file was graded, and it may hold answers that should be."""
        return self.kind in _UNGRADED

    @property
    def holds_grade(self) -> bool:
        """Its students wait, whatever else they have earned."""
        return self.kind in _HOLDING


def usual_lms(submissions: Sequence[Submission]) -> Lms | None:
    """The one that most files came through, in the last delivery that came through any."""
    through = [(submission.delivery, submission.account.lms) for submission in submissions if submission.account]
    counts = Counter(lms for delivery, lms in through if delivery == through[-1][0])
    return counts.most_common(1)[0][0] if counts else None


def same_text(first: Iterable[str], second: Iterable[str]) -> bool:
    """Whether the texts of two answers differ only in spaces and decimal marks."""
    plain = [{text.replace(" ", "").replace(",", ".") for text in texts} for texts in (first, second)]
    return plain[0] == plain[1]
