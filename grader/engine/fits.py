"""Toleranced sizes, dimension chains and fits. Deviations and clearances are signed.

The look-ups offer `iso286` to problem files: a class is text such as "H7", and a fit such as "H7/g6".
"""

from collections.abc import Sequence

from grader.engine import iso286
from grader.engine.callouts import read_fit
from grader.engine.errors import NoValue
from grader.engine.maths import at_most, cbrt, sqrt
from grader.engine.quantities import Length, Mm, Um, formula, lookup

_UNITS_IN_GRADE = {5: 7, 6: 10, 7: 16, 8: 25, 9: 40, 10: 64, 11: 100}


@lookup
def hole_class(fit: str) -> str:
    """H7 of H7/g6."""
    return read_fit(fit)[0]


@lookup
def shaft_class(fit: str) -> str:
    """g6 of H7/g6."""
    return read_fit(fit)[1]


@lookup
def letter(tolerance_class: str) -> str:
    return iso286.tolerance_class(tolerance_class).letter


@lookup
def is_hole(tolerance_class: str) -> bool:
    return iso286.tolerance_class(tolerance_class).is_hole


@lookup
def fixes_upper(tolerance_class: str) -> bool:
    """Whether the letter gives the upper deviation (a to h, J to ZC) and not the lower."""
    return iso286.tolerance_class(tolerance_class).fixes_upper


@lookup
def standard_tolerance(size: Mm, grade: int) -> Um:
    """The table's tolerance of a grade, in µm. A boundary size belongs to the lower step.

    >>> standard_tolerance(50, 7), standard_tolerance(65, 10)
    (25.0, 120.0)
    """
    return float(iso286.standard_tolerance(size, grade))


@lookup
def tolerance(size: Mm, tolerance_class: str) -> Um:
    """The width of a class's zone, in µm."""
    return float(iso286.zone(size, tolerance_class).tolerance)


@lookup
def upper(size: Mm, tolerance_class: str) -> Um:
    """The upper deviation Ao, in µm.

    >>> upper(74, "S7"), lower(74, "S7")
    (-48.0, -78.0)
    """
    return float(iso286.zone(size, tolerance_class).upper)


@lookup
def lower(size: Mm, tolerance_class: str) -> Um:
    """The lower deviation Au, in µm."""
    return float(iso286.zone(size, tolerance_class).lower)


@lookup
def fundamental(size: Mm, tolerance_class: str) -> Um:
    """The deviation that the letter fixes, in µm, with δ included."""
    return (upper if fixes_upper(tolerance_class) else lower)(size, tolerance_class)


@lookup
def delta(size: Mm, tolerance_class: str) -> Um:
    """δ in µm: 0 but for the holes K, M, N up to IT8 and P to ZC up to IT7."""
    zone = iso286.zone(size, tolerance_class)
    return float(iso286.delta(zone.size, iso286.tolerance_class(zone.name)))


@lookup
def is_whole(size: Mm, tolerance_class: str) -> bool:
    """Whether both deviations are whole micrometres. Editions differ on a js or JS whose are not."""
    return upper(size, tolerance_class).is_integer() and lower(size, tolerance_class).is_integer()


@formula
def limit(size: Length, deviation: Length) -> Length:
    """A limit of size, from the nominal size and a deviation in the same unit."""
    return size + deviation


@formula
def clearance_max(hole_upper: Um, shaft_lower: Um) -> Um:
    """So, in µm: the largest hole on the smallest shaft.

    >>> clearance_max(39, -25), clearance_min(0, -9)
    (64, 9)
    """
    return hole_upper - shaft_lower


@formula
def clearance_min(hole_lower: Um, shaft_upper: Um) -> Um:
    """Su, in µm: the smallest hole on the largest shaft."""
    return hole_lower - shaft_upper


@formula
def kind(clearance_max: Um, clearance_min: Um) -> str:
    """The kind of fit. Su = 0 is still a clearance fit, and So = 0 an interference fit."""
    return "clearance" if clearance_min >= 0 else "interference" if clearance_max <= 0 else "transition"


@lookup
def other_basis(fit: str) -> str:
    """The equivalent fit of the other system: the letters change places, and the grades stay.

    >>> other_basis("H7/g6"), other_basis("P7/h6")
    ('G7/h6', 'H7/p6')
    """
    hole, shaft = map(iso286.tolerance_class, read_fit(fit))
    if hole.letter != "H" and shaft.letter != "h":
        raise NoValue(f"{fit} has neither a hole H nor a shaft h.", f"Η συναρμογή {fit} δεν έχει οπή H ούτε άξονα h.")
    new_hole = iso286.ToleranceClass(shaft.letter.upper(), hole.grade)
    return f"{new_hole}/{iso286.ToleranceClass(hole.letter.lower(), shaft.grade)}"


@lookup
def class_within(size: Mm, candidates: Sequence[str], lowest: Um, highest: Um) -> str:
    """The one candidate whose zone lies between two deviations, in µm, ends included."""
    found = [name for name in candidates if at_most(lowest, lower(size, name)) and at_most(upper(size, name), highest)]
    if len(found) != 1:
        raise NoValue(
            f"Exactly one class must lie within the limits, but {len(found)} do.",
            f"Ακριβώς μία κλάση πρέπει να βρίσκεται μέσα στα όρια, αλλά βρίσκονται {len(found)}.",
        )
    return found[0]


@lookup
def step_over(size: Mm) -> Mm:
    """D1, where the size's step starts. ISO 286 counts the first step from 1 mm."""
    return max(float(iso286.size_step(size)[0]), 1.0)


@lookup
def step_upto(size: Mm) -> Mm:
    """D2, where the size's step ends."""
    return float(iso286.size_step(size)[1])


@formula
def mean_size(over: Length, upto: Length) -> Length:
    """D, the geometric mean of a step's ends."""
    return sqrt(over * upto)


@formula
def tolerance_unit(mean_size: Mm) -> Um:
    """i in µm, from D in mm, for sizes up to 500 mm.

    >>> round(tolerance_unit(mean_size(50, 80)), 3)
    1.856
    """
    return 0.45 * cbrt(mean_size) + 0.001 * mean_size


@lookup
def units_in_grade(grade: int) -> float:
    """k in T = k·i, for IT5 to IT11."""
    if grade not in _UNITS_IN_GRADE:
        raise NoValue("The factor k is listed for IT5 to IT11.", "Ο συντελεστής k δίνεται για IT5 έως IT11.")
    return _UNITS_IN_GRADE[grade]
