import pytest

import grader
from tests.fixed_problems import keys, right_answers, write


def test_a_program_generates_and_grades(tmp_path):
    exam = write(tmp_path / "exam.yaml", "seed: s\nproblems: [keys/check]")
    roster = write(tmp_path / "class.csv", "id\n001\n002\n")
    assert grader.generate(str(exam), tmp_path / "exam", roster=roster, engine="none") == ["001", "002"]
    answers = write(tmp_path / "001.txt", right_answers(keys(tmp_path)["001"]))
    results = grader.grade(tmp_path / "exam", str(answers), feedback=False)
    assert [(student["id"], student["points"]) for student in results["students"]] == [("001", 10), ("002", 0)]


def test_a_program_solves_with_its_own_values():
    values = {"torque": "300 N*m", "diameter": 40, "length": 63, "allowable_pressure": 80}
    steps = grader.solve("keys/check", values)["steps"]
    assert steps["pressure"] == {"value": pytest.approx(4 * 300_000 / (40 * 8 * 51)), "unit": "N/mm^2"}
    with pytest.warns(grader.GraderWarning, match="requirement"):
        grader.solve("keys/check", values | {"allowable_pressure": 1})


def test_bad_input_raises_one_error_that_speaks_both_languages(tmp_path):
    with pytest.raises(grader.InputError, match="either --roster"):
        grader.generate("exam.yaml", tmp_path)
    with pytest.raises(grader.InputError) as caught:
        grader.solve("keys/chek")
    assert "«keys/check»" in caught.value.text("el")
