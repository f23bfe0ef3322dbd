"""Band, shoe and disc brakes, seen along the shaft."""

from grader.drawings.canvas import BOLD, GREY, THIN, WHITE
from grader.drawings.drawing import Drawing
from grader.drawings.geometry import Point, arc, between, polar
from grader.drawings.sketch import TIER, Sketch
from grader.drawings.symbols import support
from grader.drawings.values import Value
from grader.messages import message

_DRUM = 15.0
_CENTRE = (0.0, 0.0)


def _drum(sketch: Sketch, radius: float) -> None:
    sketch.circle(_CENTRE, radius)
    sketch.circle(_CENTRE, 1.8)
    sketch.cross(_CENTRE, 4)


def band_brake(
    diameter: Value = None,
    wrap_angle: Value = None,
    tight: Value = None,
    slack: Value = None,
    force: Value = None,
    lever: Value = None,
    slack_arm: Value = None,
    tight_arm: Value = None,
) -> Drawing:
    """The drum turns clockwise, so the band's left end is the tight one."""
    wrap, level, end = 205, 27.0, 55.0
    leaving = polar(_CENTRE, _DRUM, wrap)
    anchor = polar(leaving, 27 if tight_arm else 22.8, wrap + 90)
    pivot: Point = (polar(anchor, 9, wrap + 180)[0] if tight_arm else anchor[0], level)
    sketch = Sketch()
    _drum(sketch, _DRUM - 0.7)
    sketch.line((_DRUM, level), *arc(_CENTRE, _DRUM, 0, wrap), anchor, pen=BOLD)
    sketch.line(anchor, pivot, (end, level), pen='stroke-width="1"')
    support(sketch, pivot)
    for point in (anchor, (_DRUM, level)):
        sketch.circle(point, 0.6, WHITE)
    sketch.rotation(_CENTRE, 10.5, 320, 240)
    if wrap_angle:
        sketch.angle(_CENTRE, 8, _DRUM, 0, wrap)
        sketch.leader(polar(_CENTRE, 8, 45), wrap_angle, 40, 13)
    sketch.diameters(-_DRUM - 14, 0, ((0, _DRUM - 0.7), diameter))
    sketch.note(between(leaving, anchor, 0.7), tight, 205, 1.5)
    sketch.note((_DRUM, 17), slack, 0, 1.5)
    sketch.force((end, level - 0.5), 270, force, pushes=True)
    sketch.leader(between(anchor, pivot, 0.35), tight_arm, 215, 11)
    foot = (pivot[0], level + 6)
    sketch.lengths(level + 12, TIER, (foot, (_DRUM, level), slack_arm), (foot, (end, level), lever))
    return sketch.finish(message("drawings.band_brake"))


def shoe_brake(
    diameter: Value = None, force: Value = None, lever: Value = None, arm: Value = None, offset: Value = None
) -> Drawing:
    level, end = -_DRUM - 8, 40.0
    pivot = (-26.0, level)
    sketch = Sketch()
    _drum(sketch, _DRUM)
    face = arc(_CENTRE, _DRUM, 70, 110)
    sketch.shape([*face, (face[-1][0], level), (face[0][0], level)], GREY)
    sketch.line(pivot, (end, level), pen='stroke-width="1"')
    support(sketch, pivot, side=180)
    sketch.force((end, level + 0.5), 270, force)
    sketch.diameters(_DRUM + 6, 0, ((0, _DRUM), diameter))
    sketch.height((-32, level), (0, -_DRUM), -36, offset)
    sketch.lengths(level - 7, -TIER, (pivot, (0, level), arm), (pivot, (end, level), lever))
    return sketch.finish(message("drawings.shoe_brake"))


def disc_brake(outer: Value = None, inner: Value = None, angle: Value = None) -> Drawing:
    rim, bore = 20.0, 12.0
    sketch = Sketch()
    _drum(sketch, rim + 1.5)
    sketch.shape(arc(_CENTRE, rim, -32, 32) + arc(_CENTRE, bore, 32, -32), GREY)
    for radius in (rim, bore):
        sketch.line(*arc(_CENTRE, radius, 32, 328), pen=THIN)
    sketch.diameters(-rim - 7, -TIER, ((0, bore), inner), ((0, rim), outer))
    if angle:
        sketch.angle(_CENTRE, rim + 6, rim + 7, -32, 32)
        sketch.note((rim + 6, 0), angle, 0, 1.2)
    return sketch.finish(message("drawings.disc_brake"))
