"""Find the printed frames of the boxes, and bend the page's warp to them.

The frame whose place is best known is sought first, and only as far off as it can be. Each one that is found narrows
the search for its neighbours, so a comb cannot slip by a cell or a row.
"""

import math
from collections import Counter
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from PIL import Image

from grader.submissions.scans.lighting import ink_of
from grader.submissions.scans.pixels import PER_MM, Ink, Points, around, grown, pixels
from grader.submissions.scans.placing import Warp
from grader.typeset.sheet_geometry import AnswerPlace, Cell, SheetPage

_LONGEST_ROW = 75
_LONGEST_SIDE = 10
_NEAREST, _FARTHEST = 1.2, 9.0
"""How far a frame is sought, in mm."""
_CLEAR_LINE = 0.07
"""A line this much darker than its sides counts in full. Darker ones count no more, or handwriting would win."""
_FOUND = 0.5
"""The share of a frame that must be seen."""
_TRACE = 0.2
_RIDGE, _PLAY, _TILT = 3, 1, 4
"""In pixels: from a line to the paper beside it; by how much a side may be off; and half of a row."""
_ERROR = 0.15

CellRow = tuple[Cell, ...]


class Side(NamedTuple):
    """A straight piece of a frame, from its top or left end."""

    x: float
    y: float
    length: float
    is_upright: bool


class Locked(NamedTuple):
    warp: Warp
    seen: frozenset[Cell]
    """The cells whose frames were found."""
    unseen: frozenset[Cell]

    @property
    def share(self) -> float:
        return len(self.seen) / (len(self.seen) + len(self.unseen))

    def is_washed_out(self, page: SheetPage) -> bool:
        """Whether frames are missing all over the page. A fold, a thumb or a lost edge takes those of one part."""

        def quarters(cells: frozenset[Cell]) -> Counter[tuple[bool, bool]]:
            return Counter((cell.x < page.width / 2, cell.y < page.height / 2) for cell in cells)

        unseen, every = quarters(self.unseen), quarters(self.seen | self.unseen)
        return sum(unseen[quarter] > count / 20 for quarter, count in every.items()) >= min(3, len(every))


def cells_of(place: AnswerPlace) -> tuple[Cell, ...]:
    return (*place.cells, *place.ticks.values(), *([place.box] if place.box else []))


