import os
import shutil
import time
from string import Formatter

import pytest
from hypothesis import settings

from grader.messages import Message, catalogue

settings.register_profile("seeded", derandomize=True, max_examples=60, deadline=None, database=None)
settings.register_profile("thorough", max_examples=5000, deadline=None)
settings.load_profile(os.environ.get("HYPOTHESIS_PROFILE", "seeded"))


@pytest.fixture(autouse=True)
def english_terminal(monkeypatch):
    monkeypatch.setenv("GRADER_LANGUAGE", "en")


@pytest.fixture(autouse=True)
def whole_messages(monkeypatch):
    """Most messages are never put in words during a test, so a missing field would first show to a user."""
    made, create = set(), Message.__init__

    def noting(self, *arguments, **named):
        create(self, *arguments, **named)
        made.add((self.key, frozenset(name for name, value in self.fields.items() if value is not None)))

    monkeypatch.setattr(Message, "__init__", noting)
    yield
    for key, given in list(made):
        area, _, name = key.partition(".")
        needed = {field for words in catalogue(area)[name].values() for _, field, _, _ in Formatter().parse(words)}
        assert not needed - given - {None}, f"The message {key} lacks {needed - given - {None}}"


@pytest.fixture(params=["UTC", "America/Los_Angeles", "Asia/Kolkata"])
def any_server(request):
    """The computer's own time zone."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("TZ", request.param)
        getattr(time, "tzset", tuple)()
        yield
    getattr(time, "tzset", tuple)()


@pytest.fixture(scope="session")
def program():
    """Find an outside program. Without it the test skips, except in CI, where it fails."""

    def find(*names):
        for name in names:
            if path := shutil.which(name):
                return path
        if os.environ.get("CI"):
            pytest.fail(f"{names[0]} must be installed in CI")
        pytest.skip(f"{names[0]} is not installed")

    return find


@pytest.fixture(scope="module")
def browser(program):
    from playwright.sync_api import sync_playwright

    executable = program("chromium", "chromium-browser", "google-chrome")
    is_root = hasattr(os, "geteuid") and os.geteuid() == 0
    flags = ["--disable-gpu", "--disable-background-networking", "--allow-file-access-from-files"]
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=executable, args=flags, chromium_sandbox=not is_root)
        yield browser
        browser.close()
