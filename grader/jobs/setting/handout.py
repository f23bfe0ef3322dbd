"""Pack each student's sheet for an LMS or a web server. No key or solution is ever included."""

import json
import re
import secrets
import zipfile
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import cycle
from pathlib import Path

from grader.content.spelling import loose_id
from grader.documents.tables import TABLES, has_class_tables
from grader.errors import InputError, Place
from grader.exams.paper import Paper
from grader.exams.record import Record
from grader.files.atomic import remove_file, remove_partial_files, write_file
from grader.files.csvfile import OutputCell, csv_text
from grader.files.names import FileNames
from grader.files.stored import read_stored, stored_in
from grader.files.text import read_bytes
from grader.jobs.grades.uploads import write_zip
from grader.jobs.locking import held_record
from grader.lms.gradebook import Gradebook, read_gradebook
from grader.lms.group_ids import ListedGroup, group_table, ids_in_download, read_group_table
from grader.lms.moodle import entry_name
from grader.lms.people import Person, match
from grader.lms.teams import groups_in, is_default_group, teams
from grader.messages import Message, listing, message
from grader.problems import seeds

FORMAT = 1
SECRET = "handout.json"
_LINKS = "-links.csv"
_GROUPS = "-groups"
_ZIP_MARK = b"grader handout"
_PUBLISHED = re.compile(r"([0-9a-f]{32}|tables)\.pdf")
_LITTER = (".DS_Store", "Thumbs.db", "desktop.ini")

Dealt = list[tuple[Paper, Person | None]]


@dataclass(frozen=True)
class HandedOut:
    path: Path
    """The zip, or the folder to publish."""
    links: Path | None
    """The table of links, or of the groups."""
    advice: tuple[Message, ...]
    warnings: tuple[Message, ...]


def handout(
    folder: Path, out: Path, gradebook: Path | None = None, base_url: str = "", *, group_ids: Path | None = None
) -> HandedOut:
    """With Moodle's grading worksheet, a zip of feedback files. Otherwise a folder, and a table of links beside it.

    `group_ids` is a download of any group assignment of the Moodle course, whose file names hold the groups' ids.
    """
    with held_record(folder) as record:
        book = read_gradebook(gradebook) if gradebook else None
        if group_ids and not (book and book.has_groups):
            raise InputError(message("lms.group_ids_need_groups"))
        if missing := next((p for p in record.papers if not _sheet(folder, p).is_file()), None):
            raise InputError(message("lms.no_sheet"), Place(_sheet(folder, missing)))
        if has_class_tables(record) and not (folder / TABLES).is_file():
            raise InputError(message("lms.no_sheet"), Place(folder / TABLES))
        if book and book.has_groups:
            handed = _for_groups(folder, _zip_at(out), record, book, group_ids)
        elif book and book.kind == "moodle-worksheet":
            handed = _for_moodle(folder, _zip_at(out), _deal(record, book), book, _for_all(folder, record))
        elif out.suffix.lower() == ".zip":
            raise InputError(message("lms.zip_needs_worksheet"), Place(out))
        else:
            handed = _publish(folder, out, _deal(record, book), record, base_url)
    on_paper = (message("answer_sheet.not_for_handout"),) if record.layout.answer_sheet else ()
    return replace(handed, warnings=(*handed.warnings, *on_paper))


def is_handout(path: Path) -> bool:
    """Whether a file is one that `handout` wrote."""
    if _PUBLISHED.fullmatch(path.name) and _links(path.parent).is_file():
        return True
    if path.suffix == ".pdf" and path.parent.name.endswith(_GROUPS):
        return _group_table(path.parent).is_file()
    if not zipfile.is_zipfile(path):
        return path.name.endswith((_LINKS, f"{_GROUPS}.csv"))
    with zipfile.ZipFile(path) as archive:
        return archive.comment == _ZIP_MARK


def _sheet(folder: Path, paper: Paper) -> Path:
    return folder / "sheets" / f"{paper.file_name}.pdf"


def _for_all(folder: Path, record: Record) -> dict[str, Path]:
    """The files that go with every sheet, by name."""
    return {TABLES: folder / TABLES} if has_class_tables(record) else {}


def _entries(sheets: Sequence[tuple[Person, Path]], for_all: dict[str, Path]) -> dict[str, Path]:
    return {
        entry_name(person, name): path
        for person, sheet in sheets
        for name, path in {"paper.pdf": sheet, **for_all}.items()
    }


