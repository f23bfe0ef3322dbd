import os
import shutil

import pytest
from hypothesis import settings

settings.register_profile("seeded", derandomize=True, max_examples=60, deadline=None, database=None)
settings.register_profile("thorough", max_examples=5000, deadline=None)
settings.load_profile(os.environ.get("HYPOTHESIS_PROFILE", "seeded"))


@pytest.fixture(autouse=True)
def english_terminal(monkeypatch):
    monkeypatch.setenv("GRADER_LANGUAGE", "en")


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
