"""All that a mark tells: its status, its share, what was read and why. The keys are round, to be checked by eye."""

from dataclasses import replace

import pytest

from grader.exams.paper import Paper, pose
from grader.exams.roster import Student
from grader.exams.settings import Credit, Layout, Tolerance
from grader.marking.echo import echoes
from grader.marking.marker import mark_problem
from grader.marking.reading import Amount
from grader.marking.roundings import is_rounding, is_unmistakable
from grader.messages import verbatim
from grader.problems.solve import restore
from grader.problems.theory import restore_question
from tests.fixed_problems import problem, small

CREDIT = Credit(follow_through=0.8, unit_slip=0.5, mistake=0.1, unsupported=1, figures=0.25)


def posed(steps, given="x: {unit: mm, value: 20}", values=None, **rules):
    plain = pose(restore(small(steps, given), values or {}))
    return pose(plain.variant(), 1, replace(plain.item, rules=replace(plain.item.rules, **rules)))


def question(text, order):
    return pose(restore_question(problem(f"title: T\n{text}"), {"order": order}))


def marks(sheet, typed, credit=CREDIT, **more):
    """`typed` parts the answers with semicolons, and two texts for one answer with a stroke."""
    answers = {key.label: text.split("|") for key, text in zip(sheet.keys, typed.split(";"), strict=False)}
    return mark_problem(sheet, answers, credit, **more)[: len(answers)]


def check(sheet, typed, status, share, read, said, **more):
    """Of the last answer. `said` is a part of its reason, and `read` the value or the word that was read."""
    mark = marks(sheet, typed, **more)[-1]
    found = mark.read_as.value if isinstance(mark.read_as, Amount) else mark.read_as
    assert (mark.status + (f" {mark.mistake}" if mark.mistake else ""), mark.share, found) == (status, share, read)
    assert said in str(mark.reason) if said else mark.reason is None
    assert (mark.key, mark.text) == (sheet.keys[typed.count(";")], typed.split(";")[-1].replace("|", " | "))
    assert (mark.read_as is None) == (mark.status in ("blank", "unreadable"))


CHAIN = (
    "a: {unit: mm, formula: 2 * x, ask: A, mistakes: {half: {formula: x, credit: 0.3, say: 'Only {{ x }}.'}}},"
    "b: {unit: mm, formula: 3 * a, ask: B, mistakes: {third: {formula: a / 3}}},"
    "c: {formula: 'b / 10 [mm]', ask: C}, d: {formula: c > 11, ask: D}"
)
"""40 mm, 120 mm, 12 and yes."""
SHEET = posed(CHAIN)


