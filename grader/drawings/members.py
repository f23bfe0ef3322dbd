"""Beams, struts and ties, each with its cross-section."""

import math
from typing import NamedTuple

from grader.drawings.canvas import DASHED, GREY, THIN
from grader.drawings.drawing import Drawing
from grader.drawings.geometry import Point, arc, corners
from grader.drawings.sketch import EAST, SOUTH, TIER, WEST, Sketch
from grader.drawings.symbols import ground, support
from grader.drawings.values import Choice, Value, chosen, ratio
from grader.messages import message


class _Section(NamedTuple):
    shape: Choice
    width: Value
    height: Value
    diameter: Value
    bore: Value
    web: Value
    flange: Value

    def draw(self, sketch: Sketch, centre: Point, half: float = 8) -> None:
        """The section, reaching `half` from its centre; nothing if nothing is said of it."""
        if not any(self):
            return
        implied = "tube" if self.bore else "circle" if self.diameter else "i" if self.web or self.flange else None
        shape = chosen("shape", self.shape or implied, "rectangle", "square", "circle", "tube", "i")
        if shape in ("circle", "tube"):
            self._round(sketch, centre, half, hollow=shape == "tube")
        else:
            self._angular(sketch, centre, half, shape)

    def _round(self, sketch: Sketch, centre: Point, half: float, *, hollow: bool) -> None:
        x, y = centre
        inner = half * ratio(self.bore, self.diameter, 0.65, 0.45, 0.82)
        sketch.cut(*(arc(centre, radius) for radius in (half, inner)[: 1 + hollow]), spacing=1.2)
        sketch.cross(centre, half + 2)
        sizes = [(inner, self.bore)] * hollow + [(half, self.diameter)]
        sketch.lengths(y + half + 7, TIER, *(((x - r, y), (x + r, y), words) for r, words in sizes))

    def _angular(self, sketch: Sketch, centre: Point, half: float, shape: str) -> None:
        x, y = centre
        stout = 1 if shape == "square" else ratio(self.width, self.height, 0.6, 0.3, 3)
        across, up = half * min(1, stout), half / max(1, stout)
        if shape == "i":
            web, flange = 0.09 * half, 0.18 * half
            side = [(across, -up), (across, flange - up), (web, flange - up)]
            side += [(px, -py) for px, py in reversed(side)]
            sketch.cut([(x + way * px, y + way * py) for way in (1, -1) for px, py in side], spacing=0.8)
            sketch.length((x - web, y + up / 2), (x + web, y + up / 2), y + up / 2, self.web)
            sketch.height((x - across, y - up), (x - across, y - up + flange), x - across - 3, self.flange)
        else:
            sketch.cut(corners(x - across, y - up, x + across, y + up), spacing=1.2)
        sketch.axis((x - across - 2, y), (x + across + 2, y))
        sketch.axis((x, y - up - 2), (x, y + up + 2))
        sketch.length((x - across, y + up), (x + across, y + up), y + up + 7, self.width)
        tall = self.height or (self.width if shape == "square" else None)
        sketch.height((x + across, y - up), (x + across, y + up), x + across + 7.5, tall)


def cross_section(
    shape: Choice = None,
    width: Value = None,
    height: Value = None,
    diameter: Value = None,
    bore: Value = None,
    web: Value = None,
    flange: Value = None,
) -> Drawing:
    section = _Section(shape, width, height, diameter, bore, web, flange)
    sketch = Sketch()
    (section if any(section) else section._replace(shape="rectangle")).draw(sketch, (0, 0), 13)
    return sketch.finish(message("drawings.cross_section"))


def _supports(sketch: Sketch, end: float, *, cantilever: bool) -> None:
    if cantilever:
        ground(sketch, (0, -8), (0, 8))
        return
    for x, name, side in ((0, "A", WEST), (end, "B", EAST)):
        support(sketch, (x, 1.5), rolls=x == end)
        sketch.note((x, 2), name, side, 3.5)


