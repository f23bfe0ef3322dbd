"""An exam folder's online answers. It has SQLite's own locking, so a student never waits for the folder's lock."""

import hashlib
import secrets
import sqlite3
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import replace
from datetime import datetime
from functools import lru_cache
from pathlib import Path

import msgspec

from grader.errors import InputError, Place
from grader.files.atomic import replacing
from grader.messages import Message, message
from grader.submissions.online import answering, database, whereabouts
from grader.submissions.online.model import HandIn, Link, OnlineAttempt, Refusal, Tab, Team, WorkState
from grader.submissions.online.photos import MOST_PHOTOS, as_kept
from grader.submissions.online.setup import HomeworkSetup, enrolled, extension_of
from grader.submissions.online.terms import Extension, Terms

ONLINE = "online"
INBOX = f"{ONLINE}/answers.sqlite"
AttemptsByPaper = Mapping[str, list[OnlineAttempt]]
"""The attempts at each paper that has any."""


class Inbox:
    """Cheap to make, and safe to share between threads. `student` is always the id of the student's own paper."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.path = folder / INBOX

    @property
    def exists(self) -> bool:
        """Whether the exam was ever opened as a homework."""
        return self.path.is_file()

    def create(self, terms: Terms) -> None:
        """Call it while holding the folder's lock."""
        setup = HomeworkSetup(secrets.token_hex(4), enrolled(self.folder).codes[0], terms)
        with replacing(self.path) as temporary:
            try:
                database.create(temporary, _json(setup))
            except sqlite3.Error as error:
                raise InputError(message("online.unusable_inbox", cause=error), Place(self.path)) from None
        whereabouts.note_in_use(self.folder)

    def copy_warnings(self) -> list[Message]:
        """One, if this folder is a copy and its links still lead to the folder that it was copied from."""
        with suppress(InputError, OSError):
            if (other := whereabouts.used_elsewhere(self.folder)) and Inbox(other).handle() == self.handle():
                return [message("serving.copy", copy=self.folder, folder=other)]
        return []

    # What the instructor sets.

    def setup(self) -> HomeworkSetup:
        with self._use() as db:
            return _setup(db)

    def handle(self) -> str:
        return self.setup().handle

    def terms(self) -> Terms:
        return self.setup().terms

    def teams(self) -> tuple[Team, ...]:
        return self.setup().teams

    def extensions(self) -> dict[str, Extension]:
        """As they apply: with the team's and the roster's. Students with none are left out."""
        setup, students = self.setup(), enrolled(self.folder)
        applied = {each: extension_of(setup.team_of(each), setup, students) for each in students.durations}
        return {student: extension for student, extension in applied.items() if extension != Extension()}

    def work(self) -> AttemptsByPaper:
        with self._use() as db:
            return _work(db)

    def change(self, changed: Callable[[HomeworkSetup, AttemptsByPaper], HomeworkSetup]) -> None:
        """No student saves between the reading and the writing. `changed` must not use the inbox."""
        with self._use(writes=True) as db:
            db.execute("UPDATE homework SET setup = ?", (_json(changed(_setup(db), _work(db))),))

    def set_terms(self, terms: Terms) -> None:
        self.change(lambda setup, _: replace(setup, terms=terms))

    # Links.

    def add_links(self) -> None:
        """For every student who has none."""
        if lacking := enrolled(self.folder).durations.keys() - self.links().keys():
            with self._use(writes=True) as db:
                db.executemany("INSERT OR IGNORE INTO links VALUES (?, ?, 0)", [(e, _new_secret()) for e in lacking])

    def links(self) -> dict[str, Link]:
        """Of today's students, the revoked ones too."""
        with self._use() as db:
            handle = _setup(db).handle
            rows = db.execute("SELECT student, secret, revoked FROM links").fetchall()
        links = {student: Link(student, handle, secret, bool(revoked)) for student, secret, revoked in rows}
        return {student: links[student] for student in enrolled(self.folder).durations if student in links}

    def find(self, secret: str) -> Link | None:
        """None for a wrong or revoked link, and for a removed student's."""
        if not secret.isascii():
            return None
        with self._use() as db:
            setup = _setup(db)
            row = db.execute("SELECT student FROM links WHERE secret = ? AND NOT revoked", (secret,)).fetchone()
        students = enrolled(self.folder)
        if row is None or row[0] not in students.durations or setup.code not in students.codes:
            return None
        return Link(row[0], setup.handle, secret)

    def revoke(self, student: str) -> None:
        with self._use(writes=True) as db:
            db.execute("UPDATE links SET revoked = 1 WHERE student = ?", (student,))

    def renew(self, student: str) -> None:
        """The old link stops for good. The work stays."""
        with self._use(writes=True) as db:
            db.execute("INSERT OR REPLACE INTO links VALUES (?, ?, 0)", (student, _new_secret()))

    # What a student does.

    def state(self, student: str, now: datetime) -> WorkState:
        with self._use() as db:
            return self._state(db, student, now)

    def start(self, student: str, now: datetime) -> WorkState | Refusal:
        """Begin the first attempt and its time limit, unless it is running already."""
        return self._step(student, now, answering.start)

    def save(
        self, student: str, answers: Mapping[str, str], now: datetime, tab: Tab | None = None
    ) -> WorkState | Refusal:
        """`answers` are all of the form's, by label. They are on the disk when this returns."""
        return self._step(student, now, lambda state: answering.save(state, answers, tab))

    def hand_in(
        self, student: str, answers: Mapping[str, str], now: datetime, tab: Tab | None = None
    ) -> WorkState | Refusal:
        """The same answers a second time give the same receipt; other answers are refused."""
        return self._step(student, now, lambda state: answering.hand_in(state, answers, tab))

    def again(self, student: str, now: datetime) -> WorkState | Refusal:
        return self._step(student, now, answering.again)

    def add_photo(self, student: str, data: bytes, now: datetime, attempt: int | None = None) -> WorkState | Refusal:
        """Raises `InputError` for what is no photo, is too large, or is one too many."""
        jpeg = as_kept(data)
        photo = hashlib.sha256(jpeg).hexdigest()[:32]
        with self._use(writes=True) as db:
            state = self._state(db, student, now)
            running = answering.running(state, attempt)
            if isinstance(running, str):
                return Refusal(running, state)
            photos = tuple(dict.fromkeys((*running.photos, photo)))
            if len(photos) > MOST_PHOTOS:
                raise InputError(message("online.many_photos", most=MOST_PHOTOS))
            db.execute("INSERT OR IGNORE INTO photos VALUES (?, ?)", (photo, jpeg))
            return _kept(db, state, answering.with_photos(state, running, photos))

    def remove_photo(self, student: str, photo: str, now: datetime, attempt: int | None = None) -> WorkState | Refusal:
        with self._use(writes=True) as db:
            state = self._state(db, student, now)
            running = answering.running(state, attempt)
            if isinstance(running, str):
                return Refusal(running, state)
            others = tuple(each for each in running.photos if each != photo)
            state = _kept(db, state, answering.with_photos(state, running, others))
            # Or attaching and removing could fill the disk.
            if photo in running.photos and not any(
                photo in each.photos for attempts in _work(db).values() for each in attempts
            ):
                db.execute("DELETE FROM photos WHERE id = ?", (photo,))
            return state

    def photo(self, photo: str) -> bytes | None:
        """A JPEG. Before a student gets it, check that it is among their own attempts' `photos`."""
        with self._use() as db:
            row = db.execute("SELECT jpeg FROM photos WHERE id = ?", (photo,)).fetchone()
        return bytes(row[0]) if row else None

    # The whole class.

    def progress(self, now: datetime) -> dict[str, WorkState]:
        """Of today's students, in the record's order."""
        with self._use() as db:
            setup, work = _setup(db), _work(db)
        return {each.student: each for each in self._states(enrolled(self.folder).durations, setup, work, now)}

    def hand_ins(self, now: datetime) -> list[HandIn]:
        """The oldest first, removed students' too. None if the exam was never opened, or was since made anew."""
        if not self.exists:
            return []
        with self._use() as db:
            setup, work = _setup(db), _work(db)
        if setup.code not in enrolled(self.folder).codes:
            return []
        # A student who joins a team leaves no work behind, so only the teams' own papers have any.
        papers = [paper for paper in work if setup.team_of(paper).members[0] == paper]
        found = [each for state in self._states(papers, setup, work, now) for each in state.hand_ins]
        return sorted(found, key=lambda each: (each.time, each.paper, each.attempt))

    def _step(
        self, student: str, now: datetime, step: Callable[[WorkState], answering.AttemptOrRefusal]
    ) -> WorkState | Refusal:
        with self._use(writes=True) as db:
            state = self._state(db, student, now)
            outcome = step(state)
            return Refusal(outcome, state) if isinstance(outcome, str) else _kept(db, state, outcome)

    def _state(self, db: sqlite3.Connection, student: str, now: datetime) -> WorkState:
        setup = _setup(db)
        paper = setup.team_of(student).members[0]
        rows = db.execute("SELECT attempt FROM attempts WHERE paper = ? ORDER BY number", (paper,))
        return self._states([student], setup, {paper: [_attempt(text) for (text,) in rows]}, now)[0]

    def _states(
        self, whose: Iterable[str], setup: HomeworkSetup, work: AttemptsByPaper, now: datetime
    ) -> list[WorkState]:
        students, states = enrolled(self.folder), []
        for student in whose:
            team = setup.team_of(student)
            extension, attempts = extension_of(team, setup, students), tuple(work.get(team.members[0], ()))
            states.append(WorkState(student, team, setup.terms, extension, attempts, setup.class_closing, now))
        return states

    @contextmanager
    def _use(self, *, writes: bool = False) -> Iterator[sqlite3.Connection]:
        if not self.exists:
            raise InputError(message("online.not_opened"), Place(self.folder))
        with database.transaction(self.path, writes=writes) as db:
            yield db


