import time

import pytest

from grader.errors import InputError
from grader.practice.mock import Mocks, total
from grader.submissions.online.model import Tab


@pytest.fixture
def mocks(shelf, store):
    mocks = Mocks(shelf, store, "one")
    mocks.start(shelf.matching("own"), 10)
    return mocks


def test_answers_after_the_deadline_do_not_count(mocks, monkeypatch):
    assert not mocks.current({"1a": "98.7", "9z": "1"}).is_over
    later = time.time() + 11 * 60
    monkeypatch.setattr("time.time", lambda: later)
    mock = mocks.current({"1b": "1.52", "2a": "A"})
    assert mock.is_over and mock.answers == {"1a": "98.7"}
    assert total(mocks.marked(mock)) == pytest.approx((10 / 3, 11))


def test_a_mock_that_is_handed_in_counts_once_and_takes_no_more(mocks, store):
    mocks.current({"2a": "A"}, hand_in=True)
    assert mocks.current({"1a": "98.7"}, hand_in=True).answers == {"2a": "A"}
    assert {done.problem: done.score for done in store.history("one")} == {"own/pin": 0, "own/theory": 1}


def test_no_link_leads_to_a_mock_variant(mocks, shelf):
    with pytest.raises(InputError):
        shelf.linked("own/pin", mocks.exercises(mocks.current())[0].code)


def test_a_mock_that_release_1_0_stored_goes_on(shelf, store):
    fields = {"problems": ["own/pin"], "secret": "ab", "deadline": 4e9, "answers": {"1a": "98.7"}, "is_over": False}
    store.keep_mock("one", fields)
    assert Mocks(shelf, store, "one").current({"1b": "1.52"}, tab=Tab(1, 0)).answers == {"1a": "98.7", "1b": "1.52"}
