import itertools
import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from grader.problems.draw import draw
from grader.problems.model import Redraw
from grader.problems.solve import restore
from grader.problems.tolerance import (
    Reaches,
    accepted,
    as_key,
    is_fair,
    is_far,
    mistaken_reach,
    mistaken_values,
    unfairness,
)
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
    lives += [three(1e6 / three(60 * n)) / three(three(p / c) ** 3), three(three(c**3) / three(p**3)) * 1e6 / (60 * n)]
    assert answer.low <= min(lives) <= max(lives) <= answer.high
    assert min(lives) * 0.965 <= answer.low and answer.high <= max(lives) * 1.035


def test_the_cube_of_a_round_ratio_widens_the_interval_less_than_that_of_an_awkward_one():
    # 10.044 rounds down to 10.0, and the cube makes that 1.3 %.
    plain, awkward = (restore(LIFE, {"c": c, "p": 4.0, "n": 1000.0}).answers[0] for c in (40.0, 40.176))
    assert plain.value * 0.98 < plain.low and plain.high < plain.value * 1.02
    assert awkward.low <= 1e9 / 60000
    assert awkward.high - awkward.low > 1.5 * (plain.high - plain.low)


def test_a_product_of_round_numbers_gets_only_the_floor():
    answer = key("d: {unit: mm, formula: 3 * x * z, ask: D}", "x: {unit: mm, value: 2}, z: {value: 17}")
    assert (answer.low, answer.high) == (101.49, 102.51)


@pytest.mark.parametrize(
    ("value", "accepted", "refused"),
    [
        (1.059, 1.05, 1.04),
        (-1.059, -1.05, -1.04),
        (10590, 10500, 10400),
        (0.8848, 0.88, 0.87),
        (0.1262, 0.13, 0.12),
        (0.0949, 0.0949, 0.09),
    ],
)
def test_a_result_may_be_cut_to_three_digits_or_rounded_to_two_decimals_that_leave_two(value, accepted, refused):
    answer = key("y: {formula: x + 0, ask: Y}", f"x: {{value: {value}}}")
    assert answer.low <= accepted <= answer.high
    assert not answer.low <= refused <= answer.high


def test_the_allowance_for_other_routes_stops_short_of_a_named_mistake():
    steps = "y: {formula: x * x * x / z, ask: Y, mistakes: {near: {formula: 128.8}}}"
    plain = key(steps.replace("128.8", "200"), "x: {value: 8}, z: {value: 4}")
    assert key(steps, "x: {value: 8}, z: {value: 4}").high < 128.8 < plain.high


def test_fixed_givens_that_only_another_route_could_flip_are_still_drawn():
    # 20 × 2.02 = 40.4, which no rounding of the listed formulas takes to 41.
    steps = "i: {formula: a / b}, z: {formula: round(20 * i * b / c), ask: Z}"
    fixed = small(steps, "a: {value: 202}, b: {value: 100}, c: {value: 100}")
    assert unfairness(fixed.steps["z"], Reaches(fixed, restore(fixed, {}).values), any_route=True).kind == "flip"
    assert draw(fixed, "seed").answers[0].value == 40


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
    assert answer.low <= 1570.8 and 1600 <= answer.high < 1615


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


def worked(steps, given="x: {value: 100}"):
    """The step y, and the reaches of its problem."""
    fixed = small(steps, given)
    return fixed.steps["y"], Reaches(fixed, restore(fixed, {}).values)


@pytest.mark.parametrize(
    ("value", "reach", "interval"),
    [
        (100, (100, 100), (99.5, 100.5)),
        (100, (98.76549, 101.23451), (98.765, 101.24)),
        (-100, (-101.23451, -98.76549), (-101.24, -98.765)),
        (0, (0, 0), (0, 0)),
        (1, (0.9, 1), (0.9, 1.005)),
    ],
)
def test_an_intervals_ends_move_out_to_five_digits(value, reach, interval):
    step, _ = worked("y: {formula: x + 0, ask: Y}")
    assert accepted(step, value, reach) == interval


