"""A surprising result is listed with its cause, and an ordinary one is not."""

import shutil

import pytest

from grader.files.atomic import locked
from tests.fixed_problems import generated, keys, right_answers, run, write
from tests.term.course import NOT_AN_ANSWER, Course

TWO = "[own/splice, own/splice]"


def test_answers_that_fit_another_paper_are_listed_until_the_instructor_says_which(tmp_path):
    course = Course(tmp_path, entries=TWO)
    now = course.hand_in("a.txt", "student: 001\n" + course.answers("002", signed=False))
    assert now.kinds == ["other-paper"] and "paper: 002" in now.review[0]["reason"]
    assert course.decide("students: {001: {paper: 001}}").review == []


def test_answers_that_fit_the_exam_beside_are_listed(tmp_path):
    generated(tmp_path, TWO, more="seed: june")
    june = right_answers(keys(tmp_path)["001"])
    shutil.move(tmp_path / "exam", tmp_path / "june")
    (entry,) = Course(tmp_path, entries=TWO).hand_in("a.txt", june).review
    assert entry["kind"] == "other-paper" and "another exam, june" in entry["reason"]


def test_a_grade_that_falls_with_a_new_file_stays_listed_until_it_is_accepted(course):
    course.hand_in("a.txt", course.answers("001"))
    fallen = course.hand_in("a.txt", course.answers("001", a1c=NOT_AN_ANSWER))
    assert "001 grade: 10 → 7.5 (a new file)" in fallen.said
    assert "a new file" in (course.exam / "results/changes.csv").read_text(encoding="utf-8")
    shutil.rmtree(course.exam / "results")
    for now in (fallen, course.grade()):
        assert now.kinds == ["grade-fell"] and "from 10 to 7.5" in now.review[0]["reason"]
    assert course.decide("students: {001: {accept: 9}}").kinds == ["grade-fell"]
    assert course.decide("students: {001: {accept: 7.5}}").review == []


def test_a_fall_that_the_instructor_caused_is_explained_and_needs_no_review(course):
    course.hand_in("a.txt", course.answers("001", a1c=NOT_AN_ANSWER))
    now = course.decide("students: {001: {answers: {1d: {points: 0}}}}")
    assert now.review == [] and "7.5 → 5 (your decisions)" in now.said
    now = course.regrade("[{id: own/splice, answers: {count: {drop: yes}}}]")
    assert (now.students["001"]["grade"], now.review) == (3.3, [])


def test_a_paper_with_no_points_left_gives_no_grade(course):
    course.hand_in("a.txt", course.answers("001"))
    now = course.regrade("[{id: own/splice, drop: yes}]")
    assert now.kinds == ["no-points"] and now.students["001"]["waiting"]


@pytest.mark.parametrize("lost", ["results", "results/submissions.json", "results/results.json"])
def test_the_results_are_made_again_from_the_ledger(course, lost):
    course.hand_in("a.txt", course.answers("001"))
    shutil.move(course.exam / lost, course.home / "bin")
    assert course.hand_in("b.txt", course.answers("002")).points == {"001": 10, "002": 10}


@pytest.mark.parametrize("lost", [["ledger"], ["ledger/0001.json"], ["ledger", "results/submissions.json"]])
def test_a_lost_ledger_is_refused_until_all_is_graded_afresh(course, lost):
    course.hand_in("a.txt", course.answers("001"))
    course.hand_in("b.txt", course.answers("002"))
    before = (course.exam / "results/grades.csv").read_bytes()
    for at, name in enumerate(lost):
        shutil.move(course.exam / name, course.home / f"bin{at}")
    assert "is missing" in course.grade(course.home / "in/b.txt", status=2)
    assert (course.exam / "results/grades.csv").read_bytes() == before
    course.grade(course.home / "in", "--fresh")
    assert course.grade().points == {"001": 10, "002": 10}


def test_lost_originals_are_listed_until_they_are_handed_in_again(course):
    course.hand_in("a.txt", course.answers("001"))
    (course.exam / "ledger/0001.zip").unlink()
    now = course.grade()
    assert (now.points, now.files) == ({"001": 10}, ["ledger/0001.zip"])
    assert course.grade(course.home / "in/a.txt").review == []


@pytest.mark.parametrize("left", [None, "", "# only a comment\n"])
def test_lost_overrides_are_recovered_with_what_they_judged(course, left):
    course.hand_in("a.txt", course.answers("001"))
    course.decide("students: {001: {adjust: -2, comment: Late.}}")
    course.regrade("[{id: own/splice, points: 20}]")
    (course.exam / "overrides.yaml").unlink()
    if left is not None:
        write(course.exam / "overrides.yaml", left)
    for now in (course.grade(), course.grade()):
        assert now.kinds == ["stored-file"] and "Warning" in now.said
    (course.exam / "overrides-recovered.yaml").replace(course.exam / "overrides.yaml")
    now = course.grade()
    assert (now.points, now.review) == ({"001": 16}, [])


def test_decisions_that_are_taken_out_are_named_once(course):
    course.hand_in("a.txt", course.answers("001"))
    course.decide("students: {001: {adjust: -2}}")
    assert "no longer holds the decisions on: 001" in course.decide("format: 1").said
    assert "Warning" not in course.grade().said


@pytest.mark.parametrize(
    "name",
    [
        "overrides (Sample's conflicted copy 2026-03-02).yaml",
        "overrides.sync-conflict-20260302-101500-ABCDEFG.yaml",
        "overrides-DESKTOP-1A2B.yaml",
        "overrides 2.yaml",
        "overrides.yaml.txt",
        "key (1).json",
        "ledger/0001 (conflicted copy).json",
    ],
)
def test_a_conflicted_copy_is_listed(course, name):
    course.hand_in("a.txt", course.answers("001"))
    write(course.exam / name, "students: {001: {adjust: -2}}")
    now = course.grade()
    assert (now.points, now.kinds, now.files) == ({"001": 10}, ["stored-file"], [name])


def test_a_run_with_nothing_new_adds_nothing_to_the_ledger(course):
    course.hand_in("a.txt", course.answers("001"))
    pages = sorted(course.exam.glob("ledger/*"))
    course.grade(course.home / "in/a.txt")
    course.grade()
    assert sorted(course.exam.glob("ledger/*")) == pages


def test_grading_waits_for_the_exam_folders_lock(course):
    with locked(course.exam):
        assert "Another run" in run("grade", course.exam, status=2).stderr
