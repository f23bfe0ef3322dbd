"""What was typed on the exam's page outlives links and Back, in a real browser."""

from playwright.sync_api import expect

from grader.exams.examfile import read_exam
from grader.web.server import serving
from grader.web.workspace import Workspace
from tests.fixed_problems import write
from tests.web.audit import audit
from tests.web.test_exam_page import CLASS, EXAM


def test_typed_input_outlives_links_and_back(browser, room, tmp_path):
    file = write(tmp_path / "course/exam.yaml", EXAM)
    with serving(*room, Workspace(file.parent)) as addresses, browser.new_context(locale="en-GB") as context:
        page = context.new_page()
        page.goto(addresses.instructor)
        address = page.url + "exam/exam.yaml"
        page.goto(address)
        page.get_by_label("Date", exact=True).fill("May")
        page.locator(".crumbs a").click()
        page.goto(address)
        expect(page.get_by_label("Date", exact=True)).to_have_value("May")
        expect(page.get_by_text("It is not saved yet")).to_be_visible()

        page.get_by_role("button", name="Generate the papers").click()
        expect(page.get_by_label("Roster:")).to_be_focused()
        expect(page.locator("#roster-fault")).to_be_in_viewport()
        page.evaluate("document.querySelectorAll('details').forEach(fold => fold.open = true)")
        audit(page)
        page.go_back()
        page.get_by_label("Duration").fill("2 hours")
        page.get_by_label("Roster:").set_input_files(
            {"name": "a.csv", "mimeType": "text/csv", "buffer": CLASS.encode()}
        )
        page.locator(".crumbs a").click()
        page.wait_for_url(address.removesuffix("exam/exam.yaml"))
        page.goto(address)
        expect(page.get_by_label("For whom")).to_contain_text("a.csv")
        expect(page.get_by_text("It is not saved yet")).to_be_hidden()
    assert (read_exam(file).layout.date, read_exam(file).layout.duration) == ("May", "2 hours")
