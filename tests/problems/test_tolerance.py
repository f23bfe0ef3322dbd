import itertools
import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from grader.problems.solve import restore
from tests.fixed_problems import small


def three(value):
    return float(f"{value:.3g}")


def key(steps, names, **values):
    return restore(small(steps, names), values).answers[-1]


LIFE = small(
    "r: {formula: c / p}, l: {formula: r^3}, h: {unit: h, formula: l * 1e6 / n, ask: H}",
    "c: {unit: kN, value: 1}, p: {unit: kN, value: 1}, n: {unit: rpm, value: 1}",
)


@given(st.integers(100, 900), st.integers(10, 90), st.integers(10, 300))
def test_the_interval_holds_every_rounded_life_and_little_else(rating, load, speed):
    c, p, n = rating / 10, load / 10, speed * 10.0
    answer = restore(LIFE, {"c": c, "p": p, "n": n}).answers[0]
    lives = [d(b(a(c / p) ** 3) * 1e6 / e(60 * n)) for a, b, d, e in itertools.product([float, three], repeat=4)]
    assert answer.low <= min(lives) <= max(lives) <= answer.high
    assert min(lives) * 0.98 <= answer.low and answer.high <= max(lives) * 1.02


def test_round_numbers_get_only_the_floor():
    answer = restore(LIFE, {"c": 40.0, "p": 4.0, "n": 1000.0}).answers[0]
    assert (answer.low, answer.high) == pytest.approx((16666.67 * 0.995, 16666.67 * 1.005), rel=1e-4)


def test_an_awkward_ratio_widens_the_interval_on_its_own_side_only():
    # 10.044 rounds down to 10.0, and the cube makes that 1.3 %.
    answer = restore(LIFE, {"c": 40.176, "p": 4.0, "n": 1000.0}).answers[0]
    assert answer.low <= 1e9 / 60000
    assert answer.high < answer.value * 1.011


def test_9550_and_3_14_are_honest_even_where_the_result_cancels():
    steps = "t: {unit: N*m, formula: 'p / (2 * pi * n) - 90 [N*m]', cap: 20, ask: T}"
    answer = key(steps, "p: {unit: kW, value: 15}, n: {unit: rpm, value: 1500}")
    for torque in (9550 * 15 / 1500, 15000 / (2 * 3.14 * 25), 15000 / three(2 * math.pi * 25)):
        assert answer.low <= torque - 90 <= answer.high


def test_a_table_reading_may_be_rounded_to_its_resolution():
    answer = key("c: {formula: 'x / 21.39 [mm]', reading: 0.01, ask: C}", "x: {unit: mm, value: 20}")
    assert answer.value == pytest.approx(0.935, abs=1e-4)
    assert answer.high >= 0.94


def test_another_honest_formula_is_inside():
    answer = key("w: {unit: mm^3, formula: pi * x^3 / 16, also: [0.2 * x^3], ask: W}", "x: {unit: mm, value: 20}")
    assert answer.low <= 1570.8 and answer.high == 1600


@pytest.mark.parametrize(
    ("step", "value"),
    [
        ("{unit: mm, formula: 'x + 16 [um]', exact: yes, ask: Y}", 20.016),
        ("{unit: um, formula: 'x - 20.009 [mm]', exact: yes, ask: Y}", -9),
        ("{unit: um, formula: x - x, exact: yes, ask: Y}", 0),
        ("{formula: 'ceil(x / 3 [mm])', ask: Y}", 7),
        ("{unit: mm, formula: keys.width(x), ask: Y}", 6),
    ],
)
def test_limits_counts_and_table_entries_are_exact(step, value):
    answer = key(f"y: {step}", "x: {unit: mm, value: 20}")
    assert answer.low == answer.value == answer.high == value


def test_a_negative_key_has_its_floor_too():
    answer = key("y: {unit: mm, formula: -2 * x, ask: Y}", "x: {unit: mm, value: 20}")
    assert (answer.low, answer.high) == (-40.2, -39.8)
