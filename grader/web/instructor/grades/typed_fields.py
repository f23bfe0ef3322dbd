"""A paper's answers as plain text fields, in which a verdict or a choice is typed as one letter."""

from collections.abc import Iterator
from dataclasses import dataclass
from string import ascii_lowercase

from grader.content.labels import GREEK_NUMERALS
from grader.documents.paper_text import PaperText
from grader.errors import InputError
from grader.exams.paper import Paper
from grader.exams.record import Record
from grader.exams.settings import Layout
from grader.marking.answer_reader import read_answer
from grader.marking.reading import Asked
from grader.messages import Language, message
from grader.problems.model import Step
from grader.web.fields import InputField, paper_form

_VERDICTS: dict[Language, dict[str, tuple[str, ...]]] = {
    "en": {"yes": ("y",), "no": ("n",)},
    "el": {"yes": ("ν", "y"), "no": ("ο", "o")},
}
_TWO_FACED = {"en": "ν", "el": "n"}
"""One key gives the ν of ναι or the n of no, depending on the keyboard's layout."""


@dataclass(frozen=True)
class Shortcut:
    letters: tuple[str, ...]
    """The first is shown."""
    words: str


@dataclass(frozen=True)
class TypedField:
    asked: InputField
    shortcuts: tuple[Shortcut, ...] = ()
    two_faced: str = ""

    def spelt_out(self, text: str) -> str:
        """The answer as the student gave it: an option's words in place of its letter."""
        if text and text.casefold() == self.two_faced:
            yes, no = (shortcut.letters[0] for shortcut in self.shortcuts)
            raise InputError(message("typing.two_faced", letter=text, yes=yes, no=no))
        return next((shortcut.words for shortcut in self.shortcuts if text.casefold() in shortcut.letters), text)


def typed_fields(record: Record, paper: Paper) -> Iterator[tuple[str, list[TypedField]]]:
    """Each problem's title and fields. An open question has none, as a person marks it from the paper."""
    for posed, form in zip(paper.problems, paper_form(PaperText(record, paper)).problems, strict=True):
        asked = [part for part in form.parts if isinstance(part, InputField) and part.kind != "passage"]
        yield form.title, [_field(part, posed.problem.steps.get(part.name), record.layout) for part in asked]


def _field(asked: InputField, step: Step | None, layout: Layout) -> TypedField:
    if asked.kind != "words" or step is None:
        return TypedField(asked)
    words = [option.words.unescape() for option in asked.options]
    if step.kind == "verdict":
        verdicts = [_VERDICTS[layout.language][option.value] for option in asked.options]
        return TypedField(asked, tuple(map(Shortcut, verdicts, words)), _TWO_FACED[layout.language])
    pairs = list(zip(ascii_lowercase, GREEK_NUMERALS, strict=False))[: len(words)]
    # Among options such as the belt profiles Z, A and B, a letter must mean itself.
    if any(isinstance(read_answer(letter, step, "", Asked("")), str) for pair in pairs for letter in pair):
        return TypedField(asked)
    letters = [pair[::-1] if layout.labels == "greek" else pair for pair in pairs]
    return TypedField(asked, tuple(map(Shortcut, letters, words)))
