"""Both journeys in a real browser, on the real server."""

import io
import json
import os
import re
import socket
import subprocess
import sys
import urllib.error
import urllib.parse
import urllib.request
import zipfile

import pytest
from playwright.sync_api import expect

from grader.web.server import serving
from grader.web.workspace import Workspace
from tests.fixed_problems import right_answers, run
from tests.term.test_open_questions import course_of

PHONE, DESKTOP = 360, 1200
_UNLABELLED = """() => [...document.querySelectorAll("input:not([type=hidden]), select, textarea")]
    .filter(field => !field.labels.length).map(field => field.name)"""


expect.set_options(timeout=30_000)


@pytest.fixture
def served(room, tmp_path):
    (tmp_path / "course").mkdir()
    with serving(*room, Workspace(tmp_path / "course")) as addresses:
        yield addresses


@pytest.fixture
def open_page(browser):
    """Afterwards: no script failed, nothing was blocked, and nothing was asked of another host."""
    faults = []

    def open_page(url, width, **settings):
        page = browser.new_context(
            viewport={"width": width, "height": 800}, **{"locale": "en-GB", **settings}
        ).new_page()
        page.on("pageerror", lambda error: faults.append(error))
        page.on("console", lambda said: said.type == "error" and faults.append(said.text))
        page.on(
            "request", lambda asked: asked.url.startswith(("http://127.0.0.1:", "data:")) or faults.append(asked.url)
        )
        page.goto(url)
        return page

    yield open_page
    for context in browser.contexts:
        context.close()
    assert faults == []


def press(page, name):
    page.get_by_role("button", name=name, exact=True).first.click()


def follow(page, name):
    page.get_by_role("link", name=name).first.click()


def download(page, name):
    with page.expect_download() as started:
        follow(page, name)
    return started.value.path().read_bytes()


def assert_usable(page):
    assert page.evaluate("document.documentElement.scrollWidth") <= page.viewport_size["width"]
    assert page.evaluate(_UNLABELLED) == []


@pytest.mark.parametrize(("width", "scripts"), [(PHONE, True), (DESKTOP, False)])
def test_a_student_practises(open_page, served, width, scripts):
    page = open_page(served.practice, width, java_script_enabled=scripts)
    follow(page, "own")
    follow(page, "A pin")
    page.get_by_label("the stress").fill("49,3")
    page.keyboard.press("Enter")
    expect(page.locator("#ask-1a")).to_contain_text("There is one shear plane.")
    page.get_by_label("the safety factor").fill("3.04")
    for button, hint in (("Hint", "The idea"), ("Next hint", "The formula"), ("Next hint", "The numbers")):
        press(page, f"{button}, 1a")
        expect(page.locator("#ask-1a")).to_contain_text(hint)
    expect(page.locator("#ask-1b")).to_contain_text("follows correctly from your 1a")
    assert "98.68" not in page.content()
    page.get_by_label("the stress").fill("98.7 N/mm2")
    page.get_by_label("yes").check()
    press(page, "Check")
    expect(page.locator(".verdict.correct")).to_have_count(2)
    press(page, "Show the solution")
    expect(page.locator("#solution math", has_text="98.68").first).to_be_visible()
    assert_usable(page)
    follow(page, "Ελληνικά")
    expect(page.get_by_label("την τάση")).to_have_value("98.7 N/mm2")
    follow(page, "Εξάσκηση")
    expect(page.get_by_role("link", name="own")).to_contain_text("83%")
    assert_usable(page)


def test_a_mock_exam_saves_itself_and_is_handed_in_when_time_is_up(open_page, served):
    page = open_page(served.practice + "mock", PHONE)
    page.clock.install()
    page.get_by_label("Topic").select_option("own")
    page.get_by_label("Minutes").fill("1")
    press(page, "Start the clock")
    page.wait_for_load_state()
    with page.expect_response(lambda reply: reply.status == 204):
        page.get_by_label("True").check()
    page.reload()
    expect(page.get_by_label("True")).to_be_checked()
    assert_usable(page)
    page.get_by_label("the stress").fill("98.7")
    page.clock.fast_forward(61_000)
    expect(page.get_by_text("Points: 4.33 of 11")).to_be_visible()


