"""Keep points.xlsx up to date, and never lose what the instructor typed into it."""

import hashlib
import io
import zipfile
from contextlib import suppress
from pathlib import Path

from grader.errors import InputError
from grader.exams.neighbours import REPLACED
from grader.exams.record import Record
from grader.files.atomic import write_file
from grader.files.spreadsheets import read_tables
from grader.files.text import read_bytes
from grader.jobs.grades.grading import Grading
from grader.jobs.grades.own_ledger import RESULTS, points_path
from grader.jobs.grades.points import read_entries
from grader.messages import Message, message
from grader.results.points_workbook import WorkbookRow, as_written, points_workbook

_UNTOUCHED = b"grader points"
"""The zip's comment. A spreadsheet program drops it when it saves the file."""


def todays_workbook(grading: Grading) -> bytes:
    rows = [WorkbookRow(e.student, e.paper, grading.decisions(e).hand, e.receipt) for e in grading.examinees]
    return _signed(points_workbook(grading.record, rows))


def renew_workbook(grading: Grading) -> list[Message]:
    """Returns warnings. One that the instructor has saved is put aside, once all its points have been taken."""
    path = points_path(grading.folder, grading.out)
    try:
        old = read_bytes(path) if path.exists() else b""
        is_untouched = old.endswith(_UNTOUCHED)
        if not (grading.record.exam.has_working or is_untouched):
            return []
        if old and not is_untouched:
            if not as_written(read_tables(path, with_hidden=True), path):
                # A table of the instructor's own, under the same name.
                return []
            if any(entry.is_new for entry in read_entries(path, grading)[0]):
                return [message("hand.not_handed_back", path=path)]
            write_file(path.parent / REPLACED / f"points-{hashlib.sha256(old).hexdigest()[:8]}.xlsx", old)
        if (new := todays_workbook(grading)) != old:
            write_file(path, new)
    except InputError as fault:
        return [message("hand.not_renewed", path=path, cause=fault.cause)]
    return []


def workbook_for_roster(folder: Path, record: Record) -> list[Message]:
    """After the students have changed. What is wrong with earlier results is for the next grading to say."""
    with suppress(InputError):
        return renew_workbook(Grading(folder, folder / RESULTS, record))
    return []


def _signed(workbook: bytes) -> bytes:
    stream = io.BytesIO(workbook)
    with zipfile.ZipFile(stream, "a") as archive:
        archive.comment = _UNTOUCHED
    return stream.getvalue()
