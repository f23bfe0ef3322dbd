"""Plane geometry on the page: mm, y downwards, angles in degrees anticlockwise as the reader sees them."""

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import chain
from typing import NamedTuple

Point = tuple[float, float]
Segment = tuple[Point, Point]


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    def grown(self, margin: float) -> "Box":
        return Box(self.left - margin, self.top - margin, self.right + margin, self.bottom + margin)

    def overlaps_any(self, others: Iterable["Box"]) -> bool:
        left, top, right, bottom = self
        return any(left < x2 and x1 < right and top < y2 and y1 < bottom for x1, y1, x2, y2 in others)

    def is_crossed(self, segments: Iterable[Segment]) -> bool:
        left, top, right, bottom = self
        for (x1, y1), (x2, y2) in segments:
            if (y1 < top and y2 < top) or (y1 > bottom and y2 > bottom):
                continue
            if (x1 < left and x2 < left) or (x1 > right and x2 > right):
                continue
            sides = [(x2 - x1) * (y - y1) - (y2 - y1) * (x - x1) for x in (left, right) for y in (top, bottom)]
            if min(sides) <= 0 <= max(sides):
                return True
        return False


class Strokes:
    """The lines of a drawing. Each path has its bounds, so that a search passes over most without a closer look."""

    def __init__(self) -> None:
        self.paths: list[tuple[float, float, float, float, Sequence[Point], int]] = []

    def add(self, points: Sequence[Point], joined: bool = True) -> None:
        """Unless they are `joined`, each pair of points is a line by itself."""
        xs, ys = zip(*points, strict=True)
        self.paths.append((min(xs), min(ys), max(xs), max(ys), points, 1 if joined else 2))

    def cross(self, box: Box) -> bool:
        left, top, right, bottom = box
        for x1, y1, x2, y2, points, step in self.paths:
            is_near = x1 <= right and x2 >= left and y1 <= bottom and y2 >= top
            if is_near and box.is_crossed(zip(points[::step], points[1::step], strict=False)):
                return True
        return False

    def bounds(self, others: Iterable[Box]) -> Box:
        """Of the lines and the boxes together."""
        lefts, tops, rights, bottoms, *_ = zip(*self.paths, *others, strict=False)
        return Box(min(lefts), min(tops), max(rights), max(bottoms))


def clamp(value: float, low: float, high: float) -> float:
    return max(low, min(high, value))


def polar(centre: Point, radius: float, angle: float) -> Point:
    turn = math.radians(angle)
    return centre[0] + radius * math.cos(turn), centre[1] - radius * math.sin(turn)


def heading(start: Point, end: Point) -> float:
    return math.degrees(math.atan2(start[1] - end[1], end[0] - start[0]))


def between(start: Point, end: Point, share: float = 0.5) -> Point:
    return start[0] + (end[0] - start[0]) * share, start[1] + (end[1] - start[1]) * share


def arc(centre: Point, radius: float, start: float = 0, end: float = 360, squash: float = 1) -> list[Point]:
    """Points along an arc, close enough to look round. `squash` narrows it into an upright ellipse."""
    steps = max(3, math.ceil(abs(end - start) * math.sqrt(radius) / 28))
    x, y = centre
    return [(x + squash * radius * cos, y - radius * sin) for cos, sin in _directions(start, end, steps)]


@lru_cache(maxsize=256)
def _directions(start: float, end: float, steps: int) -> list[Point]:
    turns = (math.radians(start + (end - start) * step / steps) for step in range(steps + 1))
    return [(math.cos(turn), math.sin(turn)) for turn in turns]


def corners(x1: float, y1: float, x2: float, y2: float) -> list[Point]:
    return [(x1, y1), (x2, y1), (x2, y2), (x1, y2)]


def wave(start: Point, end: Point) -> list[Point]:
    """The freehand line where a part is broken off."""
    swing, across = min(0.8, math.dist(start, end) / 9), heading(start, end) + 90
    return [polar(between(start, end, step / 12), swing * math.sin(step * math.pi / 6), across) for step in range(13)]


def flipped(points: Iterable[Point]) -> list[Point]:
    """The mirror image in the line y = 0, on which no point becomes -0.0."""
    return [(x, 0 - y) for x, y in points]


def revolved(half: Sequence[Point]) -> list[Point]:
    """The whole outline of a turned part, from the half on one side of its horizontal axis."""
    return [*half, *flipped(reversed(half))]


def upright(half: Sequence[Point], x: float) -> list[Point]:
    """The whole outline about a vertical axis at `x`, from (radius, y) points."""
    return [(x + radius, y) for radius, y in half] + [(x - radius, y) for radius, y in reversed(half)]


def hatching(rings: Iterable[Sequence[Point]], lean: int, spacing: float) -> list[Point]:
    """The ends of the lines at 45° that fill the rings; a ring within a ring is a hole."""
    step = spacing * math.sqrt(2)
    crossings: defaultdict[int, list[Point]] = defaultdict(list)
    for ring in rings:
        x1, y1 = ring[0]
        start = math.ceil(first := (x1 + lean * y1) / step)
        for x2, y2 in (*ring[1:], ring[0]):
            end = math.ceil(last := (x2 + lean * y2) / step)
            if start != end:
                for line in range(start, end) if start < end else range(end, start):
                    share = (line - first) / (last - first)
                    crossings[line].append((x1 + (x2 - x1) * share, y1 + (y2 - y1) * share))
            x1, y1, first, start = x2, y2, last, end
    return list(chain.from_iterable(map(sorted, crossings.values())))
