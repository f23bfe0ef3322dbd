import pytest

from grader.engine.errors import NoValue
from grader.engine.units import convert


@pytest.mark.parametrize(
    ("source", "target", "factor"),
    [
        ("kp/cm^2", "MPa", 0.0980665),
        ("PS", "W", 735.49875),
        ("t", "kN", 9.80665),
        ("1/min", "rpm", 1),
        ("kp*m", "N·mm", 9806.65),
        ("m/min", "m/s", 1 / 60),
        ("N/mm2", "bar", 10),
        ("µm", "mm", 0.001),
        ("%", "", 0.01),
        ("kg*m/s^2", "N", 1),
    ],
)
def test_conversions_follow_the_definitions(source, target, factor):
    assert convert(1, source, target) == pytest.approx(factor, rel=1e-13)


@pytest.mark.parametrize("source", ["kN", "furlong", "mm//s", "12", "mm^"])
def test_an_unknown_or_unfitting_unit_is_refused(source):
    with pytest.raises(NoValue):
        convert(1, source, "mm")
