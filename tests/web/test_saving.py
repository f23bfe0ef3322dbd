"""The script that saves a homework and a mock exam, in a real browser on the real server."""

import re
from contextlib import ExitStack
from datetime import timedelta
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect

from grader.web.server import serving
from grader.web.workspace import Workspace
from tests.web.test_journeys import PHONE, assert_usable, follow, press

STRESS, SAFETY = "the stress", "the safety factor"
FAIL_TO_SAVE = "window.realFetch = fetch; window.fetch = () => Promise.reject(new TypeError());"
LOSE_A_REPLY = """() => {
    const real = fetch;
    window.fetch = async (...request) => {
        window.fetch = real;
        await real(...request);
        throw new TypeError("cut");
    };
}"""


class Desk:
    """One student's browser, and a server that can be stopped."""

    def __init__(self, context, room, homework, stack):
        self.context, self.room, self.homework, self.stack, self.port = context, room, homework, stack, 0

    def start_server(self):
        self.base = self.stack.enter_context(
            serving(*self.room, Workspace(self.homework.root), port=self.port)
        ).practice
        self.port = urlsplit(self.base).port

    def begin(self, kind, **terms):
        self.kind = kind
        self.path = self.homework.open(**terms).path()[1:] if kind == "homework" else "mock"
        self.start_server()
        page = self.tab()
        if kind == "mock":
            page.get_by_label("Topic").select_option("own")
            page.get_by_label("Minutes").fill("10")
            with page.expect_navigation():
                press(page, "Start the clock")
        return page

    def tab(self):
        page = self.context.new_page()
        page.goto(self.base + self.path)
        return page

    @property
    def stored(self):
        if self.kind == "homework":
            return dict(attempt.answers) if (attempt := self.homework.state().attempt) else {}
        (cookie,) = self.context.cookies()
        return self.room[1].mock(cookie["value"])["answers"]


@pytest.fixture
def desk(browser, room, homework):
    faults = []
    with ExitStack() as stack, browser.new_context(viewport={"width": PHONE, "height": 800}, locale="en-GB") as context:
        context.on("weberror", lambda error: faults.append(error.error))
        yield Desk(context, room, homework, stack)
    assert faults == []


both = pytest.mark.parametrize("kind", ["homework", "mock"])


def says(page, text):
    expect(page.locator("#saving")).to_contain_text(text)


def enter(page, label, text):
    page.get_by_label(label).fill(text)
    page.keyboard.press("Enter")


def hand_in(page):
    press(page, "Hand in")
    press(page, "Yes, hand in")


def finished(page):
    return page.get_by_text(re.compile("Handed in. Keep|Points: .* of 11"))


@both
def test_a_second_tab_keeps_its_text_and_overwrites_nothing_unasked(desk, kind):
    new, old = desk.begin(kind), desk.tab()
    enter(new, STRESS, "98.7")
    says(new, "Saved.")
    enter(old, SAFETY, "1.52")
    says(old, "Not saved: this window is out of date")
    expect(old.get_by_label(SAFETY)).to_have_value("1.52")
    assert desk.stored == {"1a": "98.7"}
    assert_usable(old)
    press(old, "Save what I typed here")
    says(old, "Saved.")
    assert desk.stored == {"1a": "98.7", "1b": "1.52"}
    enter(new, SAFETY, "9")
    with new.expect_navigation():
        follow(new, "Use the saved answers")
    expect(new.get_by_label(SAFETY)).to_have_value("1.52")


def test_the_choice_saves_just_the_answers_that_it_lists(desk):
    desk.homework.open().post({"1a": "1"})
    page = desk.begin("homework")
    enter(page, SAFETY, "2")
    says(page, "Saved.")
    desk.homework.post({"1a": "10", "1b": "20"})
    page.get_by_label("True").check()
    expect(page.locator("#refusal tbody th:visible")).to_have_text(["1b", "2a"])
    press(page, "Save what I typed here")
    says(page, "Saved.")
    assert desk.stored == {"1a": "10", "1b": "2", "2a": "A"}
    page.locator("#ask-2a").get_by_label("Leave blank").check()
    says(page, "Saved.")
    assert desk.stored == {"1a": "10", "1b": "2"}


def test_a_tick_that_was_not_saved_is_told_in_the_students_words(desk):
    desk.homework.open(more="language: el\nlabels: greek")
    page = desk.begin("homework")
    page.evaluate(FAIL_TO_SAVE + "0")
    page.locator('[name="1c"][value="yes"]').check()
    page.locator('[name="2a"][value="B"]').check()
    ticked = page.locator('label:has([name="1c"]:checked)').inner_text().strip()
    other = page.locator('label:has([name="1c"][value="no"])').inner_text().strip()
    assert {ticked, other}.isdisjoint({"yes", "no"})
    desk.homework.post({"1c": "no", "hand_in": "1"})
    refusal = desk.homework.post({"1c": "yes", "2a": "B"}, 409)
    assert re.findall("<td>(.+?)</td>", refusal)[:3] == [ticked, other, "β"]
    page.on("dialog", lambda asking: asking.accept())
    page.reload()
    expect(page.locator("[data-unsent] li")).to_have_text([f"1γ: {ticked}", "2α: β"])


