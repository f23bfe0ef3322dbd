"""Rows of numbered sketches, for questions that ask which kind is which."""

import math
from collections.abc import Callable, Sequence
from functools import partial

from grader.drawings.belts import open_belt
from grader.drawings.canvas import BOLD, DASHED, GREY, THIN, WHITE
from grader.drawings.drawing import Drawing
from grader.drawings.geometry import Point, arc, corners, polar, upright
from grader.drawings.keys import key_plan
from grader.drawings.sketch import NORTH, SOUTH, WEST, Sketch
from grader.drawings.symbols import bar, dome, ground, support
from grader.drawings.values import Value, selected
from grader.messages import Language, Message, message, say

Painter = Callable[[Sketch, float], None]
"""Draws one kind about the point (x, 0)."""


def _row(painters: Sequence[Painter], only: Value, pitch: float, foot: float, description: Message) -> Drawing:
    sketch = Sketch()
    if single := selected("only", only, 1, len(painters)):
        painters[single - 1](sketch, 0)
    else:
        for index, painter in enumerate(painters):
            painter(sketch, pitch * index)
            sketch.note((pitch * index, foot), str(index + 1), SOUTH)
    return sketch.finish(description)


def _rivet(head: Sequence[Point], neck: float, sketch: Sketch, x: float) -> None:
    sketch.shape(upright([*head, (3.5, neck), (3.5, 16)], x))
    sketch.line((x - 3.5, neck), (x + 3.5, neck))
    sketch.line((x - head[-1][0], 0), (x + head[-1][0], 0))
    sketch.axis((x, -6.5), (x, 18))


def rivet_heads(only: Value = None) -> Drawing:
    heads = ((dome(6.2, 0, 4.6), 0), ([(6.4, 0)], 3.8), (dome(6.4, 0, 1.8), 3.8), ([(3.8, -4.5), (6, 0)], 0))
    return _row([partial(_rivet, *head) for head in heads], only, 24, 19, message("drawings.rivet_heads"))


def _seam(columns: Sequence[tuple[float, float]], sketch: Sketch, x: float) -> None:
    """A lap joint from above. Each row of rivets is (its place across the seam, its shift along it)."""
    lap = columns[-1][0] + 4
    sketch.shape(bar(x - 15, x + lap, -12, 12, "l"))
    sketch.shape(bar(x - lap, x + 15, -12, 12, "r"))
    sketch.line((x + lap, -12), (x + lap, 12), pen=DASHED)
    for place, shift in columns:
        for y in (-6, 0, 6):
            sketch.circle((x + place, y + shift), 1.4, GREY)


def rivet_patterns(only: Value = None) -> Drawing:
    seams = ([(0, 0)], [(-3, 0), (3, 0)], [(-3, -1.5), (3, 1.5)], [(-6, 0), (0, 0), (6, 0)])
    return _row([partial(_seam, seam) for seam in seams], only, 37, 13, message("drawings.rivet_patterns"))


def _parallel_key(sketch: Sketch, x: float) -> None:
    sketch.box(x - 11, -7, x + 11, -2, GREY)
    sketch.shape(key_plan(x - 11, x + 11, 5, 3), GREY)


def _taper_key(sketch: Sketch, x: float, *, gib: bool = False) -> None:
    back = [(x - 11, -8), (x - 9, -11), (x - 6.5, -11), (x - 6.5, -7.2)] if gib else [(x - 11, -7.6)]
    sketch.shape([*back, (x + 11, -5.6), (x + 11, -2), (x - 11, -2)], GREY)
    sketch.box(x - 11, 2, x + 11, 8, GREY)
    if gib:
        sketch.line((x - 6.5, 2), (x - 6.5, 8))
    sketch.note((x + 3, -7), "1:100")


def _woodruff_key(sketch: Sketch, x: float) -> None:
    sketch.shape(arc((x, -10), 9.5, 190, 350), GREY)
    sketch.box(x - 9.35, 3.5, x + 9.35, 6.5, GREY)


def _spline(sketch: Sketch, x: float) -> None:
    outline: list[Point] = []
    for angle in range(30, 390, 60):
        outline += arc((x, 0), 9, angle - 12, angle + 12) + arc((x, 0), 7, angle + 15.5, angle + 44.5)
    sketch.cut(outline)
    sketch.cross((x, 0), 10.5)


def key_kinds(only: Value = None) -> Drawing:
    painters = (_parallel_key, _taper_key, partial(_taper_key, gib=True), _woodruff_key, _spline)
    return _row(painters, only, 29, 11, message("drawings.key_kinds"))


def _zones(top: float, language: Language, sketch: Sketch, x: float) -> None:
    sketch.cut(corners(x - 11, -7, x - 1, 0))
    sketch.cut(corners(x + 1, top, x + 11, top + 5.5), lean=-1)
    sketch.line((x - 15, 0), (x + 15, 0))
    sketch.note((x - 15, 0), "0", WEST)
    sketch.note((x - 6, -7), say("drawings.hole", language))
    sketch.note((x + 6, top + 5.5 * (top > 0)), say("drawings.shaft", language), SOUTH if top > 0 else NORTH)


