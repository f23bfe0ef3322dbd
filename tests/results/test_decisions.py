"""Decisions, marks by hand and attempts, on one problem: 40 and then 120, worth 4 and 6 points."""

import os
from dataclasses import replace
from datetime import UTC, datetime

import pytest
import yaml

from grader.errors import InputError, Place
from grader.exams.paper import Paper, pose
from grader.exams.record import Record
from grader.exams.roster import Student
from grader.exams.settings import Credit, Scale, Tolerance
from grader.jobs.grades import decisions as pages
from grader.jobs.grades.decisions import OnAnswer, OnBox, OnFile, OnStrays, OnStudent
from grader.messages import verbatim
from grader.problems.solve import restore
from grader.results import attempts, hand_marks, totals
from grader.results.decisions import Decisions, answer_token, as_judged, in_force, judged, strays_token, total_token
from grader.results.examinees import Examinee
from grader.results.hand_marks import HandMark, HandPoints, StoredMark
from grader.results.overrides import (
    AnswerOverride,
    Overrides,
    StudentOverride,
    as_data,
    read_overrides,
    write_overrides,
)
from grader.results.rubrics import Rubric, RubricItem
from grader.submissions.identity.merging import StudentWork
from grader.submissions.model import Online, Review
from tests.fixed_problems import small, write
from tests.term.course import Course
from tests.term.online_class import OnlineClass, on

ANNA, NOON, PLACE = Student("1", "Anna Alpha"), datetime(2027, 1, 10, tzinfo=UTC), Place("overrides.yaml", 4)
VARIANT = restore(small("a: {formula: 2 * x, ask: A}, b: {formula: 3 * a, ask: B}", "x: {value: 20}"), {})
PROBLEM, A = "test/fixed", "test/fixed.a"


def paper(a=4, b=6, **rules):
    item = pose(VARIANT).item
    return Paper(
        ANNA, "1", (pose(VARIANT, 1, replace(item, rules=replace(item.rules, points={"a": a, "b": b}, **rules))),), "p1"
    )


def online(attempt, **fields):
    return replace(Online(f"R{attempt}", "box", "p1", ("p1",), attempt, 1, NOON, NOON), **fields)


def examinee(typed="47;120", sheet=None, decided=None, whole=None, **fields):
    answers = {
        label: tuple(text.split("|"))
        for label, text in zip(("1a", "1b", "1c", "1d"), (typed or "").split(";"), strict=False)
        if text
    }
    work = (
        None if typed is None else StudentWork(ANNA, answers, fields.pop("doubts", {}), ("old.txt", "a.txt"), **fields)
    )
    own = {"1a": AnswerOverride(**decided, place=PLACE)} if decided else {}
    return Examinee(ANNA, "p1", "file", sheet or paper(), work, StudentOverride(own, **whole or {}))


def result(one, decisions=None):
    decisions = decisions or in_force(one, judged(one, [], "latin"))
    return totals.totalled(one, decisions, totals.mark_paper(one.paper, one.work, decisions, Credit()), Scale())


def later(before, after):
    """The decisions that were made on `before`, as they count for `after`."""
    after = replace(after, override=before.override)
    return in_force(after, judged(after, [judged(before, [], "latin")], "latin"))


def entries(review):
    return [(item.kind, item.file, item.students, item.label) for item in review]


def refusal(work, *arguments):
    with pytest.raises(InputError) as caught:
        work(*arguments)
    return str(caught.value)


@pytest.mark.parametrize(
    ("worth", "given", "now", "points"),
    [
        (4, 1, 8, 2),
        (4, 0, 8, 0),
        (10 / 3, 3.33, 6, 6),
        (4, 3.99, 8, 7.98),
        (4, 3.995, 8, 8),
        (4, 4.005, 8, 8),
        (4, 1, 0, 0),
    ],
)
def test_points_follow_what_the_answer_is_worth(worth, given, now, points):
    decisions = later(examinee(sheet=paper(worth), decided={"points": given}), examinee(sheet=paper(now)))
    assert (decisions.answers, decisions.outdated) == ({"1a": AnswerOverride(points=points)}, {})


