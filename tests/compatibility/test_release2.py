"""A term as release 2.0.0 stored it must open whole in every later release. Never change the files in release2/.

The printed papers and the reports are left out, because they can be made again. So is the private LTI key.

hw1 was online: the first stage of a project (3 + 3 points) and a square (4). It was last graded on 17 January.
  1001 earned 3, and then 10 with new numbers, a day late, which costs a tenth: 9.
  1002 earned 10, two days after the class's deadline but within an extension.
  1003 and 1004 are a team. They saved 3 + 4 and never handed in, so the ledger does not hold that yet.
  1005's link is revoked.
hw2 came as files: the project's second stage (3 + 3) and the square, turned round (4).
  1001 earned 10. 1002 earned 7, less 1 by a decision. 1003's unsigned file earned 4. 1005 was removed.
final was on paper: four answers of 3 points, 4 for the working, and an open question of 4.
  1001 was scanned: 9 + 3 from a table + (3 - 1) from the rubric = 14.
  1002 was typed in: 9 + 2.5 + 1.5, for a rubric item that was changed from 1 = 13.
  1003's scan (9) and the points in the workbook (1 + 3) are not handed in yet.
"""

import io
import json
import re
import shutil
import sqlite3
import zipfile
from contextlib import closing
from datetime import UTC, datetime
from pathlib import Path

import pytest
from PIL import Image

from grader import solve
from grader.practice.mock import Mocks, total
from grader.practice.shelf import Shelf
from grader.practice.store import Store
from grader.submissions.ledger import Ledger
from grader.submissions.online.inbox import Inbox
from grader.web.instructor import instructor_site
from grader.web.student import practice_site
from grader.web.workspace import Workspace
from tests.fixed_problems import run, write
from tests.web.visitor import Visitor

TERM = Path(__file__).with_name("release2")
NOW = datetime(2027, 2, 1, tzinfo=UTC)
ANNAS_LINK = "/homework/7262c8cd/e7db58da222f9b5a19889506950bc3aa"


@pytest.fixture
def term(tmp_path, monkeypatch):
    monkeypatch.setattr("grader.submissions.online.times.now", lambda: NOW)
    monkeypatch.setenv("GRADER_WORKERS", "1")
    monkeypatch.chdir(shutil.copytree(TERM, tmp_path / "term"))
    monkeypatch.setenv("GRADER_HOME", "home")
    return Path.cwd()


def printed(*arguments, status=0):
    return json.loads(run(*arguments, "--json", status=status).stdout)


def graded(*arguments):
    data = printed("grade", *arguments, "--no-feedback")
    return {student["id"]: student for student in data["students"]}, data["review"]


def points(students):
    return {name: own["points"] for name, own in students.items() if own["submitted"] and not own["waiting"]}


def instructor(term):
    return Visitor(instructor_site(Workspace(term), "secret", ""), "/?token=secret")


def test_online_work_keeps_its_marks_and_receipts(term):
    students, review = graded("hw1")
    assert (points(students), review) == ({"1001": 9, "1002": 10, "1003": 7, "1004": 7}, [])
    anna = students["1001"]
    assert (anna["attempt"], anna["late_days"], anna["penalty"], anna["receipt"]) == (2, 1, 1, "NDQB-4JNS-LYI5")
    assert students["1002"]["receipt"] == "74UT-MBCI-YUZL"
    assert "1001" in run("open", "hw1", "--receipt", "42NB-2GTF-ZQCV").stdout


def test_the_ledger_alone_holds_the_hand_ins_that_were_graded(term):
    shutil.rmtree("hw1/online")
    assert points(graded("hw1")[0]) == {"1001": 9, "1002": 10}


def test_the_ledgers_still_name_the_photos_and_the_corrected_boxes(term):
    first = Ledger.open(term / "hw1" / "ledger", "d0bbbc28").received[0]
    assert first.online.photos == ("8912d74c2a1076a377853edfbc0fd929",)
    boxes = Ledger.open(term / "final" / "ledger", "e5711912").received[0].scan.boxes
    assert (boxes["1a"].flaw, boxes["1b"].flaw) == ("corrected", None)
    assert boxes["1a"].readings[1].text == "476"


def test_the_links_still_work(term):
    data = printed("open", "hw1")
    assert [student["id"] for student in data["students"]] == ["1001", "1002", "1003", "1004"]
    assert data["students"][0]["path"] == ANNAS_LINK
    assert [(own["status"], own["team"], own["revoked"]) for own in data["progress"]] == [
        *[("handed_in", "", False)] * 2,
        *[("counted", "A", False)] * 2,
        ("not_started", "", True),
    ]
    with closing(Store(term / "home")) as store:
        page = practice_site(Shelf([]), store, workspace=Workspace(term)).test_client().get(ANNAS_LINK)
    assert page.status_code == 200 and "NDQB-4JNS-LYI5" in page.text


def test_only_the_grades_that_the_lms_lacks_are_sent(term, monkeypatch):
    (link,) = printed("lti", "status")["links"]
    states = {own["id"]: own["state"] for own in link["students"]}
    assert states == {"1001": "sent", "1002": "failed", "1003": "due", "1004": "unknown", "1005": "no_work"}
    sent = {}
    monkeypatch.setattr(
        "grader.lms.lti.services.CourseServices.put_score",
        lambda _, user, score, *rest, **named: sent.update({user: score.given}),
    )
    run("lti", "send", status=1)
    assert sent == {"u1002": 10, "u1003": 7}


def test_files_keep_their_marks_decisions_and_review(term):
    students, review = graded("hw2")
    assert points(students) == {"1001": 10, "1002": 6, "1003": 4} and "1005" not in students
    assert [(entry["file"], entry["kind"]) for entry in review] == [("in/stranger.txt", "owner")]
    run("students", "hw2", "--restore", "1005")
    assert "1005" in graded("hw2")[0]


