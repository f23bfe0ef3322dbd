import json
import shutil
import sqlite3
import threading
from contextlib import closing
from dataclasses import replace
from datetime import datetime, timedelta

import pytest

from grader.jobs.lti.scores import sending_state
from grader.jobs.lti.sender import sending_grades
from grader.lms.lti.model import Member
from grader.lms.lti.tool import PlatformSession
from grader.submissions.online.model import Team
from grader.submissions.online.terms import Extension, Showing
from grader.web.instructor import instructor_site
from grader.web.workspace import Workspace
from tests.fixed_problems import run, write
from tests.lti.linked import DEADLINE, LATE, PUNCTUAL, linked_to
from tests.lti.school import ANNA, BEN, OWNER, field, school_in
from tests.lti.stand_in import LEARNER, TEST_USER, person
from tests.lti.stand_in_services import CANVAS_SUBMISSION, Services
from tests.online.homework import give_extension
from tests.web.visitor import Visitor


def course_in(kind, tmp_path, monkeypatch):
    with linked_to(kind, tmp_path, monkeypatch) as linked:
        linked.launched("001", "002", "003", "004")
        yield linked


@pytest.fixture
def moodle(tmp_path, monkeypatch):
    yield from course_in("moodle", tmp_path, monkeypatch)


@pytest.fixture
def canvas(tmp_path, monkeypatch):
    yield from course_in("canvas", tmp_path, monkeypatch)


@pytest.fixture(params=["moodle", "canvas"])
def either(request):
    return request.getfixturevalue(request.param)


@pytest.fixture
def impatient(canvas, monkeypatch):
    """Only with the request that will hang, so that a slow machine fails no other."""
    send = PlatformSession.send

    def shortened(session, request, **settings):
        will_hang = "/scores" in request.url and canvas.lms.faults["u1"][:1] == ["timeout"]
        return send(session, request, **settings | {"timeout": 0.5 if will_hang else None})

    monkeypatch.setattr(PlatformSession, "send", shortened)


def regrade_to_twenty(course):
    exam = course.root / "exam.yaml"
    write(exam, exam.read_text(encoding="utf-8") + "scale: {max: 20}\n")
    run("regrade", course.folder, exam)


def test_a_grade_is_sent_once_and_nobody_gets_a_zero_for_no_work(either):
    either.hand_in("001")
    either.hand_in("002", is_right=False)
    assert either.send() == {"001": "sent", "002": "sent", "003": "no_work", "004": "no_work"}
    assert either.lms.column_of() == {"u1": 100, "u2": 0}
    either.send(days=30, at_once=True)
    assert [(score["scoreGiven"], score["scoreMaximum"]) for score in either.lms.received] == [(10, 10), (0, 10)]


@pytest.mark.parametrize("showing", [Showing("never"), Showing("closed"), Showing("time", LATE)])
def test_nothing_is_sent_before_the_marks_are_released(moodle, showing):
    moodle.terms(marks=showing)
    moodle.hand_in("001")
    assert moodle.send(at_once=True)["001"] == "held"
    assert not moodle.lms.tokens
    moodle.send(days=1)
    assert moodle.lms.column_of() == ({} if showing.rule == "never" else {"u1": 100})


def test_a_student_who_waits_for_points_by_hand_gets_nothing(moodle):
    moodle.hand_in("001")
    moodle.send()
    exam = moodle.root / "exam.yaml"
    write(exam, exam.read_text(encoding="utf-8").replace("[own/splice]", "[{id: own/splice, points: 10, by_hand: 2}]"))
    run("regrade", moodle.folder, exam)
    moodle.hand_in("002")
    states = moodle.send(minutes=5)
    assert (states["001"], states["002"]) == ("waiting", "waiting")
    assert moodle.lms.column_of() == {"u1": 100}
    assert len(moodle.lms.received) == 1


