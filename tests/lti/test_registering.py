"""Registering a platform, in the terminal and on the instructor's page."""

import re
import subprocess
import sys
from pathlib import Path

import pytest

from grader.lms.lti.model import Platform
from grader.lms.lti.store import LtiStore
from grader.web.instructor import instructor_site
from grader.web.workspace import Workspace
from tests.lti.school import ANNA, OWNER, field, run
from tests.web.visitor import Visitor

ROOT = Path(__file__).parents[2]
MOODLE = "https://lms.example.org/moodle"
IDS = ("--client-id", "AbC", "--deployment", "4")


@pytest.fixture(autouse=True)
def in_workspace(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def owner_at(root):
    visitor = Visitor(instructor_site(Workspace(root), "token", "http://127.0.0.1:8000/"), "/?token=token")
    assert 'href="/lti"' in visitor.get("/")
    return visitor


def test_a_moodle_is_registered_listed_and_removed(tmp_path):
    assert "No LMS is registered" in run("lti", "list") and not (tmp_path / "lti").exists()
    assert "https://hw.example.org/lti/login" in run("lti", "address", "https://HW.example.org/")
    run("lti", "register", "moodle", MOODLE + "/", *IDS)
    run("lti", "register", "moodle", MOODLE, "--client-id", "AbC", "--deployment", "5")
    urls = (f"{MOODLE}/mod/lti/auth.php", f"{MOODLE}/mod/lti/token.php", f"{MOODLE}/mod/lti/certs.php")
    assert LtiStore(tmp_path).platforms() == [Platform(MOODLE, MOODLE, "AbC", ("4", "5"), *urls, id=1)]
    assert f"1. {MOODLE}  Client ID AbC; deployment ID 4, 5" in run("lti", "list")
    run("lti", "remove", "1")
    assert "No platform has the number 1" in run("lti", "remove", "1", status=2)


def test_two_hosted_canvases_share_an_issuer(tmp_path):
    for name in ("one", "two"):
        run("lti", "register", "canvas", f"https://{name}.instructure.com", "--client-id", name, "--deployment", "1:a")
    one, two = LtiStore(tmp_path).platforms()
    assert one.issuer == two.issuer == "https://canvas.instructure.com"
    assert one.owns("https://one.instructure.com/api/lti/x") and not one.owns("https://two.instructure.com/api/lti/x")


@pytest.mark.parametrize(
    ("words", "remedy"),
    [
        (("register", "moodle", "lms.example.org", *IDS), "begins with https://"),
        (("register", "moodle", "http://lms.example.org", *IDS), "must begin with https://"),
        (("register", "moodle", "https://lms.example.org;script-src", *IDS), "whole web address"),
        (("register", "moodle", "https://lms.example.org/view.php?id=2", *IDS), "question mark"),
        (("register", "moodle", "https://[lms", *IDS), "whole web address"),
        (("register", "other", MOODLE, *IDS), "Issuer (Platform ID): Fill this in"),
        (("address", "https://example.org/grader"), "a name of its own"),
        (("offer", "hw1"), "after grader lti register"),
        (("withdraw", "hw1"), "nothing to withdraw"),
        (("regster",), "register"),
    ],
)
def test_a_slip_is_explained_and_stores_nothing(tmp_path, words, remedy):
    assert remedy in run("lti", *words, status=2) and not (tmp_path / "lti").exists()


def test_the_page_keeps_what_was_typed_and_shows_the_addresses(tmp_path):
    owner = owner_at(tmp_path)
    assert "http://127.0.0.1:8000/lti/keys" in owner.get("/lti")
    assert "https://hw.example.org/lti/launch" in owner.post(
        "/lti", {"action": "address", "address": "https://hw.example.org"}
    )
    form = {"action": "register", "kind": "moodle", "site": "lms", "client_id": "AbC", "deployments": ""}
    page = owner.post("/lti", form, status=400)
    assert (field("site", page), field("client_id", page)) == ("lms", "AbC")
    assert re.findall(r'name="(\w+)"[^>]*aria-invalid', page) == ["site", "deployments"]
    assert "deployment ID 4, 5" in owner.post("/lti", form | {"site": MOODLE, "deployments": "4,5"})
    assert MOODLE not in owner.post("/lti", {"action": "remove", "platform": "1"})


def test_the_page_offers_a_homework_and_withdraws_it(school):
    school.homework()
    owner = owner_at(school.root)
    assert "Tick at least one" in owner.post("/lti", {"action": "offer"}, status=400)
    code = re.search(r'class="code">([\w-]+)', owner.post("/lti", {"action": "offer", "homework": "hw1"}))[1]
    page = school.press(school.open(OWNER, {}), code=code)
    school.press(page, homework=field("homework", page.text))
    assert "Sample course-1" in owner.get("/lti") and school.open(ANNA, {}).status_code == 303
    assert "Sample course-1" not in owner.post("/lti", {"action": "withdraw", "folder": "hw1"})
    assert school.open(ANNA, {}).status_code == 403


def test_behind_a_proxy_the_platform_is_sent_the_public_address(school):
    school.lti("address", "https://hw.example.org")
    reply = school.client.post("/lti/login", data=school.platform.login_fields())
    assert "redirect_uri=https%3A%2F%2Fhw.example.org%2Flti%2Flaunch" in reply.location


def test_without_the_extra_the_rest_starts_and_lti_says_how_to_install_it():
    script = (
        "import sys; sys.modules.update(dict.fromkeys(['pylti1p3', 'jwt', 'requests', 'cryptography']));"
        "import grader.web.server, grader.cli; grader.cli.main(['lti', 'list'])"
    )
    done = subprocess.run([sys.executable, "-c", script], cwd=ROOT, capture_output=True, text=True)
    assert done.returncode == 2 and 'pip install ".[lti]"' in done.stderr