def test_scans_typed_papers_and_hand_marks_stay(term):
    students, review = graded("final")
    assert (points(students), review) == ({"1001": 14, "1002": 13}, [])
    read = [(answer["text"], answer["scan"]) for answer in students["1001"]["answers"]]
    assert read == [("416", "confirmed"), ("624", "sure"), ("832", "sure"), ("25", "sure")]
    why = students["1001"]["by_hand"][1]
    assert (why["comment"], [item["points"] for item in why["rubric"]]) == ("No glue here.", [3, -1])


def test_a_scans_picture_and_a_students_photo_open(term):
    query = {"id": "1001", "file": "1001.tif, page 1"}
    visitor = instructor(term)
    visitor.get("/marking-picture/final", query_string=query)
    assert Image.open(io.BytesIO(visitor.reply.data)).height > 1000
    inbox = Inbox(term / "hw1")
    (photo,) = {photo for hand_in in inbox.hand_ins(NOW) for photo in hand_in.photos}
    assert Image.open(io.BytesIO(inbox.photo(photo))).size == (400, 300)


def test_a_sheet_that_was_printed_is_still_read_and_the_course_adds_up(term):
    students, review = graded("final", "scans/1003.tif", "--points", "final/points.xlsx")
    assert [answer["text"] for answer in students["1003"]["answers"]] == ["530", "25", "1060", "1855"]
    assert (points(students), review) == ({"1001": 14, "1002": 13, "1003": 13}, [])
    # 0.3 of the homework, 0.1 of the laboratory and 0.6 of the final. 1002 has a bonus, and 1004 is excused from hw2.
    assert {own["id"]: (own["grade"], own["status"]) for own in printed("course", "course.yaml")["students"]} == {
        "1001": (7.9, "passed"),  # 2.85 + 0.8 + 4.2
        "1002": (7.4, "passed"),  # 2.4 + 0.6 + 3.9 + 0.5
        "1003": (6.6, "passed"),  # 1.65 + 1 + 3.9
        "1004": (2.1, "below-minimum"),  # 2.1 + 0 + 0
    }
    assert "501,1001,user1,A,7.9" in Path("course-results/upload/canvas-gradebook.csv").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("folder", "expected"),
    [("hw1", {"1001": 9, "1002": 10, "1003": 7, "1004": 7}), ("hw2", {"1001": 10, "1002": 6, "1003": 4})],
)
def test_a_late_student_and_a_regrade_change_no_mark(term, folder, expected):
    roster = write(term / "late.csv", Path("class.csv").read_text(encoding="utf-8") + "1006,Finn Sample,\n")
    run("generate", f"{folder}.yaml", "--roster", roster, "--out", folder, "--engine", "none")
    run("regrade", folder, f"{folder}.yaml", "--no-feedback")
    students, _ = graded(folder)
    assert points(students) == expected and "1006" in students


def test_the_forms_problem_and_draft_open(term):
    # 4 · 31400 / (π · 20²)
    assert solve(Path("my-problems/pin.yaml"))["steps"]["tau"]["value"] == pytest.approx(99.95, abs=0.01)
    visitor = instructor(term)
    assert "Ημιτελής άξονας" in visitor.get("/write") and "16·T/(π·" in visitor.get("/write/new/d56f1fad5149")


def test_practice_history_and_the_mock_exam_open(term):
    with closing(Store(term / "home")) as store:
        assert [(done.problem, done.score) for done in store.history("sample")] == [("own/square", 1)]
        mocks = Mocks(Shelf([term / "own"]), store, "sample")
        mock = mocks.current()
        earned, most = total(mocks.marked(mock))
    assert mock.answers == {"1a": "200"} and earned == most > 0


def make_newer(path):
    if path.suffix == ".sqlite":
        with closing(sqlite3.connect(path)) as database:
            database.execute("PRAGMA user_version = 99")
    elif path.suffix == ".xlsx":
        with zipfile.ZipFile(path) as book:
            parts = {name: book.read(name) for name in book.namelist()}
        hidden = "xl/worksheets/sheet2.xml"
        parts[hidden] = re.sub(rb'<c r="B1".*?</c>', b'<c r="B1"><v>99</v></c>', parts[hidden])
        with zipfile.ZipFile(path, "w") as book:
            for name, data in parts.items():
                book.writestr(name, data)
    else:
        path.write_bytes(re.sub(rb'(format"?: ?)\d', rb"\g<1>99", path.read_bytes(), count=1))


@pytest.mark.parametrize(
    ("files", "command"),
    [
        ("hw1/key.json", "open hw1"),
        ("hw1/ledger/0002.json", "grade hw1"),
        ("hw1/online/answers.sqlite", "open hw1"),
        ("hw1/online/answers.sqlite", "grade hw1"),
        ("hw2/results/submissions.json", "grade hw2"),
        ("final/points.xlsx", "grade final --points final/points.xlsx"),
        ("final/[ap]*/*.json", "grade final scans/1003.tif"),
        ("course.yaml", "course course.yaml"),
        ("course-results/course-gradebook.json", "course course.yaml"),
        ("lti/lti.sqlite", "lti status"),
        ("own/square.yaml", "solve own/square.yaml"),
    ],
)
def test_a_file_of_a_newer_format_is_refused(term, files, command):
    for path in term.glob(files):
        make_newer(path)
    assert "newer grader" in run(*command.split(), status=2).stderr


def test_a_newer_draft_is_not_passed_over(term):
    make_newer(next(term.glob(".drafts/*")))
    assert "newer grader" in instructor(term).get("/write", status=400)