def test_no_grade_is_lost_to_a_timeout_a_401_a_500_and_a_422(canvas, impatient):
    canvas.hand_in("001")
    # A refused token is replaced at once, and a refused submission is tried as a plain grade.
    canvas.lms.faults["u1"] = ["timeout", 401, 401, 500, 422, 422]
    for words in ("did not answer", "did not let grader in", "500 Sample fault", "refused (its reply: 422"):
        assert canvas.send(hours=1)["001"] == "failed"
        assert words in canvas.why("001")
    assert not canvas.lms.grades
    assert canvas.send(at_once=True)["001"] == "sent"
    assert canvas.lms.column_of() == {"u1": 100}


def test_passing_faults_are_retried_after_growing_pauses(moodle):
    moodle.hand_in("001")
    moodle.lms.faults["u1"] = [500, 503, 429, "maintenance", "redirect"]
    moodle.send()
    for tries, minutes in enumerate((1, 2, 4, 8, 16), 1):
        assert moodle.send(minutes=minutes, seconds=-1)["001"] == "failed"
        assert len(moodle.lms.received) == tries
        moodle.send(seconds=1)
    assert moodle.lms.column_of() == {"u1": 100}


def test_a_lasting_fault_is_shown_and_blocks_nobody_else(either):
    either.hand_in("001", "002", "003", "004")
    either.lms.not_enrolled = {"u1", "u2", "u3"}
    assert either.send() == {"001": "failed", "002": "failed", "003": "failed", "004": "sent"}
    assert "the student is enrolled" in either.why("001")
    assert "{" not in either.why("001")
    either.lms.received.clear()
    either.lms.not_enrolled.clear()
    either.send(hours=23)
    assert not either.lms.received
    assert set(either.send(hours=1).values()) == {"sent"}


def test_a_platform_that_lets_nobody_in_is_not_asked_for_each_student(moodle):
    moodle.hand_in("001", "002", "003", "004")
    moodle.lms.token_faults = [400] * 4
    assert set(moodle.send().values()) == {"failed"}
    assert len(moodle.lms.token_faults) == 1
    assert "400 invalid_client" in moodle.why("004")
    moodle.lms.token_faults.clear()
    assert set(moodle.send(minutes=1).values()) == {"sent"}


def test_a_grade_whose_reply_was_lost_is_put_right_when_it_changes_back(either):
    either.now = LATE
    either.terms(late_penalty=20)
    either.hand_in("001")
    either.send()
    either.terms(late_penalty=10)
    either.lms.faults["u1"] = ["lost reply"]
    assert either.send()["001"] == "failed"
    assert either.lms.column_of() == {"u1": 90}
    either.terms(late_penalty=20)
    # All within one second, which Moodle would not tell apart.
    assert either.send()["001"] == "sent"
    assert either.lms.column_of() == {"u1": 80}


def test_a_grade_that_moodle_changed_later_is_tried_again(moodle):
    moodle.hand_in("001")
    moodle.lms.changed["course-1", "u1"] = moodle.now + timedelta(seconds=30)
    assert moodle.send()["001"] == "failed"
    assert moodle.send(minutes=1)["001"] == "sent"


def test_a_regrade_has_a_new_timestamp_and_the_students_own_time(canvas):
    canvas.lms.due, canvas.lms.allowed_attempts = DEADLINE, 1
    canvas.hand_in("001")
    canvas.send()
    regrade_to_twenty(canvas)
    canvas.send(days=7)
    first, second = canvas.lms.received
    assert datetime.fromisoformat(second["timestamp"]) == PUNCTUAL + timedelta(days=7)
    assert datetime.fromisoformat(second["submission"]["submittedAt"]) == PUNCTUAL
    assert [score[CANVAS_SUBMISSION] for score in (first, second)] == [
        {"new_submission": True},
        {"new_submission": False},
    ]
    assert (second["scoreGiven"], second["scoreMaximum"], canvas.lms.column_of()) == (20, 20, {"u1": 100})


def test_a_better_attempt_arrives_though_canvas_counts_no_more_attempts(canvas):
    canvas.lms.allowed_attempts = 1
    canvas.terms(attempts=2)
    canvas.hand_in("001", is_right=False)
    canvas.send(minutes=1)
    canvas.hand_in("001")
    assert canvas.send(minutes=1)["001"] == "sent"
    assert canvas.lms.column_of() == {"u1": 100}


