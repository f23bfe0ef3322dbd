"""Tell what was written on a straightened page from its frames, its noise and its dust.

Every level is measured on the page itself, because scans are light or dark, sharp or blurred, clean or dirty.
"""

import math
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from grader.submissions.scans.frames import rows_of
from grader.submissions.scans.pixels import PER_MM, Ink, Mask, pieces, pixels, smoothed, window
from grader.submissions.scans.streaks import remove_streaks
from grader.typeset.sheet_geometry import Cell, SheetPage

_FAINTEST = 0.055
_FAINT_PEN = 0.36
"""The darkness of a stroke of the usual width, where print has 1."""
_PEN_WIDTH, _FRAME_WIDTH = 0.4, 0.2
_SPECK = 1.3
"""In mm. A longer piece of ink is a stroke."""
_GRAINS = 5.5
_DIGIT_HEIGHT, _ENOUGH_DIGITS = 3.3, 12
_GHOST = 0.25
_BY_CHANCE = 0.005


class Writing(NamedTuple):
    """What lies within some frames."""

    strokes: int
    specks: int
    darkness: float
    """Of the strokes, as it would be with no blur."""
    area: float
    """That was looked at, in square mm."""

    @property
    def is_faint(self) -> bool:
        return self.strokes > 0 and self.darkness < _FAINT_PEN


@dataclass(frozen=True)
class InkedPage:
    ink: Ink
    """The whole page, with print as 1 and no streaks."""
    bare: Ink
    """The same without the frames, and smoothed."""
    boxed: Mask
    """Where the boxes are, with their frames."""
    floor: float
    """In `bare`, noise stays below this."""
    inset: float
    """How far a frame's ink reaches, in mm."""
    blur: float
    """By what factor blur has paled a pen's stroke."""
    dust: float = 0
    """Specks in a square mm of untouched paper."""
    digit: float = math.inf
    """The usual amount of ink in a digit of this hand, if the page has enough of them to tell."""

    def inside(self, cell: Cell) -> Ink:
        return self.bare[window(cell, -self.inset)]

    def amount(self, cell: Cell) -> float:
        ink = self.inside(cell)
        return float(ink[ink > self.floor].sum())

    def strokes_in(self, ink: Ink) -> Mask:
        """Cut at half the pen's darkness, so that a stroke keeps its width."""
        return ink > max(self.floor, 0.45 * float(ink.max(initial=0)))

    def writing(self, cells: tuple[Cell, ...]) -> Writing:
        strokes, specks, peaks, area = 0, 0, [], 0.0
        for cell in cells:
            ink = self.inside(cell)
            area += ink.size / PER_MM**2
            if ink.max(initial=0) <= self.floor:
                continue
            for piece in pieces(ink > self.floor):
                own = ink[window(piece)]
                # A dark speck spreads far above the floor, so it is measured at a share of its own darkness.
                core = own > max(self.floor, 0.3 * own.max())
                if max(core.any(axis=0).sum(), core.any(axis=1).sum()) > pixels(_SPECK):
                    strokes += 1
                    peaks.append(own[core])
                else:
                    specks += 1
        darkness = float(np.percentile(np.concatenate(peaks), 85)) * self.blur if peaks else 0
        return Writing(strokes, specks, darkness, area)

    def is_speckled(self, writing: Writing) -> bool:
        """Whether there are more specks than dust explains. They are all that black and white keeps of a pencil."""
        expected = self.dust * writing.area
        fewer = sum(
            math.exp(count * math.log(expected) - expected - math.lgamma(count + 1)) for count in range(writing.specks)
        )
        return 1 - fewer < _BY_CHANCE


