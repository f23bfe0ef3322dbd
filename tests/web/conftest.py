from contextlib import closing

import pytest

from grader.practice.store import Store
from tests.practice.room import own_shelf


@pytest.fixture
def room(tmp_path):
    """The shelf and the store of a practice site."""
    with closing(Store(tmp_path / "home")) as store:
        yield own_shelf(tmp_path / "shelf"), store
