"""A submission while it is being read, whatever its format."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any, NamedTuple

from grader.content.labels import Lettering
from grader.exams.columns import ColumnRole
from grader.files import limits
from grader.messages import Message, clipped, listing, message
from grader.submissions.model import Account, Answers, Note, NotRead, Submission
from grader.submissions.readers import leftovers
from grader.submissions.readers.counting import meanings
from grader.submissions.readers.labels import Label
from grader.submissions.readers.units import is_scale, unit_alone

# Joins the different things that a file states for one fact, such as two students' ids.
SEVERAL = " / "

_EXAM_CODE = re.compile(r"(?<![^\W_])[0-9a-f]{8}(?![^\W_])", re.IGNORECASE)
_UNFILLED = re.compile(r"_+|…[….]*|\.{3,}")
_LINES_QUOTED = 3
_DIGITS = "+-−0123456789., "


class Origin(NamedTuple):
    """What is known of a file before it is read; all but `lettering` and `open_labels` are fields of `Submission`."""

    file: str
    path: str = ""
    account: Account | None = None
    order: int | None = None
    digest: str = ""
    table: str = ""
    lettering: Lettering = "latin"
    """How the exam's sheets print their labels."""
    open_labels: frozenset[str] = frozenset()
    """Those of the open questions."""

    def fields(self) -> dict[str, Any]:
        return {name: value for name, value in self._asdict().items() if name not in ("lettering", "open_labels")}

    def unread(self, fault: Note, student: str = "") -> Submission:
        return Submission(**self.fields(), student=student, fault=fault)


class Reply(NamedTuple):
    """A text given for a label, and the unit that stood apart from it."""

    text: str
    unit: str = ""

    def whole(self) -> str:
        return f"[{self.unit}] = {self.text}" if self.unit and re.search(r"\d", self.text) else self.text


