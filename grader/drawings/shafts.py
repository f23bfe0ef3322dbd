"""Shafts: twisted and bent, loaded in two planes, and stepped."""

from collections.abc import Sequence
from itertools import accumulate, pairwise

from grader.drawings.canvas import DASHED, GREY, THIN
from grader.drawings.drawing import Drawing
from grader.drawings.geometry import Point, arc, polar, revolved, wave
from grader.drawings.labels import lettered, magnitude, stack, width_of
from grader.drawings.measure import Measure
from grader.drawings.sketch import EAST, NORTH, SOUTH, TIER, Sketch
from grader.drawings.symbols import shaft, support
from grader.drawings.values import Measures, Value, fault, known, listed, ratio, sized, spread
from grader.messages import message


def _couple(sketch: Sketch, x: float, moment: Value) -> None:
    """A bending moment on the end that lies at `x`, facing left."""
    sketch.arrow(*arc((x + 3, 0), 11, 235, 125))
    sketch.note((x - 8, 0), moment, 180, 1.2)


def round_shaft(
    diameter: Value = None,
    bore: Value = None,
    length: Value = None,
    torque: Value = None,
    moment: Value = None,
    power: Value = None,
    speed: Value = None,
) -> Drawing:
    end, radius = 56, 7
    inner = radius * ratio(bore, diameter, 0.65, 0.45, 0.82)
    sketch = Sketch()
    shaft(sketch, 0, end, radius, "" if length else "lr")
    if torque or power or not moment:
        sketch.twist((9, 0), radius + 4, torque or stack(power, speed))
        sketch.twist((end - 7, 0), radius + 4, stack(power, speed) if torque else None, -1)
    else:
        sketch.note((end / 2, -radius), speed)
    if moment:
        _couple(sketch, 0, moment)
        sketch.arrow(*arc((end - 3, 0), 11, -55, 55))
    sketch.length((0, radius), (end, radius), radius + 10, length)
    x = end + 26
    sketch.cut(*(arc((x, 0), r) for r in ((radius, inner) if bore else (radius,))), spacing=1.2)
    sketch.cross((x, 0), radius + 2)
    if bore:
        for way in (-1, 1):
            sketch.line((0, way * inner), (end, way * inner), pen=DASHED)
    sizes = (((x - r, 0), (x + r, 0), words) for r, words in ((inner, bore), (radius, diameter)))
    sketch.lengths(radius + 7, TIER, *sizes)
    return sketch.finish(message("drawings.round_shaft"))


def loaded_shaft(
    span: Measure,
    positions: tuple[Measure, ...],
    forces_y: tuple[Measure, ...],
    forces_z: Measures = None,
    names: tuple[str | Measure, ...] | None = None,
    bearings: tuple[str, ...] = ("A", "B"),
    reactions_y: Measures = None,
    reactions_z: Measures = None,
) -> Drawing:
    sized("positions", positions, *range(1, 7))
    sized("bearings", bearings, 2)
    planes = {"y": forces_y} | ({} if forces_z is None else {"z": forces_z})
    for axis, forces in planes.items():
        sized(f"forces_{axis}", forces, len(positions))
    if names is not None:
        sized("names", names, len(positions))
    room = [max(width_of(magnitude(forces[index])) for forces in planes.values()) for index in range(len(positions))]
    reactions = {"y": listed("reactions_y", reactions_y, 2), "z": listed("reactions_z", reactions_z, 2)}
    at_bearings = max(width_of(reaction) for axis in planes for reaction in reactions[axis])
    a, b, *xs = stations(span, positions, room, at_bearings)
    left, right = min(a, *xs) - 3, max(b, *xs) + 3
    sketch = Sketch()
    level = 0.0
    for row, (axis, forces) in enumerate(planes.items()):
        level = 23.0 * row
        sketch.box(left, level - 1, right, level + 1, GREY)
        for x, name, side in ((a, bearings[0], 180), (b, bearings[1], 0)):
            support(sketch, (x, level + 1), rolls=x == b)
            sketch.note((x, level + 3.2), name, side, 4.2)
        for x, reaction in zip((a, b), reactions[axis], strict=True):
            # Always in its positive sense, so that the arrow tells nothing of the result.
            if reaction:
                sketch.arrow((x, level - 8), (x, level - 1), pen=DASHED)
                sketch.note((x, level - 8), reaction)
        for index, (x, force) in enumerate(zip(xs, forces, strict=True)):
            number = known(force)
            if number != 0:
                down = number is not None and number < 0
                sketch.force((x, level - 1), SOUTH if down else NORTH, magnitude(force), pushes=down, length=8)
            sketch.circle((x, level), 0.3)
            if names:
                sketch.note((x, level + 1), names[index], -45)
        axes(sketch, (left - 18, level), axis)
    reaches = sorted([*zip(xs, positions, strict=True), (b, span)], key=lambda reach: abs(reach[0] - a))
    for way in (-1, 1):
        sizes = [(x, size) for x, size in reaches if way * (x - a) > 0]
        sketch.lengths(
            level + 13,
            5.5,
            *(((a, level + 8), (x, level + (8 if x == b else 1)), magnitude(size)) for x, size in sizes),
        )
    return sketch.finish(message("drawings.loaded_shaft"))


