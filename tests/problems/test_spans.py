"""The pieces of an interval. Expected values are worked out by hand, or by trying every rounding one by one."""

import itertools
import math
import random
import re
from dataclasses import replace
from decimal import ROUND_HALF_DOWN, ROUND_HALF_UP, Context

import pytest
from pytest import approx

from grader.problems.formulas import rounding
from grader.problems.formulas.sensitivity import Estimate, Estimator
from grader.problems.formulas.spans import is_settled, point, reach_of, union
from grader.problems.formulas.tree import Call, Name
from tests.fixed_problems import small

YES, NO, EITHER = {True}, {False}, {True, False}


def formula(text):
    given = ", ".join(f"{name}: {{value: 0.5}}" for name in set(re.findall(r"\b[a-z]\b", text)))
    unit = "unit: deg, " if text.startswith(("asin", "acos", "atan")) else ""
    return small(f"result: {{{unit}formula: '{text}', ask: R}}", given or "x: {value: 1}").steps["result"].formula


def reach(text, rounds=True, exact=(), widening=None, **spans):
    spans = {name: span if isinstance(span, tuple) else (span, span) for name, span in spans.items()}
    return reach_of(formula(text), spans, exact, rounds, widening)


def roundings(x):
    ways = itertools.product((3, 4, 5), (ROUND_HALF_UP, ROUND_HALF_DOWN))
    return {x, *(float(Context(digits, half).create_decimal(f"{x:.12g}")) for digits, half in ways)}


def ends(values):
    return min(values), max(values)


@pytest.mark.parametrize("scale", [1, 1000, 0.001, -1, -100])
@pytest.mark.parametrize(
    ("value", "low", "high"),
    [
        (1.2345, 1.23, 1.235),
        (1.235, 1.23, 1.24),
        (1.23716, 1.237, 1.24),
        (1.23983, 1.2398, 1.24),
        (1.239876, 1.239876, 1.24),
        (1.23017, 1.23, 1.2302),
        (1.23012, 1.23, 1.23012),
        (1.23, 1.23, 1.23),
        (9.996, 9.996, 10),
        (0, 0, 0),
    ],
)
def test_a_number_may_be_rounded_to_three_four_or_five_digits(value, low, high, scale):
    assert rounding.rounded(value * scale, value * scale) == approx(ends([low * scale, high * scale]), rel=1e-9)


@pytest.mark.parametrize(
    ("span", "written"),
    [
        ((0, 0), (0, 0)),
        ((1.059, 1.059), (1.05, 1.06)),
        ((-1059, -1059), (-1060, -1050)),
        ((1.15, 1.15), (1.15, 1.15)),
        ((0.1262, 0.1262), (0.126, 0.13)),
        ((-0.1232, -0.1232), (-0.1232, -0.12)),
        ((0.0962, 0.0962), (0.0962, 0.1)),
        ((0.0949, 0.0949), (0.0949, 0.0949)),
    ],
)
def test_a_final_result_may_also_be_cut_or_given_to_two_decimals(span, written):
    assert rounding.as_written(*span) == approx(written)


def test_a_reading_goes_to_the_nearest_line_and_a_half_either_way():
    spans = [(12, 12), (13, 13), (12.5, 12.5), (11, 18)]
    assert [rounding.read_to(span, 5) for span in spans] == [(10, 12), (13, 15), (10, 15), (10, 20)]


def test_powers_of_ten():
    numbers = (0.001, 0.1, 1, 1000, 0, -10, 2, 0.5, 1001)
    assert [x for x in numbers if rounding.is_power_of_ten(x)] == [0.001, 0.1, 1, 1000]


def test_a_product_of_spans_takes_the_extreme_corners():
    for a, b in itertools.product([(2, 3), (-7, -5), (-11, 13)], repeat=2):
        assert rounding.times(a, b) == ends([x * y for x in a for y in b])


