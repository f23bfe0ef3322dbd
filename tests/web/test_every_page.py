"""Every page of both sites, in Greek and on a telephone, in a workspace that has something of everything."""

import re
from contextlib import ExitStack
from dataclasses import replace

import pytest
from flask import request, template_rendered

from grader.files.locations import TEMPLATES
from grader.submissions.online import times
from grader.submissions.online.inbox import Inbox
from grader.submissions.online.terms import Showing
from grader.web.instructor import instructor_site
from grader.web.instructor.overview import home
from grader.web.server import serving
from grader.web.student import practice_site
from grader.web.workspace import Workspace
from tests.fixed_problems import write
from tests.lti.school import ANNA, OWNER, school_in
from tests.term.pile import ink
from tests.term.test_open_questions import course_of
from tests.web.audit import PHONE, findings
from tests.web.test_confirm import Pictured

NOT_PAGES = {
    "static", "content_style", "instructor.made", "instructor.download", "grading.points_workbook", "grading.original",
    "sorting.picture", "by_question.picture", "opening.links", "course.download", "course.report", "student.another",
    "student.sheet", "homework.photo", "lti.keys", "lti.login", "composing.quiz", "writing.begin",
}  # fmt: skip
"""They give a file, a picture or a redirect. The two reports are files, and are audited all the same."""
COURSE = """title: Στοιχεία Μηχανών Ι
roster: class.csv
parts:
  - {name: Εργασίες, exams: [hw1, open/exam], best: 1, weight: 30}
  - {name: Εργαστήριο, marks: {file: lab.csv, column: Mark, max: 20}, weight: 10}
  - {name: Τελική, exams: [exam], resit: output/επαναληπτική, weight: 60}
"""


class Tour:
    def __init__(self, page, school, addresses):
        self.page, self.school, self.at, self.found = page, school, addresses, []

    def look(self):
        self.found += (f"{self.page.url}: {finding}" for finding in findings(self.page))

    def visit(self, *addresses):
        for address in addresses:
            reply = self.page.goto(self.site + address)
            assert reply.ok or address == "no-such-page", address
            self.look()

    def send(self, button, **fields):
        """Type, and press the button."""
        for name, text in fields.items():
            self.page.locator(f'[name="{name}"]').first.evaluate("(field, text) => (field.value = text)", text)
        with self.page.expect_navigation():
            self.page.locator(button).last.evaluate("(button) => button.click()")
        self.look()

    def refused(self, button, **fields):
        """The fault stands beside its field, which has the keyboard."""
        self.send(button, **fields)
        field = self.page.locator('[aria-invalid="true"]:focus')
        field.wait_for()
        assert self.page.locator(f'[id="{field.get_attribute("aria-describedby").split()[-1]}"]').is_visible()
        for name, text in fields.items():
            assert self.page.locator(f'[name="{name}"]').first.input_value() == text

    def show(self, reply):
        """A page that only the platform's signed message leads to."""
        self.page.route("**/framed", lambda route: route.fulfill(body=reply.data, content_type="text/html"), times=1)
        self.page.goto(self.at.practice + "framed")
        self.look()


def fill(school, monkeypatch):
    root = school.root
    school.homework()
    (root / "open").mkdir()
    working = course_of(root / "open", "[{id: own/splice, by_hand: 2}, own/why]")
    working.hand_in("001.txt", f"{working.answers('001')}\n2a: by friction")
    working.hand_in("002.txt", "student: 002\n1a: see the photo")
    working.hand_in("whose.txt", "1a: 7")
    pile = Pictured(root, monkeypatch)
    pile.scan(*pile.sheet("001", a1a=ink("777", flaw="crossed-out")), pile.page("002"), pile.other("unplaced"))
    write(root / "lab.csv", "id,Mark\n001,16\n002,10\n")
    write(root / "course.yaml", COURSE)
    write(root / "torn.yaml", "roster: class.csv\nparts: [\n")


def students_pages(tour):
    tour.site, inbox = tour.at.practice, Inbox(tour.school.root / "hw1")
    tour.visit("problem/own/pin/a")
    tour.page.locator('[name="1a"]').fill("197.4")
    tour.page.locator("#hint-1b").click()
    tour.page.locator(".hint").wait_for()
    tour.look()
    tour.visit("", "topic/own", "no-such-page", "problem/shafts/school-diameter/a", "verify")
    tour.send("button.primary", text="student: 7\n1a: 1,2,3\n")
    tour.visit("mock")
    tour.send("button[name=start]", subject="own")
    tour.page.locator("[name=hand_in]").click()
    tour.page.locator("[data-yes]").click()
    tour.page.locator("[data-unsent]").wait_for(state="attached")
    tour.page.wait_for_load_state()
    tour.look()

    link = inbox.links()["1001"].path[1:]
    tour.visit(f"{link}/photos", link)
    inbox.hand_in("1001", {"1a": "7"}, times.now())
    inbox.set_terms(replace(inbox.terms(), marks=Showing("now"), solutions=Showing("now")))
    tour.visit(link)


