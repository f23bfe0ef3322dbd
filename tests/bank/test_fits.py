from itertools import product

import pytest

from grader.content.plain import plain
from grader.engine import iso286, roughness
from grader.errors import InputError
from grader.problems.bank import load
from grader.problems.draw import draw
from grader.problems.solution import solution
from grader.problems.solve import solve
from grader.problems.tolerance import mistaken_values
from grader.problems.wording import statement


def solved(name, settings):
    return solve(draw(load(f"fits/{name}"), "1"), settings.split()).variant


def links(*sizes):
    return " ".join(f"size_{n}={s} upper_{n}={u} lower_{n}={low}" for n, (s, u, low) in enumerate(sizes, 1))


# The slides' chain has one subtracted link, so the second is 0.
DIFFERENCE = links((80, 0.2, -0.2), (60, 0.05, -0.02), (0, 0, 0))
PROFILE = "y1=4 y2=7 y3=2 y4=9 y5=5 y6=1 y7=6 y8=6"
EXAMPLES = [
    ("analyse", "size=45 fit=H6/k5", {"hole_max": 45.016, "hole_min": 45, "shaft_max": 45.013, "shaft_min": 45.002}),
    ("analyse", "size=45 fit=H6/k5", {"clearance_max": 14, "clearance_min": -13, "kind": "transition"}),
    ("analyse", "size=3cm fit=G7/k6", {"clearance_max": 26, "clearance_min": -8}),
    ("analyse", "size=15 fit=H7/p6", {"clearance_max": 0, "kind": "interference"}),
    ("analyse", "size=25 fit=JS7/js6", {"hole_max": 25.0105, "shaft_min": 24.9935, "clearance_min": -17}),
    ("analyse", "size=3150 fit=H7/h6", {"hole_max": 3150.21, "clearance_min": 0, "kind": "clearance"}),
    ("class", "size=29 tolerance_class=n6", {"largest": 29.028, "smallest": 29.015}),
    ("class", "size=74 tolerance_class=S7", {"upper": -48, "lower": -78}),
    ("limits", "size=30 upper=0.009 lower=-0.004", {"largest": 30.009, "smallest": 29.996, "tolerance": 0.013}),
    (
        "limits",
        "size=40 upper=0.05 lower=-0.03 measured=39.97",
        {"tolerance": 0.08, "deviation": -0.03, "accepted": True},
    ),
    ("limits", "size=60 upper=0.3 lower=-0.1 measured=60.31", {"smallest": 59.9, "largest": 60.3, "accepted": False}),
    (
        "inspection",
        "size=29 tolerance_class=n6 size_1=29.028 size_2=29.029 size_3=29.014",
        {"part_1": "good", "part_2": "rework", "part_3": "scrap"},
    ),
    (
        "inspection",
        "size=50 tolerance_class=H7 size_1=50 size_2=50.026 size_3=49.999",
        {"part_1": "good", "part_2": "scrap", "part_3": "rework"},
    ),
    (
        "chain-sum",
        links((45, 0.1, -0.1), (50, 0, -0.2), (60, 0.2, -0.1)),
        {"nominal": 155, "largest": 155.3, "smallest": 154.6, "tolerance": 0.7},
    ),
    ("chain", DIFFERENCE, {"upper": 0.22, "lower": -0.25, "largest": 20.22, "smallest": 19.75, "tolerance": 0.47}),
    (
        "tolerance-budget",
        "hub=40 spacer=20 seat_grade=10 hub_grade=9 spacer_grade=8 variation=180",
        {"left": -2, "achievable": 33, "adequate": False},
    ),
    (
        "tolerance-unit",
        "size=65 grade=8",
        {"mean": pytest.approx(63.246, abs=5e-4), "computed": pytest.approx(46.40, abs=5e-3), "tabulated": 46},
    ),
    (
        "clearances",
        "hole_upper=142 hole_lower=80 shaft_upper=0 shaft_lower=-39",
        {"clearance_max": 181, "fit_tolerance": 101, "basis": "shaft"},
    ),
    (
        "choose-shaft",
        "size=50 hole=H7 duty=running least=20 most=80",
        {"shaft": "f7", "clearance_max": 75, "clearance_min": 25},
    ),
    (
        "shaft-basis",
        "size=74 fit=H7/s6",
        {"equivalent": "S7/h6", "hole_upper": -48, "clearance_max": -29, "clearance_min": -78},
    ),
    ("preferred-size", "series=20 least=46 room=300", {"diameter": 50, "length": 280}),
    ("preferred-range", "series=10 low=60 high=260", {"first": 63, "third": 100, "last": 250, "count": 7}),
    ("roughness-ordinates", PROFILE, {"mean": 5, "roughness": 2}),
    ("roughness-depths", "z1=8 z2=10 z3=7 z4=9 z5=6 allowed=10", {"mean_depth": 8, "max_depth": 10, "adequate": True}),
    (
        "roughness-process",
        "required_a=0.8 required_b=4 proposed=planing",
        {"count": 3, "coarsest": "turning", "adequate": False},
    ),
]


@pytest.mark.parametrize(("name", "settings", "expected"), EXAMPLES)
def test_a_worked_example(name, settings, expected):
    values = solved(name, settings).values
    assert {step: values[step] for step in expected} == expected


