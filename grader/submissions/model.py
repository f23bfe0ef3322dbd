"""What was handed in, as raw text, and its form in the results folder."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from itertools import chain
from typing import Any, Literal

from grader.errors import InputError, Place
from grader.files.stored import texts
from grader.messages import Message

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
class Submission:
    """One file, or one row of a class table.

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
    # For one of the many in a file, such as a row: the name of that table.
    table: str = ""
    # Why it could not be read.
    fault: Note | None = None

    def to_json(self) -> dict[str, Any]:
        data = {name: value for name, value in vars(self).items() if value or value == 0}
        data["answers"] = {label: list(typed) for label, typed in self.answers.items()}
        if self.doubts:
            data["doubts"] = {label: message_to_json(doubt) for label, doubt in self.doubts.items()}
        if self.account:
            data["account"] = {name: value for name, value in vars(self.account).items() if value}
        if self.notes:
            data["notes"] = [{"kind": note.kind, **message_to_json(note.said)} for note in self.notes]
        return data

    @classmethod
    def from_json(cls, data: Mapping[str, Any]) -> "Submission":
        fields = dict(data)
        fields["answers"] = {label: tuple(typed) for label, typed in data["answers"].items()}
        fields["doubts"] = {label: message_from_json(doubt) for label, doubt in data.get("doubts", {}).items()}
        fields["account"] = Account(**data["account"]) if "account" in data else None
        fields["notes"] = tuple(Note(n.get("kind", "remark"), message_from_json(n)) for n in data.get("notes", ()))
        read = cls(**fields)
        texts(read.file, read.student, read.name, read.variant, read.exam, read.path, read.digest)
        texts(*chain(*read.answers.values()), *data.get("account", {}).values())
        if not isinstance(read.order, int | None) or not set(map(type, data["answers"].values())) <= {list}:
            raise TypeError(read.file)
        return read


@dataclass(frozen=True)
class Review:
    """A file that needs the instructor, and why."""

    file: str
    reason: Message
    # Whose it may be.
    students: tuple[str, ...] = ()
    # Nothing in the file was graded, and it may hold answers that should be.
    ungraded: bool = True

    def to_json(self) -> dict[str, Any]:
        return {"file": self.file, "reason": message_to_json(self.reason), "students": self.students}

    @classmethod
    def from_json(cls, data: Mapping[str, Any]) -> "Review":
        texts(data["file"], *data.get("students", ()))
        return cls(data["file"], message_from_json(data["reason"]), tuple(data.get("students", ())))


def message_to_json(message: Message) -> dict[str, Any]:
    fields = {name: message_to_json(v) if isinstance(v, Message) else str(v) for name, v in message.fields.items()}
    return {"key": message.key, "fields": fields}


def message_from_json(data: Mapping[str, Any]) -> Message:
    fields = {name: message_from_json(v) if isinstance(v, dict) else v for name, v in data["fields"].items()}
    said = Message(data["key"], fields)
    # Raises here, and not in a report, if the catalogue has no such message.
    said.text("en")
    return said
