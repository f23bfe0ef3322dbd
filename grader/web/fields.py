"""A statement as a form: its text, with a field in the place of each answer."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import groupby
from typing import Literal, cast

from flask import request
from markupsafe import Markup

from grader.content.blocks import Ask, Asks, Block, Items, Statement
from grader.content.labels import Lettering, open_label, printed_label, printed_options
from grader.documents.formula_sheet import formula_sheet
from grader.documents.paper_text import PaperText
from grader.documents.problems import Numbering, answer_points
from grader.documents.tables import table_appendix
from grader.documents.working import with_working_note
from grader.exams.paper import Posed
from grader.messages import Language, say
from grader.practice.shelf import Exercise
from grader.typeset.document import AnswerRow
from grader.typeset.html import blocks_html, parts_html, rich_html
from grader.typeset.parts import labelled, problem_title, prompt, worth

TickWords = Mapping[str, Mapping[str, str]]
"""By label, the words for each tick. It is stored under the key's name, such as `yes`, which the student never saw."""


@dataclass(frozen=True)
class OfferedOption:
    value: str
    """As the key has it."""
    letter: str
    """As printed. The words of a verdict or a choice have none."""
    words: Markup


@dataclass(frozen=True)
class InputField:
    name: str
    label: str
    printed: str
    """The label in the exam's lettering."""
    prompt: Markup
    kind: Literal["text", "passage", "words", "radio", "checkbox", "matching"]
    unit: str = ""
    options: tuple[OfferedOption, ...] = ()
    rows: tuple[tuple[str, Markup], ...] = ()
    """Each number with its words."""
    is_long: bool = False
    points: str = ""


@dataclass(frozen=True)
class ProblemForm:
    title: str
    parts: tuple[Markup | InputField, ...]
    tables: Markup
    worth: str = ""


@dataclass(frozen=True)
class PaperForm:
    instructions: tuple[str, ...]
    problems: tuple[ProblemForm, ...]
    appendix: Markup
    """The formula sheet and the tables."""


@lru_cache(maxsize=512)
def form_of(exercise: Exercise, language: Language) -> ProblemForm:
    shown = exercise.statement(language)
    parts = _parts(shown, exercise.posed, Numbering(exercise.number, exercise.labels))
    return ProblemForm(shown.title, tuple(parts), Markup(blocks_html(shown.tables)))


def paper_form(worded: PaperText) -> PaperForm:
    """What the student's sheet has, in the exam's language."""
    layout, paper = worded.record.layout, worded.paper
    language = layout.language
    problems = tuple(
        _on_paper(statement, posed, number, language, layout.labels)
        for number, (posed, statement) in enumerate(zip(paper.problems, worded.statements, strict=True), 1)
    )
    appendix = formula_sheet((posed.problem for posed in paper.problems), language) if layout.formula_sheet else []
    # No file for the class is handed out online, so `tables: separate` puts them here too.
    appendix += table_appendix(worded.statements, language) if layout.tables else []
    instructions = (*filter(str.strip, layout.instructions.splitlines()), *worded.digits_rule)
    return PaperForm(instructions, problems, Markup(parts_html(appendix)))


def tick_words(forms: Iterable[ProblemForm]) -> TickWords:
    fields = (part for form in forms for part in form.parts if isinstance(part, InputField))
    return {
        field.label: {
            number + option.value: number + (option.letter or option.words.striptags())
            for number in [number for number, _ in field.rows] or [""]
            for option in field.options
        }
        for field in fields
        if field.options
    }


def as_ticked(ticks: TickWords, label: str, text: str) -> str:
    words = ticks.get(label, {})
    return words.get(text) or ",".join(words.get(value, value) for value in text.split(","))


def posted_text(label: str) -> str:
    """Ticks and pairs are joined as a student would type them."""
    return ",".join(filter(None, request.form.getlist(label))).replace("\r\n", "\n")


def posted_texts(exercise: Exercise) -> dict[str, str]:
    """The answers in the request, by the step's name."""
    return {name: posted_text(label) for name, label in exercise.labels.items()}


def _on_paper(statement: Statement, posed: Posed, number: int, language: Language, lettering: Lettering) -> ProblemForm:
    shares = {key.name: key.points for key in posed.keys}
    numbering = Numbering(number, posed.labels, posed.points, shares=shares, lettering=lettering)
    parts = [
        replace(part, points=answer_points(part.name, numbering, language)) if isinstance(part, InputField) else part
        for part in _parts(with_working_note(statement, posed, language), posed, numbering)
    ]
    if statement.open_answer:
        label = open_label(number)
        task = say("homework_page.sketch" if statement.open_answer.is_sketch else "homework_page.explain", language)
        parts.append(InputField("", label, printed_label(label, lettering), Markup.escape(task), "passage"))
    title = problem_title(number, statement.title, language).text
    return ProblemForm(title, tuple(parts), Markup(), worth(posed.points, language))


def _parts(shown: Statement, posed: Posed, numbering: Numbering) -> Iterable[Markup | InputField]:
    if shown.open_answer:
        return [Markup(blocks_html(shown.blocks))]
    return (_question if posed.problem.question else _calculation)(shown.blocks, numbering)


def _calculation(blocks: tuple[Block, ...], numbering: Numbering) -> Iterator[Markup | InputField]:
    for is_answer, parts in groupby(labelled(blocks, numbering.labels), lambda part: isinstance(part, AnswerRow)):
        if is_answer:
            yield from (_field(part.ask, numbering) for part in parts if isinstance(part, AnswerRow))
        else:
            yield Markup(blocks_html(cast(Iterator[Block], parts)))


def _field(ask: Ask, numbering: Numbering) -> InputField:
    words = zip(ask.values, ask.options, strict=False)
    options = tuple(OfferedOption(value, "", Markup.escape(text)) for value, text in words)
    label, printed = numbering.labels[ask.name], numbering.printed_labels[ask.name]
    asked = Markup(rich_html(prompt(ask)))
    return InputField(ask.name, label, printed, asked, "words" if options else "text", ask.unit, options)


def _question(blocks: tuple[Block, ...], numbering: Numbering) -> Iterator[Markup | InputField]:
    """A question's statement ends in its rows, if it has any, its options and its one answer."""
    asked = blocks[-1]
    assert isinstance(asked, Asks)
    (ask,) = asked.asks
    field = _field(ask, numbering)
    if not ask.values:
        yield Markup(blocks_html(blocks[:-1]))
        yield replace(field, is_long=True)
        return
    start = -3 if ask.choosing == "pairs" else -2
    *rows, listed = (block.items for block in blocks[start:-1] if isinstance(block, Items))
    options = tuple(
        OfferedOption(value, printed_options(value, numbering.lettering), Markup(rich_html(text)))
        for value, (_, text) in zip(ask.values, listed, strict=True)
    )
    field = replace(field, prompt=Markup(), options=options)
    yield Markup(blocks_html(blocks[:start]))
    if rows:
        numbered = tuple((marker.rstrip("."), Markup(rich_html(text))) for marker, text in rows[0])
        yield replace(field, kind="matching", rows=numbered)
    else:
        yield replace(field, kind="checkbox" if ask.choosing == "several" else "radio")
