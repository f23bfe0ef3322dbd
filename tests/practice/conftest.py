from contextlib import closing

import pytest

from grader.practice.store import Store
from tests.practice.room import own_shelf


@pytest.fixture
def shelf(tmp_path):
    return own_shelf(tmp_path)


@pytest.fixture
def pin(shelf):
    return shelf.linked("own/pin", "a")


@pytest.fixture
def store(tmp_path):
    with closing(Store(tmp_path / "home")) as opened:
        yield opened
