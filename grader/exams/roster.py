"""The students of a class, from an LMS's export or any spreadsheet."""

from collections.abc import Sequence
from dataclasses import dataclass
from os import PathLike

from grader.files.spreadsheets import read_tables
from grader.messages import Message


@dataclass(frozen=True)
class Student:
    id: str
    name: str = ""
    aliases: tuple[str, ...] = ()


@dataclass(frozen=True)
class Roster:
    students: tuple[Student, ...]
    warnings: tuple[Message, ...] = ()


def read_roster(path: str | PathLike[str], id_column: str | None = None, name_columns: Sequence[str] = ()) -> Roster:
    return Roster(tuple(Student(row.cell(0), row.cell(1)) for row in read_tables(path)[0].rows[1:]))