@pytest.mark.parametrize(
    ("cap", "value", "other", "far"),
    [(5, 100, 71, False), (5, 100, 70, False), (5, 100, 69, True), (5, -69, -100, True), (20, 41, 100, False),
     (20, 39, 100, True)],
)  # fmt: skip
def test_far_is_three_tenths_or_three_times_the_cap(cap, value, other, far):
    step, _ = worked(f"y: {{formula: x + 0, cap: {cap}, ask: Y}}")
    assert is_far(step, value, other) is far


def test_a_key_has_no_noise_and_no_negative_zero():
    assert [repr(as_key(x)) for x in (True, False, "M8", 0.1 + 0.2, -0.0)] == ["'yes'", "'no'", "'M8'", "0.3", "0.0"]


CUBE = "y: {formula: x * x * x / z, ask: Y%s}"


@pytest.mark.parametrize(
    ("more", "interval"),
    [
        # Two partial products of 0.64 each allow 0.9956 to either side of 128.
        ("", (127, 129)),
        (", cap: 0.6", (127, 128.77)),
        # Half way from the floor, 128.64, to the mistake.
        (", mistakes: {near: {formula: 128.8 + 0 * x, small: yes}}", (127, 129)),
        (", mistakes: {near: {formula: 130}}", (127, 129)),
        (", mistakes: {near: {formula: 129}}", (127, 128.82)),
        (", mistakes: {near: {formula: 127}}", (127.18, 129)),
        (", mistakes: {near: {formula: 129, when: x > 9}}", (127, 129)),
    ],
)
def test_the_allowance_ends_at_the_cap_or_half_way_to_a_mistake(more, interval):
    found = key(CUBE % more, "x: {value: 8}, z: {value: 4}")
    assert (found.low, found.high) == ((127.23, 128.77) if "cap" in more else interval)


@pytest.mark.parametrize(
    ("steps", "listed", "by_any_route"),
    [
        ("y: {formula: x + 0, ask: Y}", None, None),
        ("y: {formula: x + 0, also: [x + 9], ask: Y}", "wide y", "wide y"),
        ("y: {formula: x + 0, also: [x - 9], ask: Y}", "wide y", "wide y"),
        ("y: {formula: x + 0, also: [x + 4], cap: 4, ask: Y}", None, None),
        ("y: {formula: x + 0, also: [x + 9]}, z: {formula: x + 1, ask: Z}", None, None),
        ("y: {formula: x * x / x / x, cap: 0.6, ask: Y}", None, "wide y"),
        ("y: {formula: x + 0, ask: Y, mistakes: {m: {formula: x + 0.5}}}", "mistake y.m", "mistake y.m"),
        ("y: {formula: x + 0, ask: Y, mistakes: {m: {formula: x - 0.5}}}", "mistake y.m", "mistake y.m"),
        ("y: {formula: x + 0, ask: Y, mistakes: {m: {formula: x + 2}}}", None, None),
        ("y: {formula: x + 0, ask: Y, mistakes: {m: {formula: x - 2}}}", None, None),
        ("y: {formula: x + 0, ask: Y, mistakes: {m: {formula: x * 1}}}", None, None),
        ("y: {formula: x + 0, ask: Y, mistakes: {m: {formula: 1 / (x - 100)}}}", None, None),
        ("y: {formula: x + 0, ask: Y, mistakes: {f: {formula: 2 * x}, m: {formula: x + 0.5}}}", "mistake y.m",
         "mistake y.m"),
        ("y: {formula: x + 0, ask: Y, mistakes: {s: {formula: x + 3, small: yes}, m: {formula: x + 0.5}}}",
         "mistake y.m", "mistake y.m"),
        ("a: {formula: x / 100, mistakes: {m: {formula: x / 80}}}, b: {formula: a + 9}, y: {formula: b + x, ask: Y}",
         "mistake y.m", "mistake y.m"),
        ("a: {formula: x / 100, mistakes: {m: {formula: x / 20}}}, b: {formula: a + 9}, y: {formula: b + x, ask: Y}",
         None, None),
        ("a: {formula: x + 0.4}, y: {formula: a > 100.2, ask: Y}", "flip y", "flip y"),
        ("a: {formula: x + 0.4}, y: {formula: a > 100.2}, z: {formula: 1 if y else 2, ask: Z}", "flip y", "flip y"),
        ("a: {formula: x * x / x / x}, y: {formula: a > 0.999, ask: Y}", None, "flip y"),
    ],
)  # fmt: skip
def test_why_numbers_cannot_be_marked_fairly(steps, listed, by_any_route):
    step, reaches = worked(steps)
    causes = [unfairness(step, reaches, any_route) for any_route in (False, True)]
    assert causes == [cause and Redraw(*cause.split(), step.place) for cause in (listed, by_any_route)]
    assert is_fair(restore(reaches.problem, {})) is (listed is None)


