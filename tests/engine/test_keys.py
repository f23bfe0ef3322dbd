import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from grader.engine import keys
from grader.engine.errors import NoValue

OFFERED = range(20, 135, 5)


@pytest.mark.parametrize(
    ("diameter", "section"),
    [(30, (8, 7, 4, 3.3)), (30.5, (10, 8, 5, 3.3)), (40, (12, 8, 5, 3.3)), (50, (14, 9, 5.5, 3.8))],
)
def test_a_boundary_diameter_belongs_to_the_lower_row(diameter, section):
    assert tuple(size(diameter) for size in (keys.width, keys.height, keys.shaft_depth, keys.hub_depth)) == section


@pytest.mark.parametrize("diameter", [10, 231])
def test_a_shaft_outside_the_table_is_refused(diameter):
    with pytest.raises(NoValue):
        keys.width(diameter)


def test_lengths_stay_within_the_range_of_the_section():
    assert (keys.length_for_load(40, 12), keys.length_for_hub(40, 64), keys.length_for_hub(40, 300)) == (28, 63, 140)
    with pytest.raises(NoValue):
        keys.length_for_load(40, 141)


def test_a_shaft_of_40_with_300_newton_metres():
    assert keys.least_effective_length(300_000, 40, 8, 80) == approx(46.88, abs=0.01)
    assert keys.pressure(300_000, 40, 8, keys.effective_length(63, 12), 2) == approx(36.76, abs=0.005)
    assert keys.shear_stress(15_000, 12, 51) == approx(24.51, abs=0.005)


def test_no_offered_shaft_is_large_enough():
    with pytest.raises(NoValue, match="keyway"):
        keys.keyed_diameter(36.5, [35, 40])


@pytest.mark.parametrize("material", ["steel", "cast_iron", "copper_alloy", "cast_AlSi"])
def test_shock_allows_the_least_pressure(material):
    static, repeated, shock = (keys.allowable_pressure(material, kind) for kind in ("static", "repeated", "shock"))
    assert static > repeated > shock


@given(st.floats(10, 110))
def test_the_keyway_spares_the_least_diameter(least):
    diameter = keys.keyed_diameter(least, OFFERED)
    assert diameter - keys.shaft_depth(diameter) >= least - 1e-6
    assert all(smaller - keys.shaft_depth(smaller) < least for smaller in OFFERED if smaller < diameter)


@given(st.integers(20, 100), st.floats(5, 25), st.floats(80, 150), st.sampled_from([1, 2]))
def test_a_designed_key_passes_its_check(diameter, shaft_stress, allowable, count):
    torque, width, height = 0.2 * diameter**3 * shaft_stress, keys.width(diameter), keys.height(diameter)
    least = keys.least_effective_length(torque, diameter, height, allowable, count)
    bearing = keys.effective_length(keys.length_for_load(diameter, least + width), width)
    assert keys.pressure(torque, diameter, height, bearing, count) <= allowable * (1 + 1e-9)
    assert keys.capacity(allowable, diameter, height, least, count) == approx(torque)
