import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from grader.engine import belts
from grader.engine.errors import NoValue
from grader.engine.tables import table


def distance(length, small, large):
    return belts.distance(belts.distance_p(length, small, large), belts.distance_q(small, large))


@pytest.mark.parametrize(
    ("function", "arguments", "printed"),
    [
        (belts.service_factor, ("medium", "normal", 16), 1.2),
        (belts.service_factor, ("medium", "normal", 10), 1.1),
        (belts.design_power, (1.65, 1.2), 1.98),
        (belts.driven_diameter, (125, 2.5, 0.015), 307.81),
        (belts.standard_pulley, (307.81,), 315),
        (belts.standard_pulley, (297.5,), 315),
        (belts.real_ratio, (125, 315, 0.015), 2.558),
        (belts.trial_distance, (125, 315), 352),
        (belts.length, (125, 315, 352), 1420.79),
        (belts.standard_length, (1420.79,), 1600),
        (belts.standard_length, (1394.8,), 1400),
        (belts.distance_p, (1600, 125, 315), 227.2),
        (belts.distance_q, (125, 315), 4512.5),
        (distance, (1600, 125, 315), 444.27),
        (distance, (1400, 125, 315), 341.2),
        (belts.strand_angle, (125, 315, 444), 12.355),
        (belts.wrap_angle, (12.355,), 155.29),
        (belts.bending_frequency, (3.27, 1600), 4.088),
        (belts.wrap_factor, (155.3,), 0.9359),
        (belts.length_factor, ("SPA", 1600), 0.93),
        (belts.rated_power, ("SPA", 125, 200), 0.95),
        (belts.rated_power, ("SPA", 125, 62.5), 0.33),
        (belts.least_count, (1.98, 0.84, 0.936, 0.93), 2.708),
        (belts.count, (belts.least_count(1.98, 0.33, 0.936, 0.93),), 7),
        (belts.bottom_width, (12.7, 10, 38), 5.813),
        (belts.section_area, (12.7, 5.81, 10), 92.55),
        (belts.mass, (94, 1.2), 0.1128),
        (belts.centrifugal_force, (0.11, 0.41), 0.01849),
        (belts.tension_ratio, (0.5, math.degrees(2.7), 38), 63.22),
        (belts.tension_ratio, (0.5, 155.29, 38), 64.23),
        (belts.tight_force, (1348, 63.43, 0.02), 1369.6),
        (belts.tight_force, (1344.7, 64.23, 0.02), 1366),
        (belts.tight_force, (1344.7, 3.877, 0.02), 1812),
        (belts.slack_force, (1348, 63.43, 0.02), 21.61),
        (belts.preload, (1370, 22), 696),
        (belts.shaft_load_along, (3, 1370, 22, 0, 12.35), 4079.5),
        (belts.shaft_load_across, (3 * 1348, 12.35), 864.9),
        (belts.bending_stress, (49.05, 10, 125), 3.633),
        (belts.largest_stress, (1370, 94, 3.63), 14.57 + 3.63),
        (belts.life, (4.09, 1.91, 1.8), 1091.6),
        (belts.life, (4.09, 1.91, 18.23 / 9.81), 846),
        (belts.life, (4.09 / 8, 1.91, 18.23 / 9.81), 8 * 846),
        (belts.flat_width, (47.77, 0.5, 15), 6.369),
        (belts.pulley_width, (63.69,), 80.06),
    ],
)
def test_worked_examples(function, arguments, printed):
    assert function(*arguments) == pytest.approx(printed, rel=4e-4)


@pytest.mark.parametrize(
    ("function", "arguments"),
    [
        (belts.rated_power, ("SPA", 125, 40)),
        (belts.rated_power, ("SPZ", 125, 950)),
        (belts.length_factor, ("SPB", 1000)),
        (belts.wrap_factor, (60,)),
        (belts.standard_length, (13000,)),
    ],
)
def test_nothing_is_made_up_beyond_a_table(function, arguments):
    with pytest.raises(NoValue):
        function(*arguments)


def test_the_tables_agree_on_the_standard_sizes():
    assert set(table("vbelt_length_factors").numbers("length")) <= set(table("vbelt_lengths").numbers("length"))
    assert set(table("vbelt_rated_powers").numbers("diameter")) <= set(table("vbelt_pulleys").numbers("diameter"))


@given(st.floats(63, 250), st.floats(1, 4), st.floats(0.7, 2))
def test_length_and_distance_invert_each_other_and_are_near_the_exact_geometry(small, ratio, spread):
    large = ratio * small
    apart = spread * (small + large)
    length, slope = belts.length(small, large, apart), math.radians(belts.strand_angle(small, large, apart))
    assert distance(length, small, large) == pytest.approx(apart)
    exact = 2 * apart * math.cos(slope) + math.pi * (small + large) / 2 + slope * (large - small)
    assert length == pytest.approx(exact, rel=1e-3)


@given(st.floats(10, 5000), st.floats(0.2, 0.6), st.floats(0, 30), st.floats(0, 100), st.integers(1, 8))
def test_the_strands_carry_the_useful_force_and_add_up_to_the_shaft_load(useful, friction, slope, centrifugal, count):
    ratio = belts.tension_ratio(friction, belts.wrap_angle(slope), 38)
    tight, slack = (force(useful, ratio, centrifugal) for force in (belts.tight_force, belts.slack_force))
    assert tight - slack == pytest.approx(useful)
    assert (tight - centrifugal) / (slack - centrifugal) == pytest.approx(ratio)
    direction = complex(math.cos(math.radians(slope)), math.sin(math.radians(slope)))
    load = count * ((tight - centrifugal) * direction + (slack - centrifugal) * direction.conjugate())
    assert belts.shaft_load_along(count, tight, slack, centrifugal, slope) == pytest.approx(load.real)
    assert belts.shaft_load_across(count * useful, slope) == pytest.approx(load.imag, abs=1e-6)


@given(st.floats(0.5, 50), st.floats(0, 50), st.floats(50, 1450), st.floats(90, 180), st.floats(1, 1.8))
def test_a_set_carries_its_power_and_more_power_needs_no_fewer_belts(power, more, speed, wrap, service):
    belt = belts.rated_power("SPA", 125, speed), belts.wrap_factor(wrap), 0.93
    count, larger = (
        belts.count(belts.least_count(belts.design_power(p, service), *belt)) for p in (power, power + more)
    )
    assert belts.capacity(count - 1, *belt, service) < power <= belts.capacity(count, *belt, service) * (1 + 1e-9)
    assert larger >= count


@given(st.floats(5, 500), st.floats(0.4, 0.8), st.floats(10, 30))
def test_a_flat_belt_of_the_least_width_is_fully_used(force, thickness, allowable):
    width = belts.flat_width(force, thickness, allowable)
    assert belts.flat_stress(force, width, thickness) == pytest.approx(allowable)
    assert belts.flat_capacity(width, thickness, allowable) == pytest.approx(force)
