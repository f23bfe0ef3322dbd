"""Several attempts: which counts, their numbers, and what the instructor decided about each."""

from functools import partial
from itertools import pairwise

import pytest

from grader.exams.record import read_record
from grader.jobs.homework.retakes import ensure_retakes
from tests.fixed_problems import write
from tests.jobs.test_points import saved_with
from tests.term.online_class import BARS, OnlineClass, on

WITH_WORKING = "[{id: own/bars, points: 10, by_hand: 2}]"
"""Each answer then has 2 points."""


@pytest.fixture
def opened(tmp_path, monkeypatch):
    return partial(OnlineClass, tmp_path, monkeypatch, attempts=3)


@pytest.mark.parametrize(
    ("counts", "attempts", "counted", "points"),
    [
        ("best", [(4, 10), (4, 17)], 1, 10),
        ("best", [(4, 10), (4, 11)], 1, 10),
        ("best", [(1, 10), (3, 11), (2, 12)], 2, 7.5),
        ("best", [(3, 10), (4, 17)], 2, 8),
        ("best", [(3, 10), (4, 18)], 1, 7.5),
        ("last", [(4, 10), (1, 11)], 2, 2.5),
        ("last", [(1, 10), (4, 17)], 2, 8),
    ],
)
def test_the_best_after_its_penalty_counts_or_the_last(opened, counts, attempts, counted, points):
    work = opened(counts=counts)
    for right, day in attempts:
        work.hand_in("001", right, on(day))
        work.grade()
    assert work.of("001", "attempt", "points") == (counted, points) and work.review == []


def test_an_extension_can_make_another_attempt_the_best(opened):
    work = opened()
    work.hand_in("001", 3)
    work.hand_in("001", 4, on(18))
    work.grade()
    work.extend("001", on(19))
    assert work.grade().of("001", "attempt", "points") == (2, 10)


def test_an_attempt_under_way_leaves_the_grade_as_it_is(opened):
    work = opened(counts="last")
    work.hand_in("001", 3)
    work.save("001", 0, on(11))
    work.now = on(12)
    assert work.grade().points == {"001": 7.5} and "do not send it yet" in work.said


def test_a_last_attempt_that_was_left_unfinished_does_not_silently_undo_a_better_one(opened):
    work = opened(counts="last")
    for student, right in (("001", 1), ("002", 4)):
        work.hand_in(student, 3)
        work.save(student, right, on(11))
    assert work.grade().points == {"001": 2.5, "002": 10}
    assert work.review == [("other-attempt", "online/001, attempt 2")]
    work.decide("files: {'online/001, attempt 2': ignore}")
    assert work.grade().points == {"001": 7.5, "002": 10} and work.review == []


def test_one_hand_in_can_be_ignored_or_chosen(opened):
    work = opened()
    work.hand_in("001", 4)
    work.hand_in("001", 1, on(11))
    for decision in ("'online/001, attempt 1': ignore", "'online/001, attempt 2': '001'"):
        work.decide(f"files: {{{decision}}}")
        assert work.grade().points == {"001": 2.5} and work.review == []
    work.hand_in("001", 3, on(12))
    assert work.grade().points == {"001": 2.5} and work.review == [("set-aside", "online/001, attempt 3")]


def test_new_numbers_have_their_own_keys_and_feedback(opened):
    work = opened(new_numbers=True, counts="last")
    first = work.answers("001", 4)
    work.hand_in("001", 4)
    work.hand_in("001", 1, on(11), a1b=first["1b"], a1c=first["1c"], a1d=first["1d"])
    assert work.grade(feedback=True).points == {"001": 2.5} and work.review == []
    feedback = (work.folder / "results/feedback/001.html").read_text(encoding="utf-8")
    assert f"{3 * work.length('001', 2):g}" in feedback.replace("\u202f", "").replace("\u00a0", " ")


def test_an_attempt_keeps_its_numbers_when_the_terms_change(opened):
    work = opened(counts="last")
    work.hand_in("001", 1)
    work.hand_in("001", 4, on(11))
    work.set(new_numbers=True)
    assert work.grade().points == {"001": 10}


def test_later_numbers_are_frozen_and_differ_from_all_the_students_earlier_ones(opened):
    work = opened(new_numbers=True)
    before = {student: [work.length(student, n) for n in (1, 2, 3)] for student in ("001", "002", "003")}
    assert ensure_retakes(work.folder, 12) == []
    for student, lengths in before.items():
        now = sorted(own := [work.length(student, n) for n in range(1, 13)])
        assert own[:3] == lengths and all(b > 1.005 * a for a, b in pairwise(now))


def test_a_problem_with_too_few_numbers_is_named(opened):
    work = opened()
    write(work.root / "own/bars.yaml", BARS.replace("range: [101, 999], step: 1", "one_of: [110, 230]"))
    work.generate("--force")
    assert ensure_retakes(work.folder, 2) == []
    assert "'Bars' keeps the same numbers" in str(ensure_retakes(work.folder, 3)[0])


def test_a_regrade_corrects_the_keys_of_later_numbers_too(opened):
    work = opened(new_numbers=True)
    x = work.length("001", 2)
    work.hand_in("001", 0)
    work.hand_in("001", 3, on(11), a1d=f"{11 * x:g}")
    assert work.grade().points == {"001": 7.5}
    write(work.root / "own/bars.yaml", BARS.replace("7 * x", "11 * x"))
    assert work.regrade().points == {"001": 10}
    assert read_record(work.folder).paper_for("001", 2).keys[3].value == 11 * x


