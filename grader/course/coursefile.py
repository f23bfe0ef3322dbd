"""Read a course file. The roster, the exam folders and the tables that it names are not opened here."""

import os
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from pathlib import Path

from grader.content.spelling import fold
from grader.course.exact import exact
from grader.course.model import Assessment, Course, CoursePart, MarksColumn, Personal
from grader.errors import InputError, Place, suggest
from grader.exams.examfile import MAX_HEADING, read_scale
from grader.exams.settings import Scale
from grader.files.yamlfile import Node, read_yaml
from grader.messages import LANGUAGES, Message, message

FORMAT = 1
COURSE = "course.yaml"
_FIELDS = (
    "format", "title", "language", "roster", "parts", "scale", "cap", "excused", "bonus", "bonus_can_pass", "same",
    "ignore",
)  # fmt: skip
_PART_FIELDS = ("name", "exams", "marks", "weight", "bonus", "best", "at_least", "resit", "resit_counts")


def read_course(path: Path) -> Course:
    """`path` is the file, or a folder that holds course.yaml. Raises `InputError` with the file and the line."""
    path = path / COURSE if path.is_dir() else path
    return course_from(read_yaml(path), path)


def course_from(node: Node, path: Path) -> Course:
    node.check_format(FORMAT)
    if "problems" in node.mapping():
        raise InputError(message("course.is_an_exam"), Place(path))
    fields = _filled(node, _FIELDS, required=("roster", "parts"))
    scale = read_scale(_with_points(fields["scale"]) if "scale" in fields else None)
    parts = tuple(_part(item, path.parent, scale) for item in fields["parts"].items())
    _check_parts(parts, fields["parts"])
    roster = fields["roster"]
    source = {"file": roster}
    if isinstance(roster.value, dict):
        source = _filled(roster, ("file", "id_column", "name_columns"), required=("file",))
    return Course(
        path=path,
        roster=path.parent / relative_path(source["file"]),
        parts=parts,
        scale=scale,
        title=_name(fields["title"]) if "title" in fields else "",
        language=fields["language"].one_of(LANGUAGES) if "language" in fields else None,
        id_column=source["id_column"].text() if "id_column" in source else None,
        name_columns=_texts(source.get("name_columns")),
        cap=_cap(fields["cap"], scale) if "cap" in fields else None,
        bonus_can_pass="bonus_can_pass" not in fields or fields["bonus_can_pass"].flag(),
        personal=tuple(_personal(fields, parts, scale)),
        ignored=_texts(fields.get("ignore")),
        warnings=tuple(_doubts(parts)),
    )


def relative_path(node: Node) -> Path:
    """A file that was written on Windows works elsewhere too."""
    if not node.text() or not node.text().isprintable():
        raise node.fault("course.needs_path")
    return Path(os.path.normpath(_name(node).replace("\\", "/")))


def _filled(node: Node, known: Sequence[str], required: Sequence[str] = ()) -> dict[str, Node]:
    """A field with nothing after it is as good as left out."""
    fields = {key: item for key, item in node.fields(known).items() if item.value}
    return replace(node, value=fields).fields(known, required)


def _name(node: Node) -> str:
    if len(node.text()) > MAX_HEADING:
        raise node.fault("problems.text_too_long", limit=MAX_HEADING)
    return " ".join(node.text().split("\n"))


def _texts(node: Node | None) -> tuple[str, ...]:
    return tuple(item.text() for item in node.items()) if node else ()


def _with_points(node: Node) -> Node:
    """With decimal points for decimal commas."""
    if isinstance(node.value, dict):
        return replace(node, value={key: _with_points(item) for key, item in _filled(node, list(node.value)).items()})
    return replace(node, value=re.sub(r"^(\d+),(\d\d?)$", r"\1.\2", node.text()))


def _number(node: Node, most: float) -> Fraction:
    return exact(_with_points(node).number(0, most))


def _positive(node: Node, most: float = 1e6) -> Fraction:
    if not (number := _number(node, most)):
        raise node.fault("course.needs_positive")
    return number


def _cap(node: Node, scale: Scale) -> Fraction:
    if (cap := _number(node, scale.top)) >= exact(scale.pass_mark):
        raise node.fault("course.cap_passes", mark=f"{scale.pass_mark:g}")
    return cap


