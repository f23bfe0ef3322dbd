"""Parallel keys, DIN 6885. The key bears on half its height, and two keys count as two."""

from grader.engine.quantities import Length, Moment, Stress, formula, lookup
from grader.engine.tables import table


@lookup
def width(diameter: Length) -> Length:
    """Width b of the key for a shaft, in mm. A boundary diameter belongs to the lower row.

    >>> width(30), width(40)
    (8.0, 12.0)
    """
    return table("parallel_keys").row(d=diameter).number("width")


@lookup
def height(diameter: Length) -> Length:
    """Height h of the key for a shaft, in mm."""
    return table("parallel_keys").row(d=diameter).number("height")


@lookup
def shaft_depth(diameter: Length) -> Length:
    """Depth t1 of the keyway in the shaft, in mm."""
    return table("parallel_keys").row(d=diameter).number("shaft_depth")


@formula
def effective_length(length: Length, width: Length) -> Length:
    """The length that bears, of a key with round ends."""
    return length - width


@formula
def pressure(torque: Moment, diameter: Length, height: Length, effective_length: Length, keys: int = 1) -> Stress:
    """Pressure on the flank: the force 2·Mt/d on half the key's height.

    >>> round(pressure(300_000, 40, 8, 51), 2)
    73.53
    """
    return 4 * torque / (diameter * height * keys * effective_length)
