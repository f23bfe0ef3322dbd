import pytest

from grader.web.instructor.typed_numbers import is_one_number, listed_values, number_for_file


@pytest.mark.parametrize(("typed", "value"), [("2,1·10^5", 210000), ("12 × 10⁻⁶", 0.000012), ("-3*10^(−2)", -0.03)])
def test_a_number_may_have_a_power_of_ten(typed, value):
    assert is_one_number(typed) and float(number_for_file(typed, "el")) == value


def test_a_formula_with_a_power_of_ten_is_no_number():
    assert not is_one_number("d·10^3")


@pytest.mark.parametrize("typed", ["1 450; 2 900", "950, 1\N{NO-BREAK SPACE}450", "1 000 2 000"])
def test_a_space_between_thousands_never_parts_two_values(typed):
    assert listed_values(typed) == []


@pytest.mark.parametrize("typed", ["80 100 125", "80; 100; 125;", "80, 100, 125"])
def test_values_are_parted_in_several_ways(typed):
    assert listed_values(typed) == ["80", "100", "125"]