@pytest.mark.parametrize(
    ("decided", "before", "after", "cause"),
    [
        ({"points": 1}, examinee("4,7"), examinee("4.7"), ""),
        ({"points": 1}, examinee("47|48"), examinee(""), "from '47 | 48' to '–'."),
        ({"points": 1}, examinee(None), examinee("47"), "from '–' to '47'."),
        ({"answer": "40"}, examinee("4O"), examinee("40"), ""),
        ({"answer": ""}, examinee("4O"), examinee(""), ""),
        ({"answer": "40", "points": 1}, examinee("4O"), examinee("40"), "from '4O' to '40'."),
        ({"answer": "40"}, examinee(), examinee(sheet=paper(tolerances={"a": Tolerance(0.1)})), ""),
        ({"points": 1}, examinee(), examinee(sheet=paper(tolerances={"a": Tolerance(0.1)})), "The key"),
        ({"points": 1}, examinee(sheet=paper(0)), examinee(), "The key"),
        ({"points": 1}, examinee(), examinee("48", paper(0)), ""),
        ({"comment": "See me."}, examinee(), examinee("48"), ""),
    ],
)
def test_a_decision_returns_to_review_when_what_it_judged_changes(decided, before, after, cause):
    before = replace(before, override=examinee(decided=decided).override)
    decisions = later(before, after)
    assert (list(decisions.answers), list(decisions.outdated)) == (([], ["1a"]) if cause else (["1a"], []))
    if cause:
        (entry,) = totals.to_review(after, decisions, result(after, decisions))
        assert entries([entry]) == [("outdated-decision", "a.txt", ("1",), "1a")]
        assert decisions.outdated["1a"].override.points == 1
        token = answer_token(after, after.paper.keys[0])
        assert all(part in str(entry.reason) for part in ("1, answer 1a: ", cause, f"seen: {token}'"))


def test_a_token_changes_with_all_that_a_decision_is_about():
    everyone = [
        examinee(),
        examinee("48"),
        examinee(sheet=paper(5)),
        examinee(sheet=paper(tolerances={"a": Tolerance(0.1)})),
    ]
    assert len({answer_token(one, one.paper.keys[0]) for one in everyone}) == 4
    everyone = [
        examinee(),
        examinee(sheet=paper(5)),
        examinee(sheet=paper(by_hand=1)),
        *(examinee(online=online(n)) for n in (1, 2)),
    ]
    tokens = {total_token(one) for one in everyone}
    assert len(tokens) == 5 and all(token[0] == "v" and len(token) == 6 for token in tokens)


@pytest.mark.parametrize(
    ("after", "adjust", "said"),
    [
        (examinee(), 1, ""),
        (examinee(sheet=paper(8, 12)), 2, ""),
        (examinee(sheet=paper(4 / 3, 2)), 0.333333, ""),
        (examinee(sheet=paper(5, 5)), 1, ""),
        (examinee(sheet=paper(4, 4, by_hand=2)), 1, ""),
        (examinee(sheet=paper(4.5, 6)), 1, "total of 1 by +1 when the paper had 10 points, and it now has 10.5."),
        (examinee(sheet=paper(by_hand=2)), 1, "now has 12."),
        (examinee(online=online(1)), 1, ""),
    ],
)
def test_an_adjustment_follows_only_when_all_points_change_alike(after, adjust, said):
    decisions = later(examinee(whole={"adjust": 1}), after)
    assert (decisions.adjust, bool(decisions.adjust_doubt)) == (adjust, bool(said))
    if said:
        (entry,) = totals.to_review(after, decisions, result(after, decisions))
        assert entries([entry]) == [("outdated-adjustment", "overrides.yaml", ("1",), "")]
        assert said in str(entry.reason) and total_token(after) in str(entry.reason)


def test_an_adjustment_for_another_hand_in_still_counts_and_is_listed():
    first, second = (examinee(whole={"adjust": 1}, online=online(n)) for n in (1, 2))
    decisions = later(first, second)
    assert decisions.adjust == 1 and "of 1 by +1 for another" in str(decisions.adjust_doubt)
    assert total_token(second) in str(decisions.adjust_doubt) and not later(first, first).adjust_doubt