def test_a_late_second_attempt_sends_nothing(canvas):
    canvas.lms.due = DEADLINE
    canvas.terms(attempts=2, late_penalty=20)
    canvas.hand_in("001")
    canvas.send()
    canvas.now = LATE
    canvas.hand_in("001")
    assert canvas.send(at_once=True)["001"] == "sent"
    assert (len(canvas.lms.received), canvas.lms.column_of()) == (1, {"u1": 100})


def test_a_penalty_is_not_taken_twice_and_a_moved_deadline_sends_only_changed_grades(canvas):
    canvas.lms.due = DEADLINE
    canvas.terms(late_penalty=20)
    give_extension(canvas.inbox, "003", Extension(deadline=LATE))
    canvas.hand_in("001")
    canvas.now = LATE
    canvas.hand_in("002", "003")
    canvas.send()
    assert canvas.lms.column_of() == {"u1": 100, "u2": 80, "u3": 100}
    (comment,) = (score["comment"] for score in canvas.lms.received if "comment" in score)
    assert "16 January 2027, 09:00" in comment
    assert "2 of the 10 points" in comment
    canvas.lms.due = DEADLINE + timedelta(days=1)
    canvas.terms(deadline=canvas.lms.due)
    canvas.send(minutes=1)
    assert canvas.lms.column_of() == {"u1": 100, "u2": 100, "u3": 100}
    assert [score["userId"] for score in canvas.lms.received[3:]] == ["u2"]


def test_without_a_penalty_of_ours_the_lms_learns_of_lateness(canvas):
    canvas.lms.due, canvas.now = DEADLINE, LATE
    canvas.terms(late_days=1)
    canvas.hand_in("001")
    canvas.send()
    assert canvas.lms.column_of() == {"u1": 50}


def test_every_member_of_a_team_gets_its_grade(moodle):
    moodle.inbox.change(lambda setup, _: replace(setup, teams=(Team("A", ("002", "003")),)))
    moodle.hand_in("003")
    moodle.send()
    assert moodle.lms.column_of() == {"u2": 100, "u3": 100}


def test_a_grade_follows_a_corrected_number_and_stops_for_a_removed_student(moodle):
    moodle.hand_in("001", "002")
    run("students", moodle.folder, "--set-id", "001", "777", "--remove", "002")
    assert moodle.send()["777"] == "sent"
    assert moodle.lms.column_of() == {"u1": 100}


def test_a_student_without_an_account_is_shown_and_sent_when_it_is_known(tmp_path, monkeypatch):
    with linked_to("moodle", tmp_path, monkeypatch) as course:
        course.hand_in("001")
        assert course.send()["001"] == "unknown"
        course.launched("001")
        assert course.send()["001"] == "sent"


def test_next_years_homework_in_the_same_folder_sends_nothing_to_the_old_course(moodle):
    old = moodle.placement
    shutil.rmtree(moodle.folder / "online")
    run("open", moodle.folder)
    moodle.terms(marks=Showing("now"))
    moodle.placement = moodle.place("course-2")
    moodle.store.add_members(moodle.placement, [Member("u1", "001")])
    moodle.hand_in("001")
    moodle.send()
    assert moodle.lms.grades == {("course-2", "u1"): 100}
    assert "replaced by another" in str(sending_state(moodle.store, old, moodle.now).obstacle)


def test_a_new_column_gets_the_grades_again_and_no_column_gets_none(moodle):
    moodle.hand_in("001")
    moodle.send()
    moodle.placement = moodle.place("course-1", line_item="")
    assert moodle.send() == {}
    moodle.placement = moodle.place("course-1", line_item=f"{moodle.lms.url}/courses/c/lineitems/2/lineitem?type_id=1")
    moodle.send()
    assert moodle.lms.column_of("c") == {"u1": 100}


def test_a_column_outside_the_platform_is_not_called(moodle):
    moodle.hand_in("001")
    elsewhere = moodle.placement.line_item.replace("127.0.0.1", "localhost")
    moodle.placement = moodle.place("course-1", line_item=elsewhere)
    assert moodle.send()["001"] == "failed"
    assert "outside its registered site" in moodle.why("001")
    assert not moodle.lms.received


