import math
from itertools import pairwise
from random import Random

import pytest

from grader.checking.simulate import SimulatedStudent
from grader.content.blocks import Heading, Picture
from grader.engine import bearings, keys
from grader.exams.paper import pose
from grader.marking.marker import mark_problem
from grader.problems.bank import load
from grader.problems.draw import draw
from grader.problems.solution import solution as written_out
from grader.problems.solve import solve
from tests.bank.working import has

PARTS = ("drive", "gears", "belt", "shafts", "bearings")
DRIVE = {
    "motor_speed": 750, "ratio_1": 3, "ratio_2": 4, "belt_ratio": 2.5, "torque": 600,
    "bearing_loss": 1, "mesh_loss": 2, "belt_loss": 3,
}  # fmt: skip
# The course's own design. It chose the module of gears 3–4 freely, so that step is set.
COURSE = DRIVE | {
    "ratio_3": 1, "steel": "St 60", "teeth_1": 21, "teeth_3": 22, "module_34": 2,
    "profile": "SPA", "small": 125, "service_factor": 1.2, "friction": 0.5,
    "gap_1": 40, "gap_c5": 44, "gap_53": 31, "gap_32": 38, "gap_2d": 35,
    "gap_ep": 35, "gap_p6": 60, "gap_64": 15, "gap_4f": 35, "stress_ratio": 0.8248, "hours": 4000,
}  # fmt: skip


def solution(name, seed="1", **settings):
    return solve(draw(load(f"lathe/{name}"), seed), [f"{key}={value}" for key, value in settings.items()])


def solved(name, seed="1", **settings):
    return solution(name, seed, **settings).variant


def test_the_speed_to_set():
    result = solved("cutting-speed", diameter=80, recommended=30, speeds="25,50,100,200", feed=0.25)
    has(result, wanted_speed=119.4, speed=100, cutting_speed=25.13, feed_rate=25)


def test_passes_and_time():
    bar = {"diameter": 80, "final_diameter": 71, "length": 200}
    has(solved("turning-time", deepest=2, recommended=30, feed=0.25, **bar), depth=4.5, passes=3, speed=100, time=24)


def test_cutting_force_and_power():
    cut = {"diameter": 80, "speed": 200, "depth": 3, "feed": 0.4, "specific_force": 1570}
    result = solved("cutting-power", efficiency=0.8, motor_power=1.5, **cut)
    has(result, force=1884, torque=75.36, cutting_speed=50.27, power=1.578, required_power=1.973, holds=False)


@pytest.mark.parametrize(("rated_torque", "limit", "depth"), [(200, "motor", 4.775), (120, "spindle", 3.75)])
def test_the_smaller_torque_limits_the_cut(rated_torque, limit, depth):
    cut = {"speed": 150, "diameter": 100, "feed": 0.4, "specific_force": 1600}
    has(
        solved("deepest-cut", motor_power=3, efficiency=0.8, rated_torque=rated_torque, **cut), limit=limit, depth=depth
    )


def test_the_four_speeds_of_the_course_lathe():
    teeth = {"teeth_1": 21, "teeth_2": 63, "teeth_3": 22, "teeth_4": 88, "teeth_5": 55}
    result = solved("speeds", motor_speed=750, small=125, large=312.5, **teeth)
    has(result, first_speed=25, second_speed=50, third_speed=100, fourth_speed=200)


def test_the_motor_of_the_course_lathe():
    has(solved("drive", **DRIVE), chuck_speed=25, chuck_power=1.571, required_power=1.828, motor_power=2.2)


@pytest.mark.parametrize("seed", ["1", "2"])
def test_the_project_gives_the_corrected_course_design(seed):
    result = solved("project", seed, **COURSE)
    has(result, chuck_speed=25, top_speed=200, required_power=1.828, motor_power=2.2)
    has(result, 2e-4, torque_1=22.81, torque_2=67.06, torque_3=65.72, torque_4=257.62)
    has(result, module_12=2, teeth_2=63, distance_12=84, teeth_4=88, distance_34=110, diameter_5=110)
    has(result, 1e-4, large=315, length=1600, count=7, tension_ratio=64.26, belt_y=4070.9, belt_z=863.8)
    has(result, 1e-4, tangential_12=1086.2, tangential_34=2987.3, tangential_56=1194.9)
    has(result, 2e-4, reaction_a=578.0, equivalent_1=28.28, seat_1=22)
    has(result, 1e-4, reaction_c=1786.1, reaction_d=2356.4, moment_2=133.96, equivalent_2=142.26, seat_2=35)
    has(result, 1e-4, reaction_e=3351.4, reaction_f=2738.8, moment_3=117.30, equivalent_3=218.22, seat_3=40)


