"""Read an exam file."""

import os
import re
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from grader.errors import InputError, Place, placed, suggest
from grader.exams.entries import read_entries
from grader.exams.exam import Exam
from grader.exams.logo import with_logo
from grader.exams.record import recorded_exam
from grader.exams.settings import Credit, Layout, Scale
from grader.files.yamlfile import Node, read_yaml
from grader.messages import LANGUAGES, message
from grader.problems.definition import MAX_IMAGE_BYTES
from grader.problems.fields import MAX_TEXT, flag
from grader.problems.library import Library

FORMAT = 1
DEFAULT_ROOM = 70.0
MAX_HEADING = 300
_TEXTS = ("title", "institution", "course", "date", "duration", "instructions")
_FIELDS = (
    *_TEXTS, "format", "language", "seed", "problems", "folders", "logo", "paper", "working_room", "formula_sheet",
    "tables", "templates", "shuffle", "points", "tolerance", "credit", "scale", "feedback_solutions",
    "labels", "accessible", "answer_sheet", "significant_figures",
)  # fmt: skip


def read_exam(path: Path, generated_in: Path | None = None) -> Exam:
    """Raises `InputError`, with the file and line, for any fault in the exam or in its problems.

    If the folder `generated_in` holds this exam, its pools and its answers stay those of the sheets.
    """
    return exam_from(read_yaml(path), path.parent, recorded_exam(generated_in) if generated_in else None)


def exam_from(node: Node, folder: Path, sat: Exam | None = None) -> Exam:
    """The exam in a parsed file, whose relative paths start from `folder`."""
    node.check_format(FORMAT)
    fields = node.fields(_FIELDS, required=("seed", "problems"))
    if not fields["seed"].text():
        raise fields["seed"].fault("exams.empty_seed")
    library = Library(tuple(_folder(item, folder) for item in fields["folders"].items()) if "folders" in fields else ())
    if sat and sat.seed != fields["seed"].text():
        sat = None
    items, slots, warnings = read_entries(fields, library, folder, sat)
    return Exam(
        seed=fields["seed"].text(),
        items=items,
        slots=slots,
        layout=_layout(fields, folder),
        credit=_credit(fields.get("credit")),
        scale=read_scale(fields.get("scale")),
        shuffle=flag(fields, "shuffle"),
        feedback_solutions="feedback_solutions" not in fields or fields["feedback_solutions"].flag(),
        outline=fields["problems"].plain(),
        warnings=warnings,
    )


def _folder(node: Node, base: Path) -> Path:
    if not node.text() or not os.path.isdir(path := base / node.text()):  # noqa: PTH112 (never raises)
        beside = sorted(item.name for item in base.iterdir() if item.is_dir())
        raise node.fault("exams.no_folder", name=node.text(), remedy=suggest(node.text(), beside) if beside else "")
    return path.resolve()


def _layout(fields: Mapping[str, Node], folder: Path) -> Layout:
    settings: dict[str, Any] = {key: _text(fields[key]) for key in _TEXTS if key in fields}
    if "language" in fields:
        settings["language"] = fields["language"].one_of(LANGUAGES)
    if paper := fields.get("paper"):
        settings["paper"] = replace(paper, value=paper.text().lower()).one_of(("a4", "letter"))
    if room := fields.get("working_room"):
        room = replace(room, value=re.sub(r"\s*mm$", "", room.text()))
        if room.is_number():
            settings["working_room"] = room.number(0, 230)
        else:
            settings["working_room"] = DEFAULT_ROOM if room.flag() else 0.0
    if "templates" in fields:
        settings["templates"] = str(_folder(fields["templates"], folder))
    if tables := fields.get("tables"):
        settings["tables"] = "separate" if tables.text().lower() == "separate" else tables.flag()
    if "labels" in fields:
        settings["labels"] = fields["labels"].one_of(("latin", "greek"))
    settings |= {key: fields[key].flag() for key in ("formula_sheet", "accessible", "answer_sheet") if key in fields}
    layout = Layout(**settings)
    return _with_logo(layout, fields["logo"], folder) if "logo" in fields else layout


def _text(node: Node) -> str:
    is_long = node.name == "instructions"
    text = "\n".join(item.text() for item in node.items()) if is_long else node.text()
    if len(text) > (limit := MAX_TEXT if is_long else MAX_HEADING):
        raise node.fault("problems.text_too_long", limit=limit)
    return text


def _with_logo(layout: Layout, node: Node, folder: Path) -> Layout:
    path = folder / node.text()
    if not os.path.isfile(path):  # noqa: PTH113 (never raises)
        raise node.fault("exams.no_logo", name=node.text())
    if path.stat().st_size > MAX_IMAGE_BYTES:
        raise InputError(message("problems.image_too_large", limit=MAX_IMAGE_BYTES // 10**6), Place(path))
    with placed(Place(path)):
        return with_logo(layout, path.read_bytes())


def _credit(node: Node | None) -> Credit:
    fields = node.fields(("follow_through", "unit_slip", "mistake", "unsupported", "figures")) if node else {}

    def share(item: Node) -> float:
        if item.text().endswith("%"):
            return replace(item, value=item.text()[:-1]).number(0, 100) / 100
        return item.number(0, 1)

    return Credit(**{key: share(item) for key, item in fields.items()})


def read_scale(node: Node | None) -> Scale:
    if node is None:
        return Scale()
    fields = node.fields(("max", "step", "round", "pass")) if isinstance(node.value, dict) else {"max": node}
    top = fields["max"].number(1, 10_000) if "max" in fields else Scale.top
    return Scale(
        top=top,
        step=fields["step"].number(0.001, top) if "step" in fields else 1.0 if top >= 100 else Scale.step,
        rounding=fields["round"].one_of(("nearest", "up", "down")) if "round" in fields else "nearest",
        pass_mark=fields["pass"].number(0, top) if "pass" in fields else top / 2,
    )
