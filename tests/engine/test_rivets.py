import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from grader.engine import rivets


@pytest.mark.parametrize(("rule", "leak_tight", "structural"), [("minus", 1.18, 1.38), ("plus", 1.98, 1.78)])
def test_holes_for_a_plate_of_five_millimetres(rule, leak_tight, structural):
    assert rivets.leak_tight_hole(0.5, rule) == approx(leak_tight, abs=0.005)
    assert rivets.structural_hole(0.5, rule) == approx(structural, abs=0.005)


def test_pitches_and_row_spacing():
    assert (rivets.leak_tight_pitch(1.9), rivets.row_spacing(19)) == approx((6.2, 28.5))
    assert (rivets.least_pitch(17), rivets.greatest_pitch(17), rivets.greatest_grip(17)) == (51, 59.5, 68)


def test_school_limits_follow_the_rivet():
    assert (rivets.allowable_shear(1000), rivets.allowable_bearing(1000)) == (800, 2500)


@given(st.floats(4, 30), st.floats(4, 30), st.sampled_from([1, 2]))
def test_the_thinnest_rivet_holds_its_grip(thickness, cover, covers):
    grip = rivets.grip(thickness, cover, covers)
    assert rivets.greatest_grip(rivets.shank_for_grip(grip)) == approx(thickness + covers * cover)