def framed_pages(tour):
    school = tour.school
    chooser = school.launch(school.platform.linking_claims(OWNER))
    tour.show(school.press(chooser, code="ABCD-2345"))
    link = school.link()
    tour.show(school.open(OWNER, link))
    tour.show(school.open(ANNA, {"practice": "shafts"}))
    tour.show(school.client.get("/lti/launch"))
    school.open(ANNA, link)


def instructors_pages(tour):
    tour.page.goto(tour.at.instructor)
    tour.site = tour.at.instructor.partition("?")[0]
    tour.visit("", "bank?topic=keys", "bank/keys/check", "exam/exam.yaml")
    tour.visit("adapt/0/exam.yaml", "write", "write/problem/own/splice", "write/new", "typing/open/exam?id=003")
    tour.visit("folder/exam", "confirm/exam", "pages/exam", "student/exam?id=001", "students/exam")
    tour.visit("files/exam/results/report.html", "folder/open/exam", "marking/open/exam?problem=own/why")
    tour.visit("student/open/exam?id=002", "lms-grades/hw1", "online/hw1?student=1001", "online/hw1")
    tour.refused("button[value=terms]", deadline="never ever", attempts="2")
    tour.visit("lti")
    tour.refused("button[value=register]", site="no address")
    tour.visit("course/torn.yaml", "course-settings/torn.yaml", "new-course", "course-settings/course.yaml")
    tour.refused("button.primary", **{"p0-weight": "much"})
    tour.visit("course-student/course.yaml?id=001")
    tour.refused("button.primary", bonus="much")
    tour.visit("course-report/course.yaml", "course/course.yaml")
    tour.send("#copy button", folder="2028")
    tour.page.goto(tour.site + "lms-grades/hw1")
    tour.send("button[value=roster]")


@pytest.fixture
def tour(browser, tmp_path, monkeypatch):
    monkeypatch.setattr(home, "PATIENCE", 60)
    # The homework's grades stay unsent.
    monkeypatch.setattr("grader.web.server.sending_grades", lambda root: ExitStack())
    with school_in(tmp_path) as school:
        fill(school, monkeypatch)
        with (
            serving(*school.room, Workspace(school.root)) as addresses,
            browser.new_context(locale="el", viewport=PHONE) as context,
        ):
            page = context.new_page()
            page.set_default_navigation_timeout(90_000)
            page.on("dialog", lambda asking: asking.accept())
            yield Tour(page, school, addresses)


def test_every_page_passes_the_audit(tour):
    endpoints, templates = set(), set()

    def note(site, template, **_):
        endpoints.add(request.endpoint)
        templates.add(template.name)

    with template_rendered.connected_to(note):
        students_pages(tour)
        framed_pages(tour)
        instructors_pages(tour)
    assert not tour.found, "\n".join(tour.found)

    sites = practice_site(*tour.school.room), instructor_site(Workspace(tour.school.root), "secret", "")
    routes = {rule.endpoint for site in sites for rule in site.url_map.iter_rules() if "GET" in rule.methods}
    assert routes - endpoints - NOT_PAGES == set(), "Visit each new page here, or name it in NOT_PAGES"
    texts = {
        path.relative_to(TEMPLATES / "web").as_posix(): path.read_text("utf-8")
        for path in (TEMPLATES / "web").rglob("*.html")
    }
    layouts = {name for text in texts.values() for name in re.findall(r'{% extends "(.*?)"', text)}
    pages = {name for name, text in texts.items() if "{% extends" in text} - layouts
    assert pages - templates == set(), "Visit each new page here"


def test_the_audit_finds_what_is_wrong(browser):
    with browser.new_context() as context:
        page = context.new_page()
        page.set_content('<html lang="en"><title>Bad</title><input><p style="width: 500px; color: #ccc">Faint')
        assert {finding.partition(":")[0] for finding in findings(page)} == {
            "label",
            "color-contrast",
            "scrolls sideways",
        }
