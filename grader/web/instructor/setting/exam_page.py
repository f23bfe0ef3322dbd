"""An exam's page: what it shows, and what its buttons do."""

import base64
import os
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from flask import Response, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from grader.errors import InputError
from grader.exams.exam import Exam
from grader.exams.examfile import read_exam
from grader.exams.logo import with_logo
from grader.exams.settings import Layout
from grader.jobs.setting.drift import drift
from grader.jobs.setting.export import exam_folder
from grader.messages import Message, message
from grader.practice.shelf import Shelf
from grader.problems import bank
from grader.problems.definition import MAX_IMAGE_BYTES
from grader.problems.library import Library
from grader.problems.model import Problem
from grader.web.base import language
from grader.web.instructor.desk import desk, uploads
from grader.web.instructor.file_fields import as_list
from grader.web.instructor.grades.grading import run_grading
from grader.web.instructor.setting import exam_controls, papers
from grader.web.instructor.setting.exam_changes import changed, rubric_rows, unclear_numbers
from grader.web.instructor.setting.exam_editor import ExamDraft, ProblemEntry, entry_fields
from grader.web.instructor.setting.exam_faults import WHOLE_FILE, checked
from grader.web.instructor.setting.papers import Order, Refused
from grader.web.workspace import keep_upload, relative_name

_FIRST_TICKS = ("shuffle", "formula_sheet", "answer_sheet")
"""A program that sends the form without `seen` turns these off by leaving them out."""
_IMAGE_TYPES = {"svg": "svg+xml", "png": "png", "jpg": "jpeg"}


@dataclass(frozen=True)
class ShownEntry:
    number: str
    fields: dict[str, Any]
    problem: Problem | None
    """As the bank has it. A pool has none, nor has an entry whose problem cannot be read."""
    members: list["ShownEntry"]
    rubric: list[tuple[str, str]]


def show(name: str, refusals: Mapping[str, Message] | None = None, text: str | None = None) -> Response:
    """`text` is what was typed into the file's text and could not be saved."""
    workspace, order = desk().workspace, Order.of(name)
    draft = ExamDraft.read(workspace.exam_file(name))
    exam, faults = checked(draft) if draft.is_readable else (None, {WHOLE_FILE: message("exam_page.unreadable")})
    if WHOLE_FILE in faults:
        faults[WHOLE_FILE] = _fault_with_line(draft.path) or faults[WHOLE_FILE]
    faults, order.faults = order.faults | faults | dict(refusals or {}), {}
    shelf, folder = Shelf([workspace.root]), workspace.folder_for(name)
    record = papers.record_in(workspace.path_of(folder))
    fields = draft.fields if draft.is_readable else None
    exports = _exports(draft.path)
    page = render_template(
        "instructor/exam.html",
        name=name,
        draft=draft,
        text=draft.text if text is None else text,
        fields=fields,
        controls=exam_controls,
        entries=[] if fields is None else _entries(draft, draft.entries, ""),
        exam=exam,
        logo=_logo_address(exam),
        faults=faults,
        focus=next(iter(refusals or faults), request.args.get("focus", "")),
        topics=shelf.topics,
        own_folders=sorted(path.name for path in draft.path.parent.glob("[!.]*/") if (path / "typst").is_dir()),
        earlier_exams=_earlier_exams(draft.path, folder),
        papers=papers,
        order=order,
        folder=folder,
        record=record,
        drift=drift(draft.path, record, workspace.path_of(folder)) if record and exam else None,
        courses=papers.courses_of(workspace.path_of(folder)),
        exports=exports,
        other_sets=[each.name for each in workspace.folders_of(name) if each.name not in (folder, *exports.values())],
    )
    if refusals:
        return Response(page, 400)
    # So that Back shows the exam as it is now.
    return Response(page, headers={"Cache-Control": "no-store"})


def save(name: str) -> ResponseReturnValue:
    """Whatever was typed is saved, as an editor would; the page then shows any fault in it."""
    form, path = request.form.copy(), desk().workspace.exam_file(name)
    draft = ExamDraft.read(path, None if "seen" in form else form["version"])
    seen = replace(draft, text=form.get("seen", draft.text))
    if "seen" not in form and WHOLE_FILE not in form:
        form.update(dict.fromkeys(_FIRST_TICKS, ""))
    Order.of(name).take_form()
    typed = replace(draft, text=form.get(WHOLE_FILE, seen.text).replace("\r\n", "\n"))
    is_rewritten = not typed.reads_as(seen)
    refusals = unclear_numbers(seen, form, language()) if seen.is_readable else {}
    for control in refusals:
        del form[control]
    has_controls = seen.is_readable and changed(seen, seen, form) != seen
    if is_rewritten and not (draft.reads_as(seen) or draft.reads_as(typed)):
        refusals[WHOLE_FILE] = message("exam_page.text_changed_meanwhile")
    elif is_rewritten and has_controls and not typed.is_readable:
        refusals[WHOLE_FILE] = message("exam_page.text_unreadable")
    elif is_rewritten:
        draft = typed
    if has_controls and not draft.is_readable:
        # The file was spoilt elsewhere. The page's own version is offered in the text box.
        return show(name, {WHOLE_FILE: message("exam_page.text_changed_meanwhile")}, changed(seen, seen, form).text)
    if has_controls:
        draft = changed(draft, seen, form)
    try:
        draft = _with_logo(draft) if draft.is_readable else draft
    except InputError as error:
        refusals["logo"] = error.cause
    draft.save()
    if refusals:
        return show(name, refusals, typed.text if WHOLE_FILE in refusals else None)
    try:
        return _act(name, draft)
    except Refused as refused:
        return show(name, refused.args[0])
    except InputError as error:
        return show(name, {"papers": error.cause})


