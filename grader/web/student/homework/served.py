"""The homeworks below the server's folder. They may be opened, moved and copied while the server runs."""

import logging
import os
import threading
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime
from functools import lru_cache
from pathlib import Path

from grader.errors import InputError
from grader.exams.neighbours import REPLACED
from grader.exams.record import RECORD, Record, read_record, record_stamp
from grader.lms.lti.store import TRIALS
from grader.messages import message, user_language
from grader.submissions.online import whereabouts
from grader.submissions.online.inbox import Inbox
from grader.web.student.homework.rationing import Renewed

_SKIPPED = (REPLACED, "node_modules", "__pycache__", "$RECYCLE.BIN")
_ENVIRONMENT_MARKS = ("pyvenv.cfg", "conda-meta")
_READING = threading.Lock()


@dataclass(frozen=True)
class Served:
    """The folders that have one homework's links."""

    folders: tuple[Path, ...]
    is_settled: bool
    """Whether the answers belong in the first and only one. Otherwise none takes any."""


class Homeworks:
    def __init__(self, root: Path | None) -> None:
        self._root = root
        self._handles: dict[Path, str] = {}
        self._copies: set[Path] = set()
        self._told: set[str] = set()
        self.by_handle = Renewed(self._search)

    def unreleased(self, now: datetime) -> list[Path]:
        """Those that somebody can still answer, or whose marks do not show yet."""
        found = []
        for served in self.by_handle.get().values():
            for folder in (each for each in served.folders if not each.match(f"{TRIALS}/*/*")):
                try:
                    states = Inbox(folder).progress(now).values()
                    is_over = all(state.is_finished for state in states)
                    if not (is_over and any(state.marks_show for state in states)):
                        found.append(folder)
                except InputError as error:
                    self.tell(error.text(user_language()))
                    found.append(folder)
        return found

    def tell(self, text: str) -> None:
        """To the instructor, once."""
        if text not in self._told:
            self._told.add(text)
            logging.getLogger(__name__).warning(text)

    def _search(self) -> dict[str, Served]:
        handles = {}
        for folder in _opened_folders(self._root) if self._root else ():
            try:
                handles[folder] = Inbox(folder).handle()
            except InputError as error:
                self.tell(error.text(user_language()))
                # Its students must hear of a fault, and not that their link is wrong.
                if folder in self._handles:
                    handles[folder] = self._handles[folder]
        self._handles = handles
        return {
            handle: self._settled([folder for folder in handles if handles[folder] == handle])
            for handle in set(handles.values())
        }

    def _settled(self, folders: list[Path]) -> Served:
        chosen = whereabouts.in_use(folders)
        if not chosen and len(folders) == 1 and folders[0] not in self._copies:
            # It came from another disk or computer, or from a backup.
            chosen = folders
        if len(chosen) != 1:
            key = "serving.which_folder" if len(folders) > 1 else "serving.only_a_copy"
            self.tell(message(key, folders=", ".join(map(str, folders))).text(user_language()))
            return Served(tuple(folders), is_settled=False)
        for copy in set(folders) - set(chosen):
            self._copies.add(copy)
            self.tell(message("serving.copy", copy=str(copy), folder=str(chosen[0])).text(user_language()))
        return Served(tuple(chosen), is_settled=True)


def current_record(folder: Path) -> Record:
    # A class that arrives together must not read it many times over.
    with _READING:
        return _record(folder, record_stamp(folder))


@lru_cache(maxsize=32)
def _record(folder: Path, stamp: tuple[int, ...]) -> Record:
    return read_record(folder)


def _opened_folders(root: Path) -> Iterator[Path]:
    """At any depth, and each once, however many symbolic links lead to it."""
    waiting = [root.resolve()]
    seen = set(waiting)
    while waiting:
        folder = waiting.pop()
        try:
            with os.scandir(folder) as listing:
                entries = {entry.name: entry for entry in listing}
            if RECORD in entries and Inbox(folder).exists:
                yield folder
            if len(seen) > 1 and any(mark in entries for mark in _ENVIRONMENT_MARKS):
                continue
        except OSError:
            continue
        for name, entry in sorted(entries.items()):
            if not name.startswith(".") and name not in _SKIPPED and (inner := _as_folder(entry)) and inner not in seen:
                seen.add(inner)
                waiting.append(inner)


def _as_folder(entry: os.DirEntry[str]) -> Path | None:
    try:
        return Path(os.path.realpath(entry)) if entry.is_dir() else None
    except OSError:
        return None
