"""Read the boxes of a straightened page, and say what is wrong with their ink."""

from dataclasses import replace
from typing import Literal

import numpy as np

from grader.submissions.handwriting import Flaw, Handwriting, Reading
from grader.submissions.scans.characters import MARGIN
from grader.submissions.scans.combs import CombKind, read_comb
from grader.submissions.scans.corrections import read_correction
from grader.submissions.scans.frames import cells_of
from grader.submissions.scans.ink import InkedPage
from grader.submissions.scans.pixels import Mask, around, pieces, pixels, window
from grader.submissions.scans.ticks import read_ticks
from grader.typeset.sheet_geometry import AnswerPlace, Cell, SheetPage

Tones = Literal["grey", "black", "pale"]
"""A scan keeps shades of grey, or only black and white, or so little that it lost the printed frames."""

NO_READING = (Reading("", 0),)
_BLANK = Handwriting((Reading("", 1),))
_STRIKE = 16.0
"""In mm. No character, and hardly any two that touch, make so long a level line."""
_TWO_DIGITS = 1.75
"""A cell with this many times the usual ink was written in twice."""
_BESIDE = (1.0, 1.8)
"""From how far to how far beside a comb ink is stray, in mm. A wide digit reaches the first, and print begins later."""
_TALLER_THAN_PRINT = 4.4
_LABEL, _PAGE_EDGE = 27, 3


def read_answers(inked: InkedPage, page: SheetPage, seen: frozenset[Cell], tones: Tones) -> dict[str, Handwriting]:
    corrections = {place.label: place for place in page.corrections}
    read = {place.label: _answer(inked, page, place, corrections.get(place.label), seen) for place in page.answers}
    # Black and white can lose a pencilled answer without a trace. The rest of the page shows whether it may have.
    written = [each for each in read.values() if each != _BLANK]
    may_be_pencil = not written or any(each.flaw == "faint" for each in written)
    if tones == "pale" or (tones == "black" and may_be_pencil):
        return {label: Handwriting(NO_READING, "faint") if each == _BLANK else each for label, each in read.items()}
    return read


def read_id(inked: InkedPage, page: SheetPage, seen: frozenset[Cell]) -> Handwriting:
    read = _comb(inked, page.student_id, "digits")
    return read if seen.issuperset(page.student_id) else replace(read, flaw="cut-off")


def surroundings(page: SheetPage, place: AnswerPlace) -> Cell:
    """From the margin or the label at an answer's left, to the end of its correction."""
    corrections = [cell for other in page.corrections if other.label == place.label for cell in cells_of(other)]
    x, y, width, height = around((*cells_of(place), *corrections), 2)
    left = x - _LABEL if x < 2 * _LABEL else x - _LABEL * 2 / 3
    left, right = max(left, _PAGE_EDGE), x + width
    return Cell(left, y, (right if right < page.width - _LABEL else page.width - _PAGE_EDGE) - left, height)


def _answer(
    inked: InkedPage, page: SheetPage, place: AnswerPlace, correction: AnswerPlace | None, seen: frozenset[Cell]
) -> Handwriting:
    read = _place(inked, place)
    second = cells_of(correction) if correction else ()
    if not seen.issuperset(cells_of(place)):
        # Ink can hide a frame too.
        return read if read.flaw == "crossed-out" else Handwriting(_unless_blank(read.readings), "cut-off")
    writing = inked.writing(second)
    # What is much paler than the answer shows through from the back, or was rubbed out.
    if writing.strokes and (read.flaw or writing.darkness > inked.writing(cells_of(place)).darkness / 3):
        readings = read_correction(inked, around(second)) if place.cells else ()
        return Handwriting(readings or _unless_blank(read.readings), "corrected")
    if read.flaw:
        return read
    if writing.specks > 2 and inked.is_speckled(writing):
        return replace(read, flaw="faint")
    if read == _BLANK and _is_written_beside(inked, page, place):
        return Handwriting(NO_READING, "stray-ink")
    return read


def _unless_blank(readings: tuple[Reading, ...]) -> tuple[Reading, ...]:
    return readings if readings[0].text else NO_READING


def _place(inked: InkedPage, place: AnswerPlace) -> Handwriting:
    if place.cells:
        return _comb(inked, place.cells, "number")
    writing = inked.writing(cells_of(place))
    if writing.strokes and not place.ticks:
        return Handwriting(NO_READING, "words")
    read = read_ticks(inked, place.ticks)
    return Handwriting(NO_READING, "faint") if read == _BLANK and inked.is_speckled(writing) else read


def _comb(inked: InkedPage, cells: tuple[Cell, ...], kind: CombKind) -> Handwriting:
    writing = inked.writing(cells)
    if not writing.strokes:
        return Handwriting(NO_READING, "faint") if inked.is_speckled(writing) else _BLANK
    strip = inked.ink[window(around(cells), MARGIN)]
    read = read_comb(strip.clip(0, 1), len(cells), kind)
    flaw: Flaw | None = read.flaw
    if _is_struck(inked, around(cells)):
        flaw = "crossed-out"
    elif writing.is_faint or (writing.specks > 2 and _is_broken(inked, cells)):
        flaw = "faint"
    elif not flaw and max(map(inked.amount, cells)) > _TWO_DIGITS * inked.digit:
        flaw = "overwritten"
    elif not flaw and (not read.readings[0].text or _runs_over(inked, around(cells))):
        flaw = "stray-ink"
    return Handwriting(_unless_blank(read.readings), flaw)


def _is_broken(inked: InkedPage, cells: tuple[Cell, ...]) -> bool:
    """Whether some character has fallen apart into specks."""
    each = (inked.writing((cell,)) for cell in cells)
    return any(writing.specks > 2 and inked.is_speckled(writing) for writing in each)


def _is_struck(inked: InkedPage, comb: Cell) -> bool:
    ink = inked.ink[window(comb, -inked.inset)]
    dark = ink > max(inked.floor, 0.4 * float(np.percentile(ink, 99.5)))
    widest = np.diff(np.flatnonzero(~dark.any(axis=0)), prepend=-1, append=dark.shape[1]).max()
    return bool(widest > pixels(_STRIKE)) and _longest_line(dark) > pixels(_STRIKE)


def _longest_line(dark: Mask) -> int:
    """The columns that an unbroken line crosses, if it rises or falls by at most one pixel in each."""
    lengths, longest = np.zeros(len(dark) + 2, int), 0
    for column in dark.T:
        lengths[1:-1] = (np.maximum(np.maximum(lengths[:-2], lengths[2:]), lengths[1:-1]) + 1) * column
        longest = max(longest, lengths.max())
    return longest


def _runs_over(inked: InkedPage, comb: Cell) -> bool:
    """Whether a sign or a digit stands before the first cell or after the last."""
    near, far = _BESIDE
    for x in (comb.x - far, comb.x + comb.width + near):
        ink = inked.ink[window(Cell(x, comb.y, far - near, comb.height))]
        dark = ink > max(1.5 * inked.floor, 0.3 / inked.blur)
        if any(piece.width > far - near - 0.1 or piece.height > 3 for piece in pieces(dark)):
            return True
    return False


def _is_written_beside(inked: InkedPage, page: SheetPage, place: AnswerPlace) -> bool:
    """Handwriting among the printed labels and captions is known by being taller than they are."""
    if place.cells and _runs_over(inked, around(place.cells)):
        return True
    area = window(surroundings(page, place))
    dark = (inked.ink[area] > max(1.5 * inked.floor, 0.4 / inked.blur)) & ~inked.boxed[area]
    return any(piece.height > _TALLER_THAN_PRINT for piece in pieces(dark))
