"""The ledger: all that an exam has received, and what was known about it at the time. It only grows.

It is a folder of numbered pages. `0007.json` holds what one run added, and `0007.zip` the originals that were new then,
each under its digest. Nothing in it depends on where the folder lies, or on the keys of the message catalogues.
"""

import re
import shutil
import tempfile
import weakref
import zipfile
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from datetime import UTC, datetime
from pathlib import Path
from typing import IO, Any, TypeVar

import msgspec

from grader.errors import InputError, Place
from grader.files.atomic import remove_partial_files, replacing, write_error, write_file
from grader.files.stored import read_stored, stored_in
from grader.messages import Message, from_wordings, message, wordings
from grader.submissions.model import Submission

FORMAT = 1
LEDGER = "ledger"
_PAGE = re.compile(r"(\d{4,})\.(?:json|zip)")
_REMEDY = "writing.grade_afresh"
_Fact = TypeVar("_Fact")


class _Page(msgspec.Struct, omit_defaults=True):
    format: int
    code: str
    time: str = ""
    fresh: bool = False
    """The submissions of earlier pages no longer count."""
    submissions: list[dict[str, Any]] = []
    originals: list[str] = []
    """The digests of the files in this page's zip."""
    facts: dict[str, dict[str, Any]] = {}
    """By topic and name. Null takes a fact back."""


