import pytest

from grader.content.labels import label
from grader.exams.settings import Scale
from tests.fixed_problems import generated, keys


@pytest.mark.parametrize(
    ("entries", "more", "said"),
    [
        ("[keys/chek]", "", "line 3: There is no problem 'keys/chek'. Did you mean 'keys/check'?"),
        ("[{id: keys/check, pionts: 2}]", "", "line 3: Unknown field 'pionts'. Did you mean 'points'?"),
        ("[{id: keys/check, points: many}]", "", "must be a number"),
        ("[{id: keys/check, tolerance: 2}]", "", "with its unit"),
        ("[{id: keys/check, answers: {presure: {drop: yes}}}]", "", "Did you mean 'pressure'?"),
        ("[{id: keys/check, given: {diamter: {value: 30}}}]", "", "Did you mean 'diameter'?"),
        ("[{id: keys/check, answers: {pressure: {points: 11}}}]", "", "add up to 11"),
        ("[{pick: 3, from: [keys/check, own/splice]}]", "", "the pool holds 2"),
        ("[{pick: 1, from: [{id: keys/check, points: 3}, own/splice]}]", "", "pool carries the points"),
        ("[]", "", "must list 1 to"),
        ("[keys/check]", "language: no", "line 4: 'language' cannot be 'no'"),
        ("[keys/check]", "langauge: el", "Did you mean 'language'?"),
        ("[keys/check]", "format: 2", "newer grader"),
        ("[keys/check", "", "not valid YAML"),
    ],
)
def test_a_fault_exits_with_2_and_names_the_place(tmp_path, entries, more, said):
    output = generated(tmp_path, entries, more=more, status=2).stderr
    assert "exam.yaml, line" in output and said in output
    assert not (tmp_path / "exam/key.json").exists()


def test_seeds_that_yaml_would_read_as_equal_differ(tmp_path):
    drawn = []
    for number, seed in enumerate(["1e3", "1000", "01750", "16:40"]):
        generated(tmp_path / str(number), more=f"seed: {seed}")
        drawn.append(str([student["problems"][0]["given"] for student in keys(tmp_path / str(number)).values()]))
    assert len(set(drawn)) == 4


def test_points_are_split_over_the_answers_that_have_none_of_their_own(tmp_path):
    generated(tmp_path, "[{id: own/splice, points: 20, answers: {stress: {points: 8}, fits: {drop: yes}}}]")
    assert [answer["points"] for answer in keys(tmp_path)["001"]["problems"][0]["answers"]] == [4, 4, 8, 0]


def test_tolerances_are_overridden_without_a_redraw_and_spare_exact_answers(tmp_path):
    generated(tmp_path / "a")
    generated(tmp_path / "b", "[{id: own/splice, answers: {stress: {tolerance: 0.1 kN/cm^2}}}]", more="tolerance: 3 %")
    usual, own = (keys(tmp_path / name)["001"]["problems"][0] for name in "ab")
    capacity, count, stress, _ = own["answers"]
    assert own["given"] == usual["given"]
    assert capacity["high"] == pytest.approx(1.03 * capacity["value"])
    assert count["low"] == count["high"]
    assert stress["low"] == pytest.approx(stress["value"] - 1)


def test_pools_give_everyone_the_same_maximum_and_nobody_a_problem_twice(tmp_path):
    pool = "{pick: 1, from: [own/splice, keys/check, bearings/life], points: 7}"
    generated(tmp_path, f"[keys/check, {pool}, {pool}, {{pick: 2, topic: keys, kind: theory}}]", ids=range(20))
    students = keys(tmp_path).values()
    assert all(len({posed["id"] for posed in student["problems"]}) == 5 for student in students)
    assert {round(sum(a["points"] for p in student["problems"] for a in p["answers"]), 6) for student in students} == {
        26
    }
    assert {student["problems"][1]["id"] for student in students} == {"own/splice", "bearings/life"}


def test_a_problem_set_twice_has_other_numbers(tmp_path):
    generated(tmp_path, "[own/splice, own/splice]")
    assert all(s["problems"][0]["given"] != s["problems"][1]["given"] for s in keys(tmp_path).values())


@pytest.mark.parametrize(
    ("scale", "points", "grade"),
    [
        (Scale(), 19.8, 5),
        (Scale(), 19.7, 4.9),
        (Scale(20, 0.5), 26.5, 13.5),
        (Scale(100, 1, "up"), 20.1, 51),
        (Scale(10, 1, "down"), 39.9, 9),
    ],
)
def test_the_grade_follows_the_scale(scale, points, grade):
    assert scale.grade(points, 40) == grade


def test_labels_go_on_after_z():
    assert [label(1, index) for index in (0, 25, 26, 27, 52)] == ["1a", "1z", "1aa", "1ab", "1ba"]