def _links(out: Path) -> Path:
    place = out if out.name not in ("", "..") and not out.is_symlink() else out.resolve()
    return place.with_name(place.name + _LINKS)


def _deal(record: Record, book: Gradebook | None) -> Dealt:
    """Numbered sheets go round the gradebook's users."""
    if book and record.numbered:
        return [(record.papers[at % len(record.papers)], person) for at, person in enumerate(book.people)]
    users = match(book.people, [paper.student for paper in record.papers], {}) if book else {}
    return [(paper, users.get(paper.student.id)) for paper in record.papers]


def _zip_at(out: Path) -> Path:
    path = out if out.suffix.lower() == ".zip" else out / "moodle-papers.zip"
    if path.exists() and not is_handout(path):
        raise InputError(message("lms.not_ours"), Place(path))
    return path


def _for_moodle(folder: Path, out: Path, dealt: Dealt, book: Gradebook, for_all: dict[str, Path]) -> HandedOut:
    entries = _entries([(person, _sheet(folder, paper)) for paper, person in dealt if person], for_all)
    if not entries:
        raise InputError(message("lms.nobody_matches"), Place(book.file))
    write_zip(out, entries, _ZIP_MARK)
    warnings, served = [], {person.number for _, person in dealt if person}
    if absent := [paper.student.id for paper, person in dealt if not person]:
        warnings.append(message("lms.no_user", count=len(absent), students=listing(absent)))
    if others := [person.name or person.number for person in book.people if person.number not in served]:
        warnings.append(message("lms.no_paper", count=len(others), students=listing(others)))
    advice = (
        message("lms.packed", count=sum(bool(person) for _, person in dealt)),
        message("lms.upload", path=out, where=message("lms.moodle_feedback")),
    )
    return HandedOut(out, None, advice, tuple(warnings))


def _for_groups(folder: Path, out: Path, record: Record, book: Gradebook, download: Path | None) -> HandedOut:
    """A zip for the groups whose ids are known, a folder for the others, and a table in which to type their ids."""
    papers = _deal_to_groups(record, book)
    if not papers:
        raise InputError(message("lms.nobody_matches" if groups_in(book) else "lms.no_groups"), Place(book.file))
    loose = out.with_name(out.stem + _GROUPS)
    table = _group_table(loose)
    if loose.exists() and not table.exists():
        raise InputError(message("lms.not_ours"), Place(loose))
    earlier = read_group_table(table) if table.exists() else {}
    ids = {group: listed.id for group, listed in earlier.items() if listed.id and not is_default_group(group)}
    if download:
        found = ids_in_download(download, groups_in(book))
        ids = {group: number for group, number in ids.items() if number not in found.values()} | found
    listed = {group: ListedGroup(ids.get(group, ""), row.paper) for group, row in earlier.items()}
    listed |= {group: ListedGroup(ids.get(group, ""), paper.student.id) for group, paper in papers.items()}
    write_file(table, group_table(listed))

    sheets = {group: _sheet(folder, paper) for group, paper in papers.items()}
    for_all = _for_all(folder, record)
    entries = _entries([(Person(group, ids[group]), sheets[group]) for group in sheets if group in ids], for_all)
    unknown = [group for group in sheets if group not in ids]
    _write_by_group(loose, {group: sheets[group] for group in unknown}, for_all if unknown else {})
    advice = [message("lms.paper_a_group", count=len(papers), table=table)]
    if entries:
        write_zip(out, entries, _ZIP_MARK)
        advice += [message("lms.packed", count=len(sheets) - len(unknown))]
        advice += [message("lms.upload", path=out, where=message("lms.moodle_feedback"))]
    else:
        remove_file(out)
    warnings = _group_warnings(record, book, papers, earlier)
    if needing := [group for group in unknown if not is_default_group(group)]:
        warnings.append(message("lms.group_ids_unknown", groups=listing(needing), table=table, folder=loose))
    warnings += [message("lms.default_group", group=group, folder=loose) for group in unknown if group not in needing]
    return HandedOut(out if entries else loose, table, tuple(advice), tuple(warnings))


def _group_table(loose: Path) -> Path:
    return loose.with_name(loose.name + ".csv")


