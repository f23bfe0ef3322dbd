import gc
import os
import shutil
import sys
import time
from string import Formatter

import pytest
from flask import Flask
from hypothesis import settings
from jinja2 import BytecodeCache

from grader.messages import Message, catalogue

settings.register_profile("seeded", derandomize=True, max_examples=60, deadline=None, database=None)
settings.register_profile("thorough", max_examples=5000, deadline=None)
settings.load_profile(os.environ.get("HYPOTHESIS_PROFILE", "seeded"))

# The tests keep every core busy themselves. Those that are about worker processes ask for them.
os.environ["GRADER_WORKERS"] = os.environ["OMP_NUM_THREADS"] = "1"
# Without bytecode, each process that a test starts would compile the whole program again.
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
sys.dont_write_bytecode = False
# At Python's own pace, the collector would go through ten thousand tests again and again.
gc.set_threshold(50_000)

_BROWSER_FEATURES_OFF = (
    # Every window would load Chromium's own address bar as two more pages, and keep a spare process.
    "WebUIOmniboxPopup", "WebUIOmniboxAimPopup", "WebUIOmniboxFullPopup", "InitialWebUI", "WebUIReloadButton",
    "PreloadTopChromeWebUI", "SpareRendererForSitePerProcess",
    # Chromium heeds only the last such list, so these are repeated from Playwright's.
    "AimEnabled", "AvoidCorsURLLoaderRestartOnRedirect", "AvoidUnnecessaryBeforeUnloadCheckSync",
    "DestroyProfileOnBrowserClose", "HttpsFirstBalancedModeAutoEnable", "HttpsUpgrades", "LensOverlay", "MediaRouter",
    "NetworkTimeServiceQuerying", "OptimizationHints", "PaintHolding", "PreconnectToSearch",
    "ThirdPartyStoragePartitioning",
)  # fmt: skip


def pytest_collection_finish():
    gc.freeze()


class CompiledTemplates(BytecodeCache):
    """Jinja itself checks that a template's source is still the same."""

    def __init__(self):
        self.compiled = {}

    def load_bytecode(self, bucket):
        bucket.bytecode_from_string(self.compiled.get(bucket.key, b""))

    def dump_bytecode(self, bucket):
        self.compiled[bucket.key] = bucket.bytecode_to_string()


@pytest.fixture(scope="session", autouse=True)
def templates_compiled_once():
    """Hundreds of tests make a site, and each site would compile the same pages."""
    create, compiled = Flask.create_jinja_environment, CompiledTemplates()

    def sharing(site):
        environment = create(site)
        environment.bytecode_cache = compiled
        return environment

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(Flask, "create_jinja_environment", sharing)
        yield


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


@pytest.fixture(scope="session")
def browser(program):
    from playwright.sync_api import sync_playwright

    # The shell has no window of its own to draw, and takes a third less time.
    executable = program("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome")
    is_root = hasattr(os, "geteuid") and os.geteuid() == 0
    flags = ["--disable-gpu", "--disable-background-networking", "--allow-file-access-from-files"]
    flags.append(f"--disable-features={','.join(_BROWSER_FEATURES_OFF)}")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=executable, args=flags, chromium_sandbox=not is_root)
        yield browser
        browser.close()