def test_a_mistake_is_carried_through_the_steps_after_it_and_no_others():
    steps = "a: {formula: x + 1, mistakes: {m: {formula: x + 5}}}, b: {formula: 2 * a}, c: {formula: 3 * x}"
    _, reaches = worked(steps + ", y: {formula: b + c, ask: Y}, z: {formula: y + a, ask: Z}")
    fixed, (mistake,) = reaches.problem, reaches.problem.mistakes["y"]
    wrong = mistaken_values(fixed, mistake, "y", reaches.known)
    assert wrong == {"x": 100, "a": 105, "b": 210, "c": 300, "y": 510, "z": 603}
    assert mistaken_reach(fixed, mistake, "y", reaches) == (510, 510)


def test_a_students_own_value_replaces_a_steps_reach_until_it_is_forgotten():
    step, reaches = worked("a: {formula: x + 1}, y: {formula: 2 * a, ask: Y}")
    assert reaches.by_any_route(step) == (202, 202)
    for name in "ay":
        reaches.forget(name)
    reaches.take_over("a", (100, 104))
    assert reaches["y"] == (200, 208)
    assert reaches.by_any_route(step) == pytest.approx((200, 208), abs=0.1)


def test_a_step_may_be_held_to_one_of_its_formulas():
    step, reaches = worked("y: {formula: x + 0, also: [x + 4], ask: Y}")
    assert reaches.by_any_route(step) == (100, 104)
    reaches.forget("y")
    reaches.formulas = {"y": step.alternatives}
    assert reaches.by_any_route(step) == (104, 104)


@pytest.mark.parametrize(
    ("first", "unrounded"),
    [("{formula: x + 2, also: [x + 4]}", (204, 208)), ("{formula: x + 2, reading: 5}", (200, 204))],
)
def test_other_formulas_and_readings_shift_the_estimates_of_later_steps(first, unrounded):
    step, reaches = worked(f"a: {first}, y: {{formula: 2 * a, ask: Y}}")
    reaches.by_any_route(step)
    assert reaches.estimates["y"].unrounded == unrounded


@pytest.mark.parametrize(
    ("first", "reach"),
    [
        ("{formula: x + 2, reading: 5}", (100, 102)),
        ("{formula: x}", (100, 100)),
        ("{formula: 'max(1.2345, x / 100)'}", (1.23, 1.235)),
    ],
)
def test_a_steps_own_result_may_be_read_off_or_rounded(first, reach):
    _, reaches = worked(f"a: {first}, y: {{formula: a + x, ask: Y}}")
    assert reaches["a"] == pytest.approx(reach)


def test_only_the_steps_that_lead_to_a_step_are_worked_for_it():
    _, reaches = worked("o: {formula: x + 7, ask: O}, a: {formula: x + 1}, y: {formula: 2 * a, ask: Y}")
    assert reaches["y"] == (202, 202) and "o" not in reaches
