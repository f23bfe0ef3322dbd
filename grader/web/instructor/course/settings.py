"""The page on which a course is made and its rules are set."""

import hashlib
import os
import secrets
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from flask import Blueprint, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from grader.course.coursefile import course_from
from grader.errors import InputError
from grader.exams.columns import columns_by_role
from grader.files.codepages import names_encoding
from grader.files.spreadsheets import HEADER_ROWS, read_tables
from grader.files.yamlfile import parse_yaml
from grader.jobs.starters import starter_text
from grader.messages import Message, message
from grader.web.base import language, words
from grader.web.instructor.course.faults import file_in, form_faults
from grader.web.instructor.course.form import (
    SHOWN,
    CourseForm,
    PartEntry,
    TableEntry,
    comma_list,
    form_of_file,
    form_of_request,
    personal_entries,
)
from grader.web.instructor.desk import desk, kept_upload
from grader.web.instructor.file_draft import FileDraft, file_name_for, free_path
from grader.web.instructor.file_fields import as_list
from grader.web.instructor.overview.listing import folder_titles, title_from
from grader.web.workspace import relative_name

pages = Blueprint("course_settings", __name__)


@pages.route("/new-course", methods=["GET", "POST"])
def create() -> ResponseReturnValue:
    """No file is written before the course is complete."""
    root = desk().workspace.root
    draft = FileDraft(free_path(root, request.form.get("title", ""), "course"), starter_text("course", language()))
    if request.method == "POST":
        return _save(draft, "")
    form = replace(form_of_file(draft.fields), title="", roster="", parts=[PartEntry("p0"), PartEntry("p1")])
    return _page(draft, "", form, {})


@pages.route("/course-settings/<path:name>", methods=["GET", "POST"])
def settings(name: str) -> ResponseReturnValue:
    draft = FileDraft.read(desk().workspace.course_file(name))
    if "text" in request.form:
        return _save_text(draft, name)
    if "as_text" in request.args:
        return _text_page(draft, name, draft.text, None)
    try:
        form = form_of_file(draft.fields)
    except InputError as fault:
        return _text_page(draft, name, draft.text, fault), 200
    return _save(draft, name) if request.method == "POST" else _page(draft, name, form, {})


def _save_text(draft: FileDraft, name: str) -> ResponseReturnValue:
    """For a file with a fault that no control can reach."""
    text = request.form["text"].replace("\r\n", "\n")
    if request.form.get("version") != draft.version:
        return _text_page(draft, name, text, InputError(message("course_pages.changed_meanwhile"))), 409
    replace(draft, text=text).save()
    return redirect(url_for(".settings", name=name), 303)


def _text_page(draft: FileDraft, name: str, text: str, fault: InputError | None) -> str:
    return render_template("instructor/course_text.html", name=name, text=text, seen=draft.version, fault=fault)


def _save(draft: FileDraft, name: str) -> ResponseReturnValue:
    form, base = form_of_request(request.form), draft.path.parent
    _take_uploads(form, base)
    _add_coming_exams(form, base)
    if request.form.get("action") == "add":
        form.parts.append(PartEntry(_new_key()))
        return _page(draft, name, form, {}, focus=f"{form.parts[-1].key}-name")
    if request.form.get("action") == "refresh":
        unset = (f"{table.key}-column" for part in form.parts for table in part.tables if not table.column)
        return _page(draft, name, form, {}, focus=next(unset, ""))
    faults = dict(form_faults(form, base))
    if name and request.form.get("version") != _version(draft):
        faults["changed"] = message("course_pages.changed_meanwhile")
    if not faults:
        changed = _changed(draft, form)
        try:
            course_from(parse_yaml(changed.text, changed.path.name), changed.path)
            changed.save()
        except InputError as error:
            faults["file"] = error.cause
    if faults:
        return _page(draft, name, form, faults), 400
    return redirect(url_for("course.grades", name=name or draft.path.name), 303)


