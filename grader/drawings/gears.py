"""Spur gears: a pair, its teeth, and trains."""

import math

from grader.drawings.canvas import CHAIN, GREY, THIN
from grader.drawings.drawing import Drawing
from grader.drawings.geometry import Point, arc, polar, wave
from grader.drawings.labels import LabelText, stack
from grader.drawings.measure import Measure
from grader.drawings.sketch import EAST, NORTH, SOUTH, WEST, Sketch
from grader.drawings.symbols import carried_shaft, sliding, wheel
from grader.drawings.values import Choice, Measures, Value, chosen, listed, ratio, sized
from grader.drawings.wheels import Wheel, annotate, radii
from grader.messages import message


def _face(sketch: Sketch, x: float, radius: float) -> None:
    sketch.circle((x, 0), radius + 1.1)
    sketch.circle((x, 0), radius, pen=CHAIN)


def gear_pair(
    diameter: Value = None,
    mate_diameter: Value = None,
    teeth: Value = None,
    mate_teeth: Value = None,
    module: Value = None,
    distance: Value = None,
    speed: Value = None,
    mate_speed: Value = None,
    torque: Value = None,
    power: Value = None,
    tangential: Value = None,
    radial: Value = None,
    turning: Choice = None,
) -> Drawing:
    growth = ratio(mate_teeth, teeth, ratio(mate_diameter, diameter, 1.8, 0.4, 2.5), 0.4, 2.5)
    first, second = radii(growth, 16)
    end = first + second
    sketch = Sketch()
    _face(sketch, 0, first)
    _face(sketch, end, second)
    driver = Wheel(0, first, diameter, stack(power, torque, speed, teeth))
    annotate(sketch, driver, Wheel(end, second, mate_diameter, stack(module, mate_speed, mate_teeth)), distance)
    way = 1 if chosen("turning", turning, "clockwise", "anticlockwise") == "clockwise" else -1
    sketch.rotation((0, 0), 0.62 * first, *(170, 100)[::way])
    sketch.rotation((end, 0), 0.62 * second, *(10, 80)[::way])
    for x, radius, name in ((0, first, "1"), (end, second, "2")):
        sketch.note(polar((x, 0), min(0.3 * radius, 4), -45), name, -45, 0.1)
    if tangential or radial:
        # The driven gear again, set free, so that its forces are not lost among the circles.
        x = end + second + 40
        sketch.line(*arc((x + second, 0), second + 1.1, 115, 245))
        sketch.line(*arc((x + second, 0), second, 115, 245), pen=CHAIN)
        sketch.cross((x + second, 0), 2)
        sketch.note((x + second + 1, 1), "2", -45)
        if radial:
            sketch.force((x, 0), EAST, radial, pushes=True, length=9)
        if tangential:
            sketch.force((x, 0), SOUTH if way == 1 else NORTH, tangential, length=17)
    return sketch.finish(message("drawings.gear_pair"))


_CENTRE = (0.0, 96.0)
_TIP, _PITCH, _ROOT = 103.0, 96.0, 87.5
_STEP = 14.0
"""Degrees from one drawn tooth to the next."""


def _on(radius: float, angle: float) -> Point:
    return polar(_CENTRE, radius, 90 - angle)


def _half_tooth(radius: float) -> float:
    """Half the angle that an involute tooth of 20° takes up at this radius."""
    pressure = math.radians(20)
    here = math.acos(min(1, _PITCH * math.cos(pressure) / radius))
    return _STEP / 4 + math.degrees(math.tan(pressure) - pressure - math.tan(here) + here)


def tooth_sizes(sketch: Sketch, circles: tuple[LabelText, LabelText, LabelText], *sizes: LabelText) -> None:
    """Three teeth. `circles` are tip, pitch and root; `sizes` are pitch, addendum, dedendum, height, thickness, gap."""
    pitch, addendum, dedendum, height, thickness, gap = sizes
    levels = [_ROOT + (_TIP - _ROOT) * step / 8 for step in range(9)]
    edge = 1.6 * _STEP
    outline = [_on(_ROOT, -edge)]
    for tooth in (-_STEP, 0, _STEP):
        outline += [_on(radius, tooth - _half_tooth(radius)) for radius in levels]
        outline += [_on(radius, tooth + _half_tooth(radius)) for radius in reversed(levels)]
    outline.append(_on(_ROOT, edge))
    sketch.shape(outline + wave(_on(_ROOT - 6, edge), _on(_ROOT - 6, -edge)), GREY)
    for radius, words, side in zip((_TIP, _PITCH, _ROOT), circles, (150, 180, 205), strict=True):
        sketch.line(*arc(_CENTRE, radius, 90 - edge - 1, 90 + edge + 3), pen=CHAIN if radius == _PITCH else THIN)
        sketch.leader(_on(radius, -edge - 2), words, side, 6)
    quarter, top = _STEP / 4, _CENTRE[1] - _TIP
    sketch.length(_on(_PITCH, -quarter), _on(_PITCH, quarter), top - 4, thickness)
    sketch.length(_on(_PITCH, -3 * quarter), _on(_PITCH, quarter), top - (11 if thickness else 4), pitch)
    sketch.length(_on(_PITCH, quarter), _on(_PITCH, 3 * quarter), top + 30, gap)
    tip, middle, root = ((4.0, _CENTRE[1] - radius) for radius in (_TIP, _PITCH, _ROOT))
    sketch.height(tip, middle, 46, addendum)
    sketch.height(middle, root, 46, dedendum)
    sketch.height(tip, root, 73 if addendum or dedendum else 46, height)