def _act(name: str, draft: ExamDraft) -> ResponseReturnValue:
    action, _, number = request.form.get("action", "").partition(":")
    if action in ("generate", "reprint", "regrade", "export"):
        if faults := checked(draft)[1]:
            raise Refused(faults)
        if action == "export":
            return papers.start_exporting(name, draft.path)
        if action == "regrade":
            # The form's field `exam` asks for the regrade.
            return run_grading(desk().workspace.folder_for(name))
        return papers.start_generating(name, draft.path, reprint=action == "reprint")
    if action == "adapt":
        return redirect(url_for("adapting.entry", place=number, name=name), 303)
    if action == "browse":
        return redirect(url_for("composing.browse", exam=name, into=number or None), 303)
    return redirect(url_for("composing.exam", name=name, saved=1, focus=_focus(action, number, draft)), 303)


def _focus(action: str, number: str, draft: ExamDraft) -> str | None:
    """Where the user was, so that the page opens there."""
    if action == "pool":
        return f"entry-{len(draft.entries) - 1}"
    if action in ("up", "down") and number.isdecimal():
        return f"entry-{int(number) + (1 if action == 'down' else -1)}"
    if action == "rubric":
        return f"rubric-{number}"
    if action == "remove":
        return f"entry-{number.partition('.')[0]}" if "." in number else "problems"
    return None


def _with_logo(draft: ExamDraft) -> ExamDraft:
    for upload in uploads("logo"):
        if len(image := upload.read()) > MAX_IMAGE_BYTES:
            raise InputError(message("problems.image_too_large", limit=MAX_IMAGE_BYTES // 10**6))
        with_logo(Layout(), image)
        upload.stream.seek(0)
        kept = keep_upload(draft.path.parent, upload.filename or "", upload.stream)
        return draft.with_fields({"logo": kept.relative_to(draft.path.parent).as_posix()})
    return draft.with_fields({"logo": ""}) if "no_logo" in request.form else draft


def _logo_address(exam: Exam | None) -> str:
    if not (logo := exam and exam.layout.logo):
        return ""
    return f"data:image/{_IMAGE_TYPES[logo.format]};base64,{base64.b64encode(logo.data).decode()}"


def _fault_with_line(path: Path) -> Message | None:
    try:
        read_exam(path)
    except InputError as error:
        if error.place and error.place.line and Path(error.place.file) == path:
            return message("common.in_text", line=error.place.line, cause=error.cause)
    return None


def _entries(draft: ExamDraft, entries: list[ProblemEntry], prefix: str) -> list[ShownEntry]:
    folders = (draft.path.parent / str(name) for name in as_list(draft.fields.get("folders")))
    library, shown = Library(tuple(path.resolve() for path in folders if os.path.isdir(path))), []  # noqa: PTH112
    for at, entry in enumerate(entries):
        fields, problem = entry_fields(entry), None
        with suppress(InputError):
            if "id" in fields:
                problem = bank.load(library.locate(str(fields["id"]), draft.path.parent), library)
        members = _entries(draft, as_list(fields["from"]), f"{at}.") if "from" in fields and not prefix else []
        shown.append(ShownEntry(f"{prefix}{at}", fields, problem, members, rubric_rows(fields, draft.language)))
    return shown


def _earlier_exams(path: Path, own_folder: str) -> dict[str, str]:
    """Each title, by its folder as `same_as` names it."""
    workspace = desk().workspace
    return {
        relative_name(workspace.path_of(folder.name), path.parent): folder.title or folder.name
        for folder in workspace.exam_folders()
        if folder.name != own_folder
    }


def _exports(path: Path) -> dict[str, str]:
    """The exam folder of each quiz that was made, by its target. It is empty if the quiz needs none."""
    found = {}
    for target in papers.TARGETS:
        if (file := papers.exported_file(path, target)).is_file():
            folder = exam_folder(file, target)
            found[str(target)] = desk().workspace.name_of(folder) if folder and folder.is_dir() else ""
    return found