@pytest.mark.parametrize(
    ("typed", "status", "share", "read", "said"),
    [
        ("40", "correct", 1, 40, ""),
        ("40|4 cm", "correct", 1, 40, ""),
        ("40|-", "correct", 1, 40, ""),
        ("40.000", "correct", 1, 40, "decimals or thousands"),
        ("40|41", "unreadable", 0, None, "Two different"),
        ("40|4 kg", "unreadable", 0, None, "Two different"),
        ("40|foo", "unreadable", 0, None, "does not read as a number"),
        ("foo|40", "unreadable", 0, None, "does not read as a number"),
        ("-", "blank", 0, None, ""),
        ("47", "wrong", 0, 47, ""),
        ("0", "wrong", 0, 0, ""),
        ("20", "wrong half", 0.3, 20, "Only 20"),
        ("-40", "wrong sign", 0.1, -40, "sign is not"),
        ("400", "wrong power-of-ten", 0.1, 400, "is 10 times too large"),
        ("4", "wrong power-of-ten", 0.1, 4, "is 10 times too small"),
        ("0,04", "wrong power-of-ten", 0.1, 0.04, "is 1000 times too small"),
        ("4e10", "wrong power-of-ten", 0.1, 4e10, "1000000000 times too large"),
        ("4e11", "wrong", 0, 4e11, ""),
        ("40 cm", "unit-slip", 0.5, 400, "right in mm,"),
        ("40 N", "unit-slip", 0.5, None, "right in mm,"),
        ("47 N|47 N", "wrong", 0, None, "another kind"),
        ("47 N (x = 20)", "wrong", 0, None, "another kind"),
        ("47 123", "unreadable", 0, None, "more than one value"),
        ("3 123", "wrong", 0, 3123, ""),
        ("47123", "wrong", 0, 47123, ""),
        ("47.123", "wrong", 0, 47.123, ""),
        ("0,047 m;141", "follow-through", 0.8, 141, "your 1a."),
        ("47;120", "correct", 1, 120, ""),
        ("47;141 cm", "unit-slip", 0.4, 1410, "right in mm,"),
        ("47;141 cm;14,1", "follow-through", 0.8, 14.1, "your 1a, 1b."),
        ("40 cm;1200", "follow-through", 0.8, 1200, "your 1a."),
        ("47;-141", "wrong sign", 0.1, -141, "sign is not"),
        ("47;1410", "wrong power-of-ten", 0.1, 1410, "10 times too large"),
        ("47;1200", "wrong power-of-ten", 0.1, 1200, "10 times too large"),
        ("48;16", "wrong third", 0.1, 16, "mistake: third."),
        ("48;13,33", "wrong third", 0.1, 13.33, "mistake: third."),
        ("48;16;1,6", "follow-through", 0.8, 1.6, "your 1a, 1b."),
        ("47;120;14,1", "wrong", 0, 14.1, ""),
        ("47;-;14,1", "follow-through", 0.8, 14.1, "your 1a."),
        ("47;foo;14,1", "follow-through", 0.8, 14.1, "your 1a."),
        ("3999;11997", "follow-through", 0.8, 11997, "your 1a."),
        ("4100;12300", "wrong", 0, 12300, ""),
        ("0,5;1,5", "follow-through", 0.8, 1.5, "your 1a."),
        ("-47;-141", "wrong", 0, -141, ""),
        ("0;0", "wrong", 0, 0, ""),
        ("40;120;12 mm", "unit-slip", 0.5, None, "has no unit"),
        ("40;120;12;yes|ναι", "correct", 1, "yes", ""),
        ("40;120;12;yes|no", "unreadable", 0, None, "Two different"),
        ("40;120;12;no", "wrong", 0, "no", ""),
        ("40;120;9;no", "follow-through", 0.8, "no", "your 1c."),
        ("30;90;9;yes", "wrong contradiction", 0, "yes", "own 1a, 1b, 1c leads"),
        ("40;120;14;yes", "correct", 1, "yes", ""),
        ("40;120;14;no", "wrong", 0, "no", ""),
    ],
)
def test_a_chain_of_answers(typed, status, share, read, said):
    check(SHEET, typed, status, share, read, said)


def test_labels_are_named_as_they_are_printed():
    check(SHEET, "47;141", "follow-through", 0.8, 141, "your 1α.", lettering="greek")


def test_an_answer_in_doubt_is_not_marked_and_not_carried():
    doubts = {"1a": verbatim("Smudged.")}
    check(SHEET, "40", "unreadable", 0, None, "Smudged.", doubts=doubts)
    check(SHEET, "47;141", "wrong", 0, 141, "", doubts=doubts)


def test_a_mark_keeps_its_readings_only_where_there_are_several():
    found = [[amount.value for amount in marks(SHEET, text)[0].readings] for text in ("40", "40.000", "47.000")]
    assert found == [[], [40, 40000], [47, 47000]]


def test_an_instructors_tolerance_holds_for_follow_through_too():
    wide, narrow = (posed(CHAIN, tolerances={"b": Tolerance(amount=amount)}) for amount in (5, 0.1))
    assert [marks(wide, f"47;{b}")[1].status for b in (136, 146, 147)] == ["follow-through"] * 2 + ["wrong"]
    assert marks(narrow, "47;141,3")[1].status == "wrong"


DIFFERENCE = "a: {formula: 2 * x, ask: A}, b: {formula: a - y, cap: 50, ask: B}"


@pytest.mark.parametrize(
    ("x", "y", "a", "inside", "outside", "edition"),
    [
        # Three digits may have been cut: 247 is 246.5 to 248. Other algebra adds half a percent, 1.235.
        (110, 200, "247", (45.3, 49.2), (45.1, 49.4), 2),
        (110, 200, "247", (46.5, 47.5), (46.2, 48), 1),
        (-110, -200, "-247", (-45.3, -49.2), (-45.1, -49.4), 2),
        (110, 200, "247,0", (45.8, 48.2), (45.6, 48.4), 2),
        # The zero of 2470 may only fill its place.
        (1100, 2000, "2470", (453, 492), (451, 494), 2),
        (1100, 2000, "2471", (459, 483), (457, 485), 2),
        (11000, 20000, "24700", (4530, 4920), (4510, 4940), 2),
        # Two digits stand for no more than half a percent, unless they are two decimals.
        (11, 20, "25", (4.88, 5.12), (4.8, 5.2), 2),
        (0.11, 0.2, "0,25", (0.045, 0.055), (0.044, 0.056), 2),
        (0.11, 0.2, "0,25", (0.049, 0.051), (0.048, 0.052), 1),
    ],
)
def test_a_student_may_go_on_with_more_digits_than_they_wrote(x, y, a, inside, outside, edition):
    sheet = posed(DIFFERENCE, f"x: {{value: {x}}}, y: {{value: {y}}}", edition=edition)
    found = [marks(sheet, f"{a};{b:.5f}")[1].status for b in (*inside, *outside)]
    assert found == ["follow-through"] * 2 + ["wrong"] * 2


