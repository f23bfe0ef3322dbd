"""The instructor's page of an exam's students: remove, restore, merge, correct, and give extra time."""

from collections.abc import Mapping
from functools import partial

from flask import Blueprint, abort, render_template, request, url_for
from flask.typing import ResponseReturnValue

from grader.errors import InputError
from grader.exams import changes
from grader.exams.record import read_record
from grader.jobs.progress import Progress
from grader.jobs.setting.printing import outdated
from grader.jobs.setting.students import RecordChange, change_students
from grader.messages import Message, message
from grader.web.instructor.desk import JobResult, desk, start

pages = Blueprint("students", __name__)


@pages.get("/students/<path:name>")
def listing(name: str) -> str:
    return _page(name, {})


def _page(name: str, faults: Mapping[str, Message]) -> str:
    folder = desk().workspace.exam_folder(name)
    record = read_record(folder)
    return render_template(
        "instructor/students.html", name=name, record=record, outdated=outdated(record, folder), faults=faults
    )


@pages.post("/students/<path:name>")
def change(name: str) -> ResponseReturnValue:
    folder = desk().workspace.exam_folder(name)
    reprint = request.form["action"] == "reprint"
    wanted = {} if reprint else _changes()
    # Tried here first, so that a fault comes back beside its field.
    record = read_record(folder)
    for control, edit in wanted.items():
        try:
            record, _ = edit(record)
        except InputError as error:
            return _page(name, {control: error.cause}), 400

    def work(progress: Progress) -> JobResult:
        done = change_students(folder, list(wanted.values()), reprint=reprint, progress=progress)
        return JobResult(done.notes, done.warnings)

    return start(message("students.changing"), work, url_for(".listing", name=name))


def _changes() -> dict[str, RecordChange]:
    """By the control that asks for each."""
    form = request.form
    action, who = form["action"], form["student"]
    if action in ("remove", "restore"):
        return {action: partial(changes.remove if action == "remove" else changes.restore, who=who)}
    if action == "merge":
        return {"other": partial(changes.merge, keep=who, other=form["other"])}
    if action != "save":
        abort(400)
    edits: dict[str, RecordChange] = {
        "name": partial(changes.set_name, who=who, name=form["name"]),
        "duration": partial(changes.set_duration, who=who, duration=form["duration"]),
        "id": partial(changes.set_id, who=who, identifier=form["id"]),
    }
    # Only what was typed over, so that a page which stood open undoes no other change.
    return {field: edit for field, edit in edits.items() if form[field].strip() != form[f"shown_{field}"]}
