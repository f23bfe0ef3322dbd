"""Flanged couplings, plate and cone clutches, and the heat of an engagement.

The examples are from Bhandari, Design of Machine Elements, and Jindal, Machine Design; see docs/engine/clutches.md.
"""

from typing import Annotated

from grader.engine.maths import pi, sin
from grader.engine.quantities import (
    Area,
    Degrees,
    Force,
    In,
    Inertia,
    Joule,
    Length,
    Moment,
    Nm,
    RadPerSecond,
    Stress,
    formula,
)

Seconds = Annotated[float, In("s")]


@formula
def bolt_force(torque: Moment, count: float, bolt_circle: Length) -> Force:
    """The tangential force at each bolt of a flanged coupling. `bolt_circle` is a diameter."""
    return 2 * torque / (count * bolt_circle)


@formula
def flange_stress(torque: Moment, hub_diameter: Length, thickness: Length) -> Stress:
    """Shear stress in the cylinder where the flange meets its hub."""
    return 2 * torque / (pi * hub_diameter**2 * thickness)


@formula
def wear_radius(outer: Length, inner: Length) -> Length:
    """Friction radius of a run-in ring, which wears uniformly. Both sizes are diameters."""
    return (outer + inner) / 4


@formula
def pressure_radius(outer: Length, inner: Length) -> Length:
    """Friction radius of a new ring, or a sector of one, under uniform pressure. Both sizes are diameters."""
    return (outer**3 - inner**3) / (3 * (outer**2 - inner**2))


@formula
def ring_area(outer: Length, inner: Length) -> Area:
    """Area of one friction face."""
    return pi * (outer**2 - inner**2) / 4


@formula
def torque(faces: float, friction: float, force: Force, radius: Length) -> Moment:
    """The torque at which `faces` pairs of surfaces slip, each under the normal force `force` (Bhandari 11.1).

    >>> round(torque(1, 0.2, 15708, wear_radius(200, 100)))
    235620
    """
    return faces * friction * force * radius


@formula
def clamping_force(torque: Moment, faces: float, friction: float, radius: Length) -> Force:
    """The normal force on each pair of surfaces that carries a torque (Jindal 22-5).

    >>> round(clamping_force(102_314, 6, 0.25, pressure_radius(160, 100)), 1)
    1031.1
    """
    return torque / (faces * friction * radius)


@formula
def peak_pressure(force: Force, outer: Length, inner: Length) -> Stress:
    """Pressure at the inner edge of a ring that wears uniformly."""
    return 2 * force / (pi * inner * (outer - inner))


@formula
def allowed_force(pressure: Stress, outer: Length, inner: Length) -> Force:
    """The axial force that brings the inner edge of a uniformly wearing ring to `pressure` (Bhandari 11.1).

    >>> round(allowed_force(1, 200, 100))
    15708
    """
    return pi * pressure * inner * (outer - inner) / 2


@formula
def cone_normal_force(force: Force, half_angle: Degrees) -> Force:
    """The normal force on a cone under an axial force. Friction along the cone's side is neglected (Jindal 22-8).

    >>> round(torque(1, 0.3, cone_normal_force(300, 15), 45))
    15648
    """
    return force / sin(half_angle)


@formula
def slip_time(inertia: Inertia, angular_speed: RadPerSecond, torque: Nm, load_torque: Nm) -> Seconds:
    """The time in which a constant friction torque brings a machine from rest to the motor's constant speed."""
    return inertia * angular_speed / (torque - load_torque)


@formula
def slip_heat(torque: Nm, angular_speed: RadPerSecond, time: Seconds) -> Joule:
    """Work of friction while the slip falls steadily from `angular_speed` to nothing (Jindal 22-8).

    >>> round(slip_heat(15.648, 150.8, slip_time(0.4, 150.8, 15.648, 0)))
    4548
    """
    return torque * angular_speed * time / 2
