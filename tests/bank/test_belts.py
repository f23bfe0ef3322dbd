import pytest

from tests.bank.working import accepts, has, mistaken, share_that_holds, worked

SIZES = "small=125 large=315 trial_distance=352"
GEOMETRY = f"{SIZES} speed=500"
LAYOUT = "small=125 ratio=2.5 slip=1.5 speed=500"
NUMBER = "load=medium start=normal hours=12 profile=SPA small=125 large=315 length=1600 power=1.65 rated_power=0.84"
RANGE = f"{SIZES} profile=SPA lowest_speed=62.5 highest_speed=500 power=1.65 service_factor=1.2"
FORCES = "power=1.65 speed=62.5 small=125 large=315 distance=444.27 count=3 friction=0.5 profile=SPA"
LIFE = "profile=SPA small=125 length=1600 belt_speed=3.27 modulus=5 allowable=18.74 tight_force=1370 area=94"
FLAT = "driver=250 speed=960 thickness=5 allowable=15"
EXAMPLES = [
    ("geometry", GEOMETRY, {"trial_length": 1420.79, "length": 1600, "distance": 444.27}),
    ("geometry", GEOMETRY, {"wrap_angle": 155.3, "belt_speed": 3.272}),
    (
        "geometry",
        "small=0.4m large=40cm trial_distance=3m speed=300",
        {"length": 8000, "distance": 3371.7, "wrap_angle": 180},
    ),
    ("layout", LAYOUT, {"ideal_large": 307.8, "large": 315, "real_ratio": 2.558, "length": 1600, "frequency": 4.09}),
    (
        "number",
        NUMBER,
        {"design_power": 1.98, "wrap_factor": 0.936, "length_factor": 0.93, "least_count": 2.708, "count": 3},
    ),
    ("speed-range", RANGE, {"rated_power": 0.33, "count": 7, "frequency": 4.09}),
    (
        "capacity",
        "profile=SPA length=1600 count=3 wrap_angle=155.3 rated_power=0.84 service_factor=1.2 power=1.65",
        {"capacity": 1.828, "holds": True},
    ),
    ("forces", FORCES, {"torque": 252.12, "useful_force": 4034, "tension_ratio": 64.26, "tight_force": 1366}),
    ("forces", FORCES, {"slack_force": 21.27, "preload": 693.6, "load_along": 4065.3, "load_across": 862.6}),
    ("section", "profile=SPA density=1.2 small=125 speed=500", {"bottom_width": 5.81, "area": 92.6, "mass": 0.1111}),
    ("life", LIFE, {"bending_stress": 3.633, "stress": 18.21, "holds": True, "frequency": 4.088}),
    ("life", f"{LIFE} stress=18.23", {"life": 847}),
    ("flat-speeds", "driver=250 driven=500 speed=960", {"ratio": 0.5, "driven_speed": 480, "belt_speed": 12.56}),
    ("flat-pulley", "driver=250 speed=960 driven_speed=320 torque=6", {"driven": 750, "driven_torque": 18}),
    ("flat-width", f"{FLAT} power=8", {"force": 47.77, "torque": 5.971, "width": 63.69, "pulley_width": 80.06}),
    ("flat-check", f"{FLAT} power=8 width=60", {"stress": 15.92, "holds": False}),
    ("flat-capacity", f"{FLAT} width=63.69", {"force": 47.77, "power": 8}),
]
MISTAKES = [
    ("layout", LAYOUT, "ideal_large.no-slip", 312.5),
    ("geometry", GEOMETRY, "trial_length.no-last-term", 1394.8),
    ("geometry", GEOMETRY, "length.shorter-belt", 1400),
    ("geometry", GEOMETRY, "wrap_angle.one-strand", 167.6),
    ("geometry", GEOMETRY, "wrap_angle.large-pulley", 204.7),
    ("number", NUMBER, "least_count.no-service-factor", 2.257),
    ("number", NUMBER, "least_count.no-corrections", 2.357),
    ("forces", FORCES, "tension_ratio.flat-belt", 3.88),
    ("forces", FORCES, "tension_ratio.whole-groove-angle", 9.04),
    ("forces", FORCES, "useful_force.radius-as-diameter", 3 * 2689),
    ("forces", FORCES, "belt_force.not-shared", 4034),
    ("life", LIFE, "bending_stress.kiloponds", 0.3703),
    ("flat-width", f"{FLAT} power=8", "belt_speed.per-minute", 753.6),
    ("flat-width", f"{FLAT} power=8", "pulley_width.width-in-cm", 17.0),
    ("flat-width", f"{FLAT} power=8", "torque.diameter-as-arm", 11.94),
]


@pytest.mark.parametrize(("name", "settings", "printed"), EXAMPLES)
def test_worked_examples_of_belts(name, settings, printed):
    has(worked(f"belts/{name}", settings), **printed)


@pytest.mark.parametrize(("name", "settings", "mistake", "printed"), MISTAKES)
def test_mistakes_with_belts_give_their_known_values(name, settings, mistake, printed):
    step, slip = mistake.split(".")
    assert mistaken(worked(f"belts/{name}", settings), slip, step) == pytest.approx(printed, rel=1e-3)


@pytest.mark.parametrize("name", ["capacity", "life", "flat-check"])
def test_belts_pass_and_fail(name):
    assert 0.2 <= share_that_holds(f"belts/{name}") <= 0.8


def test_load_across_from_a_wrap_angle_of_three_digits_is_accepted():
    # β = 164.7° is written 165°, and 938·cos 82.5° = 122 where the key is 125.1.
    assert accepts(worked("belts/forces", "power=16.5 speed=1500 small=224 large=400 distance=660"), "load_across", 122)
