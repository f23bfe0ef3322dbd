"""The parts that problems give to a sheet."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from grader.content.blocks import Ask, OpenAnswer, Paragraph, Statement
from grader.content.labels import Lettering, open_label, printed_label
from grader.documents.points import shown_points
from grader.messages import Language, say
from grader.typeset.arranging import arranged
from grader.typeset.document import AnswerRow, Part, Room, Title, Together
from grader.typeset.parts import problem_title, worth


@dataclass(frozen=True)
class Numbering:
    """A problem's place in an exam: its number, its points and its answers' labels and ranges, by step name."""

    number: int
    labels: Mapping[str, str]
    points: float | None = None
    accepted: Mapping[str, str] = field(default_factory=dict)
    shares: Mapping[str, float] = field(default_factory=dict)
    """Each answer's points."""
    lettering: Lettering = "latin"

    @property
    def printed_labels(self) -> dict[str, str]:
        return {name: printed_label(label, self.lettering) for name, label in self.labels.items()}

    def title(self, text: str, language: Language) -> Title:
        return problem_title(self.number, text, language, "" if self.points is None else worth(self.points, language))


def statement_parts(
    statement: Statement,
    numbering: Numbering,
    language: Language,
    room: float = 0,
    fillable: bool = True,
    *,
    has_boxes: bool = True,
) -> list[Part]:
    """A problem with its answer boxes, followed by `room` mm for working."""
    title = numbering.title(statement.title, language)
    if statement.open_answer:
        *first, last = arranged(title, statement.blocks, {}, language)
        assert isinstance(last, Together)
        words = "typeset.sketch_apart" if statement.open_answer.is_sketch else "typeset.write_apart"
        apart = Paragraph((say(words, language, number=numbering.number),))
        answer = _open_answer(statement.open_answer, numbering, language, fillable) if has_boxes else apart
        return [*first, replace(last, parts=(*last.parts, answer))]
    answers = {ask.name: _answer(ask, numbering, language, fillable) for ask in statement.asks}
    working = [Room(say("typeset.room", language, number=numbering.number), room)] if room else []
    return [*arranged(title, statement.blocks, answers, language, has_boxes=has_boxes), *working]


def _open_answer(answer: OpenAnswer, numbering: Numbering, language: Language, fillable: bool) -> Room:
    own = open_label(numbering.number)
    words = "typeset.sketch_here" if answer.is_sketch else "typeset.write_here"
    caption = say(words, language, label=printed_label(own, numbering.lettering))
    return Room(caption, answer.room, own if fillable and not answer.is_sketch else "")


def _answer(ask: Ask, numbering: Numbering, language: Language, fillable: bool) -> AnswerRow:
    label = numbering.labels.get(ask.name, "")
    points = answer_points(ask.name, numbering, language)
    return AnswerRow(printed_label(label, numbering.lettering), ask, label if fillable else "", points)


def answer_points(name: str, numbering: Numbering, language: Language) -> str:
    # The points of a problem's only answer are in its title, unless some of those are for the working.
    is_in_title = len(numbering.shares) == 1 and round(sum(numbering.shares.values()), 9) == numbering.points
    shares = shown_points(numbering.shares, language) if numbering.shares and not is_in_title else {}
    return say("typeset.answer_points", language, points=shares[name]) if shares else ""
