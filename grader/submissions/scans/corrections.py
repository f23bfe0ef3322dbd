"""Read the number in a correction's box, which has no cells. It is only a proposal, for a person to confirm."""

import numpy as np

from grader.submissions.handwriting import Reading
from grader.submissions.scans.characters import MARGIN
from grader.submissions.scans.combs import read_comb
from grader.submissions.scans.ink import InkedPage
from grader.submissions.scans.pixels import grown, pieces, pixels, window
from grader.typeset.sheet_geometry import CELL_HEIGHT, CELL_WIDTH, Cell

_SMALLEST = 0.6
_SAME_CHARACTER = 0.5
"""Two pieces of ink are one character if they share this much of the narrower one's width."""


def read_correction(inked: InkedPage, box: Cell) -> tuple[Reading, ...]:
    """Each character is moved into a cell of its own, and the cells are read as a comb."""
    ink = inked.ink[window(box, -inked.inset)][: pixels(CELL_HEIGHT - 2 * inked.inset)]
    strokes = ink > max(inked.floor, 0.45 * float(np.percentile(ink, 99)))
    spans = _characters([piece for piece in pieces(strokes) if max(piece.width, piece.height) >= _SMALLEST])
    if not spans or any(right - left > CELL_WIDTH for left, right in spans):
        return ()
    written = ink * grown(strokes, 1, 1)
    strip = np.zeros((pixels(CELL_HEIGHT + 2 * MARGIN), pixels(len(spans) * CELL_WIDTH + 2 * MARGIN)), np.float32)
    top = pixels(MARGIN + inked.inset)
    for index, (left, right) in enumerate(spans):
        character = written[:, pixels(left) : pixels(right)]
        start = pixels(MARGIN + (index + 0.5) * CELL_WIDTH) - character.shape[1] // 2
        strip[top : top + len(character), start : start + character.shape[1]] = character
    return tuple(reading for reading in read_comb(strip.clip(0, 1), len(spans), "number").readings if reading.text)


def _characters(found: list[Cell]) -> list[tuple[float, float]]:
    """The left and right end of each."""
    spans: list[tuple[float, float]] = []
    for piece in sorted(found):
        left, right = piece.x, piece.x + piece.width
        if spans and spans[-1][1] - left > _SAME_CHARACTER * min(piece.width, spans[-1][1] - spans[-1][0]):
            spans[-1] = spans[-1][0], max(right, spans[-1][1])
        else:
            spans.append((left, right))
    return spans
