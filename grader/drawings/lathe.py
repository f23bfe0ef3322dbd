"""Turning, and the layout of the lathe's gearbox."""

from collections.abc import Sequence
from itertools import accumulate, pairwise

from grader.drawings.canvas import BOLD, GREY, THIN
from grader.drawings.drawing import Drawing
from grader.drawings.geometry import Point
from grader.drawings.labels import in_mm, stack, width_of
from grader.drawings.measure import Measure
from grader.drawings.sketch import EAST, NORTH, SOUTH, TIER, WEST, Sketch
from grader.drawings.symbols import carried_shaft, sliding, wheel
from grader.drawings.values import Measures, Value, all_known, ratio, sized, spread
from grader.messages import message, say


def chuck(sketch: Sketch, face: Point, radius: float, grip: float) -> None:
    """A chuck whose jaws point right from `face` and close on a bar of radius `grip`."""
    x, y = face
    sketch.box(x - 0.6 * radius, y - radius, x, y + radius, GREY)
    reach, middle = 0.4 * radius, (grip + 0.85 * radius) / 2
    jaw = [(0, grip), (reach, grip), (reach, middle), (reach / 2, middle), (reach / 2, 0.85 * radius)]
    for way in (-1, 1):
        sketch.shape([(x + px, y + way * py) for px, py in [*jaw, (0, 0.85 * radius)]])


def turning(
    diameter: Value = None,
    final_diameter: Value = None,
    length: Value = None,
    depth: Value = None,
    feed: Value = None,
    speed: Value = None,
    cutting_speed: Value = None,
    force: Value = None,
) -> Drawing:
    radius, step, end = 10, 34, 70
    final = radius * ratio(final_diameter, diameter, 0.72, 0.55, 0.8)
    sketch = Sketch()
    sketch.box(0, -radius, step, radius)
    sketch.box(step, -final, end, final)
    chuck(sketch, (0, 0), 17, radius)
    sketch.axis((-12, 0), (end + 2, 0))
    sketch.shape([(step, final), (step + 6, final + 2.2), (step + 6, 23), (step + 0.8, 23), (step + 0.8, 14)], GREY)
    sketch.arrow((step - 1.5, 20), (step - 10, 20), pen=THIN)
    sketch.note((step - 10, 20), feed, WEST)
    sketch.twist((15, 0), radius + 3.5, stack(cutting_speed, speed), pen=THIN)
    sketch.leader((step + 1.5, final + 1.5), force, -30, 11)
    sketch.diameters(end + 7, 0, ((end, final), final_diameter))
    sketch.height((step, -radius), (step + 6, -final), step + 6, depth)
    sketch.length((step, -radius), (end, -final), -radius - TIER - 3, length)
    sketch.diameters(27, 0, ((27, radius), diameter))
    return sketch.finish(message("drawings.turning"))


def _gap_chain(sketch: Sketch, start: Point, shaft: str, names: Sequence[str], gaps: Sequence[Measure]) -> None:
    left, y = start
    words = [in_mm(gap) for gap in gaps]
    room = spread([max(8, width_of(gap) + 2) for gap in words], all_known(gaps) or [1] * len(gaps), 14 * len(gaps))
    xs = [left + offset for offset in (0, *accumulate(room))]
    carried_shaft(sketch, y, left - 2.5, xs[-1] + 2.5, left, xs[-1])
    for x in xs[1:-1]:
        sketch.box(x - 1, y - 2.3, x + 1, y + 2.3, GREY)
    sketch.note((left - 3, y), shaft, WEST)
    for x, name in zip(xs, names, strict=True):
        sketch.note((x, y - 2.3), name)
    for (first, second), gap in zip(pairwise(xs), words, strict=True):
        sketch.length((first, y + 2.3), (second, y + 2.3), y + 8, gap)


def lathe_gearbox(
    motor_speed: Value = None,
    ratio_1: Value = None,
    ratio_2: Value = None,
    ratio_3: Value = None,
    belt_ratio: Value = None,
    torque: Value = None,
    chuck_speed: Value = None,
    gaps_1: Measures = None,
    gaps_2: Measures = None,
    gaps_3: Measures = None,
) -> Drawing:
    spindle, third, second, first = 0, 18, 33, 47
    sketch = Sketch()
    shafts = (
        ("I", first, 60, 80, "AB"),
        ("II", second, 8, 80, "CD"),
        ("III", third, 0, 58, "EF"),
        ("IV", spindle, 0, 22, ""),
    )
    for name, y, left, right, bearings in shafts:
        carried_shaft(sketch, y, left - 3, right + (8 if y in (first, spindle) else 3), left, right)
        sketch.note((left - 3, y), name, WEST, 1.2)
        for x, bearing in zip((left, right), bearings, strict=False):
            sketch.note((x, y + 2.3), bearing, SOUTH)
    wheel(sketch, (9, spindle), 8, 2.6)
    wheel(sketch, (9, third), 3.8, 2.6)
    for belt in (7.6, 10.4):
        sketch.line((belt, spindle - 8), (belt, third + 3.8), pen=BOLD)
    gears = (
        ("1", 70, first, 4, SOUTH),
        ("2", 67, second, 10, NORTH),
        ("3", 45, second, 4, SOUTH),
        ("4", 45, third, 11, NORTH),
        ("5", 21, second, 7, SOUTH),
        ("6", 27, third, 8, NORTH),
    )
    for name, x, y, radius, side in gears:
        # Gear 1 is wide, to stay in mesh while shaft II slides.
        wheel(sketch, (x, y), radius, 5 if name == "1" else 2)
        sketch.note((x, y + (radius if side == SOUTH else -radius)), name, side)
    sliding(sketch, (33, second + 3))
    chuck(sketch, (33, spindle), 6, 1.2)
    sketch.note((36.5, spindle - 3), stack(torque, chuck_speed), EAST, 1.5)
    sketch.box(86, first - 4.5, 98, first + 4.5)
    sketch.note((92, first - 1.9), "M", SOUTH, 0.1)
    sketch.note((92, first + 4.5), motor_speed, SOUTH)
    sketch.leader((7.6, 11), belt_ratio, 180, 4)
    sketch.leader((65.5, first - 4), ratio_1, 178, 4)
    sketch.note((47.5, second - 4.5), ratio_2, EAST)
    sketch.note((18.5, second - 6), ratio_3, WEST)
    pulley = say("drawings.pulley", gaps_3[0].language) if gaps_3 else ""
    chains = (
        ("gaps_3", gaps_3, "III", ("E", pulley, "6", "4", "F"), -3),
        ("gaps_2", gaps_2, "II", "C532D", 17),
        ("gaps_1", gaps_1, "I", "A1B", 37),
    )
    for argument, gaps, name, stations, y in chains:
        if gaps is not None:
            sized(argument, gaps, len(stations) - 1)
            _gap_chain(sketch, (120 if name == "I" else 92, y), name, stations, gaps)
    if gaps_1 or gaps_2 or gaps_3:
        sketch.note((134, 48), "[mm]", SOUTH)
    return sketch.finish(message("drawings.lathe_gearbox"))
