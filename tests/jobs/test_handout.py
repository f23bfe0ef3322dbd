import re
import shutil

import pytest

from tests.fixed_problems import run, write
from tests.lms.downloads import CLASS, csv_rows, entries, grade, make_exam, worksheet


@pytest.fixture(scope="module")
def generated(tmp_path_factory):
    return make_exam(tmp_path_factory.mktemp("handout"), engine="builtin")


@pytest.fixture
def folder(generated, tmp_path):
    return shutil.copytree(generated, tmp_path / "course")


def sheet(folder, student):
    return (folder / f"exam/sheets/{student}.pdf").read_bytes()


def handout(folder, out, *options, status=0):
    return run("handout", folder / "exam", "--out", folder / out, *options, status=status).output


def test_moodle_gets_each_students_own_paper_and_the_unmatched_are_named(folder):
    people = {"002": CLASS["002"], "004": CLASS["004"], "x": ("Sample Stranger", "x@example.invalid")}
    said = handout(folder, "papers.zip", "--gradebook", worksheet(folder, "el", people=people))
    assert entries(folder / "papers.zip") == {
        "Sample O Two_31_assignsubmission_file_paper.pdf": sheet(folder, "002"),
        "1 1 b_32_assignsubmission_file_paper.pdf": sheet(folder, "004"),
    }
    assert "(2): 001, 003" in said and "(1): Sample Stranger" in said


def test_a_published_folder_holds_only_sheets_under_names_that_stay(folder):
    handout(folder, "papers")
    names = {path.name for path in (folder / "papers").iterdir()}
    assert len(names) == 4 and all(re.fullmatch(r"[0-9a-f]{32}\.pdf", name) for name in names)
    handout(folder, "papers", "--base-url", "https://example.invalid/p")
    rows = csv_rows(folder / "papers-links.csv")[1:]
    assert {row[3] for row in rows} == names and rows[3][1] == "'=1+1 <b>"
    for student, _, email, file, link in rows:
        assert (folder / "papers" / file).read_bytes() == sheet(folder, student)
        assert (email, link) == (CLASS[student][1], f"https://example.invalid/p/{file}")


def test_the_seed_does_not_give_the_names_away(folder):
    handout(folder, "a")
    (folder / "exam/handout.json").unlink()
    handout(folder, "b")
    assert {p.name for p in (folder / "a").iterdir()}.isdisjoint(p.name for p in (folder / "b").iterdir())


@pytest.mark.parametrize(("out", "said"), [("exam", "other files"), (".", "other files"), ("p.zip", "--gradebook")])
def test_a_place_that_would_not_do_is_refused(folder, out, said):
    assert said in handout(folder, out, status=2)


def test_a_missing_sheet_is_named(folder):
    (folder / "exam/sheets/002.pdf").unlink()
    assert "002.pdf: This sheet is missing" in handout(folder, "papers", status=2)


def test_nothing_that_was_handed_out_counts_as_handed_in(folder):
    handout(folder, "papers")
    handout(folder, "papers.zip", "--gradebook", worksheet(folder))
    write(folder / "exam/answers/001.txt", "student: 001\n1a: 1\n")
    (folder / "in").mkdir()
    shutil.copy(folder / "exam/answers/002.txt", folder / "in")
    for graded, expected in ((folder, ["001", "002"]), (folder / "exam/answers", ["001"])):
        students, review, _ = grade(folder, graded, "--fresh")
        assert ([name for name, student in students.items() if student["submitted"]], review) == (expected, [])
    assert grade(folder, folder / "exam/answers/003.txt")[0]["003"]["submitted"]
