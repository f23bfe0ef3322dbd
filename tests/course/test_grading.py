"""The rules of a course, on marks out of 10. Expected values are worked out by hand, or by `plain_grade` below."""

import math
import random
from fractions import Fraction
from pathlib import Path

import pytest

from grader.course.coursefile import course_from
from grader.course.exact import cut, exact
from grader.course.grading import Transcript, student_grade
from grader.course.model import Earned
from grader.exams.roster import Student
from grader.files.yamlfile import parse_yaml

HOMEWORK = "{name: homework, exams: [a, b, c], best: 2, weight: 20}"
FINAL = "{name: final, exams: [june], resit: resit, weight: 80, at_least: 4}"
WAITS = "waits"


def graded(parts=f"{HOMEWORK}, {FINAL}", more="", excused=(), bonus=0, not_held=(), step="0.5", **marks):
    text = f"roster: r.csv\nparts: [{parts}]\nscale: {{max: 10, step: {step}, pass: 5}}\n{more}"
    course = course_from(parse_yaml(text, "course.yaml"), Path("course.yaml"))
    earned = {
        name: Earned(Fraction(0 if mark == WAITS else str(mark)), Fraction(10), mark == WAITS)
        for name, mark in marks.items()
    }
    return student_grade(course, Transcript(Student("1"), earned, excused, Fraction(str(bonus)), not_held))


def states(part):
    return [score.state for score in part.with_resit]


def test_the_best_two_count_and_the_parts_are_weighted():
    student = graded(a=10, b=2, c=7, june=6)
    # 0.2 · 8.5 + 0.8 · 6 = 6.5
    assert [part.grade for part in student.parts] == [8.5, 6]
    assert (student.total, student.grade, student.passed) == (6.5, 6.5, True)
    assert states(student.parts[0]) == ["counted", "dropped", "counted"]


def test_an_exam_that_was_not_sat_counts_zero():
    student = graded(b=9, june=5)
    assert (student.parts[0].grade, student.total, student.grade) == (4.5, Fraction("4.9"), 5)


@pytest.mark.parametrize(
    ("total", "grade", "passed", "shown"),
    [("4.949", "4.9", False, 4.94), ("4.95", "5", True, 4.95), ("4.999", "5", True, 4.99)],
)
def test_the_total_is_rounded_once_and_the_rounded_grade_decides(total, grade, passed, shown):
    student = graded("{name: all, exams: [a], weight: 1}", step="0.1", a=total)
    assert (student.grade, student.passed, cut(student.total)) == (Fraction(grade), passed, shown)


def test_a_half_that_floats_would_miss_goes_up():
    assert 0.7 * 4.5 + 0.3 * 6 < 4.95
    parts = "{name: x, exams: [a], weight: 0.7}, {name: y, exams: [b], weight: 0.3}"
    assert graded(parts, step="0.1", a=4.5, b=6).grade == 5


@pytest.mark.parametrize(("way", "mark", "grade"), [("up", 4.51, 5), ("up", 4.5, 4.5), ("down", 4.99, 4.5)])
def test_other_ways_of_rounding(way, mark, grade):
    assert graded("{name: all, exams: [a], weight: 1}", step=f"0.5, round: {way}", a=mark).grade == grade


@pytest.mark.parametrize(
    ("stored", "meant"), [(3.333333, "10/3"), (6.666667, "20/3"), (0.47619, "10/21"), (4.9499, "4.9499"), (0.0, "0")]
)
def test_points_that_an_exam_kept_to_six_decimals_are_the_fraction_they_stand_for(stored, meant):
    assert exact(stored, 6) == Fraction(meant)


@pytest.mark.parametrize(
    ("june", "more", "grade", "verdict"),
    [(4, "", 5, "passed"), (3.999, "", 5, "below-minimum"), (3.999, "cap: 4.5", 4.5, "below-minimum")],
)
def test_a_minimum_is_compared_before_any_rounding(june, more, grade, verdict):
    student = graded(more=more, a=10, b=10, june=june)
    assert (student.grade, student.verdict, student.is_capped) == (grade, verdict, bool(more))


def test_the_cap_raises_no_grade():
    assert graded(more="cap: 4.5", june=2.5).grade == 2