def gear_teeth(
    module: Value = None,
    teeth: Value = None,
    pitch: Value = None,
    addendum: Value = None,
    dedendum: Value = None,
    height: Value = None,
    thickness: Value = None,
    gap: Value = None,
    pitch_diameter: Value = None,
    tip_diameter: Value = None,
    root_diameter: Value = None,
) -> Drawing:
    sketch = Sketch()
    tooth_sizes(
        sketch, (tip_diameter, pitch_diameter, root_diameter), pitch, addendum, dedendum, height, thickness, gap
    )
    sketch.note((-18, 23), stack(module, teeth), SOUTH)
    return sketch.finish(message("drawings.gear_teeth"))


def _stage(sketch: Sketch, x: float, y: float, distance: float, pair: tuple[Value, Value], typical: float) -> float:
    """The driven gear of a pair whose driver sits at height `y`. Returns the driver's radius."""
    radius = distance / (1 + ratio(pair[1], pair[0], typical, 1 / 3, 3))
    wheel(sketch, (x, y + distance), distance - radius)
    sketch.note((x, y + 2 * distance - radius), pair[1], SOUTH)
    return radius


def gear_train(
    teeth: tuple[Measure, ...],
    speed: Value = None,
    power: Value = None,
    torque: Value = None,
    output_speed: Value = None,
    output_power: Value = None,
    output_torque: Value = None,
) -> Drawing:
    sized("teeth", teeth, 2, 4, 6)
    stages = len(teeth) // 2
    drop, run = (20, 15, 12.5)[stages - 1], 25
    sketch = Sketch()
    for index in range(stages + 1):
        left, right = run * max(0, index - 1) - 8, run * min(index, stages - 1) + 8
        ends = (left - (12 if index == 0 else 2), right + (12 if index == stages else 2))
        carried_shaft(sketch, drop * index, *ends, left, right)
    for index in range(stages):
        x, y = run * index, drop * index
        radius = _stage(sketch, x, y, drop, (teeth[2 * index], teeth[2 * index + 1]), 2)
        wheel(sketch, (x, y), radius)
        sketch.note((x, y - radius), teeth[2 * index], NORTH)
    sketch.arrow((-28, 0), (-21, 0))
    sketch.note((-28, 0), stack(power, speed, torque), WEST)
    x, y = run * (stages - 1) + 21, drop * stages
    sketch.arrow((x, y), (x + 7, y))
    sketch.note((x + 7, y), stack(output_power, output_speed, output_torque), EAST)
    return sketch.finish(message("drawings.gear_train"))


def sliding_pair(teeth: Measures = None, distance: Value = None, module: Value = None, speed: Value = None) -> Drawing:
    counts = listed("teeth", teeth, 4)
    drop = 20
    sketch = Sketch()
    carried_shaft(sketch, 0, -22, 56, -12, 52)
    carried_shaft(sketch, drop, -16, 62, -12, 52)
    sketch.box(0, -1.8, 26, 1.8, GREY)
    for x, mate, pair, typical in ((0, 0, (counts[0], counts[1]), 2.6), (26, 38, (counts[2], counts[3]), 1.2)):
        radius = _stage(sketch, mate, 0, drop, pair, typical)
        sketch.box(x - 2, -radius, x + 2, radius, GREY)
        sketch.note((x, -radius), pair[0], NORTH)
    sliding(sketch, (13, 4.5))
    sketch.height((56, 0), (62, drop), 69, distance)
    sketch.note((-22, 0), stack(speed, module), WEST)
    return sketch.finish(message("drawings.sliding_pair"))