def test_a_regrade_of_the_credits_reaches_attempts_that_were_marked_before_it(opened):
    work = opened()
    work.hand_in("001", 3, a1d=f"{7 * work.length('001'):g} m")
    work.hand_in("001", 2, on(11))
    work.decide("students: {'001': {comment: Seen.}}")
    write(work.exam, work.exam.read_text(encoding="utf-8") + "credit: {unit_slip: 0.2}\n")
    work.grade()
    assert work.regrade().points == {"001": 7.5 + 0.2 * 2.5}


def test_a_hand_in_whose_numbers_are_lost_is_not_marked_against_others(opened):
    work = opened()
    backup = (work.folder / "key.json").read_bytes()
    work.set(new_numbers=True)
    work.hand_in("001", 0)
    work.hand_in("001", 4, on(11))
    (work.folder / "key.json").write_bytes(backup)
    assert work.grade().points == {} and work.review == [("variant", "online/001, attempt 2")]


def test_a_decision_is_about_the_attempt_that_was_shown_and_can_keep_it_the_best(opened):
    work = opened()
    work.hand_in("001", 1, a1c="about right", a1d="see the sketch")
    work.grade()
    work.decide("students: {'001': {answers: {1c: {points: 2.5}, 1d: {points: 2.5}}}}")
    work.hand_in("001", 2, on(11))
    assert work.grade().of("001", "attempt", "points") == (1, 7.5) and work.review == []


@pytest.mark.parametrize(("new_numbers", "text", "points"), [(False, "13", 10), (False, "14", 7.5), (True, "13", 7.5)])
def test_a_decision_holds_for_another_attempt_only_with_the_same_text_and_key(opened, new_numbers, text, points):
    work = opened(counts="last", new_numbers=new_numbers)
    work.hand_in("001", 0)
    work.grade()
    work.decide("students: {'001': {answers: {1d: {points: 2.5}}}}")
    assert work.grade().points == {"001": 2.5}
    work.hand_in("001", 3, on(11), a1d=text)
    assert work.grade().points == {"001": points} and work.review == []
    assert ("about another hand-in" in work.said) == (points == 7.5)


def test_decisions_on_the_same_answer_in_two_attempts_both_hold(opened):
    work = opened()
    work.hand_in("001", 2, a1d="about right")
    work.grade()
    work.decide("students: {'001': {answers: {1d: {points: 2}}}}")
    work.hand_in("001", 3, on(16))
    work.extend("001", on(17))
    assert work.grade().of("001", "attempt", "points") == (2, 7.5)
    work.decide("students: {'001': {answers: {1d: {points: 0.1}}}}")
    assert work.grade().of("001", "attempt", "points") == (2, 7.6)
    work.extend("001", None)
    assert work.grade().of("001", "attempt", "points") == (1, 7)


def test_an_adjustment_for_another_attempt_goes_to_review(opened):
    work = opened()
    work.hand_in("001", 1)
    work.grade()
    work.decide("students: {'001': {adjust: 1}}")
    work.hand_in("001", 3, on(11))
    assert work.grade().review == [("outdated-adjustment", "overrides.yaml")]


def test_an_unreadable_answer_that_could_make_another_attempt_the_best_goes_to_review(opened):
    work = opened()
    for student, right in (("001", 3), ("002", 4)):
        work.hand_in(student, right)
        work.hand_in(student, 3, on(11), a1d="seven times that")
    assert work.grade().points == {"001": 7.5, "002": 10}
    assert work.review == [("other-attempt", "online/001, attempt 2")]


def points_table(work, value):
    return "--points", write(work.root / "points.csv", f"id,Problem 1\n001,{value}\n")


def test_an_attempt_is_marked_by_hand_only_if_it_could_be_the_best(opened):
    work = opened(WITH_WORKING)
    work.hand_in("001", 3)
    work.hand_in("001", 2, on(11))
    assert work.grade().points == {} and work.of("001", "attempt") == (1,)
    assert work.grade(*points_table(work, 1)).points == {"001": 7}


def test_points_for_working_do_not_pass_to_another_attempt(opened):
    work = opened(WITH_WORKING)
    work.hand_in("001", 3)
    assert work.grade(*points_table(work, 2)).points == {"001": 8}
    work.hand_in("001", 4, on(16))
    assert work.grade().points == {} and work.of("001", "attempt", "unmarked") == (2, [1])
    assert work.grade(*points_table(work, 2)).points == {} and "another attempt" in work.said
    assert work.grade(*points_table(work, 0.5)).of("001", "attempt", "points") == (1, 8)


def test_points_for_working_hold_for_an_attempt_that_changes_nothing(opened):
    work = opened(WITH_WORKING, counts="last")
    work.hand_in("001", 3)
    work.grade(*points_table(work, 2))
    work.hand_in("001", 3, on(16))
    assert work.grade().points == {"001": 7.2}


def test_a_table_is_not_taken_for_an_attempt_that_came_after_the_last_grading(opened):
    work = opened(WITH_WORKING)
    work.hand_in("001", 1)
    work.grade()
    work.hand_in("001", 4, on(11))
    assert work.grade(*points_table(work, 0)).points == {} and "another attempt" in work.said


def test_the_workbook_gives_its_points_to_the_attempt_that_it_was_made_for(opened):
    work = opened(WITH_WORKING)
    work.hand_in("001", 3)
    work.grade()
    filled = saved_with((work.folder / "points.xlsx").read_bytes(), work.root / "filled.xlsx", C5=2)
    work.hand_in("001", 4, on(11))
    work.grade()
    assert work.grade("--points", filled).of("001", "attempt", "unmarked") == (2, [1])
    work.decide("files: {'online/001, attempt 2': ignore}")
    assert work.grade().points == {"001": 8}
