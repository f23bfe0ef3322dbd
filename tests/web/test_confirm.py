"""Confirming scanned boxes and sorting scanned pages, on a pile whose readings the tests choose."""

import base64
import html
import io
import re
from dataclasses import replace
from random import Random

import pytest
from PIL import Image
from playwright.sync_api import expect

from benchmarks.desk import Sheet, drawn_hand
from grader.files.atomic import locked
from grader.jobs.grades import decisions
from grader.web.instructor import instructor_site
from grader.web.instructor.grades import confirming
from grader.web.server import serving
from grader.web.workspace import Workspace
from tests.fixed_problems import run, write
from tests.term.pile import Pile, boxes, certainty, ink, waiting
from tests.web.test_journeys import assert_usable, follow, open_page  # noqa: F401 (a fixture)
from tests.web.test_review import Fields
from tests.web.visitor import Visitor

CONFIRM, PAGES = "/confirm/exam", "/pages/exam"


class Pictured(Pile):
    """All the crops of one page are as many pixels wide as 100 and the page's number."""

    def page(self, *arguments, **changed):
        number = super().page(*arguments, **changed)
        stream, (page, _) = io.BytesIO(), self.pages[number]
        Image.new("L", (100 + number, 20), 200).save(stream, "JPEG")
        answers = {label: replace(box, crop=stream.getvalue()) for label, box in page.answers.items()}
        self.pages[number] = replace(page, answers=answers), None
        return number

    def faint(self, student, label):
        return ink(self.right(student, label), flaw="faint")

    def visitor(self):
        return Visitor(instructor_site(Workspace(self.home), "secret", ""), "/?token=secret")


@pytest.fixture
def pile(tmp_path, monkeypatch):
    return Pictured(tmp_path, monkeypatch)


@pytest.fixture
def doubtful(pile):
    """001 has three doubtful boxes, and 002 one that is surely wrong."""
    first = pile.sheet(
        "001", a1a=ink("777", flaw="crossed-out"), a1c=pile.faint("001", "1c"), a1d=ink("", flaw="faint")
    )
    pile.scan(*first, *pile.sheet("002", a1a=ink("0,5")))
    return pile


def labels(page):
    return re.findall(r'name="label-\w+" value="(\w+)"', page)


def width_of(data):
    return Image.open(io.BytesIO(data)).width


def test_the_exams_page_counts_the_boxes_and_does_not_list_them(doubtful):
    page = doubtful.visitor().get("/folder/exam")
    assert "Boxes to confirm: 3" in page and 'name="case"' not in page and "Nothing is waiting" not in page


def test_the_page_shows_crops_and_readings_and_no_key(doubtful):
    instructor = doubtful.visitor()
    page = instructor.get(CONFIRM)
    assert labels(page) == ["1a", "1c", "1d"] and 'value="777"' in page and "crossed out" in page
    assert doubtful.right("001", "1a")[:4] not in page
    crops = re.findall(r'<img src="(/scan-picture[^"]+)"', page)
    assert [width_of(instructor.client.get(html.unescape(url)).data) for url in crops] == [100, 101, 101]
    assert instructor.client.application.test_client().get(html.unescape(crops[0])).status_code == 403
    instructor.get("/scan-picture/exam?kept=nothing", 404)


def test_one_button_confirms_a_page_and_keeps_what_was_refused(doubtful):
    instructor, right = doubtful.visitor(), doubtful.right("001", "1a")
    page = Fields(instructor.get(CONFIRM)).type("text", "12 or 13").send(instructor, CONFIRM, 400)
    assert labels(page) == ["1a"] and 'value="12 or 13"' in page and re.search(r'class="fault"[^>]*>[^<]', page)
    assert certainty(doubtful.grade(), "001") == ["doubtful", "sure", "confirmed", "confirmed"]
    assert "No box is doubtful" in Fields(page).type("text", right).send(instructor, CONFIRM)
    graded = doubtful.grade()
    assert graded.points["001"] == 7.5 and not waiting(graded) and boxes(graded, "001")["1d"]["status"] == "blank"