def test_a_damaged_homework_stops_no_other(moodle):
    moodle.hand_in("001")
    shutil.copytree(moodle.folder, moodle.root / "other")
    moodle.placement = moodle.place("course-2", folder="other")
    moodle.launched("001")
    with closing(sqlite3.connect(moodle.inbox.path)) as db:
        db.execute("PRAGMA user_version = 99")
    moodle.send()
    assert moodle.lms.grades == {("course-2", "u1"): 100}


def test_the_server_sends_what_an_earlier_run_left(moodle):
    moodle.hand_in("001")
    moodle.lms.faults["u1"] = [500]
    moodle.send()
    moodle.now += timedelta(minutes=1)
    with sending_grades(moodle.root):
        assert moodle.lms.has_scores.wait(60)
    assert moodle.lms.column_of() == {"u1": 100}


def test_the_commands_say_who_is_unsent_and_send_again(canvas):
    canvas.hand_in("001")
    canvas.lms.is_published = False
    where = ("--folder", canvas.root)
    assert "001 Anna Sample: About to be sent." in run("lti", "status", *where).output
    assert not canvas.lms.received
    assert "still unpublished" in run("lti", "send", canvas.folder, *where, status=1).output
    canvas.lms.is_published = True
    (link,) = json.loads(run("lti", "send", *where, "--json").output)["links"]
    sent = {"id": "001", "name": "Anna Sample", "state": "sent", "why": "Sent.", "grade": 10, "accepted": 10}
    assert sent in link["students"]
    assert "open it once" in run("lti", "send", canvas.root / "own", *where, status=2).output


def test_the_instructors_page_says_who_is_unsent_and_sends_again(canvas, monkeypatch):
    monkeypatch.setattr(
        "grader.web.instructor.desk.Thread", type("AtOnce", (threading.Thread,), {"start": threading.Thread.run})
    )
    canvas.hand_in("001")
    canvas.lms.is_published = False
    canvas.send()
    site = instructor_site(Workspace(canvas.root), "token", "http://localhost/")
    visitor = Visitor(site, "/?token=token")
    assert 'href="/lms-grades/exam"' in visitor.get("/folder/exam")
    page = visitor.get("/lms-grades/exam")
    assert "Sent: 0. Not sent: 1." in page
    assert "still unpublished" in page
    canvas.lms.is_published = True
    form = {"placement": canvas.placement.id, "action": "send"}
    assert "Sent: 1. Not sent: 0." in visitor.post("/lms-grades/exam", form)
    assert "Students in the LMS: 0." in visitor.post("/lms-grades/exam", form | {"action": "roster"})
    assert "Στάλθηκαν: 1." in visitor.get("/lms-grades/exam?language=el")
    visitor.get("/?language=en")
    visitor.post("/lms-grades/exam", form | {"placement": "99"}, status=404)

    regrade_to_twenty(canvas)
    canvas.lms.faults["u1"] = [404]
    page = visitor.post("/lms-grades/exam", form)
    assert "The last grade that the LMS accepted is 10." in page
    assert "Forget this link" in page
    assert "No course of an LMS" in visitor.post("/lms-grades/exam", form | {"action": "forget"})


def test_from_the_launch_to_the_gradebook_with_a_copied_course_and_people_who_only_try(tmp_path, monkeypatch):
    monkeypatch.setattr("tests.lti.school.StandIn", lambda: Services("canvas"))
    with school_in(tmp_path) as school:
        school.homework()
        link = school.link()
        page = school.open(OWNER, link, course="course-2")
        school.press(page, homework=field("homework", page.text), deadline="2199-01-15")
        tester, switched_role = person("tester", LEARNER, TEST_USER), person(OWNER["sub"], LEARNER)
        for user, course in ((ANNA, "course-2"), (BEN, "course-1"), (tester, "course-1"), (switched_role, "course-1")):
            path = school.open(user, link, course=course).location
            assert school.client.post(path, data={"1a": "0.001", "hand_in": ""}).status_code in (200, 303)
        for name in ("hw1", "hw1-2"):
            run("open", school.root / name, "--marks", "now")
        school.lti("send")
        assert school.platform.grades == {("course-1", "u-ben"): 0, ("course-2", "u-anna"): 0}
