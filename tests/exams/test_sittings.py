import pytest

from tests.fixed_problems import run, write
from tests.jobs.course import ANNA, BEN, Course


@pytest.fixture
def june(tmp_path):
    course = Course(tmp_path)
    course.generate(ANNA, BEN)
    return course


def beside(course, name):
    other = Course(course.root)
    other.folder = course.root / name
    return other


def test_a_resit_with_the_same_seed_is_warned_of_and_has_its_own_code(june):
    resit = beside(june, "resit")
    resit.set_exam("title: September")
    assert "repeats the numbers" in resit.generate(ANNA)
    assert resit.papers["1001"] == june.papers["1001"] and resit.record["code"] != june.record["code"]
    assert june.record["former_code"] and not resit.record["former_code"]


def test_the_same_exam_generated_twice_has_the_same_record(june):
    copy = beside(june, "copy")
    assert "repeats the numbers" in copy.generate(ANNA, BEN)
    assert copy.record == june.record


def test_other_students_and_an_unreadable_neighbour_give_no_warning(june):
    write(june.root / "broken/key.json", "{")
    assert beside(june, "evening").generate("1003,Cleo Gamma,") == ""


def test_the_code_is_the_same_anywhere_and_stays_when_the_header_changes(june, tmp_path_factory):
    elsewhere = Course(tmp_path_factory.mktemp("elsewhere"))
    elsewhere.generate(BEN)
    june.set_exam("title: Corrected")
    assert june.generate(ANNA, BEN) == ""
    assert june.record["code"] == elsewhere.record["code"]


def test_a_graded_exam_never_shares_its_code(june):
    first = june.record
    assert "repeats" not in june.generate(ANNA, options="--force")
    assert (june.record["code"], june.record["former_code"]) == (first["code"], first["former_code"])
    write(june.folder / "ledger/entry", "")
    assert "repeats" in june.generate(ANNA, options="--force")
    assert (june.folder / "replaced/2/ledger/entry").exists() and not (june.folder / "ledger").exists()
    (june.folder / "results").mkdir()
    copy = beside(june, "copy")
    copy.generate(ANNA)
    assert first["code"] != june.record["code"] != copy.record["code"]


@pytest.mark.parametrize(("problems", "warned"), [("[own/two]", True), ("[own/question]", False)])
def test_sheets_with_the_same_numbers_give_one_warning(tmp_path, problems, warned):
    steps = "given: {x: {unit: mm, one_of: [20, 30]}}\nsteps: {y: {unit: mm, formula: 2 * x, ask: twice}}"
    write(tmp_path / "own/two.yaml", "title: T\ntext: '{{ x }}'\n" + steps)
    write(tmp_path / "own/question.yaml", "title: T\ntext: T\nquestion: true-false\nanswer: yes")
    course = Course(tmp_path)
    course.set_exam(problems=problems)
    said = run("generate", course.exam, "--variants", 9, "--out", course.folder, "--engine", "none").stderr
    assert said.count("same numbers") == warned