def test_paging_skips_no_box_while_they_are_confirmed(pile, monkeypatch):
    monkeypatch.setattr(confirming, "PAGE_SIZE", 3)
    faint = {f"a{label}": pile.faint("001", label) for label in ("1a", "1b", "1c", "1d")}
    pile.scan(*pile.sheet("001", **faint), *pile.sheet("002", a1b=pile.faint("002", "1b")))
    instructor = pile.visitor()
    assert labels(first := instructor.get(CONFIRM)) == ["1a", "1b", "1c"]
    assert labels(Fields(first).send(instructor, CONFIRM)) == ["1d", "1b"]


def test_a_glance_saves_only_what_was_changed(doubtful):
    instructor, url = doubtful.visitor(), f"{CONFIRM}?show=wrong"
    page = instructor.get(url)
    assert labels(page) == ["1a"] and 'value="0,5"' in page
    Fields(page).send(instructor, url)
    assert certainty(doubtful.grade(), "002")[0] == "sure"
    Fields(page).type("text", doubtful.right("002", "1a")).send(instructor, url)
    assert doubtful.grade().points["002"] == 10 and labels(instructor.get(f"{CONFIRM}?show=confirmed")) == ["1a"]


def test_a_matching_is_shown_as_its_ticks(tmp_path):
    pairs = "[{item: a, match: x}, {item: b, match: y}]"
    write(tmp_path / "own/pairs.yaml", f"title: T\ntext: T\nquestion: matching\npairs: {pairs}")
    exam = write(tmp_path / "e.yaml", "title: T\nseed: s\nfolders: [own]\nproblems: [own/pairs]\nanswer_sheet: yes")
    run("generate", exam, "--roster", write(tmp_path / "r.csv", "id,name\n001,Sample\n"), "--out", tmp_path / "exam")
    sheet = Sheet(tmp_path / "exam/answer-sheets/001.pdf", drawn_hand(Random(1)), Random(1), neat=True)
    (label,) = sheet.places
    sheet.tick(label, "1B", "2A")
    sheet.black_out(label, "1A")
    sheet.pages[0].image(150).save(tmp_path / "scan.png")
    run("grade", tmp_path / "exam", tmp_path / "scan.png", "--no-feedback")
    instructor = Visitor(instructor_site(Workspace(tmp_path), "secret", ""), "/?token=secret")
    fields = Fields(instructor.get(CONFIRM))
    assert fields.sent.getlist(f"text-{fields.sent['box']}") == ["1B", "2A"]
    assert "No box is doubtful" in fields.send(instructor, CONFIRM)


def test_a_box_that_was_scanned_anew_meanwhile_is_not_confirmed(doubtful):
    instructor = doubtful.visitor()
    fields = Fields(instructor.get(CONFIRM))
    doubtful.scan(doubtful.page("001", 1, a1a=ink("111", flaw="faint")), name="again.tif")
    assert "has changed since" in fields.send(instructor, CONFIRM, 400)


def test_a_doubtful_id_is_confirmed_like_an_answer(tmp_path, monkeypatch):
    pile = Pictured(tmp_path, monkeypatch, numbered=True)
    pile.scan(*pile.sheet(pile.record.papers[0].student.id, id=ink(("1017", 0.6), ("1011", 0.4))))
    instructor = pile.visitor()
    page = instructor.get(CONFIRM)
    assert labels(page) == ["id"] and 'value="1017"' in page
    assert "Type the student" in Fields(page).type("text", "").send(instructor, CONFIRM, 400)
    Fields(page).type("text", "1011").send(instructor, CONFIRM)
    assert pile.grade().points == {"1011": 10}


def test_an_unplaced_page_is_placed_and_a_missing_one_given_up(pile):
    pile.scan(pile.page("001", 1), pile.other("unplaced", truly=pile.page("001", 2)), pile.page("002", 1))
    instructor = pile.visitor()
    page = instructor.get("/folder/exam")
    assert "Pages to place: 1" in page and "Pages missing: 2" in page
    fields = Fields(instructor.get(f"{PAGES}?show=unplaced")).type("owner", "001")
    fields.sent[f"page-{fields.sent['case']}"] = "2"
    page = fields.send(instructor, PAGES)
    assert re.findall(r"(\d+)[^<>]*: page (\d) of the answer sheet", page) == [("002", "2")]
    Fields(page).type("missing", 2).send(instructor, PAGES)
    graded = pile.grade()
    assert graded.points == {"001": 10, "002": 5} and not graded.review
    assert "You gave it to 001, page 2." in instructor.get(f"{PAGES}?show=settled")


