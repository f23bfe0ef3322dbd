import shutil
from pathlib import Path

import pytest

from grader.course.coursefile import read_course
from grader.exams.examfile import read_exam
from tests.fixed_problems import SPLICE, contents, run, write

EXAMPLES = Path(__file__).parents[2] / "examples"
COURSE = """# Our course
roster: ../people/class.csv
parts:
  - {name: homework, exams: [hw1], weight: 1}   # one only
excused:
  # Ben was ill.
  4711: [hw1]   # a doctor's note
  # So was Anna.
bonus: {4711: 1}
ignore:
- 4712
scale: {max: 20}
"""
EXAM = "# The first one\nseed: old secret   # keep it\ndate: 3 May\nfolders: [.., ../../shared]\nlogo: ../logo.svg\n"
LOGO = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 10 10"><path d="M0 0H9"/></svg>'


@pytest.fixture
def old(tmp_path):
    home = tmp_path / "2026"
    write(home / "course.yaml", COURSE)
    write(home / "logo.svg", LOGO)
    write(home / "own/splice.yaml", SPLICE)
    write(tmp_path / "shared/splice.yaml", SPLICE)
    exam = write(home / "exams/hw1.yaml", EXAM + "problems: [own/splice, shared/splice]\n")
    roster = write(tmp_path / "people/class.csv", "id\n4711\n")
    run("generate", exam, "--roster", roster, "--out", home / "hw1", "--engine", "none")
    for name in ("hw1/overrides.yaml", "hw1/online/links.csv", "lti/key.pem", "lab.csv", "own/marks.csv"):
        write(home / name, "students: {4711: {adjust: 1}}")
    write(home / "handed-in/4711.yaml", "1a: [7")
    return home


def test_a_copy_has_new_seeds_its_comments_and_no_students(old):
    new = old.parent / "later/2027"
    said = run("new", "course", new, "--from", old / "course.yaml").stderr
    files = contents(new)
    assert sorted(files) == ["course.yaml", "exams/hw1.yaml", "logo.svg", "own/splice.yaml"]
    assert not any(word in text for text in files.values() for word in (b"471", b"Ben", b"Anna", b"old secret"))
    assert (
        files["course.yaml"].decode() == COURSE.replace("../people/", "").partition("excused")[0] + "scale: {max: 20}\n"
    )
    assert all(comment in files["exams/hw1.yaml"] for comment in (b"# The first one", b"# keep it"))
    assert list(read_exam(new / "exams/hw1.yaml").items) == ["own/splice", "shared/splice"]
    assert said == "Warning: Change last year's date in: exams/hw1.yaml.\n"


def test_a_copy_replaces_nothing(old):
    assert "a folder of its own" in run("new", "course", old / "next.yaml", "--from", old, status=2).stderr
    new = write(old.parent / "2027/exams/hw1.yaml", "mine").parents[1]
    assert "exists" in run("new", "course", new, "--from", old, status=2).stderr
    assert contents(new) == {"exams/hw1.yaml": b"mine"}


def test_an_exam_whose_file_is_elsewhere_is_named(old):
    (old / "exams/hw1.yaml").unlink()
    assert "for: hw1" in run("new", "course", old / "2027", "--from", old).stderr


def test_own_problems_come_with_their_images_and_tables_and_templates_too(tmp_path):
    old = tmp_path / "old"
    shutil.copytree(EXAMPLES / "my-problems", old / "my-problems")
    write(old / "course.yaml", COURSE)
    write(old / "look/notes.typ", "// ours")
    write(old / "a.yaml", "seed: s\ntemplates: look\nproblems: [my-problems/fillet-weld.yaml]\n")
    write(old / "b.yaml", "seed: s\nproblems: [fits/analyse]\n")
    assert not run("new", "course", tmp_path / "new", "--from", old).stderr
    assert (tmp_path / "new/look/notes.typ").exists()
    first, second = (read_exam(tmp_path / "new" / name).seed for name in ("a.yaml", "b.yaml"))
    assert first == second != "s"


def test_the_example_course_can_be_graded_and_copied(tmp_path):
    folder = shutil.copytree(EXAMPLES, tmp_path / "examples") / "course"
    assert "8.5" in run("course", folder / "course.yaml").stdout
    assert not run("new", "course", tmp_path / "next", "--from", folder).stderr
    assert all(path.with_suffix(".yaml").exists() for path in read_course(tmp_path / "next").folders)
