"""The inbox's file. It has a rollback journal and a connection for each use, so a copy of the one file is whole."""

import sqlite3
import threading
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

import msgspec

from grader.errors import InputError, Place
from grader.messages import message

FORMAT = 1
_SCHEMA = (
    "CREATE TABLE homework (setup TEXT NOT NULL)",
    "CREATE TABLE links (student TEXT PRIMARY KEY, secret TEXT NOT NULL UNIQUE, revoked INTEGER NOT NULL)",
    "CREATE TABLE attempts (paper TEXT, number INTEGER, attempt TEXT NOT NULL, PRIMARY KEY (paper, number))",
    "CREATE TABLE photos (id TEXT PRIMARY KEY, jpeg BLOB NOT NULL)",
    f"PRAGMA user_version = {FORMAT}",
)
_PATIENCE_SECONDS = 30
# SQLite waits for its lock by sleeping ever longer, so the threads of one server queue here instead.
_TURNS: dict[Path, threading.Lock] = {}


@contextmanager
def transaction(path: Path, *, writes: bool = False) -> Iterator[sqlite3.Connection]:
    """All of the block's changes are on the disk when it ends, or none is."""
    try:
        with (
            _TURNS.setdefault(path, threading.Lock()),
            closing(sqlite3.connect(path, timeout=_PATIENCE_SECONDS, isolation_level=None)) as db,
        ):
            db.execute("BEGIN IMMEDIATE" if writes else "BEGIN")
            with db:
                if (version := db.execute("PRAGMA user_version").fetchone()[0]) > FORMAT:
                    raise InputError(message("online.newer_inbox", found=version, supported=FORMAT), Place(path))
                yield db
    except sqlite3.OperationalError as error:
        if error.sqlite_errorname == "SQLITE_ERROR":
            raise InputError(message("online.damaged_inbox", cause=error), Place(path)) from None
        raise InputError(message("online.unusable_inbox", cause=error), Place(path)) from None
    except (sqlite3.DatabaseError, msgspec.DecodeError) as error:
        raise InputError(message("online.damaged_inbox", cause=error), Place(path)) from None


def create(path: Path, setup: str) -> None:
    with closing(sqlite3.connect(path, isolation_level=None)) as db:
        db.execute("BEGIN")
        with db:
            for statement in _SCHEMA:
                db.execute(statement)
            db.execute("INSERT INTO homework VALUES (?)", (setup,))