def test_one_of_two_doubled_pages_is_chosen(pile):
    pile.scan(*pile.sheet("001"), pile.page("001", 1, a1a=ink("1"), a1b=ink("99")))
    instructor = pile.visitor()
    fields = Fields(instructor.get(f"{PAGES}?show=doubled"))
    keys = dict(zip(fields.sent.getlist("file"), fields.sent.getlist("case"), strict=True))
    fields.sent.update({f"chosen-{keys['scan.tif, page 1']}": "001", f"ignore-{keys['scan.tif, page 3']}": "1"})
    fields.send(instructor, PAGES)
    assert (graded := pile.grade()).points == {"001": 10} and not graded.review


def test_working_is_moved_to_another_student(pile):
    pile.scan(*pile.sheet("001"), pile.other("working"), *pile.sheet("002"))
    instructor = pile.visitor()
    page = instructor.get(f"{PAGES}?show=working")
    assert "It counts for 001" in page
    Fields(page).type("owner", "002").send(instructor, PAGES)
    assert [len(examinee.work.pages) for examinee in decisions.opened(pile.exam).examinees[:2]] == [2, 3]


def test_feedback_shows_a_student_their_own_handwriting(doubtful):
    write(doubtful.exam / "overrides.yaml", "students: {'002': {answers: {1a: {answer: '0,6'}}}}")
    run("grade", doubtful.exam)
    page = (doubtful.exam / "results/feedback/002.html").read_text(encoding="utf-8")
    crops = re.findall(r'src="data:image/jpeg;base64,([^"]+)"', page)
    assert [width_of(base64.b64decode(crop)) for crop in crops] == [102, 102, 103, 103]
    assert re.search(r"1a</strong>\s0,6\s\(confirmed\)", page) and page.count("(confirmed)") == 1


def test_boxes_are_confirmed_by_keyboard_on_a_phones_screen(doubtful, room, open_page, monkeypatch):  # noqa: F811
    monkeypatch.setattr(decisions, "_PATIENCE", 0)
    with serving(*room, Workspace(doubtful.home)) as served:
        page = open_page(served.instructor, 390)
        page.goto(page.url + "folder/exam")
        follow(page, "Boxes to confirm: 3")
        page.wait_for_load_state()
        assert_usable(page)
        first, keys = page.locator(".box").first, page.keyboard
        keys.type("1 or 2\n")
        expect(first).to_contain_text("Not saved")
        keys.press("ArrowUp")
        keys.type(doubtful.right("001", "1a") + "\n*")
        expect(page.get_by_role("status")).to_have_text("Saved: 2 / 3")
        with locked(doubtful.exam, 1):
            keys.type(f"{1 + ['yes', 'no'].index(doubtful.right('001', '1d'))}\n")
            expect(page.get_by_role("status")).to_have_text("Not saved: 1")
        keys.type("\n")
        expect(page.get_by_role("status")).to_have_text("Not saved: 1")
        expect(page.locator(".box").last.locator("input:checked")).to_be_focused()
        keys.type("\n")
        expect(page.get_by_role("status")).to_have_text("Saved: 3 / 3")
        keys.type("\n")
        expect(page.get_by_text("No box is doubtful.")).to_be_visible()
    statuses = [answer["status"] for answer in boxes(doubtful.grade(), "001").values()]
    assert statuses == ["correct", "correct", "blank", "correct"]


def test_without_scripts_enter_confirms_nothing_unseen(doubtful, room, open_page):  # noqa: F811
    with serving(*room, Workspace(doubtful.home)) as served:
        page = open_page(served.instructor, 390, java_script_enabled=False, locale="el")
        page.goto(page.url + "confirm/exam")
        page.get_by_label("Τι γράφει το 1a").press("Enter")
        page.get_by_label("Τι γράφει το 1a").fill("12,5")
        assert_usable(page)
        page.get_by_role("button", name="Επιβεβαίωση όλων").click()
        expect(page.get_by_text("Κανένα πλαίσιο δεν είναι αμφίβολο.")).to_be_visible()
    assert boxes(doubtful.grade(), "001")["1a"]["text"] == "12,5"
