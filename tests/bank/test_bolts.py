import pytest

from tests.bank.working import close_to, mistaken, outcomes, worked

PLATES = "thickness=10; cover=6; shank=20"
SPLICE = f"{PLATES}; force=150 kN; allowable_shear=112; allowable_bearing=240"
LAYOUT = f"{PLATES}; spacing=150; end_distance=40; edge_distance=60"
TABLES = "thickness=10; cover=10; covers=2; force=20 t"
PULL = "force=2000; count=1; fracture=4000; safety=5"
NUT = "thread=M20; core=16.933; force=1376; turns=8; allowable_pressure=150"
M20 = "thread=M20; allowable=800"
EXAMPLES = [
    ("splice", SPLICE, {"shear_capacity": 70.37, "bearing_capacity": 48, "count": 4}),
    ("splice", SPLICE.replace("150 kN", "1 t"), {"count": 2}),
    ("splice", SPLICE.replace("cover=6", "cover=4"), {"bearing_capacity": 38.4, "count": 4}),
    (
        "lap-check",
        "force=150; count=4; shank=20; thickness=12; second_thickness=10; steel=St 37; load_case=H",
        {"shear_stress": 2 * 59.68, "shear_holds": False, "bearing_stress": 187.5, "bearing_holds": True},
    ),
    ("by-table", f"{TABLES}; load_case=H", {"suggested": 20.36, "bolt": "M20", "hole": 21, "shear_capacity": 7.04}),
    ("by-table", f"{TABLES}; load_case=H", {"bearing_capacity": 4.8, "governs": "bearing", "count": 5}),
    ("by-table", "thickness=4; cover=4; covers=1; load_case=HZ", {"shear_capacity": 1.43, "bearing_capacity": 1.3}),
    (
        "capacity",
        f"{PLATES}; width=140; rows=2; per_row=2; steel=St 37; load_case=H",
        {"bolts_load": 192, "bar_load": 156.8, "largest_force": 156.8},
    ),
    ("spacing", LAYOUT, {"least_spacing": 73.5, "greatest_spacing": 150, "least_end": 42, "greatest_edge": 60}),
    ("spacing", LAYOUT, {"least_edge": 31.5, "spacing_holds": True, "end_holds": False, "edge_holds": True}),
    ("hanger", "bolt=M16; force=10 t; places=4", {"capacity": 1.579, "count": 7, "other_bolt": "M22"}),
    ("core-tension", f"{PULL}; sizes=all", {"allowable": 800, "least_core": 17.845, "thread": "M22"}),
    ("core-tension", f"{PULL}; sizes=preferred", {"thread": "M24"}),
    ("core-shear", "force=4000; count=2; allowable=800", {"least_area": 2.5, "thread": "M24", "largest_load": 5188}),
    ("core-check", f"{M20}; count=1; force=2000", {"largest_load": 1801.5, "holds": False}),
    ("thread-pressure", NUT, {"pressure": 193.4, "holds": False, "least_turns": 11, "nut_height": 27.5}),
    ("press-capacity", f"{M20}; turns=8; allowable_pressure=150", {"screw_load": 1376.3, "largest_load": 1067.6}),
    ("jack-design", "force=1376; allowable=800; allowable_pressure=150", {"thread": "M20", "nut_height": 27.5}),
    ("property-class", "property_class=8.8; thread=M20; count=4; safety=2", {"allowable": 320, "largest_load": 313.3}),
]
MISTAKES = [
    ("splice", SPLICE, "larger-capacity", "count", 3),
    ("splice", SPLICE, "rounded-down", "count", 3),
    ("splice", SPLICE, "one-plane", "count", 5),
    ("splice", SPLICE, "one-cover", "count", 6),
    ("splice", SPLICE, "hole-for-shank", "shear_capacity", 77.58),
    ("by-table", f"{TABLES}; load_case=H", "centimetres", "suggested", 5.07),
    ("by-table", "thickness=4; cover=4; covers=1; load_case=HZ", "case-h", "shear_capacity", 1.27),
    ("spacing", LAYOUT, "shank-for-hole", "least_spacing", 70),
    ("spacing", LAYOUT, "larger-bound", "greatest_spacing", 168),
    ("core-tension", f"{PULL}; sizes=all", "nominal-for-core", "thread", "M18"),
    ("core-check", f"{M20}; count=1", "nominal-for-core", "largest_load", 2513),
    ("thread-pressure", NUT, "one-turn", "pressure", 1547),
]
VERDICTS = [
    ("lap-check", "shear_holds"),
    ("lap-check", "bearing_holds"),
    ("by-table", "governs"),
    *(("spacing", f"{distance}_holds") for distance in ("spacing", "end", "edge")),
    ("core-check", "holds"),
    ("thread-pressure", "holds"),
]


@pytest.mark.parametrize(("name", "settings", "expected"), EXAMPLES)
def test_worked_examples(name, settings, expected):
    values = worked(f"bolts/{name}", settings).values
    assert {step: values[step] for step in expected} == close_to(expected)


@pytest.mark.parametrize(("name", "settings", "mistake", "step", "expected"), MISTAKES)
def test_mistakes_give_their_known_values(name, settings, mistake, step, expected):
    assert {step: mistaken(worked(f"bolts/{name}", settings), mistake, step)} == close_to({step: expected})


@pytest.mark.parametrize(("name", "step"), VERDICTS)
def test_verdicts_come_out_both_ways(name, step):
    assert len(outcomes(f"bolts/{name}", step, variants=40)) > 1
