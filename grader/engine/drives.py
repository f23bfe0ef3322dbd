"""Power, torque, speed and efficiency of any drive: shafts, gears and belts.

The ratio is the ISO one, i = n1/n2, above 1 for a reducer. The school formula sheet uses its reciprocal, metric
horsepower and its own rounded constants; its functions start with ``school_``.
"""

from typing import Annotated

from grader.engine.maths import pi
from grader.engine.quantities import KW, PS, In, KpCm, MetresPerSecond, Mm, Newton, Nm, Rpm, formula

DaN = Annotated[float, In("daN")]
DaNm = Annotated[float, In("daN*m")]


@formula
def torque(power: KW, speed: Rpm) -> Nm:
    """Torque in N·m of a shaft that carries `power` kW at `speed` rpm.

    >>> round(torque(1.65, 62.5), 2)
    252.12
    """
    return 9550 * power / speed


@formula
def power(torque: Nm, speed: Rpm) -> KW:
    """Power in kW of a shaft that carries `torque` N·m at `speed` rpm."""
    return torque * speed / 9550


@formula
def ratio(driver_speed: Rpm, driven_speed: Rpm) -> float:
    """The ratio i = n1/n2."""
    return driver_speed / driven_speed


@formula
def driven_speed(speed: Rpm, ratio: float) -> Rpm:
    """Speed behind a stage of ratio i = n1/n2."""
    return speed / ratio


@formula
def ratio_error(real: float, wanted: float) -> float:
    """How far a real ratio lies from the wanted one, as a signed share of it."""
    return (real - wanted) / wanted


@formula
def efficiency(loss: float) -> float:
    """Efficiency of a part that loses the share `loss` of its power."""
    return 1 - loss


@formula
def output_power(power: KW, efficiency: float) -> KW:
    """The power that leaves a drive."""
    return efficiency * power


@formula
def input_power(power: KW, efficiency: float) -> KW:
    """The power that a drive must take in to deliver `power`."""
    return power / efficiency


@formula
def output_torque(torque: Nm, ratio: float, efficiency: float) -> Nm:
    """Torque behind a stage of ratio i = n1/n2."""
    return torque * ratio * efficiency


@formula
def rim_speed(diameter: Mm, speed: Rpm) -> MetresPerSecond:
    """Speed in m/s of a pulley's rim or a gear's pitch circle.

    >>> round(rim_speed(125, 500), 3)
    3.272
    """
    return pi * diameter * speed / 60000


@formula
def rim_force(torque: Nm, diameter: Mm) -> Newton:
    """Tangential force in N that carries `torque` N·m on a wheel of `diameter` mm.

    >>> round(rim_force(28.5, 42))
    1357
    """
    return 2000 * torque / diameter


@formula
def school_torque(power: PS, speed: Rpm) -> KpCm:
    """Torque in kp·cm from metric horsepower.

    >>> round(school_torque(20, 500), 1)
    2864.8
    """
    return 71620 * power / speed


@formula
def school_power(torque: KpCm, speed: Rpm) -> PS:
    """Metric horsepower from a torque in kp·cm."""
    return torque * speed / 71620


@formula
def school_wheel_torque(power: PS, speed: Rpm) -> DaNm:
    """Torque of a gear or pulley in daN·m, which the school takes as equal to kp·m."""
    return 716.2 * power / speed


@formula
def school_ratio(driver_size: float, driven_size: float) -> float:
    """The school's ratio i = n2/n1, from teeth or diameters: below 1 for a reducer."""
    return driver_size / driven_size


@formula
def school_rim_force(power: PS, speed: MetresPerSecond) -> DaN:
    """Tangential force in daN, which the school takes as equal to kp."""
    return 75 * power / speed


@formula
def school_rim_power(force: DaN, speed: MetresPerSecond) -> PS:
    """Metric horsepower that a tangential force carries."""
    return force * speed / 75
