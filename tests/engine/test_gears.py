import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from grader.engine import drives, gears
from grader.engine.errors import NoValue

modules = st.sampled_from([1.5, 2, 2.5, 3, 4, 5, 6])
teeth = st.integers(17, 120)


def contact_ratio(module, *counts):
    diameters = [gears.pitch_diameter(module, count) for count in counts]
    tangents = [gears.tangent_length(gears.tip_diameter(d, module), gears.base_diameter(d)) for d in diameters]
    return gears.contact_ratio(gears.contact_path(*tangents, gears.centre_distance(*diameters)), module)


@pytest.mark.parametrize(
    ("module", "count", "printed"),
    [
        (2, 21, (42, 46, 37, 39.47)),
        (2, 63, (126, 130, 121, 118.40)),
        (2, 22, (44, 48, 39, 41.35)),
        (2, 88, (176, 180, 171, 165.39)),
        (2.5, 44, (110, 115, 103.75, 103.37)),
    ],
)
def test_the_circles_of_the_lathe_gears(module, count, printed):
    d = gears.pitch_diameter(module, count)
    found = d, gears.tip_diameter(d, module), gears.root_diameter(d, gears.dedendum(module)), gears.base_diameter(d)
    assert found == pytest.approx(printed, abs=0.005)


@pytest.mark.parametrize(
    ("function", "arguments", "printed"),
    [
        (gears.pitch, (2,), 6.283),
        (gears.pitch, (2.5,), 7.854),
        (gears.tooth_height, (2,), 4.5),
        (gears.tooth_height, (2.5,), 5.625),
        (gears.centre_distance, (42, 126), 84),
        (gears.centre_distance, (44, 176), 110),
        (gears.driver_diameter, (110, 1), 110),
        (gears.teeth_sum, (110, 2.5), 88),
        (gears.driver_teeth, (88, 1), 44),
        (gears.mate_teeth, (21, 3), 63),
        (gears.rim_thickness, (48, 30, 3.3), 5.7),
        (contact_ratio, (2, 21, 63), 1.681),
        (contact_ratio, (2, 22, 88), 1.709),
        (contact_ratio, (2.5, 44, 44), 1.732),
        (gears.school_tooth_height, (5,), 10.85),
        (gears.root_diameter, (100, gears.school_dedendum(5)), 88.3),
        (gears.root_diameter, (300, gears.school_dedendum(5)), 288.3),
        (gears.school_driver_teeth, (200, 5, 1 / 3), 20),
        (gears.school_least_pitch, (10, 600, 20, 3, 60), 12.77),
        (gears.school_thickness, (16, "nominal"), 8),
        (gears.school_thickness, (16, "cast"), 7.2),
        (gears.school_thickness, (16, "machined"), 7.8),
    ],
)
def test_worked_examples(function, arguments, printed):
    assert function(*arguments) == pytest.approx(printed, rel=4e-4)


@pytest.mark.parametrize(
    ("torque", "diameter", "printed"),
    [(28.5, 42, (1357.1, 494.0)), (65.3, 44, (2968.2, 1080.3)), (65.3, 110, (1187.3, 432.1))],
)
def test_the_mesh_forces_of_the_lathe(torque, diameter, printed):
    tangential = drives.rim_force(torque, diameter)
    assert (tangential, gears.radial_force(tangential)) == pytest.approx(printed, abs=0.05)


@pytest.mark.parametrize(
    ("least", "series", "module"), [(40 / 21, 1, 2), (44 / 22, 1, 2), (4.07, 1, 5), (4.07, 2, 4.5)]
)
def test_a_module_is_rounded_up_unless_it_is_standard(least, series, module):
    assert gears.standard_module(least, series) == module


def test_a_half_tooth_rounds_up():
    assert (gears.mate_teeth(25, 4.5), gears.mate_teeth(25, 2.3), gears.driver_teeth(89, 1)) == (113, 58, 45)


@pytest.mark.parametrize(("speed", "ends"), [(1, (17, 20)), (1.571, (18, 22)), (5, (18, 22)), (12, (20, 25))])
def test_a_faster_pinion_has_more_teeth_and_none_is_undercut(speed, ends):
    usual = gears.usual_teeth(speed)
    assert (usual[0], usual[-1]) == ends


@pytest.mark.parametrize(("function", "argument"), [(gears.standard_module, 21), (gears.usual_teeth, 25)])
def test_nothing_is_made_up_beyond_a_table(function, argument):
    with pytest.raises(NoValue):
        function(argument)


@given(st.floats(1, 1e5))
def test_the_flank_force_is_the_resultant(force):
    assert math.hypot(force, gears.radial_force(force)) == pytest.approx(gears.normal_force(force))


@given(modules, teeth, teeth, st.floats(1, 1000))
def test_both_gears_feel_the_same_force(module, first, second, torque):
    driven = drives.output_torque(torque, gears.ratio(first, second), 1)
    on_driver = drives.rim_force(torque, gears.pitch_diameter(module, first))
    assert drives.rim_force(driven, gears.pitch_diameter(module, second)) == pytest.approx(on_driver)


@given(modules, teeth, teeth)
def test_between_one_and_two_pairs_of_teeth_are_in_mesh(module, first, second):
    assert 1.5 < contact_ratio(module, first, second) < 1.99


@given(modules, teeth, st.floats(0, 0.3))
def test_a_worn_gear_gives_its_module_back(module, count, wear):
    measured = gears.tip_diameter(gears.pitch_diameter(module, count), module) - wear
    assert gears.nearest_module(gears.module_from_tip(measured, count)) == module


@given(
    st.floats(2, 30), st.floats(0, 30), st.floats(200, 3000), st.integers(18, 40), st.floats(2, 3.5), st.floats(25, 100)
)
def test_a_designed_gear_carries_its_power_and_more_power_needs_no_smaller_module(power, more, speed, count, y, c):
    module, larger = (
        gears.standard_module(gears.school_least_pitch(load, speed, count, y, c) / math.pi)
        for load in (power, power + more)
    )
    assert gears.school_power(gears.pitch(module), speed, count, y, c) >= power * (1 - 1e-9)
    assert larger >= module
