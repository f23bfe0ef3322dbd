"""The boxes to tick, and the links by which they become form fields."""

from dataclasses import dataclass
from urllib.parse import quote

from grader.content.blocks import Items, Rich
from grader.typeset.document import AnswerRow, Pairs


@dataclass(frozen=True)
class Tick:
    link: str
    """`tick:FIELD=VALUE` for one of a radio group, `check:FIELD=VALUE` for one of several; empty with no field."""
    marker: str
    text: Rich


def own_options(answer: AnswerRow) -> Items:
    """The words of a verdict or a choice, as a list with no letters."""
    return Items(tuple(("", (words,)) for words in answer.ask.options))


def option_ticks(answer: AnswerRow, options: Items | None = None) -> list[Tick]:
    kind = "check" if answer.ask.choosing == "several" else "tick"
    return [
        Tick(_link(kind, answer.field, value), marker, text)
        for value, (marker, text) in zip(answer.ask.values, (options or own_options(answer)).items, strict=True)
    ]


def row_ticks(pairs: Pairs) -> list[tuple[str, Rich, list[Tick]]]:
    """Each row's number, words and ticks. Rows that are drawn have no words."""
    rows = []
    for number, (marker, text) in enumerate(pairs.rows.items, 1):
        field = f"{pairs.answer.field}.{number}" if pairs.answer.field else ""
        letters = zip(pairs.answer.ask.values, pairs.letters, strict=True)
        ticks = [Tick(_link("tick", field, value), letter, ()) for value, letter in letters]
        rows.append((marker, () if pairs.rows.in_figure else text, ticks))
    return rows


def _link(kind: str, field: str, value: str) -> str:
    # TeX would read a tilde as a command.
    return f"{kind}:{field}={quote(value, safe='').replace('~', '%7E')}" if field else ""
