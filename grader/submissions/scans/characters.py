"""What each cell of a comb holds, by a small convolutional network. `training/` makes its weights."""

from functools import cache
from pathlib import Path
from typing import TypeVar

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

from grader.submissions.scans.pixels import pixels
from grader.typeset.sheet_geometry import CELL_HEIGHT, CELL_WIDTH

Floats = NDArray[np.float32]
Pixel = TypeVar("Pixel", bound=np.generic)

# A strip is a comb's cells side by side with a margin all round, straightened. Lengths are in mm.
MARGIN = 1.5

EMPTY = "empty"
BLOT = "blot"
"""A blot, a crossing-out or a letter."""
CROWDED = "crowded"
"""Two characters in one cell: a digit written over another, or a comma squeezed beside a digit."""
CLASSES = (*"0123456789.-+", EMPTY, BLOT, CROWDED)
"""The point stands for the comma too."""

WEIGHTS = Path(__file__).with_name("characters.npz")
STRIDES = (2, 2, 1, 2, 1, 2)
WINDOW = (64, 56)
"""The rows and columns of pixels that the network sees: a cell and a little of what surrounds it."""
_WINDOW_TOP = 5  # More is seen below the cell than above it, because commas hang.


def windows(strip: NDArray[Pixel], cells: int, *, play: int = 0) -> NDArray[Pixel]:
    """Cut a window around each cell, larger by `play` pixels (at most 2) on every side."""
    step, height, margin = map(pixels, (CELL_WIDTH, CELL_HEIGHT, MARGIN))
    expected = (height + 2 * margin, cells * step + 2 * margin)
    if strip.shape != expected:
        raise ValueError(f"a strip of {cells} cells has the shape {expected}, not {strip.shape}")
    rows = strip[_WINDOW_TOP - play : _WINDOW_TOP + WINDOW[0] + play]
    lefts = margin - (WINDOW[1] - step) // 2 + step * np.arange(cells)
    return np.stack([rows[:, left - play : left + WINDOW[1] + play] for left in lefts])


def cell_chances(strip: Floats, cells: int) -> Floats:
    """A row for each cell, with the chance of each of CLASSES. Ink runs from 0 for paper to 1 for black."""
    wide = windows(np.clip(strip, 0, 1).astype(np.float32), cells, play=1)
    chances = _network(wide[:, 1:-1, 1:-1])
    # A reading that changes when the window moves by a pixel is not sure, so unclear cells get two more looks.
    unclear = chances.max(axis=1) < 0.999
    if unclear.any():
        chances[unclear] += _network(wide[unclear, :-2, :-2]) + _network(wide[unclear, 2:, 2:])
        chances[unclear] /= 3
    return chances


@cache
def _layers() -> list[tuple[Floats, Floats]]:
    with np.load(WEIGHTS, allow_pickle=False) as stored:
        return [(stored[f"weight{i}"].astype(np.float32), stored[f"bias{i}"]) for i in range(len(STRIDES) + 2)]


def _network(images: Floats) -> Floats:
    *convolutions, hidden, last = _layers()
    values = images[..., None]
    for (weight, bias), stride in zip(convolutions, STRIDES, strict=True):
        values = np.maximum(_convolve(values, weight, stride) + bias, 0)
    values = np.maximum(values.reshape(len(images), 1, -1) @ hidden[0] + hidden[1], 0)
    scores = values[:, 0] @ last[0] + last[1]
    odds = np.exp(scores - scores.max(axis=1, keepdims=True))
    chances: Floats = odds / odds.sum(axis=1, keepdims=True)
    return chances


def _convolve(values: Floats, weight: Floats, stride: int) -> Floats:
    """`values` is image, row, column, channel; `weight` is row, column, channel in, channel out."""
    size = len(weight)
    edge = (size // 2, size // 2)
    padded = np.pad(values, ((0, 0), edge, edge, (0, 0)))
    patches = sliding_window_view(padded, (size, size), axis=(1, 2))[:, ::stride, ::stride]
    rows = patches.transpose(0, 1, 2, 4, 5, 3).reshape(*patches.shape[:3], -1)
    # Many small products, not one large one: numpy gives that to threads, which crawl when the processor is busy.
    return rows @ weight.reshape(rows.shape[-1], -1)