@pytest.mark.parametrize(
    ("typed", "fields", "is_kept", "decided", "outcome"),
    [
        ("47", {}, True, {"points": 1}, "counts"),
        ("47", {"numbers": 2}, True, {"points": 1}, "left"),
        ("47", {"paper": "p2"}, True, {"points": 1}, "left"),
        ("47", {"numbers": 2}, False, {"points": 1}, "counts"),
        ("48", {}, True, {"points": 1}, "left"),
        ("48", {}, False, {"points": 1}, "review"),
        ("48", {}, False, {"comment": "See me."}, "left"),
    ],
)
def test_a_decision_holds_for_another_attempt_only_with_the_same_text_and_numbers(
    typed, fields, is_kept, decided, outcome
):
    first, second = examinee("47", decided=decided, online=online(1)), examinee(typed, online=online(2, **fields))
    decisions = later(first, replace(second, attempts=(first, second) if is_kept else (second,)))
    found = {"counts": tuple(decisions.answers), "left": decisions.left_behind, "review": tuple(decisions.outdated)}
    assert found == {name: ("1a",) if name == outcome else () for name in found}


def test_each_attempt_keeps_its_own_decision():
    everyone = [
        examinee(f"4{n}", decided={"answer": "40", "points": n, "seen": "v"}, online=online(n)) for n in (1, 2, 3)
    ]
    about = []
    for one in (*everyone, replace(everyone[2], override=examinee(decided={"points": 4}).override)):
        about = [judged(one, about, "latin")]
    assert [(then.receipt, then.others) for then in about[0].answers[A].others] == [("R1", ()), ("R2", ())]
    found = [in_force(as_judged(one, about[0]), about[0]).answers["1a"] for one in everyone]
    assert found == [AnswerOverride("40", 1, seen="v"), AnswerOverride("40", 2, seen="v"), AnswerOverride(points=4)]


def test_a_decision_that_cannot_hold_is_refused_at_its_line():
    too_many, unreadable = examinee(decided={"points": 4.0061}), examinee(decided={"answer": "foo"})
    assert refusal(judged, too_many, [], "latin").startswith(
        "overrides.yaml, line 4: The points given, 4.0061, are more than this answer's 4."
    )
    assert "line 4: The answer 'foo' cannot be read either. This does not" in refusal(judged, unreadable, [], "latin")
    assert judged(unreadable, [], "latin", check_answers=False).answers
    assert judged(examinee(decided={"answer": "foo", "points": 1}), [], "latin").answers


@pytest.mark.parametrize(
    ("typed", "decided", "mark", "points"),
    [
        ("4O|4o;120", {"answer": "40", "comment": "An O."}, ("4O | 4o", "correct", 1, "An O.", True), 10),
        ("4O;141", {"answer": "47"}, ("4O", "wrong", 0, "", True), 6),
        ("47", {"points": 1}, ("47", "wrong", 0.25, "", True), 1),
        ("47", {"comment": "No."}, ("47", "wrong", 0, "No.", False), 0),
        ("40", {"answer": ""}, ("40", "blank", 0, "", True), 0),
        (None, {"answer": "40"}, ("40", "correct", 1, "", True), 4),
    ],
)
def test_a_decided_mark_keeps_what_was_typed(typed, decided, mark, points):
    found = result(examinee(typed, decided=decided))
    first = found.marks[0][0]
    assert ((first.text, first.status, first.share, first.comment, first.overridden), found.points) == (mark, points)
    assert found.submitted


def test_a_doubt_about_an_answer_ends_with_the_decision_on_it():
    doubts = {"1a": verbatim("Smudged."), "1b": verbatim("Torn.")}
    marks = result(examinee("40;120", decided={"answer": "40"}, doubts=doubts)).marks[0]
    assert [mark.status for mark in marks] == ["correct", "unreadable"]


@pytest.mark.parametrize(
    ("typed", "adjust", "percent", "points", "penalty", "passed"),
    [
        ("40;120", 1, 25, 8.5, 2.5, True), ("40;120", 1, 0, 10, 0, True), ("40", -5, 0, 0, 0, False),
        ("40", 1, 0, 5, 0, True),
        ("40", 0, 100 / 3, 2.666667, 1.333333, False), (None, 6, 0, 6, 0, True),
    ],
)  # fmt: skip
def test_the_adjustment_comes_after_the_penalty_and_the_total_stays_in_range(
    typed, adjust, percent, points, penalty, passed
):
    found = result(examinee(typed, whole={"adjust": adjust}, penalty_percent=percent))
    assert (found.points, found.penalty, found.adjustment, found.passed, found.submitted) == (
        points,
        penalty,
        adjust,
        passed,
        True,
    )


