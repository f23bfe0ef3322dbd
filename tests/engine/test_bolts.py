import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from grader.engine import bolts, joints, sections
from grader.engine.errors import NoValue
from grader.engine.tables import table

CASES = {"H": (1120, 2400), "HZ": (1260, 2700)}
PRINTED = 0.0051
"""The tables give hundredths of a tonne."""


def test_the_formulas_reproduce_every_printed_shear_load():
    for row in table("bolt_capacities").rows:
        shank, allowable = row.number("shank") / 10, CASES[row.text("load_case")][0]
        for planes, column in enumerate(("single_shear", "double_shear"), 1):
            assert joints.shear_capacity(shank, allowable, planes) / 1000 == approx(row.number(column), abs=PRINTED)


def test_the_formulas_reproduce_every_printed_bearing_load():
    for row in table("bolt_bearing_capacities").rows:
        shank, thickness = bolts.nominal(row.text("bolt")) / 10, row.number("thickness") / 10
        load = joints.bearing_capacity(shank, thickness, CASES[row.text("load_case")][1])
        assert load / 1000 == approx(row.number("bearing"), abs=PRINTED)


@pytest.mark.parametrize(("thinnest", "bolt"), [(4, "M12"), (6, "M16"), (8, "M20"), (10, "M20"), (20, "M27")])
def test_the_nearest_size_goes_up_on_a_tie(thinnest, bolt):
    assert bolts.structural_size(bolts.suggested_shank(thinnest)) == bolt


def test_spacing_for_a_hole_of_21_in_10_mm():
    assert (bolts.least_spacing(21), bolts.greatest_spacing(21, 10)) == (73.5, 150)
    assert (bolts.least_end_distance(21), bolts.least_edge_distance(21)) == (42, 31.5)
    assert (bolts.greatest_edge_distance(21, 10), bolts.greatest_edge_distance(21, 12)) == (60, 63)


def test_an_m20_screw_and_its_nut():
    core = bolts.core("M20") / 10
    ring = bolts.turn_area(bolts.nominal("M20") / 10, core)
    assert sections.circle_area(core) * 800 == approx(1800.6, rel=1e-3)
    assert bolts.thread_pressure(1376, ring, 8) == approx(193.4, rel=1e-3)
    assert bolts.least_turns(1376, ring, 150) == 11
    assert bolts.nut_height(11, bolts.pitch("M20")) == 27.5
    assert bolts.stress_area("M20") == approx(245, abs=0.5)


@pytest.mark.parametrize(("name", "tensile", "yields"), [("4.6", 400, 240), ("8.8", 800, 640), ("12.9", 1200, 1080)])
def test_property_classes(name, tensile, yields):
    assert (bolts.tensile_strength(name), bolts.yield_strength(name)) == (tensile, yields)


@pytest.mark.parametrize(
    ("function", "argument"), [(bolts.core, "M21"), (bolts.thread_for, 42.0), (bolts.yield_strength, "7.7")]
)
def test_what_no_standard_lists_is_refused(function, argument):
    with pytest.raises(NoValue):
        function(argument)


@given(st.floats(1e3, 6e4), st.floats(60, 120), st.integers(1, 8), st.sampled_from(["all", "preferred"]))
def test_a_chosen_thread_passes_and_never_shrinks_with_the_load(force, allowable, count, sizes):
    core = bolts.core(bolts.thread_for(bolts.least_core(force, allowable, count), sizes))
    assert force / (count * sections.circle_area(core)) <= allowable * (1 + 1e-9)
    assert bolts.core(bolts.thread_for(bolts.least_core(1.2 * force, allowable, count), sizes)) >= core


@given(st.floats(1e3, 1e5), st.floats(50, 120))
def test_torsion_needs_a_larger_core(force, allowable):
    core = bolts.least_combined_core(force, allowable)
    assert bolts.combined_capacity(core, allowable) == approx(force)
    assert core > bolts.least_core(force, allowable)


@given(st.floats(1, 400), st.floats(10, 150))
def test_the_count_carries_the_force_with_no_bolt_to_spare(force, capacity):
    count = bolts.count(force, capacity)
    assert count * capacity >= force * (1 - 1e-9)
    assert count == 2 or (count - 1) * capacity < force
