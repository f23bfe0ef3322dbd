import pytest

from tests.bank.working import accepts, has, mistaken, share_that_holds, worked

MESH = "power=2.238 speed=750 module=2 teeth=21 mate_teeth=63"
PAIR = "module=2 teeth=21 ratio=3"
TRAIN = "speed=750 power=1.7914 teeth_1=21 teeth_2=63 teeth_3=22 teeth_4=88 efficiency=0.98 sense=clockwise"
DIRECTIONS = "horsepower=3 speed=750 module=2 teeth=21"
TOOTH = "module=5 teeth=20 finish=nominal"
PITCH = "power=10 speed=600 teeth=20 width_ratio=3 load_factor=60"
TORQUES = "teeth=20 mate_teeth=60 speed=600 power=10 efficiency=0.95"
SLIDING = "module=2 teeth=22 mate_teeth=88 second_module=2.5"
EXAMPLES = [
    ("forces", MESH, {"torque": 28.5, "pitch_diameter": 42, "centre_distance": 84}),
    ("forces", MESH, {"tangential_force": 1357, "radial_force": 494}),
    ("forces", "power=1710W speed=250 module=0.25cm teeth=44 mate_teeth=44", {"tangential_force": 1187.6}),
    ("dimensions", PAIR, {"mate_teeth": 63, "pitch": 6.283, "height": 4.5, "centre_distance": 84}),
    ("dimensions", PAIR, {"tip_diameter": 46, "root_diameter": 37, "base_diameter": 39.47}),
    ("dimensions", PAIR, {"mate_tip_diameter": 130, "mate_root_diameter": 121, "mate_base_diameter": 118.4}),
    ("worn-gear", "measured=45.8 teeth=21 distance=84", {"module": 2, "mate_teeth": 63, "blank": 130, "ratio": 3}),
    ("train", TRAIN, {"middle_speed": 250, "output_speed": 62.5, "high_output_speed": 125, "middle_torque": 67.06}),
    ("train", TRAIN, {"output_torque": 262.9, "middle_sense": "anticlockwise", "output_sense": "clockwise"}),
    (
        "reducer",
        "speed=750 wanted_speed=62.5 teeth_1=21 teeth_2=63 teeth_3=22 output_torque=382 "
        "mesh_efficiency=0.98 bearing_efficiency=0.99",
        {"teeth_4": 88, "output_power": 2.5, "efficiency": 0.9319, "power": 2.683},
    ),
    ("directions", f"{DIRECTIONS} sense=clockwise", {"normal_force": 1444, "tangential_on_driven": "down"}),
    ("directions", f"{DIRECTIONS} sense=anticlockwise", {"tangential_on_driver": "down", "radial_on_driver": "left"}),
    # 20 mm leaves only 16.5 mm under its keyway.
    (
        "module",
        "power=2.238 speed=750 allowable=32 teeth=21 ratio=3",
        {"least_diameter": 16.55, "seat": 22, "module": 2.5},
    ),
    (
        "module",
        "seat=20 teeth=21 ratio=3",
        {"trial_diameter": 40, "module": 2, "mate_diameter": 126, "centre_distance": 84},
    ),
    ("keyed-pinion", "module=2 teeth=22 seat=30", {"rim": 5.7, "holds": False}),
    ("sliding-pair", f"{SLIDING} ratio=1", {"ideal_diameter": 110, "second_teeth": 44, "second_mate_teeth": 44}),
    ("sliding-pair", f"{SLIDING} ratio=2 limit=1.5", {"second_mate_teeth": 59, "error": 1.724, "holds": False}),
    ("sliding-pair", f"{SLIDING} ratio=2", {"real_ratio": 2.034}),
    ("contact-ratio", "module=2 teeth=21 mate_teeth=63", {"contact_ratio": 1.681}),
    ("school-tooth", TOOTH, {"pitch": 15.7, "tip_diameter": 110, "root_diameter": 88.3, "height": 10.85, "gap": 7.85}),
    ("school-identify", "tip_diameter=310 teeth=60", {"module": 5, "pitch_diameter": 300, "root_diameter": 288.3}),
    (
        "school-pair",
        "module=5 distance=200 above=1 below=3 speed=600",
        {"teeth": 20, "mate_teeth": 60, "driven_speed": 200},
    ),
    ("school-torques", TORQUES, {"ratio": 1 / 3, "driven_power": 9.5, "torque": 11.94, "driven_torque": 34.02}),
    (
        "school-train",
        "teeth_1=20 teeth_2=60 teeth_3=20 teeth_4=40 teeth_5=25 teeth_6=50 speed=1200 power=10 "
        "efficiency_1=0.95 efficiency_2=0.9 efficiency_3=0.9",
        {"ratio": 1 / 12, "driven_speed": 100, "driven_power": 7.695, "driven_torque": 55.11},
    ),
    ("school-module", PITCH, {"least_pitch": 12.77, "least_module": 4.066, "module": 5, "pitch": 15.7}),
    ("school-capacity", f"{PITCH} module=4", {"capacity": 9.525, "holds": False}),
]
MISTAKES = [
    ("forces", MESH, "tangential_force.diameter-as-arm", 679),
    ("forces", MESH, "tangential_force.radius-as-diameter", 2714),
    ("forces", MESH, "tangential_force.tip-circle", 1239),
    ("forces", MESH, "tangential_force.mate-diameter", 452),
    ("forces", MESH, "radial_force.sine", 464),
    ("forces", MESH, "radial_force.radians", 3036),
    ("forces", MESH, "centre_distance.not-halved", 168),
    ("dimensions", PAIR, "tip_diameter.one-addendum", 44),
    ("dimensions", PAIR, "root_diameter.no-clearance", 38),
    ("train", TRAIN, "middle_speed.inverted", 2250),
    ("directions", DIRECTIONS, "power.horsepower-as-kw", 3),
    ("school-module", PITCH, "module.rounded-down", 4),
    ("school-module", PITCH, "least_module.pitch-as-module", 12.77),
    ("school-tooth", TOOTH, "tip_diameter.one-addendum", 105),
    ("school-tooth", TOOTH, "root_diameter.iso-tooth", 87.5),
    ("school-torques", TORQUES, "driven_speed.inverted", 1800),
    ("school-torques", TORQUES, "driven_torque.no-losses", 35.81),
]


@pytest.mark.parametrize(("name", "settings", "printed"), EXAMPLES)
def test_worked_examples_of_gears(name, settings, printed):
    has(worked(f"gears/{name}", settings), **printed)


@pytest.mark.parametrize(("name", "settings", "mistake", "printed"), MISTAKES)
def test_mistakes_with_gears_give_their_known_values(name, settings, mistake, printed):
    step, slip = mistake.split(".")
    assert mistaken(worked(f"gears/{name}", settings), slip, step) == pytest.approx(printed, rel=1e-3)


@pytest.mark.parametrize("name", ["keyed-pinion", "sliding-pair", "school-capacity"])
def test_gears_pass_and_fail(name):
    assert 0.2 <= share_that_holds(f"gears/{name}") <= 0.8


def test_torque_by_way_of_the_angular_speed_is_accepted():
    # ω = 3.14·1000/30 = 105 to three digits, and 12000/105 = 114, where 9550·P/n is 114.6.
    assert accepts(worked("gears/forces", "power=12 speed=1000"), "torque", 114)
