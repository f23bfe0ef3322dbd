import pytest
from hypothesis import given
from hypothesis import strategies as st

from grader.exams.paper import pose
from grader.exams.settings import Credit
from grader.marking.marker import mark_problem
from grader.problems.solve import restore
from tests.fixed_problems import SPLICE, problem, small

# A = 201.06 mm²; 1a = 48.25 kN; 1b = 3; 1c = 82.89 MPa; 1d = yes.
POSED = pose(restore(problem(SPLICE), {"force": 100.0, "diameter": 16.0, "planes": 2.0, "allowable": 120.0}))


def marks(*texts, posed=POSED, credit=None):
    return mark_problem(
        posed, {key.label: text.split("|") for key, text in zip(posed.keys, texts, strict=False)}, credit
    )


def statuses(*texts, **settings):
    return [mark.status for mark in marks(*texts, **settings)][: len(texts)]


@pytest.mark.parametrize(
    "text", ["48,25", "48.2 kN", "48255 N", "48.255", "48,255 N", "4920 kp", "N = 2·201·120 = 48,2 kN", "48,25|48250 N"]
)
def test_an_honest_answer_is_correct_in_any_form(text):
    assert statuses(text) == ["correct"]


def test_the_bounds_are_inside_and_the_next_digit_is_not():
    low, high = POSED.keys[0].low, POSED.keys[0].high
    assert [statuses(f"{value:.6f}")[0] for value in (low, high, low - 1e-5, high + 1e-5)] == [
        "correct",
        "correct",
        "wrong",
        "wrong",
    ]


@pytest.mark.parametrize(
    ("text", "status", "mistake", "share"),
    [
        ("24.1", "wrong", "one-plane", 0.25),
        ("193", "wrong", "no-quarter", 0),
        ("-48.25", "wrong", "sign", 0),
        ("48250", "wrong", "power-of-ten", 0),
        ("4.825", "wrong", "power-of-ten", 0),
        ("48.25 N", "unit-slip", None, 0.5),
        ("48.25 MPa", "unit-slip", None, 0.5),
        ("31", "wrong", None, 0),
        ("31 mm", "wrong", None, 0),
        ("48.25|24.1", "unreadable", None, 0),
        ("about fifty", "unreadable", None, 0),
        (" ", "blank", None, 0),
    ],
)
def test_a_miss_is_diagnosed(text, status, mistake, share):
    mark = marks(text)[0]
    assert (mark.status, mark.mistake, mark.share) == (status, mistake, share)


def test_a_mistake_speaks_with_the_variant_s_numbers():
    assert marks("24.1")[0].reason.text("en") == "There are 2."


def test_one_slip_costs_once_through_a_count_and_a_verdict():
    # 100/12 → 9 rivets; 100000/(9·2·201.06) = 27.6 MPa; 9 > 6.
    assert statuses("12", "9", "27.6", "no") == ["wrong", *["follow-through"] * 3]


def test_an_answer_that_does_not_follow_is_wrong_and_is_followed_in_turn():
    assert statuses("12", "8", "31.1", "no") == ["wrong", "wrong", "follow-through", "follow-through"]


def test_a_mistake_in_a_step_that_is_not_asked_also_costs_once():
    # With A = 804 mm²: 193 kN, 1 rivet, 100000/(2·804) = 62.2 MPa.
    assert statuses("193", "1", "62.2") == ["wrong", "follow-through", "follow-through"]


def test_a_blank_falls_back_to_the_key_or_is_worked_through():
    assert statuses("12", "", "82.9") == ["wrong", "blank", "correct"]
    assert statuses("12", "", "27.6") == ["wrong", "blank", "follow-through"]


def test_a_wrong_unit_costs_once_whichever_way_the_student_goes_on():
    # 100 kN / 48.25 daN → 208 rivets.
    assert statuses("48.25 daN", "3") == ["unit-slip", "correct"]
    assert statuses("48.25 daN", "208") == ["unit-slip", "follow-through"]


def test_a_right_answer_cuts_off_the_slip_before_it():
    assert statuses("12", "3", "27.6") == ["wrong", "correct", "wrong"]


