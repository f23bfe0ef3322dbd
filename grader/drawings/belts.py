"""Belt drives and belt sections."""

import math

from grader.drawings.canvas import BOLD, GREY, THIN
from grader.drawings.drawing import Drawing
from grader.drawings.geometry import Point, arc, between, corners, heading, polar, wave
from grader.drawings.labels import stack
from grader.drawings.sketch import NORTH, Sketch
from grader.drawings.values import Choice, Value, chosen, known, ratio
from grader.drawings.wheels import Wheel, annotate, radii
from grader.messages import message


def open_belt(sketch: Sketch, left: float, first: float, right: float, second: float) -> float:
    """Draw a belt round two pulleys on y = 0. Returns the angle at which its upper strand touches both."""
    touch = 90 + math.degrees(math.asin((second - first) / (right - left)))
    sketch.circle((left, 0), first - 0.5)
    sketch.circle((right, 0), second - 0.5)
    sketch.shape(arc((left, 0), first, touch, 360 - touch) + arc((right, 0), second, -touch, touch), None, BOLD)
    return touch


def belt_drive(
    driver: Value = None,
    driven: Value = None,
    distance: Value = None,
    speed: Value = None,
    driven_speed: Value = None,
    belt_speed: Value = None,
    wrap_angle: Value = None,
    tight: Value = None,
    slack: Value = None,
    force: Value = None,
    torque: Value = None,
    power: Value = None,
    kind: Choice = None,
    width: Value = None,
    height: Value = None,
) -> Drawing:
    first, second = radii(ratio(driven, driver, ratio(speed, driven_speed, 1.8, 0.45, 2.2), 0.45, 2.2), 16)
    end = 32 * ratio(distance, driven, 1.9, 1.8, 2.2)
    sketch = Sketch()
    touch = open_belt(sketch, 0, first, end, second)
    annotate(
        sketch,
        Wheel(0, first, driver, stack(power, torque, speed)),
        Wheel(end, second, driven, driven_speed),
        distance,
        5 if tight or force else 0,
    )
    # The driver turns clockwise, so it hauls in the lower strand: that is the tight one.
    for x, radius, smaller in ((0, first, first <= second), (end, second, first > second)):
        # On the smaller pulley the arrow would run into the arc of the wrap angle.
        if not (wrap_angle and smaller):
            sketch.rotation((x, 0), 0.62 * radius, 75, 5)
    pulls = (
        (1, slack, 0.1),
        (-1, tight, 0.1),
        (-1, force, 0.56 if tight else 0.1),
        (1, belt_speed, 0.56 if slack else 0.4),
    )
    for way, words, share in pulls:
        if words:
            start, finish = polar((0, 0), first + 2, way * touch), polar((end, 0), second + 2, way * touch)
            tail = between(start, finish, share)
            tip = polar(tail, 11, heading(start, finish))
            sketch.arrow(tail, tip, pen=THIN if words is belt_speed else BOLD)
            if words is belt_speed:
                sketch.note(between(tail, tip), words, NORTH, 2.2)
            else:
                sketch.note(tip, words, way * (45 if second < first else 90), 1.5)
    if wrap_angle:
        x, radius, sweep = (0, first, (touch, 360 - touch)) if first <= second else (end, second, (-touch, touch))
        bow = sketch.angle((x, 0), 0.62 * radius, radius, *sweep)
        spot = bow[len(bow) * 2 // 3] if x == 0 else bow[len(bow) // 3]
        sketch.leader(spot, wrap_angle, 240 if x == 0 else 300, 0.5 * radius + 4)
    if kind or width or height:
        x = end + second + 25
        if chosen("kind", kind, "flat", "v") == "v":
            outline: list[Point] = [(x - 5, -4), (x + 5, -4), (x + 2.3, 4), (x - 2.3, 4)]
        else:
            outline = corners(x - 7, -1.2, x + 7, 1.2)
        sketch.shape(outline, GREY)
        sketch.length(outline[0], outline[1], outline[0][1] - 5, width)
        sketch.height(outline[1], outline[2], outline[1][0] + 4, height)
    return sketch.finish(message("drawings.belt_drive"))


def crossed_belt(
    driver: Value = None, driven: Value = None, distance: Value = None, speed: Value = None, power: Value = None
) -> Drawing:
    first, second = radii(ratio(driven, driver, 1.8, 0.45, 2.2), 16)
    end = 64
    touch = 90 - math.degrees(math.asin((second + first) / end))
    sketch = Sketch()
    sketch.circle((0, 0), first - 0.5)
    sketch.circle((end, 0), second - 0.5)
    sketch.shape(arc((0, 0), first, touch, 360 - touch) + arc((end, 0), second, 180 - touch, touch - 180), None, BOLD)
    annotate(sketch, Wheel(0, first, driver, stack(power, speed)), Wheel(end, second, driven, None), distance)
    sketch.rotation((0, 0), 0.62 * first, 75, 5)
    sketch.rotation((end, 0), 0.62 * second, 5, 75)
    return sketch.finish(message("drawings.crossed_belt"))


def belt_section(
    kind: Choice = None,
    width: Value = None,
    height: Value = None,
    angle: Value = None,
    bottom_width: Value = None,
    pulley_width: Value = None,
) -> Drawing:
    sketch = Sketch()
    if chosen("kind", kind, "v", "flat") == "flat":
        half, rim, depth = 17, 21, 3
        sketch.cut([(-rim, 3), (rim, 3), (rim, 7), (3, 8), *wave((3, 16), (-3, 16)), (-3, 8), (-rim, 7)])
        sketch.box(-half, 0, half, depth, GREY)
        sketch.height((half, 0), (half, depth), rim + 5, height)
        foot = 16.0
    else:
        half, rim, foot = 11, 19, 27
        slope = math.tan(math.radians(min(45, max(30, known(angle) or 38)) / 2))
        deep = 2 * half * ratio(height, width, 0.7, 0.55, 0.8)
        low, root = half - deep * slope, half - 22 * slope
        groove = [(-rim, 0), (-half, 0), (-root, 22), (root, 22), (half, 0), (rim, 0)]
        sketch.cut([*groove, *wave((rim, foot), (-rim, foot))], spacing=2)
        sketch.shape([(-half, 0), (half, 0), (low, deep), (-low, deep)], GREY)
        sketch.height((rim, 0), (low, deep), rim + 7, height)
        sketch.length((-low, deep), (low, deep), foot + 6, bottom_width)
        if angle:
            apex, opening = (0, half / slope), math.degrees(math.atan(slope))
            reach = apex[1] + 13
            bow = arc(apex, reach, 90 - opening, 90 + opening)
            for way, tip, before in ((1, bow[0], bow[1]), (-1, bow[-1], bow[-2])):
                sketch.line((way * half, 0), polar(apex, reach + 1, 90 - way * opening), pen=THIN)
                sketch.head(before, tip)
            sketch.line(*bow, pen=THIN)
            sketch.note((0, -13), angle)
    sketch.axis((0, -1.5), (0, foot + 1.5))
    sketch.length((-half, 0), (half, 0), -4, width)
    sketch.length((-rim, 7), (rim, 7), foot + (12 if bottom_width else 7), pulley_width)
    return sketch.finish(message("drawings.belt_section"))
