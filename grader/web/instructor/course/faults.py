"""What is wrong in the form of a course's settings, by the control beside which it is to be said."""

import re
from collections.abc import Iterator
from fractions import Fraction
from pathlib import Path

from grader.content.numbers import points_field
from grader.content.spelling import fold
from grader.course.marks_table import read_marks
from grader.course.model import MarksColumn
from grader.errors import InputError
from grader.exams.roster import Roster, read_roster
from grader.exams.settings import Scale
from grader.messages import Message, message
from grader.submissions.identity.directory import Directory
from grader.web.instructor.course.form import CourseForm, PartEntry, TableEntry
from grader.web.instructor.typed_numbers import with_point

Faults = Iterator[tuple[str, Message]]
_MOST = 10_000
_SMALLEST = 0.001


def typed_number(text: str) -> Fraction | None:
    return Fraction(with_point(text)) if re.fullmatch(r"[0-9]{1,9}([.,][0-9]{1,12})?", text) else None


def number_faults(control: str, text: str, least: float, most: float) -> Faults:
    number = typed_number(text)
    if number is None or not least <= float(number) <= most:
        yield control, message("course_pages.needs_number", least=points_field(least, 3), most=points_field(most, 3))


def file_in(base: Path, name: str) -> Path:
    return base / name.replace("\\", "/")


def form_faults(form: CourseForm, base: Path) -> Faults:
    """`base` is the course file's folder. The roster and the tables are read, as grading will read them."""
    roster = Roster(())
    try:
        if not file_in(base, form.roster).is_file():
            raise InputError(message("course_pages.needs_roster"))
        roster = read_roster(file_in(base, form.roster), form.id_column or None, form.name_columns)
    except InputError as error:
        yield "roster", error.cause
    top = float(typed_number(form.scale["max"]) or Scale.top)
    yield from _scale_faults(form, top)
    names = [fold(part.name) for part in form.used_parts]
    for at, part in enumerate(form.used_parts):
        if names[at] in names[:at]:
            yield f"{part.key}-name", message("course.part_twice", name=part.name)
        yield from _part_faults(part, top)
        for table in part.tables:
            yield from _table_faults(table, base, roster)
    if all(part.is_bonus for part in form.used_parts):
        yield "parts", message("course_pages.needs_part")


def _scale_faults(form: CourseForm, top: float) -> Faults:
    for key, least, most in (("max", 1, _MOST), ("pass", 0, top), ("step", _SMALLEST, top)):
        if form.scale[key]:
            yield from number_faults(f"scale-{key}", form.scale[key], least, most)
    pass_mark, cap = typed_number(form.scale["pass"]), typed_number(form.cap)
    mark = top / 2 if pass_mark is None else float(pass_mark)
    if form.cap and (cap is None or float(cap) >= mark):
        yield "cap", message("course_pages.cap_passes", mark=points_field(mark, 3))


def _part_faults(part: PartEntry, top: float) -> Faults:
    key = part.key
    if not part.name:
        yield f"{key}-name", message("course_pages.needs_name")
    yield from number_faults(f"{key}-weight", part.weight.rstrip("% "), _SMALLEST, top if part.is_bonus else _MOST)
    if not part.count:
        yield f"{key}-exams", message("course_pages.needs_exam")
    elif part.best and part.best not in map(str, range(1, part.count + 1)):
        yield f"{key}-best", message("course_pages.needs_best", count=part.count)
    if part.at_least and part.is_bonus:
        yield f"{key}-at_least", message("course_pages.bonus_minimum")
    elif part.at_least:
        yield from number_faults(f"{key}-at_least", part.at_least, 0, top)
    if part.resit in part.exams:
        yield f"{key}-resit", message("course_pages.resit_is_exam")
    if bool(part.resit) + len(part.tables) - len(part.marks) > 1:
        yield f"{key}-resit", message("course_pages.one_resit")


def _table_faults(table: TableEntry, base: Path, roster: Roster) -> Faults:
    """A table that does not exist yet is still to come."""
    yield from number_faults(f"{table.key}-max", table.max, _SMALLEST, _MOST)
    path = file_in(base, table.file)
    if not table.column:
        yield f"{table.key}-column", message("course_pages.needs_column")
    elif (top := typed_number(table.max)) and roster.students and path.is_file():
        try:
            read_marks(path, MarksColumn(table.column, top, tuple(table.worksheets)), Directory(roster.students))
        except InputError as error:
            yield f"{table.key}-column", error.cause
