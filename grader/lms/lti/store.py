"""What the tool keeps of its platforms, in `lti/lti.sqlite` of the workspace. Each use has its own connection."""

import json
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from dataclasses import replace
from datetime import datetime
from pathlib import Path
from typing import Any, TypeVar

import msgspec

from grader.errors import InputError, Place
from grader.files.atomic import write_error
from grader.lms.lti.model import Grant, LmsCourse, Member, Placement, Platform
from grader.messages import message

FORMAT = 1
FOLDER = "lti"
TRIALS = f"{FOLDER}/trials"
"""Holds the copies of homeworks that test students and instructors answer."""
_Kept = TypeVar("_Kept")
_SCHEMA = (
    "CREATE TABLE settings (name TEXT PRIMARY KEY, value TEXT NOT NULL)",
    """CREATE TABLE platforms (
        id INTEGER PRIMARY KEY AUTOINCREMENT, issuer TEXT, client_id TEXT, data TEXT, UNIQUE (issuer, client_id))""",
    "CREATE TABLE tickets (secret TEXT, kind TEXT, expires REAL, data TEXT, PRIMARY KEY (secret, kind))",
    "CREATE INDEX tickets_by_age ON tickets (expires)",
    """CREATE TABLE grants (
        token TEXT PRIMARY KEY, platform INTEGER REFERENCES platforms ON DELETE CASCADE, folder TEXT, data TEXT)""",
    """CREATE TABLE placements (
        id INTEGER PRIMARY KEY AUTOINCREMENT, platform INTEGER REFERENCES platforms ON DELETE CASCADE,
        deployment TEXT, context TEXT, resource_link TEXT, folder TEXT, data TEXT,
        UNIQUE (platform, deployment, context, resource_link))""",
    """CREATE TABLE members (
        platform INTEGER REFERENCES platforms ON DELETE CASCADE, folder TEXT, handle TEXT, user TEXT, paper TEXT,
        PRIMARY KEY (platform, folder, handle, user))""",
    """CREATE TABLE postings (
        placement INTEGER REFERENCES placements ON DELETE CASCADE, user TEXT, line_item TEXT, data TEXT,
        PRIMARY KEY (placement, user))""",
    f"PRAGMA user_version = {FORMAT}",
)