def beam(
    support: Choice = None,
    span: Value = None,
    force: Value = None,
    position: Value = None,
    load: Value = None,
    shape: Choice = None,
    width: Value = None,
    height: Value = None,
    diameter: Value = None,
    bore: Value = None,
    web: Value = None,
    flange: Value = None,
) -> Drawing:
    cantilever = chosen("support", support, "simple", "cantilever") == "cantilever"
    end = 76
    sketch = Sketch()
    sketch.box(0 if cantilever else -1.5, -1.5, end if cantilever else end + 1.5, 1.5, GREY)
    _supports(sketch, end, cantilever=cantilever)
    typical = (0.7 if position else 1) if cantilever else (0.4 if position else 0.5)
    x = end * ratio(position, span, typical, 0.12, 1 if cantilever else 0.88)
    if load:
        sketch.line((0, -6.5), (end, -6.5), pen=THIN)
        for step in range(cantilever, 15):
            sketch.arrow((end * step / 14, -6.5), (end * step / 14, -1.5), pen=THIN)
        sketch.note((end * (0.75 if force and x < end / 2 else 0.25 if force else 0.5), -6.5), load)
    if force or not load:
        sketch.force((x, -1.5), SOUTH, force, pushes=True, length=12)
    foot = 1.5 if cantilever else 8
    sketch.lengths(14, TIER, ((0, 8), (x, 1.5), position), ((0, 8), (end, foot), span))
    _Section(shape, width, height, diameter, bore, web, flange).draw(sketch, (end + (38 if web else 30), 0))
    return sketch.finish(message("drawings.beam"))


def _buckled(ends: str, share: float) -> float:
    """The first buckling mode, peaking at about 1, at a share of the length from the foot."""
    if ends == "fixed-free":
        return 1 - math.cos(math.pi * share / 2)
    if ends == "fixed-fixed":
        return (1 - math.cos(2 * math.pi * share)) / 2
    if ends == "fixed-pinned":
        root = 4.4934
        return (math.sin(root * share) / root - math.cos(root * share) + 1 - share) / 1.4
    return math.sin(math.pi * share)


def strut(
    ends: Choice = None,
    length: Value = None,
    force: Value = None,
    shape: Choice = None,
    width: Value = None,
    height: Value = None,
    diameter: Value = None,
    bore: Value = None,
    web: Value = None,
    flange: Value = None,
) -> Drawing:
    ends = chosen("ends", ends, "pinned-pinned", "fixed-free", "fixed-pinned", "fixed-fixed")
    foot, head = ends.split("-")
    top = -27
    sketch = Sketch()
    sketch.box(-0.6, top, 0.6, 0, GREY)
    sketch.line(*((5 * _buckled(ends, step / 20), top * step / 20) for step in range(21)), pen=DASHED)
    if foot == "fixed":
        ground(sketch, (-6, 0), (6, 0))
    else:
        support(sketch, (0, 0))
    if head == "pinned":
        support(sketch, (0, top), rolls=True, side=WEST)
    elif head == "fixed":
        sketch.box(-2.5, top - 3, 2.5, top, GREY)
        ground(sketch, (-3.1, top - 4.5), (-3.1, top + 1.5))
        ground(sketch, (3.1, top + 1.5), (3.1, top - 4.5))
    sketch.force((0, top - (3 if head == "fixed" else 0.6)), SOUTH, force, pushes=True, length=8)
    sketch.height((-1, top), (-1, 0), -12, length)
    _Section(shape, width, height, diameter, bore, web, flange).draw(sketch, (38, top / 2 - 5))
    return sketch.finish(message("drawings.strut"))


def stocky_strut(
    force: Value = None,
    length: Value = None,
    shape: Choice = None,
    width: Value = None,
    height: Value = None,
    diameter: Value = None,
    bore: Value = None,
    web: Value = None,
    flange: Value = None,
    plate: Value = None,
) -> Drawing:
    floor, reach = (3, 21) if plate else (0, 13)
    sketch = Sketch()
    sketch.box(-7, -21, 7, 0, GREY)
    if plate:
        sketch.box(-15, 0, 15, floor, GREY)
        sketch.length((-15, floor), (15, floor), floor + 10, plate)
    ground(sketch, (-reach, floor), (reach, floor))
    sketch.axis((0, -21), (0, floor + 3))
    sketch.force((0, -21), SOUTH, force, pushes=True, length=9)
    sketch.height((-7, -21), (-13, 0), -reach - 3, length)
    _Section(shape, width, height, diameter, bore, web, flange).draw(sketch, (44, -17))
    return sketch.finish(message("drawings.stocky_strut"))


def tie_bar(
    force: Value = None,
    length: Value = None,
    shape: Choice = None,
    width: Value = None,
    height: Value = None,
    diameter: Value = None,
    bore: Value = None,
    web: Value = None,
    flange: Value = None,
) -> Drawing:
    sketch = Sketch()
    sketch.box(0, -3.5, 46, 3.5, GREY)
    sketch.axis((0, 0), (46, 0))
    sketch.force((0, 0), WEST, force, length=12)
    sketch.force((46, 0), EAST, force, length=12)
    sketch.length((0, 3.5), (46, 3.5), 10, length)
    _Section(shape, width, height, diameter, bore, web, flange).draw(sketch, (92, 0), 7)
    return sketch.finish(message("drawings.tie_bar"))
