"""A course file's settings as a form shows them, and the file's fields that a filled form stands for."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from werkzeug.datastructures import MultiDict

from grader.web.instructor.file_fields import Fields, as_fields, as_flag, as_list, without_empty
from grader.web.instructor.typed_numbers import with_point

SCALE = ("max", "pass", "step", "round")
SHOWN = ("title", "language", "roster", "parts", "scale", "cap", "bonus_can_pass", "ignore")
"""The file's fields that the form sets."""
_PERSONAL = ("excused", "bonus", "same")


@dataclass
class TableEntry:
    """Marks from outside. `key` begins the names of its controls, and `was` is its name in the saved file."""

    key: str
    file: str = ""
    column: str = ""
    max: str = ""
    name: str = ""
    worksheets: list[str] = field(default_factory=list)
    is_resit: bool = False
    was: str = ""

    @property
    def written(self) -> Fields:
        worksheets = self.worksheets[0] if len(self.worksheets) == 1 else self.worksheets
        return _filled(
            file=self.file, column=self.column, max=with_point(self.max), worksheet=worksheets, name=self.name
        )


@dataclass
class PartEntry:
    key: str
    name: str = ""
    exams: list[str] = field(default_factory=list)
    tables: list[TableEntry] = field(default_factory=list)
    weight: str = ""
    is_bonus: bool = False
    best: str = ""
    at_least: str = ""
    resit: str = ""
    keeps_better: bool = False
    was: str = ""

    @property
    def marks(self) -> list[TableEntry]:
        return [table for table in self.tables if not table.is_resit]

    @property
    def count(self) -> int:
        return len(self.exams) + len(self.marks)

    @property
    def is_blank(self) -> bool:
        return not (self.name or self.exams or self.tables or self.weight or self.best or self.at_least or self.resit)

    def name_of(self, table: TableEntry) -> str:
        """As the course file's reader names it."""
        return table.name or (self.name if self.count == 1 and not table.is_resit else table.column)

    @property
    def written(self) -> Fields:
        resit = next((table.written for table in self.tables if table.is_resit), self.resit)
        return _filled(
            name=self.name,
            exams=self.exams,
            marks=[table.written for table in self.marks],
            best=self.best,
            resit=resit,
            resit_counts="better" if resit and self.keeps_better else "",
            **{"bonus" if self.is_bonus else "weight": with_point(self.weight)},
            at_least=with_point(self.at_least),
        )


@dataclass
class CourseForm:
    title: str = ""
    language: str = ""
    roster: str = ""
    id_column: str = ""
    name_columns: list[str] = field(default_factory=list)
    ignore: str = ""
    forgotten: list[str] = field(default_factory=list)
    """Those whose excuses, bonus and other ids are to be removed."""
    parts: list[PartEntry] = field(default_factory=list)
    scale: dict[str, str] = field(default_factory=dict)
    cap: str = ""
    bonus_can_pass: bool = True

    @property
    def used_parts(self) -> list[PartEntry]:
        return [part for part in self.parts if not part.is_blank]

    def changes(self, saved: Fields) -> Fields:
        """The fields that differ from the file's. What was not changed stays as the instructor wrote it."""
        shown = form_of_file(saved)
        old, new = shown._written(saved), self._written(saved)
        changes = {key: new[key] for key in SHOWN if new[key] != old[key]}
        if "parts" in changes:
            before = {part.was: (raw, part.written) for raw, part in zip(_raw_parts(saved), shown.parts, strict=True)}
            changes["parts"] = [_merged(*before.get(part.was, ({}, {})), part.written) for part in self.used_parts]
        for key in _PERSONAL:
            if isinstance(entries := saved.get(key), dict):
                kept = {student: entry for student, entry in entries.items() if student not in self.forgotten}
                changes[key] = self._excused(kept, shown) if key == "excused" else kept
        return changes

    def _written(self, saved: Fields) -> Fields:
        source = _filled(
            **_roster(saved) | {"file": self.roster, "id_column": self.id_column, "name_columns": self.name_columns}
        )
        scale = {key: with_point(self.scale.get(key, "")) for key in (*_scale(saved), *SCALE)}
        if scale["round"] == "nearest" and "round" not in _scale(saved):
            del scale["round"]
        return {
            "title": self.title,
            "language": self.language,
            "roster": source if len(source) > 1 else self.roster,
            "parts": [part.written for part in self.used_parts],
            "scale": _filled(**scale),
            "cap": with_point(self.cap),
            "bonus_can_pass": "" if self.bonus_can_pass else "no",
            "ignore": comma_list(self.ignore),
        }

    def _excused(self, excused: Fields, shown: "CourseForm") -> Fields:
        """An excuse follows a part or a table that is renamed, and goes with one that is removed."""
        now = dict.fromkeys(dict(shown._names()), "") | dict(self._names())
        kept = {
            student: [new for name in as_list(names) if (new := now.get(str(name), name))]
            for student, names in excused.items()
        }
        return {
            student: excused[student] if names == as_list(excused[student]) else names
            for student, names in kept.items()
            if names
        }

    def _names(self) -> Iterator[tuple[str, str]]:
        """Each part and assessment: its name in the saved file, and its name now."""
        for part in self.used_parts:
            yield from ((table.was, part.name_of(table)) for table in part.tables)
            yield from ((exam, exam) for exam in (*part.exams, part.resit))
            yield part.was, part.name


