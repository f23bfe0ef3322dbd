import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from grader.engine import joints, strength
from grader.engine.errors import NoValue

forces, stresses = st.floats(1e3, 1e6), st.floats(50, 400)
sizes, counts, planes = st.floats(4, 36), st.integers(1, 12), st.sampled_from([1, 2])


@pytest.mark.parametrize(("diameter", "shear", "bearing"), [(1.2, 1326.3, 1562.5), (1.3, 1130.1, 1442.3)])
def test_four_rivets_on_the_shank_and_on_the_hole(diameter, shear, bearing):
    assert joints.shear_stress(6000, 4, diameter) == approx(shear, abs=0.05)
    assert joints.bearing_stress(6000, 4, diameter, 0.8) == approx(bearing, abs=0.05)


def test_limit_loads_of_that_joint():
    assert joints.shear_capacity(1.2, 1400, count=4) == approx(6330, rel=1e-3)
    assert joints.bearing_capacity(1.2, 0.8, 2500, 4) == approx(9600)
    assert joints.least_diameter(6000, 4, 1400) == approx(1.168, abs=5e-4)


def test_four_bolts_between_two_covers():
    thickness = joints.bearing_thickness(10, 6, 2)
    assert joints.shear_stress(150_000, 4, 20, joints.shear_planes(2)) == approx(59.68, abs=0.005)
    assert joints.bearing_stress(150_000, 4, 20, thickness) == approx(187.5)


def test_only_two_covers_make_double_shear():
    assert [joints.shear_planes(covers) for covers in (0, 1, 2)] == [1, 1, 2]


@pytest.mark.parametrize(
    ("row", "shear", "bearing"),
    [
        (("rivet", "St 52", "HZ"), 240, 480),
        (("ordinary_bolt", "St 37", "HZ"), 126, 270),
        (("ordinary_bolt", "St 33", "H"), 112, 220),
    ],
)
def test_allowable_stresses(row, shear, bearing):
    assert (joints.allowable_shear(*row), joints.allowable_bearing(*row)) == (shear, bearing)


def test_ordinary_bolts_have_no_values_in_st_52():
    with pytest.raises(NoValue, match="St 52"):
        joints.allowable_shear("ordinary_bolt", "St 52", "H")


@given(forces, counts, stresses, planes)
def test_the_least_diameter_is_stressed_to_the_limit(force, count, allowable, planes):
    diameter = joints.least_diameter(force, count, allowable, planes)
    assert joints.shear_stress(force, count, diameter, planes) == approx(allowable)
    assert joints.shear_capacity(diameter, allowable, planes, count) == approx(force)
    assert joints.least_diameter(1.1 * force, count, allowable, planes) > diameter


@given(sizes, sizes, stresses, counts)
def test_the_bearing_capacity_is_stressed_to_the_limit(diameter, thickness, allowable, count):
    force = joints.bearing_capacity(diameter, thickness, allowable, count)
    assert joints.bearing_stress(force, count, diameter, thickness) == approx(allowable)


@given(st.floats(100, 5000), sizes, counts, sizes)
def test_the_least_width_keeps_the_net_area(area, thickness, holes, hole):
    assert strength.net_area(joints.least_width(area, thickness, holes, hole), thickness, holes, hole) == approx(area)
