"""What grading will read from an answer file. No exam is opened, so nothing here knows a key."""

from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from grader.content.labels import label_order
from grader.content.numbers import quantity_text
from grader.marking.reading import Asked, Unreadable, is_blank, read_number, read_pairs
from grader.messages import LANGUAGES, Message, clipped, message, say, verbatim
from grader.problems.theory import MAX_OPTIONS
from grader.submissions.collect import collect
from grader.submissions.model import Submission

_NAMES = ("student", "name", "variant", "exam")


@dataclass(frozen=True)
class ReadAnswer:
    label: str
    text: str
    remark: Message | None = None
    is_doubtful: bool = False


@dataclass(frozen=True)
class ReadFile:
    file: str
    facts: tuple[tuple[Message, str], ...] = ()
    """Whose it says it is."""
    answers: tuple[ReadAnswer, ...] = ()
    faults: tuple[Message, ...] = ()
    notes: tuple[Message, ...] = ()

    @property
    def is_sound(self) -> bool:
        return not self.faults and not any(answer.is_doubtful for answer in self.answers)


def verify(paths: Iterable[Path]) -> list[ReadFile]:
    collected = collect(paths)
    return [*map(_read, collected)] or [ReadFile("", faults=(message("practice.no_files"),))]


def _read(submission: Submission) -> ReadFile:
    if submission.fault:
        return ReadFile(submission.file, faults=(submission.fault.said,))
    facts = tuple((message(f"practice.fact_{name}"), text) for name in _NAMES if (text := getattr(submission, name)))
    labels = sorted({*submission.answers, *submission.doubts}, key=label_order)
    answers = tuple(_answer(label, submission) for label in labels)
    empty = () if any(not is_blank(answer.text) for answer in answers) else (message("practice.no_answers"),)
    nameless = () if submission.student else (message("practice.no_student"),)
    return ReadFile(submission.file, facts, answers, (*(note.said for note in submission.notes), *empty), nameless)


def _answer(label: str, submission: Submission) -> ReadAnswer:
    texts = [text for text in submission.answers.get(label, ()) if not is_blank(text)]
    text = " | ".join(texts)
    if label in submission.passages:
        return ReadAnswer(label, clipped(" ".join(text.split())), message("practice.kept_whole", count=len(text)))
    if label in submission.doubts:
        return ReadAnswer(label, text, submission.doubts[label], is_doubtful=True)
    if len(texts) != 1:
        return ReadAnswer(label, text, message("practice.twice" if texts else "marking.blank"), bool(texts))
    if not isinstance(read_pairs(text, MAX_OPTIONS, [()] * MAX_OPTIONS), Unreadable):
        return ReadAnswer(label, text)
    amounts = read_number(text, Asked())
    if not isinstance(amounts, Unreadable):
        # Only the question tells whether "3,79 → 4" answers with the computed value or with the count.
        as_count = read_number(text, Asked(is_exact=True, is_picked=True))
        amounts += () if isinstance(as_count, Unreadable) else as_count
        readings = (
            f" {say('solution.or', language)} ".join(
                dict.fromkeys(quantity_text(amount.number, amount.unit or "", language) for amount in amounts)
            )
            for language in LANGUAGES
        )
        return ReadAnswer(label, text, message("practice.read_as", text=verbatim(*readings)))
    if amounts.kind != "unexpected" and any(letter.isdigit() for letter in text):
        return ReadAnswer(label, text, message("practice.if_number", cause=amounts.reason), is_doubtful=True)
    return ReadAnswer(label, text)