def test_a_result_tells_its_attempt():
    one = replace(examinee(whole={"comment": "Good."}, online=online(2), late_days=3), is_at_work=True)
    found, absent = result(one), result(examinee(None))
    assert (found.attempt, found.handed_in, found.late_days, found.comment, found.file_name) == (
        2,
        NOON,
        3,
        "Good.",
        "file",
    )
    assert (absent.attempt, absent.handed_in, absent.late_days, absent.submitted, absent.passed) == (
        0,
        None,
        0,
        False,
        False,
    )
    assert found.is_at_work and not absent.is_at_work


UNPLACED = Review("unused", "a.txt", verbatim("Look."), ("1",))
REPLACED = Decisions(hand={PROBLEM: HandPoints(HandMark(3), 3)})


@pytest.mark.parametrize(
    ("one", "decisions", "kind", "label", "said"),
    [
        (examinee("foo;120"), None, "unreadable-answer", "1a", "1, answer 1a ('foo'): This does not"),
        (examinee("foo;120", decided={"points": 0}), None, "", "", ""),
        (examinee("foo;120", paper(0)), None, "", "", ""),
        (examinee("foo;foo"), REPLACED, "", "", ""),
        (examinee(sheet=paper(0, 0)), None, "no-points", "", "The paper of 1 has"),
        (examinee(None, paper(0, 0)), None, "", "", ""),
        (examinee("40;120;5;6"), None, "stray-label", "", "1 answered 1c, 1d, which"),
        (examinee("40;120;5;6"), None, "stray-label", "", "'1c: ignore'"),
        (examinee("40;120;5", seen=("a.txt",)), None, "", "", ""),
        (examinee("40", unplaced=(UNPLACED,)), None, "unused", "", "Look."),
        (examinee(unplaced=(UNPLACED,)), None, "", "", ""),
    ],
)
def test_what_in_a_students_marks_needs_review(one, decisions, kind, label, said):
    decisions = decisions or in_force(one, judged(one, [], "latin"))
    review = list(totals.to_review(one, decisions, result(one, decisions)))
    assert entries(review) == [(kind, "a.txt", ("1",), label)] * bool(kind)
    assert all(said in str(entry.reason) for entry in review)


def test_outdated_hand_marks_are_listed_once_for_a_problem():
    marks = [Decisions(hand={PROBLEM: HandPoints(HandMark(points), is_outdated=True)}) for points in (2.5, 0)]
    (entry,) = totals.outdated_hand_marks([result(examinee(), each) for each in (*marks, REPLACED, None)], "el")
    assert entries([entry]) == [("outdated-points", PROBLEM, ("1", "1"), "")]
    assert "of 'T' have" in str(entry.reason) and "(2): 1: 2,5; 1: 0." in str(entry.reason)


def test_points_for_working_without_any_answers_are_told():
    sheet = paper(by_hand=5)
    everyone = [
        result(examinee(None, sheet), REPLACED),
        result(examinee("40", sheet), REPLACED),
        result(examinee(None), REPLACED),
    ]
    assert "(1): 1." in str(*totals.without_answers([*everyone, result(examinee(None, whole={"adjust": 1}))]))


def tried(*typed, **fields):
    """An attempt is its answers, or those with its points for working and fields of its own."""
    found = []
    for number, each in enumerate(typed, 1):
        text, hand, own = (each, None, {}) if isinstance(each, str) else each
        decisions = Decisions(hand={} if hand is None else {PROBLEM: HandPoints(HandMark(hand), hand)})
        found.append(result(examinee(text, **{"online": online(number), **fields, **own}), decisions))
    return found


@pytest.mark.parametrize(
    ("typed", "by_hand", "attempt"),
    [
        (["40", "40;120", "40;120", "40"], 0, 2),
        (["40", ("40;120", None, {"may_count": False})], 0, 1),
        (["40", ("40;120", None, {"penalty_percent": 60})], 0, 1),
        (["40", ("40;120", None, {"penalty_percent": 59.9})], 0, 2),
        ([("40;120", 0, {}), "40"], 6, 1),
        ([("40;120", 0, {}), "40"], 6.5, 2),
        (["40", "40;120", "40;120", "40"], 5, 3),
    ],
)
def test_the_best_attempt_counts_or_one_that_may_yet_be(typed, by_hand, attempt):
    assert attempts.counting(tried(*typed, sheet=paper(by_hand=by_hand))).attempt == attempt