def form_of_file(fields: Fields) -> CourseForm:
    """Whatever can be shown of a file, even a faulty one."""
    roster = _roster(fields)
    return CourseForm(
        title=_text(fields, "title"),
        language=_text(fields, "language"),
        roster=_text(roster, "file"),
        id_column=_text(roster, "id_column"),
        name_columns=list(map(str, as_list(roster.get("name_columns")))),
        ignore=", ".join(map(str, as_list(fields.get("ignore")))),
        parts=[_part_of_file(f"p{at}", raw) for at, raw in enumerate(_raw_parts(fields))],
        scale={key: _text(_scale(fields), key) for key in SCALE},
        cap=_text(fields, "cap"),
        bonus_can_pass=as_flag(fields.get("bonus_can_pass")) is not False,
    )


def _part_of_file(key: str, raw: Fields) -> PartEntry:
    listed, resits = [*as_list(raw.get("exams")), *as_list(raw.get("marks"))], as_list(raw.get("resit"))[:1]
    part = PartEntry(
        key,
        name=_text(raw, "name"),
        exams=[each for each in listed if isinstance(each, str)],
        weight=_text(raw, "weight") or _text(raw, "bonus"),
        is_bonus=bool(raw.get("bonus")) and not raw.get("weight"),
        best=_text(raw, "best"),
        at_least=_text(raw, "at_least"),
        resit=next((each for each in resits if isinstance(each, str)), ""),
        keeps_better=_text(raw, "resit_counts") == "better",
        was=_text(raw, "name"),
    )
    for at, each in enumerate([*listed, *resits]):
        if isinstance(each, dict):
            file, column, top, name = (_text(each, name) for name in ("file", "column", "max", "name"))
            worksheets = list(map(str, as_list(each.get("worksheet"))))
            part.tables.append(TableEntry(f"{key}-t{at}", file, column, top, name, worksheets, at >= len(listed)))
    for table in part.tables:
        table.was = part.name_of(table)
    return part


def form_of_request(typed: "MultiDict[str, str]") -> CourseForm:
    def text(name: str) -> str:
        return typed.get(name, "").strip()

    def table(key: str) -> TableEntry:
        file, column, top, name, was = (text(f"{key}-{name}") for name in ("file", "column", "max", "name", "was"))
        return TableEntry(
            key, file, column, top, name, typed.getlist(f"{key}-worksheets"), f"{key}-resit" in typed, was
        )

    def part(key: str) -> PartEntry:
        return PartEntry(
            key,
            exams=typed.getlist(f"{key}-exams"),
            tables=[table(own) for own in typed.getlist(f"{key}-table") if f"{own}-remove" not in typed],
            is_bonus=text(f"{key}-role") == "bonus",
            keeps_better=text(f"{key}-resit_counts") == "better",
            **{name: text(f"{key}-{name}") for name in ("name", "weight", "best", "at_least", "resit", "was")},
        )

    return CourseForm(
        parts=[part(key) for key in typed.getlist("part") if f"{key}-remove" not in typed],
        scale={key: text(f"scale-{key}") for key in SCALE},
        bonus_can_pass="bonus_can_pass" in typed,
        name_columns=typed.getlist("name_columns"),
        forgotten=typed.getlist("forget"),
        **{name: text(name) for name in ("title", "language", "roster", "id_column", "cap", "ignore")},
    )


def personal_entries(fields: Fields) -> list[str]:
    """Everybody who has an excuse, a bonus or another id, as the file names them."""
    entries = (fields[key] for key in _PERSONAL if isinstance(fields.get(key), dict))
    return list(dict.fromkeys(student for entry in entries for student in entry))


def comma_list(text: str) -> list[str]:
    return [each.strip() for each in text.split(",") if each.strip()]


def _merged(raw: Fields, old: Fields, new: Fields) -> Fields:
    """A table may stand under `exams` too, so those two fields change together."""
    same = {key for key in raw if key in new and old.get(key) == new[key]}
    if any(old.get(key) != new.get(key) for key in ("exams", "marks")):
        same -= {"exams", "marks"}
    elif raw:
        new = {key: value for key, value in new.items() if key not in ("exams", "marks")}
        same |= {"exams", "marks"} & set(raw)
    return {key: raw[key] if key in same else new[key] for key in (*raw, *new) if key in same or key in new}


def _text(fields: Mapping[str, Any], key: str) -> str:
    value = fields.get(key)
    return value.strip() if isinstance(value, str) else ""


def _raw_parts(fields: Fields) -> list[Fields]:
    return [part for part in as_list(fields.get("parts")) if isinstance(part, dict)]


def _roster(fields: Fields) -> Fields:
    return as_fields(fields.get("roster"), "file")


def _scale(fields: Fields) -> Fields:
    return as_fields(fields.get("scale"), "max")


def _filled(**fields: Any) -> Fields:
    return without_empty(fields)
