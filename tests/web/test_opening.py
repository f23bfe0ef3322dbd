import html
import io
import re

import pytest

from grader.submissions.online import times
from grader.submissions.online.inbox import Inbox
from grader.submissions.online.model import Team
from grader.submissions.online.terms import Extension, Showing, Terms
from grader.web.instructor import instructor_site
from grader.web.workspace import Workspace
from tests.fixed_problems import run
from tests.online.homework import at, opened, unopened
from tests.web.visitor import Visitor

PAGE = "/online/exam"
NOON, DEADLINE = at("2027-01-15 12:00+02:00"), at("2027-01-15 20:00+02:00")


@pytest.fixture
def instructor(tmp_path, monkeypatch):
    monkeypatch.setattr(times, "now", lambda: NOON)
    return Visitor(instructor_site(Workspace(tmp_path), "secret", "http://localhost:1/"), "/?token=secret")


def filled(page, **typed):
    """What a browser would send of the page's fields."""
    fields = re.findall(r'<input [^>]*?name="(\w+)"[^>]*? value="([^"]*)"', page)
    fields += re.findall(r'<select [^>]*?name="(\w+)".*?value="([^"]*)" selected', page, re.DOTALL)
    return {name: html.unescape(value) for name, value in fields} | typed


def test_an_exam_is_opened_with_every_term(tmp_path, instructor):
    inbox = Inbox(unopened(tmp_path))
    assert PAGE in instructor.get("/folder/exam")
    typed = {
        "zone": "Europe/Athens", "opens": "10/1/2027", "deadline": "15/1/2027 20:00", "time_limit": "90",
        "late_penalty": "10", "late_days": "2", "attempts": "2", "new_numbers": "yes", "counts": "last",
        "marks": "hand-in", "solutions": "time", "solutions_time": "1/2/2027 9:00", "address": "https://example.org",
    }  # fmt: skip
    page = instructor.post(PAGE, filled(instructor.get(PAGE), action="terms", **typed))
    showings = (Showing("hand-in"), Showing("time", at("2027-02-01 09:00+02:00")))
    terms = Terms("Europe/Athens", at("2027-01-10 00:00+02:00"), DEADLINE, 90, 10, 2, 2, True, "last", *showings)
    assert inbox.terms() == terms and "Friday 15 January 2027, 20:00 (Europe/Athens, UTC+2)" in page
    instructor.post(PAGE, filled(page, action="terms"))
    assert inbox.terms() == terms
    assert "https://example.org" + inbox.links()["002"].path in instructor.get("/online-links/csv/exam")
    assert "Not started: 4" in instructor.get("/folder/exam")


def test_an_error_stands_beside_its_field_and_nothing_typed_is_lost(tmp_path, instructor):
    inbox = opened(tmp_path)
    typed = {"deadline": "soon", "attempts": "many", "time_limit": "45", "counts": "last"}
    page = instructor.post(PAGE, filled(instructor.get(PAGE), action="terms", **typed), status=400)
    assert re.findall(r'name="(\w+)"[^>]*aria-invalid', page) == ["deadline", "attempts"]
    assert typed.items() <= filled(page).items() and inbox.terms().time_limit is None
    instructor.post(PAGE, filled(page, action="terms", deadline="2027-01-15 20:00", attempts="1"))
    assert inbox.terms() == Terms("Europe/Athens", deadline=DEADLINE, time_limit=45, counts="last")


def test_a_page_that_stood_open_undoes_no_other_change(tmp_path, instructor):
    inbox = opened(tmp_path, deadline=DEADLINE)
    old_page = instructor.get(PAGE)
    instructor.post(PAGE, {"action": "release_marks"})
    instructor.post(PAGE, filled(old_page, action="terms", zone="Europe/Berlin"))
    assert inbox.terms() == Terms("Europe/Berlin", deadline=at("2027-01-15 20:00+01:00"), marks=Showing("now"))
    instructor.post(PAGE, {"action": "hide_marks"})
    assert inbox.terms().marks == Showing("never")


def test_one_student_gets_an_extension_a_team_and_a_new_link(tmp_path, instructor):
    inbox = opened(tmp_path, deadline=DEADLINE)
    old, page = inbox.links()["002"], instructor.get(f"{PAGE}?student=002")
    instructor.post(PAGE, filled(page, action="student", own_deadline="2 days", extra_attempts="1", team="A"))
    assert inbox.extensions() == {"002": Extension(at("2027-01-17 20:00+02:00"), attempts=1)}
    assert inbox.teams() == (Team("A", ("002",)),)
    assert f"http://localhost:1{old.path}" in page
    assert old.path not in instructor.post(PAGE, {"action": "revoke", "student": "002"})
    page = instructor.post(PAGE, {"action": "renew", "student": "002"})
    assert inbox.links()["002"].path in page and not inbox.find(old.secret)


def test_tables_are_uploaded_and_their_errors_name_no_path(tmp_path, instructor):
    inbox = opened(tmp_path, deadline=DEADLINE)
    instructor.post(PAGE, {"action": "teams", "teams": (io.BytesIO(b"id;team\n1;A\n2;A"), "teams.csv")})
    assert inbox.teams() == (Team("A", ("001", "002")),)
    table = (io.BytesIO(b"id;days\n1;2\n9;2"), "late.csv")
    page = instructor.post(PAGE, {"action": "extensions", "extensions": table}, status=400)
    assert re.search(r'id="extensions-fault"[^>]*>Row 3: No student', page) and "late.csv" not in page
    instructor.post(PAGE, {"action": "disband"})
    assert (inbox.teams(), inbox.extensions()) == ((), {})


def test_the_page_shows_who_has_handed_in_and_checks_a_receipt(tmp_path, instructor):
    inbox = opened(tmp_path)
    receipt = inbox.hand_in("003", {"1a": "1"}, NOON).attempt.receipt
    inbox.start("001", NOON)
    page = instructor.get(PAGE)
    assert receipt in page and "Started: Friday 15 January 2027, 12:00" in page
    assert "genuine: 003 Χαρά Δείγμα" in instructor.get(f"{PAGE}?receipt={receipt}")
    assert "No student of this homework" in instructor.get(f"{PAGE}?receipt=AAAA")


@pytest.mark.parametrize(
    ("eve", "shown", "next_evening"),
    [
        ("27/3/2027", "Saturday 27 March 2027, 20:00 (Europe/Athens, UTC+2)", "2027-03-28 19:30+03:00"),
        ("30/10/2027", "Saturday 30 October 2027, 20:00 (Europe/Athens, UTC+3)", "2027-10-31 19:30+02:00"),
    ],
)
def test_every_page_agrees_on_a_deadline_before_a_clock_change(homework, any_server, eve, shown, next_evening):
    said = run("open", homework.open().folder, "--until", f"{eve} 20:00", "--late-penalty", "10").output
    instructor = Visitor(instructor_site(Workspace(homework.root), "secret", "http://localhost:1/"), "/?token=secret")
    for text in (said, homework.get(), instructor.get(PAGE), instructor.get("/online-links/csv/exam")):
        assert shown in text
    homework.now = at(next_evening)
    assert "Days late: 1. Penalty: 10%" in homework.post({"1a": "98.7", "hand_in": "1"})
    assert "Days late: 1." in instructor.get(PAGE)
