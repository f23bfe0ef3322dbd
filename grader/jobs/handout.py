"""Pack each student's sheet for an LMS or a web server. No key or solution is ever included."""

import json
import re
import secrets
import zipfile
from dataclasses import dataclass
from pathlib import Path

from grader.errors import InputError, Place
from grader.exams.paper import Paper
from grader.exams.record import Record, read_record, record_path
from grader.files.atomic import locked, remove_file, remove_partial_files, write_file
from grader.files.csvfile import Cell, csv_text
from grader.files.staging import settle
from grader.files.stored import read_stored, stored_in
from grader.files.text import read_bytes
from grader.jobs.uploads import write_zip
from grader.lms.gradebook import Gradebook, read_gradebook
from grader.lms.moodle import entry_name
from grader.lms.people import Person, match
from grader.messages import Message, listing, message
from grader.problems import seeds

FORMAT = 1
SECRET = "handout.json"
_LINKS = "-links.csv"
_ZIP_MARK = b"grader handout"
_PUBLISHED = re.compile(r"[0-9a-f]{32}\.pdf")
_LITTER = (".DS_Store", "Thumbs.db", "desktop.ini")

Dealt = list[tuple[Paper, Person | None]]


@dataclass(frozen=True)
class HandedOut:
    path: Path
    """The zip, or the folder to publish."""
    links: Path | None
    advice: tuple[Message, ...]
    warnings: tuple[Message, ...]


def handout(folder: Path, out: Path, gradebook: Path | None = None, base_url: str = "") -> HandedOut:
    """With Moodle's grading worksheet, a zip of feedback files. Otherwise a folder, and a table of links beside it."""
    # Before the lock, which would leave its file in any folder.
    record_path(folder)
    book = read_gradebook(gradebook) if gradebook else None
    with locked(folder):
        settle(folder)
        record = read_record(folder)
        if missing := next((p for p in record.papers if not _sheet(folder, p).is_file()), None):
            raise InputError(message("lms.no_sheet"), Place(_sheet(folder, missing)))
        dealt = _deal(record, book)
        if book and book.kind == "moodle-worksheet":
            return _for_moodle(folder, out, dealt, book)
        if out.suffix.lower() == ".zip":
            raise InputError(message("lms.zip_needs_worksheet"), Place(out))
        return _publish(folder, out, dealt, record, base_url)


def is_handout(path: Path) -> bool:
    """Whether a file is one that `handout` wrote."""
    if _PUBLISHED.fullmatch(path.name):
        return _links(path.parent).is_file()
    if not zipfile.is_zipfile(path):
        return path.name.endswith(_LINKS)
    with zipfile.ZipFile(path) as archive:
        return archive.comment == _ZIP_MARK


def _sheet(folder: Path, paper: Paper) -> Path:
    return folder / "sheets" / f"{paper.file_name}.pdf"


def _links(out: Path) -> Path:
    place = out if out.name not in ("", "..") and not out.is_symlink() else out.resolve()
    return place.with_name(place.name + _LINKS)


def _deal(record: Record, book: Gradebook | None) -> Dealt:
    """Numbered sheets go round the gradebook's users."""
    if book and record.numbered:
        return [(record.papers[at % len(record.papers)], person) for at, person in enumerate(book.people)]
    users = match(book.people, [paper.student for paper in record.papers], {}) if book else {}
    return [(paper, users.get(paper.student.id)) for paper in record.papers]


def _for_moodle(folder: Path, out: Path, dealt: Dealt, book: Gradebook) -> HandedOut:
    if out.suffix.lower() != ".zip":
        out = out / "moodle-papers.zip"
    entries = {entry_name(person, "paper.pdf"): _sheet(folder, paper) for paper, person in dealt if person}
    if not entries:
        raise InputError(message("lms.nobody_matches"), Place(book.file))
    if out.exists() and not is_handout(out):
        raise InputError(message("lms.not_ours"), Place(out))
    write_zip(out, entries, _ZIP_MARK)
    warnings, served = [], {person.number for _, person in dealt if person}
    if absent := [paper.student.id for paper, person in dealt if not person]:
        warnings.append(message("lms.no_user", count=len(absent), students=listing(absent)))
    if others := [person.name or person.number for person in book.people if person.number not in served]:
        warnings.append(message("lms.no_paper", count=len(others), students=listing(others)))
    advice = (
        message("lms.packed", count=len(entries)),
        message("lms.upload", path=out, where=message("lms.moodle_feedback")),
    )
    return HandedOut(out, None, advice, tuple(warnings))


def _publish(folder: Path, out: Path, dealt: Dealt, record: Record, base_url: str) -> HandedOut:
    remove_partial_files(out)
    present = [path for path in out.glob("*") if path.name not in _LITTER]
    if out.is_file() or not all(_PUBLISHED.fullmatch(path.name) for path in present):
        raise InputError(message("lms.not_empty"), Place(out))
    secret, base = _secret(folder), base_url.rstrip("/") + "/" if base_url else ""
    rows: list[list[Cell]] = [["id", "name", "email", "file", "link"]]
    sheets = {}
    for paper, person in dealt:
        student = paper.student
        name = seeds.digest(secret, record.code, paper.id).hex()[:32] + ".pdf"
        sheets[name] = _sheet(folder, paper)
        addresses = (*((person.email, *person.ids) if person else ()), student.id, *student.aliases)
        email = next((text for text in addresses if "@" in text), "")
        rows.append([student.id, student.name or (person.name if person else ""), email, name, base + name])
    for name, sheet in sheets.items():
        write_file(out / name, read_bytes(sheet))
    for path in present:
        if path.name not in sheets:
            remove_file(path)
    write_file(links := _links(out), csv_text(rows))
    advice = [message("lms.publish", count=len(sheets), path=out), message("lms.links", path=links)]
    advice += [] if base else [message("lms.no_base")]
    return HandedOut(out, links, tuple(advice), ())


def _secret(folder: Path) -> str:
    """An exam's seed may be a word that can be guessed, so the names come from a secret of their own."""
    if not (path := folder / SECRET).exists():
        write_file(path, json.dumps({"format": FORMAT, "secret": secrets.token_hex(32)}))
    data = read_stored(path, FORMAT)
    with stored_in(path):
        return str(data["secret"])
