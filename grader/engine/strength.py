"""Strength of bars, beams, shafts, struts and journals. Section properties are in `sections`.

A check passes when the acting stress is at most the allowable one.
"""

from collections.abc import Sequence
from typing import Literal

from grader.engine import sections
from grader.engine.errors import NoValue
from grader.engine.maths import at_most, cbrt, ceil, pi, sqrt
from grader.engine.quantities import (
    Area,
    Force,
    Length,
    LineLoad,
    Moment,
    MPa,
    SecondMoment,
    SectionModulus,
    Stress,
    formula,
    lookup,
    reading,
)
from grader.engine.tables import table

StressKind = Literal[
    "tension_bending",
    "compression_buckling",
    "shear_mean",
    "equivalent_stress",
    "bearing_ordinary_bolts",
    "bearing_rivets_fitted_bolts",
]
Ends = Literal["fixed-free", "pinned-pinned", "fixed-pinned", "fixed-fixed"]

_STOCKY_BELOW = 20
_MOST_SLENDER = 250


@lookup
def allowable(kind: StressKind, steel: str, load_case: Literal["H", "HZ"]) -> MPa:
    """Allowable stress of a member of St 33, St 37 or St 52, in N/mm², safety factor included.

    >>> allowable("tension_bending", "St 37", "H")
    160.0
    """
    return table("allowable_stress_members").row(kind=kind, steel=steel, load_case=load_case).number("allowable")


@formula
def allowable_from_limit(limit: Stress, safety_factor: float) -> Stress:
    """Allowable stress from the fracture stress (schools) or the yield point (universities)."""
    return limit / safety_factor


@formula
def stress(force: Force, area: Area) -> Stress:
    """Mean stress in tension, compression or shear, or the pressure on a flat surface."""
    return force / area


@formula
def required_area(force: Force, allowable: Stress) -> Area:
    """The least area that carries a force."""
    return force / allowable


@formula
def capacity(area: Area, allowable: Stress) -> Force:
    """The largest force that an area carries."""
    return area * allowable


@formula
def net_area(width: Length, thickness: Length, holes: int, hole: Length) -> Area:
    """Area of a flat bar through so many holes. For a zigzag section, `width` is the length of its path.

    >>> net_area(120, 10, 2, 17)
    860
    """
    return (width - holes * hole) * thickness


@formula
def zigzag_length(edge_distance: Length, gauge: Length, stagger: Length) -> Length:
    """Length of the path from edge to edge through the centres of two staggered holes."""
    return 2 * edge_distance + sqrt(gauge**2 + stagger**2)


@formula
def force_at_row(force: Force, rows: int, row: int) -> Force:
    """What a bar still carries at one of its equal rows of fasteners, counted from the loaded side."""
    return force * (rows - row + 1) / rows


@formula
def near_reaction(force: Force, position: Length, span: Length) -> Force:
    """Reaction of a simple span at support A, from which the load's position is measured."""
    return force * (span - position) / span


@formula
def far_reaction(force: Force, position: Length, span: Length) -> Force:
    """Reaction of a simple span at its other support, B."""
    return force * position / span


@formula
def point_load_moment(force: Force, position: Length, span: Length) -> Moment:
    """Largest bending moment of a simple span, which is under its point load."""
    return force * position * (span - position) / span


@formula
def uniform_load_moment(load: LineLoad, span: Length) -> Moment:
    """Largest bending moment of a simple span under a uniform load."""
    return load * span**2 / 8


@formula
def cantilever_moment(force: Force, span: Length) -> Moment:
    """Bending moment at the root of a cantilever that is loaded at its free end."""
    return force * span


@formula
def bending_stress(moment: Moment, modulus: SectionModulus) -> Stress:
    """Stress in the outer fibre, from Mb and Wb."""
    return moment / modulus


@formula
def torsion_stress(torque: Moment, polar_modulus: SectionModulus) -> Stress:
    """Shear stress at the surface, from Mt and Wt."""
    return torque / polar_modulus


@formula
def required_modulus(moment: Moment, allowable: Stress) -> SectionModulus:
    """The least section modulus, in bending or in torsion."""
    return moment / allowable


@formula
def moment_capacity(modulus: SectionModulus, allowable: Stress) -> Moment:
    """The largest bending moment or torque of a section."""
    return modulus * allowable


@formula
def bending_diameter(moment: Moment, allowable: Stress) -> Length:
    """The least solid diameter for a bending moment or an equivalent moment.

    >>> round(bending_diameter(800_000, 140), 2)
    38.75
    """
    return cbrt(32 * moment / (pi * allowable))