def fit_kinds(only: Value = None, *, language: Language = "en") -> Drawing:
    return _row(
        [partial(_zones, top, language) for top in (2.5, -9.5, -15)], only, 44, 14, message("drawings.fit_kinds")
    )


def _axial(sketch: Sketch, x: float, *, pushes: bool) -> None:
    sketch.box(x - 3, -6, x + 3, 6, GREY)
    for y, outwards in ((-6, NORTH), (6, SOUTH)):
        sketch.force((x, y), outwards + 180 * pushes, None, pushes=pushes, length=7)


def _bending(sketch: Sketch, x: float) -> None:
    sketch.box(x - 9, -1, x + 9, 1, GREY)
    for way in (-1, 1):
        support(sketch, (x + 8 * way, 1), rolls=way == 1)
    sketch.force((x, -1), SOUTH, None, pushes=True, length=8)


def _shear(sketch: Sketch, x: float) -> None:
    sketch.box(x - 8, -1.5, x, 3.5, GREY)
    sketch.box(x, -3, x + 8, 2, GREY)
    sketch.force((x - 1.2, -1.5), SOUTH, None, pushes=True, length=8)
    sketch.force((x + 1.2, 2), NORTH, None, pushes=True, length=8)


def _torsion(sketch: Sketch, x: float) -> None:
    sketch.shape(bar(x - 8, x + 8, -3, 3), GREY)
    sketch.axis((x - 9.5, 0), (x + 9.5, 0))
    for way in (-1, 1):
        sketch.twist((x + 4.5 * way, 0), 7, None, way)


def _buckling(sketch: Sketch, x: float) -> None:
    sketch.line((x, -8), (x, 8), pen=DASHED)
    sketch.line(*((x + 3 * math.sin(math.pi * step / 16), step - 8) for step in range(17)), pen=BOLD)
    for y, inwards in ((-8, SOUTH), (8, NORTH)):
        sketch.force((x, y), inwards, None, pushes=True, length=5.5)


def _pressure(sketch: Sketch, x: float) -> None:
    sketch.box(x - 7, -3, x + 7, 2, GREY)
    sketch.force((x, -3), SOUTH, None, pushes=True, length=8)
    for step in range(-2, 3):
        sketch.arrow((x + 3.2 * step, 7), (x + 3.2 * step, 2), pen=THIN)
    ground(sketch, (x - 8, 7), (x + 8, 7))


def loading_kinds(only: Value = None) -> Drawing:
    axial = (partial(_axial, pushes=False), partial(_axial, pushes=True))
    painters = (*axial, _bending, _shear, _torsion, _buckling, _pressure)
    return _row(painters, only, 23.5, 14, message("drawings.loading_kinds"))


def _hubs(sketch: Sketch, *centres: Point) -> None:
    for centre in centres:
        sketch.cross(centre, 1.6)


def _open(sketch: Sketch, x: float) -> None:
    open_belt(sketch, x - 11, 4.5, x + 9, 7)
    _hubs(sketch, (x - 11, 0), (x + 9, 0))


def _pulleys(sketch: Sketch, x: float) -> tuple[Point, Point]:
    small, large = (x - 11, 0), (x + 9, 0)
    sketch.circle(small, 4)
    sketch.circle(large, 6.5)
    _hubs(sketch, small, large)
    return small, large


def _crossed(sketch: Sketch, x: float) -> None:
    small, large = _pulleys(sketch, x)
    touch = math.degrees(math.acos(11.5 / 20))
    sketch.shape(arc(small, 4.5, touch, 360 - touch) + arc(large, 7, 180 - touch, touch - 180), None, BOLD)


def _half_crossed(sketch: Sketch, x: float) -> None:
    sketch.line((x + 9, -10), (x + 9, 10))
    sketch.box(x + 2, -2.5, x + 16, 2.5, WHITE)
    sketch.circle((x - 11, 4.5), 4)
    _hubs(sketch, (x - 11, 4.5))
    sketch.line((x + 16, 0), *arc((x - 11, 4.5), 4.5, 90, 295), (x + 4, 2.5), pen=BOLD)


def _idler(sketch: Sketch, x: float) -> None:
    small, large = _pulleys(sketch, x)
    idler = (x - 3.5, -5.2)
    sketch.circle(idler, 2.1)
    sketch.shape(arc(small, 4.5, 62, 263) + arc(large, 7, -97, 119) + arc(idler, 2.6, -61, -118), None, BOLD)
    sketch.force(polar(idler, 2.1, NORTH), SOUTH, None, pushes=True, length=5)


def belt_layouts(only: Value = None) -> Drawing:
    return _row((_open, _crossed, _half_crossed, _idler), only, 39, 11, message("drawings.belt_layouts"))
