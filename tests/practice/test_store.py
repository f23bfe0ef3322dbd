import sqlite3
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from dataclasses import replace
from functools import partial

import pytest

from grader.errors import InputError
from grader.practice.attempt import answered
from grader.practice.store import Done, Store, home
from tests.practice.room import RIGHT


def test_progress_outlives_the_program_and_belongs_to_one_student(store, pin):
    store.change("one", pin, partial(answered, exercise=pin, texts=RIGHT))
    with closing(Store(store.path.parent)) as later:
        assert (later.history("one"), later.history("two")) == ([Done("own/pin", "a", "own", 1)], [])
        later.forget("one")
    assert store.history("one") == []


def test_no_change_is_lost_among_threads_and_programs(store, pin):
    def count(attempt):
        return replace(attempt, hints={"stress": attempt.hints.get("stress", 0) + 1})

    with closing(Store(store.path.parent)) as other, ThreadPoolExecutor(8) as pool:
        list(pool.map(lambda own: own.change("one", pin, count), [store, other] * 50))
    assert store.attempt("one", pin).hints == {"stress": 100}


@pytest.mark.parametrize("cause", ["later grader", "Move the file away"])
def test_a_newer_or_damaged_file_is_refused_and_left_alone(tmp_path, cause):
    path = tmp_path / "practice.sqlite"
    if cause == "later grader":
        with closing(sqlite3.connect(path)) as database:
            database.execute("PRAGMA user_version = 2")
    else:
        path.write_bytes(b"no database" * 100)
    before = path.read_bytes()
    with pytest.raises(InputError, match=cause):
        Store(tmp_path)
    assert path.read_bytes() == before


@pytest.mark.parametrize(
    ("platform", "place"), [("linux", ".local/share"), ("darwin", "Library/Application Support"), ("win32", "Local")]
)
def test_progress_lies_where_the_system_keeps_data(monkeypatch, platform, place):
    for variable in ("GRADER_HOME", "XDG_DATA_HOME", "LOCALAPPDATA"):
        monkeypatch.delenv(variable, raising=False)
    monkeypatch.setattr("sys.platform", platform)
    assert home().as_posix().endswith(f"{place}/grader")
