"""Three exams that release 1.0.0 graded over a term. Never change the files in format1-term/.

They were made in /srv/course, and hold each kind of review entry both open and settled. `roster` has a remembered
Moodle worksheet and a copy of the templates, `numbered` has numbered sheets, and `quiz` is a Moodle quiz. The files
under `deleted/` were graded and then removed. Each results/results.json is what 1.0.0 gave.
"""

import csv
import io
import json
import shutil
import threading
from pathlib import Path

import pytest

from grader.web.instructor import instructor_site
from grader.web.workspace import Workspace
from tests.fixed_problems import run, write
from tests.web.visitor import Visitor

TERM = Path(__file__).parent / "format1-term"
EXAMS = ["roster", "numbered", "quiz"]
# Only the instructor's decisions took these off 1.0's review list, or kept their marks from being lower.
SETTLED = {
    "roster": "1103 1104 1105 1107 1108 1111 1112 1114 1116 1118 1121 1124 1126 1130 1131 1133 1134 1138 1142 1147",
    "numbered": "2004 2006",
    "quiz": "dan@example.invalid",
}
IGNORED = {
    "roster": ("deleted/ignored/", "other-class.csv", "table.csv, row 4"),
    "numbered": (),
    "quiz": ("responses.csv, row 9",),
}


@pytest.fixture(params=["in place", "moved"])
def course(request, tmp_path):
    """A copy of the course. In place, the stored paths lead to it; moved, they lead nowhere."""
    folder = shutil.copytree(TERM, tmp_path / "course")
    if request.param == "in place":
        for path in [*folder.glob("*/key.json"), *folder.glob("*/results/submissions.json")]:
            write(path, path.read_text(encoding="utf-8").replace("/srv/course", json.dumps(folder.as_posix())[1:-1]))
    return folder


@pytest.fixture
def instructor(course, monkeypatch):
    monkeypatch.setattr(
        "grader.web.instructor.desk.Thread", type("AtOnce", (threading.Thread,), {"start": threading.Thread.run})
    )
    return Visitor(instructor_site(Workspace(course), "secret", "http://localhost:1/"), "/?token=secret")


def released(exam):
    return json.loads((TERM / exam / "results/results.json").read_text(encoding="utf-8"))


def graded(folder, *arguments):
    return json.loads(run("grade", folder, *arguments, "--json", "--no-feedback").stdout)


def marks(results):
    return {
        student["id"]: (
            *(student[field] for field in ("points", "max_points", "grade", "submitted", "waiting")),
            [(answer["label"], answer["status"], answer["points"]) for answer in student["answers"]],
        )
        for student in results["students"]
    }


def listed(results):
    return {entry["file"] for entry in results["review"]}


def concerned(results):
    return {student for entry in results["review"] for student in entry["students"]}


@pytest.mark.parametrize("exam", EXAMS)
def test_the_marks_stay_run_after_run(course, exam):
    for _ in range(2):
        assert marks(graded(course / exam)) == marks(released(exam))
        assert not (course / exam / "results/changes.csv").exists()


@pytest.mark.parametrize("exam", EXAMS)
def test_what_was_open_stays_on_the_review_list(course, exam):
    for _ in range(2):
        results = graded(course / exam)
        assert listed(released(exam)) - listed(results) == set()
        assert concerned(released(exam)) - concerned(results) == set()


@pytest.mark.parametrize("exam", EXAMS)
def test_what_was_settled_stays_settled(course, exam):
    for _ in range(2):
        results = graded(course / exam)
        assert concerned(results) & set(SETTLED[exam].split()) == set()
        assert [file for file in listed(results) if file.startswith(IGNORED[exam])] == []


@pytest.mark.parametrize(
    ("exam", "decisions", "student", "points"),
    [
        ("roster", 'students: {"1102": {answers: {1b: {points: 2}}}}', "1102", 9.5),
        ("roster", "files: {moodle.zip/Sample Gammaides_53_assignsubmission_file/a.txt: '1123'}", "1123", 10),
        ("roster", "files: {moodle.zip/Sample Thetason_47_assignsubmission_file/answers.txt: '1117'}", "1117", 10),
        ("numbered", "files: {groups/c.txt: '2003, variant 3'}", "2003", 10),
        ("quiz", "files: {'responses.csv, row 4': ignore}", "cat@example.invalid", 11),
    ],
)
def test_an_open_entry_can_be_settled_by_its_old_name(course, exam, decisions, student, points):
    graded(course / exam)
    write(course / exam / "overrides.yaml", decisions)
    results = graded(course / exam)
    assert marks(results)[student][0] == points
    assert student not in concerned(results)


def test_late_work_is_added_to_the_old(course):
    results = graded(course / "roster", write(course / "new.txt", "student: 1140\n1a: 999\n"))
    now, before = marks(results), marks(released("roster"))
    assert [student for student in before if now[student] != before[student]] == ["1140"]


def test_the_same_download_again_changes_no_mark(course):
    assert marks(graded(course / "roster", course / "handed-in/moodle.zip")) == marks(released("roster"))


def test_the_remembered_worksheet_gets_the_same_grades(course):
    def grades(folder):
        text = (folder / "roster/results/upload/moodle-worksheet.csv").read_text(encoding="utf-8-sig")
        return {row["Identifier"]: row["Grade"] for row in csv.DictReader(io.StringIO(text))}

    shutil.rmtree(course / "roster/results/upload")
    (course / "Grades.csv").unlink()
    graded(course / "roster")
    assert grades(course) == grades(TERM)


def test_comments_reach_the_pages(instructor):
    assert "Right method." in instructor.get("/student/roster?id=1104")
    assert "Εκπρόθεσμη υποβολή." in instructor.get("/student/roster?id=1127")
    assert "Σωστή μέθοδος." in instructor.get("/student/numbered?id=2002")


@pytest.mark.parametrize("exam", EXAMS)
def test_the_pages_open_before_any_new_run(instructor, exam):
    assert released(exam)["review"][0]["file"] in instructor.get(f"/folder/{exam}")


def test_a_decision_on_the_pages_keeps_the_old_ones(course, instructor):
    instructor.post("/student/roster", {"id": "1102", "label": "1b", "points-1b": "2"})
    now, before = marks(graded(course / "roster")), marks(released("roster"))
    assert {student: now[student][0] for student in before if now[student] != before[student]} == {"1102": 9.5}


@pytest.mark.parametrize(
    ("file", "content"), [("χωρίς όνομα.txt", b"1a: 19\n"), ("late.zip/1146.jpg", b"\xff\xd8\xff\xe0\0\0f")]
)
def test_an_uploaded_file_can_still_be_opened(instructor, file, content):
    instructor.get("/original/roster", query_string={"file": file})
    assert instructor.reply.data == content


@pytest.mark.parametrize(("file", "student"), [("1135.pdf", "1135"), ("flattened.pdf", "1136")])
def test_a_filled_sheet_is_read_afresh(course, file, student):
    (course / "roster/overrides.yaml").unlink()
    sheet = shutil.copy(course / "handed-in/mail" / file, course / "sheet.pdf")
    results = graded(course / "roster", sheet, "--fresh")
    assert (marks(results)[student][0], results["review"]) == (10, [])
