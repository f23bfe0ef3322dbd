"""Chromium with third-party cookies blocked. The platform is on localhost and the tool on 127.0.0.1: two sites."""

import pytest

from grader.submissions.online import times
from grader.submissions.online.inbox import Inbox
from grader.web.server import serving
from grader.web.workspace import Workspace
from tests.lti.school import ANNA, OWNER, school_in

KEEPS_A_COOKIE = "document.cookie = 'probe=1; SameSite=None; Secure'; document.cookie.includes('probe')"


@pytest.fixture
def page(browser):
    with browser.new_context(locale="en") as context:
        page = context.new_page()
        page.set_default_timeout(20_000)
        yield page


def test_linking_launching_saving_and_handing_in_need_no_cookie(tmp_path, page):
    with school_in(tmp_path, "localhost") as school, serving(*school.room, Workspace(school.root)) as at:
        platform, folder = school.platform, school.homework()
        platform.tool = at.practice.rstrip("/")
        tool = page.frame_locator("iframe")

        def visit(claims):
            page.goto(platform.page(claims))

        controls = page.context.new_cdp_session(page)
        controls.send("Network.enable")
        controls.send("Network.setCookieControls", {"enableThirdPartyCookieRestriction": True})

        visit(platform.linking_claims(OWNER))
        tool.get_by_label("Code").fill(school.code())
        assert not page.frame("tool").evaluate(KEEPS_A_COOKIE)
        tool.get_by_role("button", name="Add", exact=True).click()
        tool.get_by_role("button", name="Choose").click()
        tool.get_by_role("heading", name="Linked").wait_for()

        visit(platform.link_claims(ANNA, platform.linked[0]["custom"]))
        with page.expect_response(lambda reply: reply.request.method == "POST" and "/homework/" in reply.url):
            tool.locator('[name="1a"]').fill("123")
        assert Inbox(folder).state("1001", times.now()).attempt.answers == {"1a": "123"}
        tool.locator('[name="hand_in"]').click()
        tool.get_by_role("button", name="Yes, hand in").click()
        tool.get_by_role("heading", name="Receipt").wait_for()
        assert [each.answers for each in Inbox(folder).hand_ins(times.now())] == [{"1a": "123"}]

        visit(platform.link_claims(ANNA, {"practice": "shafts"}))
        with page.context.expect_page() as opened:
            tool.get_by_role("link", name="Open practice").click()
        opened.value.get_by_role("heading", name="Shafts").first.wait_for()
