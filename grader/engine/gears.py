"""External spur gears with 20° involute teeth and no profile shift. Gear 1 drives gear 2.

The tooth is the ISO one (dedendum 1.25·m) and the ratio is i = z2/z1. The school formula sheet has a dedendum of
1.17·m and the reciprocal ratio; its functions start with ``school_``.
"""

from typing import Annotated, Literal

from grader.engine.maths import cbrt, cos, nearest, next_up, pi, round_half_up, sin, sqrt, tan
from grader.engine.quantities import PS, Degrees, Force, In, Length, MetresPerSecond, Mm, Rpm, formula, lookup
from grader.engine.tables import table

KpPerCm2 = Annotated[float, In("kp/cm^2")]
Finish = Literal["nominal", "cast", "machined"]

UNDERCUT_TEETH = 17
"""A pinion with fewer teeth is undercut: 2/sin²20° = 17.1."""


@formula
def ratio(teeth: float, mate_teeth: float) -> float:
    """The ratio i = z2/z1 = n1/n2."""
    return mate_teeth / teeth


@formula
def mate_teeth(teeth: float, ratio: float) -> float:
    """The whole number of teeth that comes nearest to a ratio; a half rounds up."""
    return round_half_up(ratio * teeth)


@formula
def pitch(module: Length) -> Length:
    """Distance from tooth to tooth along the pitch circle."""
    return pi * module


@formula
def pitch_diameter(module: Length, teeth: float) -> Length:
    """Diameter of the circle on which a gear rolls on its mate."""
    return module * teeth


@formula
def dedendum(module: Length) -> Length:
    """Depth of the ISO tooth below the pitch circle. The addendum equals the module."""
    return 1.25 * module


@formula
def tooth_height(module: Length) -> Length:
    """Whole depth of the ISO tooth."""
    return 2.25 * module


@formula
def tip_diameter(diameter: Length, module: Length) -> Length:
    """Outside diameter, from the pitch diameter."""
    return diameter + 2 * module


@formula
def root_diameter(diameter: Length, dedendum: Length) -> Length:
    """Diameter at the foot of the teeth, from the pitch diameter.

    >>> root_diameter(42, dedendum(2))
    37.0
    """
    return diameter - 2 * dedendum


@formula
def base_diameter(diameter: Length, angle: Degrees = 20) -> Length:
    """Diameter of the circle from which the involute unwinds."""
    return diameter * cos(angle)


@formula
def centre_distance(diameter: Length, mate_diameter: Length) -> Length:
    """Distance between the shafts, from the pitch diameters."""
    return (diameter + mate_diameter) / 2


@formula
def module_from_tip(tip_diameter: Length, teeth: float) -> Length:
    """The module of a gear whose outside diameter has been measured."""
    return tip_diameter / (teeth + 2)


@formula
def teeth_sum(distance: Length, module: Length) -> float:
    """z1 + z2 of any pair of this module on a centre distance."""
    return 2 * distance / module


@formula
def driver_diameter(distance: Length, ratio: float) -> Length:
    """Pitch diameter of the driver that gives a ratio on a fixed centre distance."""
    return 2 * distance / (1 + ratio)


@formula
def driver_teeth(teeth_sum: float, ratio: float) -> float:
    """The driver's share of a fixed sum of teeth; a half rounds up."""
    return round_half_up(teeth_sum / (1 + ratio))


@formula
def tangent_length(tip_diameter: Length, base_diameter: Length) -> Length:
    """Length of the line of action from a gear's base circle to its tip circle."""
    return sqrt(tip_diameter**2 - base_diameter**2) / 2


@formula
def contact_path(tangent: Length, mate_tangent: Length, distance: Length, angle: Degrees = 20) -> Length:
    """The part of the line of action that lies between the two tip circles."""
    return tangent + mate_tangent - distance * sin(angle)


@formula
def contact_ratio(path: Length, module: Length, angle: Degrees = 20) -> float:
    """Mean number of tooth pairs in mesh: the path of contact over the base pitch."""
    return path / (pi * module * cos(angle))


@formula
def radial_force(tangential: Force, angle: Degrees = 20) -> Force:
    """The force that parts the gears. The tangential one is `drives.rim_force`.

    >>> round(radial_force(1357.1))
    494
    """
    return tangential * tan(angle)


@formula
def normal_force(tangential: Force, angle: Degrees = 20) -> Force:
    """The whole force on the flank."""
    return tangential / cos(angle)


@formula
def trial_diameter(seat: Length) -> Length:
    """First guess at the pitch diameter of a pinion that is keyed to its shaft."""
    return 2 * seat


@formula
def rim_thickness(tip_diameter: Length, bore: Length, hub_depth: Length) -> Length:
    """Metal between the keyway and the tips of a pinion. A keyed pinion needs 4·m of it."""
    return (tip_diameter - bore) / 2 - hub_depth


@lookup
def standard_module(least: Length, series: int = 1) -> Length:
    """The smallest standard module that is at least `least`, in mm. With `series` 2 both series count.

    >>> standard_module(4.07), standard_module(4.07, 2)
    (5.0, 4.5)
    """
    rows = table("gear_modules").rows
    return next_up(least, [row.number("module") for row in rows if row.number("series") <= series])


@lookup
def nearest_module(measured: Length) -> Length:
    """The module of series 1 that lies nearest to a measured one, in mm."""
    return nearest(measured, table("gear_modules").numbers("module", series=1))


@lookup
def usual_teeth(speed: MetresPerSecond) -> list[float]:
    """The tooth counts usual for a pinion at this pitch-line speed, without those that are undercut.

    >>> usual_teeth(0.5)
    [17.0, 18.0, 19.0, 20.0]
    """
    row = table("pinion_teeth").row(v=speed)
    least = max(UNDERCUT_TEETH, round(row.number("least")))
    return [float(teeth) for teeth in range(least, round(row.number("most")) + 1)]


@formula
def school_dedendum(module: Length) -> Length:
    """Depth of the school's tooth below the pitch circle."""
    return 1.17 * module


@formula
def school_tooth_height(module: Length) -> Length:
    """Whole depth of the school's tooth."""
    return 2.17 * module


@formula
def school_thickness(pitch: Length, finish: Finish) -> Length:
    """Tooth thickness on the pitch circle. The gap takes the rest of the pitch."""
    return 18 * pitch / 40 if finish == "cast" else 39 * pitch / 80 if finish == "machined" else 0.5 * pitch


@formula
def school_driver_teeth(distance: Length, module: Length, ratio: float) -> float:
    """Teeth of the driver on a fixed centre distance, for the school's ratio i = z1/z2."""
    return 2 * distance * ratio / (module * (1 + ratio))


@formula
def school_least_pitch(power: PS, speed: Rpm, teeth: float, width_ratio: float, load_factor: KpPerCm2) -> Mm:
    """Least pitch in mm of teeth that are `width_ratio` pitches wide and bear the force c·b·t.

    >>> round(school_least_pitch(10, 600, 20, 3, 60), 2)
    12.77
    """
    return 100 * cbrt(450 * power / (speed * teeth * width_ratio * load_factor))


@formula
def school_power(pitch: Mm, speed: Rpm, teeth: float, width_ratio: float, load_factor: KpPerCm2) -> PS:
    """The metric horsepower that teeth of this pitch can carry."""
    return (pitch / 100) ** 3 * speed * teeth * width_ratio * load_factor / 450
