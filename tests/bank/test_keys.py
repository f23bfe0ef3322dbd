import pytest

from tests.bank.working import close_to, mistaken, outcomes, worked

SHAFT = "diameter=40; torque=300 N*m"
KEY = f"{SHAFT}; length=63; allowable_pressure=80"
SHORTEST = f"{SHAFT}; allowable_pressure=80; ends=round"
DRIVE = "power=15; speed=500; hub=cast_iron; loading=repeated"
MATERIALS = f"{DRIVE}; diameter=40; length=50; count=1"
DESIGN = f"{DRIVE}; allowable_shear=30; factor=1.8"
EXAMPLES = [
    ("check", KEY, {"width": 12, "height": 8, "effective_length": 51, "pressure": 73.53, "holds": True}),
    ("check", "diameter=230; torque=50 kN*m; length=0.4 m; allowable_pressure=80", {"pressure": 88.73, "holds": False}),
    ("section", "diameter=40", {"shaft_depth": 5, "hub_depth": 3.3, "core": 35, "gap": 0.3}),
    ("hub", "diameter=40; connection=parallel_key; material=steel", {"shortest": 64, "longest": 72, "largest": 72}),
    ("length", SHORTEST, {"least_effective": 46.88, "least_length": 58.88, "length": 63}),
    ("length", SHORTEST.replace("round", "square"), {"length": 50}),
    ("one-or-two", f"{SHAFT}; hub_length=64; allowable_pressure=80", {"length": 63, "count": 1}),
    ("one-or-two", f"{SHAFT}; hub_length=64; allowable_pressure=50", {"count": 2, "largest_torque": 408}),
    (
        "capacity",
        "diameter=40; length=63; count=1; allowable_pressure=80; speed=955",
        {"largest_torque": 326.4, "largest_power": 32.64},
    ),
    ("hub-flank", KEY, {"force": 15, "pressure": 98.04, "holds": False, "shear_stress": 24.51}),
    ("materials", MATERIALS, {"torque": 286.48, "allowable_pressure": 60, "pressure": 71.62, "holds": False}),
    ("design", DESIGN, {"least_diameter": 36.5, "diameter": 45, "width": 14, "height": 9, "hub_length": 81}),
    ("design", DESIGN, {"length": 80, "pressure": 42.87, "holds": True}),
]
MISTAKES = [
    ("check", KEY, "full-length", "pressure", 59.52),
    ("check", KEY, "full-height", "pressure", 36.76),
    ("check", KEY, "shear-stress", "pressure", 24.51),
    ("check", "diameter=30", "next-row", "width", 10),
    ("length", SHORTEST, "no-ends", "length", 50),
    ("materials", MATERIALS, "key-material", "allowable_pressure", 100),
    ("design", DESIGN, "no-keyway", "diameter", 40),
]
VERDICTS = [*((name, "holds") for name in ("check", "hub-flank", "materials", "design")), ("one-or-two", "count")]


@pytest.mark.parametrize(("name", "settings", "expected"), EXAMPLES)
def test_worked_examples(name, settings, expected):
    values = worked(f"keys/{name}", settings).values
    assert {step: values[step] for step in expected} == close_to(expected)


@pytest.mark.parametrize(("name", "settings", "mistake", "step", "expected"), MISTAKES)
def test_mistakes_give_their_known_values(name, settings, mistake, step, expected):
    assert {step: mistaken(worked(f"keys/{name}", settings), mistake, step)} == close_to({step: expected})


@pytest.mark.parametrize(("name", "step"), VERDICTS)
def test_verdicts_come_out_both_ways(name, step):
    assert len(outcomes(f"keys/{name}", step, variants=40)) > 1
