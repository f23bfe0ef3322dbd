from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from grader.engine import iso286
from grader.engine.errors import NoValue

# Limits as the per-class tables of ISO 286-2 list them: size, class, upper, lower.
LIMITS = """
    2 H7 10 0; 2 K7 0 -10; 2 M7 -2 -12; 2 N7 -4 -14; 2 N9 -4 -29; 2 P7 -6 -16; 2 K9 0 -25; 2 j8 8 -6; 2 k6 6 0
    3 h6 0 -6; 3.001 h6 0 -8; 5 K6 2 -6; 8 N9 0 -36; 8 P9 -15 -51; 8 m6 15 6; 12 x8 67 40; 16 x8 72 45; 16 E7 50 32
    25 C11 240 110; 25 D9 117 65; 25 F8 53 20; 25 G7 28 7; 25 H7 21 0; 25 J7 12 -9; 25 K7 6 -15; 25 K8 10 -23
    25 M7 0 -21; 25 M8 4 -29; 25 N7 -7 -28; 25 N8 -3 -36; 25 P7 -14 -35; 25 P8 -22 -55; 25 R7 -20 -41; 25 S7 -27 -48
    25 T7 -33 -54; 25 U7 -40 -61; 25 a11 -300 -430; 25 b11 -160 -290; 25 c11 -110 -240; 25 d9 -65 -117; 25 f7 -20 -41
    25 g6 -7 -20; 25 j5 5 -4; 25 j7 13 -8; 25 k6 15 2; 25 k8 33 0; 25 k3 4 0; 25 p6 35 22; 25 t6 54 41; 25 u6 61 48
    25 js7 10.5 -10.5; 25 JS6 6.5 -6.5; 25 h01 0 -0.6; 25 H0 1 0; 25 h18 0 -3300; 29 n6 28 15; 30 H7 21 0
    30.001 H7 25 0; 36 j6 11 -5; 50 H7 25 0; 74 S7 -48 -78; 100 J6 16 -6; 100 K6 4 -18; 100 r6 73 51; 110 r6 76 54
    150 f6 -43 -68; 200 s6 151 122; 200 M6 -8 -37; 250 N7 -14 -60; 300 M6 -9 -41; 300 M7 0 -52; 400 P7 -41 -98
    500 U7 -517 -580; 500 c11 -480 -880; 600 K7 0 -70; 600 M7 -26 -96; 600 N9 -44 -219; 600 g6 -22 -66; 3150 H7 210 0
"""
sizes = st.decimals("0.001", "3150", places=3)
classes = st.builds(
    lambda letter, case, grade: case(letter) + grade,
    st.sampled_from(iso286.LETTERS),
    st.sampled_from([str.upper, str.lower]),
    st.sampled_from(iso286.GRADES),
)


@pytest.mark.parametrize("entry", [entry.strip() for entry in LIMITS.strip().replace("\n", ";").split(";")])
def test_a_class_has_its_published_limits(entry):
    size, name, upper, lower = entry.split()
    zone = iso286.zone(Decimal(size), name)
    assert (zone.upper, zone.lower) == (Decimal(upper), Decimal(lower))


@pytest.mark.parametrize(
    ("size", "hole", "shaft", "most", "least", "kind"),
    [
        (45, "H6", "k5", 14, -13, "transition"),
        (63, "F9", "h5", 117, 30, "clearance"),
        (90, "H10", "e9", 299, 72, "clearance"),
        (45, "H8", "g6", 64, 9, "clearance"),
        (30, "G7", "k6", 26, -8, "transition"),
        (50, "H7", "f7", 75, 25, "clearance"),
        (45, "D9", "h8", 181, 80, "clearance"),
        (45, "H7", "h6", 41, 0, "clearance"),
        (45, "H7", "p6", -1, -42, "interference"),
        (15, "H7", "p6", 0, -29, "interference"),
    ],
)
def test_the_worked_fits(size, hole, shaft, most, least, kind):
    fit = iso286.fit(size, hole, shaft)
    assert (fit.clearance_max, fit.clearance_min, fit.kind) == (most, least, kind)


def test_limits_are_exact_whatever_the_float():
    zone = iso286.zone(0.1 * 3 * 100, "js7")
    assert (zone.largest, zone.smallest) == (Decimal("30.0105"), Decimal("29.9895"))


@pytest.mark.parametrize(
    ("size", "name", "reason"),
    [
        (24, "t6", "only over 24 mm"),
        (14, "V7", "only over 14 mm"),
        (18, "y6", "only over 18 mm"),
        (4, "j8", "only up to 3 mm"),
        (51, "cd8", "only up to 50 mm"),
        (501, "za7", "only up to 500 mm"),
        (501, "J7", "only up to 500 mm"),
        (501, "h0", "IT0 exists only up to 500 mm"),
        (1, "B11", "only over 1 mm"),
        (1, "h14", "IT14 exists only over 1 mm"),
        (1, "N9", "only over 1 mm"),
        (20, "j9", "j5, j6, j7 and j8"),
        (20, "J5", "J6, J7 and J8"),
        (20, "K9", "only up to 3 mm"),
        (20, "P2", "start at IT3"),
        (20, "w6", "its letters"),
        (20, "H19", "its grades"),
        (20, "H07", "its grades"),
        (20, "Zc7", "no tolerance class"),
    ],
)
def test_an_undefined_class_is_refused_by_name_with_the_reason(size, name, reason):
    with pytest.raises(NoValue, match=reason) as refusal:
        iso286.zone(size, name)
    assert name in refusal.value.english
    assert name in refusal.value.greek


@pytest.mark.parametrize("size", [0, -5, 3150.001, float("nan"), float("inf")])
def test_a_size_outside_the_standard_is_refused(size):
    with pytest.raises(NoValue, match="up to 3150 mm"):
        iso286.zone(size, "H7")


@given(sizes, classes)
def test_a_zone_is_refused_or_as_wide_as_its_grade(size, name):
    try:
        zone = iso286.zone(size, name)
    except NoValue as refusal:
        reason = refusal.english
        assert name in reason
    else:
        assert zone.tolerance == iso286.standard_tolerance(size, iso286.tolerance_class(name).grade) > 0


@given(st.integers(4, 500), st.sampled_from(["d", "f", "g", "k", "m", "n", "p", "r", "s", "u", "zc"]))
def test_both_basis_systems_give_the_same_clearances(size, letter):
    one, other = iso286.fit(size, "H7", f"{letter}6"), iso286.fit(size, f"{letter.upper()}7", "h6")
    assert (one.clearance_max, one.clearance_min) == (other.clearance_max, other.clearance_min)