@pytest.mark.parametrize(
    ("counted", "other", "labels"),
    [
        ("40", "foo;foo", "1a, 1b"), (";120", "foo;7", "1a"), ("40", "foo", ""), (";120", "foo;120", "1a"),
        ("40;120", "foo;120", ""),
        ("40", "7;7", ""), ("40", ("foo;foo", None, {"may_count": False}), ""), ("40", ("foo;foo", 1, {}), ""),
        ("40;foo", "7", ""),
    ],
)  # fmt: skip
def test_an_attempt_whose_unread_answers_may_make_it_better_is_listed(counted, other, labels):
    both = tried(counted, other)
    review = list(attempts.overlooked(both[0], both))
    assert entries(review) == [("other-attempt", "a.txt", ("1",), "")] * bool(labels)
    assert all(
        "Attempt 1 of 1 counts, but attempt 2" in str(e.reason) and f"({labels})" in str(e.reason) for e in review
    )


@pytest.mark.parametrize(
    ("first", "fields", "is_listed"),
    [
        ("40;120", {}, True),
        ("40", {}, False),
        ("40;120", {"seen": ("a.txt",)}, False),
        ("40;120", {"online": online(2)}, False),
    ],
)
def test_a_last_attempt_that_was_left_does_not_silently_undo_a_better_one(first, fields, is_listed):
    both = tried(first, ("40", None, {"online": online(2, by_clock=True), **fields}))
    review = list(attempts.abandoned(both[1], both))
    assert entries(review) == [("other-attempt", "a.txt", ("1",), "")] * is_listed
    assert all("of 1 counts, but attempt 2 was never handed in, and attempt 1" in str(e.reason) for e in review)


def test_photos_without_any_answer_are_listed_until_they_are_seen():
    photos = online(1, photos=("x",))
    assert entries(attempts.only_photos(result(examinee("", online=photos)))) == [("only-photos", "a.txt", ("1",), "")]
    others = [
        examinee("7", online=photos),
        examinee("", online=photos, seen=("a.txt",)),
        examinee("", online=online(1)),
        examinee(""),
    ]
    assert [entry for one in others for entry in attempts.only_photos(result(one))] == []


def test_lateness_is_told_with_its_cost():
    on_time, free, costly = (
        attempts.lateness(result(examinee("40;120", late_days=d, penalty_percent=p)))
        for d, p in ((0, 0), (2, 0), (2, 12.5))
    )
    assert (on_time, str(free)) == (None, "Days late: 2. There is no penalty.")
    assert str(costly) == "Days late: 2. The penalty is 12.5 % of the points earned: −1.25." and "12,5" in costly.text(
        "el"
    )


def stored(mark, by_hand=0, who="p1", order=1, **more):
    return StoredMark(who, "1", PROBLEM, mark, order, by_hand, (4, 6), **more)


@pytest.mark.parametrize(
    ("mark", "then", "now", "points", "is_outdated"),
    [
        (HandMark(5), 0, paper(2, 3), 2.5, False), (HandMark(9.995), 0, paper(8, 12), 20, False),
        (HandMark(5), 0, paper(0, 6), None, True),
        (HandMark(5), 0, paper(0, 0), None, False), (HandMark(5), 0, paper(by_hand=2), None, True),
        (HandMark(1), 3, paper(), None, False),
        (HandMark(1), 3, paper(0, 6, by_hand=2), 0.666667, False), (HandMark(), 3, paper(by_hand=2), None, False),
        (HandMark(items=("x",)), 3, paper(), None, False), (HandMark(1, ("x",)), 2, paper(by_hand=2), 1, False),
    ],
)  # fmt: skip
def test_a_hand_mark_follows_the_points_while_it_means_the_same(mark, then, now, points, is_outdated):
    found = hand_marks.counted(stored(mark, then), now.problems[0], Rubric((), 2))
    assert (found, found.items) == (HandPoints(mark, points, is_outdated), [])


def test_a_rubrics_items_give_the_points():
    rubric, mark = Rubric((RubricItem("x", "X", 1.5), RubricItem("y", "Y", 0.5)), 2), HandMark(items=("x",))
    found = hand_marks.counted(stored(mark, 2), paper(by_hand=2).problems[0], rubric)
    assert (found, found.items) == (HandPoints(mark, 1.5, rubric=rubric), [rubric.items[0]])
    assert [each.is_given for each in (HandMark(), HandMark(0), HandMark(items=()))] == [False, True, True]


