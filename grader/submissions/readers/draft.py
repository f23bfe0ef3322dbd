"""A submission while it is being read, whatever its format."""

import re
from typing import NamedTuple

from grader.exams.columns import Role
from grader.files import limits
from grader.messages import Message, clipped, listing, message
from grader.submissions.model import Account, Note, NotRead, Submission
from grader.submissions.readers.labels import Label

# Joins the different things that a file states for one fact, such as two students' ids.
SEVERAL = " / "

_EXAM_CODE = re.compile(r"(?<![^\W_])[0-9a-f]{8}(?![^\W_])", re.IGNORECASE)
_UNFILLED = re.compile(r"_+|…[….]*|\.{3,}")
_LINES_QUOTED = 3


class Origin(NamedTuple):
    """What is known of a file before it is read; the fields are those of `Submission`."""

    file: str
    path: str = ""
    account: Account | None = None
    order: int | None = None
    digest: str = ""
    table: str = ""

    def unread(self, fault: Note, student: str = "") -> Submission:
        return Submission(**self._asdict(), student=student, fault=fault)


class Draft:
    def __init__(self) -> None:
        self.answers: dict[str, tuple[str, ...]] = {}
        self.doubts: dict[str, Message] = {}
        self.facts: dict[Role, list[str]] = {}
        # Every label met, even if it was left blank.
        self.labels: set[str] = set()
        self.unplaced: list[str] = []
        self.other_lines = 0
        self.notes: list[Note] = []
        self._ambiguous: list[tuple[Label, str]] = []

    def answer(self, label: Label, text: str, doubt: Message | None = None) -> None:
        self.labels.add(label.latin or label.typed)
        text = " ".join(text.split())
        if not text or _UNFILLED.fullmatch(text):
            return
        if len(text) > limits.ANSWER_CHARACTERS:
            text, doubt = clipped(text), message("submissions.long_answer", characters=limits.ANSWER_CHARACTERS)
        if not label.latin:
            self._ambiguous.append((label, text))
            return
        texts = self.answers.get(label.latin, ())
        if len(texts) < limits.TEXTS_PER_ANSWER and text not in texts:
            self.answers[label.latin] = (*texts, text)
        if doubt:
            self.doubts[label.latin] = doubt

    def state(self, role: Role, text: str) -> None:
        if role == "exam":
            # People also write the exam's title here, which says nothing that can be checked.
            text = code[0].lower() if (code := _EXAM_CODE.search(text)) else ""
        text = " ".join(text.strip(" \"'«»“”").split())[: 2 * limits.ID_CHARACTERS]
        stated = self.facts.get(role, [])
        if text and not _UNFILLED.fullmatch(text) and text not in stated and len(stated) < limits.TEXTS_PER_ANSWER:
            self.facts[role] = [*stated, text]

    def is_answered(self) -> bool:
        return bool(self.answers or self._ambiguous)

    def finish(self, origin: Origin) -> Submission:
        """The submission. A blank form is one; a file with no label is not, unless it only names its student."""
        student, name = self.who()
        if not self.labels and (self.unplaced or self.other_lines or not student or SEVERAL in student):
            raise NotRead(message("submissions.no_answers"))
        notes = list(self.notes)
        for label, text in self._ambiguous[: limits.TEXTS_PER_ANSWER]:
            notes.append(Note("unused", message("submissions.greek_label", label=label.typed, text=text)))
            for meaning in label.meanings:
                if meaning not in self.answers:
                    self.doubts[meaning] = notes[-1].said
        if self.unplaced:
            quoted = listing([line[:80] for line in self.unplaced], _LINES_QUOTED, " | ")
            notes.append(Note("unplaced", message("submissions.unplaced", lines=quoted)))
        return Submission(
            **origin._asdict(),
            answers=self.answers,
            doubts=self.doubts,
            student=student,
            name=name,
            variant=self._fact("variant"),
            exam=self._fact("exam"),
            notes=tuple(notes),
            blank=tuple(sorted(self.labels - self.answers.keys())),
        )

    def _fact(self, role: Role) -> str:
        return SEVERAL.join(self.facts.get(role, ()))

    def who(self) -> tuple[str, str]:
        """The id and the name that it states."""
        name = " ".join(filter(None, (self._fact("name") or self._fact("first"), self._fact("last"))))
        ids = self.facts.get("number", []) + self.facts.get("id", [])
        for student in self.facts.get("student", ()):
            # Beside a number, `student` gives the name.
            if ids and not any(map(str.isdigit, student)):
                name = name or student
            else:
                ids = [*ids, student]
        return SEVERAL.join(dict.fromkeys(ids)) or self._fact("email") or self._fact("username"), name
