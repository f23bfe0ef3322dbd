"""What the grading pages do with a script, a keyboard and a narrow screen."""

from urllib.parse import urljoin

from playwright.sync_api import expect

from tests.term.course import Course
from tests.web.audit import PHONE, audit
from tests.web.test_journeys import DESKTOP, open_page, press, served  # noqa: F401
from tests.web.test_typing_in import picture


def test_papers_are_typed_in_from_the_keyboard_alone(open_page, served, tmp_path):  # noqa: F811
    course = Course(tmp_path / "course")
    course.grade(picture(tmp_path / "in/003.jpg"))
    page = open_page(served.instructor, DESKTOP)
    page.goto(urljoin(page.url, "/typing/exam"))
    expect(page.locator("#answer-1a")).to_be_focused()
    page.keyboard.type(f"{course.key('001', '1a')}\n{course.key('001', '1b')}")
    page.keyboard.press("Tab")
    page.keyboard.type(f"\n{course.key('001', '1d')[0]}\n")
    expect(page.locator("#echo-1d")).to_contain_text(f"Read as {course.key('001', '1d')}")
    page.keyboard.press("Enter")
    expect(page.locator("h2.student")).to_contain_text("002")
    expect(page.locator("#answer-1a")).to_be_focused()
    page.keyboard.press("Shift+Tab")
    page.keyboard.type("3\n")
    expect(page.locator("#work img")).to_be_visible()
    audit(page)
    assert course.grade().points == {"001": 7.5}


def test_the_exams_page_fits_a_telephone_and_keeps_what_was_typed(open_page, served, tmp_path):  # noqa: F811
    long_id = "a.rather.long.sample.address.of.a.student@example.org"
    course = Course(tmp_path / "course", ids=("001", long_id))
    course.hand_in("001.txt", course.answers("001", a1b="88 or 99") + "1e: 4\n")
    page = open_page(served.instructor, PHONE["width"])
    page.goto(urljoin(page.url, "/folder/exam"))
    audit(page)
    page.get_by_label("Or give points").fill("1")
    page.get_by_role("link", name=long_id).click()
    audit(page)
    page.get_by_role("link", name="Test").click()
    expect(page.get_by_label("Or give points")).to_have_value("1")
    press(page, "Save the decisions")
    expect(page.get_by_text("Decisions saved: 1")).to_be_in_viewport()