def test_points_by_hand_lie_between_zero_and_the_most():
    whole, working, dropped = (sheet.problems[0] for sheet in (paper(), paper(by_hand=2), paper(0, 0)))
    for points, posed in ((0, whole), (10.005, whole), (99, dropped)):
        hand_marks.check_hand_points(points, posed)
    assert refusal(hand_marks.check_hand_points, -1, whole).startswith("−1 is not between 0 and 10, the points of")
    assert refusal(hand_marks.check_hand_points, 2.0061, working).startswith(
        "2.0061 is not between 0 and 2, the points for"
    )


def test_attempts_share_a_hand_mark_only_with_the_same_work():
    changes = ({}, {"numbers": 2}, {"paper": "p2"}, {"photos": ("x",)})
    works = [*(examinee(online=online(1, **change)) for change in changes), examinee("47;7", online=online(1))]
    digests = [
        hand_marks.marked_work(one, PROBLEM) for one in (*works, examinee(online=online(2)), examinee(), examinee(None))
    ]
    assert len(set(digests[:5])) == 5 and len(digests[0]) == 12 and digests[5:] == [digests[0], "", ""]


def test_a_member_without_a_mark_has_the_latest_of_their_mates():
    own, taken_back = stored(HandMark(1)), stored(HandMark(), order=9)
    mates = [
        stored(HandMark(2), who="p2", order=3),
        stored(HandMark(3), who="p3", order=2),
        stored(HandMark(), who="p4", order=8),
    ]

    def standing(*marks, one=None):
        by_key = {(mark.identity, PROBLEM, mark.about): mark for mark in marks}
        return hand_marks.standing_marks(one or examinee(), by_key, iter(["p3", "p2", "p4"])).get(PROBLEM)

    assert [standing(own, *mates), standing(taken_back, *mates), standing(*mates), standing(taken_back)] == [
        own,
        mates[0],
        mates[0],
        taken_back,
    ]
    first = examinee(online=online(1))
    assert (standing(own, one=first), standing(own, one=replace(first, is_later_attempt=True))) == (own, None)


def test_a_merged_students_hand_marks_go_with_them_and_the_latest_counts():
    kept, merged, removed = (Paper(Student(id, aliases=("2",) * (id == "1")), id, (), f"p{id}") for id in "123")
    record = Record(None, "", numbered=False, papers=(kept,), withdrawn=(merged, removed))
    marks = [stored(HandMark(2), who="p2", order=2), stored(HandMark(1)), stored(HandMark(3), who="p3")]
    found = hand_marks.by_identity(marks, record)
    assert {key: own.mark.points for key, own in found.items()} == {("p1", PROBLEM, ""): 2, ("p3", PROBLEM, ""): 3}


@pytest.mark.parametrize(("name", "holder"), [("Ben Beta", "old"), ("ALPHA Anna", "new")])
def test_a_removed_students_hand_marks_follow_their_id_only_to_the_same_person(name, holder):
    removed, taker = Paper(Student("1", "Anna Alpha"), "1", (), "old"), Paper(Student("1", name), "2", (), "new")
    record = Record(None, "", numbered=False, papers=(taker,), withdrawn=(removed,))
    assert list(hand_marks.by_identity([stored(HandMark(2), who="old")], record)) == [(holder, PROBLEM, "")]


def test_a_student_is_known_by_a_hand_mark_until_it_is_taken_back():
    marks = [
        stored(HandMark(1), sat=("Anna Alpha", "3")),
        stored(HandMark(), who="p2", sat=("Ben", "2")),
        stored(HandMark(1), who="p3"),
    ]
    assert hand_marks.known_by_marks(dict(enumerate(marks))) == {ANNA: "3"}


WRITTEN = {
    "files": {"α.txt": "1", "b.txt": "ignore"},
    "students": {
        "1": {
            "paper": "2", "adjust": -1.5, "seen": "v1", "accept": 0, "missing_pages": [1, 999], "comment": "Καλά.",
            "answers": {A: {"answer": "", "points": 0, "comment": "No.", "seen": "v2"}, "1b": {"points": 1}},
        },
        "2": {"comment": "Only this."},
    },
}  # fmt: skip


