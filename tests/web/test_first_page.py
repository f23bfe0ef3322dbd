"""The instructor's first page. An exam is the splice, for Anna (0101) and Ben (0102)."""

import html
import re
import threading
import time
from datetime import timedelta

import pytest

from grader.submissions.online import times
from grader.submissions.online.inbox import Inbox
from grader.submissions.online.terms import Showing, Terms
from grader.web.instructor import instructor_site
from grader.web.instructor.overview import home
from grader.web.workspace import Workspace
from tests.course.test_course_grades import Term
from tests.fixed_problems import run, write
from tests.lti.linked import linked_to
from tests.term.pile import Pile, ink
from tests.web.pin_homework import words
from tests.web.visitor import Visitor

ALL_DONE = "Nothing needs your attention."


@pytest.fixture(autouse=True)
def patient(monkeypatch):
    monkeypatch.setattr(home, "PATIENCE", 60)


@pytest.fixture
def term(tmp_path):
    return Term(tmp_path)


def visitor_of(root):
    return Visitor(instructor_site(Workspace(root), "secret", ""), "/?token=secret")


def links(page):
    return {words(text): html.unescape(url) for url, text in re.findall(r'<a [^>]*?href="([^"]*)">(.*?)</a>', page)}


def needs(visitor):
    """Each with its link, which must lead somewhere."""
    section = re.search(r'id="attention".*?</section>', visitor.get("/"), re.DOTALL)
    found = links(section[0]) if section else {}
    for url in found.values():
        assert visitor.client.get(url).status_code in (200, 400), url
    return found


def test_an_empty_workspace_offers_one_start_and_a_sample(tmp_path, monkeypatch):
    monkeypatch.setattr("grader.jobs.demo.CLASS_SIZE", 2)
    visitor = visitor_of(tmp_path)
    page = visitor.get("/")
    assert "Make your first exam" in page and page.count('class="primary"') == 1
    assert str(tmp_path) not in visitor.get("/")
    visitor.post("/sample")
    while "/task/" in (url := visitor.reply.request.path):
        time.sleep(0.1)
        assert "notice bad" not in visitor.get(url)
    assert url == "/folder/output/sample" and "1 of 2 graded" in visitor.get("/")


def test_an_exam_is_listed_once_with_the_step_that_follows(term):
    visitor = visitor_of(term.home)
    write(term.home / "hw1.yaml", "seed: hw1\nproblems: []\n")
    assert links(visitor.get("/"))["Choose the problems"] == "/exam/hw1.yaml#problems"
    write(term.home / "hw1.yaml", "seed: hw1\nfolders: [own]\nproblems: [own/splice]\n")
    assert links(visitor.get("/"))["Generate the sheets"] == "/exam/hw1.yaml#generate"
    run("export", "moodle", term.home / "hw1.yaml", "--variants", 2, "--out", term.home / "output/quiz.xml")
    page = visitor.get("/")
    assert page.count('class="name"') == 1 and "Exported for an LMS" in page
    term.exam("hw1")
    term.sit("hw1", "0101", 4)
    page = visitor.get("/")
    assert page.count('class="name"') == 1 and "1 of 2 graded" in page and ALL_DONE in page
    assert links(page)["See the results"] == "/folder/hw1#results"


def test_review_working_and_old_results_need_attention(term):
    term.exam("hw1", problems="[{id: own/splice, by_hand: 2}]")
    term.sit("hw1", "0101", 4)
    term.hand_in("hw1", "answers.txt", "1a: 7\n")
    visitor = visitor_of(term.home)
    assert needs(visitor) == {
        "Settle the entries to review (1)": "/folder/hw1#review",
        "Mark the working by hand (1)": "/marking/hw1?problem=own/splice",
    }
    write(term.home / "hw1/overrides.yaml", "files: {answers.txt: ignore}\n")
    assert list(needs(visitor)) == ["Mark the working by hand (1)", "Bring the results up to date"]


def test_sheets_that_no_longer_show_the_exam_need_attention(term):
    term.exam("hw1")
    write(term.home / "hw1/sheets/0101.pdf", "printed")
    write(term.home / "hw1.yaml", "seed: hw1\nfolders: [own]\nproblems: [own/splice]\ndate: 9 June\n")
    run(
        "generate",
        term.home / "hw1.yaml",
        "--roster",
        term.home / "class.csv",
        "--out",
        term.home / "hw1",
        "--engine",
        "none",
    )
    assert needs(visitor_of(term.home)) == {"Print the sheets that are out of date again (1)": "/students/hw1"}


