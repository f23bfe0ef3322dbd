import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from grader.engine import drives, sections, strength
from grader.engine.errors import NoValue

forces = st.floats(1e3, 3e5)
moments = st.floats(5e4, 3e6)
allowables = st.floats(15, 160)
lengths = st.floats(500, 2500)
STOCK = list(range(20, 151, 5))


def printed(*values):
    """Equal to values that are printed with two decimals."""
    return approx(values, abs=0.006)


def test_the_worked_flat_bar():
    area, allowable = strength.net_area(120, 10, 2, 17), strength.allowable("tension_bending", "St 37", "H")
    assert (area, strength.stress(100e3, area), strength.capacity(area, allowable)) == printed(860, 116.28, 137_600)


def test_each_row_of_bolts_relieves_the_bar():
    assert [strength.force_at_row(90, 3, row) for row in (1, 2, 3)] == [90, 60, 30]


def test_a_zigzag_runs_along_the_diagonal():
    assert strength.zigzag_length(30, 40, 30) == 110


def test_the_worked_beam():
    moment = strength.point_load_moment(4000, 400, 800)
    stress = strength.bending_stress(moment, sections.circle_modulus(40))
    assert (moment, stress, strength.bending_diameter(moment, 140)) == printed(800_000, 127.32, 38.75)
    assert strength.cantilever_moment(4000, 800) == 4 * moment
    assert strength.uniform_load_moment(5, 800) == moment / 2


def test_the_worked_shaft_in_torsion():
    torque = drives.torque(15, 500)
    assert torque == approx(286.48, rel=1e-4)
    assert (strength.torsion_diameter(1000 * torque, 30), strength.torsion_diameter(torque, 30)) == printed(36.50, 3.65)
    assert strength.bending_diameter(1000 * torque, 30) == approx(45.99, abs=0.006)


def test_the_worked_strut():
    area, slenderness = sections.circle_area(40), strength.slenderness(1200, sections.circle_gyration(40))
    omega, allowable = strength.omega(slenderness), strength.allowable("compression_buckling", "St 37", "H")
    assert (slenderness, omega, strength.omega_stress(omega, 60e3, area)) == printed(120, 2.43, 116.02)
    assert strength.omega_capacity(omega, area, allowable) == approx(72_400, abs=5)
    assert strength.omega_capacity(omega, area, 160) == approx(82_740, abs=5)
    assert strength.euler_load(210_000, sections.circle_inertia(40), 1200) == approx(180_870, abs=5)
    assert strength.euler_stress(210_000, slenderness) * area == approx(180_870, abs=5)


def test_the_worked_combined_loading():
    bending = strength.bending_stress(400e3, sections.circle_modulus(45))
    torsion = strength.torsion_stress(300e3, sections.circle_polar_modulus(45))
    assert (bending, torsion, strength.equivalent_stress(bending, torsion, 0.7)) == printed(44.71, 16.77, 49.12)
    moment = strength.equivalent_moment(400, 300, 0.7)
    assert (moment, strength.bending_diameter(1000 * moment, 50)) == printed(439.40, 44.73)
    assert strength.bach_factor(240, 190) == approx(0.730, abs=5e-4)


def test_the_safety_factor_divides():
    assert strength.allowable_from_limit(3700, 2.5) == 1480


@pytest.mark.parametrize(("kind", "value"), [("shear_mean", 90), ("equivalent_stress", 180)])
def test_mean_shear_is_not_the_row_of_the_equivalent_stress(kind, value):
    assert strength.allowable(kind, "St 37", "H") == value


@pytest.mark.parametrize(
    ("ends", "factor"), [("fixed-free", 2), ("pinned-pinned", 1), ("fixed-pinned", 0.7), ("fixed-fixed", 0.5)]
)
def test_eulers_four_cases(ends, factor):
    assert strength.length_factor(ends) == factor


@pytest.mark.parametrize(
    ("slenderness", "omega"), [(19, 1), (19.5, 1.04), (120 + 1e-12, 2.43), (123.01, 2.60), (124, 2.60), (250, 10.55)]
)
def test_omega_rounds_the_slenderness_up(slenderness, omega):
    assert strength.omega(slenderness) == omega


def test_omega_follows_eulers_curve_for_slender_struts():
    assert all(strength.omega(whole) == approx((whole / 76.95) ** 2, abs=0.007) for whole in range(115, 251))


@pytest.mark.parametrize(
    ("function", "arguments"),
    [
        (strength.omega, [250.1]),
        (strength.omega_diameter, [1e6, 2000, 140, [20, 40]]),
        (strength.allowable, ["bearing_ordinary_bolts", "St 52", "H"]),
    ],
)
def test_what_no_table_holds_is_refused(function, arguments):
    with pytest.raises(NoValue):
        function(*arguments)


@given(forces, st.floats(0.05, 0.95), lengths)
def test_reactions_balance_the_load_and_its_moment(force, share, span):
    position = share * span
    near, far = strength.near_reaction(force, position, span), strength.far_reaction(force, position, span)
    assert near + far == approx(force)
    assert near * position == approx(far * (span - position))
    assert strength.point_load_moment(force, position, span) == approx(near * position)


@given(moments, allowables)
def test_a_designed_diameter_just_passes_its_check(moment, allowable):
    bent, twisted = strength.bending_diameter(moment, allowable), strength.torsion_diameter(moment, allowable)
    assert strength.bending_stress(moment, sections.circle_modulus(bent)) == approx(allowable)
    assert strength.moment_capacity(sections.circle_polar_modulus(twisted), allowable) == approx(moment)
    assert strength.required_modulus(moment, allowable) == approx(sections.circle_modulus(bent))


@given(forces, allowables, lengths)
def test_a_designed_bar_journal_or_strut_just_passes_its_check(force, allowable, length):
    assert strength.stress(force, strength.required_area(force, allowable)) == approx(allowable)
    assert strength.journal_pressure(force, 50, strength.journal_length(force, 50, allowable)) == approx(allowable)
    assert strength.euler_load(210_000, strength.euler_inertia(force, length, 210_000), length) == approx(force)


@given(moments, moments, st.floats(0.6, 1))
def test_the_equivalent_moment_gives_the_equivalent_stress(moment, torque, bach):
    modulus, equivalent = sections.circle_modulus(50), strength.equivalent_moment(moment, torque, bach)
    torsion = strength.torsion_stress(torque, sections.circle_polar_modulus(50))
    assert strength.equivalent_stress(moment / modulus, torsion, bach) == approx(equivalent / modulus)
    assert strength.largest_torque(equivalent, moment, bach) == approx(torque)


@given(forces, st.floats(1, 2), lengths)
def test_more_load_never_needs_a_thinner_strut(force, factor, length):
    diameter = strength.omega_diameter(force, length, 140, STOCK)
    omega = strength.omega(4 * length / diameter)
    assert strength.omega_capacity(omega, sections.circle_area(diameter), 140) >= force - 1e-3
    assert strength.omega_diameter(factor * force, length, 140, STOCK) >= diameter
