"""An exam's marks as they stand now, with the instructor's decisions and what was handed in online."""

import threading
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import datetime
from functools import lru_cache
from pathlib import Path

from grader.exams.record import RECORD, Record, read_record, record_stamp
from grader.jobs.grades.grading import ClassMarks, Grading
from grader.jobs.grades.hand_ins import InboxView, view_inbox
from grader.jobs.grades.marking import mark_class
from grader.jobs.grades.own_ledger import BOOKMARK, RESULTS
from grader.results.model import Results
from grader.results.overrides import OVERRIDES
from grader.submissions.ledger import LEDGER
from grader.submissions.online import times

_FOLDERS = 24
"""As many as a course has exams."""


@dataclass
class _Latest:
    sources: object = None
    results: Results | None = None
    turn: threading.Lock = field(default_factory=threading.Lock)
    """Students who ask at the same moment wait for one marking, and share it."""


def current_results(folder: Path, now: datetime | None = None) -> Results:
    """Nothing is written. The last results are given again for as long as nothing that they rest on has changed."""
    latest = _latest(folder)
    with latest.turn:
        record = _loaded(folder)[0]
        inbox = view_inbox(folder, record, now or times.now())
        sources = folder_stamps(folder), inbox
        if latest.results is None or latest.sources != sources:
            latest.sources, latest.results = sources, mark_class(_grading(folder, inbox))
        return latest.results


def grading_now(folder: Path) -> Grading:
    """With the usual results folder's ledger. It is not saved. Only what has changed since the last call is marked."""
    return _grading(folder, view_inbox(folder, _loaded(folder)[0], times.now()))


def _grading(folder: Path, inbox: InboxView | None) -> Grading:
    record, marked = _loaded(folder)
    grading = Grading(folder, folder / RESULTS, record)
    grading.marked = marked
    grading.take_hand_ins(inbox)
    grading.judge()
    return grading


def folder_stamps(folder: Path) -> list[tuple[object, ...]]:
    """A ledger's pages are never rewritten, but a restored backup may bring others under the same names."""
    pages = sorted(folder.glob(f"{LEDGER}/*"))
    return file_stamps([folder / RECORD, folder / OVERRIDES, folder / RESULTS / BOOKMARK, *pages])


def file_stamps(paths: Iterable[Path]) -> list[tuple[object, ...]]:
    """They change whenever one of the files is written, made or removed."""
    stamps: list[tuple[object, ...]] = []
    for path in paths:
        with suppress(OSError):
            status = path.stat()
            stamps.append((path.name, status.st_ino, status.st_size, status.st_mtime_ns))
    return stamps


@lru_cache(maxsize=_FOLDERS)
def _latest(folder: Path) -> _Latest:
    return _Latest()


def _loaded(folder: Path) -> tuple[Record, ClassMarks]:
    return _loaded_once(folder, record_stamp(folder))


@lru_cache(maxsize=_FOLDERS)
def _loaded_once(folder: Path, stamp: tuple[int, ...]) -> tuple[Record, ClassMarks]:
    return read_record(folder), {}
