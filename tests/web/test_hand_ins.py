"""Online hand-ins on the instructor's grading pages."""

import html
import os
import re

import pytest

from grader.jobs.grades.current import current_results
from grader.web.instructor import instructor_site
from grader.web.workspace import Workspace
from tests.fixed_problems import write
from tests.term.online_class import OnlineClass, on, photo
from tests.term.test_open_questions import WHY
from tests.web.test_review import Fields
from tests.web.visitor import Visitor


@pytest.fixture
def opened(tmp_path, monkeypatch):
    def site(*arguments):
        write(tmp_path / "own/why.yaml", WHY)
        work = OnlineClass(tmp_path, monkeypatch, *arguments, attempts=2)
        return work, Visitor(instructor_site(Workspace(tmp_path), "token", ""), "/?token=token")

    return site


def counted(work):
    return [(result.attempt, result.points) for result in current_results(work.folder).graded]


def test_the_exams_page_notices_new_hand_ins(opened):
    work, visitor = opened()
    work.hand_in("001", 4)
    work.grade()
    os.utime(work.folder / "results/results.json", (4e9, 4e9))
    assert "grades.csv" in visitor.get("/folder/exam")
    work.grade()
    work.hand_in("002", 3, on(16))
    page = visitor.get("/folder/exam")
    assert "6.75 / 10" in page and "Late penalty: −0.75" in page and "grades.csv" not in page
    work.grade()
    assert "grades.csv" in visitor.get("/folder/exam")


def test_passages_and_photos_show_where_points_are_given_and_the_points_stay_with_what_was_shown(opened):
    work, visitor = opened("[{id: own/bars, points: 10}, own/why]")
    work.hand_in("001", 4, photos=[photo()], a2a="<b>By friction</b>\nbetween the plates.")
    page = visitor.get("/marking/exam", query_string={"problem": "own/why", "id": "001"})
    assert "&lt;b&gt;By friction&lt;/b&gt;\nbetween the plates." in page
    picture = visitor.client.get(html.unescape(re.search(r'<img src="([^"]+photo=[^"]+)"', page)[1]))
    assert picture.data.startswith(b"\xff\xd8")
    work.hand_in("001", 4, on(11), a2a="By magic.")
    form = Fields(page)
    form.sent["points"] = "1"
    form.send(visitor, "/marking/exam", 200)
    assert counted(work) == []
    form = Fields(page := visitor.get("/marking/exam", query_string={"problem": "own/why", "id": "001"}))
    assert "By magic." in page
    form.sent["points"] = "0"
    form.send(visitor, "/marking/exam", 200)
    assert counted(work) == [(1, 11)]


def test_choosing_an_attempt_takes_the_earlier_choice_back(opened):
    work, visitor = opened()
    work.hand_in("001", 3)
    work.hand_in("001", 1, on(11))
    for attempt, points in ((1, 7.5), (2, 2.5)):
        visitor.post("/settle/exam", {"file": f"online/001, attempt {attempt}", "owner": "001"})
        assert counted(work) == [(attempt, points)]


def test_an_answer_of_an_attempt_that_does_not_count_is_settled_on_the_students_page(opened):
    work, visitor = opened()
    work.hand_in("001", 3)
    receipt = work.hand_in("001", 3, on(11), a1d="seven times that")
    assert "attempt 2 may be better" in visitor.get("/folder/exam")
    assert b"1d: seven times that" in visitor.client.get("/original/exam?file=online/001, attempt 2").data
    page = visitor.get("/student/exam", query_string={"id": "001", "attempt": receipt})
    assert "not the one that counts" in page
    form = Fields(page)
    form.sent["points-1d"] = "2"
    form.send(visitor, "/student/exam", 200)
    assert counted(work) == [(2, 9.5)] and not current_results(work.folder).review
    visitor.post("/settle/exam", {"file": "online/001, attempt 2", "ignore": "1"})
    assert counted(work) == [(1, 7.5)]