def _part(node: Node, base: Path, scale: Scale) -> CoursePart:
    fields = _filled(node, _PART_FIELDS, required=("name",))
    name = _name(fields["name"])
    listed = [item for key in ("exams", "marks") if key in fields for item in fields[key].items()]
    if not listed:
        raise node.fault("course.empty_part", name=name)
    if ("weight" in fields) == ("bonus" in fields):
        raise node.fault("course.weight_or_bonus", name=name)
    if "bonus" in fields and "at_least" in fields:
        raise fields["at_least"].fault("course.bonus_minimum")
    if "resit_counts" in fields and "resit" not in fields:
        raise node.fault("yaml.missing_field", missing="resit")
    return CoursePart(
        name=name,
        assessments=tuple(_assessment(item, base, name if len(listed) == 1 else "") for item in listed),
        weight=_weight(fields["weight"]) if "weight" in fields else Fraction(0),
        best=fields["best"].whole(1, len(listed)) if "best" in fields else None,
        at_least=_number(fields["at_least"], scale.top) if "at_least" in fields else None,
        resit=_resit(fields["resit"], base) if "resit" in fields else None,
        keeps_better="resit_counts" in fields and fields["resit_counts"].one_of(("always", "better")) == "better",
        bonus=_positive(fields["bonus"], scale.top) if "bonus" in fields else Fraction(0),
    )


def _weight(node: Node) -> Fraction:
    return _positive(replace(node, value=node.text().removesuffix("%")))


def _resit(node: Node, base: Path) -> Assessment:
    if len(node.items()) > 1:
        raise node.fault("course.one_resit")
    return _assessment(node.items()[0], base)


def _assessment(node: Node, base: Path, name: str = "") -> Assessment:
    """`name` is for a table that states none."""
    if not isinstance(node.value, dict):
        if node.name == "marks":
            raise node.fault("course.marks_form")
        folder = relative_path(node)
        return Assessment(folder.as_posix(), base / folder, place=node.place)
    fields = _filled(node, ("file", "column", "max", "worksheet", "name"), required=("file", "column", "max"))
    worksheets = _texts(fields.get("worksheet"))
    column = MarksColumn(_name(fields["column"]), _positive(fields["max"]), worksheets)
    name = _name(fields["name"]) if "name" in fields else name or column.heading
    return Assessment(name, base / relative_path(fields["file"]), column, node.place)


def _check_parts(parts: Sequence[CoursePart], node: Node) -> None:
    if not any(part.weight for part in parts):
        raise node.fault("course.no_weights")
    names = [fold(part.name) for part in parts]
    for at, (part, item) in enumerate(zip(parts, node.items(), strict=True)):
        if names[at] in names[:at]:
            raise item.fault("course.part_twice", name=part.name)
    by_name: dict[str, Assessment] = {}
    for part in parts:
        for at, each in enumerate(part.with_resit):
            if by_name.setdefault(each.name, each) != each:
                raise InputError(message("course.name_twice", name=each.name), each.place)
            if any(_is_same(each, other) for other in part.with_resit[:at]):
                raise InputError(message("course.listed_twice", name=each.name, part=part.name), each.place)


def _is_same(first: Assessment, second: Assessment) -> bool:
    return os.path.realpath(first.path) == os.path.realpath(second.path) and first.column == second.column


def _personal(fields: Mapping[str, Node], parts: Sequence[CoursePart], scale: Scale) -> Iterator[Personal]:
    def entries(key: str) -> Iterator[tuple[str, Node]]:
        if key not in fields:
            return
        if not isinstance(fields[key].value, dict):
            raise fields[key].fault(f"course.{key}_form")
        for student, item in fields[key].mapping().items():
            if not item.value:
                raise item.fault(f"course.{key}_form")
            yield student.strip(), item

    for student, item in entries("excused"):
        names = frozenset(name for each in item.items() for name in _excused(each, parts))
        yield Personal(student, item.place, excused=names)
    for student, item in entries("bonus"):
        yield Personal(student, item.place, bonus=_number(item, scale.top))
    for student, item in entries("same"):
        yield Personal(student, item.place, other_ids=_texts(item))


def _excused(node: Node, parts: Sequence[CoursePart]) -> set[str]:
    """The assessments that a name stands for: one, or all those of a part."""
    meanings = {part.name: {each.name for each in part.assessments} for part in parts}
    for each in (each for part in parts for each in part.with_resit):
        if meanings.setdefault(each.name, {each.name}) != {each.name} and each.name == node.text():
            raise node.fault("course.part_or_exam", name=each.name)
    for name in (node.text(), relative_path(node).as_posix()):
        if name in meanings:
            return meanings[name]
    raise node.fault("course.unknown_work", name=node.text(), remedy=suggest(node.text(), meanings))


def _doubts(parts: Sequence[CoursePart]) -> Iterator[Message]:
    weights = [part.weight for part in parts if part.weight]
    total = sum(weights)
    looks_like_shares = 50 < total < 150 or (max(weights) < 1 and total > Fraction(1, 2))
    if looks_like_shares and total not in (1, 100) and len(weights) > 1:
        shares = ", ".join(f"{part.name} {float(100 * part.weight / total):.3g} %" for part in parts if part.weight)
        yield message("course.weights_miss", total=f"{float(total):g}", whole=100 if total > 50 else 1, shares=shares)
    usual = [each.name for part in parts for each in part.assessments]
    for name in dict.fromkeys(name for name in usual if usual.count(name) > 1):
        yield message("course.in_two_parts", name=name)
