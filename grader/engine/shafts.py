"""Shafts on two bearings: statics, diameter and fatigue. Weights and axial loads are left out.

Bearing A stands at x = 0 and bearing B at x = span. A load may lie outside them. A positive reaction opposes a
positive load, and a positive load between the bearings gives a positive bending moment. The equivalent moment
and α0 are in `strength`.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from grader.engine import keys
from grader.engine.errors import NoValue
from grader.engine.maths import at_most, cbrt, log10, next_down, next_up, sqrt
from grader.engine.quantities import Force, Length, Mm, Moment, MPa, Stress, Um, formula, lookup
from grader.engine.tables import table

Load = tuple[float, float]
"""A position and a force."""


@formula
def reaction_b(span: Length, force_1: Force, position_1: Length, force_2: Force, position_2: Length) -> Force:
    """Reaction of bearing B to two loads in one plane, from the moments about A.

    >>> round(reaction_b(145, 4080, 35, 1080, 110))
    1804
    """
    return (force_1 * position_1 + force_2 * position_2) / span


@formula
def reaction_a(span: Length, force_1: Force, position_1: Length, force_2: Force, position_2: Length) -> Force:
    """Reaction of bearing A to two loads in one plane, from the moments about B."""
    return (force_1 * (span - position_1) + force_2 * (span - position_2)) / span


@formula
def resultant(y: Force, z: Force) -> Force:
    """The force whose components lie in two planes at right angles."""
    return sqrt(y**2 + z**2)


@formula
def resultant_moment(xy: Moment, xz: Moment) -> Moment:
    """The bending moment Mb at a section, from its moments in the two planes."""
    return sqrt(xy**2 + xz**2)


@formula
def moment_at(
    x: Length, span: Length, reaction_a: Force, reaction_b: Force,
    force_1: Force, position_1: Length, force_2: Force, position_2: Length,
) -> Moment:  # fmt: skip
    """Bending moment at x in one plane, from whichever of the four forces lie to its left."""
    return (
        reaction_a * max(x, 0)
        + reaction_b * max(x - span, 0)
        - force_1 * max(x - position_1, 0)
        - force_2 * max(x - position_2, 0)
    )


@dataclass(frozen=True)
class Plane:
    """A bar in equilibrium in one plane, under any number of loads. The reactions are among them, with their sign."""

    loads: Sequence[Load]
    uniform: float = 0
    """A load per length, from x = 0 onwards."""
    clamping: float = 0
    """The moment at x = 0."""

    def shear(self, x: float, *, after: bool) -> float:
        """The shear force Q just before x, or just after it."""
        return -sum(load for at, load in self.loads if at < x or (after and at == x)) - self.uniform * x

    def moment(self, x: float) -> float:
        return self.clamping - sum(load * (x - at) for at, load in self.loads if at < x) - self.uniform * x * x / 2


def reactions(span: float, loads: Sequence[Load], uniform: float = 0) -> tuple[float, float]:
    """The reactions of A and B to any number of loads in one plane."""
    far = sum(load * at for at, load in loads) / span + uniform * span / 2
    return sum(load for _, load in loads) + uniform * span - far, far


def on_two_bearings(span: float, loads: Sequence[Load], uniform: float = 0) -> Plane:
    """A bar on bearings at 0 and `span`.

    >>> on_two_bearings(80, [(40, 722)]).moment(40)
    14440.0
    """
    near, far = reactions(span, loads, uniform)
    return Plane([(0, -near), (span, -far), *loads], uniform)


def cantilever(length: float, loads: Sequence[Load], uniform: float = 0) -> Plane:
    """A bar that is clamped at x = 0."""
    total = sum(load for _, load in loads) + uniform * length
    return Plane([(0, -total), *loads], uniform, -sum(at * load for at, load in loads) - uniform * length**2 / 2)


@lookup
def allowable_torsion(steel: str) -> Stress:
    """Allowable shear stress for sizing a shaft from its torque alone, in N/mm²."""
    return table("shaft_steels").row(steel=steel).number("torsion")


@lookup
def allowable_bending(steel: str) -> Stress:
    """Allowable bending stress for sizing a shaft from its equivalent moment, in N/mm²."""
    return table("shaft_steels").row(steel=steel).number("bending")


@lookup
def tensile_strength(steel: str) -> Stress:
    """Tensile strength σB, in N/mm²."""
    return table("endurance_limits").row(steel=steel).number("tensile")


@lookup
def bending_endurance(steel: str) -> Stress:
    """Endurance limit σbW of a polished specimen in reversed bending, in N/mm²."""
    return table("endurance_limits").row(steel=steel).number("bending_reversed")


@lookup
def torsion_endurance(steel: str) -> Stress:
    """Endurance limit τtW of a polished specimen in reversed torsion, in N/mm²."""
    return table("endurance_limits").row(steel=steel).number("torsion_reversed")


@formula
def diameter_for_moment(equivalent_moment: Moment, allowable: Stress) -> Length:
    """Least diameter of a solid shaft in bending. The course's 2.17 stands for ∛(32/π).

    >>> round(diameter_for_moment(102_300, 63), 1)
    25.5
    """
    return 2.17 * cbrt(equivalent_moment / allowable)


@formula
def diameter_for_torque(torque: Moment, allowable: Stress) -> Length:
    """Least diameter of a solid shaft in torsion alone. The course's 1.72 stands for ∛(16/π).

    >>> round(diameter_for_torque(65_320, 32), 1)
    21.8
    """
    return 1.72 * cbrt(torque / allowable)


@formula
def core(diameter: Length, depth: Length) -> Length:
    """The diameter that remains under a keyway."""
    return diameter - depth


@lookup
def keyed_seat(required: Length) -> Length:
    """The smallest standard seat that keeps the required diameter under its keyway, d − t1, in mm.

    >>> keyed_seat(17.8), keyed_seat(25.5)
    (22.0, 30.0)
    """
    for diameter in table("seat_diameters").numbers("diameter"):
        if at_most(required, core(diameter, keys.shaft_depth(diameter))):
            return diameter
    raise NoValue(
        f"No listed seat keeps {required:g} mm under its keyway.",
        f"Καμία τυποποιημένη διάμετρος δεν αφήνει {required:g} mm κάτω από τον σφηνόδρομο.",
    )


@lookup
def journal(required: Length) -> Length:
    """The smallest bearing bore that is at least the required diameter, in mm."""
    return next_up(required, _bores())


@lookup
def bore_below(seat: Length) -> Length:
    """The largest bearing bore that leaves a shoulder against a seat, in mm.

    >>> bore_below(22), bore_below(40)
    (20.0, 35.0)
    """
    return next_down(seat, [bore for bore in _bores() if not at_most(seat, bore)])


def _bores() -> list[float]:
    return table("seat_diameters").numbers("diameter", bearing_bore="yes")


@formula
def bending_amplitude(moment: Moment, diameter: Length) -> Stress:
    """Amplitude σa of the reversed bending stress, with the course's section modulus 0.1·d³."""
    return moment / (0.1 * diameter**3)


