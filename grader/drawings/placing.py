"""Finding each label a place where it touches no line and no other label."""

import math
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import count
from typing import NamedTuple

from grader.drawings.geometry import Box, Point, Segment, Strokes, clamp, polar
from grader.drawings.labels import DrawnLabel

_LONGEST_LEADER = 30
"""In mm. Labels may shut a subject in on all sides, so a longer leader may cross them."""


class Spot(NamedTuple):
    """A possible place for a label, and the thin line that would tie it to its subject."""

    box: Box
    turned: bool = False
    tie: Segment | None = None


class LabelRequest(NamedTuple):
    label: DrawnLabel
    subject: Point
    spots: Iterable[Spot]
    """Best first."""


def beside(point: Point, label: DrawnLabel, side: float, gap: float = 0.8, turned: bool = False) -> Spot:
    """The label just clear of `point`, in the direction `side`."""
    width, height = (label.height, label.width) if turned else (label.width, label.height)
    dx, dy, across, down = _way(side)
    x = point[0] + gap * dx + across * width / 2
    y = point[1] + gap * dy + down * height / 2
    return Spot(Box(x - width / 2, y - height / 2, x + width / 2, y + height / 2), turned)


@lru_cache(maxsize=512)
def _way(side: float) -> tuple[float, float, float, float]:
    """A step to that side, and how much of its half width and half height a label moves there."""
    dx, dy = polar((0, 0), 1, side)
    return dx, dy, clamp(1.5 * dx, -1, 1), clamp(1.5 * dy, -1, 1)


def around(point: Point, label: DrawnLabel, side: float, gap: float = 0.8) -> Iterator[Spot]:
    for further in (0, 1.5, 3):
        for turn in (0, 45, -45, 90, -90):
            yield beside(point, label, side + turn, gap + further)


def tied(point: Point, label: DrawnLabel, side: float, length: float) -> Spot:
    """The label at the end of a leader line."""
    end = polar(point, length, side)
    return beside(end, label, side, 0.6)._replace(tie=(point, end))


def place(request: LabelRequest, strokes: Strokes, taken: Sequence[Box]) -> Spot:
    """The best free spot."""
    for spot in _spots(request):
        if spot.box.grown(0.4).overlaps_any(taken) or strokes.cross(spot.box.grown(0.15)):
            continue
        if not spot.tie or math.dist(*spot.tie) > _LONGEST_LEADER:
            break
        # A subject that lies within a label can be reached in no other way.
        if all(box.is_crossed([(request.subject,) * 2]) for box in taken if box.is_crossed([spot.tie])):
            break
    return spot


def _spots(request: LabelRequest) -> Iterator[Spot]:
    """After those that were asked for, ever longer leaders reach open paper."""
    yield from request.spots
    for length in count(5, 3):
        for side in (60, 120, -60, -120, 90, -90, 20, 160, -20, -160):
            yield tied(request.subject, request.label, side, length)