@formula
def torsion_diameter(torque: Moment, allowable: Stress) -> Length:
    """The least solid diameter for a torque.

    >>> round(torsion_diameter(286_480, 30), 2)
    36.5
    """
    return cbrt(16 * torque / (pi * allowable))


@lookup
def length_factor(ends: Ends) -> float:
    """The factor β: a strut's buckling length over its real length."""
    return table("buckling_ends").row(ends=ends).number("factor")


@formula
def slenderness(buckling_length: Length, gyration: Length) -> float:
    """Slenderness λ, from the least radius of gyration."""
    return buckling_length / gyration


@formula
def euler_load(elasticity: Stress, inertia: SecondMoment, buckling_length: Length) -> Force:
    """Euler's critical load, from the least second moment of area. For St 37 it holds from λ = 105.

    >>> round(euler_load(210_000, 125_664, 1200), -1)
    180870.0
    """
    return pi**2 * elasticity * inertia / buckling_length**2


@formula
def euler_stress(elasticity: Stress, slenderness: float) -> Stress:
    """The mean stress under Euler's critical load."""
    return pi**2 * elasticity / slenderness**2


@formula
def euler_inertia(critical_load: Force, buckling_length: Length, elasticity: Stress) -> SecondMoment:
    """The least second moment of area that gives a critical load."""
    return critical_load * buckling_length**2 / (pi**2 * elasticity)


@reading
def omega(slenderness: float) -> float:
    """Buckling factor ω of St 33 and St 37, with λ rounded up to a whole number. St 52 has no table here.

    >>> omega(124), omega(123.1), omega(15)
    (2.6, 2.6, 1.0)
    """
    whole = ceil(slenderness)
    if whole > _MOST_SLENDER:
        raise NoValue(
            f"A slenderness of {whole} is not permitted; the most is {_MOST_SLENDER}.",
            f"Βαθμός λυγηρότητας {whole} δεν επιτρέπεται· το όριο είναι {_MOST_SLENDER}.",
        )
    return 1.0 if whole < _STOCKY_BELOW else table("buckling_factors").row(slenderness=whole).number("omega")


@formula
def omega_stress(omega: float, force: Force, area: Area) -> Stress:
    """The stress that the ω method compares with the allowable one in compression, on the gross area."""
    return omega * force / area


@formula
def omega_capacity(omega: float, area: Area, allowable: Stress) -> Force:
    """The largest force on a strut by the ω method."""
    return allowable * area / omega


@lookup
def omega_diameter(force: Force, buckling_length: Length, allowable: Stress, diameters: Sequence[Length]) -> Length:
    """The smallest listed round bar that passes the ω method, found by trial.

    >>> omega_diameter(60_000, 1200, 140, [30, 35, 40, 45])
    40
    """
    for diameter in sorted(diameters):
        trial = slenderness(buckling_length, sections.circle_gyration(diameter))
        area = sections.circle_area(diameter)
        if at_most(trial, _MOST_SLENDER) and at_most(omega_stress(omega(trial), force, area), allowable):
            return diameter
    raise NoValue("No listed bar carries this force.", "Καμία ράβδος της σειράς δεν φέρει αυτή τη δύναμη.")


@formula
def journal_pressure(force: Force, diameter: Length, length: Length) -> Stress:
    """Mean pressure in a plain bearing, on the projected area.

    >>> journal_pressure(12_000, 50, 60)
    4.0
    """
    return force / (diameter * length)


@formula
def journal_length(force: Force, diameter: Length, allowable: Stress) -> Length:
    """The least length of a plain bearing."""
    return force / (diameter * allowable)


@formula
def bach_factor(normal_limit: Stress, shear_limit: Stress) -> float:
    """Bach's α0, from the limits that match how the bending and the torsion each vary."""
    return normal_limit / (1.73 * shear_limit)


@formula
def equivalent_stress(bending: Stress, torsion: Stress, bach_factor: float) -> Stress:
    """Equivalent stress σv of bending with torsion."""
    return sqrt(bending**2 + 3 * (bach_factor * torsion) ** 2)


@formula
def equivalent_moment(moment: Moment, torque: Moment, bach_factor: float) -> Moment:
    """Equivalent bending moment Mv of a round shaft.

    >>> round(equivalent_moment(400, 300, 0.7), 1)
    439.4
    """
    return sqrt(moment**2 + 0.75 * (bach_factor * torque) ** 2)


@formula
def largest_torque(equivalent_moment: Moment, moment: Moment, bach_factor: float) -> Moment:
    """The torque that, with a bending moment, makes up an equivalent moment."""
    return sqrt((equivalent_moment**2 - moment**2) / (0.75 * bach_factor**2))
