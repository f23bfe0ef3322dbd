"""Read which boxes of an answer are ticked."""

import math
import re
from itertools import product
from typing import NamedTuple

import numpy as np

from grader.submissions.handwriting import Flaw, Handwriting, Reading
from grader.submissions.scans.ink import InkedPage
from grader.submissions.scans.pixels import PER_MM, Mask, pieces, pixels, window
from grader.typeset.sheet_geometry import Cell

_MOST_UNCLEAR = 5
_BLACKED = 0.8
_RING = 1.7
"""In mm. Nothing is printed this near to a box."""


class TickReading(NamedTuple):
    chance: float
    flaw: Flaw | None = None


def read_ticks(inked: InkedPage, boxes: dict[str, Cell]) -> Handwriting:
    ticks = {value: _tick(inked, box) for value, box in boxes.items()}
    unclear = sorted(
        (value for value in ticks if 0 < ticks[value].chance < 1), key=lambda v: abs(ticks[v].chance - 0.5)
    )
    readings = []
    for flips in product((False, True), repeat=min(len(unclear), _MOST_UNCLEAR)):
        flipped = {value for value, flip in zip(unclear, flips, strict=False) if flip}
        ticked = [value for value, tick in ticks.items() if (tick.chance > 0.5) != (value in flipped)]
        chance = math.prod(tick.chance if value in ticked else 1 - tick.chance for value, tick in ticks.items())
        readings.append(Reading(", ".join(ticked), chance))
    readings.sort(key=lambda reading: -reading.chance)
    flaw = next((tick.flaw for tick in ticks.values() if tick.flaw), None)
    if not flaw and _are_rivals([value for value, tick in ticks.items() if tick.chance > 0.5]):
        flaw = "overwritten"
    return Handwriting(tuple(readings), flaw)


def _are_rivals(ticked: list[str]) -> bool:
    """Only lettered options may be ticked together, or pairs from different rows of a matching question."""
    if all(re.fullmatch("[A-Z]", value) for value in ticked):
        return False
    rows = {pair[1] if (pair := re.fullmatch(r"(\d+)[A-Z]", value)) else "" for value in ticked}
    return len(rows) < len(ticked)


def _tick(inked: InkedPage, box: Cell) -> TickReading:
    writing = inked.writing((box,))
    ink = inked.inside(box)
    strokes = inked.strokes_in(ink)
    if _is_blacked(inked, box):
        return TickReading(0.3, "crossed-out")
    if writing.strokes:
        rim = pixels(1.4 - inked.inset)
        is_clear = strokes[rim:-rim, rim:-rim].sum() > 0.2 * PER_MM**2 or strokes.sum() > 3.5 * PER_MM**2
        if writing.is_faint:
            return TickReading(0.7 if is_clear else 0.3, "faint")
        if is_clear:
            return TickReading(1)
    if _is_circled(inked, box):
        return TickReading(0.6 if writing.is_faint else 0.97)
    if writing.strokes:
        # At the rim only: a small tick, or the tail of a neighbour's.
        return TickReading(0.4)
    if writing.specks > 1 and inked.is_speckled(writing):
        return TickReading(0.4, "faint")
    is_dot = writing.specks and any(min(piece.width, piece.height) > 0.9 for piece in pieces(strokes))
    return TickReading(0.4 if is_dot else 0)


def _is_blacked(inked: InkedPage, box: Cell) -> bool:
    """Filled, or gone over to and fro. A cross, however thick, leaves paper beside the middle of each side."""
    ink = inked.ink[window(box, -inked.inset)]
    if ink.mean() < 0.15:
        return False
    dark = ink > 0.45 * np.percentile(ink, 95)
    return bool(dark.mean() > _BLACKED or (ink.mean() > 0.2 and max(_crossings(dark), _crossings(dark.T)) >= 2.6))


def _crossings(dark: Mask) -> float:
    """How many strokes a level line meets, on average."""
    return float((np.diff(dark.astype(int), axis=1, prepend=0) == 1).sum() / len(dark))


def _is_circled(inked: InkedPage, box: Cell) -> bool:
    """Whether there is ink outside the middle of all four sides."""
    near = inked.bare[window(box, _RING)] > max(inked.floor, 0.15)
    ring, middle = pixels(_RING - inked.inset), np.s_[pixels(_RING + 1.5) : -pixels(_RING + 1.5)]
    sides = (near[:ring, middle].T, near[-ring:, middle].T, near[middle, :ring], near[middle, -ring:])
    return all(side.any(axis=1).mean() > 0.8 for side in sides)
