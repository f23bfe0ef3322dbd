"""The instructor's pages before the exam: the bank, the exam file, and generating."""

import tempfile
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

from flask import Blueprint, abort, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from grader.errors import InputError, Place
from grader.exams.examfile import read_exam
from grader.exams.matching import Replies
from grader.exams.roster import Roster, read_roster
from grader.files.yamlfile import Node
from grader.jobs.progress import Progress
from grader.jobs.setting.export import Target, default_file, exam_folder, export
from grader.jobs.setting.generate import generate
from grader.messages import Message, message
from grader.practice.shelf import Shelf, new_code
from grader.problems import bank
from grader.problems.doubts import doubt_warnings
from grader.problems.draw import draw
from grader.problems.turning.ways import ways
from grader.web.base import language, pdf_download, whole_number
from grader.web.desk import JobResult, desk, start, uploads
from grader.web.file_draft import as_list
from grader.web.setting.exam_editor import ExamDraft, ProblemEntry, with_numbers
from grader.web.setting.live_preview import sample_of
from grader.web.workspace import safe_name

pages = Blueprint("composing", __name__)
TEXTS = ("title", "course", "institution", "date", "duration")
FLAGS = ("shuffle", "formula_sheet", "answer_sheet")
_TARGETS: dict[Target, str] = {"moodle": "Moodle XML", "qti": "Canvas (QTI)", "scorm": "SCORM", "eclass": "Open eClass"}


def _shelf() -> Shelf:
    """Read anew for each page, as the instructor may be writing problems."""
    return Shelf([desk().workspace.root])


def _to_exam(name: str, anchor: str | None = None) -> ResponseReturnValue:
    return redirect(url_for(".exam", name=name, _anchor=anchor), 303)


@pages.get("/bank")
def browse() -> str:
    shelf, asked = _shelf(), request.args
    topic, kind, word = (asked.get(name, "").strip() or None for name in ("topic", "kind", "word"))
    return render_template(
        "instructor/bank.html",
        entries=bank.entries(shelf.library, topic, whole_number("level", 1, 3), kind, word, faults=[]),
        topics=shelf.topics,
        faults=shelf.faults,
        warnings=shelf.warnings(shelf.entries.values()),
        exams=desk().workspace.exam_files(),
    )


@pages.get("/bank/<path:name>")
def preview(name: str) -> ResponseReturnValue:
    seed = request.args.get("seed", "1")
    way = _way()
    problem = _shelf().problem(name)
    variant = draw(bank.turned(problem, way.get("find"), way.get("knowing")), seed)
    if "grid" in request.args:
        from grader.jobs.previews import grid_pdf

        return pdf_download(grid_pdf(variant, language()), "grid.pdf")
    if "pdf" in request.args:
        from grader.jobs.previews import preview_pdf

        return pdf_download(preview_pdf(variant, language(), with_solution=True), "preview.pdf")
    return render_template(
        "instructor/preview.html",
        problem=variant.problem,
        warnings=doubt_warnings(variant.problem),
        sample=sample_of(variant, language()),
        seed=seed,
        way=way,
        ways=ways(problem),
        other_seed=new_code(),
        exams=desk().workspace.exam_files(),
    )


def _way() -> dict[str, str]:
    """How the request turns its problem round."""
    return {key: name for key in ("find", "knowing") if (name := request.values.get(key))}


@pages.post("/new")
def create() -> ResponseReturnValue:
    return _to_exam(ExamDraft.create(desk().workspace.root, request.form["title"], language()).path.name)


@pages.post("/add")
def add() -> ResponseReturnValue:
    draft = ExamDraft.read(desk().workspace.exam_file(request.form["exam"]))
    if not (names := request.form.getlist("problem")):
        raise InputError(message("web.nothing_ticked"))
    draft.with_problems(names, _shelf().library, as_pool="pool" in request.form, way=_way()).save()
    return _to_exam(request.form["exam"], "problems")


@pages.get("/exam/<name>")
@pages.get("/exam/<path:name>")
def exam(name: str) -> str:
    workspace = desk().workspace
    draft = ExamDraft.read(workspace.exam_file(name))
    fields, fault, points, usual = None, None, 0.0, []
    warnings: tuple[Message, ...] = ()
    try:
        fields = draft.fields
        if draft.entries:
            loaded = read_exam(draft.path)
            warnings = loaded.warnings
            points = sum(item.rules.total for item in loaded.items_for(""))
            usual = [loaded.items[slot.items[0]].rules.total for slot in loaded.slots]
    except InputError as error:
        fault = error
    return render_template(
        "instructor/exam.html",
        name=name,
        draft=draft,
        fields=None if fields is None else _shown(fields),
        entries=[{"id": entry} if not isinstance(entry, dict) else entry for entry in draft.entries] if fields else [],
        shelf=_shelf(),
        fault=fault,
        warnings=warnings,
        points=points,
        usual=usual,
        folders=workspace.folders_of(name),
        target=(target := workspace.folder_for(name)),
        is_generated=any(folder.name.startswith(target) for folder in workspace.exam_folders()),
        texts=TEXTS,
        flags=FLAGS,
        targets=_TARGETS,
        as_list=as_list,
    )


