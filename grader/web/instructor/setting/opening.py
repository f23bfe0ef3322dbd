"""The instructor's page of a homework: its terms, links, extensions and teams, and who has handed in."""

import secrets
import tempfile
from collections.abc import Mapping
from pathlib import Path

from flask import Blueprint, abort, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from grader.errors import FaultyFields, InputError
from grader.exams.record import read_record
from grader.jobs.homework import notes
from grader.jobs.homework.links import links_files
from grader.jobs.homework.opening import HomeworkChange, open_homework, setup_of
from grader.messages import Message, message
from grader.submissions.online import times
from grader.submissions.online.inbox import Inbox
from grader.submissions.online.terms import Extension
from grader.submissions.online.typed_terms import (
    SHOWING_RULES,
    TIMED_TERMS,
    as_typed,
    extension_as_typed,
)
from grader.web.base import attachment
from grader.web.instructor.desk import JobResult, Task, desk, kept_upload

pages = Blueprint("opening", __name__)
_RELEASED = ("marks", "solutions")


@pages.app_template_global()
def homework_tally(name: str) -> Message | None:
    """For an exam folder's page. None if it was never opened."""
    inbox = Inbox(desk().workspace.exam_folder(name))
    try:
        return notes.tally(inbox.progress(times.now())) if inbox.exists else None
    except InputError as fault:
        return fault.cause


@pages.get("/online/<path:name>")
def homework(name: str) -> str:
    return _page(name, {})


@pages.post("/online/<path:name>")
def change(name: str) -> ResponseReturnValue:
    folder, action = desk().workspace.exam_folder(name), request.form["action"]
    try:
        with tempfile.TemporaryDirectory() as scratch:
            opened = open_homework(folder, _change(action, Path(scratch)))
    except FaultyFields as error:
        return _page(name, error.faults), 400
    except InputError as fault:
        return _page(name, {action: fault.cause}), 400
    # A redirect, so that reloading the page does not renew a link once more.
    done = secrets.token_hex(6)
    back = url_for(".homework", name=name, student=request.form.get("student"), done=done)
    outcome = JobResult([message("online.page_saved"), *opened.notes], opened.warnings)
    desk().tasks[done] = Task(message("online.page_title"), back, back, outcome=outcome)
    return redirect(back, 303)


@pages.get("/online-links/<any(csv, xlsx):suffix>/<path:name>")
def links(name: str, suffix: str) -> ResponseReturnValue:
    """Made now, as the table in the folder may be open in a spreadsheet and out of date."""
    folder = desk().workspace.exam_folder(name)
    inbox = Inbox(folder)
    content = links_files(inbox, read_record(folder), inbox.progress(times.now()), _local_address())[suffix]
    return attachment(content, f"links.{suffix}")


def _local_address() -> str:
    """Of the students' site that runs beside this one."""
    return desk().practice_url.rstrip("/")


def _change(action: str, scratch: Path) -> HomeworkChange:
    who = request.form.get("student", "")
    match action:
        case "terms":
            return HomeworkChange(terms=_typed_terms())
        case "release_marks" | "release_solutions":
            return HomeworkChange(terms={action.removeprefix("release_"): "now"})
        case "hide_marks" | "hide_solutions":
            return HomeworkChange(terms={action.removeprefix("hide_"): "never"})
        case "student":
            typed = _typed_over(request.form)
            teams = {who: typed.pop("team")} if "team" in typed else {}
            return HomeworkChange(extensions=[(who, typed)], teams=teams)
        case "revoke":
            return HomeworkChange(revoke=[who])
        case "renew":
            return HomeworkChange(renew=[who])
        case "extensions":
            return HomeworkChange(extensions_table=_uploaded(action, scratch))
        case "teams":
            return HomeworkChange(teams_table=_uploaded(action, scratch))
        case "disband":
            return HomeworkChange(disband=True)
    if action != "add_links":
        abort(400)
    return HomeworkChange()


def _typed_terms() -> dict[str, str]:
    form = request.form.to_dict()
    for what in _RELEASED:
        rule, time = form.get(what, ""), form.get(f"{what}_time", "").strip()
        is_new_time = time and time != form.get(f"shown_{what}")
        if rule == "time" and not time:
            raise FaultyFields("online", {what: message("online.page_needs_time")})
        if rule != "time" and is_new_time:
            raise FaultyFields("online", {what: message("online.page_rule_or_time")})
        form[what] = time if rule == "time" else rule
    typed = _typed_over(form)
    if "zone" in typed:
        # The times on the page are meant in the zone that stands beside them.
        typed |= {name: form[name] for name in TIMED_TERMS if form.get(name, "") not in ("", *SHOWING_RULES)}
    return typed


def _typed_over(form: Mapping[str, str]) -> dict[str, str]:
    """Only what was typed over, so that a page which stood open undoes no other change."""
    return {name: text for name, text in form.items() if form.get(f"shown_{name}", text.strip()) != text.strip()}


def _uploaded(field: str, scratch: Path) -> Path:
    if not (path := kept_upload(field, scratch)):
        raise InputError(message("online.page_needs_file"))
    return path


def _page(name: str, faults: Mapping[str, Message]) -> str:
    """`faults` are by the field, or by the action of a form as a whole."""
    folder = desk().workspace.exam_folder(name)
    record, inbox = read_record(folder), Inbox(folder)
    setup = setup_of(inbox, record)
    states = inbox.progress(times.now()) if inbox.exists else {}
    who = request.values.get("student")
    chosen = next((paper for paper in record.papers if paper.student.id == who and paper.id in states), None)
    stored = as_typed(setup)
    if chosen:
        stored |= extension_as_typed(setup.extensions.get(chosen.id, Extension()), setup.terms)
        stored["team"] = setup.team_of(chosen.id).name
    values = stored | {f"shown_{field}": text for field, text in stored.items()}
    for what in _RELEASED:
        is_timed = stored[what] not in SHOWING_RULES
        values |= {what: "time" if is_timed else stored[what], f"{what}_time": stored[what] if is_timed else ""}
    task, receipt = desk().tasks.get(request.args.get("done", "")), request.args.get("receipt", "").strip()
    outcome = (task and task.outcome) or JobResult(warnings=list(notes.doubts(record, setup, states)))
    return render_template(
        "instructor/homework.html",
        name=name,
        record=record,
        setup=setup,
        states=states,
        links=inbox.links() if inbox.exists else {},
        address=setup.address or _local_address(),
        chosen=chosen,
        values=values | request.form.to_dict(),
        faults=faults,
        outcome=outcome,
        receipt=receipt,
        verdict=notes.checked_receipt(record, states, receipt) if receipt else None,
        zones=times.zone_names(),
        rules=(*SHOWING_RULES, "time"),
        notes=notes,
    )
