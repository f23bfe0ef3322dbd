"""Work that comes a second time: from another marker, in another download, or under another id."""

import shutil
import zipfile

import pytest

from tests.fixed_problems import run, write
from tests.lms.downloads import download
from tests.term.course import NOT_AN_ANSWER, Course


def only(course, student, letters):
    return course.row(student, **{f"a1{letter}": "" for letter in "abcd" if letter not in letters})


@pytest.fixture
def numbered(course):
    run("generate", course.home / "exam.yaml", "--variants", 2, "--out", course.exam, "--force", "--engine", "none")
    return course


def room(course, name, *people, heading="student"):
    rows = [course.row(sheet, f"{who},{sheet}") for who, sheet in people]
    return course.hand_in(name, "\n".join([f"{heading},variant,1a,1b,1c,1d", *rows]))


@pytest.mark.parametrize(("second", "kinds"), [("cd", []), ("bcd", ["completed"])])
def test_two_markers_copies_of_a_table_complete_each_other(course, second, kinds):
    course.table(only(course, "001", "ab"))
    now = course.table(only(course, "001", second))
    assert (now.points, now.kinds) == ({"001": 10}, kinds)


def test_an_answer_moved_to_its_right_cell_leaves_the_wrong_one(course):
    course.table(course.row("001", a1a="", a1b=course.key("001", "1a")))
    now = course.table(only(course, "001", "acd"))
    statuses = [answer["status"] for answer in now.students["001"]["answers"]]
    assert (statuses, now.review) == (["correct", "blank", "correct", "correct"], [])


@pytest.mark.parametrize("is_ignored_first", [True, False])
def test_ignoring_an_old_table_spares_the_rows_that_its_successor_repeats(course, is_ignored_first):
    course.table(course.row("001", a1a=NOT_AN_ANSWER), course.row("002"), course.row("003"))
    if is_ignored_first:
        assert course.decide("files: {t.csv: ignore}").points == {}
    course.table(course.row("001"), course.row("002"), name="mended.csv")
    now = course.decide("files: {t.csv: ignore}")
    assert (now.points, now.review) == ({"001": 10, "002": 10}, [])


@pytest.mark.parametrize("ignored", ["d.zip", "d (1).zip"])
def test_ignoring_one_of_two_downloads_spares_the_other(course, ignored):
    for name in ("d.zip", "d (1).zip"):
        course.grade(download(course.home, {"a.txt": course.answers("001")}, name))
    assert course.decide(f"files: {{{ignored}: ignore}}").points == {"001": 10}


def test_ignoring_a_spare_copy_spares_the_file(course):
    for name in ("001.txt", "001 (1).txt"):
        write(course.home / "in" / name, course.answers("001"))
    course.grade(course.home / "in")
    assert course.decide("files: {in/001 (1).txt: ignore}").points == {"001": 10}


def test_a_student_may_go_back_to_their_first_file(course):
    for day, changed in enumerate([{}, {"a1d": NOT_AN_ANSWER}, {}], 1):
        with zipfile.ZipFile(path := course.home / f"week{day}.zip", "w") as archive:
            entry = zipfile.ZipInfo("Sample 001_31_assignsubmission_file/a.txt", (2026, 3, day, 9, 0, 0))
            archive.writestr(entry, course.answers("001", **changed))
        now = course.grade(path)
    assert now.points == {"001": 10}


def test_ignoring_a_new_row_brings_back_the_old_one(course):
    course.table(course.row("001"), course.row("002"))
    (file,) = course.table(course.row("001", a1d=""), course.row("002")).files
    now = course.decide(f'files: {{"{file}": ignore}}')
    assert (now.points, now.review) == ({"001": 10, "002": 10}, [])


def test_a_file_renamed_to_its_students_id_settles_its_entry(course):
    assert course.hand_in("answers.txt", course.answers("001", signed=False)).kinds == ["owner"]
    now = course.hand_in("001.txt", course.answers("001", signed=False))
    assert (now.points, now.review) == ({"001": 10}, [])


def test_a_file_that_comes_again_under_another_id_is_listed(numbered):
    for student in ("7777", "777"):
        now = numbered.hand_in("a.txt", f"student: {student}\nvariant: 1\n" + numbered.answers("1", signed=False))
    assert now.kinds == ["left-table"]
    assert numbered.decide(f"files: {{{now.files[0]}: ignore}}").points == {"777": 10}


def test_equal_answers_to_one_numbered_sheet_do_not_push_a_student_out(numbered):
    room(numbered, "t.csv", ("777", "1"), ("888", "2"))
    now = room(numbered, "t.csv", ("555", "1"), ("888", "2"))
    assert (sorted(now.points), now.kinds) == (["555", "777", "888"], ["left-table"])


def test_two_rooms_may_give_their_tables_one_name(numbered):
    room(numbered, "t.csv", ("777", "1"), ("888", "2"))
    now = room(numbered, "t.csv", ("555", "1"), ("666", "2"))
    assert (len(now.points), now.review) == (4, [])


def test_namesakes_with_different_sheets_are_not_taken_for_one(numbered):
    room(numbered, "t.csv", ("Sample Twin", "1"), heading="name")
    assert set(room(numbered, "t.csv", ("Sample Twin", "2"), heading="name").kinds) == {"files-disagree"}


def test_an_older_key_put_back_is_not_taken_for_a_regrade(course):
    shutil.copy(course.exam / "key.json", course.home / "spare")
    course.hand_in("a.txt", course.answers("001", a1d=""))
    assert course.regrade("[{id: own/splice, answers: {fits: {drop: yes}}}]").students["001"]["grade"] == 10
    shutil.copy(course.home / "spare", course.exam / "key.json")
    assert course.grade().kinds == ["grade-fell"]


def test_answers_to_their_own_paper_are_noticed_after_another_was_chosen(tmp_path):
    course = Course(tmp_path, entries="[own/splice, own/splice]")
    course.hand_in("a.txt", "student: 001\n" + course.answers("002", signed=False))
    assert course.decide("students: {001: {paper: 002}}").review == []
    now = course.hand_in("a.txt", course.answers("001"))
    assert "paper: 001" in now.review[now.kinds.index("other-paper")]["reason"]
