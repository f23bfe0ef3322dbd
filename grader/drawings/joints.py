"""Riveted and bolted joints, and bars weakened by holes."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from itertools import pairwise

from grader.drawings.canvas import DASHED, THICK, THIN, WHITE
from grader.drawings.drawing import Drawing
from grader.drawings.geometry import Point, clamp, corners, polar
from grader.drawings.labels import sought
from grader.drawings.sketch import EAST, NORTH, SOUTH, TIER, WEST, Sketch
from grader.drawings.symbols import bar, bolt, interruption, rivet
from grader.drawings.values import Value, counted, fault, ratio, selected
from grader.messages import message, say

_MOST_ACROSS, _MOST_ALONG = 12, 6
_DESCRIPTIONS = (
    message("drawings.lap_joint"),
    message("drawings.one_cover_joint"),
    message("drawings.two_cover_joint"),
)


def _slots(number: int | None, dimensioned: bool) -> list[float]:
    """Places in a line of holes, in pitches. Of an unknown number, the first and the last are drawn."""
    if number:
        return list(range(number))
    return [0, 1, 2.6] if dimensioned else [0, 1.6]


@dataclass(frozen=True)
class _Pattern:
    """Holes in rows across the force. A number that is None is unknown: the pattern is interrupted that way."""

    rows: int | None
    per_row: int | None
    count: int | None = None
    staggered: bool = False
    shows_step: bool = False
    shows_pitch: bool = False

    @property
    def pitch(self) -> float:
        return clamp(25 / (self.per_row or 3), 4.2, 10)

    @property
    def step(self) -> float:
        return clamp(34 / (self.rows or 3), 6.5, 10)

    @property
    def radius(self) -> float:
        return min(1.8, 0.24 * self.pitch, 0.21 * self.step)

    @property
    def half_width(self) -> float:
        return max(7, max(self.ys(row)[-1] for row in range(len(self.xs))) + min(4, 0.7 * self.pitch))

    @property
    def length(self) -> float:
        return self.xs[-1] + 6

    @property
    def xs(self) -> list[float]:
        return [6 + self.step * slot for slot in _slots(self.rows, self.shows_step)]

    @property
    def gap(self) -> float:
        """Where along the force an unknown number of rows is left out."""
        return sum(self.xs[-2:]) / 2

    def ys(self, row: int) -> list[float]:
        holes, uneven = self.per_row, 0
        if self.count and self.rows and self.per_row:
            holes, uneven = divmod(self.count, self.rows)
            holes += row < uneven
        shift = (row % 2 - 0.5) / 2 if self.staggered and not uneven else 0
        slots = _slots(holes, self.shows_pitch)
        return [self.pitch * (slot - slots[-1] / 2 + shift) for slot in slots]

    def draw(self, sketch: Sketch, origin: float, way: int, *, bolted: bool = False) -> None:
        for row, offset in enumerate(self.xs):
            x, ys = origin + way * offset, self.ys(row)
            for y in ys:
                if bolted:
                    sketch.shape([polar((x, y), 1.7 * self.radius, angle) for angle in range(0, 360, 60)], None)
                else:
                    sketch.circle((x, y), self.radius)
                sketch.cross((x, y), 1.7 * self.radius + 0.4)
                if self.rows is None and row == 0:
                    _ellipsis(sketch, (origin + way * self.gap, y), EAST)
            if self.per_row is None:
                _ellipsis(sketch, (x, sum(ys[-2:]) / 2), NORTH)


def _ellipsis(sketch: Sketch, centre: Point, direction: float) -> None:
    for shift in (-1.5, 0, 1.5):
        sketch.circle(polar(centre, shift, direction), 0.18)


def _pattern(count: Value, rows: Value, per_row: Value, staggered: bool = False) -> _Pattern:
    total, along, across = counted("count", count), counted("rows", rows), counted("per_row", per_row)
    if total and along and (total < along or (across and math.ceil(total / along) != across)):
        raise fault("drawings.bad_pattern", count=total, rows=along, per_row=across or 1)
    if rows is None and per_row is None:
        along = 1
    if total and along and per_row is None:
        across = math.ceil(total / along)
    elif total and across and rows is None:
        along, across = math.ceil(total / across), min(across, total)
    elif count is None:
        along, across = along if rows else 1, across if per_row else 3
    along = along if along and along <= _MOST_ALONG else None
    across = across if across and across <= _MOST_ACROSS else None
    return _Pattern(along, across, total, staggered and along != 1)


def _joint(*, bolted: bool) -> Callable[..., Drawing]:
    def joint(
        shank: Value = None,
        hole: Value = None,
        count: Value = None,
        rows: Value = None,
        per_row: Value = None,
        covers: Value = None,
        thickness: Value = None,
        second_thickness: Value = None,
        cover: Value = None,
        width: Value = None,
        force: Value = None,
        pitch: Value = None,
        row_spacing: Value = None,
        end_distance: Value = None,
        edge_distance: Value = None,
        grip: Value = None,
        staggered: bool = False,
    ) -> Drawing:
        straps = selected("covers", covers, 0, 2)
        pattern = _pattern(count, rows, per_row, staggered)
        pattern = replace(pattern, shows_step=bool(row_spacing), shows_pitch=bool(pitch))
        half, radius = pattern.half_width, pattern.radius
        reach = pattern.length if straps else pattern.length / 2
        end = reach + (27 if pitch or edge_distance else 20)
        groups = [(0.0, 1), (0.0, -1)] if straps else [(-reach, 1)]
        xs = [groups[0][0] + offset for offset in pattern.xs]
        sketch = Sketch()

        plate = 3.0 * ratio(thickness, shank, 0.8, 0.7, 1.1) / 0.8
        other = plate * ratio(second_thickness, thickness, 1, 0.6, 1.5)
        strap = plate * ratio(cover, thickness, 0.75, 0.5, 1.2)
        bottom = -half - (10.2 if bolted else 8)
        if straps:
            left_bottom = right_bottom = bottom - strap * (straps - 1)
            other = plate
            top = left_bottom - plate - strap
            for y in (top, left_bottom)[:straps]:
                sketch.cut(corners(-reach, y, reach, y + strap), lean=-1, spacing=1)
        else:
            left_bottom, right_bottom, top = bottom - other, bottom, bottom - other - plate
        tip = -0.4 if straps else reach
        sketch.cut(bar(-end, tip, left_bottom - plate, left_bottom, "l"), spacing=1.2)
        sketch.cut(bar(-tip, end, right_bottom - other, right_bottom, "r"), lean=1 if straps else -1, spacing=1.2)
        for origin, way in groups:
            for offset in pattern.xs:
                (bolt if bolted else rivet)(sketch, origin + way * offset, top, bottom, radius)
            if pattern.rows is None:
                middle = origin + way * pattern.gap
                interruption(sketch, (middle, top - 1), (middle, bottom + 1))
        sketch.height((-end, left_bottom - plate), (-end, left_bottom), -end - 4, thickness)
        sketch.height((end, right_bottom - other), (end, right_bottom), end + 4, second_thickness)
        if straps:
            sketch.height((reach, top), (reach, top + strap), reach + 4, cover)
        sketch.height((-reach, top), (-reach, bottom), -reach - 5, grip)
        sketch.leader((xs[0] - radius / 2, top + 1), shank, 120, 8)
        sketch.leader((xs[-1] + radius, top + 1), hole, 60, 9 if cover else 8)

        sketch.shape(bar(-end, end, -half, half, "lr"))
        sketch.line((reach, -half), (reach, half))
        sketch.line((-reach, -half), (-reach, half), pen=THICK if straps else DASHED)
        if straps:
            sketch.line((0, -half), (0, half), pen=DASHED)
        for origin, way in groups:
            pattern.draw(sketch, origin, way, bolted=bolted)
        sketch.force((-end - 1, 0), WEST, force)
        sketch.force((end + 1, 0), EAST, force)
        sketch.height((6 - end, -half), (6 - end, half), 6 - end, width)
        ys = pattern.ys(len(xs) - 1)
        if len(ys) > 1:
            sketch.height((xs[-1], ys[0]), (xs[-1], ys[1]), reach + 5, pitch)
        lowest, outermost = max((pattern.ys(row)[-1], x) for row, x in enumerate(xs))
        sketch.height((outermost, lowest), (reach + 10, half), reach + 10, edge_distance)
        level = half + TIER
        if len(xs) > 1 and row_spacing:
            sketch.length((xs[1], pattern.ys(1)[-1]), (xs[0], pattern.ys(0)[-1]), level, row_spacing)
            level += TIER * (len(xs) == 2)
        sketch.length((xs[-1], ys[-1]), (reach, half), level, end_distance)
        if count:
            words = sought(count, say("drawings.each_side", count.language) if straps else "")
            crowded = row_spacing or end_distance
            sketch.note((-end + 4 if crowded else 0, half + 1), words, SOUTH)
        return sketch.finish(_DESCRIPTIONS[straps])

    return joint


riveted_joint = _joint(bolted=False)
bolted_joint = _joint(bolted=True)


def _flat(sketch: Sketch, end: float, half: float, width: Value, force: Value) -> None:
    sketch.shape(bar(-end, end, -half, half, "lr"))
    sketch.force((-end - 1, 0), WEST, force)
    sketch.force((end + 1, 0), EAST, force)
    sketch.height((6 - end, -half), (6 - end, half), 6 - end, width)


def holed_bar(
    width: Value = None,
    thickness: Value = None,
    hole: Value = None,
    holes: Value = None,
    rows: Value = None,
    force: Value = None,
) -> Drawing:
    pattern = _pattern(None, rows, holes)
    half, end = max(11, pattern.half_width), pattern.length / 2 + 20
    sketch = Sketch()
    _flat(sketch, end, half, width, force)
    pattern.draw(sketch, -pattern.length / 2, 1)
    first, ys = 6 - pattern.length / 2, pattern.ys(0)
    sketch.line((first, -half - 2), (first, half + 2), pen=DASHED)
    sketch.note((first, -half - 2), "I", NORTH)
    sketch.note((first, half + 2), "I", SOUTH)
    sketch.leader(polar((-first, ys[0]), pattern.radius, 45), hole, 45, 1.5 * (half + ys[0]))
    x = end + 28
    sketch.box(x, -half, x + 3.5, half)
    edges = [-half, *(y + way * pattern.radius for y in ys for way in (-1, 1)), half]
    for top, bottom in zip(edges[::2], edges[1::2], strict=True):
        sketch.cut(corners(x, top, x + 3.5, bottom), spacing=1)
    if pattern.per_row is None:
        interruption(sketch, (x - 1, 0), (x + 4.5, 0))
    sketch.note((x + 1.75, -half - 2), "I–I")
    sketch.length((x, half), (x + 3.5, half), half + TIER, thickness)
    return sketch.finish(message("drawings.holed_bar"))


def staggered_bar(
    width: Value = None,
    thickness: Value = None,
    hole: Value = None,
    holes: Value = None,
    gauge: Value = None,
    stagger: Value = None,
    edge_distance: Value = None,
    force: Value = None,
) -> Drawing:
    lines = counted("holes", holes, 2, 6) or 2
    pitch = clamp(22 / (lines - 1), 7, 13)
    shift = clamp(pitch * ratio(stagger, gauge, 0.8, 0.5, 1.2), 6, 12)
    ys = [pitch * (line - (lines - 1) / 2) for line in range(lines)]
    half, end = ys[-1] + 6, 2 * shift + 25
    sketch = Sketch()
    _flat(sketch, end, half, width, force)
    for line, y in enumerate(ys):
        for column in (-2, 0) if line % 2 == 0 else (-1, 1):
            sketch.circle((column * shift, y), 1.9, WHITE)
            sketch.line((column * shift, y - 3), (column * shift, y + 3), pen=THIN)
        sketch.axis((-2 * shift - 4, y), (shift + 4, y))
    zigzag = [(shift * (line % 2), y) for line, y in enumerate(ys)]
    straight = [(-2 * shift, -half - 2), (-2 * shift, half + 2)]
    for name, path in (("I", straight), ("II", [(0, -half - 2), *zigzag, (zigzag[-1][0], half + 2)])):
        sketch.line(*path, pen=DASHED)
        sketch.note(path[0], name, NORTH)
    for (upper, lower), size in zip(pairwise([-half, *ys]), (edge_distance, gauge), strict=False):
        sketch.height((shift + 4, upper), (shift + 4, lower), shift + 8, size)
    sketch.length((0, ys[-1]), (shift, ys[-1]), half + TIER + 1, stagger)
    sketch.leader(polar((-2 * shift, ys[0]), 1.9, 135), hole, 135, 8)
    sketch.leader((end - 5, half - 2), thickness, -60, 6)
    return sketch.finish(message("drawings.staggered_bar"))