def _changed(draft: FileDraft, form: CourseForm) -> FileDraft:
    """Parts are removed first, so that no other part inherits their comments."""
    changes = form.changes(draft.fields)
    if "parts" in changes:
        names, parts = {part.was for part in form.used_parts}, as_list(draft.fields.get("parts"))
        if kept := [part for part in parts if isinstance(part, dict) and str(part.get("name")) in names]:
            draft = draft.with_fields({"parts": kept})
        else:
            draft = draft.rewritten("parts", changes["parts"])
    return draft.with_fields(changes)


def _version(draft: FileDraft) -> str:
    """An excuse or a bonus that was given meanwhile, in another tab, is no conflict."""
    fields = draft.fields
    return hashlib.sha256(repr([fields.get(key) for key in SHOWN]).encode()).hexdigest()[:16]


def _new_key() -> str:
    return f"n{secrets.token_hex(3)}"


def _take_uploads(form: CourseForm, base: Path) -> None:
    """They are kept at once, because a browser cannot be given a file back with a form that has a fault."""

    def kept(control: str) -> str:
        path = kept_upload(control, base)
        return path.relative_to(base).as_posix() if path else ""

    form.roster = kept("roster-upload") or form.roster
    for part in form.parts:
        for table in part.tables:
            table.file = kept(f"{table.key}-upload") or table.file
        if file := kept(f"{part.key}-upload"):
            part.tables.append(TableEntry(_new_key(), file))


def _add_coming_exams(form: CourseForm, base: Path) -> None:
    """Each gets the folder in which the pages will generate a new exam of that title."""
    workspace = desk().workspace

    def folder_for(title: str) -> str:
        folder = workspace.path_of(workspace.folder_for(file_name_for(title, "exam")))
        return relative_name(folder, base)

    for part in form.parts:
        coming = map(folder_for, comma_list(request.form.get(f"{part.key}-coming", "")))
        part.exams = list(dict.fromkeys([*part.exams, *coming]))
        if title := request.form.get(f"{part.key}-coming_resit", "").strip():
            part.resit = folder_for(title)


def _page(draft: FileDraft, name: str, form: CourseForm, faults: Mapping[str, Message], focus: str = "") -> str:
    base = draft.path.parent
    # A conflict is told once. Saving again then replaces the other change.
    version = _version(draft) if "changed" in faults else request.form.get("version", _version(draft))
    return render_template(
        "instructor/course_settings.html",
        name=name,
        form=form,
        faults=faults,
        focus=focus or next(iter(faults), ""),
        seen=version,
        personal=personal_entries(draft.fields),
        has_roster=file_in(base, form.roster).is_file(),
        exams=_exam_choices(form, base),
        headings=lambda file: _headings(file_in(base, file)),
    )


def _exam_choices(form: CourseForm, base: Path) -> dict[str, str]:
    """Each exam's title, by its folder as the course file names it. An exam file stands for its future folder."""
    workspace = desk().workspace
    titles = {workspace.path_of(name): title for name, title in folder_titles(workspace).items()}
    for file in workspace.exam_files():
        coming = words(
            "course_pages.not_generated", title=file.title or title_from(workspace.path_of(file.name).with_suffix(""))
        )
        titles.setdefault(workspace.path_of(workspace.folder_for(file.name)), coming)
    named = {
        exam: Path(os.path.normpath(file_in(base, exam))) for p in form.parts for exam in (*p.exams, p.resit) if exam
    }
    others = {path: title for path, title in titles.items() if path not in named.values()}
    return {
        exam: titles.get(path)
        or (title_from(path) if path.exists() else words("course_pages.not_generated", title=title_from(path)))
        for exam, path in named.items()
    } | {relative_name(path, base): title for path, title in others.items()}


def _headings(path: Path) -> dict[str, list[str]]:
    """Those of each worksheet: its row that names the most columns. Saving tells why a file has none."""
    with suppress(InputError):
        tops = {table.name: table.rows[:HEADER_ROWS] for table in read_tables(path, names_encoding) if table.rows}
        return {
            name: list(filter(None, max(rows, key=lambda row: len(columns_by_role(row.cells))).cells))
            for name, rows in tops.items()
        }
    return {}
