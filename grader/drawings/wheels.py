"""What belt drives and gear pairs share: two wheels on the line y = 0, the driver on the left."""

from typing import NamedTuple

from grader.drawings.labels import LabelText
from grader.drawings.sketch import TIER, Sketch
from grader.drawings.values import Value


class Wheel(NamedTuple):
    x: float
    radius: float
    diameter: Value
    data: LabelText


def radii(growth: float, largest: float) -> tuple[float, float]:
    """The drawn radii of driver and driven, where the driven is `growth` times the driver."""
    return largest / max(1, growth), largest * min(1, growth)


def annotate(sketch: Sketch, driver: Wheel, driven: Wheel, distance: Value, clearance: float = 0) -> None:
    for wheel, way in ((driver, -1), (driven, 1)):
        sketch.circle((wheel.x, 0), min(1.8, wheel.radius / 4))
        sketch.axis((wheel.x, -wheel.radius - 2.5), (wheel.x, wheel.radius + 2.5))
        sketch.diameters(wheel.x + way * (wheel.radius + 8), 0, ((wheel.x, wheel.radius), wheel.diameter))
        sketch.note((wheel.x, -wheel.radius - 3), wheel.data, 90 if way == 1 else 120)
    sketch.axis((driver.x - driver.radius - 2.5, 0), (driven.x + driven.radius + 2.5, 0))
    level = max(driver.radius, driven.radius) + TIER + 1.5 + clearance
    sketch.length((driver.x, driver.radius + 2.5), (driven.x, driven.radius + 2.5), level, distance)
