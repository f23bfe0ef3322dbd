"""Pens and paper: plain SVG paths and text, sized to what was drawn."""

import math
from collections.abc import Sequence
from itertools import chain

from grader.drawings.drawing import Drawing
from grader.drawings.geometry import Box, Point, Strokes, arc, corners, hatching, heading, polar
from grader.drawings.labels import SIZE, DrawnLabel
from grader.drawings.placing import LabelRequest, Spot, place
from grader.messages import Message

THICK = 'stroke-width=".4"'
THIN = 'stroke-width=".18"'
BOLD = 'stroke-width=".6"'
CHAIN = 'stroke-width=".18" stroke-dasharray="4 .8 .6 .8"'
DASHED = 'stroke-width=".25" stroke-dasharray="1.5 .8"'
WHITE, GREY = "#fff", "#ddd"
_HEADS = 'fill="#000" stroke="none"'
_WIDEST = 160
_TYPE = 'font-family="Libertinus Serif,Times New Roman,Liberation Serif,Times,serif" text-anchor="middle"'


def _path(points: Sequence[Point]) -> str:
    numbers = tuple(chain.from_iterable(points))
    return "M" + ("%.2f " * len(numbers) % numbers)[:-1].replace(".00", "")


def _text(label: DrawnLabel, spot: Spot) -> str:
    texts = ""
    for piece in label.pieces:
        x, y = spot.box.left + piece.x, spot.box.top + piece.baseline
        style = "" if piece.anchor == "middle" else f' text-anchor="{piece.anchor}"'
        style += "" if piece.size == SIZE else f' font-size="{piece.size}"'
        if spot.turned:
            x, y = spot.box.left + piece.baseline, spot.box.bottom - piece.x
            style += f' transform="rotate(-90 {x:.2f} {y:.2f})"'
        texts += f'<text x="{x:.2f}" y="{y:.2f}"{style}>{piece.markup}</text>'
    return texts


def _widened(box: Box) -> Box:
    """A browser with none of the named fonts may set a label a sixth wider; it must not be cut off."""
    spare = (box.right - box.left) / 12
    return Box(box.left - spare, box.top, box.right + spare, box.bottom)


class Canvas:
    """A filled shape hides what was drawn before it. Labels are placed last, clear of every line."""

    def __init__(self) -> None:
        self._layers: list[dict[str, list[str]]] = [{}]
        self._strokes = Strokes()
        self._requests: list[LabelRequest] = []

    def _add(self, path: str, style: str, fill: str | None = None) -> None:
        if fill:
            self._layers.append({})
            style += f' fill="{fill}"'
        self._layers[-1].setdefault(style, []).append(path)

    def line(self, *points: Point, pen: str = THICK) -> None:
        self._add(_path(points), pen)
        self._strokes.add(points)

    def shape(self, points: Sequence[Point], fill: str | None = WHITE, pen: str = THICK) -> None:
        self._add(_path(points) + "Z", pen, fill)
        self._strokes.add([*points, points[0]])

    def box(self, x1: float, y1: float, x2: float, y2: float, fill: str | None = WHITE) -> None:
        self.shape(corners(x1, y1, x2, y2), fill)

    def erase(self, points: Sequence[Point]) -> None:
        self._add(_path(points) + "Z", 'stroke="none"', WHITE)

    def circle(self, centre: Point, radius: float, fill: str | None = None, pen: str = THICK) -> None:
        half = f"a{radius:.2f} {radius:.2f} 0 1 0 "
        across = 2 * round(radius, 2)
        start = _path([(centre[0] - radius, centre[1])])
        self._add(f"{start}{half}{across:.2f} 0{half}{-across:.2f} 0Z", pen, fill)
        self._strokes.add(arc(centre, radius))

    def hatch(self, *rings: Sequence[Point], lean: int = 1, spacing: float = 1.5) -> None:
        if ends := hatching(rings, lean, spacing):
            self._add("M%.1f %.1f %.1f %.1f" * (len(ends) // 2) % tuple(chain.from_iterable(ends)), THIN)
            self._strokes.add(ends, joined=False)

    def cut(self, *rings: Sequence[Point], lean: int = 1, spacing: float = 1.5) -> None:
        """A part in section."""
        for ring in rings:
            self.shape(ring)
        self.hatch(*rings, lean=lean, spacing=spacing)

    def axis(self, start: Point, end: Point) -> None:
        self.line(start, end, pen=CHAIN if math.dist(start, end) > 9 else THIN)

    def cross(self, centre: Point, reach: float) -> None:
        """The centre lines of something round."""
        for angle in (0, 90):
            self.axis(polar(centre, reach, angle + 180), polar(centre, reach, angle))

    def head(self, tail: Point, tip: Point, length: float = 2.2, opening: float = 10) -> None:
        back = heading(tip, tail)
        points = [tip, polar(tip, length, back - opening), polar(tip, length, back + opening)]
        self._add(_path(points) + "Z", _HEADS)
        self._strokes.add([*points, tip])

    def write(self, request: LabelRequest) -> None:
        self._requests.append(request)

    def finish(self, description: Message) -> Drawing:
        boxes: list[Box] = []
        texts = ""
        for request in self._requests:
            spot = place(request, self._strokes, boxes)
            if spot.tie:
                self.line(*spot.tie, pen=THIN)
            boxes.append(spot.box)
            texts += _text(request.label, spot)
        frame = self._strokes.bounds(map(_widened, boxes)).grown(1)
        across, down = frame.right - frame.left, frame.bottom - frame.top
        scale = min(1, _WIDEST / across)
        width, height = round(across * scale, 2), round(down * scale, 2)
        paths = "".join(f'<path {style} d="{"".join(d)}"/>' for layer in self._layers for style, d in layer.items())
        # Paper of its own keeps the drawing legible on a dark web page.
        paths = f'<path stroke="none" fill="{WHITE}" d="{_path(corners(*frame))}Z"/>{paths}'
        svg = (
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}mm" height="{height}mm" '
            f'viewBox="{frame.left:.2f} {frame.top:.2f} {across:.2f} {down:.2f}">'
            f'<g fill="none" stroke="#000" stroke-linejoin="round">{paths}</g>'
            f'<g {_TYPE} font-size="{SIZE}">{texts}</g></svg>'
        )
        return Drawing(svg, width, height, description, frame, tuple(boxes))