def test_a_correct_answer_that_is_no_rounding_of_the_key_is_followed():
    steps, given = DIFFERENCE.replace("ask: A", "also: [2 * x + 4], ask: A"), "x: {value: 110}, y: {value: 200}"
    sheet = posed(steps, given, tolerances={"b": Tolerance(amount=0.1)})
    typed = ("223;23", "220,4;20,4", "220;23", "220,0;20,4")
    assert [marks(sheet, text)[1].status for text in typed] == ["follow-through", "follow-through", "wrong", "wrong"]


def test_after_a_slip_each_formula_of_a_step_is_a_way():
    steps = "a: {formula: 2 * x, ask: A}, h: {formula: 3 * a, also: [a + 4 * x]}, b: {formula: h + 1, ask: B}"
    sheet = posed(steps, "x: {value: 20}")
    assert [marks(sheet, f"50;{b}")[1].status for b in (151, 131, 141)] == ["follow-through"] * 2 + ["wrong"]


def test_a_way_ends_where_nothing_can_be_computed():
    sheet = posed(
        "a: {formula: 2 * x, ask: A}, b: {formula: sqrt(a - 24), ask: B}, c: {formula: b > 1, ask: C}", "x: {value: 20}"
    )
    assert [mark.status for mark in marks(sheet, "15;3;yes")] == ["wrong", "wrong", "correct"]


@pytest.mark.parametrize("edition", [1, 2])
def test_a_count_follows_to_either_side_of_a_boundary(edition):
    sheet = posed("a: {formula: x / 3, ask: A}, z: {formula: ceil(a), ask: Z}", "x: {value: 20}", edition=edition)
    found = [marks(sheet, f"9,00;{z}")[1].status for z in (9, 10, 11, 9.5)]
    assert found == ["follow-through", "follow-through", "wrong", "wrong"]


HIDDEN = (
    "h: {formula: 2 * x, mistakes: {m: {formula: 3 * x%s}}}, a: {formula: h + 1, ask: A}, b: {formula: 5 * h, ask: B}"
)


def test_a_mistake_in_a_step_that_is_not_asked_costs_once():
    check(posed(HIDDEN % "", "x: {value: 20}"), "61;300", "follow-through", 0.8, 300, "already counted")


@pytest.mark.parametrize(
    ("once", "status", "share", "said"), [("yes", "follow-through", 0.8, "already"), ("no", "wrong m", 0.1, "m.")]
)
def test_a_mistake_that_counts_once(once, status, share, said):
    mistake = f"mistakes: {{m: {{formula: x, once: {once}}}}}"
    steps = f"a: {{formula: 2 * x, ask: A, {mistake}}}, b: {{formula: 3 * x, ask: B, {mistake}}}"
    check(posed(steps, "x: {value: 20}"), "20;20", status, share, 20, said)


def test_of_two_mistakes_the_nearer_is_named():
    sheet = posed(
        "a: {formula: 2 * x, ask: A, mistakes: {m: {formula: x + 0}, n: {formula: x + 0.08}}}", "x: {value: 20}"
    )
    assert [marks(sheet, text)[0].mistake for text in ("20,01", "20,07")] == ["m", "n"]


def test_a_mistake_that_may_be_a_rounding_is_not_named():
    steps, given = "a: {formula: x + 0, ask: A, mistakes: {m: {formula: 1.015 * x}}}", "x: {value: 123.4}"
    check(posed(steps, given), "125", "wrong", 0.1, 125, "This is close")
    check(posed(steps, given), "125,25", "wrong m", 0.1, 125.25, "mistake: m.")
    check(posed(steps, given, edition=1), "125", "wrong m", 0.1, 125, "mistake: m.")


@pytest.mark.parametrize(
    ("text", "is_said"), [("12", True), ("1e1", True), ("13", False), ("12,0", False), ("0", False)]
)
def test_too_few_digits_are_named(text, is_said):
    (mark,) = marks(posed("a: {formula: x + 0, ask: A}", "x: {value: 12.4}"), text)
    assert ("rounded too far" in str(mark.reason)) is is_said


