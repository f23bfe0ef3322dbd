"""The routes: open an entry, preview it as it is typed, and save it."""

import json
from collections import defaultdict

from flask import Blueprint, abort, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from grader.engine.units import printed
from grader.practice.shelf import Shelf
from grader.web.base import language, words
from grader.web.instructor.desk import desk
from grader.web.instructor.live_preview import Preview, preview_seed
from grader.web.instructor.setting.adapting.findings import control_for, tried
from grader.web.instructor.setting.adapting.form import EntryForm, as_in_the_bank
from grader.web.instructor.setting.adapting.labels import in_words, short_name
from grader.web.instructor.setting.adapting.place import (
    EntryFields,
    EntryPlace,
    entries_of,
    find_again,
    with_changes,
    with_entry,
)
from grader.web.instructor.setting.adapting.trial import Surroundings
from grader.web.instructor.setting.adapting.typed import TypedForm
from grader.web.instructor.setting.exam_editor import ExamDraft

pages = Blueprint("adapting", __name__)
pages.add_app_template_filter(printed, "printed_unit")
NEW = "new"
"""The place of a problem of the bank, which joins the exam when it is saved."""


@pages.post("/adapt")
def begin() -> ResponseReturnValue:
    name, problem, find, knowing = (request.form.get(key) for key in ("exam", "problem", "find", "knowing"))
    return redirect(
        url_for(".entry", place=NEW, name=name or abort(400), problem=problem, find=find, knowing=knowing), 303
    )


@pages.get("/adapt/<place>/<path:name>")
def entry(place: str, name: str) -> str:
    draft = ExamDraft.read(desk().workspace.exam_file(name))
    if place == NEW:
        way = {key: request.args[key] for key in ("find", "knowing") if key in request.args}
        exam = _with_new(draft, {"id": request.args["problem"], **way})
    else:
        exam = Surroundings(draft, next((at for at in entries_of(draft) if str(at) == place), None) or abort(404))
    opened = entries_of(exam.draft)[exam.place]
    controls = EntryForm(exam, opened, language())
    form = TypedForm(controls.values(), language())
    return _page(controls, form, opened, opened, tried(controls, opened, form, preview_seed()))


@pages.post("/adapt/<place>/<path:name>")
def change(place: str, name: str) -> ResponseReturnValue:
    draft = ExamDraft.read(desk().workspace.exam_file(name))
    opened, start = _posted_entry("opened"), _posted_entry("start")
    found = None if place == NEW else find_again(draft, place, opened)
    # An entry that was removed meanwhile is added again, so that the work on it is not lost.
    exam = Surroundings(draft, found) if found else _with_new(draft, opened)
    action = request.form.get("action")
    controls = EntryForm(exam, as_in_the_bank(start) if action == "reset" else start, language())
    form = TypedForm(controls.values() if action == "reset" else request.form.to_dict(), language())
    if marker := request.form.get("insert"):
        form.values["text"] = f"{form.text('text')} {marker}"
    stored = entries_of(exam.draft)[exam.place]
    edited = with_changes(stored, opened, controls.read(form))
    preview = Preview(preview_seed()) if form.faults else tried(controls, edited, form, preview_seed())
    if action != "save":
        return _page(controls, form, opened, edited, preview)
    if not _may_be_saved(controls, form, stored, edited, preview):
        return _page(controls, form, opened, edited, preview, is_refused=True), 400
    saved = exam.draft if edited == stored else with_entry(exam.draft, exam.place, edited)
    if saved.text != draft.text:
        saved.save()
    return redirect(url_for("composing.exam", name=name, _anchor="problems"), 303)


def _posted_entry(field: str) -> EntryFields:
    try:
        posted = json.loads(request.form[field])
    except ValueError:
        abort(400)
    return posted if isinstance(posted, dict) and isinstance(posted.get("id"), str) else abort(400)


def _with_new(draft: ExamDraft, new: EntryFields) -> Surroundings:
    draft = draft.with_problems([new["id"]], Shelf([desk().workspace.root]).library, as_pool=False)
    place = EntryPlace(len(draft.entries) - 1)
    return Surroundings(with_entry(draft, place, new) if len(new) > 1 else draft, place)


def _may_be_saved(
    controls: EntryForm, form: TypedForm, stored: EntryFields, edited: EntryFields, preview: Preview
) -> bool:
    """A fault that the problem had before must not keep an instructor from dropping an answer."""
    if not preview.faults:
        return not form.faults
    if edited == stored:
        return True
    before = tried(controls, stored, TypedForm(form.values, form.language), preview.seed)
    return bool(preview.sample) and all(fault in before.faults for fault in preview.faults)


def _page(
    controls: EntryForm,
    form: TypedForm,
    opened: EntryFields,
    edited: EntryFields,
    preview: Preview,
    *,
    is_refused: bool = False,
) -> str:
    workspace = desk().workspace
    name = workspace.name_of(controls.exam.draft.path)
    warnings = defaultdict(list)
    for remark in preview.remarks:
        if not remark.is_fault:
            warnings[control_for(remark, controls, edited, form)].append(remark.words)
    answers = controls.answers(form.text("way"))
    points = {key.label: key.points for key in preview.sample.keys} if preview.sample else {}
    labels = preview.sample.labels if preview.sample else {}
    return render_template(
        "instructor/adapt.html",
        name=name,
        exam_title=controls.exam.draft.fields.get("title") or controls.exam.draft.path.stem,
        is_generated=bool(workspace.folders_of(name)),
        in_pool=controls.exam.place.member is not None,
        controls=controls,
        problem=controls.original,
        form=form,
        faults=form.faults,
        warnings=warnings,
        is_refused=is_refused,
        focus=next(iter(form.faults), "") if is_refused else "text" if "insert" in request.form else "",
        opened=json.dumps(opened),
        start=json.dumps(controls.start),
        answers=answers,
        shares={step: (label, points[label]) for step, label in labels.items()},
        ways=_way_options(controls),
        preview=preview,
    )


def _way_options(controls: EntryForm) -> list[tuple[str, str]]:
    problem = controls.forward
    options = {"": words("adapt.as_written")}
    for find, knowing in controls.ways:
        known = problem.steps[knowing]
        prompt = known.known_as or known.prompt
        what = in_words(prompt, problem, language()) if prompt else short_name(known, language())
        way = words("adapt.way", find=short_name(problem.givens[find], language()), knowing=what)
        options[find if find == controls.start_way else f"{find} {knowing}"] = way
    options.setdefault(controls.start_way, words("adapt.own_way"))
    return list(options.items())
