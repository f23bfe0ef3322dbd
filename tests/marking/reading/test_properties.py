import math
import re
from decimal import Decimal

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from grader.marking import reading
from grader.marking.reading import Unreadable, read_designation
from tests.marking.reading.shortcuts import read_number

decimals = st.builds(lambda digits, places: Decimal(digits).scaleb(-places), st.integers(0, 10**9), st.integers(0, 6))
marks = st.sampled_from([(".", ""), (",", ""), (".", ","), (",", "."), (",", " "), (".", "\u202f"), (".", "'")])
frames = st.sampled_from(["{}", " {} ", "x = {}.", "≈{}", "σ₁ = F/A = 600/4,5 = {}", "\u200e{}\u200b", "περίπου {}"])
# Sizes in N and mm, from the definitions of the units.
SIZES = [
    {"N": 1, "daN": 10, "kN": 1000, "kp": 9.80665},
    {"um": 0.001, "mm": 1, "cm": 10, "m": 1000},
]
PIECES = [
    *"0123456789.,.,  -+*/^()[]=≈→<>≥:;'\"°%±×²⁻½~?|$\\{}\n\u200bxeEμØΝ",
    *[
        "10",
        "000",
        "mm",
        "kN",
        "kg",
        "min",
        "per",
        "sq",
        " or ",
        "άρα",
        "ναι",
        "δεν",
        "is ",
        "H7",
        "M12",
        "A",
        "β",
        "rev",
    ],
]
noise = st.one_of(st.text(max_size=30), st.lists(st.sampled_from(PIECES), max_size=12).map("".join))
sheet_units = st.sampled_from(["", "%", "mm", "N*m", "kp/cm^2", "rpm", "deg", "rad/s", "h"])


def values(text, unit):
    return [amount.value for amount in read_number(text, unit)]


@given(decimals, marks, st.sampled_from(["", "+", "-", "−", "–"]), frames, st.sampled_from(["", "mm", " mm", " χιλ."]))
def test_a_formatted_number_is_read_back(number, marks, sign, frame, unit):
    digits = f"{number:,f}".translate({ord("."): marks[0], ord(","): marks[1]})
    found = values(frame.format(sign + digits + unit), "mm")
    assert float(number if sign in "+" else -number) in found
    assert len(found) == 1 or found[1:] == [pytest.approx(1000 * found[0])]


@given(decimals, st.integers(-9, 9), st.sampled_from(["e{}", "E{:+03}", "×10^{}", " x 10^({})", "*10**{}"]))
def test_a_power_of_ten_is_read_back(number, power, form):
    assert values(f"{number:f}{form.format(power)}", "")[0] == float(number.scaleb(power))


@given(st.floats(1e-30, 1e30), st.sampled_from([1, -1]), sheet_units)
def test_a_key_typed_as_it_is_stored_is_read_exactly(size, sign, unit):
    assert values(f"{sign * size!r} {unit}".strip(), unit)[0] == sign * size


@given(
    st.tuples(*[st.sampled_from(sorted(sizes)) for sizes in SIZES * 2]),
    st.sampled_from([("{}/{}2", -2), ("{} / {}²", -2), ("{}{}", 1), ("{}·{}", 1), ("{}-{}", 1), ("{} {}", 1)]),
    st.sampled_from([str, str.upper, str.lower]),
)
def test_a_compound_unit_converts_by_the_sizes_of_its_parts(names, form, case):
    (force, length, sheet_force, sheet_length), (pattern, power) = names, form
    sheet = f"{sheet_force}*{sheet_length}" if power == 1 else f"{sheet_force}/{sheet_length}^2"
    expected = 2.5 * SIZES[0][force] / SIZES[0][sheet_force] * (SIZES[1][length] / SIZES[1][sheet_length]) ** power
    assert values("2,5 " + case(pattern.format(force, length)), sheet)[0] == pytest.approx(expected)


@given(decimals, st.sampled_from(["", "mm", " kN", " kg", "%", "°", " N/mm²", "e", "x", " rev"]), sheet_units)
def test_a_symbol_in_front_changes_nothing(number, typed, unit):
    assert read_number(f"{number:f}{typed}", unit) == read_number(f"x = {number:f}{typed}", unit)


@given(decimals, decimals, st.sampled_from([" or ", " ή ", "; ", ", ", "-", " ± ", "\n", " και ", " mm "]))
def test_two_values_are_never_read_as_one(first, second, between):
    # 1.000 may be 1000 said again.
    assume(first not in (second, 1000 * second, second / 1000))
    # "73, 5" and "0, 85" are one number with a space after its comma.
    assume(between != ", " or not re.fullmatch(r"\d+ \d|0 \d+", f"{first:f} {second:f}"))
    assert isinstance(read_number(f"{first:f}{between}{second:f} mm", "mm"), Unreadable)


@given(noise, sheet_units)
def test_any_text_gives_finite_amounts_or_a_reason(text, unit):
    found = read_number(text, unit, frozenset({"kp=daN", "HP=PS"}))
    if isinstance(found, Unreadable):
        assert found.reason.text("en") != found.reason.text("el")
    else:
        assert found
        assert all(math.isfinite(amount.number + (amount.value or 0)) and amount.step >= 0 for amount in found)


@given(noise)
def test_any_text_gives_an_allowed_word_or_a_reason(text):
    for found, allowed in [
        (reading.read_verdict(text), lambda word: word in ("yes", "no")),
        (reading.read_truth(text), lambda letter: letter in ("A", "B")),
        (reading.read_choice(text, {"A": ["ναι"], "free": ["free fit"]}), lambda key: key in ("A", "free")),
        (reading.read_letters(text, [["one"], ["a mm"], ["H7"]]), lambda letters: letters and letters <= set("ABC")),
        (
            reading.read_pairs(text, 2, [["rev"], [], []]),
            lambda pairs: set(pairs) <= {1, 2} and set(pairs.values()) <= set("ABC"),
        ),
    ]:
        assert found.reason.text("el") if isinstance(found, Unreadable) else allowed(found)


@given(noise, st.sampled_from(["M12", "H7", "H7/g6", "6208", "NA 4904", "12x8", "8.8", "SPA"]))
def test_reading_a_designation_again_changes_nothing(text, like):
    found = read_designation(text, like)
    assert found.reason.text("el") if isinstance(found, Unreadable) else read_designation(found, like) == found


@given(noise)
def test_any_key_reads_as_itself(like):
    assert read_designation(like, like) == like
