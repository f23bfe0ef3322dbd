"""Hubs on their shafts, and the parallel key between them."""

import math

from grader.drawings.canvas import GREY, THIN
from grader.drawings.drawing import Drawing
from grader.drawings.geometry import Point, arc, corners, flipped, polar, wave
from grader.drawings.labels import sought
from grader.drawings.sketch import TIER, Sketch
from grader.drawings.symbols import shaft
from grader.drawings.values import Choice, Value, chosen, counted, ratio
from grader.messages import message

_SHAFT, _HALF_KEY = 10.0, 3.0
_FLOOR, _TOP, _ROOF = 6.6, 12.2, 12.9
"""How far from the axis lie the shaft's keyway, the back of the key and the hub's keyway."""


def key_plan(left: float, right: float, y: float, half: float) -> list[Point]:
    """A round-ended key, or its keyway, from above."""
    return arc((left + half, y), half, 90, 270) + arc((right - half, y), half, -90, 90)


def _at(angle: float, reach: float, side: int) -> Point:
    return polar(polar((0, 0), reach, angle), side * _HALF_KEY, angle + 90)


def _grooved(angles: list[int], reach: float) -> list[Point]:
    """The shaft's circle with keyways that end at `reach` from its centre."""
    mouth = math.degrees(math.asin(_HALF_KEY / _SHAFT))
    points: list[Point] = []
    for angle, following in zip(angles, [*angles[1:], angles[0] + 360], strict=True):
        points += [_at(angle, reach, -1), _at(angle, reach, 1), *arc((0, 0), _SHAFT, angle + mouth, following - mouth)]
    return points


def keyed_joint(
    diameter: Value = None,
    width: Value = None,
    height: Value = None,
    shaft_depth: Value = None,
    hub_depth: Value = None,
    length: Value = None,
    effective_length: Value = None,
    hub_length: Value = None,
    hub_diameter: Value = None,
    keys: Value = None,
    ends: Choice = None,
    torque: Value = None,
) -> Drawing:
    rounded = chosen("ends", ends, "round", "square") == "round"
    angles = [90, 210][: counted("keys", keys, 1, 2) or 1]
    hub = _SHAFT * ratio(hub_diameter, diameter, 1.7, 1.6, 2)
    sketch = Sketch()
    sketch.cut(arc((0, 0), hub), _grooved(angles, _ROOF), spacing=2)
    sketch.cut(_grooved(angles, _FLOOR), lean=-1)
    for angle in angles:
        sketch.shape([_at(angle, _FLOOR, -1), _at(angle, _TOP, -1), _at(angle, _TOP, 1), _at(angle, _FLOOR, 1)], GREY)
    sketch.cross((0, 0), hub + 2)
    sketch.length((-_HALF_KEY, -_TOP), (_HALF_KEY, -_TOP), -hub - 4, width)
    sketch.height((-_HALF_KEY, -_TOP), (-_HALF_KEY, -_FLOOR), -hub - 2, height)
    if torque:
        sketch.arrow(*arc((0, 0), hub + 3, 255, 205))
        sketch.note(polar((0, 0), hub + 3, 230), torque, 225, 1.2)
    if keys and keys.text is None:
        sketch.note((0, hub + 3), sought(keys), 270)

    key = 2 * _SHAFT * ratio(length, diameter, 1.3, 1.2, 1.8)
    left = hub + (31 if shaft_depth or hub_depth else 17)
    right = left + key * ratio(hub_length, length, 1.15, 1.05, 1.4)
    start, end = (left + right - key) / 2, (left + right + key) / 2
    sketch.box(left, -hub, right, hub)
    sketch.cut(corners(left, -hub, right, -_ROOF), corners(left, _SHAFT, right, hub), spacing=2)
    shaft(sketch, left - 8, right + 8, _SHAFT)
    broken_out = [(start - 3, -_SHAFT), (start - 2.5, -5), (start + 1, -3.2), (end - 1, -3.8), (end + 2.5, -5)]
    sketch.hatch([*broken_out, (end + 3, -_SHAFT)], lean=-1)
    sketch.line(*broken_out, (end + 3, -_SHAFT), pen=THIN)
    sketch.box(start, -_TOP, end, -_FLOOR, GREY)
    sketch.height((left - 8, -_SHAFT), (start, -_FLOOR), left - 11, shaft_depth)
    sketch.height((left - 4, -_SHAFT), (left, -_ROOF), left - 4, hub_depth)
    sketch.length((left, hub), (right, hub), hub + TIER, hub_length)
    sketch.diameters(right + 16, TIER, ((right + 8, _SHAFT), diameter), ((right, hub), hub_diameter))

    y = -hub - 6
    sketch.shape(key_plan(start, end, y, _HALF_KEY) if rounded else corners(start, y - 3, end, y + 3), GREY)
    inset = _HALF_KEY * rounded
    bearing = ((start + inset, y - _HALF_KEY), (end - inset, y - _HALF_KEY), effective_length)
    sketch.lengths(y - 6, -5.5, bearing, ((start, y), (end, y), length))
    return sketch.finish(message("drawings.keyed_joint"))


def wheel_hub(diameter: Value = None, length: Value = None, outside: Value = None) -> Drawing:
    """Whatever joins hub and shaft is left out, and the wheel's web is broken off."""
    long, hub, web = 32, 17, 23
    half = [(0, _SHAFT), (0, hub), (12, hub), *wave((12, web), (20, web)), (20, hub), (long, hub), (long, _SHAFT)]
    sketch = Sketch()
    sketch.cut(half, flipped(half), spacing=2)
    shaft(sketch, -10, long + 10, _SHAFT)
    sketch.length((0, hub), (long, hub), web + TIER, length)
    sketch.diameters(long + 18, TIER, ((long + 10, _SHAFT), diameter), ((long, hub), outside))
    return sketch.finish(message("drawings.wheel_hub"))
