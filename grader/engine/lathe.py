"""Turning, and the drive of a lathe: motor, two gear meshes, a belt and the spindle, on four shafts."""

from typing import Annotated

from grader.engine import gears
from grader.engine.maths import next_up, pi
from grader.engine.quantities import (
    KW,
    Force,
    In,
    Length,
    MetresPerSecond,
    Mm,
    Newton,
    Nm,
    Rpm,
    Stress,
    formula,
    lookup,
)
from grader.engine.tables import table

MetresPerMinute = Annotated[float, In("m/min")]
MmPerMinute = Annotated[float, In("mm/min")]
Minutes = Annotated[float, In("min")]

MOTOR_MARGIN = 1.2


@formula
def cutting_speed(diameter: Mm, speed: Rpm) -> MetresPerMinute:
    """Cutting speed in m/min on a bar of `diameter` mm.

    >>> round(cutting_speed(80, 100), 2)
    25.13
    """
    return pi * diameter * speed / 1000


@formula
def spindle_speed(cutting_speed: MetresPerMinute, diameter: Mm) -> Rpm:
    """The speed that gives a cutting speed on a bar of `diameter` mm."""
    return 1000 * cutting_speed / (pi * diameter)


@formula
def feed_rate(feed: Mm, speed: Rpm) -> MmPerMinute:
    """The tool's speed along the bar, from its `feed` in mm a revolution."""
    return feed * speed


@formula
def depth_of_cut(diameter: Length, final_diameter: Length) -> Length:
    """The depth to remove, which is measured on the radius."""
    return (diameter - final_diameter) / 2


@formula
def cutting_time(length: Mm, feed_rate: MmPerMinute, passes: int = 1) -> Minutes:
    """Minutes of cutting, without the tool's return."""
    return passes * length / feed_rate


@formula
def cutting_force(specific_force: Stress, depth: Length, feed: Length) -> Force:
    """The main cutting force on a chip of section depth × feed."""
    return specific_force * depth * feed


@formula
def largest_depth(force: Force, specific_force: Stress, feed: Length) -> Length:
    """The depth of cut at which the cutting force reaches `force`."""
    return force / (specific_force * feed)


@formula
def cutting_torque(force: Newton, diameter: Mm) -> Nm:
    """Torque of the cutting force at the bar's surface."""
    return force * diameter / 2000


@formula
def cutting_power(force: Newton, cutting_speed: MetresPerMinute) -> KW:
    """Power at the tool."""
    return force * cutting_speed / 60000


@formula
def bearing_pair(loss: float) -> float:
    """Efficiency of a shaft's two bearings, each of which loses the share `loss`."""
    return 1 - 2 * loss


@formula
def drive_efficiency(bearing_pair: float, mesh: float, belt: float) -> float:
    """Efficiency from the motor to the chuck: four pairs of bearings, two meshes and the belt.

    >>> round(drive_efficiency(0.98, 0.98, 0.97), 3)
    0.859
    """
    return bearing_pair**4 * mesh**2 * belt


@formula
def with_margin(power: KW) -> KW:
    """The least rating of a motor that must deliver `power`."""
    return MOTOR_MARGIN * power


@lookup
def standard_motor(power: KW) -> KW:
    """The smallest standard rating that is at least `power`.

    >>> standard_motor(with_margin(1.828))
    2.2
    """
    return next_up(power, table("motor_powers").numbers("power"))


@lookup
def pinion_teeth(speed: MetresPerSecond, ratio: float) -> list[float]:
    """The usual tooth counts of a pinion at this pitch-line speed that give the ratio exactly.

    >>> pinion_teeth(1.57, 2.5)
    [18.0, 20.0, 22.0]
    """
    return [teeth for teeth in gears.usual_teeth(speed) if round(ratio * teeth, 9).is_integer()]