@pytest.mark.parametrize(
    ("first", "typed", "status"),
    [
        ("formula: x - 5, exact: yes, signed: yes", "0;7", "follow-through"),
        ("formula: x - 5, signed: yes", "0;7", "wrong"),
        ("formula: x - 5, signed: yes", "-3;4", "follow-through"),
        ("formula: 5 - x", "-3;4", "follow-through"),
        ("formula: 0 if x > 30 else 15", "0;7", "follow-through"),
        ("formula: 15 if x < 30 else (0 if x > 40 else 3)", "0;7", "follow-through"),
        ("formula: 1 if x > 30 else 15", "0;7", "wrong"),
        ("formula: x - 20, exact: yes", "5000;5007", "follow-through"),
    ],
)
def test_zero_and_negative_numbers_are_carried_only_where_the_step_can_have_them(first, typed, status):
    sheet = posed(f"a: {{{first}, ask: A}}, b: {{formula: a + 7, ask: B}}", "x: {value: 20}")
    assert marks(sheet, typed)[1].status == status


@pytest.mark.parametrize(
    ("boxes", "typed", "status"),
    [(3, "7;7;7", "wrong"), (3, "7;7;9", "follow-through"), (6, "7;7;7", "follow-through"), (5, "7;7;7", "wrong")],
)
def test_one_number_in_most_boxes_is_no_working(boxes, typed, status):
    steps = ["s0: {formula: 2 * x, ask: A}", *(f"s{n}: {{formula: s0 + 0, ask: A{n}}}" for n in range(1, boxes))]
    assert marks(posed(", ".join(steps), "x: {value: 20}"), typed)[1].status == status


def test_a_student_may_repeat_a_given_or_an_earlier_answer_beside_the_answer():
    found = [marks(SHEET, typed)[1].status for typed in ("40;120 (20)", "47;120 (47)", "40;120 (47)", "40;120 (12);12")]
    assert found == ["correct", "correct", "unreadable", "unreadable"]


def test_a_later_answer_shows_which_of_two_readings_was_meant():
    sheet = posed("a: {formula: x + 0, ask: A}, b: {formula: a + 1000, ask: B}", "x: {value: 18821}")
    assert [(m.status, m.read_as.value) for m in marks(sheet, "18.821;1018,8")] == [
        ("wrong", 18.821),
        ("follow-through", 1018.8),
    ]
    assert [m.status for m in marks(sheet, "18.821;777")] == ["correct", "wrong"]


def test_the_same_wrong_sign_in_several_answers_costs_once():
    steps = ", ".join(f"s{n}: {{formula: {n} * x, signed: yes, ask: A{n}}}" for n in (2, 3, 4, 5))
    sheet = posed(steps, "x: {value: 20}")
    check(sheet, "-40;-60", "follow-through", 0.8, -60, "your own convention")
    check(sheet, "-40;-60;-80;100", "wrong sign", 0.1, 100, "does not follow the convention")
    check(sheet, "-40;-60;-80;77", "wrong", 0, 77, "")
    check(sheet, "40;-60", "wrong sign", 0.1, -60, "sign is not")
    first = marks(sheet, "-40;-60")[0]
    assert (first.status, first.share, first.mistake, first.read_as) == ("wrong", 0.1, "sign", (-40, None, -40, 1))
    assert "opposite direction as positive. This costs" in str(first.reason)


@pytest.mark.parametrize(
    ("text", "share"),
    [
        ("1,20e3", 1),
        ("1200", 1),
        ("1200,0", 0.25),
        ("1,2e3", 0.25),
        ("1,20 m", 1),
        ("1,2 m", 0.25),
        ("120 cm", 1),
        ("1201", 0.25),
    ],
)
def test_significant_figures_are_counted_as_typed(text, share):
    sheet = posed("a: {unit: mm, formula: 60 * x, ask: A}", figures=3)
    (mark,) = marks(sheet, text)
    assert (mark.status, mark.share, mark.mistake) == ("correct", share, None if share == 1 else "significant-figures")
    assert share == 1 or "asks for 3 significant" in str(mark.reason)


@pytest.mark.parametrize(
    ("kind", "typed", "step", "right", "expected"),
    [
        ("", 102, 1, 100, True), ("", -102, 1, -100, True), ("", 103, 1, 100, False), ("", 0, 1, 0.1, False),
        ("", 1, 1, 0, False),
        ("", 3, 1, 3.4, True), ("", 3, 1, 3.5, False), ("", 0.3, 0.1, 0.36, False), ("", 12, 1, 12.9, True),
        ("", -12, 1, -12.9, True),
        ("", 12, 1, 13, False), ("", 13, 1, 12.5, True), ("", 13, 1, 12.4, False), ("", 120, 1, 129, True),
        ("", 120, 1, 131, False),
        ("", 0.12, 0.01, 0.129, True), ("", 0.13, 0.01, 0.124, False), ("", 100, 1, 109, True),
        ("", 100, 1, 140, False),
        ("exact: yes, ", 120, 1, 120.9, True), ("exact: yes, ", 120, 1, 121, False),
        ("exact: yes, ", 12, 1, 12.1, False),
    ],
)  # fmt: skip
def test_what_too_few_digits_can_make_of_a_result(kind, typed, step, right, expected):
    asked = small(f"a: {{formula: x + 0, {kind}ask: A}}", "x: {value: 1}").steps["a"]
    assert is_rounding(asked, Amount(typed, None, typed, step), right) is expected


