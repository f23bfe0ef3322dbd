import pytest

from grader.content.blocks import Picture
from grader.exams.settings import Logo, Rules, Scale, Tolerance


@pytest.mark.parametrize(
    ("tolerance", "key", "interval"),
    [
        (Tolerance(share=0.02), 50, (49, 51)),
        (Tolerance(share=0.02), -50, (-51, -49)),
        (Tolerance(share=0.02), 0, (0, 0)),
        (Tolerance(amount=3), -50, (-53, -47)),
        (Tolerance(amount=3), 0, (-3, 3)),
        (Tolerance(amount=0.1), 0.2, (0.1, 0.3)),
    ],
)
def test_a_tolerance_runs_from_below_the_key_to_above_it(tolerance, key, interval):
    assert tolerance.around(key) == interval


@pytest.mark.parametrize(
    ("rounding", "points", "grade"),
    [("nearest", 12.4, 6), ("nearest", 12.5, 6.5), ("up", 12.1, 6.5), ("up", 12, 6), ("down", 12.9, 6), ("up", 23, 10)],
)
def test_a_grade_is_rounded_to_the_scales_step_and_stops_at_its_top(rounding, points, grade):
    assert Scale(top=10, step=0.5, rounding=rounding).grade(points, 20) == grade


def test_a_grade_has_no_noise_and_a_paper_without_points_gives_zero():
    assert [Scale().grade(points, 10) for points in (0.3, 0.7, 4.95, 4.9499)] == [0.3, 0.7, 5, 4.9]
    assert (Scale(rounding="down").grade(0.3, 10), Scale(rounding="up").grade(0.1 + 0.2, 10)) == (0.3, 0.3)
    assert Scale().grade(3, 0) == 0


def test_a_problem_is_worth_its_answers_and_its_working():
    assert Rules({"a": 0.1, "b": 0.2}, by_hand=0.4).total == 0.7
    assert [Rules({}, edition=edition).is_first_edition for edition in (1, 2)] == [True, False]


def test_a_logo_is_printed_as_it_is_stored():
    assert Logo(b"x", "png", 30, 20, "A crest").picture == Picture(b"x", "png", 30, 20, "A crest")
