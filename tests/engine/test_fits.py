import pytest
from hypothesis import given
from hypothesis import strategies as st

from grader.engine import fits
from grader.engine.errors import NoValue


def unit_at(size):
    return fits.tolerance_unit(fits.mean_size(fits.step_over(size), fits.step_upto(size)))


@pytest.mark.parametrize(("grade", "computed", "listed"), [(8, 46.40, 46), (10, 118.79, 120)])
def test_the_tolerance_unit_at_65_mm(grade, computed, listed):
    assert fits.units_in_grade(grade) * unit_at(65) == pytest.approx(computed, abs=0.005)
    assert fits.standard_tolerance(65, grade) == listed


@given(st.integers(4, 500), st.integers(5, 11))
def test_the_formula_is_near_the_table(size, grade):
    assert fits.units_in_grade(grade) * unit_at(size) == pytest.approx(fits.standard_tolerance(size, grade), rel=0.1)


@pytest.mark.parametrize(
    ("name", "fundamental", "delta"), [("S7", -48, 11), ("S8", -59, 0), ("g6", -10, 0), ("F8", 30, 0)]
)
def test_the_fundamental_deviation_includes_delta(name, fundamental, delta):
    assert (fits.fundamental(74, name), fits.delta(74, name)) == (fundamental, delta)


@given(st.integers(1, 500), st.sampled_from(["H7", "K7", "P7", "F8"]), st.sampled_from(["g6", "h6", "js6", "p6"]))
def test_the_fit_tolerance_is_the_sum_of_both_tolerances(size, hole, shaft):
    most = fits.clearance_max(fits.upper(size, hole), fits.lower(size, shaft))
    least = fits.clearance_min(fits.lower(size, hole), fits.upper(size, shaft))
    assert most - least == fits.tolerance(size, hole) + fits.tolerance(size, shaft)


def test_a_class_is_chosen_only_when_it_alone_fits():
    assert fits.class_within(45, ["f7", "g6", "h6"], -25, -9) == "g6"
    for lowest, highest in ((-25, 0), (-24, -9)):
        with pytest.raises(NoValue, match="Exactly one"):
            fits.class_within(45, ["f7", "g6", "h6"], lowest, highest)


def test_a_fit_of_neither_system_has_no_equivalent():
    with pytest.raises(NoValue, match="G7/k6"):
        fits.other_basis("G7/k6")