def test_four_digits_of_a_mistakes_result_are_no_accident():
    cases = [(125.2, 0.1, 125.25), (125.2, 0.1, 125.26), (125, 1, 125), (1250, 1, 1250), (1251, 1, 1251)]
    assert [is_unmistakable(Amount(x, None, x, step), wrong) for x, step, wrong in cases] == [
        True,
        False,
        False,
        False,
        True,
    ]


def test_a_temperature_is_converted_from_its_own_zero():
    sheet = posed("t: {unit: degC, formula: x, ask: T}", "x: {unit: degC, value: 100}", figures=3)
    assert [
        (round(m.read_as.value, 6), m.share) for text in ("212 °F", "100", "100 °C") for m in marks(sheet, text)
    ] == [(100, 1)] * 3


VARIED = (
    "a: {formula: 2 * x, ask: A, mistakes: {m: {formula: 5 * x}}}, b: {formula: a + 700, ask: B},"
    "c: {formula: b + x, ask: C}, d: {formula: a > 900, ask: D}"
)


@pytest.mark.parametrize(
    ("typed", "granted", "withheld"),
    [
        ("333;1033;-;no", (), [1, 3]),
        ("-;-;-;yes", (), [3]),
        ("-;-;-;yes", ("1d",), [3]),
        ("-;-;-;yes", ("1a",), []),
        ("1000;-;-;yes", (), []),
        ("2500;-;-;yes", (), []),
        ("1000 mm;-;-;yes", (), []),
        ("1018;-;-;yes", (), []),
        ("333;1033;1533;no", (), []),
    ],
)
def test_points_that_any_sheet_would_earn_need_a_result_from_ones_own(typed, granted, withheld):
    sheet = posed(VARIED, "x: {range: [100, 900], step: 1}", {"x": 500.0})
    found = marks(sheet, typed, replace(CREDIT, unsupported=0.25), granted=granted)
    assert [at for at, mark in enumerate(found) if mark.withheld] == withheld
    for mark in (found[at] for at in withheld):
        expected = (0.25, "A yes, a no") if mark.status == "correct" else (0.2, "This follows")
        assert mark.share == expected[0] and str(mark.reason).startswith(expected[1])


SHAFT, HUB, RIM = (f"{{en: {word}, el: {word}, right: yes}}" for word in ("shaft", "hub", "rim"))
SINGLE = question(f"question: single\ntext: Q\noptions: [shaft, {HUB}, rim]", "2,0,1")
MULTIPLE = question(f"question: multiple\ntext: Q\noptions: [{SHAFT}, {HUB}, {RIM}, key]", "0,1,2,3")
TRUTH = question("question: true-false\ntext: Q\nanswer: yes", "0,1")
PAIRS = question("question: matching\ntext: Q\npairs: [{item: a, match: shaft}, {item: b, match: hub}]", "1,0")
GAPS = question("question: gaps\ntext: A [[shaft]] and a [[hub]].", "0,1")
TYPED = question("question: gaps\nword_bank: no\ntext: A [[shaft]], a [[shafting]] and a [[hub]].", "")
ORDER = question("question: order\ntext: Q\nitems: [clamp, drill, insert]", "0,1,2")


