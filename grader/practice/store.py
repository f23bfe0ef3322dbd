"""Progress in SQLite. A student is a random name, and nothing else is known of them."""

import json
import os
import sqlite3
import sys
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

from grader.errors import InputError, Place
from grader.files.atomic import write_error
from grader.messages import message
from grader.practice.attempt import Attempt
from grader.practice.shelf import Exercise

FORMAT = 1
_SCHEMA = (
    """CREATE TABLE attempts (
        student TEXT, problem TEXT, code TEXT, topic TEXT NOT NULL, work TEXT NOT NULL, score REAL,
        changed REAL NOT NULL, PRIMARY KEY (student, problem, code))""",
    "CREATE TABLE mocks (student TEXT PRIMARY KEY, mock TEXT NOT NULL)",
    f"PRAGMA user_version = {FORMAT}",
)


@dataclass(frozen=True)
class Done:
    """An exercise with at least one judged answer."""

    problem: str
    code: str
    topic: str
    score: float


def home() -> Path:
    """Where this user's practice is kept: GRADER_HOME, or else the system's place for a program's data."""
    if own := os.environ.get("GRADER_HOME"):
        return Path(own)
    places = {
        "win32": os.environ.get("LOCALAPPDATA") or "~/AppData/Local",
        "darwin": "~/Library/Application Support",
    }
    return Path(places.get(sys.platform) or os.environ.get("XDG_DATA_HOME") or "~/.local/share").expanduser() / "grader"


class Store:
    """Threads share one store, and several programs may share its file."""

    def __init__(self, folder: Path) -> None:
        self.path = folder / "practice.sqlite"
        self._lock = threading.RLock()
        try:
            folder.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise write_error(error, folder) from None
        with self._held():
            self._db = sqlite3.connect(self.path, timeout=30, isolation_level=None, check_same_thread=False)
        try:
            self._prepare()
        except InputError:
            self.close()
            raise

    def _prepare(self) -> None:
        with self.transaction():
            if (version := self._rows("PRAGMA user_version")[0][0]) > FORMAT:
                raise InputError(message("practice.newer_store", found=version, supported=FORMAT), Place(self.path))
            if version == 0:
                for statement in _SCHEMA:
                    self._rows(statement)
        self._rows("PRAGMA journal_mode = WAL")
        self._rows("PRAGMA synchronous = NORMAL")

    def close(self) -> None:
        with self._lock:
            self._db.close()

    @contextmanager
    def transaction(self) -> Iterator[None]:
        """Nobody else writes between this block's reading and its writing."""
        with self._held():
            if self._db.in_transaction:
                yield
                return
            self._db.execute("BEGIN IMMEDIATE")
            with self._db:
                yield

    def attempt(self, student: str, exercise: Exercise) -> Attempt:
        query = "SELECT work FROM attempts WHERE student = ? AND problem = ? AND code = ?"
        rows = self._rows(query, student, exercise.problem.id, exercise.code)
        return Attempt(**json.loads(rows[0][0])) if rows else Attempt()

    def change(self, student: str, exercise: Exercise, step: Callable[[Attempt], Attempt]) -> Attempt:
        # The variant is drawn before the lock is taken, as that can be slow.
        problem = exercise.posed.problem
        with self.transaction():
            old = self.attempt(student, exercise)
            if (new := step(old)) != old:
                row = (student, problem.id, exercise.code, problem.topic, json.dumps(asdict(new)), new.score)
                self._rows("INSERT OR REPLACE INTO attempts VALUES (?, ?, ?, ?, ?, ?, ?)", *row, time.time())
        return new

    def history(self, student: str) -> list[Done]:
        """The latest first."""
        query = """SELECT problem, code, topic, work FROM attempts
            WHERE student = ? AND score IS NOT NULL ORDER BY changed DESC, rowid DESC"""
        # Not the stored score, from which release 1.0 left the blank answers out.
        return [
            Done(problem, code, topic, Attempt(**json.loads(work)).score or 0.0)
            for problem, code, topic, work in self._rows(query, student)
        ]

    def unfinished(self, student: str, topic: str) -> dict[str, str]:
        """The code of each problem whose latest exercise is unfinished, the latest first."""
        query = (
            "SELECT problem, code, work FROM attempts WHERE student = ? AND topic = ? ORDER BY changed DESC, rowid DESC"
        )
        latest: dict[str, tuple[str, Attempt]] = {}
        for problem, code, work in self._rows(query, student, topic):
            attempt = Attempt(**json.loads(work))
            if attempt.revealed or attempt.earned or attempt.is_unfinished:
                latest.setdefault(problem, (code, attempt))
        return {problem: code for problem, (code, attempt) in latest.items() if attempt.is_unfinished}

    def mock(self, student: str) -> dict[str, Any] | None:
        rows = self._rows("SELECT mock FROM mocks WHERE student = ?", student)
        return dict(json.loads(rows[0][0])) if rows else None

    def keep_mock(self, student: str, mock: dict[str, Any]) -> None:
        self._rows("INSERT OR REPLACE INTO mocks VALUES (?, ?)", student, json.dumps(mock))

    def forget(self, student: str) -> None:
        with self.transaction():
            self._rows("DELETE FROM attempts WHERE student = ?", student)
            self._rows("DELETE FROM mocks WHERE student = ?", student)

    def _rows(self, statement: str, *values: object) -> list[Any]:
        with self._held():
            return self._db.execute(statement, values).fetchall()

    @contextmanager
    def _held(self) -> Iterator[None]:
        with self._lock:
            try:
                yield
            except sqlite3.DatabaseError as error:
                raise InputError(message("practice.bad_store", cause=error), Place(self.path)) from None
