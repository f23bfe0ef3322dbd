"""Press and shrink fits, by Lamé's thick cylinders. Both parts stay elastic; an interference is on the diameter."""

from grader.engine.maths import pi
from grader.engine.quantities import Force, Length, Moment, Stress, formula


@formula
def pressure(interference: Length, diameter: Length, hub_diameter: Length, modulus: Stress) -> Stress:
    """Contact pressure between a solid shaft and a hub of the same material.

    >>> pressure(0.04, 50, 100, 200_000)
    60.0
    """
    return modulus * interference / (2 * diameter) * (1 - (diameter / hub_diameter) ** 2)


@formula
def interference(pressure: Stress, diameter: Length, hub_diameter: Length, modulus: Stress) -> Length:
    """The effective interference that gives a pressure, for a solid shaft and a hub of the same material."""
    return 2 * pressure * diameter / (modulus * (1 - (diameter / hub_diameter) ** 2))


@formula
def ring_factor(inner: Length, outer: Length) -> float:
    """A ring's hoop stress at the fitted surface, for a pressure of 1. It is 1 for a solid shaft."""
    return (outer**2 + inner**2) / (outer**2 - inner**2)


@formula
def general_pressure(
    interference: Length,
    diameter: Length,
    hub_factor: float,
    hub_modulus: Stress,
    hub_poisson: float,
    shaft_factor: float,
    shaft_modulus: Stress,
    shaft_poisson: float,
) -> Stress:
    """Contact pressure for a hollow or solid shaft, and any two materials. The factors are those of `ring_factor`.

    Bhavikatti, Strength of Materials, example 8.17:

    >>> round(general_pressure(0.2, 400, ring_factor(400, 500), 2e5, 0.3, ring_factor(300, 400), 2e5, 0.3), 1)
    12.3
    """
    return interference / (
        diameter * ((hub_factor + hub_poisson) / hub_modulus + (shaft_factor - shaft_poisson) / shaft_modulus)
    )


@formula
def hub_stress(pressure: Stress, diameter: Length, hub_diameter: Length) -> Stress:
    """Hoop stress at the hub's bore, where it is largest.

    Ugural and Fenster, Advanced Strength and Applied Elasticity, example 8.3:

    >>> round(hub_stress(12.3, 400, 500), 2)
    56.03
    """
    return pressure * ring_factor(diameter, hub_diameter)


@formula
def axial_force(pressure: Stress, diameter: Length, length: Length, friction: float) -> Force:
    """The force at which the hub slides, which is also the force that presses it on."""
    return friction * pressure * pi * diameter * length


@formula
def torque(pressure: Stress, diameter: Length, length: Length, friction: float) -> Moment:
    """The torque at which the hub slips."""
    return friction * pressure * pi * diameter**2 * length / 2


@formula
def least_pressure(torque: Moment, diameter: Length, length: Length, friction: float) -> Stress:
    """The pressure at which the hub just carries a torque."""
    return 2 * torque / (friction * pi * diameter**2 * length)
