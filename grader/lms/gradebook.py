"""An LMS's own grade export, which holds the ids that its upload needs."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path, PureWindowsPath
from typing import Any, Literal

import msgspec

from grader.content.spelling import words
from grader.errors import InputError, Place
from grader.exams.columns import MOODLE_GRADE, MOODLE_IDENTIFIER, ColumnRole, columns_by_role, name_parts
from grader.exams.roster import CANVAS_ALIAS
from grader.files.spreadsheets import HEADER_ROWS, Row, read_tables
from grader.files.stored import read_stored, stored_in
from grader.lms.people import Person
from grader.messages import message

GradebookFormat = Literal["moodle-worksheet", "moodle-list", "canvas", "eclass"]

MAXIMUM = ("Maximum grade", "Μέγιστος βαθμός")
MODIFIED = ("Last modified (grade)", "Τελευταία τροποποίηση (βαθμολόγηση)")
_MOODLE_EMAIL = ("Email address", "Διεύθυνση ηλε.ταχυδρομείου")
_ONLY_IN_WORKSHEET = (*MODIFIED, "Grade can be changed", "Ο βαθμός μπορεί να αλλάξει")
_ONLY_IN_CANVAS = ("SIS User ID", "SIS Login ID", "Integration ID", "Current Score", "Unposted Current Score")
# Lists of Moodle, Blackboard and Brightspace, which may have usernames as eClass's do.
_NEVER_IN_ECLASS = (
    "Last downloaded from this course", "ID number", "Αναγνωριστικός αριθμός", "Last Access", "Availability",
    "OrgDefinedId", "End-of-Line Indicator",
)  # fmt: skip
_PARTICIPANT = re.compile(r"\D+(\d+)")
_ID_ROLES: tuple[ColumnRole, ...] = ("number", "email", "username")


@dataclass(frozen=True)
class Gradebook:
    kind: GradebookFormat
    file: str
    header: tuple[str, ...]
    rows: tuple[Row, ...]
    chosen: str = ""
    """The column that the instructor named for the grades."""

    @property
    def lms(self) -> str:
        return self.kind.partition("-")[0]

    def column(self, *titles: str) -> int | None:
        wanted = [words(title) for title in titles]
        return next((at for at, cell in enumerate(self.header) if words(cell) in wanted), None)

    def role(self, role: ColumnRole) -> int | None:
        return next(iter(self._roles.get(role, ())), None)

    @cached_property
    def _roles(self) -> dict[ColumnRole, list[int]]:
        return columns_by_role(self.header)

    @cached_property
    def people(self) -> list[Person]:
        return list(self._people())

    @property
    def has_groups(self) -> bool:
        """Whether this is the worksheet of a Moodle group assignment."""
        return self._group_column() is not None

    def _people(self) -> Iterator[Person]:
        columns = [column for role in _ID_ROLES for column in self._roles.get(role, ())]
        names = name_parts(self._roles) or self._roles.get("student", [])
        own = self.column("ID") if self.kind == "canvas" else self.column(*MOODLE_IDENTIFIER)
        group = self._group_column()
        for row in self.rows:
            ids, number = [row.cell(column) for column in columns if row.cell(column) not in ("", "-")], ""
            if self.kind == "canvas":
                number = row.cell(own)
                ids.append(CANVAS_ALIAS + number)
            elif self.kind == "moodle-worksheet" and (found := _PARTICIPANT.fullmatch(row.cell(own))):
                number = found[1]
            if number.isdigit() or (ids and self.kind in ("moodle-list", "eclass")):
                name = " ".join(filter(None, map(row.cell, names)))
                email, username = row.cell(self.role("email")), row.cell(self.role("username"))
                yield Person(name, number, tuple(ids), email, username, row, row.cell(group))

    def _group_column(self) -> int | None:
        """Only a group assignment has one. Between the identifier and the status, it is a field of the profiles."""
        if self.kind != "moodle-worksheet":
            return None
        status, grade = self.column("Status", "Κατάσταση") or 0, self.column(*MOODLE_GRADE) or 0
        profile = range(self.column(*MOODLE_IDENTIFIER) or 0, status) if status < grade else range(0)
        groups = (at for at, cell in enumerate(self.header) if words(cell) in (["group"], ["ομαδα"]))
        return next((at for at in groups if at not in profile), None)


def read_gradebook(path: Path) -> Gradebook:
    for table in read_tables(path):
        for at, row in enumerate(table.rows[:HEADER_ROWS]):
            book = Gradebook("eclass", str(path), row.cells, table.rows[at + 1 :])
            if kind := _kind(book):
                book = replace(book, kind=kind)
                if book.people:
                    return book
                raise InputError(message("lms.no_students"), Place(path))
    raise InputError(message("lms.unknown_gradebook"), Place(path))


def _kind(book: Gradebook) -> GradebookFormat | None:
    """A file that is plainly one LMS's and lacks a column is refused, so that it is not taken for another's."""
    canvas = [("Student", "LastName"), ("ID",), ("Section",)]
    if book.column("LastName") is not None:
        canvas.append(("FirstName",))
    worksheet = [MOODLE_IDENTIFIER, MOODLE_GRADE]
    if not _missing(book, canvas):
        return "canvas"
    if not _missing(book, worksheet):
        return "moodle-worksheet"
    for lms, marks, needed in (("Canvas", _ONLY_IN_CANVAS, canvas), ("Moodle", _ONLY_IN_WORKSHEET, worksheet)):
        if book.column(*marks) is not None:
            raise InputError(message("lms.missing_column", lms=lms, column=_missing(book, needed)), Place(book.file))
    if book.column(*_MOODLE_EMAIL) is not None:
        return "moodle-list"
    if book.role("username") is not None and book.column(*_NEVER_IN_ECLASS) is None:
        return "eclass"
    return None


def _missing(book: Gradebook, columns: Sequence[tuple[str, ...]]) -> str:
    """The titles of the first of these columns that is not there."""
    return next((" / ".join(titles) for titles in columns if book.column(*titles) is None), "")


def number_in(cell: str) -> float | None:
    """A grade as an LMS prints it in any language: the last point or comma is the decimal mark."""
    found = re.fullmatch(r"(\d[\d.,\s]*?)(?:[.,](\d+))?", cell)
    return float(re.sub(r"\D", "", found[1]) + "." + (found[2] or "0")) if found else None


def format1_gradebook(path: Path) -> Gradebook:
    """As release 1.0 remembered it beside the results."""
    data = read_stored(path, 1, dict[str, Any])
    with stored_in(path):
        rows = [{"number": number, "cells": cells} for number, cells in data["rows"]]
        return msgspec.convert({**data, "file": PureWindowsPath(data["file"]).name, "rows": rows}, Gradebook)
