"""Plain operations on pictures. Ink is a float array, 0 for paper and 1 for black."""

import io
from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray
from PIL import Image

from grader.typeset.sheet_geometry import Cell

Ink = NDArray[np.float32]
Mask = NDArray[np.bool_]
Points = NDArray[np.float64]

PER_MM = 6
"""The pixels in a mm of a straightened page. The network was trained at this scale."""


def pixels(mm: float) -> int:
    return round(mm * PER_MM)


def around(cells: tuple[Cell, ...], margin: float = 0) -> Cell:
    """The rectangle that holds the cells, with a margin."""
    left, top = min(cell.x for cell in cells), min(cell.y for cell in cells)
    right, bottom = max(cell.x + cell.width for cell in cells), max(cell.y + cell.height for cell in cells)
    return Cell(left - margin, top - margin, right - left + 2 * margin, bottom - top + 2 * margin)


def corners(cell: Cell) -> Points:
    """Clockwise from the top left."""
    x, y, width, height = cell
    return np.array([(x, y), (x + width, y), (x + width, y + height), (x, y + height)], float)


def window(cell: Cell, margin: float = 0) -> tuple[slice, slice]:
    """The rows and columns of a rectangle on a straightened page."""
    top, left = pixels(cell.y - margin), pixels(cell.x - margin)
    bottom, right = top + pixels(cell.height + 2 * margin), left + pixels(cell.width + 2 * margin)
    return slice(max(top, 0), max(bottom, 0)), slice(max(left, 0), max(right, 0))


def _sweep(values: NDArray[Any], reach: int, axis: int, combine: Callable[..., Any]) -> NDArray[Any]:
    """The greatest or least value within reach along one axis, by doubling the span that is covered."""
    result = values.swapaxes(0, axis)
    result = np.concatenate([result[:1]] * reach + [result] + [result[-1:]] * reach)
    covered = 1
    while covered < 2 * reach + 1:
        step = min(covered, 2 * reach + 1 - covered)
        result = combine(result[:-step], result[step:])
        covered += step
    return result.swapaxes(0, axis)


def grown(values: NDArray[Any], down: int, across: int) -> NDArray[Any]:
    """The greatest value within so many pixels."""
    return _sweep(_sweep(values, down, -2, np.maximum), across, -1, np.maximum)


def shrunk(values: NDArray[Any], down: int, across: int) -> NDArray[Any]:
    """The least value within so many pixels."""
    return _sweep(_sweep(values, down, -2, np.minimum), across, -1, np.minimum)


def smoothed(ink: Ink) -> Ink:
    """Blurred by less than a pixel, which keeps a stroke and evens out noise."""
    wide = np.pad(ink, 1, "edge")
    rows = wide[:-2] + 2 * wide[1:-1] + wide[2:]
    result: Ink = (rows[:, :-2] + 2 * rows[:, 1:-1] + rows[:, 2:]) / 16
    return result


def pieces(mask: Mask) -> list[Cell]:
    """The rectangle around each connected piece of a mask, in mm."""
    edges = np.diff(np.pad(mask, ((0, 0), (1, 1))).astype(np.int8), axis=1)
    rows, starts = (each.tolist() for each in np.nonzero(edges == 1))
    ends = np.nonzero(edges == -1)[1].tolist()
    parents = list(range(len(rows)))

    def root(run: int) -> int:
        while parents[run] != run:
            parents[run] = parents[parents[run]]
            run = parents[run]
        return run

    first = 0
    for run, row in enumerate(rows):
        while rows[first] < row - 1 or (rows[first] == row - 1 and ends[first] < starts[run]):
            first += 1
        above = first
        while rows[above] == row - 1 and starts[above] <= ends[run]:
            parents[root(above)] = root(run)
            above += 1
    bounds: dict[int, tuple[int, int, int, int]] = {}
    for run, row in enumerate(rows):
        top, _, left, right = bounds.get(root(run), (row, row, starts[run], ends[run]))
        bounds[root(run)] = top, row + 1, min(left, starts[run]), max(right, ends[run])
    return [
        Cell(left / PER_MM, top / PER_MM, (right - left) / PER_MM, (bottom - top) / PER_MM)
        for top, bottom, left, right in bounds.values()
    ]


def as_jpeg(image: Image.Image, quality: int) -> bytes:
    file = io.BytesIO()
    image.save(file, "JPEG", quality=quality, optimize=True)
    return file.getvalue()
