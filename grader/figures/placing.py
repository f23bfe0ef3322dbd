"""Finding each label a place where it touches no line and no other label."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, count
from typing import NamedTuple

from grader.figures.geometry import Box, Point, Segment, clamp, polar
from grader.figures.labels import Label


class Spot(NamedTuple):
    """A possible place for a label, and the thin line that would tie it to its subject."""

    box: Box
    turned: bool = False
    tie: Segment | None = None


class Wish(NamedTuple):
    label: Label
    subject: Point
    spots: Iterable[Spot]
    """Best first."""


def beside(point: Point, label: Label, side: float, gap: float = 0.8, turned: bool = False) -> Spot:
    """The label just clear of `point`, in the direction `side`."""
    width, height = (label.height, label.width) if turned else (label.width, label.height)
    dx, dy = polar((0, 0), 1, side)
    x = point[0] + gap * dx + clamp(1.5 * dx, -1, 1) * width / 2
    y = point[1] + gap * dy + clamp(1.5 * dy, -1, 1) * height / 2
    return Spot(Box(x - width / 2, y - height / 2, x + width / 2, y + height / 2), turned)


def around(point: Point, label: Label, side: float, gap: float = 0.8) -> Iterator[Spot]:
    for further in (0, 1.5, 3):
        for turn in (0, 45, -45, 90, -90):
            yield beside(point, label, side + turn, gap + further)


def tied(point: Point, label: Label, side: float, length: float) -> Spot:
    """The label at the end of a leader line."""
    end = polar(point, length, side)
    return beside(end, label, side, 0.6)._replace(tie=(point, end))


def place(wish: Wish, strokes: Sequence[Segment], taken: Sequence[Box]) -> Spot:
    """The best free spot. Failing those wished for, ever longer leaders reach open paper."""
    sides = (60, 120, -60, -120, 90, -90, 20, 160, -20, -160)
    leaders = (tied(wish.subject, wish.label, side, length) for length in count(5, 3) for side in sides)

    def is_free(spot: Spot) -> bool:
        room = spot.box.grown(0.4)
        if any(room.overlaps(box) for box in taken) or spot.box.grown(0.15).is_crossed(strokes):
            return False
        # A subject that lies within a label can be reached in no other way.
        ties = [spot.tie] if spot.tie else []
        return not any(box.is_crossed(ties) and not box.is_crossed([(wish.subject,) * 2]) for box in taken)

    return next(filter(is_free, chain(wish.spots, leaders)))