def inked_page(ink: Ink, page: SheetPage) -> InkedPage:
    remove_streaks(ink)
    black = max(float(np.percentile(ink[window(code)], 90)) for code in page.codes)
    ink /= black if black > 0.3 else 1
    cells = [cell for row in rows_of(page) for cell in row]
    spread = _frame_spread(ink, cells)
    inset = max(0.5, 0.2 + 0.75 * spread)
    boxed = np.zeros(ink.shape, bool)
    for cell in cells:
        boxed[window(cell, inset)] = True
    framed = boxed.copy()
    for cell in cells:
        framed[window(cell, -inset)] = False
    bare = smoothed(smoothed(np.where(framed, np.float32(0), ink)))
    grains = [_level(bare[window(cell, -inset)]) for cell in cells]
    spare = _spare_cells(page)
    noise = float(np.percentile([bare[window(cell, -inset)].max() for cell in spare], 40))
    floor = min(max(_FAINTEST, 1.5 * noise), 0.3)
    for cell, grain in zip(cells, grains, strict=True):
        # In a shadow the noise is stronger than on the rest of the page.
        bare[window(cell, -inset)] -= min(max(_GRAINS * grain - floor, 0), floor)
    blur = math.sqrt(max(spread, 0.3) ** 2 - _FRAME_WIDTH**2 + 0.42**2 + (_PEN_WIDTH / 1.6) ** 2) / _PEN_WIDTH
    inked = InkedPage(ink, bare, boxed, floor, inset, blur)
    inked = replace(inked, floor=max(inked.floor, _show_through(inked, spare)))
    untouched = [writing for cell in spare if not (writing := inked.writing((cell,))).strokes]
    dust = (sum(each.specks for each in untouched) + 0.05) / (sum(each.area for each in untouched) + 100)
    return replace(inked, dust=dust, digit=_usual_digit(inked, page))


def _usual_digit(inked: InkedPage, page: SheetPage) -> float:
    cells = (cell for place in page.answers for cell in place.cells)
    amounts = [
        inked.amount(cell)
        for cell in cells
        if inked.strokes_in(inked.inside(cell)).any(axis=1).sum() > pixels(_DIGIT_HEIGHT)
    ]
    return float(np.median(amounts)) if len(amounts) >= _ENOUGH_DIGITS else math.inf


def _level(inside: Ink) -> float:
    """Take away what is left of the lighting in a cell, and return the standard deviation of its noise."""
    ordered = np.sort(inside, axis=None)
    low, middle = float(ordered[len(ordered) // 12]), float(ordered[len(ordered) * 2 // 5])
    inside -= min(middle, 0.1)
    return (middle - low) / 1.13


def _show_through(inked: InkedPage, spare: list[Cell]) -> float:
    """How dark the other side's print is, if it shows: as pale strokes in many places where nobody writes."""
    writings = [inked.writing((cell,)) for cell in spare]
    ghosts = [each.darkness / inked.blur for each in writings if each.strokes and each.darkness < _GHOST]
    return 1.3 * float(np.percentile(ghosts, 90)) if len(ghosts) > max(2, len(spare) / 12) else 0


def _spare_cells(page: SheetPage) -> list[Cell]:
    """Places that are seldom written in, and so show what bare paper looks like in this scan."""
    ends = [cell for place in page.answers for cell in place.cells[-1:]]
    boxes = [place.box for place in page.corrections if place.box]
    halves = [box._replace(x=box.x + side * box.width / 2, width=box.width / 2) for box in boxes for side in (0, 1)]
    return [*ends, *halves] or [cell for row in rows_of(page) for cell in row]


def _frame_spread(ink: Ink, cells: list[Cell]) -> float:
    """How wide a frame's line has become, in mm: all its ink over its darkest."""
    widths = []
    for cell in cells[:: max(1, len(cells) // 60)]:
        top = Cell(cell.x + 1, cell.y - 1, cell.width - 2, 2)
        profile = np.median(ink[window(top)], axis=1)
        profile -= profile.min()
        if profile.max() > _FAINTEST:
            widths.append(profile.sum() / profile.max() / PER_MM)
    return min(float(np.median(widths)), 1.0) if widths else _FRAME_WIDTH