@pytest.mark.parametrize(("first", "second"), [("0", "0"), ("1e9", "1"), ("-5", "-20"), ("0.00001", "10000000")])
def test_an_absurd_value_earns_nothing_later(first, second):
    assert statuses(first, second) == ["wrong", "wrong"]


def test_the_share_for_follow_through_is_a_setting():
    assert [mark.points for mark in marks("12", "9", credit=Credit(follow_through=0.5))] == [0, 1.25, 0, 0]


def test_follow_through_passes_through_a_table():
    steps = "d: {unit: mm, formula: x * 1.7, ask: D}, b: {unit: mm, formula: keys.width(d), ask: B}"
    posed = pose(restore(small(steps), {"x": 20.0}))
    assert statuses("41", "12", posed=posed) == ["wrong", "follow-through"]
    assert statuses("900", "12", posed=posed) == ["wrong", "wrong"]


def test_a_limit_of_size_is_not_within_one_per_cent():
    posed = pose(restore(small("y: {unit: mm, formula: 'x + 16 [um]', exact: yes, ask: Y}"), {"x": 45.0}))
    assert [statuses(text, posed=posed)[0] for text in ("45,016", "45016 μm", "45.02", "45.4")] == [
        "correct",
        "correct",
        "wrong",
        "wrong",
    ]


def test_the_second_reading_of_a_separator_is_noted():
    mark = marks("48.255 N")[0]
    assert (mark.status, mark.read_as.number, mark.reason.key) == ("correct", 48255, "marking.two_readings")


NUMBERS = (
    st.floats().map(repr) | st.integers(-5, 50).map(str) | st.sampled_from(["1e308", "5e-324", "yes", "", "1e-300 N"])
)


@given(st.lists(NUMBERS | st.text(max_size=8), min_size=4, max_size=4))
def test_marking_never_crashes_or_gives_more_than_full_points(texts):
    assert all(0 <= mark.share <= 1 for mark in marks(*texts))


THEORY = "title: T\ntext: T\n"
FOUR = "options: [{en: a, right: yes}, {en: b, right: yes}, {en: c}, {en: d}]"
PAIRS = "pairs: [{item: x, match: a}, {item: y, match: b}, {item: z, match: c}, {item: w, match: d}]"


@pytest.mark.parametrize(
    ("question", "text", "share"),
    [
        (f"multiple\n{FOUR}", "B, D", 1),
        (f"multiple\n{FOUR}", "β", 0.5),
        (f"multiple\n{FOUR}", "A,B,D", 0.5),
        (f"multiple\n{FOUR}", "A,B,C,D", 0),
        (f"multiple\n{FOUR}", "A,C", 0),
        (f"matching\n{PAIRS}", "1B,2D,3A,4C", 1),
        (f"matching\n{PAIRS}", "1B,2D,3C,4A", 0.5),
        ("true-false\nanswer: no", "Λάθος", 1),
        ("true-false\nanswer: no", "A", 0),
    ],
)
def test_theory_goes_by_the_letters_on_the_sheet(question, text, share):
    order = "0,1" if "true" in question else "2,0,3,1"
    posed = pose(restore(problem(f"{THEORY}question: {question}"), {"order": order}))
    assert marks(text, posed=posed)[0].points == share


def test_a_factor_that_is_zero_in_the_students_own_case_follows():
    steps = """
    ratio: {formula: x / 50, ask: k},
    factor: {formula: "1.5 * sqrt(ratio) if ratio > 0.3 else 0", ask: Y},
    load: {formula: 50 + factor * x, ask: P}"""
    posed = pose(restore(small(steps, "x: {value: 20}"), {}))
    # The key is 0.4, 0.949 and 69.0.
    assert statuses("0.25", "0", "50", posed=posed) == ["wrong", "follow-through", "follow-through"]
    assert statuses("0.4", "0", "50", posed=posed) == ["correct", "wrong", "follow-through"]
    assert statuses("0", "0", "0", posed=posed) == ["wrong", "wrong", "wrong"]
