"""Estimates of the width of text and mathematics, from which the writers decide where to break, fold or measure."""

from collections.abc import Iterator, Sequence
from functools import lru_cache

from grader.content.blocks import Inline, Rich, Strong
from grader.content.maths import (
    SPACED,
    Digits,
    Fraction,
    Letter,
    Maths,
    MathsRow,
    Scripts,
    Sign,
    Space,
    Word,
    is_unary,
)
from grader.typeset.typography import flat

LONG = 30.0
"""In em. A line of a solution holds about 40, so a formula estimated at less than this surely fits."""


@lru_cache(maxsize=4096)
def text_width(text: str) -> float:
    """In em."""
    return sum(0.3 if c in " .,:;Iil()[]/′·" else 0.78 if c.isupper() or c in "m+−=" else 0.52 for c in text)


def rich_width(text: Rich) -> float:
    return sum(map(_inline_width, text))


def _inline_width(part: Inline) -> float:
    if isinstance(part, str):
        return text_width(part)
    return 1.15 * text_width(part.text) if isinstance(part, Strong) else width(part)


def longest_word(text: Rich) -> float:
    words = (word for part in text for word in (part.split(" ") if isinstance(part, str) else (part,)))
    return max((rich_width((word,)) for word in words), default=0)


def width(node: Maths) -> float:
    match node:
        case MathsRow(items):
            return sum(map(width, items))
        case Sign(text):
            return 1.3 if text in SPACED else 0.7
        case Digits(text):
            return 0.5 * len(text)
        case Letter():
            return 0.7
        case Word(text):
            return text_width(text)
        case Space(wide):
            return 1 if wide else 0.2
        case Fraction(above, below):
            return max(width(above), width(below)) + 0.3
        case Scripts(base, below, above):
            return width(base) + 0.8 * max(width(script) if script else 0 for script in (below, above))
        case _:
            return width(node.body) + 1.3


def pieces(line: Sequence[Maths]) -> Sequence[Maths]:
    """The pieces between which a line may break. A long one is cut again, after its outermost signs."""
    if max(map(width, line), default=0) <= LONG:
        return line
    return [part for piece in line for part in (_cut(piece) if width(piece) > LONG else (piece,))]


def _cut(piece: Maths) -> Iterator[Maths]:
    items = tuple(flat(piece))
    start = 0
    for index, item in enumerate(items[:-1]):
        if index and isinstance(item, Sign) and item.text in SPACED + "·,;" and not is_unary(items, index):
            # The empty word gives the sign a right-hand side, and so its usual spacing.
            yield MathsRow((*items[start : index + 1], Word("")))
            start = index + 1
    yield MathsRow(items[start:])
