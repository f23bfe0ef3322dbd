"""From a problem's blocks to the parts of a document."""

import re
from base64 import b64encode
from collections.abc import Iterable, Mapping

from grader.content.blocks import Ask, Asks, Block, Items, Paragraph, Picture, Rich, Working
from grader.content.numbers import points_text
from grader.messages import Language, say
from grader.typeset.document import AnswerRow, Part, SolutionStep, Title
from grader.typeset.typography import in_paragraph

_MEDIA = {"svg": "image/svg+xml", "png": "image/png", "jpg": "image/jpeg"}
_LEAD_IN = re.compile(r"(?:(.*[.;?!]) )?([A-ZΆ-Ω][^.;?!]{0,60}:)", re.DOTALL)


def labelled(blocks: Iterable[Block], labels: Mapping[str, str], notes: Mapping[str, str] | None = None) -> list[Part]:
    """The blocks, with each answer's label and each asked step's note; both go by the step's name."""
    parts: list[Part] = []
    for block in blocks:
        if isinstance(block, Asks):
            _move_lead_in(parts)
            parts += (AnswerRow(labels.get(ask.name, ""), ask) for ask in block.asks)
        elif isinstance(block, Working):
            parts.append(SolutionStep(block, labels.get(block.name, ""), (notes or {}).get(block.name, "")))
        elif isinstance(block, Paragraph):
            parts.append(Paragraph(in_paragraph(block.text)))
        elif not (isinstance(block, Items) and block.in_figure):
            parts.append(block)
    return parts


def _move_lead_in(parts: list[Part]) -> None:
    """A closing "Find:" belongs below the drawings, directly above the answers that it introduces."""
    index = next((index for index in reversed(range(len(parts))) if not isinstance(parts[index], Picture)), None)
    if index is None or index == len(parts) - 1 or not isinstance(paragraph := parts[index], Paragraph):
        return
    *before, last = paragraph.text or ("",)
    if isinstance(last, str) and (found := _LEAD_IN.fullmatch(last)) and (found[1] or not before):
        parts[index : index + 1] = [Paragraph((*before, found[1]))] if found[1] else []
        parts.append(Paragraph((found[2],)))


def prompt(ask: Ask) -> Rich:
    """What is asked, followed by its symbol."""
    if not ask.prompt:
        return (ask.symbol or "",)
    return ask.prompt if not ask.symbol or ask.symbol == ask.prompt[-1] else (*ask.prompt, ", ", ask.symbol)


def with_verb(text: Rich, language: Language) -> Rich:
    """A prompt away from its statement's "Find:". One that begins with a capital can already stand alone."""
    if not text or (isinstance(text[0], str) and text[0][:1].isupper()):
        return text
    return (say("typeset.prompt_verb", language) + " ", *text)


def data_uri(picture: Picture) -> str:
    return f"data:{_MEDIA[picture.format]};base64,{b64encode(picture.data).decode('ascii')}"


def options_text(ask: Ask) -> str:
    return " / ".join(ask.options)


def worth(points: float, language: Language) -> str:
    if points == 1:
        return say("typeset.one_point", language)
    return say("typeset.points", language, points=points_text(points, language))


def problem_title(number: int, title: str, language: Language, aside: str = "") -> Title:
    return Title(say("typeset.problem", language, number=number, title=title).strip(), aside)
