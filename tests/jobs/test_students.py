import pytest

from grader.files.atomic import locked
from grader.files.spreadsheets import read_tables
from tests.fixed_problems import SPLICE, run, write
from tests.jobs.course import ANNA, BEN, Course

CLEO = "1003,Cleo Gamma,"


@pytest.fixture
def course(tmp_path):
    made = Course(tmp_path, "builtin")
    made.generate(ANNA, BEN)
    return made


def in_workbook(course):
    return [row.cells[0] for row in read_tables(course.folder / "answers.xlsx")[0].rows[1:]]


def test_a_removed_student_stays_out_until_restored(course):
    before = course.papers
    course.students("--remove", "ben@example.invalid")
    assert "--restore 1002" in course.generate(ANNA, BEN)
    assert (list(course.papers), in_workbook(course), course.pages_to_print) == (["1001"], ["1001"], 2)
    assert "Removed or merged: 1\n  1002  Ben Beta" in course.students()
    course.students("--restore", "1002")
    assert (course.papers, course.pages_to_print) == (before, 4)


def test_merged_students_are_one_with_every_id(course):
    before = course.papers
    assert "paper of 1002 Ben Beta is kept" in course.students("--merge", "1002", "1001")
    course.generate(ANNA, BEN)
    assert course.papers == {"1002": before["1002"]} and course.student("1002")["name"] == "Ben Beta"
    assert {"1001", "anna@example.invalid"} < set(course.student("1002")["aliases"])
    course.students("--restore", "1001")
    assert course.papers == before and course.student("1002")["aliases"] == ["ben@example.invalid"]


def test_a_new_id_reaches_the_sheet_and_keeps_the_link(course):
    def links():
        run("handout", course.folder, "--out", course.root / "published")
        return sorted((course.root / "published").iterdir())

    before, typed = links(), write(course.folder / "answers/1002.txt", "1a: 5")
    course.students("--set-id", "1001", "7777", "--set-name", "1002", "Ben Delta")
    assert "7777" in course.source("1001") and "Delta" in course.source("1002") and links() == before
    assert "student: 7777" in (course.folder / "answers/1001.txt").read_text(encoding="utf-8")
    assert typed.read_text(encoding="utf-8") == "1a: 5" and in_workbook(course) == ["7777", "1002"]


def test_extra_time_is_on_one_sheet_alone_and_outlasts_a_roster(course):
    course.students("--duration", "1001", "3 hours")
    assert course.generate(ANNA, BEN) == ""
    assert "3 hours" in course.source("1001") and "2 hours" in course.source("1002")
    course.students("--duration", "1001", "-")
    assert "2 hours" in course.source("1001")


def test_a_header_changed_with_a_partial_roster_names_the_way_for_one_student(course):
    course.set_exam("duration: 3 hours")
    assert "--duration" in course.generate(ANNA)


@pytest.mark.parametrize(
    "options",
    [
        "--remove 7",
        "--remove 1001 --remove 1002",
        "--restore 1001",
        "--merge 1001 anna@example.invalid",
        "--set-id 1001 1002",
        "--remove 1002 --set-name 1002 X",
    ],
)
def test_a_refused_change_changes_nothing(tmp_path, options):
    course = Course(tmp_path)
    course.generate(ANNA, BEN)
    before = course.record
    course.students(*options.split(), status=2)
    assert course.record == before


def test_a_change_takes_the_lock(course):
    with locked(course.folder):
        course.students("--remove", "1002", status=2)


def test_sheets_with_old_points_are_named_until_they_are_printed_again(course):
    course.set_exam(problems="[{id: own/splice, points: 24}]")
    run("regrade", course.folder, course.exam)
    old = course.source("1001")
    assert "out of date (2): 1001, 1002" in course.generate(ANNA, BEN, CLEO)
    assert course.source("1001") == old
    assert course.generate(CLEO, options="--reprint") == ""
    assert course.source("1001") != old


def test_a_corrected_formula_leaves_the_sheets_up_to_date(course):
    write(course.root / "own/splice.yaml", SPLICE.replace("count <= 6", "count <= 5"))
    run("regrade", course.folder, course.exam)
    assert course.generate(ANNA, BEN, CLEO) == ""


def test_a_header_changed_without_typesetting_leaves_the_sheets_out_of_date(course):
    course.set_exam("duration: 3 hours")
    course.engine = "none"
    assert "out of date" in course.generate(ANNA, BEN)
    course.students("--reprint")
    assert "3 hours" in course.source("1002") and course.generate(ANNA, BEN) == ""


def test_a_withdrawn_paper_follows_a_regrade(course):
    course.students("--remove", "1002")
    course.set_exam(problems="[{id: own/splice, points: 24}]")
    run("regrade", course.folder, course.exam)
    course.students("--restore", "1002")
    assert [answer["points"] for answer in course.student("1002")["problems"][0]["answers"]] == [6] * 4
