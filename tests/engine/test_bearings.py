import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from grader.engine import bearings
from grader.engine.errors import NoValue
from grader.engine.tables import table

exponents = st.sampled_from([3, 10 / 3])
loads = st.floats(0.5, 20)
speeds = st.floats(100, 3000)
lives = st.floats(5000, 40_000)


def hours(rating, load, speed, exponent=3):
    return bearings.hours(bearings.life(rating, load, exponent), speed)


@pytest.mark.parametrize(
    ("designation", "series", "bore"),
    [("6007", 0, 35), ("6312", 3, 60), ("6208", 2, 40), ("6200", 2, 10), ("6203", 2, 17), ("6404", 4, 20)],
)
def test_a_designation_reads_and_writes_both_ways(designation, series, bore):
    assert (bearings.series(designation), bearings.bore(designation)) == (series, bore)
    assert bearings.designation(series, bore) == designation


def test_every_listed_ball_bearing_has_the_bore_of_its_code():
    assert all(bearings.bore(row.text("designation")) == row.number("bore") for row in table("ball_bearings").rows)


@pytest.mark.parametrize(
    ("function", "arguments"),
    [
        (bearings.bore, ["6108"]),
        (bearings.bore, ["6297"]),
        (bearings.bore, ["NA 4904"]),
        (bearings.designation, [1, 40]),
        (bearings.designation, [2, 22]),
        (bearings.designation, [2, 5]),
        (bearings.temperature_factor, [301]),
        (bearings.axial_limit, [0.1]),
        (bearings.axial_factor, [7]),
        (bearings.select, [40, 45.1]),
        (bearings.select, [42, 1]),
        (bearings.rating, ["6408"]),
    ],
)
def test_what_no_table_holds_is_refused(function, arguments):
    with pytest.raises(NoValue):
        function(*arguments)


@pytest.mark.parametrize(
    ("temperature", "factor"), [(-20, 1), (150, 1), (151, 0.9), (200, 0.9), (250, 0.75), (300, 0.6)]
)
def test_a_boundary_temperature_belongs_to_the_cooler_band(temperature, factor):
    assert bearings.temperature_factor(temperature) == factor


@pytest.mark.parametrize(
    ("temperature", "required", "chosen", "lasts"), [(20, 31.88, "6208", 21_190), (180, 35.42, "6308", 41_006)]
)
def test_the_worked_selection(temperature, required, chosen, lasts):
    fn, fl = bearings.speed_factor(1000, 3), bearings.life_factor(20_000, 3)
    ft = bearings.temperature_factor(temperature)
    assert (fn, fl) == approx((0.3218, 3.420), rel=2e-4)
    assert bearings.required_rating(3, fl, fn, ft) == approx(required, abs=0.005)
    assert bearings.select(40, required) == chosen
    assert hours(ft * bearings.rating(chosen), 3, 1000) == approx(lasts, abs=1)


def test_the_worked_axial_load():
    relative = bearings.relative_axial_load(bearings.static_factor("6208"), 1.8, bearings.static_rating("6208"))
    limit, y = bearings.axial_limit(relative), bearings.axial_factor(relative)
    load = bearings.deep_groove_load(3.2, 1.8, limit, y)
    assert (relative, limit, y, load) == approx((1.416, 0.302, 1.443, 4.389), abs=5e-4)
    assert hours(32.5, load, 650) == approx(10_411, abs=1)


def test_an_axial_load_up_to_the_limit_does_not_count():
    assert bearings.deep_groove_load(4, 1, 0.25, 1.8) == 4


def test_the_wrong_exponent_gives_the_known_wrong_life():
    assert hours(32.5, 3, 1000, bearings.exponent("roller")) == approx(46_887, abs=1)


def test_needles_come_from_their_own_catalogue():
    assert bearings.rating(bearings.select(20, 21.6, "roller")) == 21.6


@given(loads, speeds, lives, exponents)
def test_the_factor_form_and_the_life_equation_agree(load, speed, life, exponent):
    fl, fn = bearings.life_factor(life, exponent), bearings.speed_factor(speed, exponent)
    rating = bearings.required_rating(load, fl, fn, 0.9)
    assert hours(0.9 * rating, load, speed, exponent) == approx(life)
    assert bearings.largest_load(rating, fl, fn, 0.9) == approx(load)
    assert bearings.largest_speed(bearings.life(0.9 * rating, load, exponent), life) == approx(speed)
    assert bearings.revolutions(life, speed) == approx(bearings.life(0.9 * rating, load, exponent))


@given(loads, speeds)
def test_double_load_leaves_an_eighth_and_double_speed_half(load, speed):
    assert hours(40, 2 * load, speed) == approx(hours(40, load, speed) / 8)
    assert hours(40, load, 2 * speed) == approx(hours(40, load, speed) / 2)


@given(st.sampled_from(range(20, 101, 5)), st.floats(0.1, 1), st.floats(0.1, 1))
def test_more_load_never_needs_a_lighter_bearing(bore, one, other):
    heaviest = bearings.rating(bearings.designation(3, bore))
    low, high = sorted([one * heaviest, other * heaviest])
    light, heavy = bearings.select(bore, low), bearings.select(bore, high)
    assert bearings.series(light) <= bearings.series(heavy)
    assert bearings.rating(heavy) >= high - 1e-6
