import re
import zipfile

import pytest

from grader.files.spreadsheets import read_tables
from grader.jobs.grades import publishing as job
from grader.results.statistics import distribution
from tests.fixed_problems import keys, run, write
from tests.lms.downloads import CLASS, PHOTO, answers, download, grade, make_exam

SIX = CLASS | {"005": ("<r>x</r>", ""), "006": ("Sample Six", "")}


def graded_class(folder, more=""):
    """Nobody has 1c. Of the others, 001 and 002 have all, 003 lacks 1d, and 004 and 005 lack 1b and 1d."""
    make_exam(folder, SIX, more=more)
    blanks = {"001": "", "002": "", "003": "d", "004": "bd", "005": "bd"}
    files = {f"{id}.txt": answers(folder, id, **{f"a1{n}": "" for n in own + "c"}) for id, own in blanks.items()}
    grade(folder, download(folder, {**files, "<img src=x>.jpg": PHOTO}))
    return folder / "exam/results"


def test_the_workbook_has_grades_and_each_answers_indices(tmp_path):
    results = graded_class(tmp_path)
    grades, _, indices, review = ([row.cells for row in t.rows] for t in read_tables(results / "grades.xlsx"))
    assert [row[:4] for row in grades[3:]] == [
        ("003", "Sample Three", "Passed", "5"),
        ("004", "=1+1 <b>", "Failed", "2.5"),
        ("005", "<r>x</r>", "Failed", "2.5"),
        ("006", "Sample Six", "No answers", ""),
    ]
    # For 1b, the correlation of (1, 1, 1, 0, 0) with (2, 2, 1, 1, 1) is 0.8 / 1.2.
    assert [(row[1], row[5], row[6]) for row in indices[1:4]] == [
        ("capacity", "1", ""),
        ("count", "0.6", "0.667"),
        ("stress", "0", ""),
    ]
    assert review[1][0] == "download.zip/<img src=x>.jpg"
    with zipfile.ZipFile(results / "grades.xlsx") as book:
        assert not any(b"<f>" in book.read(name) for name in book.namelist())


@pytest.mark.parametrize(("language", "heading"), [("en", "Distribution of grades"), ("el", "Κατανομή βαθμών")])
def test_the_report_stands_alone_in_the_exams_language(tmp_path, language, heading):
    page = (graded_class(tmp_path, f"language: {language}") / "report.html").read_text(encoding="utf-8")
    assert heading in page and ": 0, 0, 2, 0, 0, 1, 0, 2, 0, 0" in page
    assert "&lt;img src=x&gt;" in page and not re.search("<img|<script|<link|http", page)
    assert re.findall(r"\(own/splice\.(\w+)\)", page) == ["stress"]


def test_the_report_counts_named_mistakes(tmp_path):
    folder = make_exam(tmp_path)
    for student in ("001", "002"):
        capacity = keys(folder)[student]["problems"][0]["answers"][0]["value"]
        write(folder / f"in/{student}.txt", f"1a: {4 * capacity:.4f}")
    grade(folder, folder / "in")
    page = (folder / "exam/results/report.html").read_text(encoding="utf-8")
    assert re.search(r"</svg> 2</td>\n<td>Splice, 1a</td>\n<td>That is four times the area", page)


def test_a_grade_on_a_boundary_belongs_to_the_bar_above_it():
    assert distribution([0, 5.9, 6, 19.9, 20], 20) == [1, 0, 1, 1, 0, 0, 0, 0, 0, 2]


def test_a_very_large_class_without_feedback_gets_no_report_and_is_told(tmp_path, monkeypatch):
    results = graded_class(tmp_path)
    monkeypatch.setattr(job, "LARGE_CLASS", 5)
    assert "no report.html" in run("grade", tmp_path / "exam", "--no-feedback").output
    assert not (results / "report.html").exists() and not (results / "grades.xlsx").exists()