class Ledger:
    """What is added counts at once, and is written by `save`. Hold the folder's lock from opening to saving."""

    def __init__(self, folder: Path, code: str) -> None:
        self.folder, self.code = folder, code
        self.pages = 0
        self.received: list[Submission] = []
        self._facts: dict[str, dict[str, Any]] = {}
        self._unsaved: dict[int, _Page] = {}
        self._originals: dict[str, int] = {}
        """The page that keeps each."""
        self._lost: dict[str, int] = {}
        self._incoming: dict[int, tuple[IO[bytes], zipfile.ZipFile]] = {}

    @classmethod
    def open(cls, folder: Path, code: str, least: int = 0, fresh: bool = False) -> "Ledger":
        """`least` pages are known to exist. For a `fresh` start, any that are lost or damaged are passed over."""
        ledger = cls(folder, code)
        numbers = [int(found[1]) for path in folder.glob("*.json") if (found := _PAGE.fullmatch(path.name))]
        lost = None
        for number in range(1, max([least, *numbers]) + 1):
            try:
                lost = None if ledger._read(number).fresh else lost
            except InputError as error:
                lost = lost or error
            ledger.pages = number
        if lost and not fresh:
            raise lost
        return ledger

    @property
    def last_delivery(self) -> int:
        return self.received[-1].delivery if self.received else 0

    @property
    def has_scans(self) -> bool:
        return any(submission.scan for submission in self.received)

    def strays(self) -> list[Path]:
        """Files that no run wrote under this name, such as a sync tool's conflicted copies."""
        return sorted(path for path in self.folder.glob("[0-9]*") if not _PAGE.fullmatch(path.name))

    def lost_originals(self) -> list[Path]:
        """The zips that are gone, unless their files have been handed in again."""
        gone = {submission.original for submission in self.received} & (self._lost.keys() - self._originals.keys())
        return sorted({self._path(self._lost[digest], "zip") for digest in gone})

    def start_afresh(self) -> None:
        self._page().fresh = True
        self.received = []

    def receive(self, submissions: Sequence[Submission]) -> None:
        """One delivery. The last one of files over again adds nothing."""
        stored = [_stored(submission) for submission in submissions]
        files = [submission for submission in self.received if not submission.online]
        last = [submission for submission in files if submission.delivery == files[-1].delivery]
        is_repeat = len(last) == len(stored) and list(map(_stored, last)) == stored
        if not stored or (is_repeat and self.pages + 1 not in self._incoming):
            return
        self._page().submissions = stored
        self.received += (replace(submission, delivery=self.pages + 1) for submission in submissions)
        self.pages += 1

    def keep(self, digest: str, data: bytes) -> None:
        """An original of the delivery that `receive` gets next."""
        if digest in self._originals:
            return
        number = self._originals[digest] = self.pages + 1
        self._page().originals.append(digest)
        try:
            if number not in self._incoming:
                stream = tempfile.TemporaryFile()  # noqa: SIM115 (`save` closes it)
                self._incoming[number] = stream, zipfile.ZipFile(stream, "w")
                # A run that fails never saves, and the zip must be closed before its stream.
                weakref.finalize(self, self._incoming[number][1].close)
            self._incoming[number][1].writestr(zipfile.ZipInfo(digest), data)
        except OSError as error:
            raise write_error(error, Path(tempfile.gettempdir())) from None

    def original(self, digest: str) -> bytes | None:
        if digest not in self._originals:
            return None
        if incoming := self._incoming.get(self._originals[digest]):
            return incoming[1].read(digest)
        path = self._path(self._originals[digest], "zip")
        with stored_in(path), zipfile.ZipFile(path) as archive:
            return archive.read(digest)

    def zips(self) -> dict[str, Path]:
        """Where each original is, once the ledger is saved."""
        paths = {number: self._path(number, "zip") for number in set(self._originals.values())}
        return {digest: paths[number] for digest, number in self._originals.items()}

    def facts(self, topic: str, kind: type[_Fact]) -> dict[str, _Fact]:
        with stored_in(self.folder, _REMEDY):
            return {name: msgspec.convert(fact, kind) for name, fact in self._facts.get(topic, {}).items()}

    def note(self, topic: str, facts: Mapping[str, object]) -> None:
        """From now on these are all the facts of a topic. Only what differs is written."""
        old, new = self._facts.get(topic, {}), msgspec.json.decode(msgspec.json.encode(facts))
        if changed := {name: new.get(name) for name in {**old, **new} if old.get(name) != new.get(name)}:
            self._page().facts.setdefault(topic, {}).update(changed)
            self._facts[topic] = new

    def save(self) -> None:
        remove_partial_files(self.folder)
        for number, page in sorted(self._unsaved.items()):
            if number in self._incoming:
                stream, archive = self._incoming.pop(number)
                with stream, replacing(self._path(number, "zip")) as temporary, temporary.open("wb") as file:
                    archive.close()
                    stream.seek(0)
                    shutil.copyfileobj(stream, file)
            page.time = datetime.now(UTC).isoformat(timespec="seconds")
            write_file(self._path(number, "json"), msgspec.json.encode(page))
            self.pages = max(self.pages, number)
            del self._unsaved[number]

    def _page(self) -> _Page:
        """The one that is being filled."""
        return self._unsaved.setdefault(self.pages + 1, _Page(FORMAT, self.code))

    def _path(self, number: int, suffix: str) -> Path:
        return self.folder / f"{number:04}.{suffix}"

    def _read(self, number: int) -> _Page:
        if not (path := self._path(number, "json")).exists():
            raise InputError(message("writing.missing", remedy=message(_REMEDY)), Place(path))
        page = read_stored(path, FORMAT, _Page, _REMEDY)
        with stored_in(path, _REMEDY):
            submissions = [restored(fields | {"delivery": number}, from_wordings) for fields in page.submissions]
        if page.code != self.code:
            raise InputError(message("grade.other_results"), Place(self.folder))
        self.received = submissions if page.fresh else self.received + submissions
        if page.originals:
            kept = self._originals if self._path(number, "zip").exists() else self._lost
            kept.update(dict.fromkeys(page.originals, number))
        for topic, facts in page.facts.items():
            known = self._facts.get(topic, {}) | facts
            self._facts[topic] = {name: fact for name, fact in known.items() if fact is not None}
        return page


def _stored(submission: Submission) -> dict[str, Any]:
    fields = {name: value for name, value in vars(submission).items() if value or name == "order"}
    fields.pop("delivery", None)
    if submission.doubts:
        fields["doubts"] = {label: wordings(doubt) for label, doubt in submission.doubts.items()}
    if submission.notes:
        fields["notes"] = [{"kind": note.kind, "said": wordings(note.said)} for note in submission.notes]
    if submission.fault:
        fields["fault"] = {"kind": submission.fault.kind, "said": wordings(submission.fault.said)}
    return fields


def restored(fields: dict[str, Any], said: Callable[[Any], Message]) -> Submission:
    """A stored submission, checked. `said` makes a message of its stored form."""
    notes = [{**note, "said": said(note["said"])} for note in fields.get("notes", ())]
    doubts = {label: said(doubt) for label, doubt in fields.get("doubts", {}).items()}
    fault = {**fault, "said": said(fault["said"])} if (fault := fields.get("fault")) else None
    return msgspec.convert({**fields, "notes": notes, "doubts": doubts, "fault": fault}, Submission)
