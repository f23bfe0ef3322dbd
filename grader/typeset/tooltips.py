"""What a viewer shows, and a screen reader says, for each field of a sheet."""

from collections.abc import Iterable, Iterator

from grader.content.blocks import Items, Rich
from grader.content.plain import plain
from grader.typeset.document import AnswerCells, AnswerRow, Choices, Document, Pairs, Part, Room, SideBySide, Together
from grader.typeset.parts import prompt
from grader.typeset.ticks import option_ticks, row_ticks


def tooltips(document: Document) -> dict[str, str]:
    """By a field's name, and by a tick's link."""
    return {fact.field: fact.name for fact in document.facts if fact.field} | dict(_of_parts(document.parts))


def _of_parts(parts: Iterable[Part]) -> Iterator[tuple[str, str]]:
    for part in parts:
        match part:
            case Together():
                yield from _of_parts(part.parts)
            case SideBySide(panes):
                yield from _of_parts(inner for pane in panes for inner in pane.parts)
            case AnswerCells(answers):
                yield from _of_parts(answers)
            case AnswerRow(_, ask):
                yield from _of_answer(part, prompt(ask))
            case Room(caption, _, field) if field:
                yield field, caption
            case Choices(answer, asked, options):
                yield from _of_answer(answer, asked, options)
            case Pairs(answer, asked):
                yield answer.field, f"{answer.label} {plain(asked)}"
                for number, (marker, words, ticks) in enumerate(row_ticks(part), 1):
                    row = f"{answer.label}, {marker} {plain(words)}".strip()
                    yield f"{answer.field}.{number}", row
                    yield from ((tick.link, f"{row}: {tick.marker}") for tick in ticks)


def _of_answer(answer: AnswerRow, asked: Rich, options: Items | None = None) -> Iterator[tuple[str, str]]:
    unit = f"[{answer.ask.unit}]" if answer.ask.unit else ""
    yield answer.field, " ".join(filter(None, (answer.label, plain(asked), unit)))
    if options or answer.ask.options:
        for tick in option_ticks(answer, options):
            yield tick.link, " ".join(filter(None, (f"{answer.label}:", tick.marker, plain(tick.text))))