class Draft:
    """Until it is finished, everything is kept under the `key` of a label."""

    def __init__(self, open_labels: frozenset[str] = frozenset()) -> None:
        self.open_labels = open_labels
        # The answers to open questions, apart from the others, so that nothing in them is interpreted.
        self.passages: dict[str, list[str]] = {}
        self.answers: dict[str, list[Reply]] = {}
        self.doubts: dict[str, Message] = {}
        self.facts: dict[ColumnRole, list[str]] = {}
        # Every label met, even if it was left blank.
        self.labels: dict[Label, None] = {}
        # Text without a label: what looks like an answer, and all that is more than a greeting or a date.
        self.unplaced: list[str] = []
        self.other_lines: list[str] = []
        # Of the other lines: those that stand between two answers in turn, and those where a part is missing.
        self.working: set[str] = set()
        self.in_gaps: set[str] = set()
        # Those that already send an answer or the file to review.
        self.quoted: set[str] = set()
        # Comments and spare cells, by the answer that they are attached to.
        self.beside: dict[str, list[str]] = {}
        self.greets = False
        self.notes: list[Note] = []

    def answer(self, label: Label, text: str, doubt: Message | None = None) -> None:
        if self.is_open(label):
            self.passage(label, text)
            return
        self.labels[label] = None
        text = " ".join(text.split())
        if not text or _UNFILLED.fullmatch(text):
            return
        if len(text) > limits.ANSWER_CHARACTERS:
            text, doubt = clipped(text), message("submissions.long_answer", characters=limits.ANSWER_CHARACTERS)
        if is_scale(label.unit):
            doubt = message("submissions.scaled", scale=label.unit)
        given = self.answers.setdefault(label.key, [])
        if (new := Reply(text, label.unit)) not in given:
            if len(given) < limits.TEXTS_PER_ANSWER:
                given.append(new)
            else:
                doubt = message("submissions.many_texts", count=limits.TEXTS_PER_ANSWER)
        if doubt:
            self.doubt(label, doubt)

    def is_open(self, label: Label) -> bool:
        return label.key in self.open_labels

    def passage(self, label: Label, text: str) -> None:
        self.labels[label] = None
        text = "\n".join(text.strip().splitlines())
        if text and not _UNFILLED.fullmatch(text) and text not in self.passages.get(label.key, ()):
            self.passages.setdefault(label.key, []).append(text)

    def doubt(self, label: Label, why: Message) -> None:
        self.labels[label] = None
        if not self.is_open(label):
            self.doubts[label.key] = why

    def last_text(self, label: Label) -> str:
        return self.answers[label.key][-1].text if label.key in self.answers else ""

    def rewrite(self, label: Label, text: str) -> None:
        """Change the last text of a label, which turned out to go on."""
        self.answer(replace(label, unit=self.answers[label.key].pop().unit), text)

    def correct(self, label: Label, text: str) -> None:
        """Replace all that a label has so far. A unit that stood beside it still holds."""
        earlier = self.answers.pop(label.key, [Reply("")])[-1]
        self.doubts.pop(label.key, None)
        self.answer(replace(label, unit=label.unit or earlier.unit), text)
        # The 5.3 that corrects `5.1 cm` may be in centimetres or in the sheet's unit, so both readings must agree.
        unit = unit_alone(earlier.text.lstrip(_DIGITS))
        if unit and not label.unit and not text.strip(_DIGITS):
            self.answer(label, f"{text} {unit}")

    def not_used(self, text: str) -> None:
        """Send the file to review for something that belongs to no label."""
        if len(self.notes) < _LINES_QUOTED:
            self.quoted.add(text)
            self.notes.append(Note("unused", message("submissions.not_used", text=text[:80])))

    def state(self, role: ColumnRole, text: str) -> None:
        if role == "exam":
            # People also write the exam's title here, which says nothing that can be checked.
            text = code[0].lower() if (code := _EXAM_CODE.search(text)) else ""
        text = " ".join(text.strip(" \"'«»“”").split())[: 2 * limits.ID_CHARACTERS]
        stated = self.facts.get(role, [])
        if text and not _UNFILLED.fullmatch(text) and text not in stated and len(stated) < limits.TEXTS_PER_ANSWER:
            self.facts[role] = [*stated, text]

    def is_answered(self) -> bool:
        return bool(self.answers or self.doubts or self.passages)

    def finish(self, origin: Origin) -> Submission:
        """The submission. A blank form is one; a file with no label is not, unless it only names its student."""
        student, name = self.who()
        if not self.labels:
            if self.unplaced or self.other_lines or self.notes or SEVERAL in student:
                raise NotRead(message("submissions.no_answers"))
            if self.greets or not student:
                raise NotRead(message("submissions.nothing_typed"), kind="empty")
        meant = meanings(self.labels, origin.lettering)
        answers, doubts, notes = self._settled(meant)
        if not self.is_answered() and (unread := self.unplaced or self.other_lines):
            notes.append(Note("unused", _quoted(unread)))
        elif unplaced := list(dict.fromkeys([*self.unplaced, *self._left_over()])):
            notes.append(Note("unplaced", _quoted(unplaced)))
        return Submission(
            **origin.fields(),
            answers=answers,
            doubts=doubts,
            student=student,
            name=name,
            variant=self._fact("variant"),
            exam=self._fact("exam"),
            notes=tuple(notes),
            passages=tuple(self.passages),
            blank=tuple(sorted({each[0] for each in meant.values() if len(each) == 1} - answers.keys())),
        )

    def _left_over(self) -> Iterator[str]:
        """Text with a value that was not used, outside the answers or inside one."""
        texts = {key: given[-1].text for key, given in self.answers.items() if given}
        lines = [line for line in self.other_lines if line not in self.quoted]
        yield from leftovers.unused(lines, list(texts.values()), self.working, self.in_gaps)
        problems: dict[str, dict[str, None]] = {}
        for label in self.labels:
            problems.setdefault(label.number, {})[label.key] = None
        for parts in map(list, problems.values()):
            answered = {key: "; ".join([texts[key], *self.beside.get(key, ())]) for key in parts if key in texts}
            for key in leftovers.with_more_results(answered, parts):
                yield f"{key}: {answered[key]}"

    def _settled(self, meant: Mapping[str, tuple[str, ...]]) -> tuple[Answers, dict[str, Message], list[Note]]:
        """The answers and doubts under the labels of the sheet, and the notes."""
        answers: dict[str, tuple[str, ...]] = {key: ("\n\n".join(texts),) for key, texts in self.passages.items()}
        unsure = []
        for key, given in self.answers.items():
            if len(meant[key]) == 1:
                (label,) = meant[key]
                answers[label] = tuple(dict.fromkeys([*answers.get(label, ()), *(each.whole() for each in given)]))
            else:
                unsure.append(key)
        doubts = {label: why for key, why in self.doubts.items() for label in meant[key]}
        notes, typed = list(self.notes), {label.key: label.typed for label in self.labels}
        for key in unsure:
            why = message("submissions.greek_label", label=typed[key], text=self.answers[key][0].text)
            doubts |= {label: why for label in meant[key] if label not in answers}
            notes.append(Note("unused", why))
        return answers, doubts, notes[: limits.TEXTS_PER_ANSWER]

    def _fact(self, role: ColumnRole) -> str:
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


def _quoted(lines: list[str]) -> Message:
    return message("submissions.unplaced", lines=listing([line[:80] for line in lines], _LINES_QUOTED, " | "))
