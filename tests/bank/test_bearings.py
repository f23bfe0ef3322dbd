import pytest
from pytest import approx

from tests.bank.working import close_to, mistaken, outcomes, worked

SELECTION = "diameter=40 mm; load=3 kN; speed=1000 rpm; hours=20000 h"
AXIAL = "radial=3.2 kN; axial=1.8 kN"
EXAMPLES = {
    "life": "rolling=ball; rating=32.5 kN; load=3000 N; speed=1000 rpm",
    "designation": "designation=6203; new_series=3; new_bore=60 mm",
    "select": f"{SELECTION}; temperature=180 degC",
    "equivalent-load": f"designation=6208; {AXIAL}",
    "check": f"designation=6208; {AXIAL}; y=1.443; speed=650 rpm; required_hours=12000 h",
    "select-axial": f"diameter=40 mm; {AXIAL}; speed=650 rpm; hours=10000 h",
    "two-supports": "diameter=40 mm; span=400 mm; position=100 mm; force=4 kN; speed=1000 rpm; hours=20000 h",
    "largest-load": "rolling=ball; rating=45 kN; speed=1000 rpm; hours=41006 h; temperature=180 degC",
    "largest-speed": "designation=6208; load=3 kN; hours=21190 h",
    "changed-duty": "rolling=ball; hours=16000 h; load_factor=2; speed_factor=2",
    "needle": "diameter=20 mm; reaction_y=3000 N; reaction_z=4000 N; speed=500 rpm; hours=4000 h",
}


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("life", {"revolutions": 1271.4, "hours": 21_190}),
        ("designation", {"kind": "deep_groove", "series": 2, "bore": 17, "new_designation": "6312"}),
        ("select", {"speed_factor": 0.3218, "life_factor": 3.420, "required_rating": 35.42, "bearing": "6308"}),
        ("equivalent-load", {"relative_load": 1.416, "limit": 0.302, "x": 0.56, "y": 1.443, "load": 4.389}),
        ("check", {"load": 4.389, "hours": 10_411, "holds": False}),
        ("select-axial", {"load_2": 4.389, "required_2": 32.07, "load_3": 4.616, "bearing": "6208"}),
        ("two-supports", {"rating_a": 31.88, "rating_b": 10.627, "bearing_a": "6208", "bearing_b": "6008"}),
        ("largest-load", {"load": 3}),
        ("largest-speed", {"speed": 1000}),
        ("changed-duty", {"after_load": 2000, "after_speed": 8000, "after_both": 1000}),
        ("needle", {"load": 5000, "required_rating": 5 * 120**0.3, "holds": True}),
    ],
)
def test_worked_examples(name, expected):
    values = worked(f"bearings/{name}", EXAMPLES[name]).values
    assert {step: values[step] for step in expected} == close_to(expected)


@pytest.mark.parametrize(
    ("name", "mistake", "step", "wrong"),
    [
        ("life", "other-exponent", "hours", 46_887),
        ("life", "minutes", "hours", 60 * 21_190),
        ("designation", "times-five", "bore", 15),
        ("designation", "code-as-bore", "bore", 3),
        ("select", "times-temperature", "required_rating", 28.69),
        ("select", "no-temperature", "required_rating", 31.88),
        ("equivalent-load", "plain-sum", "load", 5),
        ("equivalent-load", "no-axial", "load", 3.2),
        ("check", "static-rating", "rating", 17.8),
        ("two-supports", "whole-load", "reaction_a", 4),
    ],
)
def test_typical_mistakes_give_their_known_values(name, mistake, step, wrong):
    assert mistaken(worked(f"bearings/{name}", EXAMPLES[name]), mistake, step) == approx(wrong, rel=5e-4)


def test_life_solves_far_outside_its_ranges():
    values = worked("bearings/life", "rolling=roller; rating=800 daN; load=1 kN; speed=10 rpm").values
    assert (values["revolutions"], values["hours"]) == approx((1024, 1024e6 / 600))


@pytest.mark.parametrize(("name", "step"), [("check", "holds"), ("needle", "holds"), ("equivalent-load", "x")])
def test_decisions_come_out_both_ways(name, step):
    assert len(outcomes(f"bearings/{name}", step)) == 2