def test_an_exam_that_changed_after_it_was_generated_needs_attention(term):
    term.exam("hw1")
    write(term.home / "hw1/sheets/0101.pdf", "printed")
    visitor = visitor_of(term.home)
    assert not needs(visitor)
    write(term.home / "hw1.yaml", "seed: hw1\nfolders: [own]\nproblems: [own/splice]\ndate: 9 June\n")
    assert list(needs(visitor).values()) == ["/exam/hw1.yaml"]


def test_scanned_boxes_need_attention(tmp_path, monkeypatch):
    pile = Pile(tmp_path, monkeypatch)
    pile.scan(*pile.sheet("001", a1a=ink("777", flaw="crossed-out")))
    assert needs(visitor_of(tmp_path)) == {"Confirm how scanned answers were read (1)": "/confirm/exam"}


def test_a_homework_from_its_opening_to_its_release(term, monkeypatch):
    term.exam("hw1")
    now, inbox, visitor = times.now(), Inbox(term.home / "hw1"), visitor_of(term.home)
    deadline = now + timedelta(days=5)
    monkeypatch.setattr(times, "now", lambda: now)
    inbox.create(Terms(deadline=deadline))
    assert not needs(visitor) and links(visitor.get("/"))["See who has handed in"] == "/online/hw1"
    inbox.hand_in("0101", {"1a": "7"}, now)
    assert needs(visitor) == {"See the new hand-ins (1)": "/folder/hw1#results"}
    run("grade", inbox.folder, "--no-feedback")
    assert not needs(visitor)
    now += timedelta(days=4)
    ((text, url),) = needs(visitor).items()
    assert text.endswith("See who has not handed in (1)") and url == "/online/hw1"
    now += timedelta(days=2)
    assert needs(visitor) == {"The homework has closed. Release the marks": "/online/hw1#release"}
    inbox.set_terms(Terms(deadline=deadline, marks=Showing("now")))
    assert not needs(visitor)


def test_grades_that_the_lms_lacks_need_attention(tmp_path, monkeypatch):
    with linked_to("moodle", tmp_path, monkeypatch) as linked:
        linked.launched("001")
        linked.hand_in("001")
        visitor, unsent = visitor_of(linked.root), "See the grades that have not reached the LMS (1)"
        assert needs(visitor)[unsent] == "/lms-grades/exam"
        linked.send()
        assert unsent not in needs(visitor)


def test_a_course_gathers_its_exams_and_tells_who_has_no_grade(term):
    for name in ("hw1", "quiz"):
        term.exam(name)
    term.hand_in("hw1", "0102.txt", "student: 0102\n1a: see the photo\n")
    parts = "parts: [{name: all, exams: [hw1], resit: output/autumn-resit, weight: 1}]"
    write(term.home / "course.yaml", f"title: Machines\nroster: class.csv\n{parts}\n")
    visitor = visitor_of(term.home)
    assert needs(visitor)["See the students who have no course grade yet (1)"] == "/course/course.yaml#students"
    assert re.search("Machines Course grades Hw1 .* Autumn resit .* outside a course Quiz", words(visitor.get("/")))
    visitor.post("/new", {"title": "Autumn resit"})
    assert re.search("Autumn resit Draft .* outside a course", words(visitor.get("/")))


@pytest.mark.parametrize("file", ["hw1/key.json", "hw1/overrides.yaml", "hw1/online/answers.sqlite", "course.yaml"])
def test_one_damaged_file_leaves_the_rest_of_the_page(term, file):
    for name in ("hw1", "hw2"):
        term.exam(name)
    term.sit("hw2", "0101", 4)
    write(term.home / file, "roster: [\nparts: {{{ not what it was")
    visitor = visitor_of(term.home)
    assert "It cannot be opened. See why" in needs(visitor)
    assert "1 of 2 graded" in visitor.get("/")


def test_the_page_does_not_wait_for_a_slow_exam_nor_look_at_it_twice(term, monkeypatch):
    term.exam("hw1")
    looked, may_end, exam_state = [], threading.Event(), home.exam_state

    def slow(*arguments):
        looked.append(may_end.wait(30))
        return exam_state(*arguments)

    monkeypatch.setattr(home, "exam_state", slow)
    monkeypatch.setattr(home, "PATIENCE", 0)
    visitor = visitor_of(term.home)
    page = visitor.get("/")
    assert "Being checked" in page and ALL_DONE not in page and links(page)["Hw1"] == "/folder/hw1"
    may_end.set()
    monkeypatch.setattr(home, "PATIENCE", 60)
    assert ALL_DONE in visitor.get("/") and looked == [True]
