"""Tell a student how their answers are read, before they are marked. Nothing here may depend on a key.

The marker's own reasons cannot be used: of two readings it takes the one that fits the key, it calls a word unclear
when it is near the right one, and it reads a designation in the pattern of the key.
"""

from collections.abc import Mapping
from dataclasses import dataclass

from grader.content.labels import printed_options
from grader.content.numbers import quantity_text
from grader.engine.units import printed
from grader.exams.paper import Key, Paper, Posed
from grader.exams.settings import Layout
from grader.marking.answer_reader import AnswerReader
from grader.marking.reading import Amount, Unreadable, is_blank
from grader.marking.reading.gap_words import read_gap_words
from grader.marking.reading.text import prepare
from grader.marking.theory import read_question
from grader.messages import Language, say
from grader.problems.text import option_words


@dataclass(frozen=True)
class Echo:
    text: str
    needs_mending: bool = False


def echoes(paper: Paper, answers: Mapping[str, str], layout: Layout) -> dict[str, Echo]:
    """By label, for each answer that holds any text. An open question has none, as a person reads it."""
    texts = {label: (text,) for label, text in answers.items() if text.strip()}
    told = {}
    for posed in paper.problems:
        reader = AnswerReader(posed, texts)
        for key in posed.keys:
            if key.label not in texts:
                continue
            echo = _echo(reader, key, answers[key.label], layout)
            if isinstance(echo, Unreadable):
                reason = echo.reason.text(layout.language)
                echo = Echo(say("homework_page.unreadable", layout.language, reason=reason), needs_mending=True)
            told[key.label] = echo
    return told


def _echo(reader: AnswerReader, key: Key, text: str, layout: Layout) -> Echo | Unreadable:
    language = layout.language
    if is_blank(text):
        return Echo(say("homework_page.no_answer", language), needs_mending=True)
    if reader.problem.question:
        return _question(reader.posed, text, layout)
    step = reader.problem.steps[key.name]
    options = option_words(step, language)
    if step.type != "number" and step.kind not in ("verdict", "choice"):
        cleaned = prepare(text)
        return cleaned if isinstance(cleaned, Unreadable) else Echo(say("homework_page.as_typed", language))
    reading = reader.read(key, text)
    if isinstance(reading, Unreadable):
        return reading
    if isinstance(reading, str):
        return _read_as(options.get(reading, reading), language)
    return _amounts(reading, key.unit, language)


def _question(posed: Posed, text: str, layout: Layout) -> Echo | Unreadable:
    question = posed.problem.question
    assert question
    if question.type == "typed-gaps":
        words = read_gap_words(text, len(question.gaps))
        if isinstance(words, Unreadable):
            return words
        return _read_as(", ".join(f"{number} {word}" for number, word in sorted(words.items())), layout.language)
    ticks = read_question(posed, text, layout.labels)
    if isinstance(ticks, Unreadable):
        return ticks
    letters = ", ".join(sorted(ticks, key=lambda tick: (len(tick), tick)))
    return _read_as(printed_options(letters, layout.labels), layout.language)


def _amounts(amounts: tuple[Amount, ...], unit: str, language: Language) -> Echo:
    fitting = [amount for amount in amounts if amount.value is not None]
    if not fitting:
        key = "homework_page.other_dimension" if unit else "homework_page.no_unit_asked"
        return Echo(say(key, language, text=amount_text(amounts[0], unit, language), unit=printed(unit)), True)
    first, *others = dict.fromkeys(amount_text(amount, unit, language) for amount in fitting)
    if not others:
        return _read_as(first, language)
    return Echo(say("homework_page.two_readings", language, first=first, others=" | ".join(others)))


def _read_as(text: str, language: Language) -> Echo:
    return Echo(say("practice.read_as", language, text=text))


def amount_text(amount: Amount, unit: str, language: Language) -> str:
    """A converted amount is also given in `unit`, which is the sheet's."""
    text = quantity_text(amount.number, unit if amount.unit is None else amount.unit, language)
    if amount.value is not None and amount.value != amount.number:
        text += f" = {quantity_text(amount.value, unit, language, 6)}"
    return text