def _shown(fields: dict[str, Any]) -> dict[str, str]:
    """The settings as the form shows them."""
    shown = {key: str(fields.get(key, "")).strip() for key in (*TEXTS, "working_room")}
    shown["language"] = str(fields.get("language", "en"))
    shown["instructions"] = "\n".join(map(str, as_list(fields.get("instructions")))).strip()
    for key in FLAGS:
        shown[key] = ""
        with suppress(InputError):
            shown[key] = "yes" if Node.of(fields.get(key), Place("")).flag() else ""
    return shown


@pages.post("/exam/<name>")
@pages.post("/exam/<path:name>")
def save(name: str) -> ResponseReturnValue:
    """Whatever was typed is saved, as an editor would; the page then shows any fault in it."""
    form = request.form
    draft = ExamDraft.read(desk().workspace.exam_file(name), form["version"])
    if "text" in form:
        ExamDraft(draft.path, form["text"].replace("\r\n", "\n")).save()
        return _to_exam(name)
    shown = _shown(draft.fields)
    typed = {key: form.get(key, "").replace("\r\n", "\n").strip() for key in shown}
    draft = draft.with_fields({key: text for key, text in typed.items() if text != shown[key]})
    if (entries := _edited(draft.entries)) != draft.entries:
        draft = draft.with_entries(entries)
    draft.save()
    action = form.get("action", "").partition(":")[0]
    if action == "browse":
        return redirect(url_for(".browse", exam=name), 303)
    if action == "generate":
        return _generate(draft.path)
    if action == "export":
        return _export(draft.path)
    return _to_exam(name, "problems" if action else None)


def _edited(entries: list[ProblemEntry]) -> list[ProblemEntry]:
    form = request.form
    edited = [
        with_numbers(
            entry, {key: form[f"{key}-{at}"] for key in ("points", "by_hand", "pick") if f"{key}-{at}" in form}
        )
        for at, entry in enumerate(entries)
    ]
    action, _, place = form.get("action", "").partition(":")
    if place in map(str, range(len(edited))):
        at = int(place)
        moved = edited.pop(at)
        if action != "remove":
            edited.insert(max(0, at + (1 if action == "down" else -1)), moved)
    if action == "pool":
        edited.append({key: value for key in ("pick", "topic", "kind") if (value := form.get(f"pool-{key}"))})
    return edited


def _generate(path: Path) -> ResponseReturnValue:
    workspace, roster, count = desk().workspace, _roster(), whole_number("variants", 1, 100_000)
    if (roster is None) == (count is None):
        raise InputError(message("web.roster_or_count"))
    name, force = request.form["out"].strip(), "force" in request.form
    out, replies = workspace.folder_to_write(name), Replies.typed(_listed("same"), _listed("new"))
    loaded = read_exam(path, None if force else out)

    def work(progress: Progress) -> JobResult:
        generated = generate(loaded, roster or count or 0, out, force=force, progress=progress, replies=replies)
        return JobResult(generated.notes, (*(roster.warnings if roster else ()), *generated.warnings))

    back = url_for(".exam", name=desk().workspace.name_of(path), _anchor="generate")
    return start(message("web.generating"), work, back, url_for("grading.folder", name=name))


def _listed(field: str) -> list[str]:
    return [text for text in request.form.get(field, "").split(",") if text.strip()]


def _roster() -> Roster | None:
    for upload in uploads("roster"):
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder) / safe_name(upload.filename or "")
            upload.save(path)
            try:
                return replace(read_roster(path, request.form.get("id_column", "").strip() or None), file=path.name)
            except InputError as error:
                raise InputError(error.cause, Place(path.name, error.place.line if error.place else None)) from None
    return None


def _export(path: Path) -> ResponseReturnValue:
    target = next((name for name in _TARGETS if name == request.form["target"]), None) or abort(400)
    count = whole_number("export_variants", 1, 1000)
    file, force = desk().workspace.root / default_file(path, target), "force" in request.form
    loaded = read_exam(path, None if force else exam_folder(file, target))

    def work(progress: Progress) -> JobResult:
        exported = export(loaded, target, file, count, force=force, progress=progress)
        return JobResult(exported.advice, exported.warnings, [exported.file])

    return start(
        message("web.exporting"), work, url_for(".exam", name=desk().workspace.name_of(path), _anchor="generate")
    )