@pytest.mark.parametrize(
    ("name", "settings", "step", "mistake", "shown_in", "value"),
    [
        ("chain", DIFFERENCE, "upper", "like-limits", "largest", 20.15),
        ("chain", DIFFERENCE, "lower", "like-limits", "smallest", 19.82),
        ("class", "size=50 tolerance_class=H7", "upper", "next-step", "upper", 30),
        ("class", "size=45 tolerance_class=g6", "upper", "wrong-side", "upper", 7),
        ("class", "size=45 tolerance_class=g6", "lower", "wrong-side", "lower", -9),
        ("class", "size=74 tolerance_class=S7", "upper", "no-delta", "upper", -59),
        ("class", "size=74 tolerance_class=S7", "lower", "no-delta", "lower", -89),
        ("analyse", "size=45 fit=H8/g6", "clearance_max", "like-deviations", "clearance_max", 48),
        ("analyse", "size=45 fit=H8/g6", "clearance_max", "shaft-minus-hole", "clearance_max", -9),
        ("analyse", "size=45 fit=H6/k5", "hole_max", "hundredths", "hole_max", 45.16),
        ("tolerance-unit", "size=65", "unit", "nominal-size", "unit", 1.874),
        ("roughness-ordinates", PROFILE, "roughness", "signed", "roughness", 0),
    ],
)
def test_a_typical_mistake_gives_its_known_value(name, settings, step, mistake, shown_in, value):
    variant = solved(name, settings)
    made = next(each for each in variant.problem.steps[step].mistakes if each.name == mistake)
    assert mistaken_values(variant.problem, made, shown_in, variant.values)[shown_in] == pytest.approx(value, abs=5e-4)


@pytest.mark.parametrize(("size", "fit"), [(0.5, "H01/h01"), (2, "K9/j8"), (300, "M6/zc18"), (2000, "U7/js1")])
def test_any_defined_fit_has_a_solution(size, fit):
    variant = solved("analyse", f"size={size} fit={fit}")
    assert variant.values["clearance_max"] == float(iso286.fit(size, *fit.split("/")).clearance_max)
    assert solution(variant, "el").blocks


@pytest.mark.parametrize(
    ("fit", "cause"), [("H7/t6", "t6 at 20 mm"), ("P2/h6", "P2"), ("g6/H7", "H7/g6"), ("H7", "no fit")]
)
def test_an_invalid_fit_is_refused_with_the_cause(fit, cause):
    with pytest.raises(InputError, match=cause):
        solved("analyse", f"size=20 fit={fit}")


@pytest.mark.parametrize("seed", range(12))
def test_the_missing_link_closes_the_chain_at_both_limits(seed):
    v = draw(load("fits/missing-link"), str(seed)).values
    corners = product((v["lower_1"], v["upper_1"]), (v["lower_2"], v["upper_2"]), (v["smallest"], v["largest"]))
    reached = [v["size_1"] + one - v["size_2"] - two + v["sign"] * x - v["closing"] for one, two, x in corners]
    assert (min(reached), max(reached)) == pytest.approx((v["closing_lower"], v["closing_upper"]))
    assert 0 < v["smallest"] < v["largest"]


def test_the_profile_problem_agrees_with_the_engine():
    values = draw(load("fits/roughness-ordinates"), "1").values
    assert values["roughness"] == pytest.approx(roughness.mean_roughness([values[f"y{n}"] for n in range(1, 9)]))


def read_off(grids, size, name):
    """A class's deviations, found as a student finds them: from the printed tables and their notes."""
    cells = {}
    for grid in grids:
        rows = [[float(plain(cell).replace("−", "-")) for cell in row] for row in grid.rows]
        row = next(row for row in rows if row[0] < size <= row[1])
        cells |= dict(zip(map(plain, grid.headings), row, strict=True))
    letter = name.rstrip("0123456789")
    grade = int(name.removeprefix(letter))
    width = cells[f"IT{grade}"]
    if letter in ("js", "JS"):
        return width / 2, -width / 2
    value = cells[{"j6": "j5/6", "J7": "J7"}.get(name, letter)]
    if (letter in "KMN" and grade <= 8) or (letter in "PRS" and grade <= 7):
        value += cells[f"δ_{grade}"]
    return (value, value - width) if letter in "cdefghJKMNPRS" else (value + width, value)


@pytest.mark.parametrize(
    ("name", "given"),
    [("class", "tolerance_class"), ("inspection", "tolerance_class"), ("analyse", "fit"), ("shaft-basis", "fit")],
)
def test_the_printed_tables_give_every_class_that_can_be_drawn(name, given):
    variant = draw(load(f"fits/{name}"), "1")
    grids = statement(variant, "en").tables
    drawn = variant.problem.givens[given].source.values.value({})
    if name == "shaft-basis":
        drawn = [solved(name, f"fit={fit}").values["equivalent"] for fit in drawn]
    for size, each in product((4, 30, 50, 65, 121, 250), {part for text in drawn for part in text.split("/")}):
        zone = iso286.zone(size, each)
        assert read_off(grids, size, each) == (zone.upper, zone.lower), (size, each)


def test_the_printed_tables_grow_to_hold_an_unusual_size():
    assert read_off(statement(solved("class", "size=400"), "en").tables, 400, "P7") == (-41, -98)