@pytest.mark.parametrize(
    ("sheet", "typed", "status", "share", "read", "said"),
    [
        (SINGLE, "hub|C", "correct", 1, "C", ""),
        (SINGLE, "A, sorry C", "correct", 1, "C", ""),
        (SINGLE, "A", "wrong", 0, "A", ""),
        (SINGLE, "A|C", "unreadable", 0, None, "Two different"),
        (SINGLE, "A, C", "unreadable", 0, None, "Several letters"),
        (SINGLE, "D", "unreadable", 0, None, "no option 'D'"),
        (MULTIPLE, "C, A, B", "correct", 1, "A,B,C", ""),
        (MULTIPLE, "A, B", "wrong", 2 / 3, "A,B", "2 of 3. Wrong letters: 0"),
        (MULTIPLE, "A, B, D", "wrong", 1 / 3, "A,B,D", "2 of 3. Wrong letters: 1"),
        (MULTIPLE, "D", "wrong", 0, "D", "0 of 3. Wrong letters: 1"),
        (TRUTH, "true", "correct", 1, "A", ""),
        (TRUTH, "hm", "unreadable", 0, None, "true or false"),
        (PAIRS, "1B 2B", "wrong", 0.5, "1B,2B", "Right pairs: 1 of 2."),
        (GAPS, "1A", "wrong", 0.5, "1A", "Right gaps: 1 of 2."),
        (ORDER, "B, A, C", "wrong", 0.25, "1B,2A,3C", "missing: 1 of 3."),
        (ORDER, "C > B > A", "unreadable", 0, None, "each of the 3 letters"),
        (TYPED, "shaft, shafting, hub", "correct", 1, "1 shaft, 2 shafting, 3 hub", ""),
        (TYPED, "3 hub, 1 shafting", "wrong", 1 / 3, "1 shafting, 3 hub", "Right gaps: 1 of 3."),
        (TYPED, "1 shaft, 3 hubs", "unreadable", 0, None, "“hubs” in gap 3 is not"),
        (TYPED, "1 shaft|1 rim", "unreadable", 0, None, "Two different"),
        (TYPED, "4 shaft", "unreadable", 0, None, "from 1 to 3"),
    ],
)
def test_a_theory_question(sheet, typed, status, share, read, said):
    check(sheet, typed, status, share, read, said)


@pytest.mark.parametrize(
    ("sheet", "typed", "status", "share", "read", "said"),
    [
        (SINGLE, "α, όχι συγγνώμη γ", "correct", 1, "C", ""),
        (SINGLE, "δ", "unreadable", 0, None, "your choices, from α to γ,"),
        (PAIRS, "1γ", "unreadable", 0, None, "the letter from α to β that"),
        (ORDER, "α", "unreadable", 0, None, "each of the 3 letters"),
        (TRUTH, "hm", "unreadable", 0, None, "true or false"),
    ],
)
def test_a_theory_question_with_greek_letters(sheet, typed, status, share, read, said):
    check(sheet, typed, status, share, read, said, lettering="greek")


THREAD = posed('t: {formula: \'"M8" if x > 1 [mm] else "M6"\', ask: T}')


@pytest.mark.parametrize(
    ("sheet", "label", "text", "said", "needs_mending"),
    [
        (SHEET, "1a", "47,5", "Read as 47.5 mm.", False),
        (SHEET, "1a", "47 mm", "Read as 47 mm.", False),
        (SHEET, "1a", "1,23456 in", "Read as 1.23456 in = 31.3578 mm.", False),
        (SHEET, "1a", "1.234", "Read as 1.234 mm. It can also mean 1234 mm.", False),
        (SHEET, "1a", "4,5 N", "Read as 4.5 N, which cannot be converted to mm.", True),
        (SHEET, "1c", "4 N", "Read as 4 N, but this answer has no unit.", True),
        (SHEET, "1a", "idk", "This counts as no answer.", True),
        (SHEET, "1a", "1 or 2", "Not readable. There is more than one value here. Write only your final result.", True),
        (SHEET, "1d", "it holds", "Read as yes.", False),
        (THREAD, "1a", "M 10", "Kept as you typed it. Give one designation only.", False),
        (MULTIPLE, "1a", "key, shaft", "Read as A, D.", False),
        (MULTIPLE, "1a", "E", "Not readable. There is no option 'E'. The options run from A to D.", True),
        (TYPED, "1a", "3 rim, 1 key", "Read as 1 key, 3 rim.", False),
    ],
)
def test_a_student_is_told_how_an_answer_is_read(sheet, label, text, said, needs_mending):
    paper, answers = Paper(Student("1"), "1", (sheet,)), {label: text, "1b": " "}
    ((told_of, echo),) = echoes(paper, answers, Layout()).items()
    assert (told_of, " ".join(echo.text.split()), echo.needs_mending) == (label, said, needs_mending)
    greek = echoes(paper, answers, Layout(language="el", labels="greek"))[label].text
    assert greek[0] > "z" and ("α, δ" in greek) is (text == "key, shaft")


def statuses(sheet, *typed):
    """Of the last answer of each, by its first letter."""
    return "".join(marks(sheet, text)[-1].status[0] for text in typed)


def test_a_number_that_is_asked_in_millions_may_be_written_out():
    sheet = posed("a: {formula: x / 20, counted_in: 1e6, ask: A}", "x: {value: 20}")
    assert statuses(sheet, "1", "1000000", "999999", "2000000", "0") == "ccwww"
    assert marks(sheet, "1000000")[0].read_as == (1e6, None, 1, 1e-6)