@both
def test_a_hand_in_asks_first_and_ends_the_work_in_every_window(desk, kind):
    first = desk.begin(kind, attempts=2)
    enter(first, STRESS, "98.7")
    says(first, "Saved.")
    second, third = desk.tab(), desk.tab()
    press(first, "Hand in")
    expect(first.get_by_text("Not answered: 1b, 1c, 2a")).to_be_visible()
    press(first, "Not yet")
    for page in (first, second):
        hand_in(page)
        expect(finished(page)).to_be_visible()
    enter(third, SAFETY, "1.52")
    says(third, "Not saved")
    expect(third.get_by_label(SAFETY)).to_have_value("1.52")
    assert desk.stored == {"1a": "98.7"}
    assert kind == "mock" or len(desk.homework.state().attempts) == 1
    third.reload()
    expect(third.locator("[data-unsent] li")).to_have_text(["1b: 1.52"])


@both
def test_a_cut_connection_is_said_and_loses_nothing(desk, kind):
    page = desk.begin(kind)
    desk.context.set_offline(True)
    page.get_by_label(STRESS).fill("98.7")
    says(page, "Not saved")
    hand_in(page)
    expect(page.get_by_text("has not confirmed the hand-in")).to_be_visible()
    desk.context.set_offline(False)
    says(page, "Saved.")
    assert desk.stored == {"1a": "98.7"} and not finished(page).count()
    press(page, "Yes, hand in")
    expect(finished(page)).to_be_visible()


@both
def test_unsent_text_survives_a_reload(desk, kind):
    page = desk.begin(kind)
    page.add_init_script(FAIL_TO_SAVE)
    page.reload()
    page.get_by_label("True").check()
    enter(page, STRESS, "98.7")
    says(page, "Not saved")
    page.reload()
    expect(page.get_by_label(STRESS)).to_have_value("98.7")
    assert desk.stored == {}
    page.evaluate("() => { window.fetch = window.realFetch; }")
    says(page, "Saved.")
    assert desk.stored == {"1a": "98.7", "2a": "A"}


def test_unsent_text_does_not_replace_what_another_device_saved_since(desk):
    page = desk.begin("homework")
    desk.context.set_offline(True)
    enter(page, STRESS, "50")
    says(page, "Not saved")
    page.close()
    desk.homework.post({"1a": "98.7"})
    desk.context.set_offline(False)
    page = desk.tab()
    says(page, "out of date")
    expect(page.get_by_label(STRESS)).to_have_value("50")
    assert desk.stored == {"1a": "98.7"}


@both
def test_a_lost_reply_is_no_conflict(desk, kind):
    page = desk.begin(kind)
    page.evaluate(LOSE_A_REPLY)
    enter(page, STRESS, "50")
    says(page, "Not saved")
    enter(page, STRESS, "")
    says(page, "Saved.")
    assert desk.stored == {}


def test_saving_goes_on_after_the_server_is_started_again(desk):
    page = desk.begin("homework")
    desk.stack.close()
    enter(page, STRESS, "0,0987 GPa")
    says(page, "Not saved")
    desk.start_server()
    expect(page.locator("#told-1a")).to_have_text("Read as 0.0987 GPa = 98.7 MPa.")
    page.get_by_label(STRESS).fill("5")
    assert "98.7" not in page.locator("#told-1a").inner_text()


def test_the_servers_clock_ends_the_attempt_and_not_the_browsers(desk):
    page = desk.begin("homework", time_limit=30)
    page.clock.install()
    with page.expect_navigation():
        press(page, "Start the clock")
    enter(page, STRESS, "98.7")
    says(page, "Saved.")
    desk.homework.now += timedelta(minutes=10)
    page.clock.fast_forward("31:00")
    expect(page.get_by_role("timer")).to_have_text(re.compile("0:(20:00|19:)"))
    desk.homework.now += timedelta(minutes=21)
    page.clock.fast_forward("21:00")
    expect(page.get_by_text("Your saved answers count as handed in")).to_be_visible()


def test_a_forgotten_tab_does_not_blank_a_mock_exam_when_time_ends(desk):
    page = desk.begin("mock")
    forgotten = desk.tab()
    enter(page, STRESS, "98.7")
    says(page, "Saved.")
    page.close()
    forgotten.clock.set_system_time("2100-01-01")
    says(forgotten, "out of date")
    assert desk.stored == {"1a": "98.7"}


def test_enter_saves_and_does_not_hand_in_without_the_script(desk, browser):
    with browser.new_context(java_script_enabled=False) as desk.context:
        page = desk.begin("homework")
        enter(page, STRESS, "98.7")
        says(page, "Last save")
        assert desk.homework.state().status == "saved"
        expect(page.get_by_role("button", name="and in")).to_have_count(0)
        page.locator("summary", has_text="Hand in").click()
        page.get_by_role("button", name="Yes").click()
        expect(finished(page)).to_be_visible()


def test_practice_withdraws_a_verdict_when_the_value_changes(desk):
    desk.path = "problem/own/pin/a"
    desk.start_server()
    page = desk.tab()
    enter(page, STRESS, "98.7")
    expect(page.locator(".verdict.correct")).to_have_count(1)
    desk.context.set_offline(True)
    page.get_by_label(STRESS).fill("5")
    expect(page.locator(".verdict")).to_have_count(0)
    desk.context.set_offline(False)
    page.reload()
    expect(page.get_by_label(STRESS)).to_have_value("5")
    expect(page.locator(".verdict.correct")).to_have_count(0)
