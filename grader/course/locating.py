"""Tell an exam that is still to come from a slip in the name of its folder."""

import os
import re
from collections.abc import Iterator
from difflib import SequenceMatcher
from pathlib import Path

from grader.content.spelling import loose_id, words
from grader.course.model import Assessment, Course
from grader.errors import InputError
from grader.exams.record import RECORD
from grader.messages import message

_LIKENESS = 0.75
_TABLES = (".csv", ".tsv", ".txt", ".xlsx", ".xls", ".ods")


def exists(assessment: Assessment, course: Course) -> bool:
    """Whether its folder or table is there. Raises `InputError` if another one is probably meant."""
    path = assessment.path
    if os.path.isfile(path if assessment.column else path / RECORD):  # noqa: PTH113 (never raises)
        return True
    others = _unnamed_tables(course, path.parent) if assessment.column else unnamed_exams(course)
    is_table = assessment.column is not None
    if meant := next((other for other in others if _may_mean(path, other, is_table)), None):
        fields = {"name": as_named(path, course), "meant": as_named(meant, course)}
        raise InputError(message("course.misspelt", **fields), assessment.place)
    if not is_table and (os.path.isfile(path) or os.path.isfile(path.parent / RECORD)):  # noqa: PTH113
        raise InputError(message("course.not_an_exam_folder", name=assessment.name), assessment.place)
    return False


def unnamed_exams(course: Course) -> list[Path]:
    """The exam folders near the course file, or beside one of its exams, that it does not name."""
    places = dict.fromkeys((course.path.parent, *(folder.parent for folder in course.folders)))
    records = [path for place in places for path in _matching(place, f"*/{RECORD}")]
    records += _matching(course.path.parent, f"*/*/{RECORD}")
    named = set(map(os.path.realpath, course.folders))
    folders = dict.fromkeys(path.parent for path in records if not path.parent.name.startswith("."))
    return [folder for folder in folders if os.path.realpath(folder) not in named]


def _unnamed_tables(course: Course, folder: Path) -> list[Path]:
    named = {course.roster, *(each.path for each in course.assessments)}
    tables = (path for place in (folder, course.path.parent) for path in _matching(place, "*.*"))
    return [path for path in tables if path.suffix.lower() in _TABLES and path not in named]


def _matching(folder: Path, pattern: str) -> Iterator[Path]:
    try:
        yield from sorted(folder.glob(pattern))
    except OSError:
        return


def _may_mean(typed: Path, other: Path, is_table: bool) -> bool:
    """`hw3` may mean `HW-03` or `output/hw3`, but not `hw2`."""
    if other.parent == typed:
        return True
    names = [path.stem if is_table or path.suffix in (".yaml", ".yml") else path.name for path in (typed, other)]
    first, second = (loose_id("".join(words(name))) for name in names)
    numbers = [[digits.lstrip("0") for digits in re.findall(r"\d+", name)] for name in names]
    if all(numbers) and numbers[0] != numbers[1]:
        return False
    return sorted(first) == sorted(second) or SequenceMatcher(None, first, second).ratio() >= _LIKENESS


def as_named(path: Path, course: Course) -> str:
    """As the course file would name it."""
    base = course.path.parent
    return (path.relative_to(base) if path.is_relative_to(base) else path).as_posix()