def test_an_exact_step_follows_exactly_and_also_to_zero():
    steps = "a: {formula: x + 5, exact: yes, ask: A}, b: {formula: a - x, exact: yes, ask: B}"
    for edition in (1, 2):
        assert statuses(posed(steps, "x: {value: 20}", edition=edition), "20;0", "320;300", "320;301") == "ffw"
    assert statuses(posed(steps.replace("x, exact: yes", "x"), "x: {value: 20}"), "20;0", "23;3") == "wf"


def test_a_count_may_lie_anywhere_within_what_the_students_number_allows():
    # 247 stands for 246.5 to 248.
    count = posed("a: {formula: 2 * x, ask: A}, z: {formula: ceil(4 * a), ask: Z}", "x: {value: 110}")
    assert statuses(count, "247;986", "247;989", "247;989,5", "247;1010") == "ffww"
    size = posed("a: {unit: mm, formula: 2 * x, ask: A}, b: {unit: mm, formula: keys.width(a), ask: B}")
    assert statuses(size, "30,0;8", "30,0;10", "30,0;9", "30,0;14") == "ffww"


@pytest.mark.parametrize(("edition", "expected"), [(1, "wff"), (2, "fff")])
def test_a_count_that_rounds_nothing_follows_both_ways_only_from_the_second_edition(edition, expected):
    steps = "a: {formula: x / 3, ask: A}, z: {formula: ceil(a), exact: yes, ask: Z}"
    assert statuses(posed(steps, "x: {value: 20}", edition=edition), "9,00;10", "9,00;9", "9,30;10") == expected


def test_follow_through_never_passes_twice_the_cap():
    steps = "a: {formula: 2 * x, ask: A}, b: {formula: a - 200, cap: %s, ask: B}"
    assert statuses(posed(steps % 1, "x: {value: 110}"), "250;51", "250;51,1", "250;49,5", "250;49") == "fwfw"
    assert statuses(posed(steps % 0.5, "x: {value: 110}"), "250;50,5", "250;50,6") == "fw"


def test_a_value_is_carried_up_to_a_hundred_times_the_right_one():
    sheet = posed(
        "a: {formula: x + 0, ask: A, mistakes: {m: {formula: 777 * x}}}, b: {formula: a + 7, ask: B}", "x: {value: 20}"
    )
    assert statuses(sheet, "1970;1977", "2030;2037", "0,21;7,21", "0,19;7,19", "15540;15547", "-20;-13") == "fwfwff"


def test_the_two_readings_of_a_limit_of_size_are_told_only_if_the_second_was_taken():
    for x, is_told in ((45.016, False), (45016, True)):
        (mark,) = marks(posed("a: {formula: x + 0, exact: yes, ask: A}", f"x: {{value: {x}}}"), "45.016")
        assert (mark.status, bool(mark.reason)) == ("correct", is_told)
    assert marks(posed("a: {unit: kp, formula: x, ask: A}", "x: {unit: kp, value: 5}"), "5 kg")[0].reason is None


@pytest.mark.parametrize(
    ("x", "more", "text", "is_said"),
    [(12.5, "", "13", True), (1.04, "", "1,0", True), (9.94, "", "9,9", False), (12.4, "exact: yes, ", "12", False)],
)
def test_half_of_the_last_digit_is_still_a_rounding(x, more, text, is_said):
    (mark,) = marks(posed(f"a: {{formula: x + 0, {more}ask: A}}", f"x: {{value: {x}}}"), text)
    assert ("rounded too far" in str(mark.reason)) is is_said


@pytest.mark.parametrize(
    ("fields", "typed", "shares"),
    [
        (("", "", ""), "-40;-60;80", [0.1, 0.8, 1]),
        (("", "", "signed: yes,"), "-40;-60;80", [0.1, 0.1, 1]),
        (("sign_stated: no,", "sign_stated: no,", ""), "-40;-60;80", [1, 1, 1]),
        (("sign_stated: no,", "sign_stated: no,", ""), "-40;60;80", [0.1, 1, 1]),
        (("sign_convention: [u],", "sign_convention: [u],", "sign_convention: [v],"), "-40;-60;80", [0.1, 0.8, 1]),
        (("sign_convention: [u],", "sign_convention: [v],", "sign_convention: [v],"), "-40;-60;-80", [0.1, 0.1, 0.8]),
        (
            ("sign_convention: [u], sign_stated: no,", "sign_convention: [v], sign_stated: no,", ""),
            "-40;-60;80",
            [1, 1, 1],
        ),
        (("", "", ""), "-40.000;-6 cm;0", [0.1, 0.8, 0]),
    ],
)
def test_signs_are_turned_together_only_within_one_convention(fields, typed, shares):
    steps = ", ".join(f"s{n}: {{unit: mm, formula: {n} * x, {own} ask: A{n}}}" for n, own in enumerate(fields, 2))
    found = marks(posed(steps), typed)
    assert [mark.share for mark in found] == shares and found[0].read_as.value == -40
    assert ("left that choice" in str(found[0].reason)) is (shares[0] == 1)