def _new_secret() -> str:
    """128 bits, in letters and digits that no mail program takes for the end of a link."""
    return secrets.token_hex(16)


def _json(value: HomeworkSetup | OnlineAttempt) -> str:
    return msgspec.json.encode(value).decode()


def _setup(db: sqlite3.Connection) -> HomeworkSetup:
    (text,) = db.execute("SELECT setup FROM homework").fetchone() or ("",)
    return _decoded_setup(text)


@lru_cache(maxsize=64)
def _decoded_setup(text: str) -> HomeworkSetup:
    return msgspec.json.decode(text, type=HomeworkSetup)


def _attempt(text: str) -> OnlineAttempt:
    return msgspec.json.decode(text, type=OnlineAttempt)


def _work(db: sqlite3.Connection) -> AttemptsByPaper:
    work: dict[str, list[OnlineAttempt]] = {}
    for paper, text in db.execute("SELECT paper, attempt FROM attempts ORDER BY paper, number"):
        work.setdefault(paper, []).append(_attempt(text))
    return work


def _kept(db: sqlite3.Connection, state: WorkState, attempt: OnlineAttempt) -> WorkState:
    if attempt == state.attempt:
        return state
    db.execute("INSERT OR REPLACE INTO attempts VALUES (?, ?, ?)", (attempt.paper, attempt.number, _json(attempt)))
    return replace(state, attempts=(*state.attempts[: attempt.number - 1], attempt))
