"""Shear and moment diagrams, for solutions."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from grader.content.numbers import number_text
from grader.drawings.canvas import GREY, THIN
from grader.drawings.drawing import Drawing
from grader.drawings.geometry import Point
from grader.drawings.labels import lettered, stack
from grader.drawings.measure import Measure
from grader.drawings.sketch import NORTH, SOUTH, WEST, Sketch
from grader.drawings.values import Choice, Measures, Value, all_known, chosen, fault, sized
from grader.engine.shafts import Plane, cantilever, on_two_bearings
from grader.engine.units import convert
from grader.messages import Language, message

_UNITS = {"N": "m", "kN": "m", "daN": "cm", "kp": "cm"}
"""The lever arm's unit that goes with each unit of force."""


@dataclass(frozen=True)
class _Plots:
    sketch: Sketch
    stations: Sequence[float]
    width: float
    force_unit: str
    language: Language
    left: float = 0

    def x(self, at: float) -> float:
        return self.left + self.width * (at - self.stations[0]) / (self.stations[-1] - self.stations[0])

    def _plot(self, top: float, symbol: str, unit: str, curve: Sequence[Point], marks: Sequence[Point]) -> float:
        """One diagram below `top`, from values in N and mm. Returns where the next may start."""
        values = [value for _, value in curve]
        high, low = max(0, *values), min(0, *values)
        scale = 12 / (high - low) if high - low > 1e-6 else 0
        base = top + (high * scale if scale else 6)
        ends = (self.left, base), (self.left + self.width, base)
        self.sketch.shape([ends[0], *((self.x(at), base - value * scale) for at, value in curve), ends[1]], GREY)
        self.sketch.line((self.left - 2, base), (ends[1][0] + 2, base), pen=THIN)
        factor = convert(1, "N*mm" if "*" in unit else "N", unit)
        self.sketch.note((self.left - 3, base), stack(lettered(symbol), f"[{unit.replace('*', '·')}]"), WEST)
        for at, value in marks:
            if abs(value) * scale > 1e-6:
                point = (self.x(at), base - value * scale)
                if "*" in unit:
                    self.sketch.line((point[0], base), point, pen=THIN)
                side = NORTH if value > 0 else SOUTH
                # At a step in the shear, the lesser value is written on its own side of the step.
                if any(x == at and other / value > 1 for x, other in marks):
                    is_after_the_step = value == [other for x, other in marks if x == at][-1]
                    side = 45 if is_after_the_step else 135
                    side = side if value > 0 else -side
                self.sketch.note(point, number_text(value * factor, self.language, 4), side)
        return top + 23

    def shear(self, top: float, symbol: str, loading: Plane) -> float:
        runs = [
            ((p, loading.shear(p, after=True)), (q, loading.shear(q, after=False))) for p, q in pairwise(self.stations)
        ]
        curve = [point for run in runs for point in run]
        marks = list(dict.fromkeys(curve)) if loading.uniform else [((p + q) / 2, v) for (p, v), (q, _) in runs]
        return self._plot(top, symbol, self.force_unit, curve, marks)

    def moment(self, top: float, symbol: str, *planes: Plane) -> float:
        """The moment of one plane, or the resultant of two."""

        def value(at: float) -> float:
            moments = [plane.moment(at) for plane in planes]
            return moments[0] if len(planes) == 1 else math.hypot(*moments)

        steps = 10 if len(planes) > 1 or planes[0].uniform else 1
        samples = [p + (q - p) * step / steps for p, q in pairwise(self.stations) for step in range(steps)]
        curve = [(at, value(at)) for at in [*samples, self.stations[-1]]]
        marks = [(at, value(at)) for at in self.stations]
        return self._plot(top, symbol, f"{self.force_unit}*{_UNITS[self.force_unit]}", curve, marks)

    def name(self, top: float, names: dict[float, str]) -> None:
        self.sketch.line((self.left, top), (self.left + self.width, top), pen=THIN)
        for at in self.stations:
            self.sketch.line((self.x(at), top - 1), (self.x(at), top + 1), pen=THIN)
            self.sketch.note((self.x(at), top - 1), names.get(at))


def numbers(*values: Value) -> list[float]:
    found = all_known(values)
    if found is None:
        raise fault("drawings.needs_values")
    return found


def force_unit(load: Measure) -> str:
    unit = (load.text or "").split()[-1].partition("/")[0]
    return unit if unit in _UNITS else "N"


def beam_loading(
    span: Measure, is_clamped: bool, force: Value, position: Value, load: Value
) -> tuple[float, float, Plane]:
    """A beam's length, the place of its point load, and the beam in equilibrium."""
    length, _ = numbers(span, force or load)
    at = numbers(position)[0] if position else length if is_clamped else length / 2
    if length <= 0 or not 0 <= at <= length:
        raise fault("drawings.bad_span")
    loads = [(at, numbers(force)[0])] if force else []
    uniform = numbers(load)[0] if load else 0
    return length, at, (cantilever if is_clamped else on_two_bearings)(length, loads, uniform)


def beam_diagrams(
    span: Measure, support: Choice = None, force: Value = None, position: Value = None, load: Value = None
) -> Drawing:
    is_clamped = chosen("support", support, "simple", "cantilever") == "cantilever"
    length, _, loading = beam_loading(span, is_clamped, force, position, load)
    stations = sorted({0, length, *(x for x, _ in loading.loads)})
    if uniform := loading.uniform:
        # The moment peaks where the shear passes through zero.
        zeros = [(p + loading.shear(p, after=True) / uniform, p, q) for p, q in pairwise(stations)]
        stations = sorted({*stations, *(x for x, p, q in zeros if p + 1e-6 < x < q - 1e-6)})
    sketch = Sketch()
    plots = _Plots(sketch, stations, 76, force_unit(force or load or span), span.language)
    plots.moment(plots.shear(0, "Q", loading), "M_b", loading)
    return sketch.finish(message("drawings.diagrams"))


def shaft_diagrams(
    span: Measure,
    positions: tuple[Measure, ...],
    forces_y: tuple[Measure, ...],
    forces_z: Measures = None,
    names: tuple[str, ...] | None = None,
    bearings: tuple[str, ...] = ("A", "B"),
) -> Drawing:
    sized("positions", positions, *range(1, 7))
    names = names or tuple(str(number + 1) for number in range(len(positions)))
    sized("names", names, len(positions))
    sized("bearings", bearings, 2)
    length, *places = numbers(span, *positions)
    if length <= 0:
        raise fault("drawings.bad_span")
    planes = {}
    for axis, forces in (("y", forces_y), ("z", forces_z)):
        if forces is not None:
            sized(f"forces_{axis}", forces, len(places))
            planes[axis] = on_two_bearings(length, list(zip(places, numbers(*forces), strict=True)))
    stations = sorted({0, length, *places})
    named = dict(zip((*places, 0, length), (*names, *bearings), strict=True))
    sketch, unit, both = Sketch(), force_unit(forces_y[0]), len(planes) == 2
    for column, (axis, loading) in enumerate(planes.items()):
        plots = _Plots(sketch, stations, 58 if both else 90, unit, span.language, 79 * column)
        plots.name(-7, named)
        below = plots.shear(0, f"Q_{axis}" if both else "Q", loading)
        below = plots.moment(below, f"M_{{x{axis}}}" if both else "M_b", loading)
    if both:
        _Plots(sketch, stations, 58, unit, span.language).moment(below, "M_b", *planes.values())
    return sketch.finish(message("drawings.diagrams"))
