"""Properties of cross-sections. A rectangle or an I is bent in the direction of its height."""

from grader.engine.maths import pi, sqrt
from grader.engine.quantities import Area, Length, SecondMoment, SectionModulus, formula


@formula
def circle_area(diameter: Length) -> Area:
    """Area of a solid round section."""
    return pi * diameter**2 / 4


@formula
def circle_diameter(area: Area) -> Length:
    """Diameter of the circle with this area."""
    return sqrt(4 * area / pi)


@formula
def circle_inertia(diameter: Length) -> SecondMoment:
    """Second moment of area I of a solid round section."""
    return pi * diameter**4 / 64


@formula
def circle_diameter_for_inertia(inertia: SecondMoment) -> Length:
    """Diameter of the circle with this second moment of area."""
    return (64 * inertia / pi) ** (1 / 4)  # type: ignore[no-any-return]


@formula
def circle_modulus(diameter: Length) -> SectionModulus:
    """Section modulus Wb of a solid round section, in bending.

    >>> round(circle_modulus(40), 1)
    6283.2
    """
    return pi * diameter**3 / 32


@formula
def circle_polar_modulus(diameter: Length) -> SectionModulus:
    """Section modulus Wt of a solid round section, in torsion. Schools round it to 0.2·d³."""
    return pi * diameter**3 / 16


@formula
def circle_gyration(diameter: Length) -> Length:
    """Radius of gyration of a solid round section."""
    return diameter / 4


@formula
def tube_area(diameter: Length, bore: Length) -> Area:
    """Area of a tube."""
    return pi * (diameter**2 - bore**2) / 4


@formula
def tube_inertia(diameter: Length, bore: Length) -> SecondMoment:
    """Second moment of area I of a tube; its polar moment is twice this."""
    return pi * (diameter**4 - bore**4) / 64


@formula
def tube_modulus(diameter: Length, bore: Length) -> SectionModulus:
    """Section modulus Wb of a tube, in bending."""
    return pi * (diameter**4 - bore**4) / (32 * diameter)


@formula
def tube_polar_modulus(diameter: Length, bore: Length) -> SectionModulus:
    """Section modulus Wt of a tube, in torsion."""
    return pi * (diameter**4 - bore**4) / (16 * diameter)


@formula
def tube_gyration(diameter: Length, bore: Length) -> Length:
    """Radius of gyration of a tube."""
    return sqrt(diameter**2 + bore**2) / 4


@formula
def rectangle_inertia(width: Length, height: Length) -> SecondMoment:
    """Second moment of area I of a rectangle. It is least with the shorter side as the height."""
    return width * height**3 / 12


@formula
def rectangle_modulus(width: Length, height: Length) -> SectionModulus:
    """Section modulus Wb of a rectangle."""
    return width * height**2 / 6


@formula
def i_inertia(width: Length, height: Length, web: Length, flange: Length) -> SecondMoment:
    """Second moment of area of a symmetric I without fillets: the outline less the two spaces beside the web."""
    return (width * height**3 - (width - web) * (height - 2 * flange) ** 3) / 12


@formula
def web_area(height: Length, web: Length, flange: Length) -> Area:
    """Area of an I's web between the flanges, which takes the shear force."""
    return (height - 2 * flange) * web


@formula
def modulus(inertia: SecondMoment, height: Length) -> SectionModulus:
    """Section modulus Wb of any section that is symmetric about its neutral axis."""
    return 2 * inertia / height


@formula
def gyration(inertia: SecondMoment, area: Area) -> Length:
    """Radius of gyration of any section."""
    return sqrt(inertia / area)
