from contextlib import closing

import pytest

from grader.practice.store import Store
from tests.practice.room import own_shelf
from tests.web.pin_homework import PinHomework


@pytest.fixture
def room(tmp_path):
    """The shelf and the store of a practice site."""
    with closing(Store(tmp_path / "home")) as store:
        yield own_shelf(tmp_path / "shelf"), store


@pytest.fixture
def homework(tmp_path, monkeypatch):
    with closing(Store(tmp_path / "home")) as store:
        made = PinHomework(tmp_path / "course", store)
        monkeypatch.setattr("grader.submissions.online.times.now", lambda: made.now)
        yield made
