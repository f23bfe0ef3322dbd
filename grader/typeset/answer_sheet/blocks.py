"""One answer on an answer sheet: its label at the left, its cells or ticks, and a box for a correction at the right."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from math import ceil
from typing import NamedTuple

from grader.content.blocks import Rich, Strong
from grader.content.maths import Maths
from grader.typeset.fixed_pages import Inscription
from grader.typeset.measures import text_width
from grader.typeset.sheet_geometry import CELL_HEIGHT, CELL_WIDTH, AnswerPlace, Cell

CELLS = 8
"""In every comb, whatever its key. They hold 170,0125 and −0,00123."""
TICK = 5.0
CLEAR = 2.25
"""Between a box and any other print."""
WIDTH = 94.5
_LABEL_WIDTH = 16.0
_LEFT = _LABEL_WIDTH + CLEAR
_ROOM = CELLS * CELL_WIDTH
CORRECTION_LEFT = _LEFT + _ROOM + CLEAR
_CAPTION_SIZE, _CAPTION_HEIGHT, _CAPTION_LINE = 8.0, 2.1, 3.4
_DESCENDER = 0.7
_LINE_OF_WORDS = 8.0
_AFTER_LINES = 1.2
_NUMBER_ROOM = 10.0
"""At the left of a row of ticks, for its number."""
_POINT = 25.4 / 72


@dataclass(frozen=True)
class Comb:
    """For a number, with one character in each cell."""


@dataclass(frozen=True)
class Options:
    """Ticks that each have words at their right."""

    captions: dict[str, str]
    """By what the key calls the value."""


@dataclass(frozen=True)
class Letters:
    """Ticks below short captions. With `rows`, there are ticks for each number from 1, as in a matching question."""

    captions: dict[str, str]
    rows: int = 0

    @property
    def numbers(self) -> list[str]:
        """What stands before a letter in the keys of each line of ticks."""
        return [str(row) for row in range(1, self.rows + 1)] or [""]


@dataclass(frozen=True)
class FreeBox:
    """For so many lines of words."""

    lines: int = 1


Reply = Comb | Options | Letters | FreeBox


@dataclass(frozen=True)
class SheetAnswer:
    label: str
    printed_label: str
    reply: Reply
    symbol: Maths | None = None
    unit: str = ""


@dataclass(frozen=True)
class AnswerBlock:
    """An answer that has been laid out."""

    place: AnswerPlace
    correction: AnswerPlace
    bottom: float
    inscriptions: list[Inscription]


class _Ticks(NamedTuple):
    squares: dict[str, Cell]
    captions: list[Inscription]

    def joined(self, other: "_Ticks") -> "_Ticks":
        return _Ticks(self.squares | other.squares, self.captions + other.captions)


def block(answer: SheetAnswer, x: float, y: float) -> AnswerBlock:
    """With its top left corner at this point."""
    left, label = x + _LEFT, list(_label(answer, x, y))
    match answer.reply:
        case Comb():
            place = AnswerPlace(answer.label, cells=comb(left, y, CELLS))
            return _with_correction(place, label, x, y, CELL_HEIGHT)
        case FreeBox(lines):
            place = AnswerPlace(answer.label, box=cell(left, y, _ROOM, max(CELL_HEIGHT, lines * _LINE_OF_WORDS)))
            return _with_correction(place, label, x, y, CELL_HEIGHT)
        case Options():
            ticks, captions = _options(answer.reply, left, y)
        case Letters():
            ticks, captions = _in_two_halves(answer.reply, x, y) or _letters(answer.reply, left, y)
    # Ticks may reach into the column of corrections. The box then stands below those.
    in_the_way = [tick.y + TICK + CLEAR for tick in ticks.values() if tick.x + TICK > left + _ROOM + 0.1]
    top = max(in_the_way, default=y)
    height = min(CELL_HEIGHT, max(TICK, *(tick.y + TICK - top for tick in ticks.values())))
    laid = _with_correction(AnswerPlace(answer.label, ticks=ticks), [*label, *captions], x, top, height)
    # Several lines of ticks need a gap after them, to show where the next answer begins.
    has_several_lines = len({tick.y for tick in ticks.values()}) > 1
    return replace(laid, bottom=laid.bottom + _AFTER_LINES) if has_several_lines else laid


def _with_correction(
    place: AnswerPlace, inscriptions: list[Inscription], x: float, y: float, height: float
) -> AnswerBlock:
    box = cell(x + CORRECTION_LEFT, y, WIDTH - CORRECTION_LEFT, height)
    ends = [each.y + each.height for each in (*frames(place), box)]
    bottom = max([*ends, *(each.baseline + _DESCENDER for each in inscriptions)])
    return AnswerBlock(place, AnswerPlace(place.label, box=box), bottom, inscriptions)


def frames(place: AnswerPlace) -> list[Cell]:
    return [*place.cells, *place.ticks.values(), *([place.box] if place.box else [])]


def cell(x: float, y: float, width: float, height: float) -> Cell:
    return Cell(round(x, 2), round(y, 2), round(width, 2), round(height, 2))


def comb(x: float, y: float, count: int) -> tuple[Cell, ...]:
    return tuple(cell(x + index * CELL_WIDTH, y, CELL_WIDTH, CELL_HEIGHT) for index in range(count))


def length(text: str, size: float) -> float:
    """An estimate in mm."""
    return text_width(text) * size * _POINT


def wrapped(text: str, width: float, size: float) -> list[str]:
    lines: list[str] = []
    for word in text.split():
        if lines and length(f"{lines[-1]} {word}", size) <= width:
            lines[-1] += f" {word}"
        else:
            lines.append(word)
    return lines


def _label(answer: SheetAnswer, x: float, y: float) -> Iterator[Inscription]:
    text: Rich = (Strong(answer.printed_label), *(("  ", answer.symbol) if answer.symbol else ()))
    # The ticks of a matching question may begin nearer to the edge than a comb does.
    has_rows = isinstance(answer.reply, Letters) and answer.reply.rows > 0
    yield Inscription(text, x, y + 3.2, _NUMBER_ROOM - CLEAR if has_rows else _LABEL_WIDTH, 10)
    if answer.unit:
        yield Inscription((f"[{answer.unit}]",), x, y + 8.2, _LABEL_WIDTH, 9, "right")


def _options(options: Options, left: float, top: float) -> _Ticks:
    """In as many columns as the longest words allow. The gap after the words is wider than the one before them."""
    lead, gap = TICK + CLEAR, 4.0
    widest = lead + max(length(words, _CAPTION_SIZE) for words in options.captions.values())
    columns = max(1, min(len(options.captions), int((_ROOM + gap) / (widest + gap))))
    pitch = (_ROOM + gap) / columns
    ticks: dict[str, Cell] = {}
    captions: list[Inscription] = []
    y = top
    for row in _runs(list(options.captions), columns):
        height = TICK
        for column, value in enumerate(row):
            ticks[value] = tick = cell(left + column * pitch, y, TICK, TICK)
            lines = wrapped(options.captions[value], pitch - lead - gap + 1, _CAPTION_SIZE)
            first = Inscription((), tick.x + lead, y + 3.4, pitch - lead - gap, _CAPTION_SIZE)
            captions += (
                replace(first, text=(line,), baseline=first.baseline + index * _CAPTION_LINE)
                for index, line in enumerate(lines)
            )
            height = max(height, len(lines) * _CAPTION_LINE + _DESCENDER)
        y += height + CLEAR
    return _Ticks(ticks, captions)


def _letters(letters: Letters, left: float, top: float) -> _Ticks:
    """Captions that do not fit in one line go on in a further band below."""
    width = min(_ROOM, max(TICK, *(length(caption, _CAPTION_SIZE) - 1 for caption in letters.captions.values())))
    laid = _Ticks({}, [])
    for values in _runs(list(letters.captions), int((_ROOM + CLEAR) / (width + CLEAR))):
        band = _band({value: letters.captions[value] for value in values}, letters.numbers, left, top, width)
        laid = laid.joined(band)
        # A caption is nearer to its own tick than to the one above it.
        top = max(tick.y for tick in band.squares.values()) + TICK + CLEAR + 1.5
    return laid


def _in_two_halves(letters: Letters, x: float, top: float) -> _Ticks | None:
    """The later rows beside the earlier ones, if there is room for that."""
    width = len(letters.captions) * (TICK + CLEAR) - CLEAR
    if letters.rows < 2 or 2 * (_NUMBER_ROOM + width) > WIDTH:
        return None
    first, second = _runs(letters.numbers, ceil(letters.rows / 2))
    left = _band(letters.captions, first, x + _NUMBER_ROOM, top, TICK)
    return left.joined(_band(letters.captions, second, x + 2 * _NUMBER_ROOM + width, top, TICK))


def _band(captions: dict[str, str], numbers: Sequence[str], left: float, top: float, width: float) -> _Ticks:
    """A line of captions that are each `width` wide, and below it a line of ticks for each number."""
    lefts = {value: left + column * (width + CLEAR) for column, value in enumerate(captions)}
    baseline = top + _CAPTION_HEIGHT
    texts = [Inscription((captions[value],), x, baseline, width, _CAPTION_SIZE, "center") for value, x in lefts.items()]
    squares: dict[str, Cell] = {}
    for row, number in enumerate(numbers):
        y = baseline + _DESCENDER + CLEAR + row * (TICK + CLEAR)
        if number:
            texts.append(Inscription((number,), left - CLEAR - TICK, y + 3.5, TICK, 9, "right"))
        squares |= {number + value: cell(x + (width - TICK) / 2, y, TICK, TICK) for value, x in lefts.items()}
    return _Ticks(squares, texts)


def _runs(values: Sequence[str], size: int) -> list[Sequence[str]]:
    return [values[start : start + size] for start in range(0, len(values), size)]