@pytest.mark.parametrize(
    ("rule", "resit", "part", "said"),
    [
        ("always", 3, 3, ["replaced", "counted"]),
        ("always", 0, 0, ["replaced", "counted"]),
        ("better", 3, 6, ["counted", "dropped"]),
        ("better", 7, 7, ["replaced", "counted"]),
    ],
)
def test_a_resit_that_was_sat_replaces_the_part(rule, resit, part, said):
    final = graded(FINAL.replace("}", f", resit_counts: {rule}}}"), june=6, resit=resit).parts[0]
    assert (final.grade, states(final)) == (part, said)


def test_one_resit_serves_several_parts():
    student = graded(f"{{name: midterm, exams: [a], resit: resit, weight: 20}}, {FINAL}", a=9, june=1, resit=6)
    assert [part.grade for part in student.parts] == [6, 6]


def test_a_student_who_was_excused_from_the_final_is_graded_by_the_resit():
    assert graded(a=10, b=10, resit=5, excused={"june"}).total == 6


def test_an_excused_homework_leaves_both_the_points_and_the_maximum():
    assert graded("{name: homework, exams: [a, b, c], weight: 1}", a=8, b=6, excused={"c"}).grade == 7


@pytest.mark.parametrize(("excused", "part"), [("d", 9), ("cd", 10), ("acd", 8)])
def test_an_excuse_does_not_use_up_a_dropped_score(excused, part):
    homework = "{name: homework, exams: [a, b, c, d], best: 3, weight: 1}"
    assert graded(homework, a=10, b=8, c=2, excused=set(excused)).grade == part


def test_the_weight_of_an_excused_part_is_shared_out_and_its_minimum_is_waived():
    parts = f"{HOMEWORK}, {{name: lab, exams: [lab], weight: 50, at_least: 5}}, {FINAL}"
    student = graded(parts, a=10, b=10, june=5, excused={"lab"})
    assert [part.weight for part in student.parts] == [Fraction(1, 5), 0, Fraction(4, 5)]
    assert (student.grade, student.passed) == (6, True)


def test_a_student_who_is_excused_from_everything_has_no_grade():
    student = graded(excused={"a", "b", "c", "june"})
    assert (student.grade, student.passed, student.verdict) == (None, None, "excused")


@pytest.mark.parametrize("where", ["c", "june", "resit"])
def test_waiting_in_any_exam_leaves_no_grade(where):
    student = graded(**{"a": 10, "b": 10, "june": 9, where: WAITS})
    assert (student.grade, student.passed, student.verdict) == (None, None, "waiting")


@pytest.mark.parametrize(
    ("marks", "more", "grade", "passed"),
    [
        ({"a": 10, "b": 10, "june": 9.5}, "", 10, True),
        ({"june": 5}, "", 5, True),
        ({"june": 5}, "bonus_can_pass: no", 4, False),
        ({"june": 6}, "bonus_can_pass: no", 6, True),
        ({"a": 10, "b": 10, "june": 3.75}, "", 6, False),
    ],
)
def test_a_bonus_stops_at_the_maximum_and_mends_no_minimum(marks, more, grade, passed):
    student = graded(more=more, bonus=1, **marks)
    assert (student.grade, student.passed) == (grade, passed)


def test_a_bonus_part_adds_its_share_and_costs_nothing():
    parts = f"{FINAL}, {{name: project, exams: [a], bonus: 2}}"
    assert [graded(parts, june=6, **marks).grade for marks in ({}, {"a": 7.5})] == [6, 7.5]


def test_the_mean_so_far_leaves_out_what_is_still_to_come():
    student = graded(a=8, not_held={"b", "c", "june", "resit"})
    assert (student.so_far, student.total) == (8, Fraction("0.8"))


def plain_grade(parts, marks, excused, bonus, step):
    weighted, weights, fails = 0, 0, False
    for exams, best, weight, at_least, resit, better in parts:
        own = sorted(marks.get(exam, Fraction(0)) for exam in exams if exam not in excused)
        for _ in range(len(exams) - best):
            own = own[1:] or own
        grade = sum(own) / len(own) if own else None
        if resit in marks:
            grade = max(grade or 0, marks[resit]) if better else marks[resit]
        if grade is not None:
            weighted, weights, fails = weighted + weight * grade, weights + weight, fails or grade < at_least
    if not weights:
        return None, None
    grade = math.floor(min(weighted / weights + bonus, 10) / step + Fraction(1, 2)) * step
    return grade, grade >= 5 and not fails


