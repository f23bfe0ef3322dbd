"""Surface profiles, with their ordinates or their peak-to-valley heights."""

import math
from collections.abc import Sequence
from itertools import pairwise

from grader.drawings.canvas import CHAIN, THIN
from grader.drawings.drawing import Drawing
from grader.drawings.geometry import Point
from grader.drawings.labels import lettered, width_of
from grader.drawings.measure import Measure
from grader.drawings.sketch import EAST, SOUTH, Sketch
from grader.drawings.values import Measures, Value, all_known, known, sized
from grader.messages import message


def _surface(sketch: Sketch, knots: Sequence[Point]) -> None:
    shares = [(step / 6, (1 - math.cos(step * math.pi / 6)) / 2) for step in range(6)]
    curve = [(x1 + (x2 - x1) * u, y1 + (y2 - y1) * v) for (x1, y1), (x2, y2) in pairwise(knots) for u, v in shares]
    sketch.line(*curve, knots[-1])


def _ordinates(sketch: Sketch, ordinates: Sequence[Measure], mean: Value) -> None:
    numbers = all_known(ordinates) or [(3, 7, 2, 6, 4)[index % 5] for index in range(len(ordinates))]
    scale = 24 / (max(0, *numbers) - min(0, *numbers) or 1)
    knots = [(10.0 * index + 7, -number * scale) for index, number in enumerate(numbers)]
    ys = [y for _, y in knots]
    end, middle, top = knots[-1][0] + 7, (min(ys) + max(ys)) / 2, min(0, *ys) - 5
    _surface(sketch, [(0, middle), *knots, (end, middle)])
    for (x, y), ordinate in zip(knots, ordinates, strict=True):
        sketch.line((x, 0), (x, y), pen=THIN)
        sketch.circle((x, y), 0.3)
        sketch.note((x, max(0, *ys) + 0.5), ordinate.text.split()[0] if ordinate.text else ordinate, SOUTH)
    sketch.line((0, 0), (end, 0), pen=THIN)
    sketch.arrow((0, 0), (0, top), pen=THIN)
    unit = "".join((ordinates[0].text or "").split()[1:])
    sketch.note((0, top), lettered("y", unit and f" [{unit}]"))
    if mean:
        number = known(mean)
        level = middle if number is None else min(max(-number * scale, min(ys)), max(ys))
        sketch.line((0, level), (end + 3, level), pen=CHAIN)
        sketch.note((end + 3, level), mean, EAST)


def _depths(sketch: Sketch, depths: Sequence[Measure]) -> None:
    numbers = all_known(depths) or [(8, 10, 7, 9, 6)[index % 5] for index in range(len(depths))]
    pitch = max(22, *(width_of(depth) + 3 for depth in depths))
    knots: list[Point] = []
    for index, (number, depth) in enumerate(zip(numbers, depths, strict=True)):
        x, half = pitch * index, max(3, 10 * number / (max(numbers) or 1))
        shape = (0.2, -0.5, 0.55, -1, 1, -0.4, 0.3, -0.25)
        knots += [(x + pitch * step / 8, half * height) for step, height in enumerate(shape)]
        at = x + pitch * 0.69
        for extreme in knots[-5:-3]:
            sketch.line(extreme, (at + 1, extreme[1]), pen=THIN)
        sketch.dimension_line((at, -half), (at, half))
        sketch.note((x + pitch / 2, -12), depth)
    end = pitch * len(depths)
    _surface(sketch, [*knots, (end, 0)])
    sketch.axis((-2, 0), (end + 2, 0))
    for index in range(len(depths)):
        sketch.length((pitch * index, -12), (pitch * (index + 1), -12), 16, lettered("ℓ_c"))


def roughness_profile(ordinates: Measures = None, mean: Value = None, depths: Measures = None) -> Drawing:
    sketch = Sketch()
    if ordinates is not None:
        sized("ordinates", ordinates, *range(2, 17))
        _ordinates(sketch, ordinates, mean)
    elif depths is not None:
        sized("depths", depths, *range(1, 8))
        _depths(sketch, depths)
    else:
        _depths(sketch, [Measure(0, f"z_{number}", None, "en") for number in range(1, 6)])
    return sketch.finish(message("drawings.roughness_profile"))
