"""Pins through a shaft, clevis pins and cotters. Each is cut in two sections."""

from grader.engine.maths import pi
from grader.engine.quantities import Area, Force, Length, Moment, Stress, formula


@formula
def shear_stress(force: Force, pin: Length) -> Stress:
    """Mean stress in a pin whose two sections share the force. For a pin through a shaft the force is 2·Mt/d."""
    return 2 * force / (pi * pin**2)


@formula
def shaft_pressure(torque: Moment, diameter: Length, pin: Length) -> Stress:
    """Largest pressure of a cross pin in its shaft. It grows in proportion to the distance from the axis.

    >>> shaft_pressure(60_000, 30, 8)
    50.0
    """
    return 6 * torque / (pin * diameter**2)


@formula
def hub_pressure(torque: Moment, diameter: Length, hub_diameter: Length, pin: Length) -> Stress:
    """Uniform pressure of a cross pin in the hub's two walls."""
    return 4 * torque / (pin * (hub_diameter**2 - diameter**2))


@formula
def clevis_moment(force: Force, eye: Length, cheek: Length) -> Moment:
    """Bending moment of a loose pin. The rod's eye loads it uniformly, and it rests on the middle of each cheek."""
    return force * (eye + 2 * cheek) / 8


@formula
def slotted_area(diameter: Length, thickness: Length) -> Area:
    """A spigot's section at the cotter's slot, which is taken as a rectangle.

    Jindal, Machine Design, example 13-4:

    >>> round(50_000 / slotted_area(45, 14), 1)
    52.1
    """
    return pi * diameter**2 / 4 - diameter * thickness


@formula
def cotter_shear(force: Force, width: Length, thickness: Length) -> Stress:
    """Mean shear stress in a cotter, whose width lies along the rods."""
    return force / (2 * width * thickness)
