import io
import threading

import pytest

from grader.web.instructor import instructor_site
from grader.web.workspace import Workspace
from tests.jobs.course import ANNA, BEN, Course
from tests.web.visitor import Visitor

PAGE = "/students/exam"


@pytest.fixture
def course(tmp_path):
    made = Course(tmp_path)
    made.generate(ANNA, BEN)
    return made


@pytest.fixture
def instructor(course, monkeypatch):
    monkeypatch.setattr(
        "grader.web.instructor.desk.Thread", type("AtOnce", (threading.Thread,), {"start": threading.Thread.run})
    )
    return Visitor(instructor_site(Workspace(course.root), "secret", "http://localhost:1/"), "/?token=secret")


def test_students_are_removed_restored_and_merged(course, instructor):
    assert PAGE in instructor.get("/folder/exam")
    instructor.post(PAGE, {"action": "remove", "student": "1002"})
    assert list(course.papers) == ["1001"] and 'value="restore"' in instructor.get(PAGE)
    instructor.post(PAGE, {"action": "restore", "student": "1002"})
    instructor.post(PAGE, {"action": "merge", "student": "1002", "other": "1001"})
    assert list(course.papers) == ["1002"]


def test_only_what_was_typed_over_is_saved(course, instructor):
    course.students("--set-name", "1001", "Anna Delta")
    shown = {"shown_id": "1001", "shown_name": "Anna Alpha", "shown_duration": "", "name": "Anna Alpha"}
    instructor.post(PAGE, {"action": "save", "student": "1001", "id": "1010", "duration": "+ 30 minutes", **shown})
    assert course.student("1010")["name"] == "Anna Delta" and "2 hours + 30 minutes" in instructor.get(PAGE)


def test_a_refused_change_comes_back_beside_its_field(course, instructor):
    shown = {"shown_id": "1001", "shown_name": "Anna Alpha", "shown_duration": "", "duration": ""}
    page = instructor.post(
        PAGE, {"action": "save", "student": "1001", "id": "1002", "name": "Anna Delta", **shown}, 400
    )
    assert 'id="id-fault"' in page and 'value="Anna Delta"' in page
    assert course.student("1001")["name"] == "Anna Alpha"


def test_a_question_about_the_roster_can_be_answered(course, instructor):
    def generate(**replies):
        version = instructor.hidden("version", instructor.get("/exam/exam.yaml"))
        form = {"version": version, "language": "en", "duration": "2 hours", "out": "exam", "action": "generate"}
        roster = (io.BytesIO(b"id,name\n1010,Anna Alpha"), "list.csv")
        return instructor.post("/exam/exam.yaml", form | replies | {"roster": roster})

    assert "The same person as 1001 Anna Alpha" in generate()
    generate(same="1010=1001")
    assert list(course.papers) == ["1010", "1002"]
