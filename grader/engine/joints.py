"""What riveted and bolted joints share: plates held by fasteners in shear, which take equal shares of the load.

`count` is every fastener of a lap joint, but only those on one side of a butt joint. `diameter` is the one that
bears: the shank of a bolt, and of a rivet the shank or the hole, as the course has it.
"""

from typing import Literal

from grader.engine.maths import pi, sqrt
from grader.engine.quantities import Area, Force, Length, Mm, MPa, Stress, formula, lookup
from grader.engine.tables import table

Fastener = Literal["rivet", "ordinary_bolt", "fitted_bolt"]


@formula
def hole(shank: Mm) -> Mm:
    """The hole is 1 mm wider than the shank, for every size."""
    return shank + 1


@formula
def shank(hole: Mm) -> Mm:
    """The shank that belongs to a hole."""
    return hole - 1


@formula
def shear_planes(covers: int) -> int:
    """Sections in which each fastener is cut. A lap joint has no cover plate; only two make double shear."""
    return 2 if covers == 2 else 1


@formula
def bearing_thickness(thickness: Length, cover: Length, covers: int) -> Length:
    """The smaller total thickness that pulls one way in a butt joint.

    >>> bearing_thickness(10, 6, 2), bearing_thickness(10, 6, 1)
    (10, 6)
    """
    return min(thickness, 2 * cover) if covers == 2 else min(thickness, cover)


@formula
def shear_stress(force: Force, count: int, diameter: Length, planes: int = 1) -> Stress:
    """Mean shear stress in the fasteners.

    >>> round(shear_stress(6000, 4, 1.2), 1)
    1326.3
    """
    return force / (count * planes * (pi * diameter**2 / 4))


@formula
def bearing_stress(force: Force, count: int, diameter: Length, thickness: Length) -> Stress:
    """Pressure between the fasteners and their holes, on the projected area. Shear planes play no part.

    >>> round(bearing_stress(6000, 4, 1.2, 0.8), 1)
    1562.5
    """
    return force / (count * diameter * thickness)


@formula
def shear_capacity(diameter: Length, allowable: Stress, planes: int = 1, count: int = 1) -> Force:
    """The load that one fastener, or `count` of them, may carry in shear.

    >>> round(shear_capacity(20, 112, 2))
    70372
    """
    return count * planes * (pi * diameter**2 / 4) * allowable


@formula
def bearing_capacity(diameter: Length, thickness: Length, allowable: Stress, count: int = 1) -> Force:
    """The load that one fastener, or `count` of them, may carry in bearing."""
    return count * diameter * thickness * allowable


@formula
def least_diameter(force: Force, count: int, allowable: Stress, planes: int = 1) -> Length:
    """The diameter at which the shear stress reaches the allowable one."""
    return sqrt(4 * force / (count * planes * pi * allowable))


@formula
def least_width(area: Area, thickness: Length, holes: int, hole: Length) -> Length:
    """Width of a plate that keeps the net `area` beside a row of holes."""
    return area / thickness + holes * hole


@lookup
def allowable_shear(fastener: Fastener, steel: str, load_case: str) -> MPa:
    """Allowable shear stress of a fastener in plates of `steel`, for load case H or HZ.

    >>> allowable_shear("ordinary_bolt", "St 37", "H")
    112.0
    """
    return table("allowable_stress_fasteners").row(fastener=fastener, steel=steel, load_case=load_case).number("shear")


@lookup
def allowable_bearing(fastener: Fastener, steel: str, load_case: str) -> MPa:
    """Allowable bearing stress, from the same row."""
    row = table("allowable_stress_fasteners").row(fastener=fastener, steel=steel, load_case=load_case)
    return row.number("bearing")
