"""What a problem says, ready for any writer: its statement, its tables and its worked solution.

Every `str` here is literal text in one language, never markup.
"""

from dataclasses import dataclass
from itertools import pairwise
from typing import Literal

from grader.content.maths import Maths


@dataclass(frozen=True)
class Strong:
    text: str


Inline = str | Strong | Maths
Rich = tuple[Inline, ...]
"""A run of text with mathematics in it."""


@dataclass(frozen=True)
class Paragraph:
    text: Rich


@dataclass(frozen=True)
class Heading:
    """The heading of a stage within a long problem."""

    text: Rich


@dataclass(frozen=True)
class Items:
    """A list. Each item has its own marker: a bullet, or the letter or number of an option."""

    items: tuple[tuple[str, Rich], ...]
    in_figure: bool = False
    """The items only repeat numbers, as of a figure: a form labels its fields with them, and paper leaves them out."""


@dataclass(frozen=True)
class PictureLabel:
    """Text on a picture. Its centre is given as shares of the width and height, from the top left corner."""

    x: float
    y: float
    text: Rich


@dataclass(frozen=True)
class Picture:
    """A drawing or an author's image, with its printed size in mm."""

    data: bytes
    format: Literal["svg", "png", "jpg"]
    width: float
    height: float
    description: str
    least_scale: float = 1
    """How far a sheet may shrink it. An author's image keeps the size that they gave it."""
    labels: tuple[PictureLabel, ...] = ()
    """The description repeats them."""


@dataclass(frozen=True)
class Grid:
    """A table. Two grids that compare equal are printed once in a sheet's appendix."""

    title: Rich
    headings: tuple[Rich, ...]
    rows: tuple[tuple[Rich, ...], ...]
    note: Rich = ()


@dataclass(frozen=True)
class Ask:
    """One answer that the student must give."""

    name: str
    """The step's name; the sheet's label for it comes from the exam."""
    prompt: Rich
    symbol: Maths | None = None
    unit: str = ""
    """As printed: N/mm²."""
    options: tuple[str, ...] = ()
    """The words to choose from, for a choice or a verdict."""
    long: bool = False
    """It needs a wide box, and has neither symbol nor unit."""
    values: tuple[str, ...] = ()
    """What the key calls each of the `options`; for a theory question, the letters of the list before it."""
    choosing: Literal["one", "several", "pairs"] = "one"

    @property
    def is_by_letter(self) -> bool:
        """Whether it is answered with the letters of a list, as most theory questions are."""
        return bool(self.values) and not self.options


@dataclass(frozen=True)
class Asks:
    asks: tuple[Ask, ...]


@dataclass(frozen=True)
class Working:
    """One step of a worked solution. One with no name only restates data."""

    name: str
    explanation: Rich
    formula: Maths | None
    """The step in symbols alone, for hints; None for a look-up."""
    line: tuple[Maths, ...]
    """The whole line in pieces: symbol, "= formula", "= numbers", "= result". It may break between pieces."""
    result: Rich
    asked: bool
    conversions: tuple[Maths, ...] = ()
    """Inputs that enter the line in another unit: F = 60 kN = 60000 N."""
    recalled: tuple[Maths, ...] = ()
    """The conversions that an earlier step has printed, for showing this step alone."""
    breaks: tuple[int, ...] = ()
    """The pieces of `line` that begin a line of their own, as the check of a root does."""

    @property
    def own_lines(self) -> list[tuple[Maths, ...]]:
        return [self.line[start:end] for start, end in pairwise((0, *self.breaks, len(self.line)))]

    @property
    def lines(self) -> list[tuple[Maths, ...]]:
        """Each conversion, then the line itself."""
        return [*((conversion,) for conversion in self.conversions), *self.own_lines]


Block = Paragraph | Heading | Items | Picture | Grid | Asks | Working


@dataclass(frozen=True)
class OpenAnswer:
    """What an open question has in the place of answer boxes: so many mm to write or to draw in."""

    room: float
    is_sketch: bool


@dataclass(frozen=True)
class Statement:
    """A variant as the student gets it. It holds no key."""

    title: str
    blocks: tuple[Block, ...]
    tables: tuple[Grid, ...] = ()
    """The standard tables that it needs."""
    open_answer: OpenAnswer | None = None

    @property
    def asks(self) -> tuple[Ask, ...]:
        return tuple(ask for block in self.blocks if isinstance(block, Asks) for ask in block.asks)


@dataclass(frozen=True)
class Solution:
    title: str
    blocks: tuple[Block, ...]

    @property
    def workings(self) -> tuple[Working, ...]:
        return tuple(block for block in self.blocks if isinstance(block, Working) and block.name)