def test_every_field_of_the_overrides_is_written_and_read_back(tmp_path):
    assert read_overrides(tmp_path).is_written is False
    write_overrides(WRITTEN, tmp_path / "overrides.yaml", "en")
    text, read = (tmp_path / "overrides.yaml").read_text(encoding="utf-8"), read_overrides(tmp_path)
    assert (
        text.startswith("# Your own")
        and "\nformat: 1\nfiles:\n  α.txt" in text
        and yaml.safe_load(text) == {"format": 1, **WRITTEN}
    )
    answers = {A: AnswerOverride("", 0, "No.", "v2"), "1b": AnswerOverride(points=1)}
    students = {
        "1": StudentOverride(answers, -1.5, "Καλά.", "v1", "2", 0, (1, 999)),
        "2": StudentOverride(comment="Only this."),
    }
    assert (read, read.is_written, as_data(read)) == (Overrides({"α.txt": "1", "b.txt": None}, students), True, WRITTEN)
    assert read.students["1"].place.line and read.students["1"].answers[A].place.line


@pytest.mark.parametrize(
    "text",
    ["format: 2", "files: {a.txt: ''}", *(f"students: {{1: {{{field}}}}}" for field in (
        "adjust: 1000001", "adjust: -1000001", "accept: -1", "accept: 1000001", "missing_pages: [0]",
        "missing_pages: [1000]",
        "answers: {1a: {points: -1}}", "answers: {1a: {points: 1000001}}", "answers: {1a: other}",
    ))],
)  # fmt: skip
def test_overrides_out_of_range_are_refused(tmp_path, text):
    write(tmp_path / "overrides.yaml", text)
    assert "overrides.yaml" in refusal(read_overrides, tmp_path)


@pytest.mark.parametrize(
    ("answers", "said"),
    [
        (f"{{1a: IGNORE, {A}: {{points: 1}}}}", "Answer 1a is overridden twice"),
        (
            "{1z: ignore, test/fixed.aa: ignore}",
            f"This student's sheet has no answer 'test/fixed.aa'. Did you mean '{A}'",
        ),
        ("{1z: {points: 1}}", "This student's sheet has no answer '1z'."),
    ],
)
def test_an_override_names_one_answer_of_the_sheet(tmp_path, answers, said):
    write(tmp_path / "overrides.yaml", f"students:\n  1:\n    answers: {answers}")
    assert f"line 3: {said}" in refusal(read_overrides(tmp_path).students["1"].by_label, paper())


def test_the_overrides_under_two_ids_are_joined():
    first = StudentOverride({"1a": 1, "1b": 1}, 1, "One.", "a", "2", 5, (1,))
    second = StudentOverride({"1b": 2}, 2, "Two.", "b", "3", 0, (2,), PLACE)
    assert first.joined(second) == StudentOverride({"1a": 1, "1b": 2}, 3, "One. Two.", "ab", "3", 0, (1, 2))
    assert (first.joined(second).place, first.joined(StudentOverride())) == (PLACE, first)


@pytest.fixture
def course(tmp_path):
    made = Course(tmp_path)
    made.hand_in("a.txt", made.answers("001", a1a="foo"))
    return made


def decided(course, *decisions):
    faults = pages.decide(course.exam, dict(enumerate(decisions)))
    return {at: str(fault) for at, fault in faults.items()}, as_data(read_overrides(course.exam))


def test_decisions_from_a_page_are_written_and_can_be_taken_back(course):
    grading = pages.opened(course.exam)
    one, name = grading.examinee("001"), "own/splice.capacity"
    token, file = answer_token(one, one.paper.keys[0]), one.work.files[0]
    first = OnAnswer("001", "1a", AnswerOverride(points=1, comment="Half.", seen=token))
    whole = OnStudent("001", adjust=2, comment="Good.", accept=4, missing_page=2)
    found = decided(
        course, first, OnBox("001", "1a", " 7 "), whole, OnStudent("001", missing_page=1), OnStudent("002", paper="003")
    )
    own = {"adjust": 2, "seen": total_token(one), "accept": 4, "missing_pages": [1, 2], "comment": "Good."}
    answers = {name: {"answer": "7", "points": 1, "comment": "Half.", "seen": token}}
    assert found == ({}, {"files": {}, "students": {"001": own | {"answers": answers}, "002": {"paper": "003"}}})
    back = (
        OnAnswer("001", "1a", AnswerOverride(seen=token)),
        OnStudent("001", adjust=0, comment=""),
        OnStudent("002", paper=""),
    )
    found = decided(course, OnFile(file, "002", "003", page=0), *back)
    assert found == (
        {},
        {"files": {file: "002, variant 003, working"}, "students": {"001": {"accept": 4, "missing_pages": [1, 2]}}},
    )
    assert [decided(course, OnFile(file, owner))[1]["files"] for owner in (None, "")] == [{file: "ignore"}, {}]


