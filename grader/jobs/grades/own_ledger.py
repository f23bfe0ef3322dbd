"""Open the ledger of a results folder, and leave a note there of how far it went.

The usual results folder has the exam folder's ledger. One named with `--out` has a ledger inside it, so that it starts
empty, can be moved, and works beside an exam folder that may not be written to.
"""

import json
import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import msgspec

from grader.errors import InputError, Place
from grader.exams.roster import Student
from grader.files.atomic import remove_file, write_file
from grader.files.stored import read_stored, stored_in
from grader.lms.gradebook import Gradebook, format1_gradebook
from grader.messages import message
from grader.results import tables
from grader.results.history import LastRun, Standing
from grader.submissions.format1 import migrate
from grader.submissions.ledger import LEDGER, Ledger

FORMAT = 2
RESULTS, BOOKMARK, RESULTS_JSON = "results", "submissions.json", "results.json"
POINTS = "points.xlsx"
_FORMAT1_GRADEBOOK = "gradebook.json"
_REMEDY = "writing.grade_afresh"


class _EarlierResults(msgspec.Struct):
    students: list[dict[str, Any]]


def is_usual(folder: Path, out: Path) -> bool:
    return out.resolve() == (folder / RESULTS).resolve()


def points_path(folder: Path, out: Path) -> Path:
    """The workbook for points by hand lies beside the ledger."""
    return (folder if is_usual(folder, out) else out) / POINTS


def open_ledger(folder: Path, out: Path, code: str, fresh: bool = False) -> tuple[Ledger, bool]:
    """The ledger, and whether release 1.0's results were taken into it just now."""
    place, path = (folder if is_usual(folder, out) else out) / LEDGER, out / BOOKMARK
    if fresh:
        ledger = Ledger.open(place, code, fresh=True)
        ledger.start_afresh()
        return ledger, False
    if not path.exists():
        ledger = Ledger.open(place, code)
        if not ledger.pages and any(student.get("files") for student in earlier_students(out)):
            raise InputError(message("writing.missing", remedy=message(_REMEDY)), Place(path))
        return ledger, False
    data = read_stored(path, FORMAT, dict[str, Any], _REMEDY)
    with stored_in(path, _REMEDY):
        if data["code"] != code:
            raise InputError(message("grade.other_results"), Place(out))
        if data["format"] == FORMAT:
            return Ledger.open(place, code, least=msgspec.convert(data["pages"], int)), False
        ledger = Ledger.open(place, code)
        migrate(data, ledger, folder)
    if (out / _FORMAT1_GRADEBOOK).exists():
        keep_gradebook(ledger, format1_gradebook(out / _FORMAT1_GRADEBOOK))
    with stored_in(out / RESULTS_JSON, "writing.delete_results"):
        graded = [student for student in earlier_students(out) if student["submitted"] and not student["waiting"]]
        ledger.note("standings", {student["id"]: Standing(float(student["grade"])) for student in graded})
    ledger.note("run", {"last": LastRun(ledger.last_delivery)})
    return ledger, True


def save_ledger(ledger: Ledger, out: Path) -> None:
    """The note lets a later run tell that pages have been lost."""
    ledger.save()
    note = json.dumps({"format": FORMAT, "code": ledger.code, "pages": ledger.pages})
    if not (out / BOOKMARK).is_file() or (out / BOOKMARK).read_bytes() != note.encode():
        write_file(out / BOOKMARK, note)
        remove_file(out / _FORMAT1_GRADEBOOK)


def earlier_students(out: Path) -> list[dict[str, Any]]:
    """As the last run wrote them to results.json."""
    if not (path := out / RESULTS_JSON).exists():
        return []
    return read_stored(path, tables.FORMAT, _EarlierResults, "writing.delete_results").students


def kept_gradebook(ledger: Ledger) -> Gradebook | None:
    return ledger.facts("gradebook", Gradebook).get("last")


def kept_roster(ledger: Ledger) -> list[Student]:
    """Who may have written on the numbered sheets: the roster that was given, or else the gradebook's students."""
    if students := ledger.facts("roster", list[Student]).get("last"):
        return students
    book = kept_gradebook(ledger)
    numbers = (
        ([text for text in p.ids if "@" not in text and re.search(r"\d", text)], p)
        for p in (book.people if book else ())
    )
    return [Student(ids[0], person.name, tuple(ids[1:])) for ids, person in numbers if ids]


def keep_roster(ledger: Ledger, students: Sequence[Student]) -> None:
    ledger.note("roster", {"last": students} if students else {})


def keep_gradebook(ledger: Ledger, book: Gradebook | None) -> None:
    ledger.note("gradebook", {"last": book} if book else {})