def test_the_course_design_is_flagged_for_its_belts_and_its_pinion():
    warnings = " ".join(warning.text("en") for warning in solution("project", **COURSE).warnings)
    assert "count <= 6" in warnings
    assert "seat_2, keys.hub_depth(seat_2)" in warnings


def test_a_given_that_follows_from_a_step_follows_what_is_set():
    assert [solved("project", seat_1=seat).given["size_1"] for seat in (22, 40)] == [0.93, 0.89]


def peak_moment(span, wheels):
    """In N·m, for forces y + iz between two bearings."""
    near = sum(force * (span - at) for at, force in wheels) / span
    return max(abs(near * x - sum(force * (x - at) for at, force in wheels if at < x)) for x, _ in wheels) / 1000


@pytest.mark.parametrize("seed", range(12))
def test_every_variant_is_a_gearbox_that_could_be_built(seed):
    v = draw(load("lathe/project"), str(seed)).values
    assert 1.2 * v["required_power"] <= v["motor_power"] <= 7.5
    assert v["teeth_2"] / v["teeth_1"] == v["ratio_1"] and v["teeth_4"] / v["teeth_3"] == v["ratio_2"]
    assert v["module_34"] * (v["teeth_5"] + v["teeth_6"]) / 2 == v["distance_34"]
    assert 2 <= v["count"] <= 6
    for teeth, module, seat in (("teeth_1", "module_12", "seat_1"), ("teeth_3", "module_34", "seat_2")):
        assert v[teeth] >= 17
        assert v[module] * (v[teeth] + 2) / 2 - v[seat] / 2 - keys.hub_depth(v[seat]) >= 4 * v[module] - 1e-9
    # One pair is out of mesh before the other engages.
    assert v["gap_53"] - v["gap_64"] > 10 * v["module_34"]
    lean = math.tan(math.radians(20))
    first, third = (2000 * v[f"torque_{n}"] / v[f"diameter_{n}"] for n in (1, 3))
    moments = (
        peak_moment(2 * v["gap_1"], [(v["gap_1"], first * (lean + 1j))]),
        peak_moment(v["span_2"], [(v["at_3"], third * (-lean + 1j)), (v["at_2"], first * (lean + 1j))]),
        peak_moment(v["span_3"], [(v["gap_ep"], complex(v["belt_y"], v["belt_z"])), (v["at_4"], third * (lean - 1j))]),
    )
    assert moments == pytest.approx([v[f"moment_{n}"] for n in (1, 2, 3)])
    duties = [("1", "a", "motor_speed", 3), ("3", "e_high", "speed_3_high", 3), ("3", "f", "speed_3", 3)]
    for shaft, bearing, speed, exponent in [*duties, ("2", "d", "speed_2", 10 / 3)]:
        life = (1000 * bearings.rating(v[f"bearing_{shaft}"]) / v[f"reaction_{bearing}"]) ** exponent
        assert 1e6 * life / (60 * v[speed]) >= v["hours"]
        assert 2 <= v[f"safety_{shaft}"] <= 6


def test_one_slip_in_the_power_chain_costs_once():
    problem = load("lathe/project")
    variant = draw(problem, "1")
    posed, (slip,) = pose(variant), problem.steps["pulley_power"].mistakes
    typed = SimulatedStudent(Random(1)).answers(variant, slip)
    marks = mark_problem(posed, {key.label: [typed[key.name]] for key in posed.keys})
    assert [(mark.key.name, mark.mistake) for mark in marks if mark.share < 1] == [("pulley_power", "multiplied")]
    assert {mark.key.name: mark.status for mark in marks}["rating_2"] == "follow-through"


def test_the_parts_share_out_the_answers_of_the_project():
    assert [name for part in PARTS for name in load(f"lathe/project-{part}").asked] == list(load("lathe/project").asked)


@pytest.mark.parametrize("part", PARTS)
def test_a_part_needs_no_answer_of_another(part):
    problem = load(f"lathe/project-{part}")
    assert problem.needed & set(problem.steps) & set(load("lathe/project").asked) == set(problem.asked)


@pytest.mark.parametrize(("language", "shaft"), [("en", "Shaft"), ("el", "Άτρακτος")])
def test_each_diagram_of_the_solution_names_its_shaft(language, shaft):
    blocks = written_out(draw(load("lathe/project"), "1"), language).blocks
    captions = [one for one, other in pairwise(blocks) if (type(one), type(other)) == (Heading, Picture)]
    named = [words[1] for caption in captions if (words := caption.text[0].split())[0] == shaft]
    assert sorted(named) == ["I:", *["II"] * 3, *["III"] * 3]
