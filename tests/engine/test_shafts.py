import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from grader.engine import bearings, keys, shafts, strength
from grader.engine.errors import NoValue

forces = st.floats(-5000, 5000)
places = st.floats(-200, 700)


def near(value, share=1e-3):
    return pytest.approx(value, rel=share)


def components(span, first, second):
    """A_y, B_y, A_z and B_z for two loads, each (position, y, z)."""
    return [
        reaction(span, first[plane], first[0], second[plane], second[0])
        for plane in (1, 2)
        for reaction in (shafts.reaction_a, shafts.reaction_b)
    ]


@pytest.mark.parametrize(
    ("span", "first", "second", "expected", "resultants", "moments"),
    [
        (80, (40, 494, 1357), (0, 0, 0), (247, 247, 678.5, 678.5), (722.1, 722.1), (28.88, 0)),
        (148, (75, 1080, 2968), (113, -494, -1357), (415.9, 170.1, 1143.0, 468.0), (1216.3, 497.9), (91.23, 17.43)),
        (148, (44, 432, 1187), (113, -494, -1357), (186.7, -248.7, 513.2, -683.2), (546.1, 727.1), (24.03, 25.45)),
        (145, (35, 4080, 865), (110, 1080, 2968), (3355.9, 1804.1, 1372.6, 2460.4), (3625.7, 3051.0), (126.9, 106.8)),
        (145, (35, 4080, 865), (95, 432, 1187), (3244.1, 1267.9, 1065.5, 986.5), (3414.6, 1606.4), (119.5, 80.3)),
    ],
    ids=["shaft 1", "shaft 2 low", "shaft 2 high", "shaft 3 low", "shaft 3 high"],
)
def test_statics_of_the_course_gearbox(span, first, second, expected, resultants, moments):
    ay, by, az, bz = components(span, first, second)
    assert [ay, by, az, bz] == near(expected)
    assert (shafts.resultant(ay, az), shafts.resultant(by, bz)) == near(resultants)
    planes = [shafts.on_two_bearings(span, [(load[0], load[plane]) for load in (first, second)]) for plane in (1, 2)]
    found = [shafts.resultant_moment(*(plane.moment(load[0]) for plane in planes)) / 1000 for load in (first, second)]
    assert found == near(moments)


@pytest.mark.parametrize(
    ("span", "first", "second", "resultants"),
    [
        (148, (75, 1080, 2968), (113, -494, 1357), (1833, 2546)),
        (148, (75, 1080, 2968), (113, 494, -1357), (1315, 1036)),
        (145, (35, 4080, 865), (110, 1080, -2968), (3356, 2725)),
    ],
    ids=["meshes on opposite sides", "meshes on one side", "belt against gear"],
)
def test_statics_with_directions_that_a_real_layout_has(span, first, second, resultants):
    ay, by, az, bz = components(span, first, second)
    assert (math.hypot(ay, az), math.hypot(by, bz)) == near(resultants)


def test_an_overhung_pulley_loads_its_bearing_with_more_than_the_pull():
    ay, _, az, _ = components(110, (-35, 4080, 865), (75, 1080, 2968))
    assert math.hypot(ay, az) == near(6090)


def test_the_mistakes_of_statics_give_their_listed_values():
    ay, _, az, _ = components(148, (75, 1080, 2968), (113, -494, -1357))
    assert (ay + az, (ay + az) * 0.075) == near((1559, 116.9))
    assert shafts.reaction_a(148, 1080, 75, 494, 113) == near(649.5)


@given(st.floats(50, 500), forces, places, forces, places, places)
def test_a_shaft_is_in_equilibrium_and_both_ways_to_a_moment_agree(span, force_1, at_1, force_2, at_2, x):
    loads = (force_1, at_1, force_2, at_2)
    a, b = shafts.reaction_a(span, *loads), shafts.reaction_b(span, *loads)
    plane = shafts.on_two_bearings(span, [(at_1, force_1), (at_2, force_2)])
    assert a + b == pytest.approx(force_1 + force_2, abs=1e-6)
    assert (plane.moment(800), plane.shear(800, after=True)) == pytest.approx((0, 0), abs=1e-3)
    assert shafts.moment_at(x, span, a, b, *loads) == pytest.approx(plane.moment(x), abs=1e-3)


def test_uniform_loads_give_the_handbook_moments():
    assert shafts.on_two_bearings(1000, [], 4).moment(500) == near(4 * 1000**2 / 8)
    clamped = shafts.cantilever(1000, [(1000, 300)], 4)
    assert (clamped.moment(0), clamped.moment(1000)) == near((-300 * 1000 - 4 * 1000**2 / 2, 0))


