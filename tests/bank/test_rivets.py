import pytest

from tests.bank.working import close_to, mistaken, outcomes, worked

JOINT = "shank=12; thickness=8; width=200"
LAP = f"{JOINT}; force=6000 kp; count=4; allowable_shear=1400; rivet_allowable=1000; plate_allowable=1200"
ONE_ROW = f"{JOINT}; rows=1; per_row=4; allowable_shear=1400; allowable_bearing=2500; plate_allowable=1200"
BUTT = "force=200 kN; shank=16; rows=2; per_row=2; covers=2; thickness=10; cover=6; steel=St 37; load_case=H"
SEAM = "thickness=5; drum=500"
# Those that are not the course's own were worked out separately from the problem files.
EXAMPLES = [
    ("lap-check", LAP, {"shear_stress": 1326.3, "bearing_stress": 1562.5, "net_area": 11.84, "plate_stress": 506.8}),
    ("lap-check", LAP, {"hole": 13, "shear_holds": True, "bearing_holds": True, "plate_holds": True}),
    ("lap-check", "force=60 kN; count=15; shank=1.3 cm; thickness=25; width=1 m", {"plate_stress": 30.98}),
    ("capacity", ONE_ROW, {"plate_load": 14_208, "bearing_load": 9600, "largest_load": 6333, "governs": "shear"}),
    ("diameter", "force=6000; count=4; covers=0; fracture=3500; safety=2.5", {"least": 11.68, "shank": 12, "hole": 13}),
    (
        "butt-check",
        BUTT,
        {"shear_stress": 110.14, "bearing_stress": 294.1, "shear_holds": True, "bearing_holds": False},
    ),
    (
        "filled-hole",
        "force=120; count=4; steel=St 37; load_case=H; thickness=8; second_thickness=10",
        {"least_hole": 16.52, "shank": 16, "bearing_stress": 220.6, "bearing_holds": True},
    ),
    (
        "count",
        "force=10000; covers=2; thickness=6; cover=4; shank=16; rivet_allowable=1200",
        {"shear_capacity": 3860, "bearing_capacity": 2880, "governs": "bearing", "count": 4},
    ),
    (
        "plate-width",
        "force=14208; thickness=8; shank=12; per_row=4; allowable=1200",
        {"least_width": 200, "width": 200},
    ),
    (
        "plate-thickness",
        "force=9600; shank=12; rows=1; per_row=4; width=200; plate_allowable=1200; allowable_bearing=2500",
        {"for_tension": 5.405, "for_bearing": 8, "thickness": 8},
    ),
    ("leak-tight", SEAM, {"hole": 12, "shank": 11, "pitch": 38, "row_spacing": 16.5, "count": 42}),
    ("leak-tight", f"{SEAM}; rule=plus", {"hole": 20, "shank": 19, "pitch": 62, "row_spacing": 28.5}),
    ("structural", "thickness=5; width=255; edge_distance=30", {"shank": 13, "greatest_pitch": 45.5, "per_row": 6}),
    ("structural", "thickness=5; rule=plus", {"hole": 18, "shank": 17, "least_pitch": 51, "greatest_pitch": 59.5}),
    ("grip", "thickness=14; cover=12; covers=2; shank=8", {"grip": 38, "holds": False, "least": 9.5, "stock": 10}),
    (
        "full-strength",
        "width=120; thickness=10; cover=6; shank=16; per_row=2; steel=St 37; load_case=H",
        {"force": 137.6, "shear_capacity": 63.55, "bearing_capacity": 47.6, "count": 3, "rows": 2},
    ),
]
MISTAKES = [
    ("lap-check", LAP, "no-holes", "plate_stress", 375),
    ("lap-check", LAP, "shank-for-hole", "plate_stress", 493.4),
    ("lap-check", LAP, "one-hole", "plate_stress", 401.1),
    ("lap-check", LAP, "round-holes", "plate_stress", 561.1),
    ("lap-check", LAP, "one-rivet", "shear_stress", 5305),
    ("lap-check", LAP, "hole-for-shank", "shear_stress", 1130.1),
    ("lap-check", LAP, "no-quarter", "shear_stress", 1326.3 / 4),
    ("lap-check", LAP, "tension-limit", "bearing_holds", False),
    ("butt-check", BUTT, "one-plane", "shear_stress", 2 * 110.14),
    ("butt-check", BUTT, "both-sides", "shear_stress", 110.14 / 2),
    ("butt-check", BUTT, "halved", "bearing_stress", 294.1 / 2),
    ("leak-tight", SEAM, "other-sign", "hole", 20),
    ("structural", "thickness=5", "other-sign", "hole", 18),
    ("grip", "thickness=14; cover=12; covers=2; shank=8", "no-covers", "holds", True),
]
VERDICTS = [
    *(("lap-check", f"{mode}_holds") for mode in ("shear", "bearing", "plate")),
    ("butt-check", "shear_holds"),
    ("butt-check", "bearing_holds"),
    ("filled-hole", "bearing_holds"),
    ("count", "governs"),
    ("capacity", "governs"),
    ("grip", "holds"),
]


@pytest.mark.parametrize(("name", "settings", "expected"), EXAMPLES)
def test_worked_examples(name, settings, expected):
    values = worked(f"rivets/{name}", settings).values
    assert {step: values[step] for step in expected} == close_to(expected)


@pytest.mark.parametrize(("name", "settings", "mistake", "step", "expected"), MISTAKES)
def test_mistakes_give_their_known_values(name, settings, mistake, step, expected):
    assert {step: mistaken(worked(f"rivets/{name}", settings), mistake, step)} == close_to({step: expected})


@pytest.mark.parametrize(("name", "step"), VERDICTS)
def test_verdicts_come_out_both_ways(name, step):
    assert len(outcomes(f"rivets/{name}", step, variants=40)) > 1