class LtiStore:
    """Reading a workspace that has no store makes none."""

    def __init__(self, workspace: Path) -> None:
        self.workspace = workspace
        self.folder = workspace / FOLDER
        self.path = self.folder / "lti.sqlite"

    @contextmanager
    def transaction(self) -> Iterator[sqlite3.Connection]:
        """Nobody else writes between this block's reading and its writing."""
        try:
            self.folder.mkdir(mode=0o700, exist_ok=True)
        except OSError as error:
            raise write_error(error, self.folder) from None
        with self._connection() as db, db:
            db.execute("BEGIN IMMEDIATE")
            if self._version(db) == 0:
                for statement in _SCHEMA:
                    db.execute(statement)
            yield db

    def rows(self, query: str, *values: object) -> list[Any]:
        if not self.path.is_file():
            return []
        with self._connection() as db:
            return db.execute(query, values).fetchall() if self._version(db) else []

    @contextmanager
    def _connection(self) -> Iterator[sqlite3.Connection]:
        try:
            with closing(sqlite3.connect(self.path, timeout=30, isolation_level=None)) as db:
                db.execute("PRAGMA foreign_keys = ON")
                yield db
        except sqlite3.Error as error:
            raise InputError(message("lti.store_failed", cause=error), Place(self.path)) from None

    def _version(self, db: sqlite3.Connection) -> int:
        version: int = db.execute("PRAGMA user_version").fetchone()[0]
        if version > FORMAT:
            raise InputError(message("yaml.newer_format", found=version, supported=FORMAT), Place(self.path))
        return version

    def address(self) -> str:
        """Where the platforms and their users reach the tool, without a last slash. Empty if nobody has said."""
        return next((value for (value,) in self.rows("SELECT value FROM settings WHERE name = 'address'")), "")

    def set_address(self, address: str) -> None:
        with self.transaction() as db:
            db.execute("INSERT OR REPLACE INTO settings VALUES ('address', ?)", (address,))

    def platforms(self) -> list[Platform]:
        rows = self.rows("SELECT id, data FROM platforms ORDER BY id")
        return [replace(_decoded(data, Platform), id=number) for number, data in rows]

    def platform(self, number: int) -> Platform | None:
        return next((platform for platform in self.platforms() if platform.id == number), None)

    def register(self, platform: Platform) -> Platform:
        """Registering an issuer and client id again corrects the rest, and keeps the links."""
        with self.transaction() as db:
            name = (platform.issuer, platform.client_id)
            if row := db.execute("SELECT id FROM platforms WHERE issuer = ? AND client_id = ?", name).fetchone():
                db.execute("UPDATE platforms SET data = ? WHERE id = ?", (_encoded(platform), row[0]))
                return replace(platform, id=row[0])
            added = db.execute("INSERT INTO platforms VALUES (NULL, ?, ?, ?)", (*name, _encoded(platform)))
            return replace(platform, id=added.lastrowid or 0)

    def remove(self, number: int) -> None:
        """With its grants, placements and members. The students' work lies in the exam folders, and stays."""
        with self.transaction() as db:
            db.execute("DELETE FROM platforms WHERE id = ?", (number,))

    def frame_origins(self) -> list[str]:
        """The sites that may show the tool's pages in a frame."""
        return sorted({each for platform in self.platforms() for each in platform.origins})

    def keep_ticket(self, secret: str, value: object, now: datetime, expires: datetime) -> None:
        """Keep a value for whoever brings the secret and asks for that type."""
        with self.transaction() as db:
            db.execute("DELETE FROM tickets WHERE expires <= ?", (now.timestamp(),))
            row = (secret, type(value).__name__, expires.timestamp(), _encoded(value))
            db.execute("INSERT INTO tickets VALUES (?, ?, ?, ?)", row)

    def ticket(self, secret: str, kind: type[_Kept], now: datetime) -> _Kept | None:
        query = "SELECT data FROM tickets WHERE secret = ? AND kind = ? AND expires > ?"
        return next(
            (_decoded(data, kind) for (data,) in self.rows(query, secret, kind.__name__, now.timestamp())), None
        )

    def take_ticket(self, secret: str, kind: type[_Kept], now: datetime) -> _Kept | None:
        """Only the first who asks gets it, whichever thread or process they are in."""
        if (value := self.ticket(secret, kind, now)) is None:
            return None
        with self.transaction() as db:
            taken = db.execute("DELETE FROM tickets WHERE secret = ? AND kind = ?", (secret, kind.__name__))
            return value if taken.rowcount else None

    def grants(self, course: LmsCourse | None = None) -> list[Grant]:
        grants = [_decoded(data, Grant) for (data,) in self.rows("SELECT data FROM grants ORDER BY rowid")]
        return [grant for grant in grants if course in (None, grant.course)]

    def add_grant(self, grant: Grant) -> None:
        with self.transaction() as db:
            row = (grant.token, grant.course.platform, grant.folder, _encoded(grant))
            db.execute("INSERT INTO grants VALUES (?, ?, ?, ?)", row)

    def withdraw(self, folder: str) -> None:
        """No course reaches this homework any more, and none gets its grades."""
        with self.transaction() as db:
            for table in ("grants", "placements", "members"):
                db.execute(f"DELETE FROM {table} WHERE folder = ?", (folder,))

    def move(self, folder: str, handle: str, new: str) -> None:
        with self.transaction() as db:
            for table in ("grants", "placements"):
                change = f"UPDATE {table} SET folder = ?, data = json_set(data, '$.folder', ?)"
                where = "WHERE folder = ? AND json_extract(data, '$.handle') = ?"
                db.execute(f"{change} {where}", (new, new, folder, handle))
            db.execute("UPDATE members SET folder = ? WHERE folder = ? AND handle = ?", (new, folder, handle))

    def placements(self, folder: str | None = None) -> list[Placement]:
        rows = self.rows("SELECT id, data FROM placements WHERE folder = coalesce(?, folder) ORDER BY id", folder)
        return [replace(_decoded(data, Placement), id=number) for number, data in rows]

    def placement(self, course: LmsCourse, resource_link: str) -> Placement | None:
        return next((p for p in self.placements() if (p.course, p.resource_link) == (course, resource_link)), None)

    def place(self, new: Placement) -> Placement:
        old = self.placement(new.course, new.resource_link)
        is_same = old is not None and (old.folder, old.handle) == (new.folder, new.handle)
        new = replace(new, id=old.id if old and is_same else 0)
        if new == old:
            return new
        with self.transaction() as db:
            name = (new.platform, new.deployment, new.context, new.resource_link)
            if is_same:
                db.execute("UPDATE placements SET data = ? WHERE id = ?", (_encoded(new), new.id))
                return new
            row = (*name, new.folder, _encoded(new))
            added = db.execute("INSERT OR REPLACE INTO placements VALUES (NULL, ?, ?, ?, ?, ?, ?)", row)
            return replace(new, id=added.lastrowid or 0)

    def forget(self, placement: Placement) -> None:
        """A link that still exists comes back at its next launch."""
        with self.transaction() as db:
            db.execute("DELETE FROM placements WHERE id = ?", (placement.id,))

    def members(self, placement: Placement) -> list[Member]:
        query = "SELECT user, paper FROM members WHERE platform = ? AND folder = ? AND handle = ? ORDER BY rowid"
        return [Member(*row) for row in self.rows(query, placement.platform, placement.folder, placement.handle)]

    def add_members(self, placement: Placement, members: list[Member]) -> None:
        with self.transaction() as db:
            rows = [(placement.platform, placement.folder, placement.handle, m.user, m.paper) for m in members]
            db.executemany("INSERT OR REPLACE INTO members VALUES (?, ?, ?, ?, ?)", rows)


def _encoded(value: object) -> str:
    return json.dumps(msgspec.to_builtins(value))


def _decoded(data: str, kind: type[_Kept]) -> _Kept:
    return msgspec.convert(json.loads(data), kind)
