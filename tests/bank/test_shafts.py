import math

import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from grader.problems.bank import load
from grader.problems.draw import draw
from grader.problems.solution import solution
from grader.problems.solve import solve
from tests.bank.working import has


def solved(name, **settings):
    return solve(draw(load(f"shafts/{name}"), "1"), [f"{key}={value}" for key, value in settings.items()]).variant


def two_planes(span, first, second):
    names = ("position_{}", "force_{}y", "force_{}z")
    loads = {name.format(n): x for n, one in enumerate((first, second), 1) for name, x in zip(names, one, strict=True)}
    return solved("two-planes", span=span, **loads)


@pytest.mark.parametrize(
    ("span", "first", "second", "expected"),
    [
        (148, (75, 1080, 2968), (113, -494, -1357), (1216.3, 497.9, 91.23)),
        (148, (113, -494, -1357), (44, 432, 1187), (546.1, 727.1, 25.45)),
        (145, (35, 4080, 865), (95, 432, 1187), (3414.6, 1606.4, 119.5)),
        ("0.2 m", ("30 cm", "0.3 kN", "0.4 kN"), (0, 0, 0), (250, 750, 50)),
    ],
)
def test_two_planes_gives_the_worked_examples(span, first, second, expected):
    has(two_planes(span, first, second), **dict(zip(("reaction_a", "reaction_b", "moment_max"), expected, strict=True)))


# A coarse grid, so that loads often meet each other and the bearings.
loads = st.tuples(st.integers(-3, 7).map(lambda n: 50 * n), *[st.integers(-4, 4).map(lambda n: 500 * n)] * 2)


@given(loads, loads)
@example((0, 0, 0), (0, 0, 0))
def test_two_planes_finds_the_peak_wherever_the_loads_lie(first, second):
    wheels = [(x, complex(y, z)) for x, y, z in (first, second)]
    b = sum(x * force for x, force in wheels) / 200
    a = sum(force for _, force in wheels) - b
    forces = [*wheels, (0, -a), (200, -b)]
    peak = max(abs(sum(force * (x - at) for at, force in forces if at < x)) for x in range(-150, 351, 5))
    variant = two_planes(200, first, second)
    has(variant, 1e-9, reaction_a=abs(a), reaction_b=abs(b), moment_max=peak / 1000)
    assert solution(variant, "en").blocks


def test_a_seat_from_the_torque():
    has(solved("torque-seat", power=1.71, speed=250, steel="St 60"), torque=65.32, required=21.82, seat=28, core=24)


def test_one_gear_at_mid_span():
    variant = solved("one-gear", span=80, position=40, tangential=1357, radial=494)
    has(variant, reaction_a=722.1, reaction_b=722.1, moment=28.88)


def test_a_seat_under_bending_and_torsion():
    variant = solved("diameter", moment=91.2, torque=65.3, steel="St 60", stress_ratio=0.82)
    has(variant, equivalent_moment=102.31, required=25.51, seat=30, key_width=8, key_height=7)


def test_capacity_undoes_the_sizing():
    values = solved("capacity", seat=30, steel="St 60", moment=60, stress_ratio=0.82, speed=250).values
    equivalent = math.sqrt(60**2 + 0.75 * (0.82 * 9550 * values["power"] / 250) ** 2)
    assert 1000 * equivalent / (math.pi * 26**3 / 32) == pytest.approx(63)


def test_fatigue_of_the_course_countershaft():
    factors = {"surface": 0.88, "size_bending": 0.82, "size_torsion": 0.91, "notch_bending": 1.8, "notch_torsion": 1.56}
    variant = solved("fatigue", diameter=30, steel="St 60", moment=91.2, torque=65.3, **factors)
    has(variant, 2e-3, bending=33.78, torsion=12.09, bending_share=0.401, torsion_share=0.543, safety=3.33, holds=True)


@pytest.mark.parametrize(
    ("layout", "pinion_bearing", "wheel_bearing", "moment"),
    [("opposite", 1833, 2546, 137.4), ("same", 1315, 1036, 98.6)],
)
def test_the_layout_sets_the_directions_on_a_countershaft(layout, pinion_bearing, wheel_bearing, moment):
    places = {"span": 148, "wheel_at": 35, "pinion_at": 73}
    variant = solved("countershaft", layout=layout, wheel_force=1357, pinion_force=2968, **places)
    has(variant, reaction_a=wheel_bearing, reaction_b=pinion_bearing, pinion_moment=moment, critical="pinion")


def test_an_overhung_pulley():
    drive = {"power": 5.5, "speed": 500, "steel": "St 50", "stress_ratio": 0.8}
    variant = solved("overhung-pulley", span=300, overhang=90, pull=2000, **drive)
    has(variant, reaction_a=600, reaction_b=2600, moment=180, equivalent_moment=194.2, required=33.66, journal=35)


def test_a_needle_bearing_takes_the_roller_exponent():
    variant = solved("bearing-check", rolling="roller", bore=20, speed=250, hours=4000, reaction_y=416, reaction_z=1143)
    has(variant, speed_factor=0.546, life_factor=1.866, required_rating=4.153, bearing="NA 4904", holds=True)


def test_a_bearing_that_suits_the_lowest_speed_fails_at_the_highest():
    variant = solved("bearing-check", rolling="ball", rating=9.3, speed=500, hours=4000, load=3415)
    has(variant, life=673, holds=False)


def test_a_section_modulus_may_be_rounded_after_its_cube_was():
    stress = solved("fatigue", diameter=22, moment=35).answers[0]
    assert stress.low <= 32.7 <= 35_000 / 1070 <= stress.high