def _deal_to_groups(record: Record, book: Gradebook) -> dict[str, Paper]:
    """Numbered sheets go round the groups. Otherwise a group gets its first member's paper."""
    if record.numbered:
        return dict(zip(groups_in(book), cycle(record.papers)))
    paper_of = {paper.student.id: paper for paper in record.papers}
    members = teams(book, [paper.student for paper in record.papers])
    return {group: paper_of[students[0]] for group, students in members.items() if students}


def _write_by_group(loose: Path, sheets: dict[str, Path], for_all: dict[str, Path]) -> None:
    names = FileNames(Path(name).stem for name in for_all)
    # With its spaces replaced first, an ordinary name such as Team A gets no mark after it.
    files = {loose / f"{names.of(group.replace(' ', '_'))}.pdf": sheet for group, sheet in sheets.items()}
    files |= {loose / name: path for name, path in for_all.items()}
    remove_partial_files(loose)
    for path in set(loose.glob("*.pdf")) - set(files):
        remove_file(path)
    for path, sheet in files.items():
        write_file(path, read_bytes(sheet))
    if loose.is_dir() and not any(loose.iterdir()):
        loose.rmdir()


def _group_warnings(
    record: Record, book: Gradebook, papers: dict[str, Paper], earlier: dict[str, ListedGroup]
) -> list[Message]:
    warnings, groups = [], groups_in(book)
    before = {group: loose_id(listed.paper) for group, listed in earlier.items() if listed.paper}
    if changed := [g for g, paper in papers.items() if g in before and before[g] != loose_id(paper.student.id)]:
        warnings.append(message("lms.group_paper_changed", groups=listing(changed)))
    if others := [group for group in groups if group not in papers]:
        warnings.append(message("lms.no_paper", count=len(others), students=listing(others)))
    if record.numbered:
        grouped = {person.number for members in groups.values() for person in members}
        alone = [person.name or person.number for person in book.people if person.number not in grouped]
    else:
        students = [paper.student for paper in record.papers]
        grouped = {student for members in teams(book, students).values() for student in members}
        alone = [student.id for student in students if student.id not in grouped]
    if alone:
        warnings.append(message("lms.in_no_group", count=len(alone), students=listing(alone)))
    return warnings


def _publish(folder: Path, out: Path, dealt: Dealt, record: Record, base_url: str) -> HandedOut:
    remove_partial_files(out)
    present = [path for path in out.glob("*") if path.name not in _LITTER]
    # A file of tables is ours only if an earlier run left its table of links.
    is_foreign = (out / TABLES).exists() and not _links(out).is_file()
    if out.is_file() or is_foreign or not all(_PUBLISHED.fullmatch(path.name) for path in present):
        raise InputError(message("lms.not_empty"), Place(out))
    secret, base = _secret(folder), base_url.rstrip("/") + "/" if base_url else ""
    rows: list[list[OutputCell]] = [["id", "name", "email", "file", "link"]]
    sheets = {}
    for paper, person in dealt:
        student = paper.student
        name = seeds.digest(secret, record.code, paper.id).hex()[:32] + ".pdf"
        sheets[name] = _sheet(folder, paper)
        addresses = (*((person.email, *person.ids) if person else ()), student.id, *student.aliases)
        email = next((text for text in addresses if "@" in text), "")
        rows.append([student.id, student.name or (person.name if person else ""), email, name, base + name])
    files = sheets | _for_all(folder, record)
    for name, sheet in files.items():
        write_file(out / name, read_bytes(sheet))
    for path in present:
        if path.name not in files:
            remove_file(path)
    write_file(links := _links(out), csv_text(rows))
    advice = [message("lms.publish", count=len(sheets), path=out), message("lms.links", path=links)]
    advice += [message("lms.tables_published", link=base + TABLES)] if TABLES in files else []
    advice += [] if base else [message("lms.no_base")]
    return HandedOut(out, links, tuple(advice), ())


def _secret(folder: Path) -> str:
    """An exam's seed may be a word that can be guessed, so the names come from a secret of their own."""
    if not (path := folder / SECRET).exists():
        write_file(path, json.dumps({"format": FORMAT, "secret": secrets.token_hex(32)}))
    data = read_stored(path, FORMAT, dict[str, object])
    with stored_in(path):
        return str(data["secret"])
