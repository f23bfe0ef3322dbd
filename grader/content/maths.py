"""Printed mathematics as a small tree, which each output format writes in its own way.

No node holds markup: every string is literal text, so nothing in a problem file can reach LaTeX or Typst.
"""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache

from grader.content.numbers import EXACT, number_text
from grader.engine.units import printed
from grader.messages import Language


@dataclass(frozen=True)
class Letter:
    """One italic letter, Latin or Greek."""

    text: str


@dataclass(frozen=True)
class Word:
    """Upright text: a unit, a function's name, a word in a subscript, a designation."""

    text: str


@dataclass(frozen=True)
class Digits:
    """An unsigned number, already with its decimal point or comma."""

    text: str


@dataclass(frozen=True)
class Sign:
    """One of `SIGNS`."""

    text: str


@dataclass(frozen=True)
class Space:
    """A thin space, as before a unit, or a wide one between two statements."""

    wide: bool = False


@dataclass(frozen=True)
class MathsRow:
    items: tuple["Maths", ...]


@dataclass(frozen=True)
class Fraction:
    above: "Maths"
    below: "Maths"


@dataclass(frozen=True)
class Root:
    body: "Maths"
    degree: int = 2


@dataclass(frozen=True)
class Scripts:
    """A subscript, a superscript or both; both together also stack a size's two deviations."""

    base: "Maths"
    below: "Maths | None" = None
    above: "Maths | None" = None


@dataclass(frozen=True)
class Fenced:
    """Brackets that grow with their content: (), [], ||, ⌈⌉ or ⌊⌋."""

    body: "Maths"
    fences: str = "()"


Maths = Letter | Word | Digits | Sign | Space | MathsRow | Fraction | Root | Scripts | Fenced

SIGNS = "+−±·×/=≠≈<>≤≥→⇒,;:°′″%…∑∞Ø"
SPACED = "+−±×=≠≈<>≤≥→⇒"
"""The signs that have a space on either side, unless they are unary."""


def is_unary(items: tuple[Maths, ...], index: int) -> bool:
    """Whether an item is a + − or ± that opens its row, or follows another sign."""
    item, before = items[index], items[index - 1]
    if not (isinstance(item, Sign) and item.text in "+−±"):
        return False
    return index == 0 or (isinstance(before, Sign) and before.text not in "°%′″")


def row(*items: Maths) -> Maths:
    return items[0] if len(items) == 1 else MathsRow(items)


def separated(items: Iterable[Maths], *joint: Maths) -> list[Maths]:
    """The items, with the joint between each two."""
    return [part for item in items for part in (*joint, item)][len(joint) :]


def as_maths(value: str | Maths) -> Maths:
    return Word(value) if isinstance(value, str) else value


def number(value: float, language: Language, digits: int = EXACT, signed: bool = False) -> Maths:
    text = number_text(value, language, digits, signed)
    return MathsRow((Sign(text[0]), Digits(text[1:]))) if text[0] in "+−" else Digits(text)


@lru_cache(maxsize=4096)
def quantity(value: float, unit: str, language: Language, digits: int = EXACT, signed: bool = False) -> Maths:
    figures = number(value, language, digits, signed)
    return MathsRow((figures, *_unit(unit))) if unit else figures


def _unit(unit: str) -> tuple[Maths, ...]:
    # A font's lone root sign hangs below the line.
    if rooted := re.fullmatch(r"√(?:(\w+)|\(([^()]+)\))", printed(unit)):
        return Space(), Root(Word(rooted[1] or rooted[2]), 2)
    return (Sign("°"),) if unit == "deg" else (Space(), Word(printed(unit)))