@pytest.mark.parametrize(
    ("moment", "torque", "equivalent", "required", "seat"),
    [
        (28.9, 28.5, 35.28, 17.89, 22),
        (91.2, 65.3, 102.31, 25.51, 30),
        (24.6, 65.3, 52.49, 20.42, 25),
        (25.4, 66.8, 53.81, 20.59, 25),
        (127, 252.12, 219.5, 32.9, 40),
        (106.8, 256.7, 211.3, 32.5, 40),
        (80.3, 64.2, 92.4, 24.7, 30),
    ],
)
def test_seats_of_the_course_gearbox(moment, torque, equivalent, required, seat):
    found = strength.equivalent_moment(moment, torque, 0.82)
    diameter = shafts.diameter_for_moment(1000 * found, shafts.allowable_bending("St 60"))
    assert (found, diameter) == near((equivalent, required), 2.5e-3)
    assert shafts.keyed_seat(diameter) == seat


def test_the_mistakes_of_sizing_give_their_listed_values():
    assert strength.equivalent_moment(91.2, 65.3, 1) == near(107.3)
    assert shafts.resultant_moment(91.2, 65.3) == near(112.2)
    assert strength.equivalent_moment(127, 252.12, math.sqrt(0.82)) == near(235.0)
    assert shafts.diameter_for_moment(102.3, 63) == near(2.55)
    assert shafts.diameter_for_moment(102_300, shafts.allowable_torsion("St 60")) == near(32.0, 2e-3)


def test_a_seat_may_keep_exactly_the_required_diameter():
    assert (shafts.keyed_seat(16.5), shafts.keyed_seat(shafts.diameter_for_torque(28_510, 32))) == (20, 22)


def test_a_shaft_beyond_the_listed_seats_is_refused():
    with pytest.raises(NoValue, match="63 mm"):
        shafts.keyed_seat(63)


@pytest.mark.parametrize(("required", "journal"), [(16.6, 17), (20, 20), (20.1, 25), (31, 35)])
def test_a_journal_takes_a_bearing_bore(required, journal):
    assert shafts.journal(required) == journal


@given(st.floats(1e4, 1e6), st.floats(1, 1.4))
def test_a_seat_passes_its_own_check_and_more_load_never_needs_less(moment, more):
    seat = shafts.keyed_seat(shafts.diameter_for_moment(moment, 63))
    assert moment / (math.pi * (seat - keys.shaft_depth(seat)) ** 3 / 32) <= 63
    assert shafts.keyed_seat(shafts.diameter_for_moment(more * moment, 63)) >= seat > shafts.bore_below(seat)


@pytest.mark.parametrize(
    ("diameter", "moment", "torque", "factors", "expected"),
    [
        (22, 28.9, 28.5, (0.87, 0.95, 1.58, 1.47), (27.14, 13.38, 0.485, 0.601, 31.04, 4.65)),
        (30, 91.2, 65.3, (0.82, 0.91, 1.80, 1.56), (33.78, 12.09, 0.401, 0.543, 36.13, 3.32)),
        (40, 127, 252.12, (0.75, 0.86, 2.00, 1.69), (19.84, 19.70, 0.330, 0.473, 27.97, 3.54)),
    ],
)
def test_fatigue_of_the_course_gearbox(diameter, moment, torque, factors, expected):
    size_b, size_t, notch_b, notch_t = factors
    stresses = shafts.bending_amplitude(1000 * moment, diameter), shafts.torsion_amplitude(1000 * torque, diameter)
    shares = (
        shafts.reduction(0.88, size_b, notch_b),
        shafts.reduction(shafts.torsion_surface_factor(0.88), size_t, notch_t),
    )
    limits = shares[0] * shafts.bending_endurance("St 60"), shares[1] * shafts.torsion_endurance("St 60")
    equivalent = shafts.equivalent_amplitude(*stresses, *limits)
    # The course rounds each line before the next one uses it.
    assert (*stresses, *shares, equivalent, limits[0] / equivalent) == near(expected, 8e-3)
    assert shafts.fatigue_safety(*stresses, *limits) == pytest.approx(limits[0] / equivalent)


def test_the_mistakes_of_fatigue_give_their_listed_values():
    assert 300 / shafts.equivalent_amplitude(33.78, 12.09, 120.3, 114) == near(8.3, 5e-3)
    assert shafts.fatigue_safety(33.78, 0, 120.3, 114) == near(3.56)


def test_factors_of_din_743():
    assert [round(shafts.surface_factor(rz, shafts.tensile_strength("St 60")), 2) for rz in (7, 14)] == [0.91, 0.88]
    assert [round(shafts.size_factor(d), 2) for d in (5, 22, 30, 40, 150, 300)] == [1, 0.93, 0.91, 0.89, 0.8, 0.8]
    notch = shafts.keyway_notch_bending(600)
    assert (notch, shafts.keyway_notch_torsion(notch)) == near((2.47, 1.48), 3e-3)


@pytest.mark.parametrize(
    ("load", "speed", "exponent", "rating"),
    [(722, 750, 3, 4077), (1216, 250, 10 / 3, 4153), (1216, 250, 3, 4760), (3626, 62.5, 3, 8942)],
)
def test_bearings_of_the_course_gearbox(load, speed, exponent, rating):
    factors = bearings.life_factor(4000, exponent), bearings.speed_factor(speed, exponent)
    assert bearings.required_rating(load, *factors) == near(rating)
