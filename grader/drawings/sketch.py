"""The draughtsman's annotations. One that has no words to carry is left out, so callers need not ask."""

import math
from collections.abc import Iterator
from itertools import chain

from grader.drawings.canvas import BOLD, THICK, THIN, Canvas
from grader.drawings.geometry import Point, arc, between, heading, polar
from grader.drawings.labels import DrawnLabel, LabelText, label
from grader.drawings.placing import LabelRequest, Spot, around, beside, tied

EAST, NORTH, WEST, SOUTH = 0, 90, 180, 270
TIER = 6.0
"""The distance between parallel dimension lines."""


def _level_spots(start: Point, end: Point, text: DrawnLabel) -> Iterator[Spot]:
    """Always on top of its own line, drawn out if need be: beneath it, a label would seem to be the next line's."""
    for share in (0.5, 0.3, 0.7):
        if text.width / 2 < abs(end[0] - start[0]) * min(share, 1 - share):
            yield beside(between(start, end, share), text, NORTH, 0.65)
    onwards = heading(start, end)
    for reach in (2.5, 5, 8, 12, 17):
        for point, side in ((end, onwards), (start, onwards + 180)):
            centre = polar(point, reach + text.width / 2, side)
            yield beside(centre, text, NORTH, 0.65)._replace(tie=(point, polar(centre, text.width / 2, side)))


def _upright_spots(start: Point, end: Point, text: DrawnLabel, side: float) -> Iterator[Spot]:
    middle, length = between(start, end), end[1] - start[1]
    if 5 < text.width < length - 1:
        for hand in (WEST, EAST):
            for share in (0.5, 0.27, 0.73):
                if text.width / 2 < length * min(share, 1 - share):
                    yield beside(between(start, end, share), text, hand, 0.6, turned=True)
    yield from (beside(middle, text, side, gap) for gap in (0.8, 1.6))
    if length > 10:
        yield from (beside(between(start, end, share), text, side) for share in (0.3, 0.7))
    for reach in (4, 7, 10, 14):
        for point, way in ((start, NORTH), (end, SOUTH)):
            tip = polar(point, reach, way)
            yield from (beside(tip, text, hand, 0.7)._replace(tie=(point, tip)) for hand in (side, way, side + 180))


class Sketch(Canvas):
    def note(self, point: Point, words: LabelText, side: float = NORTH, gap: float = 0.8) -> None:
        if text := label(words):
            self.write(LabelRequest(text, point, around(point, text, side, gap)))

    def leader(self, point: Point, words: LabelText, side: float = 60, length: float = 7) -> None:
        """Words at the end of a line that starts from a dot on their subject."""
        if text := label(words):
            self.circle(point, 0.2, pen=THICK)
            spots = (tied(point, text, side + turn, length + more) for more in (0, 3, 6) for turn in (0, 20, -20))
            self.write(LabelRequest(text, point, spots))

    def dimension_line(self, start: Point, end: Point) -> None:
        along = heading(start, end)
        if math.dist(start, end) > 5.5:
            self.line(start, end, pen=THIN)
            self.head(end, start)
            self.head(start, end)
        else:
            before, after = polar(start, -3.4, along), polar(end, 3.4, along)
            self.line(before, after, pen=THIN)
            self.head(before, start)
            self.head(after, end)

    def length(self, first: Point, second: Point, y: float, words: LabelText) -> bool:
        """Dimension two points along the page, on a line at height `y`. True if there was anything to say."""
        if not (text := label(words)):
            return False
        for x, origin in (first, second):
            if origin != y:
                self.line((x, origin), (x, y + math.copysign(1, y - origin)), pen=THIN)
        start, end = (first[0], y), (second[0], y)
        self.dimension_line(start, end)
        self.write(LabelRequest(text, between(start, end), _level_spots(start, end, text)))
        return True

    def height(self, first: Point, second: Point, x: float, words: LabelText) -> bool:
        """Dimension two points up the page, on a line at `x`."""
        if not (text := label(words)):
            return False
        for origin, y in (first, second):
            if origin != x:
                self.line((origin, y), (x + math.copysign(1, x - origin), y), pen=THIN)
        start, end = sorted(((x, first[1]), (x, second[1])))
        self.dimension_line(start, end)
        side = WEST if x < first[0] else EAST
        self.write(LabelRequest(text, between(start, end), _upright_spots(start, end, text, side)))
        return True

    def lengths(self, y: float, step: float, *dimensions: tuple[Point, Point, LabelText]) -> None:
        """Parallel dimensions, from the innermost outwards."""
        for first, second, words in dimensions:
            y += step * self.length(first, second, y, words)

    def diameters(self, x: float, step: float, *dimensions: tuple[Point, LabelText]) -> None:
        """Parallel dimensions across an axis at y = 0, each from one of its two points."""
        for (origin, radius), words in dimensions:
            x += step * self.height((origin, -radius), (origin, radius), x, words)

    def arrow(self, *points: Point, pen: str = BOLD) -> None:
        size = 3.0 if pen == BOLD else 2.0
        *shaft, tip = points
        while len(shaft) > 1 and math.dist(shaft[-1], tip) < size:
            shaft.pop()
        self.line(*shaft, polar(tip, size * 0.8, heading(tip, shaft[-1])), pen=pen)
        self.head(shaft[-1], tip, size, 17)

    def force(
        self, point: Point, direction: float, words: LabelText, *, pushes: bool = False, length: float = 10
    ) -> None:
        """An arrow that pulls from `point`, or pushes onto it. It is drawn even without words."""
        side = direction + 180 * pushes
        far = polar(point, length, side)
        self.arrow(*((far, point) if pushes else (point, far)))
        if text := label(words):
            level = abs(math.cos(math.radians(direction))) > 0.9
            above = [beside(polar(point, max(length, text.width + 2) / 2, side), text, NORTH, 1.2)] if level else []
            self.write(LabelRequest(text, far, chain(above, around(far, text, side))))

    def angle(self, centre: Point, radius: float, reach: float, start: float, end: float) -> list[Point]:
        """Two legs of length `reach`, and between them an arc with two heads. Returns the arc's points."""
        for side in (start, end):
            self.line(centre, polar(centre, reach, side), pen=THIN)
        bow = arc(centre, radius, start, end)
        self.line(*bow, pen=THIN)
        self.head(bow[1], bow[0], 1.6)
        self.head(bow[-2], bow[-1], 1.6)
        return bow

    def rotation(self, centre: Point, radius: float, start: float, end: float) -> None:
        self.arrow(*arc(centre, radius, start, end), pen=THIN)

    def twist(self, centre: Point, radius: float, words: LabelText, sense: int = 1, pen: str = BOLD) -> None:
        """An arrow that wraps round a horizontal shaft."""
        self.arrow(*arc(centre, radius, 55, 305, squash=0.4)[::sense], pen=pen)
        self.note((centre[0], centre[1] - radius), words, NORTH, 1.2)