def test_random_courses_agree_with_a_plain_calculation():
    dice = random.Random(17)
    for _ in range(400):
        parts = []
        for letter in "pqr"[: dice.randint(1, 3)]:
            exams = [f"{letter}{n}" for n in range(dice.randint(1, 4))]
            rules = (dice.randint(1, len(exams)), dice.randint(1, 70), dice.choice((0, 4)), dice.choice("xyz"))
            parts.append((exams, *rules, dice.random() < 0.5))
        names = [exam for part in parts for exam in part[0]]
        marks = {name: Fraction(dice.randint(0, 60), 6) for name in (*names, "x", "y") if dice.random() < 0.7}
        excused = {name for name in names if dice.random() < 0.25}
        bonus, step = Fraction(dice.choice((0, 0, 1, 3)), 2), dice.choice(("0.1", "0.5", "1"))
        text = ", ".join(
            f"{{name: part {exams[0]}, exams: {exams}, best: {best}, weight: {weight}, at_least: {at_least}, "
            f"resit: {resit}, resit_counts: {'better' if better else 'always'}}}"
            for exams, best, weight, at_least, resit, better in parts
        )
        student = graded(text, excused=excused, bonus=bonus, step=step, **marks)
        assert (student.grade, student.passed) == plain_grade(parts, marks, excused, bonus, Fraction(step)), text


def scores(part):
    return [(s.assessment.name, s.state, s.grade, s.counts, s.earned and s.earned.points) for s in part.with_resit]


@pytest.mark.parametrize(
    ("marks", "expected"),
    [
        ({"june": 6}, [("june", "counted", 6, True, 6), ("resit", "not-sat", None, False, None)]),
        ({"resit": 3}, [("june", "not-sat", None, False, None), ("resit", "counted", 3, True, 3)]),
        ({"june": 6, "resit": 3}, [("june", "replaced", 6, False, 6), ("resit", "counted", 3, True, 3)]),
        ({"june": WAITS}, [("june", "waiting", None, True, 0), ("resit", "not-sat", None, False, None)]),
        ({"june": 6, "excused": ["june"]}, [("june", "excused", 6, False, 6), ("resit", "not-sat", None, False, None)]),
        ({"not_held": ["june"]}, [("june", "not-held", None, True, None), ("resit", "not-sat", None, False, None)]),
    ],
)
def test_each_score_tells_what_was_earned_and_whether_it_counts(marks, expected):
    student = graded(**marks)
    assert (student.student, scores(student.parts[1])) == (Student("1"), expected)


def test_a_resit_replaces_the_dropped_scores_too():
    part = graded("{name: all, exams: [a, b, c], best: 1, resit: r, weight: 1}", a=5, b=0, r=4).parts[0]
    assert states(part) == ["replaced", "replaced", "not-sat", "counted"]
    part = graded("{name: all, exams: [a, b], best: 1, weight: 1}", b=0).parts[0]
    assert scores(part) == [("a", "not-sat", None, False, None), ("b", "counted", 0, True, 0)]


def test_a_student_who_is_excused_from_everything_keeps_their_parts():
    student = graded(excused=["a", "b", "c", "june"])
    assert (student.student, student.verdict, len(student.parts), student.grade) == (Student("1"), "excused", 2, None)


@pytest.mark.parametrize(
    ("value", "decimals", "fraction"),
    [(0.3333, 4, "0.3333"), (0.33333, 5, "1/3"), (0.33334, 5, "0.33334"), (0.333333333333, 12, "1/3"),
     (0.666666666666, 12, "0.666666666666"), (0.007813, 6, "1/128")],
)  # fmt: skip
def test_a_number_is_a_simple_fraction_only_within_half_its_last_decimal(value, decimals, fraction):
    assert (exact(value) if decimals == 12 else exact(value, decimals)) == Fraction(fraction)


def test_a_shown_grade_is_cut():
    assert (cut(Fraction("4.9999")), cut(Fraction("4.9999"), 3)) == (4.99, 4.999)


def test_a_bonus_that_does_not_count_is_told():
    students = [graded(more="bonus_can_pass: no", bonus=1, june=june) for june in (5, 7)]
    assert [(student.bonus, student.withheld_bonus) for student in students] == [(0, 1), (1, 0)]