@pytest.mark.parametrize("span", [(0, 2), (-2, 0), (-1, 1)])
def test_a_divisor_that_can_be_zero_has_no_inverse(span):
    with pytest.raises(ZeroDivisionError, match=r"^rounding can make a divisor zero$"):
        rounding.inverse(span)
    assert (rounding.inverse((0.25, 0.5)), rounding.inverse((-4, -2))) == ((2, 4), (-0.5, -0.25))


def any_order(numbers):
    """The ends of what a product gives in every grouping, with every partial product rounded or not."""
    if len(numbers) == 1:
        return numbers
    found = set()
    for size in range(1, len(numbers) // 2 + 1):
        for part in itertools.combinations(numbers, size):
            rest = [x for x in numbers if x not in part]
            found |= {x for a in any_order(part) for b in any_order(rest) for x in roundings(a * b)}
    return ends(found)


@pytest.mark.parametrize("count", [2, 3, 4])
def test_a_product_holds_what_any_order_gives_and_no_more(count):
    chance = random.Random(count)
    for _ in range(6):
        numbers = [chance.choice((1, -1)) * chance.randrange(1001, 4000) / 1700 for _ in range(count)]
        spans = dict(zip("abcd", numbers, strict=False))
        assert reach(" * ".join(spans), **spans) == approx(any_order(numbers), rel=1e-9)


@pytest.mark.parametrize(
    ("above", "constant", "divisors", "span"),
    [
        # 1.1 · 1.15 = 1.265 is rounded, and the other factors are 1.
        (0b1111111, 0, [], (1.26, 1.27)),
        (0b1111101, 0, [], (1.26, 1.27)),
        (0b1111110, 0, [], (1.26, 1.27)),
        # As a divisor it is 0.790514, which may be 0.7905 or 0.791. Their inverses, rounded, are 1.26 and 1.27.
        (0b1111100, 0, [0b11], (1.26, 1.27)),
    ],
)
def test_the_first_factors_of_a_long_product_are_taken_as_written(above, constant, divisors, span):
    factors = [(1.1, 1.1), (1.15, 1.15), *[(1, 1)] * 5]
    assert rounding.product(factors, above, constant, divisors) == approx(span)


def long_product_by_hand(numbers, is_above, is_constant, divisor):
    """Seven factors: the first two as written, and then as one factor among six."""
    first = numbers[0] * numbers[1]
    joined = ends(roundings(first) if any(is_above[:2]) else [1 / x for x in roundings(1 / first)])
    above, constant = [any(is_above[:2]), *is_above[2:]], [False, *is_constant[2:]]
    factors = [joined, *((x, x) for x in numbers[2:])]
    return rounding.product(factors, bits(above), bits(constant), [bits(divisor[1:])])


def bits(flags):
    return sum(2**index for index, flag in enumerate(flags) if flag)


@pytest.mark.parametrize("seed", range(12))
def test_a_long_product_keeps_each_factors_place_in_the_fraction(seed):
    chance = random.Random(seed)
    numbers = [chance.uniform(0.8, 1.6) for _ in range(7)]
    above, constant, divisor = ([chance.random() < 0.5 for _ in numbers] for _ in range(3))
    found = rounding.product([(x, x) for x in numbers], bits(above), bits(constant), [bits(divisor)])
    assert found == approx(long_product_by_hand(numbers, above, constant, divisor), rel=1e-9)


@pytest.mark.parametrize(
    ("text", "spans", "expected"),
    [
        ("a + b", {"a": (1, 2), "b": (10, 30)}, (11, 32)),
        ("a - b", {"a": (1, 2), "b": (10, 30)}, (-29, -8)),
        ("a + b - c", {"a": 100, "b": 0.5, "c": 99}, (1, 2)),
        ("a * b", {"a": (-1, 2), "b": (3, 4)}, (-4, 8)),
        ("a * b", {"a": (0, 1.1), "b": 1.15}, (0, 1.27)),
        ("a * b", {"a": (-1.1, 0), "b": 1.15}, (-1.27, 0)),
        ("a * b * c", {"a": (0, 1.1), "b": 1.15, "c": 7}, (0, 8.89)),
        ("a * b", {"a": (-3, -2), "b": (0.25, 0.5)}, (-1.5, -0.5)),
        ("a / b", {"a": (2, 3), "b": (4, 5)}, (0.4, 0.75)),
        ("1000 * a", {"a": 1.265}, (1260, 1270)),
        ("a / 100", {"a": (2, 3)}, (0.02, 0.03)),
        # 1.265 below the line may be 1.26 or 1.27: 7.0866 and 7.1429.
        ("a / (b * c)", {"a": 9, "b": 1.1, "c": 1.15}, (7.0866, 7.143)),
        # With a power of ten, 1.265 is itself a partial result: 126 · 7 and 127 · 7.
        ("100 * a * b", {"a": 1.265, "b": 7}, (882, 889)),
        # 100/3 may be 33.3, and 33.3 · 27 = 899.1.
        ("100 * a / b", {"a": 27, "b": 3}, (899, 900)),
        ("a^2", {"a": (-2, 3)}, (0, 9)),
        ("a^2", {"a": (-0.5, 0.75)}, (0, 0.563)),
        ("a^2", {"a": (0.5, 3)}, (0.25, 9)),
        ("a^2", {"a": (-3, -2)}, (4, 9)),
        ("a^b", {"a": 2, "b": (2, 3)}, (4, 8)),
        # 1.05² = 1.1025 may be 1.10 or 1.103.
        ("a^3", {"a": 1.05}, (1.15, 1.16)),
        ("a^4", {"a": 1.05}, (1.21, 1.22)),
        ("a^3", {"a": -1.05}, (-1.16, -1.1576)),
        # 0.35² = 0.1225 may be 0.122 or 0.123.
        ("a^3", {"a": 0.35}, (0.0427, 0.0431)),
        ("a^4", {"a": 0.35}, (0.01488, 0.01513)),
        # 1.05² / 0.35² may be 1.10 / 0.123 or 1.103 / 0.122.
        ("(a / b)^2", {"a": 1.05, "b": 0.35}, (8.94, 9.041)),
        ("(a / b)^2", {"a": -1.05, "b": 0.35}, (9, 9)),
        ("(a / b)^2", {"a": 0, "b": 0.35}, (0, 0)),
        ("pi", {}, (3.14, 3.142)),
        ("1.732 - a", {"a": 1}, (0.73, 0.732)),
        ("a - b", {"a": 1.732, "b": 1}, (0.732, 0.732)),
        ("sqrt(a)", {"a": 2}, (1.41, math.sqrt(2))),
        ("sqrt(1.004) - a", {"a": 1}, (0, 0.002)),
        ("max(a, b)", {"a": (1, 5), "b": (2, 3)}, (2, 5)),
        ("min(a, b)", {"a": (1, 5), "b": (2, 3)}, (1, 3)),
        ("max(1.732, a)", {"a": 1}, (1.732, 1.732)),
        ("abs(a)", {"a": (-1, 3)}, (0, 3)),
        ("abs(a)", {"a": (-3, -1.2345)}, (1.2345, 3)),
        ("ceil(a)", {"a": (1.9, 2.1)}, (2, 3)),
        ("ceil(a)", {"a": 1234.5}, (1235, 1235)),
        ("a if a < b else b + 10", {"a": (1, 3), "b": 2}, (1, 12)),
        ("a if a < b else b + 10", {"a": 1, "b": 2}, (1, 1)),
        ("a if a < b else b + 10", {"a": 3, "b": 2}, (12, 12)),
    ],
)
def test_what_a_formula_reaches(text, spans, expected):
    assert reach(text, **spans) == approx(expected, rel=1e-9)


@pytest.mark.parametrize(
    ("text", "spans", "value"),
    [
        ("100 * a * b", {"a": 1.265, "b": 7}, 885.5),
        ("a + 1.732", {"a": 100}, 101.732),
        ("a^3", {"a": 1.05}, 1.157625),
        ("(a / b)^2", {"a": 1.05, "b": 0.35}, 9),
        ("9550 * a / b", {"a": 3, "b": 7}, 28650 / 7),
        ("pi * sqrt(a)", {"a": 2}, math.pi * math.sqrt(2)),
        ("atan(a)", {"a": 1}, 45),
    ],
)
def test_an_exact_step_is_not_rounded_on_the_way(text, spans, value):
    assert reach(text, rounds=False, **spans) == approx((value, value), rel=1e-9)


def test_an_exact_step_may_be_rounded_by_the_step_that_uses_it():
    assert reach("a - b", exact=["a"], a=1.732, b=1) == approx((0.73, 0.732))


@pytest.mark.parametrize(
    ("name", "angles", "expected"),
    [
        ("sin", (30, 100), (0.5, 1)),
        ("cos", (-10, 60), (0.5, 1)),
        ("cos", (120, 190), (-1, -0.5)),
        ("sin", (210, 280), (-1, -0.5)),
        ("sin", (0, 30), (0, 0.5)),
    ],
)
def test_a_sine_has_its_extreme_at_a_right_angle_within_the_span(name, angles, expected):
    compiled = small(f"y: {{formula: {name}(x), ask: Y}}", "x: {unit: deg, value: 1}").steps["y"].formula
    assert reach_of(compiled, {"x": angles}, (), False) == approx(expected)


@pytest.mark.parametrize(
    ("text", "expected"),
    [("atan(a)", (44.977, 45)), ("asin(a / 2)", (30, 30.023)), ("acos(a / 2)", (59.9887, 60.2))],
)
def test_an_angle_may_be_rounded_in_radians(text, expected):
    # 0.785 and 0.7854; 0.5236 and 0.524; 1.047 and 1.05.
    assert reach(text, a=1) == approx(expected, abs=6e-4)


@pytest.mark.parametrize(
    ("text", "by_omega"),
    [
        ("9550 * a / b", lambda a, omega: 1000 * a / omega),
        ("a * b / 9550", lambda a, omega: a * omega / 1000),
        ("pi * a * b / 60000", lambda a, omega: a * omega / 2000),
        ("(9550 * a / b) * 2", lambda a, omega: 2000 * a / omega),
        ("60000 * a / pi / b", lambda a, omega: 2000 * a / omega),
    ],
)
@pytest.mark.parametrize(("a", "speed"), [(8, 960), (8.5, 1000), (4, 1100)])
def test_a_speed_may_go_by_way_of_a_rounded_omega(text, by_omega, a, speed):
    omegas = [x for pi in (3.14, 3.142, math.pi) for x in roundings(2 * pi * speed / 60)]
    least, most = ends([by_omega(a, omega) for omega in omegas])
    low, high = reach(text, a=a, b=speed)
    assert least * 0.985 < low <= least * (1 + 1e-9) and most * (1 - 1e-9) <= high < most * 1.015


def test_terms_that_cancel_may_be_divided_one_by_one():
    # 500/3 may be 167 and 497/3 may be 166, although their difference is just 1.
    low, high = reach("(a * b - c * d) / e", a=100, b=5, c=71, d=7, e=3)
    assert -0.5 < low <= 500 / 3 - 166 and 167 - 497 / 3 <= high < 2.5
    low, high = reach("e * (a * b - c * d)", a=101, b=5, c=72, d=7, e=3)
    assert -11 <= low <= 1510 - 1512 and 1520 - 1510 <= high < 11


@pytest.mark.parametrize(
    ("text", "truths"),
    [
        ("a < b", YES),
        ("b < a", NO),
        ("a < c", EITHER),
        ("a == b", NO),
        ("b == a", NO),
        ("a != b", YES),
        ("b != a", YES),
        ("a == c", EITHER),
        ("c != a", EITHER),
        ("d == c", EITHER),
        ("c == d", EITHER),
        ("d < b", YES),
        ("c > b", NO),
        ("a < b and a < c", EITHER),
        ("a < c and b < a", NO),
        ("a < b and c < b", YES),
        ("b < a and 1 / (c - d) > 0", NO),
        ("a < c or a < b", YES),
        ("b < a or a < c", EITHER),
        ("b < a or b < c", NO),
        ("not a < b", NO),
        ("not b < a", YES),
        ("not a < c", EITHER),
    ],
)
def test_a_verdict_is_open_where_the_spans_overlap(text, truths):
    assert reach(text, a=(1, 3), b=(5, 6), c=(2, 4), d=(2.5, 3.5)) == truths


def test_only_what_decides_something_is_widened():
    def widening(node):
        return (1.9, 2.6)

    assert reach("ceil(a)", widening=widening, a=2.5) == (2, 3)
    assert reach("a < b", widening=widening, a=2.5, b=2.55) == EITHER
    assert reach("sqrt(a)", widening=widening, a=2.25) == (1.5, 1.5)


@pytest.mark.parametrize(
    ("unit", "target", "rounds", "expected"),
    [
        ("m", "mm", True, (2000, 2000)),
        ("kp", "N", False, (19.6133, 19.6133)),
        # 2 / 0.102 = 19.608, and 2 · 9.81.
        ("kp", "N", True, (19.6, 19.62)),
    ],
)
def test_a_conversions_factor_may_be_rounded_in_either_direction(unit, target, rounds, expected):
    compiled = small(f"y: {{unit: {target}, formula: x, ask: Y}}", f"x: {{unit: {unit}, value: 2}}").steps["y"].formula
    assert reach_of(compiled, {"x": (2, 2)}, (), rounds) == approx(expected, rel=1e-9)


def test_texts_and_truths_reach_a_set_of_values():
    assert [point(x) for x in ("M8", True, (1, 2), 3.0)] == [{"M8"}, {True}, {(1, 2)}, (3, 3)]
    assert (union(point("a"), point("b")), union((1, 2), (0, 1), (4, 5))) == ({"a", "b"}, (0, 5))
    assert [is_settled(x) for x in (point("a"), frozenset("ab"), (1, 1), (1, 2))] == [True, False, True, False]


# u is 10 with a rounding of 0.02 behind it. So is p, a product whose own rounding is still to come.
EARLIER = {
    "u": Estimate(10, {"u": 0.02}),
    "p": Estimate(10, origin="p", is_product=True),
    "s": Estimate(10, shifts={"low": -1, "high": 2}),
    "w": Estimate(10, {"u": 0.02}, origin="w"),
}


def estimator(**values):
    return Estimator({**values, **dict.fromkeys(EARLIER, 10)}, EARLIER)


@pytest.mark.parametrize(
    ("text", "values", "effects"),
    [
        ("2 * a * b", {"a": 3, "b": 17}, []),
        ("a * b", {"a": 35, "b": 7}, []),
        ("a * b + c", {"a": 35, "b": 7, "c": 1}, [1.225]),
        ("a * b + c", {"a": 8, "b": 8, "c": 1}, []),
        ("a * b + c", {"a": 0, "b": 8, "c": 1}, []),
        ("a * b * c", {"a": 35, "b": 7, "c": 3}, [3.675]),
        ("a * b * c * d", {"a": 35, "b": 7, "c": 3, "d": 1}, [3.675, 3.675]),
        ("a * b / c", {"a": 2, "b": 8, "c": 4}, [0.02]),
        ("a * b / 4", {"a": 2, "b": 8}, []),
        ("a / b", {"a": 8, "b": 4}, []),
        ("a / b", {"a": 0, "b": 4}, []),
        # 1/6 to three digits is 0.2 % off, and a known rounding weighs double.
        ("a / b", {"a": 1, "b": 3}, [0.004 / 3]),
        ("a / b", {"a": 3, "b": 1}, [0.012]),
        ("1 / a", {"a": 3}, [0.004 / 3]),
        ("a / 3", {"a": 1}, []),
        ("1000 * u", {}, [20]),
        ("u / 100", {}, [0.0002]),
        ("-10 * u", {}, [-0.2]),
        ("10 * w", {}, [0.2]),
        ("100 * u * a / 10", {"a": 3}, [0.6]),
        ("w * a", {"a": 3}, [0.06, 0.15]),
        ("u * a * b", {"a": 3, "b": 2}, [0.12, 0.3]),
        ("a / u", {"a": 5}, [-0.001, 0.0025]),
        ("p * a", {"a": 3}, []),
        ("p * u", {}, [0.2, 0.5]),
        ("u - u", {}, []),
        ("a - w", {"a": 1}, [-0.05, -0.02]),
        ("a + b + c", {"a": 1, "b": 2, "c": 3}, []),
        ("u + a + b", {"a": 1, "b": 2}, [0.02, 0.065]),
        ("u + a - b + a", {"a": 1, "b": 2}, [0.02, 0.05, 0.05]),
        ("(u + a) * b", {"a": 1, "b": 2}, [0.04, 0.11]),
        ("a^2", {"a": 8}, [0.32]),
        ("a^2", {"a": 245}, [300.125, 600.25]),
        ("a^2 - a^2", {"a": 245}, [-300.125, 300.125]),
        ("a^2 + b", {"a": 8, "b": 1}, [0.32]),
        ("w^2", {}, [0.4, 0.5, 1]),
        ("(2 * a)^2", {"a": 4}, [0.32]),
        ("a^u", {"a": 2}, [5.12, 1024 * math.log(2) * 0.02]),
        ("sqrt(w)", {}, [0.01 / math.sqrt(10), 0.025 / math.sqrt(10)]),
        ("sqrt(a) + b", {"a": 1 / 9, "b": 1}, [0.004 / 3]),
        ("max(a, w)", {"a": 3}, [0.02]),
        ("max(w, a)", {"a": 30}, []),
        ("max(w, a)", {"a": 10}, [0.02]),
        ("min(a, w)", {"a": 10}, [0.02]),
        ("ceil(u / 3)", {}, []),
        ("u if a > 1 else 3 * u", {"a": 2}, [0.02]),
        ("u if a > 1 else 3 * u", {"a": 0}, [0.06]),
    ],
)
def test_each_intermediate_result_moves_the_answer_by_its_slope(text, values, effects):
    compiled, reader = formula(text), estimator(**values)
    found = reader.formula(compiled)
    assert found.value == approx(compiled.value(reader.values))
    assert sorted(x for x in found.roundings.values() if abs(x) > 1e-6) == approx(effects, rel=1e-4)


@pytest.mark.parametrize(
    ("text", "span"), [("3 * s", (27, 36)), ("s + s", (18, 24)), ("1 - s", (-11, -8)), ("s^2", (80, 140))]
)
def test_another_formulas_shift_is_carried_in_full(text, span):
    assert estimator().formula(formula(text)).unrounded == approx(span, rel=1e-5)


def test_roundings_add_as_squares_but_never_to_more_than_their_sum():
    assert Estimate(100, {"a": 3, "b": -4}).span() == approx((94.5, 105.5))
    assert Estimate(100, {"a": 3, "b": -4}).span(0.8) == approx((96, 104))
    assert Estimate(100, {"a": -3}).span() == (97, 103)
    assert Estimate(100, {"a": 3}).shifted("x", (99.5, 100.25)).span() == (96.5, 103.25)
    assert Estimate(100).shifted("x", (100, 100)).shifts == {}


def test_a_result_is_rounded_once_however_often_it_is_used():
    once = Estimate(200, {"a": 3}, {"b": 1}, "own", True).noted()
    assert once == once.noted() == Estimate(200, {"a": 3, "own": 1}, {"b": 1}, "own", True)


@pytest.mark.parametrize(
    ("text", "span"),
    [
        ("a / 3", (1 / 3, 1 / 3)),
        ("a / b", (1 / 3, 1 / 3)),
        # 30 ± 0.06 · 0.8, and then rounded.
        ("u * b", (29.95, 30.05)),
    ],
)
def test_what_decides_a_count_gets_a_smaller_allowance(text, span):
    assert estimator(a=1, b=3).span(formula(text).expression) == approx(span)


@pytest.mark.parametrize(
    ("unit", "target", "effects", "is_product"),
    [("m", "mm", [20], False), ("kp", "N", [0.196133, 0.4903325], True)],
)
def test_a_result_is_rounded_before_a_conversion_that_changes_its_digits(unit, target, effects, is_product):
    compiled = small(f"y: {{unit: {target}, formula: w, ask: Y}}", f"w: {{unit: {unit}, value: 2}}").steps["y"].formula
    found = estimator().formula(compiled)
    assert (sorted(found.roundings.values()), found.is_product) == (approx(effects), is_product)
    assert len(found.noted().roundings) == len(effects) + 1


def fraction_by_hand(factors, above, variables_above, divisors):
    """A part with a factor above the line may be rounded, and one that can stand below it may be as a divisor."""

    def worked(part):
        if len(part) == 1:
            return {factors[index] for index in part}
        firsts = (set(first) for size in range(1, len(part)) for first in itertools.combinations(part, size))
        plain = ends({a * b for first in firsts for a in worked(first) for b in worked(part - first)})
        found = set(plain)
        if part & above or len(part) == len(factors):
            found |= {y for x in plain for y in roundings(x)}
        if part - above and (not part & variables_above or part in divisors):
            found |= {1 / y for x in plain for y in roundings(1 / x)}
        return ends(found)

    return worked(set(range(len(factors))))


@pytest.mark.parametrize(
    ("text", "above", "variables_above", "divisors"),
    [
        ("a / b / c", {0}, {0}, []),
        ("1 / a / b / c", set(), set(), []),
        ("a * b / c", {0, 1}, {0, 1}, []),
        ("1.25 * b / c", {0, 1}, {1}, []),
        ("a / (b / c)", {0, 2}, {0, 2}, [{1, 2}]),
        ("a * b / (c / d)", {0, 1, 3}, {0, 1, 3}, [{2, 3}]),
    ],
)
def test_a_fraction_holds_what_any_order_gives_and_no_more(text, above, variables_above, divisors):
    chance = random.Random(text)
    for _ in range(8):
        numbers = dict(
            zip("abcd"[: 4 if "d" in text else 3], (chance.uniform(0.7, 1.5) for _ in range(4)), strict=False)
        )
        numbers["a"] = numbers["a"] if "a" in text else 1.25
        factors = [x if index in above else 1 / x for index, x in enumerate(numbers.values())]
        assert reach(text, **numbers) == approx(fraction_by_hand(factors, above, variables_above, divisors), rel=1e-9)


def test_a_function_is_also_tried_in_the_middle_of_a_span():
    hill = Call("hill", lambda x: x * (6 - x), (Name("a"),), "function")
    assert reach_of(replace(formula("a"), expression=hill), {"a": (1, 5)}, (), True) == (5, 9)


def test_a_divisor_near_zero_is_not_raised_apart():
    assert reach("(a / b)^2", a=(0, 1.05), b=0.35) == approx((0, 9))


def test_a_table_entry_may_be_rounded_and_a_count_may_not():
    looked_up = [Call("entry", function, (Name("a"),), "lookup") for function in (float, int)]
    assert [len(estimator(a=245).estimate(node).noted().roundings) for node in looked_up] == [1, 0]