def test_an_instructor_sets_and_grades_an_exam(open_page, served, tmp_path):
    folder = tmp_path / "course/output/midterm"
    page = open_page(served.instructor, DESKTOP)
    assert "token" not in page.url
    page.get_by_label("Title").fill("Midterm")
    press(page, "Create")
    press(page, "Add problems from the bank")
    row = page.get_by_role("listitem").filter(has=page.locator('[value="keys/check"]'))
    follow(row, "Preview")
    expect(row.get_by_role("img", name="parallel key")).to_be_visible()
    row.get_by_role("checkbox").check()
    press(page, "Add to the exam")
    page.get_by_label("Points", exact=True).fill("20")
    roster = b"id,name\n001,Sample One\n002,Sample Two\n"
    page.get_by_label("Roster:").set_input_files({"name": "class.csv", "mimeType": "text/csv", "buffer": roster})
    assert_usable(page)
    press(page, "Generate the papers")
    expect(page.get_by_role("heading", name="Submissions")).to_be_visible()
    assert download(page, "All sheets").startswith(b"%PDF")
    page.get_by_text("Single sheets").click()
    assert {"001.pdf", "002.pdf"} <= set(zipfile.ZipFile(io.BytesIO(download(page, "sheet of problems"))).namelist())

    one, two = json.loads((folder / "key.json").read_text(encoding="utf-8"))["students"]
    width = one["problems"][0]["answers"][0]["value"]
    with zipfile.ZipFile(tmp_path / "download.zip", "w") as archive:
        archive.writestr("one.txt", right_answers(one, a1a=f"{width} or 99"))
        archive.writestr("mine.txt", right_answers(two).partition("\n")[2])
    page.get_by_label("Your LMS's zip").set_input_files(tmp_path / "download.zip")
    press(page, "Grade")
    expect(page.locator("#review .beside")).to_contain_text(re.compile(rf"{width} or 99\s+Key\s*{width} mm"))
    page.set_viewport_size({"width": PHONE, "height": 800})
    assert_usable(page)
    page.get_by_label("Mark as if it said").fill(str(width))
    press(page, "Save the decisions")
    expect(page.locator("#review .beside")).to_have_count(0)
    page.get_by_label("It belongs to").fill("002")
    press(page, "Save the decisions")
    expect(page.get_by_text("Nothing is waiting")).to_be_visible()

    follow(page, "002")
    page.get_by_text("the pressure on its flank").click()
    page.locator("details[open]").get_by_label("Or give points").fill("1,5")
    assert_usable(page)
    press(page, "Save")
    expect(page.get_by_text("Points: 17.5 of 20")).to_be_visible()
    follow(page, "Midterm")
    press(page, "Update the report and the files")
    expect(page.get_by_role("link", name="The grade table")).to_be_visible()
    assert b"17.5" in download(page, "The grade table")
    follow(page, "The report")
    expect(page.get_by_text("the pressure on its flank").first).to_be_visible()
    assert [s["points"] for s in json.loads(run("grade", folder, "--json").stdout)["students"]] == [20, 17.5]


def status(url, **headers):
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}), urllib.request.HTTPCookieProcessor())
    try:
        with direct.open(urllib.request.Request(url, headers=headers), timeout=60) as reply:
            return reply.status
    except urllib.error.HTTPError as refusal:
        with refusal:
            return refusal.code


def test_a_shared_server_prints_its_addresses_and_shares_practice_only(tmp_path):
    command = [sys.executable, "-m", "grader", "serve", "--host", "127.0.0.1", "--port", "0", "--folder", tmp_path]
    environment = os.environ | {"GRADER_HOME": str(tmp_path)}
    with subprocess.Popen(command, stdout=subprocess.PIPE, env=environment, encoding="utf-8") as server:
        try:
            practice, instructor = (server.stdout.readline().split()[-1] for _ in range(2))
            proxied, token = {"X-Forwarded-For": "192.0.2.1"}, instructor.partition("?")[2]
            assert (status(practice, Host="classroom.example", **proxied), status(instructor)) == (200, 200)
            assert (status(instructor, **proxied), status(instructor.partition("?")[0])) == (403, 403)
            assert {status(f"{practice}{path}?{token}") for path in ("bank", "folder/a", "files/a/key.json")} == {404}
        finally:
            server.kill()


def test_a_port_in_use_is_explained(tmp_path, monkeypatch):
    monkeypatch.setenv("GRADER_HOME", str(tmp_path))
    with socket.create_server(("127.0.0.1", 0)) as taken:
        assert "Choose another with --port" in run("serve", "--port", taken.getsockname()[1], status=2).output


def test_a_question_is_marked_by_keyboard(open_page, served, tmp_path):
    course = course_of(tmp_path / "course", "[own/why]")
    for student in ("001", "002"):
        course.hand_in(f"{student}.txt", f"student: {student}\n1a: Answer of {student}")
    page = open_page(served.instructor, PHONE)
    page.goto(urllib.parse.urljoin(page.url, "/folder/exam"))
    follow(page, "Why")
    expect(page.locator("#work")).to_contain_text("Answer of 001")
    assert_usable(page)
    page.keyboard.type("13c2 slips")
    page.keyboard.press("Escape")
    expect(page.locator("#total")).to_have_text("2 / 4")
    with page.expect_navigation():
        page.keyboard.press("n")
    page.keyboard.type("m9")
    expect(page.locator("#fault-points")).to_be_visible()
    page.keyboard.press("Backspace")
    page.keyboard.type("1,5\n")
    expect(page.get_by_text("This is the last student.")).to_be_visible()
    marks = [student["by_hand"][0] for student in course.grade().students.values()]
    assert [(mark["points"], mark["comment"]) for mark in marks] == [(2, "2 slips"), (1.5, ""), (None, "")]
