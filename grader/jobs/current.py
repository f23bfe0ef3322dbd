"""An exam's marks as they stand now, with the instructor's decisions and what was handed in online."""

from datetime import datetime
from functools import lru_cache
from pathlib import Path

from grader.exams.record import Record, read_record, record_stamp
from grader.jobs.grading import Grading
from grader.jobs.marking import ClassMarks, mark_class
from grader.jobs.own_ledger import RESULTS
from grader.results.model import Results

_FOLDERS = 16
"""As many as a course has exams."""


def current_results(folder: Path, now: datetime | None = None) -> Results:
    """Nothing is written."""
    return results_of(grading_now(folder))


def grading_now(folder: Path) -> Grading:
    """With the usual results folder's ledger. It is not saved."""
    grading = Grading(folder, folder / RESULTS, _loaded(folder)[0])
    grading.judge()
    return grading


def results_of(grading: Grading) -> Results:
    """Only the students whose work or decisions have changed since the last call are marked."""
    record, marked = _loaded(grading.folder)
    return mark_class(grading, marked=marked if record is grading.record else None)


def _loaded(folder: Path) -> tuple[Record, ClassMarks]:
    return _loaded_once(folder, record_stamp(folder))


@lru_cache(maxsize=_FOLDERS)
def _loaded_once(folder: Path, stamp: tuple[int, ...]) -> tuple[Record, ClassMarks]:
    return read_record(folder), {}