def test_even_a_small_gain_turns_the_signs():
    steps = "a: {formula: 2 * x, ask: A}, b: {formula: 3 * x, ask: B}"
    assert marks(posed(steps, "x: {value: 20}", points={"a": 0.1, "b": 0.1}), "-40;-60")[1].share == 0.8


def test_a_wrong_choice_may_be_a_named_mistake_and_is_carried():
    steps = (
        "t: {formula: x > 10, ask: T, mistakes: {m: {formula: x < 10}}}, b: {formula: 7 if t else 3, ask: B},"
        'c: {formula: \'"M8" if t else "M6"\', ask: C}'
    )
    sheet = posed(steps, "x: {value: 20}")
    check(sheet, "no", "wrong m", 0.1, "no", "mistake: m.")
    assert statuses(sheet, "no;3", "no;3;M6", "no;3;M10", "yes;7;M8") == "ffwc"


def test_a_slip_that_a_right_answer_cuts_off_stays_cut_off():
    steps = "a: {formula: 2 * x, ask: A}, b: {formula: a + 1, ask: B}, c: {formula: a + 10 * b, ask: C}"
    assert statuses(posed(steps, "x: {value: 20}"), "50;41;460", "50;41;560", "50;-;460", "50;-;560") == "fwff"


@pytest.mark.parametrize(
    ("given", "typed", "is_withheld"),
    [
        # All sheets have the same key, so nobody can show their own numbers.
        ("value: 500", "-;-;-;yes", False),
        # One sheet in six: that is enough beside one wrong answer, and not beside two.
        ("one_of: [500, 400, 300, 200, 700, 800]", "1000;7;-;yes", False),
        ("one_of: [500, 400, 300, 200, 700, 800]", "1000;7;5;yes", True),
        ("one_of: [500, 400, 300, 200, 700, 800]", "1000;1700 mm;5;yes", True),
    ],
)
def test_a_common_result_supports_only_nearly_faultless_work(given, typed, is_withheld):
    found = marks(posed(VARIED, f"x: {{{given}}}", {"x": 500.0}), typed, Credit())
    assert found[-1].withheld is is_withheld


def test_zero_in_three_boxes_is_no_working_however_many_there_are():
    steps = ["s0: {formula: x + 0, exact: yes, signed: yes, ask: A}"]
    steps += [f"s{n}: {{formula: {n} * s0, exact: yes, signed: yes, ask: A{n}}}" for n in range(1, 7)]
    assert statuses(posed(", ".join(steps), "x: {value: 20}"), "0;0", "0;0;0") == "fw"


def test_the_first_edition_knows_fewer_units_and_no_contradiction():
    stress = "a: {unit: MPa, formula: 2 * x, ask: A}", "x: {unit: MPa, value: 3.45}"
    assert [statuses(posed(*stress, edition=edition), "1000 psi") for edition in (1, 2)] == ["u", "c"]
    assert statuses(posed(CHAIN, edition=1), "30;90;9;yes") == "c"


def test_after_a_slip_of_a_thousand_the_small_reading_is_carried():
    steps = "a: {formula: 100 * x, ask: A}, b: {formula: a + 0.653 * a / 2, ask: B}, c: {formula: b + 5, ask: C}"
    sheet = posed(steps, "x: {value: 20}", edition=1)
    assert statuses(sheet, "2;2.653", "2;2.653;7,653", "2000;2.653;7,653") == "cfw"


def test_a_rounding_of_the_key_is_not_carried_as_a_value_of_its_own():
    sheet = posed(DIFFERENCE, "x: {value: 110.2}, y: {value: 200}", tolerances={"b": Tolerance(amount=0.1)})
    assert statuses(sheet, "220;20", "221;21", "220,4;20,4") == "wfc"


def test_a_number_whose_sign_was_turned_is_shown_as_typed():
    sheet = posed("a: {unit: mm, formula: 2 * x, ask: A}, b: {unit: mm, formula: 3 * x, ask: B}")
    first, second = marks(sheet, "-4 cm;-60")
    assert (first.read_as, second.status) == ((-4, "cm", -40, 10), "follow-through")
