import zipfile
from dataclasses import replace

import pytest

from grader.documents.blanks import blank_workbook
from grader.exams.record import read_record
from tests.fixed_problems import write
from tests.lms.downloads import PHOTO, answers, csv_rows, download, grade, make_exam
from tests.submissions.samples import zipped


@pytest.fixture
def folder(tmp_path):
    return make_exam(tmp_path)


CASES = {
    "stray label": ({"001.txt": "1a: 3\n4c: 12"}, "students: {001: {answers: {4c: ignore}}}"),
    "stray label, by file": ({"001.txt": "1a: 3\n4c: 12"}, "files: {d.zip/001.txt: 001}"),
    "unreadable": ({"001.txt": "1a: 3 or 4"}, "students: {001: {answers: {1a: {points: 0}}}}"),
    "unreadable, ignored": ({"001.txt": "1a: 3 or 4"}, "students: {001: {answers: {1a: ignore}}}"),
    "unlabelled text": ({"001.txt": "τ = 132 MPa\n1a: 3\n"}, "files: {d.zip/001.txt: 001}"),
    "Greek label": ({"001.txt": "1a: 3\n1ζ: 4"}, "files: {d.zip/001.txt: 001}"),
    "photo": ({"001.jpg": PHOTO}, "files: {d.zip/001.jpg: ignore}"),
    "photo, typed up": ({"x.jpg": PHOTO}, "files: {d.zip/x.jpg: 001}\nstudents: {001: {answers: {1a: {answer: 3}}}}"),
    "nobody": ({"a.txt": "1a: 3"}, "files: {d.zip/a.txt: 001}"),
    "unknown student": ({"a.txt": "student: 999\n1a: 3"}, "files: {d.zip/a.txt: 001}"),
    "identities disagree": ({"002.txt": "student: 001\n1a: 3"}, "files: {d.zip/002.txt: 001}"),
    "other exam": ({"001.txt": "exam: 0123abcd\n1a: 3"}, "files: {d.zip/001.txt: 001}"),
    "files disagree": ({"a/001.txt": "1a: 3", "b/001.txt": "1a: 4"}, "files: {d.zip/b/001.txt: 001}"),
    "replaced": (
        {"samplethree_503_9001_a.txt": "1a: 3", "samplethree_503_9002_a.txt": "1a: 4"},
        "files: {d.zip/samplethree_503_9001_a.txt: ignore}",
    ),
    "split row": ({"t.csv": "student,1a,1b\n001,3,5,4\n"}, 'files: {"d.zip/t.csv, row 2": ignore}'),
    "whole table": ({"t.csv": "student,1a,1b\n998,3,5\n999,3,5\n"}, "files: {d.zip/t.csv: ignore}"),
    "whole zip": ({"x.zip": zipped({"a.txt": "1a: 3", "b.jpg": PHOTO})}, "files: {d.zip/x.zip: 001}"),
}


@pytest.mark.parametrize(("files", "decision"), CASES.values(), ids=CASES)
def test_every_kind_of_entry_can_be_settled(folder, files, decision):
    assert grade(folder, download(folder, files, "d.zip"))[1]
    write(folder / "exam/overrides.yaml", decision)
    _, review, said = grade(folder)
    assert review == [] and "Warning" not in said


@pytest.mark.parametrize(("blank", "entries"), [({}, 0), ({"a1c": ""}, 1)])
def test_unlabelled_text_matters_only_when_an_answer_is_missing(folder, blank, entries):
    _, review, _ = grade(folder, write(folder / "001.txt", "τ = 132 MPa\n" + answers(folder, "001", **blank)))
    assert len(review) == entries and all("τ = 132 MPa" in item["reason"] for item in review)


def test_whoever_has_only_files_in_review_is_waiting_and_not_missing(folder):
    files = {"001.jpg": PHOTO, "t.csv": "student,1a,1b\n002,3,5,4\n", "003.txt": answers(folder, "003")}
    said = grade(folder, download(folder, files))[2]
    assert "with no grade yet (2): 001 Δείγμα Ένα, 002 Sample O'Two\nNo answers from 1: 004" in said
    assert [row[2] for row in csv_rows(folder / "exam/results/grades.csv")[1:]] == ["review", "review", "yes", "no"]


@pytest.mark.parametrize(("student", "said"), [("001", "no answers yet"), ("999", "not one student")])
def test_naming_a_photos_student_does_not_hide_that_it_is_ungraded(folder, student, said):
    write(folder / "exam/overrides.yaml", f"files: {{download.zip/x.jpg: {student}}}")
    (item,) = grade(folder, download(folder, {"x.jpg": PHOTO}))[1]
    assert said in item["reason"]


def test_the_workbook_of_another_exam_is_caught(folder):
    own = read_record(folder / "exam")
    for record, graded in ((replace(own, code="0123abcd"), False), (own, True)):
        (folder / "blank.xlsx").write_bytes(blank_workbook(record))
        with zipfile.ZipFile(folder / "blank.xlsx") as book:
            parts = {name: book.read(name) for name in book.namelist()}
        first, second, rest = parts["xl/worksheets/sheet1.xml"].split(b"</row>", 2)
        parts["xl/worksheets/sheet1.xml"] = b"</row>".join([first, second + b'<c r="C2"><v>3</v></c>', rest])
        students, review, _ = grade(folder, download(folder, parts, "answers.xlsx"), "--fresh")
        assert students["001"]["submitted"] == graded
        assert ["another exam" in item["reason"] for item in review] == ([] if graded else [True])