def test_each_decision_that_does_not_fit_is_refused_on_its_own(course):
    file = pages.opened(course.exam).examinee("001").work.files[0]
    refused = {
        OnFile("b.txt", "001"): "",
        OnFile(file, "001", shown="another"): "changed",
        OnFile(file, "001x"): "no student '001x'. Did you mean '001'",
        OnFile(file, "001", "002x"): "no paper '002x'. Did you mean '002'",
        OnStudent("001", paper="9"): "no paper '9'",
        OnAnswer("001", "1ax", AnswerOverride(points=1)): "no answer '1ax'. Did you mean '1a'",
        OnAnswer("001", "1a", AnswerOverride(points=1, seen="old")): "changed",
        OnAnswer("001", "1a", AnswerOverride(points=1), receipt="gone"): "changed",
        OnAnswer("001", "1a", AnswerOverride(points=9)): "more than",
        OnBox("001", "1a"): "'foo' cannot be read",
        OnBox("001", "1b", "3", seen="old"): "changed",
    }
    faults, written = decided(course, *refused, OnStudent("002", comment="Kept."))
    assert [said in faults[at] for at, said in enumerate(refused.values())] == [True] * len(faults)
    assert written == {"files": {}, "students": {"002": {"comment": "Kept."}}}


def test_a_file_on_the_review_list_can_be_fetched_while_the_ledger_has_it(course):
    course.table(course.row("002"))
    grading = pages.opened(course.exam)
    file, row = (grading.examinee(student).work.files[0] for student in ("001", "002"))
    assert pages.original(grading, file) == ("a.txt", (course.home / "in/a.txt").read_bytes())
    assert pages.original(grading, row) == ("t.csv", (course.home / "in/t.csv").read_bytes())
    (course.exam / "ledger/0001.zip").unlink()
    assert all(
        refusal(pages.original, pages.opened(course.exam), name).startswith(f"{name}: ") for name in (file, "b.txt")
    )


@pytest.mark.parametrize("source", ["key.json", "overrides.yaml", "results/.hand-marked"])
def test_results_are_behind_what_was_changed_after_them(tmp_path, source):
    os.utime(write(tmp_path / "key.json", ""), (1, 1))
    assert not pages.is_behind(tmp_path)
    os.utime(write(tmp_path / "results/results.json", ""), (5, 5))
    for time, is_behind in ((5, False), (6, True)):
        os.utime(write(tmp_path / source, ""), (time, time))
        assert pages.is_behind(tmp_path) is is_behind


def test_an_answer_under_a_stray_label_is_moved_or_ignored(course):
    course.hand_in("b.txt", "student: 002\n1e: 7\n1f: 8\n")
    one = pages.opened(course.exam).examinee("002")
    token, moves = strays_token(one), {"1e": "1a", "1f": ""}
    assert token not in (strays_token(examinee()), strays_token(examinee(None)))
    refused = OnStrays("002", moves, "old"), OnStrays("002", {"1g": ""}), OnStrays("002", dict.fromkeys(moves, "1a"))
    faults, written = decided(course, *refused, OnStrays("002", moves, token))
    assert ["changed" in faults[0], "changed" in faults[1], "contradict" in faults[2], 3 in faults] == [
        True,
        True,
        True,
        False,
    ]
    moved = {"answer": "7", "seen": answer_token(one, one.paper.keys[0])}
    assert written["students"]["002"]["answers"] == {
        "own/splice.capacity": moved,
        "1e": {"answer": ""},
        "1f": {"answer": ""},
    }


def test_choosing_an_online_attempt_takes_back_the_choice_of_another(tmp_path, monkeypatch):
    homework = OnlineClass(tmp_path, monkeypatch, attempts=2)
    for day in (10, 11):
        homework.hand_in("001", 2, on(day))
    homework.grade()
    for name in ("online/001, attempt 1", "online/001, attempt 2"):
        assert pages.decide(homework.folder, {0: OnFile(name, "001")}) == {}
        assert read_overrides(homework.folder).files == {name: "001"}