@formula
def torsion_amplitude(torque: Moment, diameter: Length) -> Stress:
    """Amplitude τa of the reversed shear stress, with the course's section modulus 0.2·d³."""
    return torque / (0.2 * diameter**3)


@formula
def torsion_surface_factor(surface: float) -> float:
    """The surface factor αot in torsion, from αob in bending."""
    return 0.575 * surface + 0.425


@formula
def reduction(surface: float, size: float, notch: float) -> float:
    """The share K of a specimen's endurance limit that the part keeps."""
    return surface * size / notch


@formula
def equivalent_amplitude(bending: Stress, torsion: Stress, bending_limit: Stress, torsion_limit: Stress) -> Stress:
    """The bending amplitude σva that is as harmful as σa and τa together; the limits are the part's, σA and τA.

    >>> round(equivalent_amplitude(19.84, 19.70, 0.330 * 300, 0.473 * 210), 1)
    27.9
    """
    return sqrt(bending**2 + (bending_limit / torsion_limit * torsion) ** 2)


@formula
def fatigue_safety(bending: Stress, torsion: Stress, bending_limit: Stress, torsion_limit: Stress) -> float:
    """The safety factor N = σA/σva in one step, for fully reversed stresses."""
    return 1 / sqrt((bending / bending_limit) ** 2 + (torsion / torsion_limit) ** 2)


@formula
def surface_factor(roughness: Um, tensile_strength: MPa) -> float:
    """Surface factor αob for a roughness depth Rz, after DIN 743."""
    return 1 - 0.22 * log10(roughness) * (log10(tensile_strength / 20) - 1)


@formula
def size_factor(diameter: Mm) -> float:
    """Size factor αg in bending and torsion, after DIN 743. It is constant below 7.5 mm and above 150 mm."""
    return 1 - 0.2 * log10(min(max(diameter, 7.5), 150) / 7.5) / log10(20)


@formula
def keyway_notch_bending(tensile_strength: MPa) -> float:
    """Notch factor βkb of a keyed seat of 40 mm, after DIN 743."""
    return 3 * (tensile_strength / 1000) ** 0.38  # type: ignore[no-any-return]


@formula
def keyway_notch_torsion(notch_bending: float) -> float:
    """Notch factor βkt of a keyed seat, after DIN 743."""
    return 0.56 * notch_bending + 0.1