def rows_of(page: SheetPage) -> list[CellRow]:
    """All the page's cells, in level rows that are short enough to be straight on a curled page."""
    groups = [*map(cells_of, page.answers + page.corrections), page.student_id]
    rows = []
    for group in groups:
        for y in sorted({cell.y for cell in group}):
            level = sorted(cell for cell in group if cell.y == y)
            parts = min(len(level), math.ceil(around(tuple(level)).width / _LONGEST_ROW))
            ends = [len(level) * part // parts for part in range(parts + 1)]
            rows += [tuple(level[start:end]) for start, end in pairwise(ends)]
    return rows


def sides_of(cell: Cell) -> list[Side]:
    x, y, width, height = cell
    across, down = math.ceil(width / _LONGEST_SIDE), math.ceil(height / _LONGEST_SIDE)
    level = [(x + width * n / across, at, width / across, False) for n in range(across) for at in (y, y + height)]
    upright = [(at, y + height * n / down, height / down, True) for n in range(down) for at in (x, x + width)]
    return [Side(round(x, 2), round(y, 2), length, is_upright) for x, y, length, is_upright in level + upright]


def lock(flat: Image.Image, warp: Warp, page: SheetPage) -> Locked:
    seen: set[Cell] = set()
    waiting = rows_of(page)
    middles = {row: _middle(row) for row in waiting}
    # What was missed at first is sought once more, when all the others have narrowed the search.
    for _ in range(2):
        missed = []
        while waiting:
            doubts = warp.doubt(np.array([middles[row] for row in waiting]))
            row = waiting.pop(int(doubts.argmin()))
            if found := _find(flat, warp, row, float(doubts.min())):
                warp = found[0]
                seen |= found[1]
            if not seen.issuperset(row):
                missed.append(row)
        waiting = missed
    return Locked(warp, frozenset(seen), frozenset(cell for row in waiting for cell in row) - seen)


def line_maps(ink: Ink) -> tuple[Ink, Ink]:
    """How much each pixel looks like a level line, and like an upright one, from -1 to 1."""
    wide, r = np.pad(ink, _RIDGE, "edge"), _RIDGE
    level = ink - (wide[: -2 * r, r:-r] + wide[2 * r :, r:-r]) / 2
    upright = ink - (wide[r:-r, : -2 * r] + wide[r:-r, 2 * r :]) / 2
    return np.clip(level / _CLEAR_LINE, -1, 1), np.clip(upright / _CLEAR_LINE, -1, 1)


def _middle(row: CellRow) -> Points:
    x, y, width, height = around(row)
    return np.array([x + width / 2, y + height / 2])


def _find(flat: Image.Image, warp: Warp, row: CellRow, doubt: float) -> tuple[Warp, set[Cell]] | None:
    """The warp with anchors on this row, and the cells that were seen."""
    if 2 * doubt > _FARTHEST:
        return None
    reach = pixels(min(_NEAREST + 3 * doubt, _FARTHEST))
    sides = list(dict.fromkeys(side for cell in row for side in sides_of(cell)))
    area = around(row, reach / PER_MM + 1)
    matches = _matches(ink_of(warp.straightened(flat, area)), area, sides, reach)
    loose = grown(matches, _PLAY, _PLAY).clip(0)
    is_upright = np.array([side.is_upright for side in sides])
    # Lines of print, or the rules of a table, match one direction only.
    share = np.sqrt(loose[is_upright].mean(axis=0) * loose[~is_upright].mean(axis=0))
    shifts = np.arange(-reach, reach + 1) / PER_MM
    unlikely = (shifts[:, None] ** 2 + shifts**2) / (doubt + 0.5) ** 2
    y, x = np.unravel_index((share - 0.01 * unlikely).argmax(), share.shape)
    if share[y, x] < _FOUND:
        return None

    near = np.s_[max(y - _TILT, 0) : y + _TILT + 1, max(x - _TILT, 0) : x + _TILT + 1]
    printed, moved, seen = [], [], set()
    for half in (row[: len(row) // 2], row[len(row) // 2 :]) if len(row) > 3 else (row,):
        own = sorted({sides.index(side) for cell in half for side in sides_of(cell)})
        down, across = _peak(matches[own].sum(axis=0)[near]) + np.array([near[0].start, near[1].start])
        showing = dict(zip(sides, loose[:, round(down), round(across)].tolist(), strict=True))
        whole = [cell for cell in half if _is_seen(cell, half, row, showing)]
        if whole:
            printed.append(_middle(half))
            moved.append(_middle(half) + (np.array([across, down]) + 0.5 - reach) / PER_MM)
            seen.update(whole)
    if not seen:
        return None
    return warp.anchored(np.array(printed), warp.in_picture(np.array(moved)), _ERROR), seen


def _is_seen(cell: Cell, half: CellRow, row: CellRow, showing: dict[Side, float]) -> bool:
    """A stroke may hide a side. But if the top, the bottom or an end of a row is gone, so is some of its inside."""
    own = sides_of(cell)
    level = [side for each in half for side in sides_of(each) if not side.is_upright]
    edges = [[side for side in level if side.y == y] for y in {side.y for side in level}]
    if cell == row[0]:
        edges.append([side for side in own if side.is_upright and side.x == own[0].x])
    if cell == row[-1]:
        edges.append([side for side in own if side.is_upright and side.x != own[0].x])
    has_edges = all(max(showing[side] for side in edge) > _TRACE for edge in edges)
    return has_edges and sum(showing[side] > 0.3 for side in own) >= len(own) / 2


def _matches(ink: Ink, area: Cell, sides: list[Side], reach: int) -> Ink:
    """For each side, how well it lies on a line at each shift."""
    level, upright = line_maps(ink)
    sums = level.cumsum(axis=1), upright.cumsum(axis=0)
    size = 2 * reach + 1
    matches = []
    for side in sides:
        top, left = pixels(side.y - area.y) - reach, pixels(side.x - area.x) - reach
        length = pixels(side.length)
        bottom, right = (top + length, left) if side.is_upright else (top, left + length)
        total = sums[side.is_upright]
        ends = total[bottom : bottom + size, right : right + size] - total[top : top + size, left : left + size]
        matches.append(ends / length)
    return np.array(matches)


def _peak(match: Ink) -> Points:
    """The middle of the best matches, as a row and a column."""
    weights = (match - (0.85 * match.max() + 0.15 * match.min()) + 1e-6).clip(0)
    peak: Points = (np.indices(match.shape) * weights).sum(axis=(1, 2)) / weights.sum()
    return peak
