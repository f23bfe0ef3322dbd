import pytest

from grader.errors import InputError
from grader.exams.examfile import read_exam
from grader.jobs.grades import feedback, marking
from grader.jobs.grades.grade import grade
from grader.jobs.pool import batches, spread
from grader.jobs.setting import generate as generating
from grader.jobs.setting import papers
from tests.fixed_problems import contents, generated, keys, right_answers, write

EXAM = "title: Δείγμα\nlanguage: el\nseed: workers\nproblems: [keys/check, bearings/life]\n"


def test_every_generated_byte_is_the_same_for_any_number_of_workers(tmp_path, monkeypatch):
    monkeypatch.setattr(generating, "_WORTH_A_POOL", 0)
    # Four tasks of each kind, so that some worker takes a second one.
    monkeypatch.setattr(generating, "batches", lambda work, _: batches(work, 3))
    monkeypatch.setitem(papers._BATCH, "builtin", 3)
    (tmp_path / "exam.yaml").write_text(EXAM, encoding="utf-8")
    for workers in (1, 3):
        generating.generate(read_exam(tmp_path / "exam.yaml"), 11, tmp_path / str(workers), workers=workers)
    alone, together = contents(tmp_path / "1"), contents(tmp_path / "3")
    assert alone.keys() == together.keys()
    assert [name for name in alone if alone[name] != together[name]] == []
    assert any("figures" in name.split("/") for name in alone)


def test_marks_and_their_errors_are_the_same_for_any_number_of_workers(tmp_path, monkeypatch):
    monkeypatch.setattr(marking, "_WORTH_A_POOL", 0)
    monkeypatch.setattr(marking, "_BATCH", 10)
    monkeypatch.setattr(feedback, "_WORTH_A_POOL", 0)
    generated(tmp_path, ids=[str(number) for number in range(20)])
    slips = [{}, {"a1a": "1"}, {"a1b": "3 or 4"}, {"a1c": ""}]
    for name, student in keys(tmp_path).items():
        write(tmp_path / f"in/{name}.txt", right_answers(student, **slips[int(name) % 4]))
    write(tmp_path / "exam/overrides.yaml", "students: {'0': {answers: {1a: {points: 1}}}}")

    def graded(workers):
        return grade(tmp_path / "exam", [tmp_path / "in"], out=tmp_path / str(workers), workers=workers)

    alone, together = graded(1), graded(2)
    assert [result.points for result in together.results.students[::4]] == [8.5, 10, 10, 10, 10]
    assert [result.marks for result in alone.results.students] == [result.marks for result in together.results.students]
    assert alone.json == together.json
    written = contents(tmp_path / "1/feedback")
    assert len(written) == 40 and written == contents(tmp_path / "2/feedback")
    write(tmp_path / "exam/overrides.yaml", "students: {'0': {answers: {1a: {points: 99}}}}")
    with pytest.raises(InputError, match=r"overrides\.yaml.*99"):
        graded(2)


def test_results_keep_the_order_of_their_tasks_and_errors_come_through():
    assert list(spread(int, [*map(str, range(20))], workers=2)) == list(range(20))
    with pytest.raises(ValueError, match="x"):
        list(spread(int, ["1", "x", "3"], workers=2))


def test_the_first_error_is_reported_whoever_met_it():
    with pytest.raises(ValueError, match="first"):
        list(spread(int, ["first", "second", "third"], workers=2))