def axes(sketch: Sketch, corner: Point, upright: str) -> None:
    for name, side in ((upright, NORTH), ("x", EAST)):
        sketch.arrow(corner, tip := polar(corner, 7, side), pen=THIN)
        sketch.note(tip, lettered(name), side)


def stations(span: Measure, positions: Sequence[Measure], room: Sequence[float], at_bearings: float = 0) -> list[float]:
    """Where to draw bearing A, bearing B and each load: in their true order, with room for their labels."""
    visible = [number for number in map(known, positions) if number is not None]
    length = known(span)
    if length is None:
        length = 1.3 * max([1, *visible])
    if length <= 0:
        raise fault("drawings.bad_span")
    true = [0, length]
    for index, position in enumerate(positions, 1):
        number = known(position)
        true.append(length * index / (len(positions) + 1.1) if number is None else number)
    widths = dict.fromkeys(sorted(true), 0.0)
    for number, width in zip(true, (at_bearings, at_bearings, *room), strict=True):
        widths[number] = max(widths[number], width)
    steps = list(pairwise(widths))
    least = [max(10, (widths[p] + widths[q]) / 2 + 2) if widths[p] and widths[q] else 10 for p, q in steps]
    drawn = dict(zip(widths, [0, *accumulate(spread(least, [q - p for p, q in steps], 105))], strict=True))
    return [drawn[number] for number in true]


def shaft_seat(
    diameter: Value = None,
    shoulder: Value = None,
    fillet: Value = None,
    depth: Value = None,
    core: Value = None,
    moment: Value = None,
    torque: Value = None,
    keyway: bool = True,
) -> Drawing:
    radius, end = 9, 42
    step = radius * ratio(shoulder, diameter, 1.35, 1.25, 1.6)
    sketch = Sketch()
    blend = arc((1.8, radius + 1.8), 1.8, 180, 90)
    sketch.shape([*revolved([(-26, step), (0, step), *blend, (end, radius)]), *wave((-26, -step), (-26, step))])
    sketch.line((0, -step), (0, step))
    if keyway:
        floor = 3 - radius
        broken_out = [(6, -radius), (6.5, -4.5), (10, -2.6), (29, -3.2), (32.5, -4.5), (33, -radius)]
        sketch.erase([(9, -radius - 0.3), (30, -radius - 0.3), (30, floor), (9, floor)])
        groove = [(30, -radius), (30, floor), (9, floor), (9, -radius)]
        sketch.hatch(broken_out + groove, spacing=1.2)
        sketch.line(*broken_out, pen=THIN)
        sketch.line(*groove, groove[0])
        sketch.height((21, -radius), (21, floor), 21, depth)
        sketch.height((30, floor), (end, radius), end + 7, core)
    sketch.axis((-28, 0), (end + 2, 0))
    sketch.diameters(end + (14 if core and keyway else 7), 0, ((end, radius), diameter))
    sketch.diameters(-5, 0, ((-5, step), shoulder))
    sketch.leader((0.55, radius + 0.55), fillet, -50, 7)
    if torque:
        sketch.twist((-18, 0), step + 3, torque)
    if moment:
        _couple(sketch, -27, moment)
    return sketch.finish(message("drawings.shaft_seat"))
