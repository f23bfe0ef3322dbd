"""Assemblies with numbered parts, for questions that ask their names."""

from grader.drawings.bearings import rings
from grader.drawings.canvas import GREY, THIN, WHITE
from grader.drawings.drawing import Drawing
from grader.drawings.gears import tooth_sizes
from grader.drawings.geometry import Point, polar
from grader.drawings.lathe import chuck
from grader.drawings.sketch import Sketch
from grader.drawings.symbols import bar, bolt
from grader.drawings.values import Value, selected
from grader.messages import message


def _marks(count: int, only: Value) -> list[str]:
    single = selected("only", only, 1, count)
    return ["?" * (number == single) if single else str(number) for number in range(1, count + 1)]


def _point_at(sketch: Sketch, only: Value, *parts: tuple[Point, float, float]) -> None:
    for mark, (point, side, length) in zip(_marks(len(parts), only), parts, strict=True):
        sketch.leader(point, mark, side, length)


def lathe_parts(only: Value = None) -> Drawing:
    sketch = Sketch()
    for left in (2, 84):
        sketch.shape([(left + 2, 22), (left + 18, 22), (left + 20, 32), (left, 32)])
    sketch.box(0, 10, 106, 22, GREY)
    sketch.line((0, 12), (106, 12))
    sketch.box(20, 14, 102, 16)
    for step in range(54):
        sketch.line((20.5 + 1.5 * step, 16), (21.3 + 1.5 * step, 14), pen=THIN)
    sketch.box(20, 18.5, 102, 19.5)
    sketch.box(101, 13, 105, 21)
    sketch.box(0, -10, 23, 10)
    sketch.box(2, 12.5, 20, 21)
    for knob in ((7, -2), (16, -2), (7, 17.5), (14, 17.5)):
        sketch.circle(knob, 1.3)
        sketch.line(polar(knob, 1.3, 60), polar(knob, 3.8, 60))
    sketch.box(23, -2.5, 26, 2.5)
    sketch.box(30, -2, 74, 2)
    chuck(sketch, (30, 0), 7.5, 2)
    sketch.shape([(74, 0), (77, -1.3), (77, 1.3)])
    sketch.box(77, -1.8, 98, 1.8)
    sketch.shape([(82, -3.5), (95, -3.5), (95, 7), (97, 10), (81, 10), (84, 6), (84, 3.5), (82, 3.5)])
    sketch.box(98, -5, 99.3, 5)
    sketch.line((99.3, -4), (102.5, -4))
    sketch.axis((24, 0), (80, 0))
    sketch.box(43, 8, 67, 11.5)
    sketch.box(46, 11.5, 64, 23)
    sketch.box(48, 4.5, 62, 8)
    sketch.box(51, -3.5, 58, 4.5, GREY)
    sketch.line((54.5, -3.5), (54.5, -6), (59, -7.5))
    for centre, radius in (((52, 17.5), 3.6), ((59.5, 14.5), 1.8)):
        sketch.circle(centre, radius, WHITE)
        sketch.cross(centre, radius)
    _point_at(
        sketch,
        only,
        ((11, -7), 100, 8),
        ((28, -5), 75, 10),
        ((52.5, -1.5), 110, 12),
        ((61, 20.5), -60, 9),
        ((89, 0), 80, 12),
        ((33, 21), -80, 7),
        ((74, 15), -80, 13),
        ((3.5, 15), 180, 8),
    )
    return sketch.finish(message("drawings.lathe_parts"))


def bearing_parts(only: Value = None) -> Drawing:
    sketch = Sketch()
    for radius in (20, 16.9, 12.6, 9.5):
        sketch.circle((0, 0), radius)
    sketch.circle((0, 0), 15.6, GREY, THIN)
    sketch.circle((0, 0), 13.9, WHITE, THIN)
    for angle in range(18, 378, 36):
        sketch.circle(polar((0, 0), 14.75, angle), 2.9, WHITE)
    for radius in (12.6, 9.5):
        sketch.circle((0, 0), radius, WHITE)
    sketch.cross((0, 0), 22)
    rings(sketch, -36, 5, 9.5, 20)
    sketch.box(-41, -9.5, -31, 9.5)
    sketch.axis((-43, 0), (-29, 0))
    spots = ((18.8, 50), (14.75, 18), (14.75, -36), (11, -65))
    _point_at(sketch, only, *((polar((0, 0), radius, angle), angle, 25 - radius) for radius, angle in spots))
    return sketch.finish(message("drawings.bearing_parts"))


def bolt_parts(only: Value = None) -> Drawing:
    sketch = Sketch()
    sketch.cut(bar(-22, 22, -8, 0, "lr"))
    sketch.cut(bar(-22, 22, 0, 8, "lr"), lean=-1)
    bolt(sketch, 0, -8, 8, 5.5)
    spots = (((7.5, -12), 15, 18), ((2.5, -4), 5, 24), ((10.5, 9), -15, 16), ((7.5, 15), -15, 19), ((4.8, 22), -12, 22))
    _point_at(sketch, only, *spots)
    return sketch.finish(message("drawings.bolt_parts"))


def tooth_parts(only: Value = None) -> Drawing:
    tip, middle, root, pitch, addendum, dedendum, thickness = _marks(7, only)
    sketch = Sketch()
    tooth_sizes(sketch, (tip, middle, root), pitch, addendum, dedendum, None, thickness, None)
    return sketch.finish(message("drawings.tooth_parts"))
