"""The parts of a worked solution."""

from collections.abc import Iterable, Mapping, Sequence

from grader.content.blocks import Asks, Block, Heading, Paragraph, Picture, Rich, Solution, Statement, Strong, Working
from grader.documents.problems import Numbering
from grader.messages import Language, say
from grader.typeset.arranging import illustrated
from grader.typeset.document import Part, Together
from grader.typeset.parts import labelled, prompt


def solution_parts(statement: Statement, solution: Solution, numbering: Numbering, language: Language) -> list[Part]:
    """A solution that stands alone. In a problem of stages, each stage's working follows its own statement."""
    headings = [block for block in statement.blocks if isinstance(block, Heading)]
    parts: list[Part] = []
    for told, worked in zip(_cut(statement.blocks, headings), _cut(solution.blocks, headings), strict=True):
        title = [] if parts else [numbering.title(solution.title, language)]
        parts.append(Together((*title, *_posed(told, numbering.printed_labels))))
        new = [block for block in worked if block not in told and not _restates_data(block)]
        if working := _working(new, numbering, language):
            heading = say("solution.model_answer" if statement.open_answer else "solution.worked", language)
            parts += [Heading((heading,)), *working]
    return parts


def working_parts(statement: Statement, solution: Solution, numbering: Numbering, language: Language) -> list[Part]:
    """For a document that already shows the statement."""
    blocks = [block for block in solution.blocks if isinstance(block, Heading) or block not in statement.blocks]
    return [numbering.title(solution.title, language), *_working(blocks, numbering, language)]


def _cut(blocks: Iterable[Block], headings: Sequence[Heading]) -> list[list[Block]]:
    """What comes before the first of the headings, and then each of them with what follows it."""
    sections: list[list[Block]] = [[]]
    for block in blocks:
        if len(sections) <= len(headings) and block == headings[len(sections) - 1]:
            sections.append([])
        sections[-1].append(block)
    return sections


def _posed(blocks: Sequence[Block], labels: Mapping[str, str]) -> list[Part]:
    """A statement without its boxes, with its drawings beside the text where that saves paper."""
    heading = [block for block in blocks if isinstance(block, Heading)]
    told = labelled((block for block in blocks if not isinstance(block, Heading | Asks)), labels)
    if any(ask.is_by_letter for block in blocks if isinstance(block, Asks) for ask in block.asks):
        # A theory question's text and options already say what is asked.
        return illustrated(told)
    asked = [_asked(block, labels) for block in blocks if isinstance(block, Asks)]
    text, pictures = ([part for part in told if isinstance(part, Picture) == wanted] for wanted in (False, True))
    return [*heading, *illustrated([*text, *asked, *pictures])]


def _restates_data(block: Block) -> bool:
    return isinstance(block, Working) and not block.name


def _asked(asks: Asks, labels: Mapping[str, str]) -> Paragraph:
    """What is asked, run on in one paragraph, as nothing is to be written beside it."""
    text: Rich = ()
    for ask in asks.asks:
        text += (Strong(labels[ask.name]), "\u00a0", *prompt(ask), "\u2003 ")
    return Paragraph(text[:-1])


def _working(blocks: Iterable[Block], numbering: Numbering, language: Language) -> list[Part]:
    ranges = {name: text for name, text in numbering.accepted.items() if text}
    notes = {name: say("typeset.accepted_range", language, range=text) for name, text in ranges.items()}
    return labelled(blocks, numbering.printed_labels, notes)
