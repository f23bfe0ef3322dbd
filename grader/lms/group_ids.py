"""The ids by which Moodle takes a group's feedback files. No worksheet holds them."""

import io
import re
from collections.abc import Collection, Iterable
from dataclasses import dataclass
from pathlib import Path

from grader.content.spelling import fold
from grader.errors import InputError, Place, placed
from grader.files.archives import ZIP_START, entry_names, open_zip
from grader.files.csvfile import csv_text
from grader.files.spreadsheets import read_tables
from grader.files.text import read_bytes
from grader.lms.teams import group_named
from grader.messages import message
from grader.submissions.identity.accounts import find_account

_HEADER = ("group", "id", "paper")
# The number itself, or the whole address of the group's settings.
_ID = re.compile(r"(?:.*/group/group\.php.*[?&]id=)?([1-9][0-9]*)(?:&.*)?")


@dataclass(frozen=True)
class ListedGroup:
    """`paper` is the student, or the numbered sheet, whose paper the group was given."""

    id: str = ""
    paper: str = ""


def ids_in_download(path: Path, groups: Collection[str]) -> dict[str, str]:
    """From the names in "Download all submissions", zipped or not. A group has one id in all assignments."""
    accounts = {find_account(name)[0] for name in _names_in(path)}
    named = {(group_named(account, groups), account.number) for account in accounts if account and account.number}
    pairs = [(group, number) for group, number in named if group]
    if not pairs:
        raise InputError(message("lms.no_group_in_download"), Place(path))
    ids = dict(pairs)
    if len(ids) < len(pairs):
        raise InputError(
            message("lms.group_twice", group=min(g for g, number in pairs if ids[g] != number)), Place(path)
        )
    return ids


def _names_in(path: Path) -> Iterable[str]:
    if path.is_dir():
        return [file.relative_to(path).as_posix() for file in path.rglob("*")]
    data = read_bytes(path)
    if not data.startswith(ZIP_START):
        return []
    with placed(Place(path)), open_zip(io.BytesIO(data)) as archive:
        return entry_names(archive)


def read_group_table(path: Path) -> dict[str, ListedGroup]:
    """The table that `group_table` wrote, with the ids that the instructor typed into it."""
    rows = [row for table in read_tables(path) for row in table.rows]
    header = next((at for at, row in enumerate(rows) if set(_HEADER[:2]) <= set(map(fold, row.cells))), None)
    if header is None:
        raise InputError(message("lms.not_group_table"), Place(path))
    columns = {fold(cell): at for at, cell in enumerate(rows[header].cells)}
    listed: dict[str, ListedGroup] = {}
    for row in rows[header + 1 :]:
        group, typed, paper = (row.cell(columns.get(title)) for title in _HEADER)
        found, place = _ID.fullmatch(typed), Place(path, row.number)
        if typed and not found:
            raise InputError(message("lms.bad_group_id", text=typed), place)
        if group in listed:
            raise InputError(message("lms.group_twice", group=group), place)
        if found and any(other.id == found[1] for other in listed.values()):
            raise InputError(message("lms.group_id_twice", id=found[1]), place)
        listed[group] = ListedGroup(found[1] if found else "", paper)
    return listed


def group_table(listed: dict[str, ListedGroup]) -> str:
    return csv_text([_HEADER, *([group, row.id, row.paper] for group, row in listed.items())])
